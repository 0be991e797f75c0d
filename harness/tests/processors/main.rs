//! Runs the command on mock processors, which need nothing but `sh`.

#![cfg(unix)]

mod adapters;
mod bench;
mod commands;
mod interrupts;
mod manuals;
mod plugging_in;
mod saved;
mod schemas;

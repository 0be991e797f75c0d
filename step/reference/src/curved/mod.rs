//! Solids with edges and curved faces, whichever representation holds them.

mod describe;
mod read;
mod solid;

pub(crate) use solid::{Allowance, Solid};

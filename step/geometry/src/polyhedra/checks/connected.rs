//! A shell is in one piece.

use crate::polyhedra::fault::{Fault, Flaw, Measured::Count, Place};
use crate::polyhedra::shell::Shell;
use crate::polyhedra::sides::Sides;

pub fn check(shell: &Shell, sides: &Sides, faults: &mut Vec<Fault>) {
    if let [_, second, ..] = sides.pieces[..] {
        let (near, count) = (shell.face(second).points()[0], Count(sides.pieces.len()));
        let fault = Fault::new(Flaw::ShellDisconnected, Place::default(), near, count);
        faults.push(fault.with(Place::face(second)));
    }
}

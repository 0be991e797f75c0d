//! A shell is in one piece.

use crate::Measured::Count;
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::shell::Shell;
use crate::polyhedra::sides::Sides;

pub fn check(shell: &Shell, sides: &Sides, faults: &mut Vec<Defect>) {
    if let [_, second, ..] = sides.pieces[..] {
        let (near, count) = (shell.face(second).points()[0], Count(sides.pieces.len()));
        let fault = Defect::new(DefectKind::ShellDisconnected, Place::default(), near, count);
        faults.push(fault.with(Place::face(second)));
    }
}

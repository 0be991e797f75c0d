//! What a geometry check finds, and where.

use glam::DVec3;

use crate::Measured;

/// A way in which a solid can be wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DefectKind {
    ShortEdge,
    LoopOnALine,
    LoopOffPlane,
    LoopMeetsItself,
    LoopsMeet,
    InnerLoopOutside,
    InnerLoopNested,
    OuterLoopReversed,
    InnerLoopReversed,
    ShellOpen,
    TJunction,
    NonManifoldEdge,
    NonManifoldVertex,
    ShellDisconnected,
    FaceInward,
    ShellOneSided,
    ShellInsideOut,
    ShellMeetsItself,
    VoidMeetsOuter,
    VoidsMeet,
    VoidOutside,
    VoidNested,
}

/// A shell, one of its faces, or one of that face's loops.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    /// The outer shell is 0, and the voids follow.
    pub shell: usize,
    pub face: Option<usize>,
    pub ring: Option<usize>,
}

impl Place {
    pub(super) fn shell(shell: usize) -> Self {
        Self {
            shell,
            ..Self::default()
        }
    }

    /// A face of the shell being checked.
    pub(super) fn face(face: usize) -> Self {
        Self {
            face: Some(face),
            ..Self::default()
        }
    }

    /// A loop of the shell being checked.
    pub(super) fn ring(face: usize, ring: usize) -> Self {
        Self {
            ring: Some(ring),
            ..Self::face(face)
        }
    }

    pub(super) fn in_shell(self, shell: usize) -> Self {
        Self { shell, ..self }
    }
}

/// One fault of a solid.
#[derive(Clone, Debug, PartialEq)]
pub struct Defect {
    pub kind: DefectKind,
    pub place: Place,
    /// The second loop, face or shell, where two are involved.
    pub other: Option<Place>,
    /// A point at which to look.
    pub near: DVec3,
    pub measured: Measured,
}

impl Defect {
    pub(super) fn new(kind: DefectKind, place: Place, near: DVec3, measured: Measured) -> Self {
        Self {
            kind,
            place,
            other: None,
            near,
            measured,
        }
    }

    pub(super) fn with(self, other: Place) -> Self {
        Self {
            other: Some(other),
            ..self
        }
    }
}

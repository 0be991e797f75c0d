//! What a geometry check finds, and where.

use glam::DVec3;

/// A way in which a solid can be wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Flaw {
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

/// The value that shows a fault.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measured {
    Count(usize),
    Length(f64),
    Area(f64),
    Volume(f64),
}

impl Measured {
    /// The number, after lengths are multiplied by `scale`.
    pub fn value(self, scale: f64) -> f64 {
        match self {
            Self::Count(count) => count as f64,
            Self::Length(length) => length * scale,
            Self::Area(area) => area * scale * scale,
            Self::Volume(volume) => volume * scale * scale * scale,
        }
    }

    pub(super) fn scaled(self, scale: f64) -> Self {
        match self {
            Self::Count(_) => self,
            Self::Length(_) => Self::Length(self.value(scale)),
            Self::Area(_) => Self::Area(self.value(scale)),
            Self::Volume(_) => Self::Volume(self.value(scale)),
        }
    }
}

/// One fault of a solid.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub flaw: Flaw,
    pub place: Place,
    /// The second loop, face or shell, where two are involved.
    pub other: Option<Place>,
    /// A point at which to look.
    pub near: DVec3,
    pub measured: Measured,
}

impl Fault {
    pub(super) fn new(flaw: Flaw, place: Place, near: DVec3, measured: Measured) -> Self {
        Self {
            flaw,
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

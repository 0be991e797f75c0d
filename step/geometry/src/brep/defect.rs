//! What a check of a curved solid finds, and where.

use glam::DVec3;

use crate::Measured;

/// A way in which a curved solid can be wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DefectKind {
    /// An edge of a loop does not end where the next starts.
    LoopOpen,
    VertexOffEdge,
    EdgeOffFace,
    VertexOffFace,
    /// The surface misses several edges of its face.
    FaceOffEdges,
    PcurveOffEdge,
    PcurveReversed,
    /// The open curve of an edge runs the other way than its flag says.
    EdgeOpposed,
    /// The flag of an edge picks the wrong way round a closed curve.
    EdgeOnWrongArc,
    /// It has one vertex, but its curve is not closed.
    EdgeOnOpenCurve,
    EdgeWithoutLength,
    LoopCrossesItself,
    LoopTouchesItself,
    LoopsCross,
    LoopsTouch,
    InnerLoopOutside,
    InnerLoopNested,
    /// The bound that is called outer does not enclose the face.
    OuterBoundMisplaced,
    /// The loops bound no finite part of the surface.
    FaceUnbounded,
    /// The loop runs back along itself, all the way.
    FaceWithoutArea,
    LoopReversed,
    /// All loops run the wrong way for the face's normal, and they are at fault or it is not known.
    LoopsReversed,
    /// All loops run the wrong way for the face's normal, and the normal is at fault.
    NormalReversed,
    /// The face is most of a closed surface, and folds back on each of its neighbours.
    FaceFoldsBack,
    ShellOpen,
    /// The edges that are used once lie on each other in pairs.
    EdgesNotShared,
    NonManifoldEdge,
    NonManifoldVertex,
    ShellDisconnected,
    FaceInward,
    ShellOneSided,
    ShellInsideOut,
    ShellWithoutVolume,
    FacesCross,
    /// Two faces have an area in common.
    FacesOverlap,
    FacesTouch,
    VoidOutside,
    VoidNested,
    ShortEdge,
    SmallFace,
    NarrowFace,
    /// No fault: the loops could not be followed on the surface.
    FaceUndecided,
    /// No fault: no ray gave a clear answer on where the void lies.
    VoidUndecided,
    /// No fault: the numbers of an edge or a face overflow.
    NotFinite,
}

/// A part of a [`Brep`](super::Brep), by its position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Element {
    Shell(usize),
    Face(usize),
    /// A face, and one of its bounds.
    Bound(usize, usize),
    Edge(usize),
    /// An edge, and one of its pcurves.
    Pcurve(usize, usize),
    Vertex(usize),
}

impl Element {
    /// The face that it is, or that it is a bound of.
    pub(super) fn face(self) -> Option<usize> {
        match self {
            Self::Face(face) | Self::Bound(face, _) => Some(face),
            _ => None,
        }
    }
}

/// One fault of a solid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Defect {
    pub kind: DefectKind,
    pub at: Element,
    /// The second element, where two are involved.
    pub other: Option<Element>,
    /// A point at which to look.
    pub near: DVec3,
    pub measured: Measured,
}

impl Defect {
    pub(super) fn new(kind: DefectKind, at: Element, near: DVec3, measured: Measured) -> Self {
        Self {
            kind,
            at,
            other: None,
            near,
            measured,
        }
    }

    pub(super) fn with(self, other: Element) -> Self {
        Self {
            other: Some(other),
            ..self
        }
    }
}

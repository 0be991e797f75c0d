//! Tells what kind of body an item is.

use step_ats_entities::kinds::*;
use step_ats_entities::parts::Part;
use step_ats_entities::{Entity, Kind};

use crate::representation::Representation;

/// Items that only locate, show or annotate other items.
const NO_BODIES: [Kind; 10] = [
    PLACEMENT,
    CARTESIAN_TRANSFORMATION_OPERATOR,
    POINT,
    DIRECTION,
    VECTOR,
    MAPPED_ITEM,
    STYLED_ITEM,
    CAMERA_MODEL,
    LIGHT_SOURCE,
    PLANAR_EXTENT,
];

/// The entities of annotations that the table does not have.
const ANNOTATIONS: [&str; 8] = [
    "ANNOTATION_SYMBOL",
    "ANNOTATION_TEXT",
    "ANNOTATION_TEXT_CHARACTER",
    "COMPOSITE_TEXT",
    "DEFINED_SYMBOL",
    "DRAUGHTING_CALLOUT",
    "LEADER_DIRECTED_CALLOUT",
    "TEXT_LITERAL",
];

/// The other tessellated items that can be the shape of a part. The table does not have them.
const TESSELLATED_SURFACES: [&str; 5] = [
    "TESSELLATED_SHELL",
    "TRIANGULATED_FACE",
    "TRIANGULATED_SURFACE_SET",
    "COMPLEX_TRIANGULATED_FACE",
    "COMPLEX_TRIANGULATED_SURFACE_SET",
];

/// All of a representation that bears on the kind of its items.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Setting {
    part: Option<Part>,
    dimension: Option<i64>,
    is_readable: bool,
}

impl Setting {
    pub fn of(holder: &Representation<'_>) -> Self {
        Self {
            part: Part::of(holder.entity),
            dimension: holder.context.dimension.filter(|it| (2..=3).contains(it)),
            is_readable: holder.is_readable(),
        }
    }
}

/// What an item is as geometry. A `match` on it takes no wildcard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum BodyKind {
    FacetedSolid,
    /// A manifold_solid_brep whose faces have edges.
    CurvedSolid,
    /// A solid without faces of its own, such as a csg_solid.
    OtherSolid,
    /// Wireframe models, and curve sets in 2D.
    Wireframe,
    SurfaceModel,
    /// A geometric_set with surfaces.
    SurfaceSet,
    /// A geometric_set of curves and points in 3D.
    CurveSet,
    TessellatedSolid,
    TessellatedSurface,
    /// Any other item that is not known to be free of geometry.
    Unknown,
}

impl BodyKind {
    /// `None` only for an item that is certain to be no geometry of a part.
    pub(super) fn of(item: Entity<'_>, holder: Setting) -> Option<Self> {
        let part = holder.part;
        if part.is_none() && is_datum(item) {
            return None;
        }
        let kind = if item.is(MANIFOLD_SOLID_BREP) {
            // A faceted shape breaks a rule with any other solid, which is still read as facets.
            match item.is(FACETED_BREP) || part == Some(Part::FacetedBrep) || has_poly_loops(item) {
                true => Self::FacetedSolid,
                false => Self::CurvedSolid,
            }
        } else if item.is_any(&[EDGE_BASED_WIREFRAME_MODEL, SHELL_BASED_WIREFRAME_MODEL]) {
            Self::Wireframe
        } else if item.is_any(&[SHELL_BASED_SURFACE_MODEL, FACE_BASED_SURFACE_MODEL]) {
            Self::SurfaceModel
        } else if item.is(GEOMETRIC_SET) && part == Some(Part::Wireframe2d) {
            Self::Wireframe
        } else if item.is(GEOMETRIC_SET) {
            Self::of_set(item, holder)?
        } else if item.is(SOLID_MODEL) && holder.dimension == Some(3) {
            Self::OtherSolid
        } else if has_record(item, &["TESSELLATED_SOLID"]) {
            Self::TessellatedSolid
        } else if has_record(item, &TESSELLATED_SURFACES) {
            Self::TessellatedSurface
        } else {
            return may_be_geometry(item).then_some(Self::Unknown);
        };
        // Without the holder's context, nothing can be checked.
        Some(if holder.is_readable {
            kind
        } else {
            Self::Unknown
        })
    }

    fn of_set(set: Entity<'_>, holder: Setting) -> Option<Self> {
        let mut elements = set.entities(GEOMETRIC_SET::ELEMENTS);
        if elements.any(|element| element.is(SURFACE) || !element.is_classified()) {
            Some(Self::SurfaceSet)
        } else if holder.part.is_none() && is_drawn(set) {
            None
        } else if holder.dimension == Some(2) {
            Some(Self::Wireframe)
        } else {
            Some(Self::CurveSet)
        }
    }

    pub fn is_tessellated(self) -> bool {
        matches!(self, Self::TessellatedSolid | Self::TessellatedSurface)
    }

    /// Whether a tessellation beside it can be another form of it. A set of surfaces is often only
    /// a part's datum planes.
    pub fn has_exact_faces(self) -> bool {
        match self {
            Self::FacetedSolid | Self::CurvedSolid | Self::OtherSolid | Self::SurfaceModel => true,
            Self::Wireframe | Self::SurfaceSet | Self::CurveSet | Self::Unknown => false,
            Self::TessellatedSolid | Self::TessellatedSurface => false,
        }
    }
}

/// A shell may not mix poly_loops with other loops, so its first one tells.
fn has_poly_loops(solid: Entity<'_>) -> bool {
    let first_loop = || {
        let face = solid
            .entity(MANIFOLD_SOLID_BREP::OUTER)?
            .entities(CONNECTED_FACE_SET::CFS_FACES)
            .next()?;
        face.entities(FACE::BOUNDS)
            .next()?
            .entity(FACE_BOUND::BOUND)
    };
    first_loop().is_some_and(|ring| ring.is(POLY_LOOP))
}

/// A plane or a line without bounds is no geometry of a part. Nor is a set of nothing else.
fn is_datum(item: Entity<'_>) -> bool {
    let is_endless = |it: Entity<'_>| it.is_any(&[PLANE, LINE]) && it.is_described();
    let elements = GEOMETRIC_SET::ELEMENTS;
    is_endless(item)
        || (item.is_readable(elements)
            && item.entities(elements).next().is_some()
            && item.entities(elements).all(is_endless))
}

fn may_be_geometry(item: Entity<'_>) -> bool {
    let shaped = [
        GEOMETRIC_REPRESENTATION_ITEM,
        TOPOLOGICAL_REPRESENTATION_ITEM,
    ];
    (item.is_any(&shaped) || !item.is_classified())
        && !item.is_any(&NO_BODIES)
        && !has_record(item, &["COORDINATES_LIST"])
        && !is_annotation(item)
        && !is_drawn(item)
}

pub(crate) fn is_annotation(item: Entity<'_>) -> bool {
    has_record(item, &ANNOTATIONS)
}

pub(super) fn is_tessellated_model(item: Entity<'_>) -> bool {
    has_record(item, &["TESSELLATED_SOLID", "TESSELLATED_SHELL"])
}

/// Whether an annotation shows the item.
fn is_drawn(item: Entity<'_>) -> bool {
    (item.users()).any(|user| user.is(ANNOTATION_OCCURRENCE))
}

fn has_record(item: Entity<'_>, keywords: &[&str]) -> bool {
    let mut records = item.instance().records();
    !item.is_described() && records.any(|record| keywords.contains(&record.name()))
}

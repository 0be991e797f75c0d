//! Geometry that is read and checked once, for what it is, and then measured in each of its places.
//!
//! A new kind of geometry implements [`Body`], and gets its arm in [`read`].

mod kind;
mod left_out;
mod selection;
mod single_face;
mod sources;
mod sum;
mod unmeasured;

pub(crate) use kind::{BodyKind, is_annotation};
pub(crate) use selection::{choose, prepare};
pub(crate) use single_face::SingleFace;
pub(crate) use sources::{Source, Sources};
pub(crate) use sum::{Placed, point, sum};

use glam::DVec3;
use step_ats_entities::Entity;
use step_ats_geometry::Similarity;
use step_ats_observation::{Face, Mesh};

use crate::curved::{self, Allowance};
use crate::faceted;
use crate::findings::Findings;
use crate::wireframe::Wireframe;
use unmeasured::Unmeasured;

/// Geometry in the space and unit of its representation.
pub(crate) trait Body: Send + Sync {
    fn counts(&self) -> Counts;

    /// Its measures after a motion. What keeps one from being taken goes to `findings`.
    fn measures(&self, motion: &Similarity, findings: &mut Findings) -> Measures;

    /// The work of measuring one copy, in straight edges.
    fn weight(&self) -> u64;

    /// Each face after a motion, if they are known.
    fn faces(&self, motion: &Similarity) -> Option<Vec<Face>>;

    /// One of its faces after a motion, with its bounds, if it can be measured alone.
    fn face(&self, _face: Entity<'_>, _motion: &Similarity) -> Option<Face> {
        None
    }

    /// Adds a copy to a picture, if it can be drawn.
    fn draw(&self, motion: &Similarity, mesh: &mut Mesh) -> Option<()>;
}

/// How many of each thing a body has. `None` is "not known", and zero is "has none".
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Counts {
    pub solids: Option<u64>,
    pub shells: Option<u64>,
    pub faces: Option<u64>,
    pub vertices: Option<u64>,
    pub edges: Option<u64>,
    pub curves: Option<u64>,
    pub points: Option<u64>,
}

/// The measures of a body in its place. `None` is "not known", and zero is "has none".
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Measures {
    pub volume: Option<f64>,
    pub area: Option<f64>,
    pub length: Option<f64>,
    /// That of the volume; failing that of the area, of the length, or of the free points.
    pub centroid: Option<DVec3>,
    /// The lowest and the highest corner. An empty body has [`NO_BOUNDS`].
    pub bounds: Option<[DVec3; 2]>,
}

impl From<step_ats_geometry::Measures> for Measures {
    fn from(solid: step_ats_geometry::Measures) -> Self {
        let step_ats_geometry::Measures {
            volume,
            area,
            length,
            centroid,
            bounds,
        } = solid;
        Self {
            volume,
            area,
            length,
            centroid,
            bounds,
        }
    }
}

/// The bounds of nothing, which any point widens.
pub(crate) const NO_BOUNDS: [DVec3; 2] = [DVec3::INFINITY, DVec3::NEG_INFINITY];

impl BodyKind {
    /// Whether [`read`] checks it. Each other kind is listed as not checked.
    pub fn is_checked(self) -> bool {
        matches!(
            self,
            Self::FacetedSolid | Self::CurvedSolid | Self::Wireframe
        )
    }
}

/// Reads and checks one body.
fn read<'m>(
    source: &Source<'m>,
    allowance: &Allowance,
    findings: &mut Findings,
) -> Box<dyn Body + 'm> {
    let Source { items, holder, .. } = source;
    match source.kind {
        BodyKind::FacetedSolid => Box::new(faceted::Solid::read(items[0], holder, findings)),
        BodyKind::Wireframe => Box::new(Wireframe::read(items, holder, findings)),
        BodyKind::CurvedSolid => {
            Box::new(curved::Solid::read(items[0], holder, allowance, findings))
        }
        BodyKind::OtherSolid
        | BodyKind::SurfaceModel
        | BodyKind::SurfaceSet
        | BodyKind::CurveSet
        | BodyKind::TessellatedSolid
        | BodyKind::TessellatedSurface
        | BodyKind::Unknown => Box::new(Unmeasured::report(source, findings)),
    }
}

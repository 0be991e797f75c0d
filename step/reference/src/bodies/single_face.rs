//! One face of a solid as a body, so that it can be added to others.

use glam::DVec3;
use step_ats_geometry::Similarity;
use step_ats_observation::{Face, Mesh};

use super::{Body, Counts, Measures};
use crate::findings::Findings;

/// It is in its place already, and no motion moves it.
pub(crate) struct SingleFace(pub Face);

impl Body for SingleFace {
    fn counts(&self) -> Counts {
        Counts {
            solids: Some(0),
            faces: Some(1),
            ..Counts::default()
        }
    }

    fn measures(&self, _: &Similarity, _: &mut Findings) -> Measures {
        Measures {
            volume: Some(0.0),
            area: self.0.area,
            length: None,
            centroid: self.0.centroid.map(DVec3::from),
            bounds: self.0.bounds.map(|corners| corners.map(DVec3::from)),
        }
    }

    fn weight(&self) -> u64 {
        1
    }

    fn faces(&self, _: &Similarity) -> Option<Vec<Face>> {
        Some(vec![self.0.clone()])
    }

    fn draw(&self, _: &Similarity, _: &mut Mesh) -> Option<()> {
        None
    }
}

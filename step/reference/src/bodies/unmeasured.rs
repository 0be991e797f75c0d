//! Geometry that has no checks yet. It is counted where that is certain.

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;
use step_ats_geometry::Similarity;
use step_ats_observation::{Face, Mesh};

use super::{Body, BodyKind, Counts, Measures, Source};
use crate::findings::{Cause, Findings, with_article};
use crate::read::shells::{length, plain_shell, shells};

#[derive(Default)]
pub(super) struct Unmeasured {
    counts: Counts,
}

impl Unmeasured {
    /// Lists the geometry as not checked.
    pub fn report(source: &Source<'_>, findings: &mut Findings) -> Self {
        let item = source.items[0];
        let holder = with_article(&source.holder.entity.type_name());
        let reason = format!("{} in {holder}", item.type_name());
        findings.omit(Cause::Geometry, item, reason);
        Self::counted(source)
    }

    /// For a caller that has listed the geometry as not checked.
    pub fn counted(source: &Source<'_>) -> Self {
        let item = source.items[0];
        let (solids, shells) = match source.kind {
            BodyKind::CurvedSolid => (Some(1), shells_of_solid(item)),
            BodyKind::OtherSolid | BodyKind::TessellatedSolid => (Some(1), None),
            BodyKind::SurfaceModel => (Some(0), shells_of_model(item)),
            BodyKind::SurfaceSet | BodyKind::TessellatedSurface => (Some(0), None),
            BodyKind::CurveSet => (Some(0), Some(Vec::new())),
            BodyKind::Unknown | BodyKind::FacetedSolid | BodyKind::Wireframe => (None, None),
        };
        let faces = |&shell: &Entity<'_>| {
            Some(length(plain_shell(shell)?, CONNECTED_FACE_SET::CFS_FACES)? as u64)
        };
        let counts = Counts {
            solids,
            shells: shells.as_ref().map(|shells| shells.len() as u64),
            faces: shells.and_then(|shells| shells.iter().map(faces).sum()),
            ..Counts::default()
        };
        Self { counts }
    }
}

fn shells_of_solid(solid: Entity<'_>) -> Option<Vec<Entity<'_>>> {
    shells(solid).collect()
}

fn shells_of_model(model: Entity<'_>) -> Option<Vec<Entity<'_>>> {
    let lists = [
        SHELL_BASED_SURFACE_MODEL::SBSM_BOUNDARY,
        FACE_BASED_SURFACE_MODEL::FBSM_FACES,
    ];
    let list = lists.into_iter().find(|&list| model.is_readable(list))?;
    Some(model.entities(list).collect())
}

impl Body for Unmeasured {
    fn counts(&self) -> Counts {
        self.counts
    }

    fn measures(&self, _: &Similarity, _: &mut Findings) -> Measures {
        Measures {
            volume: (self.counts.solids == Some(0)).then_some(0.0),
            area: (self.counts.faces == Some(0)).then_some(0.0),
            ..Measures::default()
        }
    }

    fn weight(&self) -> u64 {
        1
    }

    fn faces(&self, _: &Similarity) -> Option<Vec<Face>> {
        (self.counts.faces == Some(0)).then(Vec::new)
    }

    fn draw(&self, _: &Similarity, _: &mut Mesh) -> Option<()> {
        None
    }
}

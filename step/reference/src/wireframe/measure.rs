//! A wireframe as a body.

use std::sync::PoisonError;

use glam::{DAffine3, DMat3, DVec3};
use step_ats_geometry::Similarity;
use step_ats_geometry::curves::{Failure, Mass, Work};
use step_ats_observation::{Face, Mesh};

use super::geometry::{Drawing, Wireframe};
use crate::bodies::{Body, Counts, Measures, NO_BOUNDS};
use crate::findings::Findings;
use crate::read::report;

/// The most points that a picture may have.
const PICTURE: usize = 2_000_000;

/// How much more than its weight suggests a drawing may take to bound or to picture.
const HEADROOM: usize = 1000;

impl Body for Wireframe<'_> {
    fn counts(&self) -> Counts {
        Counts {
            solids: Some(0),
            faces: Some(0),
            ..self.counts
        }
    }

    fn measures(&self, motion: &Similarity, findings: &mut Findings) -> Measures {
        let mut measures = Measures {
            volume: Some(0.0),
            area: Some(0.0),
            ..Measures::default()
        };
        if let Some(drawing) = &self.drawing {
            measures.length = Some(drawing.mass.length * motion.scale);
            measures.centroid = drawing.centroid().map(|own| motion.point(own));
            match self.turned_box(drawing, motion.axes) {
                Ok(own) => measures.bounds = Some(own.map(|it| motion.origin + motion.scale * it)),
                Err(failure) => report(failure, self.representation, findings),
            }
        }
        measures
    }

    fn weight(&self) -> u64 {
        self.weight
    }

    fn faces(&self, _: &Similarity) -> Option<Vec<Face>> {
        Some(Vec::new())
    }

    fn draw(&self, motion: &Similarity, mesh: &mut Mesh) -> Option<()> {
        let (drawing, work) = (self.drawing.as_ref()?, self.work());
        let add = |points: &[DVec3], mesh: &mut Mesh| {
            let (first, end) = (mesh.positions.len(), mesh.positions.len() + points.len());
            let placed = points.iter().map(|&point| motion.point(point).to_array());
            (end <= PICTURE).then(|| {
                mesh.positions.extend(placed);
                Vec::from_iter(first as u32..end as u32)
            })
        };
        for path in &drawing.paths {
            let line = add(&path.outline(&work).ok()?, mesh)?;
            mesh.lines.push(line);
        }
        let dots = add(&drawing.points, mesh)?;
        mesh.dots.extend(dots);
        Some(())
    }
}

impl Wireframe<'_> {
    fn work(&self) -> Work {
        Work::new((self.weight as usize).saturating_mul(HEADROOM), PICTURE)
    }

    /// Copies that are turned alike share one box.
    fn turned_box(&self, drawing: &Drawing, axes: DMat3) -> Result<[DVec3; 2], Failure> {
        let turn = axes.to_cols_array().map(|it| it.to_bits().swap_bytes());
        let mut boxes = self.boxes.lock().unwrap_or_else(PoisonError::into_inner);
        *boxes.entry(turn).or_insert_with(|| {
            let (mut bounds, work) = (NO_BOUNDS, self.work());
            for point in drawing.points.iter().map(|point| axes * point) {
                bounds = [bounds[0].min(point), bounds[1].max(point)];
            }
            for path in &drawing.paths {
                path.widen(&mut bounds, &DAffine3::from_mat3(axes), &work)?;
            }
            Ok(bounds)
        })
    }
}

impl Drawing {
    /// The centroid of the length or, where there is none, of the free points.
    fn centroid(&self) -> Option<DVec3> {
        if self.mass.length > 0.0 {
            return Some(self.mass.centroid);
        }
        let unit = |&centroid| Mass {
            length: 1.0,
            centroid,
        };
        let points: Mass = self.points.iter().map(unit).sum();
        (points.length > 0.0).then_some(points.centroid)
    }
}

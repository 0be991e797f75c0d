//! Adds up copies of bodies. A value that any of them lacks is missing from the sum too.

use glam::DVec3;
use step_ats_geometry::Similarity;
use step_ats_geometry::curves::Mass;
use step_ats_observation::{Bounds, Mesh, Point, Shape, Solid};

use super::{Body, Counts, Measures, NO_BOUNDS};
use crate::findings::Findings;

/// A shape with more faces than this gets no list of faces and no mesh.
const MOST_DETAILED_FACES: u64 = 1_000_000;

/// One copy of a body.
pub(crate) struct Placed<'a> {
    pub body: &'a dyn Body,
    /// From the body's own space and unit to the measured shape's space in millimetres.
    pub transform: Similarity,
}

/// With `detail` it also gives `each_face` and `mesh`.
pub(crate) fn sum(copies: &[Placed<'_>], detail: bool, findings: &mut Findings) -> Shape {
    let each: Vec<Measures> = (copies.iter())
        .map(|copy| copy.body.measures(&copy.transform, findings))
        .collect();
    let counts = || copies.iter().map(|copy| copy.body.counts());
    let count = |of: fn(Counts) -> Option<u64>| counts().map(of).sum();
    let size = |of: fn(&Measures) -> Option<f64>| {
        (each.iter()).try_fold(0.0, |sum, measures| Some(sum + of(measures)?))
    };
    let mut shape = Shape::default();
    shape.solids = count(|counts| counts.solids);
    shape.shells = count(|counts| counts.shells);
    shape.faces = count(|counts| counts.faces);
    shape.vertices = count(|counts| counts.vertices);
    shape.edges = count(|counts| counts.edges);
    shape.curves = count(|counts| counts.curves);
    shape.points = count(|counts| counts.points);
    shape.volume = size(|measures| measures.volume);
    shape.area = size(|measures| measures.area);
    shape.length = size(|measures| measures.length);
    shape.centroid = centroid(copies, &each).map(point);
    shape.bounds = bounds(&each);
    let solids = counts().zip(&each).filter(|(it, _)| it.solids == Some(1));
    shape.each_solid = shape.solids.map(|_| solids.map(solid).collect());
    if detail && shape.faces.is_some_and(|it| it <= MOST_DETAILED_FACES) {
        shape.each_face = shape.area.and_then(|_| {
            copies.iter().try_fold(Vec::new(), |mut faces, copy| {
                faces.append(&mut copy.body.faces(&copy.transform)?);
                Some(faces)
            })
        });
        shape.mesh = copies.iter().try_fold(Mesh::default(), |mut mesh, copy| {
            copy.body.draw(&copy.transform, &mut mesh).map(|()| mesh)
        });
    }
    shape
}

fn solid((counts, measures): (Counts, &Measures)) -> Solid {
    let mut solid = Solid::default();
    (solid.shells, solid.faces) = (counts.shells, counts.faces);
    (solid.volume, solid.area) = (measures.volume, measures.area);
    solid.centroid = measures.centroid.map(point);
    solid.bounds = measures.bounds.map(|corners| corners.map(point));
    solid
}

/// The mean of the centroids, weighted by the highest dimension that any body has.
fn centroid(copies: &[Placed<'_>], each: &[Measures]) -> Option<DVec3> {
    type Weight = fn(&Measures, &dyn Body) -> Option<f64>;
    let weights: [Weight; 4] = [
        |measures, _| measures.volume,
        |measures, _| measures.area,
        |measures, _| measures.length,
        |_, body| Some(body.counts().points? as f64),
    ];
    for weight in weights {
        let mut masses = Vec::new();
        for (copy, measures) in copies.iter().zip(each) {
            let length = weight(measures, copy.body)?;
            if length != 0.0 {
                let centroid = measures.centroid?;
                masses.push(Mass { length, centroid });
            }
        }
        if !masses.is_empty() {
            let total: Mass = masses.into_iter().sum();
            return (total.length > 0.0).then_some(total.centroid);
        }
    }
    None
}

fn bounds(each: &[Measures]) -> Option<Bounds> {
    let [low, high] = each.iter().try_fold(NO_BOUNDS, |[low, high], measures| {
        let [own_low, own_high] = measures.bounds?;
        Some([low.min(own_low), high.max(own_high)])
    })?;
    (low.cmple(high).all()).then(|| [low, high].map(point))
}

/// Adding zero turns −0 into 0.
pub(crate) fn point(point: DVec3) -> Point {
    (point + 0.0).to_array()
}

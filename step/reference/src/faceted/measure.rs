//! Adds up the solids of a shape.

use glam::DVec3;
use step_ats_observation::{self as observation, Bounds, Face, Mesh, Shape};

use super::Solid;
use crate::part::Placed;
use step_ats_geometry::Similarity;
use step_ats_geometry::polyhedra::Measures;

/// A shape with more faces than this gets no list of faces and no mesh.
const MOST_DETAILED_FACES: u64 = 1_000_000;

type Copies<'a> = [Placed<'a, Vec<Solid>>];

fn solids<'a>(copies: &'a Copies<'_>) -> impl Iterator<Item = (&'a Solid, &'a Similarity)> {
    copies
        .iter()
        .flat_map(|copy| copy.geometry.iter().map(|solid| (solid, &copy.transform)))
}

/// A measure that any solid lacks is missing from the total too.
pub(super) fn shape(copies: &Copies<'_>, detail: bool) -> Shape {
    let mut length = Some(0.0);
    let mut each = Vec::with_capacity(copies.iter().map(|copy| copy.geometry.len()).sum());
    for (solid, motion) in solids(copies) {
        let measures = solid.polyhedron.measures(motion);
        length = length
            .zip(measures.length)
            .map(|(sum, length)| sum + length);
        each.push(observed(solid, &measures));
    }
    let sum = |measure: fn(&observation::Solid) -> Option<f64>| {
        each.iter()
            .try_fold(0.0, |sum, solid| Some(sum + measure(solid)?))
    };
    let mut shape = Shape::default();
    shape.solids = Some(each.len() as u64);
    shape.shells = each.iter().map(|solid| solid.shells).sum();
    shape.faces = each.iter().map(|solid| solid.faces).sum();
    shape.volume = sum(|solid| solid.volume);
    shape.area = sum(|solid| solid.area);
    shape.length = length;
    shape.centroid = shape.volume.and_then(|volume| centroid(&each, volume));
    shape.bounds = bounds(&each);
    shape.each_solid = Some(each);
    if detail
        && shape
            .faces
            .is_some_and(|faces| faces <= MOST_DETAILED_FACES)
    {
        shape.each_face = shape.area.map(|_| faces(copies));
        let mesh = shape.mesh.insert(Mesh::default());
        solids(copies).for_each(|(solid, motion)| solid.polyhedron.draw(motion, mesh));
    }
    shape
}

fn observed(solid: &Solid, measures: &Measures) -> observation::Solid {
    let mut observed = observation::Solid::default();
    (observed.shells, observed.faces) = solid.counts.unzip();
    observed.volume = measures.volume;
    observed.area = measures.area;
    observed.centroid = measures.centroid.map(point);
    observed.bounds = measures.bounds.map(|corners| corners.map(point));
    observed
}

/// Sums offsets from the first solid, which keeps the digits of parts far from the origin.
fn centroid(solids: &[observation::Solid], volume: f64) -> Option<observation::Point> {
    let first = DVec3::from(solids.first()?.centroid?);
    let shift = solids.iter().try_fold(DVec3::ZERO, |shift, solid| {
        Some(shift + (DVec3::from(solid.centroid?) - first) * (solid.volume? / volume))
    })?;
    (volume > 0.0).then(|| point(first + shift))
}

fn bounds(solids: &[observation::Solid]) -> Option<Bounds> {
    let corners = |solid: &observation::Solid| Some(solid.bounds?.map(DVec3::from));
    let all = solids
        .iter()
        .try_fold(corners(solids.first()?)?, |[low, high], solid| {
            let [own_low, own_high] = corners(solid)?;
            Some([low.min(own_low), high.max(own_high)])
        });
    Some(all?.map(point))
}

fn faces(copies: &Copies<'_>) -> Vec<Face> {
    let facets = solids(copies).flat_map(|(solid, motion)| solid.polyhedron.faces(motion));
    let faces = facets.map(|(facet, loops)| {
        let mut face = Face::default();
        face.centroid = Some(point(facet.centroid));
        face.normal = (facet.area > 0.0).then(|| point(facet.normal));
        face.area = Some(facet.area);
        face.loops = Some(loops as u64);
        face
    });
    faces.collect()
}

/// Adding zero turns −0 into 0.
fn point(point: DVec3) -> observation::Point {
    (point + 0.0).to_array()
}

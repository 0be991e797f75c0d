//! Adds up the copies of a shape.

use glam::{DAffine3, DMat3, DVec3};
use rustc_hash::FxHashMap;
use step_ats_observation::{Bounds, Mesh, Shape};

use super::geometry::{Counts, Drawing, Geometry};
use crate::findings::Findings;
use crate::part::Placed;
use crate::read::report;
use step_ats_geometry::Similarity;
use step_ats_geometry::curves::{Failure, Mass, Work};

/// The most points that a picture may have.
const PICTURE: usize = 2_000_000;

/// How much more than its weight suggests a drawing may take to bound or to picture.
const HEADROOM: usize = 1000;

/// A drawing and where one copy of it goes.
type Copy<'a> = (&'a Drawing, Similarity);

/// Gives every count; a part drops those that it does not have.
pub(super) fn measure<'m>(
    copies: &[Placed<'_, Geometry<'m>>],
    detail: bool,
    findings: &mut Findings,
) -> Shape {
    let count = |of: fn(Counts) -> usize| -> Option<u64> {
        copies
            .iter()
            .map(|copy| Some(of(copy.geometry.counts?) as u64))
            .sum()
    };
    let mut shape = Shape::default();
    shape.shells = count(|counts| counts.shells);
    shape.vertices = count(|counts| counts.vertices);
    shape.edges = count(|counts| counts.edges);
    shape.curves = count(|counts| counts.curves);
    shape.points = count(|counts| counts.points);

    let drawn = copies
        .iter()
        .map(|copy| Some((copy.geometry.drawing.as_ref()?, copy.transform)));
    let Some(drawn) = drawn.collect::<Option<Vec<Copy<'_>>>>() else {
        return shape;
    };
    let mass: Mass = drawn
        .iter()
        .map(|(drawing, place)| moved(drawing.mass, place))
        .sum();
    shape.length = Some(mass.length);
    shape.centroid = centroid(mass, &drawn).map(Into::into);

    let weight = copies
        .iter()
        .map(|copy| copy.geometry.weight as usize)
        .sum::<usize>();
    let work = Work::new(weight.saturating_mul(HEADROOM), PICTURE);
    match bounds(&drawn, &work) {
        Ok(bounds) => shape.bounds = bounds,
        Err(failure) => report(failure, copies[0].geometry.representation, findings),
    }
    shape.mesh = detail.then(|| picture(&drawn, &work).ok()).flatten();
    shape
}

fn moved(mass: Mass, place: &Similarity) -> Mass {
    Mass {
        length: mass.length * place.scale,
        centroid: place.point(mass.centroid),
    }
}

/// The centroid of the length or, where there is none, of the free points.
fn centroid(mass: Mass, copies: &[Copy<'_>]) -> Option<DVec3> {
    if mass.length > 0.0 {
        return Some(mass.centroid);
    }
    let points = copies.iter().flat_map(|(drawing, place)| {
        let unit = |&centroid| Mass {
            length: 1.0,
            centroid: place.point(centroid),
        };
        drawing.points.iter().map(unit)
    });
    let points: Mass = points.sum();
    (points.length > 0.0).then_some(points.centroid)
}

/// Copies that are turned alike share one box.
fn bounds(copies: &[Copy<'_>], work: &Work) -> Result<Option<Bounds>, Failure> {
    let mut boxes = FxHashMap::default();
    let (mut low, mut high) = (DVec3::INFINITY, DVec3::NEG_INFINITY);
    for &(drawing, place) in copies {
        let turn = place
            .axes
            .to_cols_array()
            .map(|it| it.to_bits().swap_bytes());
        let key = (std::ptr::from_ref(drawing), turn);
        let [own_low, own_high] = match boxes.get(&key) {
            Some(&known) => known,
            None => *boxes
                .entry(key)
                .or_insert(turned_box(drawing, place.axes, work)?),
        };
        low = low.min(place.origin + place.scale * own_low);
        high = high.max(place.origin + place.scale * own_high);
    }
    Ok(low
        .cmple(high)
        .all()
        .then(|| [low, high].map(|corner| (corner + 0.0).into())))
}

fn turned_box(drawing: &Drawing, axes: DMat3, work: &Work) -> Result<[DVec3; 2], Failure> {
    let mut bounds = [DVec3::INFINITY, DVec3::NEG_INFINITY];
    for point in drawing.points.iter().map(|point| axes * point) {
        bounds = [bounds[0].min(point), bounds[1].max(point)];
    }
    for path in &drawing.paths {
        path.widen(&mut bounds, &DAffine3::from_mat3(axes), work)?;
    }
    Ok(bounds)
}

fn picture(copies: &[Copy<'_>], work: &Work) -> Result<Mesh, Failure> {
    let mut mesh = Mesh::default();
    for (drawing, place) in copies {
        let mut add = |points: &[DVec3]| -> Result<Vec<u32>, Failure> {
            work.store(points.len())?;
            let first = mesh.positions.len() as u32;
            mesh.positions
                .extend(points.iter().map(|&point| place.point(point).to_array()));
            Ok((first..mesh.positions.len() as u32).collect())
        };
        for path in &drawing.paths {
            mesh.lines.push(add(&path.outline(work)?)?);
        }
        mesh.dots.extend(add(&drawing.points)?);
    }
    Ok(mesh)
}

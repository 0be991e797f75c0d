//! A face that takes most of a sphere or torus does not fold back on all of its neighbours.
//!
//! On a closed surface a wrong `same_sense` flag breaks no rule: it selects the rest of the surface.
//! A rounded corner then becomes a hollow ball behind knife edges, which is hardly ever meant.

use super::manifold::Uses;
use crate::Measured;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::face::TrimmedFace;
use crate::brep::leg::Leg;

/// Two normals whose cosine is below this point in opposite directions.
const OPPOSITE: f64 = -0.9999;

pub(in crate::brep) fn check(
    index: usize,
    faces: &[Option<TrimmedFace>],
    uses: &Uses,
) -> Option<Defect> {
    let face = faces[index]
        .as_ref()
        .filter(|face| face.is_most_of_surface)?;
    let normal = |face: &TrimmedFace, uv| {
        face.sense * face.region.surface.normal(uv, &face.region.surface.at(uv))
    };
    let neighbour = |leg: &Leg| {
        uses.of(leg.edge?)
            .iter()
            .find(|it| it.face != index)
            .map(|it| it.face)
    };
    let mut shared = face
        .region
        .legs
        .iter()
        .filter_map(|leg| Some((leg, neighbour(leg)?)))
        .peekable();
    let near = shared.peek()?.0.ends[0].point;
    let folds = |(leg, other): (&Leg, usize)| {
        let other = faces[other].as_ref()?;
        let twin = other
            .region
            .legs
            .iter()
            .find(|twin| twin.edge == leg.edge)?;
        let foot = other
            .region
            .surface
            .foot_near(leg.ends[0].point, twin.ends[0].uv, 0.0);
        Some(normal(face, leg.ends[0].uv).dot(normal(other, foot.uv)) < OPPOSITE)
    };
    let area = Measured::Area(face.moments.area.w);
    let folds_back = shared.take(64).all(|pair| folds(pair) == Some(true));
    folds_back.then(|| Defect::new(DefectKind::FaceFoldsBack, Element::Face(index), near, area))
}

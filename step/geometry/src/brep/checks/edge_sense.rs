//! An edge has a length, and its `same_sense` flag fits its curve.
//!
//! On a closed curve either flag gives an edge, so a wrong one shows only in the faces beside it.
//! It is at fault if turning it makes all of them sound.

use crate::Measured;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::edge::{EdgePath, Paths};
use crate::brep::face::FaceReport;
use crate::brep::input::Brep;
use crate::brep::region::Surroundings;
use crate::brep::scales::Scales;
use crate::budget::{Budget, Result};
use crate::curves::Course;

/// The most edges of one solid that are tried the other way round.
const MOST_TRIALS: usize = 256;

pub(in crate::brep) fn on_open_curves(paths: &Paths, scales: &Scales) -> Vec<Defect> {
    let defect = |(edge, path): (usize, &Option<EdgePath>)| {
        let path = path
            .as_ref()
            .filter(|path| path.vertex_gap() <= scales.widest_gap)?;
        let kind = match path.course {
            // So short an edge has no clear direction, and is reported for its size.
            Course::Opposed if path.length > scales.uncertainty => DefectKind::EdgeOpposed,
            Course::Still if path.opening.is_some() => DefectKind::EdgeOnOpenCurve,
            Course::Still => DefectKind::EdgeWithoutLength,
            _ => return None,
        };
        Some(Defect::new(
            kind,
            Element::Edge(edge),
            path.middle(),
            Measured::Length(path.opening.unwrap_or(path.length)),
        ))
    };
    paths.iter().enumerate().filter_map(defect).collect()
}

/// Turns each edge that is at fault, and renews the reports on its faces. `turned` gives an edge's
/// path with the other flag, and `is_closed` says whose loops run head to tail.
pub(in crate::brep) fn on_closed_curves(
    brep: &Brep,
    (paths, reports): (&mut Paths, &mut [FaceReport]),
    is_closed: &[bool],
    turned: impl Fn(usize) -> Result<Option<EdgePath>>,
    (scales, budget): (&Scales, &Budget),
) -> Result<Vec<Defect>> {
    let mut defects = Vec::new();
    if reports.iter().all(FaceReport::is_clean) {
        return Ok(defects);
    }
    let mut faces_of_edges = vec![Vec::new(); paths.len()];
    for (index, face) in brep.faces.iter().enumerate() {
        face.edges()
            .into_iter()
            .for_each(|(edge, _)| faces_of_edges[edge].push(index));
    }
    let mut balances = vec![0_i64; paths.len()];
    for coedge in brep.faces.iter().flat_map(|face| face.coedges()) {
        balances[coedge.edge] += if coedge.is_forward { 1 } else { -1 };
    }
    let is_unbalanced =
        |face: &crate::brep::Face| face.coedges().any(|it| balances[it.edge].abs() == 2);
    let runs_with_a_neighbour: Vec<bool> = brep.faces.iter().map(is_unbalanced).collect();
    let mut trials = 0;
    for (edge, faces) in faces_of_edges.iter().enumerate() {
        let is_faulty = |face: &usize| !reports[*face].is_clean();
        // A closed surface takes a whole loop either way round, so it is no witness.
        let is_witness = |face: &usize| {
            reports[*face]
                .face
                .as_ref()
                .is_none_or(|it| !it.region.surface.is_closed())
        };
        let is_whole_turn = brep.edges[edge].vertices[0] == brep.edges[edge].vertices[1];
        // A flag of one face, or of one of its bounds, is the simpler cause where it will do.
        let has_other_cause = |face: &usize| {
            let is_turned_over = reports[*face]
                .defects
                .iter()
                .any(|it| it.kind == DefectKind::LoopsReversed);

            runs_with_a_neighbour[*face]
                || (is_turned_over && faces.iter().filter(|it| is_faulty(it)).count() == 1)
        };
        let is_suspect = faces.iter().any(is_faulty)
            && !faces.iter().filter(|it| is_faulty(it)).any(has_other_cause)
            && faces.len() <= 2
            && faces
                .iter()
                .all(|face| is_closed[*face] && (!is_whole_turn || is_witness(face)));
        let has_other_arc =
            |path: &EdgePath| path.course == Course::AsGiven && !path.path.is_straight();
        if !is_suspect || trials == MOST_TRIALS || !paths[edge].as_ref().is_some_and(has_other_arc)
        {
            continue;
        }
        let Some(other) = turned(edge)?.filter(|other| other.course == Course::AsGiven) else {
            continue;
        };
        trials += 1;
        let written = paths[edge].replace(other);
        let around = Surroundings {
            paths,
            scales,
            budget,
        };
        let renewed = faces
            .iter()
            .map(|&face| FaceReport::new(brep, face, around));
        let renewed: Vec<FaceReport> = renewed.collect::<Result<_>>()?;
        match written {
            Some(written) if renewed.iter().all(FaceReport::is_clean) => {
                let (near, length) = (written.middle(), Measured::Length(written.length));
                defects.push(Defect::new(
                    DefectKind::EdgeOnWrongArc,
                    Element::Edge(edge),
                    near,
                    length,
                ));
                faces
                    .iter()
                    .zip(renewed)
                    .for_each(|(&face, report)| reports[face] = report);
            }
            _ => paths[edge] = written,
        }
    }
    Ok(defects)
}

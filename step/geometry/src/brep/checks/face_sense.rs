//! The `same_sense` flag of a face on a closed surface fits its loops.
//!
//! On a sphere or a torus a wrong flag selects the rest of the surface, which is a face too. It
//! shows only in the shell: that face cuts through the others, or turns the solid inside out. The
//! flag is at fault if turning it makes the shell sound.

use super::faces_apart::Meeting;
use super::manifold::Uses;
use crate::Measured;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::face::{FaceReport, TrimmedFace};
use crate::brep::input::Brep;
use crate::brep::region::Surroundings;
use crate::brep::shells::ShellReport;
use crate::budget::Result;

/// The most faces that are tried one by one. Each trial searches the whole solid again.
const MOST_TRIALS: usize = 4;

/// Turns the faces that are at fault, and gives the report on the shells that they then make.
pub(in crate::brep) fn check(
    brep: &mut Brep,
    faces: &mut [Option<TrimmedFace>],
    uses: &Uses,
    written: ShellReport,
    around: Surroundings<'_>,
) -> Result<ShellReport> {
    let known = &written.defects[..written.known_before];
    let lost_a_vertex = |face: usize| {
        known
            .iter()
            .any(|it| it.kind == DefectKind::InnerLoopOutside && it.at.face() == Some(face))
    };
    let is_sound = written.is_sound();
    let mut suspects: Vec<(usize, &TrimmedFace)> = (faces.iter().enumerate())
        .filter_map(|(index, face)| Some((index, face.as_ref()?)))
        .filter(|(index, face)| {
            face.region.surface.is_closed() && brep.faces[*index].coedges().next().is_some()
        })
        .filter(|&(index, face)| {
            // A small face that cuts through others is more likely too deep than turned over.
            let collides = |&(it, how): &(usize, Meeting)| {
                it == index && (face.is_most_of_surface || how == Meeting::Overlap)
            };
            let is_inside_out =
                !is_sound && written.colliding.is_empty() && face.is_most_of_surface;
            written.colliding.iter().any(collides) || is_inside_out || lost_a_vertex(index)
        })
        .collect();
    suspects.sort_by(|a, b| b.1.moments.area.w.total_cmp(&a.1.moments.area.w));
    let large: Vec<usize> = suspects
        .iter()
        .filter(|(_, face)| face.is_most_of_surface)
        .map(|it| it.0)
        .collect();
    let mut trials: Vec<Vec<usize>> = suspects
        .iter()
        .take(MOST_TRIALS)
        .map(|it| vec![it.0])
        .collect();
    trials.extend((large.len() > 1).then_some(large));

    for trial in trials {
        let Some(mut others) = turned(brep, &trial, around)? else {
            continue;
        };
        let is_of_another_face =
            |defect: &&Defect| defect.at.face().is_none_or(|face| !trial.contains(&face));
        let known = known.iter().filter(is_of_another_face).copied().collect();
        trial
            .iter()
            .zip(&mut others)
            .for_each(|(&face, other)| std::mem::swap(&mut faces[face], other));
        let mut report = ShellReport::new(brep, faces, uses, known, around)?;
        if report.is_sound() {
            report.defects.extend(trial.iter().map(|&face| {
                let count = Measured::Count(brep.faces[face].bounds.len());
                Defect::new(
                    DefectKind::NormalReversed,
                    Element::Face(face),
                    brep.place_of(face),
                    count,
                )
            }));
            return Ok(report);
        }
        trial
            .iter()
            .zip(&mut others)
            .for_each(|(&face, other)| std::mem::swap(&mut faces[face], other));
    }
    Ok(written)
}

/// The faces with the other flag, if that makes a face of each.
fn turned(
    brep: &mut Brep,
    faces: &[usize],
    around: Surroundings<'_>,
) -> Result<Option<Vec<Option<TrimmedFace>>>> {
    let mut others = Vec::new();
    for &face in faces {
        brep.faces[face].same_sense ^= true;
        let report = FaceReport::new(brep, face, around);
        brep.faces[face].same_sense ^= true;
        match report? {
            report if report.is_clean() => others.push(report.face),
            _ => return Ok(None),
        }
    }
    Ok(Some(others))
}

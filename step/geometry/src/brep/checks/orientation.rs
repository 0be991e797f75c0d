//! All faces of a shell point out of what it encloses, so that the two faces at an edge run along
//! it in opposite directions.
//!
//! A reader that trusts a face that points inwards gets a wrong volume, or drops the solid.

use glam::DVec4;

use super::manifold::{Use, Uses};
use crate::Measured;
use crate::Sets;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::face::TrimmedFace;
use crate::brep::input::Brep;
use crate::brep::scales::Scales;

pub(in crate::brep) struct Orientation {
    /// For each face of the shell: 1 if its normal leaves the shell, and −1 if not.
    pub outwards: Vec<f64>,
    /// The first moment of what the shell encloses, extended by the volume.
    pub enclosed: Option<DVec4>,
}

/// For a closed shell in one piece. A face whose loops run against its normal is in `defects`
/// already, and is not reported again.
pub(in crate::brep) fn check(
    brep: &Brep,
    (shell, uses): (usize, &Uses),
    faces: &[Option<TrimmedFace>],
    scales: &Scales,
    defects: &mut Vec<Defect>,
) -> Option<Orientation> {
    let range = brep.shells[shell].faces.clone();
    let own: Vec<&TrimmedFace> = faces[range.clone()]
        .iter()
        .map(Option::as_ref)
        .collect::<Option<_>>()?;

    let of_shell = |kind, measured| {
        Defect::new(
            kind,
            Element::Shell(shell),
            brep.place_of(range.start),
            measured,
        )
    };

    // Each face has two sides, and each edge joins a side of one to a side of the other.
    let mut sides = Sets::new(2 * own.len());
    for edge in uses.edges_of(brep, shell) {
        let side = |it: &Use| {
            let is_reversed = own[it.face - range.start]
                .reversed
                .binary_search(&it.bound)
                .is_ok();
            (2 * (it.face - range.start)) as u32 + u32::from(it.is_forward != is_reversed)
        };
        let [a, b] = [0, 1].map(|index| side(&uses.of(edge)[index]));
        sides.join(a, b ^ 1);
        sides.join(a ^ 1, b);
    }
    if sides.lowest(1) == 0 {
        defects.push(of_shell(
            DefectKind::ShellOneSided,
            Measured::Count(own.len()),
        ));
        return None;
    }
    let mut outwards: Vec<f64> = (0..own.len() as u32)
        .map(|face| {
            if sides.lowest(2 * face) == 0 {
                1.0
            } else {
                -1.0
            }
        })
        .collect();
    let mut enclosed: DVec4 = own
        .iter()
        .zip(&outwards)
        .map(|(face, &sign)| sign * face.moments.volume)
        .sum();

    // On a closed surface, a loop that is turned round selects the rest of the surface. So the
    // volume does not tell which way such a face should point, and the other faces do.
    let balance: f64 = outwards.iter().sum();
    let is_in_doubt = own
        .iter()
        .zip(&outwards)
        .any(|(face, sign)| sign * balance <= 0.0 && face.region.surface.is_closed());
    if if is_in_doubt && balance != 0.0 {
        balance < 0.0
    } else {
        enclosed.w < 0.0
    } {
        outwards.iter_mut().for_each(|sign| *sign = -*sign);
        enclosed = -enclosed;
    }
    let area: f64 = own.iter().map(|face| face.moments.area.w).sum();
    let volume = Measured::Volume(enclosed.w);
    if !is_in_doubt && enclosed.w <= area * scales.touch / 2.0 {
        defects.push(of_shell(DefectKind::ShellWithoutVolume, volume));
        return None;
    }
    let inward = || {
        range
            .clone()
            .zip(&outwards)
            .filter(|(_, sign)| **sign < 0.0)
            .map(|(face, _)| face)
    };
    let is_reversed = |face: usize| !own[face - range.start].reversed.is_empty();
    for defect in defects
        .iter_mut()
        .filter(|defect| defect.kind == DefectKind::LoopsReversed)
    {
        if matches!(defect.at, Element::Face(face) if range.contains(&face) && outwards[face - range.start] < 0.0)
        {
            defect.kind = DefectKind::NormalReversed;
        }
    }
    if inward().count() == own.len() && !inward().any(is_reversed) {
        defects.push(of_shell(
            DefectKind::ShellInsideOut,
            Measured::Volume(-enclosed.w),
        ));
    } else {
        defects.extend(inward().filter(|&face| !is_reversed(face)).map(|face| {
            let area = Measured::Area(own[face - range.start].moments.area.w);
            Defect::new(
                DefectKind::FaceInward,
                Element::Face(face),
                brep.place_of(face),
                area,
            )
        }));
    }
    Some(Orientation {
        outwards,
        enclosed: (!is_in_doubt).then_some(enclosed),
    })
}

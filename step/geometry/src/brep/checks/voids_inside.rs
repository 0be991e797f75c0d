//! Each void lies inside the outer shell, and outside the other voids.
//!
//! A void outside its solid takes away volume that was never there. Shells that do not meet are
//! told apart by a ray from one of them: it is inside a shell that it first leaves.

use glam::DVec3;
use rustc_hash::FxHashMap;

use crate::Measured;
use crate::brep::boundary::Boundary;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::probe::Gauge;
use crate::brep::region::Location;
use crate::budget::Result;
use crate::index::{Ray, Tree};

const TRIES: u32 = 12;

/// A ray that meets a face at a lower sine than this may only graze it.
const GRAZING: f64 = 0.02;

/// `outwards` has, for each face, 1 if its normal leaves its shell and −1 if not.
pub(in crate::brep) fn check(
    boundary: &Boundary<'_>,
    tree: &Tree,
    (void, volume): (usize, f64),
    outwards: &[f64],
) -> Result<Option<Defect>> {
    let brep = boundary.brep;
    let face = brep.shells[void].faces.start;
    let on_edge = brep.faces[face]
        .coedges()
        .find_map(|it| Some(boundary.around.paths[it.edge].as_ref()?.middle()));
    let Some(start) = on_edge.or(brep.vertices_of(face).next().map(|it| brep.vertices[it])) else {
        return Ok(None);
    };
    let defect = |kind| Defect::new(kind, Element::Shell(void), start, Measured::Volume(volume));
    for attempt in 1..=TRIES {
        // Points of a spiral round the sphere, none of them along an axis.
        let (height, angle) = (
            2.0 * (f64::from(attempt) * 0.618_034).fract() - 1.0,
            f64::from(attempt) * 1.9,
        );
        let direction =
            (glam::DVec2::from_angle(angle) * (1.0 - height * height).sqrt()).extend(height);
        let Some(mut holders) = holders(boundary, tree, void, Ray { start, direction }, outwards)?
        else {
            continue;
        };
        holders.sort_unstable();
        return Ok(match holders[..] {
            [0] => None,
            [0, other, ..] => Some(defect(DefectKind::VoidNested).with(Element::Shell(other))),
            _ => Some(defect(DefectKind::VoidOutside)),
        });
    }
    Ok(Some(defect(DefectKind::VoidUndecided)))
}

/// The other shells that hold the ray's start, or `None` if it meets one of them unclearly.
fn holders(
    boundary: &Boundary<'_>,
    tree: &Tree,
    void: usize,
    ray: Ray,
    outwards: &[f64],
) -> Result<Option<Vec<usize>>> {
    let (around, mut patches) = (boundary.around, Vec::new());
    tree.cast(ray, |item| {
        patches.extend(boundary.patches.get(item));
        f64::INFINITY
    });
    // For each shell: the distance of the first hit, and whether the ray clearly leaves there.
    let mut first: FxHashMap<usize, (f64, Option<bool>)> = FxHashMap::default();
    for patch in patches {
        around.budget.spend(8)?;
        let shell = boundary.brep.shell_of(patch.face);
        let far = patch
            .corners
            .iter()
            .map(|corner| corner.distance(ray.start))
            .fold(0.0, f64::max);
        let shares = patch
            .clip([ray.start, ray.at(far)], around.scales.touch)
            .filter(|_| shell != void);
        let (Some(shares), Some(face)) = (shares, boundary.face(patch)) else {
            continue;
        };
        let gauge = Gauge::new(face, patch, around);
        for distance in gauge.along(|distance| ray.at(distance), shares.map(|share| share * far)) {
            let height = gauge.height(ray.at(distance));
            let location = face
                .region
                .locate(height.foot.at.point, height.foot.uv, around)?;
            if height.foot.distance > face.region.margin + around.scales.touch
                || location == Location::Outside
            {
                continue;
            }
            let sine = DVec3::dot(height.normal, ray.direction) * face.sense * outwards[patch.face];
            let leaves =
                (location == Location::Inside && sine.abs() > GRAZING).then_some(sine > 0.0);
            let known = first.entry(shell).or_insert((distance, leaves));
            if distance < known.0 {
                *known = (distance, leaves);
            }
        }
        gauge.pay(1)?;
    }
    let each = first
        .into_iter()
        .map(|(shell, (_, leaves))| Some(leaves?.then_some(shell)));
    Ok(each
        .collect::<Option<Vec<_>>>()
        .map(|all| all.into_iter().flatten().collect()))
}

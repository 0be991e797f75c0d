//! Solids are built from plane profiles, so their measures follow from integrals along the profile.

mod builder;
mod defects;
mod limits;
mod measures;
mod profile;

use glam::DVec3;

use super::{Brep, CurvedSolid, Defect, DefectKind, Tolerances};
use crate::Measures;
use crate::{Budget, Similarity};

const TOLERANCES: Tolerances = Tolerances {
    uncertainty: 1e-6,
    max_gap: 0.01,
    least_size: 0.01,
};
const IN_PLACE: Similarity = Similarity::scaling(1.0);

fn inspect(brep: Brep) -> (CurvedSolid, Vec<Defect>) {
    CurvedSolid::new(brep, &TOLERANCES, &Budget::new(500_000_000)).unwrap()
}

fn kinds(brep: Brep) -> Vec<DefectKind> {
    inspect(brep).1.iter().map(|defect| defect.kind).collect()
}

#[track_caller]
fn measures_of_sound(brep: Brep, label: &str) -> Measures {
    let (solid, defects) = inspect(brep);
    assert_eq!(defects, [], "{label}");
    solid.measures(&IN_PLACE)
}

#[track_caller]
fn assert_close(found: Option<f64>, expected: f64, label: &str) {
    let is_close = found.is_some_and(|it| (it - expected).abs() <= 1e-10 * expected.abs());
    assert!(is_close, "{label}: {found:?} is not {expected}");
}

#[track_caller]
fn assert_near(found: Option<DVec3>, expected: DVec3, within: f64, label: &str) {
    let is_near = found.is_some_and(|it| it.distance(expected) <= within);
    assert!(is_near, "{label}: {found:?} is not {expected}");
}

//! No numbers make the checks panic or run without end.

use std::sync::Arc;

use glam::{DMat3, DVec3};
use proptest::prelude::*;

use super::builder::{Builder, SurfaceForm};
use super::profile::{circle, profile};
use super::*;
use crate::brep::Loop;
use crate::curves::Failure;

#[test]
fn the_budget_ends_the_work() {
    let torus = Builder::new(SurfaceForm::Spline, true)
        .lathe(&circle([10.0, 2.0], 3.0, 1.0))
        .brep;
    let budget = Budget::new(2000);
    assert!(matches!(
        CurvedSolid::new(torus, &TOLERANCES, &budget),
        Err(Failure::TooComplex)
    ));
    assert!(budget.is_exceeded());
}

#[test]
fn a_loop_that_is_wound_many_times_takes_little_work() {
    let mut brep = Builder::plain()
        .prism(&[circle([0.0, 0.0], 3.0, 1.0)], [0.0, 1.0])
        .brep;
    if let Loop::Edges(coedges) = &mut brep.faces[0].bounds[0].course {
        *coedges = coedges.repeat(100_000);
    }
    let (_, defects) = CurvedSolid::new(brep, &TOLERANCES, &Budget::new(100_000)).unwrap();
    assert_eq!(
        Vec::from_iter(defects.iter().map(|it| it.kind)),
        [DefectKind::NonManifoldEdge]
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, failure_persistence: None, ..ProptestConfig::default() })]

    /// Whatever is damaged, the solid is either measured or has a defect that says why not.
    #[test]
    fn damage_never_passes_in_silence(
        form in 0..4_usize,
        has_seams: bool,
        damage in prop::collection::vec((0..6_u8, 0..99_usize, 0..99_usize, -40..40_i32), 1..4),
    ) {
        let form = [SurfaceForm::Elementary, SurfaceForm::Swept, SurfaceForm::Spline, SurfaceForm::Offset][form];
        let pieces = profile(&[(0.0, 0.0, 0.0), (8.0, 1.0, 90.0), (10.0, 3.0, 0.0), (10.0, 6.0, 70.0), (0.0, 12.0, 0.0)]);
        let mut brep = Builder::new(form, has_seams).lathe(&pieces).brep;
        let (faces, edges) = (brep.faces.len(), brep.edges.len());
        for (kind, one, other, exponent) in damage {
            let amount = 3f64.powi(exponent * exponent.abs() / 8);
            let scaled = Similarity::new(DMat3::IDENTITY, amount, DVec3::ZERO);
            match kind {
                0 => brep.vertices[one % 5].x += amount,
                1 => brep.faces[one % faces].surface = brep.faces[other % faces].surface.clone(),
                2 => brep.edges[one % edges].curve = brep.edges[other % edges].curve.clone(),
                3 => brep.edges[one % edges].vertices[other % 2] = other % 5,
                4 => brep.faces[one % faces].bounds = brep.faces[other % faces].bounds.clone(),
                _ => brep.faces[one % faces].surface = brep.faces[one % faces].surface.as_ref().map(|it| Arc::new(it.replica(&scaled))),
            }
        }
        if let Ok((solid, defects)) = CurvedSolid::new(brep, &TOLERANCES, &Budget::new(50_000_000)) {
            prop_assert!(solid.is_measured() || !defects.is_empty());
        }
    }
}

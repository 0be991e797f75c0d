//! Faults in reading faceted solids.

use glam::DVec3;
use step_ats_entities::draft::Value;
use step_ats_entities::kinds::*;

use super::rewrite::members;
use super::{Model, SeededFault};

pub(super) const FAULTS: &[SeededFault] = &[
    SeededFault::new("ignores-voids", "voids were ignored", |model| {
        model.demote(BREP_WITH_VOIDS, FACETED_BREP)
    }),
    SeededFault::new(
        "first-void-only",
        "only the first void were read",
        |model| model.keep_first(BREP_WITH_VOIDS::VOIDS),
    ),
    SeededFault::new("ignores-inner-loops", "inner loops were ignored", |model| {
        model.keep_members(FACE::BOUNDS, |bound, _| bound.is(FACE_OUTER_BOUND));
    }),
    SeededFault::new(
        "first-inner-loop-only",
        "only one inner loop of a face were read",
        |model| {
            model.change(FACE::BOUNDS, |bounds| {
                Some(Value::List(bounds.as_list()?.get(..2)?.to_vec()))
            });
        },
    ),
    SeededFault::new(
        "first-bound-is-outer",
        "a face's first bound were its outer one",
        first_bound_is_outer,
    ),
    SeededFault::new(
        "assumes-convex",
        "every face were convex",
        drop_reflex_corners,
    ),
    SeededFault::new(
        "first-item-only",
        "only the first item of a representation were read",
        |model| {
            model.each(SHAPE_REPRESENTATION, |shape, _| {
                let items = members(shape, REPRESENTATION::ITEMS);
                shape.set(
                    REPRESENTATION::ITEMS,
                    Value::List(items.into_iter().take(1).collect()),
                );
            });
        },
    ),
    SeededFault::turning(
        "ignores-void-orientation",
        "voids were not turned inside out",
        |model| {
            model.demote(BREP_WITH_VOIDS, FACETED_BREP);
        },
    ),
    SeededFault::turning(
        "ignores-same-sense",
        "a face's same_sense were ignored",
        |model| {
            model.keep_members(CONNECTED_FACE_SET::CFS_FACES, |face, _| {
                face.get(FACE_SURFACE::SAME_SENSE) != Some(&false.into())
            });
        },
    ),
    SeededFault::turning(
        "ignores-bound-orientation",
        "a bound's orientation were ignored",
        |model| {
            model.keep_members(CONNECTED_FACE_SET::CFS_FACES, |face, model| {
                let bounds = members(face, FACE::BOUNDS);
                let outer = bounds
                    .iter()
                    .filter_map(|bound| model.0.follow(bound))
                    .find(|bound| bound.is(FACE_OUTER_BOUND));
                outer.and_then(|bound| bound.get(FACE_BOUND::ORIENTATION)) != Some(&false.into())
            });
        },
    ),
];

/// The true outer loop then lies outside the face, and is lost.
fn first_bound_is_outer(model: &mut Model) {
    model.each(FACE, |face, model| {
        let first = members(face, FACE::BOUNDS).into_iter().next();
        let first = first.and_then(|bound| model.0.follow(&bound).cloned());
        if let Some(mut bound) = first.filter(|bound| !bound.is(FACE_OUTER_BOUND)) {
            bound.set_kinds(&[FACE_OUTER_BOUND]);
            face.set(FACE::BOUNDS, Value::List(vec![model.add(bound)]));
        }
    });
}

fn drop_reflex_corners(model: &mut Model) {
    model.each(POLY_LOOP, |polygon, model| {
        let corners = members(polygon, POLY_LOOP::POLYGON);
        let place = |corner| {
            Some(DVec3::from_array(
                model.numbers(Some(corner))?.try_into().ok()?,
            ))
        };
        let Some(places) = corners.iter().map(place).collect::<Option<Vec<DVec3>>>() else {
            return;
        };
        let at = |index: usize| places[index % places.len()] - places[0];
        let normal: DVec3 = (0..places.len())
            .map(|index| at(index).cross(at(index + 1)))
            .sum();
        let is_convex = |index: &usize| {
            let (before, here, after) = (at(index + places.len() - 1), at(*index), at(index + 1));
            (here - before).cross(after - here).dot(normal) >= 0.0
        };
        let kept = (0..corners.len())
            .filter(is_convex)
            .map(|index| corners[index].clone());
        polygon.set(POLY_LOOP::POLYGON, Value::List(kept.collect()));
    });
}

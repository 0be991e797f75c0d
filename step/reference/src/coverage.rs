//! Says what a file holds, and what in it was not checked.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind, Model};

use crate::Holding;
use crate::findings::{Gap, with_article};
use crate::representation::items_of;

/// The top-level entities that have built-in rules, and their parts.
const CHECKED: [(Kind, u16); 6] = [
    (EDGE_BASED_WIREFRAME_SHAPE_REPRESENTATION, 501),
    (SHELL_BASED_WIREFRAME_SHAPE_REPRESENTATION, 502),
    (GEOMETRICALLY_BOUNDED_2D_WIREFRAME_REPRESENTATION, 503),
    (FACETED_BREP_SHAPE_REPRESENTATION, 512),
    (MECHANICAL_DESIGN_SHADED_PRESENTATION_AREA, 518),
    (MECHANICAL_DESIGN_SHADED_PRESENTATION_REPRESENTATION, 518),
];

/// Those of other parts that files often hold.
const UNCHECKED: [(Kind, u16); 7] = [
    (GEOMETRICALLY_BOUNDED_SURFACE_SHAPE_REPRESENTATION, 507),
    (MANIFOLD_SURFACE_SHAPE_REPRESENTATION, 509),
    (GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION, 510),
    (ADVANCED_BREP_SHAPE_REPRESENTATION, 514),
    (CSG_SHAPE_REPRESENTATION, 515),
    (MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_AREA, 517),
    (MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION, 517),
];

/// Each kind of representation in the file, by name.
pub(crate) fn holdings(model: &Model<'_>) -> Vec<Holding> {
    let mut by_form: BTreeMap<usize, (Entity<'_>, u64)> = BTreeMap::new();
    for representation in model.instances_of(REPRESENTATION) {
        by_form
            .entry(representation.form())
            .or_insert((representation, 0))
            .1 += 1;
    }
    let mut by_name: BTreeMap<String, Holding> = BTreeMap::new();
    for (sample, count) in by_form.into_values() {
        let part_in = |parts: &[(Kind, u16)]| Some(parts.iter().find(|(k, _)| sample.is(*k))?.1);
        let holding = by_name
            .entry(sample.type_name())
            .or_insert_with(|| Holding {
                entity: sample.type_name(),
                part: part_in(&CHECKED).or(part_in(&UNCHECKED)),
                count: 0,
                checked: part_in(&CHECKED).is_some(),
            });
        holding.count += count;
    }
    by_name.into_values().collect()
}

/// The solids and surface models that only shapes without built-in rules hold.
pub(crate) fn unchecked_bodies(model: &Model<'_>) -> Vec<Gap> {
    let has_rules = |shape: &Entity<'_>| CHECKED.iter().any(|&(kind, _)| shape.is(kind));
    let (checked, others): (Vec<_>, Vec<_>) = model
        .instances_of(SHAPE_REPRESENTATION)
        .partition(has_rules);
    let mut seen: FxHashSet<_> = checked.into_iter().flat_map(items_of).collect();
    let mut gaps = Vec::new();
    for shape in others {
        for body in items_of(shape).filter(|&item| seen.insert(item) && is_body(item)) {
            let (name, holder) = (body.type_name(), with_article(&shape.type_name()));
            gaps.push(Gap {
                reason: format!("{name} in {holder}"),
                instance: body.id(),
            });
        }
    }
    gaps
}

/// Whether an item is a solid or a model of surfaces. The "solids" of 2D CSG are only areas.
fn is_body(item: Entity<'_>) -> bool {
    const TESSELLATED: [&str; 3] = ["tessellated_solid", "tessellated_shell", "triangulated_"];
    if item.is(SOLID_MODEL) {
        return !item.type_name().ends_with("_2d");
    }
    item.is_any(&[SHELL_BASED_SURFACE_MODEL, FACE_BASED_SURFACE_MODEL])
        || item
            .entities(GEOMETRIC_SET::ELEMENTS)
            .any(|element| element.is(SURFACE))
        || (!item.is_described()
            && TESSELLATED
                .iter()
                .any(|name| item.type_name().contains(name)))
}

/// One phrase for each reason.
fn phrases(mut gaps: Vec<Gap>) -> Vec<String> {
    gaps.sort();
    gaps.dedup();
    let phrases = gaps.chunk_by(|a, b| a.reason == b.reason).map(|same| {
        let Gap { reason, instance } = &same[0];
        match same.len() - 1 {
            0 => format!("{reason} (#{instance})"),
            more => format!("{reason} (#{instance} and {more} more)"),
        }
    });
    phrases.collect()
}

/// A phrase for each thing that was not checked. Those that bear on the verdict come first.
pub(crate) fn not_checked(
    model: &Model<'_>,
    holds: &[Holding],
    gaps: Vec<Gap>,
    bodies: Vec<Gap>,
) -> Vec<String> {
    let has_solids = holds.iter().any(|held| held.part == Some(512));
    let faces = has_solids.then(|| model.instances_of(ADVANCED_FACE).count());
    let faces = faces.filter(|&count| count > 0).map(|count| {
        format!("advanced_face's own rules, which allow no poly_loop, were not applied ({count})")
    });
    let of_other_parts = holds
        .iter()
        .filter(|held| !held.checked && held.part.is_some());
    let of_other_parts = of_other_parts.map(|held| format!("{held}: no built-in rules"));
    let others = model.entities().filter(|entity| !entity.is_shape_data());
    let others = others
        .filter(|entity| !entity.instance().is_broken())
        .count();
    let others = (others > 0).then(|| {
        format!("instances of entities outside these parts, such as product data ({others})")
    });
    let not_followed = model.document().not_followed().iter().cloned();
    phrases(gaps)
        .into_iter()
        .chain(phrases(bodies))
        .chain(faces)
        .chain(of_other_parts)
        .chain(not_followed)
        .chain(others)
        .collect()
}

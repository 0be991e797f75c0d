//! Checks the shapes of one part, and measures them with their mapped items expanded.

mod graph;

use rayon::prelude::*;
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Model};
use step_ats_observation::Shape;

use crate::findings::Findings;
use crate::part::{Part, Placed};
use crate::placement;
use crate::representation::{Representation, mapped_by, name_of};
use crate::structure::rules::TOO_MANY_COPIES;
use crate::structure::{Contents, Soundness, check_length_unit};
use crate::units::Context;
use crate::{Options, limits};
use graph::Graph;
use step_ats_geometry::Similarity;

/// Each shape of the part, in the order of the file.
pub(crate) fn check<'m, P: Part>(
    model: &'m Model<'m>,
    soundness: &'m Soundness,
    options: &Options,
    findings: &mut Findings,
) -> Vec<Shape> {
    let graph = Graph::new(model.instances_of(P::REPRESENTATION), soundness, findings);
    let all: Vec<_> = graph.nodes.iter().map(|node| node.representation).collect();
    if !P::admits(&all, findings) {
        return Vec::new();
    }
    let mut contents = Contents::new(soundness);
    for node in &graph.nodes[..graph.roots] {
        contents.check(&node.representation, P::DIMENSION, findings);
        check_length_unit(node.representation.entity, findings);
    }
    let shapes = graph.nodes.par_iter().map(|node| &node.representation);
    let (geometry, found): (Vec<_>, Vec<_>) = shapes.map(check_one::<P>).unzip();
    found.into_iter().for_each(|found| findings.append(found));

    let sizes: Vec<u64> = geometry.iter().map(P::size).collect();
    if !is_within_limits(&graph, &sizes, findings) {
        return Vec::new();
    }
    let measure = |root| measure::<P>(&graph, root, &geometry, options);
    let (shapes, found): (Vec<_>, Vec<_>) = (0..graph.roots).into_par_iter().map(measure).unzip();
    found.into_iter().for_each(|found| findings.append(found));
    shapes
}

/// The motion of a mapped_item, from the space and unit of what it maps to those of its `user`.
///
/// Where there is none, and no structure error says why, that is noted as not checked.
pub(crate) fn motion_of(
    item: Entity<'_>,
    user: &Context,
    soundness: &Soundness,
    findings: &mut Findings,
) -> Option<Similarity> {
    let motion = compose(item, user);
    if motion.is_none() && soundness.is_intact(item, user.dimension) {
        let reason = "mapped items whose origin or target is no axis placement or operator";
        findings.unchecked(item, reason);
    }
    motion
}

fn compose(item: Entity<'_>, user: &Context) -> Option<Similarity> {
    let map = item.entity(MAPPED_ITEM::MAPPING_SOURCE)?;
    let origin = placement::transform(map.entity(REPRESENTATION_MAP::MAPPING_ORIGIN)?)?;
    let target = placement::transform(item.entity(MAPPED_ITEM::MAPPING_TARGET)?)?;
    let units = Context::of(mapped_by(item)?).millimetres / user.millimetres;
    Some(target * Similarity::scaling(units) * origin.inverse())
}

fn check_one<'m, P: Part>(shape: &Representation<'m>) -> (P::Geometry<'m>, Findings) {
    let (mut findings, mut broken_rules) = (Findings::default(), Findings::default());
    if !shape.entity.is(P::REPRESENTATION) {
        return (P::prepare(shape, &mut findings), Findings::default());
    }
    // The rules keep a second core busy through the steps of the geometry that one must do.
    let (geometry, ()) = rayon::join(
        || P::prepare(shape, &mut findings),
        || P::check_rules(shape, &mut broken_rules),
    );
    (geometry, findings.merged(broken_rules))
}

fn is_within_limits(graph: &Graph<'_>, sizes: &[u64], findings: &mut Findings) -> bool {
    let budgets = [
        (vec![1; sizes.len()], limits::MAPPED_COPIES, "copies"),
        (
            sizes.to_vec(),
            limits::COPIED_ELEMENTS,
            "elements to measure",
        ),
    ];
    for (weights, limit, what) in budgets {
        let copied = &graph.copied(&weights)[..graph.roots];
        let total = copied.iter().fold(0u64, |sum, n| sum.saturating_add(*n));
        let worst = (0..graph.roots).max_by_key(|&root| copied[root]);
        if let Some(worst) = worst.filter(|_| total > limit) {
            let message = format!(
                "the file's mapped items make {}{total} {what}, most of them in this shape; \
                 the limit is {limit}",
                if total == u64::MAX { "more than " } else { "" },
            );
            let shape = graph.nodes[worst].representation.entity;
            findings
                .error(TOO_MANY_COPIES, shape, message)
                .measured(total as f64);
            return false;
        }
    }
    true
}

fn measure<'m, P: Part>(
    graph: &Graph<'m>,
    root: usize,
    geometry: &[P::Geometry<'m>],
    options: &Options,
) -> (Shape, Findings) {
    let mut findings = Findings::default();
    let node = &graph.nodes[root];
    let mut copies = Vec::new();
    let millimetres = Similarity::scaling(node.representation.context.millimetres);
    let mut pending = vec![(root, millimetres)];
    let (mut is_whole, mut is_in_millimetres) = (true, true);
    while let Some((index, transform)) = pending.pop() {
        copies.push(Placed {
            geometry: &geometry[index],
            transform,
        });
        is_whole &= graph.nodes[index].is_whole;
        is_in_millimetres &= !graph.nodes[index].has_unusable_length;
        for map in graph.nodes[index].maps.iter().rev() {
            pending.push((map.node, transform * map.motion));
        }
    }
    // A total that lacks a copy would be wrong, not partial.
    let mut shape = match is_whole {
        true => P::measure(&copies, options.detail, &mut findings),
        false => Shape::default(),
    };
    let entity = node.representation.entity;
    if !is_finite(&shape) {
        findings.unchecked(entity, "measures too large for a 64-bit real");
        keep_only_counts(&mut shape);
    } else if !is_in_millimetres {
        keep_only_counts(&mut shape);
    }
    shape.name = name_of(entity);
    shape.part = Some(P::NUMBER);
    shape.instance = Some(entity.id());
    shape.nested = node.is_mapped;
    (shape, findings)
}

fn keep_only_counts(shape: &mut Shape) {
    (shape.volume, shape.area, shape.length) = (None, None, None);
    (shape.centroid, shape.bounds, shape.mesh) = (None, None, None);
    (shape.each_solid, shape.each_face) = (None, None);
}

fn is_finite(shape: &Shape) -> bool {
    let sizes = [shape.volume, shape.area, shape.length]
        .into_iter()
        .flatten();
    let places = shape.bounds.into_iter().flatten().chain(shape.centroid);
    sizes.chain(places.flatten()).all(f64::is_finite)
}

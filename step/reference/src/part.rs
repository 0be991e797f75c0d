//! Applies the rules of each part of ISO 10303 to its top-level representations.

use glam::DVec3;
use rayon::prelude::*;
use step_ats_entities::kinds::*;
use step_ats_entities::parts::Part;
use step_ats_entities::{Entity, Model};
use step_ats_observation::Shape;

use crate::findings::{Cause, Findings};
use crate::occurrences::{Graph, is_shape, motion_of};
use crate::representation::Representation;
use crate::structure::{ContentCheck, Soundness, check_length_unit};
use crate::wireframe::{bounded_2d, edge_based, shell_based};
use crate::{advanced, faceted};

/// What a part asks of its kind of shape representation.
pub(crate) struct ShapeRules {
    /// The dimension that one of its rules asks of the context.
    pub dimension: Option<i64>,
    /// Checks the rules of the top-level entity.
    pub check: fn(&Representation<'_>, &mut Findings),
    /// Clears the counts and measures of what the part does not have.
    pub keep_own_measures: fn(&mut Shape),
}

fn shape_rules(part: Part) -> Option<ShapeRules> {
    match part {
        Part::EdgeBasedWireframe => Some(edge_based::SHAPE_RULES),
        Part::ShellBasedWireframe => Some(shell_based::SHAPE_RULES),
        Part::Wireframe2d => Some(bounded_2d::SHAPE_RULES),
        Part::FacetedBrep => Some(faceted::SHAPE_RULES),
        Part::ElementaryBrep => Some(advanced::ELEMENTARY_SHAPE_RULES),
        Part::AdvancedBrep => Some(advanced::ADVANCED_SHAPE_RULES),
        // These define no shape. The reader, `occurrences` and `presentation` have their rules.
        Part::ExchangeStructure | Part::ProductStructure | Part::ShadedPresentation => None,
        // These have no built-in rules.
        Part::BoundedSurface
        | Part::ManifoldSurface
        | Part::CurveSet
        | Part::Csg
        | Part::GeometricPresentation => None,
    }
}

/// The parts that have rules for a shape. A complex instance may be of several.
pub(crate) fn of_shape(shape: Entity<'_>) -> impl Iterator<Item = Part> {
    Part::tested()
        .filter(move |&part| shape.is_any(part.facts().roots) && shape_rules(part).is_some())
}

pub(crate) fn keep_own_measures(part: Part, shape: &mut Shape) {
    if let Some(rules) = shape_rules(part) {
        (rules.keep_own_measures)(shape);
    }
}

/// Checks each shape against its context and against the rules of its part.
pub(crate) fn check<'m>(
    model: &'m Model<'m>,
    graph: &Graph<'m>,
    soundness: &'m Soundness,
) -> Findings {
    let shapes = graph.representations().flat_map(|(_, shape)| {
        of_shape(shape.entity).filter_map(move |part| Some((shape, shape_rules(part)?)))
    });
    let shapes: Vec<_> = shapes.collect();
    let (mut findings, mut contents) = (Findings::default(), ContentCheck::new(soundness));
    for (shape, rules) in &shapes {
        contents.check(shape, rules.dimension, &mut findings);
        check_length_unit(shape.entity, &mut findings);
        for item in shape.items_of_kind(MAPPED_ITEM) {
            motion_of(item, shape, &mut findings);
        }
    }
    note_shapes_without_rules(graph, &mut findings);
    advanced::check(model, graph, &mut findings);
    let check = |(shape, rules): &(&Representation<'m>, ShapeRules)| {
        let mut findings = Findings::default();
        (rules.check)(shape, &mut findings);
        findings
    };
    let broken = shapes.par_iter().map(check);
    findings.merged(broken.reduce(Findings::default, Findings::merged))
}

/// Sound geometry may still be in a kind of shape that does not allow it. Where the geometry itself
/// is not checked, a note says so already.
fn note_shapes_without_rules(graph: &Graph<'_>, findings: &mut Findings) {
    for (node, &Representation { entity, .. }) in graph.representations() {
        let below = graph.nodes[node].below;
        if is_shape(entity)
            && (below.has_bodies && !below.has_unchecked_bodies)
            && (of_shape(entity).next().is_none() && !is_plain_shape(entity))
        {
            let reason = format!("the rules of {}", entity.type_name());
            findings.omit(Cause::ShapeRules, entity, reason);
        }
    }
}

/// Whether a representation is of no subtype that has rules.
pub(crate) fn is_plain_shape(shape: Entity<'_>) -> bool {
    (shape.records()).all(|(kind, _)| matches!(kind, Some(REPRESENTATION | SHAPE_REPRESENTATION)))
}

/// Where a solid, face, curve or point is, in its context's unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Location {
    /// The centroid of its volume, area or length, or the point itself.
    pub centroid: DVec3,
    /// A face's unit normal.
    pub normal: Option<DVec3>,
}

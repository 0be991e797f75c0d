//! Chooses the bodies of a file that need a check, and prepares each of them once.

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use step_ats_entities::kinds::*;
use step_ats_entities::parts::Part;
use step_ats_entities::{Entity, Kind, Model};

use super::left_out::{note_auxiliary, note_loose_models};
use super::{Body, BodyKind, Source, Unmeasured, read};
use crate::curved::Allowance;
use crate::faceted;
use crate::findings::Findings;
use crate::occurrences::Graph;
use crate::structure::{ContentCheck, Soundness, check_length_unit};

/// Each of the graph's sources that needs a check. One that is `None` is only a piece of another,
/// or the same items in a context that shows nothing.
///
/// Gives `None` if the file is past a limit, which is then reported.
pub(crate) fn choose<'a, 'm>(
    model: &'m Model<'m>,
    graph: &'a Graph<'m>,
    findings: &mut Findings,
) -> Option<Vec<Option<&'a Source<'m>>>> {
    let (chosen, covered) = of_graph(graph);
    note_loose_models(model, &covered, findings);
    note_auxiliary(model, findings);
    let solids = chosen.iter().flatten().copied();
    let solids: Vec<_> = solids
        .filter(|it| it.kind == BodyKind::FacetedSolid)
        .collect();
    faceted::can_check(&solids, findings).then_some(chosen)
}

/// The body for each source that was chosen.
pub(crate) fn prepare<'m>(
    chosen: &[Option<&Source<'m>>],
    soundness: &'m Soundness,
    allowance: &Allowance,
    findings: &mut Findings,
) -> Vec<Option<Box<dyn Body + 'm>>> {
    let sources = || chosen.iter().flatten();
    // The rules of a part cover all that its representations hold.
    let mut contents = ContentCheck::new(soundness);
    for Source { items, holder, .. } in sources().filter(|source| source.kind.is_checked()) {
        if !Part::of(holder.entity).is_some_and(Part::is_tested) {
            contents.check_items(holder, items, findings);
            check_length_unit(holder.entity, findings);
        }
    }
    let prepare = |source: &Option<&Source<'m>>| {
        let mut findings = Findings::default();
        (
            source.map(|source| read(source, allowance, &mut findings)),
            findings,
        )
    };
    let (mut bodies, mut found): (Vec<_>, Vec<_>) = chosen.par_iter().map(prepare).unzip();
    // Which solid meets the end of the budget depends on the threads, so all are dropped.
    for (index, source) in chosen
        .iter()
        .enumerate()
        .filter(|_| allowance.budget.is_exceeded())
    {
        if let Some(source) = source.filter(|source| source.kind == BodyKind::CurvedSolid) {
            found[index] = Findings::default();
            found[index].unchecked(
                source.items[0],
                "curved solids that are past the limit on work",
            );
            bodies[index] = Some(Box::new(Unmeasured::counted(source)));
        }
    }
    found.into_iter().for_each(|found| findings.append(found));
    bodies
}

/// All the bodies of products, of strays and of the shapes of a part; then each model that only
/// other shapes hold. It also gives the items of them all.
fn of_graph<'a, 'm>(graph: &'a Graph<'m>) -> (Vec<Option<&'a Source<'m>>>, FxHashSet<Entity<'m>>) {
    let principal = (0..graph.nodes.len()).filter(|&index| {
        let node = &graph.nodes[index];
        node.is_product()
            || (node.entity.is(SHAPE_REPRESENTATION) && Part::of(node.entity).is_some())
    });
    let tops = graph.roots.iter().chain(&graph.strays).copied();
    let reached = graph.reached_from(principal.chain(tops));
    let mut chosen = vec![None; graph.sources.len()];
    let mut covered = FxHashSet::default();
    for (node, _) in graph.nodes.iter().zip(reached).filter(|(_, is)| *is) {
        for held in &node.bodies {
            let source = &graph.sources[held.source];
            if chosen[held.source].replace(source).is_none() {
                covered.extend(source.items.iter().copied());
            }
        }
    }
    for (chosen, source) in chosen.iter_mut().zip(&graph.sources) {
        let is_new =
            |&item: &Entity<'m>| stands_alone(item, source.kind) && !covered.contains(&item);
        if source.items.iter().any(is_new) {
            covered.extend(source.items.iter().copied());
            *chosen = Some(source);
        }
    }
    (chosen, covered)
}

/// The exact models that are a body wherever they are.
pub(super) const MODELS: [Kind; 5] = [
    SOLID_MODEL,
    SHELL_BASED_SURFACE_MODEL,
    FACE_BASED_SURFACE_MODEL,
    EDGE_BASED_WIREFRAME_MODEL,
    SHELL_BASED_WIREFRAME_MODEL,
];

/// Whether an item is a body even in a shape that only picks out a piece of a part, or annotates it.
fn stands_alone(item: Entity<'_>, kind: BodyKind) -> bool {
    item.is_any(&MODELS) || kind.is_tessellated() || kind == BodyKind::SurfaceSet
}

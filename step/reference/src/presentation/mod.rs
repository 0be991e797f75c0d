//! Part 518: checks shaded presentations, and works out what they show.

mod appearance;
mod budget;
mod camera;
mod checks;
mod conflict;
pub(crate) mod rules;
mod scene;
mod tree;
mod window;

use rustc_hash::FxHashSet;
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind, Model};
use step_ats_observation::{Style, Window};

use crate::findings::Findings;
use crate::occurrences::Graph;
use crate::structure::Soundness;
use budget::{Budget, Exhausted};
use scene::Scenes;
use tree::Tree;

const AREA: Kind = MECHANICAL_DESIGN_SHADED_PRESENTATION_AREA;
const PRESENTATION: Kind = MECHANICAL_DESIGN_SHADED_PRESENTATION_REPRESENTATION;

/// What the presentations of a file show.
#[derive(Default)]
pub(crate) struct Shown {
    pub styles: Vec<Style>,
    pub windows: Vec<Window>,
}

pub(crate) fn check<'m>(
    model: &'m Model<'m>,
    graph: &Graph<'m>,
    soundness: &'m Soundness,
    findings: &mut Findings,
) -> Shown {
    let areas: Vec<_> = model.instances_of(AREA).collect();
    let presentations: Vec<_> = model.instances_of(PRESENTATION).collect();
    let Some(&first) = areas.first().or(presentations.first()) else {
        return Shown::default();
    };
    if !crate::faceted::can_locate(first, findings) {
        return Shown::default();
    }
    let (of_rules, shown) = rayon::join(
        || checks::all(model, soundness, &areas, &presentations),
        || resolve(model, graph, soundness, &areas, &presentations, findings),
    );
    findings.append(of_rules);
    shown.unwrap_or_else(|exhausted| {
        exhausted.report(first, findings);
        Shown::default()
    })
}

fn resolve<'m>(
    model: &'m Model<'m>,
    graph: &Graph<'m>,
    soundness: &'m Soundness,
    areas: &[Entity<'m>],
    presentations: &[Entity<'m>],
    findings: &mut Findings,
) -> Result<Shown, Exhausted> {
    let budget = Budget::default();
    let tree = Tree::new(model, &budget);
    let styled = model
        .instances_of(SHAPE_REPRESENTATION)
        .filter(|&shape| tree.leads_to_style(shape));
    budget::count_copies(
        graph,
        areas.iter().chain(presentations).copied().chain(styled),
    )?;
    let mut scenes = Scenes::new(model, soundness, &tree, &budget);
    let mut windows = Vec::new();
    let mut groups = Vec::new();
    for &area in areas {
        windows.push(window::resolve(
            area,
            soundness,
            &budget,
            findings,
            |path, images| {
                let shown = images.iter().map(|image| image.shows);
                groups.push(shown.collect::<Vec<_>>());
                images
                    .iter()
                    .try_for_each(|image| scenes.show_in(path, image))
            },
        )?);
    }
    for presentation in without_view(presentations, &groups) {
        groups.push(vec![presentation]);
        scenes.show_alone(presentation)?;
    }
    checks::styled_items_are_shown(model, &tree, groups, findings)?;
    let styles = scenes.finish(findings);
    Ok(Shown { styles, windows })
}

/// The presentations that no view shows and no other presentation maps.
fn without_view<'m>(all: &[Entity<'m>], in_views: &[Vec<Entity<'m>>]) -> Vec<Entity<'m>> {
    let mapped = all.iter().flat_map(|&one| tree::maps_in(one));
    let mapped = mapped.filter_map(crate::representation::mapped_by);
    let shown: FxHashSet<_> = mapped.chain(in_views.iter().flatten().copied()).collect();
    all.iter()
        .copied()
        .filter(|one| !shown.contains(one))
        .collect()
}

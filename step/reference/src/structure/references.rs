//! Follows all references once: finds cycles and overlong chains, and passes traits upwards.

use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Model};

use super::BATCH;
use super::rules::*;
use super::soundness::Traits;
use crate::findings::Findings;
use crate::limits;

/// What each instance of one batch is defined through.
#[derive(Default)]
pub(super) struct Links {
    ends: Vec<u32>,
    targets: Vec<u32>,
}

impl Links {
    pub fn add(&mut self, entity: Entity<'_>) {
        for_each_part(entity, |part| self.targets.push(part.index() as u32));
        self.ends.push(self.targets.len() as u32);
    }

    fn of(batches: &[Links], index: usize) -> &[u32] {
        let (links, position) = (&batches[index / BATCH], index % BATCH);
        let start = position
            .checked_sub(1)
            .map_or(0, |before| links.ends[before]);
        &links.targets[start as usize..links.ends[position] as usize]
    }
}

/// Visits what an instance refers to, but for a style's context, which may well hold the style.
pub(super) fn for_each_part<'m>(entity: Entity<'m>, mut visit: impl FnMut(Entity<'m>)) {
    if entity.is(PRESENTATION_STYLE_BY_CONTEXT) {
        (entity.entities(PRESENTATION_STYLE_ASSIGNMENT::STYLES)).for_each(visit);
    } else if entity.is(CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM) {
        entity.entities(STYLED_ITEM::STYLES).for_each(&mut visit);
        let single = [
            STYLED_ITEM::ITEM,
            OVER_RIDING_STYLED_ITEM::OVER_RIDDEN_STYLE,
        ];
        single
            .iter()
            .filter_map(|&one| entity.entity(one))
            .for_each(visit);
    } else {
        entity.for_each_reference(visit);
    }
}

#[derive(Clone, Copy)]
enum State {
    New,
    /// On the path, at this position.
    Open(u16),
    /// The longest chain from it has this many references.
    Done(u16),
}

/// An instance on the path of the search.
struct Step<'a, 'm> {
    entity: Entity<'m>,
    parts: &'a [u32],
    depth: u16,
    /// The last positions on the path so far of a mapped item, and of an entity outside the table.
    last_map: Option<u16>,
    last_opaque: Option<u16>,
}

/// Gives `None` if a chain is too long.
pub(super) fn follow<'m>(
    model: &'m Model<'m>,
    links: &[Links],
    traits: &mut [Traits],
    findings: &mut Findings,
) -> Option<()> {
    let mut search = Search {
        model,
        links,
        states: vec![State::New; traits.len()],
        path: Vec::new(),
        traits,
        findings,
    };
    for index in 0..search.states.len() {
        if matches!(search.states[index], State::New) && search.settle(index).is_none() {
            search.open(index);
            search.run()?;
        }
    }
    Some(())
}

struct Search<'a, 'm> {
    model: &'m Model<'m>,
    links: &'a [Links],
    states: Vec<State>,
    path: Vec<Step<'a, 'm>>,
    traits: &'a mut [Traits],
    findings: &'a mut Findings,
}

impl Search<'_, '_> {
    fn run(&mut self) -> Option<()> {
        while let Some(position) = self.path.len().checked_sub(1) {
            let step = &mut self.path[position];
            if position + usize::from(step.depth) > limits::REFERENCE_DEPTH {
                let limit = limits::REFERENCE_DEPTH;
                let message = format!("a chain of more than {limit} references starts here");
                self.findings
                    .error(REFERENCE_DEPTH, self.path[0].entity, message);
                return None;
            }
            let Some(part) = step.parts.first().map(|&part| part as usize) else {
                self.states[step.entity.index()] = State::Done(step.depth);
                self.path.pop();
                continue;
            };
            match self.states[part] {
                State::New => self.open(part),
                State::Open(start) => {
                    step.parts = &step.parts[1..];
                    self.report_cycle(position, start);
                }
                State::Done(depth) => {
                    step.parts = &step.parts[1..];
                    step.depth = step.depth.max(depth + 1);
                    let passed = self.traits[part].passed_on_by(self.model.entity(part));
                    self.traits[step.entity.index()] |= passed;
                }
            }
        }
        Some(())
    }

    /// Finishes an instance at once if all its parts are finished, as they are in most files.
    fn settle(&mut self, index: usize) -> Option<()> {
        let (mut depth, mut traits) = (0, self.traits[index]);
        for part in Links::of(self.links, index)
            .iter()
            .map(|&part| part as usize)
        {
            let State::Done(below) = self.states[part] else {
                return None;
            };
            depth = depth.max(below + 1);
            traits |= self.traits[part].passed_on_by(self.model.entity(part));
        }
        (usize::from(depth) <= limits::REFERENCE_DEPTH).then(|| {
            (self.states[index], self.traits[index]) = (State::Done(depth), traits);
        })
    }

    fn open(&mut self, index: usize) {
        let (entity, position) = (self.model.entity(index), self.path.len() as u16);
        let before = self.path.last();
        self.states[index] = State::Open(position);
        self.path.push(Step {
            entity,
            parts: Links::of(self.links, index),
            depth: 0,
            last_map: (entity.is(MAPPED_ITEM).then_some(position)).or_else(|| before?.last_map),
            last_opaque: ((!entity.is_shape_data()).then_some(position))
                .or_else(|| before?.last_opaque),
        });
    }

    /// The instance at `end` refers back to the one at `start`.
    fn report_cycle(&mut self, end: usize, start: u16) {
        let last = &self.path[end];
        if last.last_opaque >= Some(start) {
            // An entity outside the table may allow it.
            self.traits[last.entity.index()] |= Traits::OPAQUE;
            return;
        }
        self.traits[last.entity.index()] |= Traits::BROKEN;
        if let Some(position) = last.last_map.filter(|&position| position >= start) {
            let item = self.path[usize::from(position)].entity;
            self.traits[item.index()] |= Traits::BROKEN;
            let message = "this item maps a representation that holds the item itself";
            self.findings.error(CYCLIC_MAP, item, message);
        } else {
            let first = self.path[usize::from(start)].entity;
            let message = format!(
                "{first} is defined through itself: {} refers to it",
                last.entity
            );
            self.findings.error(CYCLIC_REFERENCE, first, message);
        }
    }
}

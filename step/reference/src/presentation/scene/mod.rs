//! Lists what each presentation shows.

mod cascade;
mod elements;
mod roots;
mod walk;

use std::rc::Rc;

use rustc_hash::FxHashMap;
use step_ats_entities::{Entity, Model};
use step_ats_observation::Style;

use super::budget::{Budget, Exhausted};
use super::camera::{Image, camera_of};
use super::tree::Tree;
use crate::findings::Findings;
use crate::representation::name_of;
use crate::structure::{ContentCheck, Soundness};
use cascade::{Cascade, EffectiveStyle};
use elements::Describer;

pub(super) struct Scenes<'a, 'm> {
    soundness: &'m Soundness,
    tree: &'a Tree<'a>,
    budget: &'a Budget,
    cascade: Cascade<'a, 'm>,
    roots: FxHashMap<Entity<'m>, Rc<[Entity<'m>]>>,
    describer: Describer<'m>,
    contents: ContentCheck<'m>,
    findings: Findings,
}

impl<'a, 'm> Scenes<'a, 'm> {
    pub fn new(
        model: &'m Model<'m>,
        soundness: &'m Soundness,
        tree: &'a Tree<'a>,
        budget: &'a Budget,
    ) -> Self {
        Self {
            soundness,
            tree,
            budget,
            cascade: Cascade::new(model, budget),
            roots: FxHashMap::default(),
            describer: Describer::new(),
            contents: ContentCheck::new(soundness),
            findings: Findings::default(),
        }
    }

    /// Shows an image's presentation. `path` ends with the image's view.
    pub fn show_in(&mut self, path: &[Entity<'m>], image: &Image<'m>) -> Result<(), Exhausted> {
        let mut effective = EffectiveStyle::default();
        for entity in path
            .iter()
            .copied()
            .chain([image.item])
            .chain(camera_of(image.item))
        {
            self.cascade.enter(entity, &mut effective)?;
        }
        self.show(
            image.shows,
            effective,
            path.last().map(|&view| name_of(view)),
        )
    }

    /// Shows a presentation that is in no view.
    pub fn show_alone(&mut self, presentation: Entity<'m>) -> Result<(), Exhausted> {
        self.show(presentation, EffectiveStyle::default(), None)
    }

    pub fn finish(self, findings: &mut Findings) -> Vec<Style> {
        for element in self
            .describer
            .unplaced()
            .filter(|&one| self.soundness.is_intact(one, None))
        {
            findings.unchecked(
                element,
                format!("the place of a shown {}", element.type_name()),
            );
        }
        findings.append(self.findings);
        self.describer.styles
    }
}

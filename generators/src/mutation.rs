//! One targeted edit that makes a valid model break one rule.

use glam::DVec3;
use serde_json::{Value, json};

use crate::assembly::{Assembly, Piece, context_name, shape_name};
use crate::case_builder::CaseBuilder;
use crate::choices::Choices;
use crate::family::Recipe;
use crate::frame::{Frame, Space};

/// The rule that must be reported, and those that cannot be kept apart from it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Breach {
    pub rule: &'static str,
    may: &'static [&'static str],
    is_warning: bool,
}

impl Breach {
    pub(crate) const fn of(rule: &'static str, may: &'static [&'static str]) -> Self {
        Self {
            rule,
            may,
            is_warning: false,
        }
    }

    pub(crate) const fn warning(rule: &'static str) -> Self {
        Self {
            is_warning: true,
            ..Self::of(rule, &[])
        }
    }

    pub(crate) fn state(&self, keys: &mut Value) {
        match self.may {
            _ if self.is_warning => keys["warns"] = json!(self.rule),
            [] => keys["violates"] = json!(self.rule),
            may => keys["violates"] = json!({"rule": self.rule, "may": may}),
        }
    }
}

/// A change to a piece before it is written, an edit of what was written, or both.
pub(crate) struct Mutation<P> {
    pub breach: Breach,
    damage: fn(&mut P, Choices),
    edit: fn(&mut MutationTarget<P>),
}

/// The piece that is edited, and the case that it is written in.
pub(crate) struct MutationTarget<'a, P> {
    pub piece: &'a P,
    pub name: &'a str,
    pub place: Frame,
    /// The name of its representation.
    pub shape: String,
    pub builder: &'a mut CaseBuilder,
    pub choices: Choices<'a>,
    is_mapped: bool,
}

impl<P: Piece> Mutation<P> {
    pub(crate) const fn new(rule: &'static str) -> Self {
        Self {
            breach: Breach::of(rule, &[]),
            damage: |_, _| {},
            edit: |_| {},
        }
    }

    pub(crate) const fn warning(rule: &'static str) -> Self {
        Self {
            breach: Breach::warning(rule),
            ..Self::new(rule)
        }
    }

    pub(crate) const fn may(mut self, rules: &'static [&'static str]) -> Self {
        self.breach.may = rules;
        self
    }

    pub(crate) const fn damage(self, damage: fn(&mut P, Choices)) -> Self {
        Self { damage, ..self }
    }

    pub(crate) const fn edit(self, edit: fn(&mut MutationTarget<P>)) -> Self {
        Self { edit, ..self }
    }
}

impl<P: Piece> Recipe for Mutation<P> {
    fn keys(&self, choices: Choices) -> Value {
        let mut assembly = Assembly::<P>::generate(choices);
        // The name of a place is part of its key: another name gives other models for each seed.
        let index = choices.at("victim").index(assembly.members.len());
        (self.damage)(&mut assembly.members[index].piece, choices.at("damage"));
        let (member, mut builder) = (&assembly.members[index], assembly.write(choices));
        (self.edit)(&mut MutationTarget {
            piece: &member.piece,
            name: &member.name,
            place: member.place,
            shape: shape_name(member.level),
            builder: &mut builder,
            choices: choices.at("edit"),
            is_mapped: member.level < assembly.root_level(),
        });
        let mut keys = builder.into_keys(&shape_name(assembly.root_level()));
        self.breach.state(&mut keys);
        keys
    }
}

/// The edits that every part with a shape has a rule against.
impl<P: Piece> MutationTarget<'_, P> {
    /// A point in the piece's own coordinates.
    pub(crate) fn point(&self, own: DVec3) -> Value {
        self.builder.point(self.place.point(own))
    }

    pub(crate) fn placement(&self) -> Value {
        self.builder.placement(&self.place, self.choices)
    }

    pub(crate) fn add_item(&mut self, item: Value) {
        self.builder
            .edit(&self.shape, json!({"add": {"items": [item]}}));
    }

    pub(crate) fn add_foreign_item(&mut self) {
        let items = [
            self.point(DVec3::ZERO),
            json!({"geometric_set": {"elements": [self.point(DVec3::X)]}}),
        ];
        self.add_item(self.choices.one_of(&items));
    }

    pub(crate) fn leave_only_a_placement(&mut self) {
        let placement = if self.is_mapped {
            json!(format!("{}.origin", self.shape))
        } else {
            self.placement()
        };
        self.builder
            .edit(&self.shape, json!({"items": [placement]}));
    }

    pub(crate) fn map_a_plain_shape(&mut self) {
        let origin = self.builder.add("plain.origin", self.placement());
        let shape = json!({"shape_representation": {"items": [origin], "context_of_items": context_name(P::SPACE)}});
        let map = json!({"representation_map": {"mapping_origin": origin, "mapped_representation": shape}});
        self.add_item(
            json!({"mapped_item": {"mapping_source": map, "mapping_target": self.placement()}}),
        );
    }

    pub(crate) fn change_dimension(&mut self) {
        let other = if P::SPACE == Space::Flat {
            Space::Full
        } else {
            Space::Flat
        };
        self.builder.edit(
            &self.shape,
            json!({"context_of_items": self.builder.context(other)}),
        );
    }
}

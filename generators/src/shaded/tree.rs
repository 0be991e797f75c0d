//! Styled items on pieces, their parts and their mapped copies, and which of them each part shows.

use serde_json::{Value, json};

use super::ORIGIN;
use super::elements::{Element, Role, Shown};
use crate::assembly::{Assembly, Occurrence};
use crate::case_builder::CaseBuilder;
use crate::choices::Choices;

/// How many occurrences of pieces have their styles listed.
const MOST_LISTED: usize = 4;

struct Styled {
    name: String,
    target: String,
    /// What it shows, for each context or else for any.
    appearances: Vec<(Option<String>, Value)>,
    /// The position of the styled item that it replaces.
    overrides: Option<usize>,
    is_invisible: bool,
}

/// No two styles of a tree conflict.
#[derive(Default)]
pub(super) struct Tree {
    styled: Vec<Styled>,
    /// The views that some style is for.
    views: Vec<String>,
}

impl Tree {
    /// Writes the styled items. `views` are those that no other view holds.
    pub(super) fn generate<P: Shown>(
        assembly: &Assembly<P>,
        views: &[String],
        builder: &mut CaseBuilder,
        choices: Choices,
    ) -> Self {
        let mut tree = Self::default();
        let mut first = None;
        for (index, member) in assembly.members.iter().enumerate() {
            let choices = member.choices.at("style");
            let own = (index == 0 || !choices.chance("unstyled-item", 0.4)).then(|| {
                let contexts =
                    tree.contexts(assembly.copies(assembly.root_level()), views, choices);
                tree.add_chain::<P>(&member.name, &contexts, None, builder, choices)
            });
            first = first.or(own);
            let mut elements = member.piece.elements(&member.name, &member.place);
            for choices in choices
                .some(["styled-part", "styled-part"], 3)
                .into_iter()
                .take(elements.len() - 1)
            {
                let element = elements.remove(choices.index(elements.len()));
                let overridden = own.filter(|_| choices.flag("override"));
                tree.add_chain::<P>(&element.name, &[], overridden, builder, choices);
            }
        }
        for (index, copy) in (1..=assembly.root_level())
            .rev()
            .flat_map(|level| assembly.copies(level))
            .enumerate()
        {
            let choices = choices.at("copy").nth(index);
            if choices.chance("styled-copy", 0.5) {
                // Every copy holds the first piece.
                tree.add::<P>(
                    &copy,
                    &[],
                    first.filter(|_| choices.flag("override")),
                    builder,
                    choices,
                );
            }
        }
        tree
    }

    /// Contexts of which no two are ever on one way down: none, the root's copies, or the views.
    fn contexts(&mut self, copies: Vec<String>, views: &[String], choices: Choices) -> Vec<String> {
        if !views.is_empty() && choices.chance("style-by-view", 0.4) {
            self.views = views.to_vec();
            return views.to_vec();
        }
        if !copies.is_empty() && choices.chance("style-by-copy", 0.4) {
            copies
        } else {
            Vec::new()
        }
    }

    /// A styled item, perhaps overridden on the same target. Returns the position of the last.
    fn add_chain<P: Shown>(
        &mut self,
        target: &str,
        contexts: &[String],
        overrides: Option<usize>,
        builder: &mut CaseBuilder,
        choices: Choices,
    ) -> usize {
        let own = self.add::<P>(target, contexts, overrides, builder, choices);
        match choices.chance("override-in-place", 0.3) {
            true => self.add::<P>(target, &[], Some(own), builder, choices.at("again")),
            false => own,
        }
    }

    fn add<P: Shown>(
        &mut self,
        target: &str,
        contexts: &[String],
        overrides: Option<usize>,
        builder: &mut CaseBuilder,
        choices: Choices,
    ) -> usize {
        let contexts = match contexts {
            [] => vec![None],
            // A context that is never shown. ISO's formal rule also rejects one assignment by context alone.
            [only] => {
                let elsewhere =
                    builder.add("elsewhere", json!({"representation": {"items": [ORIGIN]}}));
                vec![Some(elsewhere), Some(only.clone())]
            }
            several => several.iter().cloned().map(Some).collect(),
        };
        let (mut assignments, mut appearances) = (Vec::new(), Vec::new());
        for (index, context) in contexts.into_iter().enumerate() {
            let appearance = P::appearance(builder, choices.nth(index));
            assignments.push(match &context {
                Some(context) => json!({"presentation_style_by_context": {"styles": appearance.written, "style_context": context}}),
                None => json!({"presentation_style_assignment": {"styles": appearance.written}}),
            });
            appearances.push((context, appearance.shown));
        }
        let instance = match overrides.map(|older| &self.styled[older].name) {
            Some(older) => {
                json!({"over_riding_styled_item": {"styles": assignments, "item": target, "over_ridden_style": older}})
            }
            None => json!({"styled_item": {"styles": assignments, "item": target}}),
        };
        let name = builder.add(format!("styled{}", self.styled.len()), instance);
        let is_invisible = choices.chance("invisibility", 0.25);
        if is_invisible {
            builder.keep(
                format!("{name}.hidden"),
                json!({"invisibility": {"invisible_items": [name]}}),
            );
        }
        self.styled.push(Styled {
            name,
            target: target.to_owned(),
            appearances,
            overrides,
            is_invisible,
        });
        self.styled.len() - 1
    }

    pub(super) fn names(&self) -> impl Iterator<Item = String> {
        self.styled.iter().map(|styled| styled.name.clone())
    }

    /// For a few occurrences: each part that has a style of its own, and the ends of the rest.
    pub(super) fn expect<P: Shown>(&self, assembly: &Assembly<P>) -> Vec<Value> {
        let views: Vec<Option<&String>> = if self.views.is_empty() {
            vec![None]
        } else {
            self.views.iter().map(Some).collect()
        };
        let mut expected = Vec::new();
        for occurrence in assembly.occurrences().iter().rev().take(MOST_LISTED) {
            let elements = occurrence
                .member
                .piece
                .elements(&occurrence.member.name, &occurrence.frame);
            let (mut own, mut rest): (Vec<&Element>, Vec<&Element>) = elements
                .iter()
                .partition(|element| self.is_styled(&element.name));
            if rest.len() > 2 {
                rest.drain(1..rest.len() - 1);
            }
            // A vertex may take a style, or its invisibility, from any edge that it ends.
            let is_vertex = |element: &Element| element.role == Role::Vertex;
            let hides_an_edge = own
                .iter()
                .any(|element| !is_vertex(element) && self.is_hidden(&element.name));
            rest.retain(|element| !is_vertex(element) || own.is_empty());
            own.retain(|element| !is_vertex(element) || !hides_an_edge);
            for (element, view) in own
                .iter()
                .chain(&rest)
                .flat_map(|element| views.iter().map(move |view| (element, view)))
            {
                expected.extend(self.shown(element, occurrence, *view));
            }
        }
        expected
    }

    fn is_styled(&self, target: &str) -> bool {
        self.styled.iter().any(|styled| styled.target == target)
    }

    fn is_hidden(&self, target: &str) -> bool {
        self.styled
            .iter()
            .any(|styled| styled.target == target && styled.is_invisible)
    }

    /// The nearest style on the way down that is not overridden. `None` where the standard leaves
    /// room for doubt: under an invisible style that does not win, or with no style of its kind.
    fn shown<P>(
        &self,
        element: &Element,
        occurrence: &Occurrence<P>,
        view: Option<&String>,
    ) -> Option<Value> {
        let way: Vec<&String> = view
            .into_iter()
            .chain(&occurrence.through)
            .chain([&occurrence.member.name, &element.name])
            .collect();
        let on_target = |target: &&String| {
            let target = (*target).clone();
            let applying = self
                .styled
                .iter()
                .enumerate()
                .filter(move |(_, styled)| styled.target == target);
            applying.filter_map(|(index, styled)| {
                let mut appearances = styled.appearances.iter();
                let (_, appearance) = appearances.find(|(context, _)| {
                    context
                        .as_ref()
                        .is_none_or(|context| way.contains(&context))
                })?;
                Some((index, styled, appearance))
            })
        };
        let met: Vec<(usize, &Styled, &Value)> = way.iter().flat_map(on_target).collect();
        let is_replaced = |index: usize| {
            met.iter()
                .any(|(_, other, _)| other.overrides == Some(index))
        };
        let winner = met.iter().rfind(|(index, ..)| !is_replaced(*index));
        let mut expected = element.identity.clone();
        expected["visible"] = json!(winner.is_some_and(|(_, styled, _)| !styled.is_invisible));
        if let Some(view) = view {
            expected["view"] = json!(view);
        }
        if let Some((_, _, appearance)) = winner.filter(|(_, styled, _)| !styled.is_invisible) {
            let keys: Vec<&str> = element
                .role
                .style_keys()
                .iter()
                .copied()
                .filter(|&key| appearance.get(key).is_some())
                .collect();
            if keys.is_empty() || met.iter().any(|(_, styled, _)| styled.is_invisible) {
                return None;
            }
            keys.into_iter()
                .for_each(|key| expected[key] = appearance[key].clone());
        }
        if occurrence.frame.scale != occurrence.member.place.scale {
            forget_lengths(&mut expected);
        }
        Some(expected)
    }
}

/// The standard does not say whether a map scales widths, dashes and markers.
fn forget_lengths(shown: &mut Value) {
    if let Value::Object(keys) = shown {
        keys.retain(|key, value| {
            !(key == "width" || key == "size" || key == "font" && value.is_array())
        });
        keys.values_mut().for_each(forget_lengths);
    }
}

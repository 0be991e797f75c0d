//! The sorts of model, and the keys of the case that each makes of its choices.

use std::fmt;

use serde_json::Value;
use step_ats_entities::parts::Part;

use crate::assembly::{Assembly, Piece, shape_name};
use crate::choices::Choices;
use crate::mutation::{Breach, Mutation};
use crate::{faceted, products, shaded, wires};

/// A sort of model: the valid ones of a part, or those that break one of its rules.
#[derive(Clone, Copy)]
pub struct Family {
    part: Part,
    rule: Option<&'static str>,
    recipe: &'static dyn Recipe,
}

/// Turns choices into the keys of a case.
pub(crate) trait Recipe: Sync + std::panic::RefUnwindSafe {
    fn keys(&self, choices: Choices) -> Value;
}

impl<F: Fn(Choices) -> Value + Sync + std::panic::RefUnwindSafe> Recipe for F {
    fn keys(&self, choices: Choices) -> Value {
        self(choices)
    }
}

impl Family {
    /// Every family. Each part but 513 and 514 has a valid one, and one for each rule and geometry check.
    pub fn all() -> Vec<Self> {
        Part::tested().flat_map(Self::of).collect()
    }

    fn of(part: Part) -> Vec<Self> {
        match part {
            Part::EdgeBasedWireframe => Self::with_shape(part, wires::EDGE_MUTATIONS),
            Part::ShellBasedWireframe => Self::with_shape(part, wires::SHELL_MUTATIONS),
            Part::Wireframe2d => Self::with_shape(part, wires::CURVE_MUTATIONS),
            Part::FacetedBrep => Self::with_shape(part, faceted::MUTATIONS),
            Part::ShadedPresentation => {
                Self::listed(part, &shaded::valid, shaded::MUTATIONS, |it| it.breach)
            }
            Part::ProductStructure => {
                Self::listed(part, &products::valid, products::MUTATIONS, |it| it.breach)
            }
            // Every model is an exchange structure.
            Part::ExchangeStructure => Vec::new(),
            // These have written cases only.
            Part::ElementaryBrep | Part::AdvancedBrep => Vec::new(),
            // These have no rules. A test fails for a tested part that has no family.
            Part::BoundedSurface
            | Part::ManifoldSurface
            | Part::CurveSet
            | Part::Csg
            | Part::GeometricPresentation => Vec::new(),
        }
    }

    fn with_shape<P: Piece + 'static>(part: Part, mutations: &'static [Mutation<P>]) -> Vec<Self> {
        Self::listed(part, &valid::<P>, mutations, |it| it.breach)
    }

    fn listed<M: Recipe>(
        part: Part,
        valid: &'static dyn Recipe,
        mutations: &'static [M],
        breach: fn(&M) -> Breach,
    ) -> Vec<Self> {
        let family = |rule, recipe| Self { part, rule, recipe };
        let broken = mutations
            .iter()
            .map(|mutation| family(Some(breach(mutation).rule), mutation));
        std::iter::once(family(None, valid)).chain(broken).collect()
    }

    /// The part of ISO 10303.
    pub fn part(&self) -> u16 {
        self.part.number()
    }

    /// The rule that its models break or are warned of, or `None` if they are valid.
    pub fn rule(&self) -> Option<&'static str> {
        self.rule
    }

    pub(crate) fn keys(&self, choices: Choices) -> Value {
        self.recipe.keys(choices)
    }
}

impl PartialEq for Family {
    fn eq(&self, other: &Self) -> bool {
        (self.part, self.rule) == (other.part, other.rule)
    }
}

impl Eq for Family {}

impl fmt::Debug for Family {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.part, self.rule.unwrap_or("valid"))
    }
}

fn valid<P: Piece>(choices: Choices) -> Value {
    let assembly = Assembly::<P>::generate(choices);
    let mut keys = assembly
        .write(choices)
        .into_keys(&shape_name(assembly.root_level()));
    keys["expect"] = assembly.expect();
    // A lone point has no extent, so its place is judged in millimetres, however far it was mapped.
    if keys["expect"]["bounds"][0] == keys["expect"]["bounds"][1] {
        keys["tolerance"] = 1e-6.into();
    }
    keys
}

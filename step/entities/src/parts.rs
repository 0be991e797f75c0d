//! The parts of ISO 10303 that this project knows. Every crate reads this one table.
//!
//! A `match` on [`Part`] takes no wildcard, so that a new part is a compile error wherever it needs
//! a decision.

use std::fmt;

use crate::kinds::*;
use crate::{Entity, Kind};

/// An application protocol in which a case can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Protocol {
    Ap203,
    Ap214,
    Ap242,
}

/// How far the project has gone with a part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Support {
    /// `check` names its representations, and has no rules for them.
    Named,
    /// It has built-in rules and a folder of cases, and a processor can claim it.
    Tested,
}

/// What is known of a part.
#[derive(Clone, Copy, Debug)]
pub struct Facts {
    pub number: u16,
    pub title: &'static str,
    /// The year of the edition that the rules follow, where that is known.
    pub year: Option<u16>,
    /// The version in its object identifier, where one edition is tested.
    pub version: Option<u8>,
    /// Its top-level kinds of representation.
    pub roots: &'static [Kind],
    /// The protocols that carry it.
    pub protocols: &'static [Protocol],
    pub support: Support,
}

macro_rules! parts {
    ($(
        $name:ident = $number:literal, $title:literal, $year:expr, $version:expr,
        [$($root:ident),*], [$($protocol:ident),*], $support:ident;
    )*) => {
        /// A part of ISO 10303. It displays as its number.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Part { $($name,)* }

        impl Part {
            /// Every part, by rising number.
            pub const ALL: &[Self] = &[$(Self::$name),*];

            pub const fn facts(self) -> Facts {
                match self {
                    $(Self::$name => Facts {
                        number: $number,
                        title: $title,
                        year: $year,
                        version: $version,
                        roots: &[$($root),*],
                        protocols: &[$(Protocol::$protocol),*],
                        support: Support::$support,
                    },)*
                }
            }
        }
    };
}

parts! {
    ExchangeStructure = 21, "exchange structure", None, None, [], [Ap203, Ap214, Ap242], Tested;
    ProductStructure = 44, "product structure", None, None, [], [Ap203, Ap214, Ap242], Tested;
    EdgeBasedWireframe = 501, "edge-based wireframe", Some(2000), Some(1),
        [EDGE_BASED_WIREFRAME_SHAPE_REPRESENTATION], [Ap203, Ap214, Ap242], Tested;
    ShellBasedWireframe = 502, "shell-based wireframe", Some(2000), Some(1),
        [SHELL_BASED_WIREFRAME_SHAPE_REPRESENTATION], [Ap203, Ap242], Tested;
    Wireframe2d = 503, "2D wireframe", None, Some(3),
        [GEOMETRICALLY_BOUNDED_2D_WIREFRAME_REPRESENTATION], [Ap214, Ap242], Tested;
    BoundedSurface = 507, "geometrically bounded surface", None, None,
        [GEOMETRICALLY_BOUNDED_SURFACE_SHAPE_REPRESENTATION], [Ap203, Ap214, Ap242], Named;
    ManifoldSurface = 509, "manifold surface", None, None,
        [MANIFOLD_SURFACE_SHAPE_REPRESENTATION], [Ap203, Ap214, Ap242], Named;
    CurveSet = 510, "geometrically bounded wireframe", None, None,
        [GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION], [Ap203, Ap214, Ap242], Named;
    FacetedBrep = 512, "faceted B-rep", Some(1999), Some(1),
        [FACETED_BREP_SHAPE_REPRESENTATION], [Ap203, Ap214, Ap242], Tested;
    ElementaryBrep = 513, "elementary B-rep", None, None,
        [ELEMENTARY_BREP_SHAPE_REPRESENTATION], [Ap242], Tested;
    AdvancedBrep = 514, "advanced B-rep", None, None,
        [ADVANCED_BREP_SHAPE_REPRESENTATION], [Ap203, Ap214, Ap242], Tested;
    Csg = 515, "constructive solid geometry", None, None,
        [CSG_SHAPE_REPRESENTATION], [Ap214, Ap242], Named;
    GeometricPresentation = 517, "geometric presentation", None, None,
        [MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_AREA,
         MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION], [Ap214, Ap242], Named;
    ShadedPresentation = 518, "shaded presentation", Some(2002), Some(1),
        [MECHANICAL_DESIGN_SHADED_PRESENTATION_AREA,
         MECHANICAL_DESIGN_SHADED_PRESENTATION_REPRESENTATION], [Ap242], Tested;
}

impl Part {
    pub const fn number(self) -> u16 {
        self.facts().number
    }

    pub fn numbered(number: u16) -> Option<Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|part| part.number() == number)
    }

    pub fn is_tested(self) -> bool {
        self.facts().support == Support::Tested
    }

    /// The parts that have rules and cases.
    pub fn tested() -> impl Iterator<Item = Self> + Clone {
        Self::ALL.iter().copied().filter(|part| part.is_tested())
    }

    /// The part whose top-level entity a representation is of. One with rules comes first.
    pub fn of(representation: Entity<'_>) -> Option<Self> {
        let mut parts = Self::tested().chain(Self::ALL.iter().copied());
        parts.find(|part| representation.is_any(part.facts().roots))
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.number().fmt(f)
    }
}

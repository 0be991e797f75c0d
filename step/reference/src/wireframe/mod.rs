//! Parts 501, 502 and 503: wireframes.
//!
//! Each part has its own rules. All three share one reader of curves, the geometry checks and the
//! measures.

mod bounded_2d;
mod checks;
mod edge_based;
mod edge_rules;
mod geometry;
mod measure;
pub(crate) mod rules;
mod shell_based;
#[cfg(test)]
mod tests;
mod topology;
mod validity;

pub(crate) use bounded_2d::Bounded2d;
pub(crate) use edge_based::EdgeBased;
pub(crate) use shell_based::ShellBased;

use step_ats_entities::Kind;
use step_ats_observation::Shape;

use crate::findings::Findings;
use crate::part::{Part, Placed};
use crate::representation::Representation;
use geometry::Geometry;

/// What sets one of the three parts apart.
trait Wireframe {
    const NUMBER: u16;
    const REPRESENTATION: Kind;
    const DIMENSION: i64;
    /// The kind of item that holds its geometry.
    const MODEL: Kind;

    fn check_rules(shape: &Representation<'_>, findings: &mut Findings);

    /// Clears the counts of what the part does not have.
    fn drop_foreign_counts(shape: &mut Shape);
}

impl<W: Wireframe> Part for W {
    const NUMBER: u16 = W::NUMBER;
    const REPRESENTATION: Kind = W::REPRESENTATION;
    const DIMENSION: Option<i64> = Some(W::DIMENSION);
    type Geometry<'m> = Geometry<'m>;

    fn check_rules(shape: &Representation<'_>, findings: &mut Findings) {
        W::check_rules(shape, findings);
    }

    fn prepare<'m>(shape: &Representation<'m>, findings: &mut Findings) -> Geometry<'m> {
        Geometry::read(shape, W::REPRESENTATION, W::MODEL, findings)
    }

    fn size(geometry: &Geometry<'_>) -> u64 {
        geometry.weight
    }

    fn measure<'m>(
        copies: &[Placed<'_, Geometry<'m>>],
        detail: bool,
        findings: &mut Findings,
    ) -> Shape {
        let mut shape = measure::measure(copies, detail, findings);
        W::drop_foreign_counts(&mut shape);
        shape
    }
}

//! Part 512: faceted boundary representation.

mod census;
mod describe;
mod locate;
mod measure;
mod read;
pub(crate) mod rules;
#[cfg(test)]
mod tests;
mod where_rules;

use rayon::prelude::*;
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind};
use step_ats_observation::Shape;

use crate::findings::Findings;
use crate::part::{Part, Placed};
use crate::representation::Representation;
pub(crate) use census::can_locate;
pub(crate) use locate::locate;
use read::Reading;
use step_ats_geometry::polyhedra::Polyhedron;

pub(crate) struct Faceted;

/// A solid that is an item of a representation.
pub(crate) struct Solid {
    polyhedron: Polyhedron,
    /// The numbers of shells and faces, if the file gives them all.
    counts: Option<(u64, u64)>,
}

/// The work of placing one copy of a solid, which hardly depends on its number of faces.
const WORK_FOR_A_SOLID: u64 = 100;

impl Part for Faceted {
    const NUMBER: u16 = 512;
    const REPRESENTATION: Kind = FACETED_BREP_SHAPE_REPRESENTATION;
    const DIMENSION: Option<i64> = None;
    type Geometry<'m> = Vec<Solid>;

    fn admits(shapes: &[Representation<'_>], findings: &mut Findings) -> bool {
        census::can_check(shapes, findings)
    }

    fn check_rules(shape: &Representation<'_>, findings: &mut Findings) {
        where_rules::check(shape, findings);
    }

    fn prepare<'m>(shape: &Representation<'m>, findings: &mut Findings) -> Vec<Solid> {
        let items: Vec<Entity<'m>> = shape.items_of_kind(MANIFOLD_SOLID_BREP).collect();
        let solids = items.into_par_iter().map(|item| prepare_solid(shape, item));
        let (solids, found): (Vec<_>, Vec<_>) = solids.unzip();
        found.into_iter().for_each(|found| findings.append(found));
        solids
    }

    fn size(solids: &Vec<Solid>) -> u64 {
        let search = |solid: &Solid| solid.counts.map_or(0, |(_, faces)| faces.isqrt());
        solids
            .iter()
            .map(|solid| WORK_FOR_A_SOLID + search(solid))
            .sum()
    }

    fn measure<'m>(copies: &[Placed<'_, Vec<Solid>>], detail: bool, _: &mut Findings) -> Shape {
        measure::shape(copies, detail)
    }
}

fn prepare_solid(shape: &Representation<'_>, item: Entity<'_>) -> (Solid, Findings) {
    let (reading, shells) = Reading::of(item);
    let (polyhedron, faults) = Polyhedron::new(shells, shape.context.uncertainty);
    let mut findings = Findings::default();
    for fault in &faults {
        describe::report(fault, &reading, shape, &mut findings);
    }
    let counts = reading.counts;
    (Solid { polyhedron, counts }, findings)
}

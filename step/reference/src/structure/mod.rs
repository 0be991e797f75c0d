//! Checks that instances are what their entities say, before any part's rules look at them.

mod attributes;
mod constraints;
mod contexts;
mod equality;
mod faces;
mod founding;
mod references;
pub(crate) mod rules;
mod scope;
mod signatures;
mod soundness;
mod surface_curves;
mod surfaces;
mod units;

pub(crate) use contexts::ContentCheck;
pub(crate) use founding::outside_context;
pub(crate) use scope::soften;
pub(crate) use soundness::Soundness;
pub(crate) use units::check_length_unit;

use rayon::prelude::*;
use step_ats_entities::Model;
use step_ats_entities::kinds::{FACE, REPRESENTATION};

use crate::findings::Findings;
use references::Links;
use signatures::Signatures;
use soundness::Traits;

/// How many instances one task takes.
const BATCH: usize = 1 << 14;

/// Checks each instance. Gives `None` if the file is past a limit, which is then reported.
pub(crate) fn check<'m>(model: &'m Model<'m>, findings: &mut Findings) -> Option<Soundness> {
    let signatures = Signatures::new(model);
    let mut traits = vec![Traits::NONE; model.document().len()];
    let batches = traits.par_chunks_mut(BATCH).enumerate();
    let (links, found): (Vec<_>, Vec<_>) = batches
        .map(|(batch, traits)| check_batch(model, &signatures, batch * BATCH, traits))
        .unzip();
    found.into_iter().for_each(|found| findings.append(found));
    surfaces::check_semi_angles(model, &mut traits, findings);
    references::follow(model, &links, &mut traits, findings)?;
    founding::check_map_origins(model, findings);
    let representations = model.instances_of(REPRESENTATION).count();
    let soundness = Soundness::new(traits, representations);
    surface_curves::check_parameter_spaces(model, &soundness, findings);
    Some(soundness)
}

fn check_batch(
    model: &Model<'_>,
    signatures: &Signatures,
    first: usize,
    traits: &mut [Traits],
) -> (Links, Findings) {
    let (mut links, mut findings) = (Links::default(), Findings::default());
    for (index, traits) in (first..).zip(traits) {
        let entity = model.entity(index);
        let signature = signatures.of(entity);
        let before = findings.violations.len();
        *traits =
            attributes::check(entity, signature, &mut findings) | Traits::dimension_of(entity);
        if signature.is_constrained {
            constraints::check(entity, &mut findings);
        }
        if findings.has_errors_since(before) {
            *traits |= Traits::BROKEN;
        }
        // The loops show where such a face is, so it is not broken.
        if entity.is(FACE) {
            faces::at_most_one_bound_is_outer(entity, &mut findings);
        }
        links.add(entity);
    }
    (links, findings)
}

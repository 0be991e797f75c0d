//! Checks that instances are what their entities say, before any part's rules look at them.

mod attributes;
mod constraints;
mod contexts;
mod founding;
mod references;
pub(crate) mod rules;
mod signatures;
mod soundness;
mod units;

pub(crate) use contexts::ContentCheck;
pub(crate) use founding::outside_context;
pub(crate) use soundness::Soundness;
pub(crate) use units::check_length_unit;

use rayon::prelude::*;
use step_ats_entities::Model;
use step_ats_entities::kinds::REPRESENTATION;
use step_ats_observation::Severity;

use crate::findings::Findings;
use references::Links;
use signatures::Signatures;
use soundness::Traits;

/// How many instances one task takes.
const BATCH: usize = 1 << 14;

/// Checks each instance. Gives `None` if the file is past a limit, which is then reported.
pub(crate) fn check(model: &Model<'_>, findings: &mut Findings) -> Option<Soundness> {
    let signatures = Signatures::new(model);
    let mut traits = vec![Traits::NONE; model.document().len()];
    let batches = traits.par_chunks_mut(BATCH).enumerate();
    let (links, found): (Vec<_>, Vec<_>) = batches
        .map(|(batch, traits)| check_batch(model, &signatures, batch * BATCH, traits))
        .unzip();
    found.into_iter().for_each(|found| findings.append(found));
    references::follow(model, &links, &mut traits, findings)?;
    founding::check_map_origins(model, findings);
    let representations = model.instances_of(REPRESENTATION).count();
    Some(Soundness::new(traits, representations))
}

/// For a file of other parts: makes warnings of the faults on which its protocol may differ.
///
/// The entity table is AP242's, and is known to hold elsewhere only for what our parts use.
pub(crate) fn soften(findings: &mut Findings) {
    use rules::*;
    let certain = [
        ZERO_DIRECTION,
        PARALLEL_AXES,
        SCALE_NOT_POSITIVE,
        CYCLIC_MAP,
        CYCLIC_REFERENCE,
        REFERENCE_DEPTH,
    ];
    for violation in &mut findings.violations {
        if !certain.contains(&violation.rule) {
            violation.severity = Severity::Warning;
        }
    }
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
        links.add(entity);
    }
    (links, findings)
}

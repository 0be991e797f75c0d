//! The conditions of a test, and its limits, in words.

use std::collections::BTreeMap;

use crate::summary::PartSummary;
use crate::text::count;
use crate::{Results, Verdict};

/// Labelled facts. Those that the results do not record are left out.
pub(super) type Facts = Vec<(&'static str, String)>;

pub(super) fn processor(results: &Results) -> Facts {
    let processor = &results.processor;
    let claims = &processor.claims;
    let parts: Vec<String> = claims.parts.iter().map(u16::to_string).collect();
    let yes = |claimed| if claimed { "yes" } else { "no" }.to_owned();
    let judged_on = match (processor.writes_step, processor.tessellated, claims.builds) {
        (true, _, _) => "the STEP file that it writes",
        (_, true, _) => "its tessellation, in which counts and faces do not survive",
        (_, _, true) => "what it reports having read",
        _ => "whether it accepts or rejects a file",
    };
    recorded(vec![
        ("Name", processor.name.clone()),
        ("Version", processor.version.clone()),
        ("Run as", processor.kind.clone()),
        ("Judged on", judged_on.to_owned()),
        ("Claims parts", parts.join(", ")),
        ("Builds shapes", yes(claims.builds)),
        ("Rejects invalid files", yes(claims.checks_rules)),
        ("Names the broken rule", yes(claims.names_rules)),
    ])
}

pub(super) fn suite(results: &Results) -> Facts {
    let (suite, processor) = (&results.suite, &results.processor);
    let tolerance = Some(processor.tolerance).filter(|&it| it > 0.0);
    let tolerance = tolerance.map(|share| {
        format!("{share:e} of a measure, or of the model's size for a place; a case may allow more")
    });
    let rounding =
        (processor.precision).map(|share| format!("{share:e} of a coordinate, allowed too"));
    let ran = results.cases.len();
    let shard = suite.shard.map(|[i, n]| format!("{i} of {n}"));
    recorded(vec![
        ("Date", results.date.clone()),
        ("step-ats version", suite.version.clone()),
        ("Suite hash", suite.hash.clone()),
        ("Cases run", format!("{ran} of {}", suite.cases.max(ran))),
        ("Filter", suite.filters.join(" ")),
        ("Shard", shard.unwrap_or_default()),
        ("Schema of the files", processor.schema.clone()),
        ("Tolerance", tolerance.unwrap_or_default()),
        ("Rounding", rounding.unwrap_or_default()),
        ("Unit of length", "millimetre".to_owned()),
    ])
}

fn recorded(mut facts: Facts) -> Facts {
    facts.retain(|(_, value)| !value.is_empty());
    facts
}

/// What the run does not show, a sentence for each gap.
pub(super) fn not_tested(results: &Results, parts: &[PartSummary<'_>]) -> Vec<String> {
    let mut gaps = Vec::new();
    for part in parts {
        let missing = part.standing.of.saturating_sub(part.standing.ran);
        if missing > 0 {
            let of = count(part.standing.of, "case");
            gaps.push(format!("Part {}: {missing} of {of} did not run.", part.id));
        }
    }
    let mut reasons = BTreeMap::new();
    for case in results.cases_with(Verdict::NotApplicable) {
        let of_a_check = || Some(&case.deciding_checks().first()?.observed);
        let reason = case.reason.as_ref().or_else(of_a_check);
        *reasons
            .entry(reason.map_or("", String::as_str))
            .or_default() += 1;
    }
    for (reason, cases) in reasons {
        let reason = match reason.trim_end_matches('.') {
            "" => "outside the processor's claims",
            stated => stated,
        };
        gaps.push(format!(
            "{} not applicable: {reason}.",
            count(cases, "case")
        ));
    }
    let inconclusive = results.tally().inconclusive;
    if inconclusive > 0 {
        let cases = count(inconclusive, "case");
        gaps.push(format!(
            "{cases} inconclusive: something expected was not observed."
        ));
    }
    if !results.processor.claims.checks_rules {
        gaps.push("Whether invalid files are rejected: the processor does not claim it.".into());
    }
    gaps.push(if results.processor.writes_step {
        "Models that were made in the system itself: it wrote only what it was given.".into()
    } else {
        "How the processor writes STEP files.".into()
    });
    gaps.push("Any part of ISO 10303 not listed above, such as curved solids (part 514).".into());
    gaps.push("Conformance to a whole application protocol, speed, and very large files.".into());
    gaps
}

//! The validation properties: what the file states, beside what was measured.

use step_ats_observation::{Agreement, Level, PropertyValue, Validation};
use step_ats_reports::printable;

use super::{DOUBTFUL, GOOD, Page};

/// The most properties that are shown one by one.
const SHOWN: usize = 12;

const DIGITS: usize = 7;

/// Those that fail come first, and then those of the largest products.
pub(super) fn write(page: &mut Page, all: &[Validation]) {
    if all.is_empty() {
        return;
    }
    let tallies = [Agreement::Pass, Agreement::Fail, Agreement::Unchecked].map(|verdict| {
        let count = all.iter().filter(|it| it.verdict == verdict).count();
        (count > 0).then(|| format!("{count} {}", word(verdict)))
    });
    let tallies = Vec::from_iter(tallies.into_iter().flatten()).join(", ");
    page.line(format!("validation properties: {tallies}"));

    let mut volumes = std::collections::BTreeMap::new();
    for one in all {
        if let Some(PropertyValue::Volume(volume)) = one.stated {
            volumes.insert(one.of, volume);
        }
    }
    let volume = |one: &Validation| volumes.get(&one.of).copied().unwrap_or(0.0);
    let rank = |one: &Validation| (one.verdict != Agreement::Fail, one.level != Level::Product);
    let mut shown = Vec::from_iter(all);
    shown.sort_by(|a, b| {
        let by_size = volume(b).total_cmp(&volume(a));
        rank(a).cmp(&rank(b)).then(by_size).then(a.of.cmp(&b.of))
    });
    shown.truncate(SHOWN);
    for of_one in shown.chunk_by(|one, other| one.of == other.of) {
        page.line(format!("  {} #{}", of_one[0].level.as_str(), of_one[0].of));
        of_one.iter().for_each(|one| page.line(line(one)));
    }
    page.more(all.len(), SHOWN, "value");
    if all.len() <= SHOWN {
        page.line("");
    }
}

fn line(one: &Validation) -> String {
    let style = if one.verdict == Agreement::Pass {
        GOOD
    } else {
        DOUBTFUL
    };
    let facts = [
        one.stated.map(|it| format!("stated {}", it.text(DIGITS))),
        one.measured
            .map(|it| format!("measured {}", it.text(DIGITS))),
        one.reason.map(|reason| format!("but {reason}")),
    ];
    format!(
        "    {style}{}{style:#} {}: {}",
        word(one.verdict),
        printable(&one.name),
        Vec::from_iter(facts.into_iter().flatten()).join(", ")
    )
}

fn word(verdict: Agreement) -> &'static str {
    match verdict {
        Agreement::Pass => "pass",
        Agreement::Fail => "fail",
        _ => "unchecked",
    }
}

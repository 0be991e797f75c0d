//! Makes one check, and words its values.

use step_ats_observation::Point;
use step_ats_reports::{Check, Verdict};

use super::CheckKey;

pub(super) fn of(
    key: CheckKey,
    verdict: Verdict,
    expected: impl ToString,
    observed: impl ToString,
) -> Check {
    let mut check = Check::default();
    check.key = key.name().to_owned();
    check.verdict = verdict;
    check.expected = expected.to_string();
    check.observed = observed.to_string();
    check
}

pub(super) fn passes_if(right: bool) -> Verdict {
    if right { Verdict::Pass } else { Verdict::Fail }
}

/// Makes a check not applicable, for the given reason.
pub(super) fn waive(check: &mut Check, reason: &str) {
    check.verdict = Verdict::NotApplicable;
    check.observed = reason.to_owned();
}

/// Twelve significant digits: enough to show any difference that fails, and no rounding noise.
pub(crate) fn number(value: f64) -> String {
    step_ats_observation::decimal(value, 12)
}

/// A coordinate that is only rounding noise beside the others shows as 0.
pub(super) fn point(point: Point) -> String {
    let noise = 1e-13
        * point
            .iter()
            .fold(0.0, |largest, value| value.abs().max(largest));
    let [x, y, z] = point.map(|value| number(if value.abs() < noise { 0.0 } else { value }));
    format!("({x}, {y}, {z})")
}

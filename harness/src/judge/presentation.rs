//! Judges styles and windows.

use serde::Serialize;
use serde_json::Value;
use step_ats_cases::Expected;
use step_ats_observation::{Observation, Style, Window};
use step_ats_reports::{Check, Verdict};

use super::check::point;
use super::properties::{Comparison, describe};
use super::{CheckKey, Judge};

/// The keys that say which element is meant, and not how it is shown.
const IDENTITY: [&str; 5] = ["element", "instance", "view", "centroid", "normal"];

/// The checks of what a case expects to be shown.
pub(super) fn checks(judge: &Judge<'_>, expected: &Expected) -> Vec<Check> {
    let styles = expected.styles.iter().flatten().enumerate();
    let styles = styles.filter_map(|(at, style)| judge.style(at, style));
    styles
        .chain(judge.windows(expected.windows.as_deref()))
        .collect()
}

/// The checks of the judged observation against what another one shows.
pub(super) fn compare(judge: &Judge<'_>, other: &Observation) -> Vec<Check> {
    let knows_views = (judge.observation.styles.iter().flatten()).any(|style| style.view.is_some());
    let mut expected = Expected::default();
    expected.styles.clone_from(&other.styles);
    expected.windows = other.windows.clone().filter(|all| !all.is_empty());
    for style in expected.styles.iter_mut().flatten() {
        style.view.take_if(|_| !knows_views);
    }
    checks(judge, &expected)
}

impl Judge<'_> {
    fn style(&self, index: usize, expected: &Style) -> Option<Check> {
        let observed = self.in_known_form(&self.observation.styles);
        let wanted = properties(expected, &IDENTITY);
        let show = |style| format!("{}: {}", identity(style), describe(&wanted));
        let mut check = self.compare(
            CheckKey::Styles,
            Some(expected),
            observed,
            show,
            |_, observed| {
                let same = observed.iter().filter(|style| self.is_at(expected, style));
                let same = same.map(|style| match (&expected.view, &style.view) {
                    (Some(_), None) => {
                        (Verdict::Inconclusive, "views were not observed".to_owned())
                    }
                    _ => Comparison::of(self.tolerance, &wanted, &properties(style, &[])).outcome(),
                });
                let worst = same.max_by_key(|(verdict, _)| *verdict);
                worst.unwrap_or_else(|| self.without_element(expected, &wanted, observed))
            },
        )?;
        check.key = CheckKey::Styles.at(index);
        Some(check)
    }

    fn is_at(&self, expected: &Style, observed: &Style) -> bool {
        let near = |(one, other): (_, _)| self.tolerance.place(one, other) != Verdict::Fail;
        let along = |(one, other)| self.tolerance.direction(one, other) != Verdict::Fail;
        expected.element == observed.element
            && expected.centroid.zip(observed.centroid).is_some_and(near)
            && expected.normal.zip(observed.normal).is_none_or(along)
            && (expected.view.as_ref().zip(observed.view.as_ref())).is_none_or(|(a, b)| a == b)
    }

    /// The verdict when nothing is listed at the expected place.
    fn without_element(
        &self,
        expected: &Style,
        wanted: &Value,
        all: &[Style],
    ) -> (Verdict, String) {
        let mut of_kind = all
            .iter()
            .filter(|style| style.element == expected.element)
            .peekable();
        let is_kind_listed = of_kind.peek().is_some();
        let (verdict, words) = if of_kind.any(|style| style.centroid.is_none()) {
            (Verdict::Inconclusive, "its place was not observed")
        } else if !is_kind_listed && !all.is_empty() {
            (
                Verdict::Inconclusive,
                "no element of this kind was observed",
            )
        } else if is_kind_listed && *wanted == serde_json::json!({"visible": false}) {
            (Verdict::Pass, "nothing is shown there")
        } else {
            (Verdict::Fail, "nothing is shown there")
        };
        (verdict, words.to_owned())
    }

    fn windows(&self, expected: Option<&[Window]>) -> Option<Check> {
        let observed = self.in_known_form(&self.observation.windows);
        let all = |windows: &[Window]| {
            windows
                .iter()
                .map(|one| properties(one, &["instance"]))
                .collect()
        };
        let show = |windows| describe(&all(windows));
        self.compare(
            CheckKey::Windows,
            expected,
            observed,
            show,
            |expected, observed| {
                Comparison::of(self.tolerance, &all(expected), &all(observed)).outcome()
            },
        )
    }

    /// A writer may keep styles in the form of another part, in which we see none.
    fn in_known_form<'o, T>(&self, observed: &'o Option<Vec<T>>) -> Option<&'o [T]> {
        (observed.as_deref()).filter(|all| !(all.is_empty() && self.processor.writes_step))
    }
}

/// The properties that are given, but for some keys.
fn properties(of: &impl Serialize, without: &[&str]) -> Value {
    let mut value = serde_json::to_value(of).unwrap_or_default();
    if let Some(keys) = value.as_object_mut() {
        keys.retain(|key, _| !without.contains(&key.as_str()));
    }
    value
}

/// `the face at (1, 2, 3) facing (0, 0, 1) in view "left"`
fn identity(style: &Style) -> String {
    let parts = [
        Some(format!(
            "the {}",
            describe(&properties(&style.element, &[]))
        )),
        style.centroid.map(|at| format!("at {}", point(at))),
        style
            .normal
            .map(|normal| format!("facing {}", point(normal))),
        style.view.as_ref().map(|view| format!("in view {view:?}")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

//! Compares nested properties, such as those of a style. What is not expected is not looked at.

use serde_json::Value;
use step_ats_reports::Verdict;

use super::check::{number, passes_if};
use super::matching;
use super::quantity::Quantity;
use super::tolerance::Tolerance;

/// Half a step of 255, so that a viewer may keep colours and transparency in 8 bits.
const EIGHT_BITS: f64 = 0.002;

/// The properties that are not as expected.
pub(super) struct Comparison {
    tolerance: Tolerance,
    differences: Vec<(Verdict, String)>,
}

impl Comparison {
    pub(super) fn of(tolerance: Tolerance, expected: &Value, observed: &Value) -> Self {
        Self::at("", tolerance, expected, observed)
    }

    /// The verdict, and the differences that decide it.
    pub(super) fn outcome(self) -> (Verdict, String) {
        let verdict = self.verdict();
        let deciding = self
            .differences
            .into_iter()
            .filter(|(own, _)| *own == verdict);
        let words: Vec<String> = deciding.map(|(_, words)| words).collect();
        match words.is_empty() {
            true => (verdict, "as expected".to_owned()),
            false => (verdict, words.join("; ")),
        }
    }

    fn at(path: &str, tolerance: Tolerance, expected: &Value, observed: &Value) -> Self {
        let mut comparison = Self {
            tolerance,
            differences: Vec::new(),
        };
        comparison.add(path, Quantity::Group, expected, observed);
        comparison
    }

    fn verdict(&self) -> Verdict {
        let verdicts = self.differences.iter().map(|(verdict, _)| *verdict);
        Verdict::of(verdicts.chain([Verdict::Pass]))
    }

    fn add(&mut self, path: &str, quantity: Quantity, expected: &Value, observed: &Value) {
        match (expected, observed) {
            (_, Value::Null) => self.note(Verdict::Inconclusive, path, "not observed"),
            (Value::Object(keys), Value::Object(_)) => {
                for (key, value) in keys {
                    let path = format!("{path}.{key}");
                    let quantity = Quantity::of(key).unwrap_or(Quantity::Plain);
                    self.add(
                        path.trim_start_matches('.'),
                        quantity,
                        value,
                        &observed[key],
                    );
                }
            }
            (Value::Array(all), Value::Array(seen)) if all.iter().all(Value::is_object) => {
                self.add_members(path, all, seen);
            }
            _ => {
                self.note(
                    self.leaf(quantity, expected, observed),
                    path,
                    &describe(observed),
                );
            }
        }
    }

    /// Members may come in any order. One without a partner is compared with the most similar.
    fn add_members(&mut self, path: &str, expected: &[Value], observed: &[Value]) {
        if expected.len() != observed.len() {
            return self.note(Verdict::Fail, path, &format!("{} listed", observed.len()));
        }
        let tolerance = self.tolerance;
        let compare = |one: usize, other: usize| {
            Self::at(
                &format!("{path}[{one}]"),
                tolerance,
                &expected[one],
                &observed[other],
            )
        };
        let judge = |one, other| compare(one, other).verdict();
        let (verdict, Some(one)) = matching::pair(expected.len(), observed.len(), judge) else {
            return;
        };
        let tries = (0..observed.len()).map(|other| compare(one, other));
        let tries = tries.filter(|tried| tried.verdict() == verdict);
        match tries.min_by_key(|tried| tried.differences.len()) {
            Some(nearest) => self.differences.extend(nearest.differences),
            None => self.note(
                verdict,
                &format!("{path}[{one}]"),
                "has no partner of its own",
            ),
        }
    }

    fn leaf(&self, quantity: Quantity, expected: &Value, observed: &Value) -> Verdict {
        let read = |value: &Value| match quantity == Quantity::Transparency && value == "none" {
            true => Some(vec![0.0]),
            false => numbers(value),
        };
        let Some((expected, observed)) = read(expected).zip(read(observed)) else {
            return passes_if(expected == observed);
        };
        let is_direction = quantity == Quantity::Direction;
        let is_fraction = matches!(quantity, Quantity::Colour | Quantity::Transparency);
        match (&expected[..], &observed[..]) {
            _ if expected.len() != observed.len() => Verdict::Fail,
            (&[x, y, z], &[u, v, w]) if is_direction => {
                self.tolerance.direction([x, y, z], [u, v, w])
            }
            _ if is_fraction => self.tolerance.numbers(&expected, &observed, EIGHT_BITS),
            _ => self.tolerance.numbers(&expected, &observed, 0.0),
        }
    }

    fn note(&mut self, verdict: Verdict, path: &str, words: &str) {
        if verdict != Verdict::Pass {
            self.differences
                .push((verdict, format!("{path} {words}").trim().to_owned()));
        }
    }
}

/// A number, or the numbers in nested lists.
fn numbers(value: &Value) -> Option<Vec<f64>> {
    match value {
        Value::Array(members) => Some(
            members
                .iter()
                .map(numbers)
                .collect::<Option<Vec<_>>>()?
                .concat(),
        ),
        other => Some(vec![other.as_f64()?]),
    }
}

/// `front (colour (1, 0, 0), transparency none)`
pub(super) fn describe(value: &Value) -> String {
    let nested = |value: &Value| match value {
        Value::Object(_) => format!("({})", describe(value)),
        _ => describe(value),
    };
    match value {
        Value::Object(keys) => {
            let keys = keys
                .iter()
                .map(|(key, value)| format!("{key} {}", nested(value)));
            keys.collect::<Vec<_>>().join(", ")
        }
        Value::Array(members) => {
            format!(
                "({})",
                members.iter().map(nested).collect::<Vec<_>>().join(", ")
            )
        }
        Value::String(word) => word.clone(),
        other => other.as_f64().map_or_else(|| other.to_string(), number),
    }
}

//! Collects what the checks find, and what they could not decide.

use rustc_hash::FxHashSet;
use step_ats_entities::{Entity, Kind};
use step_ats_observation::Severity;

use crate::Rule;
use crate::solid_rules::HABIT;

/// A finding before it is given its place in the source.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Violation {
    /// The index of the instance at fault.
    pub index: usize,
    pub rule: Rule,
    pub severity: Severity,
    pub message: String,
    pub measured: Option<f64>,
}

impl Violation {
    /// Adds the value that broke the rule: a count, or a distance in millimetres.
    pub fn measured(&mut self, value: f64) {
        self.measured = value.is_finite().then_some(value);
    }

    /// Makes it a warning, since CAD systems break the rule in this way and the meaning is clear.
    pub fn excuse(&mut self) {
        self.severity = Severity::Warning;
        self.message += HABIT;
    }
}

/// Why something was not checked. In this order the notes are listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[doc(hidden)]
pub enum Cause {
    /// A built-in rule could not be applied.
    Undecided,
    /// It is in another file.
    OtherFile,
    /// It is geometry of a kind that has no checks.
    Geometry,
    /// It is a shape whose geometry was checked, but whose own rules only a schema has.
    ShapeRules,
    /// It has no built-in rules, and a schema has all that it needs.
    LeftToSchema,
    /// It is no geometry of a part, or has been listed as such already.
    Aside,
}

impl Cause {
    /// Whether a file with such a note cannot conform.
    pub fn bears_on_verdict(self) -> bool {
        match self {
            Self::Undecided | Self::OtherFile | Self::Geometry | Self::ShapeRules => true,
            Self::LeftToSchema | Self::Aside => false,
        }
    }

    /// Whether checking the file against a schema settles it.
    pub fn is_settled_by_a_schema(self) -> bool {
        match self {
            Self::ShapeRules | Self::LeftToSchema => true,
            Self::Undecided | Self::OtherFile | Self::Geometry | Self::Aside => false,
        }
    }
}

/// An instance that was not checked.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Gap {
    pub cause: Cause,
    pub reason: String,
    pub instance: u64,
}

/// What some checks found. The order does not matter, and what is found twice is reported once.
#[derive(Debug, Default)]
pub(crate) struct Findings {
    pub violations: Vec<Violation>,
    pub gaps: Vec<Gap>,
}

impl Findings {
    pub fn error(
        &mut self,
        rule: Rule,
        at: Entity<'_>,
        message: impl Into<String>,
    ) -> &mut Violation {
        self.add(rule, Severity::Error, at, message.into())
    }

    pub fn warning(
        &mut self,
        rule: Rule,
        at: Entity<'_>,
        message: impl Into<String>,
    ) -> &mut Violation {
        self.add(rule, Severity::Warning, at, message.into())
    }

    /// Says that something was not checked, so that the file cannot conform.
    ///
    /// Instances with the same reason are reported together, so it should hold no id.
    pub fn unchecked(&mut self, at: Entity<'_>, reason: impl Into<String>) {
        self.omit(Cause::Undecided, at, reason);
    }

    /// The same as [`unchecked`](Self::unchecked), for any cause.
    pub fn omit(&mut self, cause: Cause, at: Entity<'_>, reason: impl Into<String>) {
        self.gaps.push(Gap {
            cause,
            reason: reason.into(),
            instance: at.id(),
        });
    }

    /// Requires an instance to be of exactly one of some entities, and says whether it is.
    ///
    /// `role` starts the message: "`role` must be a plane, but this is a …". An instance of an
    /// unknown entity is not at fault, since it may be a subtype of one of them.
    pub fn require(&mut self, rule: Rule, at: Entity<'_>, kinds: &[Kind], role: &str) -> bool {
        let matches = kinds.iter().filter(|&&kind| at.is(kind)).count();
        if matches > 1 || (matches == 0 && at.is_classified()) {
            let only = if matches > 1 { "only one of " } else { "" };
            let (wanted, found) = (either(kinds), with_article(&at.type_name()));
            let message = format!("{role} must be {only}{wanted}, but {at} is {found}");
            self.error(rule, at, message);
        } else if matches == 0 {
            let reason = format!("{} for the unknown entity {}", rule.id, at.type_name());
            self.unchecked(at, reason);
        }
        matches == 1
    }

    /// Runs a check, and [excuses](Violation::excuse) what it finds if that is a habit.
    pub fn excusing<T>(&mut self, is_habit: bool, check: impl FnOnce(&mut Self) -> T) {
        let before = self.violations.len();
        check(self);
        if is_habit {
            (self.violations[before..].iter_mut()).for_each(Violation::excuse);
        }
    }

    /// Whether there is an error after the first `count` violations.
    pub fn has_errors_since(&self, count: usize) -> bool {
        self.violations[count..]
            .iter()
            .any(|violation| violation.severity == Severity::Error)
    }

    pub fn has(&self, rule: Rule) -> bool {
        self.violations
            .iter()
            .any(|violation| violation.rule == rule)
    }

    /// The index of each instance that breaks one of these rules.
    pub fn places_of(&self, rules: &[Rule]) -> FxHashSet<usize> {
        let broken = (self.violations.iter()).filter(|violation| rules.contains(&violation.rule));
        broken.map(|violation| violation.index).collect()
    }

    /// Takes back what a rule found at these instances.
    pub fn withdraw(&mut self, rule: Rule, places: &FxHashSet<usize>) {
        (self.violations).retain(|it| it.rule != rule || !places.contains(&it.index));
    }

    /// Whether the file has been refused at a limit.
    pub fn is_past_a_limit(&self) -> bool {
        self.violations
            .iter()
            .any(|violation| violation.rule.is_limit)
    }

    pub fn append(&mut self, mut other: Findings) {
        self.violations.append(&mut other.violations);
        self.gaps.append(&mut other.gaps);
    }

    /// The two together; made for rayon's `reduce`.
    pub fn merged(mut self, other: Findings) -> Findings {
        self.append(other);
        self
    }

    pub fn add(
        &mut self,
        rule: Rule,
        severity: Severity,
        at: Entity<'_>,
        text: String,
    ) -> &mut Violation {
        let violation = Violation {
            index: at.index(),
            rule,
            severity,
            message: text,
            measured: None,
        };
        // Each coordinate of a point may earn the same warning.
        self.violations
            .pop_if(|last| severity == Severity::Warning && *last == violation);
        self.violations.push_mut(violation)
    }
}

/// "a plane", "an ellipse".
pub(crate) fn with_article(name: &str) -> String {
    let vowel = name.starts_with(['a', 'e', 'i', 'o', 'I']) || name.starts_with("unc");
    format!("{} {name}", if vowel { "an" } else { "a" })
}

/// "a line, conic or polyline".
pub(crate) fn either(kinds: &[Kind]) -> String {
    let names: Vec<&str> = kinds.iter().map(|kind| kind.name()).collect();
    with_article(&match names.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
        _ => names.concat(),
    })
}

/// Each instance is of exactly one of these entities.
pub(crate) fn require_each(
    rule: Rule,
    all: &[Entity<'_>],
    kinds: &[Kind],
    role: &str,
    findings: &mut Findings,
) {
    for &one in all {
        findings.require(rule, one, kinds, role);
    }
}

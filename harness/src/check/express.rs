//! Checks a file against an EXPRESS schema, beside the built-in rules.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use serde::Serialize;
use step_ats_entities::Kind;

use step_ats_express::{Checker, Counts, Schema};
use step_ats_observation::Finding;
use step_ats_part21::Document;
use step_ats_reference::Cause;

use super::{Checked, Verdict};

/// What a schema's rules came to.
#[derive(Serialize)]
pub(super) struct Summary {
    pub schema: String,
    pub rules: Counts,
    pub not_evaluated: Vec<Finding>,
    pub waived: Vec<String>,
}

/// A schema that is ready to check files.
pub(crate) struct Express<'s> {
    name: &'s str,
    checker: Checker<'s>,
}

pub(crate) fn load(path: &Path) -> Result<Schema> {
    let bytes = std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let text = String::from_utf8_lossy(&bytes);
    Schema::parse(text.trim_start_matches('\u{FEFF}')).with_context(|| path.display().to_string())
}

impl<'s> Express<'s> {
    pub(crate) fn new(schema: &'s Schema, waived: &[String]) -> Result<Self> {
        let full_name = |short: &str| Kind::named(short).map(Kind::keyword);
        let checker = Checker::new(schema).waive(waived)?.short_names(full_name);
        Ok(Self {
            name: schema.name(),
            checker,
        })
    }

    /// A schema has rules for every instance, so a file of any part can conform to it. But it says
    /// nothing on whether geometry is sound, nor on what another file holds.
    pub(super) fn add(&self, checked: &mut Checked, document: &Document) {
        let causes = std::mem::take(&mut checked.causes);
        let mut each = causes.iter();
        (checked.not_checked)
            .retain(|_| !each.next().is_some_and(|it| it.is_settled_by_a_schema()));
        let user_defined = user_defined(document);
        if let Some(&first) = user_defined.first() {
            let place = place(first, user_defined.len() - 1);
            checked.not_checked.push(format!(
                "user-defined instances, which no schema governs{place}"
            ));
        }
        let report = self.checker.check(document);
        let doubt = if causes.contains(&Cause::Undecided) {
            Some("some of the built-in rules could not be applied")
        } else if causes.contains(&Cause::OtherFile) {
            Some("some of it is in another file")
        } else if causes.contains(&Cause::Geometry) {
            Some("some of its geometry has no built-in checks")
        } else if !report.not_evaluated.is_empty() {
            Some("some rules of the schema could not be evaluated")
        } else if document.is_empty() {
            Some("it holds no instance")
        } else {
            (user_defined.len() == document.len()).then_some("it holds only user-defined instances")
        };
        checked.verdict = if doubt.is_some() {
            Verdict::Unchecked
        } else {
            Verdict::Conforms
        };
        checked.message = doubt.map(str::to_owned);

        checked.findings.extend(
            report
                .findings
                .into_iter()
                .map(|found| placed(found, document)),
        );
        checked
            .findings
            .sort_by_key(|finding| (finding.line.is_none(), finding.line, finding.column));
        checked
            .not_checked
            .splice(0..0, notes(&report.not_evaluated));
        checked.express = Some(Summary {
            schema: self.name.to_owned(),
            rules: report.counts,
            not_evaluated: report.not_evaluated,
            waived: report.waived,
        });
    }
}

fn placed(mut finding: Finding, document: &Document) -> Finding {
    let place = finding
        .instance
        .and_then(|id| document.by_id(id))
        .map(|instance| instance.place());
    if let Some(place) = place.filter(|place| finding.line.is_none_or(|line| line == place.line)) {
        (finding.line, finding.column) = (Some(place.line), Some(place.column));
        finding.excerpt = Some(place.excerpt);
    }
    finding
}

/// One note for each rule that was not evaluated.
fn notes(not_evaluated: &[Finding]) -> Vec<String> {
    let mut by_rule: BTreeMap<&str, (&Finding, usize)> = BTreeMap::new();
    for finding in not_evaluated {
        by_rule
            .entry(&finding.rule)
            .and_modify(|(_, more)| *more += 1)
            .or_insert((finding, 0));
    }
    let note = |(first, more): (&Finding, usize)| {
        let place = first.instance.map(|id| place(id, more)).unwrap_or_default();
        format!("{}: {}{place}", first.rule, first.message)
    };
    by_rule.into_values().map(note).collect()
}

fn place(first: u64, more: usize) -> String {
    match more {
        0 => format!(" (#{first})"),
        _ => format!(" (#{first} and {more} more)"),
    }
}

/// The ids of the instances that have a user-defined record.
fn user_defined(document: &Document) -> Vec<u64> {
    let instances = document.instances();
    instances
        .filter(|instance| {
            instance
                .records()
                .any(|record| record.name().starts_with('!'))
        })
        .map(|instance| instance.id())
        .collect()
}

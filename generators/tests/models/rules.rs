//! Every rule has a family, and each family's models break what they say.

use std::collections::BTreeSet;

use proptest::prelude::*;
use step_ats_cases::Validity;
use step_ats_generators::{Family, Model, invalid, valid};
use step_ats_part21::Document;
use step_ats_reference::{Options, check, rules};

use crate::{parts, runner, text};

/// Only a curved solid can break these, and no generator makes one.
const WITHOUT_FAMILY: [&str; 7] = [
    "geometry.face-folds-back",
    "geometry.face-unbounded",
    "geometry.off-surface",
    "geometry.outer-bound",
    "geometry.pcurve-mismatch",
    "geometry.short-edge",
    "geometry.small-face",
];

/// The rules of the errors, and of the warnings.
fn findings(model: &Model) -> [BTreeSet<String>; 2] {
    let report = check(&Document::parse(text(model)).unwrap(), &Options::default());
    [true, false].map(|errors| {
        let found = report
            .findings
            .iter()
            .filter(|finding| finding.is_error() == errors);
        found.map(|finding| finding.rule.clone()).collect()
    })
}

#[test]
fn each_rule_and_geometry_check_has_a_family() {
    let broken: BTreeSet<&str> = Family::all().iter().filter_map(Family::rule).collect();
    let groups: Vec<String> = parts()
        .map(|part| format!("{part}."))
        .chain(["geometry.".into()])
        .collect();
    let is_wanted = |id: &&str| groups.iter().any(|group| id.starts_with(group));
    let wanted: BTreeSet<&str> = rules()
        .iter()
        .map(|rule| rule.id)
        .filter(|id| is_wanted(id) && !WITHOUT_FAMILY.contains(id))
        .collect();
    assert_eq!(broken, wanted);
    assert_eq!(broken.iter().filter(|id| id.contains(".WR")).count(), 57);
    assert!(broken.contains("518.representation.IP1"));
}

#[test]
fn each_tested_part_has_valid_and_invalid_models() {
    for part in parts() {
        let families = Family::all().into_iter().filter(|it| it.part() == part);
        let sorts: BTreeSet<bool> = families.map(|it| it.rule().is_some()).collect();
        assert_eq!(sorts.len(), 2, "part {part}");
    }
}

#[test]
fn an_invalid_model_breaks_its_rule_and_only_those_that_it_may() {
    for part in parts() {
        let property = |model: Model| {
            let [errors, warnings] = findings(&model);
            match model.case()?.validity() {
                Validity::Violates { rule, may, .. } => {
                    prop_assert!(errors.contains(rule), "{errors:?}");
                    prop_assert!(
                        errors
                            .iter()
                            .all(|error| error == rule || may.contains(error)),
                        "{errors:?}"
                    );
                }
                Validity::Warns { rule, .. } => {
                    prop_assert!(errors.is_empty() && warnings.contains(rule))
                }
                other => prop_assert!(false, "it claims to be {other:?}"),
            }
            Ok(())
        };
        runner(10).run(&invalid(part), property).unwrap();
    }
}

#[test]
fn a_valid_model_earns_not_even_a_warning() {
    for part in parts() {
        let property = |model: Model| {
            prop_assert_eq!(findings(&model), [BTreeSet::new(), BTreeSet::new()]);
            Ok(())
        };
        runner(10).run(&valid(part), property).unwrap();
    }
}

#[test]
fn an_unknown_part_aborts_the_test_and_names_the_parts() {
    let error = runner(1).run(&valid(999), |_| Ok(())).unwrap_err();
    assert!(error.to_string().contains("512 and 518"), "{error}");
}

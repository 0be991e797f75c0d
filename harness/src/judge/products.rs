//! Judges the tree of products, and names.

use step_ats_cases::Expected;
use step_ats_observation::Observation;
use step_ats_reports::{Check, Verdict};

use super::check::{self, passes_if};
use super::tree::{Names, Tree};
use super::{CheckKey, Judge};

/// The checks of the judged observation against the tree and the names of another, as far as the
/// case is about them.
pub(super) fn compare(judge: &Judge<'_>, other: &Observation) -> Vec<Check> {
    let demands = || judge.case.criteria().iter().map(|one| &one.expected);
    let mut expected = Expected::default();
    if demands().any(|demand| demand.products.is_some()) {
        expected.products.clone_from(&other.products);
    }
    if demands().any(|demand| demand.item_name.is_some()) {
        expected.item_name = other.item_names.iter().flatten().next().cloned();
    }
    let mut checks = judge.products(&expected);
    checks.extend(judge.item_name(&expected));
    checks
}

impl Judge<'_> {
    /// The structure first. If that is right, then each sort of name that is expected.
    pub(super) fn products(&self, expected: &Expected) -> Vec<Check> {
        let Some(expected) = expected.products.as_deref().and_then(Tree::new) else {
            return Vec::new();
        };
        let listed = self.observation.products.as_deref();
        let observed = listed.and_then(Tree::new);
        let observed = observed.map(|tree| tree.without_added_root(&expected));
        let compare = |_, _| match &observed {
            Some(tree) => (
                passes_if(tree.equals(&expected, Names::default())),
                tree.outline(),
            ),
            None => (
                Verdict::Fail,
                "a product that holds itself, or one that is not listed".to_owned(),
            ),
        };
        let mut checks = Vec::from_iter(self.compare(
            CheckKey::Tree,
            Some(&expected),
            listed,
            Tree::outline,
            compare,
        ));
        let Some(observed) =
            observed.filter(|_| checks.iter().all(|check| check.verdict == Verdict::Pass))
        else {
            return checks;
        };
        let mut names = Names {
            of_products: true,
            of_instances: false,
        };
        let of_products = self.names(
            CheckKey::ProductNames,
            Tree::product_names,
            [&expected, &observed],
            names,
        );
        // Only with the products' names does it show that two instances have each other's.
        names.of_products = of_products
            .as_ref()
            .is_some_and(|check| check.verdict == Verdict::Pass);
        names.of_instances = true;
        checks.extend(of_products);
        checks.extend(self.names(
            CheckKey::InstanceNames,
            Tree::instance_names,
            [&expected, &observed],
            names,
        ));
        checks
    }

    fn names<'t>(
        &self,
        key: CheckKey,
        list: fn(&Tree<'t>) -> Vec<Option<&'t str>>,
        [expected, observed]: [&Tree<'t>; 2],
        names: Names,
    ) -> Option<Check> {
        let wanted: Vec<&str> = list(expected).into_iter().collect::<Option<_>>()?;
        let found = list(observed);
        let has_stray = found.iter().flatten().any(|name| !wanted.contains(name));
        // A name that a written file lacks is lost, and not merely unreported.
        let is_partial = found.contains(&None) && !self.processor.writes_step;
        let (verdict, words) = match wanted.iter().find(|name| !found.contains(&Some(name))) {
            _ if wanted.is_empty() => return None,
            _ if is_partial && !has_stray => (Verdict::Inconclusive, "not observed".to_owned()),
            Some(lost) => (
                Verdict::Fail,
                format!("no {lost:?} in {}", observed.outline()),
            ),
            None => (
                passes_if(observed.equals(expected, names)),
                observed.outline(),
            ),
        };
        Some(check::of(key, verdict, expected.outline(), words))
    }

    /// No processor need keep the names of items, so one that does not report them is not judged.
    pub(super) fn item_name(&self, expected: &Expected) -> Option<Check> {
        let expected = expected.item_name.as_ref()?;
        let (verdict, observed) = match self.observation.item_names.as_deref() {
            None => (
                Verdict::NotApplicable,
                "it is not seen to keep the names of items".to_owned(),
            ),
            Some([]) => (Verdict::Fail, "no name".to_owned()),
            Some(names) => {
                let shown = names.iter().take(5).map(|name| format!("{name:?}"));
                (
                    passes_if(names.contains(expected)),
                    Vec::from_iter(shown).join(", "),
                )
            }
        };
        Some(check::of(
            CheckKey::ItemName,
            verdict,
            format!("{expected:?}"),
            observed,
        ))
    }
}

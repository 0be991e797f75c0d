//! One generated model.

use std::collections::BTreeSet;
use std::fmt;
use std::sync::Arc;

use proptest::strategy::ValueTree;
use serde_json::{Value, json};
use step_ats_cases::{Case, Error};

use crate::Family;
use crate::choices::{Draw, PLAIN, Recorder, Script, mix};
use crate::shrink::Shrinker;

/// A model, with the result that follows from how it was built.
///
/// It prints, with `{:?}`, as the text of a case file that `step-ats run --cases` replays.
#[derive(Clone)]
pub struct Model {
    family: Family,
    pub(crate) script: Script,
    pub(crate) draws: Arc<[Draw]>,
    keys: Arc<Value>,
}

impl Model {
    /// The model that a seed gives. A later version of this crate may give another.
    pub fn new(family: Family, seed: u64) -> Self {
        let (seed, writing_seed) = (mix(seed, family.part().into()), mix(seed, 0));
        Self::generate(
            family,
            Script {
                seed,
                writing_seed,
                ..Script::default()
            },
        )
    }

    fn generate(family: Family, script: Script) -> Self {
        let recorder = Recorder::new(&script);
        let keys = Arc::new(family.keys(recorder.choices()));
        let draws = recorder.into_draws().into();
        Self {
            family,
            script,
            draws,
            keys,
        }
    }

    pub(crate) fn changed(&self, change: impl FnOnce(&mut Script)) -> Self {
        let mut script = self.script.clone();
        change(&mut script);
        Self::generate(self.family, script)
    }

    /// The sort of model.
    pub fn family(&self) -> Family {
        self.family
    }

    /// The case: its file and its expected result. An error is a fault in this crate.
    pub fn case(&self) -> Result<Case, Error> {
        self.case_named(&format!(
            "{}/generated/{:016x}",
            self.family.part(),
            self.script.seed
        ))
    }

    /// The case under an id of your own, which must start with the part and a `/`.
    pub fn case_named(&self, id: &str) -> Result<Case, Error> {
        let mut keys = Value::clone(&self.keys);
        let features: Vec<&str> = self.features().into_iter().collect();
        let subject = self
            .family
            .rule()
            .map_or("A valid model".to_owned(), |rule| {
                format!("A model that breaks {rule}")
            });
        keys["id"] = json!(id);
        keys["title"] = json!(if features.is_empty() {
            subject
        } else {
            format!("{subject}, with: {}", features.join(", "))
        });
        keys["source"] = json!("Generated; the expected result follows from how it was built");
        Case::new(&keys)
    }

    /// What sets it apart from the plainest model of its family, such as `void` or `mirror`.
    pub fn features(&self) -> BTreeSet<&'static str> {
        self.draws
            .iter()
            .map(|draw| draw.feature)
            .filter(|&feature| feature != PLAIN)
            .collect()
    }

    /// Those of its features that change only how it is written, such as `reversed-outer-bound`.
    pub fn rewrites(&self) -> BTreeSet<&'static str> {
        let mut features = self.features();
        features.retain(|&feature| {
            self.draws
                .iter()
                .all(|draw| draw.is_rewrite || draw.feature != feature)
        });
        features
    }

    /// The same model, less one feature and what depends on it.
    pub fn without(&self, feature: &'static str) -> Self {
        self.changed(|script| script.banned.extend([feature]))
    }

    /// The same model and expected result in another file: with other units, flags, defaults,
    /// first corners and instance ids.
    pub fn rewritten(&self, seed: u64) -> Self {
        self.changed(|script| script.writing_seed = mix(script.writing_seed, seed))
    }

    /// The simplest model that can be reached through models of which `still_fails` holds.
    pub fn shrink(&self, mut still_fails: impl FnMut(&Self) -> bool) -> Self {
        let mut shrinker = Shrinker::new(self.clone());
        let mut moved = shrinker.simplify();
        while moved {
            moved = if still_fails(&shrinker.current()) {
                shrinker.simplify()
            } else {
                shrinker.complicate()
            };
        }
        shrinker.current()
    }

    pub(crate) fn has_same_file(&self, other: &Self) -> bool {
        self.keys == other.keys
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.case() {
            Ok(case) => write!(formatter, "\n{}", case.to_yaml()),
            Err(error) => write!(formatter, "{error} in {}", self.keys),
        }
    }
}

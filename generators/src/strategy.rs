//! The proptest strategies.

use proptest::prelude::any;
use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::shrink::Shrinker;
use crate::{Family, Model};

/// Valid models of a part, such as 512. [`Family::all`] has the parts.
pub fn valid(part: u16) -> impl Strategy<Value = Model> + Clone {
    models(
        Family::all()
            .into_iter()
            .filter(move |family| family.part() == part && family.rule().is_none()),
    )
}

/// Models of a part that each break one rule or geometry check.
pub fn invalid(part: u16) -> impl Strategy<Value = Model> + Clone {
    models(
        Family::all()
            .into_iter()
            .filter(move |family| family.part() == part && family.rule().is_some()),
    )
}

/// Models of these families, each as often as the others. With no family, the test is aborted.
pub fn models(families: impl IntoIterator<Item = Family>) -> impl Strategy<Value = Model> + Clone {
    Models(families.into_iter().collect())
}

#[derive(Clone, Debug)]
struct Models(Vec<Family>);

impl Strategy for Models {
    type Tree = Shrinker;
    type Value = Model;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        if self.0.is_empty() {
            let mut parts: Vec<String> = Family::all()
                .iter()
                .map(|it| it.part().to_string())
                .collect();
            parts.dedup();
            let last = parts.pop().unwrap_or_default();
            return Err(format!(
                "no family of models; the parts are {} and {last}",
                parts.join(", ")
            )
            .into());
        }
        let (family, seed) = (0..self.0.len(), any::<u64>()).new_tree(runner)?.current();
        Ok(Shrinker::new(Model::new(self.0[family], seed)))
    }
}

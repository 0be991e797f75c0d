//! What Open CASCADE gets wrong in assemblies of products.

use step_ats::Verdict::{Fail, Pass};
use step_ats::{CaseResult, Verdict};

use crate::Test;
use crate::run::{assert_all, assert_volumes, cases};

pub const TESTS: &[Test] = &[
    ("occt", "undoes_item_1_last", undoes_item_1_last),
    ("occt", "loses_mapped_products", loses_mapped_products),
    (
        "occt",
        "builds_a_shared_solid_twice",
        builds_a_shared_solid_twice,
    ),
    (
        "occt",
        "drops_a_part_without_shape",
        drops_a_part_without_shape,
    ),
    ("occt", "crashes_on_a_cycle", crashes_on_a_cycle),
];

fn purpose(case: &CaseResult, id: &str) -> Verdict {
    let mut criteria = case.criteria.iter();
    criteria
        .find(|one| one.purpose.as_deref() == Some(id))
        .unwrap()
        .verdict
}

fn undoes_item_1_last() {
    let wrong = cases(
        "occt",
        "44/origin/turned 44/origin/oblique 44/nested/origins",
    );
    assert_all(&wrong, Fail);
    for case in wrong {
        let as_if = "behaves as if transform_item_1 were undone after transform_item_2 was applied";
        assert_eq!(case.diagnosis.as_deref(), Some(as_if), "{}", case.id);
    }
    // Two shifts commute, so their order makes no difference.
    assert_all(&cases("occt", "44/origin/shifted"), Pass);
    assert_all(&cases("occt", "--cases tests/bundled/controls 44"), Pass);
}

fn loses_mapped_products() {
    for case in cases("occt", "44/mapped/one 44/mapped/part-twice") {
        let verdicts = ["AS-MAPPED", "AS-TREE"].map(|id| purpose(&case, id));
        assert_eq!(verdicts, [Pass, Fail], "{}", case.id);
    }
    assert_all(
        &cases("occt", "44/placed/quarter-turn 44/reuse/part-twice"),
        Pass,
    );
}

fn builds_a_shared_solid_twice() {
    let wrong = cases("occt", "44/shapes/one-solid-twice");
    assert_all(&wrong, Fail);
    assert_volumes(&wrong, &[2.0 * 40.0 * 25.0 * 15.0 / 6.0]);
    assert_all(
        &cases("occt", "44/shapes/related-and-placed 44/shapes/two-solids"),
        Pass,
    );
}

fn drops_a_part_without_shape() {
    let dropped = &cases("occt", "44/empty/no-shape")[0];
    assert_eq!(
        ["AS-EMPTY", "AS-TREE"].map(|id| purpose(dropped, id)),
        [Pass, Fail]
    );
    assert_all(&cases("occt", "44/empty/part"), Pass);
}

fn crashes_on_a_cycle() {
    let crashed = cases("occt", "44/invalid/cycle-below-root");
    assert!(crashed[0].reason.as_ref().unwrap().starts_with("crashed"));
    assert_all(&cases("occt", "44/nested/five-levels"), Pass);
}

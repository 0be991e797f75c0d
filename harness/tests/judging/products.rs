//! The tree of products and the names are judged fairly, and nothing unseen passes.

use step_ats::Verdict::{Fail, Inconclusive, NotApplicable, Pass};
use step_ats::observation::{Observation, Product};
use step_ats::{CaseResult, Description, Verdict};

use crate::{importer, judged};

const TWICE: &str = "44/reuse/sub-assembly-twice";

fn reader() -> Description {
    Description::new("importer", "1", &[44, 512])
}

fn purpose(result: &CaseResult, id: &str) -> Verdict {
    let mut criteria = result.criteria.iter();
    criteria
        .find(|one| one.purpose.as_deref() == Some(id))
        .unwrap()
        .verdict
}

/// The keys of the checks that fail, when the processor reports this tree.
fn failing(id: &str, tree: serde_json::Value) -> (Verdict, Vec<String>) {
    let products: Vec<Product> = serde_json::from_value(tree).unwrap();
    let result = judged(id, reader(), |answer| {
        answer.products = Some(products.clone())
    });
    assert_eq!(purpose(&result, "AS-PLACE"), Pass);
    let checks = result.criteria.iter().flat_map(|one| &one.checks);
    let keys = checks
        .filter(|check| check.verdict == Fail)
        .map(|check| check.key.clone());
    (result.verdict, keys.collect())
}

/// A list of products from `name instance>position …; name …`. A `?` is a name that is not reported.
fn tree(text: &str) -> serde_json::Value {
    let known = |name| Some(name).filter(|&name| name != "?");
    let product = |words| {
        let mut words = str::split_whitespace(words);
        let name = words.next().and_then(known);
        let children = words.map(|word| {
            let (name, position) = word.split_once('>').unwrap();
            serde_json::json!({"name": known(name), "product": position.parse::<usize>().unwrap()})
        });
        serde_json::json!({"name": name, "children": Vec::from_iter(children)})
    };
    text.split(';').map(product).collect()
}

#[test]
fn trees_are_compared_unfolded_and_in_any_order() {
    let trees: [(&str, Verdict, &[&str]); 13] = [
        ("frame left>1 right>1; arm tip>2; pin", Pass, &[]),
        ("pin; frame right>2 left>2; arm tip>0", Pass, &[]),
        (
            "frame left>1 right>2; arm tip>3; arm tip>4; pin; pin",
            Pass,
            &[],
        ),
        ("frame left>1; arm tip>2; pin", Fail, &["tree"]),
        ("frame left>1 right>1; pin", Fail, &["tree"]),
        (
            "frame left>1 right>1; arm tip>2; pin; spare",
            Fail,
            &["tree"],
        ),
        ("frame left>1 right>1; arm tip>0", Fail, &["tree"]),
        ("frame left>1 right>1; arm tip>9", Fail, &["tree"]),
        (
            "arm left>1 right>1; frame tip>2; pin",
            Fail,
            &["product_names"],
        ),
        (
            "frame left>1 tip>1; arm right>2; pin",
            Fail,
            &["instance_names"],
        ),
        ("frame ?>1 ?>1; arm ?>2; pin", Inconclusive, &[]),
        ("? left>1 right>1; ? tip>2; ?", Inconclusive, &[]),
        ("? left>1 right>1; 1 tip>2; ?", Fail, &["product_names"]),
    ];
    for (text, verdict, keys) in trees {
        let (given, failed) = failing(TWICE, tree(text));
        assert_eq!(
            (given, failed),
            (
                verdict,
                Vec::from_iter(keys.iter().map(|&key| key.to_owned()))
            ),
            "{text}"
        );
    }
}

#[test]
fn two_instances_with_each_others_names_fail() {
    let swapped = failing(
        "44/placed/two-parts",
        tree("frame second>1 first>2; pin; tooth"),
    );
    assert_eq!(swapped.1, ["instance_names"]);
}

#[test]
fn a_root_may_be_added_only_above_several() {
    assert_eq!(
        failing("44/roots/two-parts", tree("all a>1 b>2; pin; tooth")).0,
        Pass
    );
    assert_eq!(
        failing("44/roots/two-parts", tree("pin second>1; tooth")).0,
        Fail
    );
    assert_eq!(failing("44/single/part", tree("all a>1; pin")).0, Fail);
}

#[test]
fn a_tree_that_doubles_at_each_of_many_levels_is_judged_at_once() {
    let levels = (1..=5000).map(|next| format!("level a>{next} b>{next};"));
    let text = levels.collect::<String>() + "pin";
    assert_eq!(failing(TWICE, tree(&text)).1, ["tree"]);
}

#[test]
fn no_tree_is_inconclusive_and_an_empty_one_fails() {
    let silent = judged(TWICE, reader(), |answer| answer.products = None);
    assert_eq!(
        [purpose(&silent, "AS-PLACE"), purpose(&silent, "AS-TREE")],
        [Pass, Inconclusive]
    );
    assert_eq!(failing(TWICE, serde_json::json!([])).1, ["tree"]);
}

#[test]
fn a_mesh_is_judged_on_its_geometry_alone() {
    let mut converter = reader();
    converter.tessellated = true;
    let result = judged(TWICE, converter, |answer| answer.products = None);
    assert_eq!(
        [result.verdict, purpose(&result, "AS-TREE")],
        [Pass, NotApplicable]
    );
}

#[test]
fn both_the_part_and_its_carrier_must_be_claimed() {
    for parts in [[44], [512]] {
        let description = Description::new("importer", "1", &parts);
        assert_eq!(judged(TWICE, description, |_| {}).verdict, NotApplicable);
    }
}

#[test]
fn an_items_name_is_demanded_only_where_the_plain_one_is_kept() {
    let verdicts = |rename: fn(&str) -> Option<&str>| {
        let change = |answer: &mut Observation| {
            let names = answer.item_names.take().unwrap();
            answer.item_names =
                rename(&names[0]).map(|name| name.lines().map(str::to_owned).collect());
        };
        let result = judged("21/legal/escape-upper-half", importer(), change);
        [result.verdict, purpose(&result, "SY18")]
    };
    assert_eq!(verdicts(|name| Some(name)), [Pass, Pass]);
    assert_eq!(
        verdicts(|name| Some(if name.is_ascii() { name } else { "1" })),
        [Fail, Fail]
    );
    assert_eq!(
        verdicts(|name| Some(if name.is_ascii() { name } else { "" })),
        [Fail, Fail]
    );
    assert_eq!(verdicts(|_| Some("Solid1")), [Pass, NotApplicable]);
    assert_eq!(verdicts(|_| None), [Pass, NotApplicable]);
}

#[test]
fn a_wrong_name_is_diagnosed() {
    let result = judged("44/names/german", reader(), |answer| {
        for product in answer.products.iter_mut().flatten() {
            let of_children = product.children.iter_mut().map(|child| &mut child.name);
            for name in of_children.chain([&mut product.name]).flatten() {
                *name = name.bytes().map(char::from).collect();
            }
        }
    });
    let said = result.diagnosis.as_deref();
    assert_eq!(
        said,
        Some("behaves as if names in UTF-8 were read as ISO 8859-1")
    );
}

#[test]
fn a_wrong_order_of_composition_is_diagnosed() {
    // The upper motion (x, y, z) → (y - 60, z + 200, x + 30) first, and then the lower one,
    // (x, y, z) → (100 - y, x - 40, z + 70), on the centroid (20, 16.25, 13.75).
    let mut shape = step_ats::observation::Shape::default();
    shape.centroid = Some([100.0 - 213.75, -43.75 - 40.0, 50.0 + 70.0]);
    let result = judged("44/nested/turns", reader(), |answer| {
        *answer = Observation::of_shapes(vec![shape.clone()])
    });
    assert_eq!(
        result.diagnosis.as_deref(),
        Some("behaves as if the placements of nested levels were composed in the wrong order")
    );
}

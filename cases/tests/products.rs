//! The keys `products` and `usages`: what they write, and what they say of mistakes.

use serde_json::{Value, json};
use step_ats_cases::{Case, Schema, Suite};
use step_ats_entities::parts::Part;

/// A part in an assembly, with one value set or replaced.
fn case(path: &str, value: Value) -> Result<Case, String> {
    let mut keys = json!({
        "id": "44/t",
        "use": {"pin": "carrier"},
        "products": {"pin": {}, "frame": {}},
        "usages": {"first": {"parent": "frame", "child": "pin", "at": {"location": [1, 2, 3]}}},
        "expect": {"products": "$products"},
    });
    *path.split('.').fold(&mut keys, |keys, key| &mut keys[key]) = value;
    Case::new(&keys).map_err(|error| error.to_string())
}

fn text(case: &Case, schema: Schema) -> String {
    String::from_utf8(case.file(schema).unwrap()).unwrap()
}

fn tree(case: &Case) -> Value {
    json!(case.criteria()[0].expected.products)
}

#[test]
fn a_mistake_names_its_key() {
    let cycle = json!([{"children": [{"product": 0}]}]);
    let mistakes = [
        (
            "usages.first.child",
            json!("pim"),
            "usages.first.child: unknown product `pim`; did you mean `pin`?",
        ),
        (
            "usages.first.parent",
            json!(null),
            "usages.first.parent: expected the key of a product",
        ),
        (
            "usages.first.by",
            json!("map"),
            "usages.first.by: unknown variant `map`",
        ),
        (
            "usages.first.to",
            json!(1),
            "usages.first: unknown key `to`",
        ),
        (
            "usages.pin",
            json!({}),
            "usages.pin: `pin` is defined already",
        ),
        (
            "usages.second",
            json!({"parent": "frame", "child": "pin", "by": "mapped_item"}),
            "usages.second: `from` and `by` need `at`",
        ),
        (
            "products.frame.shape",
            json!(false),
            "usages.first.at: `frame` has no shape",
        ),
        (
            "products.pin.shape",
            json!("pin.solid"),
            "products.pin.shape: `pin.solid` is no representation",
        ),
        (
            "products.pin.shape",
            json!("pin.shap"),
            "products.pin.shape: unknown instance `pin.shap`",
        ),
        (
            "products.pin.units",
            json!({"length": "inch"}),
            "products.pin.units: these are only for",
        ),
        (
            "products.frame.units",
            json!({"length": "ell"}),
            "products.frame.units.length: unknown unit",
        ),
        (
            "products.two words",
            json!({}),
            "products.two words: a key is made of",
        ),
        (
            "root",
            json!("pin.shape"),
            "root: a case with `products` has no root",
        ),
        (
            "expect.products",
            cycle,
            "expect.products: a product holds itself",
        ),
        (
            "expect.products",
            json!([{"children": [{"product": 1}]}]),
            "expect.products: a child's `product` is a position",
        ),
        (
            "expect.products",
            json!([{"name": "a"}, {"children": []}]),
            "expect.products: name every product or none",
        ),
        (
            "expect.products",
            json!([{"id": "a"}]),
            "expect.products: a product's `id` and `external` are not",
        ),
        (
            "expect.products",
            json!([{"nam": "a"}]),
            "expect.products: [0]: unknown key `nam`",
        ),
    ];
    for (path, value, start) in mistakes {
        let error = case(path, value).unwrap_err();
        assert!(error.starts_with(&format!("case: {start}")), "{error}");
    }
}

#[test]
fn the_expected_tree_has_the_names_that_are_not_open_to_choice() {
    let named = case("products.pin.name", json!("$$5 pin")).unwrap();
    let child = json!({"product": 0, "name": "first"});
    assert_eq!(
        tree(&named),
        json!([{"name": "$5 pin", "children": []}, {"name": "frame", "children": [child]}])
    );
    let numbered = case("products.pin.id", json!("4711")).unwrap();
    assert_eq!(
        tree(&numbered),
        json!([{"children": []}, {"children": [child]}])
    );
    assert!(text(&numbered, Schema::Ap242).contains("=PRODUCT('4711','pin',"));
}

#[test]
fn a_shape_that_maps_a_component_is_of_its_kind_at_every_level() {
    let mapped = |parent, child| json!({"parent": parent, "child": child, "by": "mapped_item", "at": {"location": [1, 2, 3]}});
    let keys = json!({
        "id": "44/t",
        "use": {"pin": "carrier"},
        "products": {"pin": {}, "arm": {}, "frame": {}},
        "usages": {"left": mapped("frame", "arm"), "tip": mapped("arm", "pin")},
        "expect": {"solids": 1},
    });
    let case = Case::new(&keys).unwrap();
    let file = text(&case, Schema::Ap242);
    // One for each product and each usage.
    assert_eq!(
        file.matches("=FACETED_BREP_SHAPE_REPRESENTATION(").count(),
        5
    );
    assert!(!file.contains("=SHAPE_REPRESENTATION("));
    assert_eq!(case.needs(), [44, 512]);
}

#[test]
fn a_case_with_products_gets_no_other() {
    let case = case("title", json!("")).unwrap();
    for &schema in Schema::ALL {
        let file = text(&case, schema);
        assert_eq!(file.matches("=PRODUCT(").count(), 2, "{schema}");
        assert!(!file.contains("#0") && !file.contains("{product"), "{file}");
    }
}

#[test]
fn every_tested_part_has_cases_and_purposes() {
    let suite = Suite::built_in().unwrap();
    for part in Part::tested() {
        let cases = suite
            .cases()
            .iter()
            .filter(|case| case.part() == part.number());
        let mut criteria = cases.flat_map(Case::criteria);
        assert!(
            criteria.any(|criterion| criterion.purpose.is_some()),
            "part {part}"
        );
    }
}

#[test]
fn the_manual_names_every_tested_part() {
    let manual = include_str!("../../docs/cases.md");
    let row = manual
        .lines()
        .find(|line| line.starts_with("| `id` |"))
        .unwrap();
    for part in Part::tested() {
        assert!(row.contains(&format!("`{part}`")), "part {part}");
    }
}

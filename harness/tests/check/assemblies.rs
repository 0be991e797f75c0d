//! The total and the tree of products.

use serde_json::json;

use crate::{file, json, run, surface_model, tetrahedron};

/// A product whose definition has this id.
fn product(id: usize, name: &str) -> String {
    let (formation, product) = (id + 1, id + 2);
    format!(
        "#{id}=PRODUCT_DEFINITION('','',#{formation},$);\
         #{formation}=PRODUCT_DEFINITION_FORMATION('','',#{product});\
         #{product}=PRODUCT('id','{name}','',());"
    )
}

fn usage(id: usize, parent: usize, child: usize) -> String {
    format!("#{id}=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#{parent},#{child},$);")
}

#[test]
fn the_total_has_all_its_keys_and_null_for_what_is_not_known() {
    let (_, report) = json(&[], &tetrahedron());
    assert_eq!(
        report["total"]["bounds"],
        json!([[10.0, 10.0, 10.0], [50.0, 35.0, 25.0]])
    );
    assert_eq!(report["products"][0]["name"], "part");
    assert_eq!(report["products"][0]["bounds"], report["total"]["bounds"]);
    let (status, report) = json(&[], &surface_model());
    let counted = json!({"solids": 0, "faces": 4, "volume": 0.0, "area": null, "length": null,
                         "centroid": null, "bounds": null});
    assert_eq!((status, &report["total"]), (3, &counted));
}

#[test]
fn the_tree_shows_each_sub_assembly_once_and_names_safely() {
    let data = [
        product(10, "top"),
        product(20, "Gr\\X2\\00F600DF\\X0\\e"),
        product(30, "arm"),
        product(40, "\\X\\1B[2J"),
        usage(50, 10, 20),
        usage(51, 10, 30),
        usage(52, 20, 30),
        usage(53, 30, 40),
        usage(54, 30, 40),
    ];
    let out = run(&["-"], &file(&data.concat())).out;
    let lines: Vec<_> = out.lines().take(5).collect();
    assert_eq!(
        lines[..3],
        [
            "product #10 'top'",
            "  1 × #20 'Größe', 1 use with no place",
            "    1 × #30 'arm', 1 use with no place"
        ]
    );
    assert!(
        lines[3].starts_with("      2 × #40 '") && !out.contains('\x1b'),
        "{out}"
    );
    assert_eq!(lines[4], "  1 × #30 'arm', 1 use with no place, as above");
}

#[test]
fn a_long_tree_is_cut_short_in_text_and_whole_in_json() {
    let level =
        |n: usize| product(10 * n, &"x".repeat(500)) + &usage(10 * n + 3, 10 * n - 10, 10 * n);
    let text = file(&(product(10, "top") + &(2..=200).map(level).collect::<String>()));
    let out = run(&["-"], &text).out;
    assert!(
        out.contains("and 140 more lines") && out.len() < 10_000,
        "{out}"
    );
    assert_eq!(
        json(&[], &text).1["products"].as_array().unwrap().len(),
        200
    );
}

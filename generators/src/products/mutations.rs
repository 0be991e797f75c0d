//! The edits that make a tree of products break one rule, or earn one warning.

use serde_json::{Value, json};

use super::ProductTree;
use super::write::{product_key, usage_key};
use crate::choices::Choices;
use crate::family::Recipe;
use crate::mutation::Breach;

pub(crate) struct ProductMutation {
    pub breach: Breach,
    /// Changes the keys of the case at the usage with this key.
    edit: fn(&mut Value, &str, Choices),
}

pub(crate) const MUTATIONS: &[ProductMutation] = &[
    ProductMutation {
        breach: Breach::of("44.cyclic-assembly", &[]),
        edit: |keys, usage, _| {
            let usage = &keys["usages"][usage];
            keys["usages"]["back"] = json!({"parent": usage["child"], "child": usage["parent"]});
        },
    },
    ProductMutation {
        breach: Breach::of("44.placement-outside-context", &[]),
        edit: |keys, usage, choices| {
            keys["products"]["other"] = json!({});
            let item = choices.one_of(&["transform_item_2", "transform_item_1"]);
            keys["edit"][format!("{usage}.transformation")] = json!({item: "other.origin"});
        },
    },
    ProductMutation {
        breach: Breach::warning("44.usage-not-placed"),
        edit: |keys, usage, _| {
            let parent = &keys["usages"][usage]["parent"];
            keys["usages"]["loose"] = json!({"parent": parent, "child": product_key(0)});
        },
    },
    ProductMutation {
        breach: Breach::warning("44.relationship-reversed"),
        edit: reverse_relationship,
    },
    ProductMutation {
        breach: Breach::warning("44.shape-without-product"),
        edit: |keys, _, _| {
            keys["use"]["stray"] = json!("carrier");
            if let Some(kept) = keys["keep"].as_array_mut() {
                kept.push(json!("stray.shape"));
            }
        },
    },
];

impl Recipe for ProductMutation {
    fn keys(&self, choices: Choices) -> Value {
        // The edits are those of a relationship.
        let choices = choices.excluding("mapped");
        let tree = ProductTree::generate(choices);
        let products = tree.products.iter().enumerate();
        let usages = products.flat_map(|(parent, product)| {
            (0..product.usages.len()).map(move |index| usage_key(parent, index))
        });
        let usage = choices.at("target").one_of(&Vec::from_iter(usages));
        let mut keys = tree.write(choices);
        (self.edit)(&mut keys, &usage, choices.at("edit"));
        self.breach.state(&mut keys);
        keys
    }
}

fn reverse_relationship(keys: &mut Value, usage: &str, _: Choices) {
    let entry = keys["usages"][usage].clone();
    let [parent, child] = ["parent", "child"].map(|end| entry[end].as_str().unwrap_or_default());
    let from = match entry.get("from") {
        Some(_) => format!("{usage}.from"),
        None => format!("{child}.origin"),
    };
    keys["edit"][format!("{usage}.relationship")] =
        json!({"rep_1": format!("{parent}.shape"), "rep_2": format!("{child}.shape")});
    keys["edit"][format!("{usage}.transformation")] =
        json!({"transform_item_1": format!("{usage}.at"), "transform_item_2": from});
}

//! Faults in the tree of products and in names. They change the answer, and leave the shapes alone.

use step_ats_observation::{Observation, Product};

use super::SeededFault;

pub(super) const FAULTS: &[SeededFault] = &[
    SeededFault::misreporting(
        "flattens-tree",
        "sub-assemblies were dissolved into their parents",
        flatten,
    ),
    SeededFault::misreporting(
        "instances-named-as-products",
        "each instance had the name of its product",
        |answer| {
            if let Some(products) = &mut answer.products {
                let names = Vec::from_iter(products.iter().map(|product| product.name.clone()));
                for child in products
                    .iter_mut()
                    .flat_map(|product| &mut product.children)
                {
                    child.name = names.get(child.product).cloned().flatten();
                }
            }
        },
    ),
    SeededFault::misreporting(
        "basic-plane-only",
        "characters beyond 16 bits were cut to 16",
        |answer| {
            let cut = |c: char| {
                char::from_u32(u32::from(c) & 0xffff).unwrap_or(char::REPLACEMENT_CHARACTER)
            };
            rename(answer, |name| name.chars().map(cut).collect())
        },
    ),
    SeededFault::misreporting(
        "latin-1-only",
        "characters beyond ISO 8859-1 became question marks",
        |answer| rename(answer, |name| name.replace(|c| c > '\u{ff}', "?")),
    ),
    SeededFault::misreporting(
        "utf-8-as-latin-1",
        "names in UTF-8 were read as ISO 8859-1",
        |answer| rename(answer, |name| name.bytes().map(char::from).collect()),
    ),
    SeededFault::misreporting(
        "drops-non-ascii",
        "characters beyond ASCII were dropped from names",
        |answer| rename(answer, |name| name.replace(|c: char| !c.is_ascii(), "")),
    ),
    SeededFault::misreporting(
        "apostrophes-stay-doubled",
        "apostrophes in names stayed doubled",
        |answer| rename(answer, |name| name.replace('\'', "''")),
    ),
    SeededFault::misreporting(
        "backslashes-stay-doubled",
        "backslashes in names stayed doubled",
        |answer| rename(answer, |name| name.replace('\\', "\\\\")),
    ),
    SeededFault::misreporting(
        "cuts-long-names",
        "names were cut after 80 characters",
        |answer| rename(answer, |name| name.chars().take(80).collect()),
    ),
    SeededFault::misreporting(
        "upper-case-names",
        "names were put in upper case",
        |answer| {
            // With every name changed, no name of an item is demanded.
            answer.item_names = None;
            rename(answer, str::to_uppercase)
        },
    ),
];

fn rename(answer: &mut Observation, change: impl Fn(&str) -> String) {
    let of_products = answer.products.iter_mut().flatten().flat_map(|product| {
        let of_children = product.children.iter_mut().map(|child| &mut child.name);
        of_children
            .chain([&mut product.name, &mut product.id])
            .flatten()
    });
    for name in of_products.chain(answer.item_names.iter_mut().flatten()) {
        *name = change(name);
    }
}

/// Takes the products that are `lost` out of the list. Their components take their places.
fn dissolve(products: &mut Vec<Product>, lost: &[bool]) {
    for parent in step_ats_cases::children_first(products).unwrap_or_default() {
        let children = std::mem::take(&mut products[parent].children).into_iter();
        let children = children.flat_map(|child| match lost[child.product] {
            true => products[child.product].children.clone(),
            false => vec![child],
        });
        products[parent].children = children.take(10_000).collect();
    }
    for child in products
        .iter_mut()
        .flat_map(|product| &mut product.children)
    {
        child.product -= lost
            .iter()
            .take(child.product)
            .filter(|lost| **lost)
            .count();
    }
    let mut lost = lost.iter();
    products.retain(|_| lost.next() != Some(&true));
}

fn flatten(answer: &mut Observation) {
    if let Some(products) = &mut answer.products {
        let mut lost = vec![false; products.len()];
        for child in products.iter().flat_map(|product| &product.children) {
            lost[child.product] = !products[child.product].children.is_empty();
        }
        dissolve(products, &lost);
    }
}

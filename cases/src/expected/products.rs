//! Reads the tree of products that a case expects. The types are an observation's own.

use serde::Deserializer;
use serde::de::Error;
use step_ats_observation::Product;

use super::observed::members;

pub(super) fn tree<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Vec<Product>>, D::Error> {
    let products: Vec<Product> = members(from)?;
    can_be_judged(&products).map_err(Error::custom)?;
    Ok(Some(products))
}

fn can_be_judged(products: &[Product]) -> Result<(), &'static str> {
    let usages = || products.iter().flat_map(|product| &product.children);
    let is_mixed = |named: usize, all: usize| named > 0 && named < all;
    let named_products = products.iter().filter(|one| one.name.is_some()).count();
    let named_usages = usages().filter(|usage| usage.name.is_some()).count();
    if products
        .iter()
        .any(|product| product.id.is_some() || product.external.is_some())
    {
        Err("a product's `id` and `external` are not judged, so leave them out")
    } else if usages().any(|usage| usage.placement.is_some()) {
        Err("a `placement` is judged by where the solids are, so leave it out")
    } else if is_mixed(named_products, products.len()) || is_mixed(named_usages, usages().count()) {
        Err("name every product or none, and every child or none")
    } else if usages().any(|usage| usage.product >= products.len()) {
        Err("a child's `product` is a position in this list, from 0")
    } else if children_first(products).is_none() {
        Err("a product holds itself")
    } else {
        Ok(())
    }
}

/// The positions of the products, each after those of its children. `None` if a product holds
/// itself, or a child is not in the list.
#[doc(hidden)]
pub fn children_first(products: &[Product]) -> Option<Vec<usize>> {
    let mut parents = vec![Vec::new(); products.len()];
    for (position, product) in products.iter().enumerate() {
        for child in &product.children {
            parents.get_mut(child.product)?.push(position);
        }
    }
    let mut waiting: Vec<usize> = products.iter().map(|one| one.children.len()).collect();
    let mut order: Vec<usize> = (0..products.len()).filter(|&at| waiting[at] == 0).collect();
    let mut done = 0;
    while let Some(&child) = order.get(done) {
        done += 1;
        for &parent in &parents[child] {
            waiting[parent] -= 1;
            if waiting[parent] == 0 {
                order.push(parent);
            }
        }
    }
    (order.len() == products.len()).then_some(order)
}

//! A tree of products, as a person sees it: with every use unfolded, and in any order.
//!
//! So it makes no difference whether a processor lists a sub-assembly once, or once for each use.

use std::collections::HashMap;

use step_ats_cases::children_first;
use step_ats_observation::{Occurrence, Product};

/// The most characters of a tree that a check shows.
const LONGEST_OUTLINE: usize = 400;

/// The names that count when two trees are compared.
#[derive(Clone, Copy, Default)]
pub(super) struct Names {
    pub of_products: bool,
    pub of_instances: bool,
}

/// A list of products without a cycle.
pub(super) struct Tree<'a> {
    products: &'a [Product],
    /// The positions of those that count, each after its children.
    order: Vec<usize>,
    roots: Vec<usize>,
}

/// Gives equal numbers to equal sub-trees: a name, and the name and number of each child.
type Numbers<'a> = HashMap<(Option<&'a str>, Vec<(Option<&'a str>, usize)>), usize>;

impl<'a> Tree<'a> {
    pub(super) fn new(products: &'a [Product]) -> Option<Self> {
        let order = children_first(products)?;
        let mut is_root = vec![true; products.len()];
        for child in products.iter().flat_map(|product| &product.children) {
            is_root[child.product] = false;
        }
        let roots = (0..products.len()).filter(|&at| is_root[at]).collect();
        Some(Self {
            products,
            order,
            roots,
        })
    }

    /// A system that can hold only one root may put a new one above several.
    pub(super) fn without_added_root(mut self, expected: &Self) -> Self {
        if let ([added], [_, _, ..]) = (&self.roots[..], &expected.roots[..]) {
            self.order.retain(|position| position != added);
            let children = self.products[*added].children.iter();
            self.roots = children.map(|child| child.product).collect();
        }
        self
    }

    fn counted(&self) -> impl Iterator<Item = &'a Product> {
        self.order.iter().map(|&at| &self.products[at])
    }

    pub(super) fn product_names(&self) -> Vec<Option<&'a str>> {
        self.counted().map(name_of).collect()
    }

    pub(super) fn instance_names(&self) -> Vec<Option<&'a str>> {
        let children = self.counted().flat_map(|product| &product.children);
        children.map(|child| child.name.as_deref()).collect()
    }

    pub(super) fn equals(&self, other: &Self, names: Names) -> bool {
        let mut numbers = Numbers::new();
        self.root_numbers(names, &mut numbers) == other.root_numbers(names, &mut numbers)
    }

    fn root_numbers(&self, names: Names, numbers: &mut Numbers<'a>) -> Vec<usize> {
        let mut own = vec![0; self.products.len()];
        for &position in &self.order {
            let product = &self.products[position];
            let child = |child: &'a Occurrence| {
                (
                    child.name.as_deref().filter(|_| names.of_instances),
                    own[child.product],
                )
            };
            let mut children: Vec<_> = product.children.iter().map(child).collect();
            children.sort_unstable();
            let (name, next) = (
                name_of(product).filter(|_| names.of_products),
                numbers.len(),
            );
            own[position] = *numbers.entry((name, children)).or_insert(next);
        }
        let mut roots: Vec<usize> = self.roots.iter().map(|&root| own[root]).collect();
        roots.sort_unstable();
        roots
    }

    /// `frame (left: arm (tip: pin), spare: pin)`
    pub(super) fn outline(&self) -> String {
        let mut text = String::new();
        self.add_outline(
            self.roots.iter().map(|&root| (None, root)).collect(),
            &mut text,
        );
        match text.char_indices().nth(LONGEST_OUTLINE) {
            Some((end, _)) => format!("{}…", &text[..end]),
            None if text.is_empty() => "no product".to_owned(),
            None => text,
        }
    }

    /// Each level adds to the text, so its limit also limits the depth.
    fn add_outline(&self, uses: Vec<(Option<&str>, usize)>, text: &mut String) {
        for (index, (instance, position)) in uses.into_iter().enumerate() {
            if text.chars().nth(LONGEST_OUTLINE).is_some() {
                return;
            }
            let product = &self.products[position];
            text.push_str(if index == 0 { "" } else { ", " });
            text.extend(instance.map(|name| format!("{name}: ")));
            text.push_str(name_of(product).unwrap_or("?"));
            if !product.children.is_empty() {
                let children = product.children.iter();
                text.push_str(" (");
                self.add_outline(
                    children
                        .map(|child| (child.name.as_deref(), child.product))
                        .collect(),
                    text,
                );
                text.push(')');
            }
        }
    }
}

/// A case gives a product the same text as its name and its id, and a system may keep either.
fn name_of(product: &Product) -> Option<&str> {
    let name = product.name.as_deref();
    name.filter(|name| !name.trim().is_empty())
        .or(product.id.as_deref())
        .or(name)
}

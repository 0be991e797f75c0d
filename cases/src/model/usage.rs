//! `usages`: a next_assembly_usage_occurrence with its placement, in one line.

use serde::Deserialize;
use serde_json::json;
use step_ats_entities::draft::{Instance, Value};
use step_ats_entities::kinds::{
    CONTEXT_DEPENDENT_SHAPE_REPRESENTATION as DEPENDENT_SHAPE,
    PRODUCT_DEFINITION_RELATIONSHIP as USAGE,
    REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION as WITH_TRANSFORMATION, *,
};

use super::ModelBuilder;
use super::product::Label;
use crate::error::{Error, Place, unknown};
use crate::node::Node;

/// A usage as its entry gives it, before any edit.
pub(super) struct UsageEntry {
    key: String,
    label: Label,
    /// Positions in the list of products.
    parent: usize,
    child: usize,
    placed_by: Option<PlacedBy>,
}

/// The two ways to put a component's shape into that of its assembly.
#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
enum PlacedBy {
    #[default]
    Relationship,
    MappedItem,
}

/// A placement, and the name of the representation that it belongs to.
struct Anchor {
    shape: String,
    placement: Value,
}

impl ModelBuilder<'_> {
    /// `{parent, child, name, id, at, from, by}`.
    pub(super) fn define_usage(
        &mut self,
        key: &str,
        node: &Node,
        place: &Place,
    ) -> Result<(), Error> {
        self.check_new_key(key, place)?;
        let keys = ["parent", "child", "name", "id", "at", "from", "by"];
        let [parent, child, name, id, at, from, by] = node.fields(keys, place)?;
        let (parent, parent_key) = self.product_named(parent, &place.at("parent"))?;
        let (child, child_key) = self.product_named(child, &place.at("child"))?;
        let label = Label::read(key, [name, id], place)?;
        let usage = Instance::new(&[NEXT_ASSEMBLY_USAGE_OCCURRENCE])
            .with(USAGE::ID, Value::text(&label.id))
            .with(USAGE::NAME, Value::text(&label.name))
            .with(USAGE::DESCRIPTION, Value::text(&label.name))
            .with(
                USAGE::RELATING_PRODUCT_DEFINITION,
                Value::reference(&parent_key),
            )
            .with(
                USAGE::RELATED_PRODUCT_DEFINITION,
                Value::reference(&child_key),
            );
        self.insert_kept(key, usage, place);

        let mut placed_by = None;
        if at.is_some() {
            let source =
                self.anchor(&child_key, &format!("{key}.from"), from, &place.at("from"))?;
            let target = self.anchor(&parent_key, &format!("{key}.at"), at, &place.at("at"))?;
            self.add_item(&source.shape, source.placement.clone());
            let by = by.map(|by| by.parse(&place.at("by"))).transpose()?;
            match placed_by.insert(by.unwrap_or_default()) {
                PlacedBy::Relationship => self.relate(key, source, target, place),
                PlacedBy::MappedItem => {
                    // Usages from the child's own origin share one map.
                    let map_owner = if from.is_some() { key } else { &child_key };
                    self.map(key, &format!("{map_owner}.map"), source, target, place);
                }
            }
        } else if from.or(by).is_some() {
            return Err(place.error("`from` and `by` need `at`"));
        }
        self.usages.push(UsageEntry {
            key: key.to_owned(),
            label,
            parent,
            child,
            placed_by,
        });
        Ok(())
    }

    /// The position and the key of a product.
    fn product_named(&self, node: Option<&Node>, place: &Place) -> Result<(usize, String), Error> {
        let Some(Node::Word(word)) = node else {
            return Err(node
                .unwrap_or(&Node::Null)
                .mismatch("the key of a product", place));
        };
        let (key, known) = (word.instance(), self.products.keys().map(String::as_str));
        match self.products.get_index_of(&key) {
            Some(position) => Ok((position, key)),
            None => Err(place.error(unknown("product", &key, known))),
        }
    }

    /// A placement for a product's shape. With none given, it is the product's origin.
    fn anchor(
        &mut self,
        product: &str,
        name: &str,
        node: Option<&Node>,
        place: &Place,
    ) -> Result<Anchor, Error> {
        let shape = self.products[product].shape.clone();
        let shape = shape.ok_or_else(|| place.error(format!("`{product}` has no shape")))?;
        let placement = match node {
            Some(node) => self.given_placement(name, node, place)?,
            None => self.origin(product, &shape, place)?,
        };
        Ok(Anchor { shape, placement })
    }

    fn relate(&mut self, key: &str, child: Anchor, parent: Anchor, place: &Place) {
        self.add_item(&parent.shape, parent.placement.clone());
        let transformation = Instance::new(&[ITEM_DEFINED_TRANSFORMATION])
            .with(
                ITEM_DEFINED_TRANSFORMATION::TRANSFORM_ITEM_1,
                child.placement,
            )
            .with(
                ITEM_DEFINED_TRANSFORMATION::TRANSFORM_ITEM_2,
                parent.placement,
            );
        let transformation = self.insert(&format!("{key}.transformation"), transformation, place);
        let relationship = Instance::new(&[SHAPE_REPRESENTATION_RELATIONSHIP, WITH_TRANSFORMATION])
            .with(
                REPRESENTATION_RELATIONSHIP::REP_1,
                Value::Reference(child.shape),
            )
            .with(
                REPRESENTATION_RELATIONSHIP::REP_2,
                Value::Reference(parent.shape),
            )
            .with(WITH_TRANSFORMATION::TRANSFORMATION_OPERATOR, transformation);
        let relationship = self.insert(&format!("{key}.relationship"), relationship, place);
        let shape = self.definition_shape(key, place);
        let link = Instance::new(&[DEPENDENT_SHAPE])
            .with(DEPENDENT_SHAPE::REPRESENTATION_RELATION, relationship)
            .with(DEPENDENT_SHAPE::REPRESENTED_PRODUCT_RELATION, shape);
        self.insert_kept(&format!("{key}.representation"), link, place);
    }

    /// The item is in the parent's shape, and alone in a shape of the usage, which says whose it is.
    fn map(&mut self, key: &str, map_name: &str, child: Anchor, parent: Anchor, place: &Place) {
        let map = Instance::new(&[REPRESENTATION_MAP])
            .with(REPRESENTATION_MAP::MAPPING_ORIGIN, child.placement)
            .with(
                REPRESENTATION_MAP::MAPPED_REPRESENTATION,
                Value::Reference(child.shape),
            );
        let item = Instance::new(&[MAPPED_ITEM])
            .with(
                MAPPED_ITEM::MAPPING_SOURCE,
                self.insert(map_name, map, place),
            )
            .with(MAPPED_ITEM::MAPPING_TARGET, parent.placement);
        let item = self.insert(&format!("{key}.item"), item, place);
        self.add_item(&parent.shape, item.clone());
        let mut shape = Instance::new(&[SHAPE_REPRESENTATION])
            .with(REPRESENTATION::ITEMS, Value::List(vec![item]));
        let context = REPRESENTATION::CONTEXT_OF_ITEMS;
        if let Some(parents) = self
            .draft
            .get(&parent.shape)
            .and_then(|shape| shape.get(context))
        {
            shape.set(context, parents.clone());
        }
        let shape = self.insert(&format!("{key}.shape"), shape, place);
        self.give_shape(key, shape, place);
    }

    /// A plain shape_representation may hold only placements. So one that maps a component becomes
    /// of the same kind as the component's.
    pub(super) fn settle_mapping_shapes(&mut self) {
        let mut maps = Vec::new();
        for usage in &self.usages {
            let shapes = [usage.child, usage.parent].map(|at| self.products[at].shape.clone());
            if let (Some(PlacedBy::MappedItem), [Some(child), Some(parent)]) =
                (usage.placed_by, shapes)
            {
                maps.extend([
                    (child.clone(), parent),
                    (child, format!("{}.shape", usage.key)),
                ]);
            }
        }
        let is_plain = |shape: &Instance| shape.kinds() == [SHAPE_REPRESENTATION];
        let mut before = usize::MAX;
        while std::mem::replace(&mut before, maps.len()) > maps.len() {
            maps.retain(|(mapped, mapping)| {
                let Some(mapped) = self.draft.get(mapped).filter(|shape| !is_plain(shape)) else {
                    return true;
                };
                let kinds = mapped.kinds().to_vec();
                if let Some(shape) = self.draft.get_mut(mapping).filter(|shape| is_plain(shape)) {
                    shape.set_kinds(&kinds);
                }
                false
            });
        }
    }

    /// The value of `$products`: the tree as the entries give it. Where an id differs from a name,
    /// a system may show either, so the names of that sort are left out.
    pub(super) fn tree(&self) -> serde_json::Value {
        let is_clear = |label: &Label| label.id == label.name;
        let products_are_clear = self.products.values().all(|entry| is_clear(&entry.label));
        let usages_are_clear = self.usages.iter().all(|entry| is_clear(&entry.label));
        let named = |mut entry: serde_json::Value, label: &Label, is_clear: bool| {
            if is_clear {
                entry["name"] = json!(label.name);
            }
            entry
        };
        let mut children = vec![Vec::new(); self.products.len()];
        for usage in &self.usages {
            let entry = json!({"product": usage.child});
            children[usage.parent].push(named(entry, &usage.label, usages_are_clear));
        }
        let products = self
            .products
            .values()
            .zip(children)
            .map(|(product, children)| {
                named(
                    json!({"children": children}),
                    &product.label,
                    products_are_clear,
                )
            });
        products.collect()
    }
}

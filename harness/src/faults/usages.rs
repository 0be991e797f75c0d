//! Reads and rewrites the usages that a relationship places, for the faults that compute with them.

use std::collections::HashSet;

use step_ats_entities::Attribute;
use step_ats_entities::draft::{Instance, Value};
use step_ats_entities::kinds::{
    CONTEXT_DEPENDENT_SHAPE_REPRESENTATION::{
        REPRESENTATION_RELATION, REPRESENTED_PRODUCT_RELATION,
    },
    ITEM_DEFINED_TRANSFORMATION::{TRANSFORM_ITEM_1, TRANSFORM_ITEM_2},
    PRODUCT_DEFINITION_RELATIONSHIP::{RELATED_PRODUCT_DEFINITION, RELATING_PRODUCT_DEFINITION},
    PROPERTY_DEFINITION::DEFINITION,
    REPRESENTATION_RELATIONSHIP::{REP_1, REP_2},
    REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION::TRANSFORMATION_OPERATOR,
    *,
};

use super::Model;
use super::frame::Frame;
use super::rewrite::{harmless, members, named};

/// A fault leaves an assembly alone that has more occurrences than this.
const MOST_PATHS: usize = 2000;

/// A usage with its placement. Each string is the name of an instance.
pub(super) struct Usage {
    pub parent: String,
    pub child: String,
    pub parent_shape: String,
    pub child_shape: String,
    pub from: Frame,
    pub at: Frame,
    /// The context_dependent_shape_representation, its product_definition_shape, the usage itself,
    /// the relationship and the transformation.
    instances: [(String, Instance); 5],
}

/// The name of the instance that an attribute refers to.
pub(super) fn target(instance: &Instance, attribute: Attribute) -> Option<String> {
    Some(instance.get(attribute)?.as_reference()?.to_owned())
}

impl Usage {
    pub(super) fn all(model: &Model) -> Vec<Self> {
        let links = model.0.names_of(CONTEXT_DEPENDENT_SHAPE_REPRESENTATION);
        links
            .into_iter()
            .filter_map(|link| Self::read(link, model))
            .collect()
    }

    fn read(link: String, model: &Model) -> Option<Self> {
        let load = |name: String| Some((name.clone(), model.0.get(&name)?.clone()));
        let link = load(link)?;
        let shape = load(target(&link.1, REPRESENTED_PRODUCT_RELATION)?)?;
        let usage = load(target(&shape.1, DEFINITION)?)?;
        let relationship = load(target(&link.1, REPRESENTATION_RELATION)?)?;
        let transformation = load(target(&relationship.1, TRANSFORMATION_OPERATOR)?)?;
        let frame = |item| Frame::of(model.at(&transformation.1, item)?, model);
        Some(Self {
            parent: target(&usage.1, RELATING_PRODUCT_DEFINITION)?,
            child: target(&usage.1, RELATED_PRODUCT_DEFINITION)?,
            parent_shape: target(&relationship.1, REP_2)?,
            child_shape: target(&relationship.1, REP_1)?,
            from: frame(TRANSFORM_ITEM_1)?,
            at: frame(TRANSFORM_ITEM_2)?,
            instances: [link, shape, usage, relationship, transformation],
        })
    }

    /// From the child to the parent. It is right only if both have one unit.
    pub(super) fn motion(&self) -> Frame {
        self.at.after(self.from.inverse())
    }

    pub(super) fn forget(&self, model: &mut Model) {
        for (name, _) in &self.instances {
            model.0.insert(name, harmless());
        }
    }

    /// Adds a use of the same child, with this motion, to the parent of `top`.
    pub(super) fn add_copy(&self, model: &mut Model, top: &Self, motion: Frame) {
        let mut at = named(AXIS2_PLACEMENT_3D);
        motion.after(self.from).write(&mut at, model);
        let at = model.add(at);
        if let Some(shape) = model.0.get_mut(&top.parent_shape) {
            let items = [members(shape, REPRESENTATION::ITEMS), vec![at.clone()]].concat();
            shape.set(REPRESENTATION::ITEMS, Value::List(items));
        }
        let [link, shape, usage, relationship, transformation] =
            self.instances.clone().map(|(_, instance)| instance);
        let transformation = model.add(transformation.with(TRANSFORM_ITEM_2, at));
        let relationship = relationship.with(REP_2, Value::reference(&top.parent_shape));
        let relationship = model.add(relationship.with(TRANSFORMATION_OPERATOR, transformation));
        let usage =
            model.add(usage.with(RELATING_PRODUCT_DEFINITION, Value::reference(&top.parent)));
        let shape = model.add(shape.with(DEFINITION, usage));
        model.add(
            link.with(REPRESENTED_PRODUCT_RELATION, shape)
                .with(REPRESENTATION_RELATION, relationship),
        );
    }
}

/// The product definitions that no other uses.
pub(super) fn roots(model: &Model) -> Vec<String> {
    let used = model
        .0
        .iter()
        .filter_map(|(_, usage)| target(usage, RELATED_PRODUCT_DEFINITION));
    let (used, mut roots) = (
        HashSet::<String>::from_iter(used),
        model.0.names_of(PRODUCT_DEFINITION),
    );
    roots.retain(|product| !used.contains(product));
    roots
}

/// Forgets a product that nothing uses, and the products that only it used.
pub(super) fn forget_product(model: &mut Model, product: &str) {
    let (before, mut lost) = (roots(model), vec![product.to_owned()]);
    while let Some(product) = lost.pop() {
        for usage in Usage::all(model)
            .iter()
            .filter(|usage| usage.parent == product)
        {
            usage.forget(model);
        }
        model.each(SHAPE_DEFINITION_REPRESENTATION, |link, model| {
            let shape = model.at(link, PROPERTY_DEFINITION_REPRESENTATION::DEFINITION);
            if shape.and_then(|shape| target(shape, DEFINITION)).as_ref() == Some(&product) {
                *link = harmless();
            }
        });
        model.0.insert(&product, harmless());
        lost = roots(model);
        lost.retain(|root| !before.contains(root));
    }
}

/// Makes every occurrence a component of its root. `compose` gets the motions on the way down to
/// it, and gives its place, or `None` if it is lost. Where all places are right, nothing changes.
pub(super) fn unfold(model: &mut Model, compose: impl Fn(&[Frame]) -> Option<Frame>) {
    let (usages, before) = (Usage::all(model), roots(model));
    let is_top = |usage: &&Usage| usages.iter().all(|other| other.child != usage.parent);
    let mut paths: Vec<Vec<&Usage>> = usages
        .iter()
        .filter(is_top)
        .map(|usage| vec![usage])
        .collect();
    let mut done = 0;
    while let Some(path) = paths.get(done).cloned() {
        if paths.len() > MOST_PATHS {
            return;
        }
        let below = usages
            .iter()
            .filter(|usage| usage.parent == path[path.len() - 1].child);
        paths.extend(below.map(|usage| [&path[..], &[usage]].concat()));
        done += 1;
    }
    let motions = |path: &[&Usage]| Vec::from_iter(path.iter().map(|usage| usage.motion()));
    let is_right = |path: &[Frame]| compose(path) == path.iter().copied().reduce(Frame::after);
    if paths.iter().all(|path| is_right(&motions(path))) {
        return;
    }
    for path in paths {
        if let Some(motion) = compose(&motions(&path)) {
            path[path.len() - 1].add_copy(model, path[0], motion);
        }
    }
    usages.iter().for_each(|usage| usage.forget(model));
    for orphan in roots(model).iter().filter(|root| !before.contains(root)) {
        forget_product(model, orphan);
    }
}

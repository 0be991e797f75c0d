//! Reads the relationships between shapes: those that join two into one, and those that place one
//! in another.

use rustc_hash::{FxHashMap, FxHashSet};
use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity, Model};
use step_ats_geometry::Similarity;

use super::Graph;
use super::product_data::ProductData;
use super::representations::is_auxiliary;
use super::rules::{PLACEMENT_OUTSIDE_CONTEXT, RELATIONSHIP_REVERSED};
use crate::findings::Findings;
use crate::placement;
use crate::structure::{check_length_unit, outside_context};

/// A relationship between two shapes.
#[derive(Clone, Copy)]
pub(super) struct Relationship<'m> {
    pub entity: Entity<'m>,
    /// The nodes of rep_1 and rep_2.
    pub nodes: [usize; 2],
    shapes: [Entity<'m>; 2],
    items: Items<'m>,
}

/// Where the two items of a transformation lie.
#[derive(Clone, Copy)]
enum Items<'m> {
    /// Each is in the context of its own representation, or there are none.
    InOrder,
    /// Each is in the context of the other one's representation.
    Swapped,
    Outside {
        item: Entity<'m>,
        shape: Entity<'m>,
    },
}

#[derive(Default)]
pub(super) struct Relationships<'m> {
    all: FxHashMap<Entity<'m>, Relationship<'m>>,
    /// For each node, those that a relationship without a transformation joins to it.
    joined: FxHashMap<usize, Vec<usize>>,
    /// For each node, the transformations that have it as rep_2 and belong to no usage.
    placed: FxHashMap<usize, Vec<Relationship<'m>>>,
}

impl<'m> Relationships<'m> {
    pub fn read(model: &'m Model<'m>, graph: &Graph<'m>, data: &ProductData<'m>) -> Self {
        let all = model.instances_of(REPRESENTATION_RELATIONSHIP);
        let mut all: Vec<_> = all.filter_map(|it| Relationship::read(it, graph)).collect();
        locate_items(model, &mut all);
        // Where no product has a shape, the relationships alone say what is in what.
        let has_shapes = data.has_shapes();
        let usages = data.usages.iter().filter(|_| has_shapes);
        let of_usages = usages.flat_map(|usage| data.placements_of(usage));
        let of_usages: FxHashSet<_> = of_usages.collect();
        let mut found = Self::default();
        for relationship in all {
            let [first, second] = relationship.nodes;
            found.all.insert(relationship.entity, relationship);
            if of_usages.contains(&relationship.entity) {
                continue;
            }
            if relationship.has_transformation() {
                found.placed.entry(second).or_default().push(relationship);
            } else {
                found.joined.entry(first).or_default().push(second);
                found.joined.entry(second).or_default().push(first);
            }
        }
        found
    }

    pub fn get(&self, entity: Entity<'m>) -> Option<&Relationship<'m>> {
        self.all.get(&entity)
    }

    pub fn joined_to(&self, node: usize) -> &[usize] {
        self.joined.get(&node).map_or(&[], Vec::as_slice)
    }

    pub fn placed_in(&self, node: usize) -> &[Relationship<'m>] {
        self.placed.get(&node).map_or(&[], Vec::as_slice)
    }
}

impl<'m> Relationship<'m> {
    fn read(entity: Entity<'m>, graph: &Graph<'m>) -> Option<Self> {
        let shape = |attribute| entity.entity(attribute).filter(|&it| !is_auxiliary(it));
        let shapes = [
            shape(REPRESENTATION_RELATIONSHIP::REP_1)?,
            shape(REPRESENTATION_RELATIONSHIP::REP_2)?,
        ];
        Some(Self {
            entity,
            nodes: [graph.node_of(shapes[0])?, graph.node_of(shapes[1])?],
            shapes,
            items: Items::InOrder,
        })
    }

    /// The motion from rep_1 to rep_2, or the other way if it `is_reversed`, in millimetres. It
    /// reports what is wrong with the relationship.
    pub fn motion(
        &self,
        is_reversed: bool,
        graph: &Graph<'m>,
        findings: &mut Findings,
    ) -> Option<Similarity> {
        self.check(is_reversed, findings);
        if !self.has_transformation() {
            return Some(Similarity::scaling(1.0));
        }
        let nodes = self.nodes.map(|node| &graph.nodes[node]);
        if !nodes.iter().all(|node| node.has_known_units) {
            findings.unchecked(self.entity, "placements in a length unit of unknown size");
            return None;
        }
        for shape in self.shapes {
            check_length_unit(shape, findings);
        }
        let motion = self.transformation(nodes.map(|node| node.millimetres()));
        if motion.is_none() {
            let reason = "placements that are given by no axis placements and no operator";
            findings.unchecked(self.entity, reason);
        }
        motion.map(|motion| match is_reversed {
            true => motion.inverse(),
            false => motion,
        })
    }

    fn check(&self, is_reversed: bool, findings: &mut Findings) {
        let [first, second] = self.shapes;
        let message = match self.items {
            Items::Outside { item, shape } => {
                let message = format!(
                    "the transform item {item} is in no representation that has the context of \
                     {shape}; add it to the items of {shape}"
                );
                findings.error(PLACEMENT_OUTSIDE_CONTEXT, self.entity, message);
                return;
            }
            _ if is_reversed => format!(
                "rep_1 must be the component's shape {second}, and rep_2 the assembly's shape \
                 {first}; they are read as if they were"
            ),
            Items::Swapped => format!(
                "transform_item_1 must be in {first}, and transform_item_2 in {second}; each is in \
                 the other, and they are read that way"
            ),
            Items::InOrder => return,
        };
        findings.warning(RELATIONSHIP_REVERSED, self.entity, message);
    }

    fn transformation(&self, millimetres: [f64; 2]) -> Option<Similarity> {
        let frame = |item, millimetres: f64| {
            let own = placement::transform(item)?;
            Some(Similarity::new(
                own.axes,
                own.scale,
                own.origin * millimetres,
            ))
        };
        let Some(mut items) = self.transform_items() else {
            return frame(self.operator()?, millimetres[1]);
        };
        if matches!(self.items, Items::Swapped) {
            items.reverse();
        }
        Some(frame(items[1], millimetres[1])? * frame(items[0], millimetres[0])?.inverse())
    }

    fn has_transformation(&self) -> bool {
        (self.entity).is(REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION)
    }

    fn operator(&self) -> Option<Entity<'m>> {
        (self.entity)
            .entity(REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION::TRANSFORMATION_OPERATOR)
    }

    fn transform_items(&self) -> Option<[Entity<'m>; 2]> {
        let item = |attribute: Attribute| self.operator()?.entity(attribute);
        Some([
            item(ITEM_DEFINED_TRANSFORMATION::TRANSFORM_ITEM_1)?,
            item(ITEM_DEFINED_TRANSFORMATION::TRANSFORM_ITEM_2)?,
        ])
    }
}

/// Finds the transformations whose items are not where they belong.
fn locate_items<'m>(model: &'m Model<'m>, all: &mut [Relationship<'m>]) {
    let claims = |one: &Relationship<'m>, order: [usize; 2]| {
        let (entity, shapes) = (one.entity, one.shapes);
        let claim =
            move |items: [Entity<'m>; 2]| [0, 1].map(|n| (entity, items[order[n]], shapes[n]));
        one.transform_items().into_iter().flat_map(claim)
    };
    let in_order = all.iter().flat_map(|one| claims(one, [0, 1])).collect();
    let outside: FxHashMap<_, _> = (outside_context(model, in_order).into_iter())
        .map(|(entity, item, shape)| (entity, Items::Outside { item, shape }))
        .collect();
    let faulty = all.iter().filter(|one| outside.contains_key(&one.entity));
    let swapped = faulty.flat_map(|one| claims(one, [1, 0])).collect();
    let not_swapped = outside_context(model, swapped).into_iter();
    let not_swapped: FxHashSet<_> = not_swapped.map(|(entity, ..)| entity).collect();
    for one in all {
        one.items = match outside.get(&one.entity) {
            None => Items::InOrder,
            Some(&items) if not_swapped.contains(&one.entity) => items,
            Some(_) => Items::Swapped,
        };
    }
}

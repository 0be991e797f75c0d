//! Finds what a validation property is of.

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;
use step_ats_observation::Level;

use crate::measure::Piece;
use crate::occurrences::{Graph, is_shape, links};
use crate::read::shells::length;

pub(super) struct Subject<'m> {
    /// The product definition, the usage, the only item of a shape aspect, or else the aspect.
    pub entity: Entity<'m>,
    pub level: Level,
    pub piece: Option<Piece<'m>>,
    /// The product that an aspect is of.
    pub whole: Option<Box<Self>>,
}

/// What a property or an aspect is defined on, seen through a product_definition_shape.
pub(super) fn owner_of(property: Entity<'_>) -> Option<Entity<'_>> {
    let owner = links(property).next()?;
    match owner.is(PRODUCT_DEFINITION_SHAPE) {
        true => links(owner).next(),
        false => Some(owner),
    }
}

impl<'m> Subject<'m> {
    /// `room` is how many more instances may be looked at.
    pub fn new(owner: Entity<'m>, graph: &Graph<'m>, room: &mut usize) -> Self {
        let (product, mut whole) = (graph.node_of(owner), None);
        let (mut entity, mut level, mut piece) = (owner, Level::Other, None);
        if let Some(node) = product.filter(|&node| graph.nodes[node].is_product()) {
            (level, piece) = (Level::Product, Some(Piece::Product(node)));
        } else if owner.is(NEXT_ASSEMBLY_USAGE_OCCURRENCE) {
            (level, piece) = (Level::Usage, Some(Piece::Usage(owner)));
        } else if owner.is(SHAPE_ASPECT) {
            let items = items_of(owner, room).filter(|items| !items.is_empty());
            (entity, level) = match items.as_deref() {
                Some(&[solid]) if solid.is(SOLID_MODEL) => (solid, Level::Solid),
                Some(&[face]) if face.is(FACE) => (face, Level::Face),
                _ => (owner, Level::Aspect),
            };
            piece = items.map(Piece::Items);
            let product =
                owner_of(owner).filter(|it| it.is(PRODUCT_DEFINITION) && !it.is(SHAPE_ASPECT));
            whole = product.map(|product| Box::new(Self::new(product, graph, room)));
        }
        Self {
            entity,
            level,
            piece,
            whole,
        }
    }
}

/// New files name the items in usages. Old ones give the aspect a second property, with a shape.
fn items_of<'m>(aspect: Entity<'m>, room: &mut usize) -> Option<Vec<Entity<'m>>> {
    let mut spend = |count: usize| {
        *room = room.saturating_sub(count);
        (*room > 0).then_some(())
    };
    let mut items = Vec::new();
    for user in aspect.users() {
        spend(1)?;
        if let Some(identified) = user.get(ITEM_IDENTIFIED_REPRESENTATION_USAGE::IDENTIFIED_ITEM) {
            let mut value = identified.value();
            if let step_ats_part21::Value::Typed(typed) = value {
                value = typed.value();
            }
            let list = value.as_list();
            for one in list
                .into_iter()
                .flatten()
                .chain(list.is_none().then_some(value))
            {
                spend(1)?;
                items.push(aspect.model().entity(one.as_instance()?.index()));
            }
        } else if user.is(PROPERTY_DEFINITION) {
            for link in user.users() {
                spend(1)?;
                let shape = links(link).nth(1).filter(|&it| is_shape(it));
                if let Some(shape) = shape.filter(|_| link.is(PROPERTY_DEFINITION_REPRESENTATION)) {
                    spend(length(shape, REPRESENTATION::ITEMS)?)?;
                    items.extend(shape.entities(REPRESENTATION::ITEMS));
                }
            }
        }
    }
    // Some old files also put the stated values in shapes.
    items.retain(|item| !item.is_any(&[PLACEMENT, POINT, MEASURE_WITH_UNIT]));
    items.sort_by_key(|item| item.index());
    items.dedup();
    Some(items)
}

//! Reads which products there are, which shapes they have, and which uses which.
//!
//! Product data differs between the protocols, and is often written carelessly. So a link is found
//! by the entity that it refers to, and not by its position among the parameters.

use rustc_hash::{FxHashMap, FxHashSet};
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Model};

use super::representations::{is_auxiliary, is_shape};
use crate::findings::Findings;

#[derive(Default)]
pub(super) struct ProductData<'m> {
    /// The product definitions, in the order of the file.
    pub products: Vec<Entity<'m>>,
    pub usages: Vec<Usage<'m>>,
    /// The products with a usage whose child cannot be read.
    pub incomplete: FxHashSet<Entity<'m>>,
    /// Whether the parent of some usage cannot be read.
    pub has_orphan_usage: bool,
    /// The representations of properties, of shape aspects and of usages.
    pub secondary: FxHashSet<Entity<'m>>,
    /// The representations that are the shape of something unknown, which may be a product.
    pub doubtful: FxHashSet<Entity<'m>>,
    /// The representations of each product and of each usage.
    shapes: FxHashMap<Entity<'m>, Vec<Entity<'m>>>,
    /// The relationships that place each usage.
    placements: FxHashMap<Entity<'m>, Vec<Entity<'m>>>,
}

/// A next_assembly_usage_occurrence.
#[derive(Clone, Copy)]
pub(super) struct Usage<'m> {
    pub entity: Entity<'m>,
    pub parent: Entity<'m>,
    pub child: Entity<'m>,
}

impl<'m> ProductData<'m> {
    pub fn read(model: &'m Model<'m>, findings: &mut Findings) -> Self {
        let mut data = Self::default();
        for entity in model.entities() {
            if is_product(entity) {
                data.products.push(entity);
            }
            if entity.is(NEXT_ASSEMBLY_USAGE_OCCURRENCE) {
                data.add_usage(entity, findings);
            } else if entity.is(PROPERTY_DEFINITION_REPRESENTATION) {
                data.add_shape(entity);
            } else if entity.is(CONTEXT_DEPENDENT_SHAPE_REPRESENTATION) {
                data.add_placement(entity);
            }
        }
        data
    }

    pub fn shapes_of(&self, owner: Entity<'m>) -> &[Entity<'m>] {
        self.shapes.get(&owner).map_or(&[], Vec::as_slice)
    }

    pub fn placements_of(&self, usage: &Usage<'m>) -> &[Entity<'m>] {
        (self.placements.get(&usage.entity)).map_or(&[], Vec::as_slice)
    }

    /// Whether some product has a shape.
    pub fn has_shapes(&self) -> bool {
        self.product_shapes().next().is_some()
    }

    /// The representations that products have directly.
    pub fn product_shapes(&self) -> impl Iterator<Item = Entity<'m>> {
        (self.products.iter()).flat_map(|&product| self.shapes_of(product).iter().copied())
    }

    /// The representations of the products and of the usages.
    pub fn representations(&self) -> impl Iterator<Item = Entity<'m>> {
        let of_usages = self.usages.iter().flat_map(|it| self.shapes_of(it.entity));
        self.product_shapes().chain(of_usages.copied())
    }

    fn add_usage(&mut self, entity: Entity<'m>, findings: &mut Findings) {
        let mut products = links(entity).filter(|&one| is_product(one));
        if let Some((parent, child)) = products.next().zip(products.next()) {
            return self.usages.push(Usage {
                entity,
                parent,
                child,
            });
        }
        findings.unchecked(entity, "usages that do not name two products of this file");
        let parent = entity.entity(PRODUCT_DEFINITION_RELATIONSHIP::RELATING_PRODUCT_DEFINITION);
        match parent.filter(|&parent| is_product(parent)) {
            Some(parent) => _ = self.incomplete.insert(parent),
            None => self.has_orphan_usage = true,
        }
    }

    fn add_shape(&mut self, link: Entity<'m>) {
        let mut ends = links(link);
        let Some((property, shape)) = ends.next().zip(ends.next()) else {
            return;
        };
        let gives_shape = match link.is(SHAPE_DEFINITION_REPRESENTATION) {
            true => (shape.is(REPRESENTATION) || !shape.is_classified()) && !is_auxiliary(shape),
            false => property.is(PRODUCT_DEFINITION_SHAPE) && is_shape(shape),
        };
        let owner = owner_of(property).filter(|_| gives_shape);
        if let Some(owner) = owner {
            self.shapes.entry(owner).or_default().push(shape);
        }
        let is_whole_shape = property.is(PRODUCT_DEFINITION_SHAPE) || !property.is_classified();
        match owner {
            Some(owner) if is_product(owner) => {}
            None if gives_shape && is_whole_shape => _ = self.doubtful.insert(shape),
            _ => _ = self.secondary.insert(shape),
        }
    }

    fn add_placement(&mut self, link: Entity<'m>) {
        let mut ends = links(link);
        if let Some((relationship, property)) = ends.next().zip(ends.next())
            && let Some(usage) = owner_of(property)
        {
            self.placements.entry(usage).or_default().push(relationship);
        }
    }
}

/// The product or the usage that a property is of. In AP210 a product is its own shape property.
fn owner_of(property: Entity<'_>) -> Option<Entity<'_>> {
    let mut candidates = std::iter::once(property).chain(links(property));
    candidates.find(|&one| is_product(one) || one.is(NEXT_ASSEMBLY_USAGE_OCCURRENCE))
}

/// Whether it is a product_definition, or of an unknown entity with the links of one.
fn is_product(entity: Entity<'_>) -> bool {
    if entity.is(PRODUCT_DEFINITION) || entity.is_classified() {
        return entity.is(PRODUCT_DEFINITION);
    }
    let mut links = links(entity);
    [PRODUCT_DEFINITION_FORMATION, PRODUCT_DEFINITION_CONTEXT]
        .iter()
        .all(|&kind| links.any(|link| link.is(kind)))
}

/// The instances among its first parameters, in their order. Lists are not looked into.
pub(crate) fn links(entity: Entity<'_>) -> impl Iterator<Item = Entity<'_>> {
    const MOST: usize = 64;
    let records = entity.instance().records().take(MOST);
    let parameters = records.flat_map(|record| record.parameters()).take(MOST);
    parameters.filter_map(move |value| Some(entity.model().entity(value.as_instance()?.index())))
}

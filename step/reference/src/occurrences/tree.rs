//! Lists the products, each with its children and their places.

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity, Kind};
use step_ats_geometry::Similarity;
use step_ats_observation::{Occurrence, Product, Transform};

use super::product_data::links;
use super::{Graph, Node, Role};

/// The most bytes of names that are listed. Many definitions may share one product's long name.
const ROOM: usize = 1 << 26;

impl Graph<'_> {
    /// Each product definition, in the order of the file. A usage that closes a cycle is left out.
    pub fn products(&self) -> Vec<Product> {
        let first = self.nodes.iter().take_while(|it| !it.is_product()).count();
        let products = self.nodes[first..].iter().take_while(|it| it.is_product());
        let mut texts = Texts { room: ROOM };
        products
            .map(|node| self.product(node, first, &mut texts))
            .collect()
    }

    fn product(&self, node: &Node<'_>, first: usize, texts: &mut Texts) -> Product {
        let formation = linked(node.entity, PRODUCT_DEFINITION_FORMATION);
        let named = formation.and_then(|formation| linked(formation, PRODUCT));
        let mut product = Product::default();
        product.name = named.and_then(|named| texts.read(named, PRODUCT::NAME));
        product.id = named.and_then(|named| texts.read(named, PRODUCT::ID));
        product.instance = Some(node.entity.id());
        if let Role::Product { external } = &node.role {
            product.external.clone_from(external);
        }
        for edge in node.open_edges() {
            if self.nodes[edge.child].is_product() {
                let mut child = Occurrence::default();
                child.product = edge.child - first;
                child.name = texts.read(edge.via, PRODUCT_DEFINITION_RELATIONSHIP::NAME);
                child.instance = Some(edge.via.id());
                child.placement = edge.motion.and_then(rows);
                product.children.push(child);
            }
        }
        product
    }
}

fn linked(entity: Entity<'_>, kind: Kind) -> Option<Entity<'_>> {
    links(entity).find(|used| used.is(kind))
}

struct Texts {
    room: usize,
}

impl Texts {
    /// A text that is `$` is read as an empty one.
    fn read(&mut self, entity: Entity<'_>, attribute: Attribute) -> Option<String> {
        let datum = entity.get(attribute).filter(|_| self.room > 0)?;
        let text = datum.string().unwrap_or_default();
        self.room = self.room.saturating_sub(text.len());
        Some(text.into())
    }
}

/// Adding zero turns −0 into 0.
fn rows(motion: Similarity) -> Option<Transform> {
    let axes = motion.axes * motion.scale;
    let rows = [0, 1, 2].map(|row| axes.row(row).extend(motion.origin[row]) + 0.0);
    (rows.iter().all(|row| row.is_finite())).then(|| rows.map(Into::into))
}

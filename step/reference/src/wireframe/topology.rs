//! Walks from a model down to its edges and vertices. Each comes once, however often it is used.

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity};

use crate::read::unoriented;
use crate::walk::{distinct, members};

/// What some wireframe models and geometric sets hold.
pub(super) struct Contents<'m> {
    pub edge_sets: Vec<Entity<'m>>,
    pub shells: Vec<Entity<'m>>,
    /// The loops of wire shells and of vertex shells.
    pub loops: Vec<Entity<'m>>,
    /// None of them is an oriented_edge.
    pub edges: Vec<Entity<'m>>,
    /// The elements of geometric sets.
    pub elements: Vec<Entity<'m>>,
    /// Whether every reference on the way could be followed.
    pub is_whole: bool,
}

impl<'m> Contents<'m> {
    pub fn of(models: &[Entity<'m>]) -> Self {
        let mut is_whole = true;
        let mut all = |owners: &[Entity<'m>], attribute: Attribute| {
            let mut listing = owners.iter().filter(|it| it.is(attribute.owner()));
            is_whole &= listing.all(|owner| owner.is_readable(attribute));
            members(owners, attribute)
        };
        let edge_sets = all(models, EDGE_BASED_WIREFRAME_MODEL::EBWM_BOUNDARY);
        let shells = all(models, SHELL_BASED_WIREFRAME_MODEL::SBWM_BOUNDARY);
        let elements = all(models, GEOMETRIC_SET::ELEMENTS);
        let mut loops = all(&shells, WIRE_SHELL::WIRE_SHELL_EXTENT);
        let mut uses = all(&edge_sets, CONNECTED_EDGE_SET::CES_EDGES);
        uses.extend(all(&loops, PATH::EDGE_LIST));

        for shell in shells.iter().filter(|shell| !shell.is(WIRE_SHELL)) {
            let extent = shell.entity(VERTEX_SHELL::VERTEX_SHELL_EXTENT);
            is_whole &= extent.is_some();
            loops.extend(extent);
        }
        let edges = uses.into_iter().map(unoriented);
        let edges = edges.inspect(|edge| is_whole &= edge.is_some());
        let edges = distinct(edges.flatten().map(|(edge, _)| edge));
        Self {
            edge_sets,
            shells,
            loops: distinct(loops),
            edges,
            elements,
            is_whole,
        }
    }
}

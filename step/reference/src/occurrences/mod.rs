//! The one graph of what occurs where in a file.
//!
//! Its nodes are representations and products. Its edges are mapped items, representation
//! relationships and assembly usages. It knows which items are bodies, but reads no geometry.

mod external;
mod faulty_usages;
mod groups;
mod order;
mod product_data;
mod relationships;
mod representations;
mod roots;
pub(crate) mod rules;
mod tree;
mod usages;

pub(crate) use product_data::links;
pub(crate) use representations::{is_shape, motion_of};

use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use step_ats_entities::{Entity, Model};
use step_ats_geometry::Similarity;

use crate::bodies::Source;
use crate::findings::Findings;
use crate::limits;
use crate::representation::Representation;
use crate::structure::Soundness;
use crate::structure::rules::{REFERENCE_DEPTH, TOO_MANY_COPIES};
use groups::Groups;
use order::Below;
use product_data::ProductData;
use relationships::Relationships;
use representations::report_unplaced;

#[derive(Default)]
pub(crate) struct Graph<'m> {
    /// The representations come first, and only lead to each other.
    pub nodes: Vec<Node<'m>>,
    /// The bodies that the nodes hold, each once.
    pub sources: Vec<Source<'m>>,
    /// What the file shows: its root products or, if no product has a shape, its top shapes.
    pub roots: Vec<usize>,
    /// Whether the roots lead to all that the file may be meant to show.
    pub has_all_roots: bool,
    /// The top shapes with geometry that no product has.
    pub strays: Vec<usize>,
    /// The node of each representation and of each product definition.
    positions: FxHashMap<Entity<'m>, usize>,
    /// The node of each usage's parent. Its edges start with its usages, in the order of the file.
    parents: FxHashMap<Entity<'m>, usize>,
    sources_by_item: OnceLock<FxHashMap<Entity<'m>, Vec<usize>>>,
    /// Each node, after all that it leads to.
    bottom_up: Vec<usize>,
}

pub(crate) struct Node<'m> {
    pub entity: Entity<'m>,
    pub role: Role<'m>,
    pub bodies: Vec<Held>,
    pub edges: Vec<Edge<'m>>,
    /// Whether its bodies and edges are all that it holds.
    is_whole: bool,
    /// Whether the size of each length unit that it uses is known.
    has_known_units: bool,
    pub below: Below,
}

pub(crate) enum Role<'m> {
    /// One representation, in its own unit. Its edges are its mapped items.
    Representation(Representation<'m>),
    /// A product definition with all its representations, in millimetres.
    Product {
        /// The other file that has its shape.
        external: Option<String>,
    },
    /// Representations that make one shape but are no product's own, in millimetres.
    Group,
}

/// A body in a node.
#[derive(Clone, Copy)]
pub(crate) struct Held {
    /// Its position in [`Graph::sources`].
    pub source: usize,
    /// The body's length unit, in the node's.
    pub scale: f64,
}

#[derive(Clone, Copy)]
pub(crate) struct Edge<'m> {
    /// The mapped_item, representation_relationship or next_assembly_usage_occurrence.
    pub via: Entity<'m>,
    pub child: usize,
    /// From the child's space and unit to those of the node, if the file gives that.
    pub motion: Option<Similarity>,
    /// Whether it leads back to a node above. No walk follows such an edge.
    closes_cycle: bool,
    /// Whether it is a usage for which the file does not even try to give a place.
    lacks_placement: bool,
}

impl<'m> Graph<'m> {
    /// Reads the graph and checks the rules of product structure. Gives `None` if the file is past
    /// a limit, which is then reported.
    pub fn new(
        model: &'m Model<'m>,
        soundness: &'m Soundness,
        findings: &mut Findings,
    ) -> Option<Self> {
        let data = ProductData::read(model, findings);
        let mut graph = representations::read(model, soundness, data.representations());
        graph.order();
        let relationships = Relationships::read(model, &graph, &data);
        let mut groups = Groups::new(&mut graph, &relationships, &data);
        let built = usages::add_products(&mut groups, &data, findings)
            .and_then(|()| roots::find(&mut groups, &data, findings));
        if let Err(Exhausted(at)) = built {
            let message = format!(
                "the file's products share representations so often that they make more than {} \
                 copies",
                limits::MAPPED_COPIES
            );
            findings.error(TOO_MANY_COPIES, at, message);
            return None;
        }
        graph.order();
        if let Some(top) = graph.too_deep() {
            let limit = limits::REFERENCE_DEPTH;
            let message = format!("this assembly has more than {limit} levels");
            findings.error(REFERENCE_DEPTH, top, message);
            return None;
        }
        external::mark(&mut graph, model, &data, findings);
        faulty_usages::check(&mut graph, findings);
        roots::check(&mut graph, &data, findings);
        Some(graph)
    }

    /// The node of a representation or of a product definition.
    pub fn node_of(&self, entity: Entity<'m>) -> Option<usize> {
        self.positions.get(&entity).copied()
    }

    /// The representations with their nodes. The shapes are in the order of the file.
    pub fn representations(&self) -> impl Iterator<Item = (usize, &Representation<'m>)> {
        let nodes = self.nodes.iter().enumerate();
        nodes.map_while(|(index, node)| Some((index, node.representation()?)))
    }

    /// The edges of a usage. Only a quantified one has several.
    pub fn edges_of(&self, usage: Entity<'m>) -> Option<impl Iterator<Item = &Edge<'m>>> {
        let edges = &self.nodes[*self.parents.get(&usage)?].edges;
        let is_before = |edge: &Edge<'m>| {
            self.nodes[edge.child].is_product() && edge.via.index() < usage.index()
        };
        let own = edges[edges.partition_point(is_before)..].iter();
        Some(own.take_while(move |edge| edge.via == usage))
    }

    /// The positions of the sources that are this item alone.
    pub fn sources_of(&self, item: Entity<'m>) -> &[usize] {
        let sources = self.sources_by_item.get_or_init(|| {
            let mut sources: FxHashMap<_, Vec<_>> = FxHashMap::default();
            for (position, source) in self.sources.iter().enumerate() {
                if let [item] = source.items[..] {
                    sources.entry(item).or_default().push(position);
                }
            }
            sources
        });
        sources.get(&item).map_or(&[], Vec::as_slice)
    }

    /// Whether the file shows just what one representation holds.
    pub fn shows_only(&self, representation: usize) -> bool {
        let shape = &self.nodes[representation];
        let roots = self.roots.iter().map(|&root| &self.nodes[root]);
        let [root] = Vec::from_iter(roots.filter(|root| !root.below.is_empty()))[..] else {
            return false;
        };
        let sources = |node: &Node<'m>| Vec::from_iter(node.bodies.iter().map(|it| it.source));
        let maps = |node: &Node<'m>| Vec::from_iter(node.edges.iter().map(|it| (it.via, it.child)));
        self.has_all_roots
            && root.is_whole == shape.is_whole
            && root.edges.iter().zip(&shape.edges).all(|(one, other)| {
                one.motion
                    == other
                        .motion
                        .map(|it| Similarity::scaling(shape.millimetres()) * it)
            })
            && (sources(root), maps(root)) == (sources(shape), maps(shape))
    }

    fn too_deep(&self) -> Option<Entity<'m>> {
        let deepest = self.nodes.iter().max_by_key(|node| node.below.levels)?;
        (deepest.below.levels > limits::REFERENCE_DEPTH).then_some(deepest.entity)
    }

    fn add(&mut self, entity: Entity<'m>, role: Role<'m>) -> usize {
        if !matches!(role, Role::Group) {
            self.positions.entry(entity).or_insert(self.nodes.len());
        }
        self.nodes.push(Node {
            entity,
            role,
            bodies: Vec::new(),
            edges: Vec::new(),
            is_whole: true,
            has_known_units: true,
            below: Below::default(),
        });
        self.nodes.len() - 1
    }
}

impl<'m> Node<'m> {
    pub fn representation(&self) -> Option<&Representation<'m>> {
        match &self.role {
            Role::Representation(representation) => Some(representation),
            Role::Product { .. } | Role::Group => None,
        }
    }

    /// Millimetres in its length unit.
    pub fn millimetres(&self) -> f64 {
        self.representation()
            .map_or(1.0, |own| own.context.millimetres)
    }

    /// Its edges, without those that close a cycle.
    pub fn open_edges(&self) -> impl DoubleEndedIterator<Item = &Edge<'m>> {
        self.edges.iter().filter(|edge| !edge.closes_cycle)
    }

    pub fn is_product(&self) -> bool {
        matches!(self.role, Role::Product { .. })
    }
}

impl<'m> Edge<'m> {
    fn new(via: Entity<'m>, child: usize, motion: Option<Similarity>) -> Self {
        Self {
            via,
            child,
            motion,
            closes_cycle: false,
            lacks_placement: false,
        }
    }
}

/// Building the graph took more work than the limit allows, at this instance.
struct Exhausted<'m>(Entity<'m>);

//! Measures any piece of a file on demand, within one allowance of work for them all.

use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};
use step_ats_entities::Entity;
use step_ats_entities::kinds::*;
use step_ats_geometry::Similarity;
use step_ats_observation::{Face, Shape};

use super::work::{self, Work};
use super::{Instance, Measurer, Start, is_finite};
use crate::bodies::{self, BodyKind, Placed, SingleFace};
use crate::findings::Findings;
use crate::read::shells::{faces, plain_shell, shells};

/// Something that a file can state measures of.
pub(crate) enum Piece<'m> {
    /// The node of a product, with all its components, in its own space.
    Product(usize),
    /// The component of a usage, in the space of its assembly.
    Usage(Entity<'m>),
    /// Bodies, or faces of solids, in the space of their representations.
    Items(Vec<Entity<'m>>),
}

/// Which geometry of a piece is meant. Surfaces and curves are those that bound no solid.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Class {
    All,
    Solids,
    Surfaces,
    Curves,
}

impl Class {
    fn may_have(self, kind: BodyKind) -> bool {
        use BodyKind::*;
        self == Self::All
            || match kind {
                FacetedSolid | CurvedSolid | OtherSolid | TessellatedSolid => self == Self::Solids,
                SurfaceModel | TessellatedSurface => self == Self::Surfaces,
                SurfaceSet => self != Self::Solids,
                Wireframe | CurveSet => self == Self::Curves,
                Unknown => true,
            }
    }
}

/// The measures of one class of a piece, in millimetres.
pub(crate) struct Sum {
    pub shape: Shape,
    /// The share of the area that is in voids.
    pub void_area: Option<f64>,
    pub is_empty: bool,
    /// Whether a face may reach beyond the box of its edges.
    pub is_curved: bool,
}

pub(crate) struct Pieces<'a, 'm> {
    measurer: &'a Measurer<'a, 'm>,
    work: Work,
    /// The source of each face of a solid, and of each shell that is a solid's only one.
    owners: OnceCell<FxHashMap<Entity<'m>, usize>>,
    /// For each source, in its own unit.
    void_areas: FxHashMap<usize, Option<f64>>,
}

impl<'a, 'm> Pieces<'a, 'm> {
    pub fn new(measurer: &'a Measurer<'a, 'm>) -> Self {
        Self {
            measurer,
            work: Work::default(),
            owners: OnceCell::new(),
            void_areas: FxHashMap::default(),
        }
    }

    /// Whether the last sum was refused for its work.
    pub fn is_exhausted(&self) -> bool {
        self.work.has_refused
    }

    /// `None` if something of it is missing, has no place or no known unit, or is too much work.
    pub fn sum(&mut self, piece: &Piece<'m>, class: Class) -> Option<Sum> {
        self.work.has_refused = false;
        let measurer = self.measurer;
        let (mut instances, mut faces) = match piece {
            Piece::Product(node) => (self.below(&[measurer.start(*node)])?, Vec::new()),
            Piece::Usage(usage) => {
                let edges = measurer.graph.edges_of(*usage)?;
                let starts: Option<Vec<_>> = edges.map(|it| Some((it.child, it.motion?))).collect();
                (self.below(&starts?)?, Vec::new())
            }
            Piece::Items(items) => self.items(items)?,
        };
        let kind = |source: usize| measurer.graph.sources[source].kind;
        instances.retain(|instance| class.may_have(kind(instance.source)));
        faces.retain(|_| class.may_have(BodyKind::SurfaceModel));
        let mut copies = measurer.placed(&instances)?;
        copies.extend(faces.iter().map(|(_, face)| Placed {
            body: face,
            transform: Similarity::scaling(1.0),
        }));
        let mut shape = bodies::sum(&copies, false, &mut Findings::default());
        shape.each_solid = None;
        let mut sources = (instances.iter().map(|it| it.source)).chain(faces.iter().map(|it| it.0));
        let is_curved = sources.any(|source| kind(source) == BodyKind::CurvedSolid);
        let void_area = shape.area.and_then(|_| {
            let area = |it: &Instance| Some(self.void_area(it.source)? * it.motion.scale.powi(2));
            instances.iter().map(area).sum()
        });
        is_finite(&shape).then_some(Sum {
            shape,
            void_area,
            is_empty: copies.is_empty(),
            is_curved,
        })
    }

    fn below(&mut self, starts: &[Start]) -> Option<Vec<Instance>> {
        for &(node, _) in starts {
            let below = self.measurer.graph.nodes[node].below;
            if below.lacks_a_piece || below.has_unknown_unit {
                return None;
            }
            self.work.spend(self.measurer.work_of(node))?;
        }
        self.measurer.instances(starts)
    }

    /// The bodies among some items, and the faces with their sources.
    #[expect(clippy::type_complexity, reason = "a pair of lists")]
    fn items(&mut self, items: &[Entity<'m>]) -> Option<(Vec<Instance>, Vec<(usize, SingleFace)>)> {
        let (graph, bodies) = (self.measurer.graph, self.measurer.bodies);
        let (mut instances, mut faces) = (Vec::new(), Vec::new());
        for &item in items {
            let own = || {
                graph
                    .sources_of(item)
                    .iter()
                    .copied()
                    .find(|&it| bodies[it].is_some())
            };
            let is_part = item.is_any(&[FACE, CONNECTED_FACE_SET]);
            self.work
                .spend(work::COPY + graph.sources_of(item).len() as u64)?;
            let source = if is_part { self.owner(item) } else { own() }?;
            let holder = &graph.sources[source].holder;
            if graph.nodes[graph.node_of(holder.entity)?]
                .below
                .has_unknown_unit
            {
                return None;
            }
            let motion = Similarity::scaling(holder.context.millimetres);
            if item.is(FACE) {
                faces.push((source, SingleFace(self.face(source, item, &motion)?)));
            } else {
                self.work.spend(bodies[source].as_ref()?.weight())?;
                instances.push(Instance { source, motion });
            }
        }
        Some((instances, faces))
    }

    fn face(&mut self, source: usize, face: Entity<'m>, motion: &Similarity) -> Option<Face> {
        self.work.spend(work::of_face(face))?;
        self.measurer.bodies[source].as_ref()?.face(face, motion)
    }

    fn void_area(&mut self, source: usize) -> Option<f64> {
        if let Some(&known) = self.void_areas.get(&source) {
            return known;
        }
        let solid = self.measurer.graph.sources[source].items[0];
        let voids = shells(solid).skip(1).flatten().flat_map(faces);
        let area = voids.map(|face| self.face(source, face, &Similarity::scaling(1.0))?.area);
        let area = area.sum();
        self.void_areas.insert(source, area);
        area
    }

    fn owner(&self, item: Entity<'m>) -> Option<usize> {
        let owners = self.owners.get_or_init(|| {
            let (mut owners, mut seen) = (FxHashMap::default(), FxHashSet::default());
            for (position, source) in self.measurer.graph.sources.iter().enumerate() {
                let solid = source.items[0];
                if self.measurer.bodies[position].is_none() || !seen.insert(solid) {
                    continue;
                }
                for shell in shells(solid).flatten() {
                    if !solid.is(BREP_WITH_VOIDS) {
                        owners.entry(shell).or_insert(position);
                    }
                    if plain_shell(shell).is_some_and(|plain| seen.insert(plain)) {
                        owners.extend(faces(shell).map(|face| (face, position)));
                    }
                }
            }
            owners
        });
        owners.get(&item).copied()
    }
}

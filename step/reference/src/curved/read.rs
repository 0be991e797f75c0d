//! Reads a solid into flat arrays, and remembers where each element came from.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use step_ats_entities::Entity;
use step_ats_entities::kinds::*;
use step_ats_geometry::Budget;
use step_ats_geometry::brep::{Bound, Brep, Coedge, Edge, Element, Face, Loop, Pcurve, Shell};

use crate::read::shells::{faces, length, plain_face, plain_shell, shells};
use crate::read::{Reader, unoriented};

/// The steps of work in reading one reference.
const STEPS_FOR_A_REFERENCE: usize = 16;

/// The instances behind the elements of a [`Brep`].
pub(super) struct Origins<'m> {
    solid: Entity<'m>,
    /// As the solid names them.
    shells: Vec<Option<Entity<'m>>>,
    /// Each face as its shell names it, with its loops.
    faces: Vec<(Entity<'m>, Vec<Entity<'m>>)>,
    /// Each edge, with its pcurves.
    edges: Vec<(Entity<'m>, Vec<Entity<'m>>)>,
    vertices: Vec<Entity<'m>>,
}

impl<'m> Origins<'m> {
    pub fn entity(&self, element: Element) -> Entity<'m> {
        match element {
            Element::Shell(shell) => self.shells[shell].unwrap_or(self.solid),
            Element::Face(face) => self.faces[face].0,
            Element::Bound(face, bound) => self.faces[face].1[bound],
            Element::Edge(edge) => self.edges[edge].0,
            Element::Pcurve(edge, pcurve) => self.edges[edge].1[pcurve],
            Element::Vertex(vertex) => self.vertices[vertex],
        }
    }

    /// The face of a loop, the edge of a pcurve, or else the element itself.
    pub fn owner(&self, element: Element) -> Entity<'m> {
        self.entity(match element {
            Element::Bound(face, _) => Element::Face(face),
            Element::Pcurve(edge, _) => Element::Edge(edge),
            other => other,
        })
    }

    pub fn faces(&self) -> impl Iterator<Item = Entity<'m>> {
        self.faces.iter().map(|(face, _)| *face)
    }
}

pub(super) struct SolidReader<'a, 'm> {
    reader: &'a mut Reader<'m>,
    budget: &'a Budget,
    /// The widest gap at which two sides of a surface count as one.
    closing: f64,
    brep: Brep,
    origins: Origins<'m>,
    /// The position of each edge and vertex of the shell being read.
    positions: FxHashMap<Entity<'m>, Option<usize>>,
}

impl<'a, 'm> SolidReader<'a, 'm> {
    /// A face whose topology cannot be read is left out.
    pub fn read(
        solid: Entity<'m>,
        reader: &'a mut Reader<'m>,
        closing: f64,
        budget: &'a Budget,
    ) -> (Brep, Origins<'m>) {
        let mut named: Vec<_> = shells(solid).collect();
        if solid.is(BREP_WITH_VOIDS) && length(solid, BREP_WITH_VOIDS::VOIDS).is_none() {
            named.push(None);
        }
        let origins = Origins {
            solid,
            shells: named.clone(),
            faces: Vec::new(),
            edges: Vec::new(),
            vertices: Vec::new(),
        };
        let (brep, positions) = Default::default();
        let mut this = Self {
            reader,
            budget,
            closing,
            brep,
            origins,
            positions,
        };
        named.into_iter().for_each(|shell| this.shell(shell));
        (this.brep, this.origins)
    }

    fn shell(&mut self, shell: Option<Entity<'m>>) {
        self.positions.clear();
        let first = self.brep.faces.len();
        for face in shell.into_iter().flat_map(faces) {
            self.face(face);
            let read = 1 + std::mem::take(&mut self.reader.references);
            if self
                .budget
                .spend(read.saturating_mul(STEPS_FOR_A_REFERENCE))
                .is_err()
            {
                break;
            }
        }
        let listed =
            shell.and_then(|shell| length(plain_shell(shell)?, CONNECTED_FACE_SET::CFS_FACES));
        let faces = first..self.brep.faces.len();
        let is_whole = listed == Some(faces.len()) && !faces.is_empty();
        self.brep.shells.push(Shell { faces, is_whole });
    }

    fn face(&mut self, named: Entity<'m>) -> Option<()> {
        let (face, same_way) = plain_face(named)?;
        let (mut bounds, mut loops) = (Vec::new(), Vec::new());
        for bound in face.members(FACE::BOUNDS) {
            let bound = bound.entity()?;
            let ring = bound.entity(FACE_BOUND::BOUND)?;
            let course = self.ring(ring, bound.boolean(FACE_BOUND::ORIENTATION)? == same_way)?;
            bounds.push(Bound {
                course,
                is_outer: bound.is(FACE_OUTER_BOUND),
            });
            loops.push(ring);
        }
        let surface = face.entity(FACE_SURFACE::FACE_GEOMETRY);
        let surface = surface.and_then(|surface| self.reader.surface(surface, self.closing));
        let same_sense = face
            .boolean(FACE_SURFACE::SAME_SENSE)
            .map(|flag| flag == same_way);
        let surface = surface.filter(|_| same_sense.is_some());
        length(face, FACE::BOUNDS).map(|_| {
            self.brep.faces.push(Face {
                surface,
                same_sense: same_sense.unwrap_or(true),
                bounds,
            });
            self.origins.faces.push((named, loops));
        })
    }

    fn ring(&mut self, ring: Entity<'m>, is_forward: bool) -> Option<Loop> {
        self.reader.references += length(ring, PATH::EDGE_LIST).unwrap_or(1);
        if ring.is(VERTEX_LOOP) {
            return self
                .vertex(ring.entity(VERTEX_LOOP::LOOP_VERTEX)?)
                .map(Loop::Vertex);
        }
        let mut coedges = Vec::new();
        for oriented in ring.members(PATH::EDGE_LIST) {
            let (edge, orientation) = unoriented(oriented.entity()?)?;
            coedges.push(Coedge {
                edge: self.edge(edge)?,
                is_forward: orientation == is_forward,
            });
        }
        if !is_forward {
            coedges.reverse();
        }
        (!coedges.is_empty()).then_some(Loop::Edges(coedges))
    }

    fn edge(&mut self, edge: Entity<'m>) -> Option<usize> {
        if let Some(&known) = self.positions.get(&edge) {
            return known;
        }
        let [start, end] =
            [EDGE::EDGE_START, EDGE::EDGE_END].map(|end| self.vertex(edge.entity(end)?));
        let position = start.zip(end).map(|(start, end)| {
            let (geometry, same_sense) = (
                edge.entity(EDGE_CURVE::EDGE_GEOMETRY),
                edge.boolean(EDGE_CURVE::SAME_SENSE),
            );
            let curve = geometry
                .filter(|_| same_sense.is_some())
                .and_then(|curve| self.reader.curve(curve));
            let associated = geometry
                .into_iter()
                .flat_map(|it| it.entities(SURFACE_CURVE::ASSOCIATED_GEOMETRY));
            let (pcurves, sources) = associated
                .filter_map(|it| Some((self.pcurve(it)?, it)))
                .unzip();
            self.brep.edges.push(Edge {
                vertices: [start, end],
                curve,
                same_sense: same_sense.unwrap_or(true),
                pcurves,
            });
            self.origins.edges.push((edge, sources));
            self.brep.edges.len() - 1
        });
        self.positions.insert(edge, position);
        position
    }

    fn pcurve(&mut self, pcurve: Entity<'m>) -> Option<Pcurve> {
        let mut items = pcurve
            .entity(PCURVE::REFERENCE_TO_CURVE)?
            .entities(REPRESENTATION::ITEMS);
        let curve = items
            .next()
            .filter(|item| item.is(CURVE) && items.next().is_none())?;
        let surface: Arc<_> = self
            .reader
            .surface(pcurve.entity(PCURVE::BASIS_SURFACE)?, self.closing)?;
        Some(Pcurve {
            surface,
            curve: self.reader.curve(curve)?,
        })
    }

    fn vertex(&mut self, vertex: Entity<'m>) -> Option<usize> {
        if let Some(&known) = self.positions.get(&vertex) {
            return known;
        }
        let point = vertex
            .entity(VERTEX_POINT::VERTEX_GEOMETRY)
            .and_then(|it| self.reader.point(it));
        let position = point
            .filter(|point| point.abs().max_element() < 1e100)
            .map(|point| {
                self.brep.vertices.push(point);
                self.origins.vertices.push(vertex);
                self.brep.vertices.len() - 1
            });
        self.positions.insert(vertex, position);
        position
    }
}

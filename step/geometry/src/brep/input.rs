//! A boundary representation as a file gives it. Elements refer to each other by position.

use std::ops::Range;
use std::sync::Arc;

use glam::DVec3;

use crate::curves::Curve;
use crate::surfaces::Surface;

/// No vertex, edge or face belongs to two shells.
#[derive(Clone, Debug, Default)]
pub struct Brep {
    pub vertices: Vec<DVec3>,
    pub edges: Vec<Edge>,
    pub faces: Vec<Face>,
    /// The outer shell, and then the voids. Each should point out of what it encloses.
    pub shells: Vec<Shell>,
}

#[derive(Clone, Debug)]
pub struct Edge {
    pub vertices: [usize; 2],
    /// `None` if it could not be read.
    pub curve: Option<Arc<Curve>>,
    pub same_sense: bool,
    pub pcurves: Vec<Pcurve>,
}

/// A curve in the parameters of a surface.
#[derive(Clone, Debug)]
pub struct Pcurve {
    pub surface: Arc<Surface>,
    pub curve: Arc<Curve>,
}

#[derive(Clone, Debug)]
pub struct Face {
    /// `None` if it could not be read.
    pub surface: Option<Arc<Surface>>,
    pub same_sense: bool,
    pub bounds: Vec<Bound>,
}

#[derive(Clone, Debug)]
pub struct Bound {
    pub course: Loop,
    pub is_outer: bool,
}

#[derive(Clone, Debug)]
pub enum Loop {
    /// In the direction in which the face uses them.
    Edges(Vec<Coedge>),
    Vertex(usize),
}

/// One use of an edge in a loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Coedge {
    pub edge: usize,
    pub is_forward: bool,
}

#[derive(Clone, Debug)]
pub struct Shell {
    pub faces: Range<usize>,
    /// Whether each of its faces could be read, with all its loops.
    pub is_whole: bool,
}

impl Brep {
    /// The vertices at which a coedge starts and ends.
    pub(super) fn ends(&self, coedge: Coedge) -> [usize; 2] {
        let [start, end] = self.edges[coedge.edge].vertices;
        if coedge.is_forward {
            [start, end]
        } else {
            [end, start]
        }
    }

    /// The vertices of a face. Most come more than once.
    pub(super) fn vertices_of(&self, face: usize) -> impl Iterator<Item = usize> {
        let face = &self.faces[face];
        let of_edges = face.coedges().flat_map(|coedge| self.ends(coedge));
        of_edges.chain(face.bounds.iter().filter_map(Bound::vertex))
    }

    /// A point at which to look for a face.
    pub(super) fn place_of(&self, face: usize) -> DVec3 {
        self.vertices_of(face)
            .next()
            .map_or(DVec3::ZERO, |vertex| self.vertices[vertex])
    }

    pub(super) fn shell_of(&self, face: usize) -> usize {
        self.shells.partition_point(|shell| shell.faces.end <= face)
    }
}

impl Face {
    pub(super) fn coedges(&self) -> impl Iterator<Item = Coedge> {
        self.bounds.iter().flat_map(Bound::coedges).copied()
    }

    /// The edges, each once and in rising order, with how often the face uses each.
    pub(super) fn edges(&self) -> Vec<(usize, usize)> {
        let mut edges: Vec<usize> = self.coedges().map(|coedge| coedge.edge).collect();
        edges.sort_unstable();
        let same = edges.chunk_by(|a, b| a == b);
        same.map(|same| (same[0], same.len())).collect()
    }
}

impl Bound {
    pub(super) fn coedges(&self) -> &[Coedge] {
        match &self.course {
            Loop::Edges(coedges) => coedges,
            Loop::Vertex(_) => &[],
        }
    }

    pub(super) fn vertex(&self) -> Option<usize> {
        match self.course {
            Loop::Edges(_) => None,
            Loop::Vertex(vertex) => Some(vertex),
        }
    }
}

//! A shell is closed, in one piece, and a manifold: each edge has two faces, and each vertex one
//! fan of them.
//!
//! Euler's formula follows from these, and a shell that breaks it is reported for its cause.

use glam::DVec3;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::Measured;
use crate::Sets;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::edge::Paths;
use crate::brep::input::{Brep, Coedge};
use crate::brep::scales::Scales;
use crate::index::Tree;

/// A use of an edge by a bound of a face.
#[derive(Clone, Copy, Debug)]
pub(in crate::brep) struct Use {
    pub face: usize,
    pub bound: usize,
    pub is_forward: bool,
}

/// The uses of each edge of a solid. An edge without length, as at a pole, has none.
pub(in crate::brep) struct Uses(Vec<SmallVec<[Use; 2]>>);

impl Uses {
    pub fn new(brep: &Brep, paths: &Paths) -> Self {
        let mut uses = vec![SmallVec::new(); brep.edges.len()];
        for (face, source) in brep.faces.iter().enumerate() {
            for (bound, source) in source.bounds.iter().enumerate() {
                for &Coedge { edge, is_forward } in source.coedges() {
                    uses[edge].push(Use {
                        face,
                        bound,
                        is_forward,
                    });
                }
            }
        }
        for (uses, path) in uses.iter_mut().zip(paths) {
            if uses.len() == 1 && path.as_ref().is_some_and(|path| !path.has_length()) {
                uses.clear();
            }
        }
        Self(uses)
    }

    pub fn of(&self, edge: usize) -> &[Use] {
        &self.0[edge]
    }

    /// The edges of a shell, each once.
    pub fn edges_of(&self, brep: &Brep, shell: usize) -> Vec<usize> {
        let coedges = brep.faces[brep.shells[shell].faces.clone()]
            .iter()
            .flat_map(|face| face.coedges());
        let mut edges: Vec<usize> = coedges
            .map(|it| it.edge)
            .filter(|&it| !self.of(it).is_empty())
            .collect();
        edges.sort_unstable();
        edges.dedup();
        edges
    }
}

pub(in crate::brep) fn edges(
    brep: &Brep,
    shell: usize,
    uses: &Uses,
    paths: &Paths,
    scales: &Scales,
) -> Vec<Defect> {
    let edges = uses.edges_of(brep, shell);
    let ends = |edge: usize| {
        brep.edges[edge]
            .vertices
            .map(|vertex| brep.vertices[vertex])
    };
    let middle = |edge: usize| {
        paths[edge]
            .as_ref()
            .map_or(ends(edge)[0], |path| path.middle())
    };
    let crowded = edges
        .iter()
        .filter(|&&edge| uses.of(edge).len() > 2)
        .map(|&edge| {
            let count = Measured::Count(uses.of(edge).len());
            Defect::new(
                DefectKind::NonManifoldEdge,
                Element::Edge(edge),
                middle(edge),
                count,
            )
        });
    let mut defects: Vec<Defect> = crowded.collect();
    let free: Vec<usize> = edges
        .into_iter()
        .filter(|&edge| uses.of(edge).len() == 1)
        .collect();
    if let Some(&first) = free.first() {
        let kind = match lie_in_pairs(&free, paths, scales) {
            true => DefectKind::EdgesNotShared,
            false => DefectKind::ShellOpen,
        };
        let defect = Defect::new(
            kind,
            Element::Shell(shell),
            middle(first),
            Measured::Count(free.len()),
        );
        defects.push(defect.with(Element::Edge(first)));
    }
    defects
}

/// Whether each edge has a twin of the same length and centroid.
fn lie_in_pairs(edges: &[usize], paths: &Paths, scales: &Scales) -> bool {
    let marks = edges.iter().map(|&edge| {
        paths[edge]
            .as_ref()
            .map(|path| ([path.centroid], path.length))
    });
    let Some((centroids, lengths)) = marks.collect::<Option<(Vec<[DVec3; 1]>, Vec<f64>)>>() else {
        return false;
    };
    let has_twin: Vec<_> = edges
        .iter()
        .map(|_| std::sync::atomic::AtomicBool::new(false))
        .collect();
    let relaxed = std::sync::atomic::Ordering::Relaxed;
    // Pairs beyond the first of each edge end the search, so that a heap of edges takes no time.
    Tree::new(&centroids[..], scales.widest_gap).pairs(&centroids[..], |a, b| {
        let are_twins = centroids[a][0]
            .distance(centroids[b][0])
            .max((lengths[a] - lengths[b]).abs() / 8.0)
            <= scales.widest_gap;
        let were_known =
            are_twins && has_twin[a].swap(true, relaxed) & has_twin[b].swap(true, relaxed);
        were_known.then_some(())
    });
    has_twin
        .into_iter()
        .all(std::sync::atomic::AtomicBool::into_inner)
}

/// For a shell whose edges each have two faces.
pub(in crate::brep) fn connected(brep: &Brep, shell: usize, uses: &Uses) -> Option<Defect> {
    let faces = brep.shells[shell].faces.clone();
    let mut pieces = Sets::new(faces.len());
    for edge in uses.edges_of(brep, shell) {
        let [a, b] = [0, 1].map(|side| (uses.of(edge)[side].face - faces.start) as u32);
        pieces.join(a, b);
    }
    let firsts: Vec<u32> = (0..faces.len() as u32)
        .filter(|&face| pieces.lowest(face) == face)
        .collect();
    let stray = faces.start + *firsts.get(1)? as usize;
    let near = brep.place_of(stray);
    let defect = Defect::new(
        DefectKind::ShellDisconnected,
        Element::Shell(shell),
        near,
        Measured::Count(firsts.len()),
    );
    Some(defect.with(Element::Face(stray)))
}

/// For a shell whose edges each have two faces. Two corners of one face at a vertex are taken as
/// joined, since loops that touch are reported as such.
pub(in crate::brep) fn vertices(brep: &Brep, shell: usize, uses: &Uses) -> Vec<Defect> {
    let mut corners: FxHashMap<(usize, usize), u32> = FxHashMap::default();
    let faces = brep.shells[shell].faces.clone();
    for corner in faces.flat_map(|face| brep.vertices_of(face).map(move |vertex| (vertex, face))) {
        let next = corners.len() as u32;
        corners.entry(corner).or_insert(next);
    }
    let mut fans = Sets::new(corners.len());
    for edge in uses.edges_of(brep, shell) {
        for vertex in brep.edges[edge].vertices {
            let [a, b] = [0, 1].map(|side| corners[&(vertex, uses.of(edge)[side].face)]);
            fans.join(a, b);
        }
    }
    let firsts = corners
        .iter()
        .filter(|&(_, &corner)| fans.lowest(corner) == corner);
    let mut vertices: Vec<usize> = firsts.map(|(&(vertex, _), _)| vertex).collect();
    vertices.sort_unstable();
    let pinched = vertices
        .chunk_by(|a, b| a == b)
        .filter(|fans| fans.len() > 1);
    let defect = |fans: &[usize]| {
        let (at, near) = (Element::Vertex(fans[0]), brep.vertices[fans[0]]);
        Defect::new(
            DefectKind::NonManifoldVertex,
            at,
            near,
            Measured::Count(fans.len()),
        )
    };
    pinched.map(defect).collect()
}

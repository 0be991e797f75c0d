//! The edges and faces of a solid, cut into pieces that a tree can search.

use glam::DVec3;
use smallvec::{SmallVec, smallvec};

use super::face::TrimmedFace;
use super::input::Brep;
use super::patch::Patch;
use super::region::Surroundings;
use crate::budget::Result;
use crate::index::{Items, Tree};

/// A piece of an edge between two stations.
pub(super) struct Stretch {
    pub edge: usize,
    pub stations: [f64; 2],
    /// Its ends come first.
    pub hull: SmallVec<[DVec3; 5]>,
    pub sag: f64,
}

/// The faces of a solid, cut up for a search. `brep` is in working coordinates.
pub(super) struct Boundary<'a> {
    pub brep: &'a Brep,
    pub faces: &'a [Option<TrimmedFace>],
    pub around: Surroundings<'a>,
    /// They are the first items of the tree.
    pub patches: Vec<Patch>,
    pub stretches: Vec<Stretch>,
    pub faces_of_edges: Vec<SmallVec<[usize; 2]>>,
    /// In rising order.
    pub vertices_of_faces: Vec<Vec<usize>>,
}

impl Items for Boundary<'_> {
    fn count(&self) -> usize {
        self.patches.len() + self.stretches.len()
    }

    fn points(&self, item: usize) -> &[DVec3] {
        match self.patches.get(item) {
            Some(patch) => &patch.corners,
            None => &self.stretches[item - self.patches.len()].hull,
        }
    }
}

impl<'a> Boundary<'a> {
    /// Takes only the faces for which `is_wanted` holds.
    pub fn new(
        brep: &'a Brep,
        faces: &'a [Option<TrimmedFace>],
        is_wanted: impl Fn(usize) -> bool,
        around: Surroundings<'a>,
    ) -> Result<Self> {
        let (mut patches, mut stretches) = (Vec::new(), Vec::new());
        let mut faces_of_edges = vec![SmallVec::new(); brep.edges.len()];
        let mut vertices_of_faces = vec![Vec::new(); faces.len()];
        for (index, face) in faces
            .iter()
            .enumerate()
            .filter(|(index, _)| is_wanted(*index))
        {
            let Some(face) = face else { continue };
            patches.extend(Patch::all(
                index,
                &face.region,
                around.scales.widest_gap,
                around.budget,
            )?);
            brep.faces[index]
                .coedges()
                .for_each(|coedge| faces_of_edges[coedge.edge].push(index));
            vertices_of_faces[index].extend(brep.vertices_of(index));
            vertices_of_faces[index].sort_unstable();
            vertices_of_faces[index].dedup();
        }
        for (edge, path) in around
            .paths
            .iter()
            .enumerate()
            .filter(|(edge, _)| !faces_of_edges[*edge].is_empty())
        {
            let Some(path) = path.as_ref().filter(|path| path.has_length()) else {
                continue;
            };
            around
                .budget
                .spend(8 * path.stations.len() * path.path.cost())?;
            let stretch =
                |pair: &[f64]| Stretch::new(edge, [pair[0], pair[1]], |at| path.point(at));
            stretches.extend(path.stations.windows(2).map(stretch));
        }
        Ok(Self {
            brep,
            faces,
            around,
            patches,
            stretches,
            faces_of_edges,
            vertices_of_faces,
        })
    }

    pub fn tree(&self) -> Tree {
        Tree::new(self, self.around.scales.touch)
    }

    pub fn face(&self, patch: &Patch) -> Option<&'a TrimmedFace> {
        self.faces[patch.face].as_ref()
    }
}

impl Stretch {
    fn new(edge: usize, stations @ [from, to]: [f64; 2], point: impl Fn(f64) -> DVec3) -> Self {
        let [start, end] = stations.map(&point);
        let (mut hull, mut sag): (SmallVec<_>, f64) = (smallvec![start, end], 0.0);
        for share in [0.25, 0.5, 0.75] {
            let (on_edge, on_chord) = (point(from + share * (to - from)), start.lerp(end, share));
            if on_edge.distance(on_chord) > 1e-12 * start.distance(end) {
                let off = 1.6 * (on_edge - start).reject_from(end - start);
                let off = if off.is_finite() { off } else { DVec3::ZERO };
                hull.push(on_edge + 0.375 * off);
                sag = sag.max(off.length());
            }
        }
        Self {
            edge,
            stations,
            hull,
            sag,
        }
    }
}

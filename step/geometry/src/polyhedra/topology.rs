//! The implicit edges of a shell, and the faces that share each.

use super::shell::Shell;
use super::weld::Vertices;
use crate::distance::Segment;

const NONE: u32 = u32::MAX;

/// An edge is known by a corner at which it starts.
pub(super) struct Topology {
    pub vertices: Vertices,
    next: Vec<u32>,
    face: Vec<u32>,
    twin: Vec<u32>,
    /// The edges that are used once.
    pub open: Vec<usize>,
    /// All uses of each edge that is used more than twice.
    pub crowded: Vec<Vec<usize>>,
    /// The length of all edges, each counted once.
    pub length: f64,
}

impl Topology {
    pub fn of(shell: &Shell, vertices: Vertices) -> Self {
        let corners = shell.points.len();
        let mut next: Vec<u32> = (1..=corners as u32).collect();
        let mut face_of_corner = vec![0; corners];
        for face in 0..shell.face_count() {
            face_of_corner[shell.corners_of_face(face)].fill(face as u32);
            for ring in shell.loops_of_face(face) {
                let ring = shell.corners_of_loop(ring);
                next[ring.end - 1] = ring.start as u32;
            }
        }
        let mut topology = Self {
            vertices,
            next,
            face: face_of_corner,
            twin: vec![NONE; corners],
            open: Vec::new(),
            crowded: Vec::new(),
            length: 0.0,
        };
        topology.match_edges();
        topology
    }

    pub fn corner_count(&self) -> usize {
        self.next.len()
    }

    pub fn vertex(&self, corner: usize) -> u32 {
        self.vertices.of_corner[corner]
    }

    /// The following corner of the same loop.
    pub fn next(&self, corner: usize) -> usize {
        self.next[corner] as usize
    }

    pub fn face(&self, corner: usize) -> usize {
        self.face[corner] as usize
    }

    /// The other use of an edge that is used twice.
    pub fn twin(&self, edge: usize) -> Option<usize> {
        (self.twin[edge] != NONE).then_some(self.twin[edge] as usize)
    }

    pub fn ends(&self, edge: usize) -> [u32; 2] {
        [self.vertex(edge), self.vertex(self.next(edge))]
    }

    pub fn segment(&self, edge: usize) -> Segment {
        self.ends(edge)
            .map(|vertex| self.vertices.points[vertex as usize])
    }

    /// Sorts the uses of edges by their lower vertex, then by their higher one.
    fn match_edges(&mut self) {
        let edges = || {
            let ends = (0..self.corner_count()).map(|edge| (self.ends(edge), edge as u32));
            ends.filter(|([a, b], _)| a != b)
                .map(|([a, b], edge)| (a.min(b) as usize, a.max(b), edge))
        };
        let mut cursors = vec![0u32; self.vertices.points.len()];
        edges().for_each(|(lower, ..)| cursors[lower] += 1);
        let mut total = 0;
        for cursor in &mut cursors {
            total += std::mem::replace(cursor, total);
        }
        let mut uses = vec![(0, 0); total as usize];
        for (lower, higher, edge) in edges() {
            uses[cursors[lower] as usize] = (higher, edge);
            cursors[lower] += 1;
        }

        let mut start = 0;
        for end in cursors {
            let from_vertex = &mut uses[std::mem::replace(&mut start, end) as usize..end as usize];
            from_vertex.sort_unstable();
            for uses in from_vertex.chunk_by(|a, b| a.0 == b.0) {
                self.add_edge(uses);
            }
        }
        self.open.sort_unstable();
    }

    fn add_edge(&mut self, uses: &[(u32, u32)]) {
        let [start, end] = self.segment(uses[0].1 as usize);
        self.length += start.distance(end);
        match *uses {
            [(_, only)] => self.open.push(only as usize),
            [(_, a), (_, b)] => (self.twin[a as usize], self.twin[b as usize]) = (b, a),
            _ => {
                let edges = uses.iter().map(|&(_, edge)| edge as usize);
                self.crowded.push(edges.collect());
            }
        }
    }
}

//! A closed shell as pieces in a tree, and the ways in which two pieces can touch.
//!
//! Two faces touch if a vertex or an edge of one comes within the tolerance of the other, away
//! from the vertices that they share. Nothing is cut into triangles, since a cut can pass closer to
//! a vertex than any real edge does. A small convex face is one piece. Any other face is its
//! *area*, and a piece for each edge that it shares with no convex face.

mod convex;
mod interior;
mod ray;

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::faces::{FaceShape, Faces};
use super::shell::Shell;
use super::topology::Topology;
use crate::bounds::bounds;
use crate::distance::{Gap, Segment};
use crate::index::{Items, Tilted, Tree, map_indices};
use convex::Convex;
use interior::FaceInterior;

/// A vertex with more faces than this is a hub.
const BUSY: u32 = 24;

/// A face that fills less than this share of its rectangle is sparse.
const SPARSE: f64 = 0.2;

/// A closed manifold shell with sound faces, whose corners are snapped to their vertices.
#[derive(Clone, Copy)]
pub(super) struct ContactSurface<'a> {
    pub shell: &'a Shell,
    pub faces: &'a Faces,
    pub topology: &'a Topology,
    pub pieces: &'a Pieces,
    pub tolerance: f64,
}

/// Pieces are numbered as the faces are, and the loose edges follow.
#[derive(Default)]
pub(super) struct Pieces {
    edges: Vec<LooseEdge>,
    /// For each face that is an area, its corner at each vertex.
    corners: FxHashMap<usize, FxHashMap<u32, u32>>,
    /// The busiest vertex of each piece, if it is a hub. Empty if there is none.
    hubs: Vec<Option<u32>>,
    /// How far a vertex can be from the plane or the outline of its face.
    pub slack: f64,
}

struct LooseEdge {
    points: Segment,
    vertices: [u32; 2],
    face: usize,
}

enum Piece<'a> {
    Convex(Convex<'a>),
    FaceInterior(FaceInterior<'a>),
}

/// Two faces that touch.
pub(super) struct Contact {
    pub faces: [usize; 2],
    pub gap: Gap,
}

impl Pieces {
    pub fn of(shell: &Shell, faces: &Faces, topology: &Topology, slack: f64) -> Self {
        let is_area = |face: usize| !matches!(faces.shapes[face], FaceShape::Convex);
        let mut pieces = Self {
            slack,
            ..Self::default()
        };
        for face in (0..shell.face_count()).filter(|&face| is_area(face)) {
            let corners = shell.corners_of_face(face);
            let at_vertex = |corner: usize| (topology.vertex(corner), corner as u32);
            let members = corners.clone().map(at_vertex).collect();
            pieces.corners.insert(face, members);
            let loose = corners.filter(|&edge| {
                let twin = topology.twin(edge);
                twin.is_some_and(|twin| twin > edge && is_area(topology.face(twin)))
            });
            pieces.edges.extend(loose.map(|edge| LooseEdge {
                points: topology.segment(edge),
                vertices: topology.ends(edge),
                face,
            }));
        }
        pieces.hubs = pieces.find_hubs(shell, topology);
        pieces
    }

    fn find_hubs(&self, shell: &Shell, topology: &Topology) -> Vec<Option<u32>> {
        let of_corner = &topology.vertices.of_corner;
        let mut uses = vec![0u32; topology.vertices.points.len()];
        for &vertex in of_corner {
            uses[vertex as usize] += 1;
        }
        if uses.iter().all(|&count| count <= BUSY) {
            return Vec::new();
        }
        map_indices(shell.face_count() + self.edges.len(), |piece| {
            let vertices = match piece.checked_sub(shell.face_count()) {
                Some(edge) => &self.edges[edge].vertices,
                None => &of_corner[shell.corners_of_face(piece)],
            };
            let counted = vertices
                .iter()
                .map(|&vertex| (uses[vertex as usize], vertex));
            let (count, vertex) = counted.max()?;
            (count > BUSY).then_some(vertex)
        })
    }
}

impl Items for ContactSurface<'_> {
    fn count(&self) -> usize {
        self.shell.face_count() + self.pieces.edges.len()
    }

    fn points(&self, piece: usize) -> &[DVec3] {
        match self.loose_edge(piece) {
            Some(edge) => &edge.points,
            None => self.shell.face(piece).points(),
        }
    }

    fn hub(&self, piece: usize) -> Option<DVec3> {
        let vertex = (*self.pieces.hubs.get(piece)?)?;
        Some(self.topology.vertices.points[vertex as usize])
    }

    fn is_sparse(&self, piece: usize) -> bool {
        let Some(FaceShape::General(general)) = self.faces.shapes.get(piece) else {
            return false;
        };
        let [low, high] = bounds(general.0.edges.iter().map(|edge| edge[0])).unwrap_or_default();
        self.faces.facets[piece].area < SPARSE * (high - low).truncate().element_product()
    }

    fn misses(&self, piece: usize, region: &Tilted) -> bool {
        // The outline was drawn before the corners were snapped, and may not be quite in its plane.
        let ([low, high], margin) = (region.corners, 2.0 * self.margin());
        let region = Tilted {
            corners: [low - margin, high + margin],
            ..*region
        };
        matches!(self.piece(piece), Piece::FaceInterior(interior) if interior.outline.misses(&region, interior.outer))
    }
}

impl<'a> ContactSurface<'a> {
    pub fn tree(&self) -> Tree {
        Tree::new(self, self.margin())
    }

    /// How far from a piece's points something can be and still touch it.
    pub fn margin(&self) -> f64 {
        self.tolerance + self.pieces.slack
    }

    /// Whether a piece of this surface touches one of `other`, which may be this surface itself.
    pub fn contact(&self, piece: usize, other: &Self, other_piece: usize) -> Option<Contact> {
        let reach = Reach {
            tolerance: self.tolerance,
            margin: self.margin() + other.pieces.slack,
            joined: std::ptr::eq(self.shell, other.shell),
        };
        let gap = match (self.piece(piece), other.piece(other_piece)) {
            (Piece::Convex(a), Piece::Convex(b)) => convex::contact(&a, &b, reach),
            (Piece::Convex(convex), Piece::FaceInterior(interior))
            | (Piece::FaceInterior(interior), Piece::Convex(convex)) => {
                interior.contact(&convex, reach)
            }
            (Piece::FaceInterior(a), Piece::FaceInterior(b)) => a.common_diagonal(&b, reach),
        }?;
        Some(Contact {
            faces: [self.face_of(piece), other.face_of(other_piece)],
            gap,
        })
    }

    fn loose_edge(&self, piece: usize) -> Option<&'a LooseEdge> {
        let edge = piece.checked_sub(self.shell.face_count())?;
        Some(&self.pieces.edges[edge])
    }

    fn face_of(&self, piece: usize) -> usize {
        self.loose_edge(piece).map_or(piece, |edge| edge.face)
    }

    #[inline(always)]
    fn piece(&self, piece: usize) -> Piece<'a> {
        if let Some(edge) = self.loose_edge(piece) {
            return Piece::Convex(Convex {
                points: &edge.points,
                vertices: &edge.vertices,
                facet: None,
            });
        }
        let (corners, facet) = (self.shell.corners_of_face(piece), &self.faces.facets[piece]);
        match &self.faces.shapes[piece] {
            FaceShape::General(general) => Piece::FaceInterior(FaceInterior {
                facet,
                outline: &general.0,
                outer: general.1,
                corners: &self.pieces.corners[&piece],
                topology: self.topology,
            }),
            _ => Piece::Convex(Convex {
                points: &self.shell.points[corners.clone()],
                vertices: &self.topology.vertices.of_corner[corners],
                facet: Some(facet),
            }),
        }
    }
}

/// What counts as touching.
#[derive(Clone, Copy)]
struct Reach {
    tolerance: f64,
    /// Pieces that a plane separates by more than this do not touch.
    margin: f64,
    /// Whether the pieces are of one shell, so that they can share vertices.
    joined: bool,
}

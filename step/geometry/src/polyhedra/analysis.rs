//! Runs the checks that concern one shell, each only where the earlier ones leave it a meaning.

use super::checks::{
    closed, connected, manifold_edges, manifold_vertices, orientation, self_intersection,
    t_junctions,
};
use super::contact::{ContactSurface, Pieces};
use super::defect::Defect;
use super::faces::{FaceShape, Faces};
use super::facet::{area_vector, largest_loop};
use super::shell::Shell;
use super::sides::Sides;
use super::topology::Topology;
use super::weld::Vertices;
use crate::index::Tree;

/// A shell, and all that its checks found out.
pub(super) struct ShellAnalysis {
    pub shell: Shell,
    pub faces: Faces,
    pub topology: Topology,
    pub sides: Sides,
    /// Whether the faces leave no gap and have two sides, so that they enclose a volume.
    pub encloses: bool,
    /// The faults of the shell as a whole. Those of single faces are in `faces`.
    pub faults: Vec<Defect>,
    /// Present if the shell is a closed manifold that does not touch itself.
    index: Option<(Pieces, Tree)>,
    tolerance: f64,
}

impl ShellAnalysis {
    pub fn of(mut shell: Shell, tolerance: f64) -> Self {
        let connect = |shell: &Shell| Topology::of(shell, Vertices::of(&shell.points, tolerance));
        let (mut topology, faces) =
            rayon::join(|| connect(&shell), || Faces::of(&shell, tolerance));
        if turn_holes(&mut shell, &faces) {
            topology = connect(&shell);
        }
        let slack = faces.thickness + topology.vertices.snap(&mut shell.points);

        let mut faults = Vec::new();
        manifold_edges::check(&topology, &mut faults);
        let gaps = t_junctions::check(&topology, tolerance, &mut faults);
        closed::check(&topology, &gaps, &mut faults);
        let whole = shell.whole && shell.face_count() > 0;
        let closed =
            whole && gaps.is_empty() && topology.crowded.iter().all(|uses| uses.len() % 2 == 0);
        let sides = Sides::of(&shell, &faces.facets, &topology, closed);

        let mut examined = Self {
            encloses: closed && sides.twist.is_none(),
            shell,
            faces,
            topology,
            sides,
            faults: Vec::new(),
            index: None,
            tolerance,
        };
        if whole && !examined.has(|shape| matches!(shape, FaceShape::Broken)) {
            if faults.is_empty() {
                examined.check_closed(slack, &mut faults);
            }
            examined.faults = faults;
        }
        examined
    }

    /// The surface and its tree, if the shell divides space into an inside and an outside.
    pub fn surface(&self) -> Option<(ContactSurface<'_>, &Tree)> {
        let (pieces, tree) = self.index.as_ref()?;
        Some((self.surface_of(pieces), tree))
    }

    /// Checks a shell in which each edge is used twice.
    fn check_closed(&mut self, slack: f64, faults: &mut Vec<Defect>) {
        manifold_vertices::check(&self.topology, faults);
        if faults.is_empty() {
            connected::check(&self.shell, &self.sides, faults);
        }
        if !faults.is_empty() {
            return;
        }
        if self.encloses && !self.has(|shape| matches!(shape, FaceShape::Warped)) {
            let pieces = Pieces::of(&self.shell, &self.faces, &self.topology, slack);
            let surface = self.surface_of(&pieces);
            let tree = surface.tree();
            self_intersection::check(&surface, &tree, faults);
            self.index = faults.is_empty().then_some((pieces, tree));
        }
        let embedded = self.index.is_some();
        orientation::check(&self.faces, &self.topology, &self.sides, embedded, faults);
    }

    fn has(&self, shape: impl Fn(&FaceShape) -> bool) -> bool {
        !self.faces.faults.is_empty() && self.faces.shapes.iter().any(shape)
    }

    fn surface_of<'a>(&'a self, pieces: &'a Pieces) -> ContactSurface<'a> {
        ContactSurface {
            shell: &self.shell,
            faces: &self.faces,
            topology: &self.topology,
            pieces,
            tolerance: self.tolerance,
        }
    }
}

/// Makes the holes of faulty faces run against their outer loop, so that each face has one sense.
/// Says whether it turned any.
fn turn_holes(shell: &mut Shell, faces: &Faces) -> bool {
    let mut faulty: Vec<usize> = faces
        .faults
        .iter()
        .filter_map(|fault| fault.place.face)
        .collect();
    faulty.dedup();
    let mut turned = false;
    for face in faulty {
        let (outer, normal) = (largest_loop(shell.face(face)), faces.facets[face].normal);
        for (index, ring) in shell.loops_of_face(face).enumerate() {
            let corners = shell.corners_of_loop(ring);
            let points = &mut shell.points[corners];
            if index != outer && area_vector(points).dot(normal) > 0.0 {
                points.reverse();
                turned = true;
            }
        }
    }
    turned
}

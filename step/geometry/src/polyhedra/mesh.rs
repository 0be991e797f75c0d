//! Triangles and lines that depict a solid.

use glam::DVec3;
use step_ats_observation::Mesh;

use super::facet::{Facet, largest_loop};
use super::outline::flattening;
use super::polyhedron::Polyhedron;
use super::shell::Face;
use crate::Similarity;

impl Polyhedron {
    /// Adds the solid in its place: the triangles of each face, and a line along each loop.
    /// A face that the file turns inwards is drawn so, for the picture to show the fault.
    pub fn draw(&self, motion: &Similarity, mesh: &mut Mesh) {
        let motion = self.after_frame(motion);
        for checked in &self.checked_shells {
            for (face, facet) in checked.facets.iter().enumerate() {
                let normal = if checked.inward[face] {
                    -facet.normal
                } else {
                    facet.normal
                };
                draw_face(
                    checked.shell.face(face),
                    &Facet { normal, ..*facet },
                    &motion,
                    mesh,
                );
            }
        }
    }
}

fn draw_face(face: Face<'_>, facet: &Facet, motion: &Similarity, mesh: &mut Mesh) {
    let mut loops: Vec<&[DVec3]> = face.loops().collect();
    loops.swap(0, largest_loop(face));
    let first = mesh.positions.len() as u32;
    let (mut points, mut holes) = (Vec::new(), Vec::new());
    for ring in loops {
        holes.push(points.len());
        let start = first + points.len() as u32;
        let corners = start..start + ring.len() as u32;
        mesh.lines.push(corners.chain([start]).collect());
        points.extend_from_slice(ring);
    }
    let placed = points.iter().map(|&point| motion.point(point).to_array());
    mesh.positions.extend(placed);
    if facet.area == 0.0 {
        return;
    }

    let turn = flattening(face, facet.normal);
    let flat = |&point: &DVec3| (turn * (point - points[0])).truncate().to_array();
    let flat: Vec<f64> = points.iter().flat_map(flat).collect();
    let corners = earcutr::earcut(&flat, &holes[1..], 2).unwrap_or_default();
    for &[a, b, c] in corners.as_chunks().0 {
        let normal = (points[b] - points[a]).cross(points[c] - points[a]);
        let keeps_order = (normal.dot(facet.normal) >= 0.0) != motion.mirrors();
        let triangle = if keeps_order { [a, b, c] } else { [a, c, b] };
        mesh.triangles
            .push(triangle.map(|corner| first + corner as u32));
    }
}

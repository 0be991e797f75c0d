//! The plane, area and centroid that a face's points give it.

use glam::DVec3;

use super::shell::{Face, Shell};
use crate::distance::{SpanningTriangle, highest};

/// A face as measured. Its largest loop is the outer one and the others are holes, however they
/// are marked and whichever way they run.
#[derive(Clone, Copy, Debug, Default)]
pub struct Facet {
    pub centroid: DVec3,
    /// The unit normal about which the largest loop runs anticlockwise, or zero without an area.
    pub normal: DVec3,
    pub area: f64,
}

/// The normal about which a loop runs anticlockwise, as long as the loop's area.
pub(super) fn area_vector(ring: &[DVec3]) -> DVec3 {
    let fan = ring[1..].windows(2);
    let doubled = fan.map(|edge| (edge[0] - ring[0]).cross(edge[1] - ring[0]));
    doubled.sum::<DVec3>() * 0.5
}

pub(super) fn largest_loop(face: Face<'_>) -> usize {
    if face.loops().len() == 1 {
        return 0;
    }
    let areas = face.loops().map(|ring| area_vector(ring).length_squared());
    let largest = areas.enumerate().max_by(|a, b| a.1.total_cmp(&b.1));
    largest.map_or(0, |(ring, _)| ring)
}

impl Facet {
    /// The first face of a shell.
    pub fn first_of(shell: &Shell) -> Option<Self> {
        (shell.face_count() > 0).then(|| Self::of(shell.face(0)))
    }

    pub(super) fn of(face: Face<'_>) -> Self {
        let largest = largest_loop(face);
        let outer = face.ring(largest);
        let normal = unit_normal(outer);
        let (mut area, mut moment) = (0.0, DVec3::ZERO);
        for (index, ring) in face.loops().enumerate() {
            let (own_area, own_moment) = area_and_moment(ring, normal);
            let hole_runs_as_outer = index != largest && own_area > 0.0;
            let sign = if hole_runs_as_outer { -1.0 } else { 1.0 };
            area += sign * own_area;
            moment += sign * (own_moment + (ring[0] - outer[0]) * own_area);
        }
        let offset = if area > 0.0 {
            moment / area
        } else {
            DVec3::ZERO
        };
        Self {
            centroid: outer[0] + offset,
            normal,
            area: area.max(0.0),
        }
    }

    /// How far a point is above the plane.
    pub fn height(&self, point: DVec3) -> f64 {
        (point - self.centroid).dot(self.normal)
    }

    /// The greatest distance of any of the points from the plane.
    pub fn thickness(&self, points: &[DVec3]) -> f64 {
        highest(points, |point| self.height(point).abs()).1
    }
}

fn unit_normal(ring: &[DVec3]) -> DVec3 {
    let area = area_vector(ring);
    let (_, reach) = highest(ring, |point| point.distance_squared(ring[0]));
    if area.length_squared() > 1e-4 * reach * reach {
        return area.normalize_or_zero();
    }
    // Rounding tilts a sliver's normal, and a tilt along its length lifts the plane off its ends.
    let along = SpanningTriangle::of(ring).along.normalize_or_zero();
    (area - along * area.dot(along)).normalize_or_zero()
}

/// The signed area, and its moment about the first point.
fn area_and_moment(ring: &[DVec3], normal: DVec3) -> (f64, DVec3) {
    let (mut area, mut moment) = (0.0, DVec3::ZERO);
    for edge in ring[1..].windows(2) {
        let (a, b) = (edge[0] - ring[0], edge[1] - ring[0]);
        let doubled = a.cross(b).dot(normal);
        area += doubled;
        moment += (a + b) * doubled;
    }
    (area / 2.0, moment / 6.0)
}

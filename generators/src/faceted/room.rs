//! Finds free room on and in a solid, so that what is added there touches nothing else.

use glam::DVec3;

use super::Solid;
use super::shell::Shell;
use crate::choices::Choices;
use crate::frame::{Frame, axes_from};

/// A ball that is centred on a face and meets no other face.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub face: usize,
    /// Takes the unit ball to it, with z out of the solid.
    pub frame: Frame,
}

impl Shell {
    /// The distance from a point to the nearest edge of a face.
    pub(super) fn distance_to_edges(&self, face: usize, point: DVec3) -> f64 {
        let distance = |(from, to): (DVec3, DVec3)| {
            let along = (point - from).dot(to - from) / from.distance_squared(to);
            point.distance(from.lerp(to, along.clamp(0.0, 1.0)))
        };
        self.edges(face).map(distance).fold(f64::INFINITY, f64::min)
    }

    pub(super) fn distance_to_face(&self, face: usize, point: DVec3) -> f64 {
        let normal = self.normal(face);
        match self.is_over(face, normal, point) {
            true => (point - self.corner(face)).dot(normal).abs(),
            false => self.distance_to_edges(face, point),
        }
    }

    /// Whether a point's foot is in a face: a ray from it crosses an odd number of edges.
    fn is_over(&self, face: usize, normal: DVec3, point: DVec3) -> bool {
        let (u, v) = normal.any_orthonormal_pair();
        let crosses = |&(from, to): &(DVec3, DVec3)| {
            let (from, to) = (from - point, to - point);
            let (below, above) = (from.dot(v), to.dot(v));
            (below > 0.0) != (above > 0.0) && from.lerp(to, below / (below - above)).dot(u) > 0.0
        };
        self.edges(face).filter(crosses).count() % 2 == 1
    }

    /// The distance to the nearest face. Of the `open` faces only the edges count.
    pub(super) fn clearance(&self, point: DVec3, open: &[usize]) -> f64 {
        let distance = |face| match open.contains(&face) {
            true => self.distance_to_edges(face, point),
            false => self.distance_to_face(face, point),
        };
        (0..self.faces.len())
            .map(distance)
            .fold(f64::INFINITY, f64::min)
    }

    /// The first face that a ray meets after it has left its start, and how far away that is.
    pub(super) fn first_hit(&self, start: DVec3, direction: DVec3) -> Option<(usize, f64)> {
        let hit = |face| {
            let normal = self.normal(face);
            let distance = (self.corner(face) - start).dot(normal) / direction.dot(normal);
            let is_ahead = distance > 1e-9 && distance < 10.0;
            (is_ahead && self.distance_to_face(face, start + direction * distance) < 1e-9)
                .then_some((face, distance))
        };
        (0..self.faces.len())
            .filter_map(hit)
            .min_by(|one, other| one.1.total_cmp(&other.1))
    }

    /// A point well inside a face: the best of a few, spread by the golden ratio.
    fn inner_point(&self, face: usize, phase: f64) -> Option<DVec3> {
        let (normal, hub) = (self.normal(face), self.area(face).centroid());
        let edges: Vec<_> = self.edges(face).collect();
        let candidates = (0..10).map(|index| {
            let (from, to) = edges[index % edges.len()];
            hub.lerp(from.midpoint(to), (phase + index as f64 * 0.618).fract())
        });
        let inside = candidates.filter(|&point| self.is_over(face, normal, point));
        let rated = inside.map(|point| (point, self.distance_to_edges(face, point)));
        rated
            .max_by(|one, other| one.1.total_cmp(&other.1))
            .map(|(point, _)| point)
    }
}

impl Solid {
    /// The roomiest of a few sites on the outer shell.
    pub(super) fn site(&self, choices: Choices) -> Option<Site> {
        let (shell, phase) = (&self.outer, choices.real(0.0, 0.0..1.0));
        let mut faces: Vec<_> = (0..shell.faces.len())
            .map(|face| (face, shell.area(face).amount))
            .collect();
        faces.sort_by(|one, other| other.1.total_cmp(&one.1));
        let first = choices.index(faces.len() / 2);
        let site = |&(face, _): &(usize, f64)| {
            let origin = shell.inner_point(face, phase)?;
            let normal = shell.normal(face);
            let axes = axes_from(normal, normal.any_orthonormal_vector());
            let scale = 0.9
                * shell
                    .clearance(origin, &[face])
                    .min(self.distance_to_voids(origin));
            Some(Site {
                face,
                frame: Frame {
                    origin,
                    axes,
                    scale,
                },
            })
        };
        let sites = faces[first..].iter().chain(&faces).filter_map(site).take(2);
        sites.reduce(|best, next| {
            if next.frame.scale > 2.0 * best.frame.scale {
                next
            } else {
                best
            }
        })
    }

    /// A ball in the material that meets no face, as what takes the unit ball to it.
    pub(super) fn cavity(&self, choices: Choices) -> Option<Frame> {
        let site = self.site(choices)?.frame;
        let inward = -site.axes.z_axis;
        let hits = self
            .shells()
            .filter_map(|shell| shell.first_hit(site.origin, inward));
        let depth = hits.map(|(_, distance)| distance).reduce(f64::min)?;
        let ball = |fraction: f64| {
            let centre = site.origin + inward * depth * fraction;
            Frame::at(
                centre,
                self.outer
                    .clearance(centre, &[])
                    .min(self.distance_to_voids(centre)),
            )
        };
        let fractions = [choices.real(0.5, 0.15..0.85), 0.3];
        fractions
            .map(ball)
            .into_iter()
            .max_by(|one, other| one.scale.total_cmp(&other.scale))
    }

    fn distance_to_voids(&self, point: DVec3) -> f64 {
        self.voids
            .iter()
            .map(|void| void.clearance(point, &[]))
            .fold(f64::INFINITY, f64::min)
    }
}

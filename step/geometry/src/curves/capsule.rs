//! Simple volumes that hold pieces of curves.

use glam::DVec3;

use crate::distance::{fraction_along, unit_interval};
use crate::index::Tilted;

/// The points within `radius` of a line segment.
#[derive(Clone, Copy, Debug)]
pub(super) struct Capsule {
    pub ends: [DVec3; 2],
    pub radius: f64,
}

/// The directions in which something leaves a point: a ball around a unit vector.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cone {
    pub axis: DVec3,
    pub spread: f64,
}

impl Capsule {
    /// How far along the segment its nearest point to `point` lies, from 0 to 1.
    pub fn fraction_of(&self, point: DVec3) -> f64 {
        fraction_along(self.ends, point)
    }

    pub fn at(&self, fraction: f64) -> DVec3 {
        self.ends[0] + fraction * (self.ends[1] - self.ends[0])
    }

    pub fn distance_to(&self, point: DVec3) -> f64 {
        self.at(self.fraction_of(point)).distance(point) - self.radius
    }

    /// Where the two segments come nearest: the fraction of each, and the two points.
    pub fn approach(&self, other: &Self) -> ([f64; 2], [DVec3; 2]) {
        let [own, others] = [self, other].map(|it| it.ends[1] - it.ends[0]);
        let normal = own.cross(others);
        let between = other.ends[0] - self.ends[0];
        let on_lines = between.cross(others).dot(normal) / normal.length_squared();
        let second = other.fraction_of(self.at(unit_interval(on_lines)));
        let first = self.fraction_of(other.at(second));
        ([first, second], [self.at(first), other.at(second)])
    }
}

impl Cone {
    pub fn is_apart_from(&self, other: &Self) -> bool {
        self.axis.distance(other.axis) > self.spread + other.spread
    }
}

/// A box around capsules. It is kept relative to one of them, so that it is as tight far from the
/// origin as near it.
#[derive(Debug)]
pub(super) struct CapsuleBox {
    origin: DVec3,
    region: Tilted,
}

impl CapsuleBox {
    /// A box along the longest capsule, and flat if the capsules lie in a plane.
    pub fn around<'a>(capsules: impl Iterator<Item = &'a Capsule> + Clone) -> Self {
        let longer = |a: DVec3, b: DVec3| {
            if b.length_squared() > a.length_squared() {
                b
            } else {
                a
            }
        };
        let origin = capsules.clone().next().map_or(DVec3::ZERO, |it| it.ends[0]);
        let chords = capsules.clone().map(|it| it.ends[1] - it.ends[0]);
        let x = chords.fold(DVec3::ZERO, longer).normalize_or(DVec3::X);
        let normals = capsules
            .clone()
            .flat_map(|it| it.ends)
            .map(|end| x.cross(end - origin));
        let normal = normals.fold(DVec3::ZERO, longer).normalize_or_zero();
        let y = normal.cross(x).normalize_or(x.any_orthonormal_vector());
        let mut region = Tilted::empty(x, y);
        for capsule in capsules {
            for end in capsule.ends {
                region.include(end - origin, capsule.radius);
            }
        }
        Self { origin, region }
    }

    /// A point in the axes of the box.
    pub fn local(&self, point: DVec3) -> DVec3 {
        self.region.turn * (point - self.origin)
    }

    pub fn distance_to(&self, point: DVec3) -> f64 {
        self.region.distance_to(point - self.origin)
    }

    /// Whether a segment meets the box once that is widened by `margin`.
    pub fn meets(&self, ends: [DVec3; 2], margin: f64) -> bool {
        self.region.meets(ends.map(|end| end - self.origin), margin)
    }
}

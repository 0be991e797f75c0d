//! Simple volumes that hold pieces of curves.

use glam::{DMat3, DVec3};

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
        let chord = self.ends[1] - self.ends[0];
        let fraction = (point - self.ends[0]).dot(chord) / chord.length_squared();
        if fraction > 0.0 {
            fraction.min(1.0)
        } else {
            0.0
        }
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
        let first = if on_lines > 0.0 {
            on_lines.min(1.0)
        } else {
            0.0
        };
        let second = other.fraction_of(self.at(first));
        let first = self.fraction_of(other.at(second));
        ([first, second], [self.at(first), other.at(second)])
    }
}

impl Cone {
    pub fn is_apart_from(&self, other: &Self) -> bool {
        self.axis.distance(other.axis) > self.spread + other.spread
    }
}

/// A box in its own axes.
#[derive(Debug)]
pub(super) struct Hull {
    origin: DVec3,
    to_local: DMat3,
    low: DVec3,
    high: DVec3,
}

impl Hull {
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
        let mut hull = Self {
            origin,
            to_local: DMat3::from_cols(x, y, x.cross(y)).transpose(),
            low: DVec3::INFINITY,
            high: DVec3::NEG_INFINITY,
        };
        for capsule in capsules {
            let [a, b] = capsule.ends.map(|end| hull.local(end));
            hull.low = hull.low.min(a.min(b) - capsule.radius);
            hull.high = hull.high.max(a.max(b) + capsule.radius);
        }
        hull
    }

    pub fn local(&self, point: DVec3) -> DVec3 {
        self.to_local * (point - self.origin)
    }

    pub fn distance_to(&self, point: DVec3) -> f64 {
        let point = self.local(point);
        (self.low - point)
            .max(point - self.high)
            .max(DVec3::ZERO)
            .length()
    }

    /// Whether a segment meets the box once that is widened by `margin`.
    pub fn meets(&self, ends: [DVec3; 2], margin: f64) -> bool {
        let [a, b] = ends.map(|end| self.local(end));
        let (low, high) = (self.low - margin, self.high + margin);
        if a.max(b).cmplt(low).any() || a.min(b).cmpgt(high).any() {
            return false;
        }
        let (half, chord) = ((high - low) / 2.0, b - a);
        let off_centre = (a - low - half).cross(chord).abs();
        let chord = chord.abs();
        let allowed = DVec3::new(
            half.y * chord.z + half.z * chord.y,
            half.z * chord.x + half.x * chord.z,
            half.x * chord.y + half.y * chord.x,
        );
        !off_centre.cmpgt(allowed).any()
    }
}

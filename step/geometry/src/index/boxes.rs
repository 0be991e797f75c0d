//! The boxes of a tree: upright ones, which are cheap, and tilted ones, which are tight.

use glam::{DMat3, DVec3, Vec3, Vec3A};

use crate::distance::Segment;

/// An axis-aligned box, rounded outwards to single precision.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Upright {
    low: Vec3,
    high: Vec3,
}

impl Upright {
    pub fn new([low, high]: [DVec3; 2], margin: f64) -> Self {
        let margin = margin + f64::from(f32::EPSILON) * low.abs().max(high.abs());
        Self {
            low: (low - margin).as_vec3(),
            high: (high + margin).as_vec3(),
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            low: self.low.min(other.low),
            high: self.high.max(other.high),
        }
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        let below = |low: Vec3, high: Vec3| Vec3A::from(low).cmple(high.into());
        (below(self.low, other.high) & below(other.low, self.high)).all()
    }

    /// The sum of the sides.
    pub fn size(&self) -> f32 {
        (self.high - self.low).element_sum()
    }

    /// Half the area of the surface.
    pub fn area(&self) -> f32 {
        let Vec3 { x, y, z } = self.high - self.low;
        x * y + y * z + z * x
    }

    pub fn corners(&self) -> [DVec3; 2] {
        [self.low.as_dvec3(), self.high.as_dvec3()]
    }
}

/// A box along any three perpendicular axes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tilted {
    /// Turns a point into the box's axes.
    pub turn: DMat3,
    /// The lowest and highest corner, in those axes.
    pub corners: [DVec3; 2],
}

impl From<&Upright> for Tilted {
    fn from(upright: &Upright) -> Self {
        Self {
            turn: DMat3::IDENTITY,
            corners: upright.corners(),
        }
    }
}

impl Tilted {
    /// A box that holds nothing yet. Its first two axes are perpendicular unit vectors.
    pub fn empty(x: DVec3, y: DVec3) -> Self {
        Self {
            turn: DMat3::from_cols(x, y, x.cross(y)).transpose(),
            corners: [DVec3::INFINITY, DVec3::NEG_INFINITY],
        }
    }

    /// Grows to hold a ball.
    #[inline]
    pub fn include(&mut self, centre: DVec3, radius: f64) {
        let ([low, high], turned) = (self.corners, self.turn * centre);
        self.corners = [low.min(turned - radius), high.max(turned + radius)];
    }

    pub fn distance_to(&self, point: DVec3) -> f64 {
        let ([low, high], point) = (self.corners, self.turn * point);
        (low - point).max(point - high).max(DVec3::ZERO).length()
    }

    /// Whether a segment meets the box once that is widened by `margin`.
    #[inline]
    pub fn meets(&self, segment: Segment, margin: f64) -> bool {
        let [a, b] = segment.map(|end| self.turn * end);
        let (low, high) = (self.corners[0] - margin, self.corners[1] + margin);
        if a.max(b).cmplt(low).any() || a.min(b).cmpgt(high).any() {
            return false;
        }
        let (half, chord) = ((high - low) / 2.0, b - a);
        let off_centre = (a - low - half).cross(chord).abs();
        !off_centre.cmpgt(reach_across(half, chord.abs())).any()
    }

    /// The same box in the coordinates `turn * (point - origin)`.
    pub fn seen_from(&self, origin: DVec3, turn: DMat3) -> Self {
        Self {
            turn: self.turn * turn.transpose(),
            corners: self.corners.map(|corner| corner - self.turn * origin),
        }
    }

    /// A point of the box at which z is 0, if there is one.
    pub fn point_at_zero(&self) -> Option<DVec3> {
        let ([low, high], up) = (self.corners, self.turn.z_axis);
        let rises = up.cmpge(DVec3::ZERO);
        let (bottom, top) = (
            DVec3::select(rises, low, high),
            DVec3::select(rises, high, low),
        );
        let (below, above) = (bottom.dot(up), top.dot(up));
        (below < 0.0 && above > 0.0)
            .then(|| self.turn.transpose() * bottom.lerp(top, below / (below - above)))
    }

    /// Whether none of the fifteen axes that can separate two boxes does.
    pub fn overlaps(&self, other: &Self) -> bool {
        let halves = |[low, high]: [DVec3; 2]| ((low + high) * 0.5, (high - low) * 0.5);
        let (centre, half) = halves(self.corners);
        let (other_centre, other_half) = halves(other.corners);
        let axes = self.turn * other.turn.transpose();
        let offset = axes * other_centre - centre;
        let beyond = |offset: DVec3, reach: DVec3| offset.abs().cmpgt(reach + 1e-14).any();

        let spread = axes.abs();
        if beyond(offset, half + spread * other_half)
            || beyond(
                axes.transpose() * offset,
                other_half + spread.transpose() * half,
            )
        {
            return false;
        }
        (0..3).all(|axis| {
            let (second, third) = ((axis + 1) % 3, (axis + 2) % 3);
            let own = reach_across(half, spread.col(axis));
            let others =
                spread.col(third) * other_half[second] + spread.col(second) * other_half[third];
            !beyond(axes.col(axis).cross(offset), own + others)
        })
    }
}

/// How far a box reaches from its centre, along the cross product of a direction with each of its
/// axes. `half` has half its sides, and the direction has no negative component.
#[inline]
fn reach_across(half: DVec3, DVec3 { x, y, z }: DVec3) -> DVec3 {
    DVec3::new(
        half.y * z + half.z * y,
        half.z * x + half.x * z,
        half.x * y + half.y * x,
    )
}

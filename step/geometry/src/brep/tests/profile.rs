//! Closed profiles of lines and arcs, with the material on their left.

use std::f64::consts::TAU;

use glam::DVec2;

#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub from: DVec2,
    pub to: DVec2,
    /// The centre, and the signed angle that it turns through.
    pub arc: Option<(DVec2, f64)>,
}

/// Each corner comes with the angle in degrees of the arc that leaves it, or 0 for a line.
pub fn profile(corners: &[(f64, f64, f64)]) -> Vec<Piece> {
    let piece = |(&(x, y, degrees), next): (&(f64, f64, f64), &(f64, f64, f64))| {
        let (from, to, turn) = (
            DVec2::new(x, y),
            DVec2::new(next.0, next.1),
            f64::to_radians(degrees),
        );
        let centre = from.midpoint(to) + (to - from).perp() / (2.0 * (turn / 2.0).tan());
        Piece {
            from,
            to,
            arc: (turn != 0.0).then_some((centre, turn)),
        }
    };
    corners
        .iter()
        .zip(corners.iter().cycle().skip(1))
        .map(piece)
        .collect()
}

/// One closed piece, which runs anticlockwise for a `sense` of 1.
pub fn circle(centre: [f64; 2], radius: f64, sense: f64) -> Vec<Piece> {
    let start = DVec2::from(centre) + radius * DVec2::from_angle(1.0);
    vec![Piece {
        from: start,
        to: start,
        arc: Some((centre.into(), sense * TAU)),
    }]
}

pub fn rectangle([left, bottom]: [f64; 2], [right, top]: [f64; 2]) -> Vec<Piece> {
    profile(&[
        (left, bottom, 0.0),
        (right, bottom, 0.0),
        (right, top, 0.0),
        (left, top, 0.0),
    ])
}

impl Piece {
    /// The point and the velocity, for a share from 0 to 1.
    pub fn at(&self, share: f64) -> (DVec2, DVec2) {
        match self.arc {
            None => (self.from.lerp(self.to, share), self.to - self.from),
            Some((centre, turn)) => {
                let spoke = DVec2::from_angle(share * turn).rotate(self.from - centre);
                (centre + spoke, turn * spoke.perp())
            }
        }
    }
}

/// By Simpson's rule, which the code under test does not use.
pub fn integral(pieces: &[Piece], integrand: impl Fn(DVec2, DVec2) -> f64) -> f64 {
    const STEPS: u32 = 8000;
    let term = |piece: &Piece, step: u32| {
        let (point, velocity) = piece.at(f64::from(step) / f64::from(STEPS));
        let weight = if step.is_multiple_of(STEPS) {
            1
        } else {
            2 + 2 * (step % 2)
        };
        f64::from(weight) * integrand(point, velocity) / f64::from(3 * STEPS)
    };
    pieces
        .iter()
        .map(|piece| (0..=STEPS).map(|step| term(piece, step)).sum::<f64>())
        .sum()
}

/// The greatest dot product of a direction with a point of the profile.
pub fn reach(pieces: &[Piece], direction: DVec2) -> f64 {
    let of_piece = |piece: &Piece| {
        let summit = piece.arc.and_then(|(centre, turn)| {
            let angle = ((piece.from - centre).angle_to(direction) * turn.signum()).rem_euclid(TAU);
            (angle <= turn.abs())
                .then(|| centre.dot(direction) + centre.distance(piece.from) * direction.length())
        });
        summit.unwrap_or(piece.from.dot(direction).max(piece.to.dot(direction)))
    };
    pieces.iter().map(of_piece).fold(f64::MIN, f64::max)
}

//! A stretch of one form, and its share of a curve's parameter.

use glam::DVec3;

use super::smooth::{Equation, SmoothCurve};

#[derive(Clone, Debug)]
pub(super) struct Span {
    pub form: SmoothCurve,
    /// The form's own parameter at the start and at the end. It may fall.
    pub range: [f64; 2],
    pub timing: Reparametrisation,
}

/// How a curve's parameter runs over a span. When a fraction f of `width` has passed, a fraction g
/// of the span's range has, where g/(1-g) = skew·f/(1-f).
#[derive(Clone, Copy, Debug)]
pub(super) struct Reparametrisation {
    pub start: f64,
    pub width: f64,
    pub skew: f64,
}

impl Reparametrisation {
    pub fn even(start: f64, width: f64) -> Self {
        Self {
            start,
            width,
            skew: 1.0,
        }
    }

    /// The reparametrisation between two fractions of the span's range.
    pub fn part(&self, from: f64, to: f64) -> Self {
        let pace = |g: f64| g + self.skew * (1.0 - g);
        Self {
            start: self.start + self.width * from / pace(from),
            width: self.width * (self.skew / pace(from)) * ((to - from) / pace(to)),
            skew: pace(from) / pace(to),
        }
    }
}

impl Span {
    pub fn straight(from: DVec3, to: DVec3, timing: Reparametrisation) -> Self {
        let form = SmoothCurve {
            origin: from,
            equation: Equation::Line(to - from),
        };
        Self {
            form,
            range: [0.0, 1.0],
            timing,
        }
    }

    pub fn ends(&self) -> [DVec3; 2] {
        self.range.map(|u| self.form.point(u))
    }

    /// The form's parameter at a value of the curve's.
    pub fn local(&self, parameter: f64) -> f64 {
        let Reparametrisation { start, width, skew } = self.timing;
        let f = (parameter - start) / width;
        if f >= 1.0 {
            self.range[1]
        } else if f > 0.0 {
            let g = skew * f / (skew * f + (1.0 - f));
            self.range[0] + g * (self.range[1] - self.range[0])
        } else {
            self.range[0]
        }
    }

    /// How much of the range lies before `u`.
    pub fn fraction(&self, u: f64) -> f64 {
        let [from, to] = self.range;
        if from == to {
            0.0
        } else {
            ((u - from) / (to - from)).clamp(0.0, 1.0) + 0.0
        }
    }

    pub fn part(&self, range: [f64; 2]) -> Self {
        let [from, to] = range.map(|u| self.fraction(u));
        Self {
            form: self.form.clone(),
            range,
            timing: self.timing.part(from, to),
        }
    }

    pub fn reverse(&mut self) {
        self.range.reverse();
        self.timing.skew = self.timing.skew.recip();
    }

    /// 1 if the form's parameter rises along the span, and -1 if it falls.
    pub fn sense(&self) -> f64 {
        (self.range[1] - self.range[0]).signum()
    }

    /// Whether the span's numbers are small enough to be multiplied with each other.
    pub fn is_finite(&self) -> bool {
        const LARGEST: f64 = 1e100;
        let small = |end: &DVec3| end.abs().cmplt(DVec3::splat(LARGEST)).all();
        let Reparametrisation { start, width, skew } = self.timing;
        self.ends().iter().all(small)
            && self.form.equation.size() < LARGEST
            && (start + width + skew).is_finite()
    }
}

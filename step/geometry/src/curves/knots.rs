//! The knots of a B-spline curve, or of one direction of a surface: given or implied.

use std::iter::repeat_n;

pub enum Knots {
    Listed {
        multiplicities: Vec<i64>,
        values: Vec<f64>,
    },
    /// Single knots, 1 apart, from minus the degree.
    Uniform,
    /// Knots 1 apart from 0; the curve reaches its first and last control points.
    QuasiUniform,
    /// Bézier segments, each over a range of 1, from 0.
    Bezier,
}

impl Knots {
    /// Why they do not fit a degree and a number of control points.
    pub(crate) fn fault(&self, degree: i64, points: usize) -> Option<String> {
        let count = points as i64;
        if degree < 1 {
            return Some(format!("the degree is {degree}; it must be at least 1"));
        }
        if count <= degree {
            return Some(format!(
                "degree {degree} needs more than {degree} control points, and there are {count}"
            ));
        }
        match self {
            Self::Listed {
                multiplicities,
                values,
            } => listed_fault(degree, count, multiplicities, values).or_else(|| {
                let knots = self.vector(degree, points);
                (knots[degree as usize] >= knots[count as usize])
                    .then(|| "the knots leave the curve no range of parameters".to_owned())
            }),
            Self::Bezier if (count - 1) % degree != 0 => Some(format!(
                "{count} control points make no whole number of Bézier segments of degree {degree}"
            )),
            _ => None,
        }
    }

    /// Whether they define a spline. Listed ones may do so against the rules: with a value that
    /// comes twice, or a multiplicity that is too high.
    pub(crate) fn are_usable(&self, degree: i64, points: usize) -> bool {
        let Self::Listed {
            multiplicities,
            values,
        } = self
        else {
            return self.fault(degree, points).is_none();
        };
        let count = points as i64;
        let has_range = || {
            let knots = self.vector(degree, points);
            knots[degree as usize] < knots[points]
        };
        (1..count).contains(&degree)
            && multiplicities.len() == values.len()
            && multiplicities
                .iter()
                .all(|times| (1..=count).contains(times))
            && multiplicities.iter().sum::<i64>() == count + degree + 1
            && values.is_sorted()
            && has_range()
    }

    /// Each knot, as often as its multiplicity says.
    pub(crate) fn vector(&self, degree: i64, points: usize) -> Vec<f64> {
        let count = points as i64;
        let default =
            |knot: &dyn Fn(i64) -> i64| (-degree..=count).map(|i| knot(i) as f64).collect();
        match self {
            Self::Listed {
                multiplicities,
                values,
            } => {
                let repeated = |(&value, &times)| repeat_n(value, times as usize);
                values
                    .iter()
                    .zip(multiplicities)
                    .flat_map(repeated)
                    .collect()
            }
            Self::Uniform => default(&|i| i),
            Self::QuasiUniform => default(&|i| i.clamp(0, count - degree)),
            Self::Bezier => default(&|i| (i.clamp(0, count - 1) + degree - 1) / degree),
        }
    }
}

fn listed_fault(degree: i64, count: i64, multiplicities: &[i64], values: &[f64]) -> Option<String> {
    let (given, distinct) = (multiplicities.len(), values.len());
    if given != distinct {
        return Some(format!(
            "there are {given} multiplicities for {distinct} knots"
        ));
    }
    for (index, &times) in multiplicities.iter().enumerate() {
        let number = index + 1;
        let most = degree + i64::from(index == 0 || number == distinct);
        if !(1..=most).contains(&times) {
            return Some(format!(
                "knot {number} has multiplicity {times}; it must be from 1 to {most}"
            ));
        }
        if index > 0 && values[index] <= values[index - 1] {
            let (value, before) = (values[index], values[index - 1]);
            return Some(format!(
                "knot {number} is {value}; it must be above {before}"
            ));
        }
    }
    let (sum, needed) = (multiplicities.iter().sum::<i64>(), count + degree + 1);
    (sum != needed).then(|| {
        format!(
            "the multiplicities add up to {sum}; degree {degree} with {count} control points needs {needed}"
        )
    })
}

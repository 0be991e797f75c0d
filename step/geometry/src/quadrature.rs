//! Gauss rules on the interval from 0 to 1.

use std::f64::consts::PI;

/// The Legendre polynomials of `degree - 1` and of `degree`, at `x`.
fn legendre(degree: usize, x: f64) -> (f64, f64) {
    (2..=degree).fold((1.0, x), |(before, last), n| {
        let n = n as f64;
        (last, ((2.0 * n - 1.0) * x * last - (n - 1.0) * before) / n)
    })
}

/// Gauss-Legendre nodes and weights. They are exact up to degree 2N − 1.
pub(crate) fn gauss<const N: usize>() -> [(f64, f64); N] {
    let n = N as f64;
    let slope = |x: f64| {
        let (before, last) = legendre(N, x);
        n * (x * last - before) / (x * x - 1.0)
    };
    std::array::from_fn(|index| {
        let mut x = -(PI * (index as f64 + 0.75) / (n + 0.5)).cos();
        for _ in 0..32 {
            x -= legendre(N, x).1 / slope(x);
        }
        ((x + 1.0) / 2.0, ((1.0 - x * x) * slope(x).powi(2)).recip())
    })
}

/// Gauss-Lobatto nodes and weights. They include both ends, and are exact up to degree 2N − 3.
pub(crate) fn lobatto<const N: usize>() -> [(f64, f64); N] {
    let (n, degree) = (N as f64, N - 1);
    std::array::from_fn(|index| {
        let mut x = -(PI * index as f64 / degree as f64).cos();
        for _ in 0..32 {
            let (before, last) = legendre(degree, x);
            x -= (x * last - before) / (n * last);
        }
        let weight = (degree as f64 * n * legendre(degree, x).1.powi(2)).recip();
        ((x + 1.0) / 2.0, weight)
    })
}

/// Row i turns values at the nodes into the slope, at node i, of the polynomial through them.
pub(crate) fn differentiation<const N: usize>(nodes: [f64; N]) -> [[f64; N]; N] {
    let others = |i: usize| (0..N).filter(move |&k| k != i);
    let product = |i: usize| others(i).map(|k| nodes[i] - nodes[k]).product::<f64>();
    let entry = |i: usize, j: usize| product(i) / product(j) / (nodes[i] - nodes[j]);
    std::array::from_fn(|i| {
        std::array::from_fn(|j| match i == j {
            true => -others(i).map(|k| entry(i, k)).sum::<f64>(),
            false => entry(i, j),
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rules_are_exact_up_to_their_degree() {
        let error = |rule: &[(f64, f64)], degree: i32| {
            let sum: f64 = rule.iter().map(|(x, weight)| weight * x.powi(degree)).sum();
            (sum - f64::from(degree + 1).recip()).abs()
        };
        assert!(error(&gauss::<2>(), 3) < 1e-15 && error(&gauss::<2>(), 4) > 1e-3);
        assert!(error(&gauss::<8>(), 15) < 1e-15);
        assert!(error(&lobatto::<7>(), 11) < 1e-15 && error(&lobatto::<7>(), 12) > 1e-9);
    }

    #[test]
    fn a_polynomial_is_differentiated_exactly() {
        let nodes = lobatto::<7>().map(|(x, _)| x);
        for (row, x) in differentiation(nodes).iter().zip(nodes) {
            let slope: f64 = row.iter().zip(nodes).map(|(a, x)| a * x.powi(6)).sum();
            assert!((slope - 6.0 * x.powi(5)).abs() < 1e-13);
        }
    }
}

//! Numbers as messages and reports show them.

/// The shortest text for a number that is rounded to some significant digits.
pub fn decimal(value: f64, digits: usize) -> String {
    let exponential = format!("{value:.*e}", digits.saturating_sub(1));
    // Adding zero turns −0 into 0.
    let rounded = exponential.parse().unwrap_or(value) + 0.0;
    match rounded.abs() {
        0.0 | 1e-4..1e15 => rounded.to_string(),
        _ => format!("{rounded:e}"),
    }
}

#[cfg(test)]
mod tests {
    use super::decimal;

    #[test]
    fn rounds_and_takes_an_exponent_only_far_from_one() {
        let shown = [0.1 + 0.2, -0.0, 1234.5678, 2.5e-5, 1e-4, 3e15].map(|it| decimal(it, 6));
        assert_eq!(shown, ["0.3", "0", "1234.57", "2.5e-5", "0.0001", "3e15"]);
    }
}

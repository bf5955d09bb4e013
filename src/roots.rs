//! Where a condition stops holding, and where a polynomial is zero.

/// Two values close together, on either side of a change.
#[derive(Clone, Copy, Debug)]
pub struct Bracket {
    pub holds: f64,
    pub fails: f64,
}

/// Halves the way between a value at which `condition` holds and one at which it fails, down to `tolerance`.
pub fn bisect(mut holds: f64, mut fails: f64, tolerance: f64, mut condition: impl FnMut(f64) -> bool) -> Bracket {
    while (holds - fails).abs() > tolerance {
        let middle = (holds + fails) / 2.0;
        // No float lies between them.
        if middle == holds || middle == fails {
            break;
        }
        if condition(middle) { holds = middle } else { fails = middle }
    }
    Bracket { holds, fails }
}

/// Where a polynomial changes its sign above zero, in rising order. Its coefficients start with the constant.
pub fn positive_roots(coefficients: &[f64]) -> Vec<f64> {
    let Some(degree) = coefficients.iter().rposition(|coefficient| *coefficient != 0.0).filter(|degree| *degree > 0)
    else {
        return Vec::new();
    };
    let is_positive = |x: f64| coefficients.iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient) > 0.0;
    // Cauchy's bound on the roots. Between two of them lies a root of the derivative.
    let beyond = 1.0 + coefficients.iter().map(|coefficient| (coefficient / coefficients[degree]).abs()).sum::<f64>();
    let derivative: Vec<f64> = (1..=degree).map(|power| power as f64 * coefficients[power]).collect();
    let stops = [vec![1e-12], positive_roots(&derivative), vec![beyond]].concat();
    let changes = stops.windows(2).filter(|stop| stop[1].is_finite() && is_positive(stop[0]) != is_positive(stop[1]));
    changes
        .map(|stop| {
            let starts_positive = is_positive(stop[0]);
            bisect(stop[0], stop[1], 0.0, |x| is_positive(x) == starts_positive).holds
        })
        .collect()
}

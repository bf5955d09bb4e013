//! Least squares, with Student's intervals.

use crate::roots::bisect;
use std::f64::consts::FRAC_PI_2;

/// A column counts as a mix of the others when less than this share of its variance is its own.
const OWN_VARIANCE: f64 = 1e-3;

pub struct Regression {
    /// The constant, and then a slope for each column.
    pub estimates: Vec<f64>,
    covariance: Vec<Vec<f64>>,
    t: f64,
    pub residuals: Vec<f64>,
}

impl Regression {
    /// Needs as many rows as estimates, and more for intervals. Fails with the columns that move together.
    pub fn fit(columns: &[Vec<f64>], response: &[f64]) -> Result<Self, Vec<usize>> {
        let rows = response.len();
        let ones = vec![1.0; rows];
        let design: Vec<&[f64]> = [&ones].into_iter().chain(columns).map(Vec::as_slice).collect();
        let size = design.len();
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        // Gram–Schmidt; `mixes[k]` is the k-th orthogonal column in terms of the design's.
        let (mut basis, mut mixes): (Vec<Vec<f64>>, Vec<Vec<f64>>) = (Vec::new(), Vec::new());
        for (index, column) in design.iter().enumerate() {
            let (mut rest, mut mix) = (column.to_vec(), vec![0.0; size]);
            mix[index] = 1.0;
            let mut variance = 0.0;
            for (earlier, (unit, unit_mix)) in basis.iter().zip(&mixes).enumerate() {
                let along = dot(&rest, unit);
                rest.iter_mut().zip(unit).for_each(|(rest, unit)| *rest -= along * unit);
                mix.iter_mut().zip(unit_mix).for_each(|(mix, unit)| *mix -= along * unit);
                variance = if earlier == 0 { dot(&rest, &rest) } else { variance };
            }
            let norm = dot(&rest, &rest).sqrt();
            if norm * norm <= OWN_VARIANCE * variance || norm == 0.0 {
                return Err((1..=index).filter(|other| mix[*other].abs() > 0.02).map(|other| other - 1).collect());
            }
            basis.push(rest.iter().map(|value| value / norm).collect());
            mixes.push(mix.iter().map(|value| value / norm).collect());
        }
        let along: Vec<f64> = basis.iter().map(|unit| dot(unit, response)).collect();
        let over_mixes =
            |term: &dyn Fn(usize, &[f64]) -> f64| mixes.iter().enumerate().map(|(k, mix)| term(k, mix)).sum::<f64>();
        let estimates: Vec<f64> = (0..size).map(|i| over_mixes(&|k, mix| along[k] * mix[i])).collect();
        let residuals: Vec<f64> = (0..rows)
            .map(|row| response[row] - (0..size).map(|i| estimates[i] * design[i][row]).sum::<f64>())
            .collect();
        let variance = dot(&residuals, &residuals) / (rows - size) as f64;
        let covariance =
            (0..size).map(|i| (0..size).map(|j| variance * over_mixes(&|_, mix| mix[i] * mix[j])).collect()).collect();
        Ok(Self { estimates, covariance, t: if rows > size { student_95(rows - size) } else { f64::NAN }, residuals })
    }

    /// Half the 95 % interval of a function of the estimates that has these derivatives.
    pub fn margin(&self, derivatives: &[f64]) -> f64 {
        let row =
            |(row, outer): (&Vec<f64>, &f64)| outer * row.iter().zip(derivatives).map(|(a, b)| a * b).sum::<f64>();
        self.t * self.covariance.iter().zip(derivatives).map(row).sum::<f64>().max(0.0).sqrt()
    }
}

/// The t within which 95 % of Student's distribution lies.
fn student_95(freedom: usize) -> f64 {
    // With t = √ν·tan θ, the density is cos^(ν−1) θ, and its integral has a finite series.
    let within = |angle: f64| {
        let (sin, cos) = angle.sin_cos();
        let odd = freedom % 2;
        let (mut term, mut sum) = (if odd == 1 { cos } else { 1.0 }, 0.0);
        for power in (odd..freedom - 1).step_by(2) {
            sum += term;
            term *= cos * cos * (power + 1) as f64 / (power + 2) as f64;
        }
        if odd == 1 { (angle + sin * sum) / FRAC_PI_2 } else { sin * sum }
    };
    (freedom as f64).sqrt() * bisect(0.0, FRAC_PI_2, 1e-14, |angle| within(angle) < 0.95).holds.tan()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn students_t_matches_the_tables() {
        for (freedom, t) in [(1, 12.706), (2, 4.303), (5, 2.571), (10, 2.228), (1000, 1.962)] {
            assert!((student_95(freedom) - t).abs() < 1e-3, "{freedom}");
        }
    }
}

//! A law gives the median. To hold a limit with a higher probability, its law is worsened by the factor e^(z·σ).

use super::job::Job;
use super::law::Law;
use crate::problem::Id::{self, *};
use crate::roots::bisect;
use std::f64::consts::SQRT_2;

/// The reliability of a law as it stands.
pub const MEDIAN: f64 = 0.5;

/// The z below which this share of a standard normal distribution lies.
pub fn normal_quantile(share: f64) -> f64 {
    // In the nearer tail, where the digits are.
    let tail = share.min(1.0 - share);
    let size = bisect(0.0, 16.0, 1e-14, |z| libm::erfc(z / SQRT_2) / 2.0 > tail).holds;
    size.copysign(share - MEDIAN)
}

/// The factor for the law whose scatter is the input `scatter`; none where it is 1.
pub(super) fn worsening(job: &Job, scatter: Id) -> Option<Law> {
    let problem = job.problem;
    let is_asked = *problem.get(Reliability) != MEDIAN || job.options.swept == Some(Reliability);
    let reliability = if is_asked { job.number(Reliability).value } else { MEDIAN };
    if !problem.has(scatter) || (!is_asked && problem.number(scatter).is_ok()) {
        return None;
    }
    let symbol = match scatter {
        LifeScatter => "K_σT",
        ForceScatter => "K_σP",
        RoughnessScatter => "K_σR",
        _ => "K_σθ",
    };
    let exponent = job.given("z_r", normal_quantile(reliability)) * job.number(scatter);
    (exponent.value != 0.0).then(|| Law::exp(exponent).named(symbol))
}

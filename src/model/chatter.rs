//! The lag model of chatter: one mass on a spring, and a cutting force that trails the chip.
//!
//! The cut is stable while (T₂p² + T₁p + 1)(Tp·p + 1) + K has no root with a positive real part.

use super::job::Job;
use super::law::{Law, Line, Point};

use super::mode::Mode;
use crate::problem::Id;

/// Millimetres a second in one metre a minute.
const MM_PER_SECOND: f64 = 1000.0 / 60.0;

/// The lag model of one cut, which forbids a strip of the region.
#[derive(Clone, Debug)]
pub struct Chatter {
    /// T₁ in s.
    pub damping_time: f64,
    /// T₂ in s².
    pub inertia_time: f64,
    /// T₁ and T₂ with their formulas.
    pub times: [Law; 2],
    /// K, which grows with the depth.
    pub gain: f64,
    /// Tp in s.
    pub lag: Law,
    pub depth: f64,
    /// k/cy in 1/mm.
    compliance: f64,
    /// αξ.
    lag_factor: f64,
}

impl Chatter {
    /// The dynamics of a job, and the law of their gain.
    pub fn of(job: &Job) -> (Self, Law) {
        let value = |id| job.number(id).value;
        let (mode, plain) = (Mode::of(job), |id| job.fixed(id));
        let gain = plain(Id::SpecificForce) * plain(Id::Depth) / (mode.stiffness.clone() * job.approach_sine());
        let chip = plain(Id::ChipLag) * plain(Id::ChipCompression) * job.feed() * job.approach_sine();
        let chatter = Self {
            damping_time: mode.damping_time.value(),
            inertia_time: mode.inertia_time.value(),
            gain: gain.value(),
            lag: (60.0 * chip / (1000.0 * job.speed())).named("T_p"),
            depth: value(Id::Depth),
            compliance: value(Id::SpecificForce) / mode.stiffness.value(),
            lag_factor: value(Id::ChipLag) * value(Id::ChipCompression),
            times: [mode.damping_time, mode.inertia_time],
        };
        (chatter, gain.named("K"))
    }

    /// The largest gain that is stable at this lag, by Hurwitz's criterion.
    pub fn stable_gain(&self, lag: f64) -> f64 {
        self.damping_time * (1.0 / lag + lag / self.inertia_time + self.damping_time / self.inertia_time)
    }

    pub fn worst_lag(&self) -> f64 {
        self.inertia_time.sqrt()
    }

    /// The largest depth that is stable at this lag.
    pub fn stable_depth(&self, lag: f64) -> f64 {
        self.depth * self.stable_gain(lag) / self.gain
    }

    /// Below this depth every speed is stable.
    pub fn safe_depth(&self) -> f64 {
        self.stable_depth(self.worst_lag())
    }

    /// The speed that chatters first at the feed of `point`, where the cutting speed is `speed`.
    pub fn critical_speed(&self, point: &Point, speed: f64) -> f64 {
        speed * self.lag.at(point) / self.worst_lag()
    }

    /// Half the width of the unstable strip in ln Tp, if there is one.
    pub fn half_width(&self) -> Option<f64> {
        let ratio = self.damping_time / self.worst_lag();
        let cosh = (self.gain / ratio - ratio) / 2.0;
        (cosh > 1.0).then(|| cosh.acosh())
    }

    /// Two lines, at most zero on the fast and on the slow side of the strip.
    pub fn sides(&self) -> Option<[Line; 2]> {
        let off_centre = self.lag.line - Line::constant(self.worst_lag().ln());
        let half = Line::constant(self.half_width()?);
        Some([off_centre + half, half - off_centre])
    }

    /// How far an edge of the strip moves for each step of ln K.
    pub fn edge_shift(&self) -> f64 {
        self.half_width().map_or(0.0, |half| self.gain * self.worst_lag() / (2.0 * self.damping_time * half.sinh()))
    }

    /// The speed above which the second variant, with the feed in the gain, has a boundary (z > 0).
    pub fn second_variant_start(&self) -> f64 {
        self.lag_factor * self.damping_time / (self.compliance * self.inertia_time) / MM_PER_SECOND
    }

    /// The feed on the second variant's boundary.
    pub fn second_variant_feed(&self, speed: f64) -> Option<f64> {
        let z = self.lag_factor * (speed / self.second_variant_start() - 1.0);
        let ratio = self.damping_time / z;
        let root = (ratio * ratio + 4.0 * self.inertia_time / (self.lag_factor * z)).sqrt();
        (z > 0.0).then_some(speed * MM_PER_SECOND / 2.0 * (ratio + root))
    }
}

//! The lag model of chatter: one mass on a spring, and a cutting force that trails the chip.
//!
//! The cut is stable while (T₂p² + T₁p + 1)(Tp·p + 1) + K has no root with a positive real part.

use super::job::Job;
use super::law::{Law, Line, Point};

use crate::problem::{Id, Problem};
use std::f64::consts::TAU;

/// Millimetres a second in one metre a minute.
const MM_PER_SECOND: f64 = 1000.0 / 60.0;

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

/// Whether the machine is given by natural frequency and damping ratio, rather than by mass and damping.
pub fn by_frequency(problem: &Problem) -> bool {
    match problem.choice(Id::Dynamics) {
        Ok(choice) => choice == "frequency",
        Err(_) => problem.has(Id::NaturalFrequency),
    }
}

impl Chatter {
    /// The dynamics of a job, and the law of their gain.
    pub fn of(job: &Job) -> (Self, Law) {
        let value = |id| job.number(id).value;
        if job.problem.has(Id::Dynamics) {
            job.require(Id::Dynamics);
        }
        let plain = |id| Law::from(job.number(id));
        let times = if by_frequency(job.problem) {
            let angular = || 2.0 * job.pi() * plain(Id::NaturalFrequency);
            [2.0 * plain(Id::DampingRatio) / angular(), 1.0 / angular().pow(2.0)]
        } else {
            [Id::Damping, Id::Mass].map(|id| plain(id) / (1000.0 * plain(Id::Stiffness)))
        };
        let [damping_time, inertia_time] = [0, 1].map(|index| times[index].line.constant.exp());
        let gain = plain(Id::SpecificForce) * plain(Id::Depth) / (plain(Id::Stiffness) * job.approach_sine());
        let chip = plain(Id::ChipLag) * plain(Id::ChipCompression) * job.feed() * job.approach_sine();
        let chatter = Self {
            damping_time,
            inertia_time,
            times,
            gain: gain.line.constant.exp(),
            lag: (60.0 * chip / (1000.0 * job.speed())).named("T_p"),
            depth: value(Id::Depth),
            compliance: value(Id::SpecificForce) / value(Id::Stiffness),
            lag_factor: value(Id::ChipLag) * value(Id::ChipCompression),
        };
        (chatter, gain.named("K"))
    }

    /// The same machine in both descriptions.
    pub fn descriptions(&self, stiffness: f64) -> [(Id, f64); 4] {
        [
            (Id::Mass, 1000.0 * stiffness * self.inertia_time),
            (Id::Damping, 1000.0 * stiffness * self.damping_time),
            (Id::NaturalFrequency, 1.0 / (TAU * self.worst_lag())),
            (Id::DampingRatio, self.damping_time / (2.0 * self.worst_lag())),
        ]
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

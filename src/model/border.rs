//! The border of regenerative chatter for one gain g: where 1 − r² + 2iζr + g·(1 − e^(−irT)) = 0.
//!
//! Frequencies r are in natural frequencies, and delays T in radians of the natural vibration.

use crate::roots::{bisect, positive_roots};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

#[derive(Clone, Debug)]
pub(super) struct Border {
    damping_ratio: f64,
    gain: Complex64,
    /// The frequencies near which the gain has to grow least before the cut chatters.
    weakest: Vec<f64>,
}

/// A frequency at which the cut is on the border. It is there at a row of delays, one period apart.
#[derive(Clone, Copy, Debug)]
pub(super) struct Crossing {
    pub frequency: f64,
    /// The shortest of those delays, times the frequency.
    phase: f64,
    /// Whether a longer delay sets a vibration growing, rather than calms one.
    pub unsettles: bool,
    /// The two parts of how far its delay moves with the gain.
    shift: [f64; 2],
}

impl Crossing {
    pub fn delay(&self, lobe: u32) -> f64 {
        (self.phase + TAU * f64::from(lobe)) / self.frequency
    }

    /// How far the logarithm of its delay moves for each step in that of the gain.
    pub fn shift(&self, delay: f64) -> f64 {
        self.shift[0] + self.shift[1] / delay
    }
}

impl Border {
    pub fn new(damping_ratio: f64, gain: Complex64) -> Self {
        // The margin is a quartic over a quadratic, and this is the top of its derivative.
        let (a, b, p) = (gain.re, 2.0 * damping_ratio * gain.im, 4.0 * damping_ratio * damping_ratio - 2.0);
        let mut weakest = positive_roots(&[-b, 2.0 * a * (p + 1.0), p * b, 4.0 * a, 3.0 * b, -2.0 * a]);
        weakest.push(0.0);
        let mut border = Self { damping_ratio, gain, weakest: Vec::new() };
        weakest.retain(|frequency| border.margin(*frequency).is_finite());
        border.weakest = weakest;
        border
    }

    /// The force that one unit of vibration takes at a frequency, in stiffnesses.
    fn resistance(&self, frequency: f64) -> Complex64 {
        Complex64::new((1.0 - frequency) * (1.0 + frequency), 2.0 * self.damping_ratio * frequency)
    }

    /// How many times the gain puts this frequency on the border; infinite if none does.
    fn margin(&self, frequency: f64) -> f64 {
        let resistance = self.resistance(frequency);
        let margin = -resistance.norm_sqr() / (2.0 * (resistance * self.gain.conj()).re);
        if margin > 0.0 { margin } else { f64::INFINITY }
    }

    /// What a delay must add to a frequency's own turn for the cut to be on the border: whole turns apart from this.
    fn lag(&self, frequency: f64) -> f64 {
        2.0 * (self.resistance(frequency).arg() - self.gain.arg()) + PI
    }

    /// The margin at the worst delay.
    pub fn least_margin(&self) -> f64 {
        self.weakest.iter().map(|frequency| self.margin(*frequency)).fold(f64::INFINITY, f64::min)
    }

    /// How many times the gain can grow before the cut chatters at this delay.
    pub fn margin_at(&self, delay: f64) -> f64 {
        // This rises with the frequency, and each whole turn is a lobe. The lowest lobe is next to a weakest frequency.
        let turns = |frequency: f64| (frequency * delay + self.lag(frequency)) / TAU;
        let mut least = f64::INFINITY;
        for &weakest in &self.weakest {
            let (below, period) = (turns(weakest).floor(), TAU / delay);
            for lobe in [below, below + 1.0].into_iter().filter(|lobe| *lobe > turns(0.0)) {
                let (low, high) = ((weakest - period).max(0.0), weakest + period);
                least =
                    least.min(self.margin(bisect(low, high, 1e-13 * high, |frequency| turns(frequency) < lobe).holds));
            }
        }
        least
    }

    /// The roots of |1 − r² + 2iζr + g|² − |g|².
    pub fn crossings(&self) -> Vec<Crossing> {
        let (zeta, gain) = (self.damping_ratio, self.gain);
        let quartic = [1.0 + 2.0 * gain.re, 4.0 * zeta * gain.im, 4.0 * zeta * zeta - 2.0 - 2.0 * gain.re, 0.0, 1.0];
        let crossing = |r: f64| {
            let slope = quartic[1] + 2.0 * quartic[2] * r + 4.0 * r.powi(3);
            Crossing {
                frequency: r,
                // Not from `lag`, which rounds the tiny phase of a huge gain to nothing.
                phase: (-(1.0 + self.resistance(r) / gain).arg()).rem_euclid(TAU),
                unsettles: slope > 0.0,
                shift: [self.resistance(r).norm_sqr(), 4.0 * zeta * (1.0 + r * r)].map(|part| part / (r * slope.abs())),
            }
        };
        positive_roots(&quartic).into_iter().map(crossing).collect()
    }
}

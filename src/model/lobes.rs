//! Regenerative chatter: each edge cuts the wave that the last one left. Some windows of speed are stable.

use super::border::{Border, Crossing};
use super::job::{Engagement, Job};
use super::law::Law;
use super::mode::Mode;
use crate::problem::Id;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// With more vibrations than this between two edges, no window is counted: no spindle holds its speed so well.
const MOST_WAVES: f64 = 200.0;
/// It bounds the work for a mode that no machine has.
const MOST_CROSSINGS: usize = 20_000;
/// At less of the diameter than this, the averaged method is too hopeful.
const NARROW_CUT: f64 = 0.25;

/// One end of a stable window.
#[derive(Clone, Copy, Debug)]
pub struct WindowEnd {
    pub rpm: f64,
    /// How far it moves out, in logarithms, for each step by which the stable depth is eased.
    pub shift: f64,
}

/// A range of spindle speeds that is free of chatter.
#[derive(Clone, Copy, Debug)]
pub struct StableWindow {
    /// Its speed is zero where every speed is stable.
    pub from: WindowEnd,
    /// Its speed is infinite in the last window.
    pub to: WindowEnd,
}

/// Regenerative chatter at one depth: its mode, and the stable windows of speed.
#[derive(Clone, Debug)]
pub struct Lobes {
    pub mode: Mode,
    pub engagement: Engagement,
    pub depth: f64,
    pub gains: Vec<Complex64>,
    /// From slow to fast. There is always one, since a delay near zero is stable.
    pub windows: Vec<StableWindow>,
    borders: Vec<Border>,
}

impl Lobes {
    /// The lobes of a job, and the depth that they limit.
    pub(super) fn of(job: &Job, engagement: Engagement) -> (Self, Law) {
        let (mode, depth) = (Mode::of(job), job.number(engagement.depth));
        let size = job.number(Id::SpecificForce).value * depth.value / mode.stiffness.value();
        let gains: Vec<Complex64> = engagement.directions.iter().map(|direction| direction * size).collect();
        let borders = gains.iter().map(|gain| Border::new(mode.damping_ratio(), *gain)).collect();
        let mut lobes = Self { mode, engagement, depth: depth.value, gains, windows: Vec::new(), borders };
        lobes.windows = lobes.count_windows();
        (lobes, depth.into())
    }

    /// The speed at which one vibration fits between two edges.
    pub fn first_lobe_rpm(&self) -> f64 {
        60.0 * self.mode.frequency() / self.engagement.edges
    }

    /// Counts the growing vibrations from no delay on. The cut is stable wherever there are none.
    fn count_windows(&self) -> Vec<StableWindow> {
        let crossings: Vec<Crossing> = self.borders.iter().flat_map(Border::crossings).collect();
        let mut to = WindowEnd { rpm: f64::INFINITY, shift: 0.0 };
        if crossings.is_empty() {
            return vec![StableWindow { from: WindowEnd { rpm: 0.0, shift: 0.0 }, to }];
        }
        let (mut lobes, mut growing, mut windows) = (vec![0; crossings.len()], 0, Vec::new());
        let first_lobe = self.first_lobe_rpm();
        for _ in 0..MOST_CROSSINGS {
            let delay_of = |index: usize| crossings[index].delay(lobes[index]);
            let Some(next) = (0..crossings.len()).min_by(|a, b| delay_of(*a).total_cmp(&delay_of(*b))) else { break };
            let (delay, is_last) = (delay_of(next), delay_of(next) > TAU * MOST_WAVES);
            let end = match is_last {
                true => WindowEnd { rpm: first_lobe / MOST_WAVES, shift: 0.0 },
                false => WindowEnd { rpm: first_lobe * TAU / delay, shift: crossings[next].shift(delay) },
            };
            if growing == 0 {
                windows.push(StableWindow { from: end, to });
            }
            growing += if crossings[next].unsettles { 1 } else { -1 };
            // Each row of delays can win back at most one.
            if is_last || growing > crossings.len() as i32 {
                break;
            }
            (lobes[next], to) = (lobes[next] + 1, end);
        }
        windows.reverse();
        windows
    }

    /// Up to this depth every speed is stable.
    pub fn safe_depth(&self) -> f64 {
        self.depth * self.borders.iter().map(Border::least_margin).fold(f64::INFINITY, f64::min)
    }

    pub fn stable_depth(&self, rpm: f64) -> f64 {
        let waves = self.first_lobe_rpm() / rpm;
        if waves > MOST_WAVES * (1.0 + 1e-8) {
            return self.safe_depth();
        }
        self.depth * self.borders.iter().map(|border| border.margin_at(TAU * waves)).fold(f64::INFINITY, f64::min)
    }

    /// `grace` is a share of the speed.
    pub fn is_stable(&self, rpm: f64, grace: f64) -> bool {
        let first = self.windows.partition_point(|window| window.to.rpm * (1.0 + grace) < rpm);
        self.windows.get(first).is_some_and(|window| window.from.rpm * (1.0 - grace) <= rpm)
    }

    /// The stable stretches between two speeds.
    pub fn windows_within(&self, low: f64, high: f64) -> Vec<[f64; 2]> {
        let clipped = self.windows.iter().map(|window| [window.from.rpm.max(low), window.to.rpm.min(high)]);
        clipped.filter(|[from, to]| from <= to).collect()
    }

    /// The stretches between two speeds that chatter.
    pub fn gaps_within(&self, low: f64, high: f64) -> Vec<[f64; 2]> {
        let ends = [vec![low], self.windows_within(low, high).concat(), vec![high]].concat();
        ends.chunks(2).map(|gap| [gap[0], gap[1]]).filter(|[from, to]| from < to).collect()
    }

    pub fn is_narrow_cut(&self) -> bool {
        self.engagement.immersion.is_some_and(|share| share < NARROW_CUT)
    }
}

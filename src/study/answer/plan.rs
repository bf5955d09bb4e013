//! The passes that take the stock off.

use super::cut::Cut;
use super::stock::{Span, Stock};
use super::totals::Totals;
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    /// It is still being worked out.
    Pending,
    Made,
    /// No plan exists, and the nearest fails at this pass.
    Impossible(usize),
    /// No depths within their ranges add up to the stock.
    NoSplit,
}

/// One layer of the stock, and the cut that takes it off.
#[derive(Clone, Debug)]
pub struct Pass {
    pub span: Span,
    pub depth: f64,
    pub diameter: f64,
    /// As it is run; none if it cannot be made.
    pub cut: Option<Cut>,
    pub totals: Option<Totals>,
    /// Those that bind.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub limits: Vec<Message>,
}

/// The passes in their order, or as far as they could be found.
#[derive(Clone, Debug)]
pub struct Plan {
    pub stock: Stock,
    pub outcome: Outcome,
    pub passes: Vec<Pass>,
    /// The least that 1, 2, … passes add to the goal; infinite where so many cannot do it.
    pub by_count: Vec<f64>,
}

impl Plan {
    /// The pass that stands for the plan: the first, or the one that cannot be made.
    pub fn lead_pass(&self) -> usize {
        if let Outcome::Impossible(pass) = self.outcome { pass } else { 0 }
    }

    pub fn totals(&self) -> Option<Totals> {
        self.passes.iter().filter_map(|pass| pass.totals).reduce(Totals::and).filter(|_| self.outcome == Outcome::Made)
    }

    /// The goal's best total for each number of passes that can do the job.
    #[cfg(any(test, target_arch = "wasm32"))]
    pub fn rivals(&self, goal: &str) -> Vec<(usize, f64)> {
        let Some(totals) = self.totals() else { return Vec::new() };
        let handling = totals.of_goal(goal).value - self.by_count[self.passes.len() - 1];
        (1..)
            .zip(&self.by_count)
            .filter(|(_, total)| total.is_finite())
            .map(|(count, total)| (count, total + handling))
            .collect()
    }
}

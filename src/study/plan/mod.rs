//! From the stock to the finished size: the best number of passes, and the depth and the cut of each.

pub mod cure;
mod path;
mod planner;
mod price;
pub mod stock;
pub mod sweep;
pub mod words;

pub use planner::Planner;

use super::answer::limit_labels;
use super::totals::Totals;
use super::{Answer, Cut};
use crate::text::{Message, number};
use std::sync::Arc;
use stock::{Span, Stock};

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

#[derive(Clone, Debug)]
pub struct Pass {
    span: Span,
    pub depth: f64,
    pub diameter: f64,
    /// As it is run; none if it cannot be made.
    pub cut: Option<Cut>,
    pub totals: Option<Totals>,
    /// Those that bind.
    pub limits: Vec<Message>,
}

impl Pass {
    fn of(stock: &Stock, span: Span, answer: &Answer) -> Self {
        let cut = answer.as_run().filter(|_| answer.setting.is_some() || !answer.has_steps());
        let limits = answer.optimum.as_ref().map(|optimum| optimum.binding).unwrap_or_default();
        Self {
            span,
            depth: number::round(stock.depth(span), 10),
            diameter: number::tidy(stock.diameter_at(span)),
            cut,
            totals: cut.map(|cut| Totals::of(&answer.problem, &cut, stock.pass_time)),
            limits: limit_labels(&answer.model, limits),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Plan {
    pub stock: Stock,
    pub outcome: Outcome,
    pub passes: Vec<Pass>,
    /// The least that 1, 2, … passes add to the goal; infinite where so many cannot do it.
    by_count: Vec<f64>,
    lead: Option<Arc<Answer>>,
}

impl Plan {
    /// The pass that stands for the plan: the first, or the one that cannot be made.
    pub fn lead_pass(&self) -> usize {
        if let Outcome::Impossible(pass) = self.outcome { pass } else { 0 }
    }

    pub fn lead(&self) -> Option<&Answer> {
        self.lead.as_deref()
    }

    /// One pass as a problem of its own. Only the lead is kept, as there may be two thousand.
    pub fn answer(&self, pass: usize) -> Option<Arc<Answer>> {
        if pass == self.lead_pass() {
            return self.lead.clone();
        }
        Some(Arc::new(Answer::of_one_pass(self.stock.problem(self.passes.get(pass)?.span))))
    }

    pub fn totals(&self) -> Option<Totals> {
        self.passes.iter().filter_map(|pass| pass.totals).reduce(Totals::and).filter(|_| self.outcome == Outcome::Made)
    }

    /// The goal's best total for each number of passes that can do the job.
    pub fn rivals(&self, goal: &str) -> Vec<(usize, f64)> {
        let Some(totals) = self.totals() else { return Vec::new() };
        let handling = totals.of_goal(goal).2 - self.by_count[self.passes.len() - 1];
        (1..)
            .zip(&self.by_count)
            .filter(|(_, total)| total.is_finite())
            .map(|(count, total)| (count, total + handling))
            .collect()
    }
}

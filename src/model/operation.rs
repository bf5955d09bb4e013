//! What sets one operation apart from another.

use super::figure::{Figure, Goal};
use super::job::Job;
use super::law::Law;
use super::limit::LimitRule;
use super::{milling, turning};
use crate::problem::{Id, Problem};
use crate::text::Message;

#[derive(Debug)]
pub struct Operation {
    pub milling: bool,
    /// Inputs that are needed whether or not a formula reads them.
    pub required: &'static [Id],
    pub limits: &'static [LimitRule],
    pub feed_steps: Id,
    pub(super) goals: &'static [&'static Goal],
    pub(super) table_feed: fn(&Job) -> Law,
    pub(super) stepped_feed: fn(&Job) -> Law,
    /// How the cutter's sizes enter the tool-life law.
    pub(super) cutter_factor: fn(&Job) -> Law,
    /// The figures that are the operation's own, `machine_time` and `removal_rate` among them.
    pub(super) figure: fn(&Job, Figure) -> Option<Law>,
    /// Why a depth does not fit a diameter.
    pub(super) too_deep: fn(f64, f64) -> Option<Message>,
}

impl Operation {
    pub fn of(problem: &Problem) -> &'static Self {
        if problem.is_milling() { &milling::END_MILLING } else { &turning::TURNING }
    }

    pub fn goals(&self, free_depth: bool) -> Vec<&'static Goal> {
        self.goals.iter().copied().filter(|goal| !free_depth || goal.takes_free_depth()).collect()
    }
}

//! What is done with solutions: the answer to one problem, and the work that takes many answers.

pub mod answer;
pub mod classroom;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod control;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod editing;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod fitting;
pub mod planning;
mod same_work;
#[cfg(target_arch = "wasm32")]
pub mod sheet;
pub mod sweeps;

use crate::problem::Problem;
use answer::Answer;
use planning::Planner;

impl Answer {
    /// Solves a problem: one cut, or a plan of passes where the stock is split.
    pub fn of(problem: Problem) -> Self {
        Self::without_cures(problem).with_cures()
    }

    pub fn without_cures(problem: Problem) -> Self {
        Planner::new(problem).finish()
    }

    pub fn with_cures(mut self) -> Self {
        self.cures = match &self.plan {
            Some(plan) => planning::cure::all(&self, plan),
            None => answer::cure::all(&self),
        };
        self
    }
}

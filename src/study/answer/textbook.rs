//! A textbook's problem: Taylor's v·Tⁿ = C at a given feed, with times and costs and nothing else.

#[cfg(any(test, target_arch = "wasm32"))]
use crate::problem::Id;
use crate::problem::Id::*;
use crate::problem::Problem;

#[cfg(target_arch = "wasm32")]
pub const EXAMPLE: &str = "textbook-economics";

/// What such a problem gives. The feed is both ends of the machine's range.
#[cfg(target_arch = "wasm32")]
pub const GIVEN: [Id; 11] =
    [Diameter, Length, FeedMin, FeedMax, SpeedC, SpeedM, HandlingTime, ChangeTime, MinuteCost, EdgeCost, Goal];

/// Whether nothing but [`GIVEN`] bears on the answer.
#[cfg(any(test, target_arch = "wasm32"))]
pub fn is_plain(problem: &Problem) -> bool {
    let is_absent = |id: Id| !problem.has(id) || problem.get(id).as_array().is_some_and(Vec::is_empty);
    problem.text(Operation) == "turning"
        && has_given_feed(problem)
        && problem.flag(SplitStock) == Ok(false)
        && [SpeedX, SpeedY].iter().all(|id| problem.number(*id) == Ok(0.0))
        && problem.number(SpeedK) == Ok(1.0)
        && [Limits, CustomLimits, SpeedBands, RpmSteps, FeedSteps, Material, Machine].into_iter().all(is_absent)
}

pub fn has_given_feed(problem: &Problem) -> bool {
    !problem.get(FeedMin).is_null() && problem.get(FeedMin) == problem.get(FeedMax)
}

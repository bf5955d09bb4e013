//! Shop practice: the limits and values that a job takes from the library where it has none of its own.

use super::advice::Advice;
use super::operation::Operation;
use crate::problem::Id::{self, *};
use crate::problem::{InputSet, Problem};
use serde_json::Value;

/// The ranges that hold for one material and tool only.
pub const RANGES: [Id; 5] = [ProcessFeedMin, ProcessFeedMax, SpeedMin, SpeedMax, ChipMin];

pub fn is_suggested(problem: &Problem, id: Id) -> bool {
    problem.lists(Suggested, id.name())
}

/// The limits of shop practice whose inputs the problem has.
pub fn limits(problem: &Problem) -> Vec<&'static str> {
    // A bound that is being retyped is blank and keeps its limit on. Only a finish may be left out on purpose.
    let has = |id: &Id| if *id == RoughnessMax { problem.has(*id) } else { !problem.get(*id).is_null() };
    Operation::of(problem).limits.iter().filter(|(_, needs)| needs.iter().all(has)).map(|(limit, _)| *limit).collect()
}

/// The machine's limits that a job from the library does without, for want of data.
pub fn left_off(problem: &Problem) -> Vec<&'static str> {
    let on = limits(problem);
    let all = Operation::of(problem).limits.iter().map(|(limit, _)| *limit);
    all.filter(|limit| {
        ["power", "torque", "feed_force"].contains(limit) && !on.contains(limit) && !problem.lists(Limits, limit)
    })
    .collect()
}

/// Takes each suggestion that the problem has no value for, or has taken before. Gives the inputs that changed.
pub(super) fn follow(problem: &mut Problem, advice: &Advice) -> InputSet {
    let mut changed = InputSet::default();
    for fill in &advice.suggestions {
        let is_open = problem.get(fill.id).is_null() || is_suggested(problem, fill.id);
        if is_open && *problem.get(fill.id) != fill.value {
            problem.set(fill.id, fill.value.clone());
            problem.list(Suggested, fill.id.name(), true);
            changed = changed.with(fill.id);
        }
    }
    changed
}

/// Drops the ranges that were suggested for the last material and tool.
pub(super) fn forget_ranges(problem: &mut Problem) {
    for id in RANGES {
        if is_suggested(problem, id) {
            problem.set(id, Value::Null);
            problem.list(Suggested, id.name(), false);
        }
    }
}

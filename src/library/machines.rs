//! Machines: their ranges, steps and power.

use super::table::{MACHINES, Row};
use super::{Advice, names};
use crate::problem::Id::{self, *};
use crate::problem::{Problem, Remark};
use crate::text::Message;

/// The inputs that a machine settles.
pub const INPUTS: &[Id] = &[
    MotorPower,
    Efficiency,
    RpmMin,
    RpmMax,
    FeedMin,
    FeedMax,
    TableFeedMin,
    TableFeedMax,
    RpmSteps,
    FeedSteps,
    TableFeedSteps,
    FeedForceMax,
    TorqueMax,
];

fn rows(problem: &Problem) -> Vec<&'static Row> {
    MACHINES.fitting(&[("operation", problem.text(Operation))])
}

/// The machines for a problem's operation.
pub fn offered(problem: &Problem) -> Vec<&'static str> {
    let mut names: Vec<&str> = rows(problem).iter().map(|row| row.text("machine")).collect();
    names.dedup();
    names
}

/// The library's spelling of the problem's machine.
pub fn chosen(problem: &Problem) -> Option<&'static str> {
    offered(problem).into_iter().find(|name| names::same(problem.text(Machine), name))
}

pub(super) fn advise(problem: &Problem, advice: &mut Advice) {
    if !problem.has(Machine) {
        return;
    }
    advice.cover(INPUTS);
    advice.reads = advice.reads.with(Machine);
    let Some(machine) = chosen(problem) else {
        let why = Message::new("library.no_machine").quoting(problem.text(Machine)).with(offered(problem).join(", "));
        return advice.gaps.push(Remark::at(Machine, why));
    };
    let mut values = Problem::default();
    for row in rows(problem).into_iter().filter(|row| row.text("machine") == machine) {
        if let Some(id) = Id::find(row.text("input")) {
            values.set(id, row.text("value"));
            advice.give(id, values.get(id).clone(), String::new(), row.origin());
        }
    }
}

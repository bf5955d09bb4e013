//! The library's list of operations, and its advice on a problem.

use super::advice::Advice;
use super::materials::Material;
use super::pairing::{Pairing, Subject};
use super::{machines, milling, search, tools, turning};
use crate::problem::{Id, Problem, Remark};

/// What the library knows of one operation.
pub struct Operation {
    pub subject: Subject,
    /// The kinds of machine that can do it.
    pub machines: &'static [&'static str],
    /// The inputs that a material and a tool settle.
    pub inputs: &'static [Id],
    /// The limits of shop practice, each with the inputs without which it is left off.
    pub limits: &'static [(&'static str, &'static [Id])],
    /// The sizes that a new job starts with.
    pub sizes: &'static [(Id, f64)],
    advise: fn(&mut Pairing),
}

const POWER: (&str, &[Id]) = ("power", &[Id::MotorPower, Id::Efficiency]);

static OPERATIONS: [Operation; 2] = [
    Operation {
        subject: turning::SUBJECT,
        machines: &["lathe"],
        inputs: turning::INPUTS,
        limits: &[
            ("tool_life", &[]),
            POWER,
            ("torque", &[Id::TorqueMax]),
            ("feed_force", &[Id::FeedForceMax]),
            ("feed_marks", &[Id::RoughnessMax]),
            ("nose_feed", &[Id::NoseRadius]),
            ("process_feed_min", &[Id::ProcessFeedMin]),
            ("process_feed_max", &[Id::ProcessFeedMax]),
            ("table_feed_min", &[Id::TableFeedMin]),
            ("table_feed_max", &[Id::TableFeedMax]),
            ("speed_max", &[Id::SpeedMax]),
        ],
        sizes: &[(Id::Diameter, 50.0), (Id::Length, 100.0), (Id::Depth, 2.0)],
        advise: turning::advise,
    },
    Operation {
        subject: milling::SUBJECT,
        machines: &["mill"],
        inputs: milling::INPUTS,
        limits: &[
            ("tool_life", &[]),
            POWER,
            ("tooth_feed", &[Id::ToothFeedC]),
            ("speed_max", &[Id::SpeedMax]),
            ("process_feed_min", &[Id::ProcessFeedMin]),
            ("process_feed_max", &[Id::ProcessFeedMax]),
        ],
        sizes: &[(Id::Diameter, 10.0), (Id::Teeth, 3.0), (Id::Length, 100.0), (Id::Depth, 3.0), (Id::Width, 5.0)],
        advise: milling::advise,
    },
];

impl Operation {
    pub fn of(problem: &Problem) -> &'static Self {
        let id = problem.text(Id::Operation);
        OPERATIONS.iter().find(|operation| operation.subject.id == id).unwrap_or(&OPERATIONS[0])
    }
}

/// All that the library says about a problem's choices.
pub fn advise(problem: &Problem) -> Advice {
    let (operation, mut advice) = (Operation::of(problem), Advice::default());
    if problem.has(Id::Material) {
        advice.cover(operation.inputs);
        if let Err(gap) = advise_on_the_cut(problem, operation, &mut advice) {
            advice.gaps.push(gap);
        }
    }
    machines::advise(problem, operation.machines, &mut advice);
    advice
}

fn advise_on_the_cut(problem: &Problem, operation: &'static Operation, advice: &mut Advice) -> Result<(), Remark> {
    let name = problem.text(Id::Material);
    advice.reads = advice.reads.with(Id::Material);
    let material = Material::find(name).ok_or_else(|| Remark::at(Id::Material, search::not_found(name)))?;
    advice.reads = advice.reads.with(Id::ToolGrade);
    let subject = &operation.subject;
    let tool =
        tools::suited(problem.text(Id::ToolGrade), material, subject).map_err(|why| Remark::at(Id::ToolGrade, why))?;
    for id in [Id::Strength, Id::Hardness] {
        if let Some(typical) = material.typical(id) {
            advice.suggest(id, typical, material.origin());
        }
    }
    (operation.advise)(&mut Pairing { problem, subject, material, tool, advice });
    Ok(())
}

//! The library's list of operations, and its advice on a problem.

mod boring;
mod drilling;
pub mod end_milling;
mod face_milling;
mod facing;
mod parting;
mod turning;

use super::advice::Advice;
use super::materials::Material;
use super::operation::Operation;
use super::pairing::Pairing;
use super::{machines, search, tools};
use crate::problem::{Id, Problem, Remark};

/// Usual thicknesses of a chip in mm, at which the specific force is taken for chatter. They are estimates.
const MILLED_CHIP: f64 = 0.1;
const TURNED_CHIP: f64 = 0.25;

static OPERATIONS: &[&Operation] = &[
    &turning::OPERATION,
    &facing::OPERATION,
    &boring::OPERATION,
    &parting::OPERATION,
    &drilling::OPERATION,
    &end_milling::OPERATION,
    &face_milling::OPERATION,
];

impl Operation {
    pub fn of(problem: &Problem) -> &'static Self {
        Self::named(problem.text(Id::Operation))
    }

    pub fn named(id: &str) -> &'static Self {
        OPERATIONS.iter().find(|operation| operation.id == id).unwrap_or(&OPERATIONS[0])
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
    advice.reads = advice.reads.with(Id::Operation).with(Id::Material);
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
    let mut pairing = Pairing { problem, subject, material, tool, advice, correction: None };
    (operation.advise)(&mut pairing);
    if ["lobes", "chatter"].iter().any(|limit| problem.lists(Id::Limits, limit)) {
        pairing.suggest_specific_force(if operation.machines == ["mill"] { MILLED_CHIP } else { TURNED_CHIP });
    }
    Ok(())
}

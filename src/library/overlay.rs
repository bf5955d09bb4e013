//! Changing a problem: the library follows its choices, and keeps off what the user has overridden.

use super::materials::{Material, find_grade};
use super::{Advice, Fill, machines};
use crate::problem::file::Request;
use crate::problem::{Changes, Id, InputSet, Problem, examples, is_blank};
use serde_json::Value;

/// The problem that a file or a link asks for.
pub fn open(request: Request) -> Problem {
    let mut problem = request.example.map(examples::problem).unwrap_or_default();
    for (id, value) in request.saved {
        problem.set(id, value);
    }
    // Saved numbers outrank today's library: where they differ, they are the user's.
    let advice = Advice::of(&problem);
    // The numbers of a material or machine that the library does not know override nothing.
    for fill in advice.fills.iter().filter(|fill| fill.origin.is_some() || advice.gaps.is_empty()) {
        note_override(&mut problem, fill, true);
    }
    lay_over(problem, request.inputs)
}

pub fn lay_over(mut problem: Problem, changes: Changes) -> Problem {
    let (mut given, mut changed) = (InputSet::default(), InputSet::default());
    for (id, value) in changes {
        let before = problem.get(id).clone();
        problem.set(id, value);
        given = given.with(id);
        if before != *problem.get(id) {
            changed = changed.with(id);
        }
    }
    if !given.has(Id::Illustrative) {
        changed.iter().for_each(|id| problem.list(Id::Illustrative, id.name(), false));
    }
    if !problem.has(Id::Material) && !problem.has(Id::Machine) {
        return problem.with(Id::Overrides, Value::Null);
    }
    if !problem.has(Id::Overrides) {
        problem.set(Id::Overrides, Vec::<Value>::new());
    }
    complete_choices(&mut problem, given, changed);
    let advice = Advice::of(&problem);
    for fill in advice.fills.iter().filter(|fill| given.has(fill.id)) {
        note_override(&mut problem, fill, false);
    }
    let cut_changed = changed.iter().any(|id| id != Id::Machine && advice.reads.has(id));
    for fill in &advice.fills {
        let follows = match machines::INPUTS.contains(&fill.id) {
            true => changed.has(Id::Machine),
            // While an angle or a strength is half typed, the numbers that follow from it wait.
            false => cut_changed && (advice.errors.is_empty() || fill.origin.is_some()),
        };
        if follows && !is_held(&problem, fill.id) {
            take(&mut problem, fill);
        }
    }
    if changed.has(Id::Machine) && !given.has(Id::Limits) && !problem.is_milling() {
        for id in [Id::TableFeedMin, Id::TableFeedMax] {
            if let Some(fill) = advice.fill(id).filter(|_| !problem.lists(Id::Overrides, id.name())) {
                problem.list(Id::Limits, id.name(), fill.origin.is_some());
            }
        }
    }
    problem
}

/// Gives an overridden input back to the library.
pub fn reset(mut problem: Problem, id: Id) -> Problem {
    problem.list(Id::Overrides, id.name(), false);
    for fill in Advice::of(&problem).fills {
        if (fill.id == id || (fill.id == Id::SpeedBands && fill.origin.is_some())) && !is_held(&problem, fill.id) {
            take(&mut problem, &fill);
        }
    }
    problem
}

/// Spells the choices as the library does, and gives a new material what it needs and was not given.
fn complete_choices(problem: &mut Problem, given: InputSet, changed: InputSet) {
    if let Some(machine) = machines::chosen(problem) {
        problem.set(Id::Machine, machine);
    }
    let Some(material) = Material::find(problem.text(Id::Material)) else { return };
    problem.set(Id::Material, material.grade());
    if let Some(grade) = find_grade(problem.text(Id::ToolGrade)) {
        problem.set(Id::ToolGrade, grade);
    }
    if changed.has(Id::Material) {
        for id in [Id::Strength, Id::Hardness].into_iter().filter(|id| !given.has(*id)) {
            if let Some(typical) = material.typical(id) {
                problem.set(id, typical);
            }
        }
        let grades = material.tool_grades(problem.is_milling());
        if !given.has(Id::ToolGrade) && !grades.contains(&problem.text(Id::ToolGrade)) {
            problem.set(Id::ToolGrade, grades.first().copied());
        }
    }
    for id in Advice::of(problem).reads.iter().filter(|id| !given.has(*id)) {
        if problem.get(id).is_null() {
            problem.set(id, id.start_value());
        }
    }
}

fn is_held(problem: &Problem, id: Id) -> bool {
    let overridden = |id: Id| problem.lists(Id::Overrides, id.name());
    // Bands would silence the user's own Cv or y.
    overridden(id) || (id == Id::SpeedBands && (overridden(Id::SpeedC) || overridden(Id::SpeedY)))
}

fn note_override(problem: &mut Problem, fill: &Fill, only_add: bool) {
    let value = problem.get(fill.id);
    let differs = *value != fill.value && !(is_blank(value) && fill.value.is_null());
    if differs || !only_add {
        problem.list(Id::Overrides, fill.id.name(), differs);
    }
}

fn take(problem: &mut Problem, fill: &Fill) {
    // Where the data has nothing, a default such as Kv = 1 must not pass for an answer.
    let asks = fill.value.is_null() && !fill.id.default_value().is_null();
    problem.set(fill.id, if asks { "".into() } else { fill.value.clone() });
    problem.list(Id::Illustrative, fill.id.name(), false);
}

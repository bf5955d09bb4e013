//! What an answer must own up to: unusual inputs, weak evidence and gaps in the data.

use super::Answer;
use crate::library::Evidence;
use crate::model::Figure;
use crate::problem::{Id, Remark};
use crate::text::Message;

pub(super) fn add(answer: &mut Answer) {
    explain_gaps(answer);
    let (problem, reads) = (&answer.problem, answer.reads);
    let mut warnings: Vec<Remark> = reads.used().iter().filter_map(|id| problem.oddity(id)).collect();
    if answer.errors.is_empty() {
        let spoiled = reads.reported.iter().filter(|id| problem.has(*id)).filter_map(|id| problem.fault(id));
        warnings.extend(spoiled.chain(about_the_optimum(answer)));
        answer.caveats = caveats(answer);
    }
    answer.warnings = warnings;
}

/// A number that is missing because the library has none says so, after the reason.
fn explain_gaps(answer: &mut Answer) {
    let mut any = false;
    for error in &mut answer.errors {
        let lacking = |id| answer.advice.fill(id).is_some_and(|fill| fill.origin.is_none()) && !answer.problem.has(id);
        if error.input.is_some_and(lacking) {
            (error.message, any) = (Message::new("library.no_data"), true);
        }
    }
    if any {
        answer.errors.splice(0..0, answer.advice.gaps.iter().cloned());
    }
}

fn about_the_optimum(answer: &Answer) -> Vec<Remark> {
    let (problem, model) = (&answer.problem, &answer.model);
    let Some(optimum) = &answer.optimum else { return Vec::new() };
    let figures = &optimum.cut.figures;
    let free = model.depth_is_free();
    let is_deep = !problem.is_milling()
        && problem.number(Id::Diameter).is_ok_and(|diameter| figures.value(Figure::Depth) > diameter / 4.0);
    let checks = [
        (free && model.goal.id == "machine_time", Id::Goal, "warning.least_depth"),
        (
            free && ["chip_min", "chip_max"].iter().any(|id| problem.lists(Id::Limits, id)),
            Id::Limits,
            "warning.chip_ignored",
        ),
        (model.goal.id == "profit_rate" && optimum.best.merit.sign <= 0.0, Id::Income, "warning.no_profit"),
        (is_deep, Id::Depth, "warning.deep"),
        (figures.value(Figure::ToolLife) < 1.0, Id::Limits, "warning.short_life"),
        (figures.get(Figure::ToolLife).is_none(), Id::SpeedM, "warning.overflow"),
    ];
    let mut warnings: Vec<Remark> =
        checks.iter().filter(|check| check.0).map(|check| Remark::at(check.1, Message::new(check.2))).collect();
    for (law, ranges) in problem.get(Id::TestedRanges).as_object().into_iter().flatten() {
        let Some(law) = Figure::ALL.iter().find(|figure| figure.name() == law) else { continue };
        for factor in [Figure::Speed, Figure::Feed, Figure::Depth] {
            let [Some(low), Some(high)] = [0, 1].map(|end| ranges[factor.name()][end].as_f64()) else { continue };
            let (value, unit) = (figures.value(factor), factor.unit());
            if value < low * (1.0 - 1e-9) || value > high * (1.0 + 1e-9) {
                let message = Message::new("warning.untested").with(law.label()).with(factor.label());
                warnings.push(Remark::at(
                    Id::TestedRanges,
                    message.with((value, unit)).with((low, unit)).with((high, unit)),
                ));
            }
        }
    }
    warnings
}

fn caveats(answer: &Answer) -> Vec<Message> {
    let problem = &answer.problem;
    let rests_on = |id: Id, evidence: Evidence| {
        let origin = answer.advice.fill(id).and_then(|fill| fill.origin.as_ref());
        origin.is_some_and(|origin| origin.evidence == evidence) && !problem.lists(Id::Overrides, id.name())
    };
    let kinds: [(&str, &dyn Fn(Id) -> bool); 3] = [
        ("caveat.illustrative", &|id| problem.lists(Id::Illustrative, id.name())),
        ("caveat.estimated", &|id| rests_on(id, Evidence::Estimated)),
        ("caveat.unverified", &|id| rests_on(id, Evidence::Unverified)),
    ];
    let mut caveats = Vec::new();
    for (key, applies) in kinds {
        // The coefficients of one law are named together.
        let name = |id: Id| if id.group().is_law() { id.group().label() } else { id.label() }.lowered();
        let mut names: Vec<Message> = answer.reads.used().iter().filter(|id| applies(*id)).map(name).collect();
        names.dedup();
        caveats.extend((!names.is_empty()).then(|| Message::new(key).with(names)));
    }
    caveats
}

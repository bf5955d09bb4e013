//! The changes that would let a plan be made.

use super::path;
use crate::library::lay_over;
use crate::problem::Id;
use crate::study::answer::plan::{Outcome, Plan};
use crate::study::answer::stock::{self, Stock};
use crate::study::answer::{Answer, Cure, Status, cure};

/// A cure is tried on the whole plan only up to so many steps of stock.
const TRIED_STEPS: usize = 200;

pub fn all(answer: &Answer, plan: &Plan) -> Vec<Cure> {
    let mut cures = match (plan.outcome, answer.lead_pass.as_deref()) {
        (Outcome::Impossible(pass), Some(lead)) => {
            let is_last = pass + 1 == plan.passes.len();
            cure::all(lead).into_iter().filter_map(|cure| for_the_plan(cure, is_last, &plan.stock)).collect()
        }
        (Outcome::NoSplit, _) => of_ranges(answer, &plan.stock),
        _ => Vec::new(),
    };
    for cure in &mut cures {
        let changed = || lay_over(answer.problem.clone(), vec![cure.change.clone()]);
        cure.solves = plan.stock.start <= TRIED_STEPS && Answer::without_cures(changed()).status() == Status::Optimal;
    }
    cures.sort_by_key(|cure| !cure.solves);
    cures
}

/// A lighter pass is had by lowering the least depth, to a whole number of steps.
fn for_the_plan(cure: Cure, is_last: bool, stock: &Stock) -> Option<Cure> {
    if cure.input != Some(Id::Depth) {
        return Some(cure);
    }
    let value = crate::text::number::tidy((cure.value / stock.step).floor() * stock.step);
    let id = if is_last { Id::FinishDepthMin } else { Id::DepthMin };
    (value > 0.0).then(|| Cure { input: Some(id), value, change: (id, value.into()), ..cure })
}

/// The first of a few plain changes to the ranges of depth with which the passes add up.
fn of_ranges(answer: &Answer, stock: &Stock) -> Vec<Cure> {
    let thinnest = stock.step.min(stock.whole);
    let changes = [
        (Id::FinishDepthMin, thinnest),
        (Id::DepthMin, thinnest),
        (Id::DepthStep, stock.step / 10.0),
        (Id::FinishDepthMax, stock.whole),
    ];
    let adds_up = |(id, value): &(Id, f64)| {
        let problem = answer.problem.clone().with(*id, *value);
        let stock = stock::layers(&problem).and_then(|layers| Stock::read(&problem, layers).ok());
        stock.is_some_and(|stock| !path::nearest(&stock, |_| true).is_empty())
    };
    let cure = |(id, value): (Id, f64)| {
        let value = crate::text::number::tidy(value);
        Cure { limit: None, input: Some(id), least: value, value, change: (id, value.into()), solves: false, asks: 0.0 }
    };
    changes.into_iter().find(adds_up).map(cure).into_iter().collect()
}

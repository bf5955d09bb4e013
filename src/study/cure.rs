//! The value that would end a conflict.

use super::Answer;
use crate::model::{self, Options};
use crate::problem::{Id, Problem};
use crate::solve::{LimitSet, Programme, conflict, optimum};
use crate::text::number;
use serde_json::Value;

#[derive(Clone, Debug)]
pub struct Cure {
    pub limit: usize,
    /// The input to change; none for the bound of one of the user's own limits.
    pub input: Option<Id>,
    /// The value at which the conflicting limits can just be met.
    pub least: f64,
    /// A round value to apply: one that ends every conflict, if this input alone can.
    pub value: f64,
    pub change: (Id, Value),
    /// Whether the problem has a feasible cut after the change.
    pub solves: bool,
}

struct Dial<'a> {
    problem: &'a Problem,
    input: Option<Id>,
    /// The row and the cell of an own limit's bound.
    cell: (usize, &'static str),
}

impl Dial<'_> {
    fn change(&self, value: f64) -> (Id, Value) {
        let Some(input) = self.input else {
            let mut rows = self.problem.get(Id::CustomLimits).clone();
            rows[self.cell.0][self.cell.1] = value.into();
            return (Id::CustomLimits, rows);
        };
        (input, value.into())
    }

    fn build(&self, value: f64) -> model::Built {
        let (id, value) = self.change(value);
        model::build(&self.problem.clone().with(id, value), Options { bare: true, ..Options::default() })
    }

    fn meets(&self, value: f64, limits: LimitSet) -> bool {
        let built = self.build(value);
        built.reads.faulty.is_empty() && conflict::can_meet(&Programme::of(&built.model), limits)
    }

    /// The value nearest to `from` at which `limits` can be met.
    fn threshold(&self, from: f64, limits: LimitSet) -> Option<f64> {
        let mut good = [1.0, -1.0, 4.0, -4.0, 16.0, -16.0, 60.0, -60.0]
            .into_iter()
            .find(|step: &f64| self.meets(from * step.exp(), limits))?;
        let mut bad: f64 = 0.0;
        while (good - bad).abs() > 1e-8 {
            let middle = (good + bad) / 2.0;
            if self.meets(from * middle.exp(), limits) { good = middle } else { bad = middle }
        }
        Some(from * good.exp())
    }

    /// `threshold` to three digits, on the side that works.
    fn rounded(&self, from: f64, threshold: f64, limits: LimitSet) -> f64 {
        let near = number::round(threshold, 3);
        let digit = 10f64.powf(threshold.log10().floor() - 2.0).copysign(threshold - from);
        if self.meets(near, limits) { near } else { number::round(near + digit, 3) }
    }
}

pub fn find(answer: &Answer, index: usize) -> Option<Cure> {
    let limits = answer.model.limits();
    let limit = &limits[index];
    let row = limits[..index].iter().filter(|limit| limit.dial.is_none()).count();
    let dial =
        Dial { problem: &answer.problem, input: limit.dial, cell: (row, if limit.at_most { "max" } else { "min" }) };
    let from = limit.dial.map_or(Ok(limit.bound.line.constant.exp()), |id| answer.problem.number(id)).ok()?;
    let least = dial.threshold(from, answer.conflict)?;
    let whole = if dial.meets(least, LimitSet::ALL) { Some(least) } else { dial.threshold(from, LimitSet::ALL) };
    let value = match whole {
        Some(threshold) => dial.rounded(from, threshold, LimitSet::ALL),
        None => dial.rounded(from, least, answer.conflict),
    };
    let built = dial.build(value);
    built.errors.is_empty().then(|| Cure {
        limit: index,
        input: limit.dial,
        least: number::round(least, 7),
        value,
        change: dial.change(value),
        solves: optimum::find(&Programme::of(&built.model)).is_some(),
    })
}

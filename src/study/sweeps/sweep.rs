//! The optimum against one input.

use super::columns::{Column, Quantity, Tabulated, tabulate};
use super::regime::{self, Regime, Sample, Stretch};
use super::walker::Walker;
use crate::model::Model;
use crate::problem::{Id, Problem, Remark, read_number, record};
use crate::study::answer::{Answer, limit_ids};
#[cfg(target_arch = "wasm32")]
use crate::table::export::{number_cell, precise_cell};
use crate::text::{Message, Unit, Voice, number};
use serde_json::Value;

pub const MAX_POINTS: usize = 100_000;
/// However few points are asked for, changes of regime are sought among this many.
const PROBES: usize = 120;
/// A plot shows no more than this many.
#[cfg(any(test, target_arch = "wasm32"))]
const PLOTTED: usize = 400;

/// The input to vary, and its even steps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub input: Id,
    pub from: f64,
    pub to: f64,
    pub points: usize,
}

impl Range {
    pub fn new(input: Id, from: f64, to: f64, points: f64) -> Result<Self, Message> {
        if !input.is_number() {
            return Err(Message::new("sweep.not_number").with(input.name()));
        }
        if from == to {
            return Err(Message::new("sweep.empty"));
        }
        if from > to || !(to - from).is_finite() {
            return Err(Message::new("sweep.reversed"));
        }
        if points.fract() != 0.0 || !(2.0..=MAX_POINTS as f64).contains(&points) {
            return Err(Message::new("sweep.points").with(MAX_POINTS));
        }
        Ok(Self { input, from, to, points: points as usize })
    }

    /// From `{input, from, to, points}`.
    pub fn read(range: &Value) -> Result<Self, Message> {
        let input = Id::named(range["input"].as_str().unwrap_or_default())?;
        let cell = |name: &str, unit| {
            read_number(&range[name], unit).map_err(|why| Message::new("list.cell").with(name).with(why))
        };
        let points = if range["points"].is_null() { 100.0 } else { cell("points", Unit::None)? };
        Self::new(input, cell("from", input.unit())?, cell("to", input.unit())?, points)
    }

    fn values(&self) -> Vec<f64> {
        (0..self.points).map(|index| self.value(index)).collect()
    }

    pub fn value(&self, index: usize) -> f64 {
        if index + 1 == self.points {
            return self.to;
        }
        let value = self.from + (self.to - self.from) * index as f64 / (self.points - 1) as f64;
        if self.input.is_whole() && (value - value.round()).abs() < 1e-9 { value.round() } else { value }
    }
}

/// The results at each value of one input, and the stretches over which the same limits bind.
#[derive(Clone, Debug)]
pub struct Sweep {
    pub range: Range,
    pub model: Model,
    pub values: Vec<f64>,
    pub columns: Vec<Column>,
    pub stretches: Vec<Stretch>,
}

impl Sweep {
    /// Fails if the problem is invalid for a reason that the sweep cannot change.
    pub fn checked(problem: &Problem, range: Range) -> Result<Self, Vec<Remark>> {
        let sweep = Self::run(problem, range);
        let elsewhere =
            |stretch: &Stretch| matches!(&stretch.regime, Regime::Invalid(why) if why.input != Some(range.input));
        match &sweep.stretches[..] {
            [only] if elsewhere(only) => {
                Err(Answer::without_cures(problem.clone().with(range.input, range.from)).errors)
            }
            _ => Ok(sweep),
        }
    }

    pub fn run(problem: &Problem, range: Range) -> Self {
        let mut walker = Walker::new(problem, range.input, false);
        let values = range.values();
        let quantities = Quantity::all(&walker.model);
        let Tabulated { columns, samples } = tabulate(&mut walker, &quantities, &values);
        let stretches = match values.len() >= PROBES || range.input.is_whole() {
            true => regime::stretches(&mut walker, &samples, range.input.is_whole()),
            false => probe(problem, range),
        };
        Self { range, model: walker.model, values, columns, stretches }
    }

    /// With a point on each side of every change, so that a plot's kinks, jumps and gaps are exact.
    #[cfg(any(test, target_arch = "wasm32"))]
    pub fn for_plotting(problem: &Problem, range: Range) -> Self {
        let range = Range { points: range.points.min(PLOTTED), ..range };
        if range.input.is_whole() {
            return Self::run(problem, range);
        }
        let (mut values, stretches) = (range.values(), probe(problem, range));
        values.extend(
            stretches[1..]
                .iter()
                .flat_map(|stretch| [-1e-7, 1e-7].map(|side| stretch.from + side * stretch.from.abs())),
        );
        values.extend(problem.number(range.input).ok().filter(|present| (range.from..range.to).contains(present)));
        values.sort_unstable_by(f64::total_cmp);
        let mut walker = Walker::new(problem, range.input, false);
        let quantities = Quantity::all(&walker.model);
        let columns = tabulate(&mut walker, &quantities, &values).columns;
        Self { range, model: walker.model, values, columns, stretches }
    }

    #[cfg(any(test, target_arch = "wasm32"))]
    pub fn column(&self, wanted: Quantity) -> &[f64] {
        self.columns.iter().find(|column| column.quantity == wanted).map_or(&[], |column| &column.cells)
    }

    #[cfg(any(test, target_arch = "wasm32"))]
    pub fn regime_at(&self, value: f64) -> &Regime {
        &self.stretches.iter().rfind(|stretch| stretch.from <= value).unwrap_or(&self.stretches[0]).regime
    }

    pub fn changes_in_words(&self) -> Vec<Message> {
        self.stretches
            .windows(2)
            .map(|pair| regime::change_in_words(&self.model, self.range.input, &pair[0], &pair[1]))
            .collect()
    }

    /// Which limits bind at the start, and each change after that.
    #[cfg(any(test, target_arch = "wasm32"))]
    pub fn in_words(&self, voice: Voice) -> Vec<String> {
        let input = self.range.input;
        let start =
            Message::new("change.from").with(voice.symbol_text(input.symbol())).with((self.range.from, input.unit()));
        let mut sentences = vec![start.with(self.stretches[0].regime.describe(&self.model))];
        sentences.extend(self.changes_in_words());
        if sentences.len() == 1 {
            sentences.push(Message::new("change.none"));
        }
        sentences.iter().map(|sentence| voice.say(sentence)).collect()
    }

    /// The API's result apart from its columns, which each front hands over in its own form.
    pub fn summary(&self, voice: Voice) -> Value {
        let voice = self.model.operation.voice(Voice { inch: false, ..voice });
        let ids = |stretch: &Stretch| Value::from(limit_ids(&self.model, stretch.regime.binding()));
        let end = |value: f64| Value::from(number::round(value, 9));
        let breakpoint = |(pair, words): (&[Stretch], Message)| {
            record([
                ("at", end(pair[1].from)),
                ("before", ids(&pair[0])),
                ("after", ids(&pair[1])),
                ("message", voice.say(&words).into()),
            ])
        };
        let gap = |stretch: &Stretch| {
            let (status, reason) = (stretch.regime.status().name(), voice.say(&stretch.regime.describe(&self.model)));
            record([
                ("from", end(stretch.from)),
                ("to", end(stretch.to)),
                ("status", status.into()),
                ("reason", reason.into()),
            ])
        };
        record([
            ("breakpoints", self.stretches.windows(2).zip(self.changes_in_words()).map(breakpoint).collect()),
            (
                "gaps",
                self.stretches.iter().filter(|stretch| !matches!(stretch.regime, Regime::Bound(_))).map(gap).collect(),
            ),
        ])
    }

    /// Each column under its name in the API.
    pub fn into_named_columns(self) -> Vec<(String, Vec<f64>)> {
        let columns = self.columns.into_iter().map(|column| (column.quantity.key(&self.model), column.cells));
        columns.chain([("values".to_owned(), self.values)]).collect()
    }
}

/// A sweep as rows of text, one at a time: the input, every result in the units shown, and which limits bind.
#[cfg(target_arch = "wasm32")]
pub fn rows(problem: &Problem, range: Range, voice: Voice) -> impl Iterator<Item = Vec<String>> + use<> {
    let (input, mut walker) = (range.input, Walker::new(problem, range.input, false));
    let names = Quantity::all(&walker.model)
        .into_iter()
        .map(|quantity| voice.titled(&voice.say(&quantity.label(&walker.model)), quantity.unit()));
    let headings = [voice.titled(&voice.say(&input.label()), input.unit())]
        .into_iter()
        .chain(names)
        .chain([voice.word("batch.binding")])
        .collect();
    let quantities = Quantity::all(&walker.model);
    let row = move |index: usize| {
        let Tabulated { columns, samples } = tabulate(&mut walker, &quantities, &[range.value(index)]);
        let cells = columns.iter().map(|column| number_cell(column.cells[0], column.quantity.unit(), voice));
        [precise_cell(range.value(index), input.unit(), voice)]
            .into_iter()
            .chain(cells)
            .chain([voice.say(&samples[0].regime.describe(&walker.model))])
            .collect()
    };
    std::iter::once(headings).chain((0..range.points).map(row))
}

fn probe(problem: &Problem, range: Range) -> Vec<Stretch> {
    let mut walker = Walker::new(problem, range.input, true);
    let values = Range { points: range.points.max(PROBES), ..range }.values();
    let sample = |value: f64| Sample { value, regime: Regime::at(&mut walker, value) };
    let samples: Vec<Sample> = values.into_iter().map(sample).collect();
    regime::stretches(&mut walker, &samples, false)
}

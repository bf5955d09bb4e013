//! Materials, tools and machines from `data/`, turned into inputs.

mod factor;
pub mod machines;
pub mod materials;
mod milling;
pub mod names;
mod overlay;
pub mod shelf;
mod table;
mod turning;

pub use milling::temperature_laws;
pub use overlay::{lay_over, open, reset};

use crate::problem::{Id, InputSet, Problem, Remark};
use crate::text::{Message, number};
use serde_json::Value;

/// From the weakest to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    Estimated,
    Unverified,
    OneSource,
    TwoSources,
}

impl Evidence {
    const NAMES: [(Self, &str); 4] = [
        (Self::Estimated, "estimated"),
        (Self::Unverified, "unverified"),
        (Self::OneSource, "one source"),
        (Self::TwoSources, "two sources"),
    ];

    fn named(name: &str) -> Option<Self> {
        Self::NAMES.iter().find(|entry| entry.1 == name).map(|entry| entry.0)
    }

    pub fn label(self) -> Message {
        Message::named("evidence", &Self::NAMES[self as usize].1.replace(' ', "_"))
    }
}

/// Where a value comes from. It is as sure as the weakest of its parts.
#[derive(Clone, Debug, PartialEq)]
pub struct Origin {
    pub evidence: Evidence,
    pub sources: Vec<&'static str>,
}

impl Origin {
    fn and(mut self, other: &Self) -> Self {
        for source in &other.sources {
            if !self.sources.contains(source) {
                self.sources.push(source);
            }
        }
        Self { evidence: self.evidence.min(other.evidence), ..self }
    }

    fn estimated(self) -> Self {
        Self { evidence: Evidence::Estimated, ..self }
    }
}

/// What the library has for one input.
#[derive(Clone, Debug, PartialEq)]
pub struct Fill {
    pub id: Id,
    /// Null where the data has nothing.
    pub value: Value,
    /// The arithmetic that made it, if any.
    pub how: String,
    pub origin: Option<Origin>,
}

/// All that the library says about a problem's choices.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Advice {
    pub fills: Vec<Fill>,
    /// The inputs that the fills depend on.
    pub reads: InputSet,
    /// Those of them that cannot be used.
    pub errors: Vec<Remark>,
    /// Why some fills are empty.
    pub gaps: Vec<Remark>,
}

impl Advice {
    pub fn of(problem: &Problem) -> Self {
        let mut advice = Self::default();
        materials::advise(problem, &mut advice);
        machines::advise(problem, &mut advice);
        advice
    }

    pub fn fill(&self, id: Id) -> Option<&Fill> {
        self.fills.iter().find(|fill| fill.id == id)
    }

    /// Takes charge of inputs; those that are not given a value afterwards stay empty.
    fn cover(&mut self, ids: &[Id]) {
        self.fills.extend(ids.iter().map(|&id| Fill { id, value: Value::Null, how: String::new(), origin: None }));
    }

    fn give(&mut self, id: Id, value: Value, how: String, origin: Origin) {
        self.fills.retain(|fill| fill.id != id);
        self.fills.push(Fill { id, value, how, origin: Some(origin) });
    }

    /// Six digits keep the answer exact as shown, and the field readable.
    fn give_number(&mut self, id: Id, value: f64, how: String, origin: Origin) {
        self.give(id, number::round(value, 6).into(), how, origin);
    }

    fn read<T>(&mut self, id: Id, value: Result<T, Message>) -> Option<T> {
        if let (Err(why), false) = (&value, self.reads.has(id)) {
            self.errors.push(Remark::at(id, why.clone()));
        }
        self.reads = self.reads.with(id);
        value.ok()
    }
}

#[cfg(test)]
mod tests;

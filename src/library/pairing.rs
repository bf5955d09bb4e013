//! A material with a tool that suits it.

use super::advice::Advice;
use super::materials::Material;
use super::product::Product;
use super::table::Row;
pub use super::tools::Subject;
use super::tools::Tool;
use crate::problem::{Id, Problem};

/// A material and a tool, while the library works out its advice for them.
pub struct Pairing<'a> {
    pub problem: &'a Problem,
    pub subject: &'a Subject,
    pub material: Material,
    pub tool: Tool,
    pub advice: &'a mut Advice,
    /// What the operation itself does to the speed, besides the material and the tool.
    pub correction: Option<Product>,
}

impl Pairing<'_> {
    /// An input that a law depends on.
    pub fn number(&mut self, id: Id) -> Option<f64> {
        self.advice.read(id, self.problem.number(id))
    }

    pub fn choice(&mut self, id: Id) -> Option<&'static str> {
        self.advice.read(id, self.problem.choice(id))
    }

    /// The top of a catalogue's range of speeds, as it holds for this operation.
    pub fn highest(&self, speeds: &Row) -> f64 {
        speeds.number("highest") * self.correction.as_ref().map_or(1.0, Product::value)
    }

    pub fn is_split(&self) -> bool {
        self.problem.flag(Id::SplitStock) == Ok(true)
    }

    /// Whether the tool is a handbook's grade, and the handbook has its law for this material.
    pub fn is_in_handbook(&self) -> bool {
        self.subject.handbook_tools(self.material).contains(&self.tool)
    }
}

//! A material with a tool that suits it.

use super::advice::Advice;
use super::materials::Material;
pub use super::tools::Subject;
use super::tools::Tool;
use crate::problem::{Id, Problem};

pub struct Pairing<'a> {
    pub problem: &'a Problem,
    pub subject: &'a Subject,
    pub material: Material,
    pub tool: Tool,
    pub advice: &'a mut Advice,
}

impl Pairing<'_> {
    /// An input that a law depends on.
    pub fn number(&mut self, id: Id) -> Option<f64> {
        self.advice.read(id, self.problem.number(id))
    }

    pub fn choice(&mut self, id: Id) -> Option<&'static str> {
        self.advice.read(id, self.problem.choice(id))
    }

    /// Whether the tool is a handbook's grade, and the handbook has its law for this material.
    pub fn is_in_handbook(&self) -> bool {
        self.subject.handbook_tools(self.material).contains(&self.tool)
    }
}

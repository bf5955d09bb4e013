//! Solves one problem at many values of one input, redoing as little as it can.

use crate::library::{self, lay_over};
use crate::model::{self, Model, Options, SWEPT};
use crate::problem::{Id, InputSet, Problem, Remark};
use crate::solve::optimum::Tracker;
use crate::solve::{Best, Programme};

pub struct Walker {
    problem: Problem,
    input: Id,
    bare: bool,
    /// The input enters every law as a power, so the model has it as a variable and is built once.
    straight: bool,
    /// The library's factors follow the input.
    drives_library: bool,
    /// Some value of the input may contradict another input.
    may_contradict: bool,
    needed: InputSet,
    tracker: Tracker,
    pub model: Model,
    pub programme: Programme,
}

impl Walker {
    /// `bare` leaves the figures out.
    pub fn new(problem: &Problem, input: Id, bare: bool) -> Self {
        // Any sound value will do for a variable.
        let problem = if problem.number(input).is_ok() {
            problem.clone()
        } else {
            lay_over(problem.clone(), vec![(input, 1.0.into())])
        };

        let built = model::build(&problem, Options { swept: Some(input), bare, formulas: false });
        let drives_library = library::advise(&problem).follows(&problem, input, built.reads.needed);
        let straight = built.errors.is_empty() && !built.reads.bent && !drives_library && !built.model.depth_is_free();
        Self {
            programme: Programme::of(&built.model),
            model: built.model,
            needed: built.reads.needed,
            tracker: Tracker::default(),
            may_contradict: model::may_contradict(input),
            problem,
            input,
            bare,
            straight,
            drives_library,
        }
    }

    /// Sets the input, or says why that value makes the problem invalid.
    pub fn move_to(&mut self, value: f64) -> Result<(), Remark> {
        self.input.check(value).map_err(|why| Remark::at(self.input, why))?;
        if self.straight {
            self.programme.space.given[SWEPT] = value.ln();
            if !self.may_contradict {
                return Ok(());
            }
            self.problem.set(self.input, value);
            return model::contradictions(self.model.operation, &self.problem, self.needed, Some(self.input))
                .into_iter()
                .next()
                .map_or(Ok(()), Err);
        }
        if self.drives_library {
            self.problem = lay_over(self.problem.clone(), vec![(self.input, value.into())]);
        } else {
            self.problem.set(self.input, value);
        }
        let built = model::build(&self.problem, Options { bare: self.bare, ..Options::default() });
        if let Some(error) = built.errors.into_iter().next() {
            return Err(error);
        }
        self.programme = Programme::of(&built.model);
        self.model = built.model;
        Ok(())
    }

    /// The optimum at a value; none where there is no feasible cut.
    pub fn solve(&mut self, value: f64) -> Result<Option<Best>, Remark> {
        self.move_to(value)?;
        Ok(self.tracker.find(&self.programme))
    }
}

//! What passes of one depth add to the goal, each at its own diameter.

use crate::model::{self, Options, SWEPT};
use crate::problem::{Id, Problem};
use crate::solve::Programme;
use crate::solve::optimum::Tracker;
use crate::solve::setting::Steps;
use crate::study::answer::stock::{Span, Stock};

/// Finds what passes of one depth add to the goal, at each diameter.
pub struct Pricer {
    problem: Problem,
    programme: Programme,
    tracker: Tracker,
    /// The diameter is a variable of the programme, which then serves every pass of this depth.
    is_straight: bool,
    steps: Steps,
    /// A pass adds `scale / merit + idle`.
    scale: f64,
    idle: f64,
    /// The passes of a flat face are all alike, so the last price is kept.
    last_diameter: f64,
    last_price: Option<f64>,
}

impl Pricer {
    pub fn new(stock: &Stock, span: Span) -> Self {
        // The handling is the same for every plan.
        let problem = stock.problem(span).with(Id::HandlingTime, 0.0);
        let bare = Options { bare: true, ..Options::default() };
        let swept = model::build(&problem, Options { swept: Some(Id::Diameter), ..bare });
        let is_straight = !swept.reads.bent;
        let model = swept.model;
        let (scale, rate) = match model.goal.id {
            "machine_time" => {
                let job = model.operation.job(&problem, bare);
                ((job.machine_time() * job.table_feed()).at(&[0.0; 4]), 1.0)
            }
            "cost" => (1.0, problem.number(Id::MinuteCost).unwrap_or(0.0)),
            _ => (1.0, 1.0),
        };
        let [rpm, feed] = [Id::RpmSteps, model.operation.feed_steps].map(|id| problem.steps(id).unwrap_or_default());
        Self {
            programme: Programme::of(&model),
            tracker: Tracker::default(),
            is_straight,
            steps: Steps::new(&rpm, &feed, model.stepped_feed.line),
            scale,
            idle: rate * stock.pass_time,
            last_diameter: f64::NAN,
            last_price: None,
            problem,
        }
    }

    /// None where the pass cannot be made.
    pub fn at(&mut self, diameter: f64) -> Option<f64> {
        if diameter != self.last_diameter {
            self.last_diameter = diameter;
            self.last_price = self.merit(diameter).map(|merit| self.scale * (-merit).exp() + self.idle);
        }
        self.last_price
    }

    fn merit(&mut self, diameter: f64) -> Option<f64> {
        if self.is_straight {
            self.programme.space.given[SWEPT] = diameter.ln();
        } else {
            self.problem.set(Id::Diameter, diameter);
            self.programme =
                Programme::of(&model::build(&self.problem, Options { bare: true, ..Options::default() }).model);
        }
        if self.steps.is_empty() {
            self.tracker.find(&self.programme).map(|best| best.merit.log)
        } else {
            self.steps.best_merit(&self.programme)
        }
    }
}

//! Works out an answer in short steps, since a plan may have to price a great many passes.

use super::path::{self, Prices};
use super::price::Pricer;
use crate::library;
use crate::problem::{Id, Problem, Remark};
use crate::study::answer::limit_labels;
use crate::study::answer::plan::{Outcome, Pass, Plan};
use crate::study::answer::stock::{self, Span, Stock};
use crate::study::answer::totals::Totals;
use crate::study::answer::{Answer, remarks};
use crate::text::number;
use std::sync::Arc;

/// Passes that are priced in one step.
const BATCH: usize = 50;
/// So many more passes than the best number are compared with it.
const RIVALS: usize = 3;

/// An answer in the making.
pub struct Planner {
    answer: Answer,
    search: Option<Search>,
}

struct Search {
    plan: Plan,
    lead_pass: Option<Arc<Answer>>,
    prices: Prices,
    /// Those that are still to price.
    depths: Vec<Depth>,
    depth_count: usize,
    pricer: Option<Pricer>,
    spans: Option<Vec<Span>>,
    /// The least total from each place, with as many passes as have been counted.
    totals: Vec<f64>,
    warnings: Vec<Remark>,
}

/// The passes of one depth.
struct Depth {
    /// The next to price.
    span: Span,
    /// The place that the last of them starts from.
    last: usize,
}

impl Planner {
    pub fn new(problem: Problem) -> Self {
        let Some(layers) = stock::layers(&problem) else {
            return Self { answer: Answer::of_one_pass(problem), search: None };
        };
        let stock = Stock::read(&problem, layers);
        // Any last pass shows which inputs are read, and what is wrong with them.
        let thin = problem.number(Id::Diameter).map_or(1.0, |diameter| (diameter / 100.0).min(1.0));
        let mut answer = Answer::of_one_pass(problem.clone().with(Id::SplitStock, false).at_depth(thin));
        let mut errors = std::mem::take(&mut answer.errors);
        errors.splice(0..0, stock.as_ref().err().into_iter().flatten().cloned());
        errors.dedup_by_key(|error| (error.input, error.message.key.clone()));
        answer.refuse(errors);
        answer.reads.needed = answer.reads.needed.without(Id::Depth).and(Stock::inputs(&problem, layers));
        answer.reads.reported = answer.reads.reported.without(Id::Depth);
        (answer.advice, answer.problem) = (library::advise(&problem), problem);
        let search = stock.ok().filter(|_| answer.errors.is_empty()).map(Search::new);
        if let Some(search) = &search {
            answer.caveats = remarks::caveats(&answer, answer.reads.used());
            answer.plan = Some(Arc::new(search.plan.clone()));
        }
        Self { answer, search }
    }

    /// The answer as far as it is known.
    pub fn pending(&self) -> Answer {
        self.answer.clone()
    }

    /// Does one short step, and says what share of the work is done.
    pub fn advance(&mut self) -> f64 {
        self.search.as_mut().map_or(1.0, Search::advance)
    }

    pub fn finish(mut self) -> Answer {
        while self.advance() < 1.0 {}
        if let Some(Search { plan, lead_pass, warnings, .. }) = self.search {
            let own = [Id::Stock, Id::FinalDiameter, Id::HoleDiameter]
                .into_iter()
                .filter_map(|id| self.answer.problem.oddity(id));
            self.answer.warnings = own.chain(warnings).collect();
            self.answer.plan = Some(Arc::new(plan));
            self.answer.lead_pass = lead_pass;
        }
        self.answer
    }
}

impl Search {
    fn new(stock: Stock) -> Self {
        let start = stock.start;
        let last_even = if stock.is_whole_steps() { start } else { start - 1 };
        let finishing = (1..=start).map(|from| Depth { span: Span { from, to: 0 }, last: from });
        let roughing = (2..=last_even).map(|from| Depth { span: Span { from, to: 1 }, last: last_even });
        let uneven =
            (1..start).filter(|_| last_even < start).map(|to| Depth { span: Span { from: start, to }, last: start });
        let depths: Vec<_> = finishing.chain(roughing).chain(uneven).filter(|depth| stock.allows(depth.span)).collect();
        let mut totals = vec![f64::INFINITY; start + 1];
        totals[0] = 0.0;
        Self {
            prices: Prices::new(&stock),
            depth_count: depths.len(),
            depths,
            pricer: None,
            spans: None,
            totals,
            warnings: Vec::new(),
            plan: Plan { stock, outcome: Outcome::Pending, passes: Vec::new(), by_count: Vec::new() },
            lead_pass: None,
        }
    }

    fn advance(&mut self) -> f64 {
        if !self.depths.is_empty() {
            self.price_some();
            return 0.9 * (1.0 - self.depths.len() as f64 / self.depth_count as f64);
        }
        let Some(spans) = &self.spans else {
            self.choose();
            return 0.9;
        };
        match spans.get(self.plan.passes.len()) {
            Some(span) => self.describe(*span),
            None if self.plan.outcome == Outcome::Made && self.plan.by_count.len() < spans.len() + RIVALS => {
                self.totals = self.prices.one_more(&self.totals);
                self.plan.by_count.push(self.totals[self.plan.stock.start]);
            }
            None => return 1.0,
        }
        0.95
    }

    fn price_some(&mut self) {
        let (stock, Some(Depth { span, last })) = (&self.plan.stock, self.depths.last_mut()) else { return };
        let pricer = self.pricer.get_or_insert_with(|| Pricer::new(stock, *span));
        for _ in 0..BATCH {
            self.prices.set(*span, pricer.at(stock.diameter_at(*span)).unwrap_or(f64::INFINITY));
            if span.from == *last {
                self.depths.pop();
                self.pricer = None;
                return;
            }
            *span = Span { from: span.from + 1, to: span.to + 1 };
        }
    }

    fn choose(&mut self) {
        let (stock, can_be_made) = (&self.plan.stock, |span: Span| self.prices.get(span).is_finite());
        let mut spans = path::cheapest(stock, |span| self.prices.get(span));
        if spans.is_empty() {
            spans = path::nearest(stock, can_be_made);
        }
        self.plan.outcome = match spans.iter().position(|span| !can_be_made(*span)) {
            Some(pass) => Outcome::Impossible(pass),
            None if spans.is_empty() => Outcome::NoSplit,
            None => Outcome::Made,
        };
        self.spans = Some(spans);
    }

    fn describe(&mut self, span: Span) {
        let (index, plan) = (self.plan.passes.len(), &mut self.plan);
        let answer = Answer::of_one_pass(plan.stock.problem(span));
        for warning in &answer.warnings {
            let is_like = |known: &Remark| {
                (known.input, &known.limit, &known.message.key) == (warning.input, &warning.limit, &warning.message.key)
            };
            if !self.warnings.iter().any(is_like) {
                self.warnings.push(warning.clone());
            }
        }
        plan.passes.push(Pass::of(&plan.stock, span, &answer));
        if index == plan.lead_pass() {
            self.lead_pass = Some(Arc::new(answer));
        }
    }
}

impl Pass {
    fn of(stock: &Stock, span: Span, answer: &Answer) -> Self {
        let cut = answer.as_run().filter(|_| answer.setting.is_some() || !answer.has_steps());
        let limits = answer.optimum.as_ref().map(|optimum| optimum.binding).unwrap_or_default();
        Self {
            span,
            depth: number::round(stock.depth(span), 10),
            diameter: number::tidy(stock.diameter_at(span)),
            cut,
            totals: cut.map(|cut| Totals::of(&answer.problem, &cut, stock.pass_time)),
            limits: limit_labels(&answer.model, limits),
        }
    }
}

//! Everything that is said about one problem.

use super::cure::{self, Cure};
use super::plan::{self, Outcome, Plan, Planner};
use super::remarks;
use super::totals::Totals;
use crate::library::{self, Advice};
use crate::model::{self, DEPTH, FEED, Figures, Limit, Line, Model, Options, Point, RPM, Reads};
use crate::problem::{Id, Problem, Remark};
use crate::solve::{BAND_EDGE, BINDS, Best, LimitSet, Programme, conflict, optimum, price, setting};
use crate::text::{Message, Voice};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Optimal,
    Infeasible,
    Invalid,
}

impl Status {
    pub fn name(self) -> &'static str {
        ["optimal", "infeasible", "invalid"][self as usize]
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub point: Point,
    pub figures: Figures,
}

#[derive(Clone, Debug)]
pub struct Optimum {
    pub cut: Cut,
    pub best: Best,
    pub binding: LimitSet,
    /// For each limit, where prices exist.
    pub prices: Option<Vec<f64>>,
}

#[derive(Clone, Debug)]
pub struct OwnCut {
    pub cut: Cut,
    pub broken: Vec<usize>,
    /// By what fraction the optimum is better, in the goal.
    pub gain: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct Answer {
    pub problem: Problem,
    /// While there are errors, it tells only which limits read which inputs.
    pub model: Model,
    pub programme: Programme,
    pub reads: Reads,
    pub advice: Advice,
    pub errors: Vec<Remark>,
    pub warnings: Vec<Remark>,
    /// Which illustrative, estimated or unverified figures it rests on.
    pub caveats: Vec<Message>,
    /// The spindle's steps and the feed's.
    pub steps: [Vec<f64>; 2],
    pub optimum: Option<Optimum>,
    pub setting: Option<Cut>,
    pub own: Option<OwnCut>,
    pub conflict: LimitSet,
    pub cures: Vec<Cure>,
    /// Where the stock is split into passes. Those then hold the cuts, and this answer has none of its own.
    pub plan: Option<Arc<Plan>>,
}

impl Answer {
    pub fn of(problem: Problem) -> Self {
        Self::without_cures(problem).with_cures()
    }

    pub fn with_cures(mut self) -> Self {
        self.cures = match &self.plan {
            Some(plan) => plan::cure::all(&self, plan),
            None => cure::all(&self),
        };
        self
    }

    pub fn without_cures(problem: Problem) -> Self {
        Planner::new(problem).finish()
    }

    pub(super) fn of_one_pass(problem: Problem) -> Self {
        let built = model::build(&problem, Options::default());
        let mut answer = Self {
            programme: Programme::of(&built.model),
            advice: library::advise(&problem),
            model: built.model,
            reads: built.reads,
            errors: built.errors,
            problem,
            warnings: Vec::new(),
            caveats: Vec::new(),
            steps: Default::default(),
            optimum: None,
            setting: None,
            own: None,
            conflict: LimitSet::default(),
            cures: Vec::new(),
            plan: None,
        };
        answer.read_the_rest();
        if answer.errors.is_empty() {
            answer.solve();
        }
        remarks::add(&mut answer);
        answer
    }

    /// The inputs that no formula takes: steps, the user's own cut and the library's choices.
    fn read_the_rest(&mut self) {
        let has = |id| self.problem.has(id);
        let steps = [Id::RpmSteps, self.model.operation.feed_steps];
        let speed = [Id::OwnRpm, Id::OwnSpeed].into_iter().find(|id| has(*id)).unwrap_or(Id::ToolLife);
        let own = has(Id::OwnFeed).then_some([Id::OwnFeed, speed]);
        self.errors.extend(self.problem.fault(Id::MarkTolerance).filter(|_| own.is_some()));
        for id in steps.into_iter().chain(own.into_iter().flatten()).chain(self.advice.reads.iter()) {
            if !self.reads.needed.has(id) {
                self.errors.extend(self.problem.fault(id));
                self.reads.needed = self.reads.needed.with(id);
            }
        }
        self.errors.extend(self.problem.fault(Id::SplitStock).filter(|_| self.model.operation.layers.is_some()));
        self.steps = steps.map(|id| self.problem.steps(id).unwrap_or_default());
    }

    fn solve(&mut self) {
        let count = self.model.limits().len();
        match optimum::find(&self.programme) {
            Some(best) => {
                let binding = self.programme.pieces[best.piece].binding(&best.point, BINDS);
                let prices = price::prices(&self.programme, &best, count);
                self.optimum = Some(Optimum { cut: self.cut(best.point), best, binding, prices });
                self.setting =
                    setting::best(&self.programme, self.step_cuts(best.point)).map(|best| self.cut(best.point));
            }
            None => self.conflict = conflict::irreducible(&self.programme, count),
        }
        self.own = self.own_point().map(|point| self.own_cut(point));
    }

    /// Withdraws the answer for faults that were found outside the problem. They replace others at the same inputs.
    pub fn refuse(&mut self, errors: Vec<Remark>) {
        self.errors.retain(|old| errors.iter().all(|new| new.input.is_some() && new.input != old.input));
        self.errors.splice(0..0, errors);
        (self.optimum, self.setting, self.own, self.conflict, self.plan) = Default::default();
        self.warnings.clear();
    }

    /// A voice with the words and symbols of its operation.
    pub fn voice(&self, voice: Voice) -> Voice {
        self.model.operation.voice(voice)
    }

    pub fn status(&self) -> Status {
        match self.optimum {
            Some(_) => Status::Optimal,
            None if self.outcome() == Some(Outcome::Made) => Status::Optimal,
            None if self.errors.is_empty() => Status::Infeasible,
            None => Status::Invalid,
        }
    }

    pub fn outcome(&self) -> Option<Outcome> {
        self.plan.as_ref().map(|plan| plan.outcome)
    }

    /// Itself, or the pass that stands for its plan.
    pub fn lead(&self) -> &Self {
        self.plan.as_ref().and_then(|plan| plan.lead()).unwrap_or(self)
    }

    /// The cut to run: the machine's setting, or else the optimum.
    pub fn as_run(&self) -> Option<Cut> {
        self.setting.or(self.optimum.as_ref().map(|optimum| optimum.cut))
    }

    pub fn totals(&self) -> Option<Totals> {
        match &self.plan {
            Some(plan) => plan.totals(),
            None => self.as_run().map(|cut| Totals::of(&self.problem, &cut, 0.0)),
        }
    }

    pub fn cut(&self, point: Point) -> Cut {
        Cut { point, figures: self.model.figures(&point) }
    }

    /// Every pair of steps, at the depth of `given`.
    pub fn step_cuts(&self, given: Point) -> impl Iterator<Item = Point> {
        setting::cuts(&self.steps[0], &self.steps[1], self.model.stepped_feed.line, given)
    }

    pub fn has_steps(&self) -> bool {
        self.steps.iter().all(|series| !series.is_empty())
    }

    fn own_point(&self) -> Option<Point> {
        let log = |id| self.problem.number(id).ok().map(f64::ln);
        let mut point = [0.0; 4];
        point[FEED] = log(Id::OwnFeed)?;
        if self.model.depth_is_free() {
            point[DEPTH] = log(Id::Depth)?;
        }
        Some(match (log(Id::OwnRpm), log(Id::OwnSpeed)) {
            (Some(rpm), _) => Line::along(RPM).reach(rpm, RPM, point),
            (None, Some(speed)) => self.model.speed.line.reach(speed, RPM, point),
            (None, None) => self.model.band_at(&point).life.line.reach(log(Id::ToolLife)?, RPM, point),
        })
    }

    pub fn own_cut(&self, point: Point) -> OwnCut {
        let merit = self.model.band_at(&point).merit.signed(&point);
        let gain = (self.optimum.as_ref().map(|optimum| optimum.best.merit))
            .filter(|best| best.sign > 0.0 && merit.sign > 0.0)
            .map(|best| best.lead(merit).exp_m1());
        OwnCut { cut: self.cut(point), broken: self.model.broken(&point), gain }
    }

    /// The limits as they stand at the optimum, whose feed band decides the tool-life law.
    pub fn limits(&self) -> &[Limit] {
        self.optimum.as_ref().map_or(self.model.limits(), |optimum| &self.model.band_at(&optimum.cut.point).limits)
    }

    /// Whether the optimum is on the fast (0) or slow (1) side of the chatter strip, and the best cut on the other.
    pub fn across_the_strip(&self) -> Option<(usize, Option<OwnCut>)> {
        let pieces = &self.programme.pieces;
        let side = pieces[self.optimum.as_ref()?.best.piece].side?;
        let other = optimum::among(&self.programme, |piece| pieces[piece].side != Some(side));
        Some((side, other.map(|best| self.own_cut(best.point))))
    }
}

pub fn limit_ids(model: &Model, limits: LimitSet) -> Vec<&str> {
    limits.iter().map(|limit| if limit == BAND_EDGE { "speed_band" } else { &model.limits()[limit].id }).collect()
}

pub fn limit_labels(model: &Model, limits: LimitSet) -> Vec<Message> {
    let label = |limit: usize| model.limits().get(limit).map(|limit| limit.label.clone());
    limits.iter().map(|limit| label(limit).unwrap_or_else(|| Message::new("limit.speed_band"))).collect()
}

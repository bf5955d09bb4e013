//! The best pair of a machine's steps. Rounding the optimum does not find it.

use super::contest::{Best, Contest};
use super::{Piece, Programme};
use crate::model::{FEED, Line, Point, RPM};

/// A row with less slope than this does not cap the feed.
const LEVEL: f64 = 1e-12;

/// The cuts that a machine can be set to, at the depth of `given`. `stepped` is what the feed steps set.
pub fn cuts<'a>(rpm: &'a [f64], feed: &[f64], stepped: Line, given: Point) -> impl Iterator<Item = Point> + use<'a> {
    let feed: std::rc::Rc<[f64]> = feed.iter().map(|step| step.ln()).collect();
    rpm.iter().flat_map(move |rpm| {
        let (mut point, feed) = (given, feed.clone());
        point[RPM] = rpm.ln();
        (0..feed.len()).map(move |step| stepped.reach(feed[step], FEED, point))
    })
}

/// A machine's steps in logarithms, rising.
pub struct Steps {
    rpm: Vec<f64>,
    feed: Vec<f64>,
    /// What the feed's steps set.
    stepped: Line,
}

impl Steps {
    /// Both series must rise.
    pub fn new(rpm: &[f64], feed: &[f64], stepped: Line) -> Self {
        let logs = |steps: &[f64]| steps.iter().map(|step| step.ln()).collect();
        Self { rpm: logs(rpm), feed: logs(feed), stepped }
    }

    pub fn is_empty(&self) -> bool {
        self.rpm.is_empty() || self.feed.is_empty()
    }

    /// The cut at one spindle step and one feed step, at the depth of `given`.
    fn cut(&self, rpm: f64, feed: f64, mut given: Point) -> Point {
        given[RPM] = rpm;
        self.stepped.reach(feed, FEED, given)
    }

    /// The cuts of a piece at one spindle step, from the largest feed down. A piece is convex, so they have no gaps.
    fn falling(&self, piece: &Piece, rpm: f64, given: Point) -> impl Iterator<Item = Point> {
        let mut start = given;
        (start[RPM], start[FEED]) = (rpm, 0.0);
        let mut highest = f64::MAX;
        for row in &piece.rows {
            if row.line.slopes[FEED] > LEVEL {
                highest = highest.min((row.tolerance - row.line.at(&start)) / row.line.slopes[FEED]);
            } else if row.line.slopes[FEED] == 0.0 && !row.is_met(&start) {
                highest = f64::MIN;
                break;
            }
        }
        let allowed = self.feed.partition_point(|feed| self.cut(rpm, *feed, start)[FEED] <= highest);
        let cuts = self.feed[..allowed].iter().rev().map(move |feed| self.cut(rpm, *feed, start));
        cuts.take_while(|cut| piece.holds(cut))
    }

    /// The best pair, at the depth of `given`.
    pub fn best(&self, programme: &Programme, given: Point) -> Option<Best> {
        let mut contest = Contest::new(&programme.pieces);
        for (index, piece) in programme.pieces.iter().enumerate() {
            // For a goal that plainly rises with the feed, only the largest can win.
            let rises = piece.merit.line().is_some_and(|goal| goal.slopes[FEED] > 0.1);
            for rpm in &self.rpm {
                for cut in self.falling(piece, *rpm, given).take(if rises { 1 } else { usize::MAX }) {
                    contest.offer(index, cut);
                }
            }
        }
        contest.best
    }

    /// The merit of the best pair alone, for a goal that has one peak along the feed.
    pub fn best_merit(&self, programme: &Programme) -> Option<f64> {
        let mut best = f64::NEG_INFINITY;
        for piece in &programme.pieces {
            for rpm in &self.rpm {
                let mut last = f64::NEG_INFINITY;
                for cut in self.falling(piece, *rpm, programme.space.given) {
                    let merit = piece.merit.signed(&cut).log;
                    if merit <= last {
                        break;
                    }
                    last = merit;
                }
                best = best.max(last);
            }
        }
        best.is_finite().then_some(best)
    }
}

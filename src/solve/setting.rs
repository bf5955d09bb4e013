//! The best pair of a machine's steps. Rounding the optimum does not find it.

use super::Programme;
use super::contest::{Best, Contest};
use crate::model::{FEED, Line, Point, RPM};

/// The cuts that a machine can be set to, at the depth of `given`. `stepped` is what the feed steps set.
pub fn cuts<'a>(rpm: &'a [f64], feed: &[f64], stepped: Line, given: Point) -> impl Iterator<Item = Point> + use<'a> {
    let feed: std::rc::Rc<[f64]> = feed.iter().map(|step| step.ln()).collect();
    rpm.iter().flat_map(move |rpm| {
        let (mut point, feed) = (given, feed.clone());
        point[RPM] = rpm.ln();
        (0..feed.len()).map(move |step| stepped.reach(feed[step], FEED, point))
    })
}

pub fn best(programme: &Programme, cuts: impl Iterator<Item = Point>) -> Option<Best> {
    let mut contest = Contest::new(&programme.pieces);
    for cut in cuts {
        if let Some(piece) = programme.pieces.iter().position(|piece| piece.holds(&cut)) {
            contest.offer(piece, cut);
        }
    }
    contest.best
}

/// The merit of the best pair alone, for a goal that has one peak along the feed. The steps are logarithms, rising.
pub fn best_merit(programme: &Programme, rpm: &[f64], feed: &[f64], stepped: Line) -> Option<f64> {
    let mut best = f64::NEG_INFINITY;
    for (piece, rpm) in programme.pieces.iter().flat_map(|piece| rpm.iter().map(move |rpm| (piece, rpm))) {
        let mut point = programme.space.given;
        (point[RPM], point[FEED]) = (*rpm, 0.0);
        if !piece.split_rows().0.iter().all(|end| end.is_met(&point)) {
            continue;
        }
        let caps = piece.rows.iter().filter(|row| row.line.slopes[FEED] > 1e-12);
        let highest =
            caps.map(|row| (row.tolerance - row.line.at(&point)) / row.line.slopes[FEED]).fold(f64::MAX, f64::min);
        let allowed = feed.partition_point(|step| stepped.reach(*step, FEED, point)[FEED] <= highest);
        let mut last = f64::NEG_INFINITY;
        for cut in feed[..allowed].iter().rev().map(|step| stepped.reach(*step, FEED, point)) {
            let merit = if piece.holds(&cut) { piece.merit.signed(&cut).log } else { break };
            if merit <= last {
                break;
            }
            last = merit;
        }
        best = best.max(last);
    }
    best.is_finite().then_some(best)
}

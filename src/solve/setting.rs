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

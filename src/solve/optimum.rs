//! The best cut of a programme.

use super::contest::{Best, Contest};
use super::corner::Corner;
use super::edge::stationary_points;
use super::{Programme, region, simplex};
use crate::model::Point;

/// The best cut among the pieces that `wanted` accepts by their position.
///
/// minilp solves a linear goal. Where its corner is not the only optimum, or the goal is curved, the boundary is searched.
pub fn among(programme: &Programme, wanted: impl Fn(usize) -> bool) -> Option<Best> {
    if has_windows(programme) {
        return search_windows(programme, wanted);
    }
    let mut contest = Contest::new(&programme.pieces);
    for (index, piece) in programme.pieces.iter().enumerate().filter(|(index, _)| wanted(*index)) {
        let proposal = piece.merit.line().and_then(|goal| simplex::maximise(piece, &goal, &programme.space));
        match proposal.and_then(|point| Corner::at(piece, &programme.space, &point)) {
            Some((_, point)) => contest.offer(index, point),
            None => {
                if let Some(best) = search(programme, index) {
                    contest.enter(best);
                }
            }
        }
    }
    contest.best
}

pub fn find(programme: &Programme) -> Option<Best> {
    among(programme, |_| true)
}

/// Compares every corner of a piece, and every point inside an edge where the goal stands still.
fn search(programme: &Programme, index: usize) -> Option<Best> {
    let mut contest = Contest::new(&programme.pieces);
    for face in region::faces(&programme.pieces[index].rows, &programme.space) {
        offer_boundary(&mut contest, programme, index, &face);
    }
    contest.best
}

fn offer_boundary(contest: &mut Contest, programme: &Programme, index: usize, polygon: &[Point]) {
    for (from, to) in region::edges(polygon) {
        contest.offer(index, *from);
        for point in stationary_points(&programme.pieces[index].merit, from, to) {
            contest.offer(index, point);
        }
    }
}

fn has_windows(programme: &Programme) -> bool {
    programme.pieces.iter().any(|piece| piece.windowed_by.is_some())
}

/// There may be hundreds of windows, so the polygon that they share is found once and then only cut up.
fn search_windows(programme: &Programme, wanted: impl Fn(usize) -> bool) -> Option<Best> {
    let mut contest = Contest::new(&programme.pieces);
    for (first, family) in programme.families() {
        let shared = region::polygon(family[0].shared_rows(), &programme.space.given);
        for (place, polygon) in region::by_window(family, &shared).filter(|(place, _)| wanted(first + place)) {
            offer_boundary(&mut contest, programme, first + place, &polygon);
        }
    }
    contest.best
}

/// Solves a run of like programmes, keeping each piece's corner for as long as it stays the optimum.
#[derive(Default)]
pub struct Tracker {
    corners: Vec<Option<Corner>>,
}

impl Tracker {
    /// How the optimum that was last found moves with a given coordinate, if it is a corner of the only piece.
    pub fn drift(&self, programme: &Programme, axis: usize) -> Option<Point> {
        let ([piece], [Some(corner)]) = (&programme.pieces[..], &self.corners[..]) else { return None };
        let mut further = programme.space;
        further.given[axis] += 1.0;
        let (from, to) = (corner.place(piece, &programme.space)?, corner.place(piece, &further)?);
        Some(std::array::from_fn(|axis| to[axis] - from[axis]))
    }

    pub fn find(&mut self, programme: &Programme) -> Option<Best> {
        if has_windows(programme) {
            return find(programme);
        }
        self.corners.resize(programme.pieces.len(), None);
        let mut contest = Contest::new(&programme.pieces);
        for (index, (piece, corner)) in programme.pieces.iter().zip(&mut self.corners).enumerate() {
            if let Some(point) = corner.and_then(|corner| corner.optimum(piece, &programme.space)) {
                contest.offer(index, point);
            } else if let Some(best) = search(programme, index) {
                *corner = Corner::at(piece, &programme.space, &best.point).map(|(corner, _)| corner);
                contest.enter(best);
            }
        }
        contest.best
    }
}

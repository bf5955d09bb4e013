//! Chooses among feasible cuts: by the goal, and among equals by the tie-breaks.

use super::{Piece, distance};
use crate::model::{MEETS, Point, Signed};

/// Rounding moves a corner's merit by less than this.
const NOISE: f64 = 3e-13;
/// Equal cuts that are closer than this are one cut, not a tie.
const APART: f64 = 1e-4;

/// The winning cut, and the piece that it lies in.
#[derive(Clone, Copy, Debug)]
pub struct Best {
    pub point: Point,
    pub piece: usize,
    pub merit: Signed,
    /// Another cut is just as good.
    pub tie: bool,
}

pub(super) struct Contest<'a> {
    pieces: &'a [Piece],
    pub best: Option<Best>,
}

impl<'a> Contest<'a> {
    pub fn new(pieces: &'a [Piece]) -> Self {
        Self { pieces, best: None }
    }

    pub fn offer(&mut self, piece: usize, point: Point) {
        self.enter(Best { point, piece, merit: self.pieces[piece].merit.signed(&point), tie: false });
    }

    pub fn enter(&mut self, new: Best) {
        let Some(old) = self.best else {
            self.best = Some(new);
            return;
        };
        // The tolerance shrinks with the distance, or a corner would tie with a true optimum just beside it.
        let gap = distance(&new.point, &old.point);
        let equal = MEETS * gap.min(1.0) + NOISE;
        let lead = new.merit.lead(old.merit);
        if lead > equal {
            self.best = Some(new);
        } else if lead >= -equal {
            let ties = self.pieces[new.piece].ties.iter().zip(&self.pieces[old.piece].ties);
            let mut leads = ties.map(|(ours, theirs)| ours.at(&new.point) - theirs.at(&old.point));
            let wins = leads.find(|lead| lead.abs() > MEETS).is_some_and(|lead| lead > 0.0);
            self.best = Some(Best { tie: old.tie || new.tie || gap > APART, ..if wins { new } else { old } });
        }
    }
}

//! The cuts that an answer speaks of.

use crate::model::{Figures, Point};
use crate::solve::{Best, LimitSet};

/// A speed and a feed, with all that follows from them.
#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub point: Point,
    pub figures: Figures,
}

/// The best cut, and what holds it back.
#[derive(Clone, Debug)]
pub struct Optimum {
    pub cut: Cut,
    pub best: Best,
    pub binding: LimitSet,
    /// For each limit, where prices exist.
    pub prices: Option<Vec<f64>>,
}

/// A cut that the user has chosen, held against the limits and the optimum.
#[derive(Clone, Debug)]
pub struct OwnCut {
    pub cut: Cut,
    pub broken: Vec<usize>,
    /// By what fraction the optimum is better, in the goal.
    pub gain: Option<f64>,
}

//! The programme and its answer. This knows lines and sums of exponentials, and no machining formula.

pub mod conflict;
mod contest;
mod corner;
mod edge;
pub mod optimum;
pub mod price;
pub mod region;
pub mod setting;
mod simplex;

pub use contest::Best;
pub use edge::peak_between;

use crate::model::{DEPTH, FEED, Line, Measure, Model, Point};

/// A limit binds within this relative distance of its bound.
pub const BINDS: f64 = 1e-7;
/// The place of a feed band's edge in a [`LimitSet`].
pub const BAND_EDGE: usize = 127;

/// Limits, by their position in the model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LimitSet(u128);

impl LimitSet {
    pub const ALL: Self = Self(u128::MAX);

    pub fn with(self, limit: usize) -> Self {
        Self(self.0 | 1 << limit)
    }

    pub fn without(self, limit: usize) -> Self {
        Self(self.0 & !(1 << limit))
    }

    pub fn has(self, limit: usize) -> bool {
        self.0 >> limit & 1 == 1
    }

    pub fn minus(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn iter(self) -> impl Iterator<Item = usize> {
        (0..=BAND_EDGE).filter(move |limit| self.has(*limit))
    }
}

/// A half-plane: the cut must keep `line` at most zero.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub limit: usize,
    pub line: Line,
    pub tolerance: f64,
    /// How far the line moves when the limit's bound is eased by one step in logarithms.
    pub shift: f64,
}

impl Row {
    fn new(limit: usize, line: Line, shift: f64) -> Self {
        Self { limit, line, tolerance: line.tolerance(), shift }
    }

    pub fn is_met(&self, point: &Point) -> bool {
        self.line.at(point) <= self.tolerance
    }
}

/// A convex part of the region: one feed band, on one side of a forbidden strip.
#[derive(Clone, Debug)]
pub struct Piece {
    pub rows: Vec<Row>,
    pub merit: Measure,
    /// Among equal cuts, the one with the largest first of these wins; then the second, and so on.
    pub ties: [Line; 4],
    /// The position of its feed band in the model.
    pub band: usize,
    /// 0 on the fast side of the strip and 1 on the slow one, if there is a strip.
    pub side: Option<usize>,
}

impl Piece {
    pub fn holds(&self, point: &Point) -> bool {
        self.rows.iter().all(|row| row.is_met(point))
    }

    pub fn binding(&self, point: &Point, within: f64) -> LimitSet {
        let mut binding = LimitSet::default();
        for row in &self.rows {
            if row.line.at(point) >= -within {
                binding = binding.with(row.limit);
            }
        }
        binding
    }
}

/// Where the unknowns range: over n and s, or over the depth too. The other coordinates stay as given.
#[derive(Clone, Copy, Debug)]
pub struct Space {
    pub unknowns: usize,
    pub given: Point,
}

#[derive(Clone, Debug)]
pub struct Programme {
    pub pieces: Vec<Piece>,
    pub space: Space,
}

impl Programme {
    pub fn of(model: &Model) -> Self {
        let mut pieces = Vec::new();
        for (place, band) in model.bands.iter().enumerate() {
            let mut rows: Vec<Row> = band.edges().map(|edge| Row::new(BAND_EDGE, edge, 0.0)).collect();
            let mut strip = None;
            for (index, limit) in band.limits.iter().enumerate() {
                match &limit.shape {
                    crate::model::Shape::Line => rows.push(Row::new(index, limit.line(), 1.0)),
                    crate::model::Shape::Strip(chatter) => {
                        strip =
                            chatter.sides().map(|sides| sides.map(|side| Row::new(index, side, chatter.edge_shift())));
                    }
                }
            }
            let ties = [band.life.line, model.table_feed.line, Line::along(FEED), Line::along(DEPTH)];
            let piece = Piece { rows, merit: band.merit.clone(), ties, band: place, side: None };
            match strip {
                None => pieces.push(piece),
                Some(sides) => pieces.extend(sides.iter().enumerate().map(|(side, row)| Piece {
                    rows: [&piece.rows[..], &[*row]].concat(),
                    side: Some(side),
                    ..piece.clone()
                })),
            }
        }
        Self { pieces, space: Space { unknowns: if model.depth_is_free() { 3 } else { 2 }, given: [0.0; 4] } }
    }
}

type Vector = [f64; 3];

fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn cross(a: Vector, b: Vector) -> Vector {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

fn length(a: Vector) -> f64 {
    dot(a, a).sqrt()
}

impl Space {
    /// The slopes along the unknowns alone.
    fn normal(&self, slopes: &[f64; 4]) -> Vector {
        [slopes[0], slopes[1], if self.unknowns == 3 { slopes[2] } else { 0.0 }]
    }

    /// The point whose unknowns are all zero.
    fn origin(&self) -> Point {
        let mut origin = self.given;
        origin[..self.unknowns].fill(0.0);
        origin
    }
}

/// The point at `share` of the way from `from` to `to`.
pub fn between(from: &Point, to: &Point, share: f64) -> Point {
    std::array::from_fn(|axis| from[axis] + share * (to[axis] - from[axis]))
}

pub fn distance(a: &Point, b: &Point) -> f64 {
    length([a[0] - b[0], a[1] - b[1], a[2] - b[2]])
}

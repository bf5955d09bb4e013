//! The only place that calls minilp.
//!
//! minilp trusts its input and can panic on a singular basis, so it gets finite rows of unit length, no two of them
//! nearly parallel. Its answer is a proposal, which the caller proves against the true rows.

use super::region::REACH;
use super::{Piece, Space, Vector, dot, length};
use crate::model::{Line, Point};
use minilp::{ComparisonOp, OptimizationDirection, Problem};

/// Rows whose directions differ by less than about 0.1° count as parallel.
const PARALLEL: f64 = 1.0 - 1e-6;
/// Smaller parts of a unit row are left out, as too small to pivot on.
const NEGLIGIBLE: f64 = 1e-7;

/// normal · x ≤ side, with a normal of unit length.
struct UnitRow {
    normal: Vector,
    side: f64,
}

pub(super) fn maximise(piece: &Piece, goal: &Line, space: &Space) -> Option<Point> {
    let mut point = space.origin();
    let mut rows: Vec<UnitRow> = Vec::new();
    for row in &piece.rows {
        let normal = space.normal(&row.line.slopes);
        let (normal, side) = (normal.map(|part| part / length(normal)), -row.line.at(&point) / length(normal));
        // A row without unknowns, or one out of reach, is left to the proof.
        if side.abs() < 2.0 * REACH {
            match rows.iter_mut().find(|other| dot(other.normal, normal) > PARALLEL) {
                Some(other) if side < other.side => *other = UnitRow { normal, side },
                Some(_) => {}
                None => rows.push(UnitRow { normal, side }),
            }
        }
    }
    let goal = space.normal(&goal.slopes);
    let size = Some(length(goal)).filter(|size| size.is_normal())?;
    let mut programme = Problem::new(OptimizationDirection::Maximize);
    let mut unknowns = Vec::new();
    for axis in 0..space.unknowns {
        // A row on one unknown alone costs minilp far less as a bound.
        let (mut low, mut high) = (-REACH, REACH);
        for UnitRow { normal, side } in rows.extract_if(.., |row| row.normal[axis].abs() == 1.0) {
            if normal[axis] > 0.0 { high = side } else { low = -side }
        }
        unknowns.push(programme.add_var(goal[axis] / size, (low, high)));
    }
    for UnitRow { normal, side } in rows {
        let terms = unknowns.iter().copied().zip(normal).filter(|(_, part)| part.abs() > NEGLIGIBLE);
        programme.add_constraint(terms, ComparisonOp::Le, side);
    }
    let solution = programme.solve().ok()?;
    for (axis, unknown) in unknowns.into_iter().enumerate() {
        point[axis] = solution[unknown];
    }
    Some(point)
}

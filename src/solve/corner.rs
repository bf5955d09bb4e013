//! A corner of the region, and the proof that it is the one best point for a linear goal.

use super::{BINDS, Piece, Space, Vector, cross, dot, length};
use crate::model::Point;

/// Below this share of the goal's slope, a row's multiplier may hide a tie.
const STRICTLY: f64 = 1e-6;

/// The rows that meet in the corner; the third counts only in three unknowns.
#[derive(Clone, Copy, Debug)]
pub(super) struct Corner([usize; 3]);

impl Corner {
    /// A corner near `point` that proves itself, and its exact place.
    pub fn at(piece: &Piece, space: &Space, point: &Point) -> Option<(Self, Point)> {
        let near: Vec<usize> = (0..piece.rows.len()).filter(|&row| piece.rows[row].line.at(point) >= -BINDS).collect();
        subsets(&near, space.unknowns)
            .into_iter()
            .find_map(|rows| Some((Self(rows), Self(rows).optimum(piece, space)?)))
    }

    /// The corner's place, if it meets every row and any step from it loses.
    pub fn optimum(self, piece: &Piece, space: &Space) -> Option<Point> {
        self.place(piece, space).filter(|point| piece.holds(point))
    }

    /// Where its rows meet, if any step from there along them loses.
    pub fn place(self, piece: &Piece, space: &Space) -> Option<Point> {
        let goal = space.normal(&piece.merit.line()?.slopes);
        let mut point = space.origin();
        let (mut normals, mut sides): ([Vector; 3], Vector) = ([[0.0, 0.0, 1.0]; 3], [0.0; 3]);
        for place in 0..space.unknowns {
            let line = &piece.rows.get(self.0[place])?.line;
            (normals[place], sides[place]) = (space.normal(&line.slopes), -line.at(&point));
        }
        let duals = [cross(normals[1], normals[2]), cross(normals[2], normals[0]), cross(normals[0], normals[1])];
        let volume = dot(normals[0], duals[0]);
        let lengths = [length(normals[0]), length(normals[1]), length(normals[2])];
        if volume.abs() <= STRICTLY * lengths[0] * lengths[1] * lengths[2] {
            return None;
        }
        for place in 0..space.unknowns {
            if dot(goal, duals[place]) / volume * lengths[place] <= STRICTLY * length(goal) {
                return None;
            }
            for axis in 0..space.unknowns {
                point[axis] += sides[place] * duals[place][axis] / volume;
            }
        }
        Some(point)
    }
}

/// Every choice of `size` members, for a size from one to three.
pub(super) fn subsets(members: &[usize], size: usize) -> Vec<[usize; 3]> {
    if size == 0 {
        return vec![[0; 3]];
    }
    let mut chosen = Vec::new();
    for (place, last) in members.iter().enumerate() {
        for mut subset in subsets(&members[..place], size - 1) {
            subset[size - 1] = *last;
            chosen.push(subset);
        }
    }
    chosen
}

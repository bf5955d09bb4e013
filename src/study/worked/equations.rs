//! The binding limits as equations, solved in steps that can be followed by hand.

use super::Sheet;
use super::typeset::{Typesetter, bracketed};
use crate::model::{FEED, Line, Measure, Point, RPM, Sum};
use crate::text::symbol_html;

/// slopes · x + constant = 0, under the name by which the text refers to it.
#[derive(Clone)]
pub struct Equation {
    pub name: String,
    pub line: Line,
}

pub fn unknown(axis: usize) -> String {
    symbol_html(&format!("x_{}", axis + 1))
}

fn is_zero(slope: f64) -> bool {
    slope.abs() < 1e-10
}

impl Equation {
    pub fn left_side(&self, typeset: Typesetter) -> String {
        typeset.sum(
            &[0, 1, 2].map(|axis| {
                (if is_zero(self.line.slopes[axis]) { 0.0 } else { self.line.slopes[axis] }, unknown(axis))
            }),
        )
    }

    pub fn written(&self, typeset: Typesetter) -> String {
        format!("({}) &ensp;{} = {}", self.name, self.left_side(typeset), typeset.short(-self.line.constant))
    }

    fn open(&self, known: &[Option<f64>; 3]) -> Vec<usize> {
        (0..3).filter(|axis| known[*axis].is_none() && !is_zero(self.line.slopes[*axis])).collect()
    }
}

impl Sheet<'_> {
    /// Eliminates and substitutes, starting from the values that are known already.
    pub(super) fn solve_equations(&mut self, mut equations: Vec<Equation>, mut known: [Option<f64>; 3]) {
        let typeset = self.typeset;
        let mut pivots: Vec<Equation> = Vec::new();
        loop {
            let ready = equations.iter().chain(&pivots).find(|equation| equation.open(&known).len() == 1).cloned();
            if let Some(Equation { name, line }) = ready {
                let axis = Equation { name: String::new(), line }.open(&known)[0];
                let others = (0..3)
                    .filter_map(|other| Some((-line.slopes[other], known[other]?)))
                    .filter(|term| !is_zero(term.0));
                let value =
                    others.clone().fold(-line.constant, |sum, (times, value)| sum + times * value) / line.slopes[axis];
                let terms: Vec<_> = [(-line.constant, String::new())]
                    .into_iter()
                    .chain(others.map(|term| (term.0, typeset.factor(term.1))))
                    .collect();
                let side = match line.slopes[axis] {
                    slope if is_zero(slope - 1.0) && terms.len() == 1 => String::new(),
                    slope if is_zero(slope - 1.0) => typeset.sum(&terms) + " = ",
                    slope => typeset.fraction(&typeset.sum(&terms), &typeset.short(slope)) + " = ",
                };
                self.step("worked.from", &[&name], &format!("{} = {side}{}", unknown(axis), typeset.short(value)));
                known[axis] = Some(value);
                continue;
            }
            equations.retain(|equation| !equation.open(&known).is_empty());
            let Some(first) = (0..equations.len()).min_by_key(|at| equations[*at].open(&known).len()) else { return };
            let pivot = equations.remove(first);
            let axis = pivot.open(&known)[0];
            for equation in equations.iter_mut().filter(|equation| !is_zero(equation.line.slopes[axis])) {
                let times = equation.line.slopes[axis] / pivot.line.slopes[axis];
                let old = equation.name.clone();
                *equation = Equation { name: format!("{old}′"), line: equation.line - pivot.line * times };
                self.step("worked.subtract", &[&pivot.name, &typeset.factor(times), &old], &equation.written(typeset));
            }
            pivots.push(pivot);
        }
    }

    /// For an optimum inside an edge: the goal along that edge, and the point at which its derivative is zero.
    pub(super) fn solve_along(&mut self, edge: Equation, goal: &Measure, optimum: &Point) {
        let typeset = self.typeset;
        let (free, tied) = if is_zero(edge.line.slopes[FEED]) { (FEED, RPM) } else { (RPM, FEED) };
        let symbol = self.unknown_symbol(free);
        let along = |line: Line| line - edge.line * (line.slopes[tied] / edge.line.slopes[tied]);
        let terms = |sum: &Sum| {
            merged(sum.terms.iter().map(|(sign, line)| (sign * along(*line).constant.exp(), along(*line).slopes[free])))
        };
        let written = |terms: &[(f64, f64)]| {
            typeset.sum(&terms.iter().map(|term| (term.0, typeset.power(symbol, term.1))).collect::<Vec<_>>())
        };
        let rest = along(Line::along(tied));
        let tied_law = format!(
            "{} = {}",
            self.voice.symbol_html(self.unknown_symbol(tied)),
            written(&[(rest.constant.exp(), rest.slopes[free])])
        );
        self.step("worked.on_edge", &[&edge.name], &tied_law);
        let (above, below) = (terms(&goal.above), terms(&goal.below));
        let whole =
            if below == [(1.0, 0.0)] { written(&above) } else { typeset.fraction(&written(&above), &written(&below)) };
        self.step("worked.goal_on_edge", &[], &format!("{} = {whole}", symbol_html("F")));
        let slope = merged(above.iter().flat_map(|a| below.iter().map(|b| (a.0 * b.0 * (a.1 - b.1), a.1 + b.1))));
        self.step("worked.derivative", &[&self.voice.symbol_html(symbol)], &format!("{} = 0", written(&slope)));
        let root = match slope[..] {
            [first, second] => {
                let (a, b) = if first.1 > second.1 { (first, second) } else { (second, first) };
                let [above, below] = [b.0, a.0].map(|part| typeset.short(part.abs()));
                format!("{}<sup>1/{}</sup> = ", bracketed(&typeset.fraction(&above, &below)), typeset.factor(a.1 - b.1))
            }
            _ => String::new(),
        };
        let key = if root.is_empty() { "worked.root_by_bisection" } else { "worked.root" };
        let (value, log) = (typeset.short(optimum[free].exp()), typeset.short(optimum[free]));
        self.step(
            key,
            &[],
            &format!("{} = {root}{value}, &ensp;{} = {log}", self.voice.symbol_html(symbol), unknown(free)),
        );
        let mut known = [None; 3];
        known[free] = Some(optimum[free]);
        self.solve_equations(vec![edge], known);
    }
}

/// (coefficient, exponent) pairs, with equal exponents added up and zeros dropped.
fn merged(terms: impl Iterator<Item = (f64, f64)>) -> Vec<(f64, f64)> {
    let mut sums: Vec<(f64, f64, f64)> = Vec::new();
    for (times, exponent) in terms {
        match sums.iter_mut().find(|sum| is_zero(sum.1 - exponent)) {
            Some(sum) => *sum = (sum.0 + times, sum.1, sum.2 + times.abs()),
            None => sums.push((times, if is_zero(exponent) { 0.0 } else { exponent }, times.abs())),
        }
    }
    sums.into_iter().filter(|sum| sum.0.abs() > 1e-10 * sum.2).map(|sum| (sum.0, sum.1)).collect()
}

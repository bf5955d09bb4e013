//! A power law as a value.

use super::formula::{Formula, Number, Trace, join, wrap};
use std::ops::{Add, Div, Mul, Sub};

/// A cut, in logarithms.
pub type Point = [f64; 4];
pub const RPM: usize = 0;
pub const FEED: usize = 1;
/// Used only where the depth is free.
pub const DEPTH: usize = 2;
/// The input that a sweep varies. With it as a variable, one model serves the whole sweep.
pub const SWEPT: usize = 3;

/// The logarithm of a power law: a linear function of a [`Point`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Line {
    pub constant: f64,
    pub slopes: [f64; 4],
}

impl Line {
    pub fn constant(constant: f64) -> Self {
        Self { constant, slopes: [0.0; 4] }
    }

    pub fn along(axis: usize) -> Self {
        let mut line = Self::default();
        line.slopes[axis] = 1.0;
        line
    }

    pub fn at(&self, point: &Point) -> f64 {
        let slopes = &self.slopes;
        self.constant + slopes[0] * point[0] + slopes[1] * point[1] + slopes[2] * point[2] + slopes[3] * point[3]
    }

    /// `point`, moved along one axis until the line has this value.
    pub fn reach(&self, value: f64, axis: usize, mut point: Point) -> Point {
        point[axis] += (value - self.at(&point)) / self.slopes[axis];
        point
    }
}

impl Add for Line {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let (a, b) = (self.slopes, other.slopes);
        Self { constant: self.constant + other.constant, slopes: [a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]] }
    }
}

impl Mul<f64> for Line {
    type Output = Self;
    fn mul(self, by: f64) -> Self {
        let a = self.slopes;
        Self { constant: self.constant * by, slopes: [a[0] * by, a[1] * by, a[2] * by, a[3] * by] }
    }
}

impl Sub for Line {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

/// c · nᵃ · sᵇ · tᵈ. It multiplies, divides and takes powers like the number that it stands for. The default is 1.
#[derive(Clone, Debug, Default)]
pub struct Law {
    pub line: Line,
    pub formula: Trace,
}

impl Law {
    pub fn at(&self, point: &Point) -> f64 {
        self.line.at(point).exp()
    }

    pub fn exp(exponent: Number) -> Self {
        Self { line: Line::constant(exponent.value), formula: wrap(exponent.formula, Formula::Exp) }
    }

    /// Of a law that holds no unknown.
    pub fn value(&self) -> f64 {
        self.line.constant.exp()
    }

    pub fn pow(self, exponent: impl Into<Number>) -> Self {
        let exponent = exponent.into();
        if exponent.value == 0.0 {
            return Self::default();
        }
        let kept = self.formula.is_some();
        Self { line: self.line * exponent.value, formula: join(self.formula, exponent.written(kept), Formula::Power) }
    }

    pub fn named(self, symbol: &'static str) -> Self {
        Self { formula: wrap(self.formula, |inner| Formula::Named(symbol, inner)), ..self }
    }

    /// A constant that keeps its formula if this law does.
    fn companion(&self, value: f64) -> Self {
        Self { line: Line::constant(value.ln()), formula: Number::from(value).written(self.formula.is_some()) }
    }
}

impl From<Number> for Law {
    fn from(number: Number) -> Self {
        Self { line: Line::constant(number.value.ln()), formula: number.formula }
    }
}

impl Mul for Law {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self { line: Line::add(self.line, other.line), formula: join(self.formula, other.formula, Formula::Product) }
    }
}

impl Div for Law {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        let above = self.formula.or_else(|| other.companion(1.0).formula);
        Self { line: Line::sub(self.line, other.line), formula: join(above, other.formula, Formula::Quotient) }
    }
}

impl Mul<Law> for f64 {
    type Output = Law;
    fn mul(self, law: Law) -> Law {
        law.companion(self) * law
    }
}

impl Div<Law> for f64 {
    type Output = Law;
    fn div(self, law: Law) -> Law {
        law.companion(self) / law
    }
}

impl Div<f64> for Law {
    type Output = Self;
    fn div(self, value: f64) -> Self {
        let below = self.companion(value);
        self / below
    }
}

//! Which numbers an input can take.

use crate::text::{Message, Unit};

/// Sizes stay within these, so that products of many of them still fit a float's logarithm with room to spare.
const SMALLEST: f64 = 1e-30;
const LARGEST: f64 = 1e30;
/// A steeper power law loses the digits that the tolerances rely on.
const LARGEST_EXPONENT: f64 = 1000.0;

/// Which numbers an input can take.
#[derive(Clone, Copy, Debug)]
pub enum Rule {
    Positive,
    NotNegative,
    Exponent,
    /// An exponent above zero, whose inverse is an exponent too.
    PositiveExponent,
    /// Above zero and at most one.
    Fraction,
    /// Above zero and below one.
    Probability,
    Whole,
    /// Strictly between two angles.
    Between(f64, f64),
}

impl Rule {
    pub fn check(self, value: f64, unit: Unit) -> Result<f64, Message> {
        let within = |low: f64, high: f64| match (low..=high).contains(&value) {
            true => Ok(value),
            false => Err(Message::new("number.out_of_reach").with((low, unit)).with((high, unit))),
        };
        match self {
            Self::Exponent => within(-LARGEST_EXPONENT, LARGEST_EXPONENT),
            Self::Between(low, high) if value <= low || value >= high => {
                Err(Message::new("number.between").with((low, unit)).with((high, unit)))
            }
            Self::Between(low, _) if low < 0.0 => Ok(value),
            Self::NotNegative if value == 0.0 => Ok(value),
            Self::NotNegative if value < 0.0 => Err(Message::new("number.negative")),
            _ if value <= 0.0 => Err(Message::new("number.not_positive")),
            Self::PositiveExponent => within(1.0 / LARGEST_EXPONENT, LARGEST_EXPONENT),
            Self::Probability if value == 1.0 || value >= 100.0 => Err(Message::new("number.certain")),
            Self::Fraction if value > 100.0 => Err(Message::new("number.above_one")),
            Self::Fraction | Self::Probability if value > 1.0 => {
                Err(Message::new("number.percentage").with(value).with((value / 100.0, Unit::None)))
            }
            Self::Whole if value.fract() != 0.0 => Err(Message::new("number.not_whole")),
            _ => within(SMALLEST, LARGEST),
        }
    }
}

//! Formulas as HTML. It needs no maths font, which many phones lack, and survives a paste into a word processor.

use crate::model::{Formula, Trace};
use crate::text::Voice;

/// How tightly a piece of a formula holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Quotient,
    Product,
    Power,
    Atom,
}

#[derive(Clone, Copy)]
pub struct Typesetter {
    pub voice: Voice,
    /// Fractions one above the other; a word processor needs them in a line.
    pub stacked: bool,
}

impl Typesetter {
    pub fn symbols(self, formula: &Trace) -> String {
        formula.as_ref().map_or("1".to_owned(), |formula| self.set(formula, false).0)
    }

    /// With every input's value put in.
    pub fn numbers(self, formula: &Trace) -> String {
        formula.as_ref().map_or("1".to_owned(), |formula| self.set(formula, true).0)
    }

    /// So many digits, with a power of ten written out.
    pub fn digits(self, value: f64, digits: usize) -> String {
        let text = self.voice.digits(value, digits);
        text.split_once('e').map_or(text.clone(), |(lead, power)| format!("{lead}·10<sup>{power}</sup>"))
    }

    /// Three decimals, as the manual prints logarithms; more where a number is small.
    pub fn short(self, value: f64) -> String {
        match value.abs() {
            ..1e-12 => "0".to_owned(),
            ..0.1 => self.digits(value, 3),
            1e5.. => self.digits(value, 6),
            _ => self.digits((value * 1e3).round() / 1e3, 9),
        }
    }

    /// In brackets if it is negative.
    pub fn factor(self, value: f64) -> String {
        if value < 0.0 { format!("({})", self.short(value)) } else { self.short(value) }
    }

    pub fn fraction(self, above: &str, below: &str) -> String {
        match self.stacked {
            true => format!(r#"<span class="fraction"><span>{above}</span><span>{below}</span></span>"#),
            false => format!("({above}) / ({below})"),
        }
    }

    /// Terms with their coefficients: "x₁ − 0.45·x₂". An empty term is a constant.
    pub fn sum(self, terms: &[(f64, String)]) -> String {
        let mut text = String::new();
        for (times, term) in terms.iter().filter(|term| term.0 != 0.0) {
            text += [["", "−"], [" + ", " − "]][usize::from(!text.is_empty())][usize::from(*times < 0.0)];
            let size = if times.abs() < 1e-12 { self.digits(times.abs(), 4) } else { self.short(times.abs()) };
            text += &match (size.as_str(), term.as_str()) {
                (size, "") => size.to_owned(),
                ("1", term) => term.to_owned(),
                (size, term) => format!("{size}·{term}"),
            };
        }
        if text.is_empty() { "0".to_owned() } else { text }
    }

    /// A symbol to a power; nothing for the power 0.
    pub fn power(self, symbol: &str, exponent: f64) -> String {
        match self.short(exponent).as_str() {
            "0" => String::new(),
            "1" => self.voice.symbol_html(symbol),
            exponent => format!("{}<sup>{exponent}</sup>", self.voice.symbol_html(symbol)),
        }
    }

    fn set(self, formula: &Formula, numbers: bool) -> (String, Binding) {
        let within = |inner: &Formula, least: Binding| match self.set(inner, numbers) {
            (text, binding) if binding < least => bracketed(&text),
            (text, _) => text,
        };
        let number = |value: f64| (self.digits(value, 7), if value < 0.0 { Binding::Sum } else { Binding::Atom });
        match formula {
            Formula::Constant(value) => number(*value),
            Formula::Given(_, value) if numbers => number(*value),
            Formula::Named(_, inner) if numbers => self.set(inner, numbers),
            Formula::Given(symbol, _) | Formula::Unknown(symbol) | Formula::Named(symbol, _) => {
                (self.voice.symbol_html(symbol), Binding::Atom)
            }
            Formula::Pi => ("π".to_owned(), Binding::Atom),
            Formula::Negative(inner) => (format!("−{}", within(inner, Binding::Quotient)), Binding::Sum),
            Formula::Sum(left, right) => {
                let (sign, right) = if let Formula::Negative(inner) = &**right { ("−", inner) } else { ("+", right) };
                (format!("{} {sign} {}", within(left, Binding::Sum), within(right, Binding::Quotient)), Binding::Sum)
            }
            Formula::Product(left, right) => (
                format!("{}&hairsp;·&hairsp;{}", within(left, Binding::Product), within(right, Binding::Product)),
                Binding::Product,
            ),
            Formula::Quotient(above, below) if self.stacked => {
                (self.fraction(&within(above, Binding::Sum), &within(below, Binding::Sum)), Binding::Product)
            }
            Formula::Quotient(above, below) => {
                (format!("{}/{}", within(above, Binding::Product), within(below, Binding::Power)), Binding::Quotient)
            }
            Formula::Power(base, exponent) => {
                let exponent = Self { stacked: false, ..self }.set(exponent, numbers).0;
                (format!("{}<sup>{exponent}</sup>", within(base, Binding::Atom)), Binding::Power)
            }
            Formula::Root(inner) => (format!("√{}", within(inner, Binding::Atom)), Binding::Power),
            Formula::Sine(angle) => {
                let degrees = if numbers || matches!(**angle, Formula::Constant(_)) { "°" } else { "" };
                (format!("sin&nbsp;{}{degrees}", within(angle, Binding::Atom)), Binding::Power)
            }
        }
    }
}

/// In brackets, which are tall around a stacked fraction.
pub fn bracketed(text: &str) -> String {
    let tall = |bracket: char| format!(r#"<span class="tall">{bracket}</span>"#);
    if text.contains("fraction") { tall('(') + text + &tall(')') } else { format!("({text})") }
}

/// Adds the named quantities in a formula, each after those that it uses.
pub fn definitions(formula: &Trace, found: &mut Vec<(&'static str, Trace)>) {
    let Some(formula) = formula else { return };
    let mut visit = |inner: &std::sync::Arc<Formula>| definitions(&Some(inner.clone()), found);
    match &**formula {
        Formula::Sum(left, right)
        | Formula::Product(left, right)
        | Formula::Quotient(left, right)
        | Formula::Power(left, right) => {
            visit(left);
            visit(right);
        }
        Formula::Negative(inner) | Formula::Root(inner) | Formula::Sine(inner) => visit(inner),
        Formula::Named(symbol, inner) => {
            visit(inner);
            if found.iter().all(|known| known.0 != *symbol) {
                found.push((symbol, Some(inner.clone())));
            }
        }
        Formula::Constant(_) | Formula::Pi | Formula::Given(..) | Formula::Unknown(_) => {}
    }
}

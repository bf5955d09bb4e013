//! Sums that people type in place of a number: `(60-54)/2`.

use super::number;

/// The value of numbers joined by `+ − × /` and brackets.
pub fn evaluate(text: &str) -> Option<f64> {
    let plain = text.replace(['−', '–'], "-").replace(['×', '·'], "*").replace('÷', "/");
    let mut rest = plain.trim();
    sum(&mut rest).filter(|value| rest.is_empty() && value.is_finite())
}

/// Moves past one of these signs, if it comes next.
fn take(rest: &mut &str, signs: &[char]) -> Option<char> {
    let sign = rest.chars().next().filter(|next| signs.contains(next))?;
    *rest = rest[1..].trim_start();
    Some(sign)
}

fn sum(rest: &mut &str) -> Option<f64> {
    let mut value = product(rest)?;
    while let Some(sign) = take(rest, &['+', '-']) {
        value += if sign == '+' { product(rest)? } else { -product(rest)? };
    }
    Some(value)
}

fn product(rest: &mut &str) -> Option<f64> {
    let mut value = term(rest)?;
    while let Some(sign) = take(rest, &['*', '/']) {
        value = if sign == '*' { value * term(rest)? } else { value / term(rest)? };
    }
    Some(value)
}

fn term(rest: &mut &str) -> Option<f64> {
    if take(rest, &['(']).is_some() {
        let value = sum(rest)?;
        return take(rest, &[')']).map(|_| value);
    }
    let (digits, after) = rest.split_at(rest.find(['+', '-', '*', '/', '(', ')']).unwrap_or(rest.len()));
    *rest = after;
    number::read(digits).filter(|reading| reading.doubtful_mark != Some(',')).map(|reading| reading.value)
}

//! Plain numbers, as people write them.

/// A number and whether it could have meant another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    pub value: f64,
    /// The mark in `1,250` or `1.250`, read as a decimal one, which might have marked thousands.
    pub doubtful_mark: Option<char>,
}

/// Reads `0,25`, `1 250`, `1,250.5`, `−3`, `2e-3`, `1/2` and `1 1/2`.
pub fn read(text: &str) -> Option<Reading> {
    if let Some(value) = read_plain(text) {
        return Some(Reading { value, doubtful_mark: None });
    }

    let plain: String = text.trim().chars().map(plain_character).collect();
    let (sign, digits) = match plain.strip_prefix('-') {
        Some(rest) => (-1.0, rest.trim_start()),
        None => (1.0, plain.strip_prefix('+').unwrap_or(&plain)),
    };
    let reading = if digits.contains('/') { fraction(digits)? } else { decimal(digits)? };
    reading.value.is_finite().then_some(Reading { value: sign * reading.value + 0.0, ..reading })
}

/// Digits with at most one mark, which cannot be one of thousands. Most cells of a table are no more than that.
pub fn read_plain(text: &str) -> Option<f64> {
    let (whole, part) = text.split_at(text.bytes().position(|byte| matches!(byte, b',' | b'.')).unwrap_or(text.len()));
    let decimals = part.get(1..).unwrap_or_default();
    if whole.is_empty() || text.len() > 20 || decimals.len() == 3 || !is_digits(whole) || !is_digits(decimals) {
        return None;
    }
    [whole, ".", decimals].concat().parse().ok()
}

fn plain_character(character: char) -> char {
    match character {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        'E' | 'Е' | 'е' => 'e',
        '⁄' => '/',
        '\'' | '’' => ' ',
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn fraction(text: &str) -> Option<Reading> {
    let count = |digits: &str| is_digits(digits).then(|| digits.parse::<f64>().ok()).flatten();
    let (left, below) = text.split_once('/')?;
    let (whole, above) = left.split_once([' ', '-']).unwrap_or(("0", left));
    Some(Reading { value: count(whole)? + count(above)? / count(below)?, doubtful_mark: None })
}

fn decimal(text: &str) -> Option<Reading> {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    // The last comma or point is the decimal mark, unless it is repeated: 1,250,000.
    let mark = digits.chars().rfind(|c| matches!(c, ',' | '.')).filter(|&mark| digits.matches(mark).count() == 1);
    let (whole, part) = mark.and_then(|mark| digits.split_once(mark)).unwrap_or((digits, ""));
    let groups: Vec<&str> = whole.split([' ', ',', '.']).collect();
    let leads = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    let grouped = groups.len() == 1 || (leads && groups[1..].iter().all(|group| group.len() == 3));
    let whole = groups.concat();
    if !grouped || !is_digits(&whole) || !is_digits(part) || whole.len() + part.len() == 0 {
        return None;
    }
    let value = format!("0{whole}.{part}0e{exponent}").parse().ok()?;
    let doubtful = groups.len() == 1 && leads && part.len() == 3 && digits == text;
    Some(Reading { value, doubtful_mark: mark.filter(|_| doubtful) })
}

/// `value` rounded to so many significant digits.
pub fn round(value: f64, digits: usize) -> f64 {
    round_by_scaling(value, digits).unwrap_or_else(|| round_as_text(value, digits))
}

fn round_as_text(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// Ten times quicker than through text, and the same to the last bit. None where that cannot be sure.
fn round_by_scaling(value: f64, digits: usize) -> Option<f64> {
    /// A float holds these exactly.
    const POWERS_OF_TEN: [f64; 23] = [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22,
    ];
    if value == 0.0 || !value.is_finite() {
        return Some(value);
    }
    let least = POWERS_OF_TEN.get(digits - 1)?;
    let scale = POWERS_OF_TEN.get(POWERS_OF_TEN.partition_point(|scale| value.abs() * scale < *least))?;
    let scaled = value * scale;
    let whole = scaled.round_ties_even();
    let is_clear_of_a_half = (scaled - whole).abs() < 0.5 - 2.0 * f64::EPSILON * scaled.abs();
    (is_clear_of_a_half && scaled.abs() < 10.0 * least).then_some(whole / scale)
}

/// Drops the last digits, where logarithms leave noise: 1999.9999999999998 is 2000.
pub fn tidy(value: f64) -> f64 {
    round(value, 12)
}

fn is_everyday(value: f64) -> bool {
    value == 0.0 || (1e-6..1e9).contains(&value.abs())
}

/// The shortest text that reads back as `value`.
pub fn exact(value: f64) -> String {
    match value {
        _ if !value.is_finite() => "—".to_owned(),
        _ if is_everyday(value) => (value + 0.0).to_string(),
        _ => format!("{value:e}"),
    }
}

/// So many significant digits, trailing zeros included. Whole digits are never dropped.
pub fn padded(value: f64, digits: usize) -> String {
    let rounded = round(value, digits);
    if rounded == 0.0 || !is_everyday(rounded) {
        return exact(rounded);
    }
    let decimals = (digits as f64 - 1.0 - rounded.abs().log10().floor()).max(0.0);
    format!("{value:.*}", decimals as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn everyday_spellings_are_read() {
        let spellings = [
            ("0,25", 0.25),
            (" 0.25\u{a0}", 0.25),
            (",5", 0.5),
            ("1.", 1.0),
            ("1 250", 1250.0),
            ("1\u{202f}250,5", 1250.5),
            ("1,250.5", 1250.5),
            ("1.250,5", 1250.5),
            ("1,250,000", 1_250_000.0),
            ("−0,15", -0.15),
            ("2,5E-3", 0.0025),
            ("1 1/2", 1.5),
        ];
        for (text, value) in spellings {
            assert_eq!(read(text), Some(Reading { value, doubtful_mark: None }), "{text}");
        }
    }

    #[test]
    fn a_mark_before_three_digits_is_doubtful() {
        assert_eq!(read("1,250"), Some(Reading { value: 1.25, doubtful_mark: Some(',') }));
        assert_eq!(read("0,250").unwrap().doubtful_mark, None);
    }

    #[test]
    fn other_text_is_no_number() {
        for text in ["", "-", ",", "1e", "1, 8", "1 8", "1.2.3", "--1", "NaN", "inf", "1e999", "1/0", "0x10", "1e2e3"] {
            assert_eq!(read(text), None, "{text}");
        }
    }

    #[test]
    fn rounding_is_that_of_the_printed_digits() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let size = 10f64.powi(rng.i32(-14..14));
            // Few digits make ties, and values beside a power of ten.
            let value = size * [rng.f64() - 0.5, f64::from(rng.i16(..)) / 8.0, 1.0 - rng.f64() * 1e-15][rng.usize(..3)];
            let digits = rng.usize(1..=17);
            assert_eq!(round(value, digits), round_as_text(value, digits), "{value} to {digits} digits");
        }
    }

    #[test]
    fn padding_keeps_significant_zeros() {
        assert_eq!(padded(0.6, 3), "0.600");
        assert_eq!(padded(9.9996, 3), "10.0");
        assert_eq!(padded(12345.6, 4), "12346");
        assert_eq!(padded(1.234e20, 3), "1.23e20");
    }
}

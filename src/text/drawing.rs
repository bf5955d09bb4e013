//! Sizes and angles as a drawing gives them.

use super::number;

/// The letters of ISO 286's fits.
const FITS: &str = "a b c cd d e ef f fg g h js j k m n p r s t u v x y z";

/// `Ø120h9`, `120±0.1` and `120 +0.1/−0.2` without the sign and the tolerance.
pub fn nominal_size(text: &str) -> String {
    let text = text.trim_start_matches(['Ø', 'ø', '⌀', '∅', 'Φ', 'Ф', 'ф']).trim().replace('−', "-");
    let is_number = |c: char| c.is_ascii_digit() || ",. ".contains(c);
    let (size, rest) = text.split_at(text.find(|c| !is_number(c)).unwrap_or(text.len()));
    let unit = without_fit(rest).or_else(|| without_deviations(rest));
    unit.filter(|_| !size.is_empty()).map_or(text.clone(), |unit| format!("{size}{unit}"))
}

fn without_fit(text: &str) -> Option<&str> {
    let (letters, rest) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    let (grade, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
    // Cyrillic Н stands for H. As a power of ten, the common fits e7 to e9 would be kilometres.
    let letters = letters.to_lowercase().replace('н', "h");
    let grades = if letters == "e" { 6..=9 } else { 1..=18 };
    let is_fit = FITS.split(' ').any(|fit| fit == letters) && grades.contains(&grade.parse::<u32>().ok()?);
    is_fit.then(|| {
        rest.trim_start().strip_prefix('(').and_then(|rest| rest.split_once(')')).map_or(rest, |(_, after)| after)
    })
}

/// One deviation alone is left to be added, which gives a size within the tolerance.
fn without_deviations(text: &str) -> Option<&str> {
    let (deviations, unit) = text.split_at(text.find(|c: char| c.is_alphabetic() || c == '"').unwrap_or(text.len()));
    let is_pair = deviations.starts_with('+') && (deviations.contains("/-") || deviations.contains("/+"));
    (deviations.starts_with('±') || is_pair).then_some(unit)
}

/// `45°30′` in degrees.
pub fn degrees_and_minutes(text: &str) -> Option<f64> {
    let (degrees, minutes) = text.split_once('°')?;
    let minutes = number::read(minutes.trim().strip_suffix(['′', '\'', '’'])?)?.value;
    let size = number::read(degrees)?.value.abs() + minutes / 60.0;
    (0.0..60.0).contains(&minutes).then_some(if degrees.starts_with(['-', '−']) { -size } else { size })
}

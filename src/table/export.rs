//! CSV that a spreadsheet opens as it was meant.

use crate::text::{Language, Unit, Voice, number};

/// Excel expects semicolons where the decimal mark is a comma, and takes a file for UTF-8 only after a byte-order mark.
pub fn for_spreadsheet(rows: impl Iterator<Item = Vec<String>>, voice: Voice) -> String {
    format!("\u{feff}{}", csv(rows, if voice.language == Language::English { ',' } else { ';' }, "\r\n"))
}

pub fn csv(rows: impl Iterator<Item = Vec<String>>, separator: char, line_end: &str) -> String {
    let mut text = String::new();
    for row in rows {
        text += &row
            .iter()
            .map(|cell| guarded(cell, separator))
            .collect::<Vec<_>>()
            .join(separator.encode_utf8(&mut [0; 4]));
        text += line_end;
    }
    text
}

/// Quoted where it could be split, and marked as text where it could be run as a formula.
fn guarded(cell: &str, separator: char) -> String {
    let is_number = cell.replacen(',', ".", 1).parse::<f64>().is_ok_and(f64::is_finite);
    let could_run = !is_number
        && (cell.starts_with(['\t', '\r'])
            || cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']));
    let text = if could_run { format!("'{cell}") } else { cell.to_owned() };
    if text.contains([separator, ';', '"', '\n', '\r', '\t']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

/// A figure in the units shown, to eight digits; empty if there is none.
pub fn number_cell(value: f64, unit: Unit, voice: Voice) -> String {
    if value.is_finite() { voice.exact(number::round(voice.convert(value, unit), 8)) } else { String::new() }
}

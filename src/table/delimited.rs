//! CSV and its kin, whatever the separator.

use super::{Grid, TITLE_ROWS, Target};
use crate::text::Message;

/// Among separators that fit equally, the earlier wins: a comma may be a decimal one.
const SEPARATORS: [u8; 5] = [b'\t', b';', b'|', b',', b' '];

pub fn read(text: &str, targets: &[Target]) -> Result<(Grid, u8), Message> {
    let first = text.lines().next().unwrap_or_default();
    let declared = first.trim_matches('"').to_lowercase().strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    let text = if declared.is_some() { text[first.len()..].trim_start_matches(['\r', '\n']) } else { text };
    let fit = |separator: &u8| {
        let (matched, width, _) = split(text, *separator, TITLE_ROWS).unwrap_or_default().headings(targets);
        // Spaces part the words of a heading too, so they count only where each word is a heading.
        if *separator == b' ' && (matched < width || first.contains(['\t', ';', ','])) {
            (0, 0)
        } else {
            (matched, width)
        }
    };
    let separator = declared.unwrap_or_else(|| SEPARATORS.into_iter().rev().max_by_key(fit).unwrap_or(b','));
    Ok((split(text, separator, usize::MAX)?, separator))
}

fn split(text: &str, separator: u8, most: usize) -> Result<Grid, Message> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let (mut grid, mut record) = (Grid::default(), csv::ByteRecord::new());
    let (mut line, mut counted) = (1, 0);
    while grid.rows.len() < most && reader.read_byte_record(&mut record).unwrap_or(false) {
        // The reader skips empty lines, which a spreadsheet numbers.
        let start = record.position().map_or(counted, |position| position.byte() as usize).min(text.len());
        let start = start + text.as_bytes()[start..].iter().take_while(|byte| b"\r\n".contains(byte)).count();
        line += line_ends(&text.as_bytes()[counted..start]);
        counted = start;
        // A quote that is never closed would swallow the rows below it.
        if record.iter().any(|cell| {
            line_ends(cell) > 0 && cell.contains(&separator) && reader.position().byte() as usize >= text.len()
        }) && text[start..].matches('"').count() % 2 == 1
        {
            return Err(Message::new("table.open_quote").with(line));
        }
        let cells = record.iter().filter(|cell| separator != b' ' || !cell.is_empty());
        let cells = cells.take(1 << 15).map(|cell| unquoted(String::from_utf8_lossy(cell).trim()).to_owned());
        grid.push(line, cells.collect())?;
    }
    Ok(grid)
}

fn line_ends(bytes: &[u8]) -> usize {
    (0..bytes.len())
        .filter(|&at| bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n')))
        .count()
}

/// Without the quotes that a space after the separator hides from the reader, or that keep a cell text in Excel.
fn unquoted(cell: &str) -> &str {
    let inner = cell.strip_prefix("=\"").or(cell.strip_prefix('"')).and_then(|rest| rest.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(cell)
}

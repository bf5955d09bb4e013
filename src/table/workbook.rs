//! The values in an xlsx workbook. Formulas give the result that was saved with them.

use super::zip::{self, Archive, MAX_UNPACKED};
use super::{Grid, MAX_COLUMNS, Target};
use crate::text::{Message, number};
use xmlparser::{ElementEnd, Token, Tokenizer};

/// The first sheet on which some heading matches, or else the first that has anything on it.
pub fn read(bytes: &[u8], targets: &[Target]) -> Result<Grid, Message> {
    let mut archive = Archive::open(bytes)?;
    let sheets = attributes(&archive.text("xl/workbook.xml")?, "sheet", ["id", "state"])?;
    let links = attributes(&archive.text("xl/_rels/workbook.xml.rels")?, "Relationship", ["Id", "Target"])?;
    let shared = shared_strings(&archive.text("xl/sharedStrings.xml")?)?;
    let mut first = None;
    for [id, _] in sheets.iter().filter(|sheet| !sheet[1].to_lowercase().contains("hidden")).take(50) {
        let [_, path] = links.iter().find(|link| link[0] == *id).ok_or_else(zip::damaged)?;
        let path = path.strip_prefix('/').map_or_else(|| format!("xl/{path}"), str::to_owned);
        let grid = cells(&archive.text(&path)?, &shared)?;
        if grid.headings(targets).0 > 0 {
            return Ok(grid);
        }
        first = first.filter(|first: &Grid| !first.rows.is_empty()).or(Some(grid));
    }
    first.ok_or_else(zip::damaged)
}

enum Event<'a> {
    Open(&'a str),
    Attribute(&'a str, &'a str),
    Text(&'a str),
    Close(&'a str),
}

fn walk(xml: &str, visit: &mut dyn FnMut(Event) -> Result<(), Message>) -> Result<(), Message> {
    let mut open = "";
    for token in Tokenizer::from(xml) {
        match token.map_err(|_| zip::damaged())? {
            Token::ElementStart { local, .. } => {
                open = local.as_str();
                visit(Event::Open(open))?;
            }
            Token::Attribute { local, value, .. } => visit(Event::Attribute(local.as_str(), value.as_str()))?,
            // Only values and strings are text worth having; a formula's own text is not.
            Token::Text { text } if matches!(open, "v" | "t") => visit(Event::Text(&unescape(text.as_str())))?,
            Token::ElementEnd { end: ElementEnd::Empty, .. } => visit(Event::Close(std::mem::take(&mut open)))?,
            Token::ElementEnd { end: ElementEnd::Close(_, local), .. } => {
                open = "";
                visit(Event::Close(local.as_str()))?;
            }
            _ => {}
        }
    }
    Ok(())
}

fn unescape(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for (name, rest) in pieces.map(|piece| piece.split_once(';').unwrap_or(("amp", piece))) {
        let named = [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\'')]
            .into_iter()
            .find(|entity| entity.0 == name);
        let code = || match name.strip_prefix("#x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok(),
            None => name.strip_prefix('#')?.parse().ok(),
        };
        plain.extend(named.map(|entity| entity.1).or_else(|| char::from_u32(code()?)));
        plain.push_str(rest);
    }
    plain
}

/// Two attributes of each element of one name.
fn attributes(xml: &str, element: &str, names: [&str; 2]) -> Result<Vec<[String; 2]>, Message> {
    let (mut found, mut inside) = (Vec::<[String; 2]>::new(), false);
    walk(xml, &mut |event| {
        match event {
            Event::Open(name) => {
                inside = name == element && found.len() < 1000;
                found.extend(inside.then(Default::default));
            }
            Event::Attribute(name, value) if inside => {
                if let Some((place, last)) = names.iter().position(|wanted| *wanted == name).zip(found.last_mut()) {
                    last[place] = value.to_owned();
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(found)
}

fn shared_strings(xml: &str) -> Result<Vec<String>, Message> {
    let mut strings = Vec::<String>::new();
    walk(xml, &mut |event| {
        match event {
            Event::Open("si") => strings.push(String::new()),
            Event::Text(text) => strings.last_mut().into_iter().for_each(|last| last.push_str(text)),
            _ => {}
        }
        Ok(())
    })?;
    Ok(strings)
}

fn cells(xml: &str, shared: &[String]) -> Result<Grid, Message> {
    let (mut grid, mut cells) = (Grid::default(), Vec::<String>::new());
    let (mut line, mut column, mut kind, mut text) = (0usize, 0usize, String::new(), String::new());
    // One long shared string in every cell would otherwise fill the memory.
    let mut room = MAX_UNPACKED;
    walk(xml, &mut |event| {
        match event {
            Event::Open("row") => (line, column) = (line.saturating_add(1), 0),
            Event::Open("c") => (kind, text) = Default::default(),
            Event::Attribute("t", value) if matches!(value, "s" | "str" | "inlineStr" | "e" | "d") => {
                kind = value.to_owned()
            }
            Event::Attribute("r", value) => match value.parse() {
                Ok(number) => line = number,
                Err(_) => column = column_of(value),
            },
            Event::Text(piece) => text.push_str(piece),
            Event::Close("c") => {
                let value = match (kind.as_str(), text.trim().parse::<f64>()) {
                    ("s", Ok(index)) => shared.get(index as usize).ok_or_else(zip::damaged)?.trim().to_owned(),
                    ("", Ok(value)) => number::exact(number::round(value, 15)),
                    _ => text.trim().to_owned(),
                };
                room = room.checked_sub(value.len()).ok_or_else(zip::too_large)?;
                if !value.is_empty() {
                    cells.resize(column.min(MAX_COLUMNS), String::new());
                    cells.push(value);
                }
                column += 1;
            }
            Event::Close("row") => grid.push(line, std::mem::take(&mut cells))?,
            _ => {}
        }
        Ok(())
    })?;
    Ok(grid)
}

/// 2 for `C7`.
fn column_of(reference: &str) -> usize {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(3);
    letters.fold(0, |sum, letter| 26 * sum + usize::from(letter - b'A' + 1)).saturating_sub(1)
}

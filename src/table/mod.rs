//! Tables as people save them: CSV, TSV and xlsx in, CSV out.

mod delimited;
pub mod export;
mod heading;
mod workbook;
mod zip;

pub use heading::{Column, Target};

use crate::text::{Message, Unit, Voice, decode, number, read_quantity};

pub const MAX_BYTES: usize = 10_000_000;
pub const MAX_ROWS: usize = 20_000;
const MAX_COLUMNS: usize = 256;
/// The headings are sought among this many first rows.
const TITLE_ROWS: usize = 30;
/// A row that starts with one of these sums the others up, and is no job or test cut.
const TOTALS: [&str; 7] = ["total", "sum", "разом", "усього", "всього", "итого", "всего"];

#[derive(Clone, Debug)]
pub struct Row {
    /// As a spreadsheet numbers it.
    pub line: usize,
    pub cells: Vec<String>,
}

impl Row {
    /// Its cells as units, if it holds nothing else.
    fn units(&self) -> Option<Vec<&str>> {
        let units: Vec<&str> =
            self.cells.iter().map(|cell| cell.trim_matches(['(', ')', '[', ']', '-', '–', '—'])).collect();
        units.iter().all(|unit| unit.is_empty() || Unit::is_spelled(unit)).then_some(units)
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

/// Rows that are not empty, within the limits.
#[derive(Default)]
struct Grid {
    rows: Vec<Row>,
}

impl Grid {
    fn push(&mut self, line: usize, mut cells: Vec<String>) -> Result<(), Message> {
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        if cells.len() > MAX_COLUMNS {
            return Err(Message::new("table.too_wide").with(MAX_COLUMNS));
        }
        self.rows.extend((!cells.is_empty()).then_some(Row { line, cells }));
        if self.rows.len() > MAX_ROWS + TITLE_ROWS { Err(too_long()) } else { Ok(()) }
    }

    /// The row that looks most like headings: how many it matches, how wide it is, and its position.
    fn headings(&self, targets: &[Target]) -> (usize, usize, usize) {
        let mut best = (0, 0, 0);
        for (index, row) in self.rows.iter().take(TITLE_ROWS).enumerate() {
            let matched = row.cells.iter().filter(|cell| Column::of(cell, targets).target.is_some()).count();
            if (matched, row.cells.len()) > (best.0, best.1)
                && (matched > best.0 || best.1 < 2 || best.0 == 0 && index < 3)
            {
                best = (matched, row.cells.len(), index);
            }
            // Data has begun.
            if best.0 > 0 && row.cells.iter().filter(|cell| number::read(cell).is_some()).count() > 1 {
                break;
            }
        }
        best
    }
}

fn too_long() -> Message {
    Message::new("table.too_long").with(MAX_ROWS)
}

pub fn too_large() -> Message {
    Message::new("file.too_large").with(MAX_BYTES / 1_000_000)
}

#[derive(Clone, Debug)]
pub struct Table {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// None for a workbook.
    separator: Option<u8>,
    /// Whether some cell plainly has a decimal point, and whether one has a decimal comma.
    decimal_marks: [bool; 2],
}

impl Table {
    /// Reads a table and matches its headings to `targets`.
    pub fn read(bytes: &[u8], targets: &[Target]) -> Result<Self, Message> {
        let (mut grid, separator) = match bytes {
            _ if bytes.len() > MAX_BYTES => return Err(too_large()),
            [b'P', b'K', 3 | 5, ..] => (workbook::read(bytes, targets)?, None),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => return Err(Message::new("table.old_workbook")),
            _ => delimited::read(&decode(bytes)?, targets).map(|(grid, separator)| (grid, Some(separator)))?,
        };
        if grid.rows.is_empty() {
            return Err(Message::new("file.empty"));
        }
        let mut rows = grid.rows.split_off(grid.headings(targets).2 + 1);
        let mut headings = grid.rows.pop().map(|row| row.cells).unwrap_or_default();
        rows.retain(|row| {
            row.cells != headings && !TOTALS.contains(&row.cells[0].to_lowercase().trim_end_matches(':'))
        });
        if let Some(units) = rows.first().and_then(Row::units) {
            for (heading, unit) in headings.iter_mut().zip(units).filter(|pair| !pair.1.is_empty()) {
                *heading = format!("{heading}, {unit}");
            }
            rows.remove(0);
        }
        match rows.len() {
            0 => return Err(Message::new("table.no_rows")),
            count if count > MAX_ROWS => return Err(too_long()),
            _ => {}
        }
        let columns: Vec<Column> = headings.iter().map(|heading| Column::of(heading, targets)).collect();
        let has_decimal = |mark: char| {
            let cells =
                rows.iter().flat_map(|row| row.cells.iter().zip(&columns)).filter(|pair| pair.1.target.is_some());
            let plain = |cell: &String| cell.matches(mark).count() == 1 && cell.rfind([',', '.']) == cell.rfind(mark);
            cells
                .map(|pair| pair.0)
                .any(|cell| plain(cell) && number::read(cell).is_some_and(|reading| reading.doubtful_mark.is_none()))
        };
        Ok(Self { decimal_marks: ['.', ','].map(has_decimal), columns, rows, separator })
    }

    /// What stops the columns from being used as they are matched.
    pub fn check_columns(&self, targets: &[Target]) -> Result<(), Message> {
        for (index, column) in self.columns.iter().enumerate() {
            let Some(target) = column.target.map(|target| &targets[target]) else { continue };
            if let Some(twin) = self.columns[..index].iter().find(|other| other.target == column.target) {
                return Err(Message::new("table.twice")
                    .quoting(&twin.heading)
                    .quoting(&column.heading)
                    .with(target.label.clone()));
            }
            if let Some(unit) = &column.unit {
                let in_heading = |why| Message::new("table.in_heading").quoting(&column.heading).with(why);
                read_quantity(&format!("1 {unit}"), target.unit, false).map_err(in_heading)?;
            }
        }
        if self.columns.iter().all(|column| column.target.is_none()) {
            let headings: Vec<&str> = self.columns.iter().map(|column| column.heading.as_str()).collect();
            return Err(Message::new("table.no_columns").quoting(&headings.join(" | ")));
        }
        Ok(())
    }

    /// A row with cells beyond the headings has most likely slipped.
    pub fn check_row(&self, row: &Row) -> Result<(), Message> {
        if row.cells.len() <= self.columns.len() || self.separator.is_none() {
            return Ok(());
        }
        let key = if self.separator == Some(b',') { "table.split_by_comma" } else { "table.extra_cells" };
        Err(Message::new(key).with(row.line).with(row.cells.len()).with(self.columns.len()))
    }

    /// A cell's metric value, and a note if it could have been read otherwise.
    pub fn number(&self, row: &Row, column: usize, unit: Unit) -> Result<(f64, Option<Message>), Message> {
        let cell = row.cell(column);
        let read = |cell: &str| match self.columns[column].unit.as_ref().filter(|_| number::read(cell).is_some()) {
            Some(spelled) => read_quantity(&format!("{cell} {spelled}"), unit, false),
            None => read_quantity(cell, unit, false),
        };
        let reading = read(cell)?;
        let Some(mark) = reading.doubtful_mark else { return Ok((reading.value, None)) };
        let (same, other) =
            (self.decimal_marks[usize::from(mark == ',')], self.decimal_marks[usize::from(mark != ',')]);
        let usual = (mark == ',') == (self.separator == Some(b';'));
        let noted = |value: f64| Ok((value, Some(Message::new("table.read_as").quoting(cell).with((value, unit)))));
        match (same, other) {
            _ if self.separator.is_none() && mark == '.' => Ok((reading.value, None)),
            (true, false) => Ok((reading.value, None)),
            (false, false) if usual && mark == '.' => Ok((reading.value, None)),
            (false, true) => noted(read(&cell.replacen(mark, "", 1))?.value),
            _ if usual => noted(reading.value),
            _ => Err(Message::new("table.doubtful").quoting(cell)),
        }
    }

    /// A cell for export. An input's number gets the language's decimal mark, or Excel would take 2.5 for a date.
    pub fn restated(&self, row: &Row, column: usize, voice: Voice) -> String {
        let cell = row.cell(column);
        let is_sure = |reading: &number::Reading| reading.doubtful_mark.is_none() || self.separator.is_none();
        let reading = number::read(cell).filter(is_sure).filter(|_| self.columns[column].target.is_some());
        reading.map_or_else(|| cell.to_owned(), |reading| voice.exact(reading.value))
    }

    /// "Row 5, column C (depth): …".
    pub fn at_cell(&self, row: &Row, column: usize, what: Message) -> Message {
        let letter = |index: usize| char::from(b'A' + (index % 26) as u8);
        let letters: String =
            (column >= 26).then(|| letter(column / 26 - 1)).into_iter().chain([letter(column)]).collect();
        Message::new("table.at_cell").with(row.line).with(letters).quoting(&self.columns[column].heading).with(what)
    }
}

//! The decimal marks that a table's cells use.

use super::grid::Row;
use super::heading::Column;
use crate::text::number;

/// Whether some cell plainly has a decimal point, and whether one has a decimal comma.
#[derive(Clone, Copy, Debug)]
pub(super) struct DecimalMarks {
    pub point: bool,
    pub comma: bool,
}

impl DecimalMarks {
    pub fn of(columns: &[Column], rows: &[Row]) -> Self {
        let has = |mark: char| {
            let cells = rows.iter().flat_map(|row| row.cells.iter().zip(columns));
            cells.filter(|(_, column)| column.target.is_some()).any(|(cell, _)| {
                let is_last = cell.matches(mark).count() == 1 && cell.rfind([',', '.']) == cell.rfind(mark);
                is_last && number::read(cell).is_some_and(|reading| reading.doubtful_mark.is_none())
            })
        };
        Self { point: has('.'), comma: has(',') }
    }
}

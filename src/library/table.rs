//! The data files, as rows of named cells.

use super::{Advice, Evidence, Origin};
use crate::problem::Id;
use std::sync::OnceLock;

pub struct Table {
    text: &'static str,
    rows: OnceLock<Vec<Row>>,
}

/// The cells of one line, each with its heading.
#[derive(Debug, PartialEq)]
pub struct Row(Vec<(&'static str, &'static str)>);

macro_rules! tables {
    ($($name:ident $file:literal),*) => {
        $(pub static $name: Table = Table { text: include_str!(concat!("../../data/", $file)), rows: OnceLock::new() };)*
        #[cfg(test)]
        pub static ALL: &[(&str, &Table)] = &[$(($file, &$name)),*];
    };
}

tables! {
    MATERIALS "materials.csv",
    GRADES "grades.csv",
    MACHINES "machines.csv",
    FACTORS "factors.csv",
    TURNING_SPEED "turning-speed.csv",
    TURNING_FORCE "turning-force.csv",
    KIENZLE "kienzle.csv",
    MILLING_SPEED "milling-speed.csv",
    MILLING_FORCE "milling-force.csv",
    MILLING_FEED "milling-feed.csv",
    MILLING_TEMPERATURE "milling-temperature.csv"
}

impl Table {
    /// No cell of these files holds a comma, and a test sees to that; so cells can borrow from the file.
    pub fn lines(&self) -> impl Iterator<Item = Vec<&'static str>> + use<> {
        let lines = self.text.trim_start_matches('\u{feff}').lines().filter(|line| !line.trim().is_empty());
        lines.map(|line| line.split(',').map(|cell| cell.trim().trim_matches('"')).collect())
    }

    pub fn rows(&'static self) -> std::slice::Iter<'static, Row> {
        let read = || {
            let mut lines = self.lines();
            let headings = lines.next().unwrap_or_default();
            lines.map(|cells| Row(headings.iter().copied().zip(cells).collect())).collect()
        };
        self.rows.get_or_init(read).iter()
    }

    /// The rows that fit every wish. A blank cell fits anything, and a cell may list several words.
    pub fn fitting(&'static self, wishes: &[(&str, &str)]) -> Vec<&'static Row> {
        let fits = |cell: &str, wish: &str| cell.is_empty() || cell.split(' ').any(|word| word == wish);
        self.rows().filter(|row| wishes.iter().all(|(heading, wish)| fits(row.text(heading), wish))).collect()
    }

    pub fn first(&'static self, wishes: &[(&str, &str)]) -> Option<&'static Row> {
        self.fitting(wishes).first().copied()
    }
}

impl Row {
    pub fn text(&self, heading: &str) -> &'static str {
        self.0.iter().find(|cell| cell.0 == heading).map_or("", |cell| cell.1)
    }

    /// NaN for a blank cell.
    pub fn number(&self, heading: &str) -> f64 {
        self.text(heading).parse().unwrap_or(f64::NAN)
    }

    pub fn origin(&self) -> Origin {
        Origin {
            evidence: Evidence::named(self.text("evidence")).unwrap_or(Evidence::Unverified),
            sources: self.text("sources").split_whitespace().collect(),
        }
    }

    /// Gives inputs the values of columns, as they stand.
    pub fn copy(&self, columns: &[(Id, &str)], advice: &mut Advice) {
        for (id, heading) in columns {
            advice.give_number(*id, self.number(heading), String::new(), self.origin());
        }
    }
}

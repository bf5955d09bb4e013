//! Work that takes one solution or many: the answer itself, sweeps, fits, class tables, the worked solution.

pub mod answer;
pub mod batch;
pub mod choice;
pub mod classroom;
pub mod columns;
pub mod control;
pub mod control_curves;
pub mod coursework;
pub mod cure;
pub mod economy;
pub mod edit;
pub mod fit;
pub mod json;
pub mod lobes;
pub mod map;
pub mod plan;
pub mod regime;
mod regression;
pub mod remarks;
pub mod row;
pub mod safety;
pub mod sense;
pub mod sheet;
pub mod summary;
pub mod sweep;
pub mod test_cuts;
pub mod textbook;
pub mod totals;
pub mod walker;

pub use answer::{Answer, Cut, Status};

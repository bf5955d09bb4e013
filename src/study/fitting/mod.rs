//! Laws from test cuts.

pub mod fit;
mod regression;
pub mod test_cuts;

//! A lecturer's work: making variants of a problem, and marking the answers.

pub mod mark;
pub mod recipe;
pub mod variants;

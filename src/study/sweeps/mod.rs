//! The optimum against one input, or against two.

pub mod columns;
pub mod map;
pub mod regime;
pub mod sweep;
pub mod walker;

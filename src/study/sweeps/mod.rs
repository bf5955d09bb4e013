//! The optimum against one input, or against two.

pub mod columns;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod map;
pub mod regime;
pub mod sweep;
pub mod walker;

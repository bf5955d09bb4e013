//! Cutpoint finds the best cutting conditions for a machining job, and says why they are best.
//!
//! Its calls take and give the same JSON as the page's JavaScript API. They report bad input in their result.
//!
//! ```
//! let result = cutpoint::solve(r#"{"format": 1, "example": "rough-turning", "inputs": {"depth": 3}}"#);
//!
//! assert_eq!(result["status"], "optimal");
//! assert_eq!(result["setting"]["rpm"], 160.0);
//! assert_eq!(result["setting"]["feed"], 0.8);
//! ```

// Much of the crate serves only the page; the wasm build's lints see all of it.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod api;
#[cfg(test)]
mod checks;
mod document;
mod library;
mod model;
mod plot;
mod problem;
mod report;
mod roots;
mod solve;
mod study;
mod table;
mod text;
#[cfg(target_arch = "wasm32")]
mod ui;

pub use api::{batch, batch_csv, batch_warnings, examples, solve, sweep, variants};

/// Starts the page.
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub use ui::start;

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

// What only the page uses is left out of the native build; the tests take what they need of it.
mod api;
#[cfg(test)]
mod checks;
#[cfg(any(test, target_arch = "wasm32"))]
mod document;
mod library;
mod model;
#[cfg(any(test, target_arch = "wasm32"))]
mod plot;
mod problem;
#[cfg(any(test, target_arch = "wasm32"))]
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

//! Drawings. Each is laid out once as a [`Scene`], which plotters paints on a canvas or writes as SVG.

mod axis;
mod chart;
mod contour;
#[cfg(target_arch = "wasm32")]
pub mod control;
pub mod economy;
#[cfg(target_arch = "wasm32")]
pub mod fit;
mod framing;
pub mod labels;
pub mod limit_pens;
#[cfg(target_arch = "wasm32")]
pub mod map;
pub mod paint;
pub mod plan;
pub mod plane;
pub mod region;
pub mod scene;
#[cfg(target_arch = "wasm32")]
pub mod solid;
pub mod stability;
pub mod sweep;
pub mod system;

pub use chart::Plot;
#[cfg(target_arch = "wasm32")]
pub use scene::{Align, Size};
pub use scene::{Pen, Pixel, Scene};

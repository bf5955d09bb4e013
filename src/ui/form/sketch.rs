//! A small drawing of the cut, which shows what the sizes mean.

use crate::problem::Id;
use crate::text::split_symbol;
use crate::ui::app::app;
use crate::ui::widgets::{memo, word};
use leptos::prelude::*;

/// A dimension line with a tick at each end.
fn dimension(x1: f64, y1: f64, x2: f64, y2: f64) -> String {
    format!(r#"<path class="size" d="M{x1} {y1}L{x2} {y2}M{x1} {y1}m-2.5 2.5l5-5M{x2} {y2}m-2.5 2.5l5-5"/>"#)
}

fn label(x: f64, y: f64, text: &str) -> String {
    format!(r#"<text x="{x}" y="{y}">{text}</text>"#)
}

fn symbol(x: f64, y: f64, symbol: &str) -> String {
    let (letter, below) = split_symbol(app().voice().symbol(symbol));
    let letter = format!(r#"<tspan font-style="italic" font-size="14">{letter}</tspan>"#);
    label(x, y, &format!(r#"{letter}<tspan dy="3" font-size="10">{below}</tspan>"#))
}

/// Seen from above: the chuck on the left, and the tool feeding towards it.
fn turning(angle: f64) -> String {
    let (sin, cos) = angle.clamp(15.0, 100.0).to_radians().sin_cos();
    // The tool's tip is at (170, 72); its edge runs back through the 16 units of depth and beyond.
    let along = |length: f64| (170.0 - length * cos, 72.0 + length * sin);
    let (shoulder, (heel, back)) = (along(16.0 / sin).0, along(16.0 / sin + 12.0));
    let (arc_x, arc_y) = along(22.0);
    [
        r#"<path class="machine" d="M14 14h22v88H14z"/>"#.to_owned(),
        format!(r#"<path class="work" d="M36 28H{shoulder}L170 44H240V72H170L{shoulder} 88H36z"/>"#),
        r#"<path class="axis" d="M8 58H250"/>"#.to_owned(),
        format!(r#"<path class="tool" d="M170 72L{heel} {back}V118H202V84z"/>"#),
        format!(
            r#"<path class="size" d="M170 72H142M148 72A22 22 0 0 0 {arc_x} {arc_y}M240 72H276M206 88H276M240 42V12"/>"#
        ),
        r#"<path class="size" d="M104 108H70m6-3l-6 3 6 3"/>"#.to_owned(),
        dimension(62.0, 28.0, 62.0, 88.0),
        dimension(36.0, 17.0, 240.0, 17.0),
        dimension(270.0, 72.0, 270.0, 88.0),
        symbol(67.0, 50.0, "D")
            + &symbol(134.0, 13.0, "L")
            + &symbol(279.0, 85.0, "t")
            + &symbol(130.0, 80.0, "φ")
            + &symbol(57.0, 112.0, "s"),
    ]
    .concat()
}

/// Seen from above on the left, and from the front on the right.
fn milling() -> String {
    let word = |key| app().voice().word(key);
    [
        r#"<path class="work" d="M8 66H66A28 28 0 0 0 92.5 47H118V96H8z"/><circle class="tool" cx="66" cy="38" r="28"/>"#.to_owned(),
        r#"<path class="size" d="M70 66H130M118 47H130M100 24H128m-6-3l6 3-6 3"/>"#.to_owned(),
        dimension(38.0, 38.0, 94.0, 38.0),
        dimension(126.0, 47.0, 126.0, 66.0),
        symbol(61.0, 33.0, "D") + &symbol(132.0, 61.0, "t"),
        r#"<path class="work" d="M176 72H228V44H268V96H176z"/><path class="tool" d="M196 6h32v66h-32z"/>"#.to_owned(),
        r#"<path class="size" d="M196 46l32-12M196 58l32-12M196 70l32-12M228 72H282M268 44H282"/>"#.to_owned(),
        dimension(278.0, 44.0, 278.0, 72.0),
        symbol(284.0, 63.0, "B"),
        label(8.0, 113.0, &word("sketch.radial")),
        label(166.0, 113.0, &word("sketch.axial")),
    ]
    .concat()
}

pub fn view() -> AnyView {
    let drawing = memo(|| {
        let shapes = if app().voice().milling {
            milling()
        } else {
            turning(app().answer().problem.number(Id::ApproachAngle).unwrap_or(45.0))
        };
        format!(r#"<svg viewBox="0 0 310 120" aria-hidden="true">{shapes}</svg>"#)
    });
    view! { <div class="sketch" role="img" aria-label=word("sketch") inner_html=drawing></div> }.into_any()
}

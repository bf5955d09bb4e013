//! Hands a scene to a plotters back end.

use super::scene::{Align, Ink, Mark, Pixel, Scene};
use plotters::prelude::{Color, DrawingBackend, FontDesc, FontFamily, FontStyle, RGBColor, SVGBackend};
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// plotters takes whole coordinates, so it gets this many to a pixel and the surface is scaled back.
pub const FINENESS: f64 = 8.0;
/// plotters' SVG back end divides font sizes by this.
const SVG_FONT: f64 = 1.24;

type SetDash<'a> = &'a dyn Fn(&[f64]);

/// What plotters leaves to the surface.
pub struct Surface<'a> {
    pub dark: bool,
    pub font_scale: f64,
    /// Sets the dash of the lines that follow. Without it, each dash is a line of its own.
    pub set_dash: Option<SetDash<'a>>,
}

fn fine((x, y): Pixel) -> (i32, i32) {
    ((x * FINENESS).round() as i32, (y * FINENESS).round() as i32)
}

fn all_fine(points: &[Pixel]) -> Vec<(i32, i32)> {
    points.iter().copied().map(fine).collect()
}

/// A mark that fails to draw is left out; the rest is still worth showing.
pub fn paint(scene: &Scene, backend: &mut impl DrawingBackend, surface: &Surface) {
    let colour = |ink: Ink| {
        let [red, green, blue] = ink.rgb(surface.dark);
        RGBColor(red, green, blue)
    };
    _ = backend.draw_rect((0, 0), fine(scene.size), &colour(Ink::Paper).filled(), true);
    for mark in &scene.marks {
        match mark {
            Mark::Line(points, pen) => {
                let style = colour(pen.ink).stroke_width((pen.width * FINENESS) as u32);
                surface.set_dash.inspect(|set_dash| set_dash(pen.dash));
                let pattern = if surface.set_dash.is_some() { &[] } else { pen.dash };
                dashes(points, pattern).iter().for_each(|dash| _ = backend.draw_path(all_fine(dash), &style));
            }
            Mark::Area(points, ink, opacity) => {
                _ = backend.fill_polygon(all_fine(points), &colour(*ink).mix(*opacity).filled())
            }
            Mark::Disc(at, radius, ink) => {
                _ = backend.draw_circle(fine(*at), (radius * FINENESS) as u32, &colour(*ink).filled(), true)
            }
            Mark::Text { at, text, align, ink, size, bold } => {
                let weight = if *bold { FontStyle::Bold } else { FontStyle::Normal };
                let font = FontDesc::new(
                    FontFamily::Name("system-ui, sans-serif"),
                    size * FINENESS * surface.font_scale,
                    weight,
                );
                let side = match align {
                    Align::Left => HPos::Left,
                    Align::Centre => HPos::Center,
                    Align::Right => HPos::Right,
                };
                _ = backend.draw_text(text, &font.color(&colour(*ink)).pos(Pos::new(side, VPos::Center)), fine(*at));
            }
        }
    }
}

fn dashes(points: &[Pixel], pattern: &[f64]) -> Vec<Vec<Pixel>> {
    let (Some(first), Some(mut left)) = (points.first(), pattern.first().copied()) else {
        return vec![points.to_vec()];
    };
    let mut pieces = vec![vec![*first]];
    for pair in points.windows(2) {
        let (mut from, to) = (pair[0], pair[1]);
        let mut length = (to.0 - from.0).hypot(to.1 - from.1);
        while length > left {
            from = (from.0 + (to.0 - from.0) * left / length, from.1 + (to.1 - from.1) * left / length);
            pieces.last_mut().into_iter().for_each(|piece| piece.push(from));
            (length, left) = (length - left, pattern[pieces.len() % pattern.len()]);
            pieces.push(vec![from]);
        }
        left -= length;
        pieces.last_mut().into_iter().for_each(|piece| piece.push(to));
    }
    pieces.into_iter().step_by(2).collect()
}

/// The scene as an SVG file, on white.
pub fn svg(scene: &Scene) -> String {
    let (width, height) = fine(scene.size);
    let mut svg = String::new();
    let surface = Surface { dark: false, font_scale: SVG_FONT, set_dash: None };
    paint(scene, &mut SVGBackend::with_string(&mut svg, (width as u32, height as u32)), &surface);
    let shown = format!(r#"width="{}" height="{}""#, scene.size.0, scene.size.1);
    svg.replacen(&format!(r#"width="{width}" height="{height}""#), &shown, 1)
}

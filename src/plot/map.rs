//! The map of binding limits over two inputs, with the goal's contours.

use super::axis::{Axis, decade_ticks, even_ticks, extent};
use super::chart::{Chart, Marker, Place, Plot};
use super::contour::contours;
use super::labels::Label;
use super::scene::{Ink, Pen, Size};
use crate::study::sweeps::map::Map;
use crate::study::sweeps::regime::Regime;
use crate::text::Voice;

const OPACITY: f64 = 0.25;

pub fn ink(map: &Map, regime: usize) -> Ink {
    if matches!(map.regimes[regime], Regime::Bound(_)) { Ink::Series(regime) } else { Ink::Muted }
}

/// What names a regime on the map and in its key.
pub fn letter(regime: usize) -> String {
    if regime < 26 { char::from(b'A' + regime as u8).to_string() } else { (regime + 1).to_string() }
}

/// `present` is where the problem stands now.
pub fn draw(map: &Map, present: Place, voice: Voice, size: Size) -> Plot {
    let (across, up, columns) = (map.across, map.up, map.across.points);
    let [x, y] = [across, up].map(|range| Axis::of_input(range.input, voice).spanning(range.from, range.to));
    let at =
        |(column, row): (f64, f64)| (x.value(column / (columns - 1) as f64), y.value(row / (up.points - 1) as f64));
    let mut chart = Chart::new(size, x.clone(), y.clone(), voice);
    // For each regime, the middle of every run of its cells.
    let mut middles: Vec<Vec<Place>> = vec![Vec::new(); map.regimes.len()];
    for (row, cells) in map.cells.chunks(columns).enumerate() {
        let (row, mut left) = (row as f64, -0.5);
        for run in cells.chunk_by(|a, b| a == b) {
            let right = left + run.len() as f64;
            chart.tile(at((left, row - 0.5)), at((right, row + 0.5)), ink(map, run[0]), OPACITY);
            middles[run[0]].push(at(((left + right) / 2.0, row)));
            left = right;
        }
    }
    chart.mark(present, Marker::Dot, Label::new(voice.word("cut.present"), Ink::Text).strong(true));
    for (regime, middles) in middles.iter().enumerate() {
        let spots = [4, 3, 5, 2, 6].map(|eighth| middles[middles.len() * eighth / 8]);
        chart.write(Label::new(letter(regime), Ink::Text).strong(true), &spots);
    }
    let unit = map.model.goal.figure.unit();
    let (low, high) = extent(map.goal.iter().map(|value| voice.convert(*value, unit))).unwrap_or_default();
    let levels = if low > 0.0 && high / low > 6.0 { decade_ticks(low, high, 7.0) } else { even_ticks(low, high, 7.0) };
    for level in
        levels.into_iter().filter(|_| high - low > 1e-6 * high.abs()).map(|level| unit.metric(level, voice.inch))
    {
        let curves = contours(&map.goal, columns, level);
        let places: Vec<Place> =
            curves.into_iter().flat_map(|curve| curve.into_iter().map(at).chain([(f64::NAN, f64::NAN)])).collect();
        chart.named_curve(&places, Pen::solid(Ink::Text, 0.6), &voice.precise(level, unit));
    }
    chart.finish()
}

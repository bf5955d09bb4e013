//! Measured results against fitted ones.

use super::axis::Axis;
use super::chart::{Chart, Plot};
use super::scene::{Ink, Pen, Size};
use crate::study::fitting::fit::Fit;
use crate::text::Voice;

pub fn draw(fit: &Fit, voice: Voice, size: Size) -> Plot {
    let [x, y] = ["fit.fitted", "fit.measured"].map(|key| {
        let axis = Axis::new(&voice.word(key), fit.law.symbol(), fit.law.unit(), voice);
        axis.logarithmic().fitting(fit.cuts.iter().flat_map(|cut| [cut.0, cut.1]))
    });
    let diagonal = [(x.low, x.low), (x.high, x.high)];
    let mut chart = Chart::new(size, x, y, voice);
    chart.faint(&diagonal, Pen::dashed(Ink::Muted, 1.0));
    for cut in fit.cuts.iter() {
        chart.speck(*cut, 3.5, Ink::Accent);
    }
    chart.finish()
}

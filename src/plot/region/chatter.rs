//! The parts of the region's picture in which the cut chatters.

use super::Drawing;
use crate::model::{Line, Point, RPM};
use crate::plot::axis::extent;
use crate::plot::plane::crossing;
use crate::plot::scene::{Ink, Pen};

/// The line that is zero at a spindle speed, and rises with it.
fn at_speed(rpm: f64) -> Line {
    Line::along(RPM) - Line::constant(rpm.ln())
}

impl Drawing<'_> {
    /// Hatches the strip in which the cut chatters.
    pub(super) fn strip(&mut self) {
        let Some(sides) = self.answer.model.chatter().and_then(|chatter| chatter.sides()) else { return };
        let strip = self.inside(sides.into_iter().map(|side| side * -1.0));
        self.chart.area(&self.places(&strip), Ink::Alarm, 0.04);
        let spans = [
            self.window.corners[2][0] - self.window.corners[0][0],
            self.window.corners[2][1] - self.window.corners[0][1],
        ];
        let slant = Line::along(0) * (1.0 / spans[0]) + Line::along(1) * (0.7 / spans[1]);
        let first = slant.at(&self.window.corners[0]);
        for step in 0..70 {
            let hatch = crossing(&strip, &(slant - Line::constant(first + f64::from(step) / 41.0)));
            self.chart.faint(&self.places(&hatch), Pen::solid(Ink::Alarm, 0.4));
        }
    }

    /// The speeds in view at which the cut chatters by regeneration.
    fn unstable_speeds(&self) -> Vec<[f64; 2]> {
        let (low, high) = extent(self.window.corners.iter().map(|corner| corner[RPM].exp())).unwrap_or_default();
        self.answer.model.lobes().map_or(Vec::new(), |lobes| lobes.gaps_within(low, high))
    }

    pub(super) fn unstable_bands(&mut self) {
        for [from, to] in self.unstable_speeds() {
            let band = self.inside([at_speed(from) * -1.0, at_speed(to)].into_iter());
            self.chart.area(&self.places(&band), Ink::Alarm, 0.13);
        }
    }

    /// Of all the edges of those bands, the one that is nearest to the optimum.
    pub(super) fn nearest_edge(&self) -> Vec<Point> {
        let present = self.answer.present()[RPM];
        let edges = self
            .unstable_speeds()
            .concat()
            .into_iter()
            .filter(|rpm| self.answer.model.lobes().is_some_and(|lobes| lobes.is_stable(*rpm, 1e-9)));
        let nearest = edges.min_by(|a, b| (a.ln() - present).abs().total_cmp(&(b.ln() - present).abs()));
        nearest.map_or(Vec::new(), |rpm| crossing(&self.window.corners, &at_speed(rpm)))
    }
}

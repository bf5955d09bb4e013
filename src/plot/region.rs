//! The feasible region: the main picture.

use super::axis::{decade_ticks, even_ticks, extent};
use super::chart::{Chart, Marker, Place, Plot};
use super::contour::contours;
use super::labels::Label;
#[cfg(target_arch = "wasm32")]
use super::plane::Axes;
use super::plane::{Plane, Window, crossing};
use super::scene::{Ink, Pen, Size};
use crate::model::{FEED, Figure, Law, Limit, Line, Point, RPM, Shape};
use crate::solve::region::{Polygon, by_window, clip, distinct};
use crate::solve::{BAND_EDGE, Row, distance};
#[cfg(target_arch = "wasm32")]
use crate::study::answer::mark::Verdict;
use crate::study::answer::{Answer, safety};
use crate::text::Voice;

/// More steps than this would be a grey wash.
const MOST_DOTS: usize = 1500;
/// Labels do not try to keep off more pieces than this.
const MOST_SUBJECTS: usize = 12;

/// What to add to the picture of the region, or leave out.
#[derive(Clone, Copy, Default)]
pub struct Layers {
    /// The limit under the pointer.
    pub pointed: Option<usize>,
    /// For practice: nothing that gives the optimum away.
    pub hide_optimum: bool,
    pub hide_steps: bool,
    pub equal_table_feed: bool,
    pub equal_life: bool,
}

/// How a limit's line is drawn, here and in the table beside it.
pub fn pen(answer: &Answer, limit: usize, hide_optimum: bool) -> Pen {
    let binds = !hide_optimum && answer.optimum.as_ref().is_some_and(|optimum| optimum.binding.has(limit));
    let own = own_pen(&answer.limits()[limit]);
    match (answer.conflict.has(limit), binds) {
        (true, _) => Pen { ink: Ink::Alarm, width: 3.0, ..own },
        (_, true) => Pen { width: 3.0, ..own },
        _ => own,
    }
}

/// A limit's colour and dash, which are the same in every problem. Limits that often meet stand far apart here.
fn own_pen(limit: &Limit) -> Pen {
    const ORDER: &str = "tool_life power process_feed_max feed_force insert_strength holder_strength process_feed_min roughness nose_feed speed_max tooth_feed feed_marks torque temperature accuracy speed_min cutter_deflection chip_max chip_min chatter part_deflection holder_deflection chuck chip_ratio time drill_strength drill_feed";
    // Its lines are the edges of the bands that chatter, and have their colour.
    if limit.id == "lobes" {
        return Pen::solid(Ink::Alarm, 1.5);
    }
    let own_number = limit.id.strip_prefix("custom_").and_then(|number| number.parse::<usize>().ok());
    match ORDER
        .split(' ')
        .position(|id| id == limit.id)
        .or(own_number.map(|number| ORDER.split(' ').count() + number - 1))
    {
        Some(place) => Pen::series(place, 1.5),
        None => Pen::solid(Ink::Muted, 1.0),
    }
}

struct Drawing<'a> {
    answer: &'a Answer,
    plane: Plane,
    window: Window,
    chart: Chart,
    voice: Voice,
}

pub fn draw(answer: &Answer, plane: Plane, layers: Layers, voice: Voice, size: Size) -> Plot {
    drawing(answer, plane, layers, &[], voice, size).chart.finish()
}

/// The region with a whole class's cuts on it.
#[cfg(target_arch = "wasm32")]
pub fn with_class(answer: &Answer, cuts: &[(Point, Verdict)], voice: Voice, size: Size) -> Plot {
    // A wild answer must not squeeze the rest into a corner.
    const REACH: f64 = 1.5;
    let best = answer.optimum.as_ref().map(|optimum| optimum.cut.point);
    let is_near =
        |cut: &Point| best.is_some_and(|best| [RPM, FEED].iter().all(|axis| (cut[*axis] - best[*axis]).abs() < REACH));
    let near: Vec<Point> = cuts.iter().map(|cut| cut.0).filter(is_near).collect();
    let plane = Plane::new(answer, Axes::Real, None);
    let mut chart = drawing(answer, plane, Layers { hide_steps: true, ..Layers::default() }, &near, voice, size).chart;
    for (cut, verdict) in cuts {
        let (marker, ink) =
            [(Marker::Dot, Ink::Series(2)), (Marker::Ring, Ink::Series(3)), (Marker::Diamond, Ink::Alarm)]
                [*verdict as usize];
        chart.mark(plane.place(cut), marker, Label::new("", ink));
    }
    chart.finish()
}

/// `also` are points to frame besides the region.
fn drawing<'a>(
    answer: &'a Answer,
    plane: Plane,
    layers: Layers,
    also: &[Point],
    voice: Voice,
    size: Size,
) -> Drawing<'a> {
    let mut pieces: Vec<Polygon> = Vec::new();
    for (_, family) in answer.programme.families() {
        let shared = plane.region(family[0].shared_rows().iter());
        pieces.extend(by_window(family, &shared).map(|(_, piece)| distinct(&piece)));
    }
    let median = safety::median(answer).filter(|_| !layers.hide_optimum).map(|cut| cut.point);
    let window = plane.window(
        &[&framed(answer, &plane, pieces.concat()), also, median.as_slice()].concat(),
        answer.own.as_ref().map(|own| &own.cut.point),
    );
    let [x, y] = plane.axes(&window, voice);
    let mut drawing = Drawing { chart: Chart::new(size, x, y, voice), answer, plane, window, voice };
    for piece in &pieces {
        drawing.piece(piece, pieces.len() <= MOST_SUBJECTS);
    }
    drawing.strip();
    drawing.unstable_bands();
    drawing.margins();
    if !layers.hide_steps {
        drawing.steps();
    }
    drawing.limits(layers);
    if !layers.hide_optimum {
        drawing.goal();
    }
    if layers.equal_table_feed {
        drawing.family(&answer.model.table_feed, Figure::TableFeed, &drawing.window.corners.clone());
    }
    for band in answer.model.bands.iter().filter(|_| layers.equal_life) {
        drawing.family(&band.life, Figure::ToolLife, &drawing.inside(band.edges()));
    }
    if let Some(median) = median.filter(|median| {
        plane.shows(answer, median)
            && answer.optimum.as_ref().is_none_or(|optimum| distance(&optimum.cut.point, median) > 1e-4)
    }) {
        drawing.chart.mark(
            plane.place(&median),
            Marker::Dot,
            Label::new(voice.word("cut.median"), Ink::Muted).strong(true),
        );
    }
    drawing.cuts(layers);
    drawing
}

/// The points that the picture must hold, given the region's corners.
pub(super) fn framed(answer: &Answer, plane: &Plane, corners: Vec<Point>) -> Vec<Point> {
    let mut points = if corners.is_empty() { without_a_region(answer, plane) } else { corners };
    if let Some(optimum) = &answer.optimum {
        if plane.shows(answer, &optimum.cut.point) {
            points.push(optimum.cut.point);
        }
        crop(&mut points, &optimum.cut.point);
    }
    points
}

/// The machine's setting, and the optimum under this name.
pub(super) fn mark_cuts(chart: &mut Chart, answer: &Answer, plane: &Plane, name: String, voice: Voice) {
    let cuts = [
        (answer.setting, Marker::Ring, Label::new(voice.word("cut.setting"), Ink::Text)),
        (answer.optimum.as_ref().map(|optimum| optimum.cut), Marker::Dot, Label::new(name, Ink::Text).strong(true)),
    ];
    for (cut, marker, label) in cuts {
        if let Some(cut) = cut.filter(|cut| plane.shows(answer, &cut.point)) {
            chart.mark(plane.place(&cut.point), marker, label);
        }
    }
}

/// A stepless spindle goes down to a crawl, and framing all of that would squeeze the optimum into a corner.
fn crop(points: &mut [Point], optimum: &Point) {
    /// In logarithms: the widest span that is framed whole, and how far from the optimum a wider one is cut off.
    const WIDEST: f64 = 5.5;
    const REACH: f64 = 2.3;
    for axis in [RPM, FEED] {
        if extent(points.iter().map(|point| point[axis])).is_some_and(|(low, high)| high - low > WIDEST) {
            for point in points.iter_mut() {
                point[axis] = point[axis].clamp(optimum[axis] - REACH, optimum[axis] + REACH);
            }
        }
    }
}

/// What to frame when nothing is feasible: the machine's ranges, and where each conflicting limit comes nearest to them.
fn without_a_region(answer: &Answer, plane: &Plane) -> Vec<Point> {
    let rows = answer.programme.pieces[0].shared_rows();
    let is_range = |row: &&Row| row.limit != BAND_EDGE && answer.limits()[row.limit].is_range;
    let slanted = |row: &&Row| row.line.at(&plane.lift((1.0, 2.0))) != row.line.at(&plane.lift((0.0, 0.0)));
    let mut points = plane.region(rows.iter().filter(is_range).filter(slanted));
    for row in rows
        .iter()
        .filter(|row| answer.conflict.has(row.limit) && crossing(&points, &row.line).is_empty())
        .collect::<Vec<_>>()
    {
        let Some(nearest) = points.iter().min_by(|a, b| row.line.at(a).abs().total_cmp(&row.line.at(b).abs())) else {
            break;
        };
        let steepest = usize::from(row.line.slopes[1].abs() > row.line.slopes[0].abs());
        points.extend(Some(row.line.reach(0.0, steepest, *nearest)).filter(|point| point[steepest].abs() < 100.0));
    }
    points
}

/// The line that is zero at a spindle speed, and rises with it.
fn at_speed(rpm: f64) -> Line {
    Line::along(RPM) - Line::constant(rpm.ln())
}

impl Drawing<'_> {
    fn places(&self, points: &[Point]) -> Vec<Place> {
        points.iter().map(|point| self.plane.place(point)).collect()
    }

    /// The part of the window where all these lines are at most zero.
    fn inside(&self, lines: impl Iterator<Item = Line>) -> Polygon {
        lines.fold(self.window.corners.clone(), |polygon, line| clip(polygon, &line, 0.0))
    }

    fn piece(&mut self, piece: &Polygon, is_subject: bool) {
        let places = self.places(&distinct(&self.window.clip(piece.clone())));
        match places[..] {
            [] => {}
            [only] => self.chart.speck(only, 9.0, Ink::Accent),
            [_, _] => self.chart.faint(&places, Pen::solid(Ink::Accent, 7.0)),
            _ if is_subject => self.chart.subject(&places),
            _ => self.chart.area(&places, Ink::Accent, 0.13),
        }
    }

    /// Hatches the strip in which the cut chatters.
    fn strip(&mut self) {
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

    fn unstable_bands(&mut self) {
        for [from, to] in self.unstable_speeds() {
            let band = self.inside([at_speed(from) * -1.0, at_speed(to)].into_iter());
            self.chart.area(&self.places(&band), Ink::Alarm, 0.13);
        }
    }

    /// Of all the edges of those bands, the one that is nearest to the optimum.
    fn nearest_edge(&self) -> Vec<Point> {
        let present = self.answer.present()[RPM];
        let edges = self
            .unstable_speeds()
            .concat()
            .into_iter()
            .filter(|rpm| self.answer.model.lobes().is_some_and(|lobes| lobes.is_stable(*rpm, 1e-9)));
        let nearest = edges.min_by(|a, b| (a.ln() - present).abs().total_cmp(&(b.ln() - present).abs()));
        nearest.map_or(Vec::new(), |rpm| crossing(&self.window.corners, &at_speed(rpm)))
    }

    /// Shades the band between each limit's line and its place at the median of its law.
    fn margins(&mut self) {
        for band in &self.answer.model.bands {
            for limit in band.limits.iter().filter(|limit| limit.margin != 0.0) {
                let sides = [limit.line() * -1.0, limit.line() - Line::constant(limit.margin)];
                let between = self.inside(band.edges().chain(sides.map(|side| side * limit.margin.signum())));
                self.chart.area(&self.places(&between), own_pen(limit).ink, 0.16);
            }
        }
    }

    fn steps(&mut self) {
        let answer = self.answer;
        if self.plane.is_slice() && answer.steps[0].len() * answer.steps[1].len() <= MOST_DOTS {
            for cut in answer.step_cuts(self.plane.through()) {
                if answer.programme.pieces.iter().any(|piece| piece.holds(&cut)) {
                    self.chart.speck(self.plane.place(&cut), 1.25, Ink::Accent);
                }
            }
        }
    }

    fn limits(&mut self, layers: Layers) {
        let answer = self.answer;
        for (index, limit) in answer.limits().iter().enumerate() {
            let mut pen = pen(answer, index, layers.hide_optimum);
            let mut label = Some(Label::new(self.voice.name(&limit.label), pen.ink).strong(pen.width > 2.0));
            pen.width += if layers.pointed == Some(index) { 2.5 } else { 0.0 };
            let mut segments: Vec<Vec<Point>> = match &limit.shape {
                Shape::Strip(chatter) => {
                    chatter.sides().iter().flatten().map(|side| crossing(&self.window.corners, side)).collect()
                }
                Shape::Lobes(_) => vec![self.nearest_edge()],
                Shape::Line if answer.model.bands.iter().all(|band| band.limits[index].line() == limit.line()) => {
                    vec![crossing(&self.window.corners, &limit.line())]
                }
                Shape::Line => answer
                    .model
                    .bands
                    .iter()
                    .map(|band| crossing(&self.inside(band.edges()), &band.limits[index].line()))
                    .collect(),
            };
            segments.retain(|segment| !segment.is_empty());
            for segment in segments {
                self.chart.tagged_curve(&self.places(&segment), pen, label.take(), Some(index));
            }
        }
        for edge in
            answer.model.bands.iter().filter_map(|band| band.edges().last().filter(|_| band.highest_feed.is_some()))
        {
            self.chart.faint(&self.places(&crossing(&self.window.corners, &edge)), Pen::dotted(Ink::Muted, 0.75));
        }
    }

    /// The goal's level through the optimum; for a curved goal, poorer levels too.
    fn goal(&mut self) {
        let Some(optimum) = &self.answer.optimum else { return };
        let merit = &self.answer.programme.pieces[optimum.best.piece].merit;
        let name = self.voice.word(if self.chart.is_narrow() { "region.goal_short" } else { "region.goal" });
        let (pen, best) = (Pen::dotted(Ink::Text, 1.5), optimum.best.merit);
        if let Some(line) = merit.line() {
            let level = crossing(&self.window.corners, &(line - Line::constant(best.log)));
            return self.chart.named_curve(&self.places(&level), pen, &name);
        }
        const GRID: usize = 44;
        let (plane, Window { x, y, .. }) = (self.plane, &self.window);
        let at = |(column, row): (f64, f64)| {
            let last = (GRID - 1) as f64;
            plane.lift((x.0 + (x.1 - x.0) * column / last, y.0 + (y.1 - y.0) * row / last))
        };
        // How much worse than the optimum: as a ratio in logarithms, or for a profit, which may be negative, as a share.
        let is_profit = self.answer.model.goal.figure == Figure::ProfitRate;
        let loss = |point: Point| match self.answer.model.band_at(&point).merit.signed(&point) {
            here if is_profit => (best.value() - here.value()) / best.log.exp(),
            here => best.lead(here),
        };
        let losses: Vec<f64> =
            (0..GRID * GRID).map(|node| loss(at(((node % GRID) as f64, (node / GRID) as f64)))).collect();
        let goal = self.answer.model.goal;
        let value = optimum.cut.figures.value(goal.figure);
        let mut curves = Vec::new();
        for level in [0.0, 0.25, 0.7, 1.4] {
            let worse = if is_profit {
                value - level * value.abs()
            } else {
                value * if goal.largest { -level } else { level }.exp()
            };
            let text = if level == 0.0 { name.clone() } else { self.voice.quantity(worse, goal.figure.unit()) };
            let mut places = Vec::new();
            for curve in contours(&losses, GRID, level) {
                places.extend(curve.into_iter().map(|node| plane.place(&at(node))).chain([(f64::NAN, f64::NAN)]));
            }
            curves.push((places, if level == 0.0 { pen } else { Pen::dotted(Ink::Muted, 1.0) }, text));
        }
        for (places, pen, text) in curves.iter() {
            self.chart.named_curve(places, *pen, text);
        }
    }

    /// Lines on which a figure has round values.
    fn family(&mut self, law: &Law, figure: Figure, within: &[Point]) {
        let (voice, unit) = (self.voice, figure.unit());
        let Some((low, high)) = extent(self.window.corners.iter().map(|corner| voice.convert(law.at(corner), unit)))
        else {
            return;
        };
        let (low, high) = if figure == Figure::ToolLife { (low.max(0.5), high.min(2e5)) } else { (low, high) };
        for level in if high / low > 6.0 { decade_ticks(low, high, 7.0) } else { even_ticks(low, high, 5.0) } {
            let level = unit.metric(level, voice.inch);
            let segment = crossing(within, &(law.line - Line::constant(level.ln())));
            let text = format!("{} = {}", voice.symbol_text(figure.symbol()), voice.precise(level, unit));
            self.chart.named_curve(&self.places(&segment), Pen::dashed(Ink::Muted, 0.6), &text);
        }
    }

    fn cuts(&mut self, layers: Layers) {
        let answer = self.answer;
        if !layers.hide_optimum {
            mark_cuts(&mut self.chart, answer, &self.plane, self.voice.word("cut.optimum"), self.voice);
        }
        if let Some(own) = answer.own.as_ref().filter(|own| self.plane.shows(answer, &own.cut.point)) {
            let label = Label::new(self.voice.word("cut.own"), Ink::Series(1)).strong(true);
            self.chart.mark(self.plane.place(&own.cut.point), Marker::Diamond, label);
        }
    }
}

//! Places labels beside their lines and points so that no two overlap.

use super::scene::{Align, FONT_SIZE, Ink, Mark, Pixel, Rect, Scene, text_width};

#[derive(Clone)]
pub struct Label {
    pub text: String,
    pub ink: Ink,
    /// Bold, and placed first.
    pub strong: bool,
}

impl Label {
    pub fn new(text: impl Into<String>, ink: Ink) -> Self {
        Self { text: text.into(), ink, strong: false }
    }

    pub fn strong(self, strong: bool) -> Self {
        Self { strong, ..self }
    }

    fn size(&self) -> (f64, f64) {
        (text_width(&self.text) * if self.strong { 1.12 } else { 1.0 } + 4.0, FONT_SIZE + 3.0)
    }
}

/// A place to try: a point, and the way to step off it.
type Anchor = (Pixel, Pixel);

pub struct Labels {
    bounds: Rect,
    taken: Vec<Rect>,
    points: Vec<Pixel>,
    shunned: Vec<Vec<Pixel>>,
    segments: Vec<(Pixel, Pixel)>,
    wanted: Vec<(Label, Vec<Anchor>)>,
}

impl Labels {
    pub fn new(bounds: Rect) -> Self {
        Self {
            bounds,
            taken: Vec::new(),
            points: Vec::new(),
            shunned: Vec::new(),
            segments: Vec::new(),
            wanted: Vec::new(),
        }
    }

    /// An area that labels had better stay out of.
    pub fn shun(&mut self, area: Vec<Pixel>) {
        self.shunned.push(area);
    }

    /// A line that labels had better not cover.
    pub fn avoid(&mut self, line: &[Pixel]) {
        let coarse: Vec<Pixel> = line.iter().step_by(line.len() / 16 + 1).chain(line.last()).copied().collect();
        self.segments.extend(coarse.windows(2).map(|pair| (pair[0], pair[1])));
    }

    pub fn beside_line(&mut self, label: Label, line: &[Pixel]) {
        let length = |pair: &[Pixel]| (pair[1].0 - pair[0].0).hypot(pair[1].1 - pair[0].1);
        let whole: f64 = line.windows(2).map(length).sum();
        let mut anchors = Vec::new();
        for share in [0.3, 0.42, 0.18, 0.55, 0.68, 0.8, 0.1, 0.9, 0.04, 0.96] {
            let mut left = share * whole;
            let Some(pair) = line.windows(2).find(|pair| {
                left -= length(pair);
                left < 0.0
            }) else {
                continue;
            };
            let (across, down) = ((pair[1].0 - pair[0].0) / length(pair), (pair[1].1 - pair[0].1) / length(pair));
            let at = (pair[1].0 + left * across, pair[1].1 + left * down);
            anchors.extend([(at, (down, -across)), (at, (-down, across))]);
        }
        // A little further off, a long label clears a point that lies on its line.
        anchors.extend(anchors.clone().into_iter().map(|(at, (across, down))| (at, (1.25 * across, 1.25 * down))));
        self.wanted.push((label, anchors));
    }

    pub fn beside_point(&mut self, label: Label, at: Pixel) {
        let ways =
            [(1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, 1.0), (1.0, 0.0), (-1.0, 0.0), (0.0, -1.0), (0.0, 1.0)];
        self.points.push(at);
        self.taken.push(Rect::around(at, (10.0, 10.0)));
        self.wanted.extend((!label.text.is_empty()).then(|| (label, ways.map(|way| (at, way)).into())));
    }

    /// On the first of these points that is free.
    pub fn on(&mut self, label: Label, points: &[Pixel]) {
        self.wanted.push((label, points.iter().map(|point| (*point, (0.0, 0.0))).collect()));
    }

    /// What is wrong with a place for a label that belongs at `anchor`: 0 for nothing, and none if it cannot go there.
    fn cost(&self, rect: &Rect, centre: Pixel, anchor: Pixel) -> Option<usize> {
        if !self.bounds.holds((rect.left, rect.top))
            || !self.bounds.holds((rect.right, rect.bottom))
            || self.taken.iter().any(|other| other.overlaps(rect))
        {
            return None;
        }
        // A line that runs along the label is hidden far more than one that crosses it.
        let hidden = self.segments.iter().filter_map(|(from, to)| rect.clip(*from, *to));
        let crossed: usize = hidden.map(|(from, to)| 1 + ((to.0 - from.0).abs() / 30.0) as usize).sum();
        let away = |point: &Pixel| (point.0 - centre.0).hypot(point.1 - centre.1);
        // A point's label must not lie nearer to another point.
        let misleads =
            self.points.contains(&anchor) && self.points.iter().any(|other| away(other) < away(&anchor) - 0.1);
        Some(
            2 * crossed
                + usize::from(self.shunned.iter().any(|area| is_inside(area, centre)))
                + 20 * usize::from(misleads),
        )
    }

    /// A label with no free place is left out.
    pub fn place(mut self, scene: &mut Scene) {
        let (strong, plain): (Vec<_>, Vec<_>) =
            std::mem::take(&mut self.wanted).into_iter().partition(|wanted| wanted.0.strong);
        for (label, anchors) in strong.into_iter().chain(plain) {
            let (width, height) = label.size();
            let mut best: Option<(usize, Pixel)> = None;
            for (anchor, (across, down)) in anchors {
                // Far enough for the box's nearest corner to clear the line, or at the corner of a point's mark.
                let reach = (across.abs() * width + down.abs() * height) / 2.0 + 3.0;
                let (right, below) = match self.points.contains(&anchor) {
                    true => (across * (width / 2.0 + 7.0), down * (height / 2.0 + 7.0)),
                    false => (across * reach, down * reach),
                };
                let mut centre = (anchor.0 + right, anchor.1 + below);
                if across == 0.0 {
                    centre.0 =
                        centre.0.max(self.bounds.left + width / 2.0 + 1.0).min(self.bounds.right - width / 2.0 - 1.0);
                }
                let cost = self.cost(&Rect::around(centre, (width, height)), centre, anchor);
                if let Some(cost) = cost.filter(|cost| best.is_none_or(|best| *cost < best.0)) {
                    best = Some((cost, centre));
                    if cost == 0 {
                        break;
                    }
                }
            }
            if let Some((cost, centre)) = best {
                let rect = Rect::around(centre, (width, height));
                scene.marks.extend((cost > 0).then(|| Mark::Area(rect.corners(), Ink::Paper, 0.85)));
                scene.styled_text(centre, &label.text, Align::Centre, label.ink, FONT_SIZE, label.strong);
                self.taken.push(rect);
            }
        }
    }
}

fn is_inside(polygon: &[Pixel], (x, y): Pixel) -> bool {
    let sides = polygon.iter().zip(polygon.iter().cycle().skip(1));
    sides.filter(|(a, b)| (a.1 > y) != (b.1 > y) && x < a.0 + (b.0 - a.0) * (y - a.1) / (b.1 - a.1)).count() % 2 == 1
}

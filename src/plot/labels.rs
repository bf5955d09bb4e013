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
    segments: Vec<(Pixel, Pixel)>,
    wanted: Vec<(Label, Vec<Anchor>)>,
}

impl Labels {
    pub fn new(bounds: Rect) -> Self {
        Self { bounds, taken: Vec::new(), segments: Vec::new(), wanted: Vec::new() }
    }

    pub fn keep_clear(&mut self, rect: Rect) {
        self.taken.push(rect);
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
        self.wanted.push((label, anchors));
    }

    pub fn beside_point(&mut self, label: Label, (x, y): Pixel) {
        let ways =
            [(0.7, -0.7), (-0.7, 0.7), (-0.7, -0.7), (0.7, 0.7), (1.0, 0.0), (-1.0, 0.0), (0.0, -1.0), (0.0, 1.0)];
        let anchor = |(across, down): Pixel| {
            ((x + 8.0 * across, y + 8.0 * down), (across.signum() * f64::from(across != 0.0), down))
        };
        self.wanted.push((label, ways.into_iter().map(anchor).collect()));
    }

    /// On the first of these points that is free.
    pub fn on(&mut self, label: Label, points: &[Pixel]) {
        self.wanted.push((label, points.iter().map(|point| (*point, (0.0, 0.0))).collect()));
    }

    /// A label with no free place is left out.
    pub fn place(mut self, scene: &mut Scene) {
        let (strong, plain): (Vec<_>, Vec<_>) =
            std::mem::take(&mut self.wanted).into_iter().partition(|wanted| wanted.0.strong);
        for (label, anchors) in strong.into_iter().chain(plain) {
            let (width, height) = label.size();
            let mut best: Option<(usize, Pixel)> = None;
            for ((x, y), (across, down)) in anchors {
                // Far enough for the box's nearest corner to clear the line.
                let reach =
                    (across.abs() * width + down.abs() * height) / 2.0 / (across * across + down * down).max(1.0) + 3.0;
                let centre = (x + across * reach, y + down * reach);
                let rect = Rect::around(centre, (width, height));
                let inside = self.bounds.holds((rect.left, rect.top)) && self.bounds.holds((rect.right, rect.bottom));
                if inside && !self.taken.iter().any(|other| other.overlaps(&rect)) {
                    let crossed = self.segments.iter().filter(|(from, to)| rect.clip(*from, *to).is_some()).count();
                    if best.is_none_or(|best| crossed < best.0) {
                        best = Some((crossed, centre));
                    }
                    if crossed == 0 {
                        break;
                    }
                }
            }
            if let Some((crossed, centre)) = best {
                let rect = Rect::around(centre, (width, height));
                scene.marks.extend((crossed > 0).then(|| Mark::Area(rect.corners(), Ink::Paper, 0.85)));
                scene.styled_text(centre, &label.text, Align::Centre, label.ink, FONT_SIZE, label.strong);
                self.taken.push(rect);
            }
        }
    }
}

//! Each limit from its formula to its line in logarithms, and the system that they make.

use super::Sheet;
use super::equations::{Equation, unknown};
use crate::model::{self, FEED, Limit, Shape};
use crate::solve::{BAND_EDGE, Row};
use crate::text::{Message, escape, symbol_html};

impl Sheet<'_> {
    /// A row as handbooks write it, and its sign.
    pub(super) fn equation(&self, row: &Row) -> (Equation, &'static str) {
        let line = row.line * self.band.limits.get(row.limit).map_or(1.0, |limit| limit.handbook_scale);
        // A band's edges follow the limits: the lower one, and then the upper one if there are two.
        let edge = self.band.limits.len() + usize::from(line.slopes[FEED] > 0.0 && self.band.lowest_feed.is_some());
        let name = (if row.limit == BAND_EDGE { edge } else { row.limit } + 1).to_string();
        if line.slopes.iter().all(|slope| *slope <= 0.0) {
            (Equation { name, line: line * -1.0 }, "≥")
        } else {
            (Equation { name, line }, "≤")
        }
    }

    pub(super) fn limits(&mut self) {
        self.heading("worked.limits");
        for (index, limit) in self.band.limits.iter().enumerate() {
            self.html +=
                &format!("<div class=\"step\"><h4>({}) {}</h4>", index + 1, escape(&self.voice.name(&limit.label)));
            self.limit(limit, self.piece.rows.iter().find(|row| row.limit == index));
            self.html += "</div>";
        }
        for row in self.piece.rows.iter().filter(|row| row.limit == BAND_EDGE) {
            let (equation, sign) = self.equation(row);
            self.html +=
                &format!("<h4>({}) {}</h4>", equation.name, self.voice.name(&Message::new("limit.speed_band")));
            let [feed, log] =
                [(-equation.line.constant).exp(), -equation.line.constant].map(|value| self.typeset.short(value));
            self.formula(&format!(
                "{} {sign} {feed}; &ensp;{} {sign} <b>{log}</b>",
                self.voice.symbol_html(self.unknown_symbol(FEED)),
                unknown(FEED)
            ));
        }
    }

    /// Hurwitz's condition, and the two lags between which it fails.
    fn chatter(&mut self, limit: &Limit, chatter: &model::Chatter) {
        let typeset = self.typeset;
        let [gain, first, second, lag] = ["K", "T_1", "T_2", "T_p"].map(symbol_html);
        self.formula(&format!("{gain} ≤ {first}·(1/{lag} + {lag}/{second} + {first}/{second})"));
        self.formula(&format!("{gain} = {} = {}", typeset.numbers(&limit.value.formula), typeset.short(chatter.gain)));
        for (symbol, time) in [&first, &second].into_iter().zip(&chatter.times) {
            self.formula(&format!(
                "{symbol} = {} = {} = {}",
                typeset.symbols(&time.formula),
                typeset.numbers(&time.formula),
                typeset.digits(time.at(&[0.0; 4]), 4)
            ));
        }
        let Some((half, side)) = chatter.half_width().zip(self.piece.side) else {
            return self.say(&Message::new("worked.no_strip"));
        };
        let [short, long] = [-half, half].map(|log| typeset.digits(chatter.worst_lag() * log.exp(), 4));
        let quadratic = format!("{lag}<sup>2</sup> − ({gain}·{second}/{first} − {first})·{lag} + {second} ≥ 0");
        self.step(
            "worked.strip",
            &[],
            &format!("{quadratic} &ensp;⇔ &ensp;{lag} ≤ {short} &ensp;∨ &ensp;{lag} ≥ {long}"),
        );
        let bound = if side == 0 { format!("≤ {short}") } else { format!("≥ {long}") };
        self.step(
            ["worked.fast_side", "worked.slow_side"][side],
            &[],
            &format!("{} {bound}", typeset.numbers(&chatter.lag.formula)),
        );
    }

    fn limit(&mut self, limit: &Limit, row: Option<&Row>) {
        let (typeset, sign) = (self.typeset, if limit.at_most { "≤" } else { "≥" });
        let (value, bound) = (&limit.value.formula, &limit.bound.formula);
        let mut lines = Vec::new();
        if let Shape::Strip(chatter) = &limit.shape {
            self.chatter(limit, chatter);
        } else {
            // A tool life and its bound share one symbol.
            let required = if limit.id == "tool_life" { "[T]" } else { "" };
            let bound_symbols = if required.is_empty() { typeset.symbols(bound) } else { symbol_html(required) };
            lines.push(format!("{} {sign} {bound_symbols}", typeset.symbols(value)));
            lines.push(format!("{} {sign} {}", typeset.numbers(value), typeset.numbers(bound)));
        }
        if let Some((equation, sign)) = row.map(|row| self.equation(row)) {
            let powers: Vec<String> = self
                .unknowns()
                .map(|axis| typeset.power(self.unknown_symbol(axis), equation.line.slopes[axis]))
                .filter(|power| !power.is_empty())
                .collect();
            let (log, bound) = (typeset.short(-equation.line.constant), typeset.short((-equation.line.constant).exp()));
            lines.push(format!("{} {sign} {bound}", if powers.is_empty() { "1".to_owned() } else { powers.join("·") }));
            let symbol = symbol_html(&format!("b_{}", equation.name));
            lines.push(format!("{} {sign} {symbol} = ln&nbsp;{bound} = <b>{log}</b>", equation.left_side(typeset)));
        }
        lines.dedup_by(|a, b| a.replace("&hairsp;", "") == b.replace("&hairsp;", ""));
        // A plain range is short enough for one line.
        if limit.is_range {
            self.formula(&lines.join("; &ensp;"))
        } else {
            lines.iter().for_each(|line| self.formula(line))
        }
    }

    pub(super) fn system(&mut self) {
        self.heading("worked.system");
        let (typeset, goal) = (self.typeset, self.model.goal);
        let written = |row: &Row| {
            let (equation, sign) = self.equation(row);
            format!(
                "({}) &ensp;{} {sign} {}",
                equation.name,
                equation.left_side(typeset),
                typeset.short(-equation.line.constant)
            )
        };
        let mut rows = self.piece.rows.clone();
        rows.sort_by_key(|row| row.limit);
        let rows: Vec<String> = rows.iter().map(written).collect();
        self.html += &format!(r#"<p class="formula system">{}</p>"#, rows.join("<br>"));
        let measure = if goal.largest { self.band.merit.clone() } else { self.band.merit.clone().inverse() };
        let aim = if goal.largest { "max" } else { "min" };
        let mut text = format!("{} = {} → {aim}", symbol_html("F"), typeset.symbols(&measure.formula()));
        if let Some(line) = measure.line() {
            text += &format!("; &ensp;{} → {aim}", Equation { name: String::new(), line }.left_side(typeset));
        }
        self.step("worked.goal", &[&self.voice.named("goal", goal.id)], &text);
    }
}

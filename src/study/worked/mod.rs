//! The worked solution, as HTML. Its formulas are the very laws that were solved.

mod equations;
mod tables;
mod typeset;

use super::answer::{Optimum, limit_labels};
use super::{Answer, summary};
use crate::model::{self, Band, FEED, Figure, Limit, Model, Options, Shape};
use crate::problem::Id;
use crate::solve::{BAND_EDGE, BINDS, Piece, Row};
use crate::text::{Message, Unit, Voice, escape, symbol_html};
use equations::{Equation, unknown};
use typeset::{Typesetter, definitions};

struct Sheet<'a> {
    answer: &'a Answer,
    /// The same model with its formulas, and the part of it that holds the optimum.
    model: &'a Model,
    band: &'a Band,
    piece: &'a Piece,
    typeset: Typesetter,
    voice: Voice,
    html: String,
    sections: usize,
}

/// `picture` is the markup of the region's picture. `stacked` sets fractions one above the other.
pub fn write(answer: &Answer, voice: Voice, stacked: bool, picture: &str) -> String {
    let model = model::build(&answer.problem, Options { formulas: true, ..Options::default() }).model;
    let optimum = answer.optimum.as_ref();
    let mut sheet = Sheet {
        band: optimum.map_or(&model.bands[0], |optimum| model.band_at(&optimum.cut.point)),
        piece: &answer.programme.pieces[optimum.map_or(0, |optimum| optimum.best.piece)],
        typeset: Typesetter { voice, stacked },
        html: format!("<h2>{}</h2>", voice.word("worked.title")),
        sections: 0,
        model: &model,
        answer,
        voice,
    };
    sheet.given();
    sheet.laws();
    sheet.limits();
    sheet.system();
    sheet.heading("worked.region");
    sheet.html += picture;
    match optimum {
        Some(optimum) => {
            sheet.optimum(optimum);
            sheet.way_back(optimum);
            sheet.setting(optimum);
            sheet.check(optimum);
        }
        None => sheet.heading("worked.conflict"),
    }
    sheet.html += &format!("<p><b>{}</b></p>", escape(&summary::sentence(answer, voice)));
    answer.warnings.iter().for_each(|warning| sheet.say(&warning.in_full()));
    answer.caveats.iter().for_each(|caveat| sheet.say(caveat));
    sheet.html
}

impl Sheet<'_> {
    fn heading(&mut self, key: &str) {
        self.sections += 1;
        self.html += &format!("<h3>{}. {}</h3>", self.sections, self.voice.word(key));
    }

    fn say(&mut self, message: &Message) {
        self.html += &format!("<p>{}</p>", escape(&self.voice.say(message)));
    }

    fn formula(&mut self, html: &str) {
        self.html += &format!(r#"<p class="formula">{html}</p>"#);
    }

    /// A sentence whose blanks take markup, and the formula that it leads to.
    fn step(&mut self, key: &str, parts: &[&str], formula: &str) {
        self.html += &format!("<div class=\"step\"><p>{}</p>", self.voice.fill(key, parts));
        self.formula(formula);
        self.html += "</div>";
    }

    fn unknown_symbol(&self, axis: usize) -> &'static str {
        [Figure::Rpm, Figure::Feed, Figure::Depth][axis].symbol(self.voice.milling)
    }

    fn unknowns(&self) -> std::ops::Range<usize> {
        0..self.answer.programme.space.unknowns
    }

    fn laws(&mut self) {
        self.heading("worked.laws");
        let mut found = Vec::new();
        definitions(&self.model.speed.formula, &mut found);
        for limit in &self.band.limits {
            [&limit.value, &limit.bound].into_iter().for_each(|law| definitions(&law.formula, &mut found));
        }
        definitions(&self.model.chatter().and_then(|chatter| chatter.lag.formula.clone()), &mut found);
        definitions(&self.band.merit.formula(), &mut found);
        for (symbol, formula) in found {
            self.formula(&format!("{} = {}", symbol_html(symbol), self.typeset.symbols(&formula)));
        }
        if self.model.bands.len() > 1 {
            let edge = |feed: Option<f64>| {
                feed.map_or(Message::new("worked.open_end"), |feed| Message::new("verbatim").with((feed, Unit::Feed)))
            };
            self.say(
                &Message::new("worked.band")
                    .with((self.band.lowest_feed.unwrap_or(0.0), Unit::Feed))
                    .with(edge(self.band.highest_feed)),
            );
        }
        let logs: Vec<String> = self
            .unknowns()
            .map(|axis| format!("{} = ln&nbsp;{}", unknown(axis), symbol_html(self.unknown_symbol(axis))))
            .collect();
        self.step("worked.logarithms", &[], &logs.join(", &ensp;"));
    }

    /// A row as handbooks write it, and its sign.
    fn equation(&self, row: &Row) -> (Equation, &'static str) {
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

    fn limits(&mut self) {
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
                symbol_html(self.unknown_symbol(FEED)),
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

    fn system(&mut self) {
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

    fn optimum(&mut self, optimum: &Optimum) {
        self.heading("worked.optimum");
        let point = &optimum.cut.point;
        let binding = self.piece.rows.iter().filter(|row| row.line.at(point) >= -BINDS);
        let equations: Vec<Equation> =
            binding.map(|row| self.equation(row).0).filter(|equation| equation.line.slopes != [0.0; 4]).collect();
        let written: Vec<String> = equations.iter().map(|equation| equation.written(self.typeset)).collect();
        let names = escape(&self.voice.say(&Message::new("verbatim").with(limit_labels(self.model, optimum.binding))));
        self.step("worked.binding", &[&names], &written.join("<br>"));
        if optimum.best.tie {
            self.say(&Message::new("answer.tie"));
        }
        let is_parallel = |a: &Equation, b: &Equation| {
            (a.line.slopes[0] * b.line.slopes[1] - a.line.slopes[1] * b.line.slopes[0]).abs() < 1e-10
        };
        match equations.first() {
            Some(edge) if self.unknowns().len() == 2 && equations.iter().all(|other| is_parallel(edge, other)) => {
                let goal =
                    if self.model.goal.largest { self.band.merit.clone() } else { self.band.merit.clone().inverse() };
                self.solve_along(edge.clone(), &goal, point);
            }
            _ => self.solve_equations(equations, [None; 3]),
        }
    }

    fn way_back(&mut self, optimum: &Optimum) {
        self.heading("worked.way_back");
        let (typeset, voice, cut) = (self.typeset, self.voice, optimum.cut);
        let result = |figure: Figure| {
            let (value, unit) = (cut.figures.value(figure), figure.unit());
            let metric = Voice { inch: false, ..voice }.with_unit(typeset.short(value), unit);
            if voice.convert(value, unit) == value {
                metric
            } else {
                format!("{metric} ({})", voice.quantity(value, unit))
            }
        };
        for (axis, figure) in self.unknowns().zip([Figure::Rpm, Figure::Feed, Figure::Depth]) {
            let symbol = symbol_html(self.unknown_symbol(axis));
            self.formula(&format!(
                "{symbol} = e<sup>{}</sup> = <b>{}</b>",
                voice.digits(cut.point[axis], 6),
                result(figure)
            ));
        }
        // The machine time has a formula only at a given depth.
        let given =
            self.answer.problem.clone().with(Id::DepthFree, false).with(Id::Depth, cut.figures.value(Figure::Depth));
        let model = model::build(&given, Options { formulas: true, ..Options::default() }).model;
        for figure in [Figure::Speed, Figure::MachineTime] {
            let mut found = Vec::new();
            definitions(&model.bands[0].measure(figure).and_then(|measure| measure.formula()), &mut found);
            let last = found.len().saturating_sub(1);
            for (index, (symbol, formula)) in found.iter().enumerate() {
                let value = if index == last { format!("<b>{}</b>", result(figure)) } else { typeset.numbers(formula) };
                self.formula(&format!("{} = {} = {value}", symbol_html(symbol), typeset.symbols(formula)));
            }
        }
    }
}

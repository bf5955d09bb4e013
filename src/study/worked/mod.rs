//! The worked solution, as HTML. Its formulas are the very laws that were solved.

mod equations;
mod limits;
mod tables;
mod typeset;

use super::answer::{Optimum, limit_labels};
use super::{Answer, summary};
use crate::model::{self, Band, Figure, Model, Options};
use crate::solve::{BINDS, Piece};
use crate::text::{Message, Unit, Voice, escape};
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
        [Figure::Rpm, Figure::Feed, Figure::Depth][axis].symbol()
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
            self.formula(&format!("{} = {}", self.voice.symbol_html(symbol), self.typeset.symbols(&formula)));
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
            .map(|axis| format!("{} = ln&nbsp;{}", unknown(axis), self.voice.symbol_html(self.unknown_symbol(axis))))
            .collect();
        self.step("worked.logarithms", &[], &logs.join(", &ensp;"));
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
            let symbol = self.voice.symbol_html(self.unknown_symbol(axis));
            self.formula(&format!(
                "{symbol} = e<sup>{}</sup> = <b>{}</b>",
                voice.digits(cut.point[axis], 6),
                result(figure)
            ));
        }
        // The machine time has a formula only at a given depth.
        let given = self.answer.problem.clone().at_depth(cut.figures.value(Figure::Depth));
        let model = model::build(&given, Options { formulas: true, ..Options::default() }).model;
        for figure in [Figure::Speed, Figure::MachineTime] {
            let mut found = Vec::new();
            definitions(&model.bands[0].measure(figure).and_then(|measure| measure.formula()), &mut found);
            let last = found.len().saturating_sub(1);
            for (index, (symbol, formula)) in found.iter().enumerate() {
                let value = if index == last { format!("<b>{}</b>", result(figure)) } else { typeset.numbers(formula) };
                self.formula(&format!("{} = {} = {value}", self.voice.symbol_html(symbol), typeset.symbols(formula)));
            }
        }
    }
}

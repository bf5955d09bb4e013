//! The worked solution's tables: what is given, the machine's setting, and the check.

use super::Sheet;
use crate::library::{machines, materials::name_in, tools};
use crate::model::Figure;
use crate::problem::{Id, Kind};
use crate::study::answer::Optimum;
use crate::study::summary;
use crate::text::{Message, Voice, escape, symbol_html};

impl Sheet<'_> {
    /// The cells are markup.
    fn table(&mut self, headings: &[&str], rows: &[Vec<String>]) {
        let line = |tag: &str, cells: &[String]| {
            format!("<tr><{tag}>{}</{tag}></tr>", cells.join(&format!("</{tag}><{tag}>")))
        };
        let head = line("th", &headings.iter().map(|key| self.voice.word(key)).collect::<Vec<_>>());
        let body: String = rows.iter().map(|row| line("td", row)).collect();
        self.html += &format!("<table><thead>{head}</thead><tbody>{body}</tbody></table>");
    }

    pub(super) fn given(&mut self) {
        self.heading("worked.given");
        let (problem, voice) = (&self.answer.problem, self.voice);
        let metric = Voice { inch: false, ..voice };
        let value = |id: Id| match id.kind() {
            Kind::Number => {
                let value = problem.number(id).ok()?;
                let text = metric.with_unit(metric.digits(value, 7), id.unit());
                Some(if voice.convert(value, id.unit()) == value {
                    text
                } else {
                    format!("{text} ({})", voice.precise(value, id.unit()))
                })
            }
            Kind::Choice(_) => Some(voice.named(id.name(), problem.text(id))),
            Kind::Flag => Some(voice.word(if problem.flag(id) == Ok(true) { "yes" } else { "no" })),
            Kind::Text if id == Id::Material => Some(escape(&name_in(problem.text(id), voice))),
            Kind::Text if id == Id::ToolGrade => Some(escape(&tools::name_in(problem.text(id), voice))),
            Kind::Text if id == Id::Machine => Some(escape(&machines::name_in(problem.text(id), voice))),
            Kind::Bands => {
                let bands = problem.bands().ok()?;
                let band = bands.iter().find(|band| band.feed_up_to == self.band.highest_feed)?;
                Some(format!(
                    "{}&nbsp;=&nbsp;{}; {}&nbsp;=&nbsp;{}",
                    symbol_html("C_v"),
                    voice.exact(band.c),
                    symbol_html("y"),
                    voice.exact(band.y)
                ))
            }
            Kind::Text => Some(escape(problem.text(id))),
            _ => None,
        };
        let mut rows = Vec::new();
        let mut law = None;
        for id in
            self.answer.reads.needed.iter().filter(|id| {
                !(matches!(id, Id::OwnFeed | Id::OwnRpm) || (*id == Id::Depth && self.model.depth_is_free()))
            })
        {
            let Some(value) = value(id) else { continue };
            let symbol = voice.symbol_html(if id == Id::ToolLife { "[T]" } else { id.symbol() });
            let text = if symbol.is_empty() { value } else { format!("{symbol}&nbsp;=&nbsp;{value}") };
            // A law's coefficients share one row.
            match rows.last_mut().filter(|_| law == Some(id.group())) {
                Some::<&mut Vec<String>>(row) => row[1] += &format!("; {text}"),
                None => rows
                    .push(vec![voice.name(&if id.group().is_law() { id.group().label() } else { id.label() }), text]),
            }
            law = Some(id.group()).filter(|group| group.is_law());
        }
        self.table(&["table.quantity", "table.value"], &rows);
        if voice.inch {
            self.say(&Message::new("worked.metric"));
        }
    }

    pub(super) fn setting(&mut self, optimum: &Optimum) {
        self.heading("worked.setting");
        let voice = self.voice;
        let Some(setting) = self.answer.setting else {
            return self.say(&Message::new(if self.answer.has_steps() { "answer.no_pair" } else { "worked.no_steps" }));
        };
        self.say(&Message::new("worked.pairs"));
        let row = |figure: Figure| {
            let cell = |cut: &crate::study::Cut| voice.quantity(cut.figures.value(figure), figure.unit());
            vec![
                format!("{} {}", voice.say(&figure.label()), voice.symbol_html(figure.symbol())),
                cell(&optimum.cut),
                cell(&setting),
            ]
        };
        let rows: Vec<_> = summary::headline(self.answer).into_iter().map(row).collect();
        self.table(&["table.quantity", "cut.optimum", "cut.setting"], &rows);
    }

    pub(super) fn check(&mut self, optimum: &Optimum) {
        self.heading("worked.check");
        let (voice, answer) = (self.voice, self.answer);
        let cuts: Vec<_> = [Some(optimum.cut), answer.setting].into_iter().flatten().collect();
        let row = |(index, limit): (usize, &crate::model::Limit)| {
            let cell = |cut: &crate::study::Cut| {
                let limit = &answer.model.band_at(&cut.point).limits[index];
                format!(
                    "{} {}",
                    summary::reading(limit, &cut.point, voice),
                    if limit.is_met(&cut.point) { "✓" } else { "✗" }
                )
            };
            [format!("({}) {}", index + 1, escape(&voice.name(&limit.label)))]
                .into_iter()
                .chain(cuts.iter().map(cell))
                .collect()
        };
        let rows: Vec<_> = answer.limits().iter().enumerate().map(row).collect();
        self.table(&["limits.limit", "cut.optimum", "cut.setting"][..cuts.len() + 1], &rows);
    }
}

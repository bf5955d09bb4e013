//! An answer as one row of a table.

use crate::model::{Figure, Operation};
use crate::problem::Remark;
use crate::study::answer::mark::Mark;
use crate::study::answer::plan::Outcome;
use crate::study::answer::plan_words;
use crate::study::answer::{Answer, Status, limit_labels};
use crate::table::export::{number_cell, precise_cell};
use crate::text::{Message, Unit, Voice};

/// The figures in a table of answers; the last two are those of the machine's setting.
const FIGURES: [Figure; 11] = {
    use Figure::*;
    [Rpm, Feed, Speed, Depth, MachineTime, ToolLife, Power, PieceTime, Cost, Rpm, Feed]
};
const AT_OPTIMUM: usize = 9;
/// The positions of those that the page shows.
const BRIEF: [usize; 6] = [0, 1, 2, 4, 9, 10];

/// What is kept of a row's answer, small enough to keep for every row.
#[derive(Clone, Debug)]
pub struct Summary {
    pub status: Status,
    pub figures: [f64; FIGURES.len()],
    /// Those that bind, or those in conflict.
    pub limits: Vec<Message>,
    pub notes: Vec<Message>,
    pub mark: Option<Mark>,
    operation: &'static Operation,
}

impl Summary {
    pub fn of(whole: &Answer) -> Self {
        let answer = whole.lead();
        let cuts = [answer.optimum.as_ref().map(|optimum| optimum.cut), answer.setting]
            .map(|cut| cut.filter(|_| whole.status() == Status::Optimal));
        let totals = whole.plan.as_ref().and_then(|plan| plan.totals()).map(|totals| totals.named());
        let figure = |index: usize| match totals.iter().flatten().find(|total| total.1 == FIGURES[index]) {
            Some((_, _, total)) => *total,
            None => cuts[usize::from(index >= AT_OPTIMUM)].map_or(f64::NAN, |cut| cut.figures.value(FIGURES[index])),
        };
        let limits = answer.optimum.as_ref().map_or(answer.conflict, |optimum| optimum.binding);
        let plan = whole.plan.as_ref().map(|plan| match plan.outcome {
            Outcome::Made => Message::new("batch.plan").with(plan.passes.len()).with(plan_words::depths(plan)),
            Outcome::Impossible(pass) => Message::new("batch.no_plan").with((plan.passes[pass].depth, Unit::Length)),
            _ => Message::new("plan.no_split").with((plan.stock.whole, Unit::Length)),
        });
        Self {
            status: whole.status(),
            mark: Mark::of(whole),
            operation: answer.model.operation,
            figures: std::array::from_fn(figure),
            limits: limit_labels(&answer.model, limits),
            notes: plan
                .into_iter()
                .chain(whole.errors.iter().chain(&whole.warnings).take(8).map(Remark::in_full))
                .collect(),
        }
    }

    pub fn headings(voice: Voice, ids: bool) -> Vec<String> {
        let figure = |(index, figure): (usize, &Figure)| match (ids, index < AT_OPTIMUM) {
            (true, true) if *figure == Figure::Depth || *figure == Figure::ToolLife => {
                format!("optimum_{}", figure.name())
            }
            (true, true) => figure.name().to_owned(),
            (true, false) => format!("setting_{}", figure.name()),
            (false, true) => {
                voice.titled(&voice.fill("batch.at_optimum", &[&voice.say(&figure.label())]), figure.unit())
            }
            (false, false) => {
                voice.titled(&voice.fill("batch.at_setting", &[&voice.say(&figure.label())]), figure.unit())
            }
        };
        let title = |id: &str| if ids { id.to_owned() } else { voice.named("batch", id) };
        [title("status")]
            .into_iter()
            .chain(FIGURES.iter().enumerate().map(figure))
            .chain(["binding", "message"].map(title))
            .collect()
    }

    pub fn export(&self, voice: Voice, ids: bool) -> Vec<String> {
        let status = if ids { self.status.name().to_owned() } else { voice.named("status", self.status.name()) };
        let cell = if ids { precise_cell } else { number_cell };
        let figures = FIGURES.iter().zip(self.figures).map(|(figure, value)| cell(value, figure.unit(), voice));
        [status].into_iter().chain(figures).chain([self.limits_in_words(voice), self.notes_in_words(voice)]).collect()
    }

    pub fn mark_headings(voice: Voice, ids: bool) -> [String; 3] {
        ["mark", "short", "mark_message"].map(|id| if ids { id.to_owned() } else { voice.named("batch", id) })
    }

    pub fn mark_cells(&self, voice: Voice, ids: bool) -> [String; 3] {
        let name = |name: &str| if ids { name.to_owned() } else { voice.named("mark", name) };
        let Some(mark) = &self.mark else { return [name("missing"), String::new(), String::new()] };
        let short = mark.short.unwrap_or(f64::NAN);
        let short =
            if ids { precise_cell(short, Unit::None, voice) } else { number_cell(100.0 * short, Unit::None, voice) };
        [name(mark.verdict.name()), short, mark.in_words(self.operation.voice(voice))]
    }

    fn limits_in_words(&self, voice: Voice) -> String {
        let key =
            if self.status == Status::Infeasible && !self.limits.is_empty() { "batch.conflict" } else { "verbatim" };
        self.operation.voice(voice).say(&Message::new(key).with(self.limits.clone()))
    }

    fn notes_in_words(&self, voice: Voice) -> String {
        self.notes.iter().map(|note| self.operation.voice(voice).say(note)).collect::<Vec<_>>().join(" ")
    }

    pub fn brief_headings(voice: Voice) -> impl Iterator<Item = String> {
        let heading = |index: usize| {
            let symbol = voice.symbol_text(FIGURES[index].symbol());
            voice.titled(
                &if index < AT_OPTIMUM { symbol } else { voice.fill("batch.at_setting", &[&symbol]) },
                FIGURES[index].unit(),
            )
        };
        BRIEF.map(heading).into_iter().chain([voice.word("batch.binding")])
    }

    /// The few figures that fit a screen, and the limits and notes in one cell.
    pub fn brief(&self, voice: Voice) -> impl Iterator<Item = String> {
        let words =
            [self.limits_in_words(voice), self.notes_in_words(voice)].into_iter().filter(|words| !words.is_empty());
        BRIEF
            .map(|index| voice.figure(self.figures[index], FIGURES[index].unit()))
            .into_iter()
            .chain([words.collect::<Vec<_>>().join(". ")])
    }
}

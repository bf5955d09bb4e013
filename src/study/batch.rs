//! A class table: one job a row, each laid over the same problem.

use super::answer::limit_labels;
use super::{Answer, Status, json};
use crate::library::{lay_over, tools::Tool};
use crate::model::Figure;
use crate::problem::{Changes, Group, Id, InputSet, Kind, Problem, Remark, record};
use crate::table::export::{number_cell, precise_cell};
use crate::table::{Row, Table, Target, Unread};
use crate::text::{Field, Message, Unit, Voice};
use serde_json::Value;
use std::sync::Arc;

/// The figures in a table of answers; the last two are those of the machine's setting.
const FIGURES: [Figure; 11] = {
    use Figure::*;
    [Rpm, Feed, Speed, Depth, MachineTime, ToolLife, Power, PieceTime, Cost, Rpm, Feed]
};
const AT_OPTIMUM: usize = 9;
/// The positions of those that the page shows.
const BRIEF: [usize; 6] = [0, 1, 2, 4, 9, 10];

/// What a column can be matched to, in the order of [`Id::ALL`].
pub fn targets() -> Vec<Target> {
    Id::ALL.iter().map(|id| Target::new(id.name(), id.label(), id.unit())).collect()
}

#[derive(Clone)]
pub struct Batch {
    pub table: Arc<Table>,
    pub base: Problem,
}

/// What is kept of a row's answer, small enough to keep for every row.
#[derive(Clone, Debug)]
pub struct Summary {
    pub status: Status,
    pub figures: [f64; FIGURES.len()],
    /// Those that bind, or those in conflict.
    pub limits: Vec<Message>,
    pub notes: Vec<Message>,
}

impl Batch {
    pub fn read(bytes: &[u8], base: Problem) -> Result<Self, Message> {
        let targets = targets();
        let table = Table::read(bytes, &targets, None)?;
        table.check_columns(&targets)?;
        Ok(Self { table: Arc::new(table), base })
    }

    fn inputs(&self) -> impl Iterator<Item = (usize, Id)> {
        self.table.columns.iter().enumerate().filter_map(|(index, column)| Some((index, Id::ALL[column.target?])))
    }

    /// A feed for one revolution is shared among the teeth of its own row.
    fn field(&self, row: &Row, id: Id) -> Field {
        if id.unit() != Unit::Feed {
            return id.field();
        }
        let cutter = self.inputs().filter(|(_, id)| matches!(id, Id::Operation | Id::Teeth));
        cutter.fold(self.base.clone(), |problem, (column, id)| problem.with(id, row.cell(column))).field(id)
    }

    /// A row's problem, and notes on how its cells were read. A cell that cannot be read is kept as text.
    pub fn problem(&self, row: &Row) -> (Problem, Vec<Remark>) {
        let (mut changes, mut notes) = (Changes::new(), Vec::new());
        for (column, id) in self.inputs() {
            let quantity = id.is_number().then(|| self.table.number(row, column, self.field(row, id)).ok()).flatten();
            changes.push((
                id,
                quantity.as_ref().map_or_else(|| row.cell(column).into(), |quantity| quantity.value.into()),
            ));
            notes.extend(quantity.and_then(|quantity| quantity.note).map(|note| Remark::at(id, note)));
        }
        (lay_over(self.base.clone(), changes), notes)
    }

    pub fn answer(&self, row: &Row) -> Answer {
        let (problem, notes) = self.problem(row);
        let mut answer = Answer::without_cures(problem);
        let mut errors: Vec<Remark> = self.table.check_row(row).err().map(Remark::from).into_iter().collect();
        for (column, id) in self.inputs().filter(|_| self.table.check_row(row).is_ok()) {
            let is_blank = row.cell(column).is_empty();
            let why = match id.kind() {
                Kind::Number if !is_blank && answer.reads.used().has(id) => {
                    self.table.number(row, column, self.field(row, id)).err()
                }
                // A blank would otherwise pass for "no library", and leave the problem's own numbers in force.
                Kind::Text if is_blank => Some(Message::new("table.blank")),
                _ => None,
            };
            errors.extend(why.map(|why| Remark::at(id, why)));
        }
        if !errors.is_empty() {
            answer.refuse(errors);
        }
        if self.base.text(Id::ToolGrade) != answer.problem.text(Id::ToolGrade)
            && self.inputs().all(|(_, id)| id != Id::ToolGrade)
        {
            answer.warnings.push(Remark::at(
                Id::ToolGrade,
                Message::new("batch.grade_assumed")
                    .with(Tool::find(answer.problem.text(Id::ToolGrade)).map_or(Message::new("verbatim"), Tool::label)),
            ));
        }
        answer.warnings.extend(notes);
        for remark in answer.errors.iter_mut().chain(&mut answer.warnings) {
            let Some(id) = remark.input else { continue };
            remark.message = match self.inputs().find(|input| input.1 == id) {
                Some((column, _)) => self.table.at_cell(row, column, remark.message.clone()),
                None => Message::new("table.at_row")
                    .with(self.table.job_name(row))
                    .with(id.label())
                    .with(remark.message.clone()),
            };
        }
        answer
    }

    /// The columns of numbers that are matched to nothing.
    pub fn unread(&self) -> Vec<Unread> {
        let reads = Answer::without_cures(self.base.clone()).reads.used().with(Id::Strength);
        // A table mostly varies the part, and seldom a limit or a law.
        let typical = |target: usize| {
            let id = Some(Id::ALL[target]).filter(|id| {
                reads.has(*id) && matches!(id.group(), Group::Part | Group::Material) || *id == Id::ToolLife
            })?;
            self.base.number(id).ok().or_else(|| id.usual().map(|(low, high)| (low * high).sqrt()))
        };
        self.table.unread(&targets(), &typical)
    }

    /// Matched columns that change nothing, because no chosen limit or goal reads them.
    pub fn idle_columns(&self) -> Vec<Remark> {
        let steers = |id: Id| matches!(id, Id::Limits | Id::Goal | Id::Operation);
        let rows = if self.inputs().any(|(_, id)| steers(id)) { 200 } else { 10 };
        let answers = self.table.rows.iter().take(rows).map(|row| self.answer(row));
        let used = answers.fold(InputSet::default(), |used, answer| used.and(answer.reads.used()));
        let remark = |(column, id): (usize, Id)| {
            Remark::at(id, Message::new("table.idle").quoting(&self.table.columns[column].heading))
        };
        self.inputs().filter(|(_, id)| !used.has(*id) && !steers(*id)).map(remark).collect()
    }

    /// All that is to be said of the table as a whole.
    pub fn warnings(&self) -> Vec<Remark> {
        let unread = self
            .unread()
            .into_iter()
            .map(|unread| Remark { input: unread.likely.map(|target| Id::ALL[target]), ..unread.message.into() });
        unread
            .chain(self.idle_columns())
            .chain(self.table.all_notes(&targets()).into_iter().map(Remark::from))
            .collect()
    }

    /// A row's result in the API, with its line and its labels.
    pub fn result(&self, row: &Row, voice: Voice) -> Value {
        let mut result = json::result(&self.answer(row), voice);
        let labels = self.table.columns.iter().enumerate().filter(|(_, column)| column.target.is_none());
        result["labels"] = record(labels.map(|(index, column)| (column.heading.as_str(), row.cell(index).into())));
        result["row"] = row.line.into();
        result
    }

    /// The API's result without its rows.
    pub fn overview(&self, voice: Voice) -> Value {
        let warnings = json::remarks(&self.warnings(), voice);
        record([("columns", self.matches()), ("sheet", self.table.sheet.clone().into()), ("warnings", warnings)])
    }

    fn matches(&self) -> Value {
        let input = |target: Option<usize>| target.map(|target| Id::ALL[target].name()).into();
        self.table
            .columns
            .iter()
            .map(|column| record([("heading", column.heading.as_str().into()), ("input", input(column.target))]))
            .collect()
    }

    /// The table with its answers beside it. `ids` heads them with ids, for programs.
    pub fn export<'a>(
        &'a self,
        summaries: &'a [Summary],
        voice: Voice,
        ids: bool,
    ) -> impl Iterator<Item = Vec<String>> + Clone {
        let own = self.table.columns.iter().map(|column| column.heading.clone());
        let rows = self.table.rows.iter().zip(summaries).map(move |(row, summary)| {
            (0..self.table.columns.len())
                .map(|column| match self.table.columns[column].target.map(|target| Id::ALL[target]) {
                    Some(id) if id.is_number() => self.table.restated(row, column, self.field(row, id), voice),
                    _ => row.cell(column).to_owned(),
                })
                .chain(summary.export(voice, ids))
                .collect()
        });
        std::iter::once(own.chain(Summary::headings(voice, ids)).collect()).chain(rows)
    }
}

impl Summary {
    pub fn of(answer: &Answer) -> Self {
        let cuts = [answer.optimum.as_ref().map(|optimum| optimum.cut), answer.setting];
        let figure = |index: usize| {
            cuts[usize::from(index >= AT_OPTIMUM)].map_or(f64::NAN, |cut| cut.figures.value(FIGURES[index]))
        };
        let limits = answer.optimum.as_ref().map_or(answer.conflict, |optimum| optimum.binding);
        Self {
            status: answer.status(),
            figures: std::array::from_fn(figure),
            limits: limit_labels(&answer.model, limits),
            notes: answer.errors.iter().chain(&answer.warnings).take(8).map(Remark::in_full).collect(),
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

    fn limits_in_words(&self, voice: Voice) -> String {
        let key = if self.status == Status::Infeasible { "batch.conflict" } else { "verbatim" };
        voice.say(&Message::new(key).with(self.limits.clone()))
    }

    fn notes_in_words(&self, voice: Voice) -> String {
        self.notes.iter().map(|note| voice.say(note)).collect::<Vec<_>>().join(" ")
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

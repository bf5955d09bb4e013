//! A class table: one job a row, each laid over the same problem.

use super::answer::limit_labels;
use super::plan::{self, Outcome};
use super::{Answer, Status, choice, json};
use crate::library::{lay_over, machines, tools::Tool};
use crate::model::{Figure, Operation};
use crate::problem::{Changes, Group, Id, Kind, Problem, Remark, record};
use crate::table::export::{number_cell, precise_cell};
use crate::table::{Row, Table, Target, Unread};
use crate::text::{Field, Message, Terms, Unit, Voice};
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

/// Columns whose input depends on the operation, in the order of [`Operation::depths`].
const DEPTHS: [&str; 2] = ["axial_depth", "radial_depth"];
/// For the headings of a table that has both lathes and mills in it.
const MIXED: Terms = Terms { sections: &["mixed"], symbols: &[] };

/// What a column can be matched to: [`Id::ALL`], and then [`DEPTHS`].
pub fn targets() -> Vec<Target> {
    let depths = DEPTHS.map(|key| Target::new(key, Message::named("column", key), Unit::Length));
    let inputs = Id::ALL.iter().map(|id| Target::new(id.name(), id.label(), id.unit()).giving_way_to(&depths));
    inputs.chain(depths.clone()).collect()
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
    operation: &'static Operation,
}

impl Batch {
    pub fn read(bytes: &[u8], base: Problem) -> Result<Self, Message> {
        let targets = targets();
        let table = Table::read(bytes, &targets, None)?;
        table.check_columns(&targets)?;
        Ok(Self { table: Arc::new(table), base })
    }

    fn has_column(&self, id: Id) -> bool {
        self.table.column_of(id as usize).is_some()
    }

    fn operation(&self, row: &Row) -> &'static Operation {
        match self.table.column_of(Id::Operation as usize) {
            Some(column) => Operation::of(&Problem::default().with(Id::Operation, row.cell(column))),
            None => Operation::of(&self.base),
        }
    }

    fn input(&self, target: usize, operation: &Operation) -> Id {
        let Some(direction) = target.checked_sub(Id::ALL.len()) else { return Id::ALL[target] };
        // On a lathe there is one depth, under whichever name.
        let is_only_depth = !self.has_column(Id::Depth) && self.table.column_of(Id::ALL.len()).is_none();
        if is_only_depth && !operation.required.contains(&Id::Width) { Id::Depth } else { operation.depths[direction] }
    }

    /// Each matched column, and its input.
    fn inputs(&self, operation: &'static Operation) -> impl Iterator<Item = (usize, Id)> {
        let columns = self.table.columns.iter().enumerate();
        columns.filter_map(move |(index, column)| Some((index, self.input(column.target?, operation))))
    }

    /// The words and symbols that suit all its rows.
    pub fn voice(&self, voice: Voice) -> Voice {
        let first = self.table.rows.first().map_or(Operation::of(&self.base), |row| self.operation(row));
        let is_alike = |row: &Row| self.operation(row).sets_table_feed() == first.sets_table_feed();
        if self.table.rows.iter().all(is_alike) { first.voice(voice) } else { Voice { terms: &MIXED, ..voice } }
    }

    /// Whether a row of another operation starts afresh from the library, since the common limits are not its own.
    fn starts_afresh(&self, operation: &Operation) -> bool {
        let base = &self.base;
        let fits = |limit: &str| operation.has_limit(limit) || limit.starts_with("custom_");
        let has_limits =
            self.has_column(Id::Limits) || (!base.lists(Id::Suggested, "limits") && base.names(Id::Limits).all(fits));
        operation != Operation::of(base) && (base.has(Id::Material) || self.has_column(Id::Material)) && !has_limits
    }

    /// What a row is laid over.
    fn common(&self, operation: &Operation) -> Problem {
        if !self.starts_afresh(operation) {
            return self.base.clone();
        }
        let sizes = operation.required.iter().map(|id| (*id, self.base.get(*id).clone())).collect();
        choice::same_work(&self.base, operation.id, sizes)
    }

    /// A feed for one revolution is shared among the teeth of its own row.
    fn field(&self, row: &Row, id: Id) -> Field {
        if id.unit() != Unit::Feed {
            return id.field();
        }
        let cutter = self.inputs(self.operation(row)).filter(|(_, id)| matches!(id, Id::Operation | Id::Teeth));
        cutter.fold(self.base.clone(), |problem, (column, id)| problem.with(id, row.cell(column))).field(id)
    }

    /// A row's problem, and notes on how its cells were read. A cell that cannot be read is kept as text.
    pub fn problem(&self, row: &Row) -> (Problem, Vec<Remark>) {
        let (mut changes, mut notes, operation) = (Changes::new(), Vec::new(), self.operation(row));
        for (column, id) in self.inputs(operation) {
            let quantity = id.is_number().then(|| self.table.number(row, column, self.field(row, id)).ok()).flatten();
            changes.push((
                id,
                quantity.as_ref().map_or_else(|| row.cell(column).into(), |quantity| quantity.value.into()),
            ));
            notes.extend(quantity.and_then(|quantity| quantity.note).map(|note| Remark::at(id, note)));
        }
        (lay_over(self.common(operation), changes), notes)
    }

    pub fn answer(&self, row: &Row) -> Answer {
        let (problem, notes) = self.problem(row);
        let mut answer = Answer::without_cures(problem);
        let operation = answer.model.operation;
        let mut errors: Vec<Remark> = self.table.check_row(row).err().map(Remark::from).into_iter().collect();
        errors.extend(self.said_twice(operation));
        for (column, id) in self.inputs(operation).filter(|_| self.table.check_row(row).is_ok()) {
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
        if self.base.text(Id::ToolGrade) != answer.problem.text(Id::ToolGrade) && !self.has_column(Id::ToolGrade) {
            answer.warnings.push(Remark::at(
                Id::ToolGrade,
                Message::new("batch.grade_assumed")
                    .with(Tool::find(answer.problem.text(Id::ToolGrade)).map_or(Message::new("verbatim"), Tool::label)),
            ));
        }
        let machine = answer.problem.text(Id::Machine);
        if machines::is_typical(machine) && machine != self.base.text(Id::Machine) && !self.has_column(Id::Machine) {
            answer.warnings.push(Remark::at(
                Id::Machine,
                Message::new("batch.machine_assumed").with(Message::named("machine", machine)),
            ));
        }
        answer.warnings.extend(notes);
        for remark in answer.errors.iter_mut().chain(&mut answer.warnings) {
            let Some(id) = remark.input else { continue };
            remark.message = match self.inputs(operation).find(|input| input.1 == id) {
                Some((column, _)) => self.table.at_cell(row, column, remark.message.clone()),
                None => Message::new("table.at_row")
                    .with(self.table.job_name(row))
                    .with(id.label())
                    .with(remark.message.clone()),
            };
        }
        answer
    }

    /// Two columns, such as `t` and `ap`, that are one input in this operation.
    fn said_twice(&self, operation: &'static Operation) -> Option<Remark> {
        let heading = |column: usize| &self.table.columns[column].heading;
        self.inputs(operation).find_map(|(column, id)| {
            let (first, _) = self.inputs(operation).find(|other| other.1 == id).filter(|other| other.0 != column)?;
            Some(Message::new("table.twice").quoting(heading(first)).quoting(heading(column)).with(id.label()).into())
        })
    }

    /// The columns of numbers that are matched to nothing.
    pub fn unread(&self) -> Vec<Unread> {
        let reads = Answer::without_cures(self.base.clone()).reads.used().with(Id::Strength);
        // A table mostly varies the part, and seldom a limit or a law.
        let typical = |target: usize| {
            let id = Id::ALL.get(target).copied().filter(|id| {
                reads.has(*id) && matches!(id.group(), Group::Part | Group::Material) || *id == Id::ToolLife
            })?;
            self.base.number(id).ok().or_else(|| id.usual().map(|(low, high)| (low * high).sqrt()))
        };
        self.table.unread(&targets(), &typical)
    }

    /// Matched columns that change nothing, because no chosen limit or goal reads them.
    pub fn idle_columns(&self) -> Vec<Remark> {
        let steers = |id: Id| matches!(id, Id::Limits | Id::Goal | Id::Operation);
        let common = Operation::of(&self.base);
        let rows = if self.inputs(common).any(|(_, id)| steers(id)) { 200 } else { 10 };
        let mut idle: Vec<(usize, Id)> = self.inputs(common).filter(|(_, id)| !steers(*id)).collect();
        for row in self.table.rows.iter().take(rows) {
            if idle.is_empty() {
                break;
            }
            let answer = self.answer(row);
            for (column, _) in self.inputs(answer.model.operation).filter(|(_, id)| answer.reads.used().has(*id)) {
                idle.retain(|other| other.0 != column);
            }
        }
        let remark = |(column, id): (usize, Id)| {
            Remark::at(id, Message::new("table.idle").quoting(&self.table.columns[column].heading))
        };
        idle.into_iter().map(remark).collect()
    }

    /// All that is to be said of the table as a whole.
    pub fn warnings(&self) -> Vec<Remark> {
        let unread = self.unread().into_iter().map(|unread| Remark {
            input: unread.likely.map(|target| self.input(target, Operation::of(&self.base))),
            ..unread.message.into()
        });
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
        let input =
            |target: Option<usize>| target.map(|target| self.input(target, Operation::of(&self.base)).name()).into();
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
        let (own, voice) = (self.table.columns.iter().map(|column| column.heading.clone()), self.voice(voice));
        let rows = self.table.rows.iter().zip(summaries).map(move |(row, summary)| {
            (0..self.table.columns.len())
                .map(|column| {
                    match self.table.columns[column].target.map(|target| self.input(target, self.operation(row))) {
                        Some(id) if id.is_number() => self.table.restated(row, column, self.field(row, id), voice),
                        _ => row.cell(column).to_owned(),
                    }
                })
                .chain(summary.export(voice, ids))
                .collect()
        });
        std::iter::once(own.chain(Summary::headings(voice, ids)).collect()).chain(rows)
    }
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
            Outcome::Made => Message::new("batch.plan").with(plan.passes.len()).with(plan::words::depths(plan)),
            Outcome::Impossible(pass) => Message::new("batch.no_plan").with((plan.passes[pass].depth, Unit::Length)),
            _ => Message::new("plan.no_split").with((plan.stock.whole, Unit::Length)),
        });
        Self {
            status: whole.status(),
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

//! What the table of inputs says about each one.

use super::Id;
use super::rule::Rule;
use crate::text::{Field, Message, Unit, nearest};
use serde_json::Value;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Number,
    Flag,
    Choice(&'static [&'static str]),
    Text,
    Names,
    Steps,
    Bands,
    CustomLimits,
    Record,
}

/// Where an input stands in the form.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    Part,
    Material,
    LifeLaw,
    ForceLaw,
    RadialLaw,
    PowerLaw,
    FeedLaw,
    RoughnessLaw,
    TemperatureLaw,
    Tool,
    Machine,
    Dynamics,
    /// Under the switch of the limit that reads it.
    Limit,
    Scatter,
    Money,
    /// It has a place of its own, or none.
    Apart,
}

#[derive(Clone, Copy)]
enum Preset {
    None,
    Number(f64),
    Flag(bool),
    Name(&'static str),
}

#[derive(Clone, Copy)]
pub struct Input {
    symbol: &'static str,
    kind: Kind,
    unit: Unit,
    rule: Rule,
    default: Preset,
    start: Preset,
    usual: Option<(f64, f64)>,
    slider: Option<(f64, f64)>,
}

impl Input {
    pub const fn of(kind: Kind) -> Self {
        let (default, start) = (Preset::None, Preset::None);
        Self { symbol: "", kind, unit: Unit::None, rule: Rule::Positive, default, start, usual: None, slider: None }
    }

    /// A number above zero.
    pub const fn size(symbol: &'static str, unit: Unit) -> Self {
        Self { symbol, unit, ..Self::of(Kind::Number) }
    }

    pub const fn exponent(symbol: &'static str) -> Self {
        Self::size(symbol, Unit::None).rule(Rule::Exponent).usual(-3.0, 3.0)
    }

    pub const fn steps(unit: Unit) -> Self {
        Self { unit, ..Self::of(Kind::Steps) }
    }

    pub const fn flag(default: bool) -> Self {
        Self { default: Preset::Flag(default), ..Self::of(Kind::Flag) }
    }

    /// A choice whose first option is its default.
    pub const fn first_of(options: &'static [&'static str]) -> Self {
        Self { default: Preset::Name(options[0]), ..Self::of(Kind::Choice(options)) }
    }

    /// A choice that must be made.
    pub const fn one_of(options: &'static [&'static str]) -> Self {
        Self { start: Preset::Name(options[0]), ..Self::of(Kind::Choice(options)) }
    }

    pub const fn rule(self, rule: Rule) -> Self {
        Self { rule, ..self }
    }

    pub const fn default(self, value: f64) -> Self {
        Self { default: Preset::Number(value), ..self }
    }

    /// The illustrative value that the page offers when the input is first needed.
    pub const fn start(self, value: f64) -> Self {
        Self { start: Preset::Number(value), ..self }
    }

    /// Outside this range the value is used, with a warning.
    pub const fn usual(self, low: f64, high: f64) -> Self {
        Self { usual: Some((low, high)), ..self }
    }

    pub const fn slider(self, low: f64, high: f64) -> Self {
        Self { slider: Some((low, high)), ..self }
    }
}

impl From<Preset> for Value {
    fn from(preset: Preset) -> Self {
        match preset {
            Preset::None => Self::Null,
            Preset::Number(number) => number.into(),
            Preset::Flag(flag) => flag.into(),
            Preset::Name(name) => name.into(),
        }
    }
}

impl Id {
    pub fn find(name: &str) -> Option<Self> {
        let name = name.trim();
        Self::ALL.iter().copied().find(|id| id.name().eq_ignore_ascii_case(name))
    }

    /// The input of this name, or a message that suggests the nearest.
    pub fn named(name: &str) -> Result<Self, Message> {
        let names = Self::ALL.iter().map(|id| id.name());
        Self::find(name).ok_or_else(|| Message::new("input.unknown_id").quoting(name).with(nearest(name, names)))
    }

    pub fn label(self) -> Message {
        Message::named("input", self.name())
    }

    /// As the handbook writes it in turning; see [`crate::text::Voice::symbol`].
    pub fn symbol(self) -> &'static str {
        self.input().symbol
    }

    pub fn kind(self) -> Kind {
        self.input().kind
    }

    pub fn is_number(self) -> bool {
        matches!(self.kind(), Kind::Number)
    }

    /// Whether it states the user's own cut, and so is no part of the job.
    pub fn is_own_cut(self) -> bool {
        matches!(self, Self::OwnFeed | Self::OwnRpm | Self::OwnSpeed)
    }

    pub fn is_whole(self) -> bool {
        matches!(self.input().rule, Rule::Whole)
    }

    pub fn options(self) -> &'static [&'static str] {
        if let Kind::Choice(options) = self.kind() { options } else { &[] }
    }

    pub fn unit(self) -> Unit {
        self.input().unit
    }

    pub fn field(self) -> Field {
        Field { usual: self.usual(), ..self.unit().into() }
    }

    /// The number, if this input can take it.
    pub fn check(self, value: f64) -> Result<f64, Message> {
        let input = self.input();
        input.rule.check(value, input.unit)
    }

    pub fn default_value(self) -> Value {
        self.input().default.into()
    }

    pub fn start_value(self) -> Value {
        self.input().start.into()
    }

    pub fn usual(self) -> Option<(f64, f64)> {
        self.input().usual
    }

    pub fn slider(self) -> Option<(f64, f64)> {
        self.input().slider
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct InputSet([u64; Id::ALL.len().div_ceil(64)]);

impl InputSet {
    pub fn add(&mut self, id: Id) {
        self.0[id as usize / 64] |= 1 << (id as usize % 64);
    }

    pub fn with(mut self, id: Id) -> Self {
        self.add(id);
        self
    }

    pub fn without(mut self, id: Id) -> Self {
        self.0[id as usize / 64] &= !(1 << (id as usize % 64));
        self
    }

    pub fn has(&self, id: Id) -> bool {
        self.0[id as usize / 64] >> (id as usize % 64) & 1 == 1
    }

    pub fn add_all(&mut self, other: &Self) {
        for word in 0..self.0.len() {
            self.0[word] |= other.0[word];
        }
    }

    pub fn and(mut self, other: Self) -> Self {
        self.add_all(&other);
        self
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// In the order of the table.
    pub fn iter(mut self) -> impl Iterator<Item = Id> {
        std::iter::from_fn(move || self.take_first())
    }

    fn take_first(&mut self) -> Option<Id> {
        let word = self.0.iter().position(|word| *word != 0)?;
        let bit = self.0[word].trailing_zeros() as usize;
        self.0[word] &= !(1 << bit);
        Some(Id::ALL[64 * word + bit])
    }
}

impl Group {
    /// The empirical laws, whose coefficients are folded away.
    pub const LAWS: [Self; 7] = [
        Self::LifeLaw,
        Self::ForceLaw,
        Self::RadialLaw,
        Self::PowerLaw,
        Self::FeedLaw,
        Self::RoughnessLaw,
        Self::TemperatureLaw,
    ];

    pub fn is_law(self) -> bool {
        Self::LAWS.contains(&self)
    }

    pub fn label(self) -> Message {
        Message::named("group", &format!("{self:?}").to_lowercase())
    }
}

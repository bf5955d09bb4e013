//! A box for a number or a series. It keeps the text as it was typed for as long as that text is the value.

use super::app::app;
use super::kept::Kept;
use super::widgets::{Action, Handler, Live, Reactive, Text, block, paragraph, text, word};
use crate::problem::{doubt, is_blank, read_number, read_steps};
use crate::text::{Message, Unit, Voice, number, read_quantity};
use leptos::prelude::*;
use serde_json::Value;
use std::sync::Arc;

#[derive(Clone)]
struct Typed {
    text: String,
    value: Value,
    voice: Voice,
}

#[derive(Clone)]
pub struct Entry {
    pub text: Text,
    /// How a number such as `1,250` was read.
    pub doubt: Text,
    pub typed: Handler<String>,
}

impl Entry {
    pub fn new(unit: impl Reactive<Unit>, value: impl Reactive<Value>, set: impl Action<Value>) -> Self {
        Self::boxed(Arc::new(unit), false, Arc::new(value), Arc::new(set))
    }

    pub fn series(unit: Unit, value: impl Reactive<Value>, set: impl Action<Value>) -> Self {
        Self::boxed(Arc::new(move || unit), true, Arc::new(value), Arc::new(set))
    }

    fn boxed(unit: Live<Unit>, is_series: bool, value: Live<Value>, set: Handler<Value>) -> Self {
        let last = RwSignal::new(None::<Typed>);
        let value = Memo::new(move |_| value());
        let unit = Memo::new(move |_| unit());
        let current = move || {
            last.get().filter(|last| last.value == *value.read() && last.voice == app().voice()).map(|last| last.text)
        };
        let doubt = text(move || {
            current().and_then(|typed| doubt(&typed)).map_or(String::new(), |note| app().voice().say(&note))
        });
        let typed = move |text: String| {
            let (voice, unit) = (untrack(|| app().voice()), unit.get_untracked());
            let read = match is_series {
                true => read_steps(&text, unit, voice.inch).map(Value::from),
                false => read_quantity(&text, unit, voice.inch).map(|reading| reading.value.into()),
            };
            let value = read.unwrap_or_else(|_| text.as_str().into());
            last.set(Some(Typed { text, value: value.clone(), voice }));
            set(value);
        };
        Self {
            text: text(move || current().unwrap_or_else(|| written(&value.read(), unit.get(), app().voice()))),
            doubt,
            typed: Arc::new(typed),
        }
    }

    /// `signed` asks a phone for a keyboard with a minus sign.
    pub fn input(
        &self,
        name: &str,
        label: Option<Text>,
        described_by: Option<String>,
        invalid: Memo<bool>,
        signed: bool,
    ) -> AnyView {
        let typed = self.typed.clone();
        view! {
            <input
                type="text"
                class="number"
                name=name.to_owned()
                inputmode=if signed { "text" } else { "decimal" }
                autocomplete="off"
                spellcheck="false"
                aria-label=move || label.map(|label| label.get())
                aria-describedby=described_by
                aria-invalid=text(move || invalid.get().to_string())
                prop:value=self.text
                on:input=move |event| typed(event_target_value(&event))
            />
        }
        .into_any()
    }

    /// With a label before it and its unit after.
    pub fn labelled(&self, label: Text, name: &str, unit: Text, invalid: Memo<bool>, signed: bool) -> AnyView {
        let input = self.input(name, None, None, invalid, signed);
        let line = view! { <label class="select"><span>{label}</span><span class="with-unit">{input}<span class="unit">{unit}</span></span></label> };
        block("entry", [line.into_any(), paragraph("warning", self.doubt)])
    }
}

/// A stored value as a field shows it. Converted numbers are rounded for the eye only.
pub fn written(value: &Value, unit: Unit, voice: Voice) -> String {
    match (value, read_number(value, unit)) {
        (Value::Array(steps), _) => steps.iter().map(|step| written(step, unit, voice)).collect::<Vec<_>>().join("; "),
        (_, Ok(metric)) if voice.convert(metric, unit) == metric => voice.exact(metric),
        (_, Ok(metric)) => voice.exact(number::round(voice.convert(metric, unit), 5)),
        (Value::String(text), _) => text.clone(),
        (Value::Null, _) => String::new(),
        (other, _) => other.to_string(),
    }
}

impl Kept {
    /// Its number, or a message that names it.
    pub fn number(self, unit: Unit) -> Result<f64, Message> {
        read_number(&self.get(), unit).map_err(|why| Message::new("list.cell").with(Message::new(self.0)).with(why))
    }

    /// A box for it, under the words of its key.
    pub fn number_box(self, unit: impl Reactive<Unit> + Copy) -> AnyView {
        let invalid = super::widgets::flag(move || !is_blank(&self.get()) && self.number(unit()).is_err());
        let entry = Entry::new(unit, move || self.get(), move |value| self.set(value));
        entry.labelled(word(self.0), self.0, text(move || app().voice().unit(unit())), invalid, true)
    }
}

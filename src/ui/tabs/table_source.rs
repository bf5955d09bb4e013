//! Getting a table into a tab by opening, dropping or pasting it, and matching its columns.

use crate::table::{MAX_BYTES, Table, Target};
use crate::text::Message;
use crate::ui::app::app;
use crate::ui::browser;
use crate::ui::kept::Kept;
use crate::ui::widgets::{block, button, computed, file_button, keyed, paragraph, select, text, when, word};
use leptos::prelude::*;
use serde_json::Value;
use std::sync::{Arc, LazyLock};
use web_sys::DragEvent;

/// More text than this is held as a file is, since a text box and the history entry would choke on it.
const MOST_TYPED: usize = 200_000;

pub struct Source {
    pub pasted: Kept,
    /// The user's corrections to the matching: a target's key, or "", for each heading.
    pub matches: Kept,
    pub targets: LazyLock<Vec<Target>>,
    pub file: LazyLock<ArcRwSignal<Option<Arc<Vec<u8>>>>>,
}

pub type Matched = Memo<Option<Result<Arc<Table>, Message>>>;

impl Source {
    /// Text that is short enough goes into the box, where it can be mended.
    pub fn take(&self, bytes: Vec<u8>) {
        let text = Some(&bytes)
            .filter(|bytes| bytes.len() <= MOST_TYPED && !bytes.starts_with(b"PK"))
            .and_then(|bytes| crate::text::decode(bytes).ok());
        self.matches.set(Value::Null);
        self.file.set(text.as_ref().is_none_or(|text| text.trim().is_empty()).then(|| Arc::new(bytes)));
        self.pasted.set(text.unwrap_or_default());
    }

    /// The table with the user's corrections; none before there is one.
    pub fn matched(&'static self) -> Matched {
        let read = computed(move || match (self.file.get(), self.pasted.text()) {
            (Some(bytes), _) => Some(Table::read(&bytes, &self.targets).map(Arc::new)),
            (None, text) => {
                (!text.trim().is_empty()).then(|| Table::read(text.as_bytes(), &self.targets).map(Arc::new))
            }
        });
        let correct = move |mut table: Arc<Table>| {
            for (place, key) in self.matches.get().as_object().into_iter().flatten() {
                let column = table
                    .columns
                    .iter()
                    .enumerate()
                    .position(|(index, column)| *place == format!("{index} {}", column.heading));
                column.inspect(|column| {
                    Arc::make_mut(&mut table).columns[*column].target =
                        self.targets.iter().position(|target| *key == target.key)
                });
            }
            table
        };
        computed(move || read.get().map(|table| table.map(correct)))
    }

    /// `open` hands a file's bytes to [`Self::take`]. `offered` says which targets the menus list.
    pub fn view(
        &'static self,
        matched: Matched,
        open: fn(Vec<u8>),
        sample: fn() -> String,
        offered: fn(usize) -> bool,
    ) -> AnyView {
        let dropped = move |event: DragEvent| {
            if let Some(file) = event.data_transfer().and_then(|transfer| transfer.files()?.get(0)) {
                event.prevent_default();
                browser::read_file(&file, MAX_BYTES, Box::new(open));
            }
        };
        let typed = move |event| match event_target_value(&event) {
            text if text.len() > MOST_TYPED => self.take(text.into_bytes()),
            text => {
                self.file.set(None);
                self.pasted.set(text);
            }
        };
        let shown = text(move || self.file.with(|_| self.pasted.text()));
        let clear = move || {
            self.take(Vec::new());
            self.file.set(None);
        };
        let buttons = [
            file_button(word("table.open"), "table_file", ".csv,.tsv,.txt,.xlsx,text/csv", MAX_BYTES, open),
            button(word("table.sample"), "", move || open(untrack(sample).into_bytes())),
            when(move || matched.read().is_some(), move || button(word("clear"), "", clear)),
        ];
        let table = move || matched.get().and_then(Result::ok);
        let column = move |index: usize| {
            let column = move || table().and_then(|table| table.columns.get(index).cloned());
            let target = move || column().and_then(|column| column.target);
            let options = move || {
                let (voice, chosen) = (app().voice(), target());
                let targets =
                    self.targets.iter().enumerate().filter(|(index, _)| offered(*index) || chosen == Some(*index));
                [(String::new(), voice.word("table.label"))]
                    .into_iter()
                    .chain(targets.map(|(_, target)| (target.key.to_owned(), voice.say(&target.label))))
                    .collect()
            };
            let heading = move || column().map(|column| column.heading).unwrap_or_default();
            let choose = move |key: String| {
                let mut matches = untrack(|| self.matches.get()).as_object().cloned().unwrap_or_default();
                matches.insert(format!("{index} {}", untrack(heading)), key.into());
                self.matches.set(matches);
            };
            let label = text(move || app().voice().fill("table.column", &[&heading()]));
            select(
                label,
                "column",
                options,
                move || target().map_or("", |target| self.targets[target].key).to_owned(),
                choose,
            )
        };
        let why_not = text(move || {
            let checked = matched.get().map(|table| table.and_then(|table| table.check_columns(&self.targets)));
            checked.and_then(Result::err).map_or(String::new(), |why| app().voice().say(&why))
        });
        view! {
            <div class="drop" on:dragover=|event: DragEvent| event.prevent_default() on:drop=dropped>
                <textarea rows="4" wrap="off" spellcheck="false" name=self.pasted.0 aria-label=word("table.paste") placeholder=word("table.paste") prop:value=shown on:input=typed></textarea>
                {block("bar", buttons)}
            </div>
            {block("bar matches", [keyed(move || (0..table().map_or(0, |table| table.columns.len())).collect(), column)])}
            <div role="alert">{paragraph("error", why_not)}</div>
        }
        .into_any()
    }

    /// The table, if its columns can be used as they are matched.
    pub fn usable(&self, matched: Matched) -> Option<Arc<Table>> {
        matched.get()?.ok().filter(|table| table.check_columns(&self.targets).is_ok())
    }
}

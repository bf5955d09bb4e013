//! The manual's assignments: a student's own variant, and the lecturer's key to all of them.

use crate::study::Answer;
use crate::study::batch::Summary;
use crate::study::coursework::{VARIANTS, Variant};
use crate::table::export;
use crate::text::{Message, Voice};
use crate::ui::app::{Draft, app};
use crate::ui::browser;
use crate::ui::kept::Kept;
use crate::ui::widgets::{block, button, fold, kept_text_box, note, paragraph, table, text, when, word};
use leptos::prelude::*;

const STUDENT: Kept = Kept("coursework.student");
const JOBS: [&str; 2] = ["coursework.roughing", "coursework.finishing"];

fn variant() -> Option<Variant> {
    Variant::for_student(&STUDENT.text())
}

fn headings(voice: Voice) -> Vec<String> {
    voice.word("coursework.headings").split('|').map(str::to_owned).collect()
}

/// As printed, with the manual's decimal commas.
fn printed(variant: &Variant) -> Vec<String> {
    let label = format!("{}, {}", variant.number, variant.number + VARIANTS);
    [label].into_iter().chain(variant.cells.iter().map(|cell| (*cell).to_owned())).collect()
}

pub fn view() -> AnyView {
    let own = || {
        let open = |finishing: bool| {
            let open = move || {
                untrack(variant)
                    .inspect(|variant| app().open(Draft { problem: variant.job(finishing), example: None }));
                super::open("region");
            };
            button(word(JOBS[usize::from(finishing)]), "primary", open)
        };
        let misprint = text(|| {
            variant()
                .and_then(|variant| variant.misprint())
                .map_or(String::new(), |misprint| app().voice().say(&misprint))
        });
        let rows = || [headings(app().voice())].into_iter().chain(variant().as_ref().map(printed)).collect();
        block(
            "stack",
            [
                table(word("coursework.yours"), rows),
                paragraph("warning", misprint),
                block("bar", [open(false), open(true)]),
            ],
        )
    };
    let all = || {
        [headings(app().voice())]
            .into_iter()
            .chain((1..=VARIANTS).map(|number| printed(&Variant::new(number))))
            .collect()
    };
    block(
        "stack",
        [
            block("bar", [kept_text_box(STUDENT)]),
            when(|| variant().is_some(), own),
            when(
                || variant().is_none() && !STUDENT.text().trim().is_empty(),
                || paragraph("error", word("coursework.no_digits")),
            ),
            note("coursework.about"),
            note("coursework.credit"),
            fold("helper", word("coursework.all"), [table(word("coursework.all"), all)]),
            block("bar", [button(word("coursework.key"), "", download_key)]),
        ],
    )
}

fn download_key() {
    let voice = Voice { milling: false, ..untrack(|| app().voice()) };
    let row = |(number, finishing): (usize, bool)| {
        let variant = Variant::new(number);
        let mut summary = Summary::of(&Answer::without_cures(variant.job(finishing)));
        summary.notes.splice(0..0, variant.misprint());
        let cells = printed(&variant)
            .into_iter()
            .enumerate()
            .map(|(column, cell)| if column < 2 { cell } else { voice.decimal(cell.replace(',', ".")) });
        cells
            .chain([voice.say(&Message::new(JOBS[usize::from(finishing)]))])
            .chain(summary.export(voice, false))
            .collect()
    };
    let head = headings(voice)
        .into_iter()
        .chain([voice.word("coursework.job")])
        .chain(Summary::headings(voice, false))
        .collect();
    let rows = (1..=VARIANTS).flat_map(|number| [(number, false), (number, true)]).map(row);
    browser::download("coursework.csv", "text/csv", &export::for_spreadsheet([head].into_iter().chain(rows), voice));
}

//! The manual's assignments: a student's own variant, and the lecturer's key to all of them.

use crate::study::Answer;
use crate::study::batch::Summary;
use crate::study::coursework::{VARIANTS, Variant};
use crate::table::export;
use crate::text::{Message, Voice};
use crate::ui::app::app;
use crate::ui::widgets::{block, button, fold, table, word};
use crate::ui::{browser, variant};
use leptos::prelude::*;

const JOBS: [&str; 2] = ["coursework.roughing", "coursework.finishing"];

pub fn view() -> AnyView {
    let all = || variant::rows((1..=VARIANTS).map(Variant::new), app().voice());
    block(
        "stack",
        [
            variant::picker(|| super::open("region")),
            fold("helper", word("coursework.all"), [table(word("coursework.all"), all)]),
            block("bar", [button(word("coursework.key"), "", download_key)]),
        ],
    )
}

fn download_key() {
    let voice = Voice { terms: Default::default(), ..untrack(|| app().voice()) };
    let row = |(number, finishing): (usize, bool)| {
        let variant = Variant::new(number);
        let mut summary = Summary::of(&Answer::without_cures(variant.job(finishing)));
        summary.notes.splice(0..0, variant.misprint());
        variant
            .shown(voice)
            .into_iter()
            .chain([voice.say(&Message::new(JOBS[usize::from(finishing)]))])
            .chain(summary.export(voice, false))
            .collect()
    };
    let head = Variant::HEADINGS
        .into_iter()
        .chain(["coursework.job"])
        .map(|key| voice.word(key))
        .chain(Summary::headings(voice, false))
        .collect();
    let rows = (1..=VARIANTS).flat_map(|number| [(number, false), (number, true)]).map(row);
    browser::download("coursework.csv", "text/csv", export::for_spreadsheet([head].into_iter().chain(rows), voice));
}

//! The address follows the problem, and the page follows the address.
//!
//! The link holds the present problem. The other operation's problem and what is typed in the tabs go into the
//! history entry, which a reload keeps and which two frames on one page do not share.

use super::app::{Draft, Work, app};
use super::{browser, kept};
use crate::library;
use crate::problem::{examples, file, link, record};
use leptos::prelude::*;
use serde_json::Value;
use std::cell::Cell;

/// Safari throws beyond about three changes of address a second.
const PAUSE: f64 = 350.0;

thread_local! {
    static LAST_WRITTEN: Cell<f64> = const { Cell::new(0.0) };
    static WAITING: Cell<bool> = const { Cell::new(false) };
}

/// The link to the page as it is now.
pub fn link() -> String {
    link::write(&app().problem(), &app().presentation.read_untracked())
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn follow() {
    // A saved page carries its problem on the root.
    let saved = browser::find("#app").and_then(|root| root.get_attribute("data-link"));
    open(&Some(fragment()).filter(|fragment| fragment.len() > 1).or(saved).unwrap_or_default());
    app().history.set(Default::default());
    restore_entry();
    browser::listen("hashchange", Box::new(|_| open(&fragment())));
    browser::listen("beforeunload", Box::new(|_| write_now()));
    Effect::new(|seen: Option<()>| {
        app().work.track();
        app().presentation.track();
        seen.inspect(|()| write_soon());
    });
}

fn open(fragment: &str) {
    let link = link::read(fragment);
    let present = app().presentation.get_untracked();
    let (language, inch) = (link.presentation.language.or(present.language), link.presentation.inch.or(present.inch));
    // A damaged link may not have been read to its end, so what it left unsaid stays as it is.
    let rest = if link.errors.is_empty() { link.presentation } else { present.clone() };
    let presentation = link::Presentation { language, inch, ..rest };
    if presentation != present {
        app().presentation.set(presentation);
    }
    if let Some(mut request) = link.request {
        // Inputs typed with no example lie over the one that the page opens on.
        if request.example.is_none() && request.saved.is_empty() {
            let milling = library::open(request.clone()).is_milling();
            request.example = Some(super::app::first_example(milling));
        }
        app().open(Draft { example: request.example, problem: library::open(request) });
    }
    app().notice.set(link.errors);
}

pub fn write_soon() {
    if !WAITING.replace(true) {
        browser::later(LAST_WRITTEN.get() + PAUSE - browser::now(), Box::new(write_now));
    }
}

fn write_now() {
    if !WAITING.replace(false) {
        return;
    }
    LAST_WRITTEN.set(browser::now());
    let (link, Work { present, parked }) = (link(), app().work.get_untracked());
    browser::set_attribute("#app", "data-link", Some(&link));
    let entry = record([
        ("example", present.example.into()),
        ("parked", parked.as_ref().map(|draft| file::write(&draft.problem)).into()),
        ("parked_example", parked.and_then(|draft| draft.example).into()),
        ("kept", kept::all()),
    ]);
    _ = window()
        .history()
        .and_then(|history| history.replace_state_with_url(&entry.to_string().into(), "", Some(&format!("#{link}"))));
}

fn restore_entry() -> Option<()> {
    let entry: Value = serde_json::from_str(&window().history().ok()?.state().ok()?.as_string()?).ok()?;
    let example = |key: &str| examples::find(entry[key].as_str()?).ok();
    let parked = entry["parked"].as_str().and_then(|text| file::read(text).ok()).map(library::open);
    let mut work = app().work.write();
    work.present.example = example("example");
    work.parked = parked.map(|problem| Draft { problem, example: example("parked_example") });
    kept::restore(&entry["kept"]);
    Some(())
}

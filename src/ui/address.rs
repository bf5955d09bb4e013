//! The address follows the problem, and the page follows the address.
//!
//! The link holds the present problem. The other operations' problems and what is typed in the tabs go into the
//! history entry, which a reload keeps and which two frames on one page do not share.

use super::app::{Draft, Work, app};
use super::{browser, kept};
use crate::library;
use crate::problem::saved;
use crate::problem::{examples, file, link, record};
use crate::study::classroom::coursework::Variant;
use crate::study::sheet::Sheet;
use crate::text::Message;
use leptos::prelude::*;
use serde_json::Value;
use std::cell::Cell;
use wasm_bindgen::JsCast;

/// Safari throws beyond about three changes of address a second.
const PAUSE: f64 = 350.0;
/// An edit this close to leaving may have missed the address that a reload uses.
const RECENT: f64 = 3000.0;
const UNWRITTEN: &str = "cutpoint.unwritten";

thread_local! {
    static LAST_EDIT: Cell<f64> = const { Cell::new(0.0) };
    static LAST_WRITTEN: Cell<f64> = const { Cell::new(0.0) };
    static WAITING: Cell<bool> = const { Cell::new(false) };
}

/// The link to the page as it is now.
pub fn link() -> String {
    let work = app().work.get_untracked();
    let sheet = (!work.sheet.cuts.is_empty()).then(|| link::sheet_part(&work.sheet.write(), work.cut));
    link::write(&work.present.problem, &app().presentation.read_untracked()) + &sheet.unwrap_or_default()
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn follow() {
    // A saved page carries its problem on the root.
    let saved = browser::find("#app").and_then(|root| root.get_attribute("data-link"));
    let unwritten = take_unwritten();
    let link = unwritten.as_ref().and_then(|entry| entry["link"].as_str()).map_or_else(fragment, str::to_owned);
    open(&Some(link).filter(|link| link.len() > 1).or(saved).unwrap_or_default());
    app().history.set(Default::default());
    let written = || serde_json::from_str(&window().history().ok()?.state().ok()?.as_string()?).ok();
    if unwritten.is_some() {
        write_soon();
    }
    if let Some(entry) = unwritten.or_else(written) {
        restore(&entry);
    }
    browser::listen("hashchange", Box::new(follow_new_address));
    browser::listen("pagehide", Box::new(|_| _ = keep_unwritten()));
    Effect::new(|seen: Option<()>| {
        app().work.track();
        app().presentation.track();
        kept::track();
        if seen.is_some() {
            write_soon();
        }
    });
}

/// The event comes a moment after the change, and a delayed write may have replaced the address since.
fn follow_new_address(event: web_sys::Event) {
    let announced = event.dyn_ref::<web_sys::HashChangeEvent>().map(web_sys::HashChangeEvent::new_url);
    let announced = announced.and_then(|address| Some(address[address.find('#')?..].to_owned()));
    open(&announced.unwrap_or_else(fragment));
}

fn open(fragment: &str) {
    let mut link = link::read(fragment);
    let present = app().presentation.get_untracked();
    let (language, inch) = (link.presentation.language.or(present.language), link.presentation.inch.or(present.inch));
    let notation = link.presentation.notation.or(present.notation);
    // A damaged link may not have been read to its end, so what it left unsaid stays as it is.
    let rest = if link.errors.is_empty() { link.presentation.clone() } else { present.clone() };
    let presentation = link::Presentation { language, inch, notation, ..rest };
    if presentation != present {
        app().presentation.set(presentation);
    }
    match work_of(&mut link) {
        Ok(Some(work)) => {
            // So that the browser's own Save keeps it, even before the first edit.
            browser::set_attribute("#app", "data-link", Some(fragment));
            app().open_work(work);
        }
        Ok(None) => {}
        Err(why) => link.errors.push(why.into()),
    }
    app().notice.set(link.errors);
}

/// None where the link says nothing of a problem.
fn work_of(link: &mut link::Link) -> Result<Option<Work>, Message> {
    let mut work = Work { cut: None, ..app().work.get_untracked() };
    if let Some(typed) = &link.variant {
        let variant = Variant::for_student(typed)
            .ok_or_else(|| Message::new("list.cell").with("variant").with(Message::new("coursework.no_digits")))?;
        (work.sheet, work.cut) = (Sheet::of_variant(&variant).into(), link.cut.or(Some(0)));
    } else if let Some(saved) = link.sheet.take() {
        (work.sheet, work.cut) = (Sheet::open(saved).into(), link.cut);
    } else if link.request.is_none() {
        return Ok(None);
    }
    work.cut = work.cut.filter(|cut| *cut < work.sheet.cuts.len());
    let mut request = link.request.take().unwrap_or_default();
    let is_whole = request.example.is_some() || !request.saved.is_empty();
    work.present = match work.cut {
        Some(cut) if !is_whole => {
            Draft { problem: library::lay_over(work.sheet.cuts[cut].problem.clone(), request.inputs), example: None }
        }
        _ => {
            // Inputs typed with no example lie over the one that the page opens on.
            if !is_whole {
                request.example = Some(crate::model::Operation::of(&library::open(request.clone())).example);
            }
            Draft { example: request.example, problem: library::open(request) }
        }
    };
    Ok(Some(work))
}

fn write_soon() {
    LAST_EDIT.set(browser::now());
    if !WAITING.replace(true) {
        browser::later(LAST_WRITTEN.get() + PAUSE - browser::now(), Box::new(write_now));
    }
}

fn write_now() {
    WAITING.set(false);
    LAST_WRITTEN.set(browser::now());
    let link = link();
    browser::set_attribute("#app", "data-link", Some(&link));
    let (entry, address) = (entry().to_string().into(), format!("#{link}"));
    _ = window().history().and_then(|history| history.replace_state_with_url(&entry, "", Some(&address)));
}

fn entry() -> Value {
    let Work { present, parked, .. } = app().work.get_untracked();
    let other = |draft: &Draft| {
        record([("parked", saved::write(&draft.problem).into()), ("parked_example", draft.example.into())])
    };
    record([("example", present.example.into()), ("others", parked.iter().map(other).collect()), ("kept", kept::all())])
}

fn restore(entry: &Value) {
    let example = |name: &Value| examples::find(name.as_str()?).ok();
    let parked = |entry: &Value| {
        let problem = library::open(file::read(entry["parked"].as_str()?).ok()?);
        Some(Draft { problem, example: example(&entry["parked_example"]) })
    };
    let mut work = app().work.write();
    work.present.example = example(&entry["example"]);
    // In format 1 the entry itself holds the one other problem.
    work.parked = entry["others"].as_array().into_iter().flatten().chain([entry]).filter_map(parked).collect();
    kept::restore(&entry["kept"]);
}

/// A reload within the pause takes the address as it was, so the last edit waits in the tab's storage.
fn keep_unwritten() -> Option<()> {
    let mut entry = entry();
    entry["link"] = link().into();
    tab_storage().filter(|_| browser::now() - LAST_EDIT.get() < RECENT)?.set_item(UNWRITTEN, &entry.to_string()).ok()
}

fn take_unwritten() -> Option<Value> {
    let storage = tab_storage()?;
    let entry: Value = serde_json::from_str(&storage.get_item(UNWRITTEN).ok()??).ok()?;
    _ = storage.remove_item(UNWRITTEN);
    let navigation = window().performance()?.get_entries_by_type("navigation").get(0);
    (js_sys::Reflect::get(&navigation, &"type".into()).ok()? == "reload").then_some(entry)
}

/// None in a frame, which would share it with the others on its page.
fn tab_storage() -> Option<web_sys::Storage> {
    window().session_storage().ok()?.filter(|_| !browser::is_framed())
}

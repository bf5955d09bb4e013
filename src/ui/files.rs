//! Problem files, and the page saving itself.

use super::app::{Draft, app};
use super::{address, browser};
use crate::api::read_problem;
use crate::problem::file;
use crate::problem::saved;
use crate::study::sheet::Sheet;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::Element;

pub fn save_problem() {
    browser::download("problem.json", "application/json", saved::write(&app().problem()));
}

pub fn save_sheet() {
    let sheet = app().work.get_untracked().sheet;
    let name = sheet.variant.map_or("sheet.json".to_owned(), |number| format!("variant-{number}.json"));
    browser::download(&name, "application/json", sheet.write());
}

pub fn open_problem(bytes: Vec<u8>) {
    let opened = match file::text_of(&bytes) {
        Ok(text) if saved::is_sheet(&text) => {
            saved::read_sheet(&text).map(|saved| app().open_sheet(Sheet::open(saved).into(), Some(0)))
        }
        _ => read_problem(&bytes).map(|problem| app().open(Draft { problem, example: None })),
    };
    if let Err(errors) = opened {
        app().notice.set(errors);
    }
}

/// The document as it was loaded, with the present problem on its root.
pub fn save_page() {
    let copy = || {
        let page: Element = browser::find("html")?.clone_node_with_deep(true).ok()?.unchecked_into();
        let root = page.query_selector("#app").ok()??;
        root.set_inner_html("");
        root.set_attribute("data-link", &address::link()).ok()?;
        page.query_selector("title").ok()??.set_text_content(Some("Cutpoint"));
        let notice = page.query_selector("#not-started").ok()??;
        notice.remove_attribute("hidden").and(notice.set_attribute("data-cause", "blocked")).ok()?;
        Some(format!("<!doctype html>\n{}\n", page.outer_html()))
    };
    if let Some(html) = copy() {
        browser::download("cutpoint.html", "text/html", html);
    }
}

//! Problem files, and the page saving itself.

use super::app::{Draft, app};
use super::{address, browser};
use crate::api::read_problem;
use crate::problem::file;
use wasm_bindgen::JsCast;
use web_sys::Element;

pub fn save_problem() {
    browser::download("problem.json", "application/json", &file::write(&app().problem()));
}

pub fn open_problem(bytes: Vec<u8>) {
    use leptos::prelude::Set;
    match read_problem(&bytes) {
        Ok(problem) => app().open(Draft { problem, example: None }),
        Err(errors) => app().notice.set(errors),
    }
}

/// The document as it was loaded, with the present problem on its root.
pub fn save_page() {
    let copy = || {
        let page: Element = browser::find("html")?.clone_node_with_deep(true).ok()?.unchecked_into();
        let root = page.query_selector("#app").ok()??;
        root.set_inner_html("");
        root.set_attribute("data-link", &address::link()).ok()?;
        page.query_selector("#not-started").ok()??.remove_attribute("hidden").ok()?;
        Some(format!("<!doctype html>\n{}\n", page.outer_html()))
    };
    copy().inspect(|html| browser::download("cutpoint.html", "text/html", html));
}

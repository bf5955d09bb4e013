//! The bar at the top of the page.

use super::app::{Draft, app};
use super::dialog::Dialog;
use super::widgets::{
    block, button, file_button, flag, fold, paragraph, said, segments, sign_button, text, when, word,
};
use super::{browser, files, share, variant};
use crate::problem::{Id, examples, file};
use crate::study::textbook;
use crate::text::{Language, Message, Notation};
use leptos::prelude::*;
use wasm_bindgen::JsCast;

const VARIANT: Dialog = Dialog("new.variant");

/// The button that undoes a step, or redoes one.
pub fn travel(sign: &'static str, key: &'static str, back: bool) -> AnyView {
    let possible =
        flag(move || app().history.with(|history| !if back { &history.undo } else { &history.redo }.is_empty()));
    sign_button(sign, word(key), possible, move || app().travel(back))
}

pub fn view() -> AnyView {
    let labels = vec![word("operation.turning"), word("operation.end_milling")];
    let operation = move || {
        segments(
            word("input.operation"),
            labels.clone(),
            || app().voice().milling.into(),
            |index| app().switch_operation(index == 1),
        )
    };
    view! {
        <header>
            <h1>"Cutpoint"</h1>
            {when(|| !app().is_locked(), move || block("choices", [operation(), new_menu()]))}
            {block("tools", [travel("↶", "undo", true), travel("↷", "redo", false), share::view(), file_menu(), preferences()])}
        </header>
    }
    .into_any()
}

/// Ctrl+Z and Ctrl+Y, except in a text box, which has an undo of its own; and closing the menu.
pub fn listen_for_keys() {
    let on_key = |event: web_sys::Event| {
        let Some(event) = event.dyn_ref::<web_sys::KeyboardEvent>() else { return };
        let typing = document()
            .active_element()
            .is_some_and(|focus| focus.matches("textarea, input[type=text]").unwrap_or(false));
        match event.code().as_str() {
            "Escape" => close_menus(None),
            code @ ("KeyZ" | "KeyY") if (event.ctrl_key() || event.meta_key()) && !typing => {
                app().travel(code == "KeyZ" && !event.shift_key())
            }
            _ => {}
        }
    };
    browser::listen("keydown", Box::new(on_key));
    let on_click = |event: web_sys::Event| {
        let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
        let on_title = target.and_then(|target| target.closest(".menu > summary").ok().flatten());
        close_menus(on_title.and_then(|title| title.parent_element()));
    };

    browser::listen("click", Box::new(on_click));
}

fn close_menus(except: Option<web_sys::Element>) {
    for menu in browser::find_all(".menu[open]").into_iter().filter(|menu| Some(menu) != except.as_ref()) {
        _ = menu.remove_attribute("open");
    }
}

fn new_menu() -> AnyView {
    let own_job = || {
        app().open(Draft::own_job(app().problem().text(Id::Operation), "1045"));
        super::form::show_start();
    };
    let textbook = || {
        app().open(Draft::example(textbook::EXAMPLE));
        super::form::show_start();
    };
    let mut items = vec![
        button(word("new.own_job"), "", own_job),
        button(word("new.textbook"), "", textbook),
        button(word("new.variant"), "", || VARIANT.open()),
        paragraph("note", word("examples")),
    ];
    for id in examples::ids().filter(|id| *id != textbook::EXAMPLE) {
        items.push(button(said(Message::named("example", id)), "", move || app().open(Draft::example(id))));
    }
    block(
        "",
        [fold("menu new", word("new"), [block("items", items)]), VARIANT.view(|| variant::picker(|| VARIANT.close()))],
    )
}

fn file_menu() -> AnyView {
    let items = [
        button(word("file.save"), "", files::save_problem),
        when(|| !app().work.read().sheet.cuts.is_empty(), || button(word("file.save_sheet"), "", files::save_sheet)),
        when(
            || !app().is_locked(),
            || {
                file_button(
                    word("file.open"),
                    "problem_file",
                    ".json,application/json",
                    file::MAX_BYTES,
                    files::open_problem,
                )
            },
        ),
        button(word("file.save_page"), "", files::save_page),
    ];
    fold("menu", word("file"), [block("items", items)])
}

fn preferences() -> AnyView {
    let set_units = |index: usize| {
        browser::store("units", ["metric", "inch"][index]);
        app().presentation.write().inch = Some(index == 1);
    };
    let set_language = |index: usize| {
        browser::store("language", Language::ALL[index].code());
        app().presentation.write().language = Some(Language::ALL[index]);
    };
    let set_notation = |index: usize| {
        browser::store("notation", Notation::ALL[index].id());
        app().presentation.write().notation = Some(Notation::ALL[index]);
    };
    let notations = Notation::ALL.map(|notation| said(Message::named("notation", notation.id()))).into();
    let switch_theme = || {
        let dark = !app().dark.get_untracked();
        browser::store("theme", if dark { "dark" } else { "light" });
        app().dark.set(dark);
    };
    let languages = ["EN", "УК"].map(|name| text(move || name.to_owned())).into();
    block(
        "preferences",
        [
            segments(word("units"), vec![word("unit.mm"), word("unit.in")], || app().voice().inch.into(), set_units),
            segments(word("notation"), notations, || app().voice().notation as usize, set_notation),
            segments(word("language"), languages, || app().voice().language as usize, set_language),
            sign_button("◐", word("theme"), flag(|| true), switch_theme),
        ],
    )
}

//! A window over the page. Its content exists only while it is open.

use super::browser;
use super::widgets::{Reactive, block, button, heading, when, word};
use leptos::prelude::*;
use std::sync::LazyLock;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

static OPEN: LazyLock<ArcRwSignal<&'static str>> = LazyLock::new(ArcRwSignal::default);

/// Named by the key of its title.
#[derive(Clone, Copy)]
pub struct Dialog(pub &'static str);

impl Dialog {
    fn selector(self) -> String {
        format!("dialog[data-name=\"{}\"]", self.0)
    }

    fn element(self) -> Option<HtmlDialogElement> {
        browser::find(&self.selector())?.dyn_into().ok()
    }

    pub fn open(self) {
        OPEN.set(self.0);
        if let Some(dialog) = self.element() {
            _ = dialog.show_modal();
        }
        browser::later(
            0.0,
            Box::new(move || browser::reveal(&format!("{} .stack :is(input, button)", self.selector()))),
        );
    }

    pub fn close(self) {
        if let Some(dialog) = self.element() {
            dialog.close();
        }
    }

    pub fn view(self, content: impl Reactive<AnyView>) -> AnyView {
        let top = block("bar spread", [heading(word(self.0)), button(word("close"), "", move || self.close())]);
        let content = when(move || OPEN.get() == self.0, content);
        view! { <dialog data-name=self.0 aria-label=word(self.0) on:close=|_| OPEN.set("")>{top} {content}</dialog> }
            .into_any()
    }
}

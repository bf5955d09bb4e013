//! The views of the answer. Only the open one exists, so only it does any work.

mod class;
mod control;
mod coursework;
mod economy;
mod fit;
mod limits_table;
mod map;
mod own_cut;
mod range;
mod region;
mod sweep;
mod table_source;
mod titanium;
mod worked;

use super::app::app;
use super::browser;
use super::widgets::{flag, keyed, memo, said, text, word};
use crate::problem::Remark;
use crate::study::Answer;
use crate::study::control::Control;
use crate::text::Message;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

/// As a link's `view=` names them.
pub const TABS: [&str; 7] = ["region", "sweeps", "economy", "worked", "control", "class", "fit"];
const VIEWS: [fn() -> AnyView; 7] =
    [region::view, sweep::view, economy::view, worked::view, control::view, class::view, fit::view];

/// In practice the other tabs would give the optimum away.
fn offered() -> Vec<usize> {
    let is_offered = |tab: &usize| match TABS[*tab] {
        "region" => true,
        _ if app().hides_optimum() => false,
        "control" => !app().voice().milling,
        "class" | "fit" => !app().is_locked(),
        _ => true,
    };
    (0..TABS.len()).filter(is_offered).collect()
}

fn current() -> usize {
    // `sweep` and `worked-solution` will do as well.
    let named = |view: &String| TABS.iter().position(|tab| view.starts_with(tab.trim_end_matches('s')));
    app().presentation.read().view.as_ref().and_then(named).filter(|tab| offered().contains(tab)).unwrap_or(0)
}

pub fn open(tab: &str) {
    app().presentation.write().view = Some(tab.to_owned());
}

/// What is wrong with the inputs of the control law, while its tab is open.
pub fn control_errors(answer: &Answer) -> Vec<Remark> {
    let is_open = app().presentation.read().view.as_deref() == Some("control");
    if is_open { Control::of(answer).err().unwrap_or_default() } else { Vec::new() }
}

pub fn view() -> AnyView {
    let current = memo(current);
    let tab = move |index: usize| {
        let name = TABS[index];
        view! {
            <button
                type="button"
                role="tab"
                id=format!("tab-{name}")
                aria-selected=text(move || (current.get() == index).to_string())
                tabindex=text(move || if current.get() == index { "0" } else { "-1" }.to_owned())
                on:click=move |_| open(name)
            >
                {said(Message::named("tab", name))}
            </button>
        }
        .into_any()
    };
    let arrows = move |event: KeyboardEvent| {
        let tabs = untrack(offered);
        let at = tabs.iter().position(|tab| *tab == current.get_untracked()).unwrap_or(0);
        let next = match event.key().as_str() {
            "ArrowRight" => at + 1,
            "ArrowLeft" => at + tabs.len() - 1,
            _ => return,
        };
        let name = TABS[tabs[next % tabs.len()]];
        open(name);
        browser::reveal(&format!("#tab-{name}"));
    };
    view! {
        <div class="tabs" role="tablist" aria-label=word("tabs") on:keydown=arrows>{keyed(offered, tab)}</div>
        <div class="panel" class:stale=flag(|| app().is_stale()) role="tabpanel" aria-labelledby=text(move || format!("tab-{}", TABS[current.get()]))>
            {keyed(move || vec![current.get()], |tab| VIEWS[tab]())}
        </div>
    }
    .into_any()
}

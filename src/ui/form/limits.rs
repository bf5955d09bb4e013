//! The switches of the limits, each with its own inputs under it.

use super::{fields_where, group_of};
use crate::model::{LimitRule, Operation};
use crate::problem::{Group, Id};
use crate::study::edit;
use crate::text::Message;
use crate::ui::app::app;
use crate::ui::widgets::{block, check, flag, keyed, paragraph, said, text, when};
use leptos::prelude::*;

/// The keys of milling's limits start here, so that the two operations share none.
const MILLING_KEYS: usize = 100;

pub fn view() -> AnyView {
    let offered = || {
        let model = &app().answer().model;
        let first = MILLING_KEYS * usize::from(model.operation.milling);
        let rules = model.operation.limits.iter().enumerate();
        rules.filter(|(_, rule)| rule.is_offered(model.depth_is_free())).map(|(index, _)| first + index).collect()
    };
    keyed(offered, |key| switch(&Operation::of(&app().problem()).limits[key % MILLING_KEYS]))
}

fn switch(rule: &'static LimitRule) -> AnyView {
    let is_on = move || app().answer().problem.lists(Id::Limits, rule.id);
    let set = move |on| app().replace(edit::switch_limit(app().problem(), rule.id, on));
    let switch = check(said(Message::named("limit", rule.id)), Id::Limits.name(), rule.id.to_owned(), is_on, set);
    let inputs = move || {
        let own = fields_where(move |answer, id| {
            let reads = answer.model.limits().iter().any(|limit| limit.id == rule.id && limit.reads.has(id));
            reads && group_of(id, answer.model.operation.milling) == Group::Limit
        });
        block("under", [paragraph("help", text(move || app().voice().named("about_limit", rule.id))), own])
    };
    view! { <fieldset disabled=flag(|| !app().may_edit(Id::Limits))>{switch}</fieldset> {when(is_on, inputs)} }
        .into_any()
}

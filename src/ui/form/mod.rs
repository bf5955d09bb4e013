//! The inputs, in the order of a process sheet. Only those that the model reads are shown.

mod field;
mod helpers;
mod library;
mod limits;
mod lists;
mod sketch;

pub use field::field;

use super::app::app;
use super::widgets::{Text, block, effect, fold, formula, keyed, memo, paragraph, said, text, when, word};
use crate::problem::{Group, Id, InputSet};
use crate::study::Answer;
use leptos::html::Details;
use leptos::prelude::*;

/// Where an input stands. On a lathe the table feed's bounds are limits to choose, not the machine's own range.
fn group_of(id: Id, milling: bool) -> Group {
    match id {
        Id::TableFeedMin | Id::TableFeedMax if !milling => Group::Limit,
        _ => id.group(),
    }
}

fn shown(answer: &Answer) -> InputSet {
    let mut shown = answer.reads.used().with(Id::Material).with(Id::Machine);
    if shown.has(Id::Mass) || shown.has(Id::NaturalFrequency) {
        shown = shown.with(Id::Dynamics);
    }
    let money = Id::ALL.iter().filter(|id| id.group() == Group::Money && !answer.model.depth_is_free());
    money.fold(shown, |shown, id| shown.with(*id))
}

/// Whether a link has lifted an input to the top of the form.
fn is_lifted(id: Id) -> bool {
    app().is_locked() && app().may_edit(id)
}

fn fields_where(wanted: impl Fn(&Answer, Id) -> bool + Send + Sync + 'static) -> AnyView {
    let ids = move || {
        let answer = app().answer();
        shown(&answer).iter().filter(|id| wanted(&answer, *id) && !is_lifted(*id)).map(|id| id as usize).collect()
    };
    keyed(ids, |index| field(Id::ALL[index]))
}

fn fields(group: Group) -> AnyView {
    fields_where(move |answer, id| group_of(id, answer.model.operation.milling) == group)
}

fn unless_lifted(id: Id) -> AnyView {
    when(move || !is_lifted(id), move || field(id))
}

/// A folded part of the form. It opens by itself when one of its inputs goes wrong.
fn section(
    title: Text,
    gist: Text,
    open: bool,
    holds: impl Fn(Id) -> bool + Send + Sync + 'static,
    children: Vec<AnyView>,
) -> AnyView {
    let node = NodeRef::<Details>::new();
    let wrong = memo(move || app().answer().errors.iter().any(|error| error.input.is_some_and(&holds)));
    effect(move || _ = node.get().filter(|_| wrong.get()).map(|details| details.set_open(true)));
    view! { <details class="section" node_ref=node open=open><summary><span>{title}</span><span class="gist">{gist}</span></summary>{children}</details> }.into_any()
}

fn group_section(group: Group, gist: Text, open: bool, also: &'static [Group], children: Vec<AnyView>) -> AnyView {
    let holds = move |id: Id| [&[group], also].concat().contains(&group_of(id, app().voice().milling));
    section(said(group.label()), gist, open, holds, children)
}

fn law(group: Group) -> AnyView {
    let is_used = move || shown(&app().answer()).iter().any(|id| id.group() == group);
    let key = text(move || app().voice().word(&format!("{}.formula", group.label().key)));
    when(is_used, move || {
        group_section(group, text(String::new), false, &[], vec![formula(key), helpers::presets(group), fields(group)])
    })
}

/// The example that the problem began as: its source, and where it departs from that.
fn example_note() -> AnyView {
    let example = || app().work.read().present.example;
    let words =
        move |family: &'static str| text(move || example().map_or(String::new(), |id| app().voice().named(family, id)));
    let title = text(move || app().voice().fill("form.example", &[&words("example").get()]));
    when(move || example().is_some(), move || fold("example", title, [paragraph("note", words("about"))]))
}

fn sections() -> AnyView {
    let named = |id: Id| text(move || app().answer().problem.text(id).to_owned());
    let count = text(|| app().answer().model.limits().iter().filter(|limit| !limit.is_range).count().to_string());
    let goal = text(|| app().voice().named("goal", app().answer().model.goal.id));
    let in_limits =
        |id: Id| matches!(id, Id::Limits | Id::CustomLimits) || group_of(id, app().voice().milling) == Group::Limit;
    let money = vec![unless_lifted(Id::Goal), fields(Group::Money), helpers::edge_cost()];
    let sections = [
        group_section(Group::Part, text(String::new), true, &[], vec![sketch::view(), fields(Group::Part)]),
        group_section(Group::Material, text(library::material_name), false, &[], vec![fields(Group::Material)]),
        group_section(Group::Tool, named(Id::ToolGrade), false, &[], vec![fields(Group::Tool)]),
        group_section(
            Group::Machine,
            named(Id::Machine),
            false,
            &[Group::Dynamics],
            vec![fields(Group::Machine), fields(Group::Dynamics)],
        ),
        section(
            word("input.limits"),
            count,
            false,
            in_limits,
            vec![unless_lifted(Id::Limits), unless_lifted(Id::CustomLimits)],
        ),
        section(word("input.goal"), goal, false, |id| id == Id::Goal || id.group() == Group::Money, money),
        section(
            word("form.coefficients"),
            text(String::new),
            false,
            |id| id.group().is_law(),
            Group::LAWS.map(law).into(),
        ),
    ];
    block("", sections)
}

pub fn view() -> AnyView {
    let lifted =
        || app().only_editable().unwrap_or_default().into_iter().filter(|id| !matches!(id, Id::OwnFeed | Id::OwnRpm));
    let lifted = keyed(
        move || lifted().fold(InputSet::default(), InputSet::with).iter().map(|id| id as usize).collect(),
        |index| field(Id::ALL[index]),
    );
    view! { <section class="inputs" id="inputs" aria-label=word("form")>{block("lifted", [lifted])} {example_note()} {sections()}</section> }.into_any()
}

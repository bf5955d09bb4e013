//! The answer: a sentence, the headline figures, and what to do when there is none.

use super::app::app;
use super::task::progress_bar;
use super::widgets::{block, button, flag, fold, keyed, lines, memo, paragraph, text, when, word};
use super::{browser, practice};
use crate::model::Figure;
use crate::problem::Id;
use crate::study::answer::plan::Outcome;
use crate::study::answer::{Answer, Cut, safety, sense, summary};
use crate::study::editing::edit;
use crate::text::{Message, Voice};
use leptos::prelude::*;

/// Lines about the last good answer.
pub fn about(describe: fn(&Answer, Voice) -> Vec<String>) -> impl Fn() -> Vec<String> + Copy {
    move || {
        app()
            .good()
            .filter(|_| !app().hides_optimum())
            .map(|answer| describe(&answer, app().voice()))
            .unwrap_or_default()
    }
}

fn about_the_whole(describe: fn(&Answer, Voice) -> Vec<String>) -> impl Fn() -> Vec<String> + Copy {
    move || {
        app()
            .whole()
            .filter(|_| !app().hides_optimum())
            .map(|answer| describe(&answer, app().voice()))
            .unwrap_or_default()
    }
}

fn is_practice() -> bool {
    app().presentation.read().practice
}

fn is_planning() -> bool {
    app().answer().outcome() == Some(Outcome::Pending)
}

/// Which pass the figures are of.
fn pass_title() -> Vec<String> {
    let Some(count) = app().plan().filter(|plan| plan.outcome == Outcome::Made).map(|plan| plan.passes.len()) else {
        return Vec::new();
    };
    let title = Message::new("plan.pass_of").with(app().pass.get().min(count - 1) + 1).with(count);
    if count > 1 { vec![app().voice().say(&title)] } else { Vec::new() }
}

pub fn sentence() -> String {
    match app().whole() {
        Some(answer) if app().hides_optimum() && answer.lead().optimum.is_some() => app().voice().word("practice.task"),
        Some(answer) => summary::sentence(&answer, app().voice()),
        None => app().voice().word(if is_planning() { "plan.pending" } else { "answer.none" }),
    }
}

fn has_optimum() -> bool {
    !app().hides_optimum() && app().good().is_some_and(|answer| answer.optimum.is_some())
}

pub fn view() -> AnyView {
    let stale = flag(|| app().is_stale());
    let caveats = about_the_whole(|answer, voice| {
        vec![answer.caveats.iter().map(|caveat| voice.say(caveat)).collect::<Vec<_>>().join(" ")]
    });
    let warnings = || {
        app()
            .whole()
            .filter(|_| !app().hides_optimum())
            .map_or(Vec::new(), |answer| (0..answer.warnings.len()).collect())
    };

    view! {
        <section class="answer" class:stale=stale aria-label=word("answer")>
            <div role="status">
                {when(move || stale.get() && !is_planning(), errors)}
                {when(is_planning, || progress_bar(app().planning))}
                {paragraph("sentence", memo(sentence))}
                {when(is_practice, practice::verdict)}
            </div>
            {when(is_practice, practice::buttons)}
            {when(has_optimum, figures)}
            {when(move || !stale.get(), cures)}
            {lines("aside", about_the_whole(summary::asides))}
            {lines("aside", about(|answer, voice| safety::in_words(answer).iter().map(|line| voice.say(line)).collect()))}
            {keyed(warnings, warning)}
            {when(|| !app().news.read().is_empty(), news)}
            {lines("note caveat", caveats)}
        </section>
    }
    .into_any()
}

/// A warning, with a button where a limit that is off would mend it.
fn warning(index: usize) -> AnyView {
    let warning = move || app().whole()?.warnings.get(index).cloned();
    let words = text(move || warning().map_or(String::new(), |warning| app().voice().say(&warning.in_full())));
    let limit = move || warning()?.limit.filter(|limit| !sense::is_out_of_reach(&app().answer(), limit));
    let switch_on = move || {
        if let Some(limit) = untrack(limit) {
            app().replace(edit::switch_limit(app().problem(), &limit, true));
        }
    };
    let offered = move || limit().is_some() && app().may_edit(Id::Limits);
    block(
        "remark",
        [paragraph("warning", words), when(offered, move || button(word("broken.switch_on"), "link", switch_on))],
    )
}

fn news() -> AnyView {
    let words = text(|| app().news.read().iter().map(|news| app().voice().say(news)).collect::<Vec<_>>().join(" "));
    block("remark news", [paragraph("aside", words), button(word("undo"), "link", || app().travel(true))])
}

fn errors() -> AnyView {
    const SHOWN: usize = 4;
    let error = |index: usize| {
        let remark = move || app().answer().errors.get(index).cloned();
        let label = text(move || remark().map_or(String::new(), |remark| app().voice().say(&remark.in_full())));
        button(label, "link", move || {
            if let Some(id) = untrack(remark).and_then(|remark| remark.input) {
                browser::reveal(&format!("[name={}]", id.name()));
            }
        })
    };
    // Each once: a reversed range is reported at both its fields, and a missing law at each of its coefficients.
    let distinct = || {
        let errors = &app().answer().errors;
        let law = |index: usize| errors[index].input.map(Id::group).filter(|group| group.is_law());
        let is_echo = |index: usize| {
            let same = index > 0 && errors[index].message == errors[index - 1].message;
            same && (errors[index].message.key == "range.reversed"
                || (law(index).is_some() && law(index) == law(index - 1)))
        };
        (0..errors.len()).filter(|index| !is_echo(*index)).take(SHOWN).collect()
    };
    let title = text(|| app().voice().word(if app().good().is_some() { "answer.stale" } else { "answer.mend" }));
    block(
        "errors",
        [paragraph("", title), keyed(distinct, error), block("bar", [keyed(limits_without_data, switch_off)])],
    )
}

/// The chosen limits whose inputs the library lacks. Doing without them is the quick way on.
fn limits_without_data() -> Vec<usize> {
    let answer = app().answer();
    let lacking: Vec<Id> = answer
        .errors
        .iter()
        .filter(|error| error.message.key == "library.no_data")
        .filter_map(|error| error.input)
        .collect();
    let limits = answer.model.limits();
    let can_go = |index: &usize| {
        !limits[*index].is_range
            && limits[*index].id != "tool_life"
            && lacking.iter().any(|id| limits[*index].reads.has(*id))
    };
    (0..limits.len()).filter(can_go).filter(|_| app().may_edit(Id::Limits)).collect()
}

fn switch_off(index: usize) -> AnyView {
    let limit = move || app().answer().model.limits().get(index).cloned();
    let label = text(move || {
        limit()
            .map_or(String::new(), |limit| app().voice().fill("answer.switch_off", &[&app().voice().say(&limit.label)]))
    });
    button(label, "", move || {
        if let Some(limit) = untrack(limit) {
            app().replace(edit::switch_limit(app().problem(), &limit.id, false));
        }
    })
}

fn cures() -> AnyView {
    let cure = |index: usize| {
        let cure = move || app().answer().cures.get(index).cloned();
        let words =
            text(move || cure().map_or(String::new(), |cure| summary::cure(&app().answer(), &cure, app().voice())));
        let apply = move || {
            if let Some(cure) = untrack(cure) {
                app().choose(vec![cure.change]);
            }
        };
        let offered = move || cure().is_some_and(|cure| app().may_edit(cure.changed_input()));
        block("cure", [paragraph("", words), when(offered, move || button(word("cure.apply"), "", apply))])
    };
    keyed(|| (0..app().answer().cures.len()).collect(), cure)
}

fn figure_of(cut: Option<Cut>, figure: Figure) -> String {
    cut.map_or(String::new(), |cut| app().voice().figure(cut.figures.value(figure), figure.unit()))
}

fn optimum() -> Option<Cut> {
    Some(app().good()?.optimum.as_ref()?.cut)
}

fn setting() -> Option<Cut> {
    app().good()?.setting
}

fn figure(index: usize, is_stepless: Memo<bool>) -> AnyView {
    let figure = Figure::ALL[index];
    let at_setting = text(move || match (setting(), figure) {
        // A step reads as it does on the machine's plate.
        (Some(cut), Figure::Rpm | Figure::Feed | Figure::TableFeed) => {
            let value = app().voice().convert(cut.figures.value(figure), figure.unit());
            app().voice().digits(value, if value < 10.0 { 3 } else { 5 })
        }
        (cut, _) => figure_of(cut, figure),
    });
    view! {
        <div class="figure">
            <dt>{text(move || app().voice().say(&figure.label()))} " " <span inner_html=text(move || app().voice().symbol_html(figure.symbol()))></span></dt>
            <dd>
                <b data-result=figure.name()>{text(move || figure_of(optimum(), figure))}</b>
                " "
                <span class="unit">{text(move || app().voice().unit(figure.unit()))}</span>
            </dd>
            <dd class="setting" hidden=is_stepless>{word("answer.at_setting")} " " <span data-setting=figure.name()>{at_setting}</span></dd>
        </div>
    }
    .into_any()
}

fn figures() -> AnyView {
    let is_stepless = flag(|| setting().is_none());
    let list = |headline: bool| {
        let chosen = move || {
            let (Some(answer), Some(cut)) = (app().good(), optimum()) else { return Vec::new() };
            let first = summary::headline(&answer);
            let rest = cut
                .figures
                .iter()
                .map(|(figure, _)| figure)
                .filter(|figure| !first.contains(figure) && *figure != Figure::Depth)
                .collect();
            if headline { first } else { rest }.into_iter().map(|figure: Figure| figure as usize).collect()
        };
        view! { <dl class="figures">{keyed(chosen, move |index| figure(index, is_stepless))}</dl> }.into_any()
    };
    block("headline", [lines("note", pass_title), list(true), fold("more", word("answer.more"), [list(false)])])
}

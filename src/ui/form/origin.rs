//! Where a value from the library comes from.

use crate::library::{self, Fill};
use crate::problem::Id;
use crate::ui::app::app;
use crate::ui::number_box::written;
use crate::ui::widgets::{block, button, paragraph, text, when, word};
use leptos::prelude::*;

/// What the library has for an input, whether or not it is in force.
fn fill(id: Id) -> Option<Fill> {
    let advice = &app().answer().advice;
    advice.fill(id).or(advice.suggestion(id)).filter(|fill| fill.origin.is_some()).cloned()
}

fn is_overridden(id: Id) -> bool {
    let answer = app().answer();
    fill(id).is_some_and(|fill| {
        answer.advice.in_force(&answer.problem, id).is_none()
            && (answer.advice.fill(id).is_some() || fill.value != app().value(id))
    })
}

fn in_words(id: Id) -> String {
    let (voice, Some(Fill { value, how, factors, origin: Some(origin), .. })) = (app().voice(), fill(id)) else {
        return String::new();
    };
    match is_overridden(id) {
        true if id.is_number() => return voice.fill("library.overridden", &[&written(&value, id.unit(), voice)]),
        true => return voice.word("library.yours"),
        false => {}
    }
    let symbols: Vec<String> = factors.iter().map(|factor| voice.symbol_text(factor.symbol)).collect();
    let symbols = if symbols.is_empty() { String::new() } else { symbols.join("·") + " = " };
    let how = if how.is_empty() { String::new() } else { voice.decimal(how) + ". " };
    format!("{symbols}{how}{}", origin.in_words(voice))
}

/// How the library made an input's value and on what evidence; or that the user has overridden it.
pub fn view(id: Id) -> AnyView {
    let reset =
        move || button(word("library.reset"), "link", move || app().replace(library::reset(app().problem(), id)));
    when(
        move || fill(id).is_some(),
        move || block("origin", [paragraph("", text(move || in_words(id))), when(move || is_overridden(id), reset)]),
    )
}

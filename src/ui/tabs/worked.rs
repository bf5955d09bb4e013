//! The Worked solution tab.

use crate::plot::Scene;
use crate::plot::paint::svg;
use crate::plot::plane::{Axes, Plane};
use crate::plot::region::{self, Layers};
use crate::study::{Answer, worked};
use crate::text::{Voice, escape};
use crate::ui::app::app;
use crate::ui::widgets::{block, button, text, word};
use crate::ui::{browser, canvas};
use leptos::prelude::*;

const SIZE: (f64, f64) = (620.0, 400.0);

/// In the logarithms that the text uses.
fn picture(answer: &Answer, voice: Voice) -> Scene {
    region::draw(answer, Plane::new(answer, Axes::Manual, None), Layers::default(), voice, SIZE).scene
}

pub fn view() -> AnyView {
    let report = text(|| {
        let (Some(answer), voice) = (app().good(), app().voice()) else { return String::new() };
        let figure = format!(
            r#"<figure role="img" aria-label="{}">{}</figure>"#,
            escape(&voice.word("region.description")),
            svg(&picture(&answer, voice))
        );
        worked::write(&answer, voice, true, &figure)
    });
    let tools =
        [button(word("worked.print"), "", || _ = window().print()), button(word("worked.download"), "", download)];
    view! { {block("bar", tools)} <article class="report" inner_html=report></article> }.into_any()
}

/// One file, with fractions in a line and the picture as PNG: word processors take neither stacks nor SVG in a paste.
fn download() {
    let (Some(answer), voice) = untrack(|| (app().good(), app().voice())) else { return };
    let (address, about) =
        (canvas::png(&picture(&answer, voice)).unwrap_or_default(), escape(&voice.word("region.description")));
    let figure = format!(r#"<p><img src="{address}" width="{}" height="{}" alt="{about}"></p>"#, SIZE.0, SIZE.1);
    let (language, title, style) =
        (voice.language.code(), voice.word("worked.title"), include_str!("../../../style/report.css"));
    let head = format!(
        r#"<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>{title}</title><style>{style}</style></head>"#
    );
    let body = worked::write(&answer, voice, false, &figure);
    browser::download(
        "solution.html",
        "text/html",
        &format!(r#"<!doctype html><html lang="{language}">{head}<body class="report">{body}</body></html>"#),
    );
}

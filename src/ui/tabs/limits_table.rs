//! Each limit with its usage and price, linked to its line in the region.

use crate::plot::Pen;
use crate::plot::limit_pens::pen;
use crate::study::answer::summary;
use crate::ui::app::app;
use crate::ui::widgets::{flag, keyed, memo, note, text, word};
use leptos::prelude::*;

#[derive(Clone, Default, PartialEq)]
struct Row {
    id: String,
    name: String,
    swatch: String,
    reading: String,
    /// "binds", "in conflict" or the share that is used.
    used: String,
    share: f64,
    price: String,
    class: &'static str,
}

/// A sample of a line, as SVG.
pub fn swatch(pen: Pen) -> String {
    let [red, green, blue] = pen.ink.rgb(app().dark.get());
    let dash: Vec<String> = pen.dash.iter().map(f64::to_string).collect();
    let stroke = format!(
        r#"stroke="rgb({red},{green},{blue})" stroke-width="{}" stroke-dasharray="{}""#,
        pen.width,
        dash.join(" ")
    );
    format!(r#"<svg width="22" height="8" aria-hidden="true"><path d="M0 4H22" {stroke}/></svg>"#)
}

fn row(index: usize) -> Option<Row> {
    let (answer, voice, hidden) = (app().good()?, app().voice(), app().hides_optimum());
    let limit = answer.limits().get(index)?;
    let bound = limit
        .fixed_bound()
        .map(|bound| format!("{} {}", if limit.at_most { "≤" } else { "≥" }, voice.quantity(bound, limit.unit)));
    let swatch = swatch(pen(&answer, index, hidden));
    let row = Row {
        id: limit.id.clone(),
        name: voice.name(&limit.label),
        swatch,
        reading: bound.unwrap_or_default(),
        ..Row::default()
    };
    let Some(optimum) = answer.optimum.as_ref().filter(|_| !hidden) else {
        return Some(if answer.conflict.has(index) {
            Row { used: voice.word("limits.conflicts"), class: "conflict", ..row }
        } else {
            Row { class: "unsolved", ..row }
        });
    };
    let (share, binds) = (limit.usage(&optimum.cut.point), optimum.binding.has(index));
    Some(Row {
        reading: summary::reading(limit, &optimum.cut.point, voice),
        used: if binds { voice.word("limits.binds") } else { format!("{}\u{a0}%", (100.0 * share).round().min(99.0)) },
        price: optimum.prices.as_ref().map_or("—".to_owned(), |prices| voice.digits(prices[index], 3)),
        class: if binds { "binding" } else { "" },
        share,
        ..row
    })
}

pub fn view(pointed: RwSignal<Option<usize>>) -> AnyView {
    let line = move |index: usize| {
        let row = memo(move || row(index).unwrap_or_default());
        let part = |part: fn(&Row) -> String| text(move || part(&row.read()));
        let (enter, leave) = (move || _ = pointed.try_set(Some(index)), move || _ = pointed.try_set(None));
        view! {
            <tr data-limit=part(|row| row.id.clone()) data-state=part(|row| row.class.to_owned()) class:pointed=flag(move || pointed.get() == Some(index))
                on:pointerenter=move |_| enter() on:pointerleave=move |_| leave()>
                <th scope="row">
                    <span class="swatch" inner_html=part(|row| row.swatch.clone())></span>
                    <span>{part(|row| row.name.clone())}<small>{part(|row| row.reading.clone())}</small></span>
                </th>
                <td><span class="meter" style=part(|row| format!("background-size:{:.0}%", 100.0 * row.share.min(1.0)))></span>{part(|row| row.used.clone())}</td>
                <td>{part(|row| row.price.clone())}</td>
            </tr>
        }
        .into_any()
    };
    let count = || app().good().map_or(0, |answer| answer.limits().len());
    view! {
        <table class="limits" aria-label=text(|| app().voice().word("input.limits"))>
            <thead><tr><th scope="col">{word("limits.limit")}</th><th scope="col">{word("limits.used")}</th><th scope="col">{word("limits.price")}</th></tr></thead>
            <tbody>{keyed(move || (0..count()).collect(), line)}</tbody>
        </table>
        {note("limits.about_price")}
    }
    .into_any()
}

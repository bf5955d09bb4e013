//! The Vibration tab.

use crate::plot::stability;
use crate::study::summary;
use crate::ui::answer::about;
use crate::ui::app::app;
use crate::ui::canvas::Picture;
use crate::ui::widgets::{block, heading, lines, note, text, word};
use leptos::prelude::*;

pub fn view() -> AnyView {
    let words = about(summary::chatter);
    let chart = Picture::new("stability", text(move || words().join(" ")), |voice, size| {
        let answer = app().good()?;
        Some(stability::lag(&answer, answer.model.chatter()?, voice, size))
    });
    block(
        "beside",
        [
            chart.view(),
            block("stack", [heading(word("control.stability")), lines("aside", words), note("chatter.what")]),
        ],
    )
}

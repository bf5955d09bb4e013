//! If the program ever panics, the page says so and hands over the inputs.

use super::browser::{find, set_attribute};
use crate::problem::Problem;
use crate::problem::saved;
use std::cell::Cell;

thread_local! {
    static INPUTS: Cell<Option<Problem>> = const { Cell::new(None) };
}

/// Signals may be locked when a panic comes, so the inputs are kept apart from them.
pub fn keep_inputs(problem: &Problem) {
    INPUTS.set(Some(problem.clone()));
}

pub fn catch_panics() {
    std::panic::set_hook(Box::new(|panic| {
        if crate::table::is_reading() {
            return;
        }
        let Some(inputs) = INPUTS.take().map(|problem| saved::write(&problem)) else { return };
        for (selector, text) in [("#failure textarea", &inputs), ("#failure pre", &panic.to_string())] {
            if let Some(element) = find(selector) {
                element.set_text_content(Some(text));
            }
        }
        let address = format!("data:application/json,{}", String::from(js_sys::encode_uri_component(&inputs)));
        set_attribute("#failure a", "href", Some(&address));
        set_attribute("#failure", "hidden", None);
        set_attribute("#app", "hidden", Some(""));
    }));
    // A copy that the browser saved after a failure starts afresh.
    set_attribute("#failure", "hidden", Some(""));
    set_attribute("#app", "hidden", None);
}

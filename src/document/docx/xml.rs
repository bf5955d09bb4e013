//! Users' text inside Word's XML.

use crate::text::escape;

/// XML cannot hold control characters, even escaped.
pub fn text(letters: &str) -> String {
    escape(&letters.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " "))
}

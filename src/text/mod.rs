//! What people read and type: words in each language, numbers and units.

mod arithmetic;
mod decode;
mod drawing;
mod message;
pub mod number;
mod quantity;
mod spelling;
mod symbols;
mod unit;
mod voice;

pub use decode::decode;
pub use message::{Message, Part};
pub use quantity::{Field, Quantity};
pub use spelling::Spelling;
pub use symbols::{Notation, Terms};
pub use unit::Unit;
pub use voice::{Language, Voice};

/// Makes text safe inside HTML, in an element or an attribute.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The candidate that looks most like `typed`.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> &'a str {
    let typed = shorten(typed).to_lowercase();
    let distance = |candidate: &&str| strsim::osa_distance(&typed, &candidate.to_lowercase());
    candidates.into_iter().min_by_key(distance).unwrap_or_default()
}

/// The start of a user's text, short enough to quote.
pub fn shorten(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map_or_else(String::new, |first| first.to_uppercase().chain(letters).collect())
}

/// Splits a symbol such as `P_z` into its letter and its subscript.
pub fn split_symbol(symbol: &str) -> (&str, &str) {
    symbol.split_once('_').unwrap_or((symbol, ""))
}

/// A symbol as HTML, with a real subscript.
pub fn symbol_html(symbol: &str) -> String {
    match split_symbol(symbol) {
        ("", _) => String::new(),
        (letter, "") => format!("<i>{}</i>", escape(letter)),
        (letter, below) => format!("<i>{}</i><sub>{}</sub>", escape(letter), escape(below)),
    }
}

/// A formula as HTML, in which `^` starts an exponent that runs to the next space or bracket.
pub fn formula_html(formula: &str) -> String {
    let raised = |piece: &str| {
        let (exponent, rest) = piece.split_at(piece.find([' ', ')']).unwrap_or(piece.len()));
        format!("<sup>{exponent}</sup>{rest}")
    };
    escape(formula)
        .split('^')
        .enumerate()
        .map(|(index, piece)| if index == 0 { piece.to_owned() } else { raised(piece) })
        .collect()
}

/// A symbol where there are no subscripts.
pub fn symbol_text(symbol: &str) -> String {
    symbol.replace("_0", "₀").replace("_1", "₁").replace("_2", "₂").replace('_', "").replace(',', " ")
}

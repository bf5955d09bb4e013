//! Word's own equations.

use super::xml::text;
use crate::document::Math;
use crate::text::split_symbol;

pub fn equation(math: &Math) -> String {
    format!("<m:oMath>{}</m:oMath>", parts(math))
}

fn run(letters: &str, is_upright: bool) -> String {
    let style = if is_upright {
        "<m:rPr><m:nor/></m:rPr>"
    } else {
        r#"<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>"#
    };
    format!(r#"<m:r>{style}<m:t xml:space="preserve">{}</m:t></m:r>"#, text(letters))
}

fn parts(math: &Math) -> String {
    match math {
        // As mathematics, a decimal comma would get a space after it.
        Math::Number(digits) => run(digits, true),
        Math::Symbol(symbol) => {
            let (letter, below) = split_symbol(symbol);
            let letter = run(letter, letter.chars().count() > 1);
            if below.is_empty() {
                letter
            } else {
                format!("<m:sSub><m:e>{letter}</m:e><m:sub>{}</m:sub></m:sSub>", run(below, true))
            }
        }
        Math::Sign(sign) => match sign.as_str() {
            "=" | "≈" | "≤" | "≥" | "+" => run(sign, false),
            "−" => run("-", false),
            "·" => run("⋅", false),
            "ln" | "sin" | "tan" => run(&format!("{sign} "), true),
            "→" => run(" → ", true),
            _ => run(sign, true),
        },
        Math::Row(row) => row.iter().map(parts).collect(),
        Math::Fraction(above, below) => {
            format!("<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>", parts(above), parts(below))
        }
        Math::Power(base, exponent) => {
            format!("<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>", parts(base), parts(&exponent.in_a_line()))
        }
        Math::Root(inner) => {
            format!(r#"<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>"#, parts(inner))
        }
        Math::Brackets(inner) => format!("<m:d><m:e>{}</m:e></m:d>", parts(inner)),
    }
}

//! Bytes of a file as text, in the encodings that editors and spreadsheets save.

use super::Message;
use encoding_rs::{Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

/// A code page is judged by this many bytes.
const SAMPLE: usize = 100_000;

/// Reads UTF-8 and UTF-16, with or without a byte-order mark, and the Cyrillic and Western code pages.
pub fn decode(bytes: &[u8]) -> Result<String, Message> {
    let encoding = match utf16_order(bytes) {
        Some(encoding) => encoding,
        None if is_mostly_utf8(bytes) => UTF_8,
        None => code_page(&bytes[..bytes.len().min(SAMPLE)]),
    };
    let (text, _) = encoding.decode_without_bom_handling(bytes);
    // Old Windows tools end a file with Ctrl-Z, and some pad it with zeros.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') { Err(Message::new("file.not_text")) } else { Ok(text.to_owned()) }
}

/// A stray byte must not turn every other letter of a UTF-8 file into Windows-1251.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut letters, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        letters += chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count();
        strays += chunk.invalid().len();
    }
    letters >= 2 * strays
}

fn utf16_order(bytes: &[u8]) -> Option<&'static Encoding> {
    // Digits and separators have a zero high byte.
    let zeros = |from: usize| bytes.iter().take(2000).skip(from).step_by(2).filter(|byte| **byte == 0).count();
    let often = bytes.len().min(2000) / 20;
    match bytes {
        [0xff, 0xfe, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] => Some(UTF_16BE),
        _ if zeros(1) > often + 4 * zeros(0) => Some(UTF_16LE),
        _ if zeros(0) > often + 4 * zeros(1) => Some(UTF_16BE),
        _ => None,
    }
}

/// A table has too few words for a detector that is trained on prose, so the shapes of its words decide.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    if is_western(bytes) {
        return WINDOWS_1252;
    }
    let likeness = |encoding: &&'static Encoding| cyrillic_likeness(&encoding.decode_without_bom_handling(bytes).0);
    // The last of equals wins.
    [IBM866, KOI8_U, WINDOWS_1251].into_iter().max_by_key(likeness).unwrap_or(WINDOWS_1251)
}

/// Accented letters stand among ASCII ones, and Cyrillic letters among their own kind.
fn is_western(bytes: &[u8]) -> bool {
    const DIAMETER_SIGNS: [u8; 2] = [0xd8, 0xf8];
    let is_letter = |byte: u8| byte >= 0xc0;
    let (mut western, mut cyrillic) = (0, 0);
    for (at, byte) in bytes.iter().enumerate().filter(|(_, byte)| is_letter(**byte)) {
        let before = at.checked_sub(1).map_or(b' ', |before| bytes[before]);
        let neighbours = [before, bytes.get(at + 1).copied().unwrap_or(b' ')];
        if neighbours.iter().any(u8::is_ascii_lowercase) {
            western += 1;
        } else if neighbours.into_iter().any(is_letter) || before.is_ascii_digit() {
            cyrillic += 1;
        } else if DIAMETER_SIGNS.contains(byte) {
            western += 1;
        }
    }
    western > cyrillic
}

/// High for text with common letters, units, and capitals where they belong.
fn cyrillic_likeness(text: &str) -> i64 {
    let units = [", мм", "(мм", "хв", "мин", "МПа"].iter().map(|unit| 4 * text.matches(unit).count() as i64);
    let letters = text.chars().zip(text.chars().skip(1)).map(|(before, letter)| match letter {
        _ if letter.is_ascii() || "№°µ±·–—«»’\u{a0}".contains(letter) => 0,
        _ if !('Ё'..='ґ').contains(&letter) => -4,
        _ if letter.is_uppercase() && before.is_lowercase() => -4,
        _ if letter.is_lowercase() && before.is_ascii_digit() => -1,
        _ => i64::from(letter.to_lowercase().any(|lower| "оеаиінтсрвлкмд".contains(lower))),
    });
    units.chain(letters).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_code_pages_are_told_apart() {
        let cyrillic =
            ["Диаметр, мм;Глубина\n120;2", "D, мм;t, мм\n1;2", "Студент;D\nІваненко;1", "Material;D\n40Х;1\nСЧ20;2"];
        let western = ["Name;D\nMüller;1", "Ø, mm;t\n1;2", "Größe;Vorschub\n1;2", "D\nØ120"];
        for (encoding, texts) in [(WINDOWS_1251, cyrillic), (KOI8_U, cyrillic), (WINDOWS_1252, western)] {
            for text in texts {
                assert_eq!(decode(&encoding.encode(text).0).unwrap(), text, "{}", encoding.name());
            }
        }
    }

    #[test]
    fn each_encoding_gives_the_same_text() {
        let text = "№;Їжак ґ;є\n1;2;3";
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let legacy = b"\xb9;\xaf\xe6\xe0\xea \xb4;\xba\n1;2;3".to_vec();
        let marked = [[&[0xff, 0xfe], &little[..]].concat(), format!("\u{feff}{text}").into_bytes()];
        for bytes in [little, big, legacy].iter().chain(&marked) {
            assert_eq!(decode(bytes).unwrap(), text);
        }
        assert!(decode(&[text.as_bytes(), b"\xe9"].concat()).unwrap().starts_with(text));
    }
}

//! Bytes of a file as text, in the encodings that editors and spreadsheets save.

use super::Message;

/// Windows-1251 from 0x80 to 0xBF; А to я follow in Unicode's own order.
const WINDOWS_1251: &str = "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\u{98}™љ›њќћџ\u{a0}ЎўЈ¤Ґ¦§Ё©Є«¬\u{ad}®Ї°±Ііґµ¶·ё№є»јЅѕї";

/// Reads UTF-8 and UTF-16, with or without a byte-order mark, and else Windows-1251.
pub fn decode(bytes: &[u8]) -> Result<String, Message> {
    let text = match utf16_order(bytes) {
        Some(unit) => {
            let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
            char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
        }
        None if is_mostly_utf8(bytes) => String::from_utf8_lossy(bytes).into_owned(),
        None => windows_1251(bytes),
    };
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

fn utf16_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    // Digits and separators have a zero high byte.
    let zeros = |from: usize| bytes.iter().take(2000).skip(from).step_by(2).filter(|byte| **byte == 0).count();
    let often = bytes.len().min(2000) / 20;
    match bytes {
        [0xff, 0xfe, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] => Some(u16::from_be_bytes),
        _ if zeros(1) > often + 4 * zeros(0) => Some(u16::from_le_bytes),
        _ if zeros(0) > often + 4 * zeros(1) => Some(u16::from_be_bytes),
        _ => None,
    }
}

fn windows_1251(bytes: &[u8]) -> String {
    let upper: Vec<char> = WINDOWS_1251.chars().chain('А'..='я').collect();
    bytes.iter().map(|&byte| if byte < 0x80 { byte as char } else { upper[byte as usize - 0x80] }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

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

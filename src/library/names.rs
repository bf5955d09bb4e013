//! Grades in Cyrillic or Latin letters: 40Х, 40X and 40Kh are one steel.

use crate::text::Language;

/// Each Cyrillic letter of a grade, how it is transliterated, and the Latin letter that it looks like.
const LETTERS: [(char, &str, &str); 18] = [
    ('а', "a", "a"),
    ('б', "b", "б"),
    ('в', "v", "b"),
    ('г', "g", "g"),
    ('д', "d", "d"),
    ('е', "e", "e"),
    ('к', "k", "k"),
    ('л', "l", "l"),
    ('м', "m", "m"),
    ('н', "n", "h"),
    ('о', "o", "o"),
    ('р', "r", "p"),
    ('с', "s", "c"),
    ('т', "t", "t"),
    ('ф', "f", "f"),
    ('х', "kh", "x"),
    ('ч', "ch", "ch"),
    ('ю', "yu", "yu"),
];

/// A name's two spellings in Latin letters: by sound and by shape.
fn keys(name: &str) -> [String; 2] {
    let lower = name.to_lowercase().replace("сталь", "").replace("steel", "");
    let (mut sound, mut shape) = (String::new(), String::new());
    for letter in lower.chars().filter(|c| c.is_alphanumeric()) {
        match LETTERS.iter().find(|entry| entry.0 == letter) {
            Some(entry) => (sound += entry.1, shape += entry.2),
            None => (sound.push(letter), shape.push(letter)),
        };
    }
    [sound.replace('x', "kh"), shape]
}

pub fn same(typed: &str, name: &str) -> bool {
    typed == name || keys(typed).iter().zip(keys(name)).any(|(typed, name)| !name.is_empty() && *typed == name)
}

pub fn contains(name: &str, typed: &str) -> bool {
    keys(typed).iter().zip(keys(name)).any(|(typed, name)| name.contains(typed))
}

/// 30ХГСА as 30KhGSA.
pub fn transliterate(name: &str) -> String {
    let mut latin = String::new();
    for letter in name.chars() {
        match LETTERS.iter().find(|entry| letter.to_lowercase().eq([entry.0])) {
            Some((_, sound, _)) if letter.is_uppercase() => latin += &(sound[..1].to_uppercase() + &sound[1..]),
            Some((_, sound, _)) => latin += sound,
            None => latin.push(letter),
        }
    }
    latin
}

/// A grade as it is printed, and in English how it is pronounced.
pub fn spelled(grade: &str, language: Language) -> String {
    match transliterate(grade) {
        latin if language == Language::English && latin != grade => format!("{grade} ({latin})"),
        _ => grade.to_owned(),
    }
}

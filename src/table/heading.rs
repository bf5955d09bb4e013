//! What a column's heading means: an id, a symbol or a name, perhaps with a unit.

use crate::text::{Language, Message, Unit, Voice, read_quantity};

/// Something that a column can hold.
#[derive(Clone, Debug)]
pub struct Target {
    pub key: &'static str,
    pub label: Message,
    pub unit: Unit,
    names: Vec<String>,
    symbols: Vec<&'static str>,
}

impl Target {
    pub fn new(key: &'static str, label: Message, unit: Unit) -> Self {
        let mut names = vec![plain(key)];
        for language in Language::ALL {
            names.extend(
                [false, true].map(|milling| plain(&Voice { language, milling, ..Voice::default() }.say(&label))),
            );
        }
        let mut symbols = Vec::new();
        for line in include_str!("../../data/headings.txt").lines().filter(|line| !line.starts_with('#')) {
            if let [keys, own_symbols, own_names] = line.split('=').collect::<Vec<_>>()[..]
                && keys.split(' ').any(|other| other == key)
            {
                symbols.extend(own_symbols.split(';').map(str::trim).filter(|symbol| !symbol.is_empty()));
                names.extend(own_names.split(';').map(plain));
            }
        }
        Self { key, label, unit, names, symbols }
    }

    fn has_symbol(&self, text: &str, with_unit: bool, any_case: bool) -> bool {
        let text = text.replace('_', "").replace('Т', "T");
        let usable = self.symbols.iter().filter(|symbol| with_unit || !symbol.ends_with('*'));
        usable
            .map(|symbol| symbol.trim_end_matches('*'))
            .any(|symbol| symbol == text || (any_case && plain(symbol) == plain(&text)))
    }
}

/// In lower case, with only letters and digits: `Tool life`, `tool_life` and `toolLife` are one.
fn plain(text: &str) -> String {
    text.to_lowercase().chars().filter(|c| c.is_alphanumeric() || "⌀′".contains(*c)).collect()
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub heading: String,
    /// A position among the targets. A column without one is carried along as a label.
    pub target: Option<usize>,
    /// As spelled in the heading.
    pub unit: Option<String>,
}

impl Column {
    pub fn of(heading: &str, targets: &[Target]) -> Self {
        let heading = if heading.len() > 400 {
            crate::text::shorten(heading)
        } else {
            heading.split_whitespace().collect::<Vec<_>>().join(" ")
        };
        let find = |name: &str, unit: Option<&str>| {
            // "Diameter D": a name, and then its symbol.
            let without_symbol = || {
                let (name, symbol) = name.rsplit_once(' ')?;
                matching(name, unit, targets).filter(|target| targets[*target].has_symbol(symbol, true, true))
            };
            matching(name, unit, targets).or_else(without_symbol)
        };
        let (target, unit) = match (split_unit(&heading), find(&heading, None)) {
            (Some((name, unit)), whole)
                if whole.is_none() || heading.contains([',', '(', '[']) && find(name, Some(unit)).is_some() =>
            {
                (find(name, Some(unit)), Some(unit.to_owned()))
            }
            (_, whole) => (whole, None),
        };
        Self { heading, target, unit }
    }
}

fn matching(name: &str, unit: Option<&str>, targets: &[Target]) -> Option<usize> {
    let plain_name = Some(plain(name)).filter(|name| !name.is_empty())?;
    let fits =
        |target: &Target| unit.is_none_or(|unit| read_quantity(&format!("1 {unit}"), target.unit, false).is_ok());
    let find = |test: &dyn Fn(&Target) -> bool| targets.iter().position(test);
    find(&|target| target.names[0] == plain_name)
        .or_else(|| find(&|target| target.names.contains(&plain_name)))
        .or_else(|| find(&|target| target.has_symbol(name, unit.is_some(), false) && fits(target)))
        .or_else(|| find(&|target| target.has_symbol(name, unit.is_some(), true) && fits(target)))
        .or_else(|| find(&|target| target.has_symbol(name, false, false)))
}

/// "Depth (mm)", "t, мм" and "depth_mm" as a name and a unit.
fn split_unit(heading: &str) -> Option<(&str, &str)> {
    let heading = heading.trim_end_matches([')', ']', ':']);
    let mut splits =
        heading.match_indices([',', '(', '[', ' ', '_', '/']).map(|(at, _)| (&heading[..at], heading[at + 1..].trim()));
    splits
        .find(|(name, unit)| !name.is_empty() && Unit::is_spelled(unit))
        .map(|(name, unit)| (name.trim_end_matches([',', ' ']), unit))
}

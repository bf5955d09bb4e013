//! The problem file: `{"format": 1, "example": …, "inputs": {…}}`.

use super::{Changes, Id, Problem, Remark, examples};
use crate::text::{Message, decode, nearest};
use serde_json::{Map, Value};

pub const FORMAT: u32 = 1;
/// Far above the largest problem that the stated limits allow.
pub const MAX_BYTES: usize = 1_000_000;

pub const MAX_CUTS: usize = 100;

/// What a file or link asks for: inputs, over an example or over nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Request {
    pub example: Option<&'static str>,
    /// The inputs of a problem that was saved whole, to be taken as they are.
    pub saved: Changes,
    pub inputs: Changes,
}

pub fn too_large() -> Message {
    Message::new("file.too_large").with(MAX_BYTES / 1_000_000)
}

pub fn text_of(bytes: &[u8]) -> Result<String, Message> {
    if bytes.len() > MAX_BYTES { Err(too_large()) } else { decode(bytes) }
}

/// The parts of a JSON file of this format or an older one, by their names in lower case.
pub fn parts(text: &str, known: &[&str]) -> Result<Map<String, Value>, Message> {
    if text.len() > MAX_BYTES {
        return Err(too_large());
    }
    let parts: Map<String, Value> = match serde_json::from_str(text.trim_start_matches('\u{feff}')) {
        Ok(Value::Object(parts)) => parts.into_iter().map(|(name, part)| (name.trim().to_lowercase(), part)).collect(),
        Ok(_) => return Err(Message::new("file.not_problem")),
        Err(_) if text.trim().is_empty() => return Err(Message::new("file.empty")),
        Err(error) => return Err(Message::new("file.not_json").with(error.line()).with(error.column())),
    };
    let format = parts.get("format").map_or(Ok(1.0), |format| super::read_number(format, crate::text::Unit::None));
    match format {
        Ok(format) if format > f64::from(FORMAT) => return Err(Message::new("file.newer").with(format)),
        Ok(1.0) => {}
        _ => return Err(Message::new("file.bad_format")),
    }
    match parts.keys().find(|name| *name != "format" && !known.contains(&name.as_str())) {
        Some(name) if Id::find(name).is_some() => Err(Message::new("file.loose_input").quoting(name)),
        Some(name) => Err(Message::new("file.unknown_part").quoting(name).with(nearest(name, known.iter().copied()))),
        None => Ok(parts),
    }
}

pub fn read(text: &str) -> Result<Request, Vec<Remark>> {
    let refuse = |message: Message| vec![Remark::from(message)];
    let mut parts = parts(text, &["example", "inputs"]).map_err(refuse)?;
    let example = match parts.remove("example") {
        None | Some(Value::Null) => None,
        Some(name) => Some(examples::find(name.as_str().unwrap_or(&name.to_string())).map_err(refuse)?),
    };
    let inputs = match parts.remove("inputs") {
        None | Some(Value::Null) if example.is_some() => Vec::new(),
        Some(Value::Object(inputs)) => read_inputs(inputs)?,
        _ => return Err(refuse(Message::new("file.not_problem"))),
    };
    // `overrides` is written once the library has filled a problem, so the numbers beside it are final.
    let is_saved = example.is_none() && inputs.iter().any(|(id, _)| *id == Id::Overrides);
    Ok(if is_saved {
        Request { saved: inputs, ..Request::default() }
    } else {
        Request { example, saved: Vec::new(), inputs }
    })
}

pub fn read_inputs(inputs: Map<String, Value>) -> Result<Changes, Vec<Remark>> {
    let (mut known, mut unknown) = (Changes::new(), Vec::new());
    for (name, value) in inputs {
        match Id::named(&name) {
            Ok(id) => known.push((id, value)),
            Err(why) => unknown.push(why.into()),
        }
        // Each suggestion costs a search, and a few say enough.
        if unknown.len() == 10 {
            break;
        }
    }
    if unknown.is_empty() { Ok(known) } else { Err(unknown) }
}

/// Every input, defaults too, and no example: so the file never changes its meaning.
pub fn write(problem: &Problem) -> String {
    format!("{{\n  \"format\": {FORMAT},\n  \"inputs\": {}\n}}\n", write_inputs(problem))
}

fn write_inputs(problem: &Problem) -> String {
    let given = Id::ALL.iter().filter(|id| !problem.get(**id).is_null());
    let lines: Vec<String> = given.map(|id| format!("    \"{}\": {}", id.name(), problem.get(*id))).collect();
    format!("{{\n{}\n  }}", lines.join(",\n"))
}

/// A sheet as its file holds it: `{"format": 1, "variant": …, "cuts": [{"name": …, "inputs": {…}}]}`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SavedSheet {
    pub variant: Option<usize>,
    pub cuts: Vec<(String, Changes)>,
}

/// Whether a file is a sheet's, and no single problem's.
pub fn is_sheet(text: &str) -> bool {
    parts(text, &["variant", "cuts"]).is_ok_and(|parts| parts.contains_key("cuts"))
}

pub fn read_sheet(text: &str) -> Result<SavedSheet, Vec<Remark>> {
    let refuse = |message: Message| vec![Remark::from(message)];
    let parts = parts(text, &["variant", "cuts"]).map_err(refuse)?;
    let damaged = || refuse(Message::new("sheet.damaged"));
    let rows = parts.get("cuts").and_then(Value::as_array).ok_or_else(damaged)?;
    if rows.len() > MAX_CUTS {
        return Err(refuse(Message::new("sheet.full").with(MAX_CUTS)));
    }
    let cut = |row: &Value| {
        Ok((
            row["name"].as_str().unwrap_or_default().to_owned(),
            read_inputs(row["inputs"].as_object().cloned().ok_or_else(damaged)?)?,
        ))
    };
    let variant = parts.get("variant").and_then(Value::as_u64).map(|number| number as usize);
    Ok(SavedSheet { variant, cuts: rows.iter().map(cut).collect::<Result<_, Vec<Remark>>>()? })
}

pub fn write_sheet<'a>(variant: Option<usize>, cuts: impl Iterator<Item = (&'a str, &'a Problem)>) -> String {
    let cuts: Vec<String> = cuts
        .map(|(name, problem)| format!("  {{\"name\": {}, \"inputs\": {}}}", Value::from(name), write_inputs(problem)))
        .collect();
    format!(
        "{{\n  \"format\": {FORMAT},\n  \"variant\": {},\n  \"cuts\": [\n{}\n  ]\n}}\n",
        Value::from(variant),
        cuts.join(",\n")
    )
}

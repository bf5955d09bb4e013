//! The problem file: `{"format": 1, "example": …, "inputs": {…}}`.

use super::{Changes, Id, Remark, examples};
use crate::text::{Message, decode, nearest};
use serde_json::{Map, Value};

pub const FORMAT: u32 = 1;
/// Far above the largest problem that the stated limits allow.
pub const MAX_BYTES: usize = 1_000_000;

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

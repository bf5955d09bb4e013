//! The parts of a zip archive, unpacked within a budget.

use crate::text::Message;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

pub const MAX_UNPACKED: usize = 50_000_000;

struct Entry<'a> {
    name: &'a [u8],
    deflated: bool,
    data: &'a [u8],
}

pub struct Archive<'a> {
    entries: Vec<Entry<'a>>,
    /// The sizes that an archive declares may be false, so what is really unpacked is counted too.
    budget: usize,
}

pub fn damaged() -> Message {
    Message::new("table.not_workbook")
}

pub fn too_large() -> Message {
    Message::new("table.unpacks_too_far").with(MAX_UNPACKED / 1_000_000)
}

/// The little-endian number of `size` bytes at `at`.
fn field(bytes: &[u8], at: usize, size: usize) -> Option<usize> {
    Some(bytes.get(at..)?.get(..size)?.iter().rev().fold(0, |sum, byte| sum << 8 | usize::from(*byte)))
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Message> {
        let end = bytes.windows(4).rposition(|mark| mark == b"PK\x05\x06").ok_or_else(damaged)?;
        let mut directory = field(bytes, end + 16, 4).and_then(|start| bytes.get(start..)).ok_or_else(damaged)?;
        let (mut entries, mut declared) = (Vec::new(), 0usize);
        while directory.starts_with(b"PK\x01\x02") {
            declared = declared.saturating_add(field(directory, 24, 4).ok_or_else(damaged)?);
            if declared > MAX_UNPACKED {
                return Err(too_large());
            }
            let (entry, rest) = Self::entry(bytes, directory).ok_or_else(damaged)?;
            entries.push(entry);
            directory = rest;
        }
        Ok(Self { entries, budget: MAX_UNPACKED })
    }

    /// The entry that heads `directory`, and the directory after it.
    fn entry(bytes: &'a [u8], directory: &'a [u8]) -> Option<(Entry<'a>, &'a [u8])> {
        let [name, extra, comment] = [field(directory, 28, 2)?, field(directory, 30, 2)?, field(directory, 32, 2)?];
        let local = bytes.get(field(directory, 42, 4)?..)?;
        let data = local.get(30 + field(local, 26, 2)? + field(local, 28, 2)?..)?.get(..field(directory, 20, 4)?)?;
        let entry = Entry { name: directory.get(46..46 + name)?, deflated: field(directory, 10, 2)? != 0, data };
        Some((entry, directory.get(46 + name + extra + comment..)?))
    }

    /// A part as text; empty if there is no such part.
    pub fn text(&mut self, name: &str) -> Result<String, Message> {
        let Some(entry) = self.entries.iter().find(|entry| entry.name.eq_ignore_ascii_case(name.as_bytes())) else {
            return Ok(String::new());
        };
        let unpacked = match entry.deflated {
            true => decompress_to_vec_with_limit(entry.data, self.budget)
                .map_err(|error| if error.status == TINFLStatus::HasMoreOutput { too_large() } else { damaged() })?,
            false => entry.data.to_vec(),
        };
        self.budget = self.budget.checked_sub(unpacked.len()).ok_or_else(too_large)?;
        String::from_utf8(unpacked).map_err(|_| damaged())
    }
}

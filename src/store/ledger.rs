//! Reads the first release's ledgers of used values: one file for each label's name, with a JSON object on each line.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::ron_file::Version;

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
enum ValueState {
    Sent,
    Printed,
    Unused,
}

#[derive(Deserialize)]
struct Entry {
    #[serde(rename = "version")]
    _version: Version<1>,
    fate: ValueState,
    /// Each is a row's serial numbers joined by tabs, or else its place in a list.
    values: Vec<String>,
}

/// What some lines of a ledger say.
#[derive(Debug, Default, PartialEq)]
pub struct ReleasedLedger {
    /// Each value that went to a printer, with whether its print was reported.
    pub used: BTreeMap<String, bool>,
    /// The first line that cannot be read, counted from 1. The others are in `used` all the same.
    pub damaged_line: Option<usize>,
}

fn without_final_zeros(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.iter().rposition(|byte| *byte != 0).map_or(0, |last| last + 1)]
}

impl ReleasedLedger {
    pub fn parse(bytes: &[u8]) -> Self {
        let (mut ledger, mut rows) = (Self::default(), BTreeMap::new());
        // A power cut can leave zeros where the file was about to grow.
        for (index, line) in without_final_zeros(bytes).split(|byte| *byte == b'\n').enumerate() {
            match serde_json::from_slice::<Entry>(without_final_zeros(line)) {
                Ok(entry) => rows.extend(entry.values.into_iter().map(|row| (row, entry.fate))),
                // A crash tore it, before any of its values had left. Zeros in it may have wiped out more than that.
                Err(error) if error.is_eof() && !line.contains(&0) => {}
                Err(_) => _ = ledger.damaged_line.get_or_insert(index + 1),
            }
        }
        for (row, fate) in rows.into_iter().filter(|(_, fate)| *fate != ValueState::Unused) {
            for value in row.split('\t') {
                *ledger.used.entry(value.to_owned()).or_default() |= fate == ValueState::Printed;
            }
        }
        ledger
    }
}

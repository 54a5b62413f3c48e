//! The values for each pack, read from a table and checked before the first is sent.

use std::collections::HashMap;
use std::path::Path;

use super::error::FileError;
use super::ledger::{SerialLedger, SerialState};
use super::table::Table;
use crate::label::Label;
use crate::label::prompt::Answered;
use crate::message::{Message, messages};
use crate::printer::fingerprint::Fingerprint;

messages! {
    enum StreamRowWords {
        Row { number: u32, values: String } = "row {$number}: {$values}",
        NothingToStream = "the label has no prompt that gets a value for each pack. Add one.",
        BadValue { number: u32, prompt: String, why: Message } = "row {$number}, {$prompt}: {$why}",
        Repeated { value: String, earlier: u32 } = "{QUOTE($value)} stands in row {$earlier} too. Remove one of them.",
    }
}

pub struct Row {
    /// Its number as a spreadsheet shows it.
    number: u32,
    pub values: Vec<String>,
    /// What the ledger knows it by: its serial numbers, or else its place in this very list.
    pub key: String,
}

impl Row {
    pub fn words(&self) -> Message {
        StreamRowWords::Row { number: self.number, values: self.values.join(", ") }.into()
    }
}

pub struct Rows {
    /// The prompts, in the order of each row's values.
    pub names: Vec<String>,
    pub all: Vec<Row>,
    pub has_serials: bool,
    pub warning: Option<FileError>,
}

/// How much of a list has been used.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RowUsage {
    pub printed: usize,
    pub unused: usize,
    /// Each went to a printer, which never reported its print. None is sent again.
    pub in_doubt: Vec<Message>,
}

impl Rows {
    /// Each prompt that gets a value for each pack takes the column of its name.
    pub fn open(path: &Path, label: &Label) -> Result<Self, FileError> {
        let prompts: Vec<_> = label.for_each_product().collect();
        let names: Vec<String> = prompts.iter().map(|(name, _)| (*name).to_owned()).collect();
        if names.is_empty() {
            return Err(FileError::new(path, StreamRowWords::NothingToStream));
        }
        let table = Table::open(path, &names)?;
        let columns = names.iter().map(|name| table.column(name)).collect::<Result<Vec<_>, _>>()?;
        let mut rows = Self { names, all: Vec::new(), has_serials: false, warning: None };
        let mut serials = HashMap::new();
        for row in table.rows() {
            let number = table.number(row);
            let (mut values, mut key) = (Vec::new(), Vec::new());
            for ((name, prompt), column) in prompts.iter().zip(&columns) {
                let value = table.value(row, *column)?;
                let refuse = |why| table.error(StreamRowWords::BadValue { number, prompt: (*name).to_owned(), why });
                prompt.accept(value).map_err(|why| refuse(why.into()))?;
                if prompt.answered == Answered::BySerialNumber {
                    if let Some(earlier) = serials.insert((name, value), number) {
                        return Err(refuse(StreamRowWords::Repeated { value: value.to_owned(), earlier }.into()));
                    }
                    key.push(value);
                }
                rows.warning = rows.warning.or_else(|| table.doubt(value));
                values.push(value.to_owned());
            }
            // The serial numbers are sorted, so that moving a field changes no key.
            key.sort_unstable();
            rows.all.push(Row { number, values, key: key.join("\t") });
        }
        rows.has_serials = !serials.is_empty();
        if !rows.has_serials {
            let all: Vec<String> = rows.all.iter().map(|row| row.values.join("\t")).collect();
            let list = Fingerprint::of(all.join("\n").as_bytes());
            for (index, row) in rows.all.iter_mut().enumerate() {
                row.key = format!("{list} {index}");
            }
        }
        Ok(rows)
    }

    pub fn usage(&self, ledger: &SerialLedger) -> RowUsage {
        let mut usage = RowUsage::default();
        for row in &self.all {
            match ledger.state(&row.key) {
                SerialState::Sent => usage.in_doubt.push(row.words()),
                SerialState::Printed => usage.printed += 1,
                SerialState::Unused => usage.unused += 1,
            }
        }
        usage
    }
}

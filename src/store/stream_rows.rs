//! The values for each pack, read from a table and checked before the first is sent.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use super::error::FileError;
use super::table::{HiddenRows, Table, TableNote};
use crate::label::Label;
use crate::label::products::TableOptions;
use crate::label::prompt::Answered;
use crate::message::{Message, list_and, messages};
use crate::printer::fingerprint::Fingerprint;

messages! {
    enum StreamRowWords {
        Row { number: u32, values: String } = "row {$number}: {$values}",
        NothingToStream = "the label has no prompt that gets a value for each pack. Add one.",
        BadValue { number: u32, prompt: String, why: Message } = "row {$number}, {$prompt}: {$why}",
        Repeated { value: String, earlier: u32 } = "{QUOTE($value)} stands in row {$earlier} too. Remove one of them.",
        MoreShortRows { count: usize } = "{$count ->
            [one] one more row has
           *[other] {$count} more rows have
        } fewer cells than the header.",
    }
}

/// More rows are only counted in a warning.
const MOST_LISTED: usize = 10;

/// How to read a stream's file.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Reading {
    pub options: TableOptions,
    /// Maps a prompt's name to its column's. Any other prompt takes the column of its own name.
    pub columns: BTreeMap<String, String>,
}

impl Reading {
    pub fn column_of<'a>(&'a self, prompt: &'a str) -> &'a str {
        self.columns.get(prompt).map_or(prompt, String::as_str)
    }

    /// Opens the file, whose header and rows can be shown whether or not it has the label's columns.
    pub fn table(&self, path: &Path, label: &Label) -> Result<Table, FileError> {
        let wanted: Vec<String> = label.for_each_product().map(|(name, _)| self.column_of(name).to_owned()).collect();
        if wanted.is_empty() {
            return Err(FileError::new(path, StreamRowWords::NothingToStream));
        }
        Table::open(path, &wanted, &self.options)
    }
}

pub struct Row {
    /// Its number as a spreadsheet shows it.
    number: u32,
    pub values: Vec<String>,
    /// Its keys, joined by tabs.
    key: String,
}

impl Row {
    /// What a pool knows it by: each of its serial numbers, or else its place in this very list.
    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.key.split('\t')
    }

    pub fn words(&self) -> Message {
        StreamRowWords::Row { number: self.number, values: self.values.join(", ") }.into()
    }
}

pub struct Rows {
    /// The prompts, in the order of each row's values.
    pub names: Vec<String>,
    pub all: Vec<Row>,
    pub has_serials: bool,
    /// It is set where a value's letters depend on a guess at the file's encoding.
    pub warning: Option<FileError>,
    /// The warnings about hidden rows and short ones. The window has them confirmed before a stream.
    pub cautions: Vec<FileError>,
}

/// What became of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SerialState {
    /// It is in doubt: it went to a printer, which never reported its print.
    Sent,
    Printed,
    /// It was never sent, or the printer refused it.
    Unused,
    /// One of its serial numbers was used in another row, so it is never sent.
    PartlyUsed,
}

/// How much of a list has been used.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RowUsage {
    pub printed: usize,
    pub unused: usize,
    pub partly_used: usize,
    /// Each went to a printer, which never reported its print. None is sent again.
    pub in_doubt: Vec<Message>,
}

impl Rows {
    /// Each prompt that gets a value for each pack takes the column of its name.
    #[cfg(any(test, feature = "harness"))]
    pub fn open(path: &Path, label: &Label) -> Result<Self, FileError> {
        let reading = Reading::default();
        Self::of(&reading.table(path, label)?, label, &reading)
    }

    pub fn of(table: &Table, label: &Label, reading: &Reading) -> Result<Self, FileError> {
        let prompts: Vec<_> = label.for_each_product().collect();
        let names: Vec<String> = prompts.iter().map(|(name, _)| (*name).to_owned()).collect();
        let columns = names.iter().map(|name| table.column(reading.column_of(name))).collect::<Result<Vec<_>, _>>()?;
        table.check_only_list(&columns)?;
        let hidden = table.hidden_rows();
        let cautions = cautions(table, &hidden);
        let mut rows = Self { names, all: Vec::new(), has_serials: false, warning: None, cautions };
        let mut serials = HashMap::new();
        for row in table.rows() {
            let number = table.number(row);
            let (mut values, mut key) = (Vec::new(), Vec::new());
            for ((name, prompt), column) in prompts.iter().zip(&columns) {
                let value = table.value(row, *column)?;
                let refuse = |why| table.error(StreamRowWords::BadValue { number, prompt: (*name).to_owned(), why });
                prompt.accept(value).map_err(|why| refuse(why.into()))?;
                if prompt.answered == Answered::BySerialNumber {
                    // One pack may show a serial number twice, but no two packs may, whichever columns it is in.
                    if let Some(earlier) = serials.insert(value, number).filter(|earlier| *earlier != number) {
                        return Err(refuse(StreamRowWords::Repeated { value: value.to_owned(), earlier }.into()));
                    }
                    key.push(value);
                }
                rows.warning = rows.warning.or_else(|| table.doubt(value));
                values.push(value.to_owned());
            }
            key.sort_unstable();
            key.dedup();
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

    pub fn usage(&self, states: &[SerialState]) -> RowUsage {
        let mut usage = RowUsage::default();
        for (row, state) in self.all.iter().zip(states) {
            match state {
                SerialState::PartlyUsed => usage.partly_used += 1,
                SerialState::Sent => usage.in_doubt.push(row.words()),
                SerialState::Printed => usage.printed += 1,
                SerialState::Unused => usage.unused += 1,
            }
        }
        usage
    }
}

fn cautions(table: &Table, hidden: &HiddenRows) -> Vec<FileError> {
    let mut cautions = Vec::new();
    match hidden {
        HiddenRows::Known(rows) if rows.is_empty() => {}
        HiddenRows::Known(rows) => {
            let first = list_and(rows.iter().take(MOST_LISTED).copied());
            cautions.push(table.error(TableNote::HiddenRows { count: rows.len(), rows: first }));
        }
        HiddenRows::Unknown => cautions.push(table.error(TableNote::HiddenRowsUnknown)),
    }
    let mut short = table.rows().into_iter().filter_map(|row| table.short_row(row));
    cautions.extend(short.by_ref().take(MOST_LISTED));
    if let count @ 1.. = short.count() {
        cautions.push(table.error(StreamRowWords::MoreShortRows { count }));
    }
    cautions
}

//! The log as rows of text: to search, and to export.

use std::path::Path;

use jiff::civil::Date;

use super::record::{FirstPack, Record};
use crate::message::{Message, Text, messages, text};
use crate::store::error::FileError;
use crate::store::output;

messages! {
    enum LogExportError {
        WrongEnding = "is the name of a log or a label. End it in .csv.",
    }
}

/// Scripts read an exported file by these headings, so their English must not change.
pub const COLUMNS: [Text; 15] = [
    text!("When"),
    text!("Result"),
    text!("Printer"),
    text!("Label"),
    text!("Product"),
    text!("Production date"),
    text!("Answers"),
    text!("Expected text"),
    text!("Initials"),
    text!("Login"),
    text!("Computer"),
    text!("Approval"),
    text!("First pack"),
    text!("Details"),
    text!("ID"),
];

/// The cells are in English, like the log itself.
pub fn cells(record: &Record) -> [String; COLUMNS.len()] {
    let made = record.sent().and_then(|(label, _, batch)| label.production_date(batch));
    [
        record.when.strftime("%Y-%m-%d %H:%M:%S").to_string(),
        record.kind.words().english(),
        record.printer.clone(),
        record.label_name().to_owned(),
        record.product().to_owned(),
        made.map(|day| day.to_string()).unwrap_or_default(),
        record.answers(),
        record.expected.trim_end().to_owned(),
        record.who.initials.clone(),
        record.who.login.clone(),
        record.who.computer.clone(),
        record.approval().english(),
        Message::joined("\n", record.first_packs.iter().map(FirstPack::words)).english(),
        record.texts.join("\n"),
        record.id(),
    ]
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Search {
    /// Each must stand somewhere in the record, in either letter case.
    pub words: String,
    pub from: Option<Date>,
    pub to: Option<Date>,
}

impl Search {
    pub fn finds(&self, record: &Record) -> bool {
        let (day, mut text) = (record.when.date(), None);
        let mut holds = |word: &str| {
            text.get_or_insert_with(|| cells(record).join("\n").to_lowercase()).contains(&word.to_lowercase())
        };
        self.from.is_none_or(|from| from <= day)
            && self.to.is_none_or(|to| day <= to)
            && self.words.split_whitespace().all(&mut holds)
    }
}

/// Writes UTF-8 with the mark that makes Excel read it as such.
pub fn save<'a>(path: &Path, records: impl IntoIterator<Item = &'a Record>) -> Result<(), FileError> {
    if path.extension().is_some_and(|ending| ending == "jsonl" || ending == "ron") {
        return Err(FileError::new(path, LogExportError::WrongEnding));
    }
    let mut text = String::from('\u{FEFF}');
    for row in
        std::iter::once(COLUMNS.map(|heading| heading.english().to_owned())).chain(records.into_iter().map(cells))
    {
        text += &row.map(|cell| format!("\"{}\"", inert(&cell).replace('"', "\"\""))).join(",");
        text += "\r\n";
    }
    output::write(path, text.as_bytes())
}

/// Puts an apostrophe before a sign that would start a formula. A spreadsheet that expects another separator pays no
/// heed to our quotation marks, so a cell can also start after a separator or a line's end.
fn inert(cell: &str) -> String {
    let (mut safe, mut at_start) = (String::new(), true);
    for c in cell.chars() {
        if at_start && "=+-@＝＋－＠".contains(c) {
            safe.push('\'');
        }
        at_start = ";\t\r\n".contains(c) || (at_start && (c == '"' || c.is_whitespace() || c.is_control()));
        safe.push(c);
    }
    safe
}

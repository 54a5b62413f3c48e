//! The log as rows of text: to search, and to export.

use std::path::Path;

use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::record::{FirstPack, Record};
use crate::message::{Message, Text, messages, text};
use crate::store::error::FileError;
use crate::store::output;

messages! {
    /// It follows the file's name.
    pub enum LogExportError {
        WrongEnding { ending: &'static str } = "is the name of a log or a label. End it in {$ending}.",
        Workbook { cause: String } = "cannot be made as a workbook ({$cause}). Export to CSV instead.",
    }
}

impl From<XlsxError> for LogExportError {
    fn from(error: XlsxError) -> Self {
        Self::Workbook { cause: error.to_string() }
    }
}

/// A sheet takes few more rows, so the rest goes on another. A cell takes twice as many UTF-16 units.
const MOST_ROWS: u32 = 1_000_000;
const LONGEST_CELL: usize = 16_000;

/// Scripts read an exported file by these headings, so their English must not change.
pub const COLUMNS: [Text; 17] = [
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
    text!("Line"),
    text!("Product name"),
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
        record.line.clone(),
        record.product_name().to_owned(),
    ]
}

/// An export that is being put together, row by row.
pub struct Export {
    headings: &'static [Text],
    form: Form,
}

enum Form {
    Csv(String),
    Xlsx { workbook: Box<Workbook>, sheet: Box<Worksheet>, rows: u32 },
}

impl Export {
    pub fn csv() -> Self {
        Self { headings: &COLUMNS, form: Form::Csv(String::new()) }
    }

    pub fn xlsx() -> Self {
        let form = Form::Xlsx { workbook: Box::new(Workbook::new()), sheet: Box::new(Worksheet::new()), rows: 0 };
        Self { headings: &COLUMNS, form }
    }

    /// For rows that are not the log's.
    pub fn with_headings(self, headings: &'static [Text]) -> Self {
        Self { headings, ..self }
    }

    pub fn add(&mut self, record: &Record) -> Result<(), LogExportError> {
        self.add_row(&cells(record))
    }

    pub fn add_row(&mut self, cells: &[String]) -> Result<(), LogExportError> {
        match &mut self.form {
            Form::Csv(text) => *text += &csv_row(cells),
            Form::Xlsx { workbook, sheet, rows } => {
                if *rows == MOST_ROWS {
                    workbook.push_worksheet(finished(
                        std::mem::take(&mut **sheet),
                        std::mem::take(rows),
                        self.headings,
                    )?);
                }
                *rows += 1;
                // Each cell is written as text, so nothing that a user typed is ever a formula or a number.
                for (column, cell) in (0..).zip(cells).filter(|(_, cell)| !cell.is_empty()) {
                    sheet.write_string(*rows, column, cell.chars().take(LONGEST_CELL).collect::<String>())?;
                }
            }
        }
        Ok(())
    }

    pub fn save(self, path: &Path) -> Result<(), FileError> {
        let is_protected = path.extension().is_some_and(|ending| ending == "jsonl" || ending == "ron");
        let bytes = match self.form {
            Form::Csv(_) if is_protected => Err(LogExportError::WrongEnding { ending: ".csv" }),
            Form::Xlsx { .. } if is_protected => Err(LogExportError::WrongEnding { ending: ".xlsx" }),
            Form::Csv(rows) => {
                let headings: Vec<String> = self.headings.iter().map(|heading| heading.english().to_owned()).collect();
                // It is UTF-8 with the mark that makes Excel read it as such.
                Ok(format!("\u{FEFF}{}{rows}", csv_row(&headings)).into_bytes())
            }
            Form::Xlsx { mut workbook, sheet, rows } => finished(*sheet, rows, self.headings)
                .and_then(|sheet| {
                    workbook.push_worksheet(sheet);
                    workbook.save_to_buffer()
                })
                .map_err(Into::into),
        };
        output::write(path, &bytes.map_err(|error| FileError::new(path, error))?)
    }
}

/// Gives a sheet its headings, which stay in sight and can filter.
fn finished(mut sheet: Worksheet, rows: u32, headings: &[Text]) -> Result<Worksheet, XlsxError> {
    let bold = Format::new().set_bold();
    for (column, heading) in (0..).zip(headings) {
        sheet.write_string_with_format(0, column, heading.english(), &bold)?.set_column_width(column, 20)?;
    }
    sheet.set_freeze_panes(1, 0)?.autofilter(0, 0, rows, headings.len() as u16 - 1)?;
    Ok(sheet)
}

/// Returns one row of a CSV file, in which no cell can be taken for a formula.
fn csv_row(cells: &[String]) -> String {
    let quoted: Vec<String> = cells.iter().map(|cell| format!("\"{}\"", inert(cell).replace('"', "\"\""))).collect();
    quoted.join(",") + "\r\n"
}

/// Puts an apostrophe before a sign that would start a formula. A spreadsheet that expects another separator pays no
/// heed to our quotation marks, so a cell can also start after a separator or a line's end.
pub fn inert(cell: &str) -> String {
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

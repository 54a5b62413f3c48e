//! XLSX, XLS and ODS workbooks. A cell reads as the spreadsheet shows it, or has a flaw.

use std::io::{self, Cursor, Read};

use calamine::{Data, DataRef, Ods, Reader, SheetType, SheetVisible, Sheets, Xls, Xlsx};

use super::cell::{Detail, Flaw};
use super::errors::{SheetNames, TableError, quoted};
use super::grid::{Grid, MOST_CELLS, MOST_TEXT};
use super::header::{self, Fit};
use super::markup::{self, Archive, OdsSheet, SheetMarks, XlsxIndex};
use super::number_format::{CellFormat, general};
use crate::message::{Message, messages, text};
use crate::store::disk::MEGABYTE;

const MOST_UNPACKED: u64 = 512 * MEGABYTE;
const MOST_SHEETS: usize = 50;
const ZIP: &[u8] = b"PK\x03\x04";
/// An XLS file starts like this, and so does any workbook with a password.
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

messages! {
    /// Each is shown after the name of the workbook's file.
    enum WorkbookError {
        Damaged { cause: Message } =
            "is damaged or is no workbook ({$cause}). Save it again from a spreadsheet as XLSX or CSV.",
        Locked { cause: Message } = "has a password, or is damaged ({$cause}). Save it as XLSX or CSV, without one.",
        TooLarge { megabytes: u64 } = "unpacks to more than {$megabytes} MB. Save the products' sheet alone.",
        TooManyCells { millions: usize } = "has more than {$millions} million cells. Save the products' sheet alone.",
    }
}

pub struct Sheet {
    pub name: String,
    pub grid: Grid,
    /// The numbers of its hidden rows, if the kind of file tells them.
    pub hidden_rows: Option<Vec<u32>>,
}

#[derive(Default)]
pub struct Workbook {
    /// The sheet to read comes first. Unless it was chosen, the others that have a wanted column follow.
    pub sheets: Vec<Sheet>,
    /// The names of all visible sheets.
    pub names: Vec<String>,
}

enum Book<'a> {
    Xlsx(Box<Xlsx<Cursor<&'a [u8]>>>, Archive<'a>, XlsxIndex),
    /// calamine gives their values, but not their number formats.
    Unformatted(Box<Sheets<Cursor<&'a [u8]>>>, Vec<OdsSheet>),
}

fn damaged(error: impl std::fmt::Display) -> WorkbookError {
    WorkbookError::Damaged { cause: Message::verbatim(error) }
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// Reads the `chosen` sheet, or else the first visible one with the most of the `wanted` columns.
pub fn read(bytes: &[u8], wanted: &[String], chosen: Option<&str>) -> Result<Workbook, Message> {
    // The parser is not ours, and a damaged file must not end the program.
    std::panic::catch_unwind(|| Book::open(bytes)?.read(wanted, chosen)).unwrap_or_else(|_| Err(unparsable().into()))
}

fn unparsable() -> WorkbookError {
    WorkbookError::Damaged { cause: text!("it cannot be parsed").into() }
}

/// Measures the archive by unpacking it, since the sizes that an archive states can be wrong.
fn check_size(archive: &mut Archive) -> Result<(), WorkbookError> {
    let mut left = MOST_UNPACKED;
    for index in 0..archive.len() {
        left -=
            io::copy(&mut archive.by_index(index).map_err(damaged)?.take(left), &mut io::sink()).map_err(damaged)?;
        if left == 0 {
            return Err(WorkbookError::TooLarge { megabytes: MOST_UNPACKED / MEGABYTE });
        }
    }
    Ok(())
}

impl<'a> Book<'a> {
    fn open(bytes: &'a [u8]) -> Result<Self, WorkbookError> {
        let file = Cursor::new(bytes);
        if bytes.starts_with(COMPOUND_FILE) {
            let book = Xls::new(file).map_err(|error| WorkbookError::Locked { cause: Message::verbatim(error) })?;
            return Ok(Self::Unformatted(Box::new(Sheets::Xls(book)), Vec::new()));
        }
        let mut archive = Archive::new(file.clone()).map_err(damaged)?;
        check_size(&mut archive)?;
        if archive.index_for_name("content.xml").is_none() {
            let book = Xlsx::new(file).map_err(damaged)?;
            let index = XlsxIndex::read(&mut archive).map_err(damaged)?;
            return Ok(Self::Xlsx(Box::new(book), archive, index));
        }
        let sheets = markup::ods_sheets(&mut archive).map_err(damaged)?;
        if sheets.iter().map(|sheet| sheet.area).fold(0, u64::saturating_add) > MOST_CELLS as u64 {
            return Err(WorkbookError::TooManyCells { millions: MOST_CELLS / 1_000_000 });
        }
        Ok(Self::Unformatted(Box::new(Sheets::Ods(Ods::new(file).map_err(damaged)?)), sheets))
    }

    fn read(&mut self, wanted: &[String], chosen: Option<&str>) -> Result<Workbook, Message> {
        let mut all = match self {
            Self::Xlsx(book, ..) => book.sheets_metadata().to_vec(),
            Self::Unformatted(book, _) => book.sheets_metadata().to_vec(),
        };
        all.retain(|sheet| sheet.typ == SheetType::WorkSheet);
        let visible = all.iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
        let names: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
        if let Some(chosen) = chosen {
            // No two sheets of a workbook differ only in letter case.
            let Some(found) = all.iter().find(|sheet| sheet.name.to_lowercase() == chosen.to_lowercase()) else {
                return Err(TableError::NoSuchSheet { name: quoted(chosen), sheets: SheetNames(names) }.into());
            };
            return Ok(Workbook { sheets: vec![self.sheet(&found.name)?], names });
        }

        let mut ranked = Vec::new();
        for name in names.iter().take(MOST_SHEETS) {
            let first_rows = self.grid(name, header::SEARCHED, &SheetMarks::default())?;
            if let Some((_, Fit { wanted_found, regular_rows, .. })) = header::find(&first_rows, wanted) {
                ranked.push(((wanted_found, regular_rows > 1), name));
            }
        }
        let Some((_, best)) = ranked.iter().rev().max_by_key(|(rank, _)| *rank) else { return Ok(Workbook::default()) };
        let mut sheets = vec![self.sheet(best)?];
        for (_, name) in ranked.iter().filter(|((wanted_found, _), name)| *wanted_found > 0 && name != best) {
            match self.sheet(name) {
                Ok(sheet) => sheets.push(sheet),
                Err(why) => tracing::debug!(?why, name, "a further sheet is no table"),
            }
            if sheets.iter().map(|sheet| sheet.grid.bytes()).sum::<usize>() > 2 * MOST_TEXT {
                return Err(WorkbookError::TooLarge { megabytes: MOST_UNPACKED / MEGABYTE }.into());
            }
        }
        Ok(Workbook { sheets, names })
    }

    fn sheet(&mut self, name: &str) -> Result<Sheet, Message> {
        let (grid, hidden_rows) = match self {
            Self::Xlsx(book, archive, index) => {
                // Both pass over the whole sheet, so they run side by side. Few sheets need the second reading.
                let (grid, marks) = std::thread::scope(|threads| {
                    let marks = threads.spawn(|| index.marks(archive, name));
                    (formatted_grid(book, name, usize::MAX, &SheetMarks::default()), marks.join())
                });
                let marks = marks.map_err(|_| unparsable())?.map_err(damaged)?;
                let grid = if marks.uncalculated.is_empty() { grid } else { self.grid(name, usize::MAX, &marks) };
                (grid?, Some(marks.hidden_rows))
            }
            Self::Unformatted(book, sheets) => {
                let hidden = sheets.iter().find(|sheet| sheet.name == name).map(|sheet| sheet.hidden_rows.clone());
                (unformatted_grid(book, name, usize::MAX)?, hidden)
            }
        };
        Ok(Sheet { name: name.to_owned(), grid, hidden_rows })
    }

    fn grid(&mut self, name: &str, most_rows: usize, marks: &SheetMarks) -> Result<Grid, Message> {
        match self {
            Self::Xlsx(book, ..) => formatted_grid(book, name, most_rows, marks),
            Self::Unformatted(book, _) => unformatted_grid(book, name, most_rows),
        }
    }
}

fn formatted_grid(
    book: &mut Xlsx<Cursor<&[u8]>>,
    name: &str,
    most_rows: usize,
    marks: &SheetMarks,
) -> Result<Grid, Message> {
    let is_1904 = book.has_1904_epoch();
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    let format_of = |style: &calamine::Style| match &style.number_format {
        Some(format) => CellFormat::new(format.format_id.unwrap_or(0), &format.format_code),
        None => CellFormat::GENERAL,
    };
    let (formats, usual): (Vec<_>, _) = (cells.styles().iter().map(format_of).collect(), CellFormat::GENERAL);
    let mut grid = Grid::default();
    while grid.len() <= most_rows
        && let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)?
    {
        let (row, column) = (cell.get_position().0.saturating_add(1), cell.get_position().1 as usize);
        let format = formats.get(style).unwrap_or(&usual);
        let is_uncalculated = marks.uncalculated.contains(&(row, column));
        let mut put = |text: &str, detail| {
            grid.put(row, column, text, if is_uncalculated { Flaw::Uncalculated.into() } else { detail })
        };
        let mut put_number = |value: f64| {
            let (text, detail) = format.number(value);
            put(&text, detail)
        };
        match cell.get_value() {
            DataRef::Int(value) => put_number(*value as f64),
            DataRef::Float(value) => put_number(*value),
            DataRef::String(text) => put(text, format.text(text)),
            DataRef::SharedString(text) => put(text, format.text(text)),
            DataRef::DateTime(value) if let Some(shown) = format.date(value.as_f64(), is_1904) => {
                // Its digits could pass for a number of days, which the ISO form cannot.
                let (iso, _) = unformatted(&Data::DateTime(*value));
                put(&shown, Detail { number: Some(iso.into()), ..Detail::default() })
            }
            other => {
                let (text, detail) = unformatted(&other.clone().into());
                put(&text, detail)
            }
        }?;
    }
    Ok(grid)
}

fn unformatted_grid(book: &mut Sheets<Cursor<&[u8]>>, name: &str, most_rows: usize) -> Result<Grid, Message> {
    let values = book.worksheet_range(name).map_err(damaged)?;
    let formulas = book.worksheet_formula(name).map_err(damaged)?;
    let (top, left) = values.start().unwrap_or_default();
    let mut grid = Grid::default();
    for (row, cells) in (top..).zip(values.rows()) {
        if grid.len() > most_rows {
            break;
        }
        let shows_nothing = cells.iter().all(|cell| *cell == Data::Empty || *cell == *"");
        for (column, cell) in (left..).zip(cells).filter(|_| !shows_nothing) {
            let (text, mut detail) = unformatted(cell);
            // These files do not tell a result of 0 from the 0 that stands in for a result.
            if matches!(&*text, "" | "0") && formulas.get_value((row, column)).is_some_and(|it| !it.is_empty()) {
                detail = Flaw::Uncalculated.into();
            }
            grid.put(row.saturating_add(1), column as usize, &text, detail)?;
        }
    }
    Ok(grid)
}

/// Reads a cell without its format.
fn unformatted(cell: &Data) -> (String, Detail) {
    let number = |value: f64| {
        (general(value), if value.abs() < 1e15 { Flaw::UnknownFormat } else { Flaw::TooManyDigits }.into())
    };
    match cell {
        Data::Empty => (String::new(), Detail::default()),
        Data::Int(value) => number(*value as f64),
        Data::Float(value) => number(*value),
        Data::String(text) => (text.clone(), Detail::default()),
        Data::Bool(value) => (if *value { "TRUE" } else { "FALSE" }.to_owned(), Detail::default()),
        Data::DateTime(value) => {
            let (year, month, day, ..) = value.to_ymd_hms_milli();
            (format!("{year}-{month:02}-{day:02}"), Flaw::DateOrTime.into())
        }
        Data::DateTimeIso(text) | Data::DurationIso(text) => (text.clone(), Flaw::DateOrTime.into()),
        Data::Error(error) => (error.to_string(), Flaw::ErrorText.into()),
    }
}

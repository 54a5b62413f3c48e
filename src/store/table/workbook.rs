//! XLSX workbooks. A cell reads as the spreadsheet shows it, or has a flaw.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::grid::{Flaw, Grid};
use super::header::{self, Fit};
use crate::message::{Message, messages, text};
use crate::store::disk::MEGABYTE;

const MOST_UNPACKED: u64 = 512 * MEGABYTE;
const MOST_SHEETS: usize = 50;

messages! {
    /// Each is shown after the name of the workbook's file.
    enum WorkbookError {
        Damaged { cause: Message } =
            "is damaged or is no XLSX workbook ({$cause}). Save it again from a spreadsheet as XLSX or CSV.",
        TooLarge { megabytes: u64 } = "unpacks to more than {$megabytes} MB. Save the products' sheet alone.",
    }
}

type Book<'a> = Xlsx<Cursor<&'a [u8]>>;

fn damaged(error: impl std::fmt::Display) -> WorkbookError {
    WorkbookError::Damaged { cause: Message::verbatim(error) }
}

/// Reads the first visible sheet with the most of the `wanted` columns. Its name is returned if there are several.
pub fn read(bytes: &[u8], wanted: &[String]) -> Result<(Grid, Option<String>), Message> {
    check_size(bytes)?;
    // The parser is not ours, and a damaged file must not end the program.
    std::panic::catch_unwind(|| best_sheet(bytes, wanted))
        .unwrap_or_else(|_| Err(WorkbookError::Damaged { cause: text!("it cannot be parsed").into() }.into()))
}

/// Measures the archive by unpacking it, since the sizes that an archive states can be wrong.
fn check_size(bytes: &[u8]) -> Result<(), WorkbookError> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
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

fn best_sheet(bytes: &[u8], wanted: &[String]) -> Result<(Grid, Option<String>), Message> {
    let mut book = Book::new(Cursor::new(bytes)).map_err(damaged)?;
    let visible = book.sheets_metadata().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let names: Vec<String> =
        visible.filter(|sheet| sheet.typ == SheetType::WorkSheet).map(|sheet| sheet.name.clone()).collect();
    let mut ranked = Vec::new();
    for name in names.iter().take(MOST_SHEETS) {
        let first_rows = sheet(&mut book, name, header::SEARCHED)?;
        if let Some((_, Fit { wanted_found, regular_rows, .. })) = header::find(&first_rows, wanted) {
            ranked.push(((wanted_found, regular_rows > 1), name));
        }
    }
    let Some((_, best)) = ranked.iter().rev().max_by_key(|(rank, _)| *rank) else { return Ok(Default::default()) };
    Ok((sheet(&mut book, best, usize::MAX)?, (ranked.len() > 1).then(|| (*best).clone())))
}

fn sheet(book: &mut Book, name: &str, most_rows: usize) -> Result<Grid, Message> {
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    let code =
        |style: &calamine::Style| style.number_format.as_ref().map_or("", |format| &format.format_code).to_owned();
    let formats: Vec<NumberFormat> = cells.styles().iter().map(|style| NumberFormat::parse(&code(style))).collect();
    let mut grid = Grid::default();
    while grid.len() <= most_rows
        && let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)?
    {
        let (row, column) = cell.get_position();
        let mut put = |text: &str, flaw| grid.put(row.saturating_add(1), column as usize, text, flaw);
        let mut number = |value: f64| match formats.get(style).unwrap_or(&NumberFormat::General).write(value) {
            Ok(text) => put(&text, None),
            Err(flaw) => put(&general(value), Some(flaw)),
        };
        match cell.get_value() {
            DataRef::Empty => Ok(()),
            DataRef::Int(value) => number(*value as f64),
            DataRef::Float(value) => number(*value),
            DataRef::String(text) => put(text, None),
            DataRef::SharedString(text) => put(text, None),
            DataRef::Bool(value) => put(if *value { "TRUE" } else { "FALSE" }, None),
            DataRef::DateTime(value) => {
                let (year, month, day, ..) = value.to_ymd_hms_milli();
                put(&format!("{year}-{month:02}-{day:02}"), Some(Flaw::DateOrTime))
            }
            DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => put(text, Some(Flaw::DateOrTime)),
            DataRef::Error(error) => put(&error.to_string(), Some(Flaw::FormulaError)),
        }?;
    }
    Ok(grid)
}

/// Writes a number to the 15 digits that a spreadsheet keeps, so that 0.1 + 0.2 is 0.3.
fn general(value: f64) -> String {
    if value.fract() == 0.0 { value } else { format!("{value:.14e}").parse().unwrap_or(value) }.to_string()
}

/// The number formats of ECMA-376 part 1, 18.8.31, as far as they mean the same in every country.
enum NumberFormat {
    General,
    /// A format such as `000000` or `#,##0.00`. Thousands are not grouped.
    Fixed {
        digits: usize,
        decimals: usize,
    },
    /// A format such as `000-0000`.
    Mask(String),
    Other,
}

impl NumberFormat {
    fn parse(code: &str) -> Self {
        let mut plain = String::new();
        let mut chars = code.split(';').next().unwrap_or_default().chars();
        while let Some(c) = chars.next() {
            match c {
                // These mean padding, as wide as the character that follows.
                '_' | '*' => {
                    chars.next();
                }
                '\\' | '"' => {}
                c => plain.push(c),
            }
        }
        let plain = plain.trim();
        let (whole, fraction) = plain.split_once('.').unwrap_or((plain, ""));
        let only = |text: &str, allowed: &str| text.chars().all(|c| allowed.contains(c));
        if plain.is_empty() || plain == "@" || plain.eq_ignore_ascii_case("general") || plain.ends_with("E+00") {
            Self::General
        } else if only(whole, "0#,") && !whole.ends_with(',') && only(fraction, "0") {
            Self::Fixed { digits: whole.matches('0').count(), decimals: fraction.len().min(30) }
        } else if only(whole, "#0") && only(fraction, "#") {
            Self::General
        } else if only(plain, "0- ") {
            Self::Mask(plain.to_owned())
        } else {
            Self::Other
        }
    }

    fn write(&self, value: f64) -> Result<String, Flaw> {
        if value.abs() >= 1e15 || value.is_nan() {
            return Err(Flaw::TooManyDigits);
        }
        match self {
            Self::General => Ok(general(value)),
            &Self::Fixed { digits, decimals } => {
                // A spreadsheet rounds the decimal number, and halves away from zero.
                let scale = 10f64.powi(decimals as i32);
                let rounded = general(value * scale).parse::<f64>().map_err(|_| Flaw::Formatted)?.round() / scale;
                let width = digits.min(255) + decimals + usize::from(decimals > 0) + usize::from(rounded < 0.0);
                Ok(format!("{rounded:0width$.decimals$}"))
            }
            Self::Mask(mask) => {
                let text = general(value);
                let mut digits = text.chars().rev();
                let fill = |c: char| if c == '0' { digits.next().unwrap_or('0') } else { c };
                let backwards: Vec<char> = mask.chars().rev().map(fill).collect();
                let fits = digits.next().is_none() && value >= 0.0 && value.fract() == 0.0;
                if fits { Ok(backwards.into_iter().rev().collect()) } else { Err(Flaw::Formatted) }
            }
            Self::Other => Err(Flaw::Formatted),
        }
    }
}

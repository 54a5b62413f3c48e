//! Reads CSV and similar files, with any usual separator and encoding.

use encoding_rs::{Encoding, WINDOWS_1252};

use super::cell::Detail;
use super::encoding::encoding_named;
use super::errors::TableError;
use super::grid::Grid;
use super::header;
use crate::message::{Message, messages};
use crate::store::disk::{self, first_bad_line};

messages! {
    /// Each is shown after the name of the table's file.
    enum CsvError {
        NotText = "is not a table. Save it from a spreadsheet as CSV or XLSX.",
        Unreadable { cause: String } = "{$cause}.",
        UnclosedQuote { row: u32 } =
            "row {$row} opens a quotation mark (\") and does not close it. Close or remove it.",
    }
}

pub const LARGEST_FILE: u64 = 128 * disk::MEGABYTE;

/// Where readings fit equally the last wins, since a comma is the likeliest of them to stand inside a cell.
const SEPARATORS: [u8; 4] = *b",|;\t";

/// Returns the cells, and whether the encoding had to be guessed.
pub fn read(bytes: &[u8], wanted: &[String], encoding: Option<&str>) -> Result<(Grid, bool), Message> {
    let (mut text, guessed) = match encoding {
        Some(name) => (decode_as(bytes, encoding_named(name)?)?, false),
        None => decode_unnamed(bytes)?,
    };
    if text.contains('\0') {
        return Err(CsvError::NotText.into());
    }
    if text.contains('\r') {
        text = with_line_feeds(text);
    }
    Ok((cells(&text, wanted)?, guessed))
}

/// Splits the text at the separator that fits it best.
pub fn cells(text: &str, wanted: &[String]) -> Result<Grid, Message> {
    // Excel lets the first line name the separator, as in `sep=;`.
    let hint = text.lines().next().unwrap_or_default();
    if let [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator] = *hint.trim_matches('"').as_bytes() {
        return parse(&text[hint.len()..], separator, usize::MAX);
    }
    let fit = |separator: &u8| Some(header::find(&parse(text, *separator, header::SEARCHED).ok()?, wanted)?.1);
    let used = SEPARATORS.into_iter().filter(|separator| text.as_bytes().contains(separator));
    parse(text, used.max_by_key(fit).unwrap_or(b','), usize::MAX)
}

/// Turns every line end into a line feed. It works in place, since a table can be large.
fn with_line_feeds(text: String) -> String {
    let mut bytes = text.into_bytes();
    let mut previous = 0;
    bytes.retain_mut(|byte| {
        let ends_a_pair = std::mem::replace(&mut previous, *byte) == b'\r' && *byte == b'\n';
        *byte = if *byte == b'\r' { b'\n' } else { *byte };
        !ends_a_pair
    });
    String::from_utf8(bytes).expect("only ASCII bytes were changed")
}

/// A byte-order mark outranks `encoding`, so a table that is saved again as "CSV UTF-8" still reads right.
fn decode_as(bytes: &[u8], encoding: &'static Encoding) -> Result<String, TableError> {
    match encoding.decode(bytes) {
        (text, _, false) => Ok(text.into_owned()),
        (text, used, true) => Err(TableError::NotInEncoding { line: first_bad_line(&text), encoding: used.name() }),
    }
}

fn decode_unnamed(bytes: &[u8]) -> Result<(String, bool), Message> {
    let partly_utf8 = || bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    match disk::decode(bytes) {
        Ok(text) => Ok((text, false)),
        Err(why) if Encoding::for_bom(bytes).is_some() => Err(why),
        Err(_) if partly_utf8() && !bytes.contains(&0) => {
            Err(TableError::NotUnicode { line: first_bad_line(&String::from_utf8_lossy(bytes)) }.into())
        }
        // This is the encoding of Excel's plain "CSV" in western Europe and the Americas.
        Err(_) => Ok((WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned(), true)),
    }
}

fn parse(text: &str, separator: u8, most_rows: usize) -> Result<Grid, Message> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let mut grid = Grid::with_room_for(if most_rows == usize::MAX { text.len() } else { 0 });
    let mut record = csv::StringRecord::new();
    let mut start = 0;
    let mut number = 0u32;
    while grid.len() < most_rows
        && reader.read_record(&mut record).map_err(|error| CsvError::Unreadable { cause: error.to_string() })?
    {
        let end = reader.position().byte() as usize;
        let raw = text.get(start..end).unwrap_or_default();
        let own = raw.trim_start_matches('\n');
        number += (raw.len() - own.len()) as u32 + 1;
        start = end;
        if most_rows == usize::MAX && record.as_slice().contains('\n') && !quotes_pair(own, separator.into()) {
            return Err(CsvError::UnclosedQuote { row: number }.into());
        }
        for (column, cell) in record.iter().enumerate() {
            grid.put(number, column, unwrapped(cell), Detail::default())?;
        }
        grid.end_row(number, record.len());
    }
    Ok(grid)
}

/// Whether each quoted cell of a row ends with its closing mark. One that does not has swallowed the rows after it.
fn quotes_pair(row: &str, separator: char) -> bool {
    let mut rest = row;
    loop {
        if let Some(mut inner) = rest.strip_prefix('"') {
            rest = loop {
                let Some((_, after)) = inner.split_once('"') else { return false };
                match after.strip_prefix('"') {
                    Some(more) => inner = more,
                    None => break after.trim_start_matches(' '),
                }
            };
            if !rest.is_empty() && !rest.starts_with([separator, '\n']) {
                return false;
            }
        }
        match rest.split_once(separator) {
            Some((_, next)) => rest = next,
            None => return true,
        }
    }
}

/// `="00123"` is how exports keep zeros from Excel, and a blank before a quotation mark hides that from the parser.
fn unwrapped(cell: &str) -> &str {
    let inner = cell.strip_prefix(['=', ' ']).and_then(|rest| rest.trim().strip_prefix('"')?.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(cell)
}

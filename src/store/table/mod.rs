//! A table from a CSV or XLSX file, as people save them. Every cell is text, and the first column is the key.

mod grid;
mod header;
mod text;
mod workbook;

use std::fmt::Display;
use std::ops::Range;
use std::path::{Path, PathBuf};

use super::{FileError, disk};
use crate::label::words::list;
use grid::Grid;

const LARGEST: u64 = 128 * disk::MEGABYTE;

/// A row below the header, counted from zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Row(usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column(usize);

pub struct Table {
    pub path: PathBuf,
    /// The one that was read, in a workbook with several.
    pub sheet: Option<String>,
    guessed_encoding: bool,
    grid: Grid,
    header: usize,
    columns: Range<usize>,
    /// Whether a separator inside a cell can have pushed the later cells along.
    can_shift: bool,
    /// In the order of their keys.
    sorted: Vec<Row>,
}

impl Table {
    /// The names in `wanted` tell the header from a title, and the right sheet from others. They may be missing.
    pub fn open(path: &Path, wanted: &[String]) -> Result<Self, FileError> {
        Self::read(path, &disk::read(path, LARGEST)?, wanted).map_err(|why| FileError::new(path, why))
    }

    fn read(path: &Path, bytes: &[u8], wanted: &[String]) -> Result<Self, String> {
        let is_workbook = bytes.starts_with(b"PK\x03\x04");
        let (mut grid, sheet, guessed_encoding) = if is_workbook {
            workbook::read(bytes, wanted).map(|(grid, sheet)| (grid, sheet, false))?
        } else if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
            return Err("is an old XLS workbook, or has a password. Save it as XLSX or CSV, without one.".to_owned());
        } else {
            text::read(bytes, wanted).map(|(grid, guessed)| (grid, None, guessed))?
        };
        grid.trim();
        let header = header::find(&grid, wanted).map(|(header, _)| header).filter(|header| header + 1 < grid.len());
        let header = header.ok_or("has no rows. It needs a row of column names, and rows of values below that.")?;
        let first = grid.row(header).position(|name| !name.is_empty()).unwrap_or(0);
        let (path, columns) = (path.to_owned(), first..grid.width(header));
        let mut table =
            Self { path, sheet, guessed_encoding, grid, header, columns, can_shift: !is_workbook, sorted: Vec::new() };
        // A long export repeats its header on each page.
        let repeats_header = |row: &Row| table.grid.row(table.line(*row)).eq(table.grid.row(header));
        let rows = (0..table.grid.len() - header - 1).map(Row).filter(|row| !repeats_header(row));
        // With each key's start at hand, sorting seldom has to jump about in the text.
        let mut sorted = Vec::with_capacity(table.grid.len());
        sorted.extend(rows.map(|row| (start_of(table.key(row)), row)));
        sorted.sort_unstable();
        for alike in sorted.chunk_by_mut(|one, other| one.0 == other.0) {
            alike.sort_by_key(|(_, row)| table.key(*row));
        }
        table.sorted = sorted.iter().map(|(_, row)| *row).collect();
        Ok(table)
    }

    fn line(&self, row: Row) -> usize {
        self.header + 1 + row.0
    }

    pub fn error(&self, why: impl Display) -> FileError {
        match &self.sheet {
            Some(sheet) => FileError::new(&self.path, format!("sheet {sheet:?}: {why}")),
            None => FileError::new(&self.path, why),
        }
    }

    /// In the order of the file.
    pub fn rows(&self) -> Vec<Row> {
        let mut rows = self.sorted.clone();
        rows.sort_unstable();
        rows
    }

    pub fn rows_by_key(&self) -> &[Row] {
        &self.sorted
    }

    pub fn columns(&self) -> impl Iterator<Item = Column> {
        self.columns.clone().map(Column).filter(|column| !self.name(*column).is_empty())
    }

    pub fn key_column(&self) -> Column {
        Column(self.columns.start)
    }

    pub fn name(&self, column: Column) -> &str {
        self.grid.cell(self.header, column.0)
    }

    /// As a spreadsheet numbers it.
    pub fn number(&self, row: Row) -> u32 {
        self.grid.number(self.line(row))
    }

    /// For showing and searching. What is printed comes from [`Self::value`].
    pub fn text(&self, row: Row, column: Column) -> &str {
        self.grid.cell(self.line(row), column.0)
    }

    pub fn key(&self, row: Row) -> &str {
        self.text(row, self.key_column())
    }

    /// Letter case, blanks, `_` and `-` do not count.
    pub fn find_column(&self, name: &str) -> Result<Option<Column>, FileError> {
        let wanted = header::folded(name);
        let mut found = self.columns().filter(|column| header::folded(self.name(*column)) == wanted);
        match (found.next(), found.next()) {
            (_, Some(_)) => Err(self.error(format!("two columns are called {name:?}. Rename one of them."))),
            (column, None) => Ok(column),
        }
    }

    pub fn column(&self, name: &str) -> Result<Column, FileError> {
        self.find_column(name)?.ok_or_else(|| self.no_column(&quoted(name)))
    }

    /// `quoted_names` may list several.
    pub fn no_column(&self, quoted_names: &str) -> FileError {
        let names = list(self.columns().take(30).map(|column| quoted(self.name(column))), "and");
        let header = self.grid.number(self.header);
        self.error(format!("there is no column {quoted_names}. Row {header} names {names}. Add or rename a column."))
    }

    pub fn with_key(&self, key: &str) -> &[Row] {
        let from = &self.sorted[self.sorted.partition_point(|row| self.key(*row) < key)..];
        &from[..from.partition_point(|row| self.key(*row) == key)]
    }

    /// The one row whose first column is exactly `key`.
    pub fn row(&self, key: &str) -> Result<Row, FileError> {
        let key = &*grid::tidy(key);
        if let Some(row) = self.with_key(key).first() {
            return self.check_key(*row).map(|()| *row);
        }
        let bare = |key: &str| key.trim_start_matches('0').to_lowercase();
        let near = self.sorted.iter().map(|row| self.key(*row)).find(|other| bare(other) == bare(key));
        let shortened =
            || self.sorted.iter().find(|row| self.grid.flaw(self.line(**row), self.columns.start).is_some());
        let hint = match near {
            Some(near) => format!("The nearest is {}.", quoted(near)),
            None => shortened()
                .and_then(|row| self.value(*row, self.key_column()).err())
                .map_or("Check the number, or add its row.".to_owned(), |error| {
                    format!("Perhaps because {}", error.why)
                }),
        };
        Err(self
            .error(format!("no row has {key:?} in the first column, {}. {hint}", quoted(self.name(self.key_column())))))
    }

    /// Whether the row has a key of its own.
    pub fn check_key(&self, row: Row) -> Result<(), FileError> {
        let key = self.value(row, self.key_column())?;
        match self.with_key(key) {
            [_] => Ok(()),
            rows => {
                let numbers = list(rows.iter().take(10).map(|row| self.number(*row)), "and");
                Err(self.error(format!("{} stands more than once, in rows {numbers}. Keep one of them.", quoted(key))))
            }
        }
    }

    /// A cell that is there, in its own column, and whole.
    pub fn value(&self, row: Row, column: Column) -> Result<&str, FileError> {
        let (line, text) = (self.line(row), self.text(row, column));
        let why = if self.can_shift && self.grid.width(line) > self.columns.end {
            "may be another column's, as the row has more cells than the header. Put quotation marks round a cell \
             that holds the separator"
        } else if text.is_empty() {
            "is empty. Fill it in"
        } else {
            match self.grid.flaw(line, column.0) {
                Some(flaw) => flaw,
                None => return Ok(text),
            }
        };
        Err(self.error(format!("{}: the cell in column {} {why}.", self.place(row), quoted(self.name(column)))))
    }

    /// `row 7 ("00123")`
    pub fn place(&self, row: Row) -> String {
        match self.key(row) {
            "" => format!("row {}", self.number(row)),
            key => format!("row {} ({})", self.number(row), quoted(key)),
        }
    }

    /// A warning for a value whose letters depend on a guess at the file's encoding.
    pub fn doubt(&self, value: &str) -> Option<FileError> {
        (self.guessed_encoding && !value.is_ascii()).then(|| {
            self.error(format!(
                "it does not state its encoding, and was read as Western European. If {} is not right, save it as \
                 \"CSV UTF-8\".",
                quoted(value)
            ))
        })
    }
}

/// Its first bytes, as numbers that sort like them.
fn start_of(key: &str) -> (u64, u64) {
    let bytes = u128::from_be_bytes(std::array::from_fn(|index| key.as_bytes().get(index).copied().unwrap_or(0)));
    ((bytes >> 64) as u64, bytes as u64)
}

/// A cell can be as long as its file.
fn quoted(cell: &str) -> String {
    match cell.char_indices().nth(60) {
        Some((end, _)) => format!("{:?}...", &cell[..end]),
        None => format!("{cell:?}"),
    }
}

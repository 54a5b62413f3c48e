//! An open table, in which rows are found by their key and columns by their name.

use std::ops::Range;
use std::path::{Path, PathBuf};

use super::grid::{self, Flaw, Grid};
use super::{header, text, workbook};
use crate::message::{Message, list_and, list_or, messages};
use crate::store::{FileError, disk};

messages! {
    /// Each is shown after the name of the table's file. Names, keys and values come with their quotation marks.
    enum TableError {
        InSheet { sheet: String, why: Message } = "sheet {$sheet}: {$why}",
        OldWorkbook = "is an old XLS workbook, or has a password. Save it as XLSX or CSV, without one.",
        NoRows = "has no rows. It needs a row of column names, and rows of values below that.",
        RepeatedColumn { name: String } = "two columns are called {$name}. Rename one of them.",
        NoColumn { wanted: Message, header: u32, names: Message } =
            "there is no column {$wanted}. Row {$header} names {$names}. Add or rename a column.",
        NoKey { key: String, column: String } =
            "no row has {$key} in the first column, {$column}. Check the number, or add its row.",
        NoKeyButSimilar { key: String, column: String, nearest: String } =
            "no row has {$key} in the first column, {$column}. The nearest is {$nearest}.",
        NoKeyButFlawed { key: String, column: String, flaw: Message } =
            "no row has {$key} in the first column, {$column}. Perhaps because {$flaw}",
        RepeatedKey { key: String, rows: Message } = "{$key} stands more than once, in rows {$rows}. Keep one of them.",
        GuessedEncoding { value: String } = "it does not state its encoding, and was read as Western European. If \
            {$value} is not right, save it as \"CSV UTF-8\".",
    }

    enum TableCellError {
        Shifted { place: Message, column: String } = "{$place}: the cell in column {$column} may be another \
            column's, as the row has more cells than the header. Put quotation marks round a cell that holds the \
            separator.",
        Empty { place: Message, column: String } = "{$place}: the cell in column {$column} is empty. Fill it in.",
        Shortened { place: Message, column: String } = "{$place}: the cell in column {$column} is a long number that \
            a spreadsheet has shortened, so digits are lost. Format the column as text and enter the number again.",
        DateOrTime { place: Message, column: String } = "{$place}: the cell in column {$column} is a date or a time, \
            which each computer writes in its own way. Format the column as text and type it as it is to be printed.",
        FormulaError { place: Message, column: String } =
            "{$place}: the cell in column {$column} holds a formula's error. Fix the formula.",
        TooManyDigits { place: Message, column: String } = "{$place}: the cell in column {$column} is a number of \
            more than 15 digits, of which a spreadsheet keeps only the first 15. Format the column as text and enter \
            the number again.",
        Formatted { place: Message, column: String } = "{$place}: the cell in column {$column} shows more than its \
            number, such as a unit or a currency. Format the column as text and type it as it is to be printed.",
    }

    enum TableRowWords {
        Number { number: u32 } = "row {$number}",
        WithKey { number: u32, key: String } = "row {$number} ({$key})",
    }
}

const LARGEST: u64 = 128 * disk::MEGABYTE;

/// A row below the header, counted from zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Row(usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column(usize);

pub struct Table {
    pub path: PathBuf,
    /// The name of the sheet that was read, in a workbook with several.
    pub sheet: Option<String>,
    guessed_encoding: bool,
    grid: Grid,
    header: usize,
    columns: Range<usize>,
    /// Whether a separator inside a cell can have pushed the later cells along.
    can_shift: bool,
    /// The rows in the order of their keys.
    sorted: Vec<Row>,
}

impl Table {
    /// Reads a table. The names in `wanted` help to find the header and the right sheet, but they may be missing.
    pub fn open(path: &Path, wanted: &[String]) -> Result<Self, FileError> {
        Self::read(path, &disk::read(path, LARGEST)?, wanted).map_err(|why| FileError::new(path, why))
    }

    fn read(path: &Path, bytes: &[u8], wanted: &[String]) -> Result<Self, Message> {
        let is_workbook = bytes.starts_with(b"PK\x03\x04");
        let (mut grid, sheet, guessed_encoding) = if is_workbook {
            workbook::read(bytes, wanted).map(|(grid, sheet)| (grid, sheet, false))?
        } else if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
            return Err(TableError::OldWorkbook.into());
        } else {
            text::read(bytes, wanted).map(|(grid, guessed)| (grid, None, guessed))?
        };
        grid.trim();
        let header = header::find(&grid, wanted).map(|(header, _)| header).filter(|header| header + 1 < grid.len());
        let header = header.ok_or(TableError::NoRows)?;
        let first = grid.row(header).position(|name| !name.is_empty()).unwrap_or(0);
        let path = path.to_owned();
        let columns = first..grid.width(header);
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

    pub fn error(&self, why: impl Into<Message>) -> FileError {
        match &self.sheet {
            Some(sheet) => FileError::new(&self.path, TableError::InSheet { sheet: quoted(sheet), why: why.into() }),
            None => FileError::new(&self.path, why),
        }
    }

    /// Returns the rows in the order of the file.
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

    /// Returns the row's number, as a spreadsheet shows it.
    pub fn number(&self, row: Row) -> u32 {
        self.grid.number(self.line(row))
    }

    /// Returns a cell unchecked, for showing and searching. What is printed comes from [`Self::value`].
    pub fn text(&self, row: Row, column: Column) -> &str {
        self.grid.cell(self.line(row), column.0)
    }

    pub fn key(&self, row: Row) -> &str {
        self.text(row, self.key_column())
    }

    /// Finds a column by its name. Letter case, blanks, `_` and `-` do not count.
    pub fn find_column(&self, name: &str) -> Result<Option<Column>, FileError> {
        let wanted = header::folded(name);
        let mut found = self.columns().filter(|column| header::folded(self.name(*column)) == wanted);
        match (found.next(), found.next()) {
            (_, Some(_)) => Err(self.error(TableError::RepeatedColumn { name: quoted(name) })),
            (column, None) => Ok(column),
        }
    }

    pub fn column(&self, name: &str) -> Result<Column, FileError> {
        self.find_column(name)?.ok_or_else(|| self.no_column(&[name]))
    }

    /// Returns the error for a table that has none of the `wanted` columns.
    pub fn no_column(&self, wanted: &[&str]) -> FileError {
        let wanted = list_or(wanted.iter().map(|name| quoted(name)));
        let names = list_and(self.columns().take(30).map(|column| quoted(self.name(column))));
        let header = self.grid.number(self.header);
        self.error(TableError::NoColumn { wanted, header, names })
    }

    pub fn with_key(&self, key: &str) -> &[Row] {
        let from = &self.sorted[self.sorted.partition_point(|row| self.key(*row) < key)..];
        &from[..from.partition_point(|row| self.key(*row) == key)]
    }

    /// Returns the one row whose first column is exactly `key`.
    pub fn row(&self, key: &str) -> Result<Row, FileError> {
        let key = &*grid::tidy(key);
        if let Some(row) = self.with_key(key).first() {
            return self.check_key(*row).map(|()| *row);
        }
        Err(self.error(self.explain_missing_key(key)))
    }

    fn explain_missing_key(&self, wanted: &str) -> TableError {
        let key = quoted(wanted);
        let column = quoted(self.name(self.key_column()));
        let bare = |key: &str| key.trim_start_matches('0').to_lowercase();
        if let Some(nearest) = self.sorted.iter().map(|row| self.key(*row)).find(|other| bare(other) == bare(wanted)) {
            return TableError::NoKeyButSimilar { key, column, nearest: quoted(nearest) };
        }
        let has_flawed_key = |row: &&Row| self.grid.flaw(self.line(**row), self.columns.start).is_some();
        if let Some(row) = self.sorted.iter().find(has_flawed_key)
            && let Err(error) = self.value(*row, self.key_column())
        {
            return TableError::NoKeyButFlawed { key, column, flaw: error.why };
        }
        TableError::NoKey { key, column }
    }

    /// Checks that the row has a key of its own.
    pub fn check_key(&self, row: Row) -> Result<(), FileError> {
        let key = self.value(row, self.key_column())?;
        match self.with_key(key) {
            [_] => Ok(()),
            rows => {
                let rows = list_and(rows.iter().take(10).map(|row| self.number(*row)));
                Err(self.error(TableError::RepeatedKey { key: quoted(key), rows }))
            }
        }
    }

    /// Returns a cell for printing. It must be filled in, whole and in its own column.
    pub fn value(&self, row: Row, column: Column) -> Result<&str, FileError> {
        let line = self.line(row);
        let text = self.text(row, column);
        let is_shifted = self.can_shift && self.grid.width(line) > self.columns.end;
        let flaw = self.grid.flaw(line, column.0);
        if !is_shifted && !text.is_empty() && flaw.is_none() {
            return Ok(text);
        }
        let place = self.place(row);
        let column = quoted(self.name(column));
        Err(self.error(match flaw {
            _ if is_shifted => TableCellError::Shifted { place, column },
            None => TableCellError::Empty { place, column },
            Some(Flaw::Shortened) => TableCellError::Shortened { place, column },
            Some(Flaw::DateOrTime) => TableCellError::DateOrTime { place, column },
            Some(Flaw::FormulaError) => TableCellError::FormulaError { place, column },
            Some(Flaw::TooManyDigits) => TableCellError::TooManyDigits { place, column },
            Some(Flaw::Formatted) => TableCellError::Formatted { place, column },
        }))
    }

    /// Names a row, as in `row 7 ("00123")`.
    pub fn place(&self, row: Row) -> Message {
        let number = self.number(row);
        match self.key(row) {
            "" => TableRowWords::Number { number }.into(),
            key => TableRowWords::WithKey { number, key: quoted(key) }.into(),
        }
    }

    /// Returns a warning if the letters of `value` depend on a guess at the file's encoding.
    pub fn doubt(&self, value: &str) -> Option<FileError> {
        if !self.guessed_encoding || value.is_ascii() {
            return None;
        }
        Some(self.error(TableError::GuessedEncoding { value: quoted(value) }))
    }
}

/// Returns a key's first bytes, as numbers that sort like them.
fn start_of(key: &str) -> (u64, u64) {
    let bytes = u128::from_be_bytes(std::array::from_fn(|index| key.as_bytes().get(index).copied().unwrap_or(0)));
    ((bytes >> 64) as u64, bytes as u64)
}

/// Puts a cell in quotation marks and shortens it, since a cell can be as long as its file.
fn quoted(cell: &str) -> String {
    match cell.char_indices().nth(60) {
        Some((end, _)) => format!("{:?}...", &cell[..end]),
        None => format!("{cell:?}"),
    }
}

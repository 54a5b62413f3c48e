//! An open table, in which rows are found by their key and columns by their name.

use std::collections::HashSet;
use std::ops::Range;
use std::path::{Path, PathBuf};

use jiff::civil::Date;

use super::cell::{Detail, Flaw, without_zero_decimals};
use super::errors::{Question, TableCellError, TableError, TableNote, TableRowWords, quoted};
use super::grid::Grid;
use super::{header, text, workbook};
use crate::label::date::spelling::read_date;
use crate::label::products::TableOptions;
use crate::label::text::cleaned;
use crate::message::{Message, list_and, list_or};
use crate::store::{FileError, disk};

/// A row below the header, counted from zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Row(usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column(usize);

/// The rows that a sheet has, but does not show.
#[derive(Clone, Debug, PartialEq)]
pub enum HiddenRows {
    /// Their numbers, as a spreadsheet shows them. Most tables have none.
    Known(Vec<u32>),
    /// An XLS file may have some.
    Unknown,
}

pub struct Table {
    pub path: PathBuf,
    /// The name of the sheet that was read, in a workbook.
    pub sheet: Option<String>,
    /// The names of the workbook's visible sheets.
    pub sheets: Vec<String>,
    /// The options that it was read with, without those that its kind of file has no use for.
    pub options: TableOptions,
    /// The workbook's other sheets that have a wanted column, unless a sheet was chosen.
    pub(super) other_sheets: Vec<Table>,
    hidden_rows: Option<Vec<u32>>,
    guessed_encoding: bool,
    grid: Grid,
    header: usize,
    columns: Range<usize>,
    /// The rows in the order of their keys.
    sorted: Vec<Row>,
}

impl Table {
    /// Reads a table. The names in `wanted` help to find the header and the right sheet, but they may be missing.
    pub fn open(path: &Path, wanted: &[String], options: &TableOptions) -> Result<Self, FileError> {
        let bytes = disk::read(path, text::LARGEST_FILE)?;
        let table = if workbook::is_workbook(&bytes) {
            Self::of_workbook(path, &bytes, wanted, options)
        } else {
            Self::of_text(path, &bytes, wanted, options)
        };
        table.map_err(|why| FileError::new(path, why))
    }

    /// Makes a table of rows that come from no file. The first is the header, and `name` stands for the path.
    pub fn of_rows(name: &str, rows: &[Vec<String>]) -> Option<Self> {
        let mut grid = Grid::default();
        for (number, row) in (1..).zip(rows) {
            for (column, text) in row.iter().enumerate() {
                grid.put(number, column, text, Detail::default()).ok()?;
            }
        }
        Self::of_grid(Path::new(name), grid, rows.first()?)
    }

    fn of_text(path: &Path, bytes: &[u8], wanted: &[String], options: &TableOptions) -> Result<Self, Message> {
        let (grid, guessed_encoding) = text::read(bytes, wanted, options.encoding.as_deref())?;
        let options = TableOptions { encoding: options.encoding.clone(), sheet: None };
        Ok(Self { options, guessed_encoding, ..Self::of_grid(path, grid, wanted).ok_or(TableError::NoRows)? })
    }

    fn of_workbook(path: &Path, bytes: &[u8], wanted: &[String], options: &TableOptions) -> Result<Self, Message> {
        let book = workbook::read(bytes, wanted, options.sheet.as_deref())?;
        let mut tables =
            book.sheets.into_iter().map(|workbook::Sheet { name, grid, hidden_rows }| {
                match Self::of_grid(path, grid, wanted) {
                    Some(table) => Ok(Self { sheet: Some(name), hidden_rows, ..table }),
                    None => Err(TableError::InSheet { sheet: quoted(&name), why: TableError::NoRows.into() }),
                }
            });
        let table = tables.next().ok_or(TableError::NoRows)??;
        let options = TableOptions { encoding: None, sheet: options.sheet.as_ref().and(table.sheet.clone()) };
        Ok(Self { sheets: book.names, options, other_sheets: tables.flatten().collect(), ..table })
    }

    /// Returns `None` for a grid with no row below its header.
    fn of_grid(path: &Path, mut grid: Grid, wanted: &[String]) -> Option<Self> {
        grid.trim();
        let header = header::find(&grid, wanted).map(|(header, _)| header).filter(|header| header + 1 < grid.len())?;
        let first = grid.row(header).position(|name| !name.is_empty()).unwrap_or(0);
        let mut table = Self {
            path: path.to_owned(),
            sheet: None,
            sheets: Vec::new(),
            options: TableOptions::default(),
            other_sheets: Vec::new(),
            hidden_rows: Some(Vec::new()),
            guessed_encoding: false,
            columns: first..grid.width(header),
            grid,
            header,
            sorted: Vec::new(),
        };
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
        Some(table)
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
        let shown = self.grid.detail(self.line(row), column.0).and_then(|detail| detail.shown.as_deref());
        shown.unwrap_or_else(|| self.plain_text(row, column))
    }

    /// Returns a cell with its format's leading zeros and decimals, but without anything else that the format adds.
    pub fn plain_text(&self, row: Row, column: Column) -> &str {
        self.grid.cell(self.line(row), column.0)
    }

    /// Returns what [`Self::amount`] reads, unchecked and with any decimals.
    pub fn amount_text(&self, row: Row, column: Column) -> &str {
        let number = self.grid.detail(self.line(row), column.0).and_then(|detail| detail.number.as_deref());
        number.unwrap_or_else(|| self.plain_text(row, column))
    }

    /// Whether the row holds nothing but formulas with no result.
    pub fn is_blank(&self, row: Row) -> bool {
        self.grid.row(self.line(row)).all(str::is_empty)
    }

    /// Whether it is the row right below the header, with words such as `days` or `g` where the next rows have numbers.
    pub fn holds_units(&self, row: Row) -> bool {
        if row != Row(0) {
            return false;
        }
        let below = 1..(self.grid.len() - self.line(row)).min(header::SEARCHED);
        let is_number = |text: &str| text.contains(char::is_numeric) && !text.contains(char::is_alphabetic);
        let has_numbers = |column: &Column| {
            let mut cells = below.clone().map(|next| self.plain_text(Row(next), *column)).filter(|it| !it.is_empty());
            cells.next().is_some_and(is_number) && cells.all(is_number)
        };
        let cells: Vec<&str> = self.columns().filter(has_numbers).map(|column| self.text(row, column)).collect();
        cells.iter().any(|cell| !cell.is_empty()) && !cells.iter().any(|cell| cell.starts_with(char::is_numeric))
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
        let mut why = Message::from(TableError::NoColumn { wanted, header, names });
        if let Some(name) = self.grid.row(self.header).find(|name| self.guessed_encoding && !name.is_ascii()) {
            why.push(Message::from(TableNote::GuessedEncoding { value: quoted(name) }).capitalized());
        }
        self.error(why)
    }

    pub fn with_key(&self, key: &str) -> &[Row] {
        let from = &self.sorted[self.sorted.partition_point(|row| self.key(*row) < key)..];
        &from[..from.partition_point(|row| self.key(*row) == key)]
    }

    /// Returns the rows whose first column shows `key`, or else those that hold it under a format.
    pub fn matching(&self, key: &str) -> Vec<Row> {
        match self.with_key(key) {
            [] => self.sorted.iter().copied().filter(|row| self.plain_text(*row, self.key_column()) == key).collect(),
            rows => rows.to_vec(),
        }
    }

    /// Returns the one row whose first column is exactly `key`.
    pub fn row(&self, key: &str) -> Result<Row, FileError> {
        let key = &*cleaned(key);
        match self.matching(key)[..] {
            [] => Err(self.error(self.explain_missing_key(key))),
            [row] => self.check_key(row).map(|()| row),
            ref rows => self.check_key(rows[0]).and(Err(self.repeated_key(key, rows))),
        }
    }

    fn repeated_key(&self, key: &str, rows: &[Row]) -> FileError {
        let rows = list_and(rows.iter().take(10).map(|row| self.number(*row)));
        self.error(TableError::RepeatedKey { key: quoted(key), rows })
    }

    fn explain_missing_key(&self, wanted: &str) -> TableError {
        let key = quoted(wanted);
        let column = quoted(self.name(self.key_column()));
        if let Some(other) = self.other_sheets.iter().find(|other| !other.with_key(wanted).is_empty()) {
            return TableError::KeyInOtherSheet { key, sheet: quoted(other.sheet.as_deref().unwrap_or_default()) };
        }
        let bare = |key: &str| key.trim_start_matches('0').to_lowercase();
        if let Some(nearest) = self.sorted.iter().map(|row| self.key(*row)).find(|other| bare(other) == bare(wanted)) {
            return TableError::NoKeyButSimilar { key, column, nearest: quoted(nearest) };
        }
        let has_flawed_key = |row: &&Row| self.flaw(**row, self.key_column()).is_some();
        if let Some(row) = self.sorted.iter().find(has_flawed_key)
            && let Err(error) = self.value(*row, self.key_column())
        {
            return TableError::NoKeyButFlawed { key, column, flaw: error.why };
        }
        TableError::NoKey { key, column }
    }

    /// Checks that the row has a key of its own.
    pub fn check_key(&self, row: Row) -> Result<(), FileError> {
        // A key is not printed, so it may be a number whose format is not known.
        self.amount(row, self.key_column())?;
        match self.with_key(self.key(row)) {
            [_] => Ok(()),
            rows => Err(self.repeated_key(self.key(row), rows)),
        }
    }

    /// Returns a cell for printing, as the sheet shows it. It must be filled in, whole and in its own column.
    pub fn value(&self, row: Row, column: Column) -> Result<&str, FileError> {
        self.check(row, column, self.flaw(row, column))?;
        Ok(self.text(row, column))
    }

    /// Does what [`Self::value`] does for a cell that may be empty, and whose format does not matter.
    pub fn optional(&self, row: Row, column: Column) -> Result<&str, FileError> {
        if !self.text(row, column).is_empty() || self.flaw(row, column).is_some() {
            self.amount(row, column)?;
        }
        Ok(self.text(row, column))
    }

    /// Returns a cell as an amount such as a shelf life: its number, whatever its format adds.
    pub fn amount(&self, row: Row, column: Column) -> Result<&str, FileError> {
        self.check(row, column, self.flaw(row, column).filter(|flaw| !flaw.is_about_format()))?;
        Ok(without_zero_decimals(self.amount_text(row, column)))
    }

    /// Returns a cell as a day. A workbook's date counts by its value, however the sheet shows it.
    pub fn day(&self, row: Row, column: Column) -> Result<Date, FileError> {
        let flaw = self.flaw(row, column).filter(|flaw| !flaw.is_about_format() && *flaw != Flaw::DateOrTime);
        self.check(row, column, flaw)?;
        read_date(self.amount_text(row, column)).map_err(|why| {
            self.error(TableCellError::NotADay {
                place: self.place(row),
                column: quoted(self.name(column)),
                why: why.into(),
            })
        })
    }

    fn flaw(&self, row: Row, column: Column) -> Option<Flaw> {
        self.grid.detail(self.line(row), column.0)?.flaw
    }

    fn check(&self, row: Row, column: Column, flaw: Option<Flaw>) -> Result<(), FileError> {
        let (line, text) = (self.line(row), self.text(row, column));
        // In a CSV file, a separator inside a cell pushes the later cells along.
        let is_shifted = self.sheet.is_none()
            && (self.grid.width(line) > self.columns.end || self.grid.written(line) > self.grid.written(self.header));
        if !is_shifted && !text.is_empty() && flaw.is_none() {
            return Ok(());
        }
        let place = self.place(row);
        let column = quoted(self.name(column));
        Err(self.error(match flaw {
            _ if is_shifted => TableCellError::Shifted { place, column },
            None => TableCellError::Empty { place, column },
            Some(Flaw::Shortened) => TableCellError::Shortened { place, column },
            Some(Flaw::DateOrTime) => TableCellError::DateOrTime { place, column },
            Some(Flaw::ErrorText) => TableCellError::ErrorText { place, column, text: quoted(text) },
            Some(Flaw::Uncalculated) => TableCellError::Uncalculated { place, column },
            Some(Flaw::TooManyDigits) => TableCellError::TooManyDigits { place, column },
            Some(Flaw::UnclearFormat) => TableCellError::Formatted { place, column },
            Some(Flaw::UnknownFormat) => TableCellError::UnknownFormat { place, column },
        }))
    }

    /// Returns a warning for a CSV row with fewer cells than the header, since any of them may be the missing one.
    pub fn short_row(&self, row: Row) -> Option<FileError> {
        let (cells, header) = (self.grid.written(self.line(row)), self.grid.written(self.header));
        (cells < header).then(|| self.error(TableNote::ShortRow { place: self.place(row), cells, header }))
    }

    pub fn hidden_rows(&self) -> HiddenRows {
        let Some(hidden) = &self.hidden_rows else { return HiddenRows::Unknown };
        let hidden: HashSet<u32> = hidden.iter().copied().collect();
        let numbers = self.rows().into_iter().map(|row| self.number(row));
        HiddenRows::Known(numbers.filter(|number| hidden.contains(number)).collect())
    }

    /// Returns the question for a CSV file that is not Unicode, and was read as Western European for want of a name.
    pub fn question(&self) -> Option<Question> {
        self.guessed_encoding.then_some(Question::Encoding)
    }

    /// Returns the note that names the sheet which was read.
    pub fn sheet_note(&self) -> Option<FileError> {
        Some(FileError::new(&self.path, TableNote::SheetRead { sheet: quoted(self.sheet.as_ref()?) }))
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
        Some(self.error(TableNote::GuessedEncoding { value: quoted(value) }))
    }
}

/// Returns a key's first bytes, as numbers that sort like them.
fn start_of(key: &str) -> (u64, u64) {
    let bytes = u128::from_be_bytes(std::array::from_fn(|index| key.as_bytes().get(index).copied().unwrap_or(0)));
    ((bytes >> 64) as u64, bytes as u64)
}

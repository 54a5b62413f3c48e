//! Cells of text in one buffer, so that memory stays close to the file's size.

use super::cell::{Detail, Flaw};
use crate::label::text::cleaned;
use crate::message::messages;

messages! {
    /// Each is shown after the name of the table's file.
    pub enum GridError {
        TooManyColumns { row: u32, most: usize } =
            "row {$row} has more than {$most} columns. Remove those that no label uses.",
        PastLimits { row: u32, rows: usize, millions: usize, megabytes: usize } = "is too large from row {$row} on. \
            A table has at most {$rows} rows, {$millions} million cells and {$megabytes} MB of text. Split it, or \
            remove columns that no label uses.",
        CellsOutOfOrder { row: u32 } = "row {$row} is damaged. Open it in a spreadsheet and save it again.",
    }
}

pub const MOST_ROWS: usize = 1 << 20;
pub const MOST_COLUMNS: usize = 1000;
pub const MOST_CELLS: usize = 20_000_000;
pub const MOST_TEXT: usize = 256 << 20;

struct Line {
    /// The row's number, as a spreadsheet shows it.
    number: u32,
    first_cell: u32,
    /// How many cells a CSV file has in it, with the empty ones at its end.
    written: u32,
}

/// It holds no empty row, and no row ends in an empty cell. Its texts are plain: what a format adds is a [`Detail`].
#[derive(Default)]
pub struct Grid {
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<u32>,
    lines: Vec<Line>,
    /// They are in the order of their cells.
    details: Vec<(u32, Detail)>,
    detail_bytes: usize,
}

impl Grid {
    pub fn with_room_for(bytes: usize) -> Self {
        Self { text: String::with_capacity(bytes), ..Self::default() }
    }

    /// Adds a cell. Cells must come in reading order.
    pub fn put(&mut self, number: u32, column: usize, text: &str, mut detail: Detail) -> Result<(), GridError> {
        let text = cleaned(text);
        if text.is_empty() && detail.flaw != Some(Flaw::Uncalculated) {
            return Ok(());
        }
        detail.flaw = detail.flaw.or_else(|| Flaw::of_text(&text));
        detail.shown = detail.shown.map(|shown| Box::from(&*cleaned(&shown))).filter(|shown| **shown != *text);
        if self.lines.last().is_none_or(|line| line.number != number) {
            self.lines.push(Line { number, first_cell: self.ends.len() as u32, written: 0 });
        }
        if column >= MOST_COLUMNS {
            return Err(GridError::TooManyColumns { row: number, most: MOST_COLUMNS });
        }
        if self.len() > MOST_ROWS
            || self.ends.len() > MOST_CELLS
            || self.text.len() + self.detail_bytes + text.len() > MOST_TEXT
        {
            let (millions, megabytes) = (MOST_CELLS / 1_000_000, MOST_TEXT >> 20);
            return Err(GridError::PastLimits { row: number, rows: MOST_ROWS, millions, megabytes });
        }
        let cell = self.cells(self.len() - 1).start + column;
        if cell < self.ends.len() {
            return Err(GridError::CellsOutOfOrder { row: number });
        }
        self.ends.resize(cell, self.text.len() as u32);
        self.text.push_str(&text);
        self.ends.push(self.text.len() as u32);
        if detail != Detail::default() {
            self.detail_bytes += size_of::<Detail>() + detail.shown.as_ref().map_or(0, |shown| shown.len());
            self.details.push((cell as u32, detail));
        }
        Ok(())
    }

    /// Notes how many cells a CSV file has in the row that was just put.
    pub fn end_row(&mut self, number: u32, written: usize) {
        if let Some(line) = self.lines.last_mut().filter(|line| line.number == number) {
            line.written = written as u32;
        }
    }

    /// Returns how many cells a CSV file has in a row, or 0 for a workbook.
    pub fn written(&self, row: usize) -> usize {
        self.lines[row].written as usize
    }

    /// Returns about how much memory it takes.
    pub fn bytes(&self) -> usize {
        self.text.len() + self.detail_bytes + size_of_val(&self.ends[..])
    }

    /// Gives back the room that it kept for growing.
    pub fn trim(&mut self) {
        self.text.shrink_to_fit();
        self.ends.shrink_to_fit();
        self.lines.shrink_to_fit();
    }

    pub fn len(&self) -> usize {
        self.lines.len()
    }

    fn cells(&self, row: usize) -> std::ops::Range<usize> {
        let end = self.lines.get(row + 1).map_or(self.ends.len(), |next| next.first_cell as usize);
        self.lines[row].first_cell as usize..end
    }

    pub fn number(&self, row: usize) -> u32 {
        self.lines[row].number
    }

    pub fn width(&self, row: usize) -> usize {
        self.cells(row).len()
    }

    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.cells(row).nth(column).map_or("", |cell| {
            let start = cell.checked_sub(1).map_or(0, |before| self.ends[before]);
            &self.text[start as usize..self.ends[cell] as usize]
        })
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = &str> {
        (0..self.width(row)).map(move |column| self.cell(row, column))
    }

    pub fn detail(&self, row: usize, column: usize) -> Option<&Detail> {
        if self.details.is_empty() {
            return None;
        }
        let cell = self.cells(row).nth(column)? as u32;
        self.details.binary_search_by_key(&cell, |(cell, _)| *cell).ok().map(|found| &self.details[found].1)
    }
}

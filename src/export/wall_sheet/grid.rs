//! The table of a wall sheet, and the search for the arrangement in which it fits one page at the largest size.

use crate::export::expected::ExpectedCode;
use crate::export::page::{POINTS_PER_MM, TextStyle};
use crate::export::paper::{self, CODE};
use crate::export::typeface;
use crate::printer::print::Print;

/// The room between a cell's edge and its text, across and down.
pub const PADDING: [f32; 2] = [1.2, 0.55];
pub const SIGN_WIDTH: f32 = 15.0;
/// A row has room for initials.
const LOWEST_ROW: f32 = 4.2;
/// In points. Below the last, a code cannot be read from a wall.
const SIZES: [f32; 8] = [12.0, 11.0, 10.0, 9.0, 8.0, 7.5, 7.0, 6.5];
/// The size of a sheet that takes several pages anyway.
pub const ROOMY_SIZE: f32 = 8.0;
/// The widest date of the first column, which stands in the typeface of prose.
const WIDEST_DATE: &str = "Wed 00 May 0000";

/// One row of a code or of a heading.
#[derive(Clone, PartialEq)]
pub struct Line {
    pub text: String,
    /// Its width at a size of one point. It is measured once, since many arrangements are tried.
    unit_width: f32,
}

impl Line {
    pub fn new(text: String) -> Self {
        Self { unit_width: paper::text_width(&text, style(1.0)), text }
    }
}

pub fn style(size: f32) -> TextStyle {
    TextStyle { size, ..CODE }
}

/// Lines stand closer than in prose, to leave room for more days.
pub fn line_height(size: f32) -> f32 {
    size * 1.2 / POINTS_PER_MM
}

/// Breaks the lines that are too long for a column of `width`.
pub fn wrapped(lines: &[Line], size: f32, width: f32) -> Vec<String> {
    let (mut all, room) = (Vec::new(), width - 2.0 * PADDING[0]);
    for line in lines {
        if line.unit_width * size <= room + 0.01 {
            all.push(line.text.clone());
        } else {
            all.extend(typeface::wrap(&line.text, style(size), room * POINTS_PER_MM));
        }
    }
    all
}

#[derive(Clone)]
pub struct Cell {
    pub lines: Vec<Line>,
    pub dots: Option<Print>,
}

#[derive(Clone)]
pub struct Column {
    pub heading: Vec<Line>,
    /// The rows of the code that are the same on every day, and stand under the heading.
    pub fixed: Vec<Line>,
    /// There is one for each day.
    pub cells: Vec<Cell>,
}

impl Column {
    pub fn new(heading: Vec<String>, codes: Vec<ExpectedCode>) -> Self {
        let cell = |code: ExpectedCode| Cell { lines: code.rows.into_iter().map(Line::new).collect(), dots: code.dots };
        Self {
            heading: heading.into_iter().map(Line::new).collect(),
            fixed: Vec::new(),
            cells: codes.into_iter().map(cell).collect(),
        }
    }

    /// Returns the width in which no row of a code is broken.
    fn whole_width(&self, size: f32) -> f32 {
        let lines = self.cells.iter().flat_map(|cell| &cell.lines).chain(&self.fixed);
        lines.map(|line| line.unit_width * size).fold(size * 1.5, f32::max) + 2.0 * PADDING[0]
    }
}

#[derive(Clone)]
pub struct Grid {
    /// The rows that all products have in common. It stands before the products of each band.
    pub shared: Option<Column>,
    pub products: Vec<Column>,
    /// The numbers, from 1, of the rows that were moved to the headings and to the shared column.
    pub fixed_rows: Vec<usize>,
    pub shared_rows: Vec<usize>,
}

impl Grid {
    pub fn new(products: Vec<Column>) -> Self {
        Self { shared: None, products, fixed_rows: Vec::new(), shared_rows: Vec::new() }
    }

    pub fn has_dots(&self) -> bool {
        self.products.iter().flat_map(|column| &column.cells).any(|cell| cell.dots.is_some())
    }

    /// Returns the table with each row that repeats written only once, or `None` if that saves nothing.
    pub fn condensed(&self, shared_heading: String) -> Option<Self> {
        let first = self.products.first()?;
        let count = first.cells.first()?.lines.len();
        let is_regular = self.products.iter().flat_map(|column| &column.cells).all(|cell| cell.lines.len() == count);
        if !is_regular || self.has_dots() || self.products.len() < 2 {
            return None;
        }
        let (mut fixed, mut shared, mut own) = (Vec::new(), Vec::new(), Vec::new());
        for row in 0..count {
            let is_fixed = |it: &Column| it.cells.iter().all(|cell| cell.lines[row] == it.cells[0].lines[row]);
            let is_shared = |it: &Column| it.cells.iter().zip(&first.cells).all(|(a, b)| a.lines[row] == b.lines[row]);
            if self.products.iter().all(is_shared) {
                shared.push(row);
            } else if self.products.iter().all(is_fixed) {
                fixed.push(row);
            } else {
                own.push(row);
            }
        }
        if own.is_empty() {
            own = std::mem::take(&mut fixed);
        }
        if own.is_empty() || own.len() == count {
            return None;
        }
        let lines = |cell: &Cell, rows: &[usize]| rows.iter().map(|row| cell.lines[*row].clone()).collect();
        let cells = |column: &Column, rows: &[usize]| {
            column.cells.iter().map(|cell| Cell { lines: lines(cell, rows), dots: None }).collect()
        };
        let product = |column: &Column| Column {
            heading: column.heading.clone(),
            fixed: lines(&column.cells[0], &fixed),
            cells: cells(column, &own),
        };
        let heading = vec![Line::new(shared_heading)];
        Some(Self {
            shared: (!shared.is_empty()).then(|| Column { heading, fixed: Vec::new(), cells: cells(first, &shared) }),
            products: self.products.iter().map(product).collect(),
            fixed_rows: fixed.iter().map(|row| row + 1).collect(),
            shared_rows: shared.iter().map(|row| row + 1).collect(),
        })
    }

    /// Sets the products `across` to a band, within `width`. Returns `None` if rows would have to be broken that may not.
    pub fn bands(&self, across: usize, size: f32, width: f32, may_wrap: bool) -> Option<Vec<Band<'_>>> {
        let dates = paper::text_width(WIDEST_DATE, TextStyle { size: date_size(size), ..paper::BODY }) + 3.0;
        let room = width - dates - SIGN_WIDTH;
        let mut bands = Vec::new();
        for products in self.products.chunks(across) {
            let columns: Vec<&Column> = self.shared.iter().chain(products).collect();
            let wanted: Vec<f32> = columns.iter().map(|column| column.whole_width(size)).collect();
            let spare = room - wanted.iter().sum::<f32>();
            let widths: Vec<f32> = match spare >= 0.0 {
                true => wanted.iter().map(|width| width + spare / columns.len() as f32).collect(),
                false => vec![room / columns.len() as f32; columns.len()],
            };
            // A column of less than about twelve characters would break dates apart.
            if spare < 0.0 && (!may_wrap || widths[0] < size * 2.9) {
                return None;
            }
            bands.push(Band { columns: columns.into_iter().zip(widths).collect(), dates, size });
        }
        Some(bands)
    }

    /// Returns the largest size at which all fits `room`, and its bands.
    pub fn fit(&self, room: [f32; 2], days: usize, least: f32, may_wrap: bool) -> Option<Vec<Band<'_>>> {
        let most_bands = ((room[1] / (LOWEST_ROW * (days + 1) as f32)) as usize).min(self.products.len());
        for size in SIZES.into_iter().filter(|size| *size >= least) {
            for count in 1..=most_bands {
                let Some(bands) = self.bands(self.products.len().div_ceil(count), size, room[0], may_wrap) else {
                    continue;
                };
                if height(&bands, days) <= room[1] {
                    return Some(bands);
                }
            }
        }
        None
    }
}

pub fn date_size(size: f32) -> f32 {
    size.min(9.0)
}

/// The room between one band and the next.
pub const BAND_GAP: f32 = 4.0;

pub fn height(bands: &[Band], days: usize) -> f32 {
    let whole = |band: &Band| band.heading_height() + (0..days).map(|day| band.row_height(day)).sum::<f32>() + BAND_GAP;
    bands.iter().map(whole).sum::<f32>() - BAND_GAP
}

/// Products that stand side by side, with a row for each day.
pub struct Band<'a> {
    /// Each has its width.
    pub columns: Vec<(&'a Column, f32)>,
    /// The width of the column of dates.
    pub dates: f32,
    pub size: f32,
}

impl Band<'_> {
    pub fn heading_height(&self) -> f32 {
        self.height_of(|column, width| {
            wrapped(&column.heading, self.size, width).len() + wrapped(&column.fixed, self.size, width).len()
        })
    }

    pub fn row_height(&self, day: usize) -> f32 {
        self.height_of(|column, width| wrapped(&column.cells[day].lines, self.size, width).len())
    }

    fn height_of(&self, lines: impl Fn(&Column, f32) -> usize) -> f32 {
        let most = self.columns.iter().map(|(column, width)| lines(column, *width)).max().unwrap_or(1);
        (most as f32 * line_height(self.size) + 2.0 * PADDING[1]).max(LOWEST_ROW)
    }
}

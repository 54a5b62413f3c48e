//! Finds the row that names the columns, below any title.

use super::grid::Grid;
pub use crate::label::text::folded;

/// The header is among so many rows that are not empty.
pub const SEARCHED: usize = 60;

/// How well a reading of a file fits. Of two readings, the one with the greater fit is the likelier.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fit {
    pub wanted_found: usize,
    /// The rows that have several cells, all under the header.
    pub regular_rows: usize,
    pub columns: usize,
}

/// Finds the row with the most of the `wanted` names, or else the first that is as full as rows usually are.
pub fn find(grid: &Grid, wanted: &[String]) -> Option<(usize, Fit)> {
    let rows = 0..grid.len().min(SEARCHED);
    let wanted: Vec<String> = wanted.iter().map(|name| folded(name)).collect();
    let filled = |row: usize| grid.row(row).filter(|cell| !cell.is_empty()).count();
    let found = |row: usize| {
        let names: Vec<String> = grid.row(row).map(folded).collect();
        wanted.iter().filter(|name| names.contains(name)).count()
    };
    let counts: Vec<usize> = rows.clone().map(filled).collect();
    let usual =
        *counts.iter().max_by_key(|count| (counts.iter().filter(|other| other == count).count() * **count, **count))?;
    let header = rows.clone().rev().max_by_key(|row| (found(*row), counts[*row] >= usual))?;
    let columns = grid.width(header);
    let regular_rows = rows.skip(header).filter(|row| (2..=columns).contains(&grid.width(*row))).count();
    Some((header, Fit { wanted_found: found(header), regular_rows, columns }))
}

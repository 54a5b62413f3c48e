//! Where the virtual printer's rows lie, and what the global formats of part 6 do to its dots.

use crate::families::codenet::profile::Globals;
use crate::families::codenet::profile::format::PrintFormat;
use crate::printer::print::Print;

/// Returns the first dot of a row. Each row above it takes the smallest height and one blank dot.
pub fn row_top(format: &PrintFormat, row: usize) -> u32 {
    (0..row).map(|_| u32::from(format.heights[0].0) + 1).sum()
}

/// Returns whether a character of this size may begin on this row. On the first row, every size may.
pub fn fits(format: &PrintFormat, row: usize, size: usize) -> bool {
    row == 0 || row_top(format, row) + u32::from(format.heights[size].0) <= row_top(format, format.lines)
}

/// Returns how far down any character can reach.
pub fn raster_height(format: &PrintFormat) -> u32 {
    let mut lowest = 0;
    for (size, height) in format.heights.iter().enumerate() {
        for row in (0..format.lines).filter(|row| fits(format, *row, size)) {
            lowest = lowest.max(row_top(format, row) + u32::from(height.0));
        }
    }
    lowest
}

/// Bold prints each stroke twice, reverse prints the last stroke first, and invert turns each stroke over.
pub fn apply_globals(globals: Globals, print: &mut Print) {
    let (length, height) = (print.width(), print.height);
    for mark in &mut print.marks {
        let end = mark.end();
        if globals.reverse {
            mark.at.x = length - end.x;
            mark.dots = mark.dots.mirrored();
        }
        if globals.invert {
            mark.at.y = height.saturating_sub(end.y);
            mark.dots = mark.dots.flipped();
        }
        if globals.bold {
            mark.at.x *= 2;
            mark.dots = mark.dots.scaled(2, 1);
        }
    }
}

//! Cuts lines of fields into the blocks of a message (5.8.1 to 5.8.4).
//!
//! A block's lines start together, and the next block starts after its longest. A tall field stands on the line where
//! its top is. A line below it keeps the fields that fit before it, and goes on after it.

use std::collections::VecDeque;

use crate::label::units::Strokes;

/// The cutting needs to know only this much of a field.
pub trait Footprint {
    /// Returns the number of lines that the field takes.
    fn span(&self) -> usize;
    fn widest(&self) -> Strokes;
}

pub struct Block<T> {
    /// This number selects the block's arrangement of fonts in a mixed matrix.
    pub sub_font: u8,
    /// The rows run from the top down. Each comes with the line of the matrix that it stands on.
    pub rows: Vec<(usize, Vec<T>)>,
}

pub fn width<T: Footprint>(row: &[T]) -> Strokes {
    row.iter().fold(Strokes(0), |sum, field| sum + field.widest())
}

impl<T: Footprint> Block<T> {
    pub fn widest(&self) -> Strokes {
        self.rows.iter().map(|(_, row)| width(row)).max().unwrap_or_default()
    }
}

/// `lines` has an entry for each line of the matrix, and no field reaches below the last.
pub fn cut<T: Footprint>(lines: Vec<Vec<T>>) -> Vec<Block<T>> {
    let mut lines: Vec<VecDeque<T>> = lines.into_iter().map(VecDeque::from).collect();
    let mut blocks = Vec::new();
    while lines.iter().any(|line| !line.is_empty()) {
        let mut block = Block { sub_font: 1, rows: Vec::new() };
        let mut line = 0;
        while line < lines.len() {
            let tall_ahead =
                |(above, fields): (usize, &VecDeque<T>)| fields.iter().any(|field| above + field.span() > line);
            let room = lines[..line].iter().enumerate().any(tall_ahead).then(|| block.widest());
            let row = take_row(&mut lines[line], room);
            let span = row.first().map_or(1, T::span);
            match (span, line) {
                (1, _) => {}
                _ if span == lines.len() => block.sub_font = 0,
                (_, 0) => block.sub_font = 3,
                _ => block.sub_font = 2,
            }
            block.rows.push((line, row));
            line += span;
        }
        blocks.push(block);
    }
    blocks
}

/// Takes the next fields of one height, as far as they fit.
fn take_row<T: Footprint>(line: &mut VecDeque<T>, room: Option<Strokes>) -> Vec<T> {
    let span = line.front().map(T::span);
    let mut used = Strokes(0);
    let mut row = Vec::new();
    while let Some(field) =
        line.pop_front_if(|field| Some(field.span()) == span && room.is_none_or(|room| used + field.widest() <= room))
    {
        used += field.widest();
        row.push(field);
    }
    row
}

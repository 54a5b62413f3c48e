//! A grid of dots.

use std::fmt;

use crate::label::logo::{LogoError, Picture};

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Bitmap {
    width: usize,
    height: usize,
    /// The dots are stored row by row from the top.
    dots: Vec<bool>,
}

impl Bitmap {
    pub fn new(width: usize, height: usize) -> Self {
        Self { width, height, dots: vec![false; width * height] }
    }

    pub fn from_fn(width: usize, height: usize, ink: impl Fn(usize, usize) -> bool) -> Self {
        let mut dots = Vec::with_capacity(width * height);
        for y in 0..height {
            dots.extend((0..width).map(|x| ink(x, y)));
        }
        Self { width, height, dots }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.height
    }

    /// There is no ink outside the grid.
    pub fn get(&self, x: usize, y: usize) -> bool {
        x < self.width && y < self.height && self.dots[y * self.width + x]
    }

    /// A dot outside the grid is ignored.
    pub fn set(&mut self, x: usize, y: usize, ink: bool) {
        if x < self.width && y < self.height {
            self.dots[y * self.width + x] = ink;
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = &[bool]> {
        self.dots.chunks(self.width.max(1))
    }

    /// Returns the column and row of each ink dot.
    pub fn ink(&self) -> impl Iterator<Item = (usize, usize)> {
        self.rows()
            .enumerate()
            .flat_map(|(y, row)| row.iter().enumerate().filter(|dot| *dot.1).map(move |(x, _)| (x, y)))
    }

    pub fn is_blank(&self) -> bool {
        !self.dots.contains(&true)
    }

    /// Adds the ink of `other`, whose top left corner lands on `x`, `y`.
    pub fn stamp(&mut self, other: &Self, x: usize, y: usize) {
        if x >= self.width {
            return;
        }
        for (row, from) in self.dots.chunks_mut(self.width).skip(y).zip(other.rows()) {
            for (dot, ink) in row[x..].iter_mut().zip(from) {
                *dot |= ink;
            }
        }
    }

    /// Returns a copy that is cut off, or filled up with blanks, on the right and at the bottom.
    pub fn cropped(&self, width: usize, height: usize) -> Self {
        Self::from_fn(width, height, |x, y| self.get(x, y))
    }

    /// Returns a copy of another size. Columns and rows are left out or repeated evenly.
    pub fn stretched(&self, width: usize, height: usize) -> Self {
        let middle = |index: usize, old: usize, new: usize| (2 * index + 1) * old / (2 * new);
        Self::from_fn(width, height, |x, y| self.get(middle(x, self.width, width), middle(y, self.height, height)))
    }

    /// Returns a copy with blank columns on both sides.
    pub fn padded(&self, each_side: usize) -> Self {
        let mut wider = Self::new(self.width + 2 * each_side, self.height);
        wider.stamp(self, each_side, 0);
        wider
    }

    /// Returns a copy that stands at the top or the bottom of a cell that is `height` high.
    pub fn in_cell(&self, height: usize, at_bottom: bool) -> Self {
        let mut cell = Self::new(self.width, height);
        cell.stamp(self, 0, if at_bottom { height.saturating_sub(self.height) } else { 0 });
        cell
    }

    pub fn mirrored(&self) -> Self {
        Self::from_fn(self.width, self.height, |x, y| self.get(self.width - 1 - x, y))
    }

    pub fn flipped(&self) -> Self {
        Self::from_fn(self.width, self.height, |x, y| self.get(x, self.height - 1 - y))
    }

    /// Returns a copy in which each dot becomes a block of `across` by `down`.
    pub fn scaled(&self, across: usize, down: usize) -> Self {
        if (across, down) == (1, 1) {
            return self.clone();
        }
        Self::from_fn(self.width * across, self.height * down, |x, y| self.get(x / across, y / down))
    }
}

impl From<&Picture> for Bitmap {
    fn from(picture: &Picture) -> Self {
        Self::from_fn(picture.width(), picture.height(), |x, y| picture.get(x, y))
    }
}

impl TryFrom<&Bitmap> for Picture {
    type Error = LogoError;
    fn try_from(dots: &Bitmap) -> Result<Self, LogoError> {
        Self::from_fn(dots.width, dots.height, |x, y| dots.get(x, y))
    }
}

/// It is shown as rows of `#` and `.`, as in the font tables.
impl fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in self.rows() {
            let row: String = row.iter().map(|ink| if *ink { '#' } else { '.' }).collect();
            write!(f, "\n{row}")?;
        }
        Ok(())
    }
}

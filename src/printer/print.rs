//! What lands on one product. A layout draws it for the preview, and a virtual printer from the bytes it was sent.

use super::heads::Side;
use crate::label::field::FieldId;
use crate::label::pack::Pack;
use crate::raster::bitmap::Bitmap;

/// A distance across and down, in units of a print's grid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Units {
    pub x: u32,
    pub y: u32,
}

impl Units {
    pub const ONE: Self = Self { x: 1, y: 1 };
}

/// The millimetres in one unit of a print's grid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub x: f32,
    pub y: f32,
}

/// A block of dots with one pitch.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    /// The field that it shows. It is `None` on a virtual printer, and for padding.
    pub field: Option<FieldId>,
    pub at: Units,
    /// The distance from one dot to the next.
    pub pitch: Units,
    pub dots: Bitmap,
}

impl Mark {
    /// Makes a mark with a dot for each unit of the grid.
    pub fn new(field: Option<FieldId>, x: u32, y: u32, dots: Bitmap) -> Self {
        Self { field, at: Units { x, y }, pitch: Units::ONE, dots }
    }

    /// Returns the box around its cells, whether they are inked or not.
    pub fn bounds(&self) -> Bounds {
        Bounds { start: self.at, end: self.end() }
    }

    /// Returns the box around its inked dots, or `None` if it is blank.
    pub fn ink_bounds(&self) -> Option<Bounds> {
        let corner = |x: usize, y: usize| Units {
            x: self.at.x + x as u32 * self.pitch.x,
            y: self.at.y + y as u32 * self.pitch.y,
        };
        let rows = self.dots.rows().enumerate().filter_map(|(y, row)| {
            let (first, last) = (row.iter().position(|ink| *ink)?, row.iter().rposition(|ink| *ink)?);
            Some(Bounds { start: corner(first, y), end: corner(last + 1, y + 1) })
        });
        rows.reduce(Bounds::union)
    }

    /// Returns the bottom right corner.
    pub fn end(&self) -> Units {
        Units {
            x: self.at.x + self.pitch.x * self.dots.width() as u32,
            y: self.at.y + self.pitch.y * self.dots.height() as u32,
        }
    }
}

/// A box on a print's grid, from its top left corner to its bottom right one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    pub start: Units,
    pub end: Units,
}

impl Bounds {
    pub fn union(self, other: Self) -> Self {
        Self {
            start: Units { x: self.start.x.min(other.start.x), y: self.start.y.min(other.start.y) },
            end: Units { x: self.end.x.max(other.end.x), y: self.end.y.max(other.end.y) },
        }
    }

    pub fn width(self) -> u32 {
        self.end.x - self.start.x
    }

    /// Returns its width and its height in millimetres.
    pub fn size(self, scale: Scale) -> [f32; 2] {
        [self.width() as f32 * scale.x, (self.end.y - self.start.y) as f32 * scale.y]
    }
}

/// The strip in which one row of the label prints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Band {
    pub top: u32,
    pub height: u32,
}

/// The dots and the text on one product.
#[derive(Clone, Debug)]
pub struct Print {
    /// The text of each row.
    pub lines: Vec<String>,
    pub marks: Vec<Mark>,
    /// The height that the print format can reach, whether it is inked or not.
    pub height: u32,
    pub scale: Scale,
    /// There is one band for each row that the print format has. Only the canvas uses them.
    pub bands: Vec<Band>,
    /// The length of the box, where the printer knows it. Only the canvas uses it.
    pub length: Option<u32>,
    /// The fields whose dots fill their cells in a picture, so that bars and modules have clean edges.
    pub solid: Vec<FieldId>,
    /// The strip of each print head, where a printer can have several. Only the canvas uses them.
    pub heads: Vec<(Band, Side)>,
}

impl Print {
    pub fn blank(height: u32, scale: Scale) -> Self {
        Self {
            lines: Vec::new(),
            marks: Vec::new(),
            height,
            scale,
            bands: Vec::new(),
            length: None,
            solid: Vec::new(),
            heads: Vec::new(),
        }
    }

    pub fn is_solid(&self, mark: &Mark) -> bool {
        mark.field.is_some_and(|id| self.solid.contains(&id))
    }

    pub fn width(&self) -> u32 {
        self.marks.iter().map(|mark| mark.end().x).max().unwrap_or(0)
    }

    /// Returns the box around all inked dots, or `None` if the print is blank.
    pub fn ink_bounds(&self) -> Option<Bounds> {
        self.marks.iter().filter_map(Mark::ink_bounds).reduce(Bounds::union)
    }

    /// Returns the box around the cells of one field, or `None` if it is not drawn.
    pub fn field_bounds(&self, id: FieldId) -> Option<Bounds> {
        self.marks.iter().filter(|mark| mark.field == Some(id)).map(Mark::bounds).reduce(Bounds::union)
    }

    /// Returns the text with a line feed after each row. Blanks at the end of a row or of the print are left out,
    /// because they leave no ink.
    pub fn text(&self) -> String {
        let lines: Vec<&str> = self.lines.iter().map(|line| line.trim_end_matches(' ')).collect();
        lines.join("\n").trim_end_matches('\n').to_owned() + "\n"
    }

    /// Prints every stroke `times` over.
    pub fn embolden(&mut self, times: u32) {
        for mark in &mut self.marks {
            mark.at.x *= times;
            mark.dots = mark.dots.scaled(times as usize, 1);
        }
    }

    /// Mirrors the whole print, left to right.
    pub fn reverse(&mut self) {
        let width = self.width();
        for mark in &mut self.marks {
            mark.at.x = width - mark.end().x;
            mark.dots = mark.dots.mirrored();
        }
    }

    /// Turns the whole print upside down, top for bottom.
    pub fn invert(&mut self) {
        for mark in &mut self.marks {
            mark.at.y = self.height.saturating_sub(mark.end().y);
            mark.dots = mark.dots.flipped();
        }
        for band in &mut self.bands {
            band.top = self.height.saturating_sub(band.top + band.height);
        }
    }

    /// Draws the print on the coarsest grid on which each dot fills its cell, up to the last inked column.
    /// It depends on the dots alone, not on how they are split into marks, so two prints compare by it.
    pub fn bitmap(&self) -> Bitmap {
        let inked: Vec<&Mark> = self.marks.iter().filter(|mark| !mark.dots.is_blank()).collect();
        let cell_x = inked.iter().fold(0, |cell, mark| gcd(gcd(cell, mark.at.x), mark.pitch.x)).max(1);
        let cell_y = inked.iter().fold(self.height, |cell, mark| gcd(gcd(cell, mark.at.y), mark.pitch.y)).max(1);
        let ink_end = |mark: &&Mark| {
            let last = mark.dots.rows().filter_map(|row| row.iter().rposition(|ink| *ink)).max()?;
            Some(mark.at.x + (last as u32 + 1) * mark.pitch.x)
        };
        let width = inked.iter().filter_map(ink_end).max().unwrap_or(cell_x) / cell_x;
        let mut grid = Bitmap::new(width as usize, (self.height / cell_y).max(1) as usize);
        for mark in inked {
            let dots = mark.dots.scaled((mark.pitch.x / cell_x) as usize, (mark.pitch.y / cell_y) as usize);
            grid.stamp(&dots, (mark.at.x / cell_x) as usize, (mark.at.y / cell_y) as usize);
        }
        grid
    }
}

impl Pack {
    /// Returns the millimetres from the area's centre to the print's top left corner. The box of the inked dots is
    /// centred on the area, and then moved by the offset.
    pub fn origin_of(&self, print: &Print) -> [f32; 2] {
        let whole = Bounds { start: Units::default(), end: Units { x: print.width(), y: print.height } };
        self.origin_around(print.ink_bounds().unwrap_or(whole), print.scale)
    }

    pub(super) fn origin_around(&self, Bounds { start, end }: Bounds, scale: Scale) -> [f32; 2] {
        let middle = |start: u32, end: u32| (start as f32 + end as f32) / 2.0;
        [self.offset.x - middle(start.x, end.x) * scale.x, self.offset.y - middle(start.y, end.y) * scale.y]
    }
}

fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}

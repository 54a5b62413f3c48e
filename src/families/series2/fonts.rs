//! Chapter 2: the resident fonts, and the dots that a text in one of them leaves.

use std::collections::BTreeMap;

use crate::label::field::FieldId;
use crate::label::profile::Profile;
use crate::label::units::{Dots, Mils};
use crate::printer::font_set::{FontSet, PrinterFont};
use crate::printer::print::{Mark, Print, Units};
use crate::raster::bitmap::Bitmap;
use crate::raster::font::Look;

/// The step of the controller's dot grid (`SDTP`), and the unit of the HMI.
/// Assumption: a field starts on this grid, at or just before its offset.
pub const GRID: Mils = Mils(10);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Face {
    pub name: &'static str,
    pub height: Dots,
    /// The heavier of its height's two weights.
    pub bold: bool,
    /// From one column to the next.
    pub pitch: Mils,
    columns: u32,
}

const fn face(name: &'static str, height: u16, columns: u32, bold: bool, pitch: u32) -> Face {
    Face { name, height: Dots(height), bold, pitch: Mils(pitch), columns }
}

/// Assumption: a new controller numbers them in this order, from 1. A download asks with `FDIR` instead.
pub const FACES: [Face; 18] = [
    face("5SFD40N", 5, 7, false, 40),
    face("5SFD60N", 5, 7, false, 60),
    face("7SFD40N", 7, 8, false, 40),
    face("7SFD60N", 7, 8, false, 60),
    face("7SFD80N", 7, 8, false, 80),
    face("7BFD40N", 7, 10, true, 40),
    face("7BFD60N", 7, 10, true, 60),
    face("7BFD80N", 7, 10, true, 80),
    face("9SFD60N", 9, 9, false, 60),
    face("9SFD80N", 9, 9, false, 80),
    face("9BFD40N", 9, 12, true, 40),
    face("9BFD60N", 9, 12, true, 60),
    face("9BFD80N", 9, 12, true, 80),
    face("18BFD40N", 18, 18, false, 40),
    face("18BFD60N", 18, 18, false, 60),
    face("18BFD80N", 18, 18, false, 80),
    face("18XFD60N", 18, 24, true, 60),
    face("18XFD80N", 18, 24, true, 80),
];

/// The number of each font's name on one controller.
pub type FontNumbers = BTreeMap<String, u8>;

pub fn numbers(profile: &Profile) -> FontNumbers {
    if profile.font_numbers.is_empty() {
        FACES.iter().map(|face| face.name.to_owned()).zip(1..).collect()
    } else {
        profile.font_numbers.clone()
    }
}

/// Faces that differ only in their pitch share one.
pub fn matrices() -> Vec<PrinterFont> {
    let shared = FACES.chunk_by(|a, b| a.table() == b.table());
    let font = |faces: &[Face]| PrinterFont {
        title: faces[0].name.replace("40N", "").replace("60N", ""),
        width_is_known: true,
        ..PrinterFont::of_table(&faces[0].table())
    };
    shared.map(font).collect()
}

/// From the answer to `FDIR`.
pub fn listed(items: &[String]) -> Option<FontNumbers> {
    let font = |item: &String| {
        let (number, name) = item.split_once(':')?;
        // Chapter 2 lists 9BFD60N under this name.
        let name = name.trim().trim_matches('"').to_ascii_uppercase().replace("0BFD60N", "9BFD60N");
        Some((name, number.trim().parse().ok()?))
    };
    items.iter().filter(|item| !item.is_empty()).map(font).collect()
}

impl Face {
    fn table(self) -> String {
        format!("{}x{}", self.columns, self.height.0)
    }

    /// From one character to the next.
    pub fn advance(self, hmi: u32) -> Mils {
        Mils(self.columns * self.pitch.0 + hmi * GRID.0)
    }

    pub fn words(self) -> String {
        format!("{}, {}columns 0.0{} in apart", self.height, if self.bold { "bold, " } else { "" }, self.pitch.0)
    }
}

/// A text at its place on the box.
pub struct Stamp {
    pub field: Option<FieldId>,
    /// Which of the print's lines of text it belongs to.
    pub line: usize,
    /// Assumption: a font shorter than its logical line starts at the line's first dot.
    pub top: u32,
    pub offset: Mils,
    pub face: Face,
    pub text: String,
    /// For a barcode, whose text is not drawn.
    pub bars: Option<Bitmap>,
}

/// Each character is a mark, because the HMI is no whole number of columns. In the text, a gap reads as spaces.
pub fn ink(mut stamps: Vec<Stamp>, hmi: u32, profile: &Profile, print: &mut Print) {
    let fonts = FontSet::new(&super::Series2, profile);
    stamps.retain(|stamp| !stamp.text.is_empty());
    stamps.sort_by_key(|stamp| (stamp.line, stamp.offset));
    let mut before: Option<(usize, u32)> = None;
    for Stamp { field, line, top, offset, face, text, bars } in stamps {
        let (mut x, advance, table) = (offset.0 / GRID.0, face.advance(hmi).0 / GRID.0, fonts.font(&face.table()));
        print.lines.resize(print.lines.len().max(line + 1), String::new());
        if let Some((_, end)) = before.filter(|(same, end)| *same == line && *end < x) {
            print.lines[line] += &" ".repeat(((x - end) / advance).max(1) as usize);
        }
        print.lines[line] += &text;
        if let Some(bars) = bars {
            before = Some((line, print.marks.push_mut(Mark::new(field, x, top, bars)).end().x));
            continue;
        }
        for c in text.chars() {
            let dots = table.draw(c.encode_utf8(&mut [0; 4]), Look::PLAIN);
            print.marks.push(Mark {
                field,
                at: Units { x, y: top },
                pitch: Units { x: face.pitch.0 / GRID.0, y: 1 },
                dots,
            });
            x += advance;
        }
        before = Some((line, x));
    }
}

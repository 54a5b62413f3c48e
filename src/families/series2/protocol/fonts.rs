//! Lists the resident fonts (chapter 2), and draws text in them.

use std::collections::BTreeMap;

use crate::label::units::{Dots, Mils};
use crate::message::Message;
use crate::printer::font_set::PrinterFont;

/// This is the step of the controller's dot grid (`SDTP`), and the unit of the HMI.
/// Assumption: a field starts on this grid, at or just before its offset.
pub const GRID: Mils = Mils(10);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Face {
    pub name: &'static str,
    pub height: Dots,
    /// It is the heavier of the two weights of its height.
    pub bold: bool,
    /// This is the distance from one column to the next.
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

/// Maps each font's name to its number on one controller.
pub type FontNumbers = BTreeMap<String, u8>;

/// Returns `listed`, or the numbers of a new controller if it is empty.
pub fn numbers_or_factory(listed: FontNumbers) -> FontNumbers {
    if listed.is_empty() { FACES.iter().map(|face| face.name.to_owned()).zip(1..).collect() } else { listed }
}

/// Lists the fonts that a plant can replace. Faces that differ only in their pitch share one table of dots.
pub fn printer_fonts() -> Vec<PrinterFont> {
    let shared = FACES.chunk_by(|a, b| a.table() == b.table());
    let font = |faces: &[Face]| PrinterFont {
        title: Message::verbatim(faces[0].name.replace("40N", "").replace("60N", "")),
        width_is_known: true,
        ..PrinterFont::of_table(&faces[0].table())
    };
    shared.map(font).collect()
}

/// Reads the answer to `FDIR`.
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
    pub fn table(self) -> String {
        format!("{}x{}", self.columns, self.height.0)
    }

    /// Returns the distance from one character to the next.
    pub fn advance(self, hmi: u32) -> Mils {
        Mils(self.columns * self.pitch.0 + hmi * GRID.0)
    }
}

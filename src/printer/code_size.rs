//! The size of a code on the pack, measured on its print.

use super::print::{Bounds, Print};
use crate::label::code::Symbology;
use crate::label::field::FieldId;
use crate::message::{Decimal, Message, Text, messages, text};

messages! {
    enum CodeSizeWords {
        Bars { bar: Decimal, width: Decimal, height: Decimal, unit: Text } =
            "The narrow bar is {$bar} {$unit} wide, and the code is {$width} by {$height} {$unit}.",
        Modules { across: Decimal, down: Decimal, width: Decimal, height: Decimal, unit: Text } =
            "A module is {$across} by {$down} {$unit}, and the code is {$width} by {$height} {$unit}.",
    }
}

const MILLIMETRES_AN_INCH: f32 = 25.4;

/// All lengths are in millimetres, at the dot pitch that the profile states.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CodeSize {
    /// The width of the narrow bar, or of one module of a 2D code.
    pub module_width: f32,
    /// Only a 2D code has one.
    pub module_height: Option<f32>,
    /// It reaches from the first ink to the last, with any text or bearer bars that the printer adds.
    pub width: f32,
    pub height: f32,
}

impl CodeSize {
    /// Returns `None` if the field has no ink, as with a code that has an error.
    pub fn measure(print: &Print, id: FieldId, symbology: Symbology) -> Option<Self> {
        let mark = print.marks.iter().find(|mark| mark.field == Some(id))?;
        let Bounds { start, end } = mark.ink_bounds()?;
        let across = |dots: usize| (dots as u32 * mark.pitch.x) as f32 * print.scale.x;
        let rows: Vec<&[bool]> = mark.dots.rows().collect();
        let (module, module_height) = if symbology.is_2d() {
            let module = rows.iter().flat_map(|row| ink_runs(row)).min()?;
            let tallness = rows.chunk_by(|a, b| a == b).filter(|same| same[0].contains(&true)).map(<[_]>::len).min()?;
            (module, Some((tallness as u32 * mark.pitch.y) as f32 * print.scale.y))
        } else {
            // The bars are the row that repeats most, apart from bearer bars. Rows of text under them differ.
            let repeats = rows.chunk_by(|a, b| a == b).filter(|same| ink_runs(same[0]).count() > 1);
            let bars = repeats.min_by_key(|same| std::cmp::Reverse(same.len()))?;
            (ink_runs(bars[0]).min()?, None)
        };
        Some(Self {
            module_width: across(module),
            module_height,
            width: (end.x - start.x) as f32 * print.scale.x,
            height: (end.y - start.y) as f32 * print.scale.y,
        })
    }

    pub fn in_millimetres(self) -> Message {
        self.words(1.0, 2, text!("mm"))
    }

    pub fn in_inches(self) -> Message {
        self.words(MILLIMETRES_AN_INCH, 4, text!("in"))
    }

    fn words(self, millimetres_a_unit: f32, places: usize, unit: Text) -> Message {
        let fine = |length: f32| Decimal((length / millimetres_a_unit).into(), places);
        let coarse = |length: f32| Decimal((length / millimetres_a_unit).into(), places / 2);
        let (across, width, height) = (fine(self.module_width), coarse(self.width), coarse(self.height));
        match self.module_height {
            Some(down) => CodeSizeWords::Modules { across, down: fine(down), width, height, unit }.into(),
            None => CodeSizeWords::Bars { bar: across, width, height, unit }.into(),
        }
    }
}

/// Lists the length of each run of ink in a row.
pub(super) fn ink_runs(row: &[bool]) -> impl Iterator<Item = usize> {
    row.chunk_by(bool::eq).filter(|run| run[0]).map(<[_]>::len)
}

//! A field at its place in a row, and the padding that aligns rows.

use std::ops::Range;
use std::sync::Arc;

use super::codes::Graphic;
use crate::families::codenet::profile::AxProfile;
use crate::families::codenet::protocol::message::Attributes;
use crate::label::field::FieldId;
use crate::label::resolve::{Resolved, Source};
use crate::label::units::Strokes;
use crate::raster::font::{Font, Look};

/// A field, or padding. Padding aligns a row, or carries a field past a tall one.
pub struct Slot {
    pub field: Option<FieldId>,
    pub source: Source,
    pub line: usize,
    pub x: Strokes,
    pub width: Strokes,
    pub attributes: Attributes,
    pub font: Arc<Font>,
    pub graphic: Option<Graphic>,
}

impl Slot {
    pub fn padding(line: usize, x: Strokes, width: Strokes, profile: &AxProfile) -> Self {
        let (source, attributes) = (Source::Space(width), Attributes::default());
        Self { field: None, source, line, x, width, attributes, font: profile.font(0), graphic: None }
    }

    /// Splits a spacing into a number of whole spaces and a number of thin ones.
    pub fn spaces(&self, width: Strokes) -> (usize, usize) {
        let space = self.font.advance(Look::PLAIN).0.max(1);
        ((width.0 / space) as usize, (width.0 % space) as usize)
    }

    fn end(&self) -> Strokes {
        self.x + self.width
    }

    /// Returns its end without the gap after its last character, which differs from font to font.
    fn visible_end(&self) -> Strokes {
        if self.graphic.is_some() || matches!(self.source, Source::Space(_)) || self.width == Strokes(0) {
            return self.end();
        }
        self.end() - Strokes(self.font.cell().gap as u32) * self.attributes.look().strokes
    }
}

/// Pads the rows that are not aligned left, to the stroke: a thin space (part 7, `~N`) is one stroke wide.
///
/// A tall field stays where it is while another row runs beside it. The fields next to it are then aligned in the room
/// between it and the next tall field, or the end of the longest row.
pub fn align(slots: Vec<Slot>, label: &Resolved, profile: &AxProfile) -> Vec<Slot> {
    if label.alignments.is_empty() {
        return slots;
    }
    let longest = slots.iter().map(Slot::visible_end).max().unwrap_or_default();
    let rows_of = |slot: &Slot| slot.line..slot.line + profile.format.span(slot.font.height());
    let is_fixed = |slot: &Slot| {
        let is_beside = |row: usize| label.lines.get(row).is_some_and(|pieces| !pieces.is_empty());
        slot.field.is_some() && slot.width > Strokes(0) && rows_of(slot).skip(1).any(is_beside)
    };
    let fixed: Vec<(Range<usize>, Strokes)> =
        slots.iter().filter(|slot| is_fixed(slot)).map(|slot| (rows_of(slot), slot.x)).collect();
    let can_move = |slot: &Slot| slot.field.is_some() && !is_fixed(slot);
    let mut aligned = Vec::new();
    let mut slots = slots.into_iter().peekable();
    while let Some(first) = slots.next() {
        if !can_move(&first) {
            aligned.push(first);
            continue;
        }
        let (line, start) = (first.line, first.x);
        let (mut end, mut visible_end, mut rows) = (first.end(), first.visible_end(), rows_of(&first));
        let mut run = vec![first];
        while let Some(slot) = slots.next_if(|slot| slot.line == line && slot.x == end && can_move(slot)) {
            (end, visible_end) = (slot.end(), slot.visible_end());
            rows.end = rows.end.max(rows_of(&slot).end);
            run.push(slot);
        }
        let ahead = fixed.iter().filter(|(tall, x)| tall.start < rows.end && line < tall.end && *x >= end);
        let spare = ahead.map(|(_, x)| *x - end).min().unwrap_or(longest - visible_end);
        let indent = Strokes(label.alignment(line).indent(spare.0));
        if indent == Strokes(0) {
            aligned.extend(run);
            continue;
        }
        aligned.push(Slot::padding(line, start, indent, profile));
        aligned.extend(run.into_iter().map(|slot| Slot { x: slot.x + indent, ..slot }));
        if let Some(filler) = slots.next_if(|slot| slot.line == line && slot.field.is_none() && slot.x == end) {
            aligned.push(Slot::padding(line, filler.x + indent, filler.width - indent, profile));
        }
    }
    aligned
}

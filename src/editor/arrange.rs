//! Moves fields along their rows: by a spacing where each follows the last, and by its position where they are placed
//! freely.

use super::edit::Edit;
use crate::label::field::{Content, FieldId};
use crate::label::resolve::WIDEST_SPACE;
use crate::label::units::{Mils, Strokes};
use crate::label::{Alignment, Label};
use crate::message::text;
use crate::printer::print::{Bounds, Print};

/// Converts a distance along the print's grid to a position on the box.
pub(super) fn position(units: u32, print: &Print) -> Mils {
    Mils((f64::from(units) * f64::from(print.scale.x / Mils::MILLIMETRES)).round() as u32)
}

/// Gives a field the position at which it is drawn, moved by `by` units.
fn pin(label: &mut Label, id: FieldId, by: i64, print: &Print) {
    if let (Some(field), Some(bounds)) = (label.field_mut(id), print.field_bounds(id)) {
        let units = u32::try_from((i64::from(bounds.start.x) + by).max(0)).unwrap_or(u32::MAX);
        field.style.position = Some(position(units, print));
    }
}

/// Aligns a row left and leaves its fields where they are drawn, so that positions given by hand count.
pub(super) fn release_row(label: &mut Label, line: usize, print: &Print) {
    if label.alignment(line) == Alignment::Left {
        return;
    }
    label.align(line, Alignment::Left);
    for index in 0..label.lines.get(line).map_or(0, Vec::len) {
        if index == 0 || label.lines[line][index].style.position.is_some() {
            pin(label, FieldId { line, index }, 0, print);
        }
    }
}

/// Keeps the field that follows each of `ids` where it is drawn, unless it is one of them.
pub(super) fn pin_followers(label: &mut Label, ids: &[FieldId], print: &Print) {
    for id in ids {
        let next = FieldId { index: id.index + 1, ..*id };
        if !ids.contains(&next) && label.field(next).is_some_and(|field| field.style.position.is_none()) {
            pin(label, next, 0, print);
        }
    }
}

/// Moves each field by its number of units. One that follows a field which moves as far goes on following it.
fn shift(label: &mut Label, moves: &[(FieldId, i64)], print: &Print) {
    if moves.iter().all(|(_, by)| *by == 0) {
        return;
    }
    for (id, _) in moves {
        release_row(label, id.line, print);
    }
    for (id, by) in moves {
        let follows = label.field(*id).is_some_and(|field| field.style.position.is_none());
        let before = id.index.checked_sub(1).map(|index| FieldId { index, ..*id });
        if !(follows && before.is_some_and(|before| moves.contains(&(before, *by)))) {
            pin(label, *id, *by, print);
        }
    }
}

fn bounds_of(ids: &[FieldId], print: &Print) -> Option<Bounds> {
    ids.iter().filter_map(|id| print.field_bounds(*id)).reduce(Bounds::union)
}

/// Moves freely placed fields by `strokes` of their font. They stop together at the edge of the box.
pub(super) fn nudge_positions(label: &mut Label, ids: &[FieldId], strokes: i64, print: &Print) {
    let Some(bounds) = bounds_of(ids, print) else { return };
    let marks = print.marks.iter().filter(|mark| mark.field.is_some_and(|id| ids.contains(&id)));
    let stroke = marks.map(|mark| mark.pitch.x).min().unwrap_or(1);
    let by = (strokes * i64::from(stroke)).max(-i64::from(bounds.start.x));
    shift(label, &ids.iter().map(|id| (*id, by)).collect::<Vec<_>>(), print);
}

/// Adds, resizes or removes the spacing before the first of `ids` in each row, and returns the fields' new ids.
pub(super) fn nudge_spacings(label: &mut Label, ids: &[FieldId], dots: i64) -> Vec<FieldId> {
    let mut moved = Vec::new();
    for ids in ids.chunk_by(|a, b| a.line == b.line) {
        let FieldId { line, index } = ids[0];
        let row = &mut label.lines[line];
        let width_at = |at: usize| if let Content::Space(width) = row[at].content { Some((at, width.0)) } else { None };
        // A spacing that is selected itself is resized.
        let spacing = width_at(index).or_else(|| width_at(index.checked_sub(1)?));
        let old = spacing.map_or(0, |(_, width)| width);
        let width = Strokes((i64::from(old) + dots).clamp(0, WIDEST_SPACE.0.max(old).into()) as u32);
        let length_before = row.len();
        match spacing {
            Some((at, _)) if width.0 == 0 && at < index => drop(row.remove(at)),
            Some((at, _)) => row[at].content = Content::Space(width),
            None if width.0 > 0 => row.insert(index, Content::Space(width).into()),
            None => {}
        }
        moved.extend(ids.iter().map(|id| FieldId { line, index: id.index + row.len() - length_before }));
    }
    moved
}

/// Returns the edit that aligns freely placed fields with each other. The selected fields of one row move as one, and
/// a selection within one row is aligned on the box. `ids` are in reading order.
pub fn align(label: &Label, ids: &[FieldId], alignment: Alignment, print: &Print) -> Option<Edit> {
    let rows: Vec<&[FieldId]> = ids.chunk_by(|a, b| a.line == b.line).collect();
    let all = bounds_of(ids, print)?;
    let (start, length) = if rows.len() > 1 { (all.start.x, all.width()) } else { (0, print.length?) };
    let mut moves = Vec::new();
    for row in rows {
        let Some(bounds) = bounds_of(row, print) else { continue };
        let to = start + alignment.indent(length.saturating_sub(bounds.width()));
        moves.extend(row.iter().map(|id| (*id, i64::from(to) - i64::from(bounds.start.x))));
    }
    Some(Edit::replace(text!("align"), arranged(label, &moves, print)))
}

/// Returns the edit that leaves equal gaps between freely placed fields, or `None` for fewer than three. The outer two
/// stay where they are.
pub fn distribute(label: &Label, ids: &[FieldId], print: &Print) -> Option<Edit> {
    let mut fields: Vec<(FieldId, Bounds)> =
        ids.iter().filter_map(|id| Some((*id, print.field_bounds(*id)?))).collect();
    fields.sort_by_key(|(_, bounds)| bounds.start.x);
    let [(_, first), _, .., (_, last)] = fields[..] else { return None };
    let widths: i64 = fields.iter().map(|(_, bounds)| i64::from(bounds.width())).sum();
    let spare = i64::from(last.end.x) - i64::from(first.start.x) - widths;
    let gaps = fields.len() as i64 - 1;
    let mut taken = i64::from(first.start.x);
    let mut moves = Vec::new();
    for (nth, (id, bounds)) in (0..).zip(&fields) {
        moves.push((*id, taken + spare * nth / gaps - i64::from(bounds.start.x)));
        taken += i64::from(bounds.width());
    }
    Some(Edit::replace(text!("distribute"), arranged(label, &moves, print)))
}

/// Returns the label with these fields moved, and all others where they were.
fn arranged(label: &Label, moves: &[(FieldId, i64)], print: &Print) -> Label {
    let mut label = label.clone();
    let moved: Vec<FieldId> = moves.iter().filter(|(_, by)| *by != 0).map(|(id, _)| *id).collect();
    shift(&mut label, moves, print);
    pin_followers(&mut label, &moved, print);
    label
}

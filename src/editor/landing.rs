//! Finds the place at which something that is dragged over the print would land.

use super::arrange::position;
use super::edit::{Edit, Place};
use super::kind::FieldKind;
use super::page::Page;
use crate::label::field::FieldId;
use crate::printer::print::{Band, Bounds, Print};

/// A field that is dropped on another lands this many millimetres beside it.
const CLEARANCE: f32 = 2.5;
/// Each try lays the label out, so only the nearest free places of a row are tried.
const MOST_TRIES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dropped {
    New(FieldKind),
    Selection,
}

impl Dropped {
    pub fn edit(self, place: Place) -> Edit {
        match self {
            Self::New(kind) => Edit::Add(kind, Some(place)),
            Self::Selection => Edit::MoveTo(place),
        }
    }
}

/// A place, and where to mark it on the print.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Landing {
    pub place: Place,
    pub x: u32,
    pub band: Band,
}

/// Returns the place nearest to a point, which is in the units of `print` and may lie outside it. Where fields are
/// placed freely, the point is the left edge of what is dropped, and the place is the nearest that adds no error.
pub fn place_at(page: &Page, dropped: Dropped, print: &Print, [x, y]: [f32; 2]) -> Option<Landing> {
    let mut rows: Vec<(usize, Band)> = print.bands.iter().copied().enumerate().collect();
    let distance = |band: &Band| {
        let from_centre = (band.top as f32 + band.height as f32 / 2.0 - y).abs();
        ((from_centre - band.height as f32 / 2.0).max(0.0), from_centre)
    };
    rows.sort_by(|(_, a), (_, b)| {
        let (a, b) = (distance(a), distance(b));
        a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1))
    });
    let &(nearest, band) = rows.first()?;
    if !page.destination.places_freely(&page.label) {
        return Some(between_fields(page, print, nearest, band, x));
    }
    let wanted = x.round().clamp(0.0, print.length.unwrap_or(u32::MAX) as f32) as u32;
    let errors_before = page.destination.field_errors(&page.label);
    for (row, band) in rows {
        for x in free_starts(page, dropped, print, row, wanted).into_iter().take(MOST_TRIES) {
            let place = free_place(page, print, row, x);
            if page.destination.field_errors(&page.after(&dropped.edit(place)).label) <= errors_before {
                return Some(Landing { place, x, band });
            }
        }
    }
    // There is no room anywhere. The label's errors then say why.
    Some(Landing { place: free_place(page, print, nearest, wanted), x: wanted, band })
}

fn between_fields(page: &Page, print: &Print, line: usize, band: Band, x: f32) -> Landing {
    let indexes = 0..page.label.lines.get(line).map_or(0, Vec::len);
    let fields: Vec<(usize, Bounds)> =
        indexes.filter_map(|index| Some((index, print.field_bounds(FieldId { line, index })?))).collect();
    // A printer may mirror the whole label.
    let is_mirrored = matches!(fields[..], [(_, first), .., (_, last)] if first.start.x > last.start.x);
    let mut gaps = Vec::new();
    for (index, Bounds { start, end }) in fields {
        let (before, after) = if is_mirrored { (end.x, start.x) } else { (start.x, end.x) };
        gaps.extend([(index, before), (index + 1, after)]);
    }
    let nearest = gaps.into_iter().min_by(|a, b| (a.1 as f32 - x).abs().total_cmp(&(b.1 as f32 - x).abs()));
    let (index, x) = nearest.unwrap_or_default();
    Landing { place: Place::new(line, index), x, band }
}

/// Returns a place before a field that has a position of its own, so that no field comes to follow the dropped one.
fn free_place(page: &Page, print: &Print, line: usize, x: u32) -> Place {
    let row = page.label.lines.get(line).map_or(&[][..], Vec::as_slice);
    let position = Some(position(x, print));
    let index = row.iter().position(|field| field.style.position > position).unwrap_or(row.len());
    Place { position, ..Place::new(line, index) }
}

/// Lists where in a row the dropped fields could start without touching others, nearest to `wanted` first.
fn free_starts(page: &Page, dropped: Dropped, print: &Print, line: usize, wanted: u32) -> Vec<u32> {
    let after = page.after(&dropped.edit(free_place(page, print, line, wanted)));
    let Some(print) = after.destination.print(&after.label) else { return Vec::new() };
    let (mut own, mut others) = (Vec::new(), Vec::new());
    for (id, _) in after.label.fields() {
        let boxes = if after.selection.fields().contains(&id) { &mut own } else { &mut others };
        boxes.extend(print.field_bounds(id));
    }
    let Some(own) = own.into_iter().reduce(Bounds::union) else { return vec![wanted] };
    others.retain(|other| other.start.y < own.end.y && own.start.y < other.end.y);
    let clearance = (CLEARANCE / print.scale.x).ceil() as u32;
    let last = print.length.unwrap_or(u32::MAX).saturating_sub(own.width());
    let mut starts = vec![wanted.min(last), wanted.min(last.saturating_sub(clearance))];
    for other in &others {
        starts.push(other.end.x + clearance);
        starts.extend(other.start.x.checked_sub(own.width() + clearance));
    }
    let is_free = |x: u32| others.iter().all(|other| other.end.x <= x || x + own.width() <= other.start.x);
    starts.retain(|x| *x <= last && is_free(*x));
    starts.sort_by_key(|x| x.abs_diff(wanted));
    starts.dedup();
    starts
}

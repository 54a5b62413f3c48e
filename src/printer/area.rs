//! Checks that a code fits its print area, and that its rows can keep their alignment.

use jiff::civil::DateTime;

use super::layout::Layout;
use super::print::{Bounds, Mark, Print};
use super::remedy::change_counter;
use crate::label::batch::Moment;
use crate::label::date::format::DateFormat;
use crate::label::date::reckon::add_minutes;
use crate::label::field::Content;
use crate::label::pack::{Area, Offset, Pack};
use crate::label::problem::Problems;
use crate::label::prompt::Prompt;
use crate::label::resolve::{Resolved, Source};
use crate::label::{Alignment, Label};
use crate::message::{Decimal, Message, messages, text};

messages! {
    enum AreaProblem {
        LargerThanArea { width: Decimal, height: Decimal, area_width: Decimal, area_height: Decimal } = "At its widest \
            the code is {$width} by {$height} mm, and the print area is {$area_width} by {$area_height} mm. Shorten \
            the code, use a smaller font, or enlarge the area.",
        PastEdge { excess: Decimal, area: Message } = "At its widest the code goes {$excess} mm past the edge of the \
            print area ({$area}). Shorten the code, move it, or enlarge the area.",
        InMargin { excess: Decimal, area: Message } = "At its widest the code goes {$excess} mm past the margin of \
            the print area ({$area}). Shorten the code, move it, or narrow the margin.",
        AlignmentSlips { row: usize } = "Row {$row} cannot keep its alignment on every pack, because this field's \
            length changes after the download. The row is aligned for its longest value. Give it a fixed length.",
    }
}

/// Less than this many millimetres is an error of rounding.
const TOLERANCE: f32 = 0.001;

/// Refuses a print that can ever leave the label's print area. `widest` has the packs on which its rows are longest.
pub fn check_area(label: &Label, layout: &dyn Layout, from: DateTime, widest: &[Moment], problems: &mut Problems) {
    let Pack { area: Some(area), margin, offset, .. } = label.pack else { return };
    if matches!(area, Area::Rectangle { .. }) && margin.0 == 0.0 && offset == Offset::default() {
        return check_size(label, area, layout, from, problems);
    }
    let overshoots = widest.iter().filter_map(|moment| overshoot(label, area, &layout.draw(*moment)));
    let Some(excess) = overshoots.reduce(f32::max).map(|overshoot| overshoot + margin.0) else { return };
    if excess > TOLERANCE {
        let (excess, area) = (Decimal(((excess - TOLERANCE) * 10.0).ceil() as f64 / 10.0, 1), area.words());
        if margin.0 > 0.0 {
            problems.error(None, AreaProblem::InMargin { excess, area });
        } else {
            problems.error(None, AreaProblem::PastEdge { excess, area });
        }
    }
}

/// Returns how far the outermost corner of any field lies outside the area, or `None` for a blank print.
fn overshoot(label: &Label, area: Area, print: &Print) -> Option<f32> {
    let boxes: Vec<Bounds> = print.marks.iter().filter_map(|mark| reach(label, mark)).collect();
    let [left, top] = label.pack.origin_around(boxes.iter().copied().reduce(Bounds::union)?, print.scale);
    let corners = boxes
        .iter()
        .flat_map(|Bounds { start, end }| [(start.x, start.y), (end.x, start.y), (start.x, end.y), (end.x, end.y)]);
    let outside =
        |(x, y): (u32, u32)| area.overshoot([left + x as f32 * print.scale.x, top + y as f32 * print.scale.y]);
    corners.map(outside).reduce(f32::max)
}

/// Returns the box that a mark can ink. Another digit may be wider than today's, so a value that changes takes its
/// whole cells, but for the gap after the last.
fn reach(label: &Label, mark: &Mark) -> Option<Bounds> {
    let mut bounds = mark.ink_bounds()?;
    let content = mark.field.and_then(|id| label.field(id)).map(|field| &field.content);
    let changes = |content: &Content| match content {
        Content::Date { .. } | Content::Counter(_) | Content::Shift(_) | Content::Prompt(_) | Content::Readable(_) => {
            true
        }
        Content::Text(_) | Content::Space(_) | Content::Code(_) | Content::Logo(_) => false,
    };
    if content.is_some_and(changes) {
        bounds.start.x = mark.at.x;
        bounds.end.x = bounds.end.x.max(mark.end().x.saturating_sub(mark.pitch.x));
    }
    Some(bounds)
}

/// A plain rectangle is compared with the code's size in whole cells. Approved labels rely on this measure.
fn check_size(label: &Label, area: Area, layout: &dyn Layout, from: DateTime, problems: &mut Problems) {
    // Only parts with no leading zero change their width. Steps of 25 days and 11 hours meet the widest of each.
    let varies = |format: &DateFormat| format.parts().any(|part| part.about().width == 1);
    let steps = if label.contents().filter_map(Content::date_format).any(varies) { 16 } else { 1 };
    let (mut width, mut height) = (0f32, 0f32);
    for step in 0..steps {
        let moment = Moment::first(add_minutes(from, step * (25 * 24 + 11) * 60));
        let size = size_in_millimetres(&layout.draw(moment));
        width = width.max(size[0]);
        height = height.max(size[1]);
    }
    let [area_width, area_height] = area.size();
    if width > area_width || height > area_height {
        let millimetres = |length: f32| Decimal(length.into(), 1);
        let problem = AreaProblem::LargerThanArea {
            width: millimetres(width),
            height: millimetres(height),
            area_width: millimetres(area_width),
            area_height: millimetres(area_height),
        };
        problems.error(None, problem);
    }
}

/// Measures the width and the height by character cells, so that they do not depend on which digits are printed.
fn size_in_millimetres(print: &Print) -> [f32; 2] {
    let bottom = print.marks.iter().map(|mark| mark.end().y).max().unwrap_or(0);
    let top = print.marks.iter().map(|mark| mark.at.y).min().unwrap_or(0);
    [print.width() as f32 * print.scale.x, (bottom - top) as f32 * print.scale.y]
}

/// Warns of each field that moves its row out of alignment. No printer aligns a row by itself, so the padding is
/// worked out once, at the download.
pub fn check_alignment(label: &Label, resolved: &Resolved, problems: &mut Problems) {
    if resolved.lines.iter().filter(|row| !row.is_empty()).count() < 2 {
        return;
    }
    for piece in resolved.pieces().filter(|piece| label.alignment(piece.id.line) != Alignment::Left) {
        let streamed = label.field(piece.id).and_then(|field| label.streamed_prompt(&field.content));
        if !resolved.changes_length(&piece.source) && streamed.is_none_or(has_fixed_length) {
            continue;
        }
        let problem = problems.warning(piece.id, AreaProblem::AlignmentSlips { row: piece.id.line + 1 });
        if let Source::Counter(name) = &piece.source {
            problem.offer(change_counter(text!("Print leading zeros"), name, |counter| counter.leading_zeros = true));
        }
    }
}

fn has_fixed_length(prompt: &Prompt) -> bool {
    match prompt.choices.first() {
        Some(first) => prompt.choices.iter().all(|choice| choice.chars().count() == first.chars().count()),
        None => Some(prompt.shortest.unwrap_or(1)) == prompt.longest,
    }
}

//! Draws the dots, and all that marks a field: the selection, problems, samples and guides.

use eframe::egui::{Align2, Color32, Painter, Pos2, Rect, Shape, StrokeKind, pos2, vec2};

use super::rulers::ticks;
use super::scene::Scene;
use crate::editor::Selection;
use crate::label::Alignment;
use crate::label::field::FieldId;
use crate::label::problem::Severity;
use crate::message::{messages, text};
use crate::printer::print::{Mark, Units};
use crate::ui::design::inspector::field_tag;
use crate::ui::state::Tab;
use crate::ui::theme::{LIGHT, Tone, font, size};
use crate::ui::widgets;

messages! {
    enum CanvasCaption {
        EmptyRow { number: usize } = "Row {$number} is empty. Double-click to type.",
    }
}

/// Grid lines closer than this would be a grey wash.
const FINEST_GRID: f32 = 4.0;
/// On a lower field a sign or a caption would hide a digit.
const LOWEST_FOR_SIGN: f32 = 22.0;

/// `is_on_picture` says that the surface under the dots is not one plain colour.
pub fn dots(painter: &Painter, scene: &Scene, tab: &Tab, is_on_picture: bool) {
    let stock = scene.stock;
    let ink = |mark: &Mark| match mark.field {
        Some(id) if tab.preview.shows_sample(id) => Some(stock.ink.gamma_multiply(0.4)),
        Some(id) if tab.preview.problem_of(id).is_some_and(|problem| problem.severity == Severity::Error) => {
            Some(stock.marks.error.gamma_multiply(0.6))
        }
        _ => Some(stock.ink),
    };
    if is_on_picture {
        scene.sheet.paint_each_dot(painter, scene.lens, ink);
    } else {
        scene.sheet.paint(painter, scene.lens, stock.surface, ink);
    }
}

pub fn grid(painter: &Painter, scene: &Scene) {
    let pitch = scene.sheet.print.marks.first().map_or(Units::ONE, |mark| mark.pitch);
    let cell = scene.sheet.millimetres(pitch) * scene.lens.zoom;
    let code = scene.fields.iter().map(|field| field.1).reduce(Rect::union).unwrap_or(scene.surface);
    let (seen, faint) = (code.expand2(cell * 2.0).intersect(painter.clip_rect()), scene.stock.ink.gamma_multiply(0.1));
    if cell.min_elem() < FINEST_GRID || !seen.is_positive() {
        return;
    }
    for (_, x) in ticks(scene.lens.origin.x, cell.x, seen.x_range()) {
        painter.vline(x, seen.y_range(), (1.0, faint));
    }
    for (_, y) in ticks(scene.lens.origin.y, cell.y, seen.y_range()) {
        painter.hline(seen.x_range(), y, (1.0, faint));
    }
}

/// Marks the rows that hold nothing, and the row that is selected.
pub fn rows(painter: &Painter, scene: &Scene, tab: &Tab) {
    let (label, marks) = (tab.label(), scene.stock.marks);
    let along = scene.surface.x_range().shrink(size::GAP);
    for (index, band) in scene.sheet.print.bands.iter().enumerate().take(label.lines.len()) {
        let rect = Rect::from_x_y_ranges(along, scene.strip(*band));
        if *tab.editor.selection() == Selection::Line(index) {
            painter.rect(rect, 3.0, marks.accent.gamma_multiply(0.08), (1.0, marks.accent), StrokeKind::Outside);
        }
        let is_bare =
            label.lines[index].is_empty() && !scene.fields.iter().any(|(_, field)| field.intersects(rect.shrink(1.0)));
        if is_bare && rect.height() >= 14.0 {
            painter.text(
                rect.center(),
                Align2::CENTER_CENTER,
                CanvasCaption::EmptyRow { number: index + 1 },
                font::small(),
                marks.weak,
            );
        }
    }
}

/// Draws the line on which the selected rows are aligned.
pub fn alignment(painter: &Painter, scene: &Scene, tab: &Tab) {
    let marks = scene.stock.marks;
    let Some(code) = scene.fields.iter().map(|field| field.1).reduce(Rect::union) else { return };
    let alignment = tab.editor.selection().rows(tab.label()).into_iter().map(|row| tab.label().alignment(row)).next();
    let guide = match alignment {
        Some(Alignment::Centre) => Some(code.center().x),
        Some(Alignment::Right) => Some(code.right()),
        Some(Alignment::Left) | None => None,
    };
    if let Some(x) = guide {
        painter.vline(x, code.y_range().expand(size::WIDE_GAP), (1.0, marks.guide));
    }
}

pub fn fields(painter: &Painter, scene: &Scene, tab: &Tab, selection: &Selection, pointer: Option<Pos2>) {
    let marks = scene.stock.marks;
    for (id, rect) in scene.fields.iter().filter(|field| painter.clip_rect().intersects(field.1)) {
        if selection.fields().contains(id) {
            painter.rect(
                rect.expand(1.0),
                3.0,
                marks.accent.gamma_multiply(0.1),
                (2.0, marks.accent),
                StrokeKind::Outside,
            );
        } else if pointer.is_some_and(|pointer| rect.contains(pointer)) {
            painter.rect_stroke(rect.expand(1.0), 3.0, (1.0, marks.accent), StrokeKind::Outside);
        }
        if tab.preview.shows_sample(*id) {
            sample_outline(painter, scene, *rect);
            // The tag of a single selected field has the word already.
            if selection.fields() != [*id] {
                sample_word(painter, scene, *rect);
            }
        }
        if let Some(problem) = tab.preview.problem_of(*id) {
            let tone = Tone::from(problem.severity);
            painter.hline(rect.x_range(), rect.bottom() + 2.0, (2.0, tone.colour(marks)));
            if rect.height() >= LOWEST_FOR_SIGN {
                painter.circle_filled(rect.right_top() + vec2(3.0, -3.0), 9.0, tone.fill(marks));
                widgets::paint_icon(painter, rect.right_top() + vec2(3.0, -3.0), tone.icon(), 13.0, tone.colour(marks));
            }
        }
    }
}

fn sample_outline(painter: &Painter, scene: &Scene, rect: Rect) {
    let (rect, colour) = (rect.intersect(painter.clip_rect().expand(size::GAP)), scene.stock.marks.weak);
    let outline = [rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom(), rect.left_top()];
    painter.extend(Shape::dashed_line(&outline, (1.0, colour), 3.0, 3.0));
}

fn sample_word(painter: &Painter, scene: &Scene, rect: Rect) {
    let (rect, colour) = (rect.intersect(painter.clip_rect().expand(size::GAP)), scene.stock.marks.weak);
    let text = painter.layout_no_wrap(text!("sample").to_string(), font::tiny(), scene.stock.surface);
    let places = [
        Align2::RIGHT_TOP.anchor_size(rect.right_bottom() + vec2(-3.0, 5.0), text.size()),
        Align2::RIGHT_BOTTOM.anchor_size(rect.right_top() - vec2(3.0, 2.0), text.size()),
        Align2::LEFT_CENTER.anchor_size(rect.right_center() + vec2(6.0, 0.0), text.size()),
    ];
    // The word stands wherever it hides no dot.
    if let Some(place) =
        places.into_iter().find(|place| scene.fields.iter().all(|(_, field)| !field.intersects(*place)))
    {
        painter.rect_filled(place.expand2(vec2(3.0, 0.0)), 3.0, colour);
        painter.galley(place.min, text, scene.stock.surface);
    }
}

/// Names the selected field, outside the code so that no row is hidden.
pub fn tag(painter: &Painter, scene: &Scene, tab: &Tab, id: FieldId) {
    let Some(rect) = scene.field(id) else { return };
    let text = painter.layout_no_wrap(field_tag(tab, id).to_string(), font::small_strong(), Color32::PLACEHOLDER);
    let size = text.size() + vec2(size::WIDE_GAP, 6.0);
    let left = (rect.left() - 3.0).min(painter.clip_rect().right() - size.x).max(painter.clip_rect().left());
    let code = scene.fields.iter().map(|field| field.1).fold(rect, Rect::union);
    let tops = [rect.top() - size.y - 7.0, rect.bottom() + 7.0, code.top() - size.y - 7.0];
    let places = tops.map(|top| Rect::from_min_size(pos2(left, top), size));
    let is_free = |place: &&Rect| scene.fields.iter().all(|(_, field)| !field.intersects(**place));
    let place = *places.iter().find(is_free).unwrap_or(&places[0]);
    painter.rect_filled(place, size::ROUNDING - 1, LIGHT.accent);
    painter.galley(place.min + vec2(size::GAP, 3.0), text, LIGHT.on_accent);
}

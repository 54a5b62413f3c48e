//! What the canvas draws: the surface, the grid, the dots, the marks on fields and the rulers.

use eframe::egui::{Align2, FontId, Painter, Pos2, Rangef, Rect, Shape, Stroke, StrokeKind, Ui, Vec2, pos2, vec2};

use super::super::icon::Icon;
use super::super::prefs::Units;
use super::super::sheet::{Lens, Sheet};
use super::super::tab::Tab;
use super::super::theme::{self, palette};
use super::RULER;
use crate::label::Label;
use crate::label::field::FieldId;
use crate::label::problem::Severity;

/// The surface around the print, in points.
const BORDER: f32 = 8.0;
/// Grid lines closer than this would be a grey wash.
const FINEST_GRID: f32 = 4.0;

fn area(label: &Label) -> Option<Vec2> {
    label.pack.area.map(|area| vec2(area.width.0, area.height.0))
}

/// All that is worth seeing, in millimetres.
pub fn extent(sheet: &Sheet, label: &Label) -> Vec2 {
    sheet.size().max(area(label).unwrap_or_default())
}

/// The places, within `seen`, that are whole steps from `origin`, each with its number.
fn ticks(origin: f32, step: f32, seen: Rangef) -> impl Iterator<Item = (i32, f32)> {
    (((seen.min - origin) / step).ceil() as i32..=((seen.max - origin) / step + 0.01).floor() as i32)
        .map(move |n| (n, origin + n as f32 * step))
}

pub fn label(painter: &Painter, tab: &Tab, sheet: &Sheet, lens: Lens, grid: bool) {
    let stock = theme::stock(tab.label().pack.colours);
    let size = extent(sheet, tab.label());
    let print = Rect::from_min_size(lens.origin, size.max(vec2(size.y * 2.0, 0.0)) * lens.zoom);
    painter.rect_filled(print.expand(BORDER), theme::ROUNDING, stock.surface);
    sheet.paint(painter, lens, stock.surface, |mark| match mark.field.and_then(|id| tab.preview.problem_of(id)) {
        // The dots of a sample answer would look like a code.
        Some(problem) if problem.answer.is_some() => None,
        Some(problem) if problem.severity == Severity::Error => Some(stock.marks.error.gamma_multiply(0.45)),
        _ => Some(stock.ink),
    });
    let (seen, faint) = (print.intersect(painter.clip_rect()), stock.ink.gamma_multiply(0.07));
    let pitch = sheet.print.marks.first().map_or(crate::printer::print::Units::ONE, |mark| mark.pitch);
    let cell = sheet.millimetres(pitch) * lens.zoom;
    if grid && cell.min_elem() >= FINEST_GRID && seen.is_positive() {
        ticks(lens.origin.x, cell.x, seen.x_range())
            .for_each(|(_, x)| _ = painter.vline(x, seen.y_range(), (1.0, faint)));
        ticks(lens.origin.y, cell.y, seen.y_range())
            .for_each(|(_, y)| _ = painter.hline(seen.x_range(), y, (1.0, faint)));
    }
    for (line, band) in sheet.print.bands.iter().enumerate() {
        let [top, bottom] =
            [band.top, band.top + band.height].map(|y| lens.origin.y + y as f32 * sheet.print.scale.y * lens.zoom);
        let rect = Rect::from_x_y_ranges(print.x_range(), top..=bottom);
        if grid {
            painter.rect_stroke(rect, 0.0, (1.0, stock.ink.gamma_multiply(0.12)), StrokeKind::Middle);
        }
        let covered = || sheet.print.marks.iter().any(|mark| sheet.rect(lens, mark).intersects(rect.shrink(1.0)));
        if rect.height() >= 14.0 && !covered() {
            let text = format!("Row {} is empty", line + 1);
            painter.text(
                rect.left_center() + vec2(6.0, 0.0),
                Align2::LEFT_CENTER,
                text,
                FontId::proportional(12.0),
                stock.ink.gamma_multiply(0.4),
            );
        }
    }
    heads_and_box(painter, sheet, lens, print, stock);
    if let Some(area) = area(tab.label()) {
        let rect =
            Rect::from_min_size(pos2(lens.origin.x, lens.origin.y + sheet.used().top() * lens.zoom), area * lens.zoom);
        let rect = rect.intersect(painter.clip_rect().expand(4.0));
        let corners = [rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom(), rect.left_top()];
        if rect.is_positive() {
            painter.extend(Shape::dashed_line(&corners, Stroke::new(1.5, stock.marks.good), 6.0, 4.0));
        }
    }
}

/// Each head's strip with its name at the box's end, and a shade on what lies past that end.
fn heads_and_box(painter: &Painter, sheet: &Sheet, lens: Lens, print: Rect, stock: theme::Stock) {
    let Some(length) = sheet.print.length else { return };
    let at = |x, y| lens.origin + sheet.millimetres(crate::printer::print::Units { x, y }) * lens.zoom;
    let (end, faint) = (at(length, 0).x, stock.ink.gamma_multiply(0.45));
    for (number, (band, side)) in (1..).zip(&sheet.print.heads) {
        let rect = Rect::from_min_max(at(0, band.top), at(length, band.top + band.height));
        painter.rect_stroke(rect, 0.0, (1.0, stock.ink.gamma_multiply(0.1)), StrokeKind::Middle);
        let text =
            painter.layout_no_wrap(format!("Head {number}, {}", side.words()), FontId::proportional(11.0), faint);
        let place = Align2::RIGHT_BOTTOM.anchor_size(rect.right_bottom() - vec2(4.0, 1.0), text.size());
        if rect.contains_rect(place) && !sheet.print.marks.iter().any(|mark| sheet.rect(lens, mark).intersects(place)) {
            painter.galley(place.min, text, faint);
        }
    }
    if end + 1.0 < print.right() {
        painter.rect_filled(print.expand(BORDER).with_min_x(end), 0.0, stock.ink.gamma_multiply(0.15));
    }
    painter.vline(end, print.expand(BORDER).y_range(), (1.5, faint));
    let corner = pos2(end, print.top() - BORDER - 1.0);
    let weak = painter.ctx().global_style().visuals.weak_text_color();
    painter.text(corner, Align2::RIGHT_BOTTOM, "End of the box", FontId::proportional(11.0), weak);
}

pub fn fields(painter: &Painter, tab: &Tab, rects: &[(FieldId, Rect)], pointer: Option<Pos2>) {
    let stock = theme::stock(tab.label().pack.colours);
    for (id, rect) in rects.iter().filter(|field| painter.clip_rect().intersects(field.1)) {
        if tab.editor.selection().fields().contains(id) {
            painter.rect(
                rect.expand(1.0),
                3.0,
                stock.marks.accent.gamma_multiply(0.1),
                (2.0, stock.marks.accent),
                StrokeKind::Outside,
            );
        } else if pointer.is_some_and(|pointer| rect.contains(pointer)) {
            painter.rect_stroke(rect.expand(1.0), 3.0, (1.0, stock.marks.accent), StrokeKind::Outside);
        }
        let Some(problem) = tab.preview.problem_of(*id) else { continue };
        let colour = if problem.severity == Severity::Error { stock.marks.error } else { stock.marks.warning };
        painter.rect_stroke(rect.expand(0.5), 2.0, (1.5, colour), StrokeKind::Outside);
        if problem.answer.is_some() {
            painter.text(
                rect.center(),
                Align2::CENTER_CENTER,
                "?",
                FontId::proportional(rect.height().clamp(8.0, 28.0).round()),
                colour,
            );
        }
        // On a low field the sign would hide a digit.
        if rect.height() >= 24.0 {
            painter.circle_filled(rect.right_top(), 9.0, stock.surface);
            Icon::from(problem.severity).paint(painter, rect.right_top(), colour);
        }
    }
}

pub fn rulers(ui: &Ui, whole: Rect, lens: Lens, units: Units) {
    let (palette, font) = (palette(ui), FontId::proportional(10.0));
    let across = Rect::from_min_max(whole.min + vec2(RULER, 0.0), pos2(whole.right(), whole.top() + RULER));
    let down = Rect::from_min_max(whole.min + vec2(0.0, RULER), pos2(whole.left() + RULER, whole.bottom()));
    ui.painter().rect_filled(across.with_min_x(whole.left()), 0.0, palette.panel);
    ui.painter().rect_filled(down, 0.0, palette.panel);
    ui.painter().text(
        whole.min + Vec2::splat(RULER / 2.0),
        Align2::CENTER_CENTER,
        units.symbol(),
        font.clone(),
        palette.weak,
    );
    // Numbers stand 1, 2 or 5 times a power of ten apart, with five ticks from one to the next.
    let unit = units.millimetres() * lens.zoom;
    let power = 10f32.powf((44.0 / unit).log10().floor());
    let step = [1.0, 2.0, 5.0, 10.0]
        .map(|factor| factor * power)
        .into_iter()
        .find(|step| step * unit >= 44.0)
        .unwrap_or(power * 10.0);
    let number =
        |tick: i32| (tick >= 0 && tick % 5 == 0).then(|| units.show((tick / 5) as f32 * step * units.millimetres()));
    let length = |tick: i32| if tick % 5 == 0 { 7.0 } else { 3.0 };
    let painter = ui.painter_at(across);
    for (tick, x) in ticks(lens.origin.x, step * unit / 5.0, across.x_range()) {
        painter.vline(x, across.bottom() - length(tick)..=across.bottom(), (1.0, palette.weak));
        number(tick).map(|text| {
            painter.text(pos2(x, across.top() + 1.0), Align2::CENTER_TOP, text, font.clone(), palette.weak)
        });
    }
    let painter = ui.painter_at(down);
    for (tick, y) in ticks(lens.origin.y, step * unit / 5.0, down.y_range()) {
        painter.hline(down.right() - length(tick) * 0.7..=down.right(), y, (1.0, palette.weak));
        number(tick).map(|text| {
            painter.text(pos2(down.left() + 1.0, y), Align2::LEFT_CENTER, text, font.clone(), palette.weak)
        });
    }
}

//! Drawing dot by dot, for a logo or a font's character.

use eframe::egui::{
    EventFilter, Key, Modifiers, Pos2, Rect, Response, Role, ScrollArea, Sense, StrokeKind, Ui, Vec2, WidgetInfo, vec2,
};
use lucide_icons::Icon;

use super::button::{button, icon_button};
use super::layout::divider;
use crate::message::{Text, text};
use crate::raster::bitmap::Bitmap;
use crate::ui::theme::{self, palette, size};

const MOST_UNDO_STEPS: usize = 100;
/// A dot's side in points is large enough to hit, and small enough to see the shape.
const SMALLEST_DOT: f32 = 4.0;
const LARGEST_DOT: f32 = 30.0;

struct Move {
    icon: Icon,
    key: Key,
    name: Text,
    across: isize,
    down: isize,
}

const MOVES: [Move; 4] = [
    Move { icon: Icon::ArrowLeft, key: Key::ArrowLeft, name: text!("Shift the dots left"), across: -1, down: 0 },
    Move { icon: Icon::ArrowRight, key: Key::ArrowRight, name: text!("Shift the dots right"), across: 1, down: 0 },
    Move { icon: Icon::ArrowUp, key: Key::ArrowUp, name: text!("Shift the dots up"), across: 0, down: -1 },
    Move { icon: Icon::ArrowDown, key: Key::ArrowDown, name: text!("Shift the dots down"), across: 0, down: 1 },
];

#[derive(Default)]
pub struct DotEditor {
    undo: Vec<Bitmap>,
    /// The column and the row of the dot that the keyboard is at, and that a stroke last reached.
    cursor: (usize, usize),
    /// During a stroke, whether it inks or erases.
    stroke: Option<bool>,
}

impl DotEditor {
    /// Shows the tools, and under them the grid in a box of `room`.
    pub fn show(&mut self, ui: &mut Ui, dots: &mut Bitmap, room: Vec2) {
        ui.horizontal(|ui| self.tools(ui, dots));
        let count = vec2(dots.width() as f32, dots.height() as f32);
        let fitting = ((room - Vec2::splat(size::GAP)) / count).floor();
        // A long logo is scrolled along, because it would be too small to work on.
        let side = fitting.x.max(2.0 * SMALLEST_DOT).min(fitting.y).clamp(SMALLEST_DOT, LARGEST_DOT);
        let scroll =
            ScrollArea::both().id_salt("dots").max_width(room.x).max_height(room.y).min_scrolled_height(room.y);
        scroll.show(ui, |ui| {
            let (rect, response) = ui.allocate_exact_size(count * side, Sense::click_and_drag());
            response.widget_info(|| WidgetInfo::labeled(Role::Image, true, text!("Dots").to_string()));
            self.pointer(ui, &response, dots, side);
            self.keys(ui, &response, dots);
            paint(ui, rect, dots, side);
            if response.has_focus() {
                let corner = rect.min + vec2(self.cursor.0 as f32, self.cursor.1 as f32) * side;
                let cell = Rect::from_min_size(corner, Vec2::splat(side));
                ui.painter().rect_stroke(cell, 0, (2.0, palette(ui).accent), StrokeKind::Middle);
            }
        });
    }

    fn remember(&mut self, dots: &Bitmap) {
        if self.undo.len() == MOST_UNDO_STEPS {
            self.undo.remove(0);
        }
        self.undo.push(dots.clone());
    }

    fn redraw(&mut self, dots: &mut Bitmap, ink: impl Fn(&Bitmap, usize, usize) -> bool) {
        self.remember(dots);
        *dots = Bitmap::from_fn(dots.width(), dots.height(), |x, y| ink(dots, x, y));
    }

    fn tools(&mut self, ui: &mut Ui, dots: &mut Bitmap) {
        ui.spacing_mut().item_spacing.x = size::TIGHT;
        let why_not = self.undo.is_empty().then_some(text!("There is nothing to undo."));
        let is_clicked = icon_button(Icon::Undo2, text!("Undo drawing")).unless(why_not).clicked(ui);
        let is_pressed =
            !ui.ctx().text_edit_focused() && ui.input_mut(|input| input.consume_key(Modifiers::COMMAND, Key::Z));
        if (is_clicked || is_pressed)
            && let Some(earlier) = self.undo.pop()
        {
            *dots = earlier;
        }
        divider(ui);
        if button(text!("Clear")).icon(Icon::Eraser).quiet().clicked(ui) {
            self.redraw(dots, |_, _, _| false);
        }
        if button(text!("Negative")).icon(Icon::Contrast).quiet().tip(text!("Swap ink and blank")).clicked(ui) {
            self.redraw(dots, |dots, x, y| !dots.get(x, y));
        }
        divider(ui);
        for Move { icon, name, across, down, .. } in MOVES {
            if icon_button(icon, name).clicked(ui) {
                self.redraw(dots, |dots, x, y| dots.get(x.wrapping_add_signed(-across), y.wrapping_add_signed(-down)));
            }
        }
    }

    /// A stroke does to every dot on its way what it did to the first.
    fn pointer(&mut self, ui: &Ui, response: &Response, dots: &mut Bitmap, side: f32) {
        let Some(at) = response.interact_pointer_pos() else {
            self.stroke = None;
            return;
        };
        let dot_at = |at: Pos2| {
            let place = (at - response.rect.min) / side;
            ((place.x as usize).min(dots.width() - 1), (place.y as usize).min(dots.height() - 1))
        };
        let (to, first) = (dot_at(at), dot_at(ui.input(|input| input.pointer.press_origin()).unwrap_or(at)));
        let ink = self.stroke.unwrap_or_else(|| !dots.get(first.0, first.1));
        if self.stroke.is_none() {
            self.remember(dots);
            self.cursor = first;
            response.request_focus();
        }
        let from = std::mem::replace(&mut self.cursor, to);
        let steps = from.0.abs_diff(to.0).max(from.1.abs_diff(to.1)).max(1);
        for step in 0..=steps {
            let between = |from: usize, to: usize| (from * (steps - step) + to * step + steps / 2) / steps;
            dots.set(between(from.0, to.0), between(from.1, to.1), ink);
        }
        self.stroke = response.is_pointer_button_down_on().then_some(ink);
    }

    fn keys(&mut self, ui: &Ui, response: &Response, dots: &mut Bitmap) {
        if !response.has_focus() {
            return;
        }
        let arrows = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..EventFilter::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(response.id, arrows));
        let is_pressed = |key| ui.input(|input| input.key_pressed(key));
        let (across, down) = MOVES.iter().find(|way| is_pressed(way.key)).map_or((0, 0), |way| (way.across, way.down));
        let x = self.cursor.0.saturating_add_signed(across).min(dots.width() - 1);
        let y = self.cursor.1.saturating_add_signed(down).min(dots.height() - 1);
        self.cursor = (x, y);
        if is_pressed(Key::Space) {
            self.remember(dots);
            dots.set(x, y, !dots.get(x, y));
        }
    }
}

/// Paints only the part that is in view.
fn paint(ui: &Ui, rect: Rect, dots: &Bitmap, side: f32) {
    let (stock, painter) = (theme::stock(Default::default()), ui.painter());
    let seen = painter.clip_rect().intersect(rect);
    let (first, last) = ((seen.min - rect.min) / side, ((seen.max - rect.min) / side).ceil());
    let (columns, rows) = (first.x as usize..last.x as usize, first.y as usize..last.y as usize);
    painter.rect(rect, 0, stock.surface, (1.0, stock.marks.outline), StrokeKind::Inside);
    for x in columns.clone() {
        painter.vline(rect.left() + x as f32 * side, seen.y_range(), (1.0, stock.marks.line));
    }
    for y in rows {
        painter.hline(seen.x_range(), rect.top() + y as f32 * side, (1.0, stock.marks.line));
        for x in columns.clone().filter(|x| dots.get(*x, y)) {
            painter.circle_filled(rect.min + vec2(x as f32 + 0.5, y as f32 + 0.5) * side, side * 0.47, stock.ink);
        }
    }
}

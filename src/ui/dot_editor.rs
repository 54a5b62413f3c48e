//! Drawing dot by dot, for a logo or a font's character.

use eframe::egui::{
    Button, EventFilter, Key, Modifiers, Pos2, Rect, Response, Role, ScrollArea, Sense, StrokeKind, Ui, Vec2,
    WidgetInfo, vec2,
};

use super::form;
use super::icon::Icon;
use super::theme::{self, palette};
use crate::raster::bitmap::Bitmap;

const MOST_UNDO_STEPS: usize = 100;
/// In points: large enough to hit, and small enough to see the shape.
const SMALLEST_DOT: f32 = 4.0;
const LARGEST_DOT: f32 = 30.0;
const MOVES: [(Icon, Key, &str, [isize; 2]); 4] = [
    (Icon::Left, Key::ArrowLeft, "left", [-1, 0]),
    (Icon::Right, Key::ArrowRight, "right", [1, 0]),
    (Icon::Up, Key::ArrowUp, "up", [0, -1]),
    (Icon::Down, Key::ArrowDown, "down", [0, 1]),
];

#[derive(Default)]
pub struct DotEditor {
    undo: Vec<Bitmap>,
    /// The dot that the keyboard is at, and that a stroke last reached.
    cursor: [usize; 2],
    /// During a stroke, whether it inks or erases.
    stroke: Option<bool>,
}

impl DotEditor {
    /// The tools, and under them the grid in a box of `size`.
    pub fn show(&mut self, ui: &mut Ui, dots: &mut Bitmap, size: Vec2) {
        ui.horizontal(|ui| self.tools(ui, dots));
        let count = vec2(dots.width() as f32, dots.height() as f32);
        let fitting = ((size - Vec2::splat(12.0)) / count).floor();
        // A long logo is scrolled along, rather than drawn too small to work on.
        let side = fitting.x.max(2.0 * SMALLEST_DOT).min(fitting.y).clamp(SMALLEST_DOT, LARGEST_DOT);
        ScrollArea::both().id_salt("dots").max_width(size.x).max_height(size.y).min_scrolled_height(size.y).show(
            ui,
            |ui| {
                let (rect, response) = ui.allocate_exact_size(count * side, Sense::click_and_drag());
                self.pointer(ui, &response, dots, side);
                self.keys(ui, &response, dots);
                paint(ui, rect, dots, side);
                if response.has_focus() {
                    let corner = rect.min + vec2(self.cursor[0] as f32, self.cursor[1] as f32) * side;
                    let cell = Rect::from_min_size(corner, Vec2::splat(side));
                    ui.painter().rect_stroke(cell, 0, (2.0, palette(ui).accent), StrokeKind::Middle);
                }
                response.widget_info(|| WidgetInfo::labeled(Role::Image, true, "Dots"));
            },
        );
    }

    /// For a change that is made from outside.
    pub fn remember(&mut self, dots: &Bitmap) {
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
        let why_not = self.undo.is_empty().then_some("There is nothing to undo.");
        let undo = form::unless(ui, why_not, Button::new("Undo")).accessible_name("Undo drawing").clicked();
        let typing = ui.ctx().text_edit_focused();
        if (undo || !typing && ui.input_mut(|input| input.consume_key(Modifiers::COMMAND, Key::Z)))
            && let Some(earlier) = self.undo.pop()
        {
            *dots = earlier;
        }
        if ui.button("Clear").clicked() {
            self.redraw(dots, |_, _, _| false);
        }
        if ui.button("Negative").on_hover_text("Swap ink and blank").clicked() {
            self.redraw(dots, |dots, x, y| !dots.get(x, y));
        }
        for (icon, _, way, [across, down]) in MOVES {
            if icon.button(ui, &format!("Shift the dots {way}"), true).clicked() {
                self.redraw(dots, |dots, x, y| dots.get(x.wrapping_add_signed(-across), y.wrapping_add_signed(-down)));
            }
        }
    }

    /// A stroke does to every dot on its way what it did to the first.
    fn pointer(&mut self, ui: &Ui, response: &Response, dots: &mut Bitmap, side: f32) {
        let Some(at) = response.interact_pointer_pos() else { return self.stroke = None };
        let dot = |at: Pos2| {
            let place = (at - response.rect.min) / side;
            [(place.x as usize).min(dots.width() - 1), (place.y as usize).min(dots.height() - 1)]
        };
        let (to, first) = (dot(at), dot(ui.input(|input| input.pointer.press_origin()).unwrap_or(at)));
        let ink = self.stroke.unwrap_or_else(|| !dots.get(first[0], first[1]));
        if self.stroke.is_none() {
            self.remember(dots);
            self.cursor = first;
            response.request_focus();
        }
        let from = std::mem::replace(&mut self.cursor, to);
        let steps = from[0].abs_diff(to[0]).max(from[1].abs_diff(to[1])).max(1);
        for step in 0..=steps {
            let [x, y] = [0, 1].map(|axis| (from[axis] * (steps - step) + to[axis] * step + steps / 2) / steps);
            dots.set(x, y, ink);
        }
        self.stroke = response.is_pointer_button_down_on().then_some(ink);
    }

    fn keys(&mut self, ui: &Ui, response: &Response, dots: &mut Bitmap) {
        if !response.has_focus() {
            return;
        }
        let arrows = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..EventFilter::default() };
        ui.memory_mut(|history| history.set_focus_lock_filter(response.id, arrows));
        let pressed = |key| ui.input(|input| input.key_pressed(key));
        let by = MOVES.iter().find(|way| pressed(way.1)).map_or([0, 0], |way| way.3);
        let last = [dots.width() - 1, dots.height() - 1];
        self.cursor = [0, 1].map(|axis| self.cursor[axis].saturating_add_signed(by[axis]).min(last[axis]));
        if pressed(Key::Space) {
            let [x, y] = self.cursor;
            self.remember(dots);
            dots.set(x, y, !dots.get(x, y));
        }
    }
}

/// Only the part that is in view.
fn paint(ui: &Ui, rect: Rect, dots: &Bitmap, side: f32) {
    let (stock, painter) = (theme::stock(Default::default()), ui.painter());
    let seen = painter.clip_rect().intersect(rect);
    let (first, last) = ((seen.min - rect.min) / side, ((seen.max - rect.min) / side).ceil());
    let (columns, rows) = (first.x as usize..last.x as usize, first.y as usize..last.y as usize);
    painter.rect(rect, 0, stock.surface, (1.0, stock.marks.line), StrokeKind::Inside);
    columns
        .clone()
        .for_each(|x| _ = painter.vline(rect.left() + x as f32 * side, seen.y_range(), (1.0, stock.marks.line)));
    for y in rows {
        painter.hline(seen.x_range(), rect.top() + y as f32 * side, (1.0, stock.marks.line));
        for x in columns.clone().filter(|x| dots.get(*x, y)) {
            painter.circle_filled(rect.min + vec2(x as f32 + 0.5, y as f32 + 0.5) * side, side * 0.47, stock.ink);
        }
    }
}

//! The parts that give the printer's pages one look.

use eframe::egui::{Align, Layout, Ui, vec2};

use crate::message::{Message, Text};
use crate::ui::theme::size;
use crate::ui::widgets;

/// Longer lines of text are hard to read.
const WIDEST: f32 = 1060.0;

/// Shows a column of cards that scrolls.
pub fn column(ui: &mut Ui, cards: impl FnOnce(&mut Ui)) {
    widgets::page_scroll(ui, |ui| narrowed(ui, cards));
}

/// Gives `content` the width of that column.
pub fn narrowed(ui: &mut Ui, content: impl FnOnce(&mut Ui)) {
    ui.scope(|ui| {
        ui.set_max_width(ui.available_width().min(WIDEST));
        content(ui);
    });
}

pub fn card(ui: &mut Ui, title: impl Into<Message>, content: impl FnOnce(&mut Ui)) {
    widgets::card(ui, |ui| {
        widgets::heading(ui, title);
        ui.add_space(2.0);
        content(ui);
    });
    ui.add_space(size::GAP);
}

/// Shows `left` in a column of this width, and `right` in the rest. Both may be as high as they need.
pub fn split(ui: &mut Ui, width: f32, left: impl FnOnce(&mut Ui), right: impl FnOnce(&mut Ui)) {
    ui.horizontal_top(|ui| {
        ui.allocate_ui_with_layout(vec2(width, 0.0), Layout::top_down(Align::Min), |ui| {
            ui.set_width(width);
            left(ui);
        });
        ui.add_space(size::GAP);
        ui.vertical(right);
    });
}

/// Shows a name with its value.
pub fn fact(ui: &mut Ui, name: Text, value: impl Into<Message>) {
    split(ui, size::NAME_WIDTH, |ui| _ = widgets::weak(ui, name), |ui| _ = widgets::label(ui, value));
}

//! The panel that opens above the printer bar.

use eframe::egui::{Key, Panel, Rect, Ui, UiBuilder, Vec2, vec2};

use crate::message::text;
use crate::ui::theme::size;
use crate::ui::widgets::{self, Icon};

#[derive(Clone, Copy, PartialEq)]
pub enum Drawer {
    Device,
    Result,
    Serials,
}

/// The share of the screen that it may take from the canvas.
const SHARE: f32 = 0.52;

/// Says whether it stays open.
pub fn drawer(ui: &mut Ui, which: Drawer, content: impl FnOnce(&mut Ui)) -> bool {
    let wanted: f32 = if which == Drawer::Result { 190.0 } else { 272.0 };
    let height = wanted.min(ui.available_height() * SHARE).round();
    let is_free = |ui: &Ui| !ui.ctx().any_popup_open() && ui.memory(|memory| memory.top_modal_layer().is_none());
    let is_escaped = is_free(ui) && ui.input(|input| input.key_pressed(Key::Escape));
    let panel = Panel::bottom("drawer").frame(widgets::panel_frame()).resizable(false).exact_size(height);
    let shown = panel.show(ui, |ui| {
        let whole = ui.max_rect();
        ui.scope_builder(UiBuilder::new().max_rect(whole.with_max_x(whole.right() - size::CONTROL)), content);
        let corner = Rect::from_min_size(whole.right_top() - vec2(size::PILL, 6.0), Vec2::splat(size::CONTROL));
        widgets::icon_button(Icon::ChevronDown, text!("Close the panel"))
            .clicked(&mut ui.new_child(UiBuilder::new().max_rect(corner)))
    });
    !shown.inner && !is_escaped
}

//! Scrolls the cards of a page.

use eframe::egui::{ScrollArea, Ui, UiBuilder};

use crate::ui::theme::size;

/// Fills the rest of a [`page`](super::page). Its scroll bar stands in the page's margin, where it covers no card.
pub fn page_scroll(ui: &mut Ui, cards: impl FnOnce(&mut Ui)) {
    let room = ui.available_rect_before_wrap();
    let with_bar = room.with_max_x(room.right() + f32::from(size::MARGIN));
    ScrollArea::vertical().auto_shrink(false).show(&mut ui.new_child(UiBuilder::new().max_rect(with_bar)), |ui| {
        ui.set_max_width(room.width());
        cards(ui);
    });
    ui.advance_cursor_after_rect(room);
}

//! Which control has the keyboard.

use eframe::egui::text::{CCursor, CCursorRange};
use eframe::egui::{Context, FocusDirection, Id, Memory, Rect, Response, Sense, TextEdit, Ui};

use crate::editor::Gesture;

/// Returns the typing or dragging that is going on, which makes one undo step.
pub fn gesture(ctx: &Context) -> Option<Gesture> {
    let typing = ctx.memory(Memory::focused).filter(|_| ctx.text_edit_focused());
    typing.or(ctx.dragged_id()).map(|id| Gesture(id.value()))
}

pub fn select_all(ctx: &Context, id: Id) {
    let mut state = TextEdit::load_state(ctx, id).unwrap_or_default();
    state.cursor.set_char_range(Some(CCursorRange::two(CCursor::new(0), CCursor::new(100_000))));
    state.store(ctx, id);
}

fn offer_id() -> Id {
    Id::unique("the focus is on offer")
}

/// While the offer stands, the first control that calls [`take_offered`] gets the keyboard.
pub(super) fn offer(ctx: &Context, is_offered: bool) {
    ctx.data_mut(|data| data.insert_temp(offer_id(), is_offered));
}

pub fn take_offered(response: &Response) {
    if response.enabled() && response.ctx.data(|data| data.get_temp(offer_id())) == Some(true) {
        offer(&response.ctx, false);
        response.request_focus();
        select_all(&response.ctx, response.id);
    }
}

/// Gives the keyboard to the next control that is added.
pub fn focus_next_if(ui: &Ui, is_wanted: bool) {
    if is_wanted {
        let id = Id::unique("before the next control");
        ui.memory_mut(|memory| {
            memory.request_focus(id);
            memory.move_focus(FocusDirection::Next);
        });
        ui.interact(Rect::NOTHING, id, Sense::focusable_noninteractive());
    }
}

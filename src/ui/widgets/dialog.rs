//! A dialog's frame and its buttons.

use eframe::egui::{Align, Context, Frame, Id, Key, Layout, Modal, Modifiers, Ui, vec2};

use super::button::button;
use super::focus;
use super::invalid::{self, Owner};
use super::text::heading;
use crate::message::{Message, Text};
use crate::ui::theme::{DARK, LIGHT, size};

/// A dialog measures itself unseen in its first pass, in which nothing can take the keyboard.
const PASSES_TO_SETTLE: u64 = 2;

/// Shows a dialog over the window. It returns `None` until `content` answers, or Escape gives `cancelled`.
///
/// Its first box gets the keyboard. With no box, the last button does, so that a stray Enter never confirms anything.
pub fn dialog<R>(
    ctx: &Context,
    title: impl Into<Message>,
    width: f32,
    cancelled: R,
    content: impl FnOnce(&mut Ui) -> Option<R>,
) -> Option<R> {
    let title = title.into();
    let id = Id::unique(("dialog", title.to_string()));
    let is_new = passes_open(ctx, id) < PASSES_TO_SETTLE;
    if is_new {
        ctx.request_repaint();
    }
    let outer_owner = invalid::set_owner(ctx, Some(Owner::Form(id)));
    let style = ctx.global_style();
    let veil = if style.visuals.dark_mode { DARK.veil } else { LIGHT.veil };
    let frame = Frame::popup(&style).inner_margin(size::PAGE_MARGIN);
    let was_typing = ctx.text_edit_focused();
    let shown = Modal::new(id).backdrop_color(veil).frame(frame).show(ctx, |ui| {
        ui.set_width(width.min(ctx.content_rect().width() - 80.0));
        heading(ui, &title);
        ui.add_space(size::GAP);
        focus::offer(ctx, is_new && !was_typing);
        ui.scope(content).inner
    });
    focus::offer(ctx, false);
    invalid::set_owner(ctx, outer_owner);
    let may_escape = shown.is_top_modal && !shown.any_popup_open;
    let is_escaped = may_escape && ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape));
    shown.inner.or(is_escaped.then_some(cancelled))
}

/// Returns for how many passes in a row the dialog has been shown before this one.
fn passes_open(ctx: &Context, id: Id) -> u64 {
    let pass = ctx.cumulative_pass_nr();
    let known: Option<(u64, u64)> = ctx.data(|data| data.get_temp(id));
    let first = known.filter(|(_, last)| last + 1 >= pass).map(|(first, _)| first);
    if first.is_none() {
        // A box behind the dialog must not go on taking keys.
        ctx.memory_mut(|memory| memory.stop_text_input());
    }
    let first = first.unwrap_or(pass);
    ctx.data_mut(|data| data.insert_temp(id, (first, pass)));
    pass - first
}

/// Whether Enter was pressed in a text box while every box holds a valid value. Ask before the boxes are shown, as
/// they give up the keyboard on Enter.
pub fn entered(ui: &Ui) -> bool {
    let is_pressed = ui.ctx().text_edit_focused() && ui.input(|input| input.key_pressed(Key::Enter));
    is_pressed && invalid::here(ui.ctx()).is_none()
}

/// A dialog's buttons, from the right. The first is the main one, and the last closes it with no change.
pub fn buttons<R>(ui: &mut Ui, answers: impl IntoIterator<Item = (Text, R)>) -> Option<R> {
    guarded_buttons(ui, None, [], answers)
}

/// Those in `guarded` come first, and wait while there is a reason. All but the last wait for a box that does not read.
pub fn guarded_buttons<R>(
    ui: &mut Ui,
    why_not: Option<Message>,
    guarded: impl IntoIterator<Item = (Text, R)>,
    others: impl IntoIterator<Item = (Text, R)>,
) -> Option<R> {
    let mut all: Vec<_> = guarded.into_iter().map(|(text, answer)| (text, answer, why_not.clone())).collect();
    all.extend(others.into_iter().map(|(text, answer)| (text, answer, None)));
    let (last, unread) = (all.len().saturating_sub(1), invalid::here(ui.ctx()));
    let mut clicked = None;
    ui.add_space(size::GAP);
    ui.allocate_ui_with_layout(vec2(ui.available_width(), size::CONTROL), Layout::right_to_left(Align::Center), |ui| {
        for (index, (text, answer, why_not)) in all.into_iter().enumerate() {
            let own = button(text).unless(why_not).unless(unread.as_ref().filter(|_| index < last));
            let response = if index == 0 { own.primary().show(ui) } else { own.show(ui) };
            if index == last {
                focus::take_offered(&response);
            }
            if response.clicked() {
                clicked = Some(answer);
            }
        }
    });
    clicked
}

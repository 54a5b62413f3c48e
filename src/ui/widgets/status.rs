//! A state as a word, an icon and a colour.

use eframe::egui::{Rect, Response, Role, Sense, StrokeKind, Ui, WidgetInfo, pos2, vec2};

use super::button::{Button, one_line};
use super::text::{icon, label, paint_icon};
use crate::message::Message;
use crate::ui::theme::{Tone, font, palette, size};

const GAUGE: eframe::egui::Vec2 = vec2(52.0, 6.0);

/// A sentence with the sign of its state.
pub fn notice(ui: &mut Ui, tone: Tone, text: impl Into<Message>) {
    ui.horizontal_top(|ui| {
        icon(ui, tone.icon(), tone.colour(palette(ui)));
        label(ui, text);
    });
}

/// A notice with the button that deals with it. Says whether that was clicked.
pub fn notice_with_button(ui: &mut Ui, tone: Tone, text: impl Into<Message>, button: Button) -> bool {
    let row = ui.horizontal_wrapped(|ui| {
        icon(ui, tone.icon(), tone.colour(palette(ui)));
        label(ui, text);
        button.clicked(ui)
    });
    row.inner
}

/// A state in two or three words.
pub fn pill(ui: &mut Ui, tone: Tone, text: impl Into<Message>) -> Response {
    add_pill(ui, tone, &text.into(), Sense::hover())
}

/// A state whose detail is one click away.
pub fn pill_button(ui: &mut Ui, tone: Tone, text: impl Into<Message>) -> Response {
    add_pill(ui, tone, &text.into(), Sense::click())
}

fn add_pill(ui: &mut Ui, tone: Tone, text: &Message, sense: Sense) -> Response {
    let (colours, around_text) = (palette(ui), 36.0);
    let galley = one_line(ui, text.to_string(), font::small_strong(), (ui.available_width() - around_text).max(40.0));
    let (rect, response) = ui.allocate_exact_size(vec2(galley.size().x + around_text, size::PILL), sense);
    let role = if sense.senses_click() { Role::Button } else { Role::Label };
    response.widget_info(|| WidgetInfo::labeled(role, ui.is_enabled(), text.to_string()));
    let ink = tone.colour(colours);
    let is_lit = sense.senses_click() && (response.hovered() || response.has_focus());
    let outline = (if is_lit { 1.5 } else { 0.0 }, ink);
    ui.painter().rect(rect, size::PILL / 2.0, tone.fill(colours), outline, StrokeKind::Inside);
    paint_icon(ui.painter(), rect.left_center() + vec2(15.0, 0.0), tone.icon(), 13.0, ink);
    ui.painter().galley(pos2(rect.left() + 26.0, rect.center().y - galley.size().y / 2.0), galley, ink);
    response
}

/// A level from 0 to 1. `words` say it to a screen reader, and in the tooltip.
pub fn gauge(ui: &mut Ui, fraction: f32, tone: Tone, words: impl Into<Message>) -> Response {
    let words = words.into();
    let (rect, response) = ui.allocate_exact_size(vec2(GAUGE.x, size::ICON), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, words.to_string()));
    paint_level(ui, Rect::from_center_size(rect.center(), GAUGE), fraction, tone.colour(palette(ui)));
    response.on_hover_ui(|ui| _ = label(ui, words))
}

pub fn progress_bar(ui: &mut Ui, fraction: f32, width: f32) {
    let (rect, _) = ui.allocate_exact_size(vec2(width, size::GAP), Sense::hover());
    paint_level(ui, rect, fraction, palette(ui).accent);
}

fn paint_level(ui: &Ui, track: Rect, fraction: f32, colour: eframe::egui::Color32) {
    let rounding = track.height() / 2.0;
    ui.painter().rect_filled(track, rounding, palette(ui).outline.gamma_multiply(0.6));
    let filled = track.with_max_x(track.left() + track.width() * fraction.clamp(0.0, 1.0));
    ui.painter().rect_filled(filled, rounding, colour);
}

//! Controls that pick one of a few things.

use eframe::egui::{
    Align2, Popup, Rect, Response, Role, ScrollArea, Sense, StrokeKind, Ui, Vec2, WidgetInfo, pos2, vec2,
};
use lucide_icons::Icon;

use super::button::{button, entry, one_line};
use super::text::paint_icon;
use crate::message::{Message, Text, text};
use crate::ui::theme::{font, palette, size};

/// A drop-down list. The caller adds its entries, and a click on one closes it.
pub fn dropdown(
    ui: &mut Ui,
    name: impl Into<Message>,
    width: f32,
    shown: impl Into<Message>,
    entries: impl FnOnce(&mut Ui),
) -> Response {
    let shown = shown.into();
    let response = button(&shown).named(name).left_aligned().end_icon(Icon::ChevronDown).width(width).show(ui);
    ui.ctx().accesskit_node_builder(response.id, |node| {
        node.set_role(Role::ComboBox);
        node.set_value(shown.to_string());
    });
    let height = (ui.ctx().content_rect().height() - 160.0).min(420.0);
    Popup::menu(&response).gap(2.0).show(|ui| {
        ui.set_min_width(width - 12.0);
        ui.spacing_mut().item_spacing.y = 0.0;
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, entries);
    });
    response
}

/// Says whether another entry was chosen.
pub fn choice<T: PartialEq>(
    ui: &mut Ui,
    name: impl Into<Message>,
    width: f32,
    value: &mut T,
    entries: impl IntoIterator<Item = (T, impl Into<Message>)>,
) -> bool {
    let entries: Vec<(T, Message)> = entries.into_iter().map(|(entry, title)| (entry, title.into())).collect();
    let chosen = entries.iter().find(|entry| entry.0 == *value);
    let shown = chosen.map_or(text!("Choose…").into(), |entry| entry.1.clone());
    let mut is_changed = false;
    dropdown(ui, name, width, shown, |ui| {
        for (other, title) in entries {
            if entry(title, other == *value).chosen(ui) {
                is_changed = other != *value;
                *value = other;
            }
        }
    });
    is_changed
}

/// Two or three choices side by side. One with a reason cannot be chosen. Says whether another was chosen.
pub fn segmented<T: PartialEq + Copy>(
    ui: &mut Ui,
    width: f32,
    value: &mut T,
    segments: &[(T, Text, Option<Message>)],
) -> bool {
    let colours = palette(ui);
    let (id, track) = ui.allocate_space(vec2(width, size::CONTROL));
    ui.painter().rect_filled(track, size::ROUNDING, colours.hover);
    let wanted: Vec<f32> = segments
        .iter()
        .map(|own| one_line(ui, own.1.to_string(), font::strong(), width).size().x + size::GAP)
        .collect();
    let inner = track.shrink(2.0);
    let (mut left, mut is_changed) = (inner.left(), false);
    for ((other, title, why_not), own_width) in segments.iter().zip(&wanted) {
        let share = inner.width() * own_width / wanted.iter().sum::<f32>();
        let rect = Rect::from_min_size(pos2(left, inner.top()), vec2(share, inner.height()));
        left = rect.right();
        let (is_chosen, is_enabled) = (other == value, why_not.is_none() && ui.is_enabled());
        let response =
            ui.interact(rect, id.with(title.english()), if is_enabled { Sense::click() } else { Sense::hover() });
        response.widget_info(|| WidgetInfo::selected(Role::RadioButton, is_enabled, is_chosen, title.to_string()));
        if is_chosen || response.has_focus() {
            let outline = if response.has_focus() { (2.0, colours.accent) } else { (1.0, colours.outline) };
            let fill = if is_chosen { colours.panel } else { colours.hover };
            ui.painter().rect(rect, size::ROUNDING - 1, fill, outline, StrokeKind::Inside);
        }
        let ink = match why_not {
            Some(_) => colours.weak.gamma_multiply(0.5),
            None if is_chosen || response.hovered() => colours.text,
            None => colours.weak,
        };
        let text = one_line(ui, title.to_string(), if is_chosen { font::strong() } else { font::body() }, share);
        ui.painter().galley(Align2::CENTER_CENTER.anchor_size(rect.center(), text.size()).min, text, ink);
        if response.clicked() && !is_chosen {
            (*value, is_changed) = (*other, true);
        }
        if let Some(why) = why_not {
            response.on_hover_text(why.to_string());
        }
    }
    is_changed
}

pub fn checkbox(ui: &mut Ui, is_on: &mut bool, text: impl Into<Message>) -> Response {
    let (colours, text, lead) = (palette(ui), text.into().to_string(), size::ICON + size::GAP);
    let galley = ui.painter().layout(text.clone(), font::body(), colours.text, (ui.available_width() - lead).max(60.0));
    let size = vec2(galley.size().x + lead, galley.size().y + size::GAP);
    let (rect, mut response) = ui.allocate_exact_size(size, Sense::click());
    if response.clicked() {
        *is_on = !*is_on;
        response.mark_changed();
    }
    response.widget_info(|| WidgetInfo::selected(Role::CheckBox, ui.is_enabled(), *is_on, &text));
    let square = Rect::from_min_size(rect.min + vec2(0.0, size::TIGHT), Vec2::splat(size::ICON));
    let (fill, outline) = match *is_on {
        true => (colours.accent, colours.accent),
        false => (colours.input, if response.hovered() { colours.text } else { colours.weak }),
    };
    ui.painter().rect(square, 4.0, fill, (1.0, outline), StrokeKind::Inside);
    if response.has_focus() {
        ui.painter().rect_stroke(square.expand(1.0), 5.0, (2.0, colours.accent), StrokeKind::Outside);
    }
    if *is_on {
        paint_icon(ui.painter(), square.center(), Icon::Check, 13.0, colours.on_accent);
    }
    ui.painter().galley(rect.min + vec2(lead, size::TIGHT), galley, colours.text);
    response
}

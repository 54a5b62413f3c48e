//! The rows and inputs that every panel is made of.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use eframe::egui::text::{CCursor, CCursorRange};
use eframe::egui::{
    self, Align, Button, ComboBox, Context, Id, Label, Layout, Modal, Response, RichText, ScrollArea, TextEdit, Ui,
    vec2,
};

use super::icon::Icon;
use super::theme::{self, CONTROL_HEIGHT, GAP, NAME_WIDTH, palette};
use crate::editor::Gesture;
use crate::label::units::TimeOfDay;
use crate::printer::option::{HasOptions, OptionKind, OptionSpec};

/// The typing or dragging that is going on.
pub fn gesture(ctx: &Context) -> Option<Gesture> {
    let typing = ctx.memory(egui::Memory::focused).filter(|_| ctx.text_edit_focused());
    typing.or(ctx.dragged_id()).map(|id| Gesture(id.value()))
}

pub fn section(ui: &mut Ui, title: &str) {
    ui.add_space(GAP / 2.0);
    ui.label(RichText::new(title.to_uppercase()).small().extra_letter_spacing(0.8).color(palette(ui).accent));
}

pub fn hint(ui: &mut Ui, text: impl ToString) {
    ui.add(Label::new(RichText::new(text.to_string()).size(13.0).weak()).wrap());
}

/// A sentence with the sign of its state.
pub fn notice(ui: &mut Ui, icon: Icon, text: impl ToString) {
    let text = text.to_string();
    ui.horizontal_top(|ui| {
        icon.show(ui);
        ui.add(Label::new(text).wrap());
    });
}

/// `name` is also the accessible name of the inputs that have none of their own.
pub fn row<R>(ui: &mut Ui, name: &str, inputs: impl FnOnce(&mut Ui) -> R) -> R {
    let row = ui.horizontal_top(|ui| {
        ui.allocate_ui_with_layout(vec2(NAME_WIDTH, CONTROL_HEIGHT), Layout::left_to_right(Align::Center), |ui| {
            ui.set_width(NAME_WIDTH);
            ui.add(Label::new(RichText::new(name).weak()).wrap());
        });
        let (size, flow) =
            (vec2(ui.available_width(), CONTROL_HEIGHT), Layout::left_to_right(Align::Center).with_main_wrap(true));
        ui.allocate_ui_with_layout(size, flow, |ui| ui.push_id(name, |ui| ui.name_inputs(name, inputs)).inner).inner
    });
    row.inner
}

pub fn primary_button(ui: &Ui, text: &str) -> Button<'static> {
    Button::new(RichText::new(text).color(palette(ui).on_accent)).fill(palette(ui).accent)
}

/// Disabled, with the reason as its tooltip, where there is a reason.
pub fn unless(ui: &mut Ui, why_not: Option<&str>, widget: impl egui::Widget) -> Response {
    ui.add_enabled(why_not.is_none(), widget).on_disabled_hover_text(why_not.unwrap_or_default())
}

/// As wide as the row allows, up to a comfortable width.
pub fn wide(ui: &Ui) -> f32 {
    ui.available_size_before_wrap().x.clamp(60.0, 250.0)
}

/// A drop-down list whose entries the caller adds.
pub fn list(ui: &mut Ui, name: &str, width: f32, shown: &str, entries: impl FnOnce(&mut Ui)) {
    ui.allocate_ui(vec2(width, CONTROL_HEIGHT), |ui| {
        let combo = ComboBox::from_id_salt(name).selected_text(shown).width(width).truncate();
        let response = combo.show_ui(ui, entries).response.accessible_name(name);
        // Only where it may be cut short: the tip would hide the row below for nothing.
        if shown.chars().count() as f32 * 7.5 > width - 36.0 {
            response.on_hover_text(shown);
        }
    });
}

/// Says whether another entry was chosen.
pub fn choice<T: PartialEq>(
    ui: &mut Ui,
    name: &str,
    width: f32,
    value: &mut T,
    entries: impl IntoIterator<Item = (T, impl Into<String>)>,
) -> bool {
    let entries: Vec<(T, String)> = entries.into_iter().map(|(entry, title)| (entry, title.into())).collect();
    let shown = entries.iter().find(|entry| entry.0 == *value).map_or("Choose…", |entry| &entry.1).to_owned();
    let mut changed = false;
    list(ui, name, width, &shown, |ui| {
        for (entry, title) in entries {
            if ui.selectable_label(entry == *value, title).clicked() && entry != *value {
                (*value, changed) = (entry, true);
            }
        }
    });
    changed
}

pub fn choice_row<T: PartialEq>(
    ui: &mut Ui,
    name: &str,
    value: &mut T,
    entries: impl IntoIterator<Item = (T, impl Into<String>)>,
) -> bool {
    row(ui, name, |ui| choice(ui, name, wide(ui), value, entries))
}

pub fn text_box<'a>(text: &'a mut String, width: f32) -> TextEdit<'a> {
    TextEdit::singleline(text).desired_width(width).min_size(vec2(0.0, CONTROL_HEIGHT)).align(egui::Align2::LEFT_CENTER)
}

pub fn text_row(ui: &mut Ui, name: &str, text: &mut String, example: &str) -> Response {
    row(ui, name, |ui| ui.add(text_box(text, wide(ui)).hint_text(example)).accessible_name(name))
}

pub fn select_all(ctx: &Context, id: Id) {
    let mut state = TextEdit::load_state(ctx, id).unwrap_or_default();
    state.cursor.set_char_range(Some(CCursorRange::two(CCursor::new(0), CCursor::new(100_000))));
    state.store(ctx, id);
}

/// A value that is typed as text. What does not read is marked and changes nothing; no stray drag changes it either.
pub fn typed<T>(
    ui: &mut Ui,
    name: &str,
    width: f32,
    shown: String,
    read: impl Fn(&str) -> Result<T, String>,
) -> Option<T> {
    let id = ui.make_persistent_id(name);
    let had_focus = ui.memory(|memory| memory.has_focus(id));
    let mut text = ui.data(|data| data.get_temp(id)).filter(|_| had_focus).unwrap_or(shown);
    let response = ui.add(text_box(&mut text, width).id(id)).accessible_name(name);
    if response.gained_focus() {
        select_all(ui.ctx(), id);
    }
    let (value, focused) = (read(&text), response.has_focus());
    ui.data_mut(|data| if focused { _ = data.insert_temp(id, text) } else { data.remove::<String>(id) });
    if let (Err(why), true) = (&value, focused) {
        ui.painter().rect_stroke(response.rect, theme::ROUNDING, (2.0, palette(ui).error), egui::StrokeKind::Inside);
        response.show_tooltip_text(why);
    }
    value.ok().filter(|_| response.changed())
}

pub fn number<T: FromStr + Display + PartialOrd>(
    ui: &mut Ui,
    name: &str,
    value: &mut T,
    range: RangeInclusive<T>,
) -> bool {
    let digits = range.end().to_string().len().clamp(4, 12);
    let read = |text: &str| {
        let number = text.trim().parse().ok().filter(|number| range.contains(number));
        number.ok_or_else(|| format!("Type a whole number from {} to {}.", range.start(), range.end()))
    };
    typed(ui, name, 16.0 + 8.0 * digits as f32, value.to_string(), read).map(|number| *value = number).is_some()
}

/// Empty for none.
pub fn optional_number<T: FromStr + Display>(ui: &mut Ui, name: &str, width: f32, value: &mut Option<T>) {
    let read = |text: &str| match text.trim() {
        "" => Ok(None),
        text => text.parse().map(Some).map_err(|_| "Type a whole number, or leave it empty.".to_owned()),
    };
    if let Some(number) = typed(ui, name, width, value.as_ref().map(T::to_string).unwrap_or_default(), read) {
        *value = number;
    }
}

pub fn time(ui: &mut Ui, name: &str, value: &mut crate::label::units::TimeOfDay) -> bool {
    typed(ui, name, 56.0, value.to_string(), |text| text.parse::<TimeOfDay>().map_err(|why| why.to_string()))
        .map(|time| *value = time)
        .is_some()
}

/// One row of a family's table of options.
pub fn option(ui: &mut Ui, spec: &OptionSpec, of: &mut impl HasOptions) {
    let scope = ui.scope(|ui| match spec.kind {
        OptionKind::Switch => {
            let mut on = spec.is_on(of);
            if ui.checkbox(&mut on, spec.title).on_hover_text(spec.help).changed() {
                spec.switch(of, on);
            }
        }
        OptionKind::Choice(choices) => {
            let mut value = spec.value(of);
            if choice_row(
                ui,
                &spec.title.to_string(),
                &mut value,
                choices.iter().map(|(value, title)| ((*value).to_owned(), *title)),
            ) {
                spec.set(of, &value);
            }
        }
        OptionKind::Number { least, most, unit, .. } => row(ui, &spec.title.to_string(), |ui| {
            let mut value = spec.number(of);
            if number(ui, &spec.title.to_string(), &mut value, least..=most) {
                spec.set(of, &value.to_string());
            }
            ui.weak(unit);
        }),
    });
    scope.response.on_hover_text(spec.help);
}

/// Shows each entry with a button that removes it, then one that adds an entry. Says whether that was clicked.
pub fn entries<T>(ui: &mut Ui, noun: &str, entries: &mut Vec<T>, mut show: impl FnMut(&mut Ui, usize, &mut T)) -> bool {
    let mut removed = None;
    for (index, entry) in entries.iter_mut().enumerate() {
        ui.push_id((noun, index), |ui| {
            ui.horizontal(|ui| {
                show(ui, index, entry);
                if Icon::Remove.button(ui, &format!("Remove {noun} {}", index + 1), true).clicked() {
                    removed = Some(index);
                }
            });
        });
    }
    removed.map(|index| entries.remove(index));
    ui.button(format!("Add a {noun}")).clicked()
}

/// A dialog over the window. `None` while it stays open, which it does until `content` answers or Escape is pressed.
pub fn dialog<R>(
    ctx: &Context,
    title: &str,
    width: f32,
    cancelled: R,
    content: impl FnOnce(&mut Ui) -> Option<R>,
) -> Option<R> {
    let shown =
        Modal::new(Id::unique(title)).frame(egui::Frame::popup(&ctx.global_style()).inner_margin(18)).show(ctx, |ui| {
            ui.set_width(width.min(ctx.content_rect().width() - 80.0));
            ui.heading(title);
            ui.add_space(GAP / 2.0);
            content(ui)
        });
    let escape = shown.is_top_modal
        && !shown.any_popup_open
        && ctx.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Escape));
    shown.inner.or(escape.then_some(cancelled))
}

/// Whether Enter ends typing. Ask before the text boxes are shown, as they give up the focus on it.
pub fn entered(ui: &Ui) -> bool {
    ui.ctx().text_edit_focused() && ui.input(|input| input.key_pressed(egui::Key::Enter))
}

/// A dialog's buttons, from the right. The first is the main one.
pub fn buttons<R>(ui: &mut Ui, answers: impl IntoIterator<Item = (&'static str, R)>) -> Option<R> {
    guarded_buttons(ui, None, [], answers)
}

/// Those in `guarded` come first, and wait while there is a reason.
pub fn guarded_buttons<R>(
    ui: &mut Ui,
    why_not: Option<&str>,
    guarded: impl IntoIterator<Item = (&'static str, R)>,
    others: impl IntoIterator<Item = (&'static str, R)>,
) -> Option<R> {
    ui.add_space(GAP);
    let all = guarded.into_iter().map(|entry| (why_not, entry)).chain(others.into_iter().map(|entry| (None, entry)));
    let row =
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 28.0), Layout::right_to_left(Align::Center), |ui| {
            let shown = all.enumerate().filter_map(|(index, (why_not, (text, answer)))| {
                let button = if index == 0 { primary_button(ui, text) } else { Button::new(text) };
                unless(ui, why_not, button.min_size(vec2(72.0, 28.0))).clicked().then_some(answer)
            });
            shown.last()
        });
    row.inner
}

/// A box that sets a list or a summary off from its panel.
pub fn well<R>(ui: &mut Ui, content: impl FnOnce(&mut Ui) -> R) -> R {
    let frame = egui::Frame::new().fill(palette(ui).input).stroke((1.0, palette(ui).line));
    let shown = frame.corner_radius(theme::ROUNDING).inner_margin(6).show(ui, |ui| {
        ui.set_width(ui.available_width());
        content(ui)
    });
    shown.inner
}

/// A list that takes the room of its entries, up to `height`. In a dialog, egui would shrink it to two rows.
pub fn scroll(height: f32) -> ScrollArea {
    ScrollArea::vertical().max_height(height).min_scrolled_height(height)
}

//! One of the printer's settings, in the user's units where they can be worked out.

use eframe::egui::{Label, RichText, Ui};

use super::layout;
use crate::message::{Message, Text, messages, text};
use crate::operations::SettingChange;
use crate::printer::setting::{Kind, Setting, Values};
use crate::printer::setting_units::{Conversion, SettingUnits};
use crate::ui::theme::{font, palette};
use crate::ui::widgets;

messages! {
    enum SettingRowWords {
        Takes { range: Message } = "It takes {$range}.",
        Changed { old: Message } = "Changed. At the printer: {$old}",
        Both { converted: Message, own: Message } = "{$converted} ({$own})",
        Equals { own: Message } = "= {$own}",
        Change { setting: Text, old: Message, new: Message } = "{$setting}: {$old} → {$new}",
    }
}

const INPUTS_WIDTH: f32 = 330.0;
const NUMBER_WIDTH: f32 = 96.0;

/// Gives a value in the user's units, and then as the printer has it.
fn value_words(setting: &Setting, conversion: Option<Conversion>, value: Option<&String>) -> Message {
    let Some(value) = value else { return text!("not known").into() };
    match conversion.and_then(|conversion| conversion.words(value)) {
        Some(converted) => SettingRowWords::Both { converted, own: setting.words(value) }.into(),
        None => setting.words(value),
    }
}

/// Without `units`, values are in the printer's own.
pub fn change_words(change: &SettingChange, units: Option<SettingUnits>) -> Message {
    let conversion = units.and_then(|units| units.conversion(change.setting));
    let [old, new] =
        [change.old.as_ref(), Some(&change.new)].map(|value| value_words(change.setting, conversion, value));
    SettingRowWords::Change { setting: change.setting.title, old, new }.into()
}

/// `held` is the printer's value. `wanted` gets the new one, in the printer's own unit, while that differs.
pub fn show(ui: &mut Ui, setting: &Setting, units: Option<SettingUnits>, held: Option<&String>, wanted: &mut Values) {
    let conversion = units.and_then(|units| units.conversion(setting));
    let about = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        widgets::label(ui, setting.title);
        let mut help = Message::from(setting.help);
        if matches!(setting.kind, Kind::Number { .. }) {
            help.push(SettingRowWords::Takes { range: conversion.map_or_else(|| setting.range(), Conversion::range) });
        }
        widgets::hint(ui, help);
    };
    layout::split(ui, ui.available_width() - INPUTS_WIDTH, about, |ui| {
        let value = wanted.get(setting.key).or(held).cloned().unwrap_or_default();
        let unchanged = held.map_or("", String::as_str);
        let row =
            ui.push_id(setting.key, |ui| ui.horizontal(|ui| input(ui, setting, conversion, value, unchanged)).inner);
        if let Some(new) = row.inner {
            if new == unchanged {
                wanted.remove(setting.key);
            } else {
                wanted.insert(setting.key.to_owned(), new);
            }
            ui.ctx().request_repaint();
        }
        if wanted.contains_key(setting.key) {
            let words = SettingRowWords::Changed { old: value_words(setting, conversion, held) }.to_string();
            ui.add(Label::new(RichText::new(words).font(font::small()).color(palette(ui).warning)).wrap());
        }
    });
}

/// Returns the new value when one is chosen or typed.
fn input(
    ui: &mut Ui,
    setting: &Setting,
    conversion: Option<Conversion>,
    mut value: String,
    unchanged: &str,
) -> Option<String> {
    let (name, width) = (setting.title, widgets::wide(ui));
    let shown =
        |value: &str| conversion.and_then(|conversion| conversion.show(value)).unwrap_or_else(|| value.to_owned());
    let read = |text: &str| match conversion {
        // What the printer holds may be unknown or out of range, and can be typed back all the same.
        _ if text == shown(unchanged) => Ok(unchanged.to_owned()),
        Some(conversion) => conversion.read(text),
        None => setting.tidy(text).map_err(|_| SettingRowWords::Takes { range: setting.range() }.into()),
    };
    let choices: Vec<(&str, Text)> = match setting.kind {
        Kind::Switch(..) => vec![("off", text!("Off")), ("on", text!("On"))],
        Kind::Choice(choices) => choices.iter().map(|choice| (choice.0, choice.1)).collect(),
        Kind::Text { .. } | Kind::Names { .. } | Kind::Times(_) => {
            return widgets::typed(ui, name, width, shown(&value), read);
        }
        Kind::Number { unit, .. } => {
            let new = widgets::typed(ui, name, NUMBER_WIDTH, shown(&value), read);
            widgets::line(ui, conversion.map_or(unit, |conversion| conversion.unit));
            if value.is_empty() {
                widgets::weak(ui, text!("Not known"));
            } else if conversion.is_some() {
                widgets::weak(ui, SettingRowWords::Equals { own: setting.words(&value) });
            }
            return new;
        }
    };
    let unknown = unchanged.is_empty().then_some(("", text!("Not known")));
    let choices = unknown.into_iter().chain(choices).map(|(value, title)| (value.to_owned(), title));
    widgets::choice(ui, name, width, &mut value, choices).then_some(value)
}

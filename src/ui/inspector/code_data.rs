//! A code's data as a row of parts: fixed text, and the label's dates, counters and prompts.

use eframe::egui::{CollapsingHeader, Ui};

use super::super::form;
use super::super::icon::Icon;
use super::super::theme::CONTROL_HEIGHT;
use super::{Scene, counter, date, date_format, prompt};
use crate::editor::code::{date_format as usual_format, label_values, new_part};
use crate::editor::kind::FieldKind;
use crate::editor::values;
use crate::label::Label;
use crate::label::field::Content;
use crate::label::gs1::Identifier;
use crate::message::{Text, text};

const SOURCE_WIDTH: f32 = 96.0;

pub fn plain(ui: &mut Ui, scene: Scene, parts: &mut Vec<Content>, label: &mut Label) {
    show(ui, scene, "the data", None, parts, label);
    if ui.button("Add a part").on_hover_text("More text, a date, a counter or a prompt").clicked() {
        parts.push(Content::Text(String::new()));
    }
}

/// `of` tells these parts from the code's others, in the names of their inputs.
pub fn show(
    ui: &mut Ui,
    scene: Scene,
    of: &str,
    identifier: Option<&Identifier>,
    parts: &mut Vec<Content>,
    label: &mut Label,
) {
    let (count, mut removed, mut raised) = (parts.len(), None, None);
    for (index, part) in parts.iter_mut().enumerate() {
        let name = format!("part {} of {of}", index + 1);
        ui.push_id(&name, |ui| {
            ui.horizontal(|ui| {
                source(ui, &name, identifier, part, label);
                let buttons = if count > 1 { 2.0 * (CONTROL_HEIGHT + ui.spacing().item_spacing.x) } else { 0.0 };
                let width = (ui.available_width() - buttons - 4.0).clamp(40.0, 260.0);
                ui.allocate_ui(eframe::egui::vec2(width, CONTROL_HEIGHT), |ui| {
                    ui.set_width(width);
                    value(ui, scene, &name, identifier, part);
                });
                if count > 1 && Icon::Up.button(ui, &format!("Move {name} earlier"), index > 0).clicked() {
                    raised = Some(index);
                }
                if count > 1 && Icon::Remove.button(ui, &format!("Remove {name}"), true).clicked() {
                    removed = Some(index);
                }
            });
            settings(ui, scene, part, label);
        });
    }
    raised.into_iter().for_each(|index| parts.swap(index - 1, index));
    removed.map(|index| parts.remove(index));
}

fn kind_word(part: &Content) -> Text {
    if matches!(part, Content::Date { .. }) { text!("Date") } else { part.kind() }
}

fn value_name(part: &Content) -> Option<String> {
    values::name_of(&mut part.clone()).cloned()
}

/// Where the part comes from: one of the label's values, or a new one.
fn source(ui: &mut Ui, name: &str, identifier: Option<&Identifier>, part: &mut Content, label: &mut Label) {
    let format = if let Content::Date { format, .. } = part { format.clone() } else { usual_format(identifier) };
    form::list(ui, &format!("Source of {name}"), SOURCE_WIDTH, &kind_word(part).to_string(), |ui| {
        let is_text = matches!(part, Content::Text(_));
        if ui.selectable_label(is_text, "Fixed text").clicked() && !is_text {
            *part = new_part(FieldKind::Text, &format, label);
        }
        for known in label_values(label, &format) {
            let title = format!("{}: {}", kind_word(&known), value_name(&known).unwrap_or_default());
            if ui.selectable_label(known == *part, title).clicked() {
                *part = known;
            }
        }
        ui.separator();
        for kind in [FieldKind::Date, FieldKind::Counter, FieldKind::Prompt] {
            let entry = ui.selectable_label(false, format!("A new {}", crate::ui::words::lowercase(kind.name())));
            if entry.on_hover_text(kind.help()).clicked() {
                *part = new_part(kind, &format, label);
            }
        }
    });
}

fn value(ui: &mut Ui, scene: Scene, name: &str, identifier: Option<&Identifier>, part: &mut Content) {
    let called = value_name(part).unwrap_or_default();
    let words = match part {
        Content::Text(text) => {
            let example = identifier.map(|identifier| identifier.format.describe()).unwrap_or_default();
            let input = form::text_box(text, ui.available_width()).hint_text(example);
            return drop(ui.add(input).accessible_name(format!("Text of {name}")));
        }
        Content::Date { date, format } => match date::printed(scene, date) {
            Some(at) => format!("{}, for {}", date_format::latin(format, at), at.strftime("%-d %b %Y")),
            None => called,
        },
        _ => called,
    };
    ui.add(eframe::egui::Label::new(words).truncate());
}

/// The value's own inspector, folded away.
fn settings(ui: &mut Ui, scene: Scene, part: &mut Content, label: &mut Label) {
    let Some(name) = value_name(part) else { return };
    let showings = values::showings(label, part);
    CollapsingHeader::new(format!("Set up \"{name}\"")).show_unindented(ui, |ui| {
        if showings > 1 {
            form::hint(
                ui,
                format!("The label shows \"{name}\" in {showings} places, and a change here changes them all."),
            );
        }
        match part {
            Content::Date { format, .. } => {
                date::rule(ui, scene, &name, label);
                date_format::show(ui, date::printed(scene, &name).unwrap_or(scene.now), format);
            }
            Content::Counter(_) => counter::show(ui, &scene.tab.preview.profile, &name, label),
            _ => label.prompts.get_mut(&name).into_iter().for_each(|asked| prompt::show(ui, &name, asked)),
        }
        ui.separator();
    });
}

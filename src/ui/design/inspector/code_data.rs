//! A code's data as a list of parts: fixed text, and the label's dates, counters and prompts.

use eframe::egui::{Align, Layout, Ui, vec2};

use super::{counter, date, date_format, field, inputs, prompt};
use crate::editor::code::{date_format as usual_format, label_values, new_part};
use crate::editor::kind::FieldKind;
use crate::editor::values;
use crate::label::Label;
use crate::label::field::Content;
use crate::label::gs1::Identifier;
use crate::message::{Message, Text, messages, text};
use crate::ui::state::AppContext;
use crate::ui::theme::size;
use crate::ui::widgets::{self, Icon};

messages! {
    enum CodePartWords {
        Part { number: usize, of: Message } = "part {$number} of {$of}",
        Source { part: Message } = "Source of {$part}",
        Text { part: Message } = "Text of {$part}",
        Date { written: Message, date: jiff::civil::Date } = "{$written}, for {$date}",
    }
}

const SOURCE_WIDTH: f32 = 96.0;
const NEW_VALUES: [(FieldKind, Text); 3] = [
    (FieldKind::Date, text!("A new date")),
    (FieldKind::Counter, text!("A new counter")),
    (FieldKind::Prompt, text!("A new prompt")),
];

pub fn plain(ui: &mut Ui, cx: &AppContext, parts: &mut Vec<Content>, label: &mut Label) {
    show(ui, cx, &text!("the data").into(), None, parts, label);
    let help = text!("More text, a date, a counter or a prompt");
    if widgets::button(text!("Add a part")).icon(Icon::Plus).tip(help).clicked(ui) {
        parts.push(Content::Text(String::new()));
    }
}

/// `of` tells these parts from the code's others, in the names of their inputs.
pub fn show(
    ui: &mut Ui,
    cx: &AppContext,
    of: &Message,
    identifier: Option<&Identifier>,
    parts: &mut Vec<Content>,
    label: &mut Label,
) {
    let are_several = parts.len() > 1;
    let mut change = None;
    for (index, part) in parts.iter_mut().enumerate() {
        let name = Message::from(CodePartWords::Part { number: index + 1, of: of.clone() });
        ui.push_id(("part", index), |ui| {
            ui.horizontal(|ui| {
                source(ui, &name, identifier, part, label);
                let width = ui.available_width() - if are_several { inputs::MENU_ROOM } else { 0.0 };
                ui.allocate_ui_with_layout(vec2(width, size::CONTROL), Layout::left_to_right(Align::Center), |ui| {
                    ui.set_width(width);
                    value(ui, cx, &name, identifier, part);
                });
                if are_several {
                    change = change.or(inputs::item_menu(ui, &name, index, |_| {}));
                }
            });
            settings(ui, cx, part, label);
        });
    }
    if let Some(change) = change {
        change.apply(parts);
    }
}

fn kind_word(part: &Content) -> Text {
    if matches!(part, Content::Date { .. }) { text!("Date") } else { part.kind() }
}

fn value_name(part: &Content) -> Option<String> {
    part.value().map(|(_, name)| name.to_owned())
}

/// Chooses where the part comes from: one of the label's values, or a new one.
fn source(ui: &mut Ui, name: &Message, identifier: Option<&Identifier>, part: &mut Content, label: &mut Label) {
    widgets::dropdown(ui, CodePartWords::Source { part: name.clone() }, SOURCE_WIDTH, kind_word(part), |ui| {
        let format = part.date_format().cloned().unwrap_or_else(|| usual_format(identifier));
        let is_text = matches!(part, Content::Text(_));
        if widgets::entry(text!("Fixed text"), is_text).chosen(ui) && !is_text {
            *part = new_part(FieldKind::Text, &format, label);
        }
        for known in label_values(label, &format) {
            let name = Message::verbatim(value_name(&known).unwrap_or_default());
            let title = Message::joined(": ", [kind_word(&known).into(), name]);
            if widgets::entry(title, known == *part).chosen(ui) {
                *part = known;
            }
        }
        widgets::divider(ui);
        for (kind, title) in NEW_VALUES {
            if widgets::entry(title, false).tip(kind.help()).chosen(ui) {
                *part = new_part(kind, &format, label);
            }
        }
    });
}

fn value(ui: &mut Ui, cx: &AppContext, name: &Message, identifier: Option<&Identifier>, part: &mut Content) {
    let called = Message::verbatim(value_name(part).unwrap_or_default());
    match part {
        Content::Text(words) => {
            let example = identifier.map(|identifier| identifier.format.describe()).unwrap_or_default();
            widgets::fixed_text(ui, CodePartWords::Text { part: name.clone() }, words, ui.available_width(), example)
        }
        Content::Date { date, format } => match cx.tab().way(date) {
            Some((_, way)) => {
                let written = date_format::example(format, way.printed);
                widgets::line(ui, CodePartWords::Date { written, date: way.printed.date() })
            }
            None => widgets::line(ui, called),
        },
        _ => widgets::line(ui, called),
    };
}

/// Shows the value's own inspector, folded away.
fn settings(ui: &mut Ui, cx: &AppContext, part: &mut Content, label: &mut Label) {
    let title = match part {
        Content::Date { .. } => text!("Set up the date"),
        Content::Counter(_) => text!("Set up the counter"),
        Content::Prompt(_) => text!("Set up the prompt"),
        _ => return,
    };
    widgets::fold(ui, title, false, |ui| {
        field::sharing(ui, values::showings(label, part));
        match part {
            Content::Date { date, format } => {
                date::headline(ui, cx.tab(), date, format);
                date::rows(ui, cx, date, format, label);
                date_format::rows(ui, cx, date::printed(cx, date), format);
            }
            Content::Counter(name) => {
                counter::headline(ui, name, label);
                counter::rows(ui, &cx.tab().preview.profile, name, label);
            }
            Content::Prompt(name) => {
                if let Some(asked) = label.prompts.get_mut(name) {
                    prompt::rows(ui, name, asked);
                }
            }
            _ => {}
        }
        widgets::divider(ui);
    });
}

//! The properties of what is selected, in a quality person's words. Each inspector edits a copy of the label, and a
//! copy that differs becomes one named edit.

mod code;
mod code_data;
mod code_table;
mod counter;
mod date;
mod date_format;
mod gs1;
mod logo;
mod logo_dialogs;
mod prompt;
mod style;
mod whole;

use eframe::egui::{Id, ScrollArea, Ui, UiBuilder};
use jiff::civil::DateTime;

use super::app::Action;
use super::form;
use super::prefs::Units;
use super::tab::Tab;
use crate::editor::{Edit, Selection, values};
use crate::label::Label;
use crate::label::field::{Content, FieldId};
use crate::label::resolve::WIDEST_SPACE;
use crate::label::shift::{Shift, Shifts};
use crate::label::units::TimeOfDay;
use crate::message::Message;
pub use date_format::latin;

/// From this width on, two groups of rows stand side by side.
const TWO_COLUMNS: f32 = 660.0;

/// What an inspector may look at.
#[derive(Clone, Copy)]
struct Scene<'a> {
    tab: &'a Tab,
    units: Units,
    now: DateTime,
}

pub fn show(ui: &mut Ui, tab: &Tab, units: Units, now: DateTime, actions: &mut Vec<Action>) {
    let (scene, selection, mut label) = (Scene { tab, units, now }, tab.editor.selection(), tab.label().clone());
    let scroll = ScrollArea::vertical().id_salt((tab.id, format!("{selection:?}"))).auto_shrink(false);
    let what = scroll
        .show(ui, |ui| {
            // Not counted on from the panels before it: a text box would lose the focus when the problems appear.
            let scope = UiBuilder::new().scope_id(Id::unique(("inspector", tab.id, format!("{selection:?}"))));
            ui.scope_builder(scope, |ui| inspect(ui, scene, &mut label, actions)).inner
        })
        .inner;
    if label != *tab.label() {
        let edit = Edit::Replace {
            name: Message::verbatim(format_args!("change to {what}")),
            label: Box::new(label),
            gesture: form::gesture(ui.ctx()),
        };
        // Before any click on another panel takes the selection away.
        actions.insert(0, Action::Edit(edit));
    }
}

/// Returns what it inspected, for the undo step's name.
fn inspect(ui: &mut Ui, scene: Scene, label: &mut Label, actions: &mut Vec<Action>) -> String {
    match scene.tab.editor.selection() {
        Selection::Label => {
            whole::label(ui, scene, label);
            "label".to_owned()
        }
        Selection::Line(line) => {
            whole::line(ui, *line, label);
            "row".to_owned()
        }
        Selection::Fields(ids) if ids.len() > 1 => {
            ui.heading(format!("{} fields", ids.len()));
            style::show(ui, scene, ids, label);
            "fields".to_owned()
        }
        Selection::Fields(ids) => match label.lines[ids[0].line][ids[0].index].content.clone() {
            Content::Code(code) => {
                code::show(ui, scene, ids[0], code, label);
                "code".to_owned()
            }
            Content::Logo(_) => {
                logo::show(ui, scene, ids[0], label, actions);
                "logo".to_owned()
            }
            _ => field(ui, scene, ids[0], label),
        },
    }
}

/// Two groups of rows, side by side where there is room.
fn two_groups<T>(
    ui: &mut Ui,
    shared: &mut T,
    first: impl FnOnce(&mut Ui, &mut T),
    second: impl FnOnce(&mut Ui, &mut T),
) {
    if ui.available_width() < TWO_COLUMNS {
        ui.push_id("first", |ui| first(ui, shared));
        ui.push_id("second", |ui| second(ui, shared));
        return;
    }
    let width = (ui.available_width() - 20.0) / 2.0;
    ui.horizontal_top(|ui| {
        column(ui, "first", width, |ui| first(ui, shared));
        ui.add_space(8.0);
        column(ui, "second", width, |ui| second(ui, shared));
    });
}

fn column(ui: &mut Ui, name: &str, width: f32, rows: impl FnOnce(&mut Ui)) {
    ui.vertical(|ui| {
        ui.set_width(width);
        ui.push_id(name, rows);
    });
}

fn field(ui: &mut Ui, scene: Scene, id: FieldId, label: &mut Label) -> String {
    let content = label.lines[id.line][id.index].content.clone();
    match &content {
        Content::Date { date, format } => date::headline(ui, scene, date, format),
        _ => drop(ui.heading(content.kind())),
    }
    sharing(ui, id, label);
    let value = |ui: &mut Ui, label: &mut Label| match (&content, &mut label.lines[id.line][id.index].content) {
        (_, Content::Text(text)) => drop(form::text_row(ui, "Words", text, "USE BY")),
        (_, Content::Space(width)) => form::row(ui, "Width", |ui| {
            form::number(ui, "Width", &mut width.0, 0..=WIDEST_SPACE.0);
            ui.weak("dots");
        }),
        (Content::Date { date, .. }, _) => date::rule(ui, scene, date, label),
        (Content::Counter(name), _) => counter::show(ui, &scene.tab.preview.profile, name, label),
        (Content::Shift(name), _) => label.shifts.get_mut(name).into_iter().for_each(|table| shifts(ui, table)),
        (Content::Prompt(name), _) => {
            label.prompts.get_mut(name).into_iter().for_each(|asked| prompt::show(ui, name, asked))
        }
        _ => {}
    };
    let look = |ui: &mut Ui, label: &mut Label| {
        if let Content::Date { date, format } = &mut label.lines[id.line][id.index].content {
            date_format::show(ui, date::printed(scene, date).unwrap_or(scene.now), format);
        }
        style::show(ui, scene, &[id], label);
        naming(ui, id, label);
    };
    two_groups(ui, label, value, look);
    crate::ui::words::lowercase(content.kind())
}

/// The value's name, and the label's other values that the field could show.
fn naming(ui: &mut Ui, id: FieldId, label: &mut Label) {
    let content = label.lines[id.line][id.index].content.clone();
    let Some(name) = values::name_of(&mut content.clone()).cloned() else { return };
    form::section(ui, "Name");
    let others: Vec<String> = values::names_like(label, &content).into_iter().filter(|other| *other != name).collect();
    let read = |text: &str| match text.trim() {
        text if text.is_empty() || text.contains(['=', '{', '}', '\\']) => {
            Err("Type a name in plain words.".to_owned())
        }
        text if others.iter().any(|other| other == text) => Err("Another value has this name.".to_owned()),
        text => Ok(text.to_owned()),
    };
    if let Some(new) = form::row(ui, "Called", |ui| form::typed(ui, "Called", form::wide(ui), name.clone(), read))
        .filter(|new| *new != name)
    {
        values::rename(label, &content, &new);
    }
    if !others.is_empty() {
        let another = format!("Use another {}", crate::ui::words::lowercase(content.kind()));
        form::row(ui, "Or", |ui| {
            form::list(ui, &another, form::wide(ui), &another, |ui| {
                for other in others.iter().filter(|other| ui.selectable_label(false, *other).clicked()) {
                    values::name_of(&mut label.lines[id.line][id.index].content)
                        .into_iter()
                        .for_each(|name| name.clone_from(other));
                }
            });
        });
    }
}

/// It stands first, because a change to a shared value reaches fields that the user is not looking at.
fn sharing(ui: &mut Ui, id: FieldId, label: &mut Label) {
    let showings @ 2.. = values::showings(label, &label.lines[id.line][id.index].content) else { return };
    ui.horizontal_wrapped(|ui| {
        ui.weak(format!("{showings} fields share this value, and change together."));
        if ui.button("Give this field its own").clicked() {
            values::split(label, id);
        }
    });
}

fn shifts(ui: &mut Ui, table: &mut Shifts) {
    form::section(ui, "Shifts");
    let add = form::entries(ui, "shift", &mut table.0, |ui, index, shift| {
        ui.weak("Print");
        ui.add(form::text_box(&mut shift.code, 60.0)).accessible_name(format!("Code of shift {}", index + 1));
        ui.weak("from");
        form::time(ui, &format!("Start of shift {}", index + 1), &mut shift.from);
    });
    if add {
        let from =
            table.0.last().map_or(TimeOfDay::new(6, 0), |last| TimeOfDay::from_minutes(last.from.minutes() + 60));
        table.0.push(Shift { code: char::from(b'A' + (table.0.len() % 26) as u8).to_string(), from });
    }
    form::hint(ui, "Each shift lasts until the next one starts. Shifts follow the printer's clock.");
}

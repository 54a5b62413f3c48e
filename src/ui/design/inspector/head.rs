//! The top of an inspector: what is selected, and its menu.

use eframe::egui::{Popup, Ui};

use super::names::{field_icon, field_title};
use super::rename::Rename;
use crate::editor::{Heading, values};
use crate::label::Label;
use crate::label::field::{Content, FieldId};
use crate::message::{Message, Text, text};
use crate::ui::state::{AppContext, Command};
use crate::ui::theme::{palette, size};
use crate::ui::widgets::{self, Icon};

pub fn plain(ui: &mut Ui, icon: Icon, title: impl Into<Message>) {
    show(ui, icon, title.into(), |_| {});
}

pub fn with_menu(ui: &mut Ui, icon: Icon, title: impl Into<Message>, entries: impl FnOnce(&mut Ui)) {
    show(ui, icon, title.into(), |ui| {
        let button = widgets::icon_button(Icon::Ellipsis, text!("More actions")).show(ui);
        Popup::menu(&button).show(entries);
    });
}

fn show(ui: &mut Ui, icon: Icon, title: Message, at_right: impl FnOnce(&mut Ui)) {
    // The row is taller than its text, which would otherwise stand lower than the other panels' first lines.
    ui.add_space(-size::TIGHT);
    let name = |ui: &mut Ui| {
        widgets::icon(ui, icon, palette(ui).accent);
        widgets::strong(ui, title);
    };
    widgets::bar(ui, name, at_right);
}

pub fn of_field(ui: &mut Ui, cx: &AppContext, id: FieldId, label: &mut Label) {
    let content = &cx.tab().label().lines[id.line][id.index].content;
    let title = match content {
        _ if content.words().is_some() => content.kind().into(),
        _ => field_title(cx.tab(), id),
    };
    with_menu(ui, field_icon(content), title, |ui| {
        field_commands(ui, cx);
        value_entries(ui, cx, id, label);
    });
}

pub fn field_commands(ui: &mut Ui, cx: &AppContext) {
    let moves = [Heading::Left, Heading::Right, Heading::Up, Heading::Down].map(Command::Reorder);
    cx.menu_entries(ui, &[vec![Command::Duplicate, Command::Delete], moves.to_vec()]);
}

/// Adds the entries for the named value that the field shows, if it shows one.
fn value_entries(ui: &mut Ui, cx: &AppContext, id: FieldId, label: &mut Label) {
    let content = label.lines[id.line][id.index].content.clone();
    let Some(name) = content.value().map(|(_, name)| name.to_owned()) else { return };
    widgets::divider(ui);
    if widgets::entry(text!("Rename…"), false).chosen(ui) {
        cx.open(Rename::new(content.clone(), &name));
    }
    if let Some(prompt) = label.dates.get(&name).and_then(|rule| rule.from.as_ref())
        && matches!(content, Content::Date { .. })
        && widgets::entry(text!("Rename its date prompt…"), false).chosen(ui)
    {
        cx.open(Rename::new(Content::Prompt(prompt.clone()), prompt));
    }
    let is_alone = values::showings(label, &content) < 2;
    let why_not = is_alone.then_some(text!("No other field shares its value."));
    if widgets::entry(text!("Give this field its own"), false).unless(why_not).chosen(ui) {
        values::split(label, id);
    }
    let mut others = values::names_like(cx.tab().label(), &content);
    let is_prompt = matches!(content, Content::Prompt(_));
    others.retain(|other| *other != name && !(is_prompt && label.is_date_prompt(other)));
    if others.is_empty() {
        return;
    }
    widgets::divider(ui);
    ui.horizontal(|ui| {
        ui.add_space(size::GAP);
        widgets::hint(ui, use_another(&content));
    });
    for other in others {
        let name = Message::joined(": ", [use_another(&content).into(), Message::verbatim(&other)]);
        if widgets::entry(Message::verbatim(&other), false).named(name).chosen(ui)
            && let Some((_, name)) = label.lines[id.line][id.index].content.value_mut()
        {
            *name = other;
        }
    }
}

fn use_another(content: &Content) -> Text {
    match content {
        Content::Counter(_) => text!("Use another counter"),
        Content::Shift(_) => text!("Use another shift table"),
        Content::Prompt(_) => text!("Use another prompt"),
        _ => text!("Use another date"),
    }
}

//! The label as a list of lines and fields.

use eframe::egui::{Button, DragAndDrop, Response, RichText, ScrollArea, Sense, Ui, vec2};

use super::app::Action;
use super::canvas::Dragged;
use super::command::Command;
use super::icon::Icon;
use super::inspector::latin;
use super::tab::Tab;
use super::theme::{CONTROL_HEIGHT, palette};
use crate::editor::{Heading, Place, Selection};
use crate::label::date::part::Part;
use crate::label::field::{Content, FieldId};
use crate::message::{Text, text};
use crate::ui::words::count;

#[derive(Clone, Copy)]
enum Row {
    Label,
    Line(usize),
    Field(FieldId),
}

/// Returns the rows, which take a right click.
pub fn show(ui: &mut Ui, tab: &Tab, actions: &mut Vec<Action>) -> Vec<Response> {
    ui.horizontal(|ui| {
        let selection = tab.editor.selection();
        let (any, fields) = (*selection != Selection::Label, !selection.fields().is_empty());
        let buttons = [
            (Icon::Left, "Move earlier in its row", Command::Move(Heading::Left), fields),
            (Icon::Right, "Move later in its row", Command::Move(Heading::Right), fields),
            (Icon::Up, "Move a row up", Command::Move(Heading::Up), any),
            (Icon::Down, "Move a row down", Command::Move(Heading::Down), any),
            (Icon::Remove, "Delete the selection", Command::Delete, any),
        ];
        for (icon, name, command, enabled) in buttons {
            if icon.button(ui, name, enabled).clicked() {
                actions.push(Action::Command(command));
            }
        }
    });
    let of_line = |(line, fields): (usize, &Vec<_>)| {
        std::iter::once(Row::Line(line)).chain((0..fields.len()).map(move |index| Row::Field(FieldId { line, index })))
    };
    let rows: Vec<Row> =
        std::iter::once(Row::Label).chain(tab.label().lines.iter().enumerate().flat_map(of_line)).collect();
    ui.spacing_mut().item_spacing.y = 1.0;
    let list = ScrollArea::vertical().id_salt("field list").auto_shrink(false);
    list.show_rows(ui, CONTROL_HEIGHT, rows.len(), |ui, shown| {
        rows[shown].iter().map(|row| show_row(ui, tab, *row, actions)).collect()
    })
    .inner
}

/// What tells a field from others of its kind, and that kind in a word.
fn summary(tab: &Tab, content: &Content) -> (String, Text) {
    match content {
        Content::Text(text) if text.trim().is_empty() => (count(text.len(), "space"), text!("Text")),
        Content::Text(text) => (text.chars().take(60).collect(), text!("Text")),
        Content::Date { date, format } => {
            let printed = tab.way(date).map_or(date.clone(), |(_, way)| latin(format, way.printed));
            (printed, if format.parts().all(Part::is_time) { text!("Time") } else { text!("Date") })
        }
        Content::Counter(name) | Content::Shift(name) | Content::Prompt(name) => (name.clone(), content.kind()),
        Content::Space(width) => (count(width.0, "dot"), content.kind()),
        Content::Code(code) => (code.symbology.title().to_string(), content.kind()),
        Content::Logo(logo) => (logo.name.clone(), content.kind()),
    }
}

fn show_row(ui: &mut Ui, tab: &Tab, row: Row, actions: &mut Vec<Action>) -> Response {
    let (label, selection) = (tab.label(), tab.editor.selection());
    let (own, text, note, place) = match row {
        Row::Label => (Selection::Label, "Whole label".to_owned(), "", None),
        Row::Line(line) => (Selection::Line(line), format!("Row {}", line + 1), "", Some(Place::new(line, 0))),
        Row::Field(id) => {
            let (text, kind) = summary(tab, &label.lines[id.line][id.index].content);
            (Selection::one(id), format!("    {text}"), kind.english(), Some(Place::new(id.line, id.index + 1)))
        }
    };
    let id = own.fields().first().copied();
    let selected = *selection == own || id.is_some_and(|id| selection.fields().contains(&id));
    let problem = id.and_then(|id| tab.preview.problem_of(id));
    let title = if id.is_some() { RichText::new(&text) } else { RichText::new(&text).weak() };
    let button = Button::selectable(selected, title)
        .right_text(RichText::new(if problem.is_some() { "     " } else { note }).small().weak());
    let response =
        ui.add(button.truncate().sense(Sense::click_and_drag()).min_size(vec2(ui.available_width(), CONTROL_HEIGHT)));
    let response = response.accessible_name(
        id.map_or(text.clone(), |id| format!("Field {}.{}: {}", id.line + 1, id.index + 1, text.trim())),
    );
    if let Some(problem) = problem {
        let icon = Icon::from(problem.severity);
        icon.paint(ui.painter(), response.rect.right_center() - vec2(14.0, 0.0), icon.colour(ui));
    }
    if response.clicked() {
        let adding = id.filter(|_| ui.input(|input| input.modifiers.command || input.modifiers.shift));
        actions.push(Action::Select(adding.map_or(own, |id| selection.toggled(id))));
    } else if response.secondary_clicked() && !selected {
        actions.push(Action::Select(own));
    } else if id.is_some() && response.drag_started() {
        actions.extend((!selected).then_some(Action::Select(own)));
        DragAndDrop::set_payload(ui.ctx(), Dragged::Selection { grip: 0.0 });
    }
    if let (Some(place), Some(dragged)) = (place, response.dnd_hover_payload::<Dragged>()) {
        let edit = dragged.edit(tab, place);
        let colour = if edit.is_ok() { palette(ui).accent } else { palette(ui).error };
        ui.painter().hline(response.rect.x_range(), response.rect.bottom(), (2.0, colour));
        actions.extend(response.dnd_release_payload::<Dragged>().and(edit.ok()).map(Action::Edit));
    }
    response
}

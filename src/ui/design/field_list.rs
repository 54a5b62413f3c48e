//! The label as a list of rows and fields.

use eframe::egui::{Align, CentralPanel, DragAndDrop, Frame, Layout, Margin, Response, ScrollArea, Ui};

use super::canvas::{self, Dragged};
use super::inspector::{field_icon, field_title};
use crate::editor::{Place, Selection};
use crate::label::Alignment;
use crate::label::field::FieldId;
use crate::message::{Message, messages, text};
use crate::ui::state::{AppContext, Command};
use crate::ui::theme::{palette, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum FieldListWords {
        Row { number: usize } = "Row {$number}",
        Field { row: usize, field: usize, title: Message } = "Field {$row}.{$field}: {$title}",
    }
}

#[derive(Clone, Copy)]
enum Entry {
    Label,
    Row(usize),
    Field(FieldId),
}

pub fn show(ui: &mut Ui, cx: &AppContext) {
    let mut entries = vec![Entry::Label];
    for (line, fields) in cx.tab().label().lines.iter().enumerate() {
        entries.push(Entry::Row(line));
        entries.extend((0..fields.len()).map(|index| Entry::Field(FieldId { line, index })));
    }
    CentralPanel::default().frame(Frame::NONE.inner_margin(Margin::same(6))).show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.add_space(size::GAP);
            widgets::strong(ui, text!("Fields"));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| cx.tool_button(ui, Command::InsertRow));
        });
        ui.spacing_mut().item_spacing.y = 0.0;
        ScrollArea::vertical().id_salt("fields").auto_shrink(false).show_rows(
            ui,
            size::CONTROL,
            entries.len(),
            |ui, shown| {
                for entry in &entries[shown] {
                    show_entry(ui, cx, *entry);
                }
            },
        );
    });
}

fn show_entry(ui: &mut Ui, cx: &AppContext, entry: Entry) {
    let (tab, selection) = (cx.tab(), cx.tab().editor.selection());
    let (own, is_selected, place) = match entry {
        Entry::Label => (Selection::Label, *selection == Selection::Label, None),
        Entry::Row(row) => (Selection::Line(row), *selection == Selection::Line(row), Some(Place::new(row, 0))),
        Entry::Field(id) => {
            (Selection::one(id), selection.fields().contains(&id), Some(Place::new(id.line, id.index + 1)))
        }
    };
    let button = match entry {
        Entry::Label => widgets::entry(text!("Label and pack"), is_selected).icon(Icon::Package),
        Entry::Row(row) => {
            let button = widgets::entry(FieldListWords::Row { number: row + 1 }, is_selected).weak();
            match tab.label().alignment(row) {
                Alignment::Left => button,
                Alignment::Centre => button.note(text!("centred")),
                Alignment::Right => button.note(text!("right")),
            }
        }
        Entry::Field(id) => {
            let title = field_title(tab, id);
            widgets::entry(&title, is_selected)
                .icon(field_icon(&tab.label().lines[id.line][id.index].content))
                .named(FieldListWords::Field { row: id.line + 1, field: id.index + 1, title })
                .flagged(tab.preview.problem_of(id).map(|problem| problem.severity.into()))
                .draggable()
        }
    };
    let response = button.show(ui);
    let is_adding = ui.input(|input| input.modifiers.command || input.modifiers.shift);
    match entry {
        Entry::Field(id) if response.clicked() && is_adding => cx.select(selection.toggled(id)),
        _ if response.clicked() || (!is_selected && (response.secondary_clicked() || response.drag_started())) => {
            cx.select(own)
        }
        _ => {}
    }
    if response.drag_started() {
        DragAndDrop::set_payload(ui.ctx(), Dragged::Selection { grip: 0.0 });
    }
    if let Some(place) = place {
        take_drop(ui, cx, &response, place);
    }
    canvas::context_menu(&response, cx);
}

fn take_drop(ui: &Ui, cx: &AppContext, response: &Response, place: Place) {
    let Some(dragged) = response.dnd_hover_payload::<Dragged>() else { return };
    let edit = dragged.dropped().edit(place);
    let is_refused = canvas::refusal(cx.tab(), &edit).is_some();
    let colour = if is_refused { palette(ui).error } else { palette(ui).accent };
    ui.painter().hline(response.rect.x_range(), response.rect.bottom(), (2.0, colour));
    if response.dnd_release_payload::<Dragged>().is_some() && !is_refused {
        cx.edit(edit);
    }
}

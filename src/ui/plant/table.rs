//! The plant's table. Only the rows in sight are laid out.

use eframe::egui::{Align, Button, Label, Layout, Rect, RichText, ScrollArea, Sense, Ui, UiBuilder, pos2, vec2};

use super::super::app::{Action, App};
use super::super::theme::{GAP, palette};
use super::Watched;
use crate::printer::status;
use crate::store::settings::SavedPrinter;

const ROW: f32 = 30.0;
/// Each with its share of the width.
const COLUMNS: [(&str, f32); 7] = [
    ("Printer", 0.17),
    ("State", 0.14),
    ("Label", 0.13),
    ("Ink, make-up", 0.12),
    ("Packs", 0.07),
    ("Clock", 0.16),
    ("To look at", 0.21),
];

/// A clipped place for each column.
fn cells(ui: &mut Ui, row: Rect) -> [Ui; 7] {
    let mut left = row.left() + GAP;
    COLUMNS.map(|(_, share)| {
        let width = (row.width() - GAP) * share;
        let rect = Rect::from_min_size(pos2(left, row.top()), vec2(width - GAP, ROW));
        left += width;
        ui.new_child(UiBuilder::new().max_rect(rect).layout(Layout::left_to_right(Align::Center)))
    })
}

fn text(ui: &mut Ui, text: impl Into<RichText>) {
    ui.add(Label::new(text.into()).truncate());
}

pub fn show(ui: &mut Ui, app: &App, actions: &mut Vec<Action>) {
    let wanted = app.plant.search.trim().to_lowercase();
    let printers: Vec<&SavedPrinter> =
        app.settings.printers.iter().filter(|printer| printer.title().to_lowercase().contains(&wanted)).collect();
    ui.spacing_mut().item_spacing.y = 0.0;
    let size = vec2(ui.available_width() - 2.0 * GAP, ROW);
    let head = ui.allocate_exact_size(size, Sense::hover()).0;
    for (mut cell, (title, _)) in cells(ui, head).into_iter().zip(COLUMNS) {
        text(&mut cell, RichText::new(title).small().color(palette(ui).accent));
    }
    if printers.is_empty() {
        ui.weak("No line or printer has that in its name.");
    }
    ScrollArea::vertical().id_salt("plant").auto_shrink(false).show_rows(ui, ROW, printers.len(), |ui, range| {
        for printer in &printers[range] {
            ui.push_id(&printer.name, |ui| {
                let is_selected = app.plant.selected.as_ref() == Some(&printer.name);
                let row = ui
                    .add(Button::selectable(is_selected, "").min_size(size))
                    .accessible_name(format!("Printer {}", printer.name));
                ui.painter().hline(row.rect.x_range(), row.rect.top(), (1.0, palette(ui).backdrop));
                if row.clicked() {
                    let name = (!is_selected).then(|| printer.name.clone());
                    actions.push(Action::run(|app| app.plant.selected = name));
                }
                let mut cells = cells(ui, row.rect);
                text(&mut cells[0], printer.title());
                app.watched(printer)
                    .into_iter()
                    .for_each(|watched| capabilities(&mut cells, app, printer, watched, actions));
            });
        }
    });
}

fn capabilities(cells: &mut [Ui; 7], app: &App, printer: &SavedPrinter, watched: &Watched, actions: &mut Vec<Action>) {
    let [_, state, label, ink, products, clock, concern] = cells;
    let (snapshot, icon) = (watched.snapshot.as_ref(), watched.icon());
    icon.into_iter().for_each(|icon| icon.show(state));
    text(state, watched.state(app.now));
    let recalled = || watched.holding().map(|holding| format!("{} (last sent)", holding.name));
    text(label, snapshot.and_then(|snapshot| snapshot.label()).map(String::from).or_else(recalled).unwrap_or_default());
    let detail = |name| snapshot.and_then(|snapshot| snapshot.detail(name)).map(String::from);
    text(ink, [status::INK, status::MAKE_UP].into_iter().filter_map(detail).collect::<Vec<_>>().join(", "));
    text(products, detail(status::PRODUCTS_COUNTED).unwrap_or_default());
    match snapshot.filter(|snapshot| snapshot.status.is_ok()).map(|snapshot| snapshot.clock) {
        _ if watched.is_setting_clock => text(clock, "Setting…"),
        Some(Some(reading)) if reading.is_wrong() => {
            if clock.button("Set").accessible_name(format!("Set the clock of {}", printer.name)).clicked() {
                let printer = printer.clone();
                actions.push(Action::run(|app| app.set_clock(printer)));
            }
            text(clock, RichText::new(reading.error()).color(palette(clock).warning));
        }
        Some(Some(reading)) => text(clock, reading.error()),
        Some(None) => text(clock, RichText::new("cannot be read").weak()),
        None => {}
    }
    icon.into_iter()
        .for_each(|icon| text(concern, RichText::new(watched.concerns().join(" · ")).color(icon.colour(concern))));
}

//! What went to the printer and came back, for a service engineer.

use eframe::egui::{Button, Label, RichText, ScrollArea, Ui, vec2};

use super::super::app::{Action, App};
use super::super::form;
use super::super::theme::palette;
use crate::link::traffic::{Direction, Entry, hex, letters};

const ROW: f32 = 18.0;
const BYTES_IN_A_ROW: usize = 16;

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let printer = app.printer_name();
    let traffic = app.plant.traffic.entry(printer.clone()).or_default().clone();
    let is_empty = traffic.log().entries.is_empty();
    ui.horizontal(|ui| {
        if ui.add_enabled(!is_empty, Button::new("Save the log…")).clicked() {
            let text = traffic.text(&printer);
            actions.push(Action::run(|app| app.save_text("Save the traffic log", "traffic", text)));
        }
        if ui.add_enabled(!is_empty, Button::new("Clear")).clicked() {
            *traffic.log() = Default::default();
        }
        if form::unless(ui, app.why_no_connection().as_deref(), Button::new("Test connection")).clicked() {
            actions.push(Action::run(App::test_connection));
        }
        ui.checkbox(&mut app.plant.logs_polls, "Log the live status too");
    });
    if is_empty {
        return form::hint(
            ui,
            "Nothing yet. Each download and each task for this printer is logged here until Dotmark is closed.",
        );
    }
    let log = traffic.log();
    if log.dropped > 0 {
        form::hint(ui, format!("{} older entries were dropped.", log.dropped));
    }
    let rows_of = |entry: &Entry| 0..entry.bytes.len().div_ceil(BYTES_IN_A_ROW).max(1);
    let rows: Vec<(&Entry, usize)> =
        log.entries.iter().flat_map(|entry| rows_of(entry).map(move |row| (entry, row))).collect();
    ui.spacing_mut().item_spacing.y = 0.0;
    let area = ScrollArea::vertical().id_salt("traffic").auto_shrink(false).stick_to_bottom(true);
    area.max_height(ui.clip_rect().bottom() - ui.cursor().top() - 6.0).show_rows(ui, ROW, rows.len(), |ui, range| {
        rows[range].iter().for_each(|(entry, row)| line(ui, entry, *row));
    });
}

fn line(ui: &mut Ui, entry: &Entry, row: usize) {
    let bytes = entry.bytes.chunks(BYTES_IN_A_ROW).nth(row).unwrap_or_default();
    let head = if row == 0 {
        format!("{} {}", entry.at.strftime("%H:%M:%S%.3f"), entry.direction.word())
    } else {
        String::new()
    };
    let text = match entry.direction {
        Direction::Event => format!("{head:<22}"),
        // The letters give way to the meaning in a narrow window.
        _ if ui.available_width() < 900.0 => format!("{head:<22}{:<48}", hex(bytes)),
        _ => format!("{head:<22}{:<48} {:<17}", hex(bytes), letters(bytes)),
    };
    let colour = [palette(ui).accent, palette(ui).text, palette(ui).weak][entry.direction as usize];
    let layout = eframe::egui::Layout::left_to_right(eframe::egui::Align::Center);
    ui.allocate_ui_with_layout(vec2(ui.available_width(), ROW), layout, |ui| {
        ui.set_min_height(ROW);
        ui.add(Label::new(RichText::new(text).monospace().size(12.0).color(colour)).extend());
        if row == 0 {
            ui.add(Label::new(RichText::new(entry.words()).size(13.0).color(colour)).truncate());
        }
    });
}

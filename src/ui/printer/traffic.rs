//! What went to the printer and came back, for a service engineer.

use eframe::egui::{Align, Label, Layout, RichText, ScrollArea, Ui, vec2};

use crate::link::traffic::{Direction, Entry, Log, hex, letters};
use crate::message::{messages, text};
use crate::store::disk;
use crate::ui::printing::task::TaskRunner;
use crate::ui::state::{Action, AppContext, Printer, Wanted};
use crate::ui::theme::{font, palette, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum TrafficPageWords {
        Dropped { count: usize } = "{$count ->
            [one] 1 older entry was
           *[other] {$count} older entries were
        } dropped.",
    }
}

const ROW: f32 = 19.0;
const BYTES_IN_A_ROW: usize = 16;
/// In a narrower log, the bytes' letters give way to their meaning.
const ROOM_FOR_LETTERS: f32 = 900.0;

pub fn show(ui: &mut Ui, cx: &AppContext, printer: &Printer, runner: &mut TaskRunner) {
    let traffic = &printer.target.traffic;
    let is_empty = traffic.log().entries.is_empty();
    let mut test_button = |ui: &mut Ui, button: widgets::Button| {
        if button.icon(Icon::Plug).unless(cx.why_busy(printer)).clicked(ui) {
            runner.test_connection(cx, printer);
        }
    };
    widgets::bar(
        ui,
        |ui| polls_switch(ui, cx),
        |ui| {
            if is_empty {
                return;
            }
            if widgets::button(text!("Save the log…")).icon(Icon::Save).clicked(ui) {
                let text = traffic.text(&printer.target.name);
                let wanted = Wanted::save(text!("Save the traffic log"), "traffic", &["txt"]);
                cx.save_file(wanted, move |path| disk::write(path, text.as_bytes()));
            }
            if widgets::button(text!("Clear")).icon(Icon::Eraser).clicked(ui) {
                *traffic.log() = Log::default();
            }
            test_button(ui, widgets::button(text!("Test connection")));
        },
    );
    ui.add_space(size::GAP);
    if is_empty {
        let purpose = text!("Each download and each task for this printer is logged here until Dotmark is closed.");
        return widgets::empty_state(ui, Icon::Activity, text!("No traffic yet"), purpose, |ui| {
            test_button(ui, widgets::button(text!("Test connection")).primary());
        });
    }
    widgets::card(ui, |ui| entries(ui, &traffic.log()));
}

fn polls_switch(ui: &mut Ui, cx: &AppContext) {
    let mut logs_polls = cx.monitor.logs_polls;
    if widgets::checkbox(ui, &mut logs_polls, text!("Log the live status too")).changed() {
        cx.send(Action::LogPolls(logs_polls));
    }
}

fn entries(ui: &mut Ui, log: &Log) {
    if log.dropped > 0 {
        widgets::hint(ui, TrafficPageWords::Dropped { count: log.dropped });
    }
    let mut rows: Vec<(&Entry, usize)> = Vec::new();
    for entry in &log.entries {
        rows.extend((0..entry.bytes.len().div_ceil(BYTES_IN_A_ROW).max(1)).map(|row| (entry, row)));
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().auto_shrink(false).stick_to_bottom(true).show_rows(ui, ROW, rows.len(), |ui, in_sight| {
        for (entry, row) in &rows[in_sight] {
            line(ui, entry, *row);
        }
    });
}

/// Shows one of the rows that an entry's bytes take. The first has its time and its meaning too.
fn line(ui: &mut Ui, entry: &Entry, row: usize) {
    let bytes = entry.bytes.chunks(BYTES_IN_A_ROW).nth(row).unwrap_or_default();
    let head = match row {
        0 => format!("{} {}", entry.at.strftime("%H:%M:%S%.3f"), entry.direction.word()),
        _ => String::new(),
    };
    let text = match entry.direction {
        Direction::Event => format!("{head:<22}"),
        _ if ui.available_width() < ROOM_FOR_LETTERS => format!("{head:<22}{:<48}", hex(bytes)),
        _ => format!("{head:<22}{:<48} {:<17}", hex(bytes), letters(bytes)),
    };
    let colour = match entry.direction {
        Direction::Sent => palette(ui).accent,
        Direction::Received => palette(ui).text,
        Direction::Event => palette(ui).weak,
    };
    ui.allocate_ui_with_layout(vec2(ui.available_width(), ROW), Layout::left_to_right(Align::Center), |ui| {
        ui.set_min_height(ROW);
        ui.add(Label::new(RichText::new(text).font(font::code()).color(colour)).extend());
        if row == 0 {
            ui.add(Label::new(RichText::new(entry.words().to_string()).font(font::small()).color(colour)).truncate());
        }
    });
}

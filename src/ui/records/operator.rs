//! The operator's view: product, answers, preview and Download, and nothing that changes a label.

use eframe::egui::{Align, CentralPanel, Label as Text, Layout, Panel, RichText, ScrollArea, Ui, vec2};

use super::super::app::{Action, App};
use super::super::command::Command;
use super::super::device::connection::Way;
use super::super::icon::Icon;
use super::super::tab::Travel;
use super::super::{device, form, menu, theme};

/// All that a key or a button may do here.
pub fn allows(command: Command) -> bool {
    matches!(command, Command::Open | Command::NextTab | Command::Quit | Command::NewBatch | Command::Download)
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    // The preview is of what is about to be printed, never of another day.
    app.tab_mut().travel = Travel::NOW;
    let frame = theme::PANEL;
    Panel::top("operator").frame(frame).show(ui, |ui| bar(ui, app, actions));
    if !app.news.is_empty() {
        Panel::bottom("operator's news").frame(frame).show(ui, |ui| form::hint(ui, &app.news));
    }
    if app.tab().origin.is_none() {
        CentralPanel::default().frame(frame).show(ui, |ui| {
            ui.heading("Open the label that this line is to print");
            menu::recent(ui, app, actions);
        });
        return;
    }
    let side = Panel::right("operator's batch").frame(frame.inner_margin(0)).resizable(false).exact_size(400.0);
    side.show(ui, |ui| {
        Panel::bottom("operator's download").frame(frame).show(ui, |ui| device::outcome::show(ui, app, actions));
        CentralPanel::default().frame(frame).show(ui, |ui| {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                ui.add_enabled_ui(!app.device.is_busy(), |ui| {
                    device::batch::show(ui, app, actions);
                    printer(ui, app);
                });
            });
        });
    });
    CentralPanel::default()
        .frame(frame.fill(theme::palette(ui).backdrop).inner_margin(20))
        .show(ui, |ui| preview(ui, app));
}

fn bar(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    ui.horizontal(|ui| {
        let open: Vec<(usize, String)> = app
            .tabs
            .iter()
            .enumerate()
            .filter(|(_, tab)| tab.origin.is_some())
            .map(|(at, tab)| (at, tab.title()))
            .collect();
        if !open.is_empty() {
            ui.weak("Label");
            ui.add_enabled_ui(!app.device.is_busy(), |ui| form::choice(ui, "Label", 280.0, &mut app.current, open));
            app.refresh();
        }
        if ui.button("Open a label…").clicked() {
            actions.push(Action::Command(Command::Open));
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if ui.button("Leave the operator's view").clicked() {
                actions.push(Action::run(|app| app.prefs.operator = false));
            }
        });
    });
}

/// Saved printers only, so that nobody types an address.
fn printer(ui: &mut Ui, app: &mut App) {
    form::section(ui, "Printer");
    let saved = app.settings.printers.iter().map(|printer| (Way::Saved(printer.name.clone()), printer.name.clone()));
    let mut entries: Vec<(Way, String)> = saved.collect();
    if entries.iter().all(|entry| entry.0 != app.prefs.connection.way) {
        entries.push((app.prefs.connection.way.clone(), app.printer_name()));
    }
    if form::choice_row(ui, "Send to", &mut app.prefs.connection.way, entries) {
        app.prefs.connection.also.clear();
        app.device.clear();
    }
    if !app.prefs.connection.also.is_empty() {
        form::hint(ui, format!("And to {}.", crate::ui::words::list(&app.prefs.connection.also, "and")));
    }
    form::text_row(ui, "Your initials", &mut app.records.initials, "For the log");
}

fn preview(ui: &mut Ui, app: &App) {
    let tab = app.tab();
    ui.add(Text::new(RichText::new(tab.title()).size(24.0)).truncate());
    let size = vec2(ui.available_width(), (ui.available_height() * 0.5).min(340.0));
    let error = tab.preview.first_error();
    match &tab.preview.sheet {
        _ if tab.label().unpicked(&tab.batch).is_some() => _ = ui.heading("Pick the product to see its code."),
        // The dots of a sample answer would look like a code.
        Some(sheet) if error.is_none() => {
            sheet.thumbnail(ui, "Preview", size, theme::stock(tab.label().pack.colours));
            ui.add(Text::new(RichText::new(sheet.print.text().trim_end()).monospace().size(20.0)).wrap());
        }
        _ => tab.preview.problems.iter().take(6).for_each(|it| form::notice(ui, Icon::from(it.severity), &it.text)),
    }
    if tab.is_unsaved() {
        form::notice(ui, Icon::Warning, "This label has changes that are not in its file.");
    }
}

//! What is true of the printer: its format, heads and options.

use eframe::egui::Ui;

use super::super::app::{Action, App};
use super::super::device::connection::Way;
use super::super::device::profile;
use super::super::form;

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    ui.set_max_width(520.0);
    ui.add_enabled_ui(!app.device.is_busy(), |ui| {
        match app.saved_printer().cloned() {
            Some(printer) => {
                form::hint(ui, "Describe the printer as it is set up. Changes are saved at once and count for every label. Nothing is sent to it.");
                if ui.button("Change its name, model or link…").clicked() {
                    actions.push(Action::run(|app| app.change_printer(printer)));
                }
            }
            None => form::hint(ui, "This printer is not saved, so its profile is kept in the open label."),
        }
        profile::capabilities(ui, app, actions);
        if app.prefs.connection.way != Way::Practice && ui.button("Ask me again before each download").clicked() {
            actions.push(Action::run(App::forget_confirmations));
        }
    });
}

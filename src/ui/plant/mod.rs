//! The plant view: every saved printer at a glance.

mod list;
mod live;
mod table;

use std::collections::HashMap;

use eframe::egui::{Button, CentralPanel, Panel, ScrollArea, Ui};

use super::app::{Action, App, Screen};
use super::command::Command;
use super::icon::Icon;
use super::{form, theme};
use crate::families;
use crate::link::traffic::Traffic;
use crate::store::clock::{ClockRule, summer_time_notice};
use crate::store::settings::SavedPrinter;
use crate::ui::words;
pub use live::Watched;

#[derive(Default)]
pub struct Plant {
    watched: live::Watchlist,
    /// By the name that endings give a printer.
    pub traffic: HashMap<String, Traffic>,
    /// Polls would soon push a download out of the traffic log.
    pub logs_polls: bool,
    selected: Option<String>,
    search: String,
}

impl Plant {
    pub fn is_setting_clocks(&self) -> bool {
        self.watched.values().any(|watched| watched.is_setting_clock)
    }
}

/// What concerns all printers: the shared list, and a change of summer time.
pub fn notices(ui: &mut Ui, app: &App) {
    let zone = app.around.context.clock.zoned().time_zone().clone();
    let follows = app.settings.printers.iter().any(|printer| printer.clock == ClockRule::Local);
    let now = zone.to_ambiguous_timestamp(app.now).compatible().ok().filter(|_| follows);
    let all = [app.settings.warning(), now.and_then(|now| summer_time_notice(&zone, now))];
    all.iter().flatten().for_each(|text| form::notice(ui, Icon::Warning, text));
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let frame = theme::PANEL;
    Panel::top("plant tools").frame(frame).show(ui, |ui| {
        ui.horizontal_wrapped(|ui| tools(ui, app, actions));
        notices(ui, app);
        tally(ui, app);
    });
    if let Some(printer) = app.plant.selected.as_ref().and_then(|name| app.settings.printer(name).ok()) {
        let panel = Panel::bottom("plant printer").frame(frame).resizable(false).exact_size(230.0);
        panel.show(ui, |ui| details(ui, app, printer, actions));
    }
    CentralPanel::default().frame(frame).show(ui, |ui| {
        if app.settings.printers.is_empty() {
            return form::hint(ui, "No printer is saved yet. Add one, or use a list that a colleague shares.");
        }
        table::show(ui, app, actions);
    });
}

fn tools(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    ui.heading("Plant");
    if ui.button("Back to the label").clicked() {
        actions.push(Action::Command(Command::Screen(Screen::Label)));
    }
    ui.separator();
    if ui.button("Add a printer…").clicked() {
        actions.push(Action::run(App::add_printer));
    }
    if ui.button("Shared list…").clicked() {
        actions.push(Action::run(App::choose_list));
    }
    ui.separator();
    let live = ui.checkbox(&mut app.prefs.polling.clone(), "Live status");
    if live.on_hover_text("Switch it off to leave all ports to a PLC. Downloads still work.").clicked() {
        actions.push(Action::Command(Command::Polling));
    }
    if ui.button("Check all now").clicked() {
        actions.push(Action::run(|app| {
            app.reload_settings();
            app.settings
                .printers
                .clone()
                .iter()
                .filter(|printer| !printer.unpolled)
                .for_each(|printer| app.ask_now(printer));
        }));
    }
    if form::unless(ui, Command::SetClocks.why_not(app).as_deref(), Button::new("Set all clocks")).clicked() {
        actions.push(Action::Command(Command::SetClocks));
    }
    ui.separator();
    ui.add(form::text_box(&mut app.plant.search, 150.0).hint_text("Find a line or printer"))
        .accessible_name("Find a printer");
}

fn tally(ui: &mut Ui, app: &App) {
    let watched: Vec<&Watched> = app.settings.printers.iter().filter_map(|printer| app.watched(printer)).collect();
    let icons: Vec<Icon> = watched.iter().filter_map(|watched| watched.icon()).collect();
    let mut parts = vec![words::count(app.settings.printers.len(), "printer")];
    for (icon, words) in [(Icon::Good, "ready"), (Icon::Warning, "to look at"), (Icon::Error, "down")] {
        let count = icons.iter().filter(|other| **other == icon).count();
        parts.extend((count > 0).then(|| format!("{count} {words}")));
    }
    let clocks: Vec<bool> =
        watched.iter().filter_map(|watched| Some(watched.clock_outcome.as_ref()?.verdict.is_success())).collect();
    if !clocks.is_empty() {
        parts.push(format!(
            "{} of {} set",
            clocks.iter().filter(|set| **set).count(),
            words::count(clocks.len(), "clock")
        ));
    }
    parts.extend(app.settings.shared_list.as_ref().map(|path| format!("shared list {}", path.display())));
    form::hint(ui, parts.join(" · "));
}

fn details(ui: &mut Ui, app: &App, printer: &SavedPrinter, actions: &mut Vec<Action>) {
    let busy = app.device.is_busy().then_some("Wait for the job that is running to end.");
    type Task = fn(&mut App, SavedPrinter);
    let tasks: [(&str, Option<&str>, Task); 6] = [
        ("Check now", None, |app, printer| app.ask_now(&printer)),
        ("Set its clock", None, App::set_clock),
        ("Use for this label", busy, App::use_printer),
        ("Service…", busy, |app, printer| {
            app.choose_printers(vec![printer.name]);
            app.open_service("");
        }),
        ("Change…", busy, App::change_printer),
        ("Remove…", busy, App::remove_printer),
    ];
    ui.horizontal_wrapped(|ui| {
        ui.heading(printer.title());
        for (title, why_not, task) in tasks {
            if form::unless(ui, why_not, Button::new(title)).clicked() {
                let printer = printer.clone();
                actions.push(Action::run(move |app| task(app, printer)));
            }
        }
    });
    let model = families::model(&printer.profile.model).map_or(printer.profile.model.as_str(), |model| model.title);
    let polled = if printer.unpolled { " · never polled" } else { "" };
    form::hint(ui, format!("{model} · {} · {} time{polled}", printer.address, printer.clock));
    let Some(watched) = app.watched(printer) else { return };
    ScrollArea::vertical().id_salt("plant printer").auto_shrink(false).show(ui, |ui| {
        ui.columns(2, |columns| {
            watched.concerns().iter().for_each(|concern| form::notice(&mut columns[0], Icon::Warning, concern));
            super::device::daily::printing_now(&mut columns[0], watched);
            let status = watched.snapshot.iter().flat_map(|snapshot| &snapshot.status);
            let details =
                status.flat_map(|status| &status.details).map(|detail| format!("{}: {}", detail.name, detail.value));
            let clock = watched
                .clock_outcome
                .iter()
                .filter(|outcome| outcome.verdict.is_success())
                .map(|outcome| outcome.text.to_string());
            form::hint(&mut columns[1], clock.chain(details).collect::<Vec<_>>().join("\n"));
        });
    });
}

//! Saved printers in the daily view: which ones, how they are, and the code before and after a download.

use std::collections::HashSet;

use eframe::egui::{Checkbox, Label, RichText, Ui};

use super::super::app::{Action, App, Screen};
use super::super::form;
use super::super::icon::Icon;
use super::super::plant::{self, Watched};
use super::super::theme::palette;
use super::connection::Way;
use crate::editor::Edit;
use crate::label::batch::Moment;
use crate::message::text;
use crate::operations::queries::LoadedLabel;
use crate::store::settings::SavedPrinter;
use crate::ui::words;

/// Of several printers, so many are named.
const MOST_NAMED: usize = 4;

impl App {
    /// The preview shows the first. None leaves the choice as it is.
    pub(in crate::ui) fn choose_printers(&mut self, mut names: Vec<String>) {
        if names.is_empty() || self.prefs.connection.saved_names().eq(&names) {
            return;
        }
        (self.prefs.connection.way, self.prefs.connection.also) = (Way::Saved(names.remove(0)), names);
        self.printer_was_chosen();
    }

    /// In place of those that the label remembers.
    pub(in crate::ui) fn use_printer(&mut self, printer: SavedPrinter) {
        self.choose_printers(vec![printer.name]);
        (self.screen, self.device.followed) = (Screen::Label, Some(self.tab().id));
    }

    pub(super) fn printer_was_chosen(&mut self) {
        (self.device.result, self.device.sending) = (None, None);
    }

    /// A label that comes into sight brings its printers, so a visit to another printer's service view redirects
    /// nothing. Whoever chose the virtual printer there means to practise, and must not end up at a real line.
    pub(in crate::ui) fn follow_label(&mut self) {
        let tab = Some(self.tab().id);
        if self.screen == Screen::Service {
            self.device.followed = tab.filter(|_| self.prefs.connection.way == Way::Practice);
        } else if self.screen != Screen::Plant && self.device.followed != tab && !self.device.is_busy() {
            self.device.followed = tab;
            self.choose_printers(self.tab().label().printers.clone());
        }
    }

    fn pick_printers(&mut self) {
        let mut chosen: Vec<String> = self.prefs.connection.saved_names().cloned().collect();
        chosen.retain(|name| self.settings.printer(name).is_ok());
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| {
                let height = ctx.content_rect().height() - 220.0;
                form::scroll(height).auto_shrink([false, true]).show(ui, |ui| {
                    for line in app.settings.printers.chunk_by(|one, other| one.line == other.line) {
                        if !line[0].line.is_empty() {
                            tick(
                                ui,
                                RichText::new(format!("All of {}", line[0].line)).color(palette(ui).accent),
                                line,
                                &mut chosen,
                            );
                        }
                        ui.indent(&line[0].name, |ui| {
                            line.chunks(1).for_each(|one| tick(ui, RichText::new(&one[0].name), one, &mut chosen));
                        });
                    }
                });
                form::hint(ui, format!("{} ticked.", words::count(chosen.len(), "printer")));
                form::buttons(ui, [("Use these printers", true), ("Cancel", false)])
                    .filter(|yes| !yes || !chosen.is_empty())
            };
            let answer = form::dialog(ctx, "Send to several printers", 380.0, false, content);
            if answer == Some(true) {
                app.choose_printers(chosen.clone());
            }
            answer.is_none()
        });
    }
}

fn tick(ui: &mut Ui, title: RichText, printers: &[SavedPrinter], chosen: &mut Vec<String>) {
    let ticked = printers.iter().filter(|printer| chosen.contains(&printer.name)).count();
    let mut all = ticked == printers.len();
    let some = ticked > 0 && !all;
    if ui.add(Checkbox::new(&mut all, title).indeterminate(some)).changed() {
        chosen.retain(|name| printers.iter().all(|printer| printer.name != *name));
        chosen.extend(printers.iter().filter(|_| all).map(|printer| printer.name.clone()));
    }
}

fn some_of(names: &[String]) -> String {
    let more = (names.len() > MOST_NAMED).then(|| format!("{} more", names.len() - MOST_NAMED));
    words::list(names.iter().take(MOST_NAMED).cloned().chain(more), "and")
}

/// The rows below "Send to".
pub fn choice(ui: &mut Ui, app: &App, actions: &mut Vec<Action>) {
    let (label, also) = (app.tab().label(), &app.prefs.connection.also);
    let chosen: Vec<String> = app.prefs.connection.saved_names().cloned().collect();
    if !chosen.is_empty() && app.settings.printers.len() > 1 {
        form::row(ui, "And to", |ui| {
            let title = if also.is_empty() { "No others…".to_owned() } else { format!("{} more…", also.len()) };
            if ui.button(title).accessible_name("Choose several printers").clicked() {
                actions.push(Action::run(App::pick_printers));
            }
        });
        if chosen.len() > 1 {
            form::hint(ui, some_of(also));
        }
    }
    let mut is_usual = label.printers.iter().collect::<HashSet<_>>() == chosen.iter().collect();
    if !is_usual && !label.printers.is_empty() {
        form::notice(ui, Icon::Warning, format!("This label usually goes to {}.", some_of(&label.printers)));
    }
    if !chosen.is_empty() && ui.checkbox(&mut is_usual, "Remember with this label").changed() {
        let printers = if is_usual { chosen } else { Vec::new() };
        actions.push(Action::Edit(Edit::replace(
            text!("change to printers"),
            crate::label::Label { printers, ..label.clone() },
        )));
    }
}

pub fn show(ui: &mut Ui, app: &App, actions: &mut Vec<Action>) {
    let Some(first) = app.saved_printer() else { return };

    let watched: Vec<(&SavedPrinter, &Watched)> =
        app.chosen_printers().flatten().filter_map(|printer| Some((printer, app.watched(printer)?))).collect();
    if let ([(printer, watched)], true) = (&watched[..], app.prefs.connection.also.is_empty()) {
        form::section(ui, "Printing now");
        one(ui, app, printer, watched, actions);
    } else {
        form::section(ui, "The printers now");
        let with = |icon| {
            watched.iter().filter(|entry| entry.1.icon() == icon).map(|entry| entry.0.name.clone()).collect::<Vec<_>>()
        };
        for (icon, words) in [
            (Some(Icon::Error), "Down"),
            (Some(Icon::Warning), "To look at"),
            (Some(Icon::Good), "Ready"),
            (None, "State unknown"),
        ] {
            match (icon, with(icon)) {
                (_, names) if names.is_empty() => {}
                (Some(icon), names) => form::notice(ui, icon, format!("{words}: {}", some_of(&names))),
                (None, names) => form::hint(ui, format!("{words}: {}", some_of(&names))),
            }
        }
    }
    let preview = &app.tab().preview;
    if let Some(placed) = preview.placed.as_ref().filter(|_| preview.first_error().is_none()) {
        form::section(ui, "After the download");
        code(ui, "Next code", &placed.layout.draw(Moment::first(app.time_by(first.clock))).text());
    }
    if first.clock != Default::default() {
        let at = app.time_by(first.clock).strftime("%H:%M");
        form::hint(
            ui,
            format!("{} keeps {}, where it is {at}. The canvas shows this computer's time.", first.name, first.clock),
        );
    }
    plant::notices(ui, app);
}

fn one(ui: &mut Ui, app: &App, printer: &SavedPrinter, watched: &Watched, actions: &mut Vec<Action>) {
    match watched.icon().filter(|_| watched.snapshot.is_some()) {
        Some(icon) => form::notice(ui, icon, watched.state(app.now)),
        None => form::hint(ui, watched.state(app.now)),
    }
    for concern in watched.concerns() {
        ui.add(Label::new(RichText::new(concern).size(13.0).color(palette(ui).warning)).wrap());
    }
    let is_wrong = watched.snapshot.as_ref().and_then(|snapshot| snapshot.clock).is_some_and(|clock| clock.is_wrong());
    if is_wrong && ui.add_enabled(!watched.is_setting_clock, eframe::egui::Button::new("Set its clock")).clicked() {
        let printer = printer.clone();
        actions.push(Action::run(|app| app.set_clock(printer)));
    }
    printing_now(ui, watched);
}

/// Only what is known: a printer tells a name at most, and the code is from our memory.
pub fn printing_now(ui: &mut Ui, watched: &Watched) {
    let Some(holding) = watched.holding() else {
        let told = watched.snapshot.as_ref().and_then(|snapshot| snapshot.label());
        let unknown = "No label is known to have come from this computer.".to_owned();
        return form::hint(
            ui,
            told.map_or(unknown, |name| {
                format!("It prints the label {name}. That is not the last one sent from this computer.")
            }),
        );
    };
    code(ui, "Current code", &holding.text);
    let counters = match holding {
        LoadedLabel { needs_values: true, .. } => " A sample stands for each product's value.",
        LoadedLabel { has_counters: true, .. } => " Counters are shown at their start.",
        _ => "",
    };
    form::hint(
        ui,
        format!("{}, as sent from here on {}.{counters}", holding.name, holding.sent.strftime("%-d %B at %H:%M")),
    );
    if holding.in_doubt {
        form::notice(ui, Icon::Warning, "A later download did not end well. Check a pack.");
    }
}

fn code(ui: &mut Ui, name: &str, text: &str) {
    let text = text.trim_end();
    form::well(ui, |ui| {
        ui.add(Label::new(RichText::new(text).monospace()).wrap()).accessible_name(format!("{name}: {text}"));
    });
}

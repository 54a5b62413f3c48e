//! What is true of the printer: its model, print format and options, and its own tasks.

use eframe::egui::{Button, CollapsingHeader, Ui};

use super::super::app::{Action, App};
use super::super::command::Command;
use super::super::form;
use super::connection::{Connection, Way};
use crate::editor::Edit;
use crate::families;
use crate::label::Label;
use crate::label::date::MonthEnd;
use crate::label::problem::Fix;
use crate::label::profile::Profile;
use crate::printer::Model;
use crate::store::settings::SavedPrinter;

impl App {
    pub(in crate::ui) fn saved_printer(&self) -> Option<&SavedPrinter> {
        if let Way::Saved(name) = &self.prefs.connection.way { self.settings.printer(name).ok() } else { None }
    }

    /// A saved printer has its own. Otherwise it is the label's.
    pub(in crate::ui) fn profile(&self) -> &Profile {
        self.saved_printer().map_or(&self.tab().label().profile, |printer| &printer.profile)
    }

    /// What the preview shows and a download sends.
    pub(in crate::ui) fn profile_in_effect(&self) -> Profile {
        families::profile_in_effect(&self.tab().label().profile, self.profile())
    }

    /// Changes the profile that is in use, wherever it is kept.
    pub(in crate::ui) fn set_profile(&mut self, profile: Profile) {
        if profile == *self.profile() {
            return;
        }
        let Some(printer) = self.saved_printer().cloned() else {
            let label = Box::new(Label { profile, ..self.tab().label().clone() });
            let edit = Edit::Replace { name: "change to printer".to_owned(), label, gesture: form::gesture(&self.ctx) };
            return self.tab_mut().editor.apply(&edit);
        };
        let printer = SavedPrinter { profile, ..printer };
        self.settings.save_printer(printer.clone());
        self.change_settings(|settings| settings.save_printer(printer));
    }

    /// A remedy may change the label or the profile that is in use.
    pub(in crate::ui) fn apply_fix(&mut self, fix: &Fix) {
        let tab = self.tab_mut();
        fix.apply_to_batch(tab.editor.label(), &mut tab.batch);
        let mut fixed = Label { profile: self.profile_in_effect(), ..self.tab().label().clone() };
        fix.apply(&mut fixed);
        if self.saved_printer().is_none() {
            return self.tab_mut().editor.apply(&Edit::Fix(fix.clone()));
        }
        // Each keeps its own part of the mended profile.
        let (own, mended) = (&self.tab().label().profile, fixed.profile);
        fixed.profile = families::profile_in_effect(&mended, own);
        let is_related = families::are_related(&own.model, &mended.model);
        self.set_profile(if is_related { families::profile_in_effect(self.profile(), &mended) } else { mended });
        self.tab_mut().editor.apply(&Edit::replace(format!("\"{}\"", fix.title), fixed));
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let (mut profile, is_saved) = (app.profile().clone(), app.saved_printer().is_some());
    // A slip here would change a printer that others rely on, so that takes "Change this printer".
    ui.add_enabled_ui(!is_saved, |ui| model_row(ui, app.tab().label(), &mut profile));
    if is_saved
        && families::are_related(&app.tab().label().profile.model, &profile.model)
        && families::model(&profile.model).is_ok_and(|model| model.family.sends_format())
    {
        let mut label = app.tab().label().clone();
        format_row(ui, &mut label.profile);
        if label != *app.tab().label() {
            actions.push(Action::run(|app| app.tab_mut().editor.apply(&Edit::replace("change to format", label))));
        }
    } else {
        ui.add_enabled_ui(!is_saved, |ui| format_row(ui, &mut profile));
    }
    ui.add_enabled_ui(!is_saved, |ui| super::heads::button(ui, &profile, actions));
    if let Ok(model) = families::model(&profile.model) {
        CollapsingHeader::new("More about this printer").show_unindented(ui, |ui| {
            ui.add_enabled_ui(!is_saved, |ui| {
                form::choice_row(
                    ui,
                    "Month too short",
                    &mut profile.month_end,
                    MonthEnd::ALL.map(|end| (end, format!("Prints {}", end.words()))),
                );
                model.family.options().iter().for_each(|option| form::option(ui, option, &mut profile));
            });
            for errand in model.family.errands() {
                if form::unless(ui, app.why_no_connection().as_deref(), Button::new(errand.title).wrap()).clicked() {
                    actions.push(Action::run(move |app| app.run_errand(errand)));
                }
            }
            saving(ui, app, model, actions);
        });
    }
    if profile != *app.profile() {
        actions.push(Action::run(|app| app.set_profile(profile)));
    }
    ui.horizontal(|ui| {
        if form::unless(ui, app.why_no_connection().as_deref(), Button::new("Test connection")).clicked() {
            actions.push(Action::Command(Command::TestConnection));
        }
        if ui.button("Service…").clicked() {
            actions.push(Action::run(|app| app.open_service("")));
        }
    });
}

fn model_row(ui: &mut Ui, label: &Label, profile: &mut Profile) {
    let mut id = profile.model.clone();
    if form::choice_row(ui, "Model", &mut id, families::models().map(|model| (model.id.to_owned(), model.title)))
        && let Ok(model) = families::model(&id)
    {
        *profile = families::profile_for(model, profile, label.lines.len());
    }
}

fn format_row(ui: &mut Ui, profile: &mut Profile) {
    let Ok(model) = families::model(&profile.model) else { return };
    let mut formats: Vec<(String, String)> =
        model.family.formats().into_iter().map(|format| (format.id, format.title)).collect();
    if formats.iter().all(|format| format.0 != profile.format) {
        formats.insert(0, (profile.format.clone(), profile.format.clone()));
    }
    form::choice_row(ui, "Print format", &mut profile.format, formats);
}

fn saving(ui: &mut Ui, app: &mut App, model: &Model, actions: &mut Vec<Action>) {
    if let Some(printer) = app.saved_printer().cloned() {
        let name = printer.name.clone();
        if ui.button("Change this printer").clicked() {
            actions.push(Action::run(move |app| {
                (app.prefs.connection, app.device.new_name) = (Connection::of(&printer.address), printer.name);
                app.set_profile(printer.profile);
            }));
        }
        if ui.button("Remove it from the list").clicked() {
            app.prefs.connection.way = Way::Practice;
            actions.push(Action::run(|app| {
                app.change_settings(move |settings| settings.printers.retain(|printer| printer.name != name))
            }));
        }
    } else if app.prefs.connection.way != Way::Practice {
        form::text_row(ui, "Save it as", &mut app.device.new_name, "Line 3");
        let name = SavedPrinter::check_name(&app.device.new_name).map_err(|_| "Type a short name for it.".to_owned());
        let printer = name
            .and_then(|name| Ok(SavedPrinter::new(name, app.prefs.connection.address(model)?, app.profile().clone())));
        let replaces = printer.as_ref().is_ok_and(|printer| app.settings.printer(&printer.name).is_ok());
        let button = Button::new(if replaces { "Replace the saved printer" } else { "Save printer" });
        if let (true, Ok(printer)) =
            (form::unless(ui, printer.as_ref().err().map(String::as_str), button).clicked(), printer)
        {
            actions.push(Action::run(|app| {
                app.prefs.connection.way = Way::Saved(printer.name.clone());
                app.settings.save_printer(printer.clone());
                app.change_settings(|settings| settings.save_printer(printer));
            }));
        }
    }
    if app.prefs.connection.way != Way::Practice && ui.button("Ask me again before each download").clicked() {
        actions.push(Action::run(App::forget_yeses));
    }
}

//! What is true of the printer: its model, print format and options.

use std::collections::HashMap;

use eframe::egui::{Button, CollapsingHeader, Ui};

use super::super::app::{Action, App, Screen};
use super::super::command::Command;
use super::super::form;
use super::connection::Way;
use crate::editor::Edit;
use crate::families;
use crate::label::Label;
use crate::label::date::MonthEnd;
use crate::label::problem::Fix;
use crate::label::profile::Profile;
use crate::link::address::Address;
use crate::message::{Message, text};
use crate::store::settings::SavedPrinter;

impl App {
    pub(in crate::ui) fn saved_printer(&self) -> Option<&SavedPrinter> {
        match &self.prefs.connection.way {
            Way::Saved(name) => self.settings.printer(name).ok(),
            Way::Practice => None,
            _ => self.settings.printer_at(&self.typed_address().ok()?).ok().flatten(),
        }
    }

    pub(in crate::ui) fn typed_address(&self) -> Result<Address, String> {
        let model = families::model(&self.tab().label().profile.model).map_err(|why| why.to_string())?;
        self.prefs.connection.address(model)
    }

    /// Each saved printer that a download goes to, or its name where it is no longer in the list.
    pub(in crate::ui) fn chosen_printers(&self) -> impl Iterator<Item = Result<&SavedPrinter, &String>> {
        let saved: HashMap<_, _> = self.settings.printers.iter().rev().map(|own| (&own.name, own)).collect();
        self.prefs.connection.saved_names().map(move |name| saved.get(name).copied().ok_or(name))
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
            let edit =
                Edit::Replace { name: text!("change to printer").into(), label, gesture: form::gesture(&self.ctx) };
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
        self.tab_mut().editor.apply(&Edit::replace(Message::verbatim(format_args!("\"{}\"", fix.title)), fixed));
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    if app.saved_printer().is_some() {
        label_choices(ui, app, actions);
    } else {
        edit(ui, app, actions, |ui, app, profile, actions| {
            model_row(ui, app.tab().label(), profile);
            format_row(ui, profile);
            super::heads::button(ui, profile, actions);
            CollapsingHeader::new("More about this printer").show_unindented(ui, |ui| option_rows(ui, profile));
        });
    }
    super::daily::show(ui, app, actions);
    let is_typed = !matches!(app.prefs.connection.way, Way::Practice | Way::Saved(_));
    ui.horizontal_wrapped(|ui| {
        if form::unless(ui, app.why_no_connection().as_deref(), Button::new("Test connection")).clicked() {
            actions.push(Action::Command(Command::TestConnection));
        }
        for (title, screen) in [("Plant…", Screen::Plant), ("Service…", Screen::Service)] {
            if ui.button(title).clicked() {
                actions.push(Action::Command(Command::Screen(screen)));
            }
        }
        if is_typed && ui.button("Save this printer…").clicked() {
            actions.push(Action::run(App::add_printer));
        }
    });
}

/// Lets `rows` change a copy of the profile in use.
fn edit(
    ui: &mut Ui,
    app: &App,
    actions: &mut Vec<Action>,
    rows: impl FnOnce(&mut Ui, &App, &mut Profile, &mut Vec<Action>),
) {
    let mut profile = app.profile().clone();
    rows(ui, app, &mut profile, actions);
    if profile != *app.profile() {
        actions.push(Action::run(|app| app.set_profile(profile)));
    }
}

/// The rows of the service view. A slip would change a printer that others rely on, so the daily view lacks them.
pub fn capabilities(ui: &mut Ui, app: &App, actions: &mut Vec<Action>) {
    edit(ui, app, actions, |ui, app, profile, actions| {
        if app.saved_printer().is_none() {
            model_row(ui, app.tab().label(), profile);
        }
        format_row(ui, profile);
        super::heads::button(ui, profile, actions);
        option_rows(ui, profile);
        let family = families::model(&profile.model).map(|model| model.family);
        if app.saved_printer().is_some()
            && family.is_ok_and(|family| {
                family.capabilities().sends_format || !family.capabilities().sent_options.is_empty()
            })
        {
            form::hint(
                ui,
                "A label made for this kind of printer brings its own choice for the rows that the device panel shows.",
            );
        }
    });
}

/// The part of the profile in effect that the label brings to a saved printer.
fn label_choices(ui: &mut Ui, app: &App, actions: &mut Vec<Action>) {
    let label = app.tab().label();
    let model = families::model(&label.profile.model).ok();
    let Some(model) = model.filter(|model| families::are_related(model.id, &app.profile().model)) else { return };
    let mut profile = label.profile.clone();
    if model.family.capabilities().sends_format {
        format_row(ui, &mut profile);
    }
    let sent = model
        .family
        .capabilities()
        .options
        .iter()
        .filter(|option| model.family.capabilities().sent_options.contains(&option.key));
    sent.for_each(|option| form::option(ui, option, &mut profile));
    if profile != label.profile {
        let (name, label) = (text!("change to format").into(), Box::new(Label { profile, ..label.clone() }));
        actions.push(Action::Edit(Edit::Replace { name, label, gesture: form::gesture(ui.ctx()) }));
    }
}

fn option_rows(ui: &mut Ui, profile: &mut Profile) {
    let Ok(model) = families::model(&profile.model) else { return };
    let ends = MonthEnd::ALL.map(|end| (end, format!("Prints {}", end.words())));
    form::choice_row(ui, "Month too short", &mut profile.month_end, ends);
    model.family.capabilities().options.iter().for_each(|option| form::option(ui, option, profile));
}

pub fn model_row(ui: &mut Ui, label: &Label, profile: &mut Profile) {
    let mut id = profile.model.clone();
    if form::choice_row(ui, "Model", &mut id, families::models().map(|model| (model.id.to_owned(), model.title)))
        && let Ok(model) = families::model(&id)
    {
        *profile = families::profile_for(model, profile, label.lines.len());
    }
}

pub fn format_row(ui: &mut Ui, profile: &mut Profile) {
    let Ok(model) = families::model(&profile.model) else { return };
    let mut formats: Vec<(String, String)> =
        model.family.formats().into_iter().map(|format| (format.id, format.title.to_string())).collect();
    if formats.iter().all(|format| format.0 != profile.format) {
        formats.insert(0, (profile.format.clone(), profile.format.clone()));
    }
    form::choice_row(ui, "Print format", &mut profile.format, formats);
}

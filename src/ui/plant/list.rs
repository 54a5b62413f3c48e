//! Adding, changing and removing saved printers, and where their list is kept.

use eframe::egui::{Button, Ui};

use super::super::app::App;
use super::super::device::connection::{self, Connection, Way};
use super::super::device::profile;
use super::super::files::picker::Wanted;
use super::super::form;
use super::super::icon::Icon;
use crate::families;
use crate::label::profile::Profile;
use crate::operations::printers;
use crate::store::clock::ClockRule;
use crate::store::settings::{SavedPrinter, Settings};
use crate::worker::Queue;

/// A printer as it is typed.
struct Draft {
    old: Option<SavedPrinter>,
    name: String,
    line: String,
    connection: Connection,
    profile: Profile,
    clock: ClockRule,
    unpolled: bool,
}

impl Draft {
    fn printer(&self, settings: &Settings) -> Result<SavedPrinter, String> {
        let name = SavedPrinter::check_name(&self.name).map_err(|_| "Type a short name for it.")?;
        if settings.printer(&name).is_ok() && self.old.as_ref().is_none_or(|old| old.name != name) {
            return Err(format!("Another printer is called {name:?}."));
        }
        let address = self.connection.address(families::model(&self.profile.model)?)?;
        let (line, profile) = (self.line.trim().to_owned(), self.profile.clone());
        let rest =
            self.old.clone().unwrap_or_else(|| SavedPrinter::new(name.clone(), address.clone(), profile.clone()));
        Ok(SavedPrinter { name, line, address, profile, clock: self.clock, unpolled: self.unpolled, ..rest })
    }

    fn show(&mut self, ui: &mut Ui, app: &mut App) {
        form::text_row(ui, "Name", &mut self.name, "Lid coder 3");
        if self.old.as_ref().is_some_and(|old| old.name != self.name.trim()) {
            form::hint(ui, "Labels that remember its old name will ask for a printer again.");
        }
        form::text_row(ui, "Production line", &mut self.line, "Line 3");
        profile::model_row(ui, app.tab().label(), &mut self.profile);
        let Ok(model) = families::model(&self.profile.model) else { return };
        if !model.family.capabilities().sends_format {
            profile::format_row(ui, &mut self.profile);
        }
        let ways = connection::typed_ways(Some(model), &self.connection.way);
        form::choice_row(ui, "Connected by", &mut self.connection.way, ways);
        let mut actions = Vec::new();
        connection::fields(ui, &mut self.connection, model, &mut app.device.ports, &mut actions);
        actions.into_iter().for_each(|action| app.apply(action));
        let offsets = (-48..=56).map(|quarters| ClockRule::Fixed(quarters * 15));
        let is_usual = |rule: &ClockRule| matches!(rule, ClockRule::Fixed(minutes) if minutes % 60 == 0 || [-210, 210, 270, 330, 345, 390, 570, 630].contains(minutes));
        let kept = self.clock;
        let fixed =
            offsets.filter(|rule| is_usual(rule) || *rule == kept).map(|rule| (rule, format!("{rule} all year")));
        let local = (ClockRule::Local, "Local time, with summer time".to_owned());
        form::choice_row(ui, "Its clock keeps", &mut self.clock, [local].into_iter().chain(fixed));
        ui.checkbox(&mut self.unpolled, "Never poll it: a PLC uses its port");
    }
}

impl App {
    /// It starts from what is typed in the device panel.
    pub(in crate::ui) fn add_printer(&mut self) {
        let mut connection = self.prefs.connection.clone();
        if matches!(connection.way, Way::Practice | Way::Saved(_)) {
            connection = Connection::default();
            connection.way = Way::Tcp;
        }
        let (name, line, profile) = (String::new(), String::new(), self.profile().clone());
        self.edit_printer(Draft {
            old: None,
            name,
            line,
            connection,
            profile,
            clock: ClockRule::Local,
            unpolled: false,
        });
    }

    pub(in crate::ui) fn change_printer(&mut self, printer: SavedPrinter) {
        let SavedPrinter { name, line, address, profile, clock, unpolled, .. } = printer.clone();
        let connection = Connection::of(&address);
        self.edit_printer(Draft { old: Some(printer), name, line, connection, profile, clock, unpolled });
    }

    fn edit_printer(&mut self, mut draft: Draft) {
        let title = if draft.old.is_some() { "Change the printer" } else { "Add a printer" };
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| {
                let height = ctx.content_rect().height() - 190.0;
                let entered = form::entered(ui);
                form::scroll(height).show(ui, |ui| draft.show(ui, app));
                let printer = draft.printer(&app.settings);
                let why_not = printer.as_ref().err().map(String::as_str);
                why_not.into_iter().for_each(|why| form::hint(ui, why));
                let clicked = form::guarded_buttons(ui, why_not, [("Save printer", true)], [("Cancel", false)]);
                match clicked.or(entered.then_some(true))? {
                    true => printer.ok().map(Some),
                    false => Some(None),
                }
            };
            let Some(answer) = form::dialog(ctx, title, 400.0, None, content) else { return true };
            answer.into_iter().for_each(|printer| app.save_printer(draft.old.take().map(|old| old.name), printer));
            false
        });
    }

    /// It stays chosen, or becomes so where its address was typed in the device panel.
    fn save_printer(&mut self, old_name: Option<String>, printer: SavedPrinter) {
        let connection = &self.prefs.connection;
        let was_typed = families::model(&printer.profile.model)
            .is_ok_and(|model| connection.address(model).as_ref() == Ok(&printer.address));
        let renamed = |name: &String| if Some(name) == old_name.as_ref() { printer.name.clone() } else { name.clone() };
        let mut chosen: Vec<String> = connection.saved_names().map(renamed).collect();
        if chosen.is_empty() && was_typed && connection.way != Way::Practice {
            chosen.push(printer.name.clone());
        }
        self.choose_printers(chosen);
        self.plant.selected = Some(printer.name.clone());
        let edit = move |settings: &mut Settings| {
            settings.replace_printer(&old_name.unwrap_or_else(|| printer.name.clone()), printer);
        };
        edit.clone()(&mut self.settings);
        self.change_settings(edit);
    }

    pub(super) fn remove_printer(&mut self, printer: SavedPrinter) {
        let whose = if self.settings.shared_list.is_some() { "everyone's" } else { "this computer's" };
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| {
                form::notice(
                    ui,
                    Icon::Warning,
                    format!("{} leaves {whose} list. The printer itself goes on as it is.", printer.title()),
                );
                form::buttons(ui, [("Remove", true), ("Cancel", false)])
            };
            let answer = form::dialog(ctx, "Remove the printer?", 420.0, false, content);
            if answer == Some(true) {
                let name = printer.name.clone();
                app.change_settings(move |settings| settings.printers.retain(|other| other.name != name));
            }
            answer.is_none()
        });
    }

    pub(super) fn choose_list(&mut self) {
        self.ask(|ctx, app| {
            let shared = app.settings.shared_list.clone();
            let content = |ui: &mut Ui| {
                let place = shared.as_ref().map_or("on this computer only".to_owned(), |path| format!("in {}", path.display()));
                ui.label(format!("The list of printers is kept {place}."));
                form::hint(ui, "In a file on a shared drive, all computers see the same printers. This computer's join that list. While the drive is out of reach, the last copy is used.");
                if ui.button("Use a list that exists…").clicked() {
                    return Some(Some(Wanted::open("Open the shared list of printers", &["ron"])));
                }
                if ui.button("Start a new shared list…").clicked() {
                    return Some(Some(Wanted::save("Save the shared list of printers", "printers", &["ron"])));
                }
                if ui.add_enabled(shared.is_some(), Button::new("Keep a copy on this computer instead")).clicked() {
                    app.change_settings(|settings| (settings.shared_list, settings.out_of_reach) = (None, None));
                    return Some(None);
                }
                form::buttons(ui, [("Close", None)])
            };
            let Some(answer) = form::dialog(ctx, "Shared list", 440.0, None, content) else { return true };
            answer.into_iter().for_each(|wanted| app.pick(wanted, Self::share_list));
            false
        });
    }

    fn share_list(&mut self, path: std::path::PathBuf) {
        let context = self.context();
        self.background(
            Queue::Printers,
            move || printers::share(&context, &path),
            |app, shared| match shared {
                Ok(printers::Updated { settings, notes }) => {
                    app.settings = settings;
                    if !notes.is_empty() {
                        app.complain("The list is shared", crate::ui::words::strings(notes).join("\n"));
                    }
                }
                Err(error) => app.complain("The list is not shared", error),
            },
        );
    }
}

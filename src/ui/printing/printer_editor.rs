//! The dialog that adds a printer to the list, or changes one.

use eframe::egui::Ui;

use super::connection::{ConnectionForm, typed_ways};
use super::profile;
use crate::families;
use crate::label::profile::Profile;
use crate::message::{Message, messages, text};
use crate::operations::printers::{self, Updated};
use crate::operations::rights::Right;
use crate::plant::PlantError;
use crate::store::clock::ClockRule;
use crate::store::settings::{SavedPrinter, Settings};
use crate::ui::state::{
    Action, AppContext, Connection, Dialog, DialogState, PrinterPage, Tab, TabAction, TabId, Task, Way,
};
use crate::ui::theme::Tone;
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum PrinterEditorWords {
        NameTaken { name: String } = "Another printer is called {QUOTE($name)}.",
        FixedClock { offset: String } = "{$offset} all year",
    }
}

/// The offsets from UTC, in minutes, that are in use somewhere and are not whole hours.
const ODD_OFFSETS: [i16; 8] = [-210, 210, 270, 330, 345, 390, 570, 630];

/// Adds a printer of the model that the front tab is made for.
pub fn add(cx: &AppContext) {
    cx.open(PrinterEditor::new(Connection { way: Way::Tcp, ..Connection::default() }, cx.profile_of(cx.tab()).clone()));
}

/// Adds a printer that is in use, and goes on to the steps of taking it over.
pub fn take_over(cx: &AppContext) {
    let connection = Connection { way: Way::Tcp, ..Connection::default() };
    cx.open(PrinterEditor { is_takeover: true, ..PrinterEditor::new(connection, cx.profile_of(cx.tab()).clone()) });
}

/// Saves the address that is typed for `tab`, and then points that tab at the saved printer.
pub fn save_typed(cx: &AppContext, tab: &Tab) {
    let connection = match tab.destination.is_typed() {
        true => tab.destination.clone(),
        false => Connection { way: Way::Tcp, ..Connection::default() },
    };
    cx.open(PrinterEditor { tab: Some(tab.id), ..PrinterEditor::new(connection, cx.profile_of(tab).clone()) });
}

pub fn change(cx: &AppContext, saved: &SavedPrinter) {
    let SavedPrinter { name, line, position, address, profile, clock, unpolled, .. } = saved.clone();
    let blank = PrinterEditor::new(Connection::of(&address), profile);
    cx.open(PrinterEditor { old: Some(saved.clone()), name, line, position, clock, unpolled, ..blank });
}

pub fn clock_words(rule: ClockRule) -> Message {
    match rule {
        ClockRule::Local => text!("Local time, with summer time").into(),
        ClockRule::Fixed(_) => PrinterEditorWords::FixedClock { offset: rule.to_string() }.into(),
    }
}

struct PrinterEditor {
    old: Option<SavedPrinter>,
    /// The tab that is to go to the printer once it is saved.
    tab: Option<TabId>,
    is_takeover: bool,
    name: String,
    line: String,
    position: String,
    connection: Connection,
    profile: Profile,
    clock: ClockRule,
    unpolled: bool,
    form: ConnectionForm,
    /// The dialog stays until the list is written, so that a failure loses no typing and redirects no tab.
    saving: Task<Result<Updated, PlantError>>,
    failure: Option<Message>,
}

impl Dialog for PrinterEditor {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        match self.saving.take() {
            Some(Ok(updated)) => {
                self.finish(cx, updated);
                return DialogState::Closed;
            }
            Some(Err(error)) => self.failure = Some(error.into()),
            None => {}
        }
        let title = match self.old {
            Some(_) => text!("Change the printer"),
            None if self.is_takeover => text!("Which printer do you take over?"),
            None => text!("Add a printer"),
        };
        let answer = widgets::dialog(&cx.egui, title, 460.0, false, |ui| {
            let is_entered = widgets::entered(ui);
            let rows = widgets::scroll(cx.egui.content_rect().height() - 230.0);
            ui.add_enabled_ui(!self.saving.is_running(), |ui| rows.show(ui, |ui| self.rows(ui, cx)));
            let why_not = match self.saving.is_running() {
                true => Some(text!("Saving…").into()),
                false => cx.why_not_allowed(Right::ManagePrinters).or(self.printer(&cx.settings).err()),
            };
            if let Some(why) = &why_not {
                widgets::hint(ui, why);
            } else if let Some(failure) = &self.failure {
                widgets::notice(ui, Tone::Error, failure);
            }
            let is_entered = is_entered && why_not.is_none();
            let clicked =
                widgets::guarded_buttons(ui, why_not, [(text!("Save printer"), true)], [(text!("Cancel"), false)]);
            clicked.or(is_entered.then_some(true))
        });
        match answer {
            Some(true) => self.save(cx),
            // A drive that hangs must not trap the user. The list is read again after the write has ended.
            Some(false) if self.saving.is_running() => cx.send(Action::ReloadSettings),
            _ => {}
        }
        DialogState::closed_if(answer == Some(false))
    }
}

impl PrinterEditor {
    fn new(connection: Connection, profile: Profile) -> Self {
        Self {
            old: None,
            tab: None,
            is_takeover: false,
            name: String::new(),
            line: String::new(),
            position: String::new(),
            connection,
            profile,
            clock: ClockRule::Local,
            unpolled: false,
            form: ConnectionForm::default(),
            saving: Task::default(),
            failure: None,
        }
    }

    fn rows(&mut self, ui: &mut Ui, cx: &AppContext) {
        widgets::text_row(ui, text!("Name"), &mut self.name, text!("Lid coder 3"));
        widgets::text_row(ui, text!("Production line"), &mut self.line, text!("Line 3"));
        if !self.line.trim().is_empty() {
            widgets::text_row(ui, text!("What it codes"), &mut self.position, text!("pot, lid or case"));
        }
        profile::model_row(ui, cx.tab().label().lines.len(), &mut self.profile);
        let Ok(model) = families::model(&self.profile.model) else { return };
        if !model.family.capabilities().sends_format {
            profile::format_row(ui, &mut self.profile);
        }
        widgets::section(ui, text!("Connection"));
        let ways = typed_ways(Some(model), &self.connection.way);
        widgets::choice_row(ui, text!("Connected by"), &mut self.connection.way, ways);
        self.form.show(ui, cx, &mut self.connection, model);
        widgets::checkbox(ui, &mut self.unpolled, text!("Never poll it: a PLC uses its port"));
        widgets::section(ui, text!("Clock"));
        let rules = clock_rules(self.clock).into_iter().map(|rule| (rule, clock_words(rule)));
        widgets::choice_row(ui, text!("Its clock keeps"), &mut self.clock, rules);
    }

    fn printer(&self, settings: &Settings) -> Result<SavedPrinter, Message> {
        let name = SavedPrinter::check_name(&self.name).map_err(|_| text!("Type a short name for it."))?;
        if settings.named(&name).is_some() && self.old.as_ref().is_none_or(|old| old.name != name) {
            return Err(PrinterEditorWords::NameTaken { name }.into());
        }
        let address = self.connection.address(families::model(&self.profile.model)?)?;
        let (line, profile) = (self.line.trim().to_owned(), self.profile.clone());
        let rest =
            self.old.clone().unwrap_or_else(|| SavedPrinter::new(name.clone(), address.clone(), profile.clone()));
        let position = self.position.trim().to_owned();
        Ok(SavedPrinter { name, line, position, address, profile, clock: self.clock, unpolled: self.unpolled, ..rest })
    }

    fn save(&mut self, cx: &AppContext) {
        let Ok(printer) = self.printer(&cx.settings) else { return };
        let (seen, context) = (self.old.clone(), cx.operations.clone());
        let edit =
            move |settings: &mut Settings| settings.save_edit(seen.as_ref(), printer).map_err(PlantError::refused);
        let work = move || printers::try_update(&context, edit);
        (self.saving, self.failure) = (cx.tasks.spawn(Queue::Printers, work), None);
    }

    /// Hands the new list to the shell. Tabs that went to the printer under its old name go on doing so.
    fn finish(&self, cx: &AppContext, updated: Updated) {
        let (mut reply, task) = Task::pending();
        let settings = updated.settings.clone();
        reply.send((Ok(updated), Ok(settings)));
        cx.send(Action::AwaitSettings(task));
        let name = self.name.trim();
        if self.is_takeover {
            cx.send(Action::ShowPrinter(Connection::to_saved(&[name.to_owned()]), Some(PrinterPage::Takeover)));
        }
        let is_old = |other: &String| self.old.as_ref().is_some_and(|old| old.name == *other && old.name != name);
        for tab in &cx.tabs {
            let names = if self.tab == Some(tab.id) {
                vec![name.to_owned()]
            } else if tab.destination.saved_names().any(is_old) {
                tab.destination.saved_names().map(|other| if is_old(other) { name } else { other }.to_owned()).collect()
            } else {
                continue;
            };
            cx.send(Action::Tab(tab.id, TabAction::SetDestination(Connection::to_saved(&names))));
        }
    }
}

/// Returns the usual rules, and the one that is `kept` now.
fn clock_rules(kept: ClockRule) -> Vec<ClockRule> {
    let mut offsets: Vec<i16> = (-12..=14).map(|hours| hours * 60).chain(ODD_OFFSETS).collect();
    if let ClockRule::Fixed(minutes) = kept {
        offsets.push(minutes);
    }
    offsets.sort_unstable();
    offsets.dedup();
    std::iter::once(ClockRule::Local).chain(offsets.into_iter().map(ClockRule::Fixed)).collect()
}

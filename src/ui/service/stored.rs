//! The labels that the printer holds, importing them, and "Is this printer printing this label?".

use eframe::egui::{Button, Grid, Label as Text, RichText, ScrollArea, Ui};

use super::super::app::{Action, App};
use super::super::command::Command;
use super::super::device::outcome::Result as Shown;
use super::super::files::Wanted;
use super::super::form;
use super::super::icon::Icon;
use crate::families;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::message::Message;
use crate::operations::queries::{self, Comparison};
use crate::operations::stored::{self, StoredLabelAction};
use crate::operations::{Confirmation, Context, DownloadRequest};
use crate::printer::import::Imported;
use crate::printer::stored::{Entry, Store};
use crate::store::{FileError, capture};
use crate::worker::Queue;

pub const TITLE: &str = "Stored labels";
const CAPTURES: &[&str] = &["bin", "txt", "hex", "dat", "log", "raw"];

#[derive(Default)]
struct State {
    /// `None` until they have been listed.
    entries: Option<Vec<Entry>>,
    typed: String,
    /// With what it was made for.
    comparison: Option<(Comparison, Label, Batch)>,
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let Ok(store) = families::model(&app.profile().model).map(|model| model.family.capabilities().stored) else {
        return;
    };
    form::hint(ui, store.limits);
    let busy = app.why_no_connection();
    let mut state = std::mem::take(app.page_state::<State>());
    if store.read.is_some() {
        form::section(ui, "The open label");
        let ask = form::primary_button(ui, &Command::Compare.title(app));
        if form::unless(ui, Command::Compare.why_not(app).as_deref(), ask).clicked() {
            actions.push(Action::Command(Command::Compare));
        }
        let current = |made: &&(Comparison, Label, Batch)| made.1 == *app.tab().label() && made.2 == app.tab().batch;
        state.comparison.iter().filter(current).for_each(|made| comparison(ui, &made.0));
    }
    form::section(ui, "On the printer");
    ui.horizontal_wrapped(|ui| {
        if store.list.is_some() && form::unless(ui, busy.as_deref(), Button::new("List the labels")).clicked() {
            actions.push(Action::run(App::list_stored));
        }
        if store.read.is_some() && form::unless(ui, busy.as_deref(), Button::new("Import what is printing")).clicked() {
            actions.push(Action::run(|app| app.import_stored(None)));
        }
        if ui.button(Command::ImportCapture.title(app)).clicked() {
            actions.push(Action::Command(Command::ImportCapture));
        }
    });
    Grid::new("stored labels").spacing([16.0, 6.0]).show(ui, |ui| {
        for entry in state.entries.iter().flatten() {
            ui.label(&entry.name);
            deeds(ui, store, entry, busy.as_deref(), actions);
            ui.weak(if entry.printing { "printing" } else { "" });
            ui.end_row();
        }
        if store.select.is_some() {
            let name = if store.reads_by_name() { "A label's name" } else { "A label's number" };
            let typed = form::text_box(&mut state.typed, 180.0).hint_text(name).min_size([180.0, 24.0].into());
            ui.add(typed).accessible_name(name);
            let entry = Entry { name: state.typed.clone(), printing: false };
            deeds(
                ui,
                store,
                &entry,
                busy.or((store.check_name)(&entry.name).err().map(String::from)).as_deref(),
                actions,
            );
            ui.end_row();
        }
    });
    if state.entries.as_ref().is_some_and(Vec::is_empty) {
        form::hint(ui, "The printer listed no labels.");
    }
    *app.page_state() = state;
}

fn deeds(ui: &mut Ui, store: &'static Store, entry: &Entry, why_not: Option<&str>, actions: &mut Vec<Action>) {
    let button = |ui: &mut Ui, verb: &str, why_not: Option<&str>| {
        let name = format!("{verb} {}", entry.name);
        form::unless(ui, why_not, Button::new(verb)).accessible_name(name).clicked().then(|| entry.name.clone())
    };
    ui.horizontal(|ui| {
        if let Some(name) = store.reads_by_name().then(|| button(ui, "Import", why_not)).flatten() {
            actions.push(Action::run(|app| app.import_stored(Some(name))));
        }
        let why_not = why_not.or(entry.printing.then_some("This label is printing."));
        for (action, verb) in [(StoredLabelAction::Select, "Select"), (StoredLabelAction::Delete, "Delete")] {
            if let Some((warning, name)) =
                action.warning(store).ok().and_then(|own| Some((own, button(ui, verb, why_not)?)))
            {
                actions.push(Action::run(move |app| app.confirm_action(action, verb, warning, name)));
            }
        }
    });
}

fn comparison(ui: &mut Ui, found: &Comparison) {
    form::notice(ui, if found.same { Icon::Good } else { Icon::Error }, &found.text);
    found.notes.iter().for_each(|note| form::hint(ui, note));
    if found.differences.is_empty() {
        return;
    }
    let width = ((ui.available_width() - 160.0) / 2.0).max(120.0);
    Grid::new("differences").striped(true).max_col_width(width).spacing([16.0, 6.0]).show(ui, |ui| {
        for title in ["Where", "The label has", "The printer has"] {
            ui.label(RichText::new(title).weak());
        }
        ui.end_row();
        for difference in &found.differences {
            ui.add(Text::new(&difference.place).extend());
            ui.add(Text::new(&difference.label).wrap());
            ui.add(Text::new(&difference.printer).wrap());
            ui.end_row();
        }
    });
}

impl App {
    /// Runs `work` on the chosen printer. Its error is shown under `title`.
    fn ask_printer<T: Send + 'static>(
        &mut self,
        title: &'static str,
        work: impl FnOnce(&DownloadRequest, &Context) -> Result<T, Message> + Send + 'static,
        then: impl FnOnce(&mut Self, DownloadRequest, T) + Send + 'static,
    ) {
        let Some(order) = self.order() else { return };
        self.start(order, work, move |app, order, answer| match answer {
            Ok(answer) => then(app, order, answer),
            Err(why) => app.device.tell(Shown::trouble(title, format!("{}: {why}", order.target.name))),
        });
    }

    pub(in crate::ui) fn why_no_comparison(&self) -> Option<String> {
        let store = families::model(&self.profile().model).ok()?.family.capabilities().stored;
        store.read.is_none().then(|| store.limits.to_string()).or_else(|| self.why_no_connection())
    }

    pub(in crate::ui) fn compare(&mut self) {
        self.open_service(TITLE);
        self.page_state::<State>().comparison = None;
        self.ask_printer(
            "Not compared",
            |order, context| queries::compare(&order.label, &order.profile, &order.batch, &order.target, context),
            |app, order, found| app.page_state::<State>().comparison = Some((found, order.label, order.batch)),
        );
    }

    fn list_stored(&mut self) {
        self.ask_printer(
            "Not listed",
            |order, context| queries::stored_labels(&order.target, &order.profile, context),
            |app, _, entries| app.page_state::<State>().entries = Some(entries),
        );
    }

    fn import_stored(&mut self, name: Option<String>) {
        self.ask_printer(
            "Not imported",
            move |order, context| queries::stored_label(&order.target, &order.profile, name.as_deref(), context),
            |app, _, imported| app.open_imported(imported),
        );
    }

    fn confirm_action(
        &mut self,
        action: StoredLabelAction,
        verb: &'static str,
        asks: crate::message::Text,
        name: String,
    ) {
        let Some(order) = self.order() else { return };
        let (title, effect) = (format!("{verb} \"{name}\"?"), format!("{}: {asks}", order.target.name));
        self.ask_first(title, effect, move |app| app.do_action(action, order, name));
    }

    fn do_action(&mut self, action: StoredLabelAction, order: DownloadRequest, name: String) {
        let work = move |order: &DownloadRequest, context: &Context| {
            let confirmed = Confirmation::of_everything(true);
            (stored::change(action, &order.target, &order.profile, &name, &confirmed, context).into_outcome(), name)
        };
        self.start(order, work, move |app, order, (outcome, name)| {
            let state = app.page_state::<State>();
            state.comparison = None;
            state.entries = state.entries.take().filter(|_| outcome.verdict.is_success()).map(|mut entries| {
                match action {
                    StoredLabelAction::Select => {
                        entries.iter_mut().for_each(|entry| entry.printing = entry.name == name)
                    }
                    StoredLabelAction::Delete => entries.retain(|entry| entry.name != name),
                }
                entries
            });
            app.device.tell(Shown::of_verdict(outcome, &order.target));
        });
    }

    /// One family's commands can be another's text, so the model is asked for.
    pub(in crate::ui) fn import_capture(&mut self) {
        let mut profile = self.profile().clone();
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| {
                form::hint(ui, "What a PLC or another program sent to a printer, as bytes or hex.");
                let mut id = profile.model.clone();
                let models = families::models().map(|model| (model.id.to_owned(), model.title));
                if form::choice_row(ui, "Sent to a", &mut id, models) {
                    families::model(&id).into_iter().for_each(|model| profile = model.profile());
                }
                if let Some(model) = families::model(&id).ok().filter(|model| !model.family.capabilities().sends_format)
                {
                    let formats = model.family.formats().into_iter().map(|format| (format.id, format.title));
                    form::choice_row(ui, "Its print format", &mut profile.format, formats);
                }
                form::buttons(ui, [("Choose the file…", true), ("Cancel", false)])
            };
            let answer = form::dialog(ctx, "Import captured commands", 460.0, false, content);
            if answer == Some(true) {
                let (profile, fonts) = (profile.clone(), app.fonts.clone());
                app.pick(Wanted::open("Open captured commands", CAPTURES), |app, path| {
                    let work = move || {
                        queries::from_capture(&capture::load(&path)?, &profile, None, &fonts)
                            .map_err(|why| FileError::new(&path, why))
                    };
                    app.background(Queue::Files, work, |app, imported| match imported {
                        Ok(imported) => app.open_imported(imported),
                        Err(error) => app.complain("Nothing was imported", error),
                    });
                });
            }
            answer.is_none()
        });
    }

    fn open_imported(&mut self, Imported { label, gaps, notes }: Imported) {
        self.news = format!("Imported {}", label.name);
        self.add_tab(label).saved = None;
        if gaps.is_empty() && notes.is_empty() {
            return;
        }
        self.ask(move |ctx, _| {
            let content = |ui: &mut Ui| {
                ScrollArea::vertical().max_height(360.0).show(ui, |ui| {
                    gaps.iter().for_each(|gap| form::notice(ui, Icon::Warning, gap));
                    notes.iter().for_each(|note| form::hint(ui, note));
                });
                form::buttons(ui, [("OK", ())])
            };
            form::dialog(ctx, if gaps.is_empty() { "Imported" } else { "Imported in part" }, 520.0, (), content)
                .is_none()
        });
    }
}

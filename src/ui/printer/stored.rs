//! The labels that the printer holds: listing, importing, selecting and deleting them.

use eframe::egui::Ui;

use super::copies::KeptCopies;
use super::import::{self, CaptureImport};
use super::{comparison, layout};
use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::operations::stored::{self, StoredLabelAction};
use crate::operations::{Confirmation, queries};
use crate::printer::Model;
use crate::printer::import::Imported;
use crate::printer::outcome::Outcome;
use crate::printer::stored::{Entry, Store};
use crate::ui::printing::report::{self, Report};
use crate::ui::state::{AppContext, Command, Job, Printer, Task};
use crate::ui::theme::Tone;
use crate::ui::widgets::{self, Icon};

messages! {
    enum StoredPageWords {
        Import { name: String } = "Import {$name}",
        Select { name: String } = "Select {$name}",
        Delete { name: String } = "Delete {$name}",
        AskSelect { name: String } = "Select {QUOTE($name)}?",
        AskDelete { name: String } = "Delete {QUOTE($name)}?",
        OpenLabel { name: String } = "The open label is {QUOTE($name)}.",
    }
}

enum Answer {
    Listed(Result<Vec<Entry>, Message>),
    Imported(Result<Box<Imported>, Message>),
    Changed(StoredLabelAction, String, Outcome),
}

#[derive(Default)]
pub struct StoredPage {
    /// It is `None` until the labels have been listed.
    entries: Option<Vec<Entry>>,
    typed: String,
    asking: Task<(StoredLabelAction, String)>,
    job: Job<Answer>,
    copies: KeptCopies,
}

impl StoredPage {
    pub fn is_running(&self) -> bool {
        self.job.is_running()
    }

    pub fn progress(&self, ui: &mut Ui) {
        report::progress(ui, &self.job);
    }

    /// A download may have selected another label by the time that the user comes back.
    pub fn leave(&mut self) {
        self.entries = None;
    }

    pub fn update(&mut self, cx: &AppContext, printer: &Printer) -> Option<Report> {
        self.copies.update(cx, printer);
        // A job from elsewhere, such as putting a copy back, may select another label.
        if !self.job.is_running() && cx.why_busy(printer).is_some() {
            self.entries = None;
        }
        if let Some((action, name)) = self.asking.take() {
            let Printer { target, profile, .. } = printer.clone();
            self.job = cx.start_job(printer, move |context| {
                let result =
                    stored::change(action, &target, &profile, &name, &Confirmation::of_everything(true), context);
                Answer::Changed(action, name, result.into_outcome())
            });
        }
        match self.job.take()? {
            Answer::Listed(Ok(entries)) => self.entries = Some(entries),
            Answer::Listed(Err(why)) => {
                self.entries = None;
                return Some(Report::trouble(text!("Not listed"), why));
            }
            Answer::Imported(Ok(imported)) => import::open(cx, *imported),
            Answer::Imported(Err(why)) => return Some(Report::trouble(text!("Not imported"), why)),
            Answer::Changed(action, name, outcome) => {
                self.take_change(action, &name, &outcome);
                return Some(Report::of_outcome(&outcome));
            }
        }
        None
    }

    fn take_change(&mut self, action: StoredLabelAction, name: &str, outcome: &Outcome) {
        if !outcome.verdict.is_success() {
            self.entries = None;
        }
        let Some(entries) = &mut self.entries else { return };
        match action {
            StoredLabelAction::Select => {
                for entry in entries {
                    entry.printing = entry.name == name;
                }
            }
            StoredLabelAction::Delete => entries.retain(|entry| entry.name != name),
        }
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &AppContext,
        printer: &Printer,
        model: &Model,
        capture: &mut CaptureImport,
    ) {
        let store = model.family.capabilities().stored;
        layout::column(ui, |ui| {
            if store.read.is_some() {
                layout::card(ui, text!("Printing now"), |ui| self.printing_now(ui, cx, printer));
            }
            layout::card(ui, text!("On the printer"), |ui| self.list(ui, cx, printer, store));
            self.copies.show(ui, cx, printer, store.copy.is_some());
            layout::card(ui, text!("From another program"), |ui| {
                widgets::hint(
                    ui,
                    text!("Commands that a PLC or another program sent to a printer can be opened as a label."),
                );
                if widgets::button(Command::ImportCapture.title()).icon(Icon::FileInput).clicked(ui) {
                    capture.ask(cx, &printer.profile);
                }
            });
        });
    }

    fn printing_now(&mut self, ui: &mut Ui, cx: &AppContext, printer: &Printer) {
        let busy = cx.why_busy(printer);
        widgets::hint(ui, StoredPageWords::OpenLabel { name: cx.tab().title() });
        ui.horizontal_wrapped(|ui| {
            let compare = widgets::button(Command::CompareWithPrinter.title()).icon(Icon::GitCompare);
            if compare.unless(busy.clone()).unless(cx.why_unfinished(cx.tab())).clicked(ui) {
                comparison::open(cx, printer);
            }
            if widgets::button(text!("Import what is printing")).icon(Icon::Import).unless(busy).clicked(ui) {
                self.import(cx, printer, None);
            }
        });
    }

    fn list(&mut self, ui: &mut Ui, cx: &AppContext, printer: &Printer, store: &Store) {
        widgets::hint(ui, store.limits);
        let list = widgets::button(text!("List the labels")).icon(Icon::List).unless(cx.why_busy(printer));
        let list = if self.entries.is_none() { list.primary() } else { list };
        if store.list.is_some() && list.clicked(ui) {
            let Printer { target, profile, .. } = printer.clone();
            self.job = cx
                .start_job(printer, move |context| Answer::Listed(queries::stored_labels(&target, &profile, context)));
        }
        let entries = self.entries.take();
        for entry in entries.iter().flatten() {
            widgets::divider(ui);
            let name = |ui: &mut Ui| {
                widgets::strong(ui, Message::verbatim(&entry.name));
                if entry.printing {
                    widgets::pill(ui, Tone::Neutral, text!("Selected"));
                }
            };
            widgets::bar(ui, name, |ui| self.buttons(ui, cx, printer, store, entry, None));
        }
        if entries.as_ref().is_some_and(Vec::is_empty) {
            widgets::hint(ui, text!("The printer listed no labels."));
        }
        self.entries = entries;
        if store.select.is_some() {
            widgets::divider(ui);
            let name = if store.reads_by_name() { text!("A label's name") } else { text!("A label's number") };
            let mut typed = std::mem::take(&mut self.typed);
            let entry = Entry { name: typed.clone(), printing: false };
            let unfit = (store.check_name)(&entry.name).err();
            let input = |ui: &mut Ui| _ = widgets::text_input(ui, name, &mut typed, widgets::wide(ui), name);
            widgets::bar(ui, input, |ui| self.buttons(ui, cx, printer, store, &entry, unfit));
            self.typed = typed;
        }
    }

    /// Shows the buttons, from right to left. `unfit` says why a typed name cannot be sent.
    fn buttons(
        &mut self,
        ui: &mut Ui,
        cx: &AppContext,
        printer: &Printer,
        store: &Store,
        entry: &Entry,
        unfit: Option<Message>,
    ) {
        let (why_not, name) = (cx.why_busy(printer).or(unfit), || entry.name.clone());
        let is_printing = entry.printing.then_some(text!("This label is printing."));
        for action in [StoredLabelAction::Delete, StoredLabelAction::Select] {
            let Ok(warning) = action.warning(store) else { continue };
            let (button, question) = match action {
                StoredLabelAction::Select => (
                    widgets::button(text!("Select")).icon(Icon::Play).named(StoredPageWords::Select { name: name() }),
                    StoredPageWords::AskSelect { name: name() },
                ),
                StoredLabelAction::Delete => (
                    widgets::button(text!("Delete")).icon(Icon::Trash2).named(StoredPageWords::Delete { name: name() }),
                    StoredPageWords::AskDelete { name: name() },
                ),
            };
            let button = button.unless(cx.why_not_allowed_at(printer, Right::ManagePrinters));
            if button.unless(why_not.clone()).unless(is_printing).clicked(ui) {
                let effect = Message::joined(": ", [Message::verbatim(&printer.target.name), warning.into()]);
                self.asking = cx.ask(question, effect, [(text!("Go ahead"), (action, name()))]);
            }
        }
        let import =
            widgets::button(text!("Import")).icon(Icon::Import).named(StoredPageWords::Import { name: name() });
        if store.reads_by_name() && import.unless(why_not).clicked(ui) {
            self.import(cx, printer, Some(name()));
        }
    }

    /// Without a `name`, it takes the label that is printing.
    fn import(&mut self, cx: &AppContext, printer: &Printer, name: Option<String>) {
        let Printer { target, profile, .. } = printer.clone();
        self.job = cx.start_job(printer, move |context| {
            Answer::Imported(queries::stored_label(&target, &profile, name.as_deref(), context).map(Box::new))
        });
    }
}

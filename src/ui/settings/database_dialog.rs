//! The dialog for one job on the database: it asks, waits, and tells the result.

use std::path::PathBuf;

use eframe::egui::Ui;

use crate::message::{Message, Text, messages, text};
use crate::operations::{Context, database};
use crate::plant::database::ServerAddress;
use crate::ui::state::{Action, AppContext, Dialog, DialogState, Task, Wanted};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum DatabaseDialogWords {
        WillRestore { file: PathBuf } = "The printers and the library become those of {$file}, for every computer \
            that uses these records. Whatever has had a newer approval since is withdrawn. The log, the users and the \
            used serial numbers are kept, and so is a copy of what is replaced.",
        Saved { file: PathBuf } = "The backup is saved as {$file}.",
    }
}

const ENDINGS: &[&str] = &["dotmark-backup", "sqlite", "db", "bak"];
const EXAMPLE: &str = "postgresql://user:password@server/dotmark";

#[derive(Clone)]
pub enum Job {
    Connect { address: String, copies: bool },
    Disconnect,
    BackUp { with_labels: bool },
    Restore { file: Option<PathBuf> },
    Check,
}

impl Job {
    pub fn connect() -> Self {
        Self::Connect { address: String::new(), copies: true }
    }

    fn title(&self) -> Text {
        match self {
            Self::Connect { .. } => text!("Connect to a database server"),
            Self::Disconnect => text!("Disconnect from the server"),
            Self::BackUp { .. } => text!("Back up the records"),
            Self::Restore { .. } => text!("Restore a backup"),
            Self::Check => text!("Check the records"),
        }
    }
}

struct Done {
    tone: Tone,
    notes: Vec<Message>,
    /// The label files that a restore has brought.
    labels: Vec<PathBuf>,
}

impl Done {
    fn well(notes: Vec<Message>) -> Self {
        Self { tone: Tone::Good, notes, labels: Vec::new() }
    }
}

struct DatabaseDialog {
    job: Job,
    picking: Task<PathBuf>,
    running: Task<Result<Done, Message>>,
    result: Option<Result<Done, Message>>,
}

pub fn open(cx: &AppContext, job: Job) {
    let mut dialog = DatabaseDialog { job, picking: Task::default(), running: Task::default(), result: None };
    if matches!(dialog.job, Job::Check) {
        dialog.go_on(cx);
    }
    cx.open(dialog);
}

impl Dialog for DatabaseDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        self.take_results(cx);
        match widgets::dialog(&cx.egui, self.job.title(), 540.0, false, |ui| self.content(ui, cx)) {
            Some(true) => self.go_on(cx),
            // The work cannot be taken back halfway, so its result is waited for.
            Some(false) if !self.running.is_running() => return DialogState::Closed,
            _ => {}
        }
        DialogState::Open
    }
}

impl DatabaseDialog {
    fn take_results(&mut self, cx: &AppContext) {
        match (self.picking.take(), &mut self.job) {
            (Some(picked), Job::Restore { file }) => *file = Some(picked),
            (Some(file), &mut Job::BackUp { with_labels }) => {
                let mut labels = if with_labels { cx.prefs.recent.clone() } else { Vec::new() };
                labels
                    .extend(cx.prefs.tabs.iter().filter(|tab| with_labels && !cx.prefs.recent.contains(tab)).cloned());
                self.start(cx, move |context| {
                    let gaps = database::back_up(context, &file, &labels)?;
                    let tone = if gaps.is_empty() { Tone::Good } else { Tone::Warning };
                    Ok(Done { tone, ..Done::well([vec![DatabaseDialogWords::Saved { file }.into()], gaps].concat()) })
                });
            }
            _ => {}
        }
        if let Some(result) = self.running.take() {
            if let Ok(Done { labels, .. }) = &result {
                cx.change_prefs(|prefs| {
                    for label in labels.iter().rev() {
                        prefs.add_recent(label);
                    }
                });
            }
            cx.send(Action::LookAtDatabase);
            self.result = Some(result);
        }
    }

    fn start(&mut self, cx: &AppContext, work: impl FnOnce(&Context) -> Result<Done, Message> + Send + 'static) {
        let context = cx.operations.clone();
        (self.running, self.result) = (cx.tasks.spawn(Queue::Database, move || work(&context)), None);
    }

    fn go_on(&mut self, cx: &AppContext) {
        match self.job.clone() {
            Job::Connect { address, copies } => self.start(cx, move |context| {
                Ok(Done::well(database::connect(context, &address.parse::<ServerAddress>()?, copies)?))
            }),
            Job::Disconnect => self.start(cx, |context| Ok(Done::well(database::disconnect(context)?))),
            Job::BackUp { .. } => {
                let name = format!("Dotmark {}", cx.now.date());
                self.picking = cx.pick_file(Wanted::save(text!("Save the backup"), &name, ENDINGS));
            }
            Job::Restore { file: None } => self.picking = cx.pick_file(Wanted::open(text!("Open a backup"), ENDINGS)),
            Job::Restore { file: Some(file) } => self.start(cx, move |context| {
                let restored = database::restore(context, &file)?;
                Ok(Done { labels: restored.labels, ..Done::well(restored.notes) })
            }),
            Job::Check => self.start(cx, |context| match database::verify(context)? {
                problems if problems.is_empty() => Ok(Done::well(vec![text!("The records pass every check.").into()])),
                mut problems => {
                    problems.insert(0, text!("The records fail their checks. Restore a backup.").into());
                    Ok(Done { tone: Tone::Error, ..Done::well(problems) })
                }
            }),
        }
    }

    /// Returns `true` to go on, and `false` to close.
    fn content(&mut self, ui: &mut Ui, cx: &AppContext) -> Option<bool> {
        if let Some(Ok(Done { tone, notes, .. })) = &self.result {
            widgets::scroll(300.0).show(ui, |ui| {
                for (index, note) in notes.iter().enumerate() {
                    match index {
                        0 => widgets::notice(ui, *tone, note),
                        _ => _ = widgets::label(ui, note),
                    }
                }
            });
            return widgets::buttons(ui, [(text!("Close"), false)]);
        }
        if self.running.is_running() {
            widgets::label(ui, text!("Working… With many records this can take some minutes."));
            return None;
        }
        let is_entered = widgets::entered(ui);
        let (action, why_not) = self.ask(ui, cx);
        if let Some(Err(why)) = &self.result {
            widgets::notice(ui, Tone::Error, why);
        }
        let by_enter = (is_entered && why_not.is_none()).then_some(true);
        widgets::guarded_buttons(ui, why_not, [(action, true)], [(text!("Cancel"), false)]).or(by_enter)
    }

    /// Returns the main button's title, and why it cannot be used yet.
    fn ask(&mut self, ui: &mut Ui, cx: &AppContext) -> (Text, Option<Message>) {
        match &mut self.job {
            Job::Connect { address, copies } => {
                widgets::label(ui, text!("Paste the address that your IT gave you. Do that once on each computer."));
                ui.add_space(size::TIGHT);
                widgets::row(ui, text!("Server's address"), |ui| {
                    // It holds a password.
                    let secret = widgets::text_box(address, ui.available_size_before_wrap().x).password(true);
                    let response = ui.add(secret.hint_text(EXAMPLE));
                    widgets::take_offered(&response.accessible_name(text!("Server's address").to_string()));
                });
                let parsed = address.parse::<ServerAddress>();
                match &parsed {
                    Ok(server) => _ = widgets::hint(ui, Message::verbatim(server)),
                    Err(why) if !address.trim().is_empty() => _ = widgets::hint(ui, why.clone()),
                    Err(_) => {}
                }
                if cx.database.as_ref().is_some_and(|status| status.server.is_none()) {
                    widgets::checkbox(ui, copies, text!("If the server is empty, copy this computer's records to it"));
                }
                (text!("Connect"), parsed.err().map(Message::from))
            }
            Job::Disconnect => {
                let effect = text!(
                    "This computer goes back to its own records, as they were before it connected. Labels and \
                     products that have had a newer approval since are withdrawn here. The server keeps all that it has."
                );
                widgets::label(ui, effect);
                (text!("Disconnect"), None)
            }
            Job::BackUp { with_labels } => {
                widgets::label(ui, text!("One file holds all the records. Everybody can go on working meanwhile."));
                widgets::checkbox(ui, with_labels, text!("Include recent label files and their tables"));
                (text!("Save the backup…"), None)
            }
            Job::Restore { file: None } => {
                widgets::label(ui, text!("Choose a backup. Nothing changes until you confirm it."));
                (text!("Choose a backup…"), None)
            }
            Job::Restore { file: Some(file) } => {
                widgets::notice(ui, Tone::Warning, DatabaseDialogWords::WillRestore { file: file.clone() });
                (text!("Restore it"), None)
            }
            Job::Check => (text!("Check again"), None),
        }
    }
}

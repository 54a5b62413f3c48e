//! Opens a label that came from a printer, or from commands that were captured on their way to one.

use std::path::PathBuf;

use eframe::egui::Ui;

use crate::families;
use crate::label::count::{self, CountChoice, Counts};
use crate::label::profile::Profile;
use crate::message::{Message, messages, text};
use crate::operations::queries;
use crate::printer::import::Imported;
use crate::store::{FileError, capture};
use crate::ui::printing::profile::format_row;
use crate::ui::state::{Action, AppContext, Dialog, DialogState, Reply, TabAction, Task, Wanted};
use crate::ui::theme::Tone;
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum ImportPageWords {
        Imported { name: String } = "Imported {$name}",
        Count { counts: Message } = "The next count is {$counts}. It is not part of the label, but its next download can go on from there.",
    }
}

const CAPTURES: &[&str] = &["bin", "txt", "hex", "dat", "log", "raw"];

/// Opens it in a new tab, and says what could not be taken over.
pub fn open(cx: &AppContext, Imported { label, gaps, notes, counts }: Imported) {
    let name = label.name.clone();
    cx.send(Action::OpenLabel { label: Box::new(label), is_unsaved: true });
    cx.tell(ImportPageWords::Imported { name });
    if !gaps.is_empty() || !notes.is_empty() || !counts.is_empty() {
        cx.open(ImportNotes { gaps, notes, counts });
    }
}

struct ImportNotes {
    gaps: Vec<Message>,
    notes: Vec<Message>,
    counts: Counts,
}

impl Dialog for ImportNotes {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let title = if self.gaps.is_empty() { text!("Imported") } else { text!("Imported in part") };
        let answer = widgets::dialog(&cx.egui, title, 520.0, false, |ui| {
            widgets::scroll(360.0).show(ui, |ui| {
                if !self.counts.is_empty() {
                    widgets::notice(
                        ui,
                        Tone::Neutral,
                        ImportPageWords::Count { counts: count::describe(&self.counts) },
                    );
                }
                for gap in &self.gaps {
                    widgets::notice(ui, Tone::Warning, gap);
                }
                for note in &self.notes {
                    widgets::notice(ui, Tone::Neutral, note);
                }
            });
            if self.counts.is_empty() {
                return widgets::buttons(ui, [(text!("OK"), false)]);
            }
            widgets::buttons(ui, [(text!("Go on from this count"), true), (text!("Not now"), false)])
        });
        if answer == Some(true) {
            let set = self.counts.iter().filter_map(|(name, count)| Some((name.clone(), count.clone()?))).collect();
            cx.to_tab(TabAction::SetCounting(CountChoice { set, ..CountChoice::default() }));
        }
        DialogState::closed_if(answer.is_some())
    }
}

/// The steps from the question about the model to the imported label.
#[derive(Default)]
pub struct CaptureImport {
    asking: Task<Profile>,
    profile: Profile,
    picking: Task<PathBuf>,
    reading: Task<Result<Imported, FileError>>,
}

impl CaptureImport {
    /// One family's commands can be another's text, so the model is asked for. `usual` is offered first.
    pub fn ask(&mut self, cx: &AppContext, usual: &Profile) {
        let (reply, task) = Task::pending();
        self.asking = task;
        cx.open(ModelQuestion { profile: usual.clone(), reply });
    }

    pub fn update(&mut self, cx: &AppContext) {
        if let Some(profile) = self.asking.take() {
            self.profile = profile;
            self.picking = cx.pick_file(Wanted::open(text!("Open captured commands"), CAPTURES));
        }
        if let Some(path) = self.picking.take() {
            let (profile, fonts) = (self.profile.clone(), cx.operations.fonts.clone());
            self.reading = cx.tasks.spawn(Queue::Files, move || {
                queries::from_capture(&capture::load(&path)?, &profile, None, &fonts)
                    .map_err(|why| FileError::new(&path, why))
            });
        }
        match self.reading.take() {
            Some(Ok(imported)) => open(cx, imported),
            Some(Err(error)) => cx.complain(text!("Nothing was imported"), error),
            None => {}
        }
    }
}

struct ModelQuestion {
    profile: Profile,
    reply: Reply<Profile>,
}

impl Dialog for ModelQuestion {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let answer = widgets::dialog(&cx.egui, text!("Import captured commands"), 460.0, false, |ui| {
            self.rows(ui);
            widgets::buttons(ui, [(text!("Choose the file…"), true), (text!("Cancel"), false)])
        });
        if answer == Some(true) {
            self.reply.send(self.profile.clone());
        }
        DialogState::closed_if(answer.is_some())
    }
}

impl ModelQuestion {
    fn rows(&mut self, ui: &mut Ui) {
        widgets::hint(ui, text!("Open what a PLC or another program sent to a printer, as bytes or hex."));
        let mut id = self.profile.model.clone();
        let models = families::models().map(|model| (model.id.to_owned(), Message::verbatim(model.title)));
        let is_changed = widgets::choice_row(ui, text!("Sent to a"), &mut id, models);
        let Ok(model) = families::model(&id) else { return };
        if is_changed {
            self.profile = model.profile();
        }
        if !model.family.capabilities().sends_format {
            format_row(ui, &mut self.profile);
        }
    }
}

//! The dialog that saves an open label to the library, and shows a conflict with someone else's revision.

use eframe::egui::Ui;

use super::signer::Signer;
use crate::analysis::versions::Version;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::message::{Message, messages, text};
use crate::operations::library::{self, Added, NewRevision, Overlap};
use crate::operations::rights::Right;
use crate::operations::{Context, fonts};
use crate::plant::PlantError;
use crate::ui::check::Comparison;
use crate::ui::state::{Action, AppContext, Dialog, DialogState, Reply, TabAction, TabId, Task};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum LibrarySaveWords {
        Theirs { number: u32 } = "Theirs: revision {$number}",
    }
}

/// The revision that stands in the way, beside the label that was to be saved.
struct Clash {
    words: Message,
    theirs: Version,
    comparison: Comparison,
}

#[derive(Clone, Copy, PartialEq)]
enum Answer {
    Save,
    OpenTheirs,
    Back,
    Cancel,
}

type Saved = Result<Result<Added, Box<Clash>>, PlantError>;

struct SaveDialog {
    tab: TabId,
    /// The label as it was when the dialog opened, with the name that is typed.
    label: Label,
    note: String,
    submits: bool,
    signer: Signer,
    saving: Task<Saved>,
    clash: Option<Box<Clash>>,
    error: Option<PlantError>,
    done: Reply<()>,
}

/// The task ends with no result unless the label is saved.
pub fn save_tab(cx: &AppContext, id: TabId) -> Task<()> {
    let Some(tab) = cx.find_tab(id) else { return Task::default() };
    let (done, task) = Task::pending();
    cx.open(SaveDialog {
        tab: id,
        label: tab.label().clone(),
        note: String::new(),
        submits: false,
        signer: Signer::new(cx),
        saving: Task::default(),
        clash: None,
        error: None,
        done,
    });
    task
}

fn save(context: &Context, new: &NewRevision) -> Saved {
    let conflict = match library::add(context, new)? {
        Ok(added) => return Ok(Ok(added)),
        Err(conflict) => conflict,
    };
    let (number, now) = (conflict.label.newest, context.clock.now_in_seconds());
    let label = library::get(&context.plant, &conflict.label.name, Some(number))?.label;
    let theirs = Version { title: LibrarySaveWords::Theirs { number }.into(), label, rows: None };
    let mine = Version { title: text!("Yours").into(), label: new.label.clone(), rows: None };
    let comparison =
        Comparison::new(&theirs, &mine, &Batch::starting(now), Moment::first(now), &fonts::load(&context.plant));
    Ok(Err(Box::new(Clash { words: conflict.words, theirs, comparison })))
}

impl Dialog for SaveDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        match self.saving.take() {
            Some(Ok(Ok(added))) => return self.finish(cx, added),
            Some(Ok(Err(clash))) => self.clash = Some(clash),
            Some(Err(error)) => (self.error, self.clash) = (Some(error), None),
            None => {}
        }
        let busy = self.saving.is_running().then(|| Message::from(text!("It is being saved.")));
        let busy = cx.why_not_allowed(Right::Design).or(busy);
        let answer = match &self.clash {
            Some(clash) => widgets::dialog(&cx.egui, text!("Someone else's revision"), 860.0, Answer::Back, |ui| {
                clash.show(ui, busy)
            }),
            None => {
                widgets::dialog(&cx.egui, text!("Save to the library"), 500.0, Answer::Cancel, |ui| self.form(ui, busy))
            }
        };
        match answer.filter(|_| !self.saving.is_running()) {
            Some(Answer::Save) => self.start(cx),
            Some(Answer::OpenTheirs) => {
                if let Some(clash) = self.clash.take() {
                    cx.send(Action::OpenRevision(Box::new(clash.theirs.label)));
                }
                return DialogState::Closed;
            }
            Some(Answer::Back) => self.clash = None,
            Some(Answer::Cancel) => return DialogState::Closed,
            None => {}
        }
        DialogState::Open
    }
}

impl SaveDialog {
    fn form(&mut self, ui: &mut Ui, busy: Option<Message>) -> Option<Answer> {
        let is_entered = widgets::entered(ui);
        widgets::label(ui, text!("It is saved as a new revision. What is printed changes only once that is approved."));
        ui.add_space(size::GAP);
        widgets::text_row(ui, text!("Note"), &mut self.note, text!("What has changed, and why"));
        widgets::text_row(ui, text!("Name in the library"), &mut self.label.name, Message::default());
        self.signer.show(ui);
        widgets::row(ui, Message::default(), |ui| widgets::checkbox(ui, &mut self.submits, text!("Ask for approval")));
        if let Some(error) = &self.error {
            widgets::notice(ui, Tone::Error, error.clone());
        }
        let why_not = busy.or_else(|| self.label.name.trim().is_empty().then(|| text!("Type a name first.").into()));
        let entered = (is_entered && why_not.is_none()).then_some(Answer::Save);
        let cancel = [(text!("Cancel"), Answer::Cancel)];
        widgets::guarded_buttons(ui, why_not, [(text!("Save the revision"), Answer::Save)], cancel).or(entered)
    }

    fn start(&mut self, cx: &AppContext) {
        let tab = cx.find_tab(self.tab);
        let mut label = library::detached(self.label.clone(), tab.and_then(|tab| tab.path()));
        // A copy under another name is another label.
        if label.base.as_ref().is_some_and(|base| base.name != label.name) {
            label.id = None;
        }
        // Their revision has been seen now, but a still newer one has not.
        if let Some(clash) = &self.clash {
            label.name.clone_from(&clash.theirs.label.name);
            label.base.clone_from(&clash.theirs.label.base);
        }
        let new = NewRevision { label, note: self.note.clone(), submits: self.submits, overlap: Overlap::Stop };
        let context = self.signer.sign(cx);
        self.saving = cx.tasks.spawn(Queue::Library, move || save(&context, &new));
        self.error = None;
    }

    fn finish(&mut self, cx: &AppContext, added: Added) -> DialogState {
        cx.send(Action::Tab(self.tab, TabAction::SavedToLibrary(added.head.label, added.base())));
        cx.tell(added.words);
        cx.library_changed();
        self.done.send(());
        DialogState::Closed
    }
}

impl Clash {
    fn show(&self, ui: &mut Ui, busy: Option<Message>) -> Option<Answer> {
        widgets::scroll(60.0).id_salt("conflict").show(ui, |ui| widgets::notice(ui, Tone::Warning, &self.words));
        ui.add_space(size::GAP);
        ui.columns_const(|[left, right]| {
            left.horizontal(|ui| widgets::strong(ui, &self.theirs.title));
            right.horizontal(|ui| widgets::strong(ui, text!("Yours")));
        });
        self.comparison.show(ui, (ui.ctx().content_rect().height() - 540.0).clamp(50.0, 320.0));
        widgets::hint(ui, text!("Nothing is lost: their revision stays in the history, and yours stays open."));
        let others = [(text!("Open theirs beside mine"), Answer::OpenTheirs), (text!("Back"), Answer::Back)];
        widgets::guarded_buttons(ui, busy, [(text!("Save mine as the next revision"), Answer::Save)], others)
    }
}

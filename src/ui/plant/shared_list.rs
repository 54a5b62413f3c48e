//! Where the list of printers is kept: on this computer, or in a file that others use too.

use std::path::PathBuf;

use eframe::egui::Ui;

use crate::message::{Message, messages, text};
use crate::operations::printers::{self, Updated};
use crate::operations::rights::Right;
use crate::plant::{PlantError, printer_list};
use crate::ui::state::{Action, AppContext, Dialog, DialogState, Reply, Task, Wanted};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum SharedListWords {
        KeptIn { path: PathBuf } = "The list of printers is kept in {$path}.",
    }
}

const ENDINGS: &[&str] = &["ron"];

/// The steps from the question to the shared file.
#[derive(Default)]
pub struct SharedList {
    asking: Task<Wanted>,
    picking: Task<PathBuf>,
    sharing: Task<Result<Updated, PlantError>>,
}

impl SharedList {
    pub fn ask(&mut self, cx: &AppContext) {
        let (reply, task) = Task::pending();
        self.asking = task;
        cx.open(SharedListDialog { reply });
    }

    pub fn update(&mut self, cx: &AppContext) {
        if let Some(wanted) = self.asking.take() {
            self.picking = cx.pick_file(wanted);
        }
        if let Some(path) = self.picking.take() {
            let context = cx.operations.clone();
            self.sharing = cx.tasks.spawn(Queue::Printers, move || printers::share(&context, Some(&path)));
        }
        match self.sharing.take() {
            Some(Ok(Updated { notes, .. })) => {
                cx.send(Action::ReloadSettings);
                if notes.is_empty() {
                    cx.tell(text!("The list is shared"));
                } else {
                    cx.inform(text!("The list is shared"), Tone::Warning, Message::joined("\n", notes));
                }
            }
            Some(Err(error)) => cx.complain(text!("The list is not shared"), error),
            None => {}
        }
    }
}

enum Choice {
    Share(Wanted),
    Unshare,
    Close,
}

struct SharedListDialog {
    reply: Reply<Wanted>,
}

impl Dialog for SharedListDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        match widgets::dialog(&cx.egui, text!("Shared list"), 460.0, Choice::Close, |ui| choices(ui, cx)) {
            None => return DialogState::Open,
            Some(Choice::Share(wanted)) => self.reply.send(wanted),
            Some(Choice::Unshare) => {
                let context = cx.operations.clone();
                let work = move || (printers::share(&context, None), printer_list::load(&context.plant));
                cx.send(Action::AwaitSettings(cx.tasks.spawn(Queue::Printers, work)));
            }
            Some(Choice::Close) => {}
        }
        DialogState::Closed
    }
}

fn choices(ui: &mut Ui, cx: &AppContext) -> Option<Choice> {
    let shared = cx.settings.shared_list.clone();
    match shared.clone() {
        Some(path) => widgets::label(ui, SharedListWords::KeptIn { path }),
        None => widgets::label(ui, text!("The list of printers is kept on this computer only.")),
    };
    widgets::hint(
        ui,
        text!(
            "With a file on a shared drive, all computers see the same printers, and this computer's printers join \
             that list. While the drive is out of reach, the last copy is used."
        ),
    );
    ui.add_space(size::GAP);
    let (mut choice, why_not) = (None, cx.why_not_allowed(Right::ManagePrinters));
    if widgets::button(text!("Use a list that exists…"))
        .icon(Icon::FolderOpen)
        .left_aligned()
        .unless(why_not.as_ref())
        .clicked(ui)
    {
        choice = Some(Choice::Share(Wanted::open(text!("Open the shared list of printers"), ENDINGS)));
    }
    if widgets::button(text!("Start a new shared list…"))
        .icon(Icon::Share2)
        .left_aligned()
        .unless(why_not.as_ref())
        .clicked(ui)
    {
        choice = Some(Choice::Share(Wanted::save(text!("Save the shared list of printers"), "printers", ENDINGS)));
    }
    let own = widgets::button(text!("Keep a copy on this computer instead")).icon(Icon::Monitor).left_aligned();
    if shared.is_some() && own.unless(why_not).clicked(ui) {
        choice = Some(Choice::Unshare);
    }
    choice.or(widgets::buttons(ui, [(text!("Close"), Choice::Close)]))
}

//! The dialog that names the folder in which computers share their logs.

use std::path::{Path, PathBuf};

use eframe::egui::Ui;

use crate::message::{Message, messages, text};
use crate::operations::database;
use crate::operations::rights::Right;
use crate::plant::PlantError;
use crate::ui::state::{AppContext, Dialog, DialogState, Task};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum ShareDialogWords {
        NotMoved { why: PlantError } = "The log stays where it was. {$why}",
    }
}

const EXAMPLE: &str = if cfg!(windows) { r"\\server\quality\Dotmark log" } else { "/mnt/quality/dotmark-log" };

#[derive(Clone, Copy)]
enum Answer {
    Share,
    KeepHere,
    Cancel,
}

struct ShareDialog {
    typed: String,
    moving: Task<Result<(), PlantError>>,
    failure: Option<ShareDialogWords>,
}

pub fn open(cx: &AppContext, folder: Option<&Path>) {
    let typed = folder.map(|folder| folder.display().to_string()).unwrap_or_default();
    cx.open(ShareDialog { typed, moving: Task::default(), failure: None });
}

impl Dialog for ShareDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        match self.moving.take() {
            Some(Ok(())) => return DialogState::Closed,
            Some(Err(why)) => self.failure = Some(ShareDialogWords::NotMoved { why }),
            None => {}
        }
        let answer =
            widgets::dialog(&cx.egui, text!("Share the log"), 540.0, Answer::Cancel, |ui| self.content(ui, cx));
        let folder = match answer {
            None => return DialogState::Open,
            Some(Answer::Cancel) => return DialogState::Closed,
            Some(Answer::KeepHere) => None,
            // Windows copies a path with quotation marks round it.
            Some(Answer::Share) => Some(PathBuf::from(self.typed.trim().trim_matches('"'))),
        };
        let context = cx.operations.clone();
        self.moving = cx.tasks.spawn(Queue::Log, move || database::share_log(&context, folder.as_deref()));
        DialogState::Open
    }
}

impl ShareDialog {
    fn content(&mut self, ui: &mut Ui, cx: &AppContext) -> Option<Answer> {
        let is_entered = widgets::entered(ui);
        let purpose = text!(
            "Give each computer the same folder on a shared drive, and each sees the others' downloads. This computer \
             keeps its own log too, and catches up when the drive has been away."
        );
        widgets::label(ui, purpose);
        ui.add_space(size::TIGHT);
        widgets::row(ui, text!("Shared folder"), |ui| {
            let width = ui.available_size_before_wrap().x;
            widgets::text_input(ui, text!("Shared folder"), &mut self.typed, width, Message::verbatim(EXAMPLE));
        });
        if self.moving.is_running() {
            widgets::hint(ui, text!("Copying the log…"));
        } else if let Some(failure) = &self.failure {
            widgets::notice(ui, Tone::Error, failure.clone());
        }
        let why_not = self.typed.trim().is_empty().then(|| text!("Type or paste the folder's path.").into());
        if let Some(why) = cx.why_not_allowed(Right::ManageDatabase) {
            widgets::notice(ui, Tone::Warning, why);
            return widgets::buttons(ui, [(text!("Cancel"), Answer::Cancel)]);
        }
        let by_enter = (is_entered && why_not.is_none()).then_some(Answer::Share);
        let others = [(text!("This computer only"), Answer::KeepHere), (text!("Cancel"), Answer::Cancel)];
        widgets::guarded_buttons(ui, why_not, [(text!("Use this folder"), Answer::Share)], others).or(by_enter)
    }
}

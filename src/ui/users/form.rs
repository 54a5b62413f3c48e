//! What the forms about users share.

use eframe::egui::{TextEdit, Ui};

use crate::message::{Message, Text, text};
use crate::operations::Context;
use crate::plant::PlantError;
use crate::plant::users::password;
use crate::ui::state::{AppContext, Task};
use crate::ui::theme::Tone;
use crate::ui::widgets;
use crate::worker::Queue;

pub const WIDTH: f32 = 460.0;

pub fn password_row(ui: &mut Ui, name: Text, typed: &mut String, example: impl Into<Message>) {
    widgets::row(ui, name, |ui| {
        let input = widgets::text_box(typed, widgets::wide(ui)).id_salt(name.english()).password(true);
        let response = ui.add(input.hint_text(example.into().to_string())).accessible_name(name.to_string());
        widgets::take_offered(&response);
        // Undo would give the next person the password that was typed here last.
        if let Some(mut state) = TextEdit::load_state(ui.ctx(), response.id) {
            state.clear_undoer();
            state.store(ui.ctx(), response.id);
        }
    });
}

/// It is typed twice, since nobody can see it.
#[derive(Default)]
pub struct NewPassword {
    pub typed: String,
    again: String,
}

impl NewPassword {
    pub fn rows(&mut self, ui: &mut Ui, example: Text) {
        password_row(ui, text!("New password"), &mut self.typed, example);
        password_row(ui, text!("The same again"), &mut self.again, Message::default());
    }

    pub fn is_empty(&self) -> bool {
        self.typed.is_empty() && self.again.is_empty()
    }

    pub fn why_unfit(&self) -> Option<Message> {
        let differ = (self.typed != self.again).then(|| text!("Type the same password in both boxes.").into());
        password::check(&self.typed).err().map(Message::from).or(differ)
    }
}

/// A form's operation. The form stays until that has ended, so a failure loses no typing.
pub struct Sending<T: Send + 'static> {
    task: Task<Result<T, PlantError>>,
    pub failure: Option<PlantError>,
}

impl<T: Send> Default for Sending<T> {
    fn default() -> Self {
        Self { task: Task::default(), failure: None }
    }
}

impl<T: Send> Sending<T> {
    pub fn start(&mut self, cx: &AppContext, work: impl FnOnce(&Context) -> Result<T, PlantError> + Send + 'static) {
        let context = cx.operations.clone();
        (self.task, self.failure) = (cx.tasks.spawn(Queue::Users, move || work(&context)), None);
    }

    pub fn is_running(&self) -> bool {
        self.task.is_running()
    }

    /// Returns the result once, if it is a success.
    pub fn take(&mut self) -> Option<T> {
        self.task.take()?.map_err(|failure| self.failure = Some(failure)).ok()
    }

    pub fn show_failure(&self, ui: &mut Ui) {
        if let Some(failure) = &self.failure {
            widgets::notice(ui, Tone::Error, failure.clone());
        }
    }

    /// Shows a dialog around `rows`, which return why the form cannot be sent yet. Returns `true` for the button
    /// `send`, and `false` for Cancel.
    pub fn dialog(
        &self,
        cx: &AppContext,
        title: impl Into<Message>,
        send: Text,
        rows: impl FnOnce(&mut Ui) -> Option<Message>,
    ) -> Option<bool> {
        let answer = widgets::dialog(&cx.egui, title, WIDTH, false, |ui| {
            let is_entered = widgets::entered(ui);
            let why_not = rows(ui).or(self.is_running().then(|| text!("One moment…").into()));
            self.show_failure(ui);
            if let Some(why) = why_not.as_ref().filter(|_| self.failure.is_none()) {
                widgets::hint(ui, why);
            }
            let by_enter = (is_entered && why_not.is_none()).then_some(true);
            widgets::guarded_buttons(ui, why_not, [(send, true)], [(text!("Cancel"), false)]).or(by_enter)
        });
        // The result may hold a recovery code, which is never shown again.
        answer.filter(|_| !self.is_running())
    }
}

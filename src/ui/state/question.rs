//! The dialogs that are one sentence and some buttons.

use super::context::{AppContext, Dialog, DialogState};
use super::tasks::{Reply, Task};
use crate::message::{Message, Text, text};
use crate::ui::theme::Tone;
use crate::ui::widgets;

struct Question<T: Send + 'static> {
    title: Message,
    tone: Tone,
    text: Message,
    /// The last has no answer, and only closes the dialog.
    buttons: Vec<(Text, Option<T>)>,
    reply: Reply<T>,
}

impl<T: Clone + Send> Dialog for Question<T> {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let width = if self.buttons.len() > 2 { 520.0 } else { 460.0 };
        let clicked = widgets::dialog(&cx.egui, &self.title, width, None, |ui| {
            widgets::scroll(320.0).show(ui, |ui| widgets::notice(ui, self.tone, &self.text));
            widgets::buttons(ui, self.buttons.clone())
        });
        let Some(clicked) = clicked else { return DialogState::Open };
        if let Some(answer) = clicked {
            self.reply.send(answer);
        }
        DialogState::Closed
    }
}

impl AppContext {
    /// Asks a question, with Cancel after the `answers`. On Cancel the task ends with no result.
    pub fn ask<T: Clone + Send>(
        &self,
        title: impl Into<Message>,
        text: impl Into<Message>,
        answers: impl IntoIterator<Item = (Text, T)>,
    ) -> Task<T> {
        let mut buttons: Vec<_> = answers.into_iter().map(|(text, answer)| (text, Some(answer))).collect();
        buttons.push((text!("Cancel"), None));
        let (reply, task) = Task::pending();
        self.open(Question { title: title.into(), tone: Tone::Warning, text: text.into(), buttons, reply });
        task
    }

    pub fn inform(&self, title: impl Into<Message>, tone: Tone, text: impl Into<Message>) {
        let (reply, _) = Task::<()>::pending();
        self.open(Question { title: title.into(), tone, text: text.into(), buttons: vec![(text!("OK"), None)], reply });
    }

    pub fn complain(&self, title: Text, why: impl Into<Message>) {
        self.inform(title, Tone::Error, why);
    }
}

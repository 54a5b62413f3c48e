//! The dialog for a change to a label of the library that needs one line of text, or only a name.

use super::signer::Signer;
use crate::message::{Message, Text, messages, text};
use crate::operations::rights::Right;
use crate::operations::{Context, library};
use crate::plant::PlantError;
use crate::ui::state::{AppContext, Dialog, DialogState, Task};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum DecisionDialogWords {
        Submit { name: String, number: u32 } = "Revision {$number} of {QUOTE($name)} will be listed as awaiting \
            approval. Nothing that is printed changes until it is approved.",
        Reject { name: String, number: u32 } =
            "Revision {$number} of {QUOTE($name)} becomes a draft again. Say what its author should change.",
        Withdraw { name: String } = "No printer for approved labels will take {QUOTE($name)} or any copy of it. A \
            printer that holds it goes on printing it until it gets another label.",
        Restore { name: String, number: u32 } = "Revision {$number} of {QUOTE($name)} is saved again as a new draft. \
            Nothing that is printed changes until that is approved.",
        Rename { name: String } = "{QUOTE($name)} keeps its revisions and its approval. Printers store it under the \
            new name from its next download on.",
    }
}

/// The numbers are those of revisions.
#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    Submit(u32),
    Reject(u32),
    Withdraw,
    Restore(u32),
    Rename,
}

impl Step {
    /// Returns the dialog's title, the name of its box if it has one, and its main button.
    fn words(self) -> (Text, Option<Text>, Text) {
        match self {
            Self::Submit(_) => (text!("Ask for approval"), None, text!("Submit for approval")),
            Self::Reject(_) => (text!("Reject this revision"), Some(text!("Reason")), text!("Reject the revision")),
            Self::Withdraw => (text!("Withdraw this label"), Some(text!("Reason")), text!("Withdraw the approval")),
            Self::Restore(_) => (text!("Restore this revision"), None, text!("Restore as a draft")),
            Self::Rename => (text!("Rename this label"), Some(text!("New name")), text!("Rename the label")),
        }
    }

    pub fn right(self) -> Right {
        match self {
            Self::Submit(_) | Self::Restore(_) | Self::Rename => Right::Design,
            Self::Reject(_) | Self::Withdraw => Right::Approve,
        }
    }

    fn explanation(self, name: String) -> DecisionDialogWords {
        match self {
            Self::Submit(number) => DecisionDialogWords::Submit { name, number },
            Self::Reject(number) => DecisionDialogWords::Reject { name, number },
            Self::Withdraw => DecisionDialogWords::Withdraw { name },
            Self::Restore(number) => DecisionDialogWords::Restore { name, number },
            Self::Rename => DecisionDialogWords::Rename { name },
        }
    }

    fn run(self, context: &Context, name: &str, text: &str) -> Result<Message, PlantError> {
        match self {
            Self::Submit(number) => library::submit(context, name, Some(number)),
            Self::Reject(number) => library::reject(context, name, Some(number), text),
            Self::Withdraw => library::withdraw(context, name, text),
            Self::Restore(number) => library::restore(context, name, number),
            Self::Rename => library::rename(context, name, text),
        }
    }
}

struct DecisionDialog {
    step: Step,
    name: String,
    text: String,
    signer: Signer,
    saving: Task<Result<Message, PlantError>>,
    error: Option<PlantError>,
}

pub fn open(cx: &AppContext, name: &str, step: Step) {
    let text = if step == Step::Rename { name.to_owned() } else { String::new() };
    let (name, signer) = (name.to_owned(), Signer::new(cx));
    cx.open(DecisionDialog { step, name, text, signer, saving: Task::default(), error: None });
}

impl Dialog for DecisionDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if let Some(result) = self.saving.take() {
            cx.library_changed();
            match result {
                Ok(news) => {
                    cx.tell(news);
                    return DialogState::Closed;
                }
                Err(error) => self.error = Some(error),
            }
        }
        let (title, input, verb) = self.step.words();
        let answer = widgets::dialog(&cx.egui, title, 500.0, false, |ui| {
            let is_entered = widgets::entered(ui);
            widgets::label(ui, self.step.explanation(self.name.clone()));
            ui.add_space(size::GAP);
            if let Some(input) = input {
                widgets::text_row(ui, input, &mut self.text, Message::default());
            }
            self.signer.show(ui);
            if let Some(error) = &self.error {
                widgets::notice(ui, Tone::Error, error.clone());
            }
            let why_not = cx.why_not_allowed(self.step.right()).or(self.why_not(input.is_some()));
            let is_entered = is_entered && why_not.is_none();
            widgets::guarded_buttons(ui, why_not, [(verb, true)], [(text!("Cancel"), false)])
                .or(is_entered.then_some(true))
        });
        if answer == Some(true) {
            let (step, context, name, text) = (self.step, self.signer.sign(cx), self.name.clone(), self.text.clone());
            self.saving = cx.tasks.spawn(Queue::Library, move || step.run(&context, &name, &text));
            self.error = None;
        }
        // A change that is being saved can no longer be cancelled.
        DialogState::closed_if(answer == Some(false) && !self.saving.is_running())
    }
}

impl DecisionDialog {
    fn why_not(&self, needs_text: bool) -> Option<Message> {
        if self.saving.is_running() {
            return Some(text!("It is being saved.").into());
        }
        if needs_text && self.text.trim().is_empty() {
            let is_name = self.step == Step::Rename;
            return Some(if is_name { text!("Type a name first.") } else { text!("Give a reason first.") }.into());
        }
        self.signer.why_not().filter(|_| matches!(self.step, Step::Reject(_) | Step::Withdraw))
    }
}

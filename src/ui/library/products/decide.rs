//! Asks who decides about a product and why, and rejects or withdraws it.

use eframe::egui::Ui;

use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::operations::{Context, products};
use crate::plant::PlantError;
use crate::plant::products::ProductRecord;
use crate::ui::library::signer::Signer;
use crate::ui::state::{AppContext, Dialog, DialogState, Task};
use crate::ui::theme::Tone;
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum ProductDecisionWords {
        Reject { product: String, revision: u32 } =
            "Revision {$revision} of {QUOTE($product)} will not be used. A revision that is in use stays so.",
        Withdraw { product: String } = "{QUOTE($product)} can no longer be picked for a download. A printer that is \
            printing it goes on until it gets another label.",
    }
}

pub struct Reason {
    signer: Signer,
    pub text: String,
}

impl Reason {
    pub fn new(cx: &AppContext) -> Self {
        Self { signer: Signer::new(cx), text: String::new() }
    }

    pub fn show(&mut self, ui: &mut Ui) {
        widgets::row(ui, text!("Reason"), |ui| {
            let width = ui.available_size_before_wrap().x - 20.0;
            widgets::text_input(ui, text!("Reason"), &mut self.text, width, text!("For the records"));
        });
        self.signer.show(ui);
    }

    pub fn why_not(&self) -> Option<Message> {
        if self.text.trim().is_empty() {
            return Some(text!("Give a reason first.").into());
        }
        self.signer.why_not()
    }

    pub fn context(&self, cx: &AppContext) -> Context {
        self.signer.sign(cx)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Decision {
    Reject,
    Withdraw,
}

struct DecisionDialog {
    decision: Decision,
    product: ProductRecord,
    reason: Reason,
    saving: Task<Result<(), PlantError>>,
    error: Option<PlantError>,
}

pub fn open(cx: &AppContext, decision: Decision, product: &ProductRecord) {
    let product = product.clone();
    cx.open(DecisionDialog { decision, product, reason: Reason::new(cx), saving: Task::default(), error: None });
}

impl Dialog for DecisionDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if let Some(result) = self.saving.take() {
            cx.library_changed();
            self.error = result.err();
            if self.error.is_none() {
                return DialogState::Closed;
            }
        }
        let (id, revision, product) = (self.product.id, self.product.revision, self.product.spec.title());
        let (title, button, effect) = match self.decision {
            Decision::Reject => {
                (text!("Reject the revision?"), text!("Reject"), ProductDecisionWords::Reject { product, revision })
            }
            Decision::Withdraw => {
                (text!("Withdraw the product?"), text!("Withdraw"), ProductDecisionWords::Withdraw { product })
            }
        };
        let answer = widgets::dialog(&cx.egui, title, 520.0, false, |ui| {
            widgets::label(ui, effect);
            self.reason.show(ui);
            if let Some(error) = &self.error {
                widgets::notice(ui, Tone::Error, error.clone());
            }
            let why_not =
                self.saving.is_running().then(|| text!("It is being saved.").into()).or(self.reason.why_not());
            widgets::guarded_buttons(
                ui,
                cx.why_not_allowed(Right::Approve).or(why_not),
                [(button, true)],
                [(text!("Cancel"), false)],
            )
        });
        if answer == Some(true) {
            let (context, reason, decision) = (self.reason.context(cx), self.reason.text.clone(), self.decision);
            self.saving = cx.tasks.spawn(Queue::Products, move || match decision {
                Decision::Reject => products::reject(&context, id, revision, &reason),
                Decision::Withdraw => products::withdraw(&context, id, &reason),
            });
        }
        DialogState::closed_if(answer == Some(false) && !self.saving.is_running())
    }
}

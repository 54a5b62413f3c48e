//! Shows what has changed in one product or several, and approves them.

use std::sync::Arc;

use eframe::egui::Ui;

use super::decide::Reason;
use super::entries;
use crate::message::{Message, messages, text};
use crate::operations::products::{self, ApprovedProducts, Review};
use crate::operations::rights::Right;
use crate::plant::PlantError;
use crate::plant::products::labels::LabelSet;
use crate::plant::products::review::ProductReview;
use crate::plant::products::search::{self, ProductQuery};
use crate::plant::products::{ProductId, ProductState};
use crate::ui::state::{AppContext, Dialog, DialogState, Task};
use crate::ui::theme::Tone;
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum ProductReviewWords {
        Ready { count: usize } = "{$count} ready",
        Blocked { count: usize } = "{$count} cannot be approved",
        Jumps { count: usize } = "{$count} with a jump in shelf life",
        JumpsMeant { count: usize } = "{$count ->
            [one] The jump in shelf life is meant
           *[other] The jumps in the shelf lives of these {$count} products are meant
        }",
        Approved { count: usize } = "{$count} {$count ->
            [one] product is
           *[other] products are
        } approved.",
        Refused { count: usize } = "{$count} {$count ->
            [one] is
           *[other] are
        } not:",
    }
}

const MOST_REFUSALS_SHOWN: usize = 5;

struct Reviewed {
    review: Arc<Review>,
    ready: usize,
    jumps: usize,
}

struct ProductApproval {
    reading: Task<Result<Reviewed, PlantError>>,
    reviewed: Option<Reviewed>,
    page: usize,
    reason: Reason,
    are_jumps_meant: bool,
    saving: Task<Result<ApprovedProducts, PlantError>>,
    error: Option<PlantError>,
}

/// With no `ids`, it has all the products that await approval.
pub fn open(cx: &AppContext, ids: Option<Vec<ProductId>>) {
    let context = cx.operations.clone();
    let reading = cx.tasks.spawn(Queue::Products, move || {
        let query = ProductQuery { state: ids.is_none().then_some(ProductState::Awaiting), text: String::new() };
        let mut in_order = context.plant.read(|database| search::search(database, &query))?;
        if let Some(mut ids) = ids {
            ids.sort_unstable();
            in_order.retain(|id| ids.binary_search(id).is_ok());
        }
        let mut review = products::review(&context, &in_order)?;
        // What needs a look comes first.
        let order = |it: &ProductReview| (it.jumps.is_empty(), it.errors.is_empty(), it.changes.is_none());
        review.products.sort_by_key(order);
        let ready = || review.products.iter().filter(|product| product.errors.is_empty());
        let (ready, jumps) = (ready().count(), ready().filter(|product| !product.jumps.is_empty()).count());
        Ok(Reviewed { review: Arc::new(review), ready, jumps })
    });
    cx.open(ProductApproval {
        reading,
        reviewed: None,
        page: 0,
        reason: Reason::new(cx),
        are_jumps_meant: false,
        saving: Task::default(),
        error: None,
    });
}

impl Dialog for ProductApproval {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        match self.reading.take() {
            Some(Ok(reviewed)) => self.reviewed = Some(reviewed),
            Some(Err(error)) => self.error = Some(error),
            None => {}
        }
        match self.saving.take() {
            Some(Ok(approved)) => {
                cx.library_changed();
                report(cx, approved);
                return DialogState::Closed;
            }
            Some(Err(error)) => self.error = Some(error),
            None => {}
        }
        let answer = widgets::dialog(&cx.egui, text!("Review and approve products"), 760.0, false, |ui| {
            self.changes(ui, (cx.egui.content_rect().height() - 380.0).clamp(140.0, 420.0));
            self.reason.show(ui);
            if let Some(error) = &self.error {
                widgets::notice(ui, Tone::Error, error.clone());
            }
            let why_not = cx.why_not_allowed(Right::Approve).or(self.why_not());
            widgets::guarded_buttons(ui, why_not, [(text!("Approve"), true)], [(text!("Cancel"), false)])
        });
        if let (Some(true), Some(reviewed)) = (answer, &self.reviewed) {
            let (context, review, reason) =
                (self.reason.context(cx), reviewed.review.clone(), self.reason.text.clone());
            self.saving = cx.tasks.spawn(Queue::Products, move || products::approve(&context, &review, &reason));
        }
        DialogState::closed_if(answer == Some(false) && !self.saving.is_running())
    }
}

impl ProductApproval {
    fn why_not(&self) -> Option<Message> {
        let why = match &self.reviewed {
            _ if self.saving.is_running() => text!("It is being saved."),
            None => text!("The products are not checked yet."),
            Some(Reviewed { ready: 0, .. }) => text!("None of these can be approved."),
            Some(Reviewed { jumps: 1.., .. }) if !self.are_jumps_meant => text!("Confirm the shelf life first."),
            Some(_) => return self.reason.why_not(),
        };
        Some(why.into())
    }

    fn changes(&mut self, ui: &mut Ui, height: f32) {
        let Some(Reviewed { review, ready, jumps }) = &self.reviewed else {
            if self.reading.is_running() {
                widgets::weak(ui, text!("Checking the products against their labels…"));
            }
            return;
        };
        let count = review.products.len();
        if count == 0 {
            return widgets::notice(ui, Tone::Good, text!("These products are approved already."));
        }
        if count > 1 {
            ui.horizontal(|ui| {
                widgets::pill(ui, Tone::Good, ProductReviewWords::Ready { count: *ready });
                if *jumps > 0 {
                    widgets::pill(ui, Tone::Warning, ProductReviewWords::Jumps { count: *jumps });
                }
                if *ready < count {
                    widgets::pill(ui, Tone::Error, ProductReviewWords::Blocked { count: count - ready });
                }
            });
        }
        entries::show(ui, height, &mut self.page, count, |ui, index| {
            entry(ui, &review.products[index], &review.labels)
        });
        if *jumps > 0 {
            widgets::checkbox(ui, &mut self.are_jumps_meant, ProductReviewWords::JumpsMeant { count: *jumps });
        }
    }
}

fn entry(ui: &mut Ui, seen: &ProductReview, labels: &LabelSet) {
    let (tone, state) = match &seen.changes {
        _ if !seen.errors.is_empty() => (Tone::Error, text!("Cannot be approved")),
        None => (Tone::Neutral, text!("New")),
        Some(changes) if changes.is_empty() => (Tone::Neutral, text!("Same as in use")),
        Some(_) => (Tone::Warning, text!("Changed")),
    };
    entries::title(ui, Message::verbatim(seen.product.spec.title()), tone, state);
    for change in seen.changes.iter().flatten() {
        widgets::label(ui, change.words());
    }
    widgets::hint(ui, entries::facts(&seen.product.spec, labels));
    for error in &seen.errors {
        widgets::notice(ui, Tone::Error, error);
    }
    for warning in seen.jumps.iter().chain(&seen.warnings) {
        widgets::notice(ui, Tone::Warning, warning);
    }
}

fn report(cx: &AppContext, ApprovedProducts { count, refused }: ApprovedProducts) {
    let approved = Message::from(ProductReviewWords::Approved { count });
    if refused.is_empty() {
        return cx.tell(approved);
    }
    let mut parts = vec![approved.then(ProductReviewWords::Refused { count: refused.len() })];
    let shown = refused.into_iter().take(MOST_REFUSALS_SHOWN);
    parts.extend(shown.map(|(title, why)| Message::joined(": ", [Message::verbatim(title), why])));
    cx.inform(text!("Some products are not approved"), Tone::Warning, Message::joined("\n\n", parts));
}

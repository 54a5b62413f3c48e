//! The dialog that shows what a revision changes, and approves it.

use std::collections::BTreeSet;
use std::sync::Arc;

use eframe::egui::{Ui, vec2};

use super::signer::Signer;
use crate::label::batch::Moment;
use crate::label::profile::Profile;
use crate::message::{Message, messages, text};
use crate::operations::Context;
use crate::operations::library::{self, Review};
use crate::operations::rights::Right;
use crate::plant::PlantError;
use crate::plant::library::State;
use crate::store::approval::is_same_printer;
use crate::ui::check::{self, Comparison};
use crate::ui::state::{AppContext, Dialog, DialogState, Latest, Task};
use crate::ui::theme::{Tone, size, stock};
use crate::ui::widgets::{self, Sheet};
use crate::worker::Queue;

messages! {
    enum ReviewDialogWords {
        Approve { name: String, number: u32 } = "Approve revision {$number} of {QUOTE($name)}",
        Compare { name: String, number: u32 } = "Compare revision {$number} of {QUOTE($name)}",
        InUse { title: Message } = "{$title}, in use",
        By { title: Message, who: String } = "{$title}, by {$who}",
    }
}

/// What the dialog needs for all but its list of differences, when it approves and when it only compares.
const ROOM_TO_APPROVE: f32 = 590.0;
const ROOM_TO_COMPARE: f32 = 420.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Compare,
    Approve,
}

struct Reviewed {
    review: Arc<Review>,
    /// A first revision has only its own dots.
    dots: Result<Comparison, Option<Sheet>>,
    rules: Vec<Message>,
}

impl Reviewed {
    fn read(context: &Context, name: &str, number: u32, others: &[Profile]) -> Result<Self, PlantError> {
        let (review, now) = (library::review(context, name, Some(number), others)?, context.clock.now_in_seconds());
        let dots = match &review.earlier {
            Some(old) => {
                let batch = check::sample_batch(&review.version.label, now);
                Ok(Comparison::new(old, &review.version, &batch, Moment::first(now), &review.fonts))
            }
            None => Err(check::sample_sheet(&review.revision.label, now, &review.fonts)),
        };
        Ok(Self { rules: review.field_rules(), review: Arc::new(review), dots })
    }

    fn show(&self, ui: &mut Ui, room: f32) {
        let Review { revision, version, earlier, .. } = &*self.review;
        let author = &revision.head.author;
        let own = ReviewDialogWords::By { title: version.title.clone(), who: author.who.clone() };
        let own = Message::joined(": ", [own.into(), Message::verbatim(&author.text)]);
        let lists = if self.dots.is_ok() && !self.rules.is_empty() { 2.0 } else { 1.0 };
        let list_height = ((ui.ctx().content_rect().height() - room) / lists).clamp(50.0, 320.0);
        match &self.dots {
            Ok(comparison) => {
                let title = earlier.as_ref().map(|earlier| earlier.title.clone()).unwrap_or_default();
                let title = match self.review.counterpart().map(|earlier| earlier.state) {
                    Some(State::Approved) | None => ReviewDialogWords::InUse { title }.into(),
                    Some(state) => Message::joined(" · ", [title, state.title().into()]),
                };
                ui.columns_const(|[left, right]| {
                    left.horizontal(|ui| widgets::line(ui, title));
                    right.horizontal(|ui| widgets::line(ui, own));
                });
                comparison.show(ui, list_height);
            }
            Err(sheet) => {
                widgets::line(ui, own);
                if let Some(sheet) = sheet {
                    let stock = stock(revision.label.pack.colours);
                    sheet.thumbnail(ui, text!("Print now"), vec2(ui.available_width(), 130.0), stock);
                }
                let words = if revision.label.asked().is_empty() {
                    text!("This is the label's first revision, as it would print now.")
                } else {
                    text!("This is the label's first revision. Samples stand for the values of its prompts.")
                };
                widgets::hint(ui, words);
            }
        }
        if !self.rules.is_empty() {
            widgets::scroll(list_height).id_salt("rules").show(ui, |ui| {
                for rule in &self.rules {
                    widgets::label(ui, rule);
                }
            });
        }
    }
}

struct ReviewDialog {
    name: String,
    number: u32,
    purpose: Purpose,
    /// The names of the saved printers whose profiles it is to cover too.
    printers: BTreeSet<String>,
    /// Whether the printers that the earlier revision covers have been ticked.
    has_ticked: bool,
    /// It grows when an approval is refused, so that the revision is read again.
    round: u32,
    reviewed: Latest<(Vec<Profile>, u32), Result<Reviewed, PlantError>>,
    reason: String,
    signer: Signer,
    saving: Task<Result<Message, PlantError>>,
    error: Option<PlantError>,
}

pub fn open(cx: &AppContext, name: &str, number: u32, purpose: Purpose) {
    cx.open(ReviewDialog {
        name: name.to_owned(),
        number,
        purpose,
        printers: BTreeSet::new(),
        has_ticked: false,
        round: 0,
        reviewed: Latest::default(),
        reason: String::new(),
        signer: Signer::new(cx),
        saving: Task::default(),
        error: None,
    });
}

impl Dialog for ReviewDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if let Some(result) = self.saving.take() {
            cx.library_changed();
            match result {
                Ok(news) => {
                    cx.tell(news);
                    return DialogState::Closed;
                }
                Err(error) => (self.error, self.round) = (Some(error), self.round + 1),
            }
        }
        let chosen = cx.settings.printers.iter().filter(|printer| self.printers.contains(&printer.name));
        let others: Vec<Profile> = chosen.map(|printer| printer.profile.clone()).collect();
        let (context, name, number) = (cx.operations.clone(), self.name.clone(), self.number);
        let known = self.reviewed.get(&cx.tasks, Queue::Library, (others.clone(), self.round), move |(others, _)| {
            Reviewed::read(&context, &name, number, others)
        });
        let reviewed = known.as_ref().map(|known| &*known.value);
        let mut current =
            known.as_ref().filter(|known| known.is_current).and_then(|known| (*known.value).as_ref().ok());
        if let Some(first) = current.filter(|_| !self.has_ticked) {
            let covered = cx.settings.printers.iter().filter(|own| first.review.was_approved_for(&own.profile));
            self.printers.extend(covered.map(|printer| printer.name.clone()));
            self.has_ticked = true;
            // The revision must be checked on those printers before it can be approved.
            if !self.printers.is_empty() {
                current = None;
            }
            cx.egui.request_repaint();
        }
        let (name, approves) = (self.name.clone(), self.purpose == Purpose::Approve);
        let title = match approves {
            true => ReviewDialogWords::Approve { name, number },
            false => ReviewDialogWords::Compare { name, number },
        };
        let answer = widgets::dialog(&cx.egui, title, 860.0, false, |ui| {
            match reviewed {
                None => _ = widgets::hint(ui, text!("Comparing…")),
                Some(Err(error)) => widgets::notice(ui, Tone::Error, error.clone()),
                Some(Ok(reviewed)) => reviewed.show(ui, if approves { ROOM_TO_APPROVE } else { ROOM_TO_COMPARE }),
            }
            match reviewed {
                Some(Ok(reviewed)) if approves => self.approval(ui, cx, &reviewed.review, current.is_some()),
                _ => widgets::buttons(ui, [(text!("Close"), false)]),
            }
        });
        if let (Some(true), Some(current)) = (answer, current) {
            let (context, review, reason) = (self.signer.sign(cx), current.review.clone(), self.reason.clone());
            self.saving = cx.tasks.spawn(Queue::Library, move || library::approve(&context, &review, &others, &reason));
            self.error = None;
        }
        DialogState::closed_if(answer == Some(false) && !self.saving.is_running())
    }
}

impl ReviewDialog {
    fn approval(&mut self, ui: &mut Ui, cx: &AppContext, review: &Review, is_checked: bool) -> Option<bool> {
        ui.add_space(size::TIGHT);
        widgets::scroll(56.0).id_salt("problems").show(ui, |ui| {
            if let Some(error) = &self.error {
                widgets::notice(ui, Tone::Error, error.clone());
            }
            if !review.problems.has_errors() && self.error.is_none() {
                widgets::notice(ui, Tone::Good, text!("It has no errors today."));
            }
            for problem in review.problems.iter() {
                widgets::notice(ui, problem.severity.into(), &problem.text);
            }
        });
        widgets::divider(ui);
        self.other_printers(ui, cx, &review.revision.label.profile);
        widgets::text_row(ui, text!("Reason"), &mut self.reason, text!("Why it is approved"));
        self.signer.show(ui);
        let why_not = if self.saving.is_running() {
            Some(text!("It is being saved."))
        } else if !is_checked {
            Some(text!("It is not checked yet."))
        } else if review.problems.has_errors() {
            Some(text!("Fix its errors first."))
        } else {
            self.reason.trim().is_empty().then_some(text!("Give a reason first."))
        };
        let why_not =
            cx.why_not_allowed(Right::Approve).or(why_not.map(Message::from)).or_else(|| self.signer.why_not());
        widgets::guarded_buttons(ui, why_not, [(text!("Approve and put in use"), true)], [(text!("Cancel"), false)])
    }

    fn other_printers(&mut self, ui: &mut Ui, cx: &AppContext, own: &Profile) {
        let saved = cx.settings.printers.iter();
        let others: Vec<_> = saved.filter(|printer| !is_same_printer(own, &printer.profile)).collect();
        if others.is_empty() {
            return;
        }
        widgets::hint(ui, text!("Also for these printers, whose profile is not the label's"));
        widgets::scroll(size::CONTROL * 1.5).id_salt("printers").show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                for printer in others {
                    let mut is_on = self.printers.remove(&printer.name);
                    if widgets::checkbox(ui, &mut is_on, Message::verbatim(&printer.name)).changed() {
                        cx.egui.request_repaint();
                    }
                    if is_on {
                        self.printers.insert(printer.name.clone());
                    }
                }
            });
        });
    }
}

//! The dialog that puts a copy of a label back into a printer. It shows what follows before anything changes.

use std::path::PathBuf;

use eframe::egui::Ui;

use super::report::{self, Report};
use crate::message::{messages, text};
use crate::operations::rights::Right;
use crate::operations::{self, Confirmation, OperationResult, PendingConfirmation};
use crate::printer::outcome::{Outcome, Verdict};
use crate::store::copies::CopyFile;
use crate::ui::state::{AppContext, Dialog, DialogState, Job, Printer};
use crate::ui::theme::Tone;
use crate::ui::widgets::{self, Icon};

messages! {
    enum PutBackWords {
        Offer { name: String } = "Put back {QUOTE($name)}…",
        Unchanged { printer: String } = "To {$printer}. Nothing has been changed yet.",
    }
}

/// Shows a button for each copy that a download has kept.
pub fn offer(ui: &mut Ui, cx: &AppContext, printer: &Printer, outcome: &Outcome) {
    for (name, path) in operations::kept_by(outcome).into_iter().filter(|_| !cx.prefs.operator) {
        let why_not = cx.why_not_allowed_at(printer, Right::ManagePrinters).or(cx.why_busy(printer));
        if widgets::button(PutBackWords::Offer { name }).icon(Icon::Undo2).unless(why_not).clicked(ui) {
            open(cx, printer, path);
        }
    }
}

pub fn open(cx: &AppContext, printer: &Printer, path: PathBuf) {
    let mut dialog = PutBackDialog {
        printer: printer.clone(),
        path,
        confirmation: Confirmation::default(),
        job: Job::default(),
        pending: None,
        report: None,
    };
    dialog.run(cx);
    cx.open(dialog);
}

struct PutBackDialog {
    printer: Printer,
    path: PathBuf,
    confirmation: Confirmation,
    job: Job<OperationResult>,
    pending: Option<PendingConfirmation>,
    report: Option<Report>,
}

impl PutBackDialog {
    fn run(&mut self, cx: &AppContext) {
        let Printer { target, profile, .. } = self.printer.clone();
        let (path, confirmation) = (self.path.clone(), self.confirmation.clone());
        self.job = cx.start_job(&self.printer, move |context| match CopyFile::load(&path) {
            Ok(file) => operations::restore(&file, &target, &profile, &confirmation, context),
            Err(error) => OperationResult::Ended(Outcome::new(Verdict::Failed, error)),
        });
    }

    fn content(&self, ui: &mut Ui, height: f32) -> Option<bool> {
        if self.job.is_running() {
            report::progress(ui, &self.job);
            return None;
        }
        let Some(pending) = &self.pending else {
            let crashed = Report::trouble(text!("Needs attention"), text!("It stopped halfway. Check a pack."));
            widgets::scroll(height).show(ui, |ui| self.report.as_ref().unwrap_or(&crashed).show(ui));
            return widgets::buttons(ui, [(text!("Close"), false)]);
        };
        widgets::scroll(height).show(ui, |ui| {
            widgets::hint(ui, PutBackWords::Unchanged { printer: self.printer.target.name.clone() });
            for effect in &pending.effects {
                widgets::notice(ui, Tone::Warning, &effect.text);
            }
        });
        widgets::buttons(ui, [(text!("Put back and print"), true), (text!("Cancel"), false)])
    }
}

impl Dialog for PutBackDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        match self.job.take() {
            Some(OperationResult::NeedsConfirmation(pending)) => self.pending = Some(pending),
            Some(result) => self.report = Some(Report::of_outcome(&result.into_outcome())),
            None => {}
        }
        let height = cx.egui.content_rect().height() - 240.0;
        match widgets::dialog(&cx.egui, text!("Put a label back"), 520.0, false, |ui| self.content(ui, height)) {
            // The result of a change that has begun must not be lost.
            Some(false) if self.job.is_running() => self.job.cancel(),
            Some(false) => return DialogState::Closed,
            Some(true) => {
                if let Some(pending) = self.pending.take() {
                    self.confirmation.agree(&pending, false, None);
                    self.run(cx);
                }
            }
            None => {}
        }
        DialogState::Open
    }
}

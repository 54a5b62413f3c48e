//! The dialog that answers "Is this printer printing this label?".

use eframe::egui::Ui;

use crate::families;
use crate::message::{Message, messages, text};
use crate::operations::queries::{self, Comparison};
use crate::ui::printing::report;
use crate::ui::state::{AppContext, Command, Dialog, DialogState, Job, Printer};
use crate::ui::theme::Tone;
use crate::ui::widgets;

messages! {
    enum ComparisonDialogWords {
        Subject { label: String, printer: Message } = "{QUOTE($label)} on {$printer}",
    }
}

/// Compares the front tab's label with what `printer` prints. The answer lives only as long as its dialog.
pub fn open(cx: &AppContext, printer: &Printer) {
    if let Ok(model) = families::model(&printer.profile.model)
        && let store = model.family.capabilities().stored
        && store.read.is_none()
    {
        return cx.inform(text!("Not compared"), Tone::Neutral, store.limits);
    }
    let request = cx.request(cx.tab(), printer);
    let job = cx.start_job(printer, move |context| {
        queries::compare(&request.label, &request.profile, &request.batch, &request.target, context)
    });
    let subject = ComparisonDialogWords::Subject { label: cx.tab().title(), printer: printer.title() }.into();
    cx.open(ComparisonDialog { subject, job, found: None });
}

struct ComparisonDialog {
    subject: Message,
    job: Job<Result<Comparison, Message>>,
    found: Option<Result<Comparison, Message>>,
}

impl Dialog for ComparisonDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if let Some(found) = self.job.take() {
            self.found = Some(found);
        }
        let answer = widgets::dialog(&cx.egui, Command::CompareWithPrinter.title(), 620.0, (), |ui| {
            widgets::weak(ui, &self.subject);
            match &self.found {
                Some(Ok(found)) => {
                    _ = widgets::scroll(cx.egui.content_rect().height() - 260.0).show(ui, |ui| findings(ui, found))
                }
                Some(Err(why)) => {
                    widgets::notice(ui, Tone::Error, Message::joined(": ", [text!("Not compared").into(), why.clone()]))
                }
                None => _ = widgets::line(ui, report::step(&self.job)),
            }
            widgets::buttons(ui, [(if self.job.is_running() { text!("Cancel") } else { text!("Close") }, ())])
        });
        // A job that has crashed has no answer, and the shell reports it.
        let is_done = answer.is_some() || (self.found.is_none() && !self.job.is_running());
        if is_done {
            self.job.cancel();
        }
        DialogState::closed_if(is_done)
    }
}

fn findings(ui: &mut Ui, found: &Comparison) {
    widgets::notice(ui, if found.same { Tone::Good } else { Tone::Error }, &found.text);
    if !found.differences.is_empty() {
        widgets::well(ui, |ui| {
            ui.columns_const(|cells: &mut [Ui; 3]| {
                for (cell, title) in
                    cells.iter_mut().zip([text!("Where"), text!("The label has"), text!("The printer has")])
                {
                    widgets::hint(cell, title);
                }
            });
            for difference in &found.differences {
                ui.columns_const(|cells: &mut [Ui; 3]| {
                    for (cell, words) in
                        cells.iter_mut().zip([&difference.place, &difference.label, &difference.printer])
                    {
                        cell.vertical(|ui| widgets::label(ui, words));
                    }
                });
            }
        });
    }
    for note in &found.notes {
        widgets::hint(ui, note);
    }
}

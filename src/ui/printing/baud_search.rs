//! The dialog that finds the baud rate and framing of the serial port that the user chose.

use crate::message::{Message, messages, text};
use crate::operations::queries::{self, FoundPort, STOP_THE_LINE};
use crate::ui::printing::report;
use crate::ui::state::{AppContext, Dialog, DialogState, Job, Printer, Reply, Task};
use crate::ui::theme::Tone;
use crate::ui::widgets;

messages! {
    enum BaudSearchWords {
        About { port: String, model: Message } = "Dotmark asks for a {$model} on {$port} at one setting after another. \
            It opens no other port. This takes a few seconds, or a minute or two if nothing answers.",
    }
}

/// On Cancel the task ends with no result.
pub fn open(cx: &AppContext, printer: Printer) -> Task<FoundPort> {
    let (reply, task) = Task::pending();
    cx.open(BaudSearch { printer, job: Job::default(), found: None, reply });
    task
}

struct BaudSearch {
    printer: Printer,
    job: Job<Result<FoundPort, Message>>,
    found: Option<Result<FoundPort, Message>>,
    reply: Reply<FoundPort>,
}

impl Dialog for BaudSearch {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if let Some(found) = self.job.take() {
            self.found = Some(found);
        }
        let answer = widgets::dialog(&cx.egui, text!("Find the baud rate"), 500.0, false, |ui| {
            let cancel = (text!("Cancel"), false);
            if let Some(Ok(found)) = &self.found {
                widgets::notice(ui, Tone::Good, &found.text);
                return widgets::buttons(ui, [(text!("Use these settings"), true), cancel]);
            }
            widgets::notice(ui, Tone::Warning, STOP_THE_LINE);
            let port = self.printer.target.address().map(|address| address.port.to_string()).unwrap_or_default();
            let port = port.trim_start_matches("serial:").to_owned();
            widgets::hint(ui, BaudSearchWords::About { port, model: self.printer.model_title() });
            if self.job.is_running() {
                widgets::line(ui, report::step(&self.job));
            } else if let Some(Err(why)) = &self.found {
                widgets::notice(ui, Tone::Error, why);
            }
            let why_not = self.job.is_running().then(|| text!("Searching…").into());
            widgets::guarded_buttons(ui, why_not, [(text!("The line is stopped: search"), true)], [cancel])
        });
        match (answer, &self.found) {
            (None, _) => return DialogState::Open,
            (Some(false), _) => self.job.cancel(),
            (Some(true), Some(Ok(found))) => self.reply.send(found.clone()),
            (Some(true), _) => {
                let Printer { target, profile, .. } = self.printer.clone();
                self.job =
                    cx.start_job(&self.printer, move |context| queries::find_port_settings(&target, &profile, context));
                return DialogState::Open;
            }
        }
        DialogState::Closed
    }
}

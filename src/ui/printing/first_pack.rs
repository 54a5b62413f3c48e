//! The first-pack check. Someone holds a coded pack beside what was expected, and signs for it with initials.

use eframe::egui::{Ui, vec2};
use jiff::civil::DateTime;

use crate::analysis::versions;
use crate::families;
use crate::label::Label;
use crate::label::batch::Moment;
use crate::label::count::Counts;
use crate::label::resolve::Unanswered;
use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::operations::{DownloadRequest, first_pack};
use crate::plant::PlantError;
use crate::printer::print::Print;
use crate::store::log::OperationId;
use crate::store::log::read::Record;
use crate::ui::state::{AppContext, Dialog, DialogState, Task};
use crate::ui::theme::{Stock, Tone, size, stock};
use crate::ui::widgets::{self, Sheet};
use crate::worker::Queue;

messages! {
    enum FirstPackDialogWords {
        TakeOne { printer: String, at: DateTime } = "Take a pack from {$printer}, and compare it with this code. \
            The picture is for {$at}.",
        NotRecorded { why: PlantError } = "The check is not in the log. {$why}",
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Answer {
    Right,
    Wrong,
    Cancel,
}

struct FirstPackDialog {
    download: OperationId,
    instruction: Message,
    sheet: Sheet,
    stock: Stock,
    /// They are typed each time, since the next person at this computer may be another.
    initials: String,
    note: String,
    recording: Task<(Answer, Result<Option<Message>, PlantError>)>,
    failure: Option<Message>,
}

/// Opens the check of a download that has just ended.
pub fn open(cx: &AppContext, attempt: &str, request: &DownloadRequest, counts: &Counts) {
    let DownloadRequest { label, profile, batch, target, .. } = request;
    let now = cx.time_by(target.clock);
    match families::place(&label.at_counts(counts), profile, batch, Unanswered::IsError, &cx.operations.fonts) {
        Ok(placed) => {
            let print = placed.picture(Moment::first(now));
            cx.open(FirstPackDialog::new(OperationId(attempt.to_owned()), &target.name, label, print, now));
        }
        Err(why) => cx.complain(text!("The pack cannot be shown"), why),
    }
}

/// Opens the check of a download in the log.
pub fn open_logged(cx: &AppContext, record: &Record) {
    if let Some(label) = &record.label
        && let Some(print) = versions::logged_print(record, &cx.operations.fonts)
    {
        cx.open(FirstPackDialog::new(record.attempt.clone(), &record.printer, label, print, record.moment()));
    }
}

impl FirstPackDialog {
    fn new(download: OperationId, printer: &str, label: &Label, print: Print, at: DateTime) -> Self {
        let mut instruction = Message::from(FirstPackDialogWords::TakeOne { printer: printer.to_owned(), at });
        if !label.counters.is_empty() {
            instruction.push(text!("Counters may have moved on. Question marks stand for a count that is not known."));
        }
        Self {
            download,
            instruction,
            sheet: Sheet::new(print),
            stock: stock(label.pack.colours),
            initials: String::new(),
            note: String::new(),
            recording: Task::default(),
            failure: None,
        }
    }

    fn content(&mut self, ui: &mut Ui, cx: &AppContext) -> Option<Answer> {
        widgets::label(ui, &self.instruction);
        self.sheet.thumbnail(ui, text!("Expected"), vec2(ui.available_width(), 150.0), self.stock);
        ui.add_space(size::TIGHT);
        cx.signer_row(ui, text!("Checked by"), &mut self.initials, text!("Your initials"));
        widgets::text_row(ui, text!("Note"), &mut self.note, text!("If there is anything to say"));
        if let Some(failure) = &self.failure {
            widgets::notice(ui, Tone::Error, failure);
        }
        let why_not = cx.why_unsigned(Right::Run, &self.initials);
        let findings = [(text!("The pack is right"), Answer::Right), (text!("The pack is wrong"), Answer::Wrong)];
        widgets::guarded_buttons(ui, why_not, findings, [(text!("Cancel"), Answer::Cancel)])
    }

    fn record(&mut self, cx: &AppContext, answer: Answer) {
        let (download, note, context) =
            (self.download.clone(), self.note.clone(), cx.operations.signed(&self.initials));
        let work = move || (answer, first_pack::record(&download, answer == Answer::Right, &note, &context));
        self.recording = cx.tasks.spawn(Queue::Log, work);
    }
}

impl Dialog for FirstPackDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let stop = text!("The printer goes on coding. Stop the line, hold the packs and tell quality staff.");
        match self.recording.take() {
            Some((Answer::Wrong, Ok(behind))) => {
                cx.complain(text!("Failed check recorded"), Message::from(stop).then(behind.unwrap_or_default()));
                return DialogState::Closed;
            }
            Some((_, Ok(behind))) => {
                cx.tell(behind.unwrap_or_else(|| text!("The first-pack check is in the log.").into()));
                return DialogState::Closed;
            }
            Some((answer, Err(why))) => {
                let failure = Message::from(FirstPackDialogWords::NotRecorded { why });
                self.failure = Some(if answer == Answer::Wrong { failure.then(stop) } else { failure });
            }
            None => {}
        }
        // It stays until the log has answered, so that a check is never lost unseen.
        let is_idle = !self.recording.is_running();
        let answer = widgets::dialog(&cx.egui, text!("Check the first pack"), 560.0, Answer::Cancel, |ui| {
            ui.add_enabled_ui(is_idle, |ui| self.content(ui, cx)).inner
        });
        match answer.filter(|_| is_idle) {
            Some(Answer::Cancel) => return DialogState::Closed,
            Some(answer) => self.record(cx, answer),
            None => {}
        }
        DialogState::Open
    }
}

//! A job's progress, and what it came to.

use eframe::egui::{Align, Layout, Ui};
use jiff::civil::DateTime;

use crate::message::{Message, Text, messages, text};
use crate::printer::outcome::Outcome;
use crate::printer::status::{State, Status};
use crate::store::clock::ClockReading;
use crate::ui::state::Job;
use crate::ui::theme::{Tone, palette};
use crate::ui::widgets::{self, Icon};

messages! {
    enum JobReportWords {
        Label { name: String } = "Label: {$name}",
        Clock { at: DateTime } = "Clock: {$at}",
        Step { step: Message } = "{$step}…",
    }
}

/// A result as a word or two, a sentence, and the rest.
#[derive(Clone)]
pub struct Report {
    pub tone: Tone,
    pub title: Message,
    pub text: Message,
    pub details: Vec<Message>,
}

impl Report {
    pub fn new(tone: Tone, title: impl Into<Message>, text: impl Into<Message>) -> Self {
        Self { tone, title: title.into(), text: text.into(), details: Vec::new() }
    }

    pub fn trouble(title: Text, why: impl Into<Message>) -> Self {
        Self::new(Tone::Error, title, why)
    }

    pub fn of_outcome(outcome: &Outcome) -> Self {
        let title = Message::from(outcome.verdict.title()).capitalized();
        Self { tone: outcome.verdict.into(), title, text: outcome.text.clone(), details: outcome.notes.clone() }
    }

    /// Makes the report of a connection test. `computer` is what the printer's clock should read.
    pub fn of_status(status: Result<Status, Message>, computer: DateTime) -> Self {
        let status = match status {
            Ok(status) => status,
            Err(why) => return Self::trouble(text!("No connection"), why),
        };
        let clock = status.clock.map(|printer| ClockReading { printer, computer });
        let is_sound =
            status.state == State::Ready && status.alerts.is_empty() && !clock.is_some_and(ClockReading::is_wrong);
        let title = match status.state {
            State::Ready if !is_sound => text!("Needs attention").into(),
            state => Message::from(state.words()).capitalized(),
        };
        let mut details: Vec<Message> = status.alerts.into_iter().map(Message::capitalized).collect();
        details.extend(status.label.map(|name| JobReportWords::Label { name }.into()));
        details.extend(clock.map(|clock| match clock.is_wrong() {
            true => clock.words(),
            false => JobReportWords::Clock { at: clock.printer }.into(),
        }));
        details
            .extend(status.details.into_iter().map(|detail| Message::joined(": ", [detail.name.into(), detail.value])));
        Self {
            tone: if is_sound { Tone::Good } else { Tone::Warning },
            title,
            text: text!("The printer answers.").into(),
            details,
        }
    }

    /// Shows all of it.
    pub fn show(&self, ui: &mut Ui) {
        widgets::pill(ui, self.tone, &self.title);
        if !self.text.is_empty() {
            widgets::label(ui, &self.text);
        }
        for detail in &self.details {
            widgets::hint(ui, detail);
        }
    }
}

/// Returns what a running job is doing, as in `Read the label back…`.
pub fn step<T: Send>(job: &Job<T>) -> Message {
    JobReportWords::Step { step: job.step() }.into()
}

/// Returns why a job cannot be cancelled again.
pub fn why_no_cancel<T: Send>(job: &Job<T>) -> Option<Text> {
    job.is_cancelled().then_some(text!("A switch that has begun is finished first."))
}

/// Shows a running job's step and Cancel, in one row. It shows nothing for a job that is not running.
pub fn progress<T: Send>(ui: &mut Ui, job: &Job<T>) {
    if !job.is_running() {
        return;
    }
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if widgets::button(text!("Cancel")).unless(why_no_cancel(job)).clicked(ui) {
                job.cancel();
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                widgets::icon(ui, Icon::Hourglass, palette(ui).accent);
                widgets::line(ui, step(job));
            });
        });
    });
}

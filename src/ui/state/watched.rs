//! What is known of one printer's state.

use std::cell::{Cell, OnceCell};
use std::time::Duration;

use jiff::civil::DateTime;

use super::printer::Printer;
use super::tasks::Task;
use crate::label::count::Counts;
use crate::link::wire::JobControl;
use crate::message::{Message, messages, text};
use crate::operations::queries::{LoadedLabel, PrinterSnapshot};
use crate::plant::PlantError;
use crate::printer::outcome::Outcome;
use crate::printer::status::{INK, State, Status};
use crate::ui::theme::Tone;
use crate::ui::widgets::Sheet;

messages! {
    enum WatchedWords {
        ClockNotSet { why: Message } = "Its clock was not set. {$why}",
        Earlier { state: Message, at: String } = "{$state} at {$at}",
    }
}

/// The time from the end of one poll to the next. The port is closed in between.
pub(super) const REST: Duration = Duration::from_secs(15);

pub struct Watched {
    /// The printer's address and profile as they were when its state was read.
    pub printer: Printer,
    pub snapshot: Option<PrinterSnapshot>,
    /// A printer that is not polled has the label that was last sent to it, with the time of that look-up.
    pub(super) recalled: Option<(DateTime, Option<LoadedLabel>)>,
    pub(super) recall: Task<Result<Option<LoadedLabel>, PlantError>>,
    pub(super) poll: Task<PrinterSnapshot>,
    pub(super) poll_control: JobControl,
    pub(super) due: Duration,
    /// The user has asked for one poll, even with polling off.
    pub(super) is_asked: bool,
    /// A job has begun since the printer was last looked at.
    pub(super) is_outdated: Cell<bool>,
    pub(super) setting_clock: Task<Outcome>,
    pub clock_outcome: Option<Outcome>,
    pub(super) sheet: OnceCell<Option<Sheet>>,
}

impl Watched {
    pub(super) fn new(printer: Printer) -> Self {
        Self {
            printer,
            snapshot: None,
            recalled: None,
            recall: Task::default(),
            poll: Task::default(),
            poll_control: JobControl::default(),
            due: Duration::ZERO,
            is_asked: false,
            is_outdated: Cell::new(false),
            setting_clock: Task::default(),
            clock_outcome: None,
            sheet: OnceCell::new(),
        }
    }

    /// The label that Dotmark last sent, from any computer, unless the printer names another.
    pub fn loaded(&self) -> Option<&LoadedLabel> {
        match &self.snapshot {
            Some(snapshot) => snapshot.loaded.as_ref(),
            None => self.recalled.as_ref()?.1.as_ref(),
        }
    }

    /// The dots of [`Self::loaded`].
    pub fn sheet(&self) -> Option<&Sheet> {
        self.sheet.get_or_init(|| self.loaded().map(|loaded| Sheet::new(loaded.print.clone()))).as_ref()
    }

    /// Whether what is known of it is from after the last job that went to it.
    pub fn is_up_to_date(&self) -> bool {
        !self.is_outdated.get() && self.has_looked()
    }

    /// Whether the printer has been asked, or its history has been looked up.
    pub(super) fn has_looked(&self) -> bool {
        self.snapshot.is_some() || self.recalled.is_some()
    }

    /// The counts of [`Self::loaded`], unless they were read too long ago.
    pub(super) fn live_counts(&self, now: DateTime) -> Counts {
        self.loaded().filter(|_| !self.is_old(now)).map(|loaded| loaded.counts.clone()).unwrap_or_default()
    }

    pub fn is_setting_clock(&self) -> bool {
        self.setting_clock.is_running()
    }

    fn is_old(&self, now: DateTime) -> bool {
        self.snapshot.as_ref().is_some_and(|snapshot| now.duration_since(snapshot.at).unsigned_abs() > REST * 3)
    }

    /// What the printer said, if it answered.
    pub fn status(&self) -> Option<&Status> {
        self.snapshot.as_ref()?.status.as_ref().ok()
    }

    fn state(&self) -> Option<State> {
        Some(self.status()?.state)
    }

    /// Whether low ink is all that is wrong.
    fn is_ink_low(&self) -> bool {
        let mut levels = self.snapshot.iter().flat_map(|snapshot| &snapshot.status).flat_map(|status| &status.levels);
        levels.any(|(name, level)| *name == INK && level.is_low()) && self.concerns().len() <= 1
    }

    /// Whether it has said, a moment ago, that it codes each pack.
    pub fn is_printing(&self, now: DateTime) -> bool {
        self.state() == Some(State::Ready) && !self.is_old(now)
    }

    /// All that someone should look into, the most pressing first.
    pub fn concerns(&self) -> Vec<Message> {
        let mut concerns = match (&self.snapshot, &self.recalled) {
            (Some(snapshot), _) => snapshot.concerns(),
            (None, Some((at, Some(loaded)))) => loaded.warning(at.date()).into_iter().collect(),
            (None, _) => Vec::new(),
        };
        if self.loaded().is_some_and(|loaded| loaded.in_doubt) {
            concerns.push(text!("A later download did not end well. Check a pack.").into());
        }
        if let Some(outcome) = self.clock_outcome.as_ref().filter(|outcome| !outcome.verdict.is_success()) {
            concerns.push(WatchedWords::ClockNotSet { why: outcome.text.clone() }.into());
        }
        concerns
    }

    /// Says what to do about a printer that codes no packs. For one that does not answer, the first concern says it.
    pub fn advice(&self) -> Option<Message> {
        let advice = match self.state()? {
            State::Fault => {
                text!("Packs pass uncoded, so clear the fault at the printer. Stop the line until then.")
            }
            State::NotPrinting => text!("Packs pass uncoded, so start printing at the printer. Then check a pack."),
            State::Ready | State::Unknown => return None,
        };
        Some(advice.into())
    }

    /// Returns its state in a word or two, with its time once it is no longer live.
    pub fn summary(&self, now: DateTime) -> (Tone, Message) {
        let has_concerns = !self.concerns().is_empty();
        let unsure = if has_concerns { Tone::Warning } else { Tone::Neutral };
        let Some(snapshot) = &self.snapshot else {
            return (unsure, if self.poll.is_running() { text!("Asking…") } else { text!("Status not read") }.into());
        };
        let (tone, words) = match self.state() {
            None => (Tone::Error, text!("Not answering")),
            Some(State::Fault) => (Tone::Error, text!("Fault")),
            // A virtual printer that has had no label yet is no trouble.
            Some(_) if snapshot.label().is_none() && self.printer.target.is_practice() => {
                (Tone::Neutral, text!("Ready"))
            }
            Some(State::NotPrinting) => (Tone::Warning, text!("Not printing")),
            Some(State::Unknown) => (unsure, text!("State unknown")),
            Some(State::Ready) if self.is_ink_low() => (Tone::Warning, text!("Ink low")),
            Some(State::Ready) if has_concerns => (Tone::Warning, text!("Needs attention")),
            Some(State::Ready) if snapshot.label().is_none() => (Tone::Neutral, text!("Ready")),
            Some(State::Ready) => (Tone::Good, text!("Printing")),
        };
        if !self.is_old(now) {
            return (tone, words.into());
        }
        (tone.max(Tone::Neutral), as_of(words.into(), snapshot.at, now))
    }
}

/// Adds the time at which `state` was true, with the date unless it is today's.
pub fn as_of(state: Message, at: DateTime, now: DateTime) -> Message {
    let at = at.strftime(if at.date() == now.date() { "%H:%M" } else { "%F %H:%M" }).to_string();
    WatchedWords::Earlier { state, at }.into()
}

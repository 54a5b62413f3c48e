//! What a job writes to the log.

use jiff::civil::DateTime;

use super::DownloadRequest;
use super::target::Target;
use crate::families;
use crate::label::approval::ApprovalStatus;
use crate::label::batch::{Batch, Moment};
use crate::label::resolve::Unanswered;
use crate::label::words;
use crate::link::fault::Fault;
use crate::printer::download::Outcome;
use crate::printer::print::Print;
use crate::store::log::read::Record;
use crate::store::log::{self, Event, Who};
use crate::store::{FileError, Home};

/// One download in the log. Practice leaves no entry.
pub(super) struct Attempt<'a> {
    home: Option<&'a Home>,
    id: String,
    started: Result<(), FileError>,
}

impl<'a> Attempt<'a> {
    pub fn start(order: &DownloadRequest, home: &'a Home, expected: &str, when: DateTime) -> Self {
        let DownloadRequest { label, profile, batch, target, confirmation, .. } = order;
        let (who, approval) =
            (&Who::here(&confirmation.initials), &ApprovalStatus::of_batch(label, profile, batch).words());
        let clock = target.clock.time(when);
        let event = Event::Started { who, printer: &target.name, label, profile, batch, expected, clock, approval };
        let (home, id) = (Some(home).filter(|_| !target.is_practice()), log::new_attempt());
        let started = home.map_or(Ok(()), |home| log::record(home, &id, when, event).map(drop));
        Self { home, id, started }
    }

    pub fn asked(self, when: DateTime) {
        self.home.map(|home| log::record(home, &self.id, when, Event::Asked));
    }

    /// A full disk must not keep a line on yesterday's date, so it is said and stops nothing.
    pub fn end(self, outcome: &mut Outcome, when: DateTime) {
        let Some(home) = self.home else { return };
        let event = Event::Ended { verdict: outcome.verdict, text: &outcome.text, notes: &outcome.notes };
        let ended = log::record(home, &self.id, when, event);
        outcome.attempt = self.started.is_ok().then_some(self.id);
        let missing = |error| Some(format!("This download is missing from the log. {error}"));
        outcome.notes.extend(self.started.and(ended).unwrap_or_else(missing));
    }
}

/// Logs the changes to a printer that are no download. Each method returns a note where the log has trouble.
#[derive(Clone, Copy)]
pub struct AuditLog<'a> {
    pub home: &'a Home,
    /// Empty where none were typed.
    pub initials: &'a str,
    pub now: DateTime,
}

impl AuditLog<'_> {
    fn write(self, target: &Target, event: Event) -> Option<String> {
        if target.is_practice() {
            return None;
        }
        log::record(self.home, &log::new_attempt(), self.now, event)
            .unwrap_or_else(|error| Some(format!("This change is missing from the log. {error}")))
    }

    /// The setting of a clock that read `before`, and what came of it.
    pub fn clock(self, target: &Target, before: Option<DateTime>, result: &Result<(), Fault>) -> Option<String> {
        let from = before.map(|before| format!(" from {}", words::moment(before))).unwrap_or_default();
        let change = format!("{from} to {}.", words::moment(target.clock.time(self.now)));
        let text = &match result {
            Ok(()) => format!("The printer's clock was set{change}"),
            Err(why) => format!("The printer's clock may not have been set{change} {why}"),
        };
        self.write(target, Event::Clock { who: &Who::here(self.initials), printer: &target.name, text })
    }

    pub fn selection(self, target: &Target, name: &str, text: &str) -> Option<String> {
        self.write(target, Event::Selected { who: &Who::here(self.initials), printer: &target.name, name, text })
    }

    pub fn change(self, target: &Target, text: &str) -> Option<String> {
        self.write(target, Event::Change { who: &Who::here(self.initials), printer: &target.name, text })
    }
}

/// Logs what someone found on the first pack after the download `attempt`.
pub fn first_pack(
    home: &Home,
    attempt: &str,
    initials: &str,
    good: bool,
    note: &str,
    when: DateTime,
) -> Result<Option<String>, FileError> {
    log::record(home, attempt, when, Event::FirstPack { who: &Who::here(initials), good, text: note.trim() })
}

/// The dots of a logged label at the moment of its entry, on the printer that it went to.
pub fn print(record: &Record) -> Option<Print> {
    let label = record.label.as_deref()?;
    let batch = record.batch.clone().unwrap_or_else(|| Batch::starting(record.when));
    let profile = record.profile.as_deref().unwrap_or(&label.profile);
    Some(families::place(label, profile, &batch, Unanswered::IsSampled).ok()?.picture(Moment::first(record.moment())))
}

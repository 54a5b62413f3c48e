//! Polls the printers that are in sight, and keeps polls out of the way of jobs.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use jiff::civil::DateTime;

use super::printer::Printer;
use super::tasks::{Task, Tasks};
use super::watched::{REST, Watched};
use crate::link::traffic::Traffic;
use crate::link::uptime;
use crate::link::wire::JobControl;
use crate::message::Message;
use crate::operations;
use crate::operations::queries::{LoadedLabel, PrinterSnapshot};
use crate::operations::target::Target;
use crate::printer::outcome::Outcome;
use crate::store::settings::SavedPrinter;
use crate::worker::Queue;

/// At most this many polls start in one frame, so that a large plant does not stall it.
const MOST_STARTED: usize = 8;

#[derive(Default)]
pub struct Monitor {
    /// The key is [`Printer::key`].
    watched: HashMap<String, Watched>,
    /// The printers that have a job. Its worker holds the other end of the `Arc` until it is done.
    jobs: RefCell<Vec<(Printer, Arc<()>)>>,
    /// The key is the name that results give a printer.
    traffic: RefCell<HashMap<String, Traffic>>,
    /// Polls would soon push a download out of the traffic log.
    pub logs_polls: bool,
}

/// What a round of polls needs.
pub struct Round<'a> {
    pub tasks: &'a Tasks,
    pub context: &'a operations::Context,
    pub now: DateTime,
    pub is_polling: bool,
    /// The key of the printer whose label is read back with each poll. Others are read back only on request.
    pub close_watch: Option<String>,
}

impl Monitor {
    pub fn of(&self, printer: &Printer) -> Option<&Watched> {
        self.watched.get(printer.key()).filter(|watched| watched.printer.is(printer))
    }

    pub fn of_saved(&self, saved: &SavedPrinter) -> Option<&Watched> {
        self.watched.get(&saved.name).filter(|watched| watched.printer.saved.as_ref() == Some(saved))
    }

    /// Starts afresh if the printer's address or profile has changed.
    pub fn watch(&mut self, printer: &Printer) -> &mut Watched {
        if self.of(printer).is_none() {
            self.watched.remove(printer.key());
        }
        self.watched.entry(printer.key().to_owned()).or_insert_with(|| Watched::new(printer.clone()))
    }

    /// Returns the log that the window keeps of its conversations with this printer.
    pub fn traffic(&self, target: &Target) -> Traffic {
        self.traffic.borrow_mut().entry(target.name.clone()).or_default().clone()
    }

    pub fn has_job(&self, target: &Target) -> bool {
        self.jobs.borrow().iter().any(|(printer, token)| Arc::strong_count(token) > 1 && printer.is_reached_by(target))
    }

    pub fn has_jobs(&self) -> bool {
        self.jobs.borrow().iter().any(|(.., token)| Arc::strong_count(token) > 1)
    }

    /// The polls on the printer's port stop at their next command. The job holds the returned token while it runs.
    pub(super) fn begin_job(&self, printer: &Printer) -> Arc<()> {
        let port = printer.target.address().map(|address| &address.port);
        for watched in self.watched.values() {
            let is_same = watched.printer.is_reached_by(&printer.target);
            let other_port = watched.printer.target.address().map(|address| &address.port);
            if is_same || port.zip(other_port).is_some_and(|(one, other)| one.is(other)) {
                watched.poll_control.cancel();
            }
            if is_same {
                watched.is_outdated.set(true);
            }
        }
        let token = Arc::new(());
        self.jobs.borrow_mut().push((printer.clone(), token.clone()));
        token
    }

    /// Asks the printer once, even with polling off.
    pub fn check_now(&mut self, printer: &Printer) {
        let watched = self.watch(printer);
        // A poll that is under way may have read a virtual printer's count before its last pack.
        if printer.target.is_practice() {
            watched.poll_control.cancel();
        }
        (watched.is_asked, watched.clock_outcome) = (true, None);
    }

    pub fn await_clock(&mut self, printer: &Printer, outcome: Task<Outcome>) {
        let watched = self.watch(printer);
        (watched.setting_clock, watched.clock_outcome) = (outcome, None);
    }

    pub fn is_setting_clocks(&self) -> bool {
        self.watched.values().any(Watched::is_setting_clock)
    }

    /// Drops all that the printers have said, as when polling is switched on or off.
    pub fn forget_states(&mut self) {
        for watched in self.watched.values_mut() {
            watched.poll_control.cancel();
            (watched.snapshot, watched.recalled, watched.due) = (None, None, Duration::ZERO);
            watched.sheet.take();
        }
    }

    pub fn forget_practice(&mut self) {
        self.watched.retain(|_, watched| !watched.printer.target.is_practice());
    }

    /// Takes in what has ended, and returns what the user should be told of it.
    pub fn collect(&mut self, round: &Round) -> Vec<Message> {
        let ended: Vec<_> = self.jobs.get_mut().extract_if(.., |job| Arc::strong_count(&job.1) == 1).collect();
        let mut news = Vec::new();
        for (printer, ..) in ended {
            // What a printer said unasked, and no result has told, must not go unseen.
            let alerts = printer.target.traffic.take_alerts();
            if !alerts.is_empty() {
                news.push(Message::joined(": ", [Message::verbatim(printer.key()), Message::sentences(alerts)]));
            }
            // A typed address is watched only once the user has sent something to it.
            self.watch(&printer);
            for watched in self.watched.values_mut().filter(|own| own.printer.is_reached_by(&printer.target)) {
                (watched.due, watched.recalled, watched.recall) = (Duration::ZERO, None, Task::default());
                if !is_polled(&watched.printer, round) {
                    watched.snapshot = None;
                    watched.sheet.take();
                }
            }
        }
        for watched in self.watched.values_mut() {
            take_poll(watched);
            if let Some(recalled) = watched.recall.take() {
                news.extend(recalled.as_ref().err().cloned().map(Message::from));
                watched.recalled = Some((round.now, recalled.unwrap_or_default()));
                watched.is_outdated.set(false);
                watched.sheet.take();
            }
            if let Some(outcome) = watched.setting_clock.take() {
                let name = Message::verbatim(watched.printer.key());
                news.push(Message::joined(": ", [name, outcome.text.clone()]).then(Message::sentences(&outcome.notes)));
                watched.clock_outcome = Some(outcome);
            }
        }
        news
    }

    /// Starts the polls that are due among the printers with these keys. Returns the time until the next one is.
    pub fn poll<'a>(&mut self, in_sight: impl Iterator<Item = &'a str>, round: &Round) -> Option<Duration> {
        let (now, mut started, mut next) = (uptime(), 0, None::<Duration>);
        let is_this_hour = |at: DateTime| (at.date(), at.hour()) == (round.now.date(), round.now.hour());
        for key in in_sight {
            let Some(watched) = self.watched.get_mut(key) else { continue };
            let has_job = self.jobs.get_mut().iter().any(|job| job.0.is_reached_by(&watched.printer.target));
            if has_job || watched.poll.is_running() || watched.recall.is_running() {
                continue;
            }
            let is_polled = is_polled(&watched.printer, round);
            if (watched.is_asked || (is_polled && watched.due <= now)) && started < MOST_STARTED {
                let mut target = watched.printer.target.clone();
                target.traffic = match self.logs_polls {
                    true => self.traffic.get_mut().entry(target.name.clone()).or_default().clone(),
                    false => Traffic::default(),
                };
                start_poll(watched, target, round);
                started += 1;
            } else if is_polled || watched.is_asked {
                let wait = if watched.is_asked { Duration::ZERO } else { watched.due.saturating_sub(now) };
                next = Some(next.map_or(wait, |next| next.min(wait)));
            } else if !watched.recalled.as_ref().is_some_and(|recalled| is_this_hour(recalled.0)) {
                watched.snapshot.take_if(|snapshot| !is_this_hour(snapshot.at));
                let (target, context) = (watched.printer.target.clone(), round.context.clone());
                let recall = move || LoadedLabel::recall(&target, target.time(&context), &context);
                watched.recall = round.tasks.spawn(Queue::Home, recall);
            }
        }
        next
    }
}

/// A virtual printer has no port to leave to a PLC.
fn is_polled(printer: &Printer, round: &Round) -> bool {
    printer.target.is_practice() || (round.is_polling && !printer.saved.as_ref().is_some_and(|saved| saved.unpolled))
}

fn start_poll(watched: &mut Watched, target: Target, round: &Round) {
    watched.poll_control = JobControl::gentle();
    // A poll that panics is then not repeated at once.
    watched.due = uptime() + REST;
    let (profile, context) =
        (watched.printer.profile.clone(), round.context.controlled_by(watched.poll_control.clone()));
    let reads_back = watched.is_asked || round.close_watch.as_deref() == Some(watched.printer.key());
    watched.poll = round.tasks.spawn(target.queue(), move || {
        let mut snapshot = PrinterSnapshot::take(&target, &profile, &context);
        if reads_back {
            snapshot.read_back(&target, &context);
        }
        snapshot
    });
}

fn take_poll(watched: &mut Watched) {
    let was_running = watched.poll.is_running();
    let Some(snapshot) = watched.poll.take() else {
        watched.is_asked &= !was_running || watched.poll.is_running();
        return;
    };
    if watched.poll_control.is_cancelled() {
        watched.due = Duration::ZERO;
        return;
    }
    // Asking by hand clears an alert that the printer has forgotten.
    let was_asked = std::mem::take(&mut watched.is_asked);
    let snapshot = match watched.snapshot.take().filter(|_| !was_asked) {
        Some(earlier) => snapshot.after(earlier),
        None => snapshot,
    };
    let is_right = snapshot.clock.is_some_and(|clock| !clock.is_wrong());
    watched.clock_outcome.take_if(|outcome| is_right && !outcome.verdict.is_success());
    (watched.snapshot, watched.due) = (Some(snapshot), uptime() + REST);
    watched.is_outdated.set(false);
    watched.sheet.take();
}

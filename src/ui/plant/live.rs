//! Polls the printers that are in sight, and sets their clocks.

use std::collections::HashMap;
use std::time::Duration;

use jiff::civil::DateTime;

use super::super::app::{App, Screen};
use super::super::icon::Icon;
use crate::link::uptime;
use crate::link::wire::JobControl;
use crate::message::Message;
use crate::operations::clock;
use crate::operations::queries::{LoadedLabel, PrinterSnapshot};
use crate::operations::target::Target;
use crate::printer::outcome::Outcome;
use crate::printer::status::State;
use crate::store::settings::SavedPrinter;
use crate::worker::Queue;

/// From the end of one poll to the next. The port is closed in between.
const REST: Duration = Duration::from_secs(15);
/// So that a large plant's workers do not all start in one frame.
const MOST_STARTED: usize = 8;

/// By the printer's name.
pub type Watchlist = HashMap<String, Watched>;

pub struct Watched {
    /// As it was saved when all this was learnt.
    printer: SavedPrinter,
    pub snapshot: Option<PrinterSnapshot>,
    /// For a printer that is not asked, with the time for which it was recalled.
    recalled: Option<(DateTime, Option<LoadedLabel>)>,
    poll: Option<JobControl>,
    due: Duration,
    /// Once, even with polling off.
    asked: bool,
    pub is_setting_clock: bool,
    pub clock_outcome: Option<Outcome>,
}

impl Watched {
    fn of<'a>(list: &'a mut Watchlist, printer: &SavedPrinter) -> &'a mut Self {
        if list.get(&printer.name).is_some_and(|known| known.printer != *printer) {
            list.remove(&printer.name);
        }
        list.entry(printer.name.clone()).or_insert_with(|| Self {
            printer: printer.clone(),
            snapshot: None,
            recalled: None,
            poll: None,
            due: Duration::ZERO,
            asked: false,
            is_setting_clock: false,
            clock_outcome: None,
        })
    }

    pub fn holding(&self) -> Option<&LoadedLabel> {
        self.snapshot
            .as_ref()
            .map_or(self.recalled.as_ref().and_then(|kept| kept.1.as_ref()), |snapshot| snapshot.loaded.as_ref())
    }

    pub fn concerns(&self) -> Vec<String> {
        let unset = self.clock_outcome.iter().filter(|outcome| !outcome.verdict.is_success());
        let unset = unset.map(|outcome| format!("Setting its clock: {}", outcome.text));
        let own = match (&self.snapshot, &self.recalled) {
            (Some(snapshot), _) => snapshot.concerns(),
            (None, Some((at, Some(holding)))) => holding.warning(at.date()).into_iter().collect(),
            (None, _) => Vec::new(),
        };
        own.iter().map(Message::to_string).chain(unset).collect()
    }

    /// `None` where nothing is known for or against it.
    pub fn icon(&self) -> Option<Icon> {
        let state =
            self.snapshot.as_ref().and_then(|snapshot| snapshot.status.as_ref().ok()).map(|status| status.state);
        match state {
            _ if self.snapshot.as_ref().is_some_and(PrinterSnapshot::is_down) => Some(Icon::Error),
            _ if state == Some(State::NotPrinting) || !self.concerns().is_empty() => Some(Icon::Warning),
            Some(State::Ready) => Some(Icon::Good),
            _ => None,
        }
    }

    /// With its time, once it is no longer live.
    pub fn state(&self, now: DateTime) -> String {
        let Some(snapshot) = &self.snapshot else {
            return if self.poll.is_some() { "Asking…" } else { "Not asked" }.to_owned();
        };
        let is_old = now.duration_since(snapshot.at).unsigned_abs() > REST * 3;
        let form = if snapshot.at.date() == now.date() { " at %H:%M" } else { " on %-d %b" };
        crate::ui::words::sentence(snapshot.state()) + &snapshot.at.strftime(if is_old { form } else { "" }).to_string()
    }
}

impl App {
    pub(in crate::ui) fn watched(&self, printer: &SavedPrinter) -> Option<&Watched> {
        self.plant.watched.get(&printer.name).filter(|watched| watched.printer == *printer)
    }

    /// Whether its last poll said that packs get no code, whatever label it holds.
    pub(in crate::ui) fn has_fault(&self, target: &Target) -> bool {
        let mut watched = self.plant.watched.values().filter(|own| target.address() == Some(&own.printer.address));
        watched.any(|own| {
            own.snapshot.iter().flat_map(|snapshot| &snapshot.status).any(|status| status.state == State::Fault)
        })
    }

    /// With the traffic log that the window keeps for it.
    pub(in crate::ui) fn recorded(&mut self, mut target: Target) -> Target {
        target.traffic = self.plant.traffic.entry(target.name.clone()).or_default().clone();
        target
    }

    /// Before a job for this target: the polls on its port stop at their next command, and follow the job.
    pub(in crate::ui) fn make_way(&mut self, target: &Target) {
        let port = target.address().map(|address| &address.port);
        for watched in self
            .plant
            .watched
            .values_mut()
            .filter(|watched| port.is_some_and(|port| port.is(&watched.printer.address.port)))
        {
            watched.poll.iter().for_each(JobControl::cancel);
        }
    }

    /// After a job for this target: what was known of it may be out of date.
    pub(in crate::ui) fn look_again(&mut self, target: &Target) {
        let is_polling = self.prefs.polling;
        for watched in
            self.plant.watched.values_mut().filter(|watched| target.address() == Some(&watched.printer.address))
        {
            (watched.due, watched.recalled) = (Duration::ZERO, None);
            if !is_polling || watched.printer.unpolled {
                watched.snapshot = None;
            }
        }
    }

    pub(in crate::ui) fn switch_polling(&mut self) {
        self.prefs.polling = !self.prefs.polling;
        for watched in self.plant.watched.values_mut() {
            watched.poll.iter().for_each(JobControl::cancel);
            (watched.snapshot, watched.due) = (None, Duration::ZERO);
        }
    }

    pub(in crate::ui) fn ask_now(&mut self, printer: &SavedPrinter) {
        let watched = Watched::of(&mut self.plant.watched, printer);
        (watched.asked, watched.clock_outcome) = (true, None);
    }

    /// Starts the polls that are due, and asks for a frame when the next one is.
    pub(in crate::ui) fn tend_plant(&mut self) {
        let chosen: std::collections::HashSet<&String> = self.prefs.connection.saved_names().collect();
        let in_sight = |printer: &&SavedPrinter| self.screen == Screen::Plant || chosen.contains(&printer.name);
        let (mut polls, mut recalls, now) = (Vec::new(), Vec::new(), uptime());
        for printer in self.settings.printers.iter().filter(in_sight) {
            let watched = Watched::of(&mut self.plant.watched, printer);
            let is_polled = self.prefs.polling && !printer.unpolled;
            let is_this_hour = |at: DateTime| (at.date(), at.hour()) == (self.now.date(), self.now.hour());
            if watched.poll.is_some() {
                continue;
            } else if watched.asked || (is_polled && watched.due <= now) {
                polls.push(printer.clone());
            } else if is_polled {
                self.ctx.request_repaint_after(watched.due - now);
            } else if !watched.recalled.as_ref().is_some_and(|kept| is_this_hour(kept.0)) {
                watched.snapshot.take_if(|snapshot| !is_this_hour(snapshot.at));
                watched.recalled = Some((self.now, None));
                recalls.push(printer.clone());
            }
        }
        if polls.len() > MOST_STARTED {
            self.ctx.request_repaint();
        }
        polls.into_iter().take(MOST_STARTED).for_each(|printer| self.poll(printer));
        recalls.into_iter().for_each(|printer| self.recall(printer));
    }

    fn poll(&mut self, printer: SavedPrinter) {
        let (target, control) = (Target::saved(&printer), JobControl::gentle());
        let target = if self.plant.logs_polls { self.recorded(target) } else { target };
        let watched = Watched::of(&mut self.plant.watched, &printer);
        let (asked, profile) = (std::mem::take(&mut watched.asked), printer.profile.clone());
        watched.poll = Some(control.clone());
        let (context, name) = (self.context().controlled_by(control), printer.name.clone());
        let queue = target.queue();
        let work = move || PrinterSnapshot::take(&target, &profile, &context);
        self.background_or(
            queue,
            work,
            move |app, snapshot| {
                let Some(watched) = app.plant.watched.get_mut(&printer.name).filter(|known| known.printer == printer)
                else {
                    return;
                };
                if watched.poll.take().is_some_and(|control| !control.is_cancelled()) {
                    let snapshot = match watched.snapshot.take().filter(|_| !asked) {
                        Some(earlier) => snapshot.after(earlier),
                        None => snapshot,
                    };
                    let is_right = snapshot.clock.is_some_and(|clock| !clock.is_wrong());
                    watched.clock_outcome.take_if(|outcome| is_right && !outcome.verdict.is_success());
                    (watched.snapshot, watched.due) = (Some(snapshot), uptime() + REST);
                } else {
                    watched.asked |= asked;
                }
            },
            move |app| {
                if let Some(watched) = app.plant.watched.get_mut(&name) {
                    (watched.poll, watched.due) = (None, uptime() + REST);
                }
            },
        );
    }

    fn recall(&mut self, printer: SavedPrinter) {
        let (target, context, now) = (Target::saved(&printer), self.context(), self.now);
        let work = move || LoadedLabel::recall(&target, target.time(&context), &context);
        self.background(Queue::Files, work, move |app, holding| {
            let holding = holding.inspect_err(|error| app.news = error.to_string()).unwrap_or_default();
            Watched::of(&mut app.plant.watched, &printer).recalled = Some((now, holding));
        });
    }

    pub(in crate::ui) fn set_clock(&mut self, printer: SavedPrinter) {
        if std::mem::replace(&mut Watched::of(&mut self.plant.watched, &printer).is_setting_clock, true) {
            return;
        }
        let (target, profile) = (self.recorded(Target::saved(&printer)), printer.profile.clone());
        self.make_way(&target);
        let (context, queue, same) = (self.context(), target.queue(), printer.clone());
        let work = move || (clock::set(&target, &profile, &context), target);
        self.background_or(
            queue,
            work,
            move |app, (outcome, target)| {
                app.news = target.headline(&outcome).then(Message::sentences(&outcome.notes)).to_string();
                app.look_again(&target);
                let watched = Watched::of(&mut app.plant.watched, &printer);
                (watched.is_setting_clock, watched.clock_outcome) = (false, Some(outcome));
            },
            move |app| Watched::of(&mut app.plant.watched, &same).is_setting_clock = false,
        );
    }

    pub(in crate::ui) fn set_all_clocks(&mut self) {
        self.plant.watched.values_mut().for_each(|watched| watched.clock_outcome = None);
        let printers = self.settings.printers.clone();
        printers
            .into_iter()
            .filter(|printer| !clock::is_kept(&printer.profile))
            .for_each(|printer| self.set_clock(printer));
        self.screen = Screen::Plant;
    }
}

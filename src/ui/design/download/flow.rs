//! From the click on Download to each printer's result.

use super::count_dialog::{self, Occasion};
use super::delivery::{Delivery, Stage, same_values};
use super::preflight::Preflight;
use crate::families;
use crate::label::batch::Batch;
use crate::label::count::CountChoice;
use crate::label::resolve::Unanswered;
use crate::message::{Message, messages, text};
use crate::operations::DownloadRequest;
use crate::printer::outcome::Verdict;
use crate::raster::font_registry::FontRegistry;
use crate::ui::printing::confirmation::{self, Agreement};
use crate::ui::printing::report::Report;
use crate::ui::printing::task::TaskRunner;
use crate::ui::state::{Action, AppContext, Connection, Printer, Standing, Tab, TabAction, Task};
use crate::ui::theme::Tone;
use crate::worker::Queue;

messages! {
    enum DownloadWords {
        Unsuited { printer: String, why: Message } = "{$printer}: {$why} Nothing was sent to any printer.",
        Good { good: usize, all: usize } = "{$good} of {$all} printing",
        Count { count: usize, state: Message } = "{$count} {$state}",
    }
}

/// What was in the window at the click, for each printer.
type Requests = Vec<(Printer, DownloadRequest)>;

#[derive(Default)]
pub struct Download {
    /// The count for the next download, while the user is choosing it.
    choosing: Task<CountChoice>,
    /// The places of the deliveries that wait to hear where their count goes on.
    counting: (Vec<usize>, Task<CountChoice>),
    /// Where the tab was aimed at the click. The result goes when it is aimed elsewhere.
    destination: Connection,
    preflight: Option<(Preflight, Requests)>,
    checking: Task<Result<Requests, Message>>,
    /// Why no printer was sent anything.
    refusal: Option<Message>,
    pub(super) deliveries: Vec<Delivery>,
    /// The places of the deliveries that the user is being asked about.
    confirming: (Vec<usize>, Task<Agreement>),
    /// Of several deliveries, the one whose details are shown.
    pub(super) opened: Option<usize>,
    pub(super) follow_up: TaskRunner,
}

/// No printer changes unless the label suits them all.
fn check_all(requests: Requests, fonts: &FontRegistry) -> Result<Requests, Message> {
    let mut checked = Vec::new();
    for (printer, request) in &requests {
        if checked.contains(&&request.profile) {
            continue;
        }
        checked.push(&request.profile);
        let why = match families::place(&request.label, &request.profile, &request.batch, Unanswered::IsError, fonts) {
            Ok(placed) => placed.problems.errors().next().map(Message::from),
            Err(why) => Some(why),
        };
        if let Some(why) = why {
            return Err(DownloadWords::Unsuited { printer: printer.key().to_owned(), why }.into());
        }
    }
    Ok(requests)
}

impl Download {
    pub fn is_running(&self) -> bool {
        self.preflight.is_some() || self.checking.is_running() || self.deliveries.iter().any(Delivery::is_running)
    }

    pub fn start(&mut self, cx: &AppContext, tab: &Tab) {
        let (Ok(printers), false) = (cx.printers_of(tab), self.is_running()) else { return };
        let request = |printer: Printer| {
            (printer.clone(), DownloadRequest { counts: tab.count_choice(), ..cx.request(tab, &printer) })
        };
        *self = Self {
            destination: tab.destination.clone(),
            preflight: Some((Preflight::start(cx, tab, Vec::new()), printers.into_iter().map(request).collect())),
            ..Self::default()
        };
    }

    pub fn cancel(&mut self) {
        (self.preflight, self.checking) = (None, Task::default());
        for delivery in &self.deliveries {
            if let Stage::Running(job) = &delivery.stage {
                job.cancel();
            }
        }
    }

    /// Says whether something has just happened that the user must look at.
    pub fn update(&mut self, cx: &AppContext, tab: &Tab) -> bool {
        if tab.destination != self.destination && !self.is_running() {
            *self = Self { destination: tab.destination.clone(), ..Self::default() };
        }
        self.follow_up.update(cx);
        let mut needs_look = self.prepare(cx, tab);
        self.take_agreement(cx);
        self.take_counts(cx, tab);
        for index in 0..self.deliveries.len() {
            if self.deliveries[index].update(cx.now) {
                needs_look |= self.take_end(cx, tab, index);
            }
        }
        needs_look
    }

    fn prepare(&mut self, cx: &AppContext, tab: &Tab) -> bool {
        let decided = self.preflight.as_mut().and_then(|(preflight, _)| preflight.update(cx, tab));
        if let Some((_, requests)) = self.preflight.take_if(|_| decided.is_some()).filter(|_| decided == Some(true)) {
            if requests.len() == 1 {
                self.send(cx, requests);
            } else {
                let fonts = cx.operations.fonts.clone();
                self.checking = cx.tasks.spawn(Queue::Suitability, move || check_all(requests, &fonts));
            }
        }
        match self.checking.take() {
            Some(Ok(requests)) => self.send(cx, requests),
            Some(Err(why)) => self.refusal = Some(why),
            None => return false,
        }
        true
    }

    fn send(&mut self, cx: &AppContext, requests: Requests) {
        self.deliveries = Delivery::start_all(cx, requests);
    }

    fn take_end(&mut self, cx: &AppContext, tab: &Tab, index: usize) -> bool {
        let delivery = &self.deliveries[index];
        let Some(outcome) = delivery.outcome() else {
            // Of several printers, the quick ones need not wait for the slow ones to ask.
            if self.deliveries.len() == 1 {
                self.ask(cx);
            }
            return self.deliveries.len() > 1;
        };
        if outcome.verdict != Verdict::Failed {
            cx.send(Action::Tab(tab.id, TabAction::KeepBatch(delivery.request.batch.started)));
        }
        if outcome.verdict.is_success() {
            cx.send(Action::Tab(tab.id, TabAction::SetCounting(CountChoice::default())));
            cx.send(Action::SetInitials(String::new()));
            if delivery.printer.target.is_practice()
                && let Ok(practice) = cx.practice_for(&delivery.printer.profile)
            {
                practice.borrow_mut().pass_pack();
                cx.send(Action::CheckPrinter(Box::new(delivery.printer.clone())));
            }
        }
        delivery.went_wrong()
    }

    /// Asks once for all the printers that have asked so far.
    pub(super) fn ask(&mut self, cx: &AppContext) {
        if self.ask_for_counts(cx) {
            return;
        }
        let (mut places, mut asked) = (Vec::new(), Vec::new());
        for (index, delivery) in self.deliveries.iter().enumerate() {
            if let Stage::NeedsConfirmation(pending) = &delivery.stage {
                places.push(index);
                asked.push((delivery.printer.target.name.clone(), pending.clone()));
            }
        }
        self.confirming = (places, confirmation::ask(cx, asked));
    }

    /// Asks what the next download is to do with the count.
    pub fn choose_count(&mut self, cx: &AppContext) {
        let tab = cx.tab();
        let standing = cx.printer_of(tab).ok().map(|printer| (printer.key().to_owned(), cx.standing(tab)));
        self.choosing =
            count_dialog::ask(cx, Occasion::Ahead, tab.label(), Vec::from_iter(standing), tab.count_choice());
    }

    /// The count comes before any other confirmation, because those depend on it. Says whether there was one to ask for.
    fn ask_for_counts(&mut self, cx: &AppContext) -> bool {
        let (mut places, mut standings) = (Vec::new(), Vec::new());
        for (index, delivery) in self.deliveries.iter().enumerate() {
            if let Stage::NeedsConfirmation(pending) = &delivery.stage
                && !pending.counts.is_empty()
            {
                places.push(index);
                standings.push((delivery.printer.key().to_owned(), Standing::Left(pending.counts.clone())));
            }
        }
        let Some(request) = places.first().map(|index| &self.deliveries[*index].request) else { return false };
        self.counting =
            (places, count_dialog::ask(cx, Occasion::Download, &request.label, standings, request.counts.clone()));
        true
    }

    fn take_counts(&mut self, cx: &AppContext, tab: &Tab) {
        if let Some(choice) = self.choosing.take() {
            cx.send(Action::Tab(tab.id, TabAction::SetCounting(choice)));
        }
        let choice = self.counting.1.take();
        if self.counting.1.is_running() {
            return;
        }
        for index in std::mem::take(&mut self.counting.0) {
            let delivery = &mut self.deliveries[index];
            match &choice {
                Some(choice) => {
                    delivery.request.counts = choice.clone();
                    delivery.send(cx);
                }
                None => delivery.decline(cx.now),
            }
        }
    }

    fn take_agreement(&mut self, cx: &AppContext) {
        let agreement = self.confirming.1.take();
        if self.confirming.1.is_running() {
            return;
        }
        for index in std::mem::take(&mut self.confirming.0) {
            let delivery = &mut self.deliveries[index];
            match (agreement, &delivery.stage) {
                (Some(agreement), Stage::NeedsConfirmation(pending)) => {
                    agreement.apply(pending, &mut delivery.request.confirmation);
                    delivery.send(cx);
                }
                _ => delivery.decline(cx.now),
            }
        }
    }

    /// Sends the same label and batch again, to each printer's address as it is saved now.
    pub(super) fn retry(&mut self, cx: &AppContext) {
        self.opened = None;
        for delivery in self.deliveries.iter_mut().filter(|delivery| delivery.went_wrong()) {
            if let Ok(printer) = cx.printer_named(delivery.printer.key()) {
                (delivery.request.target, delivery.request.profile) = (printer.target.clone(), printer.profile.clone());
                delivery.printer = printer;
            }
            delivery.send(cx);
        }
    }

    /// Whether the window no longer shows what was sent.
    pub(super) fn is_outdated(&self, cx: &AppContext, tab: &Tab) -> bool {
        self.deliveries.first().is_some_and(|first| {
            let DownloadRequest { label, batch, profile, .. } = &first.request;
            // A batch that has not arrived anywhere goes on beginning now.
            let has_arrived =
                self.deliveries.iter().filter_map(Delivery::outcome).any(|own| own.verdict != Verdict::Failed);
            let batch = Batch { started: if has_arrived { batch.started } else { tab.batch.started }, ..batch.clone() };
            label != tab.label() || !same_values(label, &batch, &tab.batch) || profile != cx.profile_of(tab)
        })
    }

    pub fn has_result(&self, cx: &AppContext, tab: &Tab) -> bool {
        self.summary(cx, tab).is_some()
    }

    /// Returns the result in a word and a sentence, as far as it is still true.
    pub fn summary(&self, cx: &AppContext, tab: &Tab) -> Option<Report> {
        if self.preflight.is_some() || self.checking.is_running() {
            return Some(Report::new(Tone::Neutral, text!("Checking the label…"), Message::default()));
        }
        if let Some(why) = &self.refusal {
            return Some(Report::trouble(text!("Not sent"), why));
        }
        let all = |wanted: fn(Verdict) -> bool| {
            self.deliveries.iter().all(|own| own.outcome().is_some_and(|own| wanted(own.verdict)))
        };
        match &self.deliveries[..] {
            [] => None,
            _ if self.is_outdated(cx, tab) && all(|verdict| verdict == Verdict::Failed) => None,
            _ if self.is_outdated(cx, tab) && all(Verdict::is_success) => Some(Report::new(
                Tone::Neutral,
                text!("Changed since the download"),
                text!("What you see now is not what was sent."),
            )),
            [one] => Some(one.report(cx)),
            several => {
                let tones: Vec<Tone> = several.iter().map(|delivery| delivery.report(cx).tone).collect();
                let good = tones.iter().filter(|tone| **tone == Tone::Good).count();
                let title = DownloadWords::Good { good, all: several.len() };
                Some(Report::new(tones.into_iter().max().unwrap_or(Tone::Neutral), title, self.tally()))
            }
        }
    }

    /// `1 failed, 2 verified`
    fn tally(&self) -> Message {
        let count =
            |wanted: &dyn Fn(&Delivery) -> bool| self.deliveries.iter().filter(|delivery| wanted(delivery)).count();
        let mut parts = Vec::new();
        for verdict in [Verdict::Failed, Verdict::NeedsAttention, Verdict::Verified, Verdict::Accepted, Verdict::Sent] {
            parts
                .push((count(&|own| own.outcome().is_some_and(|outcome| outcome.verdict == verdict)), verdict.title()));
        }
        parts.push((count(&Delivery::needs_confirmation), text!("waiting for confirmation")));
        parts.push((count(&Delivery::is_running), text!("under way")));
        parts.retain(|(count, _)| *count > 0);
        Message::joined(
            ", ",
            parts.into_iter().map(|(count, state)| DownloadWords::Count { count, state: state.into() }),
        )
    }
}

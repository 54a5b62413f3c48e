//! A value for each product: download the label, then keep the printer's queue fed by its print reports.
//!
//! A value that a printer may have taken is never sent again. So a cut can waste serial numbers, but not repeat one.

use std::collections::VecDeque;
use std::time::Duration;

use jiff::civil::DateTime;

use super::rows::Rows;
use super::{DownloadRequest, OperationResult, PendingConfirmation};
use crate::families;
use crate::label::words::count;
use crate::link::wire::{JobControl, Wire};
use crate::printer::download::{Aborted, Effect, EffectKind, Outcome, Verdict};
use crate::printer::stream::{Feed, Offer};
use crate::store::ledger::{SerialLedger, SerialState};
use crate::store::{FileError, Home};

/// Enough for more than a second at 1,000 products a minute.
pub const USUAL_AHEAD: u16 = 20;
/// A Videojet's queue holds no more.
pub const MOST_AHEAD: u16 = 100;
/// How long a standing line is waited for, before the link is tested and Stop is looked at.
const WAIT: Duration = Duration::from_millis(250);

/// Of this run.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    pub printed: usize,
    pub in_printer: usize,
    pub unsent: usize,
    /// The values that were printed last.
    pub last: Option<String>,
}

pub struct Stream<'a> {
    pub order: &'a DownloadRequest,
    pub rows: &'a Rows,
    pub ledger: &'a mut SerialLedger,
    /// How many values wait in the printer. So many are in doubt after a cut.
    pub ahead: u16,
    /// Called each time that the queue has been filled up.
    pub progress: &'a mut dyn FnMut(&Progress),
}

impl From<FileError> for Aborted {
    fn from(error: FileError) -> Self {
        Self(error.to_string())
    }
}

/// Practice leaves nothing on disk.
pub fn ledger(order: &DownloadRequest, home: &Home) -> Result<SerialLedger, FileError> {
    if order.target.is_practice() { Ok(SerialLedger::default()) } else { SerialLedger::open(home, &order.label.name) }
}

fn effect(may_repeat: bool) -> Effect {
    let text = if may_repeat {
        "Packs pass uncoded until the first value has arrived, and again once the values end or the stream is stopped. \
         With remote data, packs repeat the last value while none waits, and after a cut until the next download."
    } else {
        "Packs pass uncoded until the first value has arrived, and again once the values end, the stream is \
         stopped or the link is cut."
    };
    Effect { kind: EffectKind::WaitsForValues, text: text.to_owned() }
}

/// Rows, by their index.
#[derive(Default)]
struct Queues {
    unsent: VecDeque<usize>,
    in_printer: VecDeque<usize>,
    printed: usize,
    last: Option<usize>,
    /// How often the printer was found with nothing left to print, while rows were unsent.
    ran_dry: usize,
    /// As [`Feed::repeats`] tells at the end, and whether the printer may go on repeating.
    repeats: Option<u64>,
    left_repeating: bool,
}

impl Stream<'_> {
    /// Runs until the rows end, or `watch` is cancelled.
    pub fn run(mut self, home: &Home, control: &JobControl, now: &dyn Fn() -> DateTime) -> OperationResult {
        let refuse = |why: String| OperationResult::Ended(Outcome::new(Verdict::Failed, why + " Nothing was changed."));
        let (rows, mut order) = (self.rows, self.order.clone());
        let unsent = (0..rows.all.len()).filter(|index| self.ledger.fate(&rows.all[*index].key) == SerialState::Unused);
        let mut queues = Queues { unsent: unsent.collect(), ..Queues::default() };
        if queues.unsent.is_empty() {
            return refuse("Every row of this file has been sent before. Choose a file of new values.".to_owned());
        }
        let model = match rows.check(&order).and_then(|()| families::model(&order.profile.model)) {
            Ok(model) => model,
            Err(why) => return refuse(why),
        };
        let Some(open) = model.family.capabilities().feed else {
            return refuse(format!("A {} has no queue.", model.title));
        };
        // A yes to uncoded packs is none to repeated values, so that one is asked for each time.
        let may_repeat = rows.may_repeat(&order);
        let (effect, lasts) = (effect(may_repeat), !may_repeat);
        let always =
            || lasts && order.target.history(home).is_ok_and(|history| history.always_yes.contains(&effect.kind));
        if !(order.confirmation.everything
            || order.confirmation.effects.contains(&effect)
            || order.confirmation.remembered && always())
        {
            return OperationResult::NeedsConfirmation(PendingConfirmation {
                effects: vec![effect],
                wrong_clock: None,
            });
        }
        // It is asked apart from the download's effects, and so is remembered apart.
        if order.confirmation.effects.pop_if(|last| *last == effect).is_some() && order.confirmation.remember && lasts {
            order.target.remember(home, |history| history.always_yes.extend([effect.kind])).ok();
        }
        order.confirmation.effects.retain(|agreed| *agreed != effect);
        order.confirmation.values_follow = true;
        let download = match super::download(&order, home, control.clone(), now) {
            OperationResult::Ended(outcome) if outcome.verdict.is_success() => outcome,
            other => return other,
        };
        // Stop is heeded between two values, so this wire has no Cancel of its own.
        let ended = order.target.connect(model, JobControl::default()).map_err(Aborted::from).and_then(|mut wire| {
            let mut feed = open(&mut wire, &order.profile)?;
            control.report("send a value for each product");
            let fed = self.feed(&mut *feed, &mut wire, &mut queues, control);
            // Also after a fault, where the link still allows it: nobody follows what waits in the printer.
            let closed = feed.close(&mut wire);
            queues.repeats = feed.repeats();
            queues.left_repeating = queues.repeats.is_some() && closed.is_err();
            fed?;
            self.count(&mut queues, closed?)
        });
        OperationResult::Ended(self.outcome(download, ended, &queues))
    }

    fn keys(&self, rows: impl IntoIterator<Item = usize>) -> Vec<String> {
        rows.into_iter().map(|index| self.rows.all[index].key.clone()).collect()
    }

    fn feed(
        &mut self,
        feed: &mut dyn Feed,
        wire: &mut Wire,
        queues: &mut Queues,
        control: &JobControl,
    ) -> Result<(), Aborted> {
        while !(control.is_cancelled() || queues.unsent.is_empty() && queues.in_printer.is_empty()) {
            self.fill(feed, wire, queues)?;
            (self.progress)(&Progress {
                printed: queues.printed,
                in_printer: queues.in_printer.len(),
                unsent: queues.unsent.len(),
                last: queues.last.map(|index| self.rows.all[index].values.join(", ")),
            });
            self.count(queues, feed.printed(wire, WAIT)?)?;
            queues.ran_dry += usize::from(queues.in_printer.is_empty() && !queues.unsent.is_empty());
            if feed.repeats().is_some_and(|repeats| repeats > 0) {
                break;
            }
            wire.begin_afresh();
        }
        Ok(())
    }

    fn fill(&mut self, feed: &mut dyn Feed, wire: &mut Wire, queues: &mut Queues) -> Result<(), Aborted> {
        let room = usize::from(self.ahead.clamp(1, MOST_AHEAD)).saturating_sub(queues.in_printer.len());
        let next: Vec<usize> = queues.unsent.iter().copied().take(room).collect();
        let commands = next.iter().map(|index| self.rows.command(&self.rows.all[*index], self.order));
        let commands = commands.collect::<Result<Vec<_>, _>>().map_err(Aborted)?;
        self.ledger.record(SerialState::Sent, self.keys(next.iter().copied()))?;
        for (place, command) in commands.iter().enumerate() {
            let offered = feed.offer(wire, command);
            let may_print = !matches!(offered, Ok(Offer::Declined(_)));
            if may_print {
                queues.in_printer.extend(queues.unsent.pop_front());
            }
            if matches!(offered, Ok(Offer::Taken)) {
                continue;
            }
            self.ledger
                .record(SerialState::Unused, self.keys(next[place + usize::from(may_print)..].iter().copied()))?;
            if let (Offer::Declined(why), true) = (offered?, queues.in_printer.is_empty()) {
                return Err(Aborted(why));
            }
            // Its queue is shorter than ours.
            self.ahead = queues.in_printer.len() as u16;
            break;
        }
        Ok(())
    }

    fn count(&mut self, queues: &mut Queues, total: u64) -> Result<(), Aborted> {
        let new = (total as usize).checked_sub(queues.printed).filter(|new| *new <= queues.in_printer.len());
        let astray = "The printer's count of prints does not fit the values that it was sent. Check the last packs \
                      for a repeated value, and that nothing else uses the printer.";
        let printed: Vec<usize> = queues.in_printer.drain(..new.ok_or(Aborted(astray.to_owned()))?).collect();
        (queues.printed, queues.last) = (total as usize, printed.last().copied().or(queues.last));
        Ok(self.ledger.record(SerialState::Printed, self.keys(printed))?)
    }

    fn outcome(&self, download: Outcome, ended: Result<(), Aborted>, queues: &Queues) -> Outcome {
        let (printed, doubted) = (count(queues.printed, "value"), queues.in_printer.len());
        let mut text = format!("Printed {printed}, with {doubted} in doubt and {} unsent.", queues.unsent.len());
        text += if queues.left_repeating {
            " The printer may put its last value on every pack. Stop the line, then stream or download again."
        } else {
            " Packs pass uncoded until the next stream or download."
        };
        text += self.order.target.practice_note();
        let mut notes = download.notes;
        let (times, harm) =
            (count(queues.ran_dry, "time"), queues.repeats.map_or("passed uncoded", |_| "repeated a value"));
        notes.extend(
            (queues.ran_dry > 0).then(|| format!("The printer's queue ran empty {times}, so packs may have {harm}.")),
        );
        let repeated = queues.repeats.filter(|repeats| *repeats > 0).map(|repeats| {
            format!("No value waited, so {} repeated the one before. Check the last packs.", count(repeats, "pack"))
        });
        let ended = match (repeated, ended) {
            (Some(repeated), Err(Aborted(why))) => Err(Aborted(format!("{repeated} {why}"))),
            (Some(repeated), Ok(())) => Err(Aborted(repeated)),
            (None, ended) => ended,
        };
        let outcome = match ended {
            Err(Aborted(why)) => Outcome::new(Verdict::NeedsAttention, format!("{why} {text}")),
            Ok(()) if doubted > 0 => Outcome::new(Verdict::NeedsAttention, format!("It was stopped. {text}")),
            Ok(()) => Outcome::new(download.verdict, text),
        };
        Outcome { notes, ..outcome }
    }
}

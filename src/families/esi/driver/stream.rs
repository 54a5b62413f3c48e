//! Streams a value for each product. Each gets a whole message, which is queued (3.1.5) and printed once (5.2.18).
//!
//! Nothing prints while none waits, so a cut repeats no value. Remote data is shorter, but does repeat. The print count
//! also counts what other senders print, so a value counts as printed only once the last print (5.1.9) fits it.

use std::collections::VecDeque;
use std::time::Duration;

use super::proof::Words;
use super::remote::{EsiDecline, Records};
use crate::families::esi::compile::record;
use crate::families::esi::protocol::client::Client;
use crate::families::esi::protocol::commands::{
    EsiCommand, MESSAGE_RECEIVED, QUEUE_FULL, TWICE, choose_reports, drop_all, print_once,
};
use crate::families::esi::protocol::reports::Reports;
use crate::label::profile::Profile;
use crate::link::fault::{Fault, unless_refused};
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::stream::{Feed, Offer, SETTLING};

messages! {
    enum EsiInterference {
        OtherText { printed: String } = "The printer printed \"{$printed}\", which is not the value that was due. \
            Another sender or the operator has changed the label. Check the last packs for lost and repeated values.",
        OtherSender = "Another sender has sent the printer a message or cleared its queue. Check the last packs for \
            lost and repeated values.",
        EndedEarly = "The printer reported more prints than it counted, so the last values may not have been printed. \
            Check the last packs.",
        Alarm = "The printer reported an alarm during the stream. Check the packs that passed around that time.",
        ReportsStopped = "The printer has stopped reporting its prints, so another sender has probably taken it over. \
            Check the last packs for lost and repeated values.",
    }

    enum EsiStreamNote {
        CountOnly = "The printer does not tell the text of its last print, so only its count shows what was printed.",
    }
}

/// The print count has eight digits (5.1.3).
const COUNT_WRAPS_AT: u64 = 100_000_000;
/// The last print may be told some time after it was counted. It is asked for after each of these waits, in ms.
const WAITS: [u64; 5] = [0, 0, 20, 100, 400];
/// One report may be lost and one on its way, but this many prints in a row without one mean that reports are off.
const MOST_UNREPORTED: u64 = 3;
/// On a fast line, so many packs can pass during one round of queries.
const LAST_VALUES: u64 = 5;

#[derive(Default)]
struct Queue {
    count_before: u64,
    /// This is `None` while whole messages are queued.
    records: Option<Records>,
    reported: Reports,
    /// The mask of reports that the stream leaves behind.
    usual_reports: u8,
    /// So many values are known to have been printed.
    proven: u64,
    /// These belong to the values that were taken after those.
    waiting: VecDeque<Words>,
    /// This belongs to the last value that is proven.
    last: Option<Words>,
    tells_text: Option<bool>,
    tells_codes: bool,
    /// Whether a last print has shown that the printer tells its text in the order in which it was sent.
    tells_in_order: bool,
    /// Whether the last value has been taken.
    is_complete: bool,
    /// The number of print reports that had come at the last look.
    reports_seen: u64,
    /// The count of prints when that number last rose.
    count_at_last_report: u64,
    interference: Option<Message>,
}

fn prints_between(before: u64, now: u64) -> u64 {
    (now + COUNT_WRAPS_AT - before) % COUNT_WRAPS_AT
}

/// A refusal that comes while no command waits for its answer belongs to this.
fn last_message() -> Command {
    Command::new(text!("send a product's message"), [])
}

pub fn open(wire: &mut Wire, _: &Profile) -> Result<Box<dyn Feed>, Fault> {
    let mut client = Client::open(wire)?.0;
    let usual_reports = client.reported.mask();
    // Only the report at the start of each print stays off (5.2.7).
    let reports = EsiCommand::new(text!("report each print"), &[0x01, 0x06, usual_reports & 0x10], TWICE);
    client.execute_all(&[print_once(), drop_all(), reports])?;
    client.wire.pause(SETTLING)?;
    let count_before = client.prints()?;
    let reported = Reports { prints_reported: 0, other_sender: false, ..client.reported };
    Ok(Box::new(Queue { count_before, reported, usual_reports, ..Queue::default() }))
}

fn queue_message(client: &mut Client, message: &Command) -> Result<Offer, Fault> {
    client.send(message)?;
    let deadline = client.wire.due(64);
    // Any other refusal may be about one insert, with the rest of the message taken.
    match client.await_reply(message, &[MESSAGE_RECEIVED, QUEUE_FULL], deadline)? {
        MESSAGE_RECEIVED => Ok(Offer::Taken),
        _ => Ok(Offer::Declined(EsiDecline::QueueFull.into())),
    }
}

impl Queue {
    /// Runs `steps` with a client, and keeps what it hears.
    fn converse<T>(&mut self, wire: &mut Wire, steps: impl FnOnce(&mut Self, &mut Client) -> T) -> T {
        let mut client = Client::resume(wire, std::mem::take(&mut self.reported));
        let result = steps(self, &mut client);
        self.reported = client.reported;
        result
    }

    fn send(&mut self, client: &mut Client, values: &Command) -> Result<Offer, Fault> {
        let Some((record, message)) = record::split(&values.bytes) else { return queue_message(client, values) };
        if self.records.is_none() {
            self.records = Records::open(client, record, message)?;
        }
        let Some(records) = &mut self.records else {
            return Ok(Offer::Declined(EsiDecline::NoRemoteQueue.into()));
        };
        records.offer(client, record, |count| prints_between(self.count_before, count))
    }

    fn count(&mut self, client: &mut Client) -> Result<u64, Fault> {
        let prints = prints_between(self.count_before, client.prints()?);
        Ok(self.records.as_mut().map_or(prints, |records| records.printed(prints)))
    }

    /// Returns the words of the Nth value of the stream, if they are still held.
    fn words(&self, number: u64) -> Option<&Words> {
        match number.checked_sub(self.proven)? {
            0 => self.last.as_ref(),
            ahead => self.waiting.get(ahead as usize - 1),
        }
    }

    fn prove(&mut self, count: u64) -> u64 {
        while self.proven < count {
            self.last = self.waiting.pop_front();
            self.proven += 1;
        }
        count
    }

    /// Returns how many values are known to be printed. It sets `interference` if the prints are not ours.
    fn values_printed(&mut self, client: &mut Client, is_closed: bool) -> Result<u64, Fault> {
        if client.reported.other_sender {
            self.interference.get_or_insert(EsiInterference::OtherSender.into());
        }
        if self.interference.is_some() {
            return Ok(self.proven);
        }
        let mut earlier_count = None;
        let mut printed = String::new();
        for wait in WAITS {
            if wait > 0 {
                client.listen(Duration::from_millis(wait), &last_message())?;
            }
            // A standing line is only counted, which keeps a slow link free.
            let asks = earlier_count.is_some() || client.reported.prints_reported > self.reports_seen;
            let text =
                if asks && self.tells_text != Some(false) { unless_refused(client.last_printed())? } else { None };
            let count = self.count(client)?;
            // The caller reports a count that does not fit, and repeats of remote data.
            let fits = (self.proven..=self.proven + self.waiting.len() as u64).contains(&count);
            if !fits || count == self.proven || self.repeats().is_some_and(|repeats| repeats > 0) {
                return Ok(count);
            }
            if self.have_reports_stopped(client, count) && !is_closed {
                self.interference = Some(EsiInterference::ReportsStopped.into());
                return Ok(self.proven);
            }
            let lowest = earlier_count.replace(count).unwrap_or(count);
            if !asks {
                continue;
            }
            printed = text.unwrap_or_default();
            // Clearing the buffers may clear the last print too (5.2.2).
            if printed.trim().is_empty() && is_closed {
                return Ok(self.prove(count));
            }
            // The line moves on between two queries, and the print that was counted last may not be finished.
            let is_shown = |number: &u64| {
                self.words(*number).is_some_and(|words| {
                    words.are_in(&printed, self.tells_codes)
                        && (!self.tells_in_order || words.match_whole_print(&printed))
                })
            };
            if let Some(number) = (lowest.saturating_sub(1)..=count).rfind(is_shown) {
                self.tells_codes |= self.words(number).is_some_and(|words| words.shows_codes(&printed));
                self.tells_in_order |= self.words(number).is_some_and(|words| words.match_whole_print(&printed));
                self.tells_text = self.tells_text.or((!printed.trim().is_empty()).then_some(true));
                if number == count || !is_closed {
                    return Ok(self.prove(number));
                }
            }
            if self.tells_text == Some(false) {
                return Ok(self.prove(count));
            }
        }
        if printed.trim().is_empty() && self.tells_text.is_none() {
            self.tells_text = Some(false);
            return Ok(self.prove(earlier_count.unwrap_or(self.proven)));
        }
        self.interference = Some(EsiInterference::OtherText { printed: printed.replace('\t', " | ") }.into());
        Ok(self.proven)
    }

    /// Remote data repeats its last record until the message is dropped, and a query would hold that up. So while the
    /// last values print in quick succession, it only follows their reports. Returns how many values were taken, if
    /// all were reported and the message is dropped.
    fn drop_after_last_print(&self, client: &mut Client, wait: Duration) -> Result<Option<u64>, Fault> {
        let Some(records) = self.records.as_ref().filter(|_| self.is_complete) else { return Ok(None) };
        while client.reported.prints_reported < records.taken {
            let reported = client.reported.prints_reported;
            if records.taken - reported > LAST_VALUES {
                return Ok(None);
            }
            client.listen(wait, &last_message())?;
            if client.reported.prints_reported == reported {
                return Ok(None);
            }
        }
        client.execute(&drop_all())?;
        Ok(Some(records.taken))
    }

    /// A download from elsewhere sets its own mask of reports.
    fn have_reports_stopped(&mut self, client: &Client, count: u64) -> bool {
        if client.reported.prints_reported > self.reports_seen {
            self.reports_seen = client.reported.prints_reported;
            self.count_at_last_report = count;
        }
        self.reports_seen > 0 && count >= self.count_at_last_report + MOST_UNREPORTED
    }
}

impl Feed for Queue {
    fn offer(&mut self, wire: &mut Wire, values: &Command) -> Result<Offer, Fault> {
        let offer = self.converse(wire, |queue, client| queue.send(client, values))?;
        if matches!(offer, Offer::Taken) {
            self.waiting.push_back(Words::of(&values.bytes));
        }
        Ok(offer)
    }

    /// A report only ends the wait. The printer's own count tells how many, so a lost report loses nothing.
    fn printed(&mut self, wire: &mut Wire, wait: Duration) -> Result<u64, Fault> {
        self.converse(wire, |queue, client| {
            if let Some(records) = &mut queue.records {
                records.begin(client)?;
            }
            if let Some(taken) = queue.drop_after_last_print(client, wait)? {
                let printed = queue.values_printed(client, true)?;
                if printed < taken {
                    queue.interference.get_or_insert(EsiInterference::EndedEarly.into());
                }
                return Ok(printed);
            }
            // A print may have been reported during an offer, and so the wait is kept short.
            client.listen(wait / 5, &last_message())?;
            queue.values_printed(client, false)
        })
    }

    fn expect_no_more(&mut self) {
        self.is_complete = true;
    }

    fn close(&mut self, wire: &mut Wire) -> Result<u64, Fault> {
        self.converse(wire, |queue, client| {
            client.execute(&drop_all())?;
            client.execute(&choose_reports(queue.usual_reports))?;
            let settled = client.wire.after(SETTLING);
            while client.wire.after(Duration::ZERO) < settled {
                client.listen(SETTLING / 5, &last_message())?;
            }
            let printed = queue.values_printed(client, true)?;
            // A sender that came before the first print leaves no report at all, and its text may look like ours.
            if printed > 1 && client.reported.prints_reported == 0 {
                queue.interference.get_or_insert(EsiInterference::ReportsStopped.into());
            }
            if !client.reported.alarms.is_empty() {
                queue.interference.get_or_insert(EsiInterference::Alarm.into());
            }
            Ok(printed)
        })
    }

    fn interference(&self) -> Option<Message> {
        self.interference.clone()
    }

    fn alerts(&self) -> Vec<Message> {
        let mut alerts = [self.reported.alarms.clone(), self.reported.warnings.clone()].concat();
        if self.tells_text == Some(false) {
            alerts.push(EsiStreamNote::CountOnly.into());
        }
        alerts
    }

    fn repeats(&self) -> Option<u64> {
        self.records.as_ref().map(|records| records.repeats)
    }
}

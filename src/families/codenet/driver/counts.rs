//! Decides what becomes of each counter in a download.
//!
//! Without "Counter persistence", a counter reads back at its start value however far it has run (part 7, `j`, note
//! 10), and that setting cannot be read. So each download notes where the counters and the pack count (part 4, `T`)
//! stood, and the next one compares how far both have moved. The pack count can be reset, so a zero proves nothing
//! unless the printer's second pack count agrees.

use serde::{Deserialize, Serialize};

use crate::families::codenet::layout::AxLayout;
use crate::families::codenet::protocol::client::Client;
use crate::families::codenet::protocol::message::{AxMessage, Serial};
use crate::families::codenet::protocol::queries::Printing;
use crate::label::count::Counts;
use crate::label::counter::Counter;
use crate::link::fault::Fault;
use crate::message::{Message, messages};
use crate::printer::effect::Effect;
use crate::printer::transaction::{Memory, Transaction};

messages! {
    enum AxCounterNote {
        Untold { name: String } = "Counter {QUOTE($name)} was left alone, and Dotmark does not know where it stands. \
            Either \"Counter persistence on\" is not ticked at the printer, or another sender has restarted it.",
        Behind { name: String, next: String } = "Counter {QUOTE($name)} goes on from {$next}, but more packs have \
            passed than it has counted. Dotmark does not know whether they were uncoded, or whether another sender \
            has restarted it.",
        Untraced { name: String, next: String } = "Counter {QUOTE($name)} goes on from {$next}. Dotmark has no record \
            of how far it should be, so it does not know whether another sender has restarted it.",
        Differs { name: String, read: String, sent: String } =
            "Counter {QUOTE($name)} stands at {$read} instead of {$sent}. Set it at the printer.",
    }
}

/// Where a counter stood when a download last knew it. It is stored.
#[derive(Clone, Serialize, Deserialize)]
pub struct Mark {
    /// This start value was stored with the label.
    pub stored: String,
    pub seen: String,
    pub packs: Option<u64>,
    #[serde(default)]
    pub second_packs: Option<u64>,
    /// Nothing had been printed from it.
    pub is_unused: bool,
}

impl Mark {
    /// Marks a counter that leaves the printer with no download having seen how far it ran.
    pub fn of_unknown(serial: &Serial) -> Self {
        let (stored, seen) = (serial.next.clone(), serial.next.clone());
        Self { stored, seen, packs: None, second_packs: None, is_unused: false }
    }

    fn key(label: &str, id: u8) -> String {
        format!("counter-{id}:{label}")
    }

    pub fn read(memory: &Memory, label: &str, id: u8) -> Option<Self> {
        let text = memory.get(&Self::key(label, id))?;
        serde_json::from_str(text).inspect_err(|error| tracing::warn!(%error, "a counter's mark is damaged")).ok()
    }

    pub fn write(&self, memory: &mut Memory, label: &str, id: u8) {
        memory.insert(Self::key(label, id), serde_json::json!(self).to_string());
    }
}

/// What the printer shows of a count.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    Unused,
    /// It has printed, and its value is the next to print.
    Running,
    /// It is running, but no mark and pack count tell how far it should be.
    Untraced,
    /// It is running, but has counted fewer packs than have passed.
    Behind,
    /// Its value is below one that it had before.
    SetBack,
    /// It may have printed, though its value has not moved.
    Untold,
}

/// What the printer holds under the label's name.
pub struct Held<'a> {
    pub stored: Option<&'a AxMessage>,
    pub printing: Option<&'a AxMessage>,
    /// The printer did not tell whether it holds one.
    pub is_untold: bool,
    /// The name may have had a counter for which no mark was made.
    pub has_unmarked_past: bool,
    pub packs: Option<u64>,
    pub second_packs: Option<u64>,
}

impl Held<'_> {
    fn has_never_printed(&self) -> bool {
        self.packs == Some(0) && self.second_packs == Some(0)
    }

    /// Returns how many packs have passed since `mark`, or `None` if a reset may hide some.
    fn packs_since(&self, mark: &Mark) -> Option<u64> {
        let passed = self.packs?.checked_sub(mark.packs?)?;
        let is_still = match self.second_packs.zip(mark.second_packs) {
            Some((now, then)) => now == then,
            None => self.packs != Some(0),
        };
        (passed > 0 || is_still).then_some(passed)
    }
}

pub struct Count {
    pub id: u8,
    pub standing: Standing,
    /// The value that the printer shows, if it has a counter that counts alike.
    pub value: Option<String>,
    /// Whether that value came from the store, and not from the printing label.
    pub is_from_store: bool,
    /// The start value that the printer was sent.
    pub stored: String,
    pub goes_on: bool,
}

/// Judges each counter of the label, in the order of their ids. None goes on yet.
pub fn judge(layout: &AxLayout, held: &Held, memory: &Memory) -> Vec<Count> {
    let mut serials: Vec<&Serial> = layout.message.serials().collect();
    serials.sort_by_key(|serial| serial.id);
    let mut counts: Vec<Count> = Vec::new();
    for serial in serials {
        let mark = Mark::read(memory, layout.name(), serial.id);
        let start = mark.as_ref().map_or(&serial.next, |mark| &mark.stored).clone();
        let [stored, printing] = [held.stored, held.printing]
            .map(|copy| copy.and_then(|copy| copy.serials().find(|old| old.id == serial.id)));
        // The manual does not say which of the two copies follows the count.
        let is_from_store = printing.is_none_or(|printing| {
            printing.next == start && stored.is_some_and(|stored| stored.counts_like(printing) && stored.next != start)
        });
        let old = if is_from_store { stored } else { printing };
        let alike = old.filter(|old| old.counts_like(serial));
        let mut standing = match old {
            Some(old) => standing(old, alike.map(|_| layout.counter(serial).1), &start, mark.as_ref(), held),
            // The pack count can be reset, so it does not outweigh a mark.
            None if held.has_never_printed() && mark.as_ref().is_none_or(|mark| mark.is_unused) => Standing::Unused,
            None if held.is_untold => Standing::Untold,
            // A label without this counter has taken the place of one with it.
            None => match &mark {
                Some(mark) if !mark.is_unused || held.packs_since(mark) != Some(0) => Standing::Untold,
                None if held.has_unmarked_past => Standing::Untold,
                _ => Standing::Unused,
            },
        };
        // A linked counter moves seldom, but reads back as truly as the one that carries it.
        if serial.linked
            && matches!(standing, Standing::Untold | Standing::Behind)
            && let Some(first) = counts
                .first()
                .filter(|first| matches!(first.standing, Standing::Running | Standing::Untraced | Standing::Behind))
        {
            standing = first.standing;
        }
        let value = alike.map(|old| old.next.clone());
        counts.push(Count { id: serial.id, standing, value, is_from_store, stored: start, goes_on: false });
    }
    counts
}

/// Reads where the label's counters stand. Each stored label has its own, so it need not be online.
pub fn read(layout: &AxLayout, client: &mut Client, memory: &Memory) -> Result<Option<Counts>, Fault> {
    let online = client.online()?;
    let (packs, second_packs) = (client.pack_count()?, client.second_pack_count()?);
    let answer = client.stored(layout.name())?;
    let Some(stored) = answer.label() else { return Ok(None) };
    let printing = if online.may_be(layout.name()) { client.printing(&[stored])? } else { Printing::NotReported };
    let printing = printing.label().filter(|printing| printing.means(stored));
    let held = Held { stored: Some(stored), printing, is_untold: false, has_unmarked_past: false, packs, second_packs };
    let judged = judge(layout, &held, memory);
    let mut counts = Counts::new();
    for serial in layout.message.serials() {
        let count = judged.iter().find(|count| count.id == serial.id && count.standing != Standing::Untold);
        counts.insert(layout.counter(serial).0.to_owned(), count.and_then(|count| count.value.clone()));
    }
    Ok(counts.values().any(Option::is_some).then_some(counts))
}

/// `counter` is the label's own, if `old` counts like it.
fn standing(old: &Serial, counter: Option<&Counter>, start: &str, mark: Option<&Mark>, held: &Held) -> Standing {
    let Some(mark) = mark else {
        let first = format!("{:01$}", old.first, old.width);
        let is_at_start = old.next == start || old.next.replacen(&old.letters[0], "", 1) == first;
        return match (is_at_start, held.has_never_printed()) {
            (false, _) => Standing::Untraced,
            (true, true) => Standing::Unused,
            (true, false) => Standing::Untold,
        };
    };
    let passed = held.packs_since(mark);
    let has_moved = old.next != mark.seen;
    if !has_moved && passed == Some(0) {
        return if mark.is_unused { Standing::Unused } else { Standing::Running };
    }
    let places = counter.and_then(|counter| {
        Some((counter.position_of_text(&mark.seen)?, counter.position_of_text(&old.next)?, counter.round()))
    });
    let Some((then, now, round)) = places else {
        return if has_moved { Standing::Running } else { Standing::Untold };
    };
    let counted = (now + round - then) % round;
    let due = passed.map(|passed| u128::from(passed / (u64::from(old.repeats) + 1)));
    // A value that repeats may have been part of the way through its packs.
    let slack = u128::from(old.repeats > 0);
    if !old.linked && due.is_some_and(|due| (counted + round - due % round) % round <= slack) {
        return Standing::Running;
    }
    if now < then && due.is_none_or(|due| due + slack < counted || (due < round && old.next == mark.stored)) {
        return Standing::SetBack;
    }
    if old.next == mark.stored {
        return Standing::Untold;
    }
    match due {
        None => Standing::Untraced,
        Some(due) if due > counted => Standing::Behind,
        Some(_) => Standing::Running,
    }
}

impl Count {
    /// Returns what has to be confirmed if it starts afresh as `serial`.
    pub fn restart_effect(&self, name: &str, serial: &Serial) -> Option<Effect> {
        match self.standing {
            _ if self.goes_on => None,
            Standing::Unused => None,
            Standing::Untold => Some(Effect::restarting_unknown_counter(name, &serial.next)),
            Standing::Running | Standing::Untraced | Standing::Behind | Standing::SetBack => {
                Some(Effect::restarting_counter(name, &serial.next))
            }
        }
    }

    /// Tells the user what the next pack gets, as far as that is known.
    pub fn report(&self, name: &str, next: &str, transaction: &mut Transaction) {
        if self.standing != Standing::Untold {
            transaction.counter_stands(name, next);
        }
        match self.standing {
            _ if !self.goes_on => transaction.counter_restarted(name, next),
            Standing::Untold => transaction.note(AxCounterNote::Untold { name: name.to_owned() }),
            Standing::Behind => {
                transaction.note(AxCounterNote::Behind { name: name.to_owned(), next: next.to_owned() })
            }
            Standing::Untraced => {
                transaction.note(AxCounterNote::Untraced { name: name.to_owned(), next: next.to_owned() })
            }
            _ => transaction.counter_kept(name, next),
        }
    }
}

/// Some firmware ignores the start value. A counter may be ahead only by the packs that have passed.
pub fn wrong_start(layout: &AxLayout, sent: &AxMessage, read: &AxMessage, passed: u64) -> Option<Message> {
    for (sent, read) in sent.serials().zip(read.serials()) {
        let (name, counter) = layout.counter(sent);
        let places = counter.position_of_text(&sent.next).zip(counter.position_of_text(&read.next));
        let ahead = places.map(|(sent, read)| (read + counter.round() - sent) % counter.round());
        if sent.next != read.next && ahead.is_none_or(|ahead| ahead > passed.into()) {
            let (name, read, sent) = (name.to_owned(), read.next.clone(), sent.next.clone());
            return Some(AxCounterNote::Differs { name, read, sent }.into());
        }
    }
    None
}

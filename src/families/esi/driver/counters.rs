//! Decides whether a download leaves the serializers running, and what may be said of their counts.
//!
//! No query tells where a serializer stands. 5.1.17 tells its settings, and the last print (5.1.9) may show its value.

use super::history::{UnreadableState, is_still_set};
use super::last_print::shown_counters;
use super::serializers::{Running, note_starts, to_send};
use super::shared::JobParameters;
use crate::families::esi::compile::setup::Serializer;
use crate::families::esi::layout::placed::EsiLayout;
use crate::families::esi::protocol::client::Client;
use crate::families::esi::protocol::commands::ACCEPTED;
use crate::label::count::Counts;
use crate::link::fault::{Fault, unless_refused};
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::download::{DownloadContext, Refusal};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::fingerprint::Fingerprint;
use crate::printer::transaction::{Memory, Transaction};

messages! {
    enum EsiCounterNote {
        Seen { name: String, last: String } = "Counter {QUOTE($name)} is kept, and the last pack got {$last}. Dotmark \
            does not know whether anyone has restarted it since.",
        Unknown { name: String } = "Counter {QUOTE($name)} is left running. Dotmark does not know whether its count \
            was kept, because the printer does not tell where it stands.",
        Untraced { name: String, next: String } = "Counter {QUOTE($name)} is left running, and should go on from \
            {$next}. Dotmark does not know whether anyone has restarted it.",
        Behind { name: String } = "Counter {QUOTE($name)} stands lower than the printer's count of prints calls for. \
            Another sender or a power cut may have restarted it, so numbers may print again.",
    }
}

/// This key of the memory holds the print count at our last restart. It is [`LOST`] where that no longer helps.
const RESTARTED_AT: &str = "counters-restarted-at";
const LOST: &str = "unknown";
/// The memory has this key after a download that broke off, so that the last print may be from before a restart.
const HALF_SET: &str = "counters-half-set";
/// The text of a longer label would slow a repeat download down too much.
const LONGEST_CHECKED: usize = 48;
/// So many packs may pass between two queries.
const SLACK: u128 = 5;
/// Assumption: a serializer that nobody has set up has these settings, or zeros.
const FACTORY: &[u8; 24] = b"\x41\x08\x01000019999999900000001";

#[derive(Default)]
pub struct Counters {
    pub restart: bool,
    /// What a restart sets up.
    pub serializers: Vec<Serializer>,
    /// What the first pack will get.
    pub counts: Counts,
    pub effects: Vec<Effect>,
    notes: Vec<Message>,
    /// Whether the prints since the restart are still known to be this label's.
    is_traced: bool,
}

fn number(digits: &[u8]) -> Option<u32> {
    String::from_utf8_lossy(digits).trim_matches([' ', '\0']).parse().ok()
}

/// 5.1.17 may tell only the wrap bit of the first byte, and pad a number either way.
fn counts_alike(read: &[u8], sent: &[u8]) -> bool {
    read[0] & 1 == sent[0] & 1
        && read[1..3] == sent[1..3]
        && [3..8, 8..16, 16..24].into_iter().all(|at| number(&read[at.clone()]) == number(&sent[at]))
}

fn is_unset(read: &[u8]) -> bool {
    counts_alike(read, FACTORY) || [8..16, 16..24].into_iter().all(|at| number(&read[at]).unwrap_or(0) == 0)
}

fn read_settings(client: &mut Client, serializer: &Serializer) -> Result<Option<[u8; 24]>, Fault> {
    let query = [0x21, serializer.index as u8];
    unless_refused(client.data::<24>(text!("read a counter's settings"), &query, ACCEPTED))
}

fn prints_since_restart(client: &Client, memory: &Memory) -> Option<u64> {
    client.prints_at_start?.checked_sub(memory.get(RESTARTED_AT)?.parse().ok()?)
}

/// Returns what the next pack gets from serializers that are known to be the label's.
fn standing(
    client: &Client,
    layout: &EsiLayout,
    running: &Running,
    last_print: Option<&str>,
    memory: &Memory,
) -> Counts {
    // A print count of zero may come from a reset, so it does not tell whether the last print came after the restart.
    let may_be_reset = client.prints_at_start == Some(0) && last_print.is_none_or(|text| !text.trim().is_empty());
    let prints = prints_since_restart(client, memory);
    if memory.contains_key(HALF_SET) || (may_be_reset && prints.is_some()) {
        return Counts::new();
    }
    running.counts(layout, last_print.unwrap_or_default(), prints)
}

/// Reads where the label's counters stand. Returns `None` if the serializers are no longer the label's.
pub fn read(layout: &EsiLayout, wire: &mut Wire, known: &DownloadContext) -> Result<Option<Counts>, Fault> {
    if !is_still_set(known, &UnreadableState::of(layout).counters) {
        return Ok(None);
    }
    let (mut client, running) = (Client::open(wire)?.0, Running::recall(layout, &known.memory));
    for serializer in &running.serializers {
        if !read_settings(&mut client, serializer)?.is_some_and(|read| counts_alike(&read, &serializer.parameters)) {
            return Ok(None);
        }
    }
    let last_print = unless_refused(client.last_printed())?;
    Ok(Some(standing(&client, layout, &running, last_print.as_deref(), &known.memory)))
}

impl Counters {
    /// `part` is the counters' part of the label's fingerprint.
    pub fn inspect(
        client: &mut Client,
        layout: &EsiLayout,
        known: &DownloadContext,
        part: &[u8],
        job: Option<&JobParameters>,
    ) -> Result<Self, Refusal> {
        let running = Running::recall(layout, &known.memory);
        let serializers = &running.serializers;
        if serializers.is_empty() {
            return Ok(Self::default());
        }
        let mut held = Vec::new();
        for serializer in serializers {
            // The job's parameters save a query, but they may be those of a job on the printer's screen.
            let told = job.and_then(|job| job.serializer(serializer.index));
            if told.is_some_and(|told| counts_alike(&told, &serializer.parameters)) {
                held.push(told);
                continue;
            }
            held.push(read_settings(client, serializer)?);
        }
        let is_alike = |(read, own): (&Option<[u8; 24]>, &Serializer)| {
            read.is_some_and(|read| counts_alike(&read, &own.parameters))
        };
        let are_ours = is_still_set(known, part) && held.iter().zip(serializers).all(is_alike);
        let restarted_at = known.memory.get(RESTARTED_AT).and_then(|count| count.parse::<u64>().ok());
        let prints = prints_since_restart(client, &known.memory);
        if are_ours && known.is_same_product && !known.restart_counters {
            return Ok(Self::left_running(client, layout, &running, &known.memory)?);
        }

        let mut counters = Self { restart: true, ..Self::default() };
        counters.serializers = to_send(layout, known, &mut counters.effects)?;
        counters.counts = counters.serializers.iter().map(|own| (own.name.clone(), Some(own.first.clone()))).collect();
        let last_print = unless_refused(client.last_printed())?;
        let never_printed =
            client.prints_at_start == Some(0) && last_print.as_ref().is_some_and(|text| text.trim().is_empty());
        // A count of zero may also come from a reset.
        let is_unused = are_ours && prints == Some(0) && (restarted_at != Some(0) || never_printed);
        let was_sent = known.sent.iter().any(|sent| sent.has_part(part) || *sent == Fingerprint::unknown());
        let is_first = !was_sent && !known.memory.contains_key(RESTARTED_AT);
        let shown = shown_counters(layout, &last_print.unwrap_or_default());
        for (Serializer { name, first, .. }, read) in layout.setup.serializers.iter().zip(held) {
            let has_printed = shown.contains_key(name);
            if is_unused || (is_first && !has_printed && (never_printed || read.is_some_and(|read| is_unset(&read)))) {
                continue;
            }
            counters.effects.push(if has_printed {
                Effect::restarting_counter(name, first)
            } else {
                Effect::restarting_unknown_counter(name, first)
            });
        }
        Ok(counters)
    }

    fn left_running(
        client: &mut Client,
        layout: &EsiLayout,
        running: &Running,
        memory: &Memory,
    ) -> Result<Self, Fault> {
        let prints = prints_since_restart(client, memory);
        let length: usize = layout.label.pieces().map(|piece| layout.label.widest(&piece.source)).sum();
        let last_print = if length <= LONGEST_CHECKED { unless_refused(client.last_printed())? } else { None };
        let counts = standing(client, layout, running, last_print.as_deref(), memory);
        let shown = shown_counters(layout, &last_print.unwrap_or_default());
        let mut counters = Self { is_traced: prints == Some(0) || !shown.is_empty(), counts, ..Self::default() };
        for Serializer { name, .. } in &layout.setup.serializers {
            let (counter, name) = (&running.counters[name], name.clone());
            let prints = prints.filter(|_| !running.follows_signals(&name));
            let (Some(last), Some(prints @ 1..)) = (shown.get(&name), prints) else {
                counters.notes.push(match counters.counts.get(&name).cloned().flatten() {
                    Some(next) => EsiCounterNote::Untraced { name, next: next.trim().to_owned() }.into(),
                    None => EsiCounterNote::Unknown { name }.into(),
                });
                continue;
            };
            let expected = counter.position(&running.counters, prints);
            let may_have_wrapped = counter.wraps && expected + SLACK >= counter.round();
            match counter.position_of_text(last) {
                Some(position) if position < expected && !may_have_wrapped => {
                    counters.is_traced = false;
                    counters.notes.push(EsiCounterNote::Behind { name: name.clone() }.into());
                    counters.effects.push(Effect::new(EffectKind::RestartsCounter, EsiCounterNote::Behind { name }));
                }
                Some(position) if position >= expected => {
                    counters.notes.push(EsiCounterNote::Seen { name, last: last.trim().to_owned() }.into());
                }
                _ => counters.notes.push(EsiCounterNote::Unknown { name }.into()),
            }
        }
        Ok(counters)
    }

    /// Notes that the counts cannot be traced from here on, unless the download ends well.
    pub fn lose_trace(&self, layout: &EsiLayout, transaction: &mut Transaction) {
        if !layout.setup.serializers.is_empty() && !self.is_traced {
            transaction.memory.insert(RESTARTED_AT.to_owned(), LOST.to_owned());
        }
        if self.restart {
            transaction.memory.insert(HALF_SET.to_owned(), "yes".to_owned());
            note_starts(layout, &self.serializers, &mut transaction.memory);
        }
    }

    /// `prints` is the print count after the message arrived, if it was read.
    pub fn report(&self, prints: Option<u64>, transaction: &mut Transaction) {
        for note in &self.notes {
            transaction.note(note.clone());
        }
        if !self.restart {
            return;
        }
        transaction.memory.remove(HALF_SET);
        for Serializer { name, first, .. } in &self.serializers {
            transaction.counter_restarted(name, first);
        }
        if let Some(prints) = prints {
            transaction.memory.insert(RESTARTED_AT.to_owned(), prints.to_string());
        }
    }
}

//! Decides which counts a download keeps.
//!
//! Counts live outside the labels, which all share them. One is kept by leaving it alone, but only if it is this
//! product's.

use super::memory::{CountRecord, counted_key, fingerprint_of};
use crate::families::series2::compile::counts::AssignedCount;
use crate::families::series2::layout::placement::BoxLayout;
use crate::families::series2::protocol::client::Client;
use crate::families::series2::protocol::counts::{Count, CountState};
use crate::families::series2::protocol::fonts::FontNumbers;
use crate::families::series2::protocol::message::{BoxMessage, Mode, SPARES};
use crate::families::series2::protocol::queries::Printing;
use crate::label::count::Counts;
use crate::label::counter::Position;
use crate::link::fault::Fault;
use crate::message::{Message, messages};
use crate::printer::download::DownloadContext;
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::fingerprint::Fingerprint;
use crate::printer::transaction::Transaction;

messages! {
    enum Series2CountEffect {
        ResetsPrintingCount { count: Message } = "The printer's {$count} is set anew. The label that is printing \
            shows it, so a last box may get the new count.",
        ResetsSharedCount { count: Message } =
            "The printer's {$count} is set anew. Other labels that show it lose their count.",
        SetBack { name: String } = "Counter {QUOTE($name)} is behind the boxes printed since the last download, so \
            someone else may have restarted it. It goes on from where it stands, and numbers may print again.",
    }

    enum Series2CountNote {
        GoesOn { name: String, next: String } = "Counter {QUOTE($name)} goes on from {$next}. Dotmark cannot tell \
            whether that number has been printed before.",
    }
}

/// So many boxes may pass between two queries.
pub const BOXES_MEANWHILE: Position = 10;

#[derive(Clone, Copy, PartialEq)]
pub enum CountAction {
    Keep,
    /// It is left alone, though someone else seems to have set it back, or no record shows that nobody has.
    GoOn,
    Restart,
}

pub struct CountPlan {
    pub assigned: AssignedCount,
    pub action: CountAction,
    /// It stands here once the label prints.
    state: CountState,
    is_unprinted: bool,
}

impl CountPlan {
    /// Returns what the first box will get.
    pub fn counts(&self) -> Counts {
        self.assigned.counts(self.state)
    }

    pub fn record(&self, owner: &Fingerprint, products: Option<u64>) -> CountRecord {
        let place = self.assigned.place(self.state).unwrap_or_default();
        CountRecord { owner: owner.to_string(), place, products, is_unprinted: self.is_unprinted }
    }

    pub fn tell(&self, transaction: &mut Transaction) {
        let name = &self.assigned.name;
        let next = self.assigned.next(self.state).unwrap_or_default().trim().to_owned();
        match self.action {
            CountAction::Keep => transaction.counter_kept(name, &next),
            CountAction::GoOn => transaction.note(Series2CountNote::GoesOn { name: name.clone(), next }),
            CountAction::Restart => transaction.counter_restarted(name, &next),
        }
    }
}

/// Holds what the inspection has found before it comes to the counts.
pub struct CountContext<'a> {
    pub known: &'a DownloadContext,
    pub message: &'a BoxMessage,
    pub fonts: &'a FontNumbers,
    pub printing: Option<&'a Printing>,
    /// The controller holds this under the label's name.
    pub stored: Option<&'a BoxMessage>,
    pub spares: usize,
}

pub fn shows(message: Option<&BoxMessage>, count: Count) -> bool {
    message.is_some_and(|message| message.texts().any(|text| count.is_in(text)))
}

pub fn plan(
    layout: &BoxLayout,
    found: &CountContext,
    client: &mut Client,
    effects: &mut Vec<Effect>,
) -> Result<Vec<CountPlan>, Fault> {
    if layout.counts.is_empty() {
        return Ok(Vec::new());
    }
    let CountContext { known, message, stored, .. } = *found;
    let name = layout.label.name.as_str();
    let products = client.products;
    let last = client.last_printed()?;
    let running = match found.printing {
        Some(printing) if printing.name == name => stored.cloned(),
        Some(printing) => Some(client.label(&printing.name, found.fonts)?.0),
        None => None,
    };
    // This is the label of this name that the counts have moved for, if they have moved for it last.
    let counted = match found.printing {
        Some(printing) if printing.name == name || SPARES.contains(&printing.name.as_str()) => running.as_ref(),
        Some(_) => None,
        // Printing once deletes the label, and the next box is still the same run.
        None if last == name => stored.or((layout.mode == Mode::Once).then_some(message)),
        // A reboot stops printing, and may forget the last label's name (chapter 3, `BOOT`).
        None if known.is_same_product && (last.is_empty() || SPARES.contains(&last.as_str())) => stored,
        None => None,
    };
    let stored_as = stored.map(|stored| fingerprint_of(stored, name, known));
    let has_unrecorded_past = known.may_have_counted_unrecorded(&message.fingerprint(name), stored_as.as_ref());
    let mut plans = Vec::new();
    for assigned in &layout.counts {
        let count = assigned.count;
        let state = client.count_state(count)?;
        let record = CountRecord::read(&known.memory, count);
        let is_own = counted.is_some_and(|counted| found.owns(name, counted, assigned, record.as_ref()));
        if let Some(place) = assigned.place(state).filter(|_| is_own && !known.restart_counters) {
            let is_set_back =
                record.as_ref().is_some_and(|record| is_set_back(assigned, record, place, products, last == name));
            if is_set_back {
                let text = Series2CountEffect::SetBack { name: assigned.name.clone() };
                effects.push(Effect::new(EffectKind::RestartsCounter, text));
            }
            let then = record.as_ref().and_then(|record| record.products);
            let is_traced = products.zip(then).is_some_and(|(now, then)| now >= then);
            let action = if is_traced && !is_set_back { CountAction::Keep } else { CountAction::GoOn };
            plans.push(CountPlan { assigned: assigned.clone(), action, state, is_unprinted: last != name });
            continue;
        }
        let started = assigned.starting_at(&known.starts);
        plans.push(CountPlan {
            state: started.start,
            assigned: started,
            action: CountAction::Restart,
            is_unprinted: last != name,
        });

        let first = assigned.next(assigned.start).unwrap_or_default();
        let has_others = client.labels()? > found.spares + usize::from(stored.is_some());
        let is_printing_it = shows(running.as_ref(), count);
        // With a modulus of 0, the sequence count prints its 0 too.
        let has_moved = state != assigned.start && (state.value != 0 || state.rule.modulus == 0);
        let is_shown = is_printing_it || shows(stored, count);
        let knows_every_label =
            !has_others && !has_unrecorded_past && stored.is_some() && (running.is_some() || last == name);
        let never_printed = last != name
            && record.as_ref().zip(stored).is_some_and(|(record, stored)| {
                record.is_unprinted && record.owner == fingerprint_of(stored, name, known).to_string()
            });
        let was_replaced = has_unrecorded_past && known.unrecorded.contains(&message.fingerprint(name));
        let counted_before = (was_replaced || known.memory.contains_key(&counted_key(count, name))) && !never_printed;
        if has_moved && is_shown {
            effects.push(Effect::restarting_counter(&assigned.name, &first));
        } else if counted_before || (has_moved && (record.is_some() || !knows_every_label)) {
            effects.push(Effect::restarting_unknown_counter(&assigned.name, &first));
        } else if known.restart_counters {
            continue;
        } else if is_printing_it {
            let text = Series2CountEffect::ResetsPrintingCount { count: count.title() };
            effects.push(Effect::new(EffectKind::MixesPrints, text));
        } else if has_others {
            let text = Series2CountEffect::ResetsSharedCount { count: count.title() };
            effects.push(Effect::new(EffectKind::ChangesSharedSetting, text));
        }
    }
    Ok(plans)
}

/// Reads where the label's counts stand. All labels share them, so they are its own only until another one prints.
pub fn read(layout: &BoxLayout, client: &mut Client) -> Result<Option<Counts>, Fault> {
    let name = match client.printing()? {
        Some(printing) => printing.name,
        None => client.last_printed()?,
    };
    if name != layout.label.name {
        return Ok(None);
    }
    let mut counts = Counts::new();
    for assigned in &layout.counts {
        counts.extend(assigned.counts(client.count_state(assigned.count)?));
    }
    Ok(Some(counts))
}

impl CountContext<'_> {
    /// Tells whether a count that has moved for the label `counted` is this product's.
    fn owns(&self, name: &str, counted: &BoxMessage, assigned: &AssignedCount, record: Option<&CountRecord>) -> bool {
        let known = self.known;
        let fingerprint = fingerprint_of(counted, name, known);
        let is_this = fingerprint == self.message.fingerprint(name);
        let was_set_for = |label: &Fingerprint| record.is_none_or(|record| record.owner == label.to_string());
        if !counted.meaning().texts().any(|text| assigned.is_in(text)) {
            return false;
        }
        if known.is_same_product {
            let is_ours = is_this || known.sent.contains(&fingerprint);
            return is_ours && (was_set_for(&fingerprint) || known.arrived.as_ref().is_some_and(was_set_for));
        }
        // Two products can have the same label, and differ only in a global string or not at all.
        is_this && was_set_for(&fingerprint) && known.arrived.as_ref() != Some(&fingerprint)
    }
}

/// Tells whether a count is behind where the boxes since its record must have brought it.
fn is_set_back(
    assigned: &AssignedCount,
    record: &CountRecord,
    place: Position,
    products: Option<u64>,
    has_printed: bool,
) -> bool {
    // The shift count goes back to its start by itself.
    if assigned.count == Count::Shift {
        return false;
    }
    let round = assigned.round();
    let moved = (place + round - record.place % round) % round;
    let (Some(now), Some(before)) = (products, record.products) else { return place < record.place };
    let Some(boxes) = now.checked_sub(before).map(Position::from) else {
        // The product count was cleared, and `CLRC` clears this count with it.
        return place < record.place || place <= Position::from(now) + 1;
    };
    let wrapped_too_soon = place < record.place && record.place + boxes + BOXES_MEANWHILE < round;
    let hides_a_print = record.is_unprinted && has_printed && boxes == 0 && moved == 0;
    (boxes < round && moved < boxes) || wrapped_too_soon || hides_a_print
}

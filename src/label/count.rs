//! Where a label's counters stand. That belongs to a run, so it is never part of a label's file or of its approval.

use std::collections::BTreeMap;

use super::counter::{Counter, Position, Stand};
use super::document::Label;
use crate::message::{Message, list_and, messages, text};

messages! {
    pub enum CountError {
        NoCounter = "This label has no counter, so it has no count to set.",
        NoSuchCounter { name: String, known: Message } = "This label has no counter called {QUOTE($name)}. It has {$known}.",
        NotReached { name: String, count: String, first: String, last: String, step: u64 } =
            "Counter {QUOTE($name)} never prints {QUOTE($count)}. Give a count from {$first} to {$last}{$step ->
                [1] .
               *[other] , in steps of {$step}.
            }",
    }

    enum CountWords {
        Named { name: String, count: Message } = "{$name}: {$count}",
    }
}

/// What the next pack gets from each counter, by the counter's name. It is `None` where that is not known.
pub type Counts = BTreeMap<String, Option<String>>;

/// The places at which a download starts counters, by their names.
pub type Starts = BTreeMap<String, Position>;

/// Writes `00004` for one counter, and `Box: 07, Pallet: not known` for several.
pub fn describe(counts: &Counts) -> Message {
    let mut parts = Vec::new();
    for (name, count) in counts {
        let count = count.as_ref().map_or(text!("not known").into(), Message::verbatim);
        parts.push(if counts.len() == 1 { count } else { CountWords::Named { name: name.clone(), count }.into() });
    }
    Message::joined(", ", parts)
}

/// What a download does with a counter for which no count is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Counting {
    /// It goes on if the printer is running it. A restart needs confirmation.
    #[default]
    Keep,
    /// It goes on from where it stood, even after another label. The download fails where that is not known.
    Resume,
    Restart,
}

/// What the user wants of the counters in one download.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CountChoice {
    /// The count that the next pack is to get, as it was typed, by the counter's name.
    pub set: BTreeMap<String, String>,
    pub others: Counting,
}

impl From<Counting> for CountChoice {
    fn from(others: Counting) -> Self {
        Self { set: BTreeMap::new(), others }
    }
}

impl CountChoice {
    /// Returns the place of each count that is set. It fails for one that its counter never prints.
    pub fn starts(&self, label: &Label) -> Result<Starts, CountError> {
        let mut starts = Starts::new();
        for (name, count) in &self.set {
            let Some((_, counter)) = label.running_counters().find(|(own, _)| *own == name) else {
                return Err(label.no_such_counter(name));
            };
            let position = counter.position_of_count(count).ok_or_else(|| CountError::NotReached {
                name: name.clone(),
                count: count.clone(),
                first: counter.count(0),
                last: counter.count(counter.round() - 1),
                step: counter.step,
            })?;
            starts.insert(name.clone(), position);
        }
        Ok(starts)
    }
}

impl Counter {
    /// Writes a place as people read and type it, without the spaces that keep its width.
    pub fn count(&self, position: Position) -> String {
        self.text(position).replace(' ', "")
    }

    /// Reads a count as people type it. Its leading zeros may be left out, and its letters may be small.
    pub fn position_of_count(&self, count: &str) -> Option<Position> {
        let count = count.trim().to_ascii_uppercase();
        let position = self.position_of_text(&count)?;
        // Letters among the digits, or a sign, would otherwise be passed over.
        let number = match &self.letters {
            Some(letters) if letters.after_number => count.trim_end_matches(char::is_alphabetic),
            _ => count.trim_start_matches(char::is_alphabetic),
        };
        number.trim().bytes().all(|byte| byte.is_ascii_digit()).then_some(position)
    }
}

impl Label {
    /// Returns the valid counters that a field shows, and those that carry them.
    pub fn running_counters(&self) -> impl Iterator<Item = (&String, &Counter)> {
        let used = self.used_counters();
        self.counters.iter().filter(move |(name, counter)| used.contains(*name) && counter.check().is_ok())
    }

    pub fn counts(&self) -> bool {
        !self.counters.is_empty() && self.running_counters().next().is_some()
    }

    pub fn no_such_counter(&self, name: &str) -> CountError {
        if !self.counts() {
            return CountError::NoCounter;
        }
        let known = list_and(self.running_counters().map(|(name, _)| format!("{name:?}")));
        CountError::NoSuchCounter { name: name.to_owned(), known }
    }

    /// Returns the counts of the first pack after a restart.
    pub fn first_counts(&self) -> Counts {
        self.running_counters().map(|(name, own)| (name.clone(), Some(own.count(own.beginning())))).collect()
    }

    pub fn unknown_counts(&self) -> Counts {
        self.counts_from(&Counts::new())
    }

    /// Returns a count for each counter, as that counter writes it. One that `told` lacks, or that the counter never
    /// prints, is not known.
    pub fn counts_from(&self, told: &Counts) -> Counts {
        let count = |name: &String, counter: &Counter| {
            Some(counter.count(counter.position_of_text(told.get(name)?.as_ref()?)?))
        };
        self.running_counters().map(|(name, counter)| (name.clone(), count(name, counter))).collect()
    }

    /// Returns a copy to draw from, whose first pack has `counts`. A count that is not known is drawn as question marks.
    pub fn at_counts(&self, counts: &Counts) -> Self {
        let mut label = self.clone();
        for (name, count) in counts {
            if let Some(counter) = label.counters.get_mut(name).filter(|counter| counter.check().is_ok()) {
                let position = count.as_ref().and_then(|count| counter.position_of_text(count));
                counter.stand = position.map_or(Stand::Unknown, Stand::At);
            }
        }
        label
    }
}

//! A number, with or without letters, that moves on from product to product.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::is_default;

/// The most digits whose values, with three letters, still count in 128 bits and fit 64 on their own.
pub const MOST_DIGITS: u8 = 18;
pub const MOST_LETTERS: usize = 3;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Counter {
    pub first: u64,
    /// Below `first` for a counter that counts down.
    pub last: u64,
    pub step: u64,
    pub width: u8,
    /// Without them, spaces keep the width.
    pub leading_zeros: bool,
    /// Where the first round begins, if not at `first`.
    #[serde(skip_serializing_if = "is_default")]
    pub begin_at: Option<u64>,
    #[serde(skip_serializing_if = "is_default")]
    pub letters: Option<Letters>,
    /// How many products in a row get each value.
    pub repeats: u32,
    /// After its last value it starts again; otherwise it stays there.
    pub wraps: bool,
    /// Moves on each time that counter wraps, instead of with each product.
    #[serde(skip_serializing_if = "is_default")]
    pub carried_by: Option<String>,
    /// Starts again with each of the printer's shifts. A preview's Nth product is then the Nth of its shift.
    #[serde(skip_serializing_if = "is_default")]
    pub restarts_each_shift: bool,
}

impl Default for Counter {
    fn default() -> Self {
        Self {
            first: 1,
            last: 9999,
            step: 1,
            width: 4,
            leading_zeros: true,
            begin_at: None,
            letters: None,
            repeats: 1,
            wraps: true,
            carried_by: None,
            restarts_each_shift: false,
        }
    }
}

/// Capitals that move on each time the number wraps, as in A999, B001.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Letters {
    pub first: String,
    pub last: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub after_number: bool,
}

impl Letters {
    fn rank(letters: &str) -> u64 {
        letters.bytes().fold(0, |rank, letter| rank * 26 + u64::from(letter - b'A'))
    }

    fn count(&self) -> u64 {
        Self::rank(&self.first).abs_diff(Self::rank(&self.last)) + 1
    }

    fn nth(&self, n: u64) -> String {
        let first = Self::rank(&self.first);
        let rank = if self.first <= self.last { first + n } else { first - n };
        (0..self.first.len() as u32)
            .rev()
            .map(|place| char::from(b'A' + (rank / 26u64.pow(place) % 26) as u8))
            .collect()
    }
}

/// A place in a counter's round of values, from zero.
pub type Position = u128;

/// Every method but [`Counter::check`] expects a counter that passed it.
impl Counter {
    pub fn check(&self) -> Result<(), String> {
        let highest = self.first.max(self.last);
        if !(1..=MOST_DIGITS).contains(&self.width) {
            return Err(format!("A counter has 1 to {MOST_DIGITS} digits. Change its width."));
        }
        if highest >= 10u64.pow(self.width.into()) {
            return Err(format!(
                "{highest} does not fit in {} digits. Widen the counter or lower its end.",
                self.width
            ));
        }
        if self.step == 0 || self.repeats == 0 {
            return Err("A counter's step and repeats are at least 1.".to_owned());
        }
        if let Some(begin) = self.begin_at.filter(|begin| self.position_of(*begin).is_none()) {
            return Err(format!(
                "Counting from {} to {} in steps of {} never reaches {begin}. Begin at a number that it does reach.",
                self.first, self.last, self.step
            ));
        }
        if let Some(Letters { first, last, .. }) = &self.letters {
            let capitals = first.bytes().chain(last.bytes()).all(|byte| byte.is_ascii_uppercase());
            if !capitals || first.len() != last.len() || !(1..=MOST_LETTERS).contains(&first.len()) {
                return Err(format!(
                    "A counter's first and last letters are 1 to {MOST_LETTERS} capitals, as many in both, like AA and ZZ."
                ));
            }
        }
        Ok(())
    }

    pub fn counts_down(&self) -> bool {
        self.last < self.first
    }

    fn numbers(&self) -> Position {
        Position::from(self.first.abs_diff(self.last) / self.step) + 1
    }

    /// How many values it prints before it wraps.
    pub fn round(&self) -> Position {
        self.numbers() * Position::from(self.letters.as_ref().map_or(1, Letters::count))
    }

    /// The place of `number` among the numbers, if the counter ever reaches it.
    pub fn position_of(&self, number: u64) -> Option<Position> {
        let within = (self.first.min(self.last)..=self.first.max(self.last)).contains(&number);
        let distance = number.abs_diff(self.first);
        (within && distance.is_multiple_of(self.step)).then(|| (distance / self.step).into())
    }

    /// The place of a value written as [`Counter::text`] writes it, with zeros or spaces.
    pub fn position_of_text(&self, text: &str) -> Option<Position> {
        let (letters, digits): (String, String) = text.chars().partition(char::is_ascii_alphabetic);
        let number = self.position_of(digits.trim().parse().ok()?)?;
        let round = match &self.letters {
            Some(own) => (0..own.count()).find(|n| own.nth(*n) == letters)?,
            None => letters.is_empty().then_some(0)?,
        };
        Some(Position::from(round) * self.numbers() + number)
    }

    pub fn beginning(&self) -> Position {
        self.begin_at.and_then(|number| self.position_of(number)).unwrap_or(0)
    }

    pub fn number(&self, position: Position) -> u64 {
        let distance = (position % self.numbers()) as u64 * self.step;
        if self.counts_down() { self.first - distance } else { self.first + distance }
    }

    pub fn text(&self, position: Position) -> String {
        let (number, width) = (self.number(position), usize::from(self.width));
        let digits = if self.leading_zeros { format!("{number:0width$}") } else { format!("{number:width$}") };
        let Some(letters) = &self.letters else { return digits };
        let prefix = letters.nth((position % self.round() / self.numbers()) as u64);
        if letters.after_number { digits + &prefix } else { prefix + &digits }
    }

    /// Where it stands on the Nth product. `all` holds the counters that carry it, none of them in a circle.
    pub fn position(&self, all: &BTreeMap<String, Self>, product: u64) -> Position {
        let travelled = self.travelled(all, product);
        if self.wraps { travelled % self.round() } else { travelled.min(self.round() - 1) }
    }

    fn travelled(&self, all: &BTreeMap<String, Self>, product: u64) -> Position {
        let pushes = match self.carried_by.as_ref().and_then(|name| all.get(name)) {
            Some(carrier) if carrier.wraps => carrier.travelled(all, product) / carrier.round(),
            Some(_) => 0,
            None => product.saturating_sub(1).into(),
        };
        self.beginning() + pushes / Position::from(self.repeats)
    }
}

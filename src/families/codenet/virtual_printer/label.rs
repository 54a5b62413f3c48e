//! The virtual printer holds each label in this form, with its running counters.

use std::ops::Range;

use super::codes::Opening;
use crate::label::date::calendar::{Calendar, Digits};
use crate::raster::bitmap::Bitmap;
use crate::raster::font::Look;

#[derive(Clone, Default)]
pub struct StoredLabel {
    pub data: Vec<u8>,
    pub elements: Vec<Element>,
    /// Each of the four clocks has an offset in years, days, hours and minutes.
    pub offsets: [[i32; 4]; 4],
    pub counters: Vec<Counter>,
    /// The check digits of EAN and UPC stand at these places in the data.
    pub check_digits: Vec<usize>,
}

#[derive(Clone)]
pub struct Element {
    pub line: usize,
    /// The size counts the print format's heights from 0.
    pub size: usize,
    pub look: Look,
    pub kind: Kind,
}

#[derive(Clone)]
pub enum Kind {
    Character(char),
    ThinSpace,
    Clock {
        clock: usize,
        letter: u8,
        digits: Digits,
        calendar: Calendar,
    },
    /// The number is an index into [`StoredLabel::counters`].
    Counter(usize),
    Shifts(Vec<TimedText>),
    External(External),
    Picture(Bitmap),
    /// The elements up to its end are the code's data.
    Code(Opening),
    CodeEnd,
}

#[derive(Clone)]
pub struct TimedText {
    pub id: u64,
    /// Both times are written as HHMM.
    pub from: u64,
    pub to: u64,
    pub text: String,
}

/// An updatable field (part 7, `|`).
#[derive(Clone, Copy)]
pub struct External {
    pub length: usize,
    pub delimiter: u8,
    pub offset: usize,
    pub index: usize,
}

impl External {
    pub fn text(self, block: &[u8]) -> String {
        let part = match self.delimiter {
            0 => block.get(self.offset..),
            delimiter => block.split(|byte| *byte == delimiter).nth(self.index - 1),
        };
        let padded = part.unwrap_or_default().iter().copied().chain(std::iter::repeat(b' '));
        padded.take(self.length).map(char::from).collect()
    }
}

/// A serial number (part 7, `j`).
#[derive(Clone)]
pub struct Counter {
    pub id: u64,
    pub linked: bool,
    pub width: usize,
    pub limits: [u64; 2],
    pub step: u64,
    pub zeros: bool,
    pub letter_limits: [Vec<u8>; 2],
    pub letters_first: bool,
    pub repeats: u64,
    pub number: u64,
    pub letters: Vec<u8>,
    pub repeated: u64,
    /// Its start value stands at this place in the label's data.
    pub start_value: Range<usize>,
}

impl Counter {
    pub fn text(&self, zeros: bool) -> String {
        let (number, width, letters) = (self.number, self.width, String::from_utf8_lossy(&self.letters));
        let digits = if zeros { format!("{number:0width$}") } else { format!("{number:>width$}") };
        if self.letters_first { format!("{letters}{digits}") } else { format!("{digits}{letters}") }
    }

    /// Counts one pack, and returns whether the counter rolled over. Assumptions: a step past the limit lands on the
    /// first value, and the letters move on when the number rolls over.
    fn advance(&mut self) -> bool {
        self.repeated = (self.repeated + 1) % (self.repeats + 1);
        if self.repeated != 0 {
            return false;
        }
        let [first, last] = self.limits;
        if self.number.abs_diff(last) >= self.step.max(1) {
            self.number = if first < last { self.number + self.step } else { self.number - self.step };
            return false;
        }
        self.number = first;
        let [from, to] = &self.letter_limits;
        if self.letters == *to {
            self.letters.clone_from(from);
            return true;
        }
        let (end, again) = if from < to { (b'Z', b'A') } else { (b'A', b'Z') };
        for letter in self.letters.iter_mut().rev() {
            if *letter != end {
                *letter = if from < to { *letter + 1 } else { *letter - 1 };
                break;
            }
            *letter = again;
        }
        false
    }
}

impl StoredLabel {
    /// Part 7, `j`, note 10: with counter persistence, each start value has become the next value to print.
    pub fn read_back(&self, persists: bool) -> Vec<u8> {
        let mut data = self.data.clone();
        for counter in self.counters.iter().filter(|_| persists) {
            data.splice(counter.start_value.clone(), counter.text(true).into_bytes());
        }
        // Check digits are not read back (part 7, `q`, note 2).
        for at in self.check_digits.iter().rev() {
            data.remove(*at);
        }
        data
    }

    pub fn ends_in_text(&self) -> bool {
        self.elements.last().is_some_and(|element| matches!(element.kind, Kind::Character(_)))
    }

    pub fn rewind(&mut self) {
        for counter in &mut self.counters {
            counter.number = counter.limits[0];
            counter.letters = counter.letter_limits[0].clone();
        }
    }

    /// Moves the counters on after a print. By notes 1 and 2 of `j`, a linked number 2 waits for number 1, if there is
    /// one.
    pub fn count(&mut self) {
        let rolled = self.counters.iter_mut().find(|counter| counter.id == 1).map(Counter::advance);
        for second in self.counters.iter_mut().filter(|counter| counter.id == 2) {
            if !second.linked || rolled != Some(false) {
                second.advance();
            }
        }
    }

    pub fn needs_external_data(&self) -> bool {
        self.elements.iter().any(|element| matches!(element.kind, Kind::External(_)))
    }
}

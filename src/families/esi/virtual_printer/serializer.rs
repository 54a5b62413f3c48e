//! A serializer is one of the printer's three counters (5.4.2).

use crate::families::esi::protocol::frame::from_ascii;

#[derive(Clone)]
pub struct Serializer {
    /// The parameters are kept as they were sent.
    pub parameters: [u8; 25],
    repeats: i32,
    end: i32,
    start: i32,
    value: i32,
    /// This counts how often `value` has been used.
    used: i32,
}

impl Default for Serializer {
    fn default() -> Self {
        let parameters = *b"\x41\x08\x01000019999999900000001\x00";
        Self { parameters, repeats: 1, end: 99_999_999, start: 1, value: 1, used: 0 }
    }
}

/// A trigger is what moves a serializer on.
#[derive(PartialEq)]
enum Trigger {
    Print,
    Rollover(usize),
    /// The virtual printer has no inputs.
    Signal,
}

impl Serializer {
    /// Returns `None` for illegal values.
    pub fn new(data: &[u8]) -> Option<Self> {
        let parameters: [u8; 25] = data.try_into().ok()?;
        let repeats = from_ascii(&data[3..8])?;
        let end = from_ascii(&data[8..16])?;
        let start = from_ascii(&data[16..24])?;
        let fits = data[1] == 0 || (data[1] <= 8 && start.max(end) < 10i32.pow(data[1].into()));
        let heads_for_its_end = if data[0] & 0x40 != 0 { start <= end } else { start >= end };
        let valid = fits && heads_for_its_end && data[2] > 0 && (1..=65_000).contains(&repeats);
        valid.then_some(Self { parameters, repeats, end, start, value: start, used: 0 })
    }

    pub fn reset(&mut self) {
        self.value = self.start;
        self.used = 0;
    }

    pub fn text(&self) -> String {
        let value = self.value;
        let width = usize::from(self.parameters[1]);
        if self.parameters[24] & 1 == 0 { format!("{value:0width$}") } else { format!("{value:width$}") }
    }

    fn trigger(&self, own: usize) -> Trigger {
        let others = [[1, 2], [0, 2], [0, 1]][own];
        match self.parameters[24] & 6 {
            0 => Trigger::Print,
            2 => Trigger::Rollover(others[0]),
            4 => Trigger::Rollover(others[1]),
            _ => Trigger::Signal,
        }
    }

    /// Returns whether it rolled over. Assumption: with wrap off, it goes on printing its last value.
    fn step(&mut self) -> bool {
        self.used += 1;
        if self.used < self.repeats {
            return false;
        }
        self.used = 0;
        let [flags, _, step, ..] = self.parameters;
        let next = self.value + i32::from(step) * if flags & 0x40 != 0 { 1 } else { -1 };
        let within = (self.start.min(self.end)..=self.start.max(self.end)).contains(&next);
        let rolls_over = !within && flags & 1 != 0;
        if within || rolls_over {
            self.value = if within { next } else { self.start };
        }
        rolls_over
    }
}

/// Moves the serializers on after a print. `shown` tells which of them it showed.
pub fn advance(all: &mut [Serializer; 3], shown: [bool; 3]) {
    let mut triggers = vec![Trigger::Print];
    // Each has one trigger, so none is stepped twice.
    while let Some(trigger) = triggers.pop() {
        for (index, serializer) in all.iter_mut().enumerate() {
            if shown[index] && serializer.trigger(index) == trigger && serializer.step() {
                triggers.push(Trigger::Rollover(index));
            }
        }
    }
}

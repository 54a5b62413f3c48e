//! The three serializers (5.4.2).

use super::frame::from_ascii;

#[derive(Clone)]
pub struct Serializer {
    /// As they were sent.
    pub parameters: [u8; 25],
    repeats: i32,
    end: i32,
    start: i32,
    value: i32,
    /// How often `value` has been used.
    used: i32,
}

impl Default for Serializer {
    fn default() -> Self {
        let parameters = *b"\x41\x08\x01000019999999900000001\x00";
        Self { parameters, repeats: 1, end: 99_999_999, start: 1, value: 1, used: 0 }
    }
}

/// What moves a serializer on.
#[derive(PartialEq)]
enum Drive {
    Print,
    Rollover(usize),
    /// The virtual printer has no inputs.
    Signal,
}

impl Serializer {
    /// `None` for illegal values.
    pub fn new(data: &[u8]) -> Option<Self> {
        let parameters: [u8; 25] = data.try_into().ok()?;
        let (repeats, end, start) = (from_ascii(&data[3..8])?, from_ascii(&data[8..16])?, from_ascii(&data[16..24])?);
        let fits = data[1] == 0 || (data[1] <= 8 && start.max(end) < 10i32.pow(data[1].into()));
        let heads_for_its_end = if data[0] & 0x40 != 0 { start <= end } else { start >= end };
        let sound = fits && heads_for_its_end && data[2] > 0 && (1..=65_000).contains(&repeats);
        sound.then_some(Self { parameters, repeats, end, start, value: start, used: 0 })
    }

    pub fn reset(&mut self) {
        (self.value, self.used) = (self.start, 0);
    }

    pub fn text(&self) -> String {
        let (value, width) = (self.value, usize::from(self.parameters[1]));
        if self.parameters[24] & 1 == 0 { format!("{value:0width$}") } else { format!("{value:width$}") }
    }

    fn drive(&self, own: usize) -> Drive {
        let others = [[1, 2], [0, 2], [0, 1]][own];
        match self.parameters[24] & 6 {
            0 => Drive::Print,
            2 => Drive::Rollover(others[0]),
            4 => Drive::Rollover(others[1]),
            _ => Drive::Signal,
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

/// After a print that showed those of `shown`.
pub fn advance(all: &mut [Serializer; 3], shown: [bool; 3]) {
    let mut drives = vec![Drive::Print];
    // Each has one drive, so none is stepped twice.
    while let Some(drive) = drives.pop() {
        for (index, serializer) in all.iter_mut().enumerate() {
            if shown[index] && serializer.drive(index) == drive && serializer.step() {
                drives.push(Drive::Rollover(index));
            }
        }
    }
}

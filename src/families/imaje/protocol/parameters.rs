//! The parameters that stand before a message's text (pages 92 to 97).

use super::frame::decimal;
use crate::label::units::TimeOfDay;

/// The general parameters: where and how fast a message prints. They describe the line, and not the label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct General(pub [u8; 14]);

impl General {
    /// Those of the worked message on page 114.
    pub const EXAMPLE: Self = Self([0x10, 0, 1, 5, 0, 16, 0, 3, 0, 3, 1, 0, 0, 0]);

    // The bits of the first byte.
    pub const REVERSED: u8 = 0x80;
    pub const MIRRORED: u8 = 0x40;
    pub const UPSIDE_DOWN: u8 = 0x20;
    pub const TACHO: u8 = 0x10;
    pub const REPETITIVE: u8 = 0x04;
    pub const IN_STROKES: u8 = 0x02;

    // The places of the bytes, and of the numbers of two bytes.
    pub const MULTI_TOP: usize = 1;
    pub const TOP_FILTER: usize = 2;
    pub const TACHO_DIVISION: usize = 3;
    pub const FORWARD_MARGIN: usize = 4;
    pub const RETURN_MARGIN: usize = 6;
    pub const INTERVAL: usize = 8;
    pub const SPEED: usize = 10;
    pub const ALGORITHM: usize = 12;

    pub fn has(self, bit: u8) -> bool {
        self.0[0] & bit != 0
    }

    pub fn switch(&mut self, bit: u8, on: bool) {
        self.0[0] = if on { self.0[0] | bit } else { self.0[0] & !bit };
    }

    pub fn number(self, at: usize) -> u16 {
        u16::from_be_bytes([self.0[at], self.0[at + 1]])
    }

    pub fn set_number(&mut self, at: usize, number: u16) {
        self.0[at..at + 2].copy_from_slice(&number.to_be_bytes());
    }

    /// Assumption: with 0, as in the worked message, the printer chooses the algorithm for the message's fonts.
    pub fn without_algorithm(mut self) -> Self {
        self.set_number(Self::ALGORITHM, 0);
        self
    }
}

/// Assumption: the limits and the step are ASCII digits, as a counter's value is, and the divider is binary.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CounterParameters {
    pub digits: u8,
    pub leading_zeros: bool,
    pub counts_down: bool,
    pub restarts_at_each_pack: bool,
    /// What moves it on, and whether it moves the next counter.
    pub trigger: u8,
    pub first: u64,
    pub last: u64,
    pub step: u64,
    /// So many packs get each value.
    pub divider: u32,
}

impl CounterParameters {
    pub const EACH_PACK: u8 = 0x60;
    pub const EACH_PRINT: u8 = 0x80;
    pub const CHAINED: u8 = 0xA0;
    pub const CARRIES: u8 = 0x01;

    pub fn read(bytes: &[u8; 26]) -> Option<Self> {
        Some(Self {
            digits: bytes[0] & 0x0F,
            leading_zeros: bytes[0] & 0x80 != 0,
            restarts_at_each_pack: bytes[0] & 0x20 != 0,
            counts_down: bytes[0] & 0x10 != 0,
            trigger: bytes[1],
            first: decimal(&bytes[2..11])?,
            last: decimal(&bytes[11..20])?,
            step: decimal(&bytes[20..22])?,
            divider: u32::from_be_bytes([0, bytes[23], bytes[24], bytes[25]]).max(1),
        })
    }

    pub fn write(self, bytes: &mut Vec<u8>) {
        let flags = u8::from(self.leading_zeros) << 7
            | u8::from(self.restarts_at_each_pack) << 5
            | u8::from(self.counts_down) << 4;
        bytes.extend([flags | self.digits, self.trigger]);
        bytes.extend(format!("{:09}{:09}{:02}", self.first, self.last, self.step).bytes());
        bytes.extend(self.divider.to_be_bytes());
    }

    /// Whether both print the same numbers in the same order.
    pub fn counts_like(self, other: Self) -> bool {
        (self.first, self.last, self.step) == (other.first, other.last, other.step)
    }

    /// Returns how many steps lie between its first value and `value`, if it ever prints that.
    pub fn position_of(self, value: u64) -> Option<u64> {
        let is_within = (self.first.min(self.last)..=self.first.max(self.last)).contains(&value);
        let distance = value.abs_diff(self.first);
        (is_within && distance.checked_rem(self.step)? == 0).then(|| distance / self.step)
    }

    /// Returns how many values it prints before it starts again.
    pub fn round(self) -> u64 {
        self.first.abs_diff(self.last) / self.step.max(1) + 1
    }

    /// Writes a value as it prints, without the spaces that keep its width.
    pub fn count(self, value: u64) -> String {
        format!("{value:00$}", if self.leading_zeros { usize::from(self.digits) } else { 0 })
    }
}

/// How far a postdate lies ahead. It holds the unit in its two highest bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Postdate(pub u16);

impl Postdate {
    const MONTHS: u16 = 2 << 14;

    pub fn of_days(days: u16) -> Self {
        Self(days)
    }

    pub fn of_months(months: u16) -> Self {
        Self(Self::MONTHS | months)
    }

    pub fn days(self) -> Option<u16> {
        (self.0 >> 14 == 0).then_some(self.0)
    }

    pub fn months(self) -> Option<u16> {
        (self.0 >> 14 == 2).then_some(self.0 & !Self::MONTHS)
    }
}

/// The look of a barcode or a Data Matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CodeParameters {
    /// The height is in drops. With the highest bit set, the code is as high as the jet.
    pub height: u8,
    pub kind: u8,
    pub expansion: u8,
    /// The narrow width comes first, and then the wide one.
    pub bars: [u8; 2],
    pub spaces: [u8; 2],
    pub is_negative: bool,
    /// The last character of the data only holds the place of the check character.
    pub has_check: bool,
    pub has_text: bool,
}

impl CodeParameters {
    pub fn read(bytes: &[u8; 10]) -> Self {
        Self {
            height: bytes[0],
            kind: bytes[1],
            expansion: bytes[2],
            bars: [bytes[3] >> 3 & 7, bytes[4] >> 4],
            spaces: [bytes[3] & 7, bytes[4] & 0x0F],
            is_negative: bytes[5] & 0x80 != 0,
            has_check: bytes[5] & 0x40 != 0,
            has_text: bytes[6] & 3 != 0,
        }
    }

    pub fn write(self, bytes: &mut Vec<u8>) {
        let narrow = self.bars[0] << 3 | self.spaces[0];
        let wide = self.bars[1] << 4 | self.spaces[1];
        let flags = u8::from(self.is_negative) << 7 | u8::from(self.has_check) << 6;
        bytes.extend([self.height, self.kind, self.expansion, narrow, wide, flags, self.has_text.into(), 0, 0, 0]);
    }
}

/// Divides the day into equal periods. Each prints the next entry of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimeCode {
    pub start: TimeOfDay,
    /// The interval is in minutes.
    pub interval: i32,
    pub kind: u8,
}

impl TimeCode {
    pub const DIGITS: u8 = 0x00;
    pub const LETTERS: u8 = 0xFF;

    /// Assumption: each of the two times is a byte for its hours and one for its minutes.
    pub fn read([hour, minute, hours, minutes, kind]: [u8; 5]) -> Self {
        let start = TimeOfDay::new(hour.into(), minute.into());
        Self { start, interval: i32::from(hours) * 60 + i32::from(minutes), kind }
    }

    pub fn write(self, bytes: &mut Vec<u8>) {
        let times = [self.start.hour(), self.start.minute(), self.interval / 60, self.interval % 60];
        bytes.extend(times.map(|number| number as u8));
        bytes.push(self.kind);
    }
}

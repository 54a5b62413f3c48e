//! A message as the printer holds it: columns of items, and all else that decides what they print.

use std::collections::BTreeMap;

use super::blocks::{Calendar, Count, Live, ShiftRule, TimeCount, pattern_words};
use super::frame::bytes_of;
use super::registers::{BARS_REVERSED, EAN_PREFIX_APART, FREE_SLOTS, OFFSET_FROM_TODAY, QR_LEVEL};
use crate::printer::fingerprint::Fingerprint;
use crate::raster::bitmap::Bitmap;

pub const SPACE: u16 = 0x20;
/// Technical 5.3.5-2 (4).
pub const FNC1: u16 = 0x81A6;
pub const FIRST_FREE_PATTERN: u16 = 0xF640;

/// The last digit of a live character's code is added to one of these.
pub const IN_BLOCK: u16 = 0xF250;
pub const BLOCK_START: u16 = 0xF260;
pub const BLOCK_END: u16 = 0xF270;

pub const EAN_13: u16 = 4;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct HitachiMessage {
    pub columns: Vec<Column>,
    /// Its items stand at coordinates that are not read. Each is then a column here.
    pub is_free_layout: bool,
    /// The blocks are in the order of their items. A shift code and a time count are calendar blocks too.
    pub calendars: Vec<Calendar>,
    pub counts: Vec<Count>,
    pub shifts: Vec<ShiftRule>,
    pub time_count: Option<TimeCount>,
    /// The registers of each table that it shows, by the number of the rule and the part.
    pub tables: BTreeMap<(u16, Live), Vec<u16>>,
    /// The values of [`Self::parameter_addresses`].
    pub parameters: BTreeMap<u16, u16>,
    /// The dots of each pattern of free size that it shows, by the pattern's number.
    pub patterns: BTreeMap<u16, Bitmap>,
    /// The strokes between two prints, if it repeats without end.
    pub repeat: Option<u32>,
}

/// Patterns of a fixed size, by their character size and number. Dotmark reads them for an import, and writes none.
pub type FixedPatterns = BTreeMap<(u16, u16), Bitmap>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Column {
    pub line_spacing: u16,
    /// The top item is first.
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Item {
    pub format: ItemFormat,
    pub characters: Vec<u16>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ItemFormat {
    pub size: u16,
    pub gap: u16,
    /// How many times each stroke is printed.
    pub bold: u16,
    pub barcode: u16,
    /// The font of the text under an EAN-13: 0 for none, 1 for 5 by 5 and 2 for 5 by 7.
    pub readable: u16,
}

impl ItemFormat {
    /// An item holds at least one character. Where a row has nothing for a column, it gets one space in this format.
    pub fn filler(size: u16) -> Self {
        Self { size, bold: 1, ..Self::default() }
    }

    pub fn words(self) -> [u16; 5] {
        [self.size, self.gap, self.bold, self.barcode, self.readable]
    }

    pub fn is_qr(self) -> bool {
        (18..=20).contains(&self.barcode)
    }

    pub fn is_2d(self) -> bool {
        (5..=12).contains(&self.barcode) || self.is_qr()
    }
}

impl Item {
    pub fn is_filler(&self) -> bool {
        self.characters.is_empty()
            || (self.characters == [SPACE] && self.format == ItemFormat::filler(self.format.size))
    }
}

/// One character, or the digits of one live value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Run {
    Character(u16),
    /// `block` counts among the count blocks for a count, and else among the calendar blocks.
    Live {
        live: Live,
        digits: usize,
        block: usize,
    },
}

pub fn free_pattern(code: u16) -> Option<u16> {
    code.checked_sub(FIRST_FREE_PATTERN).filter(|number| *number < FREE_SLOTS)
}

/// Technical 5.4.1 (4).
pub fn fixed_pattern(code: u16) -> Option<u16> {
    match code {
        0xF140..=0xF1FF => Some(code - 0xF140),
        0xF220..=0xF227 => Some(code - 0xF220 + 192),
        _ => None,
    }
}

impl HitachiMessage {
    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.columns.iter().flat_map(|column| &column.items)
    }

    pub fn characters(&self) -> impl Iterator<Item = u16> {
        self.items().flat_map(|item| item.characters.iter().copied())
    }

    pub fn is_empty(&self) -> bool {
        self.characters().next().is_none()
    }

    pub fn lines(&self) -> usize {
        self.columns.iter().map(|column| column.items.len()).max().unwrap_or(0)
    }

    /// Lists the runs of each item. Live characters without a start character form one block with the item's others.
    pub fn runs(&self) -> Vec<Vec<Run>> {
        // These are for the calendar blocks, and then for the count blocks.
        let mut begun = [0, 0];
        let mut all = Vec::new();
        for item in self.items() {
            let (mut runs, mut is_open) = (Vec::new(), [false, false]);
            for &code in &item.characters {
                let Some(live) = Live::of_code(code) else {
                    runs.push(Run::Character(code));
                    continue;
                };
                let kind = usize::from(live == Live::Count);
                if code & !0xF == BLOCK_START || !is_open[kind] {
                    begun[kind] += 1;
                }
                is_open[kind] = code & !0xF != BLOCK_END;
                match runs.last_mut() {
                    Some(Run::Live { live: last, digits, block }) if *last == live && *block + 1 == begun[kind] => {
                        *digits += 1;
                    }
                    _ => runs.push(Run::Live { live, digits: 1, block: begun[kind] - 1 }),
                }
            }
            all.push(runs);
        }
        all
    }

    /// Lists the printer's "various print setup" registers that have a say in what this message prints.
    pub fn parameter_addresses(&self) -> Vec<u16> {
        let has = |is_it: fn(ItemFormat) -> bool| self.items().any(|item| is_it(item.format));
        let all = [
            (OFFSET_FROM_TODAY, self.calendars.iter().any(|calendar| calendar.offset != [0; 5])),
            (EAN_PREFIX_APART, has(|format| format.barcode == EAN_13)),
            (BARS_REVERSED, has(|format| format.barcode != 0)),
            (QR_LEVEL, has(ItemFormat::is_qr)),
        ];
        all.into_iter().filter(|parameter| parameter.1).map(|parameter| parameter.0).collect()
    }

    /// Gives its patterns other numbers.
    pub fn move_patterns(&mut self, slots: &BTreeMap<u16, u16>) {
        for item in self.columns.iter_mut().flat_map(|column| &mut column.items) {
            for code in &mut item.characters {
                if let Some(slot) = free_pattern(*code).and_then(|number| slots.get(&number)) {
                    *code = FIRST_FREE_PATTERN + slot;
                }
            }
        }
        let patterns = std::mem::take(&mut self.patterns).into_iter();
        self.patterns = patterns.map(|(number, dots)| (slots.get(&number).copied().unwrap_or(number), dots)).collect();
    }

    /// It leaves out where the counts stand, which numbers the patterns have, and whether the message repeats.
    pub fn fingerprint(&self, name: &str) -> Fingerprint {
        let mut words = vec![self.is_free_layout.into()];
        for column in &self.columns {
            words.extend([column.items.len() as u16, column.line_spacing]);
            for item in &column.items {
                words.extend(item.format.words());
                words.push(item.characters.len() as u16);
                for &code in &item.characters {
                    match free_pattern(code).and_then(|number| self.patterns.get(&number)) {
                        Some(dots) => words.extend([vec![FIRST_FREE_PATTERN], pattern_words(dots)].concat()),
                        None => words.push(code),
                    }
                }
            }
        }
        words.extend(self.calendars.iter().flat_map(Calendar::words));
        words.extend(self.counts.iter().flat_map(|count| count.design().words()));
        words.extend(self.shifts.iter().flat_map(ShiftRule::words));
        words.extend(self.time_count.iter().flat_map(TimeCount::words));
        words.extend(self.tables.values().flatten().chain(self.parameters.values()));
        Fingerprint::of(&[name.as_bytes(), &[0], &bytes_of(&words)].concat())
    }
}

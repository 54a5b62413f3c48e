//! A message as the printer has it: parameters, and lines of blocks (pages 91 to 108).

use std::collections::BTreeSet;

use super::date_items::{DateItem, Group};
use super::parameters::{CodeParameters, CounterParameters, General, Postdate, TimeCode};
use super::tables::Table;
use crate::raster::bitmap::Bitmap;

pub const LINE: u8 = 0x0A;
pub const END: u8 = 0x0D;
pub const TEXT: u8 = 0x10;
pub const GRAPHIC: u8 = 0x11;
pub const VARIABLE: u8 = 0x12;
pub const COUNTER: u8 = 0x1C;
pub const TAB: u8 = 0x1E;
pub const CODE: u8 = 0x1F;

// The bits of the structure indicator's first byte, and of its second.
pub const HAS_GENERAL: u8 = 0x80;
pub const HAS_TEXT: u8 = 0x40;
pub const IS_9040: u8 = 0x20;
pub const HAS_TIME_CODE: u8 = 0x10;

pub const MOST_COUNTERS: usize = 2;
pub const MOST_POSTDATES: usize = 2;
pub const MOST_CODES: usize = 4;

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Character(u8),
    /// It holds the counter's number, from 1.
    Counter(u8),
    /// One byte of an autodating group, which prints one character.
    Date(Group, u8),
    /// A gap of this many blank strokes.
    Tab(u8),
    /// The start or the end of a text that another sender can replace.
    Variable,
    Graphic(Bitmap),
    /// The definition holds the number of the code's parameters, and whether this is only its plain text.
    Code {
        definition: u8,
        data: Vec<Item>,
    },
}

/// Items of one font, one expansion and one height above the lowest drop.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    /// The number of its lowest drop, from 1.
    pub position: u16,
    pub font: u8,
    pub expansion: u8,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ImajeMessage {
    pub general: Option<General>,
    pub counters: Vec<CounterParameters>,
    pub postdates: Vec<Postdate>,
    pub codes: Vec<CodeParameters>,
    pub time_code: Option<TimeCode>,
    /// Each line starts at the left. Without lines, a message only changes the parameters.
    pub lines: Vec<Vec<Block>>,
    /// The bytes from where the text could not be read. It is `Some` too for a text that just never ends.
    pub unread: Option<Vec<u8>>,
}

impl ImajeMessage {
    pub fn has_text(&self) -> bool {
        !self.lines.is_empty() || self.unread.is_some()
    }

    /// Returns it without what the printer may fill in by itself.
    pub fn meaning(&self) -> Self {
        Self { general: self.general.map(General::without_algorithm), ..self.clone() }
    }

    /// Whether both print the same in the same place.
    pub fn means(&self, other: &Self) -> bool {
        self.meaning() == other.meaning()
    }

    /// Returns the bytes of all that is not the line's own set-up.
    pub fn design(&self) -> Vec<u8> {
        Self { general: None, ..self.clone() }.bytes()
    }

    /// Lists the shared tables on which its print depends.
    pub fn tables(&self) -> BTreeSet<Table> {
        let mut tables = BTreeSet::new();
        for item in self.lines.iter().flatten().flat_map(|block| &block.items) {
            let within = if let Item::Code { data, .. } = item { data.as_slice() } else { std::slice::from_ref(item) };
            for item in within {
                if let Item::Date(group, byte) = item {
                    tables.extend(DateItem::of_byte(*group, *byte).into_iter().flat_map(DateItem::tables));
                }
            }
        }
        tables
    }

    /// Returns the data of 57h after the head's number.
    pub fn bytes(&self) -> Vec<u8> {
        let flag = |is_set: bool, bit: u8| if is_set { bit } else { 0 };
        let first = flag(self.general.is_some(), HAS_GENERAL)
            | flag(self.has_text(), HAS_TEXT)
            | (self.counters.len() as u8) << 2
            | self.postdates.len() as u8;
        let second = IS_9040 | flag(self.time_code.is_some(), HAS_TIME_CODE) | self.codes.len() as u8;
        let mut bytes = vec![first, second];
        bytes.extend(self.general.iter().flat_map(|general| general.0));
        for counter in &self.counters {
            counter.write(&mut bytes);
        }
        bytes.extend(self.postdates.iter().flat_map(|postdate| postdate.0.to_be_bytes()));
        for code in &self.codes {
            code.write(&mut bytes);
        }
        // Assumption: the time code comes last, as its description does. The list on page 93 leaves it out.
        if let Some(time_code) = self.time_code {
            time_code.write(&mut bytes);
        }
        for line in &self.lines {
            bytes.push(LINE);
            for block in line {
                block.write(&mut bytes);
            }
        }
        match &self.unread {
            Some(rest) => bytes.extend(rest),
            None if self.has_text() => bytes.push(END),
            None => {}
        }
        bytes
    }
}

impl Block {
    /// Its attributes stand on both sides, so that the printer can read it backwards.
    fn write(&self, bytes: &mut Vec<u8>) {
        let [high, low] = (0x8000 | self.position).to_be_bytes();
        bytes.extend([high, low, self.font, self.expansion, TEXT]);
        write_items(&self.items, bytes);
        bytes.extend([TEXT, self.expansion, self.font, high, low]);
    }
}

fn write_items(items: &[Item], bytes: &mut Vec<u8>) {
    let mut open_group = None;
    for item in items {
        let group = if let Item::Date(group, _) = item { Some(*group as u8) } else { None };
        if group != open_group {
            bytes.extend(open_group.into_iter().chain(group));
            open_group = group;
        }
        match item {
            Item::Character(byte) | Item::Date(_, byte) => bytes.push(*byte),
            Item::Counter(number) => bytes.extend([COUNTER, *number, COUNTER]),
            Item::Tab(strokes) => bytes.extend([TAB, *strokes, TAB]),
            Item::Variable => bytes.push(VARIABLE),
            Item::Graphic(dots) => write_graphic(dots, bytes),
            Item::Code { definition, data } => {
                bytes.extend([CODE, *definition]);
                write_items(data, bytes);
                bytes.push(CODE);
            }
        }
    }
    bytes.extend(open_group);
}

/// In the example of page 108, a column's lowest dot is bit 0. Assumption: a column of more than 8 dots is one number
/// of several bytes, with the highest first, as all numbers are.
fn write_graphic(dots: &Bitmap, bytes: &mut Vec<u8>) {
    let height = dots.height();
    let [high, low] = (dots.width() as u16).to_be_bytes();
    bytes.extend([GRAPHIC, height as u8, high, low]);
    for x in 0..dots.width() {
        for byte in (0..height.div_ceil(8)).rev() {
            let is_inked = |bit: &usize| (height - 1).checked_sub(byte * 8 + bit).is_some_and(|y| dots.get(x, y));
            bytes.push((0..8).filter(is_inked).map(|bit| 1u8 << bit).sum());
        }
    }
    bytes.extend([high, low, height as u8, GRAPHIC]);
}

//! A message as it is received (3.2, 5.7 to 5.11).

mod placing;

use super::codes;
use super::inserts::{Expiry, Insert};
use super::pen::Pen;
use super::{ACCEPTED, ILLEGAL_DATA, OUT_OF_CONTEXT, TOO_LONG, UNKNOWN};
use crate::families::esi::options::Globals;
use crate::families::esi::shapes::{BarStyle, Symbol};
pub use placing::Circumstances;

/// 2.5.
const MOST_CHARACTERS: usize = 500;
const MOST_STROKES: u32 = 6000;
/// Also for what prints nothing.
const MOST_ITEMS: usize = 2000;

#[derive(Clone, Copy, PartialEq)]
pub struct Matrix {
    /// Its code in 5.6, in 5.8 and in the reply of 5.1.10.
    pub global: u8,
    pub in_line: u8,
    pub reported: u8,
    height: u16,
    tops: &'static [u32],
}

const fn matrix(global: u8, in_line: u8, reported: u8, height: u16, tops: &'static [u32]) -> Matrix {
    Matrix { global, in_line, reported, height, tops }
}

pub const SINGLE_5X7: Matrix = matrix(0x01, 0x05, 0x01, 7, &[0]);
pub const MATRICES: [Matrix; 18] = [
    matrix(0x00, 0x04, 0x00, 5, &[0]),
    SINGLE_5X7,
    matrix(0x02, 0x06, 0x02, 9, &[0]),
    matrix(0x03, 0x07, 0x03, 16, &[0]),
    matrix(0x04, 0x08, 0x05, 7, &[0, 9]),
    matrix(0x05, 0x09, 0x05, 7, &[0, 9]),
    matrix(0x07, 0x0B, 0x07, 24, &[0]),
    matrix(0x08, 0x0C, 0x08, 7, &[0, 9, 18]),
    matrix(0x16, 0x1A, 0x16, 5, &[0, 7, 14, 21]),
    matrix(0x17, 0x1B, 0x00, 9, &[0, 11, 22]),
    matrix(0x18, 0x1C, 0x18, 9, &[0, 11]),
    matrix(0x1B, 0x1F, 0x04, 5, &[0, 7]),
    matrix(0x20, 0x20, 0x1D, 34, &[0]),
    matrix(0x21, 0x25, 0x1B, 5, &[0, 7, 14]),
    matrix(0x22, 0x2A, 0x1C, 12, &[0]),
    matrix(0x23, 0x27, 0x1E, 7, &[0, 9, 18, 27]),
    matrix(0x24, 0x28, 0x1F, 12, &[0, 14]),
    matrix(0x25, 0x29, 0x20, 5, &[0, 7, 14, 21, 28]),
];

/// A strip of a block.
#[derive(Clone, Copy)]
struct Row {
    /// The line of the print's text that it adds to.
    line: usize,
    top: u32,
    height: u16,
}

impl Matrix {
    /// 5.8.1 to 5.8.4. `None` for a sub-font that it lacks.
    fn rows(self, sub_font: u8) -> Option<Vec<Row>> {
        let row = |line, top, height| Row { line, top, height };
        Some(match (self.height, sub_font) {
            (height, 0) => self.tops.iter().enumerate().map(|(line, top)| row(line, *top, height)).collect(),
            (16, 1) => vec![row(0, 0, 7), row(1, 9, 7)],
            (24, 1) => vec![row(0, 0, 7), row(1, 8, 7), row(2, 17, 7)],
            (24, 2) => vec![row(0, 0, 7), row(1, 8, 16)],
            (24, 3) => vec![row(0, 0, 16), row(2, 17, 7)],
            _ => return None,
        })
    }
}

/// What binds to a message when it begins.
#[derive(Clone, Copy)]
pub struct Sticky {
    pub matrix: Matrix,
    pub globals: Globals,
    /// 5.3.19.
    pub head_inverted: bool,
    pub expiries: [Expiry; 3],
    pub bar_style: BarStyle,
}

enum Thing {
    Character(char),
    Insert(Insert),
    /// With the characters and inserts of its data.
    Code(Symbol, Vec<Thing>),
    /// A graphics character, or else a logo from a USB stick, of which it has none.
    Logo(Option<usize>),
}

struct Item {
    pen: Pen,
    thing: Thing,
}

struct Block {
    matrix: Matrix,
    rows: Vec<Row>,
    /// Never empty, and never longer than `rows`.
    lines: Vec<Vec<Item>>,
}

pub struct StoredMessage {
    sticky: Sticky,
    earlier: Vec<Block>,
    block: Block,
    pen: Pen,
    in_code: bool,
    /// The commands and characters so far.
    length: usize,
    /// The reply that its terminator gets instead of a receipt.
    spoiled: Option<u8>,
}

impl StoredMessage {
    pub fn new(sticky: Sticky) -> Self {
        let block =
            Block { matrix: sticky.matrix, rows: sticky.matrix.rows(0).unwrap_or_default(), lines: vec![Vec::new()] };
        Self { sticky, earlier: Vec::new(), block, pen: Pen::default(), in_code: false, length: 0, spoiled: None }
    }

    fn has_room(&mut self) -> bool {
        self.length += 1;
        if self.earlier.len() + self.things().count() >= MOST_ITEMS {
            self.spoiled = Some(TOO_LONG);
        }
        self.spoiled.is_none()
    }

    fn blocks(&self) -> impl Iterator<Item = &Block> {
        self.earlier.iter().chain([&self.block])
    }

    fn items(&self) -> impl Iterator<Item = &Item> {
        self.blocks().flat_map(|block| &block.lines).flatten()
    }

    /// Also those within codes.
    fn things(&self) -> impl Iterator<Item = &Thing> {
        self.items().flat_map(|Item { thing, .. }| {
            [thing].into_iter().chain(if let Thing::Code(_, data) = thing { data.as_slice() } else { &[] })
        })
    }

    fn add(&mut self, thing: Thing) {
        let Some(line) = self.block.lines.last_mut() else { return };
        match (line.last_mut(), &thing) {
            (Some(Item { thing: Thing::Code(_, data), .. }), Thing::Character(_) | Thing::Insert(_))
                if self.in_code =>
            {
                data.push(thing)
            }
            _ if self.in_code => self.spoiled = Some(ILLEGAL_DATA),
            _ => line.push(Item { pen: self.pen, thing }),
        }
    }

    pub fn character(&mut self, c: char) {
        match c {
            _ if !self.has_room() => {}
            '\t' if self.block.lines.len() < self.block.rows.len() => self.block.lines.push(Vec::new()),
            // Assumption: a line more than the matrix has spoils the message.
            '\t' => self.spoiled = Some(OUT_OF_CONTEXT),
            c if c.is_control() => {}
            c => self.add(Thing::Character(c)),
        }
    }

    /// Takes an in-line command, and returns its reply if it has one.
    pub fn command(&mut self, group: u8, code: u8, data: &[u8]) -> Option<u8> {
        if !self.has_room() {
            return None;
        }
        match (group, code) {
            (0x80, 0x00..=0x07) => self.pen.take(code, self.length),
            // It holds no custom font.
            (0x80, 0x10) => return Some(OUT_OF_CONTEXT),
            (0x80, 0x11) => return Some(ACCEPTED),
            (0x80, 0x12 | 0x13) => {
                self.pen.take(code, self.length);
                return Some(ACCEPTED);
            }
            (0x81, 0x00..=0x03) => return self.begin_block(self.block.matrix, code),
            (0x81, _) => {
                let matrix = MATRICES.into_iter().find(|matrix| matrix.in_line == code);
                return matrix.map_or(Some(UNKNOWN), |matrix| self.begin_block(matrix, 0));
            }
            (0x82, 0x00 | 0x01) => self.add(Thing::Logo(Some(code.into()))),
            (0x84, 0x43) => self.add(Thing::Logo(None)),
            (0x84, 0x0E) => {}
            (0x84, _) => return self.insert(code, data),
            (0x85, _) => return self.barcode(code, data),
            _ => return Some(UNKNOWN),
        }
        None
    }

    fn begin_block(&mut self, matrix: Matrix, sub_font: u8) -> Option<u8> {
        let Some(rows) = matrix.rows(sub_font) else { return Some(OUT_OF_CONTEXT) };
        let ended = std::mem::replace(&mut self.block, Block { matrix, rows, lines: vec![Vec::new()] });
        if ended.lines.len() > 1 || !ended.lines[0].is_empty() {
            self.earlier.push(ended);
        }
        None
    }

    fn insert(&mut self, code: u8, data: &[u8]) -> Option<u8> {
        let Some(insert) = Insert::new(code, data) else {
            return Some(if data.is_empty() { UNKNOWN } else { ILLEGAL_DATA });
        };
        // 5.10.24: alpha hour or encoded hour, not both.
        let clashes = |item: &Item| {
            matches!(
                (&item.thing, code),
                (Thing::Insert(Insert::Clock(0x18)), 0x2C) | (Thing::Insert(Insert::Clock(0x2C)), 0x18)
            )
        };
        if self.items().any(clashes) {
            return Some(OUT_OF_CONTEXT);
        }
        self.add(Thing::Insert(insert));
        matches!(insert, Insert::Ucn).then_some(ACCEPTED)
    }

    /// 4.11.
    fn barcode(&mut self, code: u8, data: &[u8]) -> Option<u8> {
        match (codes::begin(code, data, self.sticky.bar_style), code) {
            (Some(symbol), _) => {
                self.add(Thing::Code(symbol, Vec::new()));
                self.in_code = true;
            }
            // The other controls of Code 128 change the bars, but not what they hold.
            (_, 0x1B..=0x1F) => {}
            _ if codes::ends(code) => self.in_code = false,
            _ => return Some(UNKNOWN),
        }
        None
    }

    /// The reply that refuses it, now that it has ended.
    pub fn fault(&self, circumstances: &Circumstances) -> Option<u8> {
        let written = self.things().filter(|thing| matches!(thing, Thing::Character(_) | Thing::Insert(_)));
        let characters: usize = written.map(|thing| self.text(thing, circumstances).chars().count()).sum();
        let too_long = || characters > MOST_CHARACTERS || self.print(circumstances).width() > MOST_STROKES;
        // Remote data may yet make a code sound. Assumption: a code without data stays blank.
        let waits = self.shows_remote_data();
        let mut codes = self.things().filter_map(|thing| self.code(thing, circumstances));
        let illegal = !waits && codes.any(|(symbol, data)| !data.is_empty() && symbol.encoder.encode(&data).is_err());
        self.spoiled.or(illegal.then_some(ILLEGAL_DATA)).or_else(|| too_long().then_some(TOO_LONG))
    }

    pub fn shows_remote_data(&self) -> bool {
        self.things().any(|thing| matches!(thing, Thing::Insert(Insert::Remote(_))))
    }

    pub fn shows_serializer(&self, index: usize) -> bool {
        self.things().any(|thing| matches!(thing, Thing::Insert(Insert::Serializer(own)) if *own == index))
    }
}

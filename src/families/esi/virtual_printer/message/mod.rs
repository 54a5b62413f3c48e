//! Builds up a message as it is received (3.2, 5.7 to 5.11).

mod placing;

use super::codes;
use super::inserts::{Expiry, Insert};
use super::pen::Pen;
use super::{ACCEPTED, ILLEGAL_DATA, OUT_OF_CONTEXT, TOO_LONG, UNKNOWN};
use crate::families::esi::options::Globals;
use crate::families::esi::shapes::{BarStyle, Symbol};
pub use placing::PrintContext;

/// The limits are those of 2.5.
const MOST_CHARACTERS: usize = 500;
const MOST_STROKES: u32 = 6000;
/// This limit also counts what prints nothing.
const MOST_ITEMS: usize = 2000;

#[derive(Clone, Copy, PartialEq)]
pub struct Matrix {
    /// These are its codes in 5.6, in 5.8 and in the reply of 5.1.10.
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

/// A row is a horizontal strip of a block.
#[derive(Clone, Copy)]
struct Row {
    /// It adds to this line of the print's text.
    line: usize,
    top: u32,
    height: u16,
}

impl Matrix {
    /// Returns the rows of a sub-font (5.8.1 to 5.8.4), or `None` if the matrix lacks it.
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

/// These settings bind to a message when it begins.
#[derive(Clone, Copy)]
pub struct MessageSettings {
    pub matrix: Matrix,
    pub globals: Globals,
    /// The head is mounted upside down (5.3.19).
    pub head_inverted: bool,
    pub expiries: [Expiry; 3],
    pub bar_style: BarStyle,
}

enum Element {
    Character(char),
    Insert(Insert),
    /// It holds the characters and inserts of its data.
    Code(Symbol, Vec<Element>),
    /// It holds the number of a graphics character. `None` is a logo from a USB stick, which this printer lacks.
    Logo(Option<usize>),
}

struct Item {
    pen: Pen,
    element: Element,
}

struct Block {
    matrix: Matrix,
    rows: Vec<Row>,
    /// This is never empty, and never longer than `rows`.
    lines: Vec<Vec<Item>>,
}

pub struct StoredMessage {
    message_settings: MessageSettings,
    earlier: Vec<Block>,
    block: Block,
    pen: Pen,
    in_code: bool,
    /// This counts the commands and characters so far.
    length: usize,
    /// The terminator gets this reply instead of a receipt.
    error_reply: Option<u8>,
}

impl StoredMessage {
    pub fn new(message_settings: MessageSettings) -> Self {
        let block = Block {
            matrix: message_settings.matrix,
            rows: message_settings.matrix.rows(0).unwrap_or_default(),
            lines: vec![Vec::new()],
        };
        Self {
            message_settings,
            earlier: Vec::new(),
            block,
            pen: Pen::default(),
            in_code: false,
            length: 0,
            error_reply: None,
        }
    }

    fn has_room(&mut self) -> bool {
        self.length += 1;
        if self.earlier.len() + self.elements().count() >= MOST_ITEMS {
            self.error_reply = Some(TOO_LONG);
        }
        self.error_reply.is_none()
    }

    fn blocks(&self) -> impl Iterator<Item = &Block> {
        self.earlier.iter().chain([&self.block])
    }

    fn items(&self) -> impl Iterator<Item = &Item> {
        self.blocks().flat_map(|block| &block.lines).flatten()
    }

    /// This includes the elements within codes.
    fn elements(&self) -> impl Iterator<Item = &Element> {
        self.items().flat_map(|Item { element, .. }| {
            [element].into_iter().chain(if let Element::Code(_, data) = element { data.as_slice() } else { &[] })
        })
    }

    fn add(&mut self, element: Element) {
        let Some(line) = self.block.lines.last_mut() else { return };
        match (line.last_mut(), &element) {
            (Some(Item { element: Element::Code(_, data), .. }), Element::Character(_) | Element::Insert(_))
                if self.in_code =>
            {
                data.push(element)
            }
            _ if self.in_code => self.error_reply = Some(ILLEGAL_DATA),
            _ => line.push(Item { pen: self.pen, element }),
        }
    }

    pub fn character(&mut self, c: char) {
        match c {
            _ if !self.has_room() => {}
            '\t' if self.block.lines.len() < self.block.rows.len() => self.block.lines.push(Vec::new()),
            // Assumption: a line more than the matrix has spoils the message.
            '\t' => self.error_reply = Some(OUT_OF_CONTEXT),
            c if c.is_control() => {}
            c => self.add(Element::Character(c)),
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
            (0x82, 0x00 | 0x01) => self.add(Element::Logo(Some(code.into()))),
            (0x84, 0x43) => self.add(Element::Logo(None)),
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
        // A message can have the alpha hour or the encoded hour, but not both (5.10.24).
        let clashes = |item: &Item| {
            matches!(
                (&item.element, code),
                (Element::Insert(Insert::Clock(0x18)), 0x2C) | (Element::Insert(Insert::Clock(0x2C)), 0x18)
            )
        };
        if self.items().any(clashes) {
            return Some(OUT_OF_CONTEXT);
        }
        self.add(Element::Insert(insert));
        matches!(insert, Insert::Ucn).then_some(ACCEPTED)
    }

    /// Takes a barcode command of 4.11.
    fn barcode(&mut self, code: u8, data: &[u8]) -> Option<u8> {
        match (codes::begin(code, data, self.message_settings.bar_style), code) {
            (Some(symbol), _) => {
                self.add(Element::Code(symbol, Vec::new()));
                self.in_code = true;
            }
            // The other controls of Code 128 change the bars, but not what they hold.
            (_, 0x1B..=0x1F) => {}
            _ if codes::ends(code) => self.in_code = false,
            _ => return Some(UNKNOWN),
        }
        None
    }

    /// Returns the reply that refuses the finished message, if there is one.
    pub fn fault(&self, context: &PrintContext) -> Option<u8> {
        let written = self.elements().filter(|element| matches!(element, Element::Character(_) | Element::Insert(_)));
        let characters: usize = written.map(|element| self.text(element, context).chars().count()).sum();
        let too_long = || characters > MOST_CHARACTERS || self.print(context).width() > MOST_STROKES;
        // Remote data may yet make a code valid. Assumption: a code without data stays blank.
        let waits = self.shows_remote_data();
        let mut codes = self.elements().filter_map(|element| self.code(element, context));
        let illegal = !waits && codes.any(|(symbol, data)| !data.is_empty() && symbol.encoder.encode(&data).is_err());
        self.error_reply.or(illegal.then_some(ILLEGAL_DATA)).or_else(|| too_long().then_some(TOO_LONG))
    }

    pub fn shows_remote_data(&self) -> bool {
        self.elements().any(|element| matches!(element, Element::Insert(Insert::Remote(_))))
    }

    pub fn shows_serializer(&self, index: usize) -> bool {
        self.elements().any(|element| matches!(element, Element::Insert(Insert::Serializer(own)) if *own == index))
    }
}

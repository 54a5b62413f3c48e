//! Builds up a message as it is received (3.2, 5.7 to 5.11).

use super::inserts::Expiry;
use super::replies::{ACCEPTED, ILLEGAL_DATA, OUT_OF_CONTEXT, TOO_LONG, UNKNOWN};
use crate::families::esi::profile::Globals;
use crate::families::esi::protocol::codes;
use crate::families::esi::protocol::insert::Insert;
use crate::families::esi::protocol::matrices::{MATRICES, Matrix, Row};
use crate::families::esi::protocol::pen::Pen;
use crate::families::esi::protocol::symbol::{BarStyle, Symbol};

pub mod placing;

/// This limit counts what prints nothing too.
const MOST_ITEMS: usize = 2000;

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

    pub fn shows_remote_data(&self) -> bool {
        self.elements().any(|element| matches!(element, Element::Insert(Insert::Remote(_))))
    }

    pub fn shows_serializer(&self, index: usize) -> bool {
        self.elements().any(|element| matches!(element, Element::Insert(Insert::Serializer(own)) if *own == index))
    }
}

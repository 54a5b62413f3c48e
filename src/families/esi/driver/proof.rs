//! Tells whether the text of the last print (5.1.9) can be that of a streamed message.
//!
//! Only visible ASCII counts, since the manual names no encoding for the answer and says nothing of its spaces.

use crate::families::esi::compile::record;
use crate::families::esi::protocol::codes::{begin, ends};
use crate::families::esi::protocol::frame::{Frame, Framer, Strings, strings};
use crate::families::esi::protocol::insert::Insert;
use crate::families::esi::protocol::symbol::BarStyle;

/// The manual does not say how a code or a logo is told, so each may take this many characters besides its data.
const FIGURE: usize = 32;

#[derive(Clone, Copy)]
enum Piece {
    Character(u8),
    /// The printer fills in up to so many characters.
    Open(usize),
}

/// The text that a product's print must have.
#[derive(Default)]
pub struct Words {
    plain: Vec<String>,
    /// The manual does not say whether the answer holds the data of a code.
    in_codes: Vec<String>,
    /// The whole message, in the order in which it is sent.
    pieces: Vec<Piece>,
}

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned)
}

fn piece(c: char) -> Option<Piece> {
    match u8::try_from(c) {
        Ok(byte) if byte.is_ascii() => byte.is_ascii_graphic().then_some(Piece::Character(byte)),
        _ => Some(Piece::Open(2)),
    }
}

/// Returns the most characters that an insert prints (5.10).
fn longest(insert: Option<Insert>) -> usize {
    match insert {
        Some(Insert::Date(_, format)) => match format {
            6 => 1,
            1 | 4 | 7 | 9 | 10 => 2,
            2 | 3 | 5 => 3,
            _ => 4,
        },
        Some(Insert::Serializer(_) | Insert::Clock(_)) => 8,
        _ => FIGURE,
    }
}

impl Words {
    /// Reads the command that carries one product's values.
    pub fn of(command: &[u8]) -> Self {
        let (mut plain, mut in_codes) = (String::new(), String::new());
        let (mut framer, mut unicode, mut in_code) = (Framer::default(), false, false);
        let (mut pieces, mut record) = (Vec::new(), Vec::new());
        for byte in command {
            let text = if in_code { &mut in_codes } else { &mut plain };
            match framer.push(*byte, unicode) {
                Some(Frame::Character(c)) => {
                    text.push(c);
                    // The data of a code may be told twice: as its bars, and as the text under them.
                    pieces.extend(if in_code { Some(Piece::Open(2)) } else { piece(c) });
                }
                Some(Frame::Command(bytes)) => {
                    text.push(' ');
                    match bytes[..] {
                        [0x7E, code] => unicode = code == 0x00,
                        [0x85, code, ref data @ ..] if begin(code, data, BarStyle::FACTORY).is_some() => {
                            in_code = true;
                            pieces.push(Piece::Open(FIGURE));
                        }
                        [0x85, code, ..] if ends(code) => in_code = false,
                        [0x82, ..] => pieces.push(Piece::Open(FIGURE)),
                        [0x84, code, ref data @ ..] => match Insert::new(code, data) {
                            Some(Insert::Remote(index)) => {
                                let value: &str = record.get(index).map_or("", String::as_str);
                                text.push_str(value);
                                text.push(' ');
                                pieces.extend(value.chars().filter_map(piece));
                            }
                            insert => pieces.push(Piece::Open(longest(insert) * if in_code { 2 } else { 1 })),
                        },
                        [0x02, 0x40, ref data @ ..] => record = record_values(data),
                        _ => {}
                    }
                }
                _ => {}
            }
        }
        Self { plain: words(&plain).collect(), in_codes: words(&in_codes.replace("<FNC1>", " ")).collect(), pieces }
    }

    /// Returns whether the print shows the data of the codes, in words that are too long to stand there by chance.
    pub fn shows_codes(&self, printed: &str) -> bool {
        let is_telling =
            |word: &String| word.len() >= 3 && !self.plain.iter().any(|plain| plain.contains(word.as_str()));
        self.in_codes.iter().any(is_telling) && self.are_in(printed, true)
    }

    /// Returns whether the print holds the words, in any order, and is no longer than the message can be.
    pub fn are_in(&self, printed: &str, with_codes: bool) -> bool {
        let holds = |word: &String| printed.contains(word.as_str());
        let most = |piece: &Piece| if let Piece::Open(most) = piece { *most } else { 1 };
        printed.bytes().filter(u8::is_ascii_graphic).count() <= self.pieces.iter().map(most).sum()
            && self.plain.iter().all(holds)
            && (!with_codes || self.in_codes.iter().all(holds))
    }

    /// Returns whether the print is the message from end to end.
    pub fn match_whole_print(&self, printed: &str) -> bool {
        let printed: Vec<u8> = printed.bytes().filter(u8::is_ascii_graphic).collect();
        // Each entry tells whether the pieces so far can make up that many characters of the print.
        let mut reached: Vec<bool> = (0..=printed.len()).map(|length| length == 0).collect();
        for piece in &self.pieces {
            for length in (0..=printed.len()).rev() {
                reached[length] = match *piece {
                    Piece::Character(byte) => length > 0 && reached[length - 1] && printed[length - 1] == byte,
                    Piece::Open(most) => reached[length.saturating_sub(most)..=length].contains(&true),
                };
            }
        }
        reached[printed.len()]
    }
}

fn record_values(data: &[u8]) -> Vec<String> {
    let Strings::Whole(fields) = strings(data, record::FIELDS, 2, u8::MAX) else { return Vec::new() };
    let value = |field: &[u8]| {
        let units: Vec<u16> = field.as_chunks().0.iter().copied().map(u16::from_be_bytes).collect();
        String::from_utf16_lossy(&units)
    };
    fields.into_iter().map(value).collect()
}

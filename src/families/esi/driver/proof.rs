//! Tells whether the text of the last print (5.1.9) can be that of a streamed message.

use crate::families::esi::compile::record;
use crate::families::esi::protocol::codes::{begin, ends};
use crate::families::esi::protocol::frame::{Frame, Framer, Strings, strings};
use crate::families::esi::protocol::symbol::BarStyle;

/// The words that a product's print must hold. Only ASCII counts, since the manual names no encoding for the answer.
#[derive(Default)]
pub struct Words {
    plain: Vec<String>,
    /// The manual does not say whether the answer holds the data of a code.
    in_codes: Vec<String>,
}

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned)
}

impl Words {
    /// Reads the command that carries one product's values.
    pub fn of(command: &[u8]) -> Self {
        let (mut plain, mut in_codes) = (String::new(), String::new());
        let (mut framer, mut unicode, mut in_code) = (Framer::default(), false, false);
        for byte in command {
            let text = if in_code { &mut in_codes } else { &mut plain };
            match framer.push(*byte, unicode) {
                Some(Frame::Character(c)) => text.push(c),
                Some(Frame::Command(bytes)) => {
                    text.push(' ');
                    match bytes[..] {
                        [0x7E, code] => unicode = code == 0x00,
                        [0x85, code, ref data @ ..] if begin(code, data, BarStyle::FACTORY).is_some() => in_code = true,
                        [0x85, code, ..] if ends(code) => in_code = false,
                        [0x02, 0x40, ref data @ ..] => plain.push_str(&record_text(data)),
                        _ => {}
                    }
                }
                _ => {}
            }
        }
        Self { plain: words(&plain).collect(), in_codes: words(&in_codes.replace("<FNC1>", " ")).collect() }
    }

    /// Returns whether the print shows the data of the codes, in words that are too long to stand there by chance.
    pub fn shows_codes(&self, printed: &str) -> bool {
        let is_telling =
            |word: &String| word.len() >= 3 && !self.plain.iter().any(|plain| plain.contains(word.as_str()));
        self.in_codes.iter().any(is_telling) && self.are_in(printed, true)
    }

    pub fn are_in(&self, printed: &str, with_codes: bool) -> bool {
        let holds = |word: &String| printed.contains(word.as_str());
        self.plain.iter().all(holds) && (!with_codes || self.in_codes.iter().all(holds))
    }
}

fn record_text(data: &[u8]) -> String {
    let mut text = String::new();
    if let Strings::Whole(fields) = strings(data, record::FIELDS, 2, u8::MAX) {
        for field in fields {
            text.extend(field.chunks(2).map(|unit| if unit[0] == 0 { char::from(unit[1]) } else { ' ' }));
            text.push(' ');
        }
    }
    text
}

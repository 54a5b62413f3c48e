//! Cuts a stream of bytes into commands and characters, by the lengths of chapter 4.

const ESC: u8 = 0x1B;
/// A packet has this many bytes with its checksum (5.4.1.2).
const GRAPHICS_PACKET: usize = 241;
/// A longer string ends its command, which is then refused.
pub const LONGEST_HOUR_CODE: u8 = 8;
pub const LONGEST_REMOTE_FIELD: u8 = 50;

pub enum Frame {
    /// It holds the group, the code and the parameters.
    Command(Vec<u8>),
    Character(char),
    Graphics(Vec<u8>),
}

/// This collects one client's bytes until they make a frame.
#[derive(Default)]
pub struct Framer {
    held: Vec<u8>,
    pub awaits_graphics: bool,
}

impl Framer {
    pub fn push(&mut self, byte: u8, unicode: bool) -> Option<Frame> {
        self.held.push(byte);
        let frame = match self.held.as_slice() {
            packet if self.awaits_graphics => {
                (packet.len() == GRAPHICS_PACKET).then(|| Frame::Graphics(packet.to_vec()))?
            }
            [ESC, group, code, data @ ..] => {
                is_whole(*group, *code, data).then(|| Frame::Command(self.held[1..].to_vec()))?
            }
            [ESC, ..] => return None,
            [_] if unicode => return None,
            bytes => {
                let number = bytes.iter().fold(0, |number, byte| number << 8 | u32::from(*byte));
                Frame::Character(char::from_u32(number).unwrap_or(char::REPLACEMENT_CHARACTER))
            }
        };
        self.held.clear();
        self.awaits_graphics = false;
        Some(frame)
    }
}

/// An unknown command has no parameters.
fn is_whole(group: u8, code: u8, data: &[u8]) -> bool {
    let length = match (group, code) {
        (0x00, 0x0C | 0x0D | 0x21) | (0x01, 0x06 | 0x10 | 0x13 | 0x47 | 0x4A | 0x4B) => 1,
        (0x01 | 0x02, 0x5B) | (0x02, 0x02 | 0x08) | (0x03, 0x0A | 0x10) | (0x84, 0x2A) | (0x85, 0x58) => 1,
        (0x01, 0x0F | 0x11 | 0x12 | 0x20 | 0x22 | 0x28 | 0x29 | 0x50 | 0x60) => 2,
        (0x02, 0x07) | (0x03, 0x13) | (0x84, 0x2B) | (0x85, 0x5A) => 2,
        (0x00, 0x12) | (0x01, 0x21 | 0x49 | 0x4C..=0x4E) | (0x02, 0x15) => 3,
        (0x02, 0x05 | 0x39) => 4,
        (0x01 | 0x02, 0x5F) | (0x02, 0x06) => 6,
        (0x02, 0x43) => 7,
        (0x02, 0x01 | 0x04 | 0x09) => 25,
        (0x03, 0x0F) => 47,
        (0x02, 0x03) => 121,
        (0x85, 0x32) => 247,
        (0x02, 0x40) => return strings(data, 10, 2, LONGEST_REMOTE_FIELD) != Strings::Unfinished,
        (0x02, 0x41) => return strings(data, 24, 1, LONGEST_HOUR_CODE) != Strings::Unfinished,
        (0x84, 0x43) => return strings(data, 1, 1, u8::MAX) != Strings::Unfinished,
        _ => 0,
    };
    data.len() >= length
}

#[derive(PartialEq)]
pub enum Strings<'a> {
    Whole(Vec<&'a [u8]>),
    TooLong,
    Unfinished,
}

/// Reads `count` strings, each led by its length in characters of `width` bytes.
pub fn strings(mut data: &[u8], count: usize, width: usize, longest: u8) -> Strings<'_> {
    let mut all = Vec::new();
    while all.len() < count {
        let Some((length, rest)) = data.split_first() else { return Strings::Unfinished };
        if *length > longest {
            return Strings::TooLong;
        }
        let Some((string, rest)) = rest.split_at_checked(usize::from(*length) * width) else {
            return Strings::Unfinished;
        };
        all.push(string);
        data = rest;
    }
    Strings::Whole(all)
}

/// Parses the table of 5.4.4 into the hour and minute at which each shift starts, and its code.
pub fn shifts(data: &[u8]) -> Option<Vec<(i32, i32, char)>> {
    let (count, table) = data.split_first().filter(|(count, _)| (1..=24).contains(*count))?;
    let shift = |entry: &[u8]| {
        let (hour, minute) = (from_ascii(&entry[..2])?, from_ascii(&entry[2..4])?);
        (hour < 24 && minute < 60).then(|| (hour, minute, char::from(entry[4])))
    };
    table.chunks_exact(5).take((*count).into()).map(shift).collect()
}

pub fn from_bcd(bytes: &[u8]) -> Option<i32> {
    let mut digits = bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]);
    digits.try_fold(0, |number, digit| (digit < 10).then(|| number * 10 + i32::from(digit)))
}

/// Parses up to nine digits, which spaces may pad.
pub fn from_ascii(bytes: &[u8]) -> Option<i32> {
    let digits = bytes.trim_ascii();
    std::str::from_utf8(digits).ok()?.parse().ok().filter(|_| digits.iter().all(u8::is_ascii_digit))
}

pub fn latin(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

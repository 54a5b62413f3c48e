//! Parses label data (part 7) for the virtual printer. Each error is the NAK of part 8 that fits it best.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::codes::Opening;
use super::geometry;
use super::label::{Counter, Element, External, Kind, StoredLabel, TimedText};
use super::reply::{Code, ESC};
use crate::families::codenet::profile::format::PrintFormat;
use crate::label::date::calendar::{Calendar, Digits};
use crate::raster::bitmap::Bitmap;
use crate::raster::code::Size;
use crate::raster::font::Look;

const SYNTAX: Code = 9;
const MOST_ELEMENTS: usize = 20_000;

/// The unread rest of a command.
pub struct Bytes<'a>(pub &'a [u8]);

impl<'a> Bytes<'a> {
    fn take(&mut self, count: usize) -> Result<&'a [u8], Code> {
        self.0.split_off(..count).filter(|taken| !taken.contains(&ESC)).ok_or(SYNTAX)
    }

    fn one_of(&mut self, bytes: &[u8], otherwise: Code) -> Result<usize, Code> {
        let byte = self.take(1)?[0];
        bytes.iter().position(|known| *known == byte).ok_or(otherwise)
    }

    fn yes(&mut self) -> Result<bool, Code> {
        Ok(self.one_of(b"NY", 7)? == 1)
    }

    pub fn number(&mut self, digits: usize, range: RangeInclusive<u64>, outside: Code) -> Result<u64, Code> {
        let add = |number: u64, digit: &u8| digit.is_ascii_digit().then(|| number * 10 + u64::from(digit - b'0'));
        let number = self.take(digits)?.iter().try_fold(0, add).ok_or(36u16)?;
        if range.contains(&number) { Ok(number) } else { Err(outside) }
    }

    pub fn hex(&mut self) -> Result<u8, Code> {
        let digit = |byte: u8| char::from(byte).to_digit(16).ok_or(7u16);
        let pair = self.take(2)?;
        Ok((digit(pair[0])? * 16 + digit(pair[1])?) as u8)
    }

    /// Takes a length of `digits` digits, and then that many bytes.
    pub fn counted(&mut self, digits: usize, lengths: RangeInclusive<u64>, outside: Code) -> Result<&'a [u8], Code> {
        let length = self.number(digits, lengths, outside)?;
        self.take(length as usize)
    }

    /// Takes a name of three digits. The manual's examples go up to 999, past its own range of 255.
    pub fn slot(&mut self) -> Result<&'a [u8], Code> {
        self.take(3).ok().filter(|name| name.iter().all(u8::is_ascii_digit)).ok_or(8)
    }

    pub fn end(&self) -> Result<(), Code> {
        if self.0.is_empty() { Ok(()) } else { Err(4) }
    }
}

pub fn label(data: &[u8], format: &PrintFormat, bitmaps: &BTreeMap<Vec<u8>, Bitmap>) -> Result<StoredLabel, Code> {
    let label = StoredLabel { data: data.to_vec(), ..StoredLabel::default() };
    let next = Element { line: 0, size: 0, look: Look::PLAIN, kind: Kind::ThinSpace };
    let mut parser = Parser { rest: Bytes(data), format, bitmaps, label, next, page: 0, in_code: false, shifts_due: 0 };
    while let Some(byte) = parser.rest.0.split_off_first() {
        match *byte {
            ESC => parser.command()?,
            byte @ 0x20..=0x7F => parser.add(Kind::Character(byte.into()))?,
            _ => return Err(13),
        }
    }
    if parser.in_code || parser.shifts_due > 0 { Err(SYNTAX) } else { Ok(parser.label) }
}

struct Parser<'a> {
    rest: Bytes<'a>,
    format: &'a PrintFormat,
    bitmaps: &'a BTreeMap<Vec<u8>, Bitmap>,
    label: StoredLabel,
    /// The next element gets this place and these attributes.
    next: Element,
    page: u8,
    in_code: bool,
    /// The last `p` announced this many alternatives that have not come yet.
    shifts_due: u64,
}

impl Parser<'_> {
    fn add(&mut self, kind: Kind) -> Result<(), Code> {
        if !geometry::fits(self.format, self.next.line, self.next.size) {
            return Err(15);
        }
        if self.label.elements.len() >= MOST_ELEMENTS {
            return Err(11);
        }
        self.label.elements.push(Element { kind, ..self.next.clone() });
        Ok(())
    }

    fn kinds(&self) -> impl Iterator<Item = &Kind> {
        self.label.elements.iter().map(|element| &element.kind)
    }

    fn command(&mut self) -> Result<(), Code> {
        let rest = &mut self.rest;
        match *rest.0.split_off_first().ok_or(12u16)? {
            b'p' | b'm' | b'x' | b'r' if self.in_code => return Err(46),
            b'r' if self.next.line + 1 >= self.format.lines => return Err(14),
            b'r' => self.next = Element { line: self.next.line + 1, size: 0, look: Look::PLAIN, kind: Kind::ThinSpace },
            b'u' => self.next.size = rest.number(1, 1..=self.format.heights.len() as u64, 15)? as usize - 1,
            b'k' => self.next.look.strokes = 2,
            b'v' => self.next.look.strokes = 1,
            b'd' => self.next.look.reverse = rest.one_of(b"1", 5).and_then(|_| rest.yes())?,
            b'e' => self.next.look.invert = rest.one_of(b"1", 5).and_then(|_| rest.yes())?,
            b'<' => {
                for _ in 0..rest.number(1, 1..=9, 7)? {
                    self.add(Kind::Character(' '))?;
                }
            }
            b'~' => rest.one_of(b"N", 12).and_then(|_| self.add(Kind::ThinSpace))?,
            b'h' => self.page = rest.hex()?,
            b'i' => {
                let character = char::from_u32(u16::from_be_bytes([self.page, rest.hex()?]).into());
                self.add(Kind::Character(character.filter(|c| !c.is_control()).ok_or(13u16)?))?;
            }
            kind @ (b'n' | b'w' | b'}') => self.clock(kind)?,
            b'o' => {
                let (clock, unit) = (rest.one_of(b"1234", 28)?, rest.one_of(b"ACEF", 7)?);
                self.label.offsets[clock][unit] = rest.number(3, 0..=[99, 366, 23, 59][unit], 7)? as i32;
            }
            b'j' => self.counter()?,
            b'p' => self.shifts()?,
            b'|' => {
                let (length, delimiter) = (rest.number(4, 1..=1024, 7)? as usize, rest.hex()?);
                let (offset, index) = (rest.number(4, 0..=1023, 7)? as usize, rest.number(2, 1..=16, 7)? as usize);
                rest.one_of(b"01", 7)?;
                self.add(Kind::External(External { length, delimiter, offset, index }))?;
            }
            kind @ (b'm' | b'x') => {
                let name = if kind == b'm' { rest.take(1)? } else { rest.counted(1, 1..=5, 7)? };
                if self.kinds().filter(|kind| matches!(kind, Kind::Picture(_))).count() >= 16 {
                    return Err(11);
                }
                self.add(Kind::Picture(self.bitmaps.get(name).ok_or(52u16)?.clone()))?;
            }
            kind @ (b'q' | b'z') => self.code(kind)?,
            // The virtual printer holds no scripts.
            b'+' => return Err(52),
            b's' | b'l' | b't' => return Err(20),
            _ => return Err(12),
        }
        Ok(())
    }

    fn clock(&mut self, kind: u8) -> Result<(), Code> {
        let clock = self.rest.one_of(b"1234", 28)?;
        let letter = b'A' + self.rest.one_of(b"ABCDEFGHIJKLMNOP", 29)? as u8;
        let digits = Digits::ALL[if kind == b'n' { 0 } else { self.rest.one_of(b"012", 401)? }];
        let calendar = Calendar::ALL[if kind == b'}' { self.rest.one_of(b"012", 7)? } else { 0 }];
        let used =
            |kind: &Kind| if let Kind::Clock { clock, letter, .. } = kind { Some((*clock, *letter)) } else { None };
        let used: Vec<(usize, u8)> = self.kinds().filter_map(used).collect();
        if self.in_code && b"GJO".contains(&letter) {
            return Err(46);
        }
        if used.contains(&(clock, letter)) {
            return Err(30);
        }
        if used.len() >= 16 {
            return Err(11);
        }
        self.add(Kind::Clock { clock, letter, digits, calendar })
    }

    fn counter(&mut self) -> Result<(), Code> {
        let rest = &mut self.rest;
        let (id, linked, width) = (rest.number(1, 1..=2, 34)?, rest.yes()?, rest.number(2, 0..=16, 35)? as usize);
        if width == 0 {
            return Err(37);
        }
        let mut any = || rest.number(width, 0..=u64::MAX, 32);
        let (limits, step) = ([any()?, any()?], any()?);
        let (zeros, _place, count) = (rest.yes()?, rest.one_of(b"PSN", 7)?, rest.number(1, 0..=2, 7)? as usize);
        let letters = |rest: &mut Bytes| {
            rest.take(count)
                .and_then(|taken| taken.iter().all(u8::is_ascii_uppercase).then(|| taken.to_vec()).ok_or(38))
        };
        let letter_limits = [letters(rest)?, letters(rest)?];
        let start = self.label.data.len() - rest.0.len();
        // Note 13: the start value, not the flag, says where the letters stand.
        let letters_first = rest.0.first().is_some_and(u8::is_ascii_alphabetic);
        let before = if letters_first { letters(rest)? } else { Vec::new() };
        let number = rest.number(width, limits[0].min(limits[1])..=limits[0].max(limits[1]), 32)?;
        let letters = if letters_first { before } else { letters(rest)? };
        let (repeats, _order) = (rest.number(5, 0..=50_000, 7)?, rest.one_of(b"AN", 39)?);
        if self.label.counters.iter().any(|counter| counter.id == id) {
            return Err(34);
        }
        let start_value = start..start + width + count;
        let counter = Counter {
            id,
            linked,
            width,
            limits,
            step,
            zeros,
            letter_limits,
            letters_first,
            repeats,
            number,
            letters,
            repeated: 0,
            start_value,
        };
        self.label.counters.push(counter);
        self.add(Kind::Counter(self.label.counters.len() - 1))
    }

    /// The manual leaves open whether the alternatives share one `p`, so both forms are taken.
    fn shifts(&mut self) -> Result<(), Code> {
        let count = self.rest.number(1, 1..=4, 41)?;
        if self.shifts_due == 0 {
            self.shifts_due = count;
            self.add(Kind::Shifts(Vec::new()))?;
        }
        loop {
            let rest = &mut self.rest;
            let id = rest.number(1, 1..=4, 42)?;
            let mut time = || Ok::<_, Code>(rest.number(2, 0..=23, 43)? * 100 + rest.number(2, 0..=59, 43)?);
            let (from, to) = (time()?, time()?);
            let text = rest.counted(1, 1..=5, 44)?.iter().map(|byte| char::from(*byte)).collect();
            if self.kinds().map(|kind| if let Kind::Shifts(texts) = kind { texts.len() } else { 0 }).sum::<usize>() >= 4
            {
                return Err(41);
            }
            let Some(Element { kind: Kind::Shifts(texts), .. }) = self.label.elements.last_mut() else {
                return Err(SYNTAX);
            };
            if texts.iter().any(|other| (other.from, other.to) == (from, to)) {
                return Err(31);
            }
            texts.push(TimedText { id, from, to, text });
            self.shifts_due -= 1;
            if self.shifts_due == 0 || self.rest.0.starts_with(b"\x1Bp") {
                return Ok(());
            }
        }
    }

    fn code(&mut self, command: u8) -> Result<(), Code> {
        let rest = &mut self.rest;
        let (kinds, unknown): (&[u8], Code) = if command == b'q' { (b"01246789", 45) } else { (b"0123", 404) };
        let kind = kinds[rest.one_of(kinds, unknown)?];
        if (kind == b'0') != self.in_code {
            return Err(46);
        }
        self.in_code = kind != b'0';
        if !self.in_code {
            let data = self.label.elements.iter().rev().map(|element| &element.kind);
            let mut live = data.clone().take_while(|kind| !matches!(kind, Kind::Code(_)));
            let opening = data.clone().find(|kind| matches!(kind, Kind::Code(_)));
            // Each command has its own terminator.
            if matches!(opening, Some(Kind::Code(Opening::Bars(_)))) != (command == b'q') {
                return Err(46);
            }
            if let Some(Kind::Code(Opening::Bars(b'4'))) = opening {
                // EAN and UPC hold only fixed characters (part 7, `q`, note 3).
                if live.any(|kind| !matches!(kind, Kind::Character(_))) {
                    return Err(46);
                }
                // Before this command stands the closing mark, and before that the check digit.
                self.label.check_digits.push(self.label.data.len() - rest.0.len() - 5);
            }
            return self.add(Kind::CodeEnd);
        }
        if command == b'q' {
            return self.add(Kind::Code(Opening::Bars(kind)));
        }
        let mut number = |digits, most, outside| rest.number(digits, 0..=most, outside).map(|number| number as usize);
        let (_data_type, correction) = (number(1, 6, 405)?, number(2, 26, 406)?);
        let size = Size::new(number(2, 99, 407)?, number(2, 99, 408)?);
        let most_magnification = match kind {
            b'1' => 4,
            b'2' => 1,
            _ => 2,
        };
        let magnification = number(1, most_magnification, 409)?.max(1);
        let (at_bottom, _unused) = (number(1, 1, 410)? == 1, number(2, 0, 7)?);
        if self.kinds().filter(|kind| matches!(kind, Kind::Code(Opening::Grid { .. }))).count() >= 4 {
            return Err(301);
        }
        self.add(Kind::Code(Opening::Grid { kind, correction, size, magnification, at_bottom }))
    }
}

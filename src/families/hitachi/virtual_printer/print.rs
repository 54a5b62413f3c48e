//! Prints the virtual printer's message, from its registers alone.

use std::collections::BTreeMap;

use jiff::civil::DateTime;

use super::job::{CALENDAR, COUNT, Item, Job, MOST_DOTS, SHIFT, step};
use crate::families::hitachi::profile::HitachiProfile;
use crate::label::code::Symbology;
use crate::label::code_data::SEPARATOR;
use crate::label::date::reckon::{add_days, add_minutes, add_months};
use crate::label::resolve::LOGO_TEXT;
use crate::printer::print::{Mark, Print};
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{CodeSet, Correction, Encoder, Size, Widths, with_text};

/// The periods after which the time count can move on.
const PERIOD_MINUTES: [i32; 6] = [5, 6, 10, 15, 20, 30];
/// The length of a fixed pattern in each character size, from size 1.
const PATTERN_WORDS: [u16; 15] = [4, 4, 4, 8, 8, 16, 16, 36, 64, 16, 3, 3, 4, 100, 144];

/// The holding registers that belong to no message. Those of rules and fixed patterns are there once for each index.
#[derive(Default)]
pub struct Shared(BTreeMap<(u16, u16), u16>);

impl Shared {
    fn index_of(&self, address: u16) -> u16 {
        match address {
            0x1AC0..=0x1CD3 => self.get(0x0012),
            0x2D00..=0x64FF => self.get(0x0013),
            _ => 0,
        }
    }

    fn at(&self, index: u16, address: u16) -> u16 {
        self.0.get(&(index, address)).copied().unwrap_or(match address {
            0x0011..=0x0014 | 0x2480 => 1,
            0x1AC0 => index,
            0x1AC1 => 2000,
            0x100E..=0x1019 | 0x1AC2..=0x1CD0 => 0x20,
            _ => 0,
        })
    }

    pub fn get(&self, address: u16) -> u16 {
        self.at(self.index_of(address), address)
    }

    pub fn set(&mut self, address: u16, word: u16) {
        self.0.insert((self.index_of(address), address), word);
    }

    fn words(&self, index: u16, address: u16, count: usize) -> Vec<u16> {
        (address..).take(count).map(|address| self.at(index, address)).collect()
    }
}

pub fn moment(words: &[u16]) -> Option<DateTime> {
    let small = |at: usize| i8::try_from(words[at]).ok();
    DateTime::new(words[0].cast_signed(), small(1)?, small(2)?, small(3)?, small(4)?, small(5)?, 0).ok()
}

struct Printer<'a> {
    job: &'a Job,
    shared: &'a Shared,
    profile: &'a HitachiProfile,
    now: DateTime,
}

/// Assumption: a column is as wide as its widest item, and all columns stand on one base line.
pub fn print(job: &Job, shared: &Shared, profile: &HitachiProfile, now: DateTime) -> Print {
    let stopped = moment(&shared.words(0, 0x249F, 6)).filter(|_| shared.get(0x249E) == 1);
    let printer = Printer { job, shared, profile, now: stopped.unwrap_or(now) };
    let (mut calendar, mut count) = (CALENDAR, COUNT);
    let mut columns = Vec::new();
    for column in &job.columns {
        let mut items = Vec::new();
        for item in column {
            items.push(printer.item(item, calendar, count));
            calendar += 0x20 * item.block_count(false);
            count += 0x94 * item.block_count(true);
        }
        let spacing = usize::from(column[0].format[1]);
        let height = items.iter().map(|item| item.1.height() + spacing).sum::<usize>() - spacing;
        columns.push((items, spacing, height));
    }
    let tallest = columns.iter().map(|column| column.2).max().unwrap_or(0);
    let mut print = Print::blank(tallest.max(MOST_DOTS) as u32, profile.scale);
    let mut x = 0;
    for (items, spacing, height) in columns {
        let (mut y, width) = (tallest - height, items.iter().map(|item| item.1.width()).max().unwrap_or(0));
        print.lines.resize(print.lines.len().max(items.len()), String::new());
        for (line, (text, dots)) in print.lines.iter_mut().zip(items) {
            *line += &text;
            let top = y as u32;
            y += dots.height() + spacing;
            print.marks.push(Mark::new(None, x as u32, top, dots));
        }
        x += width;
    }
    print
}

/// Technical 5.3.7-3: each column of dots is some bytes, from the bottom up.
fn pattern(words: &[u16], width: usize, height: usize) -> Bitmap {
    let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_be_bytes()).collect();
    let mut dots = Bitmap::new(width, height);
    for (x, column) in bytes.chunks(height.div_ceil(8)).enumerate() {
        for up in (0..height).filter(|up| column.get(up / 8).is_some_and(|byte| byte & 1 << (up % 8) != 0)) {
            dots.set(x, height - 1 - up, true);
        }
    }
    dots
}

fn codes(text: &str) -> Vec<u16> {
    text.encode_utf16().collect()
}

impl Printer<'_> {
    /// `calendar` and `count` are the addresses of the blocks that the item has, if it has any.
    fn item(&self, item: &Item, calendar: u16, count: u16) -> (String, Bitmap) {
        let (text, dots) = if item.format[5] == 0 {
            self.characters(item, &self.filled_in(item, calendar, count))
        } else {
            self.code(item).unwrap_or_else(|| (String::new(), Bitmap::new(0, item.cell().1)))
        };
        (text, dots.scaled(item.format[4].into(), 1))
    }

    /// Returns the item's character codes with the live values in them. Each stands for one place, and `None` is one
    /// that a suppressed zero has left over at the end.
    fn filled_in(&self, item: &Item, calendar: u16, count: u16) -> Vec<Option<u16>> {
        let kind = |[attribute, _]: [u16; 2]| (0xF250..0xF280).contains(&attribute).then_some(attribute & 0xF);
        let count_digits = item.blocks(true).into_iter().flatten().count();
        let mut counted = self.count(count, count_digits).into_iter();
        let mut all = Vec::new();
        for run in item.characters.chunk_by(|a, b| kind(*a) == kind(*b)) {
            all.extend(match kind(run[0]) {
                None => run.iter().map(|character| character[1]).collect(),
                Some(0xA) => counted.by_ref().take(run.len()).collect(),
                Some(0xB) => self.shift(run.len()),
                Some(0xC) => self.time_count(run.len()),
                Some(kind) => self.calendar(calendar, kind, run.len()),
            });
        }
        (0..item.characters.len()).map(|at| all.get(at).copied()).collect()
    }

    fn count(&self, block: u16, digits: usize) -> Vec<u16> {
        let mut value = self.job.words(block, digits.min(20));
        if digits > 0 && self.job.get(block + 0x80) == 1 {
            let zeros = value.iter().take(digits - 1).take_while(|digit| **digit == 0x30).count();
            value[..zeros].fill(0x20);
        }
        value
    }

    fn shift(&self, digits: usize) -> Vec<u16> {
        let now = [self.now.hour() as u16, self.now.minute() as u16];
        let mut rules = (0..48).map(|number| self.job.words(SHIFT + 16 * number, 14));
        let rule = rules.find(|rule| rule[..2] <= now[..] && now[..] <= rule[2..4]);
        rule.map_or_else(Vec::new, |rule| rule[4..].iter().copied().take(digits).collect())
    }

    fn time_count(&self, digits: usize) -> Vec<u16> {
        let [lower, upper, mut value] = [0x1CD4, 0x1CD7, 0x1CDA].map(|address| self.job.words(address, digits.min(3)));
        let hours = (i32::from(self.now.hour()) - i32::from(self.job.get(0x1CDD))).rem_euclid(24);
        let period = PERIOD_MINUTES[usize::from(self.job.get(0x1CDE))];
        for _ in 0..(hours * 60 + i32::from(self.now.minute())) / period {
            step(&mut value, &lower, &upper, false);
        }
        value
    }

    /// Assumption: months are added first, then days, then the time. An offset from yesterday ends a day sooner if it
    /// has months.
    fn offset_time(&self, block: u16) -> DateTime {
        let amount = |at: u16| i32::from(self.job.get(block + at).cast_signed());
        let months = amount(0) * 12 + amount(1);
        let days = amount(2) - i32::from(months > 0 && self.shared.get(0x2480) == 0);
        let date = add_days(add_months(self.now.date(), months, self.profile.month_end), days);
        add_minutes(date.to_datetime(self.now.time()), amount(3) * 60 + amount(4))
    }

    fn calendar(&self, block: u16, kind: u16, digits: usize) -> Vec<u16> {
        let at = self.offset_time(block);
        let rule = self.job.get(block + 0x0F);
        let hour = if self.shared.get(0x24A5) == 1 { (at.hour() + 11) % 12 + 1 } else { at.hour() };
        // These are the places of its two switches, and its table's address, first value, length and width.
        let (value, table): (i16, _) = match kind {
            0 => (at.year(), Some((0x05, 0x0A, 0x1AC2, self.shared.at(rule, 0x1AC1).cast_signed(), 25, 2))),
            1 => (at.month().into(), Some((0x06, 0x0B, 0x1AF4, 1, 12, 3))),
            2 => (at.day().into(), Some((0x07, 0x0C, 0x1B18, 1, 31, 3))),
            3 => (hour.into(), Some((0x08, 0x0D, 0x1B75, 0, 24, 2))),
            4 => (at.minute().into(), Some((0x09, 0x0E, 0x1BA5, 0, 60, 2))),
            5 => (at.second().into(), None),
            6 => (at.day_of_year(), None),
            8 => (at.date().iso_week_date().week().into(), Some((0x11, 0x10, 0x1C1D, 1, 53, 3))),
            9 => (at.weekday().to_monday_one_offset().into(), Some((0x13, 0x12, 0x1CBC, 1, 7, 3))),
            _ => return vec![0x20; digits],
        };
        let last = |words: Vec<u16>| {
            let padded = [vec![0x20; digits], words].concat();
            padded[padded.len() - digits..].to_vec()
        };
        let mut number = last(codes(&format!("{value:0digits$}")));
        let Some((zeros, substituted, address, first, length, width)) = table else { return number };
        if self.job.get(block + substituted) == 1 {
            let entry = u16::try_from(value - first).ok().filter(|entry| *entry < length);
            return last(
                entry.map_or_else(Vec::new, |entry| self.shared.words(rule, address + entry * width, width.into())),
            );
        }
        let leading = number.iter().take(digits - 1).take_while(|digit| **digit == 0x30).count();
        match self.job.get(block + zeros) {
            1 => number[..leading].fill(0x20),
            2 => _ = number.drain(..leading),
            _ => {}
        }
        number
    }

    fn characters(&self, item: &Item, codes: &[Option<u16>]) -> (String, Bitmap) {
        let ((width, height), gap) = (item.cell(), usize::from(item.format[3]));
        let font = self.profile.font(item.format[2]);
        let mut text = String::new();
        // Each stands with the strokes that it takes.
        let mut shapes: Vec<(Bitmap, usize)> = Vec::new();
        for &code in codes {
            let is_pattern = matches!(code, Some(0xF640..=0xF671 | 0xF140..=0xF1FF | 0xF220..=0xF227));
            let character = code.map(|code| match code {
                0xF240..=0xF246 => char::from(b"'.:, ;!"[usize::from(code - 0xF240)]),
                0x5C => '¥',
                0x20..=0x7A => char::from(code as u8),
                _ => '?',
            });
            if is_pattern {
                text += LOGO_TEXT;
            } else {
                text.extend(character);
            }
            shapes.push(match code {
                Some(code @ 0xF640..=0xF671) => {
                    let dots = self.free_pattern(code - 0xF640);
                    let strokes = dots.width() + gap;
                    (dots, strokes)
                }
                Some(code) if is_pattern => (self.fixed_pattern(item, code).cropped(width + gap, height), width + gap),
                _ => {
                    let glyph = character.and_then(|c| font.glyph(c));
                    (glyph.map(|glyph| glyph.stretched(width, height)).unwrap_or_default(), width + gap)
                }
            });
        }
        let height = shapes.iter().map(|shape| shape.0.height()).fold(height, usize::max);
        let mut dots = Bitmap::new(shapes.iter().map(|shape| shape.1).sum(), height);
        let mut x = 0;
        for (shape, strokes) in shapes {
            dots.stamp(&shape, x, height - shape.height());
            x += strokes;
        }
        (text, dots)
    }

    fn is_registered(&self, index: u16, flags: u16, number: u16) -> bool {
        self.shared.at(index, flags + number / 16) << (number % 16) & 0x8000 != 0
    }

    fn free_pattern(&self, number: u16) -> Bitmap {
        let address = 0x6510 + number * 642;
        let [height, width] = [address, address + 1].map(|address| usize::from(self.shared.get(address)));
        if height == 0 || !self.is_registered(0, 0x6500, number) {
            return Bitmap::default();
        }
        pattern(&self.shared.words(0, address + 2, (width * height.div_ceil(8)).div_ceil(2)), width, height)
    }

    fn fixed_pattern(&self, item: &Item, code: u16) -> Bitmap {
        let (size, number) = (item.format[2], if code < 0xF200 { code - 0xF140 } else { code - 0xF220 + 192 });
        let length = PATTERN_WORDS[usize::from(size) - 1];
        if !self.is_registered(size, 0x2D00, number) {
            return Bitmap::default();
        }
        pattern(&self.shared.words(size, 0x2D20 + number * length, length.into()), 64, item.cell().1)
    }

    /// Returns `None` for data that the code cannot hold, and for the kinds that Dotmark has no encoder for.
    fn code(&self, item: &Item) -> Option<(String, Bitmap)> {
        let character = |own: &[u16; 2]| if own[1] == 0x81A6 { Some(SEPARATOR) } else { char::from_u32(own[1].into()) };
        let mut data: String = item.characters.iter().map(character).collect::<Option<_>>()?;
        let is_gs1 = data.starts_with(SEPARATOR);
        let matrix = if is_gs1 { Symbology::Gs1DataMatrix } else { Symbology::DataMatrix };
        let (symbology, rows, columns) = match item.format[5] {
            1 => (Symbology::Code39, 0, 0),
            2 => (Symbology::Itf, 0, 0),
            3 => (Symbology::Codabar, 0, 0),
            4 => (Symbology::Ean13, 0, 0),
            5 => (matrix, 8, 32),
            6 => (matrix, 16, 16),
            7 => (matrix, 16, 36),
            8 => (matrix, 16, 48),
            9 => (matrix, 18, 18),
            10 => (matrix, 20, 20),
            11 => (matrix, 22, 22),
            12 => (matrix, 24, 24),
            13 | 14 => (if is_gs1 { Symbology::Gs1_128 } else { Symbology::Code128 }, 0, 0),
            15 => (Symbology::UpcA, 0, 0),
            16 => (Symbology::UpcE, 0, 0),
            17 => (Symbology::Ean8, 0, 0),
            18 => (Symbology::Qr, 21, 21),
            19 => (Symbology::Qr, 25, 25),
            20 => (Symbology::Qr, 29, 29),
            _ => return None,
        };
        match symbology {
            Symbology::Gs1_128 | Symbology::Gs1DataMatrix => _ = data.remove(0),
            Symbology::Codabar => data = data.strip_prefix('A')?.strip_suffix('A')?.to_owned(),
            Symbology::Ean13 if self.shared.get(0x2482) == 1 => data = format!("{:02}{data}", item.format[7]),
            Symbology::Itf if data.len() % 2 == 1 => return None,
            _ => {}
        }
        let encoder = Encoder {
            set: match item.format[5] {
                13 => CodeSet::B,
                14 => CodeSet::C,
                _ => CodeSet::Shortest,
            },
            widths: Widths::new(1, 3),
            size: Size::new(rows, columns),
            correction: if self.shared.get(0x2484) == 1 { Correction::Q } else { Correction::M },
            ..Encoder::new(symbology)
        };
        let mut symbol = encoder.encode(&data).ok()?;
        if self.shared.get(0x2483) == 1 {
            symbol = Bitmap::from_fn(symbol.width(), symbol.height(), |x, y| !symbol.get(x, y));
        }
        let height = item.cell().1;
        let dots = if symbology.is_2d() {
            symbol.in_cell(height.max(rows), true)
        } else {
            let font =
                (symbology == Symbology::Ean13 && item.format[6] > 0).then(|| self.profile.font(item.format[6] + 1));
            let digits = encoder.readable(&data);
            with_text(&symbol, height, font.as_deref().map(|font| (digits.as_str(), font)))
        };
        Some((encoder.caption(&data), dots))
    }
}

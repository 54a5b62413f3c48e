//! The conditions of a message's calendar and count blocks, and its user patterns, as their registers hold them.

use super::registers::{long_of, long_words, text_of, text_words};
use crate::label::date::part::Part;
use crate::label::units::TimeOfDay;
use crate::raster::bitmap::Bitmap;

/// What a live character prints. Its number is the last digit of the character's code (Technical 5.4.1, Modbus 5.6).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Live {
    Year = 0,
    Month = 1,
    Day = 2,
    Hour = 3,
    Minute = 4,
    Second = 5,
    DayOfYear = 6,
    Week = 8,
    Weekday = 9,
    Count = 0xA,
    Shift = 0xB,
    TimeCount = 0xC,
}

/// Where a substitution rule holds the codes of one part of a date.
pub struct TableForm {
    pub live: Live,
    pub address: u16,
    pub entries: usize,
    /// Each code takes this many registers.
    pub width: usize,
    /// The places of its two switches in a calendar block.
    zeros_at: usize,
    substituted_at: usize,
}

const fn form(live: Live, address: u16, entries: usize, width: usize, switches: [usize; 2]) -> TableForm {
    TableForm { live, address, entries, width, zeros_at: switches[0], substituted_at: switches[1] }
}

/// The table of years begins with its first year.
pub static TABLE_FORMS: [TableForm; 7] = [
    form(Live::Year, 0x1AC1, 25, 2, [0x05, 0x0A]),
    form(Live::Month, 0x1AF4, 12, 3, [0x06, 0x0B]),
    form(Live::Day, 0x1B18, 31, 3, [0x07, 0x0C]),
    form(Live::Hour, 0x1B75, 24, 2, [0x08, 0x0D]),
    form(Live::Minute, 0x1BA5, 60, 2, [0x09, 0x0E]),
    form(Live::Week, 0x1C1D, 53, 3, [0x11, 0x10]),
    form(Live::Weekday, 0x1CBC, 7, 3, [0x13, 0x12]),
];

impl TableForm {
    pub fn words(&self) -> usize {
        self.entries * self.width + usize::from(self.live == Live::Year)
    }
}

impl Live {
    pub fn of_code(code: u16) -> Option<Self> {
        use Live::{Count, Day, DayOfYear, Hour, Minute, Month, Second, Shift, TimeCount, Week, Weekday, Year};
        let all = [Year, Month, Day, Hour, Minute, Second, DayOfYear, Week, Weekday, Count, Shift, TimeCount];
        all.into_iter().find(|live| (0xF250..0xF280).contains(&code) && *live as u16 == code & 0xF)
    }

    /// Assumption: the week is the ISO week, and Monday is 1. Real printers' tables of weekdays begin with Monday.
    pub fn part(self) -> Option<Part> {
        match self {
            Self::Year => Some(Part::Year4),
            Self::Month => Some(Part::Month),
            Self::Day => Some(Part::Day),
            Self::Hour => Some(Part::Hour),
            Self::Minute => Some(Part::Minute),
            Self::Second => Some(Part::Second),
            Self::DayOfYear => Some(Part::DayOfYear),
            Self::Week => Some(Part::IsoWeek),
            Self::Weekday => Some(Part::Weekday),
            Self::Count | Self::Shift | Self::TimeCount => None,
        }
    }

    pub fn is_time(self) -> bool {
        self.part().is_some_and(Part::is_time)
    }

    pub fn table_form(self) -> Option<&'static TableForm> {
        TABLE_FORMS.iter().find(|form| form.live == self)
    }
}

/// How a part of a date is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Writing {
    Zeros,
    /// A space stands for a leading zero.
    Spaces,
    /// A leading zero is left out, and what follows closes up.
    Closed,
    Substituted,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Calendar {
    /// Years, months, days, hours and minutes.
    pub offset: [i16; 5],
    /// The parts that it shows in another way than with zeros.
    pub writing: Vec<(Live, Writing)>,
    /// It is `None` if nothing is substituted.
    pub rule: Option<u16>,
}

impl Calendar {
    pub const WORDS: usize = 0x14;
    const RULE_AT: usize = 0x0F;

    /// Leaves out the switches of the parts that are not `shown`, since they print nothing.
    pub fn of_words(words: &[u16], shown: &[Live]) -> Self {
        let mut calendar = Self { offset: std::array::from_fn(|at| words[at].cast_signed()), ..Self::default() };
        for form in TABLE_FORMS.iter().filter(|form| shown.contains(&form.live)) {
            let writing = match (words[form.substituted_at], words[form.zeros_at]) {
                (0, 0) => continue,
                (0, 1) => Writing::Spaces,
                (0, _) => Writing::Closed,
                _ => {
                    calendar.rule = Some(words[Self::RULE_AT].max(1));
                    Writing::Substituted
                }
            };
            calendar.writing.push((form.live, writing));
        }
        calendar
    }

    pub fn words(&self) -> Vec<u16> {
        let mut words = self.offset.map(i16::cast_unsigned).to_vec();
        words.resize(Self::WORDS, 0);
        words[Self::RULE_AT] = self.rule.unwrap_or(1);
        for form in &TABLE_FORMS {
            match self.writing_of(form.live) {
                Writing::Zeros => {}
                Writing::Spaces => words[form.zeros_at] = 1,
                Writing::Closed => words[form.zeros_at] = 2,
                Writing::Substituted => words[form.substituted_at] = 1,
            }
        }
        words
    }

    pub fn writing_of(&self, live: Live) -> Writing {
        self.writing.iter().find(|own| own.0 == live).map_or(Writing::Zeros, |own| own.1)
    }
}

/// Its texts have a character for each digit of the block.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Count {
    pub value: String,
    pub lower: String,
    pub upper: String,
    /// How many packs have had the value so far, out of `packs`.
    pub progress: u32,
    pub packs: u32,
    pub step: u16,
    pub counts_down: bool,
    /// After the first value it goes on with the second.
    pub jump: Option<(String, String)>,
    pub blanks_zeros: bool,
    /// The reset value, the two signals, the multiplier and the skipped digits, unless all are unused.
    pub extras: Option<Vec<u16>>,
}

impl Count {
    pub const WORDS: usize = 0x90;
    pub const DIGITS: usize = 20;
    pub const LOWER_AT: usize = 0x14;
    pub const PROGRESS_AT: usize = 0x3C;
    pub const JUMP_AT: usize = 0x42;
    pub const RESET_AT: usize = 0x6A;
    const SIGNALS_AT: usize = 0x7E;
    const ZEROS_AT: usize = 0x80;

    pub fn of_words(words: &[u16], digits: usize) -> Self {
        let text = |at: usize| text_of(&words[at..at + digits.min(Self::DIGITS)]);
        let number = |at: usize| text(at).replace(' ', "0");
        let is_blank = |words: &[u16]| text_of(words).trim().is_empty();
        let is_plain = is_blank(&words[Self::RESET_AT..Self::ZEROS_AT]) && is_blank(&words[Self::ZEROS_AT + 1..]);
        let jumps = !text(Self::JUMP_AT).trim().is_empty();
        let mut count = Self {
            value: number(0),
            lower: number(Self::LOWER_AT),
            upper: text(Self::LOWER_AT + Self::DIGITS).replace(' ', "9"),
            progress: long_of(&words[Self::PROGRESS_AT..][..2]),
            packs: long_of(&words[Self::PROGRESS_AT + 2..][..2]).max(1),
            step: words[Self::PROGRESS_AT + 4].max(1),
            counts_down: words[Self::PROGRESS_AT + 5] != 0,
            jump: jumps.then(|| (number(Self::JUMP_AT), number(Self::JUMP_AT + Self::DIGITS))),
            blanks_zeros: words[Self::ZEROS_AT] != 0,
            extras: None,
        };
        if !is_plain {
            let is_text = |at: usize| !(Self::SIGNALS_AT..=Self::ZEROS_AT).contains(&at);
            let word = |at: usize| if is_text(at) { words[at].max(b' '.into()) } else { words[at] };
            count.extras = Some((Self::RESET_AT..Self::WORDS).map(word).collect());
        }
        count
    }

    pub fn words(&self) -> Vec<u16> {
        let text = |text: &str| text_words(text, Self::DIGITS);
        let (from, to) = self.jump.clone().unwrap_or_default();
        let plain = || [text(""), vec![0, 0, self.blanks_zeros.into()], text_words("", 15)].concat();
        [
            text(&self.value),
            text(&self.lower),
            text(&self.upper),
            [long_words(self.progress), long_words(self.packs), [self.step, self.counts_down.into()]].concat(),
            text(&from),
            text(&to),
            self.extras.clone().unwrap_or_else(plain),
        ]
        .concat()
    }

    /// Returns how it counts, without where it stands.
    pub fn design(&self) -> Self {
        Self { value: String::new(), progress: 0, ..self.clone() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ShiftRule {
    pub from: TimeOfDay,
    /// The last minute that it holds.
    pub to: TimeOfDay,
    pub code: String,
}

impl ShiftRule {
    pub const LONGEST_CODE: usize = 10;
    pub const WORDS: usize = 4 + Self::LONGEST_CODE;
    pub const LAST_MINUTE: TimeOfDay = TimeOfDay::new(23, 59);

    pub fn of_words(words: &[u16], digits: usize) -> Self {
        let time = |at: usize| TimeOfDay::new(words[at].into(), words[at + 1].into());
        Self { from: time(0), to: time(2), code: text_of(&words[4..][..digits.min(Self::LONGEST_CODE)]) }
    }

    pub fn words(&self) -> Vec<u16> {
        let times = [self.from.hour(), self.from.minute(), self.to.hour(), self.to.minute()];
        [times.map(|number| number as u16).to_vec(), text_words(&self.code, Self::LONGEST_CODE)].concat()
    }
}

/// A code that moves on every so many minutes, and is reset once a day.
#[derive(Clone, Debug, PartialEq)]
pub struct TimeCount {
    pub lower: String,
    pub upper: String,
    pub reset: String,
    pub reset_hour: u16,
    /// An index into [`Self::PERIODS`].
    pub period: u16,
}

impl TimeCount {
    pub const DIGITS: usize = 3;
    pub const WORDS: usize = 11;
    /// The periods that it can have, in minutes.
    pub const PERIODS: [usize; 6] = [5, 6, 10, 15, 20, 30];

    pub fn of_words(words: &[u16], digits: usize) -> Self {
        let text = |at: usize| text_of(&words[at..at + digits.min(Self::DIGITS)]);
        Self { lower: text(0), upper: text(3), reset: text(6), reset_hour: words[9], period: words[10] }
    }

    pub fn words(&self) -> Vec<u16> {
        let mut words = [&self.lower, &self.upper, &self.reset].map(|text| text_words(text, Self::DIGITS)).concat();
        words.extend([self.reset_hour, self.period]);
        words
    }

    /// Lists its code for each period of the day, from midnight. Each digit runs through its own range.
    pub fn codes(&self) -> Option<Vec<String>> {
        let minutes = *Self::PERIODS.get(usize::from(self.period))?;
        let mut digits: Vec<char> = self.reset.chars().collect();
        let ranges: Vec<(char, char)> = self.lower.chars().zip(self.upper.chars()).collect();
        let mut codes = Vec::new();
        for _ in 0..24 * 60 / minutes {
            codes.push(digits.iter().collect::<String>());
            for (digit, (lower, upper)) in digits.iter_mut().zip(&ranges).rev() {
                let next = (*digit..=*upper).skip(1).find(char::is_ascii_alphanumeric);
                *digit = next.unwrap_or(*lower);
                if next.is_some() {
                    break;
                }
            }
        }
        codes.rotate_right(usize::from(self.reset_hour % 24) * 60 / minutes);
        Some(codes)
    }
}

pub const WIDEST_PATTERN: usize = 320;
pub const TALLEST_PATTERN: usize = 32;

/// Returns how many words the dots of a user pattern take.
pub fn pattern_length(width: usize, height: usize) -> usize {
    (width * height.div_ceil(8)).div_ceil(2)
}

/// Technical 5.3.7-3: the columns run from the left, and in each the bytes and their bits from the bottom.
pub fn pattern_of(words: &[u16], width: usize, height: usize) -> Bitmap {
    Bitmap::from_fn(width, height, |x, y| {
        let up = height - 1 - y;
        let byte = x * height.div_ceil(8) + up / 8;
        words.get(byte / 2).is_some_and(|word| word.to_be_bytes()[byte % 2] >> (up % 8) & 1 == 1)
    })
}

/// Returns the registers of a pattern of free size: its height, its width and its dots.
pub fn pattern_words(dots: &Bitmap) -> Vec<u16> {
    let (width, height) = (dots.width(), dots.height());
    let mut words = vec![0; pattern_length(width, height)];
    for (x, y) in dots.ink() {
        let up = height - 1 - y;
        let byte = x * height.div_ceil(8) + up / 8;
        words[byte / 2] |= 1 << (up % 8 + if byte % 2 == 0 { 8 } else { 0 });
    }
    [vec![height as u16, width as u16], words].concat()
}

//! The outline of a download's codes, by which a trace passes over nearly every download without opening it.
//!
//! An outline may admit a code that was never printed, but it never rejects one that was. Its first row holds all that
//! is fixed, with a sign for each character that changes. Each further row has the live dates of some minutes filled
//! in, and begins with the first and the last of them. A space separates the label's text from each code's data.

use std::fmt::Write;

use jiff::SignedDuration;
use jiff::civil::DateTime;

use super::pattern::{Atom, Pattern};
use super::read::sent_batch;
use super::readings::{WILDCARD, plain};
use super::subject::{HOUR_OF_WEEK, changes_at};
use crate::label::counter::Stand;
use crate::label::date::DateKind;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::reckon::Reckoning;
use crate::label::prompt::Answered;
use crate::label::text::scanned;
use crate::label::units::MINUTES_A_DAY;
use crate::store::log::Record;

const DIGIT: char = '\u{1}';
const ANY: char = '\u{2}';
const OPTIONAL: char = '\u{3}';
/// A streamed value of any length, which the records do not hold.
const VALUE: char = '\u{4}';
/// A serial number, which the records would hold if it had been printed.
const SERIAL: char = '\u{5}';
const DAY: i64 = MINUTES_A_DAY as i64;
/// A label that stays longer is opened for each code that fits its first row.
const MOST_MINUTES: i64 = 40 * DAY;
const EPOCH: DateTime = DateTime::constant(1970, 1, 1, 0, 0, 0, 0);

/// Counts a wall clock's microseconds from 1970.
pub fn micros(at: DateTime) -> i64 {
    i64::try_from(at.duration_since(EPOCH).as_micros()).unwrap_or_default()
}

pub fn time_of(micros: i64) -> DateTime {
    EPOCH.saturating_add(SignedDuration::from_micros(micros))
}

pub const MINUTE: i64 = 60_000_000;

pub struct Outline {
    pub text: String,
    /// The last minute that it has the dates for. It is the highest number where no more can be added.
    pub until: i64,
}

enum Piece<'a> {
    Signs(String),
    LiveDate(&'a Reckoning, &'a DateFormat, &'a Token),
}

impl Outline {
    /// It has the dates from the minute `first` to at least `last`, by the printer's clock.
    pub fn of(record: &Record, first: i64, last: i64) -> Self {
        let mut outline = Self { text: String::new(), until: i64::MAX };
        let Some((label, profile, batch)) = record.sent() else { return outline };
        let (label, batch) = (label.at_counts(&record.counts), sent_batch(label, batch));
        let pattern = Pattern { label: &label, profile, batch: &batch };
        let (sequences, mut pieces, mut cuts) = (pattern.sequences(), Vec::new(), Vec::new());
        for sequence in &sequences {
            pieces.extend(sequence.iter().flatten().map(|atom| piece(atom, &pattern, record.operation.is_none())));
            pieces.push(Piece::Signs(" ".to_owned()));
        }
        for piece in &pieces {
            if let Piece::LiveDate(reckoning, ..) = piece {
                cuts.extend([0, i64::from(changes_at(reckoning).minutes())]);
            }
        }
        outline.text = write(&pieces, None);
        if cuts.is_empty() {
            return outline;
        }
        let (mut minute, end) = (first, last.min(first + MOST_MINUTES));
        while minute <= end {
            let next = cuts.iter().map(|cut| minute + DAY - (minute - cut).rem_euclid(DAY)).min().unwrap_or(end + 1);
            let text = write(&pieces, Some(time_of(minute * MINUTE)));
            _ = write!(outline.text, "\n{minute} {} {text}", next - 1);
            minute = next;
        }
        outline.until = if end < last { i64::MAX } else { minute - 1 };
        outline
    }
}

fn piece<'a>(atom: &'a Atom, pattern: &Pattern, is_first_release: bool) -> Piece<'a> {
    Piece::Signs(match atom {
        Atom::Text(text) => plain(text).into_iter().collect(),
        Atom::Date(Some(reckoning), format, token) if token.part() != Some(Part::Second) => {
            if reckoning.rule.kind == DateKind::Batch {
                date_text(format, token, reckoning.for_batch(pattern.batch).printed)
            } else if token.part().is_some_and(|part| part.is_time() || HOUR_OF_WEEK.contains(&part)) {
                date_signs(format, token)
            } else {
                return Piece::LiveDate(reckoning, format, token);
            }
        }
        Atom::Date(_, format, token) => date_signs(format, token),
        Atom::Shift(shifts) => signs(shifts.0.iter().map(|shift| shift.code.clone())),
        Atom::Counter(counter) => {
            let widest = counter.text(0).replace(' ', "0");
            let is_plain = counter.leading_zeros && counter.stand != Stand::Unknown;
            signs([widest.clone(), if is_plain { widest } else { "0".to_owned() }])
        }
        Atom::Prompt(_, prompt) if prompt.answered == Answered::BySerialNumber && !is_first_release => SERIAL.into(),
        Atom::Prompt(_, prompt) if !prompt.choices.is_empty() => signs(prompt.choices.iter().cloned()),
        Atom::Prompt(..) => VALUE.into(),
    })
}

fn write(pieces: &[Piece], at: Option<DateTime>) -> String {
    let mut text = String::new();
    for piece in pieces {
        match (piece, at) {
            (Piece::Signs(signs), _) => text += signs,
            (Piece::LiveDate(_, format, token), None) => text += &date_signs(format, token),
            (Piece::LiveDate(reckoning, format, token), Some(at)) => {
                text += &date_text(format, token, reckoning.at(at).printed);
            }
        }
    }
    text
}

fn date_text(format: &DateFormat, token: &Token, date: DateTime) -> String {
    plain(&format.write_token(token, date).unwrap_or_default()).into_iter().collect()
}

fn date_signs(format: &DateFormat, token: &Token) -> String {
    signs(format.table(token).unwrap_or_else(|| {
        let part = token.part().unwrap_or(Part::Day);
        let values = if part == Part::Year4 { 1300..=2299 } else { part.about().values.clone() };
        vec![format.write_value(part, *values.start()), format.write_value(part, *values.end())]
    }))
}

/// Returns signs that admit each of the texts.
fn signs(texts: impl IntoIterator<Item = String>) -> String {
    let texts: Vec<Vec<char>> = texts.into_iter().map(|text| plain(&text)).collect();
    let [shortest, longest] =
        [texts.iter().map(Vec::len).min(), texts.iter().map(Vec::len).max()].map(Option::unwrap_or_default);
    let sign = if texts.iter().flatten().all(char::is_ascii_digit) { DIGIT } else { ANY };
    (0..longest).map(|index| if index < shortest { sign } else { OPTIONAL }).collect()
}

/// A typed code, made ready to be held against many outlines. Bit N of a mask stands for its Nth character.
pub struct Sieve {
    typed: Vec<char>,
    ascii: [u128; 128],
    wildcards: u128,
}

impl Sieve {
    pub fn new(typed: &str) -> Self {
        // The start of a longer code is enough to go by.
        let typed: Vec<char> = plain(&scanned(typed)).into_iter().take(127).collect();
        let wildcards = mask(&typed, |c| c == WILDCARD);
        let ascii = std::array::from_fn(|code| match char::from(code as u8) {
            DIGIT => wildcards | mask(&typed, |c| c.is_ascii_digit()),
            ANY | OPTIONAL => mask(&typed, |_| true),
            sign => wildcards | mask(&typed, |c| c == sign),
        });
        Self { typed, ascii, wildcards }
    }

    /// Whether the download may have printed the code between these two minutes.
    pub fn admits(&self, outline: &str, first: i64, last: i64) -> bool {
        let mut rows = outline.split('\n');
        if !self.fits(rows.next().unwrap_or_default()) {
            return false;
        }
        let mut unseen = first;
        for row in rows {
            let mut parts = row.splitn(3, ' ');
            let mut minute = || parts.next().and_then(|number| number.parse::<i64>().ok());
            let (Some(from), Some(to)) = (minute(), minute()) else { return true };
            if to < unseen {
                continue;
            }
            if from > unseen || self.fits(parts.next().unwrap_or_default()) {
                return true;
            }
            unseen = to + 1;
            if unseen > last {
                return false;
            }
        }
        true
    }

    /// Bit N of a state says that N characters have been read up to here. `loose` has those readings that lie wholly
    /// within streamed values, which prove nothing unless there is nothing else.
    fn fits(&self, row: &str) -> bool {
        let (mut read, mut loose, whole) = (0u128, 0u128, 1u128 << self.typed.len());
        let mut is_only_values = true;
        for sign in row.chars() {
            let was_only_values = is_only_values;
            is_only_values = sign == ' ' || (is_only_values && matches!(sign, VALUE | SERIAL));
            match sign {
                ' ' if was_only_values && loose != 0 => return true,
                ' ' => (read, loose) = (0, 0),
                SERIAL if self.wildcards == 0 => (read, loose) = (0, 0),
                VALUE | SERIAL => (read, loose) = (read | read.wrapping_neg(), u128::MAX),
                OPTIONAL => read |= ((read | loose | 1) & self.ascii[OPTIONAL as usize]) << 1,
                _ => {
                    let fitting = self.ascii.get(sign as usize).copied();
                    let fitting = fitting.unwrap_or_else(|| self.wildcards | mask(&self.typed, |c| c == sign));
                    (read, loose) = (((read | loose | 1) & fitting) << 1, 0);
                }
            }
            if read & whole != 0 {
                return true;
            }
        }
        false
    }
}

fn mask(typed: &[char], is_set: impl Fn(char) -> bool) -> u128 {
    typed.iter().enumerate().map(|(index, c)| u128::from(is_set(*c)) << index).sum()
}

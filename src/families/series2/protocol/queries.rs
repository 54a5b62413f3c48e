//! Reads and sets what a controller holds (chapter 3).

use std::time::Duration;

use jiff::civil::{Date, DateTime, Time};

use super::autocodes::day_change;
use super::client::Client;
use super::counts::{Count, CountState};
use super::fonts::FontNumbers;
use super::heads;
use super::message::{BoxMessage, LONGEST_NAME, Mode, SharedSetting, Storage};
use super::wire::{Reply, command};
use crate::families::series2::quirks::{LIST_SKIPS, MISSING_LABEL_ERROR};
use crate::label::date::reckon::{add_days, add_minutes};
use crate::label::units::{Mils, TimeOfDay};
use crate::label::words::days_between;
use crate::link::fault::{Fault, unless_refused};
use crate::message::{Message, messages, text};
use crate::printer::heads::{Head, Heads};

messages! {
    enum Series2ClientCommand {
        FindLabel { name: String } = "look for label {$name}",
        ReadLabel { name: String } = "read label {$name}",
        DeleteLabel { name: String } = "delete label {$name}",
        ReadCount { count: Message } = "read the {$count}",
    }

    enum Series2ClockError {
        YearOutOfRange { last: i16 } = "its clock ends with {$last}. Check this computer's date.",
    }
}

/// A print command gets so many waits of this length to take over.
const SWITCH_WAITS: (u32, Duration) = (12, Duration::from_millis(250));
/// `GLAB` is asked for so many names at once, so that its answer stays short.
const NAMES_AT_ONCE: usize = 20;
/// Assumption: a two-digit year stands for one of these.
pub const CLOCK_YEARS: std::ops::RangeInclusive<i16> = 1970..=2069;

/// `QST1` reports this about the label that is printing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Printing {
    pub mode: u8,
    pub name: String,
}

impl Client<'_> {
    /// Works like [`Client::ask`], for a list that may be empty.
    fn list<T>(
        &mut self,
        meaning: impl Into<Message>,
        body: &str,
        read: impl FnOnce(&[&str]) -> Option<T>,
    ) -> Result<T, Fault> {
        self.ask(meaning, body, |reply| {
            read(&reply.arguments.iter().map(String::as_str).filter(|item| !item.is_empty()).collect::<Vec<_>>())
        })
    }

    pub fn printing(&mut self) -> Result<Option<Printing>, Fault> {
        let (printing, products) = self.ask(text!("ask what is printing"), "QST1", |reply| {
            let mode = reply.get(0)?;
            let last = reply.arguments.len() - 1;
            let name = unpadded(&reply.arguments.get(1..last).unwrap_or_default().join(","));
            Some(((mode != 0).then_some(Printing { mode, name }), reply.get(last).filter(|_| last >= 2)))
        })?;
        self.products = products;
        Ok(printing)
    }

    /// Gives a print command time to take over, and returns what prints then.
    pub fn await_printing(&mut self, name: &str, mode: Mode) -> Result<Option<Printing>, Fault> {
        let (waits, time) = SWITCH_WAITS;
        let mut now = None;
        for _ in 0..waits {
            self.listen(time)?;
            now = self.printing()?;
            if now.as_ref().is_some_and(|now| now.name == name && now.mode == mode.number()) {
                break;
            }
        }
        Ok(now)
    }

    /// Tells whether the controller confirms that it prints what it did `before`. A failed query confirms nothing.
    pub fn is_unchanged(&mut self, before: Option<&Printing>) -> bool {
        match self.printing() {
            Ok(now) => now.as_ref() == before,
            Err(fault) => {
                tracing::warn!(?fault, "cannot ask what is printing");
                false
            }
        }
    }

    pub fn last_printed(&mut self) -> Result<String, Fault> {
        self.ask(text!("ask what was printed last"), "QLOG", |reply| Some(unpadded(reply.arguments.first()?)))
    }

    pub fn holds(&mut self, name: &str) -> Result<bool, Fault> {
        let meaning = Series2ClientCommand::FindLabel { name: name.to_owned() };
        let answer = self.ask(meaning, &format!("QLEX,\"{name}\""), |reply| match reply.arguments.last()?.as_str() {
            "TRUE" => Some(true),
            "FALSE" => Some(false),
            number => Some(number.parse::<u8>().ok()? != 0),
        });
        match answer {
            // Chapter 5 has "not resident" and "invalid label name".
            Err(Fault::Refused { .. }) if self.reported.refusal.is_some_and(|code| matches!(code.0, 13 | 20)) => {
                MISSING_LABEL_ERROR.observed(self.wire, true);
                Ok(false)
            }
            Ok(false) => {
                MISSING_LABEL_ERROR.observed(self.wire, false);
                Ok(false)
            }
            other => other,
        }
    }

    /// The first number of `GLAB` is how many names to skip, but in its example it is the first name's own number.
    /// These pages cover every name either way, and `QLAB` tells when all have come.
    pub fn label_names(&mut self) -> Result<Vec<String>, Fault> {
        let total = self.labels()?;
        let mut names: Vec<String> = Vec::new();
        let mut start = 0;
        while names.len() < total {
            let count = total.saturating_sub(start).clamp(1, NAMES_AT_ONCE);
            let page = self.list(text!("list the labels"), &format!("GLAB,{start},{count}"), |items| {
                Some(items.iter().map(|name| unpadded(name)).collect::<Vec<_>>())
            });
            let page = if start == 0 { unless_refused(page)?.unwrap_or_default() } else { page? };
            if start == 0 && page.is_empty() {
                LIST_SKIPS.observed(self.wire, false);
                start = 1;
                continue;
            }
            let known = names.len();
            let is_whole = page.len() == count;
            for name in page {
                if !names.contains(&name) {
                    names.push(name);
                }
            }
            if start == NAMES_AT_ONCE && is_whole {
                LIST_SKIPS.observed(self.wire, names.len() == known + count);
            }
            if start > total || (names.len() == known && count > 1) {
                return Err(self.wire.garbled());
            }
            start += count;
        }
        Ok(names)
    }

    /// Returns the box length for labels that state none, if one is set.
    pub fn box_length(&mut self) -> Result<Option<Mils>, Fault> {
        let answer = self.ask(text!("read the box length"), "GBOX", |reply| reply.get(0).map(Mils));
        Ok(unless_refused(answer)?.filter(|length| length.0 > 0))
    }

    /// Returns how many characters of a scale's message print, if the controller tells.
    pub fn scale_data_length(&mut self) -> Result<Option<usize>, Fault> {
        unless_refused(self.ask(text!("read how much of the scale's data prints"), "GSCL", |reply| {
            reply.arguments.last()?.parse().ok()
        }))
    }

    pub fn labels(&mut self) -> Result<usize, Fault> {
        self.ask(text!("count the labels"), "QLAB", |reply| reply.get(0))
    }

    pub fn label(&mut self, name: &str, fonts: &FontNumbers) -> Result<(BoxMessage, Storage), Fault> {
        let wanted = ["LFLD", "BFLD", "LCLS"];
        let meaning = Series2ClientCommand::ReadLabel { name: name.to_owned() };
        let lines = self.lines(meaning, &format!("GLBL,\"{name}\""), &wanted)?;
        let message = BoxMessage::decode(&lines, fonts).ok_or_else(|| self.wire.garbled())?;
        let storage = lines.iter().find(|line| line.name == "LCLS").and_then(|line| line.arguments.first());
        let is_permanent = storage.is_some_and(|word| word.eq_ignore_ascii_case("PERMANENT"));
        Ok((message, if is_permanent { Storage::Permanent } else { Storage::Normal }))
    }

    pub fn delete(&mut self, name: &str) -> Result<(), Fault> {
        self.set(&command(Series2ClientCommand::DeleteLabel { name: name.to_owned() }, format!("LDEL,\"{name}\"")))
    }

    pub fn stop(&mut self) -> Result<(), Fault> {
        self.set(&command(text!("stop printing"), "XPRT"))
    }

    pub fn fonts(&mut self) -> Result<FontNumbers, Fault> {
        self.ask(text!("read the list of fonts"), "FDIR", |reply| super::fonts::listed(&reply.arguments))
    }

    /// Returns each head with its position, which may skip numbers.
    pub fn chain(&mut self) -> Result<Vec<(u8, Head)>, Fault> {
        let head = |items: &[&str]| {
            let [position, dots, offset, direction] = items else { return None };
            Some((position.parse::<u8>().ok()?, heads::read_head(dots, offset, direction)?))
        };
        let mut chain: Vec<(u8, Head)> =
            self.list(text!("read the heads"), "QPHD", |items| items.chunks(4).map(head).collect())?;
        chain.sort_by_key(|(position, _)| *position);
        Ok(chain)
    }

    /// Returns the heads, and the numbers of the logical lines that were left out because they are made of several
    /// runs of dots.
    pub fn heads(&mut self) -> Result<(Heads, Vec<u8>), Fault> {
        let chain = self.chain()?;
        let mut lines = Vec::new();
        let mut split = Vec::new();
        self.list(text!("read the logical lines"), "QPLN", |items| {
            for items in items.chunk_by(|_, next| next.contains(':')) {
                let line = heads::read_line(items[0], items.get(1)?)?;
                match items.len() {
                    2 => lines.push(line),
                    _ => split.push(line.number),
                }
            }
            Some(())
        })?;
        lines.sort_by_key(|line| line.number);
        Ok((Heads { chain: chain.into_iter().map(|(_, head)| head).collect(), lines }, split))
    }

    pub fn hmi(&mut self) -> Result<u32, Fault> {
        self.ask(text!("read the gap between characters"), "GHMI", |reply| reply.get(0))
    }

    pub fn rollover(&mut self) -> Result<TimeOfDay, Fault> {
        self.ask(text!("read when the date changes"), "GDRT", |reply| time_of_day(reply.arguments.first()?))
    }

    /// Returns the start of each shift, from shift 1.
    pub fn shifts(&mut self) -> Result<Vec<TimeOfDay>, Fault> {
        let shift = |items: &[&str]| Some((items[0].parse::<u8>().ok()?, time_of_day(items.get(1)?)?));
        let mut shifts: Vec<_> =
            self.list(text!("read the shifts"), "QSFT", |items| items.chunks(2).map(shift).collect())?;
        shifts.sort();
        Ok(shifts.into_iter().map(|(_, start)| start).collect())
    }

    /// Returns one line for each global string, with its number and its text.
    pub fn global_strings(&mut self) -> Result<Vec<Reply>, Fault> {
        self.lines(text!("read the global strings"), "GGST", &["GGST"])
    }

    /// Reads the controller's value of the same setting.
    pub fn shared(&mut self, like: &SharedSetting) -> Result<SharedSetting, Fault> {
        match like {
            SharedSetting::Hmi(_) => self.hmi().map(SharedSetting::Hmi),
            SharedSetting::Rollover(_) => self.rollover().map(SharedSetting::Rollover),
            SharedSetting::Shifts(_) => self.shifts().map(SharedSetting::Shifts),
            SharedSetting::GlobalString(number, _) => {
                let lines = self.global_strings()?;
                let line = lines.iter().find(|line| line.get(0) == Some(*number)).ok_or_else(|| self.wire.garbled())?;
                Ok(SharedSetting::GlobalString(*number, line.arguments[1..].join(",")))
            }
        }
    }

    pub fn count_state(&mut self, count: Count) -> Result<CountState, Fault> {
        Ok(self.count_as_told(count)?.0)
    }

    /// Also returns the arguments that set the count to where it stands.
    pub fn count_as_told(&mut self, count: Count) -> Result<(CountState, String), Fault> {
        let meaning = Series2ClientCommand::ReadCount { count: count.title() };
        self.ask(meaning, &format!("G{}", count.letters()), |reply| {
            Some((count.read(reply)?, reply.arguments.join(",")))
        })
    }

    fn date(&mut self) -> Result<Date, Fault> {
        self.ask(text!("read the date"), "GDAT", |reply| {
            let [day, month, year] = three_numbers(reply)?;
            let year = CLOCK_YEARS.into_iter().find(|full| full % 100 == i16::from(year))?;
            Date::new(year, month, day).ok()
        })
    }

    /// `GDAT` gives the date that would print, so the rollover is taken out of it. It is read on both sides of the
    /// time, as it may change in between.
    pub fn clock(&mut self) -> Result<DateTime, Fault> {
        let shift = day_change(self.rollover()?).shift();
        let mut date = self.date()?;
        for _ in 0..2 {
            let time = self.ask(text!("read the time"), "GTIM", |reply| {
                three_numbers(reply).and_then(|[hour, minute, second]| Time::new(hour, minute, second, 0).ok())
            })?;
            let before = std::mem::replace(&mut date, self.date()?);
            if before == date {
                let ahead = days_between(date, add_minutes(date.to_datetime(time), shift).date());
                return Ok(add_days(date, -ahead as i32).to_datetime(time));
            }
        }
        Err(self.wire.garbled())
    }

    /// Date and time are two commands. The second round corrects the clock if midnight fell between them.
    pub fn set_clock(&mut self, now: &dyn Fn() -> DateTime) -> Result<(), Fault> {
        if !CLOCK_YEARS.contains(&now().year()) {
            let why = Series2ClockError::YearOutOfRange { last: *CLOCK_YEARS.end() };
            return Err(Fault::Refused { command: text!("set the clock").into(), why: why.into() });
        }
        for round in 0..2 {
            let time = self.set(&command(text!("set the time"), now().strftime("STIM,%H:%M:%S").to_string()));
            if round == 0 {
                time.clone()?;
            }
            // From here on the clock has changed, so a refusal must not be reported as one.
            match time
                .and_then(|()| self.set(&command(text!("set the date"), now().strftime("SDAT,%d:%m:%y").to_string())))
            {
                Err(fault @ Fault::Refused { .. }) => {
                    tracing::warn!(?fault, "the clock was set only in part");
                    break;
                }
                other => other?,
            }
            if self.clock()?.duration_since(now()).as_secs().abs() <= 60 {
                return Ok(());
            }
        }
        Err(Fault::ClockNotKept)
    }
}

/// Reads hours and minutes, and ignores any seconds after them.
pub fn time_of_day(text: &str) -> Option<TimeOfDay> {
    text.get(..5).unwrap_or(text).parse().ok()
}

fn three_numbers(reply: &Reply) -> Option<[i8; 3]> {
    let numbers: Option<Vec<i8>> = reply.arguments.first()?.split(':').map(|part| part.trim().parse().ok()).collect();
    numbers?.try_into().ok()
}

/// A name is "twenty-five characters", so it may come padded.
fn unpadded(name: &str) -> String {
    if name.len() == LONGEST_NAME { name.trim_end() } else { name }.to_owned()
}

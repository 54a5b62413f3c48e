//! Sends commands and queries to a controller, one at a time.
//!
//! The controller sends no answer to a command that it accepts, and it may send reports that nobody asked for.

use jiff::civil::{Date, DateTime, Time};

use super::counts::{Count, CountState};
use super::dates::day_change;
use super::errors::Code;
use super::fonts::FontNumbers;
use super::heads;
use super::message::{BoxMessage, SharedSetting};
use super::wire::{Reply, command, frame};
use crate::label::date::reckon::{add_days, add_minutes};
use crate::label::units::TimeOfDay;
use crate::label::words::days_between;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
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

/// One line of an answer may take so many bytes, including the reports that come before it.
const LINE_BYTES: usize = 600;
const MOST_LINES: usize = 2000;
/// Assumption: a two-digit year stands for one of these.
pub const CLOCK_YEARS: std::ops::RangeInclusive<i16> = 1970..=2069;

/// `QST1` reports this about the label that is printing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Printing {
    pub mode: u8,
    pub name: String,
}

pub struct Client<'a> {
    pub wire: &'a mut Wire,
    pub firmware: String,
    /// The controller has sent these alerts about itself and the conveyor so far.
    pub alerts: Vec<Code>,
    /// This is true once the last error has been read, so that the next error belongs to the next command.
    error_is_clear: bool,
}

impl<'a> Client<'a> {
    /// Continues on a wire that is in step already.
    pub fn resume(wire: &'a mut Wire, alerts: Vec<Code>) -> Self {
        Self { wire, firmware: String::new(), alerts, error_is_clear: false }
    }

    /// A bare CR would complete half a command that an earlier sender left behind. Assumption: the ESC of the first
    /// query spoils that half or replaces it.
    pub fn begin(wire: &'a mut Wire) -> Result<Self, Fault> {
        wire.drain()?;
        let mut client = Self::resume(wire, Vec::new());
        let (_, end) = client.exchange(&command(text!("get in step"), "QPRT"), &["QFRM"], &[])?;
        client.firmware = end.arguments.join(", ");
        Ok(client)
    }

    /// `QERR` tells an error once, and a PLC may be waiting for it. So queries do without it.
    pub fn take_last_error(&mut self) -> Result<Option<Code>, Fault> {
        let (replies, _) = self.exchange(&command(text!("read the last error"), "QERR"), &["QPRT"], &[])?;
        let last = replies.iter().filter_map(Reply::error).find(|code| *code != Code::NONE);
        // Getting in step, or a query that this firmware lacks, may have left error 17 or 34.
        if let Some(code) = last
            && !matches!(code.0, 17 | 34)
        {
            self.alert(code);
        }
        self.error_is_clear = true;
        Ok(last)
    }

    fn alert(&mut self, code: Code) {
        if !self.alerts.contains(&code) {
            self.alerts.push(code);
        }
    }

    /// Sends the queries `then` behind a command. The answer to the last marks the end of all that the command caused,
    /// however many `QERR` lines that is. Returns the errors and `wanted` lines before it, and that answer.
    fn exchange(&mut self, first: &Command, then: &[&str], wanted: &[&str]) -> Result<(Vec<Reply>, Reply), Fault> {
        let mut all = first.clone();
        for query in then {
            all.bytes.extend(frame(query));
        }
        self.wire.send(&all)?;
        let mut replies = Vec::new();
        let mut deadline = self.wire.due(LINE_BYTES);
        while replies.len() < MOST_LINES {
            let reply = Reply::next(self.wire, deadline)?;
            if then.last() == Some(&reply.name.as_str()) {
                return Ok((replies, reply));
            } else if wanted.contains(&reply.name.as_str()) {
                deadline = self.wire.due(LINE_BYTES);
                replies.push(reply);
            } else if let Some(code) = reply.error() {
                if code.is_alert() {
                    self.alert(code);
                }
                replies.push(reply);
            }
        }
        Err(self.wire.garbled())
    }

    pub fn set(&mut self, command: &Command) -> Result<(), Fault> {
        if !self.error_is_clear {
            self.take_last_error()?;
        }
        let (replies, _) = self.exchange(command, &["QERR", "QPRT"], &[])?;
        if replies.is_empty() {
            return Err(self.wire.garbled());
        }
        match refusal(command, &replies) {
            Some(fault) => Err(fault),
            None => Ok(()),
        }
    }

    /// Returns the lines of an answer. There may be none.
    pub fn lines(&mut self, meaning: impl Into<Message>, body: &str, wanted: &[&str]) -> Result<Vec<Reply>, Fault> {
        let query = command(meaning, body);
        let (mut replies, _) = self.exchange(&query, &["QPRT"], wanted)?;
        let refused = refusal(&query, &replies);
        self.error_is_clear &= refused.is_none();
        replies.retain(|reply| reply.error().is_none());
        match refused {
            Some(fault) if replies.is_empty() => Err(fault),
            _ => Ok(replies),
        }
    }

    /// Reads the arguments of an answer, on however many lines they come.
    pub fn ask<T>(
        &mut self,
        meaning: impl Into<Message>,
        body: &str,
        read: impl FnOnce(&Reply) -> Option<T>,
    ) -> Result<T, Fault> {
        let arguments = self.lines(meaning, body, &[&body[..4]])?.into_iter().flat_map(|line| line.arguments).collect();
        read(&Reply { name: body[..4].to_owned(), arguments }).ok_or_else(|| self.wire.garbled())
    }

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
        self.ask(text!("ask what is printing"), "QST1", |reply| {
            let mode = reply.get(0)?;
            let name = reply.arguments.get(1..reply.arguments.len() - 1).unwrap_or_default().join(",");
            Some((mode != 0).then_some(Printing { mode, name }))
        })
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
        self.ask(text!("ask what was printed last"), "QLOG", |reply| reply.get(0))
    }

    pub fn holds(&mut self, name: &str) -> Result<bool, Fault> {
        let meaning = Series2ClientCommand::FindLabel { name: name.to_owned() };
        self.ask(meaning, &format!("QLEX,\"{name}\""), |reply| Some(reply.get::<u8>(0)? != 0))
    }

    pub fn labels(&mut self) -> Result<usize, Fault> {
        self.ask(text!("count the labels"), "QLAB", |reply| reply.get(0))
    }

    pub fn label(&mut self, name: &str, fonts: &FontNumbers) -> Result<BoxMessage, Fault> {
        let wanted = ["LFLD", "BFLD", "LCLS"];
        let meaning = Series2ClientCommand::ReadLabel { name: name.to_owned() };
        let lines = self.lines(meaning, &format!("GLBL,\"{name}\""), &wanted)?;
        BoxMessage::decode(&lines, fonts).ok_or_else(|| self.wire.garbled())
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
        let meaning = Series2ClientCommand::ReadCount { count: count.title() };
        self.ask(meaning, &format!("G{}", count.letters()), |reply| count.read(reply))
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

/// Turns a refusal into `None`, because some firmware lacks some queries.
pub fn if_supported<T>(answer: Result<T, Fault>) -> Result<Option<T>, Fault> {
    match answer {
        Ok(value) => Ok(Some(value)),
        Err(fault @ Fault::Refused { .. }) => {
            tracing::debug!(?fault, "the controller lacks a query");
            Ok(None)
        }
        Err(fault) => Err(fault),
    }
}

fn refusal(command: &Command, replies: &[Reply]) -> Option<Fault> {
    let code = replies.iter().filter_map(Reply::error).find(|code| *code != Code::NONE && !code.is_alert())?;
    Some(Fault::Refused { command: command.meaning.clone(), why: code.into() })
}

/// Reads hours and minutes, and ignores any seconds after them.
pub fn time_of_day(text: &str) -> Option<TimeOfDay> {
    text.get(..5).unwrap_or(text).parse().ok()
}

fn three_numbers(reply: &Reply) -> Option<[i8; 3]> {
    let numbers: Option<Vec<i8>> = reply.arguments.first()?.split(':').map(|part| part.trim().parse().ok()).collect();
    numbers?.try_into().ok()
}

//! The client sends one command at a time to a Videojet. It also has the queries that downloads, tasks and status
//! share.

use std::time::Duration;

use jiff::civil::{Date, DateTime, Time};

use super::options::ReadableGlobals;
use super::wire::{
    ACCEPTED, BEL, ESC, EsiCommand, PARAMETERS_ACCEPTED, PRINT_COUNT, PRINT_OFF, PRINT_ON, PRODUCT_COUNT, TWICE,
    check_refusal, escaped, next_reply, start_printing, take,
};
use crate::label::date::reckon::add_minutes;
use crate::link::fault::Fault;
use crate::link::traffic::{Command, readable};
use crate::link::wire::{Deadline, Wire};
use crate::message::{Text, messages, text};

messages! {
    enum EsiClockError {
        YearOutOfRange = "its clock runs from 2000 to 2099. Check this computer's clock.",
    }
}

pub const CLOCK_YEARS: std::ops::RangeInclusive<i16> = 2000..=2099;

/// A short answer, or a message, may take as long as this many bytes on top of the printer's response time.
const SHORT: usize = 64;
const MESSAGE: usize = 2048;
/// If the first query gets no answer in this time, the printer is taken to be in the middle of another command.
const FIRST_TIMEOUT: Duration = Duration::from_millis(1500);
/// This is more unknown commands than the longest parameters (a logo's name, 256 bytes) could swallow.
const FILLERS: usize = 90;

pub struct Client<'a> {
    pub wire: &'a mut Wire,
}

impl<'a> Client<'a> {
    /// Gets in step, and returns the model's name too, such as `VJ1580 C`.
    ///
    /// A printer that holds half a command takes our query for the rest of it. Then it is fed unknown commands:
    /// they hold no message terminator, and no digit, unit or code that would make sense of the half.
    pub fn open(wire: &'a mut Wire) -> Result<(Self, String), Fault> {
        wire.drain()?;
        let mut client = Self { wire };
        let soon = client.wire.after(FIRST_TIMEOUT);
        let name = match client.identify(&[], (0x02, PRINT_COUNT), |_| soon) {
            // Another count marks the end this time, so that a late first answer is not taken for the second.
            Err(Fault::NoAnswer { .. } | Fault::Garbled { .. }) => {
                let filler = [ESC, 0xFF, 0xFF].repeat(FILLERS);
                client.identify(&filler, (0x01, PRODUCT_COUNT), |wire| wire.due(2 * FILLERS + SHORT))?
            }
            other => other?,
        };
        Ok((client, name))
    }

    /// The name has no terminator (5.1.4), so a count is asked for after it.
    fn identify(&mut self, filler: &[u8], end: (u8, u8), due: impl Fn(&Wire) -> Deadline) -> Result<String, Fault> {
        let queries = [ESC, 0x00, 0x1E, ESC, 0x00, end.0];
        self.wire.send(&Command::new(text!("identify the printer"), [filler, &queries].concat()))?;
        let deadline = due(self.wire);
        let mut received = Vec::new();
        while !received.ends_with(&[BEL, end.1]) {
            received.push(self.wire.byte(deadline)?);
        }
        take::<8>(self.wire, deadline)?;
        let mut names = received.rsplit(|byte| *byte == BEL).filter_map(|reply| reply.strip_prefix(&[ACCEPTED]));
        let name = names.find(|name| name.first().is_some_and(u8::is_ascii_alphanumeric));
        name.map(|name| readable(name.trim_ascii())).ok_or_else(|| self.wire.garbled())
    }

    /// Skips the reports that come unasked.
    fn await_reply(&mut self, asked: &Command, codes: &[u8], deadline: Deadline) -> Result<u8, Fault> {
        loop {
            let code = next_reply(self.wire, deadline)?;
            if codes.contains(&code) {
                return Ok(code);
            }
            check_refusal(asked, code)?;
        }
    }

    /// Returns the reply that came, which is one of `codes`, and the deadline for its data.
    fn ask(&mut self, query: &Command, codes: &[u8], length: usize) -> Result<(u8, Deadline), Fault> {
        self.wire.send(query)?;
        let deadline = self.wire.due(length);
        Ok((self.await_reply(query, codes, deadline)?, deadline))
    }

    pub fn code(&mut self, meaning: Text, query: u8, codes: &[u8]) -> Result<u8, Fault> {
        Ok(self.ask(&escaped(meaning, &[0x00, query]), codes, SHORT)?.0)
    }

    /// Sends a query whose data follows the reply `code`.
    pub fn data<const N: usize>(&mut self, meaning: Text, query: &[u8], code: u8) -> Result<[u8; N], Fault> {
        let (_, deadline) = self.ask(&escaped(meaning, &[&[0x00], query].concat()), &[code], SHORT)?;
        take(self.wire, deadline)
    }

    pub fn execute(&mut self, command: &EsiCommand) -> Result<(), Fault> {
        self.wire.send(&command.command)?;
        let deadline = self.wire.due(SHORT);
        for code in command.replies {
            self.await_reply(&command.command, &[*code], deadline)?;
        }
        Ok(())
    }

    /// Stops at the first command that fails.
    pub fn execute_all(&mut self, commands: &[EsiCommand]) -> Result<(), Fault> {
        for command in commands {
            self.execute(command)?;
        }
        Ok(())
    }

    /// Asks whether print mode is on (5.1.1).
    pub fn is_printing(&mut self) -> Result<bool, Fault> {
        Ok(self.code(text!("ask whether printing is on"), 0x00, &[PRINT_ON, PRINT_OFF])? == PRINT_ON)
    }

    /// Switches printing on. Returns false if it stays off because the jet is not running (5.2.10).
    pub fn start_printing(&mut self) -> Result<bool, Fault> {
        let start = start_printing();
        self.execute(&start)?;
        let deadline = self.wire.due(SHORT);
        Ok(self.await_reply(&start.command, &[PRINT_ON, PRINT_OFF], deadline)? == PRINT_ON)
    }

    /// Reads the global attributes from byte 3 of the print setup (5.1.11).
    pub fn globals(&mut self) -> Result<ReadableGlobals, Fault> {
        let [_, _, flags, ..] = self.data::<21>(text!("read the print style"), &[0x0D, 0x00], PARAMETERS_ACCEPTED)?;
        let strokes = (1..=4).rfind(|strokes| flags & (2 << strokes) != 0).unwrap_or(1);
        Ok(ReadableGlobals { reverse: flags & 2 != 0, strokes })
    }

    /// Reads the text of the last print (5.1.9), with a tab between lines. Assumption: it is UTF-8 where it reads as
    /// that, and otherwise Latin-1.
    pub fn last_printed(&mut self) -> Result<String, Fault> {
        let (_, deadline) = self.ask(&escaped(text!("read the last print"), &[0x00, 0x0B]), &[ACCEPTED], MESSAGE)?;
        let mut text = Vec::new();
        loop {
            match self.wire.byte(deadline)? {
                b'\r' => break,
                byte if byte == b'\t' || !byte.is_ascii_control() => text.push(byte),
                _ => {}
            }
        }
        let text =
            String::from_utf8(text).unwrap_or_else(|raw| raw.as_bytes().iter().copied().map(char::from).collect());
        Ok(text.replace(|c: char| c.is_control() && c != '\t', "?"))
    }

    fn date(&mut self) -> Result<Date, Fault> {
        let digits = self.data::<6>(text!("read the date"), &[0x0A], ACCEPTED)?;
        let date = pairs(&digits).and_then(|[month, day, year]| Date::new(2000 + i16::from(year), month, day).ok());
        date.ok_or_else(|| self.wire.garbled())
    }

    /// Reads the clock to the minute. Date and time are two queries, so midnight can fall between them.
    pub fn clock(&mut self) -> Result<DateTime, Fault> {
        let before = self.date()?;
        let digits = self.data::<4>(text!("read the time"), &[0x09], ACCEPTED)?;
        let time = pairs(&digits).and_then(|[hour, minute]| Time::new(hour, minute, 0, 0).ok());
        let time = time.ok_or_else(|| self.wire.garbled())?;
        let after = self.date()?;
        Ok(if time.hour() < 12 { after } else { before }.to_datetime(time))
    }

    /// Sets the clock to the nearest minute (5.4.6 and 5.4.7). If midnight falls between the two commands, a second
    /// round corrects the date.
    pub fn set_clock(&mut self, now: &dyn Fn() -> DateTime) -> Result<(), Fault> {
        if !CLOCK_YEARS.contains(&now().year()) {
            let why = EsiClockError::YearOutOfRange;
            return Err(Fault::Refused { command: text!("set the clock").into(), why: why.into() });
        }
        let mut changed = false;
        for _ in 0..2 {
            let to = now();
            let to = add_minutes(to, i32::from(to.second() >= 30));
            for (meaning, code, form) in
                [(text!("set the time"), 0x05, "%H%M"), (text!("set the date"), 0x06, "%m%d%y")]
            {
                let body = [&[0x02, code], to.strftime(form).to_string().as_bytes()].concat();
                match self.execute(&EsiCommand::new(meaning, &body, TWICE)) {
                    // A refusal would tell the caller that the clock is as it was.
                    Err(Fault::Refused { .. }) if changed => return Err(Fault::ClockNotKept),
                    other => other?,
                }
                changed = true;
            }
            if self.clock()?.duration_since(to).as_secs().abs() < 90 {
                return Ok(());
            }
        }
        Err(Fault::ClockNotKept)
    }
}

/// Parses numbers of two ASCII digits each.
fn pairs<const N: usize>(digits: &[u8]) -> Option<[i8; N]> {
    let number =
        |pair: &[u8]| pair.iter().try_fold(0, |sum, digit| Some(sum * 10 + char::from(*digit).to_digit(10)? as i8));
    digits.chunks(2).map(number).collect::<Option<Vec<i8>>>()?.try_into().ok()
}

//! Reads and sets the printer's clock.

use jiff::civil::{Date, DateTime, Time};

use super::client::Client;
use super::commands::{ACCEPTED, EsiCommand, TWICE};
use crate::label::date::reckon::add_minutes;
use crate::link::fault::Fault;
use crate::message::{messages, text};

messages! {
    enum EsiClockError {
        YearOutOfRange = "its clock runs from 2000 to 2099. Check this computer's clock.",
    }
}

pub const CLOCK_YEARS: std::ops::RangeInclusive<i16> = 2000..=2099;

impl Client<'_> {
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
        let is_just_after_midnight = time.hour() == 0 && time.minute() < 2;
        Ok(if is_just_after_midnight { self.date()? } else { before }.to_datetime(time))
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

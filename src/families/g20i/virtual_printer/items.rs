//! Reads the variable items that live outside the message from their commands, and writes what they print.

use jiff::civil::{Date, DateTime, Time};

use super::head::Bars;
use crate::families::g20i::protocol::data::Data;
use crate::label::date::MonthEnd;
use crate::label::date::reckon::{add_days, add_months};

impl Data<'_> {
    /// Reads the data of "Set system clock".
    pub fn moment(&mut self) -> Option<DateTime> {
        let mut two = || self.number(2, 0..=59).map(|number| number as i8);
        let (hour, minute, second, day, month) = (two()?, two()?, two()?, two()?, two()?);
        let year = self.number(4, 1970..=2037)? as i16;
        self.end(DateTime::new(year, month, day, hour, minute, second, 0).ok()?)
    }

    pub fn date_format(&self) -> Option<String> {
        self.format("DdMmYyJj-/.,_| ", 13)
    }

    pub fn time_format(&self) -> Option<String> {
        self.format("Hhmst:-.,_| ", 12)
    }

    fn format(&self, valid: &str, longest: usize) -> Option<String> {
        (self.0.len() <= longest && self.0.chars().all(|c| valid.contains(c))).then(|| self.0.to_owned())
    }
}

/// This stands for the one pattern that `strftime` lacks.
const LAST_DIGIT: &str = "last digit of the year";

/// Writes `at` in `format`. `pattern` translates each run of one letter into a pattern for `strftime`.
fn write(format: &str, at: DateTime, pattern: fn(&[u8]) -> Option<&'static str>) -> String {
    let run = |run: &[u8]| match pattern(run) {
        Some(LAST_DIGIT) => (at.year() % 10).to_string(),
        Some(pattern) => at.strftime(pattern).to_string(),
        None => String::from_utf8_lossy(run).into_owned(),
    };
    format.as_bytes().chunk_by(u8::eq_ignore_ascii_case).map(run).collect()
}

pub fn write_date(format: &str, date: Date) -> String {
    write(format, date.into(), |run| {
        Some(match (run[0].to_ascii_lowercase(), run.len()) {
            (b'd', 1) => "%-d",
            (b'd', _) => "%d",
            (b'm', 1) => "%-m",
            (b'm', 2) => "%m",
            (b'm', _) => "%b",
            (b'y', 1) => LAST_DIGIT,
            (b'y', 2) => "%y",
            (b'y', _) => "%Y",
            (b'j', _) => "%j",
            _ => return None,
        })
    })
}

pub fn write_time(format: &str, at: DateTime) -> String {
    write(format, at, |run| match run[run.len() - 1] {
        b'H' => Some("%H"),
        b'h' => Some("%I"),
        b'm' => Some("%M"),
        b's' => Some("%S"),
        b't' => Some("%p"),
        _ => None,
    })
}

/// The item that "Set expire date" sets.
#[derive(Clone, Default)]
pub struct Expiry {
    days: i32,
    months: i32,
    format: String,
}

impl Expiry {
    pub fn read(data: &mut Data) -> Option<Self> {
        let (days, months) = match (data.number(4, 0..=7300)? as i32, data.text(2)?) {
            (days, "`0") => (days, 0),
            (months @ ..=240, "`1") => (0, months),
            (years @ ..=20, "`2") => (0, years * 12),
            _ => return None,
        };
        Some(Self { days, months, format: data.date_format()? })
    }

    pub fn write(&self, today: Date, month_end: MonthEnd) -> String {
        write_date(&self.format, add_days(add_months(today, self.months, month_end), self.days))
    }
}

/// The item that "Set shift code" sets.
#[derive(Clone, Default)]
pub struct ShiftTable(Vec<(Time, String)>);

impl ShiftTable {
    pub fn read(data: &mut Data) -> Option<Self> {
        let mut shifts = Vec::new();
        for _ in 0..data.number(1, 1..=5)? {
            let code = data.text(2)?.trim_start_matches('`').to_owned();
            shifts.push((Time::new(data.number(2, 0..=23)? as i8, data.number(2, 0..=59)? as i8, 0, 0).ok()?, code));
        }
        shifts.sort();
        data.end(Self(shifts))
    }

    pub fn write(&self, now: Time) -> String {
        let active = self.0.iter().rfind(|shift| shift.0 <= now).or(self.0.last());
        active.map(|shift| shift.1.clone()).unwrap_or_default()
    }
}

/// The item that "Set counter" and "Set Box/Lot Counter" set.
#[derive(Clone, Copy, Default)]
pub struct Count {
    /// The step is negative for a counter that counts down.
    step: i64,
    zeros: bool,
    start: i64,
    current: i64,
    reset: i64,
    /// This many packs have had the current value.
    repeated: i64,
}

impl Count {
    pub fn read(data: &mut Data) -> Option<Self> {
        Self::read_from(data, 1)
    }

    fn read_from(data: &mut Data, lowest: i64) -> Option<Self> {
        let (down, zeros, step) = (data.flag()?, data.flag()?, data.number(3, 0..=250)?);
        let mut value = || data.number(10, lowest..=2_000_000_000);
        let (start, current, reset) = (value()?, value()?, value()?);
        // The examples leave the repeat value out.
        let repeated = if data.0.is_empty() { 0 } else { data.number(10, 0..=10_000_000)? };
        data.end(Self { step: if down { -step } else { step }, zeros, start, current, reset, repeated })
    }

    pub fn write(&self) -> String {
        let width = if self.zeros { self.start.max(self.reset).to_string().len() } else { 0 };
        format!("{:0width$}", self.current)
    }

    pub fn restart(&mut self) {
        self.current = self.start;
        self.repeated = 0;
    }

    /// Counts one pack, and tells whether that made it start again.
    pub fn advance(&mut self, repeats: i64) -> bool {
        self.repeated += 1;
        if self.repeated < repeats {
            return false;
        }
        self.current += self.step;
        self.repeated = 0;
        let past = (self.current - self.reset) * self.step.signum() > 0;
        if past {
            self.restart();
        }
        past
    }
}

/// The item that "Static barcode setup" and "Dynamic barcode setup" set.
pub struct Barcode {
    pub bars: Bars,
    pub count: Option<Count>,
    /// These texts stand before and after the count.
    texts: [String; 2],
}

impl Barcode {
    pub fn read(data: &mut Data, dynamic: bool) -> Option<Self> {
        let bars = Bars::read(data)?;
        // The example starts its count at 0, though the parameters begin at 1.
        let count = if dynamic {
            Some(Count::read_from(&mut Data(data.text(35)?), 0).filter(|count| count.zeros)?)
        } else {
            None
        };
        let (prefix, suffix) = if dynamic { data.0.split_once("##")? } else { (data.0, "") };
        let barcode = Self { bars, count, texts: [prefix.to_owned(), suffix.to_owned()] };
        let fits = prefix.len().max(suffix.len()) <= if dynamic { 10 } else { 30 };
        (fits && bars.encoder().encode(&barcode.data()).is_ok()).then_some(barcode)
    }

    pub fn data(&self) -> String {
        self.texts.join(&self.count.map(|count| count.write()).unwrap_or_default())
    }
}

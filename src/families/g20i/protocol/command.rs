//! Builds the commands that need nothing from a label.

use jiff::civil::DateTime;

use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::message::{Message, messages, text};

messages! {
    enum G20iRefusal {
        YearTooLate { last_year: i16 } = "its clock ends in {$last_year}. Check this computer's date.",
    }
}

pub const LAST_YEAR: i16 = 2037;

pub fn command(meaning: impl Into<Message>, code: &str, data: impl AsRef<str>) -> Command {
    Command::new(meaning, format!("^1{code}CS{}", data.as_ref()))
}

pub fn start_printing() -> Command {
    command(text!("start printing"), "R01", "1")
}

pub fn stop_printing() -> Command {
    command(text!("stop printing"), "R01", "0")
}

/// Assumption: the clock's letter is a small L and the time format's a capital I. The scan shows them alike.
pub fn set_clock(to: DateTime) -> Result<Command, Fault> {
    let set = command(text!("set the clock"), "l01", to.strftime("%H%M%S%d%m%Y").to_string());
    if to.year() > LAST_YEAR {
        let why = G20iRefusal::YearTooLate { last_year: LAST_YEAR };
        return Err(Fault::Refused { command: set.meaning, why: why.into() });
    }
    Ok(set)
}

/// Writes a variable item, such as `D0`, as it stands in a row.
pub fn item(name: &str) -> String {
    format!("`{name}`")
}

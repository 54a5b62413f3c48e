//! The requests and the small commands that Dotmark uses, in real types (pages 53 to 87).

use std::ops::RangeInclusive;

use jiff::civil::DateTime;

use super::client::Client;
use super::decode::decode;
use super::frame::{
    CLOCK_REPLY, FAULT_BYTES, Head, READ_CLOCK, READ_COMMON_TABLES, READ_COUNTER, READ_FAULTS, READ_JET, READ_MESSAGE,
    READ_PRINT_COUNT, READ_TABLE, SET_CLOCK, SET_COUNTER, TABLE, command, decimal,
};
use super::message::ImajeMessage;
use super::tables::{Table, Tables, one_for_each_command, split_autodating, split_common};
use crate::families::imaje::quirks::{
    CLOCK_REPLY_D6, NO_PRINT_COUNTER, REFUSES_WITHOUT_MESSAGE, TABLES_UNACKNOWLEDGED,
};
use crate::link::fault::{Fault, unless_refused};
use crate::link::traffic::Command;
use crate::message::{Text, messages, text};

messages! {
    enum ImajeQuery {
        ReadTable { table: Text } = "read the {$table}",
    }

    enum ImajeQueryError {
        YearOutOfRange = "its clock runs only from 2000 to 2099. Check this computer's clock.",
        TableNotKept { table: Text } = "The printer does not give back the {$table} that it was sent.",
    }
}

pub const CLOCK_YEARS: RangeInclusive<i16> = 2000..=2099;
/// A clock that was set may be so many seconds off when it is read back.
const CLOCK_TOLERANCE: u64 = 30;
const HOURS_TO_24: u8 = 0x20;

pub fn set_count(head: Head, index: usize, value: u64) -> Command {
    let data = [&[head.jet(index)], format!("{value:09}").as_bytes()].concat();
    command(text!("set a counter"), SET_COUNTER, &data)
}

impl Client<'_> {
    /// Assumption: the reply has the true date, whatever the time of the day change.
    pub fn clock(&mut self) -> Result<DateTime, Fault> {
        let reply = self.exchange(&command(text!("read the clock"), READ_CLOCK, &[]), &[CLOCK_REPLY, READ_CLOCK])?;
        CLOCK_REPLY_D6.observed(self.wire, reply.identifier == READ_CLOCK);
        parse_clock(&reply.data).ok_or_else(|| self.wire.garbled())
    }

    pub fn set_clock(&mut self, to: DateTime) -> Result<(), Fault> {
        let meaning = text!("set the clock");
        if !CLOCK_YEARS.contains(&to.year()) {
            return Err(Fault::Refused { command: meaning.into(), why: ImajeQueryError::YearOutOfRange.into() });
        }
        let numbers = [to.second(), to.minute(), to.hour(), to.day(), to.month(), (to.year() % 100) as i8];
        let mut data = numbers.map(|number| number as u8 / 10 * 16 + number as u8 % 10).to_vec();
        data.push(HOURS_TO_24);
        self.set(&command(meaning, SET_CLOCK, &data))?;
        match unless_refused(self.clock())? {
            Some(read) if read.duration_since(to).as_secs().unsigned_abs() <= CLOCK_TOLERANCE => Ok(()),
            _ => Err(Fault::ClockNotKept),
        }
    }

    pub fn faults(&mut self) -> Result<[u8; FAULT_BYTES], Fault> {
        self.ask(&command(text!("read the faults"), READ_FAULTS, &[]), |data| data.try_into().ok())
    }

    pub fn jet_state(&mut self) -> Result<u8, Fault> {
        self.ask(&command(text!("read the jet's state"), READ_JET, &[self.head.jet(0)]), |data| data.first().copied())
    }

    /// Only a printer with the Pay Per Print option tells this.
    pub fn print_count(&mut self) -> Result<Option<u32>, Fault> {
        let request = command(text!("read the pack count"), READ_PRINT_COUNT, &[]);
        let count = unless_refused(self.ask(&request, |data| data.try_into().ok().map(u32::from_be_bytes)))?;
        NO_PRINT_COUNTER.observed(self.wire, count.is_none());
        Ok(count)
    }

    /// Assumption: a counter's current value is the one that the next pack gets.
    pub fn count(&mut self, index: usize) -> Result<u64, Fault> {
        let request = command(text!("read a counter"), READ_COUNTER, &[self.head.jet(index)]);
        self.ask(&request, |data| decimal(data.get(..9)?.trim_ascii()))
    }

    /// Returns the bytes of the message that is printing. They are empty if the printer tells none.
    pub fn message_bytes(&mut self) -> Result<Vec<u8>, Fault> {
        let request = command(text!("read the message"), READ_MESSAGE, &[self.head.jet(0)]);
        // One refusal may be for a damaged request, and a download would then lose the line's set-up.
        for _ in 0..2 {
            if let Some(bytes) = unless_refused(self.ask(&request, |data| Some(data.to_vec())))? {
                return Ok(bytes);
            }
        }
        REFUSES_WITHOUT_MESSAGE.observed(self.wire, true);
        Ok(Vec::new())
    }

    /// Returns the message that is printing, which has no text if there is none.
    pub fn message(&mut self) -> Result<ImajeMessage, Fault> {
        let bytes = self.message_bytes()?;
        if bytes.is_empty() { Ok(ImajeMessage::default()) } else { decode(&bytes).ok_or_else(|| self.wire.garbled()) }
    }

    /// Reads these tables, and all that come along with them.
    pub fn tables(&mut self, wanted: impl IntoIterator<Item = Table>) -> Result<Tables, Fault> {
        let mut tables = Tables::new();
        for table in one_for_each_command(wanted) {
            let meaning = ImajeQuery::ReadTable { table: table.title() };
            let Some(number) = table.number() else {
                tables.extend(self.ask(&command(meaning, READ_COMMON_TABLES, &[]), split_common)?);
                continue;
            };
            let reply = self.exchange(&command(meaning, READ_TABLE, &[number]), &[TABLE])?;
            TABLES_UNACKNOWLEDGED.observed(self.wire, !reply.was_acknowledged);
            let read = split_autodating(&reply.data).filter(|read| read.0 == table);
            tables.insert(table, read.ok_or_else(|| self.wire.garbled())?.1);
        }
        Ok(tables)
    }

    /// Loads one of `tables` with those that go along with it, and reads them back.
    pub fn load_table(&mut self, table: Table, tables: &Tables) -> Result<(), Fault> {
        match table.number() {
            Some(_) => self.set_unacknowledged(&table.load(tables))?,
            None => self.set(&table.load(tables))?,
        }
        match unless_refused(self.tables([table]))? {
            Some(read) if read.iter().all(|(table, contents)| tables.get(table) == Some(contents)) => Ok(()),
            _ => Err(Fault::LeftChanged { why: ImajeQueryError::TableNotKept { table: table.title() }.into() }),
        }
    }
}

fn parse_clock(data: &[u8]) -> Option<DateTime> {
    let number = |at: usize| decimal(data.get(at..at + 2)?).map(|number| number as i8);
    // The two places after the hours are blank, unless the printer keeps a 12-hour clock.
    let hour = match data.get(6..8)? {
        b"AM" => number(4)? % 12,
        b"PM" => number(4)? % 12 + 12,
        _ => number(4)?,
    };
    let year = CLOCK_YEARS.start() + i16::from(number(20)?);
    DateTime::new(year, number(15)?, number(8)?, hour, number(2)?, number(0)?, 0).ok()
}

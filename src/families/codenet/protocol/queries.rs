//! The queries that downloads, selections and status share.

use jiff::civil::DateTime;

use super::client::{Answer, Client, SHORT_REPLY};
use super::decode::decode;
use super::message::{AxMessage, Table};
use super::wire::{Reader, command, named};
use crate::families::codenet::profile::Globals;
use crate::families::codenet::quirks::{EMPTY_FOR_MISSING, GARBLED_PRINTING_LABEL, NO_ONLINE_NAME};
use crate::link::fault::Fault;
use crate::link::traffic::readable;
use crate::message::{Message, Text, messages, text};

messages! {
    enum AxQuery {
        Table { table: Text } = "read the {$table}",
        StoredLabel { name: String } = "read the stored label {QUOTE($name)}",
    }

    enum AxClockRefusal {
        YearOutOfRange = "its clock runs from 2001 to 2038. Check this computer's clock.",
    }
}

/// A label may take this many bytes. Their time on the wire is added to the time-out.
const LABEL_REPLY: usize = 4096;
/// The clock can be set to these years (part 3, `C`).
pub const CLOCK_YEARS: std::ops::RangeInclusive<i16> = 2001..=2038;
const SET_CLOCK: Text = text!("set the clock");
const CLOCK_FORM: &str = "%Y%m%d00%H%M%S";

/// What a printer reports about the label that is online.
#[derive(Clone, Debug, PartialEq)]
pub enum Online {
    /// The name is empty if no label is online.
    Named(String),
    /// Real printers answer `P` with the first three letters of the name.
    Prefix(String),
    NotReported,
}

impl Online {
    /// Returns whether nothing speaks against the name, which is no proof. Case is ignored, as the store may ignore it.
    pub fn may_be(&self, name: &str) -> bool {
        match self {
            Self::Named(online) => online.eq_ignore_ascii_case(name),
            Self::Prefix(start) => name[..name.len().min(3)].trim().eq_ignore_ascii_case(start.trim()),
            Self::NotReported => true,
        }
    }
}

/// What a printer's store holds under one name.
pub enum Stored<T = AxMessage> {
    Label(T),
    Missing,
    /// The printer answers other queries, but met this one with silence or with an error of its own.
    Untold(Fault),
}

impl<T> Stored<T> {
    pub fn label(&self) -> Option<&T> {
        if let Self::Label(label) = self { Some(label) } else { None }
    }

    pub fn told(self) -> Result<Option<T>, Fault> {
        match self {
            Self::Label(label) => Ok(Some(label)),
            Self::Missing => Ok(None),
            Self::Untold(fault) => Err(fault),
        }
    }
}

/// What a printer reports of the label that it prints.
#[derive(PartialEq)]
pub enum Printing {
    Label(AxMessage),
    /// Some label is printing.
    Unreadable,
    NotReported,
}

impl Printing {
    pub fn label(&self) -> Option<&AxMessage> {
        if let Self::Label(label) = self { Some(label) } else { None }
    }
}

impl Client<'_> {
    fn require<T>(
        &mut self,
        meaning: impl Into<Message>,
        id: &str,
        read: impl FnOnce(Reader) -> Option<T>,
    ) -> Result<T, Fault> {
        let meaning = meaning.into();
        match self.query(&meaning, &format!("{id}?"), id, SHORT_REPLY)? {
            Answer::Data(data) => read(Reader(&data)).ok_or_else(|| self.wire.garbled()),
            other => Err(other.fault(meaning)),
        }
    }

    pub fn clock(&mut self) -> Result<DateTime, Fault> {
        self.require(text!("read the clock"), "C", |mut data| {
            let (year, month, day, _unused) = (data.number(4)?, data.number(2)?, data.number(2)?, data.text(2)?);
            DateTime::new(year, month, day, data.number(2)?, data.number(2)?, data.number(2)?, 0).ok()
        })
    }

    pub fn set_clock(&mut self, now: DateTime) -> Result<(), Fault> {
        if !CLOCK_YEARS.contains(&now.year()) {
            return Err(Fault::Refused { command: SET_CLOCK.into(), why: AxClockRefusal::YearOutOfRange.into() });
        }
        self.set(&command(SET_CLOCK, &format!("C{}", now.strftime(CLOCK_FORM))))?;
        if self.clock()?.duration_since(now).as_secs().abs() > 30 {
            return Err(Fault::ClockNotKept);
        }
        Ok(())
    }

    pub fn globals(&mut self) -> Result<Globals, Fault> {
        const MEANING: Text = text!("read the global formats");
        if let Some(data) = self.ask(MEANING, "g1")? {
            let mut data = Reader(&data);
            let flags = [data.flag(), data.flag(), data.flag(), data.flag()];
            let [Some(reverse), Some(bold), _double_space, Some(invert)] = flags else {
                return Err(self.wire.garbled());
            };
            // By the compatibility guide of part 1, `g` may tell N for bold whatever is set.
            let bold = bold || self.ask(MEANING, "b1")?.is_some_and(|flag| flag == b"Y");
            return Ok(Globals { bold, reverse, invert });
        }
        let mut flag = |id: &str| self.require(MEANING, id, |mut data| data.flag());
        Ok(Globals { bold: flag("b1")?, reverse: flag("a1")?, invert: flag("~M1")? })
    }

    pub fn table(&mut self, table: Table) -> Result<String, Fault> {
        self.require(AxQuery::Table { table: table.title() }, table.command(), |data| Some(table.text(data.0)))
    }

    pub fn online(&mut self) -> Result<Online, Fault> {
        const MEANING: Text = text!("ask which label is online");
        let name = self.ask(MEANING, "ON1")?.and_then(|data| data.get(2..).map(readable));
        if let Some(name) = name.as_ref().filter(|name| !name.is_empty()) {
            NO_ONLINE_NAME.observed(self.wire, false);
            return Ok(Online::Named(name.clone()));
        }
        Ok(match self.ask(MEANING, "P1")?.map(|start| readable(&start)) {
            Some(start) if start != "000" && !start.trim().is_empty() => {
                NO_ONLINE_NAME.observed(self.wire, true);
                Online::Prefix(start)
            }
            _ => name.map_or(Online::NotReported, Online::Named),
        })
    }

    /// Asks whether wires choose the label that prints (part 4, `@`). By its note 4, not every printer has them.
    pub fn wires_select(&mut self) -> Result<bool, Fault> {
        Ok(self.ask(text!("ask whether wires choose the label"), "@")?.is_some_and(|flag| flag.ends_with(b"Y")))
    }

    pub fn stored(&mut self, name: &str) -> Result<Stored, Fault> {
        Ok(match self.stored_data(name)? {
            Stored::Label(data) => Stored::Label(decode(&data)),
            Stored::Missing => Stored::Missing,
            Stored::Untold(fault) => Stored::Untold(fault),
        })
    }

    /// Reads a stored label's bytes. The manual does not say how a printer answers for a name that it lacks.
    pub fn stored_data(&mut self, name: &str) -> Result<Stored<Vec<u8>>, Fault> {
        let meaning = Message::from(AxQuery::StoredLabel { name: name.to_owned() });
        let reply = match self.query(&meaning, &format!("OM{:02}{name}?", name.len()), "OM", LABEL_REPLY)? {
            Answer::Data(reply) => reply,
            Answer::Refused(nak) if !nak.is_transient() => {
                EMPTY_FOR_MISSING.observed(self.wire, false);
                return Ok(Stored::Missing);
            }
            Answer::Acknowledged => return Ok(Stored::Missing),
            other => return Ok(Stored::Untold(other.fault(meaning))),
        };
        match named(&reply) {
            None if reply.is_empty() => {}
            Some((_, b"" | b"?")) => {}
            Some((read, data)) if read.eq_ignore_ascii_case(name.as_bytes()) => {
                return Ok(Stored::Label(data.to_vec()));
            }
            _ => return Err(self.wire.garbled()),
        }
        EMPTY_FOR_MISSING.observed(self.wire, true);
        Ok(Stored::Missing)
    }

    /// Reads the label that is printing (part 9, `OQ`). The reply in the manual is garbled, so one of that form counts
    /// only if it holds one of the `expected` labels.
    pub fn printing(&mut self, expected: &[&AxMessage]) -> Result<Printing, Fault> {
        let answer = self.query(text!("read the label that is printing"), "OQ000?", "O", LABEL_REPLY)?;
        let Answer::Data(reply) = answer else { return Ok(Printing::NotReported) };
        GARBLED_PRINTING_LABEL.observed(self.wire, !reply.starts_with(b"Q"));
        Ok(match reply.as_slice() {
            [b'Q', _, _, _] | [b'Q', _, _, _, b'?'] | b"00000" => Printing::NotReported,
            [b'Q', _, _, _, data @ ..] => Printing::Label(decode(data)),
            _ => match reply.strip_prefix(b"00000").map(decode) {
                Some(read) if expected.iter().any(|label| label.means(&read)) => Printing::Label(read),
                _ => Printing::Unreadable,
            },
        })
    }

    /// Reads the bytes of the label that is printing. A garbled reply gives none.
    pub fn printing_data(&mut self) -> Result<Option<Vec<u8>>, Fault> {
        let answer = self.query(text!("read the label that is printing"), "OQ000?", "O", LABEL_REPLY)?;
        let Answer::Data(reply) = answer else { return Ok(None) };
        let data = reply.get(4..).filter(|_| reply.starts_with(b"Q"));
        Ok(data.filter(|data| !matches!(data, [] | [b'?'])).map(<[u8]>::to_vec))
    }

    /// Reads the pack count (part 4, `T`).
    pub fn pack_count(&mut self) -> Result<Option<u64>, Fault> {
        Ok(self.ask(text!("read the pack count"), "T1")?.and_then(|data| Reader(&data).number(data.len())))
    }

    /// Reads the second pack count, which is reset apart from the first. Only a resettable one is told (part 4, `T`).
    pub fn second_pack_count(&mut self) -> Result<Option<u64>, Fault> {
        Ok(self.ask(text!("read the second pack count"), "T2")?.and_then(|data| Reader(&data).number(data.len())))
    }

    /// Asks whether printing is disabled (part 4, `Q`).
    pub fn head_disabled(&mut self) -> Result<bool, Fault> {
        Ok(self.ask(text!("ask whether printing is enabled"), "Q1")?.is_some_and(|data| data == b"N"))
    }
}

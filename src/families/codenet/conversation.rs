//! The client sends an Ax one command at a time. It also has the queries that downloads and status share.

use jiff::civil::DateTime;

use super::decode::decode;
use super::message::{AxMessage, Table};
use super::nak::Nak;
use super::profile::Globals;
use super::wire::{EOT, ESC, Reader, Reply, command, named, next_reply};
use crate::link::fault::Fault;
use crate::link::traffic::{Command, readable};
use crate::link::wire::Wire;
use crate::message::{Message, Text, messages, text};

messages! {
    enum AxQuery {
        Table { table: Text } = "read the {$table}",
        StoredLabel { name: String } = "read the stored label {QUOTE($name)}",
    }

    enum AxRefusal {
        YearOutOfRange = "its clock runs from 2001 to 2038. Check this computer's clock.",
        OnlyAcknowledged =
            "it acknowledged, but gave no answer. Set \"Send Response\" to \"On Processed\" at the printer.",
    }
}

/// A short reply and a label may take this many bytes. Their time on the wire is added to the time-out.
const SHORT_REPLY: usize = 64;
const LABEL_REPLY: usize = 4096;
/// We wait this long for the reply to a spoiled command. The manual promises none.
const REFUSAL_WAIT: std::time::Duration = std::time::Duration::from_millis(500);
/// The clock can be set to these years (part 3, `C`).
pub const CLOCK_YEARS: std::ops::RangeInclusive<i16> = 2001..=2038;
const SET_CLOCK: Text = text!("set the clock");
const CLOCK_FORM: &str = "%Y%m%d00%H%M%S";

/// A query gives data or a NAK. A printer that acknowledges on receipt may give neither, which is `Err(None)`.
type Answer = Result<Vec<u8>, Option<Nak>>;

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
    /// Case is ignored, in case the printer's store ignores it.
    pub fn may_be(&self, name: &str) -> bool {
        match self {
            Self::Named(online) => online.eq_ignore_ascii_case(name),
            Self::Prefix(start) => name[..name.len().min(3)].trim().eq_ignore_ascii_case(start.trim()),
            Self::NotReported => true,
        }
    }
}

pub struct Client<'a> {
    pub wire: &'a mut Wire,
}

fn identify() -> Command {
    command(text!("identify the printer"), "A?")
}

impl<'a> Client<'a> {
    pub fn new(wire: &'a mut Wire) -> Self {
        Self { wire }
    }

    pub fn in_step(wire: &'a mut Wire) -> Result<Self, Fault> {
        let mut client = Self::new(wire);
        client.get_in_step()?;
        Ok(client)
    }

    /// Returns the identity. A bare EOT would complete half a label that an earlier sender left behind, so it follows
    /// more ESCs than a shift code could swallow: ESC ESC is no command, and spoils whatever it ends.
    pub fn get_in_step(&mut self) -> Result<Vec<u8>, Fault> {
        self.wire.drain()?;
        self.wire.send(&Command::new(text!("get in step"), [[ESC; 8].as_slice(), &[EOT]].concat()))?;
        // Part 1: what follows an EOT is lost, so the next command waits for the refusal.
        self.wire.await_any(REFUSAL_WAIT)?;
        self.identity()
    }

    /// Asks for the identity and skips all that comes before it, so that no earlier reply is mistaken for a later one.
    fn identity(&mut self) -> Result<Vec<u8>, Fault> {
        self.wire.send(&identify())?;
        let deadline = self.wire.due(SHORT_REPLY);
        loop {
            if let Reply::Frame(frame) = next_reply(self.wire, deadline)?
                && is_identity(&frame)
            {
                return Ok(frame[1..].to_vec());
            }
        }
    }

    /// Sends a command and waits for its ACK. That is no proof: a printer set to "On Received" acknowledges anything.
    pub fn set(&mut self, command: &Command) -> Result<(), Fault> {
        self.wire.send(command)?;
        let deadline = self.wire.due(SHORT_REPLY);
        loop {
            match next_reply(self.wire, deadline)? {
                Reply::Ack => return Ok(()),
                Reply::Nak(nak) => return Err(refused(&command.meaning, Some(nak))),
                Reply::Frame(_) => {}
            }
        }
    }

    /// Sends a query. The reply is the frame that starts with `id`, and is returned without `id`.
    fn query(&mut self, meaning: impl Into<Message>, body: &str, id: &str, length: usize) -> Result<Answer, Fault> {
        let meaning = meaning.into();
        self.wire.send(&command(&meaning, body))?;
        let deadline = self.wire.due(length);
        // After an ACK the answer may or may not follow. The identity marks its end without a time-out.
        let mut awaiting_identity = false;
        let mut answer: Answer = Err(None);
        loop {
            match next_reply(self.wire, deadline)? {
                Reply::Ack if !awaiting_identity => {
                    self.wire.send(&Command { meaning: meaning.clone(), ..identify() })?;
                    awaiting_identity = true;
                }
                Reply::Frame(frame) if awaiting_identity && is_identity(&frame) => return Ok(answer),
                Reply::Frame(frame) if frame.starts_with(id.as_bytes()) => answer = Ok(frame[id.len()..].to_vec()),
                Reply::Nak(nak) => answer = Err(Some(nak)),
                Reply::Ack | Reply::Frame(_) => continue,
            }
            if !awaiting_identity {
                return Ok(answer);
            }
        }
    }

    /// Asks for something that not every printer reports. `id` is the query without its `?`.
    pub fn ask(&mut self, meaning: impl Into<Message>, id: &str) -> Result<Option<Vec<u8>>, Fault> {
        self.query(meaning, &format!("{id}?"), id, SHORT_REPLY).map(Result::ok)
    }

    fn require<T>(
        &mut self,
        meaning: impl Into<Message>,
        id: &str,
        read: impl FnOnce(Reader) -> Option<T>,
    ) -> Result<T, Fault> {
        let meaning = meaning.into();
        let data = self.query(&meaning, &format!("{id}?"), id, SHORT_REPLY)?.map_err(|nak| refused(meaning, nak))?;
        read(Reader(&data)).ok_or_else(|| self.wire.garbled())
    }

    pub fn clock(&mut self) -> Result<DateTime, Fault> {
        self.require(text!("read the clock"), "C", |mut data| {
            let (year, month, day, _unused) = (data.number(4)?, data.number(2)?, data.number(2)?, data.text(2)?);
            DateTime::new(year, month, day, data.number(2)?, data.number(2)?, data.number(2)?, 0).ok()
        })
    }

    pub fn set_clock(&mut self, now: DateTime) -> Result<(), Fault> {
        if !CLOCK_YEARS.contains(&now.year()) {
            return Err(Fault::Refused { command: SET_CLOCK.into(), why: AxRefusal::YearOutOfRange.into() });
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
            return Ok(Online::Named(name.clone()));
        }
        Ok(match self.ask(MEANING, "P1")?.map(|start| readable(&start)) {
            Some(start) if start != "000" => Online::Prefix(start),
            _ => name.map_or(Online::NotReported, Online::Named),
        })
    }

    /// Reads a stored label. Returns `None` if the printer holds no label of that name.
    pub fn stored(&mut self, name: &str) -> Result<Option<AxMessage>, Fault> {
        let meaning = Message::from(AxQuery::StoredLabel { name: name.to_owned() });
        match self.query(&meaning, &format!("OM{:02}{name}?", name.len()), "OM", LABEL_REPLY)? {
            Ok(reply) => {
                let ours = named(&reply).filter(|(read, _)| read.eq_ignore_ascii_case(name.as_bytes()));
                let (_, data) = ours.ok_or_else(|| self.wire.garbled())?;
                Ok((!data.is_empty()).then(|| decode(data)))
            }
            Err(Some(nak)) if nak.is_transient() => Err(refused(&meaning, Some(nak))),
            Err(_) => Ok(None),
        }
    }

    /// Reads the label that is printing (part 9, `OQ`), or returns `None` if the printer does not report it. The reply
    /// in the manual is garbled, so a reply of that form counts as none.
    pub fn printing(&mut self) -> Result<Option<AxMessage>, Fault> {
        let Ok(reply) = self.query(text!("read the label that is printing"), "OQ000?", "O", LABEL_REPLY)? else {
            return Ok(None);
        };
        let data = reply.strip_prefix(b"Q").and_then(|data| data.get(3..));
        Ok(data.filter(|data| !data.is_empty()).map(decode))
    }

    /// Reads the pack count (part 4, `T`).
    pub fn pack_count(&mut self) -> Result<Option<u64>, Fault> {
        Ok(self.ask(text!("read the pack count"), "T1")?.and_then(|data| Reader(&data).number(data.len())))
    }

    /// Asks whether printing is disabled (part 4, `Q`).
    pub fn head_disabled(&mut self) -> Result<bool, Fault> {
        Ok(self.ask(text!("ask whether printing is enabled"), "Q1")?.is_some_and(|data| data == b"N"))
    }
}

/// An identity varies in length, and its type is a user's setting. An echo of our own query has a `?` instead.
fn is_identity(frame: &[u8]) -> bool {
    matches!(frame, [b'A', b'0'..=b'9', b'0'..=b'9', ..])
}

fn refused(meaning: impl Into<Message>, nak: Option<Nak>) -> Fault {
    let why = match nak {
        Some(nak) => nak.into(),
        None => AxRefusal::OnlyAcknowledged.into(),
    };
    Fault::Refused { command: meaning.into(), why }
}

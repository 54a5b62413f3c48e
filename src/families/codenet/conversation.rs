//! One command at a time with an Ax, and the queries that downloads and status share.

use jiff::civil::DateTime;

use super::Globals;
use super::decode::decode;
use super::message::{AxMessage, Table};
use super::nak::Nak;
use super::wire::{EOT, ESC, Reader, Reply, command, named, next_reply};
use crate::link::fault::Fault;
use crate::link::traffic::{Command, readable};
use crate::link::wire::Wire;

/// The bytes that a short answer, or a label, may take on top of the printer's thinking time.
const SHORT: usize = 64;
const LABEL: usize = 4096;
/// How long the answer to a spoiled command is waited for. The manual promises none.
const REFUSAL: std::time::Duration = std::time::Duration::from_millis(500);
/// Part 3, `C`.
pub const CLOCK_YEARS: std::ops::RangeInclusive<i16> = 2001..=2038;
const CLOCK_FORM: &str = "%Y%m%d00%H%M%S";

/// A reply's data, or why there is none. A printer that acknowledges on receipt gives no reason.
type Answer = Result<Vec<u8>, Option<Nak>>;

/// What a printer tells of the label that is online.
#[derive(Clone, Debug, PartialEq)]
pub enum Online {
    /// Empty where none is.
    Named(String),
    /// Real printers answer `P` with the first three letters of the name.
    Beginning(String),
    Untold,
}

impl Online {
    /// Case is ignored, in case the printer's store ignores it.
    pub fn may_be(&self, name: &str) -> bool {
        match self {
            Self::Named(online) => online.eq_ignore_ascii_case(name),
            Self::Beginning(start) => name[..name.len().min(3)].trim().eq_ignore_ascii_case(start.trim()),
            Self::Untold => true,
        }
    }
}

pub struct Client<'a> {
    pub wire: &'a mut Wire,
}

fn identify() -> Command {
    command("identify the printer", "A?")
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
        self.wire.send(&Command::new("get in step", [[ESC; 8].as_slice(), &[EOT]].concat()))?;
        // Part 1: what follows an EOT is lost, so the next command waits for the refusal.
        self.wire.await_any(REFUSAL)?;
        self.identity()
    }

    /// Asks for it and skips all that comes first, so no earlier reply is left to be mistaken for a later one.
    fn identity(&mut self) -> Result<Vec<u8>, Fault> {
        self.wire.send(&identify())?;
        let deadline = self.wire.due(SHORT);
        loop {
            if let Reply::Frame(frame) = next_reply(self.wire, deadline)?
                && is_identity(&frame)
            {
                return Ok(frame[1..].to_vec());
            }
        }
    }

    /// An ACK is no proof: a printer set to "On Received" gives one for anything.
    pub fn set(&mut self, command: &Command) -> Result<(), Fault> {
        self.wire.send(command)?;
        let deadline = self.wire.due(SHORT);
        loop {
            match next_reply(self.wire, deadline)? {
                Reply::Ack => return Ok(()),
                Reply::Nak(nak) => return Err(refused(&command.meaning, Some(nak))),
                Reply::Frame(_) => {}
            }
        }
    }

    /// The reply is the frame that starts with `id`, which is cut off.
    fn query(&mut self, meaning: &str, body: &str, id: &str, length: usize) -> Result<Answer, Fault> {
        self.wire.send(&command(meaning, body))?;
        let deadline = self.wire.due(length);
        // After an ACK the answer may or may not follow. The identity marks its end without a time-out.
        let mut awaiting_identity = false;
        let mut answer: Answer = Err(None);
        loop {
            match next_reply(self.wire, deadline)? {
                Reply::Ack if !awaiting_identity => {
                    self.wire.send(&Command { meaning: meaning.to_owned(), ..identify() })?;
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

    /// For what not every printer tells. `id` is the query without its `?`.
    pub fn ask(&mut self, meaning: &str, id: &str) -> Result<Option<Vec<u8>>, Fault> {
        self.query(meaning, &format!("{id}?"), id, SHORT).map(Result::ok)
    }

    fn demand<T>(&mut self, meaning: &str, id: &str, read: impl FnOnce(Reader) -> Option<T>) -> Result<T, Fault> {
        let data = self.query(meaning, &format!("{id}?"), id, SHORT)?.map_err(|nak| refused(meaning, nak))?;
        read(Reader(&data)).ok_or_else(|| self.wire.garbled())
    }

    pub fn clock(&mut self) -> Result<DateTime, Fault> {
        self.demand("read the clock", "C", |mut data| {
            let (year, month, day, _unused) = (data.number(4)?, data.number(2)?, data.number(2)?, data.text(2)?);
            DateTime::new(year, month, day, data.number(2)?, data.number(2)?, data.number(2)?, 0).ok()
        })
    }

    pub fn set_clock(&mut self, now: DateTime) -> Result<(), Fault> {
        if !CLOCK_YEARS.contains(&now.year()) {
            let why = "its clock runs from 2001 to 2038. Check this computer's clock.".to_owned();
            return Err(Fault::Refused { command: "set the clock".to_owned(), why });
        }
        self.set(&command("set the clock", &format!("C{}", now.strftime(CLOCK_FORM))))?;
        if self.clock()?.duration_since(now).as_secs().abs() > 30 {
            return Err(Fault::ClockNotKept);
        }
        Ok(())
    }

    pub fn globals(&mut self) -> Result<Globals, Fault> {
        const MEANING: &str = "read the global formats";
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
        let mut flag = |id: &str| self.demand(MEANING, id, |mut data| data.flag());
        Ok(Globals { bold: flag("b1")?, reverse: flag("a1")?, invert: flag("~M1")? })
    }

    pub fn table(&mut self, table: Table) -> Result<String, Fault> {
        self.demand(&format!("read the {}", table.title()), table.command(), |data| Some(table.text(data.0)))
    }

    pub fn online(&mut self) -> Result<Online, Fault> {
        const MEANING: &str = "ask which label is online";
        let name = self.ask(MEANING, "ON1")?.and_then(|data| data.get(2..).map(readable));
        if let Some(name) = name.as_ref().filter(|name| !name.is_empty()) {
            return Ok(Online::Named(name.clone()));
        }
        Ok(match self.ask(MEANING, "P1")?.map(|start| readable(&start)) {
            Some(start) if start != "000" => Online::Beginning(start),
            _ => name.map_or(Online::Untold, Online::Named),
        })
    }

    /// `None` where it holds no label of that name.
    pub fn stored(&mut self, name: &str) -> Result<Option<AxMessage>, Fault> {
        let meaning = format!("read the stored label {name:?}");
        match self.query(&meaning, &format!("OM{:02}{name}?", name.len()), "OM", LABEL)? {
            Ok(reply) => {
                let ours = named(&reply).filter(|(read, _)| read.eq_ignore_ascii_case(name.as_bytes()));
                let (_, data) = ours.ok_or_else(|| self.wire.garbled())?;
                Ok((!data.is_empty()).then(|| decode(data)))
            }
            Err(Some(nak)) if nak.is_passing() => Err(refused(&meaning, Some(nak))),
            Err(_) => Ok(None),
        }
    }

    /// Part 9, `OQ`. `None` where it does not tell. The manual's reply is garbled, so one of that form tells nothing.
    pub fn printing(&mut self) -> Result<Option<AxMessage>, Fault> {
        let answer = self.query("read the label that is printing", "OQ000?", "O", LABEL)?.ok();
        Ok(answer
            .as_deref()
            .and_then(|data| data.strip_prefix(b"Q")?.get(3..))
            .filter(|data| !data.is_empty())
            .map(decode))
    }

    /// Part 4, `T`.
    pub fn products(&mut self) -> Result<Option<u64>, Fault> {
        Ok(self.ask("read the product count", "T1")?.and_then(|data| Reader(&data).number(data.len())))
    }

    /// Part 4, `Q`.
    pub fn head_disabled(&mut self) -> Result<bool, Fault> {
        Ok(self.ask("ask whether printing is enabled", "Q1")?.is_some_and(|data| data == b"N"))
    }
}

/// Its length varies and its type is a user's setting. An echo of our own query has a `?`.
fn is_identity(frame: &[u8]) -> bool {
    matches!(frame, [b'A', b'0'..=b'9', b'0'..=b'9', ..])
}

fn refused(meaning: &str, nak: Option<Nak>) -> Fault {
    let silent = "it acknowledged, but gave no answer. Set \"Send Response\" to \"On Processed\" at the printer.";
    Fault::Refused { command: meaning.to_owned(), why: nak.map_or_else(|| silent.to_owned(), |nak| nak.to_string()) }
}

//! A value for each product: updatable fields (part 7, `|`), and the queue that fills them (part 9, `OE`).
//!
//! Assumption: with no value waiting, the printer lets a product pass. A print that took none ends the stream.

use std::time::Duration;

use super::conversation::Client;
use super::message::{External, Thing};
use super::wire::{Reply, command, next_reply_noting};
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::printer::option::{OptionKind, OptionSpec};
use crate::printer::stream::{Feed, Offer, SETTLING};

const LONGEST_RECORD: usize = 1024;
/// For so many waits, values may have left the queue with no print reported.
const MOST_SILENT_WAITS: u32 = 40;

/// The address cannot tell, since a network link may end in a serial adapter.
pub const PORT: OptionSpec = OptionSpec {
    key: "codenet-port",
    title: "Codenet is on its",
    help: "The printer has a queue for each port. Only a label with a value for each product needs to know.",
    kind: OptionKind::Choice(&[("ethernet", "Ethernet port"), ("rs232", "RS-232 port")]),
};

/// One product's values, side by side.
#[derive(Default)]
pub struct Record {
    text: String,
    by_ethernet: bool,
}

impl Record {
    pub fn new(profile: &Profile) -> Self {
        Self { text: String::new(), by_ethernet: PORT.value(profile) == "ethernet" }
    }

    /// Adds a value that fills its field, and gives that field.
    pub fn field(&mut self, id: FieldId, value: &str, problems: &mut Problems) -> Thing {
        let offset = self.text.len();
        self.text += value;
        if !value.is_ascii() {
            problems
                .error(id, "On a Domino Ax, a value for each product has no accents or special signs. Remove them.");
        } else if self.text.len() > LONGEST_RECORD {
            problems.error(
                id,
                format!("A Domino Ax takes at most {LONGEST_RECORD} characters for each product. Allow fewer."),
            );
        }
        Thing::External(External { length: value.chars().count(), offset, by_ethernet: self.by_ethernet })
    }

    pub fn command(&self) -> Option<Command> {
        (!self.text.is_empty())
            .then(|| command("send a product's values", &format!("OE{:04}{}", self.text.len(), self.text)))
    }

    /// Here and in `~P`, Ethernet is 0. In the field itself it is 1.
    fn port(&self) -> u8 {
        u8::from(!self.by_ethernet)
    }

    pub fn drop_waiting(&self) -> Command {
        command("drop the waiting values", &format!("OE0000{}", self.port()))
    }
}

struct Queue {
    record: Record,
    /// The byte that follows each print, and whether we switched that on.
    flag: u8,
    flag_is_ours: bool,
    taken: u64,
    reported: u64,
    /// How many reports the job has been told of.
    told: u64,
    silent_waits: u32,
}

fn unfit(why: &str) -> Fault {
    Fault::Refused { command: "take a value for each product".to_owned(), why: why.to_owned() }
}

pub fn open(wire: &mut Wire, profile: &Profile) -> Result<Box<dyn Feed>, Fault> {
    let (mut client, record) = (Client::in_step(wire)?, Record::new(profile));
    if client.ask("read the extra prints", "G1")?.is_some_and(|repeats| !repeats.starts_with(b"00")) {
        return Err(unfit("it is set to print each label more than once. Set its extra prints to 0."));
    }
    client.set(&record.drop_waiting())?;
    // A PLC may rely on the report that is set.
    let set =
        client.ask("read the print report", "I1")?.and_then(|flag| flag.first().copied()).filter(|flag| *flag != b' ');
    if set.is_none() {
        client.set(&command("report each print", "I1P"))?;
    }
    wire.pause(SETTLING)?;
    let (flag, flag_is_ours) = (set.unwrap_or(b'P'), set.is_none());
    let mut queue = Queue { record, flag, flag_is_ours, taken: 0, reported: 0, told: 0, silent_waits: 0 };
    if queue.depth(wire)? != 0 {
        return Err(unfit("its queue does not empty. Stop the other program that sends values to it."));
    }
    Ok(Box::new(queue))
}

impl Queue {
    /// Counts the print reports that come before the reply, and skips status reports.
    fn ask(&mut self, wire: &mut Wire, command: &Command) -> Result<Reply, Fault> {
        wire.send(command)?;
        let deadline = wire.due(64);
        loop {
            match next_reply_noting(wire, deadline, &mut |byte| self.reported += u64::from(byte == self.flag))? {
                Reply::Nak(nak) => {
                    return Err(Fault::Refused { command: command.meaning.clone(), why: nak.to_string() });
                }
                Reply::Frame(frame) if !frame.starts_with(b"~P") => {}
                reply => return Ok(reply),
            }
        }
    }

    fn depth(&mut self, wire: &mut Wire) -> Result<u64, Fault> {
        match self.ask(wire, &command("count the waiting values", &format!("~P{}?", self.record.port())))? {
            Reply::Frame(frame) if frame.len() == 4 => Ok(u16::from_be_bytes([frame[2], frame[3]]).into()),
            // It would acknowledge a value that it drops, too.
            Reply::Ack => {
                Err(unfit("it acknowledges everything. Set \"Send Response\" to \"On Processed\" at the printer."))
            }
            _ => Err(wire.garbled()),
        }
    }
}

impl Feed for Queue {
    fn offer(&mut self, wire: &mut Wire, values: &Command) -> Result<Offer, Fault> {
        match self.ask(wire, values) {
            Ok(Reply::Ack) => self.taken += 1,
            Ok(_) => return Err(wire.garbled()),
            Err(refused @ Fault::Refused { .. }) => return Ok(Offer::Declined(refused.to_string())),
            Err(fault) => return Err(fault),
        }
        Ok(Offer::Taken)
    }

    /// The reports tell of prints, and the queue's depth that each of them took a value.
    fn printed(&mut self, wire: &mut Wire, wait: Duration) -> Result<u64, Fault> {
        if self.reported == self.told {
            wire.await_any(wait)?;
        }
        let depth = self.depth(wire)?;
        if self.reported + depth > self.taken {
            return Err(unfit(
                "it printed without taking one. Check the last packs for a repeated value, and which label is online.",
            ));
        }
        let is_silent = depth == 0 && self.reported == self.told && self.reported < self.taken;
        self.silent_waits = if is_silent { self.silent_waits + 1 } else { 0 };
        if self.silent_waits > MOST_SILENT_WAITS {
            return Err(unfit(
                "its queue is empty, but not every print was reported. Check the profile's option codenet-port, and \
                 that nobody changed the label.",
            ));
        }
        self.told = self.reported;
        Ok(self.told)
    }

    fn close(&mut self, wire: &mut Wire) -> Result<u64, Fault> {
        self.ask(wire, &self.record.drop_waiting())?;
        if self.reported < self.taken {
            wire.await_any(SETTLING)?;
        }
        self.depth(wire)?;
        if self.flag_is_ours {
            self.ask(wire, &command("stop reporting prints", "I1 "))?;
        }
        Ok(self.reported)
    }
}

//! Streams a value for each pack, through updatable fields (part 7, `|`) and the queue that fills them (part 9, `OE`).
//!
//! Assumption: with no value waiting, the printer lets a product pass. A print that took none ends the stream.

use std::time::Duration;

use super::conversation::Client;
use super::message::{Element, External};
use super::profile::{AxProfile, CodenetPort};
use super::wire::{Reply, command, next_reply_noting};
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::{messages, text};
use crate::printer::stream::{Feed, Offer, SETTLING};

messages! {
    enum AxStreamProblem {
        NotAscii = "On a Domino Ax, a value for each product has no accents or special signs. Remove them.",
        TooLong { longest: usize } = "A Domino Ax takes at most {$longest} characters for each product. Allow fewer.",
    }

    enum AxStreamRefusal {
        ExtraPrints = "it is set to print each label more than once. Set its extra prints to 0.",
        QueueNotEmpty = "its queue does not empty. Stop the other program that sends values to it.",
        AcknowledgesEverything =
            "it acknowledges everything. Set \"Send Response\" to \"On Processed\" at the printer.",
        PrintedWithoutValue =
            "it printed without taking one. Check the last packs for a repeated value, and which label is online.",
        PrintsNotReported = "its queue is empty, but not every print was reported. Check the profile's option \
            codenet-port, and that nobody changed the label.",
    }
}

const LONGEST_RECORD: usize = 1024;
/// The stream ends if values have left the queue and no print is reported for more than this many waits.
const MOST_SILENT_WAITS: u32 = 40;

/// The values for one pack, side by side.
pub struct Record {
    text: String,
    port: CodenetPort,
}

impl Record {
    pub fn new(port: CodenetPort) -> Self {
        Self { text: String::new(), port }
    }

    /// Adds a value that fills its field, and returns that field.
    pub fn field(&mut self, id: FieldId, value: &str, problems: &mut Problems) -> Element {
        let offset = self.text.len();
        self.text += value;
        if !value.is_ascii() {
            problems.error(id, AxStreamProblem::NotAscii);
        } else if self.text.len() > LONGEST_RECORD {
            problems.error(id, AxStreamProblem::TooLong { longest: LONGEST_RECORD });
        }
        Element::External(External {
            length: value.chars().count(),
            offset,
            by_ethernet: self.port == CodenetPort::Ethernet,
        })
    }

    pub fn command(&self) -> Option<Command> {
        (!self.text.is_empty())
            .then(|| command(text!("send a product's values"), &format!("OE{:04}{}", self.text.len(), self.text)))
    }

    /// In `OE` and `~P`, Ethernet is 0. In the field itself it is 1.
    fn port_number(&self) -> u8 {
        match self.port {
            CodenetPort::Ethernet => 0,
            CodenetPort::Rs232 => 1,
        }
    }

    pub fn drop_waiting(&self) -> Command {
        command(text!("drop the waiting values"), &format!("OE0000{}", self.port_number()))
    }
}

struct Queue {
    record: Record,
    /// The printer sends this byte after each print. `flag_is_ours` says whether we switched that on.
    flag: u8,
    flag_is_ours: bool,
    taken: u64,
    reported: u64,
    /// The caller has been told of this many reports.
    told: u64,
    silent_waits: u32,
}

fn refusal(why: AxStreamRefusal) -> Fault {
    Fault::Refused { command: text!("take a value for each product").into(), why: why.into() }
}

pub fn open(wire: &mut Wire, profile: &Profile) -> Result<Box<dyn Feed>, Fault> {
    let record = Record::new(AxProfile::without_fonts(profile).port);
    let mut client = Client::in_step(wire)?;
    if client.ask(text!("read the extra prints"), "G1")?.is_some_and(|repeats| !repeats.starts_with(b"00")) {
        return Err(refusal(AxStreamRefusal::ExtraPrints));
    }
    client.set(&record.drop_waiting())?;
    // A PLC may rely on the report that is set.
    let set = client
        .ask(text!("read the print report"), "I1")?
        .and_then(|flag| flag.first().copied())
        .filter(|flag| *flag != b' ');
    if set.is_none() {
        client.set(&command(text!("report each print"), "I1P"))?;
    }
    wire.pause(SETTLING)?;
    let flag = set.unwrap_or(b'P');
    let flag_is_ours = set.is_none();
    let mut queue = Queue { record, flag, flag_is_ours, taken: 0, reported: 0, told: 0, silent_waits: 0 };
    if queue.depth(wire)? != 0 {
        return Err(refusal(AxStreamRefusal::QueueNotEmpty));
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
                    return Err(Fault::Refused { command: command.meaning.clone(), why: nak.into() });
                }
                Reply::Frame(frame) if !frame.starts_with(b"~P") => {}
                reply => return Ok(reply),
            }
        }
    }

    fn depth(&mut self, wire: &mut Wire) -> Result<u64, Fault> {
        match self
            .ask(wire, &command(text!("count the waiting values"), &format!("~P{}?", self.record.port_number())))?
        {
            Reply::Frame(frame) if frame.len() == 4 => Ok(u16::from_be_bytes([frame[2], frame[3]]).into()),
            // Such a printer would also acknowledge a value that it drops.
            Reply::Ack => Err(refusal(AxStreamRefusal::AcknowledgesEverything)),
            _ => Err(wire.garbled()),
        }
    }
}

impl Feed for Queue {
    fn offer(&mut self, wire: &mut Wire, values: &Command) -> Result<Offer, Fault> {
        match self.ask(wire, values) {
            Ok(Reply::Ack) => self.taken += 1,
            Ok(_) => return Err(wire.garbled()),
            Err(refused @ Fault::Refused { .. }) => return Ok(Offer::Declined(refused.into())),
            Err(fault) => return Err(fault),
        }
        Ok(Offer::Taken)
    }

    /// The reports count the prints. The queue's depth shows that each print took a value.
    fn printed(&mut self, wire: &mut Wire, wait: Duration) -> Result<u64, Fault> {
        if self.reported == self.told {
            wire.await_any(wait)?;
        }
        let depth = self.depth(wire)?;
        if self.reported + depth > self.taken {
            return Err(refusal(AxStreamRefusal::PrintedWithoutValue));
        }
        let is_silent = depth == 0 && self.reported == self.told && self.reported < self.taken;
        self.silent_waits = if is_silent { self.silent_waits + 1 } else { 0 };
        if self.silent_waits > MOST_SILENT_WAITS {
            return Err(refusal(AxStreamRefusal::PrintsNotReported));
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
            self.ask(wire, &command(text!("stop reporting prints"), "I1 "))?;
        }
        Ok(self.reported)
    }
}

//! Streams a value for each pack, through updatable fields (part 7, `|`) and the queue that fills them (part 9, `OE`).
//!
//! Assumption: with no value waiting, the printer lets a product pass. A print that took none ends the stream.

use std::time::Duration;

use crate::families::codenet::layout::record::Record;
use crate::families::codenet::profile::AxProfile;
use crate::families::codenet::protocol::client::{Answer, Client, PortBehaviour, SHORT_REPLY};
use crate::families::codenet::protocol::message::AxMessage;
use crate::families::codenet::protocol::queries::Online;
use crate::families::codenet::protocol::wire::command;
use crate::families::codenet::quirks::QUEUE_OF_ONE;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::{messages, text};
use crate::printer::stream::{Feed, Offer, SETTLING};

messages! {
    enum AxStreamRefusal {
        ExtraPrints = "it is set to print each label more than once. Set its extra prints to 0.",
        QueueNotEmpty = "its queue does not empty. Stop the other program that sends values to it.",
        AcknowledgesEverything =
            "it acknowledges everything. Set \"Send Response\" to \"On Processed\" at the printer.",
        PrintedWithoutValue =
            "it printed without taking one. Check the last packs for a repeated value, and which label is online.",
        LabelChanged = "another label went online during the stream. Check the packs since then for values that are \
            missing or repeated.",
        PrintsNotReported = "its queue is empty, but not every print was reported. Check the profile's option \
            codenet-port, and that nobody changed the label.",
    }
}

/// The stream ends if values have left the queue and no print is reported for more than this many waits.
const MOST_SILENT_WAITS: u32 = 40;
/// After so many waits, the stream checks that its label is still the one that prints.
const WAITS_BETWEEN_CHECKS: u32 = 50;

struct Queue {
    record: Record,
    behaviour: PortBehaviour,
    /// The printer sends this byte after each print. `flag_is_ours` says whether we switched that on.
    flag: u8,
    flag_is_ours: bool,
    /// This is what the printer told of its label at the start.
    label: (Online, Option<AxMessage>),
    taken: u64,
    reported: u64,
    /// The caller has been told of this many reports.
    told: u64,
    silent_waits: u32,
    waits: u32,
}

fn refusal(why: AxStreamRefusal) -> Fault {
    Fault::Refused { command: text!("take a value for each product").into(), why: why.into() }
}

/// Checks that a stream can work, and changes nothing. It returns the byte that the printer sends after each print.
pub fn check(client: &mut Client, record: &Record) -> Result<Option<u8>, Fault> {
    if client.ask(text!("read the extra prints"), "G1")?.is_some_and(|repeats| !repeats.starts_with(b"00")) {
        return Err(refusal(AxStreamRefusal::ExtraPrints));
    }
    depth(client, record)?;
    let flag = client.ask(text!("read the print report"), "I1")?.and_then(|flag| flag.first().copied());
    Ok(flag.filter(|flag| *flag != b' '))
}

/// Counts the records that wait.
pub fn depth(client: &mut Client, record: &Record) -> Result<u64, Fault> {
    let meaning = text!("count the waiting values");
    match client.query(meaning, &format!("~P{}?", record.port_number()), "~P", SHORT_REPLY)? {
        // Such a printer would also acknowledge a value that it drops.
        _ if client.behaviour.acks_on_receipt => Err(refusal(AxStreamRefusal::AcknowledgesEverything)),
        Answer::Data(data) => match data[..] {
            [high, low] => Ok(u16::from_be_bytes([high, low]).into()),
            _ => Err(client.wire.garbled()),
        },
        other => Err(other.fault(meaning.into())),
    }
}

fn current_label(client: &mut Client) -> Result<(Online, Option<AxMessage>), Fault> {
    Ok((client.online()?, client.printing(&[])?.label().map(AxMessage::meaning)))
}

pub fn open(wire: &mut Wire, profile: &Profile) -> Result<Box<dyn Feed>, Fault> {
    let record = Record::new(AxProfile::without_fonts(profile).port);
    let mut client = Client::in_step(wire)?;
    let set = check(&mut client, &record)?;
    let label = current_label(&mut client)?;
    client.set(&record.drop_waiting())?;
    client.listen(SETTLING)?;
    if depth(&mut client, &record)? != 0 {
        return Err(refusal(AxStreamRefusal::QueueNotEmpty));
    }
    // A PLC may rely on the report that is set. Ours is set last, so that no refusal leaves it behind.
    if set.is_none() {
        client.set(&command(text!("report each print"), "I1P"))?;
    }
    Ok(Box::new(Queue {
        record,
        behaviour: client.behaviour,
        flag: set.unwrap_or(b'P'),
        flag_is_ours: set.is_none(),
        label,
        taken: 0,
        reported: 0,
        told: 0,
        silent_waits: 0,
        waits: 0,
    }))
}

impl Queue {
    /// Talks to the printer, and counts the print reports that come meanwhile.
    fn talk<T>(
        &mut self,
        wire: &mut Wire,
        talk: impl FnOnce(&mut Client, &Self) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        let mut client = Client::resume(wire, self.behaviour);
        client.print_flag = Some(self.flag);
        let result = talk(&mut client, self);
        self.reported += client.prints;
        result
    }

    /// Another label may take values too, so the counts alone do not show that ours printed them.
    fn check_label(&self, client: &mut Client) -> Result<(), Fault> {
        if current_label(client)? == self.label { Ok(()) } else { Err(refusal(AxStreamRefusal::LabelChanged)) }
    }
}

impl Feed for Queue {
    fn offer(&mut self, wire: &mut Wire, values: &Command) -> Result<Offer, Fault> {
        if let Some(nak) = self.talk(wire, |client, _| client.set_once(values))? {
            QUEUE_OF_ONE.observed(wire, self.taken <= self.reported + 1);
            return Ok(Offer::Declined(Answer::Refused(nak).fault(values.meaning.clone()).into()));
        }
        self.taken += 1;
        Ok(Offer::Taken)
    }

    /// The reports count the prints. The queue's depth shows that each print took a value.
    fn printed(&mut self, wire: &mut Wire, wait: Duration) -> Result<u64, Fault> {
        if self.reported == self.told {
            wire.await_any(wait)?;
        }
        self.waits = (self.waits + 1) % WAITS_BETWEEN_CHECKS;
        if self.waits == 0 {
            self.talk(wire, |client, queue| queue.check_label(client))?;
        }
        let depth = self.talk(wire, |client, queue| depth(client, &queue.record))?;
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
        self.talk(wire, |client, queue| {
            let emptied = client.set(&queue.record.drop_waiting()).and_then(|()| {
                if queue.reported + client.prints < queue.taken {
                    client.wire.await_any(SETTLING)?;
                }
                depth(client, &queue.record)
            });
            if queue.flag_is_ours && matches!(emptied, Ok(_) | Err(Fault::Refused { .. })) {
                client.set(&command(text!("stop reporting prints"), "I1 "))?;
            }
            emptied?;
            queue.check_label(client)
        })?;
        Ok(self.reported)
    }
}

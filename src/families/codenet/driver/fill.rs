//! Fills the updatable fields (part 7, `|`) of a label that was built at the printer.
//!
//! Each print takes one record from the queue (part 9, `OE`), so the same record is sent once for each pack.

use super::{status, stream};
use crate::families::codenet::layout::record::{LONGEST_RECORD, Record};
use crate::families::codenet::profile::{AxProfile, CodenetPort};
use crate::families::codenet::protocol::client::{Answer, Client};
use crate::families::codenet::protocol::message::{AxMessage, Delimited, Element, External};
use crate::families::codenet::protocol::queries::{Online, Printing, Stored};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::download::Refusal;
use crate::printer::fill::{FillPlan, Filler, Filling, Form, Place};
use crate::printer::status::State;
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum AxFillRefusal {
        NoLabel = "No label is online. Select one at the printer first.",
        NoFields = "The label that is printing has no updatable text. Select one that has, or add it at the printer.",
        OtherPort { port: &'static str } = "A field of the label takes its data from another port than the \
            profile's codenet-port, which is {$port}. Change the field at the printer, or the profile.",
        MixedFields = "The label's fields part their data in different ways. Give them one delimiter at the printer.",
        NeedsDelimiter = "The printer does not tell this label's fields. Name the delimiter that they use.",
        BadDelimiter = "A delimiter is one plain character, such as a comma.",
        OtherDelimiter { given: char } = "The label's fields do not use the delimiter {$given}. Leave it out.",
        TooLong { longest: usize } = "An Ax takes {$longest} characters for a pack in all. Shorten the values.",
    }

    enum AxFillResult {
        QueueChanged = "The values that waited are dropped, and only some of the new ones may have arrived.",
        Short { taken: u32, packs: u32 } = "The printer has the values for only {$taken} of {$packs} packs.",
        Taken { packs: u32 } = "The values are for {$packs ->
            [one] {$packs} pack
           *[other] {$packs} packs
        }. Send more before they run out.",
        LabelChanged = "Another label went online meanwhile, and may print these values.",
        Unchecked = "The label's fields could not be read, so a value that is too long for one is cut off.",
    }
}

pub static FILLER: Filler = Filler {
    about: text!(
        "The layout stays at the printer, and only the values of its updatable text fields are sent. Select the label \
         there first."
    ),
    asks: |_| {
        text!(
            "The values that wait in the printer are dropped, and the next packs get these. Each pack uses one copy \
             up, and after the last one packs may pass uncoded."
        )
    },
    // The limits are those of `|` in part 7, and of `~P` in part 4.
    most_values: 16,
    most_packs: Some(4096),
    takes_delimiter: true,
    read: Some(read),
    check,
    inspect,
};

/// A label's updatable fields, as one record fills them.
struct Fields {
    delimiter: Option<char>,
    /// Each has its index from 0 if there is a delimiter, and otherwise its offset. They are in that order.
    places: Vec<(usize, Place)>,
}

impl Fields {
    fn of(label: &AxMessage, port: CodenetPort) -> Result<Self, AxFillRefusal> {
        let mut found: Vec<(External, Place)> = Vec::new();
        for (line, row) in label.lines.iter().zip(1..) {
            let mut in_code = false;
            for item in line {
                match item.element {
                    Element::CodeStart(_) => in_code = true,
                    Element::CodeEnd(_) => in_code = false,
                    Element::External(field) => found.push((field, Place { row, longest: field.length, in_code })),
                    _ => {}
                }
            }
        }
        let delimiter_of = |field: &External| field.delimited.map(|delimited| char::from(delimited.delimiter));
        let delimiter = delimiter_of(&found.first().ok_or(AxFillRefusal::NoFields)?.0);
        let is_ethernet = port == CodenetPort::Ethernet;
        if found.iter().any(|(field, _)| field.by_ethernet != is_ethernet) {
            return Err(AxFillRefusal::OtherPort { port: if is_ethernet { "ethernet" } else { "rs232" } });
        }
        if found.iter().any(|(field, _)| delimiter_of(field) != delimiter) {
            return Err(AxFillRefusal::MixedFields);
        }
        let start = |field: &External| field.delimited.map_or(field.offset, |Delimited { index, .. }| index - 1);
        found.sort_by_key(|(field, _)| start(field));
        let mut fields = Self { delimiter, places: Vec::new() };
        for (field, place) in found {
            fields.add(start(&field), place);
        }
        Ok(fields)
    }

    /// Fields that show the same data, or overlapping parts of it, share one value.
    fn add(&mut self, start: usize, new: Place) {
        match self.places.last_mut() {
            Some((earlier, place)) if self.delimiter.is_some() && *earlier == start => {
                place.longest = place.longest.min(new.longest);
                place.in_code |= new.in_code;
            }
            Some((earlier, place)) if self.delimiter.is_none() && start < *earlier + place.longest => {
                place.longest = place.longest.max(start + new.longest - *earlier);
                place.in_code |= new.in_code;
            }
            _ => self.places.push((start, new)),
        }
    }

    fn places(&self) -> Vec<Place> {
        self.places.iter().map(|(_, place)| *place).collect()
    }

    /// The values must fit. What no field shows is left empty, or filled with spaces.
    fn record(&self, values: &[String]) -> String {
        let mut record = String::new();
        let mut index = 0;
        for ((start, place), value) in self.places.iter().zip(values) {
            if let Some(delimiter) = self.delimiter {
                record.extend(std::iter::repeat_n(delimiter, start - index));
                record += value;
                index = *start;
            } else {
                record = format!("{record:start$}{value:width$}", width = place.longest);
            }
        }
        record
    }
}

/// `OE` carries only ASCII (part 9, note 2), and a field's delimiter goes up to 7D.
fn check(filling: &Filling, _: &Profile) -> Result<(), Message> {
    if filling.delimiter.is_some_and(|delimiter| !(' '..='}').contains(&delimiter)) {
        return Err(AxFillRefusal::BadDelimiter.into());
    }
    Ok(filling.check_characters(|c| c.is_ascii() && Some(c) != filling.delimiter)?)
}

fn name(online: &Online) -> Option<String> {
    if let Online::Named(name) = online { Some(name.clone()).filter(|name| !name.is_empty()) } else { None }
}

/// The fields are `None` for a label that the printer does not give back.
fn read_fields(client: &mut Client, port: CodenetPort) -> Result<(Online, Option<Fields>), Refusal> {
    let online = client.online()?;
    let label = match (client.printing(&[])?, name(&online)) {
        (Printing::Label(label), _) => Some(label),
        (Printing::NotReported, None) if online == Online::Named(String::new()) => {
            return Err(Refusal::new(AxFillRefusal::NoLabel));
        }
        (_, Some(name)) => match client.stored(&name)? {
            Stored::Label(label) => Some(label),
            Stored::Missing | Stored::Untold(_) => None,
        },
        (_, None) => None,
    };
    let fields = label.map(|label| Fields::of(&label, port)).transpose().map_err(Refusal::new)?;
    Ok((online, fields))
}

fn read(wire: &mut Wire, profile: &Profile) -> Result<Form, Refusal> {
    let (online, fields) = read_fields(&mut Client::in_step(wire)?, AxProfile::without_fonts(profile).port)?;
    Ok(Form { label: name(&online), fields: fields.map(|fields| fields.places()) })
}

fn record_text(filling: &Filling, fields: Option<&Fields>) -> Result<String, Message> {
    let text = match (fields, filling.delimiter) {
        (None, None) => return Err(AxFillRefusal::NeedsDelimiter.into()),
        (None, Some(delimiter)) => filling.values.join(&delimiter.to_string()),
        (Some(fields), Some(given)) if fields.delimiter != Some(given) => {
            return Err(AxFillRefusal::OtherDelimiter { given }.into());
        }
        (Some(fields), _) => {
            filling.check_fits(&fields.places())?;
            filling.check_characters(|c| Some(c) != fields.delimiter)?;
            fields.record(&filling.values)
        }
    };
    if text.len() > LONGEST_RECORD {
        return Err(AxFillRefusal::TooLong { longest: LONGEST_RECORD }.into());
    }
    // The label's own delimiter may be a byte that would end the command.
    if text.contains(['\x04', '\x1B']) {
        return Err(AxFillRefusal::BadDelimiter.into());
    }
    Ok(text)
}

fn inspect<'a>(wire: &mut Wire, profile: &Profile, filling: &'a Filling) -> Result<FillPlan<'a>, Refusal> {
    let port = AxProfile::without_fonts(profile).port;
    let mut client = Client::in_step(wire)?;
    let (online, fields) = read_fields(&mut client, port)?;
    let record = Record::of_text(record_text(filling, fields.as_ref()).map_err(Refusal::new)?, port);
    // It refuses a printer that would acknowledge a record that it drops.
    stream::depth(&mut client, &record)?;
    let (state, behaviour, label) = (status::state(&mut client)?.state, client.behaviour, name(&online));
    let sending = Sending { record, packs: filling.packs.unwrap_or(1), online, state, is_checked: fields.is_some() };
    let commit = Box::new(move |wire: &mut Wire, transaction: &mut Transaction| {
        sending.commit(&mut Client::resume(wire, behaviour), transaction)
    });
    Ok(FillPlan { label, commit })
}

struct Sending {
    record: Record,
    packs: u32,
    /// What the printer told before.
    online: Online,
    state: State,
    is_checked: bool,
}

impl Sending {
    fn commit(&self, client: &mut Client, transaction: &mut Transaction) -> Result<(), Aborted> {
        let Some(command) = self.record.command() else { return Ok(()) };
        let packs = self.packs;
        client.wire.commit()?;
        transaction.change(AxFillResult::QueueChanged, || client.set(&self.record.drop_waiting()))?;
        for taken in 0..packs {
            // Thousands of copies take minutes, so Cancel counts again once the next pack has its values.
            let stopped = if taken > 0 && client.wire.is_cancelled() {
                Some(Fault::Cancelled)
            } else {
                client.set_once(&command)?.map(|nak| Answer::Refused(nak).fault(command.meaning.clone()))
            };
            if let Some(fault) = stopped {
                transaction.bad_news(Message::from(AxFillResult::Short { taken, packs }).then(fault));
                return Ok(());
            }
        }
        transaction.acknowledged();
        transaction.note(AxFillResult::Taken { packs });
        if !self.is_checked {
            transaction.doubt(AxFillResult::Unchecked);
        }
        if client.online()? != self.online {
            transaction.bad_news(AxFillResult::LabelChanged);
        }
        transaction.state_before(self.state);
        transaction.status_after(status::state(client)?);
        Ok(())
    }
}

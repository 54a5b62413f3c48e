//! Fills the prompted fields of a job that was built at the printer (3.1.2, 3.1.4). The operator keeps the printer.
//!
//! The values go as a record (5.4.21) on a port for "ESI (Main)", or as text on one for "ESI (Remote Data)" (3.1.2.2).

use super::status::add_state;
use crate::families::esi::compile::record::{self, FIELDS, LONGEST};
use crate::families::esi::profile::EsiProfile;
use crate::families::esi::protocol::client::Client;
use crate::families::esi::protocol::commands::{ACCEPTED, EsiCommand, drop_all, local_mode};
use crate::label::profile::Profile;
use crate::link::fault::{Fault, unless_refused};
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::{Message, Text, messages, text};
use crate::printer::download::Refusal;
use crate::printer::fill::{FillPlan, Filler, Filling, ValueError};
use crate::printer::status::{State, Status};
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum EsiFillRefusal {
        MainPort = "This port is set to \"ESI (Main)\", where the values would print as a label of their own. Switch \
            the profile's option remote-data-port off.",
    }

    enum EsiFillResult {
        LocalJob = "The job that is loaded at the printer may be printing, and no label from a computer.",
        FieldsUnknown = "Its prompted fields may be empty or wrong.",
        Unchecked = "A Videojet does not tell its job's fields, so a value may be cut off or have no field.",
    }
}

pub static FILLER: Filler = Filler {
    about: text!(
        "The layout stays at the printer, and only the values of its user-prompted fields are sent. Load the job there \
         first, and give the values in the order in which its fields were added."
    ),
    asks,
    most_values: FIELDS,
    most_packs: None,
    takes_delimiter: false,
    read: None,
    check,
    inspect,
};

fn asks(profile: &Profile) -> Text {
    if EsiProfile::without_fonts(profile).remote_data_port {
        return text!("Every pack gets these values in its prompted fields, until others are sent.");
    }
    text!(
        "The job that is loaded at the printer prints with these values, until others are sent. A label from a \
         computer stops printing, and a pack that passes at that moment may have empty fields."
    )
}

/// A record holds characters of two bytes, and the other port only ASCII.
fn check(filling: &Filling, profile: &Profile) -> Result<(), Message> {
    let highest = if EsiProfile::without_fonts(profile).remote_data_port { '~' } else { '\u{FFFF}' };
    filling.check_characters(|c| c <= highest)?;
    for (value, number) in filling.values.iter().zip(1..) {
        let length = value.chars().count();
        if length > LONGEST {
            return Err(ValueError::TooLong { number, length, longest: LONGEST }.into());
        }
    }
    Ok(())
}

fn inspect<'a>(wire: &mut Wire, profile: &Profile, filling: &'a Filling) -> Result<FillPlan<'a>, Refusal> {
    let is_text = EsiProfile::without_fonts(profile).remote_data_port;
    let mut client = Client::open(wire)?.0;
    if is_text {
        // Only the main port tells the last print (chapter 8, item 28).
        match client.last_printed() {
            Ok(_) => return Err(Refusal::new(EsiFillRefusal::MainPort)),
            Err(Fault::Refused { .. } | Fault::NoAnswer { .. }) => {}
            Err(fault) => return Err(fault.into()),
        }
    }
    let before = read_status(&mut client, is_text)?.state;
    let reported = client.reported;
    let commit = Box::new(move |wire: &mut Wire, transaction: &mut Transaction| -> Result<(), Aborted> {
        wire.commit()?;
        let mut client = Client::resume(wire, reported);
        if is_text {
            send_text(&mut client, &filling.values, transaction)?;
        } else {
            send_record(&mut client, &filling.values, transaction)?;
        }
        // The answer also shows that the link has carried all that went before.
        let after = read_status(&mut client, is_text)?;
        transaction.doubt(EsiFillResult::Unchecked);
        transaction.state_before(before);
        transaction.status_after(after);
        Ok(())
    });
    Ok(FillPlan { label: None, commit })
}

/// The port for remote data is not known to tell the faults (chapter 8, item 27).
fn read_status(client: &mut Client, is_text: bool) -> Result<Status, Fault> {
    let state = if client.is_printing()? { State::Ready } else { State::NotPrinting };
    let mut status = Status { state, ..Status::default() };
    if !is_text {
        unless_refused(add_state(client, &mut status))?;
    }
    Ok(status)
}

/// In local mode, clearing the buffers drops only remote data (5.2.2). An older record would otherwise print first.
fn send_record(client: &mut Client, values: &[String], transaction: &mut Transaction) -> Result<(), Fault> {
    let command = Command::new(text!("send the values"), record::of_values(values));
    let record = EsiCommand { command, replies: &[ACCEPTED] };
    transaction.change(EsiFillResult::LocalJob, || client.execute(&local_mode()))?;
    transaction.change(EsiFillResult::FieldsUnknown, || client.execute(&drop_all()))?;
    transaction.change(EsiFillResult::FieldsUnknown, || client.execute(&record))?;
    let _free_space = client.take::<1>(client.wire.due(1))?;
    transaction.acknowledged();
    Ok(())
}

/// The manual shows no reply, and no way to drop what a cut has left in the printer. That would run into the first
/// value, so the line is sent twice.
fn send_text(client: &mut Client, values: &[String], transaction: &mut Transaction) -> Result<(), Fault> {
    let line = format!("{}\r\r", values.join("\r")).repeat(2);
    let command = Command::new(text!("send the values"), line.into_bytes());
    transaction.change(EsiFillResult::FieldsUnknown, || client.send(&command))
}

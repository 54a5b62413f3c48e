//! Selects one of a G20i's stored messages. Nothing can be read, but "Use message" picks one by its number.

use crate::families::g20i::protocol::client::{Client, get_in_step};
use crate::families::g20i::protocol::command::{command, start_printing, stop_printing};
use crate::label::profile::Profile;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::download::{DownloadContext, Refusal};
use crate::printer::stored::{Select, Selection};
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum G20iSelectCommand {
        UseMessage { number: String } = "use message {$number}",
    }

    enum G20iSelectResult {
        NotANumber = "A Domino G20i selects a label by its number in the printer's list, from 1 to 100.",
        InDoubt = "The old label, that one or none may be printing.",
        SharedStateUnknown = "Dotmark cannot tell whether the printer's date formats, offsets, shifts, counters and \
            barcode are that label's or another's.",
    }
}

pub const SELECT: Select = Select {
    asks: text!(
        "Printing stops for a moment and is then started with that label. Packs that pass meanwhile are not \
               coded. It prints with the date formats, offsets, shifts, counters and barcode that were set last, which \
               may be another label's."
    ),
    inspect,
};

pub fn check_number(name: &str) -> Result<(), Message> {
    match name.parse() {
        Ok(1..=100u8) if !name.starts_with('+') => Ok(()),
        _ => Err(G20iSelectResult::NotANumber.into()),
    }
}

fn inspect<'a>(
    wire: &mut Wire,
    _: &'a Profile,
    number: &'a str,
    _: &DownloadContext,
) -> Result<Selection<'a>, Refusal> {
    get_in_step(wire)?;
    Ok(Selection {
        fingerprint: None,
        relies_on: Vec::new(),
        commit: Box::new(move |wire, transaction| select(wire, transaction, number)),
    })
}

/// The choice takes effect when printing stops.
fn select(wire: &mut Wire, transaction: &mut Transaction, number: &str) -> Result<(), Aborted> {
    wire.commit()?;
    let number = number.trim_start_matches('0');
    let choose = command(G20iSelectCommand::UseMessage { number: number.to_owned() }, "u01", number);
    let mut client = Client::new(wire);
    transaction.risk(G20iSelectResult::InDoubt);
    let sent = client.send_all(&[choose, stop_printing(), start_printing()]);
    if let Some(reply) = client.finish() {
        transaction.note(reply);
    }
    transaction.doubt(G20iSelectResult::SharedStateUnknown);
    Ok(sent?)
}

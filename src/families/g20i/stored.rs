//! Selects one of a G20i's stored messages. Nothing can be read, but "Use message" picks one by its number.

use super::compile::{command, start_printing, stop_printing};
use super::{import, wire};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::stored::{Change, Store};

messages! {
    enum G20iSelectCommand {
        UseMessage { number: String } = "use message {$number}",
    }

    enum G20iSelectResult {
        NotANumber = "A Domino G20i selects a label by its number in the printer's list, from 1 to 100.",
        Sent { number: String } = "Label {$number} was chosen, but a G20i never confirms. Check a pack.",
        InDoubt = "The old label, that one or none may be printing: check a pack.",
    }
}

pub static STORE: Store = Store {
    limits: text!(
        "A Domino G20i never answers, so its labels cannot be listed, read, compared or deleted from here. One can \
             be selected by its number, 1 to 100, and captured commands can be imported."
    ),
    decode: import::from_capture,
    check_name: |name| match name.parse() {
        Ok(1..=100u8) if !name.starts_with('+') => Ok(()),
        _ => Err(G20iSelectResult::NotANumber.into()),
    },
    list: None,
    read: None,
    compare_text: None,
    select: Some(Change {
        asks: text!(
            "Printing stops for a moment and is then started with that label. Packs that pass meanwhile are not \
               coded. It prints with the offsets, shifts and counters that were set last."
        ),
        run: select,
    }),
    delete: None,
};

/// The choice takes effect when printing stops.
fn select(wire: &mut Wire, _: &Profile, number: &str) -> Result<Outcome, Fault> {
    wire::get_in_step(wire)?;
    wire.commit()?;
    let number = number.trim_start_matches('0');
    let commands = [
        command(G20iSelectCommand::UseMessage { number: number.to_owned() }, "u01", number),
        stop_printing(),
        start_printing(),
    ];
    for command in &commands {
        if let Err(fault) = wire::send(wire, command) {
            return Ok(Outcome::new(Verdict::NeedsAttention, Message::from(fault).then(G20iSelectResult::InDoubt)));
        }
    }
    Ok(Outcome::new(Verdict::Sent, G20iSelectResult::Sent { number: number.to_owned() }))
}

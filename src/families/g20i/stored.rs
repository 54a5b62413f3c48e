//! A G20i's messages. Nothing can be read, but "Use message" picks one by its number.

use super::compile::{command, start_printing, stop_printing};
use super::{import, wire};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::download::{Outcome, Verdict};
use crate::printer::stored::{Change, Store};

pub static STORE: Store = Store {
    limits: "A Domino G20i never answers, so its labels cannot be listed, read, compared or deleted from here. One can \
             be selected by its number, 1 to 100, and captured commands can be imported.",
    decode: import::from_capture,
    check_name: |name| match name.parse() {
        Ok(1..=100u8) if !name.starts_with('+') => Ok(()),
        _ => Err("A Domino G20i selects a label by its number in the printer's list, from 1 to 100.".to_owned()),
    },
    list: None,
    read: None,
    compare_text: None,
    select: Some(Change {
        asks: "Printing stops for a moment and is then started with that label. Packs that pass meanwhile are not \
               coded. It prints with the offsets, shifts and counters that were set last.",
        run: select,
    }),
    delete: None,
};

/// The choice takes effect when printing stops.
fn select(wire: &mut Wire, _: &Profile, number: &str) -> Result<Outcome, Fault> {
    wire::get_in_step(wire)?;
    wire.commit()?;
    let number = number.trim_start_matches('0');
    let commands = [command(format!("use message {number}"), "u01", number), stop_printing(), start_printing()];
    Ok(match commands.iter().try_for_each(|command| wire::send(wire, command)) {
        Ok(()) => {
            Outcome::new(Verdict::Sent, format!("Label {number} was chosen, but a G20i never confirms. Check a pack."))
        }
        Err(fault) => {
            let text = format!("{fault} The old label, that one or none may be printing: check a pack.");
            Outcome::new(Verdict::NeedsAttention, text)
        }
    })
}

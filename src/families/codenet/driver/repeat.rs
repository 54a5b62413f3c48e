//! Switches continuous printing on for a label that repeats, and off again after it (part 4, `[`).

use crate::families::codenet::compile::{continuous, continuous_fields};
use crate::families::codenet::protocol::client::Client;
use crate::link::fault::Fault;
use crate::message::text;
use crate::printer::download::DownloadContext;
use crate::printer::effect::Effect;
use crate::printer::repeat::{self, Repeat, RepeatChange};
use crate::printer::transaction::{Aborted, Transaction};

/// Continuous printing as a label needs it.
pub struct Continuous {
    wanted: Option<Repeat>,
    is_set: bool,
}

/// Returns `None` if the printer does not tell.
fn holds(client: &mut Client, wanted: Option<Repeat>) -> Result<Option<bool>, Fault> {
    let held = client.ask(text!("ask whether it prints continuously"), "[")?;
    Ok(held.map(|held| match wanted {
        Some(_) => held.ends_with(continuous_fields(wanted).as_bytes()),
        None => !held.contains(&b'Y'),
    }))
}

impl Continuous {
    /// Returns `None` for a download that leaves the setting alone.
    pub fn inspect(
        client: &mut Client,
        wanted: Option<Repeat>,
        known: &DownloadContext,
    ) -> Result<Option<Self>, Fault> {
        if wanted.is_none() && !repeat::must_stop(wanted, known) {
            return Ok(None);
        }
        Ok(Some(Self { wanted, is_set: holds(client, wanted)? == Some(true) }))
    }

    pub fn effect(&self) -> Option<Effect> {
        (!self.is_set).then(|| repeat::effect(self.wanted))
    }

    pub fn set(&self, client: &mut Client, transaction: &mut Transaction) -> Result<(), Aborted> {
        if self.wanted.is_some() {
            repeat::note_started(&mut transaction.memory);
        }
        if !self.is_set {
            transaction.change(RepeatChange::MayHaveChanged, || client.set(&continuous(self.wanted)))?;
            if holds(client, self.wanted)? == Some(false) {
                return Err(Aborted::because(RepeatChange::NotTaken));
            }
        }
        if self.wanted.is_none() {
            repeat::note_stopped(&mut transaction.memory);
        }
        Ok(())
    }
}

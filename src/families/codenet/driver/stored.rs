//! Lists, reads and selects the labels in an Ax's store (`S`, `P`, `OM`, `ON` and `OQ`). The protocol has no directory
//! and no deletion.

use super::counts::Mark;
use super::online::{AxSwitchRisk, Before, SWITCH_TIME, await_printing, conclude};
use super::read_back::sent_as;
use super::tables::{shared_globals, shared_table};
use crate::families::codenet::compile::put_online;
use crate::families::codenet::import::context::{LayoutContext, SharedSettings};
use crate::families::codenet::import::label::import;
use crate::families::codenet::profile::AxProfile;
use crate::families::codenet::protocol::client::Client;
use crate::families::codenet::protocol::message::Serial;
use crate::families::codenet::protocol::queries::Online;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Text, messages, text};
use crate::printer::download::{DownloadContext, Refusal};
use crate::printer::import::Imported;
use crate::printer::stored::{Entry, Select, Selection, no_such_label};
use crate::printer::transaction::Transaction;

messages! {
    enum AxSelectDoubt {
        CountersMayRestart = "Its counters may have gone back to their start, so numbers may print again.",
    }
}

pub const LIMITS: Text = text!(
    "A Domino Ax cannot list or delete labels. The list shows the one that is online and those named 001 to 255; any \
     other is read or selected by its name."
);

pub const SELECT: Select = Select {
    asks: text!(
        "The next pack carries that label. Its counters go on from where they stood only if \"Counter persistence on\" \
         is ticked at the printer."
    ),
    inspect: plan_selection,
};

pub(super) fn online_name(client: &mut Client) -> Result<Option<String>, Fault> {
    Ok(match client.online()? {
        Online::Named(name) => Some(name).filter(|name| !name.is_empty()),
        Online::Prefix(start) => Some(start).filter(|start| start.bytes().all(|byte| byte.is_ascii_digit())),
        Online::NotReported => None,
    })
}

pub fn list(wire: &mut Wire) -> Result<Vec<Entry>, Fault> {
    let mut client = Client::in_step(wire)?;
    let online = online_name(&mut client)?;
    let mut entries = Vec::from_iter(online.clone().map(|name| Entry { name, printing: true }));
    for name in (1..=255).map(|slot| format!("{slot:03}")).filter(|name| Some(name) != online.as_ref()) {
        if client.stored(&name)?.told()?.is_some() {
            entries.push(Entry { name, printing: false });
        }
    }
    Ok(entries)
}

pub fn read(
    wire: &mut Wire,
    profile: &Profile,
    context: LayoutContext,
    name: Option<&str>,
) -> Result<Option<Imported>, Fault> {
    let mut client = Client::in_step(wire)?;
    let (printing, name) = match name {
        Some(name) => (None, Some(name.to_owned())),
        None => (client.printing(&[])?.label().cloned(), online_name(&mut client)?),
    };
    let message = match (printing, &name) {
        (None, Some(name)) => client.stored(name)?.told()?,
        (printing, _) => printing,
    };
    let Some(message) = message else { return Ok(None) };
    let mut shared = SharedSettings { globals: client.globals()?, ..SharedSettings::default() };
    for table in message.tables() {
        shared.tables.insert(table, client.table(table)?);
    }
    let ax = AxProfile::read(context.family, profile, context.fonts);
    Ok(Some(import(name.as_deref().unwrap_or_default(), &message, &shared, profile, &ax, context)))
}

fn plan_selection<'a>(
    wire: &mut Wire,
    _: &'a Profile,
    name: &'a str,
    known: &DownloadContext,
) -> Result<Selection<'a>, Refusal> {
    let mut client = Client::in_step(wire)?;
    let Some(stored) = client.stored(name)?.told()? else { return Err(no_such_label(name)) };
    let mut relies_on = vec![shared_globals(client.globals()?)];
    for table in stored.tables() {
        relies_on.push(shared_table(table, &client.table(table)?));
    }
    let before = Before::read(&mut client)?;
    let was_online = client.online()? == Online::Named(name.to_owned());
    // Without counter persistence, putting it online again would restart its counters (part 7, `j`, note 10).
    let runs_already = was_online
        && stored.serials().next().is_some()
        && client.printing(&[&stored])?.label().is_some_and(|printing| printing.means(&stored));
    // Only a stored value that has moved shows that the printer keeps its counts.
    let is_kept =
        |serial: &Serial| Mark::read(&known.memory, name, serial.id).is_some_and(|mark| mark.stored != serial.next);
    let may_restart = !runs_already && !stored.serials().all(is_kept);
    let (fingerprint, behaviour) = (Some(sent_as(name, &stored, &known.memory)), client.behaviour);
    let commit = Box::new(move |wire: &mut Wire, transaction: &mut Transaction| {
        let mut client = Client::resume(wire, behaviour);
        transaction.state_before(before.state);
        client.wire.commit()?;
        if !runs_already {
            transaction.change(AxSwitchRisk::EitherMayPrint, || client.set(&put_online(name)))?;
        }
        transaction.acknowledged();
        if may_restart {
            transaction.doubt(AxSelectDoubt::CountersMayRestart);
        }
        let printing = await_printing(&mut client, name, &[&stored], None, |_, _| Ok(None))?;
        if was_online && printing.label().is_none() {
            client.listen(SWITCH_TIME)?;
        }
        conclude(&mut client, transaction, name, &printing, before)
    });
    Ok(Selection { fingerprint, relies_on, commit })
}

//! Copies a label byte for byte, with the tables that it shows, and puts such a copy back.

use super::online::{AxSwitchRisk, Before, SWITCH_TIME, await_printing, conclude};
use super::read_back::{compare, fetch, sent_as};
use super::spare;
use super::stored::online_name;
use super::tables::{TableChange, shared_globals, shared_table};
use crate::families::codenet::compile::{put_online, store};
use crate::families::codenet::protocol::client::{Client, PortBehaviour};
use crate::families::codenet::protocol::decode::decode;
use crate::families::codenet::protocol::message::AxMessage;
use crate::families::codenet::protocol::queries::{Online, Stored};
use crate::families::codenet::protocol::wire::{EOT, ESC};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::messages;
use crate::printer::copy::{CopyResult, Copying, LABEL, LabelCopy, Restoration, counts_go_back, damaged};
use crate::printer::download::{DownloadContext, Refusal};
use crate::printer::effect::Effect;
use crate::printer::import::UNNAMED;
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum AxCopyRefusal {
        GlobalsDiffer = "The printer's global formats have changed since the copy was made, so the label would print \
            differently. Set them as they were first.",
    }
}

pub const COPYING: Copying = Copying { read, inspect };

fn read(wire: &mut Wire, name: Option<&str>) -> Result<Option<LabelCopy>, Fault> {
    let mut client = Client::in_step(wire)?;
    let online = online_name(&mut client)?;
    let is_printing = name.is_none() || name == online.as_deref();
    let name = name.map(str::to_owned).or(online);
    let stored = match &name {
        Some(name) => client.stored_data(name)?.told()?,
        None => None,
    };
    let printing = if is_printing { client.printing_data()? } else { None };
    let (name, data) = match (name, stored, printing) {
        // Only the printing label has the count for certain.
        (Some(name), Some(stored), Some(printing)) if decode(&stored).means(&decode(&printing)) => (name, printing),
        (Some(name), Some(stored), _) => (name, stored),
        // It was sent with `OQ`, or the printer tells only a part of its name.
        (name, None, Some(printing)) => (name.unwrap_or(UNNAMED.to_owned()), printing),
        _ => return Ok(None),
    };
    let mut shared = vec![shared_globals(client.globals()?)];
    for table in decode(&data).tables() {
        shared.push(shared_table(table, &client.table(table)?));
    }
    let mut copy = LabelCopy { name, parts: shared.into_iter().map(|shared| (shared.key, shared.value)).collect() };
    copy.parts.insert(LABEL.to_owned(), data.into_iter().map(char::from).collect());
    Ok(Some(copy))
}

/// Returns the label's bytes, unless they could end the command or turn it into a query.
fn data_of(copy: &LabelCopy) -> Option<Vec<u8>> {
    let data: Vec<u8> = copy.parts.get(LABEL)?.chars().map(|c| u8::try_from(c).ok()).collect::<Option<_>>()?;
    (!data.is_empty() && data != b"?" && !data.contains(&EOT)).then_some(data)
}

fn inspect<'a>(
    wire: &mut Wire,
    _: &'a Profile,
    copy: &'a LabelCopy,
    known: &DownloadContext,
) -> Result<Restoration<'a>, Refusal> {
    let (name, data) = (copy.name.as_str(), data_of(copy).ok_or_else(damaged)?);
    let message = decode(&data);
    let mut client = Client::in_step(wire)?;
    let globals = shared_globals(client.globals()?);
    if *copy.parts.get(&globals.key).ok_or_else(damaged)? != globals.value {
        return Err(Refusal::new(AxCopyRefusal::GlobalsDiffer));
    }
    let mut tables = Vec::new();
    for table in message.tables() {
        let held = client.table(table)?;
        let wanted = copy.parts.get(&shared_table(table, &held).key).ok_or_else(damaged)?.clone();
        if wanted == held {
            continue;
        }
        if wanted.len() != table.factory_text().len() || !wanted.bytes().all(|byte| (0x20..0x7F).contains(&byte)) {
            return Err(damaged());
        }
        tables.push(TableChange { table, held, wanted });
    }
    let mut effects: Vec<Effect> = tables.iter().map(TableChange::effect).collect();
    let before = Before::read(&mut client)?;
    let online = client.online()?;
    let old = match client.stored(name)? {
        Stored::Untold(fault) => return Err(fault.into()),
        told => told.label().cloned(),
    };
    if old.as_ref().is_some_and(|old| !old.means(&message) && !known.sent.contains(&sent_as(name, old, &known.memory)))
    {
        effects.push(Effect::replacing_foreign(name));
    }
    if message.serials().next().is_some() {
        effects.push(counts_go_back());
    }
    let may_be_online = online.may_be(name) || online == Online::Named(String::new()) || before.wires_select;
    let spare = may_be_online.then(|| spare::choose(name, &online, &known.memory));
    let put_back = PutBack { name, data, message, old, tables, before, spare, behaviour: client.behaviour };
    Ok(Restoration { effects, commit: Box::new(move |wire, transaction| put_back.commit(wire, transaction)) })
}

struct PutBack<'a> {
    name: &'a str,
    data: Vec<u8>,
    message: AxMessage,
    /// The printer holds this label under the name.
    old: Option<AxMessage>,
    tables: Vec<TableChange>,
    before: Before,
    /// If the name may be online, the copy is tried out under this one first.
    spare: Option<&'static str>,
    behaviour: PortBehaviour,
}

impl PutBack<'_> {
    /// The data goes as it was read, since it may hold commands that Dotmark does not know.
    fn store_as(&self, name: &str) -> Command {
        let head = format!("OM{:02}{name}", name.len());
        let bytes = [&[ESC], head.as_bytes(), &self.data, &[EOT]].concat();
        Command::new(store(name, &self.message).meaning, bytes)
    }

    fn commit(self, wire: &mut Wire, transaction: &mut Transaction) -> Result<(), Aborted> {
        let (name, message) = (self.name, &self.message);
        let client = &mut Client::resume(wire, self.behaviour);
        transaction.state_before(self.before.state);
        client.wire.commit()?;
        if let Some(spare) = self.spare {
            client.set(&self.store_as(spare))?;
            let read = fetch(client, spare, message, None)?;
            compare(client, transaction, message, read.as_ref())?;
        }
        for table in &self.tables {
            table.load(client, transaction)?;
        }
        transaction.change(AxSwitchRisk::EitherMayPrint, || client.set(&self.store_as(name)))?;
        let read = fetch(client, name, message, self.old.as_ref())?;
        compare(client, transaction, message, read.as_ref())?;
        transaction.change(AxSwitchRisk::EitherMayPrint, || client.set(&put_online(name)))?;
        transaction.acknowledged();
        if message.serials().next().is_some() {
            transaction.doubt(CopyResult::CheckCount);
        }
        let wanted = Vec::from_iter([message].into_iter().chain(&read));
        let printing = await_printing(client, name, &wanted, self.old.as_ref(), |_, _| Ok(None))?;
        if self.spare.is_some() && printing.label().is_none() {
            client.listen(SWITCH_TIME)?;
        }
        conclude(client, transaction, name, &printing, self.before)
    }
}

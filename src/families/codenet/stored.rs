//! An Ax's label store: `S`, `P`, `OM`, `ON` and `OQ`. The protocol has no directory and no deletion.

use super::compile::put_online;
use super::conversation::{Client, Online};
use super::import::{Surroundings, import};
use super::import_codes::bar_table;
use super::message::{LONGEST_NAME, Table, Thing};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::download::Outcome;
use crate::printer::import::Imported;
use crate::printer::stored::{Change, Entry, Store, check_name, confirmed, no_such_label};

pub static STORE: Store = Store {
    limits: "A Domino Ax cannot list or delete labels. The list shows the one that is online and those named 001 to \
             255; any other is read or selected by its name.",
    decode: super::capture::labels,
    check_name: |name| check_name(name, LONGEST_NAME, ""),
    list: Some(list),
    read: Some(read),
    compare_text: None,
    select: Some(Change {
        asks: "The next pack carries that label. Its counters go on from where they stood only if \"Counter \
               persistence on\" is ticked at the printer.",
        run: select,
    }),
    delete: None,
};

fn online_name(client: &mut Client) -> Result<Option<String>, Fault> {
    Ok(match client.online()? {
        Online::Named(name) => Some(name).filter(|name| !name.is_empty()),
        Online::Beginning(start) => Some(start).filter(|start| start.bytes().all(|byte| byte.is_ascii_digit())),
        Online::Untold => None,
    })
}

fn list(wire: &mut Wire) -> Result<Vec<Entry>, Fault> {
    let mut client = Client::in_step(wire)?;
    let online = online_name(&mut client)?;
    let mut entries = Vec::from_iter(online.clone().map(|name| Entry { name, printing: true }));
    for name in (1..=255).map(|slot| format!("{slot:03}")).filter(|name| Some(name) != online.as_ref()) {
        entries.extend(client.stored(&name)?.map(|_| Entry { name, printing: false }));
    }
    Ok(entries)
}

fn read(wire: &mut Wire, profile: &Profile, name: Option<&str>) -> Result<Option<Imported>, Fault> {
    let mut client = Client::in_step(wire)?;
    let (printing, name) = match name {
        Some(name) => (None, Some(name.to_owned())),
        None => (client.printing()?, online_name(&mut client)?),
    };
    let message = match (printing, &name) {
        (None, Some(name)) => client.stored(name)?,
        (printing, _) => printing,
    };
    let Some(message) = message else { return Ok(None) };
    let mut around = Surroundings { globals: client.globals()?, ..Surroundings::default() };
    let needs = |thing: &Thing| match thing {
        Thing::Clock(field) => field.table(),
        Thing::CodeStart(start) => bar_table(start),
        _ => None,
    };
    for table in Table::ALL {
        if message.things().any(|thing| needs(thing) == Some(table)) {
            around.tables.insert(table, client.table(table)?);
        }
    }
    Ok(Some(import(name.as_deref().unwrap_or_default(), &message, &around, profile)))
}

fn select(wire: &mut Wire, _: &Profile, name: &str) -> Result<Outcome, Fault> {
    let mut client = Client::in_step(wire)?;
    if client.stored(name)?.is_none() {
        return Ok(no_such_label(name));
    }
    client.wire.commit()?;
    let shown = match client.set(&put_online(name)) {
        Err(refused @ Fault::Refused { .. }) => return Err(refused),
        sent => sent.and_then(|()| client.online()).map(|online| online != Online::Untold && online.may_be(name)),
    };
    Ok(confirmed(shown, format!("{name:?} is online."), "The old label or that one may be printing: check a pack."))
}

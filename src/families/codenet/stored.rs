//! Lists, reads and selects the labels in an Ax's store (`S`, `P`, `OM`, `ON` and `OQ`). The protocol has no directory
//! and no deletion.

use super::compile::put_online;
use super::conversation::{Client, Online};
use super::import::{SharedSettings, import};
use super::import_codes::bar_table;
use super::message::{Element, LONGEST_NAME, Table};
use super::profile::AxProfile;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{messages, text};
use crate::printer::import::Imported;
use crate::printer::outcome::Outcome;
use crate::printer::stored::{Change, Entry, Store, check_name, confirmed, no_such_label};
use crate::raster::font_registry::FontRegistry;

messages! {
    enum AxSelectResult {
        Online { name: String } = "{QUOTE($name)} is online.",
    }
}

pub static STORE: Store = Store {
    limits: text!(
        "A Domino Ax cannot list or delete labels. The list shows the one that is online and those named 001 to \
             255; any other is read or selected by its name."
    ),
    decode: super::capture::labels,
    check_name: |name| check_name(name, LONGEST_NAME, ""),
    list: Some(list),
    read: Some(read),
    compare_text: None,
    select: Some(Change {
        asks: text!(
            "The next pack carries that label. Its counters go on from where they stood only if \"Counter \
               persistence on\" is ticked at the printer."
        ),
        run: select,
    }),
    delete: None,
};

fn online_name(client: &mut Client) -> Result<Option<String>, Fault> {
    Ok(match client.online()? {
        Online::Named(name) => Some(name).filter(|name| !name.is_empty()),
        Online::Prefix(start) => Some(start).filter(|start| start.bytes().all(|byte| byte.is_ascii_digit())),
        Online::NotReported => None,
    })
}

fn list(wire: &mut Wire) -> Result<Vec<Entry>, Fault> {
    let mut client = Client::in_step(wire)?;
    let online = online_name(&mut client)?;
    let mut entries = Vec::from_iter(online.clone().map(|name| Entry { name, printing: true }));
    for name in (1..=255).map(|slot| format!("{slot:03}")).filter(|name| Some(name) != online.as_ref()) {
        if client.stored(&name)?.is_some() {
            entries.push(Entry { name, printing: false });
        }
    }
    Ok(entries)
}

fn read(
    wire: &mut Wire,
    profile: &Profile,
    fonts: &FontRegistry,
    name: Option<&str>,
) -> Result<Option<Imported>, Fault> {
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
    let mut shared = SharedSettings { globals: client.globals()?, ..SharedSettings::default() };
    let needs = |element: &Element| match element {
        Element::Clock(field) => field.table(),
        Element::CodeStart(start) => bar_table(start),
        _ => None,
    };
    for table in Table::ALL {
        if message.elements().any(|element| needs(element) == Some(table)) {
            shared.tables.insert(table, client.table(table)?);
        }
    }
    Ok(Some(import(
        name.as_deref().unwrap_or_default(),
        &message,
        &shared,
        profile,
        &AxProfile::read(profile, fonts),
        fonts,
    )))
}

fn select(wire: &mut Wire, _: &Profile, name: &str) -> Result<Outcome, Fault> {
    let mut client = Client::in_step(wire)?;
    if client.stored(name)?.is_none() {
        return Ok(no_such_label(name));
    }
    client.wire.commit()?;
    let shown = match client.set(&put_online(name)) {
        Err(refused @ Fault::Refused { .. }) => return Err(refused),
        sent => sent.and_then(|()| client.online()).map(|online| online != Online::NotReported && online.may_be(name)),
    };
    Ok(confirmed(
        shown,
        AxSelectResult::Online { name: name.to_owned() }.into(),
        text!("The old label or that one may be printing: check a pack."),
    ))
}

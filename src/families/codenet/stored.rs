//! An Ax's label store: `S`, `P`, `OM`, `ON` and `OQ`. The protocol has no directory and no deletion.

use super::Globals;
use super::compile::put_online;
use super::conversation::{Online, Talk};
use super::decode::decode;
use super::import::{Surroundings, import};
use super::import_codes::{bar_table, bitmap};
use super::message::{Table, Thing};
use super::wire::{EOT, ESC, Reader};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::readable;
use crate::link::wire::Wire;
use crate::printer::download::Ending;
use crate::printer::import::{Imported, MOST_LABELS, add_once, excerpt};
use crate::printer::stored::{Change, Entry, Store, check_name, confirmed, no_such_label};

pub static STORE: Store = Store {
    limits: "A Domino Ax cannot list or delete labels. The list shows the one that is online and those named 001 to \
             255; any other is read or selected by its name.",
    decode: from_capture,
    check_name: |name| check_name(name, 50, ""),
    list: Some(list),
    read: Some(read),
    compare_text: None,
    select: Some(Change {
        asks: "The next pack carries that label. Its counters go on from where they stood only if \"Counter persistence on\" is \
 ticked at the printer.",
        run: select,
    }),
    delete: None,
};

const TABLES: [Table; 6] =
    [Table::Months, Table::Days, Table::Hours, Table::Code39Bars, Table::ItfBars, Table::RetailBars];

fn begin(wire: &mut Wire) -> Result<Talk<'_>, Fault> {
    let mut talk = Talk::new(wire);
    talk.get_in_step()?;
    Ok(talk)
}

fn online_name(talk: &mut Talk) -> Result<Option<String>, Fault> {
    Ok(match talk.online()? {
        Online::Named(name) => Some(name).filter(|name| !name.is_empty()),
        Online::Beginning(start) => Some(start).filter(|start| start.bytes().all(|byte| byte.is_ascii_digit())),
        Online::Untold => None,
    })
}

fn list(wire: &mut Wire) -> Result<Vec<Entry>, Fault> {
    let mut talk = begin(wire)?;
    let online = online_name(&mut talk)?;
    let mut entries = Vec::from_iter(online.clone().map(|name| Entry { name, printing: true }));
    for name in (1..=255).map(|slot| format!("{slot:03}")).filter(|name| Some(name) != online.as_ref()) {
        entries.extend(talk.stored(&name)?.map(|_| Entry { name, printing: false }));
    }
    Ok(entries)
}

fn read(wire: &mut Wire, profile: &Profile, name: Option<&str>) -> Result<Option<Imported>, Fault> {
    let mut talk = begin(wire)?;
    let (printing, name) = match name {
        Some(name) => (None, Some(name.to_owned())),
        None => (talk.printing()?, online_name(&mut talk)?),
    };
    let message = match (printing, &name) {
        (None, Some(name)) => talk.stored(name)?,
        (printing, _) => printing,
    };
    let Some(message) = message else { return Ok(None) };
    let mut around = Surroundings { globals: talk.globals()?, ..Surroundings::default() };
    let needs = |thing: &Thing| match thing {
        Thing::Clock(field) => field.table(),
        Thing::CodeStart(start) => bar_table(start),
        _ => None,
    };
    for table in TABLES {
        if message.things().any(|thing| needs(thing) == Some(table)) {
            around.tables.insert(table, talk.table(table)?);
        }
    }
    Ok(Some(import(name.as_deref().unwrap_or_default(), &message, &around, profile)))
}

fn select(wire: &mut Wire, _: &Profile, name: &str) -> Result<Ending, Fault> {
    let mut talk = begin(wire)?;
    if talk.stored(name)?.is_none() {
        return Ok(no_such_label(name));
    }
    talk.wire.commit()?;
    let shown = match talk.set(&put_online(name)) {
        Err(refused @ Fault::Refused { .. }) => return Err(refused),
        sent => sent.and_then(|()| talk.online()).map(|online| online != Online::Untold && online.may_be(name)),
    };
    Ok(confirmed(shown, format!("{name:?} is online."), "The old label or that one may be printing: check a pack."))
}

/// A name after its length in two digits, and the rest.
fn named(data: &[u8]) -> Option<(&[u8], &[u8])> {
    let mut data = Reader(data);
    let length = data.number(2)?;
    data.0.split_at_checked(length)
}

fn from_capture(capture: &[u8], profile: &Profile) -> Vec<Imported> {
    let (mut labels, mut online, mut gaps) = (Vec::new(), None, Vec::new());
    let mut around = Surroundings { globals: Globals::of(profile), ..Surroundings::default() };
    for frame in capture.split_inclusive(|byte| *byte == EOT) {
        // Acknowledgements stand before the ESC, and getting in step sends several.
        let Some(start) = frame.iter().position(|byte| *byte == ESC) else { continue };
        let whole = frame.ends_with(&[EOT]);
        let body = &frame[start..frame.len() - usize::from(whole)];
        let body = &body[body.iter().take_while(|byte| **byte == ESC).count()..];
        let globals = &mut around.globals;
        let label = match body {
            [b'S', data @ ..] | [b'O', b'Q', data @ ..] => data.split_at_checked(3),
            [b'O', b'M', data @ ..] => named(data),
            _ => None,
        };
        match (body, label) {
            ([.., b'?'], None) | (_, Some((_, b"?"))) | ([], _) => continue,
            (_, Some((name, data))) => {
                online = if body.starts_with(b"OQ") { Some(name) } else { online };
                labels.push((name, data, whole));
                continue;
            }
            ([b'P', b'1', name @ ..], _) | ([b'O', b'N', b'1', _, _, name @ ..], _) => online = Some(name),
            ([b'g', b'1', reverse, bold, _, invert], _) => {
                *globals = Globals { bold: *bold == b'Y', reverse: *reverse == b'Y', invert: *invert == b'Y' };
            }
            ([b'a', b'1', flag], _) => globals.reverse = *flag == b'Y',
            ([b'b', b'1', flag], _) => globals.bold = *flag == b'Y',
            ([b'~', b'M', b'1', flag], _) => globals.invert = *flag == b'Y',
            // The identity and the clock have no say in a label.
            ([b'A' | b'C', ..], _) if whole => {}
            ([b'O', b'L', data @ ..], _) if let Some((name, dots)) = bitmap(data) => {
                drop(around.bitmaps.insert(name, dots))
            }
            _ => {
                match TABLES.into_iter().find_map(|table| Some((table, body.strip_prefix(table.command().as_bytes())?)))
                {
                    Some((table, text)) if text.len() == table.factory_text().len() => {
                        around.tables.insert(table, readable(text));
                    }
                    _ => add_once(
                        &mut gaps,
                        format!("The command {} is no part of a label, and is left out.", excerpt(body)),
                    ),
                }
            }
        }
    }
    labels.sort_by_key(|label| Some(label.0) == online);
    let import = |(name, data, whole): &(&[u8], &[u8], bool)| {
        let mut imported = import(&readable(name), &decode(data), &around, profile);
        gaps.iter().for_each(|gap| imported.gap(gap));
        if !whole {
            imported.cut_off();
        }
        imported
    };
    labels[labels.len().saturating_sub(MOST_LABELS)..].iter().map(import).collect()
}

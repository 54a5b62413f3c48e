//! A controller's labels: `LDIR`, `GLBL`, `PRTC` and `LDEL`.

use super::conversation::Client;
use super::counts::Count;
use super::import::{Held, import};
use super::message::Shared;
use super::{LONGEST_NAME, capture, fonts, heads, lasting_mode};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::download::{Outcome, Verdict};
use crate::printer::import::Imported;
use crate::printer::stored::{Change, Entry, Store, check_name, confirmed, no_such_label};

pub static STORE: Store = Store {
    limits: "A Series 2 lists, reads, selects and deletes its labels, but deletes none while printing it.",
    decode: capture::import_all,
    // `LDEL` has a wildcard that deletes every label.
    check_name: |name| check_name(name, LONGEST_NAME, "\"*?"),
    list: Some(list),
    read: Some(read),
    compare_text: None,
    select: Some(Change {
        asks: "Every box from the next one on carries that label, with the counts and shifts that all labels share.",
        run: select,
    }),
    delete: Some(Change {
        asks: "The label is gone from the printer for good. Import it first to keep it.",
        run: delete,
    }),
};

fn list(wire: &mut Wire) -> Result<Vec<Entry>, Fault> {
    let mut client = Client::begin(wire)?;
    let printing = client.printing()?.map(|printing| printing.name);
    let names = client.ask("list the labels", "LDIR", |reply| Some(reply.arguments.clone()))?;
    let entry = |name: String| Entry { printing: printing.as_ref() == Some(&name), name };
    Ok(names.into_iter().filter(|name| !name.is_empty()).map(entry).collect())
}

fn read(wire: &mut Wire, profile: &Profile, name: Option<&str>) -> Result<Option<Imported>, Fault> {
    let mut client = Client::begin(wire)?;
    let printing = client.printing()?;
    let Some(name) = name.or(printing.as_ref().map(|printing| printing.name.as_str())) else { return Ok(None) };
    if !client.holds(name)? {
        return Ok(None);
    }
    let mut profile = profile.clone();
    let fonts = client.fonts()?;
    let message = client.label(name, &fonts)?;
    if fonts::FACES.iter().any(|face| fonts.get(face.name) != fonts::numbers(&profile).get(face.name)) {
        profile.font_numbers = fonts;
    }
    heads::adopt(&mut profile, client.heads()?.0);
    let mut held = Held {
        hmi: Some(client.hmi()?),
        rollover: Some(client.rollover()?),
        shifts: Some(client.shifts()?),
        mode: printing.as_ref().filter(|printing| printing.name == name).map(|printing| printing.mode),
        ..Held::default()
    };
    for count in Count::ALL.into_iter().filter(|count| message.texts().any(|text| count.is_in(text))) {
        held.tallies.insert(count, client.tally(count)?);
    }
    let shows = |number: &u8| message.texts().any(|text| text.replace(' ', "").contains(&format!("STR{number}")));
    for number in (1..=10).filter(shows) {
        if let Shared::GlobalString(_, text) = client.shared(&Shared::GlobalString(number, String::new()))? {
            held.strings.insert(number, text);
        }
    }
    Ok(Some(import(name, &message, &held, &profile)))
}

fn select(wire: &mut Wire, profile: &Profile, name: &str) -> Result<Outcome, Fault> {
    let mut client = Client::begin(wire)?;
    if !client.holds(name)? {
        return Ok(no_such_label(name));
    }
    let before = client.printing()?;
    client.wire.commit()?;
    let shown = match client.set(&lasting_mode(profile).start(name)) {
        Err(refused @ Fault::Refused { .. }) if client.printing().is_ok_and(|now| now == before) => {
            return Err(refused);
        }
        sent => sent.and_then(|()| client.printing()).map(|now| now.is_some_and(|now| now.name == name)),
    };
    Ok(confirmed(shown, format!("{name:?} is printing."), "The old label or that one may be printing: check a box."))
}

fn delete(wire: &mut Wire, _: &Profile, name: &str) -> Result<Outcome, Fault> {
    let mut client = Client::begin(wire)?;
    if !client.holds(name)? {
        return Ok(no_such_label(name));
    }
    if client.printing()?.is_some_and(|printing| printing.name == name) {
        return Ok(Outcome::new(Verdict::Failed, format!("{name:?} is printing. Select another label first.")));
    }
    client.wire.commit()?;
    let shown = match client.delete(name) {
        Err(refused @ Fault::Refused { .. }) => return Err(refused),
        sent => sent.and_then(|()| client.holds(name)).map(|holds| !holds),
    };
    Ok(confirmed(shown, format!("{name:?} is deleted."), "List the labels to see whether it is gone."))
}

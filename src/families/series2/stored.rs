//! Lists, reads, selects and deletes a controller's labels, with `LDIR`, `GLBL`, `PRTC` and `LDEL`.

use super::conversation::Client;
use super::counts::Count;
use super::import::{ControllerState, import};
use super::message::SharedSetting;
use super::profile::{self, PrintMode, Series2Profile};
use super::{LONGEST_NAME, capture, fonts};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{messages, text};
use crate::printer::import::Imported;
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::stored::{Change, Entry, Store, check_name, confirmed, no_such_label};
use crate::raster::font_registry::FontRegistry;

messages! {
    enum Series2StoredResult {
        Selected { name: String } = "{QUOTE($name)} is printing.",
        Deleted { name: String } = "{QUOTE($name)} is deleted.",
        InUse { name: String } = "{QUOTE($name)} is printing. Select another label first.",
    }
}

pub static STORE: Store = Store {
    limits: text!("A Series 2 lists, reads, selects and deletes its labels, but deletes none while printing it."),
    decode: capture::import_all,
    // `LDEL` has a wildcard that deletes every label.
    check_name: |name| check_name(name, LONGEST_NAME, "\"*?"),
    list: Some(list),
    read: Some(read),
    compare_text: None,
    select: Some(Change {
        asks: text!(
            "Every box from the next one on carries that label, with the counts \
            and shifts that all labels share."
        ),
        run: select,
    }),
    delete: Some(Change {
        asks: text!("The label is gone from the printer for good. Import it first to keep it."),
        run: delete,
    }),
};

fn list(wire: &mut Wire) -> Result<Vec<Entry>, Fault> {
    let mut client = Client::begin(wire)?;
    let printing = client.printing()?.map(|printing| printing.name);
    let names = client.ask(text!("list the labels"), "LDIR", |reply| Some(reply.arguments.clone()))?;
    let entry = |name: String| Entry { printing: printing.as_ref() == Some(&name), name };
    Ok(names.into_iter().filter(|name| !name.is_empty()).map(entry).collect())
}

fn read(
    wire: &mut Wire,
    common: &Profile,
    _fonts: &FontRegistry,
    name: Option<&str>,
) -> Result<Option<Imported>, Fault> {
    let mut client = Client::begin(wire)?;
    let printing = client.printing()?;
    let Some(name) = name.or(printing.as_ref().map(|printing| printing.name.as_str())) else { return Ok(None) };
    if !client.holds(name)? {
        return Ok(None);
    }
    let profile = Series2Profile::read(common);
    let mut updated = common.clone();
    let numbers = client.fonts()?;
    let message = client.label(name, &numbers)?;
    if fonts::FACES.iter().any(|face| numbers.get(face.name) != profile.font_numbers.get(face.name)) {
        profile::set_font_numbers(&mut updated, numbers);
    }
    profile.adopt_heads(&mut updated, client.heads()?.0);
    let mut held = ControllerState {
        hmi: Some(client.hmi()?),
        rollover: Some(client.rollover()?),
        shifts: Some(client.shifts()?),
        mode: printing
            .as_ref()
            .filter(|printing| printing.name == name)
            .and_then(|printing| PrintMode::from_number(printing.mode)),
        ..ControllerState::default()
    };
    for count in Count::ALL.into_iter().filter(|count| message.texts().any(|text| count.is_in(text))) {
        held.counts.insert(count, client.count_state(count)?);
    }
    let shows = |number: &u8| message.texts().any(|text| text.replace(' ', "").contains(&format!("STR{number}")));
    for number in (1..=10).filter(shows) {
        if let SharedSetting::GlobalString(_, text) =
            client.shared(&SharedSetting::GlobalString(number, String::new()))?
        {
            held.strings.insert(number, text);
        }
    }
    Ok(Some(import(name, &message, &held, &updated)))
}

fn select(wire: &mut Wire, profile: &Profile, name: &str) -> Result<Outcome, Fault> {
    let mut client = Client::begin(wire)?;
    if !client.holds(name)? {
        return Ok(no_such_label(name));
    }
    let before = client.printing()?;
    client.wire.commit()?;
    let shown = match client.set(&Series2Profile::read(profile).mode_for_stored_label().start(name)) {
        Err(refused @ Fault::Refused { .. }) if client.is_unchanged(before.as_ref()) => {
            return Err(refused);
        }
        sent => sent.and_then(|()| client.printing()).map(|now| now.is_some_and(|now| now.name == name)),
    };
    let done = Series2StoredResult::Selected { name: name.to_owned() };
    Ok(confirmed(shown, done.into(), text!("The old label or that one may be printing: check a box.")))
}

fn delete(wire: &mut Wire, _: &Profile, name: &str) -> Result<Outcome, Fault> {
    let mut client = Client::begin(wire)?;
    if !client.holds(name)? {
        return Ok(no_such_label(name));
    }
    if client.printing()?.is_some_and(|printing| printing.name == name) {
        return Ok(Outcome::new(Verdict::Failed, Series2StoredResult::InUse { name: name.to_owned() }));
    }
    client.wire.commit()?;
    let shown = match client.delete(name) {
        Err(refused @ Fault::Refused { .. }) => return Err(refused),
        sent => sent.and_then(|()| client.holds(name)).map(|holds| !holds),
    };
    let done = Series2StoredResult::Deleted { name: name.to_owned() };
    Ok(confirmed(shown, done.into(), text!("List the labels to see whether it is gone.")))
}

//! Lists, reads, selects and deletes a controller's labels, with `GLAB`, `GLBL`, `PRTC` and `LDEL`.

use super::counters::shows;
use super::memory::{CountRecord, fingerprint_of};
use super::switch;
use crate::families::series2::import::capture;
use crate::families::series2::import::label::{ControllerState, import};
use crate::families::series2::profile::{self, PrintMode, Series2Profile};
use crate::families::series2::protocol::client::Client;
use crate::families::series2::protocol::counts::Count;
use crate::families::series2::protocol::fonts;
use crate::families::series2::protocol::message::{LONGEST_NAME, SharedSetting};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::download::{DownloadContext, Refusal};
use crate::printer::import::Imported;
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::stored::{Delete, Entry, Select, Selection, Store, check_name, confirmed, no_such_label};
use crate::raster::font_registry::FontRegistry;

messages! {
    enum Series2StoredResult {
        CountOfOtherLabel { count: Message } =
            "It shows the {$count}, which was last set for another label, so numbers may print again.",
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
    lists_all: true,
    read: Some(read),
    compare_text: None,
    select: Some(Select {
        asks: text!(
            "Every box from the next one on carries that label, with the counts \
            and shifts that all labels share."
        ),
        inspect: select,
    }),
    delete: Some(Delete {
        asks: text!("The label is gone from the printer for good. Import it first to keep it."),
        run: delete,
    }),
    copy: Some(super::copy::COPYING),
    unreadable: &[
        text!("Fonts, logos and macros that were loaded into the controller. They stay in it."),
        text!("Each label's repeat distance, which the controller does not give back."),
    ],
};

fn list(wire: &mut Wire) -> Result<Vec<Entry>, Fault> {
    let mut client = Client::begin(wire)?;
    let printing = client.printing()?.map(|printing| printing.name);
    let names = client.label_names()?;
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
    let (message, storage) = client.label(name, &numbers)?;
    profile::set_storage(&mut updated, storage);
    let used = message.entries.iter().map(|entry| entry.font.as_str());
    let mut names = fonts::FACES.iter().map(|face| face.name).chain(used);
    if names.any(|name| numbers.get(name) != profile.font_numbers.get(name)) {
        profile::set_font_numbers(&mut updated, numbers);
    }
    profile.adopt_heads(&mut updated, client.heads()?.0);
    let mut held = ControllerState {
        box_length: if message.box_length.0 == 0 { client.box_length()? } else { None },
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

fn select<'a>(
    wire: &mut Wire,
    profile: &'a Profile,
    name: &'a str,
    known: &DownloadContext,
) -> Result<Selection<'a>, Refusal> {
    let mut client = Client::begin(wire)?;
    if !client.holds(name)? {
        return Err(no_such_label(name));
    }
    let before = client.printing()?;
    let fonts = client.fonts()?;
    let (message, _) = client.label(name, &fonts)?;
    let fingerprint = fingerprint_of(&message, name, known);
    let mut relies_on = Vec::new();
    for setting in message.settings_shown() {
        relies_on.push(client.shared(&setting)?.reliance());
    }
    // Another sender's label leaves no record here, but moves the counts that it shows.
    let running = match &before {
        Some(printing) if printing.name != name => Some(client.label(&printing.name, &fonts)?.0),
        _ => None,
    };
    let mut doubts = Vec::new();
    for count in Count::ALL.into_iter().filter(|count| message.texts().any(|text| count.is_in(text))) {
        relies_on.extend(count.reliance(client.count_state(count)?.rule));
        let record = CountRecord::read(&known.memory, count);
        if shows(running.as_ref(), count) || record.is_some_and(|record| record.owner != fingerprint.to_string()) {
            doubts.push(Series2StoredResult::CountOfOtherLabel { count: count.title() });
        }
    }
    let mode = Series2Profile::read(profile).mode_for_stored_label();
    let reported = client.reported;
    Ok(Selection {
        fingerprint: Some(fingerprint),
        relies_on,
        commit: Box::new(move |wire, transaction| {
            for doubt in doubts {
                transaction.doubt(doubt);
            }
            switch::run(
                &mut Client::resume(wire, reported),
                transaction,
                mode,
                before,
                |switch, client, transaction| {
                    switch.start(client, transaction, name)?;
                    switch.finish(client, transaction, name)
                },
            )
        }),
    })
}

fn delete(wire: &mut Wire, name: &str) -> Result<Outcome, Fault> {
    let mut client = Client::begin(wire)?;
    if !client.holds(name)? {
        return Ok(no_such_label(name).into());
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

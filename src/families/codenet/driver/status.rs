//! Reads the printer's state, alerts and ink levels (parts 5 and 9).

use super::alerts;
use crate::families::codenet::protocol::client::Client;
use crate::families::codenet::protocol::queries::{Online, Printing};
use crate::families::codenet::protocol::wire::Reader;
use crate::link::fault::Fault;
use crate::link::traffic::readable;
use crate::link::wire::Wire;
use crate::message::{Message, Text, messages, text};
use crate::printer::status::{INK, Level, MAKE_UP, PRODUCTS_COUNTED, State, Status};

messages! {
    enum AxAlert {
        PrintingDisabled = "printing is disabled",
        NoLabel = "no label is online",
        Condition { condition: Text, code: String } = "{$condition} (status {$code})",
        Alert { alert: Text, number: String } = "{$alert} (alert {$number})",
    }

    enum AxIdentity {
        OtherType { code: String } = "Codenet type {$code}",
    }
}

/// The printer reports an ink level as an index into this table (part 5, `y`).
const LEVELS: [Text; 9] = [
    text!("0 to 12%"),
    text!("13 to 24%"),
    text!("25 to 37%"),
    text!("38 to 49%"),
    text!("50 to 62%"),
    text!("63 to 74%"),
    text!("75 to 87%"),
    text!("88 to 99%"),
    text!("100%"),
];

/// Interprets the first byte of the jet's status (part 9, `OS`).
fn jet(code: u8) -> (State, Text) {
    match code {
        0xD3 => (State::Ready, text!("running")),
        0xD2 => (State::NotPrinting, text!("running, with printing disabled")),
        0xD4 | 0xD6..=0xDA | 0xE0 | 0xE7 | 0xE8 => (State::NotPrinting, text!("starting")),
        0xD5 | 0xE5 => (State::NotPrinting, text!("stopping")),
        0xDB..=0xDF | 0xE2 => (State::NotPrinting, text!("in service mode")),
        0xE1 | 0xE6 => (State::NotPrinting, text!("off")),
        0xE3 | 0xE4 | 0xEB => (State::Fault, text!("stopped by a fault")),
        _ => (State::Unknown, text!("not reported")),
    }
}

pub fn read(wire: &mut Wire) -> Result<Status, Fault> {
    let mut client = Client::new(wire);
    let identity = client.get_in_step()?;
    let mut status = Status { clock: Some(client.clock()?), ..Status::default() };
    // The type is a user's setting, so another one is no error.
    let model: Message = if identity.starts_with(b"30") {
        Message::verbatim("Ax-Series")
    } else {
        AxIdentity::OtherType { code: readable(&identity[..2]) }.into()
    };
    status.add(text!("Identity"), model);
    add_state(&mut client, &mut status)?;
    add_alert(&mut client, &mut status)?;
    match client.online()? {
        Online::Named(name) if name.is_empty() => {
            // The manual's own replies name no label, so that counts only if none is printing either.
            if client.printing(&[])? == Printing::NotReported {
                add_stop(AxAlert::NoLabel, &mut status);
            }
        }
        Online::Named(name) => status.label = Some(name),
        Online::Prefix(start) => status.add(text!("Label starts with"), Message::verbatim(start)),
        Online::NotReported => {}
    }
    // The manual's own reply is a digit short, so each level is read on its own.
    let levels = client.ask(text!("read the ink levels"), "y")?.unwrap_or_default();
    for (name, digits) in [INK, MAKE_UP].into_iter().zip(levels.chunks(3)) {
        let eighths = Reader(digits).number::<usize>(digits.len()).filter(|eighths| *eighths < LEVELS.len());
        status.add(name, eighths.map_or(text!("sensor unplugged"), |eighths| LEVELS[eighths]));
        status.levels.extend(eighths.map(|eighths| (name, Level::Fraction(eighths as f32 / 8.0))));
    }
    if let Some(products) = client.pack_count()? {
        status.add(PRODUCTS_COUNTED, Message::verbatim(products));
    }
    if let Some(products) = client.second_pack_count()? {
        status.add(text!("Second pack count"), Message::verbatim(products));
    }
    Ok(status)
}

/// Adds the lamps, and the alert by its name (part 9, `O1`). It names many that the status calls undefined.
fn add_alert(client: &mut Client, status: &mut Status) -> Result<(), Fault> {
    let data = client.ask(text!("read the alert and the lamps"), "O1")?.unwrap_or_default();
    let mut data = Reader(&data);
    let Some((number, lamps)) = data.number::<u16>(3).zip(data.hex(2)) else { return Ok(()) };
    status.add(text!("Lamps"), alerts::lamps(lamps));
    let Some(alert) = alerts::alert(number, lamps) else { return Ok(()) };
    let is_told = |told: &Message| match told.kind() {
        Some(AxAlert::Condition { condition, .. }) => condition == alert || alert == alerts::UNNAMED,
        _ => false,
    };
    if !status.alerts.iter().any(is_told) {
        status.alerts.push(AxAlert::Alert { alert, number: format!("{number:03}") }.into());
    }
    Ok(())
}

/// Reads whether the printer is printing, and its alerts.
pub fn state(client: &mut Client) -> Result<Status, Fault> {
    let mut status = Status::default();
    add_state(client, &mut status)?;
    Ok(status)
}

/// Describes the changes of status that the printer has reported unasked, and forgets them.
pub fn reported(client: &mut Client) -> Status {
    let mut status = Status::default();
    for code in client.take_statuses() {
        add_condition(code, &mut status);
    }
    status
}

fn add_state(client: &mut Client, status: &mut Status) -> Result<(), Fault> {
    let earlier = client.statuses.len();
    let code = client.ask(text!("read the status"), "1C")?.and_then(|data| Reader(&data).number::<u16>(3));
    let jet_code = match client.ask(text!("read the jet's state"), "OS")?.as_deref() {
        // The manual calls the state "hex characters", though its example has raw bytes.
        Some([_, digits @ ..]) if digits.len() == 4 => Reader(digits).hex(2).map(|code| code as u8),
        Some([_, code, ..]) => Some(*code),
        _ => None,
    };
    if let Some(jet_code) = jet_code {
        let (state, words) = jet(jet_code);
        status.state = state;
        status.add(text!("Jet"), words);
    }
    let is_disabled = client.head_disabled()?;
    // A report that came unasked looks like the answer, which then comes after it.
    for code in code.into_iter().chain(client.statuses.split_off(earlier)) {
        add_condition(code, status);
    }
    if is_disabled {
        add_stop(AxAlert::PrintingDisabled, status);
    }
    Ok(())
}

/// Adds a reason for which packs pass uncoded even while the jet runs.
fn add_stop(why: AxAlert, status: &mut Status) {
    status.alerts.push(why.into());
    if status.state != State::Fault {
        status.state = State::NotPrinting;
    }
}

/// The hundreds say how bad it is: 0 normal, 1 a warning, 2 printing stopped.
fn add_condition(code: u16, status: &mut Status) {
    match (code / 100, status.state) {
        (0 | 1, State::Unknown) if code != 100 => status.state = State::Ready,
        (2, _) => status.state = State::Fault,
        _ => {}
    }
    // The table has the two warnings of the sump in its column for 0xx.
    if code >= 100 || matches!(code, 8 | 9) {
        let condition = alerts::condition(code);
        let alert = AxAlert::Condition { condition, code: format!("{code:03}") }.into();
        if !status.alerts.contains(&alert) {
            status.alerts.push(alert);
        }
    }
}

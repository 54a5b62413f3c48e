//! The printer's state in words (parts 5 and 9).

use super::conversation::{Client, Online};
use super::wire::Reader;
use crate::link::fault::Fault;
use crate::link::traffic::readable;
use crate::link::wire::Wire;
use crate::printer::status::{State, Status};

/// Part 5, `1`: the last two digits of a status that is not normal.
#[rustfmt::skip]
const CONDITIONS: [(u8, &str); 27] = [
    (0, "the printer reports a fault"), (4, "the charge circuit has failed"), (5, "make-up is low"),
    (6, "make-up is empty"), (7, "ink is low"), (8, "the ink sump expires within 24 hours"),
    (9, "the ink sump expires within 2 hours"), (10, "the head is being purged"), (11, "the line is too fast"),
    (15, "the second character set is missing"), (16, "the second character set does not fit"),
    (17, "strokes were missed because the line is too fast"), (18, "the ink bag is empty"),
    (20, "the ink monitor reports a fault"), (21, "the ink's viscosity is out of range"),
    (22, "the viscometer timed out"), (23, "the wrong ink sump is fitted"), (24, "the ink sump is empty"),
    (25, "the ink sump has expired"), (26, "the high-voltage supply has failed"),
    (27, "there is ink on the charge electrode"), (28, "phase lock is lost"), (29, "the charge circuit has tripped"),
    (30, "modulation has failed"), (31, "the jet is out of line"), (32, "the temperature is out of range"),
    (33, "the pressure is out of range"),
];

/// Part 5, `y`.
const LEVELS: [&str; 9] =
    ["0 to 12%", "13 to 24%", "25 to 37%", "38 to 49%", "50 to 62%", "63 to 74%", "75 to 87%", "88 to 99%", "100%"];

/// Part 9, `OS`: the first byte of the jet's status.
fn jet(code: u8) -> (State, &'static str) {
    match code {
        0xD3 => (State::Ready, "running"),
        0xD2 => (State::NotPrinting, "running, with printing disabled"),
        0xD4 | 0xD6..=0xDA | 0xE0 | 0xE7 | 0xE8 => (State::NotPrinting, "starting"),
        0xD5 | 0xE5 => (State::NotPrinting, "stopping"),
        0xDB..=0xDF | 0xE2 => (State::NotPrinting, "in service mode"),
        0xE1 | 0xE6 => (State::NotPrinting, "off"),
        0xE3 | 0xE4 | 0xEB => (State::Fault, "stopped by a fault"),
        _ => (State::Unknown, "not reported"),
    }
}

pub fn read(wire: &mut Wire) -> Result<Status, Fault> {
    let mut client = Client::new(wire);
    let identity = client.get_in_step()?;
    let mut status = Status { clock: Some(client.clock()?), ..Status::default() };
    // The type is a user's setting, so another one is no error.
    status.add(
        "Identity",
        if identity.starts_with(b"30") {
            "Ax-Series".to_owned()
        } else {
            format!("Codenet type {}", readable(&identity[..2]))
        },
    );
    add_state(&mut client, &mut status)?;
    if client.head_disabled()? {
        status.alerts.push("printing is disabled".to_owned());
        status.state = if status.state == State::Fault { State::Fault } else { State::NotPrinting };
    }
    match client.online()? {
        Online::Named(name) if name.is_empty() => status.alerts.push("no label is online".to_owned()),
        Online::Named(name) => status.label = Some(name),
        Online::Beginning(start) => status.add("Label starts with", start),
        Online::Untold => {}
    }
    // The manual's own reply is a digit short, so each level is read on its own.
    let levels = client.ask("read the ink levels", "y")?.unwrap_or_default();
    for (name, digits) in ["Ink", "Make-up"].into_iter().zip(levels.chunks(3)) {
        let level = Reader(digits).number::<usize>(digits.len()).and_then(|level| LEVELS.get(level));
        status.add(name, level.copied().unwrap_or("sensor unplugged"));
    }
    if let Some(products) = client.products()? {
        status.add("Products counted", products.to_string());
    }
    Ok(status)
}

pub fn add_state(client: &mut Client, status: &mut Status) -> Result<(), Fault> {
    if let Some([_, code, ..]) = client.ask("read the jet's state", "OS")?.as_deref() {
        let (state, words) = jet(*code);
        status.state = state;
        status.add("Jet", words);
    }
    if let Some(code) = client.ask("read the status", "1C")?.and_then(|data| Reader(&data).number::<u16>(3)) {
        add_condition(code, status);
    }
    Ok(())
}

/// The hundreds say how bad it is: 0 normal, 1 a warning, 2 printing stopped.
fn add_condition(code: u16, status: &mut Status) {
    match (code / 100, status.state) {
        (0, State::Unknown) => status.state = State::Ready,
        (2, _) => status.state = State::Fault,
        _ => {}
    }
    // The table has the two warnings of the sump in its column for 0xx.
    if code >= 100 || matches!(code, 8 | 9) {
        let known = CONDITIONS.iter().find(|entry| u16::from(entry.0) == code % 100);
        status.alerts.push(format!("{} (status {code:03})", known.map_or("see the printer's screen", |entry| entry.1)));
    }
}

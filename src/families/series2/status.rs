//! The controller's state in words.

use super::conversation::{Client, told};
use super::download::SPARES;
use super::message::Shared;
use super::{LEAVE_ERRORS, heads};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::status::{State, Status};

pub fn read(wire: &mut Wire, profile: &Profile) -> Result<Status, Fault> {
    let mut client = Client::begin(wire)?;
    let last = if LEAVE_ERRORS.is_on(profile) { None } else { client.take_last_error()? };
    let mut status = Status { clock: Some(client.clock()?), state: State::NotPrinting, ..Status::default() };
    status.add("Firmware", client.firmware.clone());
    if let Some(printing) = client.printing()? {
        let modes = ["on one box only", "on every box", "in web mode"];
        status.add("Prints", *modes.get(usize::from(printing.mode) - 1).unwrap_or(&"in an unknown mode"));
        if SPARES.contains(&printing.name.as_str()) {
            status.alerts.push("a download did not finish; download the label again".to_owned());
        }
        (status.state, status.label) = (State::Ready, Some(printing.name));
    }
    match client.heads()?.0 {
        held if held.chain.is_empty() => status.alerts.push("no print heads are set up".to_owned()),
        held => status.add("Heads", heads::words(&held)),
    }
    status.add("Character gap", Shared::Hmi(client.hmi()?).value());
    status.add("Date changes at", client.rollover()?.to_string());
    status.add("Shifts start at", Shared::Shifts(client.shifts()?).value());
    status.add("Labels stored", client.labels()?.to_string());
    for (name, query) in [("Products counted", "GPRD"), ("Boxes missed", "GMBX"), ("Line speed, ft/min", "GLNS")] {
        // Chapter 1 says that the missed boxes cannot be read, and chapter 3 that they can.
        if let Some(number) = told(client.ask(&format!("read \"{name}\""), query, |reply| reply.get::<u64>(0)))? {
            status.add(name, number.to_string());
        }
    }
    // A weak battery answers with an error instead, which joins the alerts.
    if client.ask("check the battery", "QBAT", |reply| Some(reply.arguments == ["OK"]))? {
        status.add("Battery", "good");
    }
    if LEAVE_ERRORS.is_on(profile) {
        status.add("Last error", "left in the controller; the task \"Read the last error\" takes it");
    }
    if client.alerts.iter().any(|alert| matches!(alert.0, 6 | 23 | 33 | 40)) {
        status.state = State::Fault;
    }
    status.alerts.extend(client.alerts.iter().map(ToString::to_string));
    status.told_once = last.filter(|code| client.alerts.contains(code)).map(|code| code.to_string());
    Ok(status)
}

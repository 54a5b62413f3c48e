//! Reads the controller's status.

use super::switch::top_speed;
use crate::families::series2::profile::{PrintMode, Series2Profile};
use crate::families::series2::protocol::client::Client;
use crate::families::series2::protocol::heads;
use crate::families::series2::protocol::message::{SPARES, SharedSetting};
use crate::link::fault::{Fault, unless_refused};
use crate::link::wire::Wire;
use crate::message::{Message, Text, messages, text};
use crate::printer::status::{PRODUCTS_COUNTED, State, Status};

messages! {
    enum Series2Alert {
        UnfinishedDownload = "a download did not finish; download the label again",
        NoHeads = "no print heads are set up",
    }

    enum Series2StatusQuery {
        Read { detail: Text } = "read \"{$detail}\"",
    }
}

const METRES_A_FOOT: f32 = 0.3048;

/// Each of these details is a number that one query returns.
const NUMBERS: [(Text, &str); 3] =
    [(PRODUCTS_COUNTED, "GPRD"), (text!("Boxes missed"), "GMBX"), (text!("Line speed, ft/min"), "GLNS")];

pub fn read(wire: &mut Wire, profile: &Series2Profile) -> Result<Status, Fault> {
    let mut client = Client::begin_for_alerts(wire)?;
    let last_error = if profile.leaves_errors { None } else { client.take_last_error()? };
    let mut status = Status { clock: Some(client.clock()?), state: State::NotPrinting, ..Status::default() };
    status.add(text!("Firmware"), Message::verbatim(&client.firmware));
    if let Some(printing) = client.printing()? {
        let mode = match PrintMode::from_number(printing.mode) {
            Some(PrintMode::Once) => text!("on one box only"),
            Some(PrintMode::Continuous) => text!("on every box"),
            Some(PrintMode::Web) => text!("in web mode"),
            None => text!("in an unknown mode"),
        };
        status.add(text!("Prints"), mode);
        if SPARES.contains(&printing.name.as_str()) {
            status.alerts.push(Series2Alert::UnfinishedDownload.into());
        }
        if let Some(feet) = top_speed(&mut client)? {
            status.add(text!("Top speed, ft/min"), Message::verbatim(feet));
            status.top_speed = Some(feet as f32 * METRES_A_FOOT);
        }
        status.state = State::Ready;
        status.label = Some(printing.name);
    }
    let (held, _) = client.heads()?;
    if held.chain.is_empty() {
        status.alerts.push(Series2Alert::NoHeads.into());
    } else {
        status.add(text!("Heads"), heads::summary(&held));
    }
    status.add(text!("Character gap"), SharedSetting::Hmi(client.hmi()?).value());
    status.add(text!("Date changes at"), SharedSetting::Rollover(client.rollover()?).value());
    status.add(text!("Shifts start at"), SharedSetting::Shifts(client.shifts()?).value());
    status.add(text!("Labels stored"), Message::verbatim(client.labels()?));
    for (detail, query) in NUMBERS {
        // Chapter 1 says that the missed boxes cannot be read, and chapter 3 says that they can.
        let answer = client.ask(Series2StatusQuery::Read { detail }, query, |reply| reply.get::<u64>(0));
        if let Some(number) = unless_refused(answer)? {
            status.add(detail, Message::verbatim(number));
        }
    }
    // A weak battery answers with an error instead, which joins the alerts.
    if client.ask(text!("check the battery"), "QBAT", |reply| Some(reply.arguments == ["OK"]))? {
        status.add(text!("Battery"), text!("good"));
    }
    if profile.leaves_errors {
        status.add(text!("Last error"), text!("left in the controller; the task \"Read the last error\" takes it"));
    }
    if client.reported.alerts.iter().any(|alert| alert.is_fault()) {
        status.state = State::Fault;
    }
    status.alerts.extend(client.reported.alerts.iter().copied().map(Message::from));
    status.told_once = last_error.filter(|code| client.reported.alerts.contains(code)).map(Message::from);
    Ok(status)
}

pub fn packs(wire: &mut Wire) -> Result<Option<u64>, Fault> {
    let [(detail, query), ..] = NUMBERS;
    unless_refused(Client::begin(wire)?.ask(Series2StatusQuery::Read { detail }, query, |reply| reply.get::<u64>(0)))
}

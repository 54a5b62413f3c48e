//! Reads the printer's state, its fluid levels and its counts (5.1).

use crate::families::esi::protocol::client::Client;
use crate::families::esi::protocol::commands::{ACCEPTED, PARAMETERS_ACCEPTED, PRINT_COUNT, PRODUCT_COUNT};
use crate::link::fault::{Fault, unless_refused};
use crate::link::traffic::readable;
use crate::link::wire::Wire;
use crate::message::{Message, Text, text};
use crate::printer::status::{INK, Level, MAKE_UP, PRODUCTS_COUNTED, PRODUCTS_PRINTED, State, Status};

/// This is the reply for a fluid whose level is in order.
const NOT_LOW: u8 = 0x25;

/// These are the other replies of 5.1.5 and 5.1.6. Each has the level's name, and the alerts for ink and for make-up.
///
/// The alerts are equal to those in [`CONDITIONS`], so that a condition which both report is listed once.
const BAD_LEVELS: [(u8, Text, Text, Text); 6] = [
    (0x31, text!("low"), text!("ink is low"), text!("make-up is low")),
    (0x24, text!("missing"), text!("ink is missing"), text!("make-up is missing")),
    (0x32, text!("empty"), text!("ink is empty"), text!("make-up is empty")),
    (0x33, text!("inserted too often"), text!("ink is inserted too often"), text!("make-up is inserted too often")),
    (0x34, text!("the wrong kind"), text!("ink is the wrong kind"), text!("make-up is the wrong kind")),
    (0x35, text!("expired"), text!("ink is expired"), text!("make-up is expired")),
];

/// These are the faults and warnings of 5.1.15, each with its byte (from 1) and its bit (from 0). The other bits are
/// unused, or tell of normal running.
const CONDITIONS: &[(usize, u8, Text)] = &[
    (1, 0, text!("charge error")),
    (1, 1, text!("the high voltage has tripped")),
    (1, 2, text!("gutter fault")),
    (1, 3, text!("the mixer tank is empty")),
    (1, 4, text!("pump fault")),
    (1, 5, text!("the electronics are too hot")),
    (1, 6, text!("the ink system's service is overdue")),
    (1, 7, text!("viscosity is not controlled")),
    (2, 0, text!("bad nozzle")),
    (2, 1, text!("the modulation driver is too hot")),
    (2, 2, text!("no phase data")),
    (2, 3, text!("no phase at the low threshold")),
    (2, 4, text!("no phase at the high threshold")),
    (2, 5, text!("bad phase")),
    (2, 6, text!("no good phase at start-up")),
    (2, 7, text!("modulation read-back error")),
    (3, 0, text!("the raster memory is full")),
    (3, 1, text!("valve error")),
    (3, 2, text!("filling the system failed")),
    (3, 3, text!("the system needs filling again")),
    (3, 4, text!("the clock is invalid")),
    (3, 5, text!("the ink core was changed")),
    (3, 6, text!("the high voltage is not calibrated")),
    (4, 0, text!("the head is too hot")),
    (4, 1, text!("the head is too cold")),
    (4, 2, text!("the drops' flight time is too long")),
    (4, 3, text!("the drops' flight time is too short")),
    (4, 4, text!("gutter detection is off")),
    (4, 5, text!("the head's cover is off")),
    (4, 6, text!("the phase threshold is at its limit")),
    (4, 7, text!("viscosity is too high")),
    (5, 0, text!("viscosity is too low")),
    (5, 1, text!("pressure is high")),
    (5, 2, text!("pressure is low")),
    (5, 3, text!("ink is missing")),
    (5, 4, text!("ink is the wrong kind")),
    (5, 5, text!("ink is expired")),
    (5, 6, text!("ink is low")),
    (5, 7, text!("ink is empty")),
    (6, 0, text!("ink is inserted too often")),
    (6, 1, text!("make-up is missing")),
    (6, 2, text!("make-up is the wrong kind")),
    (6, 3, text!("make-up is expired")),
    (6, 4, text!("make-up is low")),
    (6, 5, text!("make-up is empty")),
    (6, 6, text!("make-up is inserted too often")),
    (6, 7, text!("the mixer tank is high")),
    (7, 0, text!("the mixer tank is low")),
    (7, 1, text!("pump fault")),
    (7, 2, text!("the ink system's service is due very soon")),
    (7, 3, text!("the pump is near its limit")),
    (7, 4, text!("the cabinet is hot")),
    (7, 5, text!("the product delay is too short")),
    (7, 6, text!("the line is too fast")),
    (7, 7, text!("prints overlap")),
    (8, 0, text!("no time for phasing")),
    (8, 1, text!("no time to measure the drops' flight")),
    (8, 2, text!("overspeed")),
    (8, 3, text!("products come too often")),
    (8, 4, text!("the ink's parameters are missing")),
    (8, 5, text!("the ink's coefficients were updated")),
    (8, 6, text!("a USB device draws too much current")),
    (8, 7, text!("the heater has failed")),
    (9, 0, text!("the tank is not filling")),
    (9, 1, text!("the charge converter overflows")),
    (9, 2, text!("the charge converter does not answer")),
    (9, 3, text!("the charge is not trimmed")),
    (9, 4, text!("throw distance error")),
    (9, 5, text!("a firmware table is missing")),
    (9, 6, text!("the firmware has no rasters")),
    (9, 7, text!("the raster catalogue is being processed")),
    (10, 0, text!("a raster table has the wrong name")),
    (10, 1, text!("gutter pump fault")),
    (10, 2, text!("charge error")),
    (10, 3, text!("gutter fault")),
    (10, 4, text!("cover detection is off")),
    (10, 5, text!("the charge cannot be trimmed")),
    (10, 6, text!("low level sensor error")),
    (10, 7, text!("middle level sensor error")),
    (11, 0, text!("high level sensor error")),
    (11, 1, text!("gutter error")),
    (11, 2, text!("the product delay has been too short")),
    (11, 3, text!("the line has been too fast")),
    (11, 4, text!("prints have overlapped")),
    (11, 5, text!("products have come too often")),
    (11, 6, text!("the log cannot be opened")),
    (11, 7, text!("no USB stick")),
    (12, 0, text!("the log cannot be written")),
    (16, 7, text!("the ink system's service is due soon")),
    (17, 0, text!("the ink system's service is due soon")),
    (17, 1, text!("the ink system's service is due soon")),
    (17, 2, text!("modulation is low")),
    (17, 3, text!("modulation is high")),
    (17, 4, text!("viscosity is too high")),
    (17, 5, text!("viscosity is too low")),
    (17, 6, text!("the jet needs tuning")),
    (18, 4, text!("the mixer tank is empty")),
    (18, 5, text!("a print was missed because the jet was off")),
    (18, 6, text!("a print was missed because printing was off")),
    (18, 7, text!("the high voltage is inhibited")),
    (19, 0, text!("filling the system was aborted")),
    (19, 4, text!("no time for phasing")),
    (19, 5, text!("no time to measure the drops' flight")),
    (20, 0, text!("flash memory error")),
    (20, 1, text!("valve monitor error")),
];

#[derive(Clone, Copy)]
enum Fluid {
    Ink,
    MakeUp,
}

/// The port for remote data answers only the queries that chapter 8, item 27, lists.
pub fn read(wire: &mut Wire, is_remote_data_port: bool) -> Result<Status, Fault> {
    let (mut client, name) = Client::open(wire)?;
    let mut status = Status { clock: Some(client.clock()?), ..Status::default() };
    status.add(text!("Model"), Message::verbatim(name));
    let printing = client.is_printing()?;
    status.add(text!("Print mode"), if printing { text!("on") } else { text!("off") });

    if is_remote_data_port {
        status.state = if printing { State::Ready } else { State::NotPrinting };
    } else {
        add_state(&mut client, &mut status)?;
    }
    if !printing && stopped_by_counter(&mut client)? {
        add_alert(&mut status, text!("its last fault was \"No Code No Run\", so a counter may have run out"));
    }
    add_level(&mut client, Fluid::Ink, &mut status)?;
    add_level(&mut client, Fluid::MakeUp, &mut status)?;
    for (name, query, code) in [(PRODUCTS_COUNTED, 0x01, PRODUCT_COUNT), (PRODUCTS_PRINTED, 0x02, PRINT_COUNT)] {
        let digits = readable(&client.data::<8>(text!("read a count"), &[query], code)?);
        let count: u32 = digits.trim().parse().map_err(|_| client.wire.garbled())?;
        status.add(name, Message::verbatim(count));
    }
    status.alerts.append(&mut client.reported.alarms);
    Ok(status)
}

/// Only the last fault (5.1.13) has a bit for "No Code No Run".
fn stopped_by_counter(client: &mut Client) -> Result<bool, Fault> {
    let alarms = unless_refused(client.data(text!("read the last fault"), &[0x11], ACCEPTED))?;
    Ok(alarms.is_some_and(|[alarms]| alarms & 1 != 0))
}

fn add_level(client: &mut Client, fluid: Fluid, status: &mut Status) -> Result<(), Fault> {
    let (name, meaning, query) = match fluid {
        Fluid::Ink => (INK, text!("read the ink level"), 0x04),
        Fluid::MakeUp => (MAKE_UP, text!("read the make-up level"), 0x50),
    };
    let mut replies = vec![NOT_LOW];
    replies.extend(BAD_LEVELS.map(|level| level.0));
    let code = client.code(meaning, query, &replies)?;
    let Some((_, level, ink_alert, make_up_alert)) = BAD_LEVELS.into_iter().find(|level| level.0 == code) else {
        status.add(name, text!("not low"));
        status.levels.push((name, Level::NotLow));
        return Ok(());
    };
    status.add(name, level);
    status.levels.push((name, Level::Low));
    match fluid {
        Fluid::Ink => add_alert(status, ink_alert),
        Fluid::MakeUp => add_alert(status, make_up_alert),
    }
    Ok(())
}

/// The print state must have been asked for. A change of it that is reported meanwhile counts.
pub fn add_state(client: &mut Client, status: &mut Status) -> Result<(), Fault> {
    let flags = client.data::<21>(text!("read the faults and warnings"), &[0x1F], PARAMETERS_ACCEPTED)?;
    for &(byte, bit, alert) in CONDITIONS {
        if flags[byte - 1] & (1 << bit) != 0 {
            add_alert(status, alert);
        }
    }
    let printing = client.reported.printing == Some(true);
    // Byte 1 holds the alarms of 5.1.13, and byte 13 the red light.
    let has_alarm = flags[0] != 0;
    let red_light = flags[12] & 4 != 0;
    status.state = if red_light || (has_alarm && !printing) {
        State::Fault
    } else if printing {
        State::Ready
    } else {
        State::NotPrinting
    };
    Ok(())
}

/// Several bits and queries tell of the same condition, which is listed once.
fn add_alert(status: &mut Status, alert: Text) {
    let alert = Message::from(alert);
    if !status.alerts.contains(&alert) {
        status.alerts.push(alert);
    }
}

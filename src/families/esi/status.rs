//! The printer's state in words (5.1).

use super::conversation::Client;
use super::wire::{PARAMETERS_ACCEPTED, PRINT_COUNT, PRODUCT_COUNT};
use crate::link::fault::Fault;
use crate::link::traffic::readable;
use crate::link::wire::Wire;
use crate::printer::status::{State, Status};

/// 5.1.5 and 5.1.6.
const LEVELS: [(u8, &str); 7] = [
    (0x25, "not low"),
    (0x31, "low"),
    (0x24, "missing"),
    (0x32, "empty"),
    (0x33, "inserted too often"),
    (0x34, "the wrong kind"),
    (0x35, "expired"),
];

/// 5.1.15: a byte's number, and what its bits mean from bit 0. An empty one is unused, or tells of normal running.
#[rustfmt::skip]
const CONDITIONS: [(usize, [&str; 8]); 17] = [
    (1, ["charge error", "the high voltage has tripped", "gutter fault", "the mixer tank is empty", "pump fault",
         "the electronics are too hot", "the ink system's service is overdue", "viscosity is not controlled"]),
    (2, ["bad nozzle", "the modulation driver is too hot", "no phase data", "no phase at the low threshold",
         "no phase at the high threshold", "bad phase", "no good phase at start-up", "modulation read-back error"]),
    (3, ["the raster memory is full", "valve error", "filling the system failed", "the system needs filling again",
         "the clock is invalid", "the ink core was changed", "the high voltage is not calibrated", ""]),
    (4, ["the head is too hot", "the head is too cold", "the drops' flight time is too long",
         "the drops' flight time is too short", "gutter detection is off", "the head's cover is off",
         "the phase threshold is at its limit", "viscosity is too high"]),
    (5, ["viscosity is too low", "pressure is high", "pressure is low", "ink is missing", "ink is the wrong kind",
         "ink is expired", "ink is low", "ink is empty"]),
    (6, ["ink is inserted too often", "make-up is missing", "make-up is the wrong kind", "make-up is expired",
         "make-up is low", "make-up is empty", "make-up is inserted too often", "the mixer tank is high"]),
    (7, ["the mixer tank is low", "pump fault", "the ink system's service is due very soon", "the pump is near its limit",
         "the cabinet is hot", "the product delay is too short", "the line is too fast", "prints overlap"]),
    (8, ["no time for phasing", "no time to measure the drops' flight", "overspeed", "products come too often",
         "the ink's parameters are missing", "the ink's coefficients were updated", "a USB device draws too much current",
         "the heater has failed"]),
    (9, ["the tank is not filling", "the charge converter overflows", "the charge converter does not answer",
         "the charge is not trimmed", "throw distance error", "a firmware table is missing",
         "the firmware has no rasters", "the raster catalogue is being processed"]),
    (10, ["a raster table has the wrong name", "gutter pump fault", "charge error", "gutter fault",
          "cover detection is off", "the charge cannot be trimmed", "low level sensor error", "middle level sensor error"]),
    (11, ["high level sensor error", "gutter error", "the product delay has been too short", "the line has been too fast",
          "prints have overlapped", "products have come too often", "the log cannot be opened", "no USB stick"]),
    (12, ["the log cannot be written", "", "", "", "", "", "", ""]),
    (16, ["", "", "", "", "", "", "", "the ink system's service is due soon"]),
    (17, ["the ink system's service is due soon", "the ink system's service is due soon", "modulation is low",
          "modulation is high", "viscosity is too high", "viscosity is too low", "the jet needs tuning", ""]),
    (18, ["", "", "", "", "the mixer tank is empty", "a print was missed because the jet was off",
          "a print was missed because printing was off", "the high voltage is inhibited"]),
    (19, ["filling the system was aborted", "", "", "", "no time for phasing", "no time to measure the drops' flight", "", ""]),
    (20, ["flash memory error", "valve monitor error", "", "", "", "", "", ""]),
];

pub fn read(wire: &mut Wire) -> Result<Status, Fault> {
    let (mut client, name) = Client::open(wire)?;
    let mut status = Status { clock: Some(client.clock()?), ..Status::default() };
    status.add("Model", name);
    let printing = client.is_printing()?;
    status.add("Print mode", if printing { "on" } else { "off" });

    add_state(&mut client, printing, &mut status)?;
    for (name, query) in [("Ink", 0x04), ("Make-up", 0x50)] {
        let fluid = name.to_lowercase();
        let code = client.code(&format!("read the {fluid} level"), query, &LEVELS.map(|level| level.0))?;
        let level = LEVELS.iter().find(|level| level.0 == code).map_or("", |level| level.1);
        status.add(name, level);
        if code != LEVELS[0].0 {
            alert(&mut status, format!("{fluid} is {level}"));
        }
    }
    for (name, query, code) in [("Products counted", 0x01, PRODUCT_COUNT), ("Products printed", 0x02, PRINT_COUNT)] {
        let digits = readable(&client.data::<8>("read a count", &[query], code)?);
        status.add(name, digits.trim().parse::<u32>().map_err(|_| client.wire.garbled())?.to_string());
    }
    Ok(status)
}

pub fn add_state(client: &mut Client, printing: bool, status: &mut Status) -> Result<(), Fault> {
    let flags = client.data::<21>("read the faults and warnings", &[0x1F], PARAMETERS_ACCEPTED)?;
    let raised = CONDITIONS.iter().flat_map(|(byte, meanings)| {
        meanings.iter().enumerate().filter(move |(bit, _)| flags[byte - 1] & (1 << bit) != 0).map(|(_, words)| *words)
    });
    raised.filter(|words| !words.is_empty()).for_each(|words| alert(status, words.to_owned()));
    // Byte 1 holds the alarms of 5.1.13, and byte 13 the red light.
    status.state = match (flags[12] & 4 != 0 || (flags[0] != 0 && !printing), printing) {
        (true, _) => State::Fault,
        (false, true) => State::Ready,
        (false, false) => State::NotPrinting,
    };
    Ok(())
}

/// Several bits and queries tell of the same condition.
fn alert(status: &mut Status, words: String) {
    if !status.alerts.contains(&words) {
        status.alerts.push(words);
    }
}

//! The tasks besides a download: checking a print, the ways back, and stopping and testing the printer.

use super::conversation::Client;
use super::download::set_style;
use super::last_print;
use super::options::{GLOBAL_STROKES, Globals, REVERSE};
use super::wire::{EsiCommand, ONCE, order, stop_printing};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::task::{PrinterTask, Report, TaskContext};

pub const CHECK: PrinterTask = PrinterTask {
    id: "check-print",
    title: "Check the last print against the preview",
    asks: None,
    needs_label: true,
    run: last_print::check,
};
pub const SET_STYLE: &str = "set-style";

pub static TASKS: &[PrinterTask] = &[
    CHECK,
    PrinterTask {
        id: "local-mode",
        title: "Hand the printer back to the operator",
        asks: Some(
            "The operator can pick and edit jobs at the printer again. The label from this computer stops printing, so \
             load a job there before the next pack.",
        ),
        needs_label: false,
        run: local_mode,
    },
    PrinterTask {
        id: "start-printing",
        title: "Switch printing on",
        asks: Some("The printer starts to code each pack with the label that it holds."),
        needs_label: false,
        run: start_printing,
    },
    PrinterTask {
        id: "read-style",
        title: "Read mirroring and multi-stroke into the profile",
        asks: None,
        needs_label: false,
        run: read_style,
    },
    PrinterTask {
        id: SET_STYLE,
        title: "Set the print style from the profile",
        asks: Some(
            "Printing stops for a moment, so packs may pass uncoded. Mirroring, upside-down print, multi-stroke, \
             character spacing and tower print change for every label that is downloaded afterwards.",
        ),
        needs_label: false,
        run: write_style,
    },
    STOP,
    TEST_PRINT,
    STOP_JET,
    RESET_COUNTS,
    CLEAR_FAULT,
];

/// 5.2.22.
fn local_mode(wire: &mut Wire, _: &TaskContext) -> Result<Report, Fault> {
    Client::open(wire)?.0.give(&order("take jobs from the operator (local mode)", &[0x01, 0x1C], ONCE))?;
    Ok(Report::new(true, "The operator can pick jobs at the printer again. Load one there now."))
}

fn resume(client: &mut Client, done: &str) -> Result<Report, Fault> {
    let on = client.start_printing()?;
    Ok(Report::new(
        on,
        if on { done } else { "Printing stays off, so packs pass uncoded. Start the jet at the printer." },
    ))
}

fn start_printing(wire: &mut Wire, _: &TaskContext) -> Result<Report, Fault> {
    resume(&mut Client::open(wire)?.0, "Printing is on.")
}

fn read_style(wire: &mut Wire, context: &TaskContext) -> Result<Report, Fault> {
    let (read, mut profile) = (Client::open(wire)?.0.globals()?, context.profile.clone());
    REVERSE.switch(&mut profile, read.reverse);
    GLOBAL_STROKES.set(&mut profile, &read.strokes.to_string());
    let text = format!("It prints {}. It does not tell the rest of its print style.", read.words());
    Ok(Report { profile: Some(profile), ..Report::new(true, text) })
}

fn write_style(wire: &mut Wire, context: &TaskContext) -> Result<Report, Fault> {
    let (mut client, globals) = (Client::open(wire)?.0, Globals::of(context.profile));
    let (printing, held) = (client.is_printing()?, client.globals()?);
    client.wire.commit()?;
    let set = client.give(&stop_printing()).and_then(|()| set_style(&mut client, globals, held));
    let done = format!("The print style is now: {}. Download the label again to print it so.", globals.words());
    let resumed = if printing { resume(&mut client, &done) } else { Ok(Report::new(true, done)) };
    set.and(resumed)
}

const STOP: PrinterTask =
    PrinterTask::control("stop", "Switch printing off", "Packs pass uncoded until it is on again.", |wire, _| {
        control(wire, &[stop_printing()], "Printing is off.")
    });
const TEST_PRINT: PrinterTask =
    PrinterTask::control("test-print", "Print once now", PrinterTask::TEST_PRINT, |wire, _| {
        control(wire, &[order("print once", &[0x01, 0x3F], ONCE)], "The printer took the signal to print.")
    });
const STOP_JET: PrinterTask = PrinterTask::control(
    "stop-jet",
    "Stop the jet",
    "Packs pass uncoded. The jet can only be started at the printer.",
    |wire, _| {
        control(wire, &[order("stop the jet", &[0x01, 0x15], ONCE)], "The printer took the command to stop its jet.")
    },
);
const RESET_COUNTS: PrinterTask =
    PrinterTask::control("reset-counts", "Reset the product counts", PrinterTask::RESET_COUNTS, |wire, _| {
        let resets = [0x02, 0x03].map(|code| order("reset a count", &[0x01, code], ONCE));
        control(wire, &resets, "Products and prints are counted from zero.")
    });
const CLEAR_FAULT: PrinterTask = PrinterTask::control(
    "clear-fault",
    "Clear the last warning",
    "It leaves the printer's screen, but its cause stays.",
    |wire, _| control(wire, &[order("clear the last warning", &[0x01, 0x2C], ONCE)], "The last warning was cleared."),
);

fn control(wire: &mut Wire, orders: &[EsiCommand], done: &str) -> Result<Report, Fault> {
    let mut client = Client::open(wire)?.0;
    client.wire.commit()?;
    orders.iter().try_for_each(|order| client.give(order))?;
    Ok(Report::new(true, done))
}

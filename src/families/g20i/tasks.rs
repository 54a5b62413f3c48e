//! The printer's tasks, each of one command.

use super::compile::{command, start_printing, stop_printing};
use super::wire;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::printer::task::{PrinterTask, Report};

pub static TASKS: &[PrinterTask] = &[
    PrinterTask::control(
        "start",
        "Start printing",
        "The printer starts to code packs with the label that it holds.",
        |wire, _| send(wire, &start_printing()),
    ),
    PrinterTask::control(
        "stop",
        "Stop printing",
        "The printer stops, and packs pass uncoded until it is started again.",
        |wire, _| send(wire, &stop_printing()),
    ),
    PrinterTask::control("purge", "Purge the head", PrinterTask::PURGE, |wire, _| {
        send(wire, &command("purge the head", "G01", ""))
    }),
    PrinterTask::control(
        "reset-counters",
        "Restart the counters",
        "When printing next stops, the label's counters go back to their start and print their numbers again.",
        |wire, _| send(wire, &command("restart the counters", "R02", "0")),
    ),
];

fn send(wire: &mut Wire, command: &Command) -> Result<Report, Fault> {
    wire::get_in_step(wire)?;
    wire.commit()?;
    wire::send(wire, command)?;
    let text = format!("The command to {} was sent. A G20i never answers, so check its screen.", command.meaning);
    Ok(Report::new(true, text))
}

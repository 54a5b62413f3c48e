//! The printer's tasks, each of one command.

use super::compile::{command, start_printing, stop_printing};
use super::wire;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::printer::errand::{Errand, Report};

pub static ERRANDS: &[Errand] = &[
    Errand::control(
        "start",
        "Start printing",
        "The printer starts to code packs with the label that it holds.",
        |wire, _| send(wire, &start_printing()),
    ),
    Errand::control(
        "stop",
        "Stop printing",
        "The printer stops, and packs pass uncoded until it is started again.",
        |wire, _| send(wire, &stop_printing()),
    ),
    Errand::control("purge", "Purge the head", Errand::PURGE, |wire, _| {
        send(wire, &command("purge the head", "G01", ""))
    }),
    Errand::control(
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

//! Runs the printer's tasks. Each sends one command.

use crate::families::g20i::protocol::client::{Client, get_in_step};
use crate::families::g20i::protocol::command::{command, start_printing, stop_printing};
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::task::{PrinterTask, Report, TaskImpact};

messages! {
    enum G20iTaskResult {
        StartSent = "The command to start printing was sent.",
        StopSent = "The command to stop printing was sent.",
        PurgeSent = "The command to purge the head was sent.",
        RestartSent = "The command to restart the counters was sent.",
        CheckScreen = "A G20i never answers, so check its screen.",
    }
}

pub const RESET_COUNTERS: &str = "reset-counters";

pub static TASKS: &[PrinterTask] = &[
    PrinterTask::control(
        "start",
        text!("Start printing"),
        text!("The printer starts to code packs with the label that it holds."),
        TaskImpact::PrintsLoadedLabel,
        |wire, _| send(wire, &start_printing(), G20iTaskResult::StartSent),
    ),
    PrinterTask::control(
        "stop",
        text!("Stop printing"),
        text!("The printer stops, and packs pass uncoded until it is started again."),
        TaskImpact::None,
        |wire, _| send(wire, &stop_printing(), G20iTaskResult::StopSent),
    ),
    PrinterTask::control("purge", text!("Purge the head"), PrinterTask::PURGE, TaskImpact::None, |wire, _| {
        send(wire, &command(text!("purge the head"), "G01", ""), G20iTaskResult::PurgeSent)
    }),
    PrinterTask::control(
        RESET_COUNTERS,
        text!("Restart the counters"),
        text!("When printing next stops, the label's counters go back to their start and print their numbers again."),
        TaskImpact::ChangesPrint,
        |wire, _| send(wire, &command(text!("restart the counters"), "R02", "0"), G20iTaskResult::RestartSent),
    ),
];

fn send(wire: &mut Wire, command: &Command, sent: G20iTaskResult) -> Result<Report, Fault> {
    get_in_step(wire)?;
    wire.commit()?;
    let mut client = Client::new(wire);
    client.send(command)?;
    let sentences = [Some(sent.into()), client.finish(), Some(G20iTaskResult::CheckScreen.into())];
    Ok(Report::new(true, Message::sentences(sentences.into_iter().flatten())))
}

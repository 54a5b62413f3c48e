//! The controller's tasks: its heads, its last error, stopping, starting and purging.

use super::conversation::Client;
use super::wire::command;
use super::{HMI, heads, lasting_mode};
use crate::label::profile::{Head, LogicalLine};
use crate::label::words::list;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::task::{PrinterTask, Report, TaskContext};

pub const TASKS: &[PrinterTask] = &[
    PrinterTask {
        id: "read-heads",
        title: "Read the heads from the controller",
        asks: None,
        needs_label: false,
        run: read,
    },
    PrinterTask {
        id: "write-heads",
        title: "Write the heads to the controller",
        asks: Some(
            "The controller's heads and logical lines are replaced by this profile's. That moves the print of every \
             label on it.",
        ),
        needs_label: false,
        run: write,
    },
    PrinterTask {
        id: "stop",
        title: "Stop printing",
        asks: Some("The controller stops printing, so boxes pass uncoded until the next download."),
        needs_label: false,
        run: stop,
    },
    PrinterTask::control(
        "start",
        "Start printing",
        "The label that was on the last box prints again, even if another was downloaded since.",
        start,
    ),
    PrinterTask::control("purge", "Purge all heads", PrinterTask::PURGE, purge),
    PrinterTask { id: "last-error", title: "Read the last error", asks: None, needs_label: false, run: last_error },
];

/// The fonts' numbers and the HMI come along: the preview and a PLC's commands depend on them too.
fn read(wire: &mut Wire, context: &TaskContext) -> Result<Report, Fault> {
    let (mut client, mut profile) = (Client::begin(wire)?, context.profile.clone());
    let (held, split) = client.heads()?;
    if held.chain.is_empty() {
        return Ok(Report::new(
            false,
            "The controller has no heads set up. List them in the profile, then write them to it.",
        ));
    }
    let mut text = format!("The controller has {}.", heads::words(&held));
    profile.set_heads(held);
    if let Err(why) = heads::checked(&profile) {
        return Ok(Report::new(false, format!("{text} They cannot be used, so the profile stays as it is. {why}")));
    }
    profile.font_numbers = client.fonts()?;
    let hmi = client.hmi()?;
    let mut with_hmi = profile.clone();
    HMI.set(&mut with_hmi, &hmi.to_string());
    if HMI.number(&with_hmi) == i64::from(hmi) {
        profile = with_hmi;
    } else {
        text += &format!(" Its HMI of {hmi} is more than a profile takes, and was left out.");
    }
    if !split.is_empty() {
        text += &format!(" Logical lines made of several runs of dots were left out: {}.", list(split, "and"));
    }
    Ok(Report { text, sound: true, profile: Some(profile) })
}

fn write(wire: &mut Wire, context: &TaskContext) -> Result<Report, Fault> {
    let unchanged = |why: &str| Ok(Report::new(false, format!("Nothing was changed. {why}")));
    let wanted = match heads::checked(context.profile) {
        Ok(_) if !heads::are_listed(context.profile) => {
            return unchanged("List the heads first, each with its measured distance from the photocell.");
        }
        Ok(heads) if heads.chain.iter().any(|head| head.offset.0 == 0) => {
            return unchanged("A head cannot be at no distance from the photocell. Enter its measured distance.");
        }
        Ok(heads) => heads,
        Err(why) => return unchanged(&why),
    };
    let mut client = Client::begin(wire)?;
    if client.printing()?.is_some() {
        return unchanged("The controller is printing, and a box could get half of each set-up. Stop printing first.");
    }
    let held = client.chain()?;
    client.wire.commit()?;
    for (position, _) in held.iter().rev().filter(|(position, _)| usize::from(*position) > wanted.chain.len()) {
        client.set(&command(format!("remove head {position}"), format!("DPHD,{position}")))?;
    }
    for (position, Head { dots, offset, side }) in (1..).zip(&wanted.chain) {
        client.set(&command(
            format!("set up head {position}"),
            format!("SPHD,{},{},{},{position}", dots.0, offset.0, *side as u8),
        ))?;
    }
    // After the heads, since each of those sets a logical line of its own.
    for LogicalLine { number, first_dot, last_dot } in &wanted.lines {
        client
            .set(&command(format!("set up logical line {number}"), format!("SLGL,{number},{first_dot}:{last_dot}")))?;
    }
    let held = client.heads()?.0;
    if held.chain == wanted.chain && wanted.lines.iter().all(|line| held.lines.contains(line)) {
        Ok(Report::new(true, format!("{} were written, and read back the same.", heads::words(&wanted))))
    } else {
        Ok(Report::new(
            false,
            format!("The controller reads back differently, with {}. Write them again.", heads::words(&held)),
        ))
    }
}

fn stop(wire: &mut Wire, _: &TaskContext) -> Result<Report, Fault> {
    let mut client = Client::begin(wire)?;
    client.wire.commit()?;
    client.stop()?;
    match client.printing()? {
        None => Ok(Report::new(true, "Printing has stopped.")),
        Some(printing) => {
            Ok(Report::new(false, format!("{:?} is still printing. Stop it at the controller.", printing.name)))
        }
    }
}

fn start(wire: &mut Wire, context: &TaskContext) -> Result<Report, Fault> {
    let mut client = Client::begin(wire)?;
    if client.printing()?.is_none() {
        let name = client.last_printed()?;
        if !name.is_empty() && client.holds(&name)? {
            client.wire.commit()?;
            client.set(&lasting_mode(context.profile).start(&name))?;
        }
    }
    let printing = client.printing()?.map(|printing| format!("{:?} is printing.", printing.name));
    let none = || "The controller no longer holds the label that it printed last. Download one.".to_owned();
    Ok(Report::new(printing.is_some(), printing.unwrap_or_else(none)))
}

fn purge(wire: &mut Wire, _: &TaskContext) -> Result<Report, Fault> {
    let mut client = Client::begin(wire)?;
    client.wire.commit()?;
    client.set(&command("purge all heads", "PURG,1,0,0"))?;
    Ok(Report::new(true, "All heads purge for three seconds."))
}

fn last_error(wire: &mut Wire, _: &TaskContext) -> Result<Report, Fault> {
    Ok(match Client::begin(wire)?.take_last_error()? {
        Some(code) => Report::new(false, format!("{code} The controller does not tell it again.")),
        None => Report::new(true, "The controller has had no error since it was last asked."),
    })
}

//! Runs the controller's tasks: reading and writing its heads, stopping, starting, purging and reading its last error.

use crate::families::series2::profile::{self, LARGEST_HMI, Series2Profile};
use crate::families::series2::protocol::client::Client;
use crate::families::series2::protocol::heads::{self, Series2HeadsError};
use crate::families::series2::protocol::wire::command;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, list_and, messages, text};
use crate::printer::heads::{Head, LogicalLine};
use crate::printer::task::{PrinterTask, Report, TaskContext, TaskImpact};

messages! {
    enum Series2TaskResult {
        NoHeads = "The controller has no heads set up. List them in the profile, then write them to it.",
        HeadsRead { heads: Message } = "The controller has {$heads}.",
        HeadsUnusable { heads: Message, why: Series2HeadsError } =
            "The controller has {$heads}. They cannot be used, so the profile stays as it is. {$why}",
        HmiLeftOut { hmi: u32 } = "Its HMI of {$hmi} is more than a profile takes, and was left out.",
        SplitLinesLeftOut { lines: Message } = "Logical lines made of several runs of dots were left out: {$lines}.",
        HeadsInvalid { why: Series2HeadsError } = "Nothing was changed. {$why}",
        HeadsNotListed =
            "Nothing was changed. List the heads first, each with its measured distance from the photocell.",
        HeadAtPhotocell =
            "Nothing was changed. A head cannot be at no distance from the photocell. Enter its measured distance.",
        BusyPrinting = "Nothing was changed. The controller is printing, and a box could get half of each set-up. \
            Stop printing first.",
        HeadsWritten { heads: Message } = "{$heads} were written, and read back the same.",
        HeadsDiffer { heads: Message } = "The controller reads back differently, with {$heads}. Write them again.",
        Stopped = "Printing has stopped.",
        StillPrinting { name: String } = "{QUOTE($name)} is still printing. Stop it at the controller.",
        Printing { name: String } = "{QUOTE($name)} is printing.",
        LastLabelGone = "The controller no longer holds the label that it printed last. Download one.",
        Purging = "All heads purge for three seconds.",
        NoHeadChosen = "Nothing was purged. Choose a head.",
        PurgingHead { head: u8 } = "Head {$head} purges for three seconds.",
        PurgingOnBox { head: u8 } = "Head {$head} purges for three seconds on the next box.",
        LastError { error: Message } = "{$error} The controller does not tell it again.",
        NoError = "The controller has had no error since it was last asked.",
    }

    enum Series2HeadCommand {
        RemoveHead { position: u8 } = "remove head {$position}",
        SetHead { position: usize } = "set up head {$position}",
        Purge { position: u8 } = "purge head {$position}",
        SetLine { number: u8 } = "set up logical line {$number}",
    }
}

const PURGE_HEAD: &str = "purge-head";
const PURGE_HEAD_ON_BOX: &str = "purge-head-on-box";
pub const FOR_ONE_HEAD: [&str; 2] = [PURGE_HEAD, PURGE_HEAD_ON_BOX];

/// These are the numbers of the types of `PURG`.
#[derive(Clone, Copy)]
enum PurgeTime {
    AtOnce = 1,
    OnNextBox = 2,
}

pub const TASKS: &[PrinterTask] = &[
    PrinterTask {
        id: "read-heads",
        title: text!("Read the heads from the controller"),
        asks: None,
        needs_label: false,
        impact: TaskImpact::None,
        run: read_heads,
    },
    PrinterTask {
        id: "write-heads",
        title: text!("Write the heads to the controller"),
        asks: Some(text!(
            "The controller's heads and logical lines are replaced by this profile's. That moves the print \
             of every label on it."
        )),
        needs_label: false,
        impact: TaskImpact::ChangesPrint,
        run: write_heads,
    },
    PrinterTask {
        id: "stop",
        title: text!("Stop printing"),
        asks: Some(text!("The controller stops printing, so boxes pass uncoded until the next download.")),
        needs_label: false,
        impact: TaskImpact::None,
        run: stop,
    },
    PrinterTask::control(
        "start",
        text!("Start printing"),
        text!("The label that was on the last box prints again, even if another was downloaded since."),
        TaskImpact::ChangesPrint,
        start,
    ),
    PrinterTask::control("purge", text!("Purge all heads"), PrinterTask::PURGE, TaskImpact::None, purge),
    PrinterTask::control(PURGE_HEAD, text!("Purge one head"), PrinterTask::PURGE, TaskImpact::None, |wire, context| {
        purge_head(wire, context, PurgeTime::AtOnce)
    }),
    PrinterTask::control(
        PURGE_HEAD_ON_BOX,
        text!("Purge one head on the next box"),
        text!("Every nozzle of the head fires on the next box that trips the photocell. Send a spare one through."),
        TaskImpact::None,
        |wire, context| purge_head(wire, context, PurgeTime::OnNextBox),
    ),
    PrinterTask {
        id: "last-error",
        title: text!("Read the last error"),
        asks: None,
        needs_label: false,
        impact: TaskImpact::None,
        run: last_error,
    },
];

/// Reads the fonts' numbers and the HMI too, because the preview and a PLC's commands depend on them.
fn read_heads(wire: &mut Wire, context: &TaskContext) -> Result<Report, Fault> {
    let mut client = Client::begin(wire)?;
    let (held, split) = client.heads()?;
    if held.chain.is_empty() {
        return Ok(Report::new(false, Series2TaskResult::NoHeads));
    }
    let summary = heads::summary(&held);
    if let Err(why) = heads::checked(&held) {
        return Ok(Report::new(false, Series2TaskResult::HeadsUnusable { heads: summary, why }));
    }
    let mut text = Message::from(Series2TaskResult::HeadsRead { heads: summary });
    let mut updated = context.profile.clone();
    profile::set_heads(&mut updated, held);
    profile::set_font_numbers(&mut updated, client.fonts()?);
    let hmi = client.hmi()?;
    if hmi <= LARGEST_HMI {
        profile::set_hmi(&mut updated, hmi);
    } else {
        text.push(Series2TaskResult::HmiLeftOut { hmi });
    }
    if !split.is_empty() {
        text.push(Series2TaskResult::SplitLinesLeftOut { lines: list_and(split) });
    }
    Ok(Report { text, sound: true, profile: Some(updated) })
}

fn write_heads(wire: &mut Wire, context: &TaskContext) -> Result<Report, Fault> {
    let profile = Series2Profile::read(context.profile);
    let wanted = match profile.checked_heads() {
        Ok(heads) => heads,
        Err(why) => return Ok(Report::new(false, Series2TaskResult::HeadsInvalid { why })),
    };
    if !profile.lists_heads() {
        return Ok(Report::new(false, Series2TaskResult::HeadsNotListed));
    }
    if wanted.chain.iter().any(|head| head.offset.0 == 0) {
        return Ok(Report::new(false, Series2TaskResult::HeadAtPhotocell));
    }
    let mut client = Client::begin(wire)?;
    if client.printing()?.is_some() {
        return Ok(Report::new(false, Series2TaskResult::BusyPrinting));
    }
    let chain = client.chain()?;
    client.wire.commit()?;
    for (position, _) in chain.into_iter().rev() {
        if usize::from(position) > wanted.chain.len() {
            client.set(&command(Series2HeadCommand::RemoveHead { position }, format!("DPHD,{position}")))?;
        }
    }
    for (position, Head { dots, offset, side }) in (1..).zip(&wanted.chain) {
        let body = format!("SPHD,{},{},{},{position}", dots.0, offset.0, heads::direction(*side));
        client.set(&command(Series2HeadCommand::SetHead { position }, body))?;
    }
    // The logical lines come last, because setting up a head also sets a logical line.
    for &LogicalLine { number, first_dot, last_dot } in &wanted.lines {
        client
            .set(&command(Series2HeadCommand::SetLine { number }, format!("SLGL,{number},{first_dot}:{last_dot}")))?;
    }
    let (held, _) = client.heads()?;
    if held.chain == wanted.chain && wanted.lines.iter().all(|line| held.lines.contains(line)) {
        Ok(Report::new(true, Series2TaskResult::HeadsWritten { heads: heads::summary(wanted) }))
    } else {
        Ok(Report::new(false, Series2TaskResult::HeadsDiffer { heads: heads::summary(&held) }))
    }
}

fn stop(wire: &mut Wire, _: &TaskContext) -> Result<Report, Fault> {
    let mut client = Client::begin(wire)?;
    client.wire.commit()?;
    client.stop()?;
    match client.printing()? {
        None => Ok(Report::new(true, Series2TaskResult::Stopped)),
        Some(printing) => Ok(Report::new(false, Series2TaskResult::StillPrinting { name: printing.name })),
    }
}

fn start(wire: &mut Wire, context: &TaskContext) -> Result<Report, Fault> {
    let mode = Series2Profile::read(context.profile).mode_for_stored_label();
    let mut client = Client::begin(wire)?;
    if client.printing()?.is_none() {
        let name = client.last_printed()?;
        if !name.is_empty() && client.holds(&name)? {
            client.wire.commit()?;
            client.set(&mode.start(&name))?;
            client.await_printing(&name, mode)?;
        }
    }
    match client.printing()? {
        Some(printing) => Ok(Report::new(true, Series2TaskResult::Printing { name: printing.name })),
        None => Ok(Report::new(false, Series2TaskResult::LastLabelGone)),
    }
}

fn purge(wire: &mut Wire, _: &TaskContext) -> Result<Report, Fault> {
    let mut client = Client::begin(wire)?;
    client.wire.commit()?;
    client.set(&command(text!("purge all heads"), "PURG,1,0,0"))?;
    Ok(Report::new(true, Series2TaskResult::Purging))
}

/// The controller refuses a head that it lacks, and any purge while it prints.
fn purge_head(wire: &mut Wire, context: &TaskContext, time: PurgeTime) -> Result<Report, Fault> {
    let Some(head) = context.head.map(u8::from) else { return Ok(Report::new(false, Series2TaskResult::NoHeadChosen)) };
    let mut client = Client::begin(wire)?;
    client.wire.commit()?;
    client.set(&command(Series2HeadCommand::Purge { position: head }, format!("PURG,{},{head},0", time as u8)))?;
    let result = match time {
        PurgeTime::AtOnce => Series2TaskResult::PurgingHead { head },
        PurgeTime::OnNextBox => Series2TaskResult::PurgingOnBox { head },
    };
    Ok(Report::new(true, result))
}

fn last_error(wire: &mut Wire, _: &TaskContext) -> Result<Report, Fault> {
    let mut client = Client::begin_for_alerts(wire)?;
    client.take_last_error()?;
    if client.reported.alerts.is_empty() {
        return Ok(Report::new(true, Series2TaskResult::NoError));
    }
    let errors = client.reported.alerts.iter().map(|code| Series2TaskResult::LastError { error: (*code).into() });
    Ok(Report::new(false, Message::sentences(errors)))
}

//! The settings of parts 3, 4, 6 and 9, and the commands that start, stop and test the printer.

use super::conversation::Client;
use super::message::Table::{Days, Hours, Months};
use super::wire::command;
use crate::link::fault::Fault;
use crate::link::traffic::readable;
use crate::link::wire::Wire;
use crate::printer::setting::Group::{Detector, Look, Machine, Position, Repeat, Speed, Tables};
use crate::printer::setting::{Kind, Register, Table, Values, register, setting, whole};
use crate::printer::task::{PrinterTask, Report};

pub static TABLE: Table = Table { registers: REGISTERS, answers: true, read, write };

const YES_NO: Kind = Kind::Switch("N", "Y");

/// A code ends in the head's number, where its command has one.
#[rustfmt::skip]
const REGISTERS: &[Register] = &[
    register("F1", Position, &[setting("print-delay", "Print delay", whole(2, 65_535, "strokes", 5),
        "How far the pack travels between the detector's signal and the first dot.")]),
    register("J1", Position, &[setting("flight-time", "Flight time", whole(0, 9999, "ms", 4),
        "Keeps the code in its place when the line's speed changes.")]),
    register("~B", Speed, &[setting("encoder", "Speed comes from",
        Kind::Choice(&[("internal", "The printer's own rate", "0"), ("external", "The encoder", "1")]),
        "An encoder keeps the code's width at any speed.")]),
    // Assumption: these two are decimal digits, as in their examples. Their tables show raw bytes.
    register("~@", Speed, &[setting("stroke-divider", "Own rate's divider", whole(0, 9999, "", 4),
        "Without an encoder, a higher number gives fewer strokes a second, and a wider code.")]),
    register("~A", Speed, &[setting("encoder-divider", "Encoder's divider", whole(1, 9999, "pulses", 4),
        "Encoder pulses for each stroke. More give a wider code.")]),
    register("L1", Detector, &[setting("detector-level", "Prints when the signal is",
        Kind::Choice(&[("low", "Low", "L"), ("high", "High", "H")]), "Depends on the kind of sensor.")]),
    register("M1", Detector, &[setting("detector-persistence", "Shortest signal", whole(0, 65_535, "strokes", 5),
        "A shorter signal is ignored, so a flickering sensor sets off no print.")]),
    register("[1", Repeat, &[
        setting("continuous", "Continuous printing", YES_NO, "For cable and pipe. Clocks and counters move on each time."),
        setting("continuous-pitch", "Continuous pitch", whole(2, 99_999, "strokes", 5), "From one code's start to the next."),
    ]),
    register("G1", Repeat, &[
        setting("repeats", "Extra prints", whole(0, 99, "", 2),
            "For each pack, in labels downloaded afterwards; 99 never ends. Newer printers lack it."),
        setting("repeat-pitch", "Pitch of extra prints", whole(2, 9999, "strokes", 4), "From one print to the next."),
    ]),
    register("OH", Look, &[setting("height", "Print height", Kind::Choice(&[
        ("55", "55%", "055"), ("60", "60%", "060"), ("65", "65%", "065"), ("70", "70%", "070"), ("75", "75%", "075"),
        ("80", "80%", "080"), ("85", "85%", "085"), ("90", "90%", "090"), ("95", "95%", "095"), ("100", "100%", "100"),
    ]), "Moves the dots closer together. Their number stays.")]),
    register("a1", Look, &[setting("global-reverse", "All labels mirrored", YES_NO, "For packs that pass the other way.")]),
    register("~M1", Look, &[setting("global-invert", "All labels upside down", YES_NO, "For a head that is mounted the other way up.")]),
    register("b1", Look, &[setting("global-bold", "All labels bold", YES_NO, "Adds to a field's own bold.")]),
    register("D", Tables, &[setting("month-names", "Month names", Kind::Names { count: 12, width: 3, fits: |c| Months.takes(c) }, "From January.")]),
    register("E", Tables, &[setting("day-names", "Day names", Kind::Names { count: 7, width: 3, fits: |c| Days.takes(c) }, "From Monday.")]),
    register("Y", Tables, &[setting("hour-letters", "Hour letters",
        Kind::Names { count: 24, width: 1, fits: |c| Hours.takes(c) }, "From midnight.")]),
    register("@", Machine, &[setting("external-select", "Label chosen by wires", YES_NO,
        "A PLC then picks a stored label, which may not be the one that was downloaded.")]),
    register("~E", Machine, &[setting("screen-preview", "Preview on its screen", Kind::Switch("0", "1"),
        "Switching it off helps at the highest speeds.")]),
];

fn read(wire: &mut Wire) -> Result<Values, Fault> {
    let (mut client, mut values) = (Client::in_step(wire)?, Values::new());
    for register in REGISTERS {
        // Only this query has no head, though its reply has one.
        let id = if register.code == "[1" { "[" } else { register.code };
        let Some(data) = client.ask(&register.meaning("read"), id)? else { continue };
        let text = readable(&data);
        let text = text.get(register.code.len() - id.len()..).unwrap_or_default();
        // The last field takes the rest: some come back a digit wider than they are set.
        let first = if let [first, _] = register.settings { first.width() } else { text.len() };
        register.take(text.split_at_checked(first).map_or(Vec::new(), |(one, other)| vec![one, other]), &mut values);
    }
    Ok(values)
}

fn write(wire: &mut Wire, register: &Register, fields: &[String]) -> Result<(), Fault> {
    Client::new(wire).set(&command(register.meaning("set"), &format!("{}{}", register.code, fields.concat())))
}

pub const TASKS: &[PrinterTask] = &[
    PrinterTask::control(
        "start",
        "Enable printing",
        "The printer codes each pack with the label that is online.",
        |wire, _| control(wire, "enable printing", "Q1Y", Some(("Q1", b'Y')), "Printing is enabled."),
    ),
    PrinterTask::control(
        "stop",
        "Disable printing",
        "Packs pass uncoded until printing is enabled again.",
        |wire, _| control(wire, "disable printing", "Q1N", Some(("Q1", b'N')), "Printing is disabled."),
    ),
    PrinterTask::control("test-print", "Print once now", PrinterTask::TEST_PRINT, |wire, _| {
        control(wire, "print once", "N1", None, "The printer took the signal to print.")
    }),
    PrinterTask::control(
        "start-jet",
        "Start the jet",
        "Ink starts to flow. The head's cover must be on.",
        |wire, _| {
            control(
                wire,
                "start the jet",
                "OS1",
                None,
                "The printer took the command. Its status tells when it is ready.",
            )
        },
    ),
    PrinterTask::control(
        "stop-jet",
        "Stop the jet",
        "Packs pass uncoded until the jet has started again.",
        |wire, _| {
            control(
                wire,
                "stop the jet",
                "OS0",
                None,
                "The printer took the command. Its status tells when the jet is off.",
            )
        },
    ),
    PrinterTask::control("reset-counts", "Reset the product count", PrinterTask::RESET_COUNTS, |wire, _| {
        control(wire, "reset the product count", "T10", None, "The printer took the command to count from zero.")
    }),
];

/// `proof` is a query, with the answer that shows that it was done.
fn control(wire: &mut Wire, meaning: &str, body: &str, proof: Option<(&str, u8)>, done: &str) -> Result<Report, Fault> {
    let mut client = Client::in_step(wire)?;
    client.wire.commit()?;
    client.set(&command(meaning, body))?;
    let sound = match proof {
        Some((id, answer)) => client.ask(meaning, id)? == Some(vec![answer]),
        None => true,
    };
    let text = if sound { done.to_owned() } else { format!("The printer did not {meaning}. Do it at the printer.") };
    Ok(Report::new(sound, text))
}

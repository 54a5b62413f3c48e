//! Reads and writes the settings of the production line (5.2 to 5.5).
//!
//! The parts of the print style that cannot be read belong to the profile alone: downloads rely on knowing them.

use crate::families::esi::protocol::client::Client;
use crate::families::esi::protocol::commands::{EsiCommand, ONCE, PARAMETERS_ACCEPTED, TWICE, stop_printing};
use crate::families::esi::protocol::reports::Reports;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, Text, messages, text};
use crate::printer::setting::Group::{Look, Machine, Position, Repeat, Speed};
use crate::printer::setting::{Kind, Measure, Register, Table, Values, inches, measured, register, setting, whole};

messages! {
    enum EsiSettingError {
        PrintingStaysOff =
            "Printing stays off after the pause, so packs pass uncoded. Start the jet and printing at the printer.",
    }
}

pub static TABLE: Table = Table { registers: REGISTERS, answers: true, read, write };

/// A code and the fields of a choice are bytes in hex. A code that ends in `x` leaves its second byte to the field.
#[rustfmt::skip]
const REGISTERS: &[Register] = &[
    register("0120", Position, &[setting("print-delay", text!("Print delay"), inches(1, 3937, 2, 2),
        text!("The distance from the product detector to the head's slot."))]),
    register("0160", Position, &[setting("reverse-delay", text!("Delay on the way back"), inches(1, 3937, 2, 2),
        text!("For a head that traverses."))]),
    // Assumption: it is in hundredths of an inch, like the delays. 5.5.18 gives inches, and an example of 100.
    register("0313", Position, &[setting("margin", text!("Margin"), inches(100, 3900, 2, 2),
        text!("From the pack's edge to the code, in labels downloaded afterwards. Refused while the operator picks \
            the jobs."))]),
    register("0147", Position, &[setting("throw-distance", text!("Throw distance"), measured(5, 30, Measure::Millimetres, 1),
        text!("From the head to the pack. Speed compensation uses it."))]),
    register("023x", Position, &[setting("speed-compensation", text!("Speed compensation"), Kind::Switch("3D", "3C"),
        text!("Keeps the code in its place when the line's speed changes."))]).pausing(),
    // It is not converted, because the unit of its reading is not certain.
    register("0111", Speed, &[setting("line-speed", text!("Line speed"), whole(1, 1181, text!("ft/min"), 2),
        text!("Used without an encoder. A higher speed than the line's gives a narrower code. A printer with a \
            metric screen may tell it in m/min: compare it there before you save or restore it."))]).pausing(),
    register("015F", Speed, &[
        setting("encoder-pulses", text!("Encoder pulses"), whole(1, 65_535, text!("a turn"), 2),
            text!("As marked on the encoder.")),
        setting("encoder-wheel", text!("Wheel circumference"), inches(1, 65_535, 2, 2),
            text!("A smaller number gives a wider code.")),
        setting("encoder-quadrature", text!("Quadrature encoder"), Kind::Switch("00", "01"),
            text!("It has two signals, A and B.")),
        setting("encoder-direction", text!("Encoder direction"),
            Kind::Choice(&[("unused", text!("Not used"), "00"), ("a-first", text!("A leads B"), "01"),
            ("b-first", text!("B leads A"), "02")]),
            text!("Which signal comes first while the line runs forward.")),
    ]).pausing(),
    register("012x", Repeat, &[setting("continuous", text!("Continuous printing"), Kind::Switch("24", "23"),
        text!("For cable and pipe."))]),
    register("0122", Repeat, &[setting("continuous-pitch", text!("Continuous pitch"), inches(100, 9400, 2, 2),
        text!("From one code's start to the next. Continuous printing must be on, by distance."))]),
    register("0121", Repeat, &[
        setting("repeats", text!("Prints for each pack"), whole(2, 255, Text::NONE, 1),
            text!("Going back to one print is done at the printer.")),
        setting("repeat-pitch", text!("Pitch of these prints"), inches(0, 9400, 2, 2),
            text!("From one print's start to the next.")),
    ]).pausing(),
    register("030x", Look, &[setting("global-reverse", text!("All labels mirrored"), Kind::Switch("01", "00"),
        text!("For packs that pass the other way, in labels downloaded afterwards."))]).pausing(),
    register("03xx", Look, &[setting("global-strokes", text!("Multi-stroke"),
        Kind::Choice(&[("1", text!("1"), "06"), ("2", text!("2"), "07"), ("3", text!("3"), "08"),
            ("4", text!("4"), "09")]),
        text!("Repeats each column of dots, in labels downloaded afterwards."))]).pausing(),
    register("015B", Look, &[setting("head-inverted", text!("Head mounted upside down"), Kind::Switch("00", "01"),
        text!("Turns the labels that are downloaded afterwards, so that they stand upright again."))]),
    register("02xx", Machine, &[setting("screen-units", text!("Units on its screen"),
        Kind::Choice(&[("metric", text!("Metric"), "3A"), ("inches", text!("Inches"), "3B")]),
        text!("Only for the operator."))]).pausing(),
];

/// Reads the print setup of 5.1.11. Assumption: it tells the units in which the commands set. The speed may be metric,
/// and no query says so.
fn read(wire: &mut Wire) -> Result<Values, Fault> {
    let mut client = Client::open(wire)?.0;
    let setup = client.data::<21>(text!("read the line's settings"), &[0x0D, 0x00], PARAMETERS_ACCEPTED)?;
    let word = |at: usize| u16::from_be_bytes([setup[at], setup[at + 1]]).to_string();
    let style = client.globals()?;
    let reported = [
        ("0120", word(9)),
        ("0147", setup[19].to_string()),
        ("023x", format!("{:02X}", 0x3D - (setup[14] & 1))),
        ("0111", word(5)),
        ("030x", format!("{:02X}", u8::from(!style.reverse))),
        ("03xx", format!("{:02X}", 0x05 + style.strokes)),
    ];
    let mut values = Values::new();
    for register in REGISTERS {
        register.take(reported.iter().filter(|own| own.0 == register.code).map(|own| own.1.as_str()), &mut values);
    }
    Ok(values)
}

fn bytes(hex: &str) -> Vec<u8> {
    hex.as_bytes().chunks(2).filter_map(|pair| u8::from_str_radix(str::from_utf8(pair).ok()?, 16).ok()).collect()
}

fn write(wire: &mut Wire, register: &Register, fields: &[String]) -> Result<(), Fault> {
    let mut body = bytes(register.code);
    for (setting, field) in register.settings.iter().zip(fields) {
        body.extend(match setting.kind {
            Kind::Number { width, .. } => field.parse::<u64>().unwrap_or_default().to_be_bytes()[8 - width..].to_vec(),
            _ => bytes(field),
        });
    }
    let acknowledged_twice =
        matches!(body[..], [1, 0x11 | 0x20..=0x22 | 0x47 | 0x60, ..] | [2, 0x3C | 0x3D] | [3, 0x13, ..]);
    let set = EsiCommand::new(register.setting(), &body, if acknowledged_twice { TWICE } else { ONCE });
    let mut client = Client::resume(wire, Reports::default());
    if !register.pauses || !client.is_printing()? {
        return client.execute(&set);
    }
    client.execute(&stop_printing())?;
    let written = client.execute(&set);
    // A refusal would tell the caller that the printer is as it was.
    let resumed = client.start_printing();
    if matches!(resumed, Ok(true)) {
        return written;
    }
    let mut sentences = vec![Message::from(EsiSettingError::PrintingStaysOff)];
    sentences.extend([written.err(), resumed.err()].into_iter().flatten().map(Message::from));
    Err(Fault::LeftChanged { why: Message::sentences(sentences) })
}

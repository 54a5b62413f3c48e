//! Writes the settings of table 1. None can be read, so those of one command are always given together.

use crate::families::g20i::protocol::client::{get_in_step, send_alone};
use crate::families::g20i::protocol::command::command;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Text, text};
use crate::printer::setting::Group::{Detector, Look, Machine, Position, Repeat, Speed};
use crate::printer::setting::{Kind, Measure, Register, Table, Values, inches, measured, register, setting, whole};

pub static TABLE: Table = Table { registers: REGISTERS, answers: false, read, write };

const SWITCH: Kind = Kind::Switch("0", "1");

#[rustfmt::skip]
const REGISTERS: &[Register] = &[
    register("D01", Position, &[
        setting("print-delay", text!("Print delay"), inches(39, 39_370, 2, 5),
            text!("From the sensor's signal to the first dot.")),
        setting("delay-after", text!("Delay after a print"), inches(39, 39_370, 2, 5),
            text!("From the last dot until it can print again.")),
    ]),
    register("S01", Speed, &[
        setting("encoder", text!("Speed comes from"), Kind::Choice(&[
            ("internal", text!("The speed set here"), "0"), ("external", text!("The encoder"), "1"),
        ]), text!("An encoder keeps the code's width at any speed.")),
        setting("line-speed", text!("Line speed"), measured(1, 99_999, Measure::InchesAMinute, 5),
            text!("Used without an encoder.")),
    ]),
    register("H01", Detector, &[
        setting("sensor", text!("Sensor"), Kind::Choice(&[
            ("internal", text!("Built in"), "0"), ("external", text!("External"), "1"),
        ]), text!("The one that sees the pack.")),
    ]),
    register("W01", Repeat, &[
        setting("continuous", text!("Continuous printing"), SWITCH, text!("For cable, pipe and sheet.")),
        setting("repeats", text!("Prints for each pack"), whole(1, 999, Text::NONE, 3),
            text!("Not used in continuous printing.")),
        setting("repeat-gap", text!("Gap between prints"), inches(0, 99_999, 2, 5),
            text!("For repeats and continuous printing.")),
        setting("while-detected", text!("Only while the sensor sees"), SWITCH,
            text!("Otherwise one signal starts continuous printing for good.")),
    ]),
    register("V01", Look, &[
        setting("direction", text!("Direction"), Kind::Choice(&[
            ("left-to-right", text!("Left to right"), "0"), ("right-to-left", text!("Right to left"), "1"),
            ("left-to-right-inverted", text!("Left to right, upside down"), "2"),
            ("right-to-left-inverted", text!("Right to left, upside down"), "3"),
        ]), text!("Choose the one with which the code reads as in the preview.")),
    ]),
    register("O01", Look, &[
        setting("resolution", text!("Resolution"), Kind::Choice(&[
            ("300x200", text!("300 x 200 dpi"), "5"), ("300x150", text!("300 x 150 dpi"), "6"),
            ("300x100", text!("300 x 100 dpi"), "7"),
        ]), text!("A lower one allows a faster line.")),
    ]),
    register("B01", Look, &[
        setting("density", text!("Density"), whole(1, 5, Text::NONE, 1), text!("How much ink a print gets.")),
    ]),
    register("Q01", Machine, &[
        setting("swap-sides", text!("Swap nozzle rows"), SWITCH, text!("Wears the cartridge's two rows evenly.")),
        setting("side", text!("Nozzle row"), Kind::Choice(&[("even", text!("Even"), "0"), ("odd", text!("Odd"), "1")]),
            text!("Used while they are not swapped.")),
        setting("swap-after", text!("Swap after"), whole(0, 99_999, text!("prints"), 5),
            text!("Used while they are swapped.")),
    ]),
    register("P01", Machine, &[
        setting("auto-purge", text!("Purge by itself"), SWITCH,
            text!("Keeps the nozzles from drying while the line stands.")),
        setting("purge-every", text!("Purge every"), whole(1, 36_000, text!("s"), 5),
            text!("Used while it purges by itself.")),
    ]),
    register("n01", Machine, &[
        setting("name", text!("Printer's name"), Kind::Text {
            longest: 15, fits: |c| c.is_ascii_alphanumeric() || " -_".contains(c), these: text!("letters and digits"),
        }, text!("As shown on its screen.")),
    ]),
    register("e01", Machine, &[
        setting("screen", text!("Its screen faces"), Kind::Choice(&[
            ("print-side", text!("The printing side"), "1"), ("top", text!("The top"), "2"),
            ("ports", text!("The ports"), "3"), ("bottom", text!("The bottom"), "4"),
            ("auto", text!("Turns by itself"), "5"), ("locked", text!("Stays as it is"), "6"),
        ]), text!("Only for the operator.")),
    ]),
    register("f01", Machine, &[
        setting("screen-units", text!("Units on its screen"), Kind::Choice(&[
            ("metric", text!("Millimetres"), "0"), ("inches", text!("Inches"), "1"),
        ]), text!("Only for the operator.")),
    ]),
];

fn read(wire: &mut Wire) -> Result<Values, Fault> {
    get_in_step(wire).map(|()| Values::new())
}

fn write(wire: &mut Wire, register: &Register, fields: &[String]) -> Result<(), Fault> {
    send_alone(wire, &command(register.setting(), register.code, fields.concat()))
}

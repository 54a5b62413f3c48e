//! The settings of table 1. None can be read, so those of one command are always given together.

use super::compile::command;
use super::wire;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::setting::Group::{Detector, Look, Machine, Position, Repeat, Speed};
use crate::printer::setting::{Kind, Register, Table, Values, inches, register, setting, whole};

pub static TABLE: Table = Table { registers: REGISTERS, answers: false, read, write };

const SWITCH: Kind = Kind::Switch("0", "1");

#[rustfmt::skip]
const REGISTERS: &[Register] = &[
    register("D01", Position, &[
        setting("print-delay", "Print delay", inches(39, 39_370, 2, 5), "From the sensor's signal to the first dot."),
        setting("delay-after", "Delay after a print", inches(39, 39_370, 2, 5), "From the last dot until it can print again."),
    ]),
    register("S01", Speed, &[
        setting("encoder", "Speed comes from",
            Kind::Choice(&[("internal", "The speed set here", "0"), ("external", "The encoder", "1")]),
            "An encoder keeps the code's width at any speed."),
        setting("line-speed", "Line speed", whole(1, 99_999, "in/min", 5), "Used without an encoder."),
    ]),
    register("H01", Detector, &[setting("sensor", "Sensor",
        Kind::Choice(&[("internal", "Built in", "0"), ("external", "External", "1")]), "The one that sees the pack.")]),
    register("W01", Repeat, &[
        setting("continuous", "Continuous printing", SWITCH, "For cable, pipe and sheet."),
        setting("repeats", "Prints for each pack", whole(1, 999, "", 3), "Not used in continuous printing."),
        setting("repeat-gap", "Gap between prints", inches(0, 99_999, 2, 5), "For repeats and continuous printing."),
        setting("while-detected", "Only while the sensor sees", SWITCH, "Otherwise one signal starts continuous printing for good."),
    ]),
    register("V01", Look, &[setting("direction", "Direction", Kind::Choice(&[
        ("left-to-right", "Left to right", "0"), ("right-to-left", "Right to left", "1"),
        ("left-to-right-inverted", "Left to right, upside down", "2"), ("right-to-left-inverted", "Right to left, upside down", "3"),
    ]), "Choose the one with which the code reads as in the preview.")]),
    register("O01", Look, &[setting("resolution", "Resolution",
        Kind::Choice(&[("300x200", "300 x 200 dpi", "5"), ("300x150", "300 x 150 dpi", "6"), ("300x100", "300 x 100 dpi", "7")]),
        "A lower one allows a faster line.")]),
    register("B01", Look, &[setting("density", "Density", whole(1, 5, "", 1), "How much ink a print gets.")]),
    register("Q01", Machine, &[
        setting("swap-sides", "Swap nozzle rows", SWITCH, "Wears the cartridge's two rows evenly."),
        setting("side", "Nozzle row", Kind::Choice(&[("even", "Even", "0"), ("odd", "Odd", "1")]), "Used while they are not swapped."),
        setting("swap-after", "Swap after", whole(0, 99_999, "prints", 5), "Used while they are swapped."),
    ]),
    register("P01", Machine, &[
        setting("auto-purge", "Purge by itself", SWITCH, "Keeps the nozzles from drying while the line stands."),
        setting("purge-every", "Purge every", whole(1, 36_000, "s", 5), "Used while it purges by itself."),
    ]),
    register("n01", Machine, &[setting("name", "Printer's name",
        Kind::Text { longest: 15, fits: |c| c.is_ascii_alphanumeric() || " -_".contains(c), these: "letters and digits" },
        "As shown on its screen.")]),
    register("e01", Machine, &[setting("screen", "Its screen faces", Kind::Choice(&[
        ("print-side", "The printing side", "1"), ("top", "The top", "2"), ("ports", "The ports", "3"),
        ("bottom", "The bottom", "4"), ("auto", "Turns by itself", "5"), ("locked", "Stays as it is", "6"),
    ]), "Only for the operator.")]),
    register("f01", Machine, &[setting("screen-units", "Units on its screen",
        Kind::Choice(&[("metric", "Millimetres", "0"), ("inches", "Inches", "1")]), "Only for the operator.")]),
];

fn read(wire: &mut Wire) -> Result<Values, Fault> {
    wire::get_in_step(wire).map(|()| Values::new())
}

fn write(wire: &mut Wire, register: &Register, fields: &[String]) -> Result<(), Fault> {
    wire::send(wire, &command(register.meaning("set"), register.code, fields.concat()))
}

//! The controller's settings (chapter 3).

use super::conversation::{Client, told};
use super::wire::command;
use super::{LONGEST_NAME, text};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::setting::Group::{Counts, Detector, Look, Machine, Position, Repeat, Speed, Tables};
use crate::printer::setting::{Kind, Register, Table, Values, inches, register, setting, whole};

pub static TABLE: Table = Table { registers: REGISTERS, answers: true, read, write };

const SWITCH: Kind = Kind::Switch("0", "1");
const COUNT: Kind = whole(0, 999_999_999, "", 0);
const LIMIT: Kind = whole(1, 999_999_999, "", 0);
const WAY: Kind = Kind::Choice(&[("up", "Up", "+"), ("down", "Down", "-")]);
const STRING: Kind = Kind::Text {
    longest: LONGEST_NAME,
    fits: |c| c.is_ascii() && text::prints(c),
    these: "capitals, digits and plain signs",
};
const SHARED: &str = "A text that any label can show.";

/// A code is set with `S` before it, and read with `G`.
#[rustfmt::skip]
const REGISTERS: &[Register] = &[
    register("BOX", Position, &[setting("box-width", "Box length", inches(0, 99_999, 3, 0),
        "For labels that state none. A head's own delay is its distance in the profile.")]),
    register("LNS", Speed, &[setting("line-speed", "Line speed", whole(0, 1500, "ft/min", 0), "0 takes it from the encoder.")]),
    register("ENC", Speed, &[setting("encoder-pulses", "Encoder pulses", whole(1, 999_999_999, "an inch", 0),
        "The encoder's own, times the hardware's multiplier.")]),
    register("PCI", Detector, &[
        setting("detector-inhibit", "Ignore further signals", SWITCH, "For boxes with flaps or holes that trip the photocell again."),
        setting("inhibit-distance", "Ignore them for", inches(0, 99_999, 3, 0), "Counted from the first signal."),
    ]),
    // Assumption: `SWEB` takes what `GWEB` tells. Its own parameters are lost from the manual.
    register("WEB", Repeat, &[
        setting("web-stops-at-once", "Web stops at once", SWITCH, "Otherwise the last label is finished when the sheet ends."),
        setting("web-counts-sheets", "Web counts sheets", SWITCH, "Otherwise the counts move with each label."),
    ]),
    register("HMI", Look, &[setting("hmi", "Character gap (HMI)", whole(0, 50, "/100 in", 0), "Between all characters.")]),
    register("DTP", Look, &[setting("dot-pitch", "Least dot pitch", inches(1, 999, 3, 0),
        "Fonts bring their own. Any value but 0.010 can make them unreadable.")]),
    register("DRT", Tables, &[setting("day-change", "Date changes at", Kind::Times(1), "For every live date.")]),
    register("SFT", Tables, &[setting("shifts", "Shifts start at", Kind::Times(24), "From shift 1.")]),
    register("GST,1", Tables, &[setting("string-1", "Global string 1", STRING, SHARED)]),
    register("GST,2", Tables, &[setting("string-2", "Global string 2", STRING, SHARED)]),
    register("GST,3", Tables, &[setting("string-3", "Global string 3", STRING, SHARED)]),
    register("GST,4", Tables, &[setting("string-4", "Global string 4", STRING, SHARED)]),
    register("GST,5", Tables, &[setting("string-5", "Global string 5", STRING, SHARED)]),
    register("GST,6", Tables, &[setting("string-6", "Global string 6", STRING, SHARED)]),
    register("GST,7", Tables, &[setting("string-7", "Global string 7", STRING, SHARED)]),
    register("GST,8", Tables, &[setting("string-8", "Global string 8", STRING, SHARED)]),
    register("GST,9", Tables, &[setting("string-9", "Global string 9", STRING, SHARED)]),
    register("GST,10", Tables, &[setting("string-10", "Global string 10", STRING, SHARED)]),
    register("SEQ", Counts, &[
        setting("sequence", "Sequence count", COUNT, "The number that was printed last."),
        setting("sequence-end", "Sequence ends at", Kind::Text { longest: 9, fits: |c| c.is_ascii_digit(), these: "digits" },
            "Then it goes back to 1. With 000 it counts from 000 to 999."),
    ]),
    register("PRD", Counts, &[setting("products", "Product count", COUNT, "Boxes printed.")]),
    register("SFC", Counts, &[setting("shift-count", "Shift count", COUNT, "Boxes printed in this shift.")]),
    register("MBX", Counts, &[setting("missed", "Boxes missed", COUNT, "They tripped the photocell and got no print.")]),
    register("PAL", Counts, &[
        setting("on-pallet", "Boxes on this pallet", COUNT, "So far."),
        setting("pallets", "Full pallets", COUNT, "So far."),
        setting("pallet-size", "Boxes to a pallet", LIMIT, "Then the next pallet begins."),
    ]),
    register("UC1", Counts, &[
        setting("user-1", "User count 1", COUNT, "The number that was printed last."),
        setting("user-1-way", "User count 1 counts", WAY, "With each box."),
        setting("user-1-step", "User count 1's step", COUNT, "With each box."),
        setting("user-1-end", "User count 1 wraps at", LIMIT, "Its highest number."),
    ]),
    register("UC2", Counts, &[
        setting("user-2", "User count 2", COUNT, "The number that was printed last."),
        setting("user-2-way", "User count 2 counts", WAY, "With each box."),
        setting("user-2-step", "User count 2's step", COUNT, "With each box."),
        setting("user-2-end", "User count 2 wraps at", LIMIT, "Its highest number."),
    ]),
    register("FMT", Machine, &[setting("pre-format", "Prepare before the box", SWITCH,
        "Allows a faster line, but a time is then that of the box before.")]),
    register("MRG", Machine, &[setting("merge", "Merge images", SWITCH, "Used when printing on every box.")]),
    // Assumption: `GARM` reads it. Only the list of errors names that command.
    register("ARM", Machine, &[setting("resume", "Resume after a power cut", SWITCH, "Otherwise it waits for a download.")]),
];

fn read(wire: &mut Wire) -> Result<Values, Fault> {
    let (mut client, mut values) = (Client::begin(wire)?, Values::new());
    let strings = told(client.lines("read the global strings", "GGST", &["GGST"]))?.unwrap_or_default();
    for register in REGISTERS {
        let fields = match (register.code, register.code.strip_prefix("GST,")) {
            (_, Some(number)) => {
                let own = strings.iter().filter(|line| line.get::<u8>(0) == number.parse().ok());
                Ok(own.map(|line| line.arguments[1..].join(",")).collect())
            }
            ("DRT", _) => client.rollover().map(|time| vec![time.to_string()]),
            // `GSFT` sorts them from midnight, and so loses their numbers.
            ("SFT", _) => {
                client.shifts().map(|starts| vec![starts.iter().map(ToString::to_string).collect::<Vec<_>>().join(",")])
            }
            (code, _) => client.ask(&register.meaning("read"), &format!("G{code}"), |reply| {
                // The speed that it measures is no setting: setting that would switch the encoder off.
                let measured = reply.arguments.get(1).is_some_and(|source| source == "ACTUAL");
                Some(if measured { vec!["0".to_owned()] } else { reply.arguments.clone() })
            }),
        };
        register.take(told(fields)?.iter().flatten().map(String::as_str), &mut values);
    }
    Ok(values)
}

fn write(wire: &mut Wire, register: &Register, fields: &[String]) -> Result<(), Fault> {
    let quote = if register.code.starts_with("GST") { "\"" } else { "" };
    let body = format!("S{},{quote}{}{quote}", register.code, fields.join(","));
    Client::resume(wire, Vec::new()).set(&command(register.meaning("set"), body))
}

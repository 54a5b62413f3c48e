//! Reads and writes the controller's settings (chapter 3).

use crate::families::series2::protocol::characters::prints;
use crate::families::series2::protocol::client::Client;
use crate::families::series2::protocol::message::{LONGEST_NAME, SharedSetting};
use crate::families::series2::protocol::wire::command;
use crate::families::series2::quirks::ENCODER_MULTIPLIER;
use crate::label::units::Mils;
use crate::link::fault::{Fault, unless_refused};
use crate::link::wire::Wire;
use crate::message::{Text, text};
use crate::printer::download::DownloadContext;
use crate::printer::setting::Group::{Counts, Detector, Look, Machine, Position, Repeat, Speed, Tables};
use crate::printer::setting::{Kind, Measure, Register, Table, Values, inches, measured, register, setting, whole};

pub static TABLE: Table = Table { registers: REGISTERS, answers: true, read, write };

const SWITCH: Kind = Kind::Switch("0", "1");
const COUNT: Kind = whole(0, 999_999_999, Text::NONE, 0);
const LIMIT: Kind = whole(1, 999_999_999, Text::NONE, 0);
/// Assumption: `SSCL` gives no range for its lengths.
const CHARACTERS: Kind = whole(1, 255, text!("characters"), 0);
const WAY: Kind = Kind::Choice(&[("up", text!("Up"), "+"), ("down", text!("Down"), "-")]);
const STRING: Kind = Kind::Text {
    longest: LONGEST_NAME,
    fits: |c| c.is_ascii() && prints(c),
    these: text!("capitals, digits and plain signs"),
};
const SHARED: Text = text!("A text that any label can show.");

/// A code is set with `S` before it, and read with `G`.
#[rustfmt::skip]
const REGISTERS: &[Register] = &[
    register("BOX", Position, &[setting("box-width", text!("Box length"), inches(0, 99_999, 3, 0),
        text!("For labels that state none. A head's own delay is its distance in the profile."))]),
    register("LNS", Speed, &[setting("line-speed", text!("Line speed"), measured(0, 1500, Measure::FeetAMinute, 0),
        text!("0 takes it from the encoder."))]),
    register("ENC", Speed, &[setting("encoder-pulses", text!("Encoder pulses"), whole(1, 999_999_999,
        text!("an inch"), 0),
        text!("The encoder's own. Dotmark allows for the hardware's multiplier."))]),
    register("PCI", Detector, &[
        setting("detector-inhibit", text!("Ignore further signals"), SWITCH,
            text!("For boxes with flaps or holes that trip the photocell again.")),
        setting("inhibit-distance", text!("Ignore them for"), inches(0, 99_999, 3, 0),
            text!("Counted from the first signal.")),
    ]),
    // Assumption: `SWEB` takes what `GWEB` tells. Its own parameters are lost from the manual.
    register("WEB", Repeat, &[
        setting("web-stops-at-once", text!("Web stops at once"), SWITCH,
            text!("Otherwise the last label is finished when the sheet ends.")),
        setting("web-counts-sheets", text!("Web counts sheets"), SWITCH,
            text!("Otherwise the counts move with each label.")),
    ]),
    register("HMI", Look, &[setting("hmi", text!("Character gap (HMI)"), measured(0, 50, Measure::HundredthsOfAnInch, 0),
        text!("Between all characters."))]),
    register("DTP", Look, &[setting("dot-pitch", text!("Least dot pitch"), inches(1, 999, 3, 0),
        text!("Fonts bring their own. Any value but 0.010 in can make them unreadable."))]),
    register("DRT", Tables, &[setting("day-change", text!("Date changes at"), Kind::Times(1),
        text!("For every live date."))]),
    register("SFT", Tables, &[setting("shifts", text!("Shifts start at"), Kind::Times(24), text!("From shift 1."))]),
    register("GST,1", Tables, &[setting("string-1", text!("Global string 1"), STRING, SHARED)]),
    register("GST,2", Tables, &[setting("string-2", text!("Global string 2"), STRING, SHARED)]),
    register("GST,3", Tables, &[setting("string-3", text!("Global string 3"), STRING, SHARED)]),
    register("GST,4", Tables, &[setting("string-4", text!("Global string 4"), STRING, SHARED)]),
    register("GST,5", Tables, &[setting("string-5", text!("Global string 5"), STRING, SHARED)]),
    register("GST,6", Tables, &[setting("string-6", text!("Global string 6"), STRING, SHARED)]),
    register("GST,7", Tables, &[setting("string-7", text!("Global string 7"), STRING, SHARED)]),
    register("GST,8", Tables, &[setting("string-8", text!("Global string 8"), STRING, SHARED)]),
    register("GST,9", Tables, &[setting("string-9", text!("Global string 9"), STRING, SHARED)]),
    register("GST,10", Tables, &[setting("string-10", text!("Global string 10"), STRING, SHARED)]),
    register("SEQ", Counts, &[
        setting("sequence", text!("Sequence count"), COUNT, text!("The number that was printed last.")),
        setting("sequence-end", text!("Sequence ends at"),
            Kind::Text { longest: 9, fits: |c| c.is_ascii_digit(), these:
            text!("digits") },
            text!("Then it goes back to 1. With 000 it counts from 000 to 999.")),
    ]),
    register("PRD", Counts, &[setting("products", text!("Product count"), COUNT, text!("Boxes printed."))]),
    register("SFC", Counts, &[setting("shift-count", text!("Shift count"), COUNT,
        text!("Boxes printed in this shift."))]),
    register("MBX", Counts, &[setting("missed", text!("Boxes missed"), COUNT,
        text!("They tripped the photocell and got no print."))]),
    register("PAL", Counts, &[
        setting("on-pallet", text!("Boxes on this pallet"), COUNT, text!("So far.")),
        setting("pallets", text!("Full pallets"), COUNT, text!("So far.")),
        setting("pallet-size", text!("Boxes to a pallet"), LIMIT, text!("Then the next pallet begins.")),
    ]),
    register("UC1", Counts, &[
        setting("user-1", text!("User count 1"), COUNT, text!("The number that was printed last.")),
        setting("user-1-way", text!("User count 1 counts"), WAY, text!("With each box.")),
        setting("user-1-step", text!("User count 1's step"), COUNT, text!("With each box.")),
        setting("user-1-end", text!("User count 1 wraps at"), LIMIT, text!("Its highest number.")),
    ]),
    register("UC2", Counts, &[
        setting("user-2", text!("User count 2"), COUNT, text!("The number that was printed last.")),
        setting("user-2-way", text!("User count 2 counts"), WAY, text!("With each box.")),
        setting("user-2-step", text!("User count 2's step"), COUNT, text!("With each box.")),
        setting("user-2-end", text!("User count 2 wraps at"), LIMIT, text!("Its highest number.")),
    ]),
    register("SCL", Machine, &[
        setting("scale-start", text!("Scale data begins with"), whole(0, 255, Text::NONE, 0),
            text!("The ASCII code of the character before it. 1 is SOH.")),
        setting("scale-mode", text!("Scale data's length"),
            Kind::Choice(&[("constant", text!("Constant"), "C"), ("variable", text!("Variable"), "V")]),
            text!("Whether every message of the scale is equally long.")),
        setting("scale-length", text!("Scale's message has"), CHARACTERS, text!("All of it, printed or not.")),
        setting("scale-first", text!("Print scale data from"), whole(1, 255, Text::NONE, 0),
            text!("The place of the first character that prints.")),
        setting("scale-printed", text!("Scale data printed"), CHARACTERS, text!("The rest is left out.")),
    ]),
    register("FMT", Machine, &[setting("pre-format", text!("Prepare before the box"), SWITCH,
        text!("Allows a faster line, but a time is then that of the box before."))]),
    register("MRG", Machine, &[setting("merge", text!("Merge images"), SWITCH,
        text!("Used when printing on every box."))]),
    // Assumption: `GARM` reads it. Only the list of errors names that command.
    register("ARM", Machine, &[setting("resume", text!("Resume after a power cut"), SWITCH,
        text!("Otherwise it waits for a download."))]),
];

/// Returns the box length that the controller will have once a test label's changes are put back, if it is among them.
pub fn box_length_put_back(known: &DownloadContext) -> Option<Mils> {
    known.field_put_back(&TABLE, "box-width")?.parse().ok().map(Mils)
}

/// Returns the value that this shared setting will have once a test label's changes are put back, or `None` if the
/// test label did not change it.
pub fn shared_put_back(kind: &SharedSetting, known: &DownloadContext) -> Option<SharedSetting> {
    let field = known.field_put_back(&TABLE, &kind.reliance().key)?;
    Some(match kind {
        SharedSetting::Hmi(_) => SharedSetting::Hmi(field.parse().ok()?),
        SharedSetting::Rollover(_) => SharedSetting::Rollover(field.parse().ok()?),
        SharedSetting::Shifts(_) => {
            SharedSetting::Shifts(field.split(',').filter_map(|start| start.parse().ok()).collect())
        }
        SharedSetting::GlobalString(number, _) => SharedSetting::GlobalString(*number, field),
    })
}

fn read(wire: &mut Wire) -> Result<Values, Fault> {
    let mut client = Client::begin(wire)?;
    let mut values = Values::new();
    let strings = unless_refused(client.global_strings())?.unwrap_or_default();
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
            (code, _) => client.ask(register.reading(), &format!("G{code}"), |reply| {
                // A measured speed is not a setting. Writing it back would switch the encoder off.
                let measured = reply.arguments.get(1).is_some_and(|source| source == "ACTUAL");
                Some(if measured { vec!["0".to_owned()] } else { reply.arguments.clone() })
            }),
        };
        register.take(unless_refused(fields)?.iter().flatten().map(String::as_str), &mut values);
    }
    Ok(values)
}

fn write(wire: &mut Wire, register: &Register, fields: &[String]) -> Result<(), Fault> {
    let quote = if register.code.starts_with("GST") { "\"" } else { "" };
    let body = format!("S{},{quote}{}{quote}", register.code, fields.join(","));
    let mut client = Client::passing_alerts_on(wire);
    client.set(&command(register.setting(), body))?;
    if register.code == "ENC" {
        // The setting has changed by now, so a refusal must not be reported as one.
        if unless_refused(allow_for_multiplier(&mut client, register, fields))?.is_none() {
            return Err(client.wire.garbled());
        }
    }
    Ok(())
}

/// `SENC` includes the hardware's multiplier and `GENC` does not (chapter 3). No query tells the multiplier, so it is
/// worked out from how the pulses that were just set read back.
fn allow_for_multiplier(client: &mut Client, register: &Register, fields: &[String]) -> Result<(), Fault> {
    let wanted: u64 = fields.concat().parse().map_err(|_| client.wire.garbled())?;
    let read: u64 = client.ask(register.reading(), "GENC", |reply| reply.get(0))?;
    ENCODER_MULTIPLIER.observed(client.wire, read != wanted);
    match wanted.checked_div(read) {
        Some(multiplier @ 2..) => client.set(&command(register.setting(), format!("SENC,{}", wanted * multiplier))),
        _ => Ok(()),
    }
}

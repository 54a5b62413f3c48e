//! Diagraph Series 2. "Chapter N" in comments is a chapter of its programmer's manual, 5700-329.

mod capture;
mod codes;
mod conversation;
mod counts;
mod dates;
mod download;
mod errors;
mod fonts;
mod heads;
mod import;
mod layout;
mod message;
mod plc;
mod settings;
mod status;
mod stored;
mod tasks;
mod test_labels;
#[cfg(test)]
mod tests;
mod text;
mod virtual_printer;
mod wire;

use jiff::civil::DateTime;

use crate::label::problem::Problems;
use crate::label::profile::{Heads, Profile};
use crate::label::resolve::Resolved;
use crate::label::units::{Dots, Mils};
use crate::link::address::{FlowControl, SerialSettings};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::code::LogoForms;
use crate::printer::font_set::PrinterFont;
use crate::printer::option::{OptionKind, OptionSpec};
use crate::printer::simulator::VirtualPrinter;
use crate::printer::status::Status;
use crate::printer::{Capabilities, Family, FontSize, Format, Layout, Model, Wiring};
use conversation::Client;
use message::Mode;

pub const MODELS: &[Model] = &[Model { id: "series2", title: "Diagraph Series 2", family: &Series2 }];

/// Of a label's name and of a global string.
const LONGEST_NAME: usize = 25;
/// Offsets end at 99.999 in.
const LONGEST_BOX_MM: i64 = 2539;

const BOX_LENGTH: OptionSpec = OptionSpec {
    key: "box-length",
    title: "Box length",
    help: "Measure the printed side, along the conveyor. Every field has to end within it.",
    kind: OptionKind::Number { least: 25, most: LONGEST_BOX_MM, usual: 610, unit: "mm" },
};
const HMI: OptionSpec = OptionSpec {
    key: "hmi",
    title: "Character gap (HMI)",
    help: "In hundredths of an inch. All labels on the controller share it, so a download asks before changing it.",
    kind: OptionKind::Number { least: 0, most: 50, usual: 3, unit: "/100 in" },
};
const PRINT_MODE: OptionSpec = OptionSpec {
    key: "print-mode",
    title: "Prints",
    help: "Web mode repeats the label along a sheet or a pipe, for as long as the photocell sees it.",
    kind: OptionKind::Choice(&[
        ("continuous", "On every box"),
        ("once", "On one box only"),
        ("web", "Repeatedly (web)"),
    ]),
};
const WEB_GAP: OptionSpec = OptionSpec {
    key: "web-gap",
    title: "Gap in web mode",
    help: "From the end of one print to the start of the next.",
    kind: OptionKind::Number { least: 1, most: LONGEST_BOX_MM, usual: 25, unit: "mm" },
};
const HEAD_HEIGHT: OptionSpec = OptionSpec {
    key: "head-height",
    title: "18 dots print",
    help: "Measure it on a box. Only the preview's heights use it.",
    kind: OptionKind::Choice(&[("1", "1 inch high"), ("2", "2 inches high")]),
};
const LEAVE_ERRORS: OptionSpec = OptionSpec {
    key: "leave-errors",
    title: "Leave errors for a PLC",
    help: "The controller tells an error once. With this, a status does not ask for it, and so does not show it.",
    kind: OptionKind::Switch,
};
const COLUMN_PITCH: OptionSpec = OptionSpec {
    key: "column-pitch",
    title: "Letter width",
    help: "The distance between a character's columns of dots. Not every font size has all three.",
    kind: OptionKind::Choice(&[("60", "Normal (0.060 in)"), ("40", "Narrow (0.040 in)"), ("80", "Wide (0.080 in)")]),
};
#[rustfmt::skip]
const GLOBAL_STRING: OptionSpec = OptionSpec {
    key: "global-string",
    title: "Global string",
    help: "A global string is a text of up to 25 characters that all labels on the controller share, such as the \
           plant's code. A download sets it to this field's text.",
    kind: OptionKind::Choice(&[
        ("none", "None: kept in the label"), ("1", "Global string 1"), ("2", "Global string 2"), ("3", "Global string 3"),
        ("4", "Global string 4"), ("5", "Global string 5"), ("6", "Global string 6"), ("7", "Global string 7"),
        ("8", "Global string 8"), ("9", "Global string 9"), ("10", "Global string 10"),
    ]),
};

/// The value of an option in millimetres.
fn length(option: &OptionSpec, profile: &Profile) -> Mils {
    Mils(((option.number(profile) * 10_000 + 127) / 254) as u32)
}

fn inches(length: Mils) -> String {
    format!("{:.2} in ({:.0} mm)", f64::from(length.0) / 1000.0, length.0 as f32 * Mils::MILLIMETRES)
}

fn mode(profile: &Profile) -> Mode {
    match PRINT_MODE.value(profile).as_str() {
        "once" => Mode::Once,
        "web" => Mode::Web(length(&WEB_GAP, profile)),
        _ => Mode::Continuous,
    }
}

/// For a label that is stored already, which printing once would delete.
fn lasting_mode(profile: &Profile) -> Mode {
    Some(mode(profile)).filter(|mode| *mode != Mode::Once).unwrap_or(Mode::Continuous)
}

/// The font size of a field that states none: 9 dots, where every line has room for them.
fn usual_height(heads: &Heads) -> Dots {
    let fits = |height: &Dots| heads.lines.iter().all(|line| line.height() >= *height);
    [Dots(9), Dots(7)].into_iter().find(fits).unwrap_or(Dots(5))
}

static CAPABILITIES: Capabilities = Capabilities {
    wiring: Wiring {
        tcp_port: 4001,
        udp_port: None,
        serial: SerialSettings::common(FlowControl::None),
        when_refused: "A Series 2 has no network port of its own. Check the serial adapter's port number, and that \
                           it is set to raw TCP at 9600 baud, 8N1.",
    },
    usual_station: None,
    sends_format: false,
    options: &[BOX_LENGTH, HMI, PRINT_MODE, WEB_GAP, HEAD_HEIGHT, LEAVE_ERRORS],
    sent_options: &[BOX_LENGTH.key],
    field_options: &[COLUMN_PITCH, GLOBAL_STRING],
    places_freely: true,
    counts_by_shift: true,
    last_year: Some(*conversation::CLOCK_YEARS.end()),
    codes: codes::FORMS,
    logos: LogoForms { uploads: false, held_names: None, usual_name: "" },
    tasks: tasks::TASKS,
    settings: &settings::TABLE,
    stored: &stored::STORE,
    feed: None,
    test_labels: test_labels::TEST_LABELS,
};

struct Series2;

impl Family for Series2 {
    fn capabilities(&self) -> &'static Capabilities {
        &CAPABILITIES
    }

    fn formats(&self) -> Vec<Format> {
        heads::formats()
    }

    fn format_for(&self, lines: usize) -> Option<String> {
        heads::format_for(lines)
    }

    fn font_sizes(&self, profile: &Profile) -> Vec<FontSize> {
        let heads = heads::stated(profile);
        let (usual, tallest) = (usual_height(&heads), heads.lines.iter().map(|line| line.height()).max());
        let others = [5, 7, 9, 18].map(Dots).into_iter().filter(|height| *height != usual && Some(*height) <= tallest);
        [usual].into_iter().chain(others).map(|height| FontSize { height, title: height.to_string() }).collect()
    }

    fn fonts(&self) -> Vec<PrinterFont> {
        fonts::matrices()
    }

    fn heads(&self, profile: &Profile) -> Option<Heads> {
        Some(heads::stated(profile))
    }

    fn lay_out(&self, label: Resolved, profile: &Profile, problems: &mut Problems) -> Box<dyn Layout> {
        Box::new(layout::BoxLayout::new(label, profile, problems))
    }

    fn status(&self, wire: &mut Wire, profile: &Profile) -> Result<Status, Fault> {
        status::read(wire, profile)
    }

    fn set_clock(&self, wire: &mut Wire, now: &dyn Fn() -> DateTime) -> Result<(), Fault> {
        Client::begin(wire)?.set_clock(now)
    }

    fn virtual_printer(&self, profile: &Profile) -> Result<Box<dyn VirtualPrinter>, String> {
        Ok(Box::new(virtual_printer::Controller::new(profile)?))
    }
}

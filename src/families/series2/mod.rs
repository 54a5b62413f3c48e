//! The driver of the Diagraph Series 2. "Chapter N" in comments is a chapter of its programmer's manual, 5700-329.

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
mod profile;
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
use crate::label::profile::Profile;
use crate::label::resolve::Resolved;
use crate::label::units::{Dots, Mils};
use crate::link::address::{FlowControl, SerialSettings};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Decimal, Message, messages, text};
use crate::printer::code::LogoForms;
use crate::printer::font_set::PrinterFont;
use crate::printer::heads::Heads;
use crate::printer::option::{OptionKind, OptionSpec};
use crate::printer::simulator::VirtualPrinter;
use crate::printer::status::Status;
use crate::printer::{Capabilities, Family, FontSize, Format, Model, Program, Wiring};
use crate::raster::font_registry::FontRegistry;
use conversation::Client;
use profile::Series2Profile;

pub const MODELS: &[Model] = &[Model { id: "series2", title: "Diagraph Series 2", family: &Series2 }];

/// A label's name and a global string have at most so many characters.
const LONGEST_NAME: usize = 25;

const COLUMN_PITCH: OptionSpec = OptionSpec {
    key: "column-pitch",
    title: text!("Letter width"),
    help: text!("The distance between a character's columns of dots. Not every font size has all three."),
    kind: OptionKind::Choice(&[
        ("60", text!("Normal (0.060 in)")),
        ("40", text!("Narrow (0.040 in)")),
        ("80", text!("Wide (0.080 in)")),
    ]),
};
const GLOBAL_STRING: OptionSpec = OptionSpec {
    key: "global-string",
    title: text!("Global string"),
    help: text!(
        "A global string is a text of up to 25 characters that all labels on the controller share, such as \
        the plant's code. A download sets it to this field's text."
    ),
    kind: OptionKind::Choice(&[
        ("none", text!("None: kept in the label")),
        ("1", text!("Global string 1")),
        ("2", text!("Global string 2")),
        ("3", text!("Global string 3")),
        ("4", text!("Global string 4")),
        ("5", text!("Global string 5")),
        ("6", text!("Global string 6")),
        ("7", text!("Global string 7")),
        ("8", text!("Global string 8")),
        ("9", text!("Global string 9")),
        ("10", text!("Global string 10")),
    ]),
};

messages! {
    enum Series2Length {
        Inches { inches: Decimal, millimetres: Decimal } = "{$inches} in ({$millimetres} mm)",
    }
}

/// Writes a length in inches and in millimetres.
fn inches(length: Mils) -> Message {
    let inches = Decimal(f64::from(length.0) / 1000.0, 2);
    let millimetres = Decimal(f64::from(length.0 as f32 * Mils::MILLIMETRES), 0);
    Series2Length::Inches { inches, millimetres }.into()
}

/// Returns the font size of a field that states none. It is 9 dots if every logical line has room for that.
fn usual_height(heads: &Heads) -> Dots {
    let fits = |height: &Dots| heads.lines.iter().all(|line| line.height() >= *height);
    [Dots(9), Dots(7)].into_iter().find(fits).unwrap_or(Dots(5))
}

static CAPABILITIES: Capabilities = Capabilities {
    wiring: Wiring {
        tcp_port: 4001,
        udp_port: None,
        serial: SerialSettings::common(FlowControl::None),
        when_refused: text!(
            "A Series 2 has no network port of its own. Check the serial adapter's port number, and \
            that it is set to raw TCP at 9600 baud, 8N1."
        ),
    },
    usual_station: None,
    sends_format: false,
    options: profile::OPTIONS,
    sent_options: profile::SENT_OPTIONS,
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
    quirks: &[],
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
        let heads = Series2Profile::read(profile).heads;
        let usual = usual_height(&heads);
        let mut heights = vec![usual];
        for height in [5, 7, 9, 18].map(Dots) {
            if height != usual && heads.lines.iter().any(|line| line.height() >= height) {
                heights.push(height);
            }
        }
        heights.into_iter().map(|height| FontSize { height, title: height.into() }).collect()
    }

    fn fonts(&self) -> Vec<PrinterFont> {
        fonts::printer_fonts()
    }

    fn heads(&self, profile: &Profile) -> Option<Heads> {
        Some(Series2Profile::read(profile).heads)
    }

    fn lay_out(
        &self,
        label: Resolved,
        profile: &Profile,
        fonts: &FontRegistry,
        problems: &mut Problems,
    ) -> Box<dyn Program> {
        Box::new(layout::BoxLayout::new(label, Series2Profile::read_with_fonts(profile, fonts), problems))
    }

    fn status(&self, wire: &mut Wire, profile: &Profile) -> Result<Status, Fault> {
        status::read(wire, &Series2Profile::read(profile))
    }

    fn set_clock(&self, wire: &mut Wire, now: &dyn Fn() -> DateTime) -> Result<(), Fault> {
        Client::begin(wire)?.set_clock(now)
    }

    fn virtual_printer(&self, profile: &Profile, fonts: &FontRegistry) -> Result<Box<dyn VirtualPrinter>, Message> {
        Ok(Box::new(virtual_printer::Controller::new(Series2Profile::read_with_fonts(profile, fonts))?))
    }
}

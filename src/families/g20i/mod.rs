//! Domino G20i. Names in quotes in comments are rows of table 1 in Domino's RS485 guide, EPT052026.

mod codes;
mod compile;
mod counters;
mod dates;
mod download;
mod import;
mod layout;
mod settings;
mod size;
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
use crate::link::address::{FlowControl, SerialSettings};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::font_set::PrinterFont;
use crate::printer::option::{OptionKind, OptionSpec};
use crate::printer::print::Scale;
use crate::printer::simulator::VirtualPrinter;
use crate::printer::status::Status;
use crate::printer::{Capabilities, Family, FontSize, Format, Layout, Model, Wiring};
use size::Size;

pub const MODELS: &[Model] = &[Model { id: "g20i", title: "Domino G20i", family: &G20i }];

const RESOLUTION: OptionSpec = OptionSpec {
    key: "resolution",
    title: "Resolution",
    help: "Choose what is set at the printer. Only the preview's lengths use it.",
    kind: OptionKind::Choice(&[
        ("300x200", "300 x 200 dpi"),
        ("300x150", "300 x 150 dpi"),
        ("300x100", "300 x 100 dpi"),
    ]),
};
const FONT_TYPE: OptionSpec = OptionSpec {
    key: "font-type",
    title: "Font type",
    help: "The uppercase font has no small letters. A live month name in capitals, like SEP, needs it.",
    kind: OptionKind::Choice(&[("auto", "As the label needs"), ("normal", "Normal"), ("uppercase", "Uppercase")]),
};
const STOP_TO_SWITCH: OptionSpec = OptionSpec {
    key: "stop-to-switch",
    title: "Stop printing during a download",
    help: "Packs then pass uncoded for some seconds, instead of carrying a mix of the old and the new label.",
    kind: OptionKind::Switch,
};
const KEEP_CLOCK: OptionSpec = OptionSpec {
    key: "keep-clock",
    title: "Keep the printer's own clock",
    help: "Its clock cannot be read, so a download with a live date sets it to this computer's unless this is ticked.",
    kind: OptionKind::Switch,
};
static OPTIONS: [OptionSpec; 4] = [RESOLUTION, FONT_TYPE, STOP_TO_SWITCH, KEEP_CLOCK];

/// Assumption: the 300 dpi are upright, and a font keeps its columns, so a lower resolution prints it wider.
fn scale(profile: &Profile) -> Scale {
    let along = RESOLUTION.value(profile).split_once('x').and_then(|(_, dpi)| dpi.parse().ok()).unwrap_or(200.0);
    Scale { x: 25.4 / along, y: 25.4 / 300.0 }
}

static CAPABILITIES: Capabilities = Capabilities {
    wiring: Wiring {
        // The printer has no TCP port of its own. Many serial adapters use this one.
        tcp_port: 4001,
        udp_port: Some(8080),
        serial: SerialSettings::common(FlowControl::None),
        when_refused: "A G20i itself listens on UDP port 8080. TCP reaches it only through an RS-485 adapter: \
                           check that the adapter is a TCP server on this port.",
    },
    usual_station: Some(wire::USUAL_STATION),
    sends_format: true,
    options: &OPTIONS,
    sent_options: &[FONT_TYPE.key],
    field_options: &[],
    places_freely: false,
    counts_by_shift: false,
    last_year: Some(compile::LAST_YEAR),
    codes: codes::FORMS,
    logos: codes::LOGOS,
    tasks: tasks::TASKS,
    settings: &settings::TABLE,
    stored: &stored::STORE,
    feed: None,
    test_labels: test_labels::TEST_LABELS,
};

struct G20i;

impl Family for G20i {
    fn capabilities(&self) -> &'static Capabilities {
        &CAPABILITIES
    }

    fn formats(&self) -> Vec<Format> {
        let others = Size::all().filter(|size| *size != Size::USUAL);
        [Size::USUAL].into_iter().chain(others).map(|size| Format { id: size.id(), title: size.words() }).collect()
    }

    fn format_for(&self, lines: usize) -> Option<String> {
        Some(Size::fitting(lines).id())
    }

    fn font_sizes(&self, profile: &Profile) -> Vec<FontSize> {
        let height = profile.format.parse().unwrap_or(Size::USUAL).height();
        vec![FontSize { height, title: format!("{height}, as the whole label") }]
    }

    fn fonts(&self) -> Vec<PrinterFont> {
        Size::all().map(Size::printer_font).collect()
    }

    fn lay_out(&self, label: Resolved, profile: &Profile, problems: &mut Problems) -> Box<dyn Layout> {
        Box::new(layout::G20iLayout::new(label, profile, problems))
    }

    /// The guide has no query, so nothing is sent.
    fn status(&self, wire: &mut Wire, _: &Profile) -> Result<Status, Fault> {
        let mut status = Status::default();
        if !wire.carries_datagrams() {
            status.add("Bus address", wire::station(wire).to_string());
        }
        status.add("Replies", "none. A G20i never answers, so read its state and its clock on its screen.");
        Ok(status)
    }

    fn keeps_clock(&self, profile: &Profile) -> bool {
        KEEP_CLOCK.is_on(profile)
    }

    fn set_clock(&self, wire: &mut Wire, now: &dyn Fn() -> DateTime) -> Result<(), Fault> {
        wire::get_in_step(wire)?;
        wire::send(wire, &compile::set_clock(now())?)
    }

    fn virtual_printer(&self, profile: &Profile) -> Result<Box<dyn VirtualPrinter>, String> {
        Ok(Box::new(virtual_printer::VirtualG20i::new(profile)?))
    }
}

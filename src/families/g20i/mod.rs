//! The driver for the Domino G20i. Names in quotes in comments are rows of table 1 in Domino's RS485 guide, EPT052026.

mod codes;
mod compile;
mod counters;
mod dates;
mod download;
mod import;
mod layout;
mod profile;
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
use crate::message::{Message, text};
use crate::printer::font_set::PrinterFont;
use crate::printer::simulator::VirtualPrinter;
use crate::printer::status::Status;
use crate::printer::{Capabilities, Family, FontSize, Format, Model, Program, Wiring};
use crate::raster::font_registry::FontRegistry;
use profile::G20iProfile;
use size::Size;

pub const MODELS: &[Model] = &[Model { id: "g20i", title: "Domino G20i", family: &G20i }];

static CAPABILITIES: Capabilities = Capabilities {
    wiring: Wiring {
        // The printer has no TCP port of its own. Many serial adapters use this one.
        tcp_port: 4001,
        udp_port: Some(8080),
        serial: SerialSettings::common(FlowControl::None),
        when_refused: text!(
            "A G20i itself listens on UDP port 8080. TCP reaches it only through an RS-485 adapter: \
                           check that the adapter is a TCP server on this port."
        ),
    },
    usual_station: Some(wire::USUAL_STATION),
    sends_format: true,
    options: &profile::OPTIONS,
    sent_options: profile::SENT_OPTIONS,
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
    quirks: &[],
};

struct G20i;

impl Family for G20i {
    fn capabilities(&self) -> &'static Capabilities {
        &CAPABILITIES
    }

    fn formats(&self) -> Vec<Format> {
        let others = Size::all().filter(|size| *size != Size::USUAL);
        [Size::USUAL].into_iter().chain(others).map(|size| Format { id: size.id(), title: size.title() }).collect()
    }

    fn format_for(&self, lines: usize) -> Option<String> {
        Some(Size::fitting(lines).id())
    }

    fn font_sizes(&self, profile: &Profile) -> Vec<FontSize> {
        vec![G20iProfile::without_fonts(profile).size.unwrap_or(Size::USUAL).font_size()]
    }

    fn fonts(&self) -> Vec<PrinterFont> {
        Size::all().map(Size::printer_font).collect()
    }

    fn lay_out(
        &self,
        label: Resolved,
        profile: &Profile,
        fonts: &FontRegistry,
        problems: &mut Problems,
    ) -> Box<dyn Program> {
        Box::new(layout::G20iLayout::new(label, G20iProfile::read(profile, fonts), problems))
    }

    /// The guide has no query, so nothing is sent.
    fn status(&self, wire: &mut Wire, _: &Profile) -> Result<Status, Fault> {
        let mut status = Status::default();
        if !wire.carries_datagrams() {
            status.add(text!("Bus address"), Message::verbatim(wire::station(wire)));
        }
        status
            .add(text!("Replies"), text!("none. A G20i never answers, so read its state and its clock on its screen."));
        Ok(status)
    }

    fn keeps_clock(&self, profile: &Profile) -> bool {
        G20iProfile::without_fonts(profile).keeps_clock
    }

    fn set_clock(&self, wire: &mut Wire, now: &dyn Fn() -> DateTime) -> Result<(), Fault> {
        wire::get_in_step(wire)?;
        wire::send(wire, &compile::set_clock(now())?)
    }

    fn virtual_printer(&self, profile: &Profile, fonts: &FontRegistry) -> Result<Box<dyn VirtualPrinter>, Message> {
        Ok(Box::new(virtual_printer::VirtualG20i::new(G20iProfile::read(profile, fonts))?))
    }
}

//! The driver for the Domino G20i. Names in quotes in comments are rows of table 1 in Domino's RS485 guide, EPT052026.

mod compile;
mod driver;
mod import;
mod layout;
mod profile;
mod protocol;
mod quirks;
#[cfg(test)]
mod tests;
mod virtual_printer;

use jiff::civil::DateTime;

use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::label::resolve::Resolved;
use crate::link::address::{FlowControl, SerialSettings};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, text};
use crate::printer::font_set::{FontSet, PrinterFont};
use crate::printer::simulator::VirtualPrinter;
use crate::printer::status::Status;
use crate::printer::stored::Store;
use crate::printer::task::PrinterTask;
use crate::printer::{Capabilities, Family, FontSize, Format, Model, Program, Wiring};
use crate::raster::font_registry::FontRegistry;
use driver::{settings, stored, tasks, test_labels};
use layout::codes;
use profile::G20iProfile;
use profile::size::Size;
use protocol::{client, command, frame};

pub const MODELS: &[Model] = &[Model { id: "g20i", title: "Domino G20i", family: &G20i }];

static CAPABILITIES: Capabilities = Capabilities {
    wiring: Wiring {
        // The printer has no TCP port of its own. Many serial adapters use this one.
        tcp_port: 4001,
        udp_port: Some(8080),
        serial: SerialSettings::common(FlowControl::None),
        is_binary: false,
        probe: None,
        when_refused: text!(
            "A G20i itself listens on UDP port 8080. TCP reaches it only through an RS-485 adapter: \
                           check that the adapter is a TCP server on this port."
        ),
    },
    usual_station: Some(frame::USUAL_STATION),
    sends_format: true,
    options: &profile::OPTIONS,
    sent_options: profile::SENT_OPTIONS,
    field_options: &[],
    places_freely: false,
    counts_by_shift: false,
    last_year: Some(command::LAST_YEAR),
    codes: codes::FORMS,
    logos: codes::LOGOS,
    tasks: tasks::TASKS,
    settings: &settings::TABLE,
    stored: &STORE,
    feed: None,
    test_labels: test_labels::TEST_LABELS,
    quirks: quirks::ALL,
};

static STORE: Store = Store {
    limits: text!(
        "A Domino G20i never answers, so its labels cannot be listed, read, compared or deleted from here. One can \
             be selected by its number, 1 to 100, and captured commands can be imported."
    ),
    decode: |capture, profile, _| import::from_capture(&G20i, capture, profile),
    check_name: stored::check_number,
    list: None,
    lists_all: false,
    read: None,
    compare_text: None,
    select: Some(stored::SELECT),
    delete: None,
    copy: None,
    unreadable: &[text!(
        "All its messages and logos, because a G20i never answers. Note or photograph each message on its screen."
    )],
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

    /// The counters go back when printing next stops, so no download may then take them to have run on.
    fn unsettles(&self, task: &PrinterTask) -> bool {
        task.id == tasks::RESET_COUNTERS
    }

    fn lay_out(
        &self,
        label: Resolved,
        profile: &Profile,
        fonts: &FontRegistry,
        problems: &mut Problems,
    ) -> Box<dyn Program> {
        Box::new(layout::G20iLayout::new(
            label,
            G20iProfile::read(profile, FontSet::new(self, profile, fonts)),
            problems,
        ))
    }

    /// The guide has no query, so nothing is sent.
    fn status(&self, wire: &mut Wire, _: &Profile) -> Result<Status, Fault> {
        let mut status = Status::default();
        if !wire.carries_datagrams() {
            status.add(text!("Bus address"), Message::verbatim(client::station(wire)));
        }
        status
            .add(text!("Replies"), text!("none. A G20i never answers, so read its state and its clock on its screen."));
        Ok(status)
    }

    fn keeps_clock(&self, profile: &Profile) -> bool {
        G20iProfile::without_fonts(profile).keeps_clock
    }

    fn set_clock(&self, wire: &mut Wire, now: &dyn Fn() -> DateTime) -> Result<(), Fault> {
        client::get_in_step(wire)?;
        client::send_alone(wire, &command::set_clock(now())?)
    }

    fn virtual_printer(&self, profile: &Profile, fonts: &FontRegistry) -> Result<Box<dyn VirtualPrinter>, Message> {
        Ok(Box::new(virtual_printer::VirtualG20i::new(G20iProfile::read(profile, FontSet::new(self, profile, fonts)))?))
    }
}

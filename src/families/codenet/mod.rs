//! Domino Ax-Series, over Codenet. "Part N" in comments is a part of Domino's protocol manual, EPT033760.

mod capture;
mod clocks;
mod codes;
mod compile;
mod conversation;
mod counters;
mod dates;
mod decode;
mod download;
mod format;
mod import;
mod import_codes;
mod layout;
mod logos;
mod message;
mod nak;
mod settings;
mod shifts;
mod status;
mod stored;
mod stream;
mod test_labels;
#[cfg(test)]
mod tests;
mod virtual_printer;
mod wire;

use jiff::civil::DateTime;

use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::label::resolve::Resolved;
use crate::label::words::count;
use crate::link::address::{FlowControl, SerialSettings};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::font_set::PrinterFont;
use crate::printer::option::{OptionKind, OptionSpec, Pitch};
use crate::printer::print::Print;
use crate::printer::simulator::VirtualPrinter;
use crate::printer::status::Status;
use crate::printer::{Capabilities, Family, FontSize, Format, Layout, Model, Wiring};
use conversation::Client;
use format::PrintFormat;

pub const MODELS: &[Model] = &[
    Model { id: "ax150i", title: "Domino Ax150i", family: &Codenet },
    Model { id: "ax350i", title: "Domino Ax350i", family: &Codenet },
    Model { id: "ax550i", title: "Domino Ax550i", family: &Codenet },
];

const PITCH: Pitch = Pitch::new(400);

static OPTIONS: [OptionSpec; 6] = [
    OptionSpec {
        key: "global-bold",
        title: "Prints all labels bold",
        help: "Tick it if global bold is on at the printer. It adds to a field's own bold.",
        kind: OptionKind::Switch,
    },
    OptionSpec {
        key: "global-reverse",
        title: "Prints all labels mirrored",
        help: "Tick it if global reverse is on at the printer.",
        kind: OptionKind::Switch,
    },
    OptionSpec {
        key: "global-invert",
        title: "Prints all labels upside down",
        help: "Tick it if global invert is on at the printer.",
        kind: OptionKind::Switch,
    },
    stream::PORT,
    PITCH.along,
    PITCH.upright,
];

/// Part 6: formats that act on every label, on top of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Globals {
    bold: bool,
    reverse: bool,
    invert: bool,
}

impl Globals {
    fn of(profile: &Profile) -> Self {
        let [bold, reverse, invert, ..] = &OPTIONS;
        Self { bold: bold.is_on(profile), reverse: reverse.is_on(profile), invert: invert.is_on(profile) }
    }

    fn store(self, profile: &mut Profile) {
        OPTIONS.iter().zip([self.bold, self.reverse, self.invert]).for_each(|(option, on)| option.switch(profile, on));
    }

    /// Assumption: these turn the label as a whole, while a field's own turn each character in its cell.
    fn apply(self, print: &mut Print) {
        if self.bold {
            print.embolden(2);
        }
        if self.reverse {
            print.reverse();
        }
        if self.invert {
            print.invert();
        }
    }

    fn words(self) -> String {
        let all = [(self.bold, "bold"), (self.reverse, "mirrored"), (self.invert, "upside down")];
        let on: Vec<&str> = all.iter().filter(|entry| entry.0).map(|entry| entry.1).collect();
        if on.is_empty() { "plain".to_owned() } else { crate::label::words::list(on, "and") }
    }
}

static CAPABILITIES: Capabilities = Capabilities {
    wiring: Wiring {
        tcp_port: 7000,
        udp_port: None,
        serial: SerialSettings::common(FlowControl::Hardware),
        when_refused: "At the printer, open Setup > Printer network > Protocol settings: choose Codenet and TCP, \
                           check the port, tick \"Protocol enabled\" and restart it.",
    },
    usual_station: None,
    sends_format: false,
    options: &OPTIONS,
    sent_options: &[],
    field_options: &[],
    places_freely: false,
    counts_by_shift: false,
    last_year: Some(*conversation::CLOCK_YEARS.end()),
    codes: codes::FORMS,
    logos: logos::FORMS,
    tasks: settings::TASKS,
    settings: &settings::TABLE,
    stored: &stored::STORE,
    feed: Some(stream::open),
    test_labels: test_labels::TEST_LABELS,
};

struct Codenet;

impl Family for Codenet {
    fn capabilities(&self) -> &'static Capabilities {
        &CAPABILITIES
    }

    fn formats(&self) -> Vec<Format> {
        let known = format::COMMON.iter().filter_map(|id| Some((id, id.parse::<PrintFormat>().ok()?)));
        known.map(|(id, format)| Format { id: (*id).to_owned(), title: format.words() }).collect()
    }

    fn font_sizes(&self, profile: &Profile) -> Vec<FontSize> {
        let format: PrintFormat = profile.format.parse().unwrap_or_default();
        let size = |height: &_| FontSize {
            height: *height,
            title: format!("{height}, {}", count(format.span(*height), "line")),
        };
        format.heights.iter().map(size).collect()
    }

    fn fonts(&self) -> Vec<PrinterFont> {
        format::FONTS.iter().map(|font| PrinterFont::of_table(font.1)).collect()
    }

    fn lay_out(&self, label: Resolved, profile: &Profile, problems: &mut Problems) -> Box<dyn Layout> {
        Box::new(layout::AxLayout::new(label, profile, problems))
    }

    fn status(&self, wire: &mut Wire, _: &Profile) -> Result<Status, Fault> {
        status::read(wire)
    }

    fn set_clock(&self, wire: &mut Wire, now: &dyn Fn() -> DateTime) -> Result<(), Fault> {
        Client::in_step(wire)?.set_clock(now())
    }

    fn virtual_printer(&self, profile: &Profile) -> Result<Box<dyn VirtualPrinter>, String> {
        Ok(Box::new(virtual_printer::VirtualAx::new(profile, virtual_printer::Quirks::default())?))
    }
}

//! The tables in which a family states what its printers have and can do.

use std::num::NonZeroU8;

use super::code::{CodeForm, LogoForms};
use super::option::OptionSpec;
use super::quirk::Quirk;
use super::task::PrinterTask;
use super::test_label::TestLabel;
use super::{setting, stored, stream};
use crate::link::address::SerialSettings;
use crate::link::search::Probe;
use crate::message::Text;

/// How a family is usually wired.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    pub tcp_port: u16,
    /// Only printers that listen on UDP themselves have one.
    pub udp_port: Option<u16>,
    pub serial: SerialSettings,
    /// Whether its commands and replies can hold any byte, so that it needs 8 data bits and no XON/XOFF.
    pub is_binary: bool,
    /// How the settings of its serial port are found. It is `None` for printers that never answer.
    pub probe: Option<Probe>,
    /// What to check at the printer when it refuses a connection.
    pub when_refused: Text,
}

/// What the printers of a family have and can do. The window and the command line are built from these tables.
pub struct Capabilities {
    pub wiring: Wiring,
    /// The printer's number on a bus if its address states none. It is `None` for printers that have no bus.
    pub usual_station: Option<NonZeroU8>,
    /// Whether a download sets the format. If so, the label's format counts, whatever a saved printer's profile says.
    pub sends_format: bool,
    pub options: &'static [OptionSpec],
    /// The keys of the options that a download sets for its label alone. The label's values count for these.
    pub sent_options: &'static [&'static str],
    /// What a field can have besides its font size, bold, reverse and invert.
    pub field_options: &'static [OptionSpec],
    /// Whether a field can state its position along the product.
    pub places_freely: bool,
    /// Whether a counter can start again with each shift.
    pub counts_by_shift: bool,
    /// The last year that its clock can be set to.
    pub last_year: Option<i16>,
    /// The symbologies that it prints, each with its options. A new field gets the first of its kind.
    pub codes: &'static [CodeForm],
    pub logos: LogoForms,
    pub tasks: &'static [PrinterTask],
    pub settings: &'static setting::Table,
    /// How its stored labels are reached, and how its commands are read back into a label.
    pub stored: &'static stored::Store,
    /// Opens the queue that holds a value for each product. It is `None` for printers that have no such queue.
    pub feed: Option<stream::OpenFeed>,
    /// The test labels for commissioning.
    pub test_labels: &'static [TestLabel],
    /// The unclear points of its manual, on which the virtual printer can go either way.
    pub quirks: &'static [Quirk],
}

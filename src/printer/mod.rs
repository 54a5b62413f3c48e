//! What all printer families share. Outside a family's folder, nobody asks which brand a printer is.

pub mod checks;
pub mod code;
pub mod code_checks;
pub mod difference;
pub mod download;
pub mod fault_injection;
pub mod font_set;
pub mod import;
pub mod import_codes;
pub mod option;
pub mod print;
pub mod remedy;
pub mod setting;
pub mod simulator;
pub mod status;
pub mod stored;
pub mod stream;
pub mod task;
pub mod test_label;

use std::any::Any;
use std::fmt;
use std::num::NonZeroU8;

use jiff::civil::DateTime;

use crate::label::batch::Moment;
use crate::label::problem::Problems;
use crate::label::profile::{Heads, Profile};
use crate::label::resolve::Resolved;
use crate::label::units::Dots;
use crate::link::address::SerialSettings;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use code::{CodeForm, LogoForms};
use download::{DownloadContext, Plan, Refusal};
use font_set::PrinterFont;
use option::OptionSpec;
use print::Print;
use simulator::VirtualPrinter;
use status::Status;
use task::PrinterTask;
use test_label::TestLabel;

/// A printer that can be bought. Models are data; their family has the behaviour.
pub struct Model {
    /// As in files and on the command line.
    pub id: &'static str,
    pub title: &'static str,
    pub family: &'static dyn Family,
}

impl Model {
    /// The profile of this printer as it leaves the factory.
    pub fn profile(&self) -> Profile {
        let format = self.family.formats().into_iter().next().map(|format| format.id).unwrap_or_default();
        Profile { model: self.id.to_owned(), format, ..Profile::default() }
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.id)
    }
}

/// A choice of lines and heights.
#[derive(Clone, Debug, PartialEq)]
pub struct Format {
    pub id: String,
    pub title: String,
}

/// A font size that a field can have.
#[derive(Clone, Debug, PartialEq)]
pub struct FontSize {
    pub height: Dots,
    pub title: String,
}

/// How a family is usually wired.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    pub tcp_port: u16,
    /// For printers that listen on UDP themselves.
    pub udp_port: Option<u16>,
    pub serial: SerialSettings,
    /// What to check at the printer when it refuses a connection.
    pub when_refused: &'static str,
}

/// What the printers of a family have and can do. The window and the command line show its tables by themselves.
pub struct Capabilities {
    pub wiring: Wiring,
    /// The printer's number on a bus where its address states none. `None` for printers that have no bus.
    pub usual_station: Option<NonZeroU8>,
    /// Whether a download sets the format. The label's own then counts, whatever a saved printer's profile says.
    pub sends_format: bool,
    pub options: &'static [OptionSpec],
    /// The keys of the options that a download sets for its label alone. The label's own count, like its format.
    pub sent_options: &'static [&'static str],
    /// What a field can have besides its font size, bold, reverse and invert.
    pub field_options: &'static [OptionSpec],
    /// Whether a field can state its position along the product.
    pub places_freely: bool,
    /// Whether a counter can start again with each shift.
    pub counts_by_shift: bool,
    /// The last year that its clock can be set to.
    pub last_year: Option<i16>,
    /// The symbologies that it prints, each with its options. The first of a kind is the one to start with.
    pub codes: &'static [CodeForm],
    pub logos: LogoForms,
    pub tasks: &'static [PrinterTask],
    pub settings: &'static setting::Table,
    /// How its stored labels are reached, and how its commands are read back into a label.
    pub stored: &'static stored::Store,
    /// `None` for printers that have no queue for a value for each product.
    pub feed: Option<stream::OpenFeed>,
    /// The test labels for commissioning.
    pub test_labels: &'static [TestLabel],
}

/// The driver of one protocol. Each method that takes a wire gets in step with the printer first.
pub trait Family: Sync {
    fn capabilities(&self) -> &'static Capabilities;

    /// The first is the default, and the one that a virtual printer starts with.
    fn formats(&self) -> Vec<Format>;

    /// The format for a new label of so many lines, among those that a fresh virtual printer prints.
    fn format_for(&self, _lines: usize) -> Option<String> {
        None
    }

    /// The first is what a field has until another is chosen.
    fn font_sizes(&self, profile: &Profile) -> Vec<FontSize>;

    /// Those that a profile can name a table for.
    fn fonts(&self) -> Vec<PrinterFont>;

    /// The heads that a profile comes to. `None` for printers whose heads the user does not describe.
    fn heads(&self, _profile: &Profile) -> Option<Heads> {
        None
    }

    /// Whether the task changes something that cannot be read, and that downloads take as they left it.
    fn unsettles(&self, _task: &PrinterTask) -> bool {
        false
    }

    /// Places the label as the printer will. With errors it still places what it can, so that they can be shown.
    fn lay_out(&self, label: Resolved, profile: &Profile, problems: &mut Problems) -> Box<dyn Layout>;

    fn status(&self, wire: &mut Wire, profile: &Profile) -> Result<Status, Fault>;

    /// Whether the profile says to leave a clock that cannot be read as it is.
    fn keeps_clock(&self, _profile: &Profile) -> bool {
        false
    }

    /// Succeeds only if the printer took it, as far as the printer tells.
    fn set_clock(&self, wire: &mut Wire, now: &dyn Fn() -> DateTime) -> Result<(), Fault>;

    /// Ready to print, with nothing to print yet.
    fn virtual_printer(&self, profile: &Profile) -> Result<Box<dyn VirtualPrinter>, String>;
}

/// A label placed as one printer will place it. Only `draw` may be called on one that had errors.
pub trait Layout: Any + Send + Sync {
    fn draw(&self, moment: Moment) -> Print;

    /// What makes a printer fresh from the factory print it, with its counters at their start.
    fn compile(&self) -> Vec<Command>;

    /// What carries the values in its streamed fields to the printer's queue.
    fn for_product(&self) -> Option<Command> {
        None
    }

    /// Whether only the first product after a download is coded.
    fn prints_once(&self) -> bool {
        false
    }

    /// The same commands in the form that a PLC's programmer needs, as a text file. `None` where there is no such form.
    fn for_plc(&self) -> Option<String> {
        None
    }

    /// Reads the printer and plans the download against what was read. It changes nothing that is printed.
    fn inspect<'a>(&'a self, wire: &mut Wire, request: &DownloadContext) -> Result<Plan<'a>, Refusal>;
}

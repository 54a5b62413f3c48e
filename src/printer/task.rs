//! Tasks besides a download that only one family has. A table of them drives the window and the command line.

use jiff::civil::DateTime;

use super::Layout;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;

#[derive(Debug)]
pub struct PrinterTask {
    /// As on the command line.
    pub id: &'static str,
    /// As on a button.
    pub title: &'static str,
    /// What it changes, in whole sentences, where that needs a yes.
    pub asks: Option<&'static str>,
    pub needs_label: bool,
    pub run: fn(&mut Wire, &TaskContext) -> Result<Report, Fault>,
}

impl PrinterTask {
    pub const TEST_PRINT: &str =
        "The printer prints at once, on whatever is before its head, and its counters move on.";
    pub const PURGE: &str = "Every nozzle fires at once, on whatever is before the head. Hold a card there.";
    pub const RESET_COUNTS: &str = "The count so far is lost. A label's own counters stay as they are.";

    /// One that acts on the line, and so needs a yes.
    pub const fn control(
        id: &'static str,
        title: &'static str,
        asks: &'static str,
        run: fn(&mut Wire, &TaskContext) -> Result<Report, Fault>,
    ) -> Self {
        Self { id, title, asks: Some(asks), needs_label: false, run }
    }
}

pub struct TaskContext<'a> {
    pub profile: &'a Profile,
    /// The family's own, which it may downcast. Always there for a task that needs a label.
    pub layout: Option<&'a dyn Layout>,
    pub now: DateTime,
}

#[derive(Clone, Debug)]
pub struct Report {
    pub text: String,
    /// False where the user has to look into something.
    pub sound: bool,
    /// A profile that was read from the printer, to take the place of the one in use.
    pub profile: Option<Profile>,
}

impl Report {
    pub fn new(sound: bool, text: impl Into<String>) -> Self {
        Self { text: text.into(), sound, profile: None }
    }
}

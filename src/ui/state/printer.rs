//! One printer that the window can talk to.

use crate::families;
use crate::label::profile::Profile;
use crate::message::{Message, text};
use crate::operations::target::Target;
use crate::store::settings::SavedPrinter;

/// A saved printer, a typed address or a virtual printer.
#[derive(Clone)]
pub struct Printer {
    pub target: Target,
    /// A saved printer has its own. Any other has the label's.
    pub profile: Profile,
    pub saved: Option<SavedPrinter>,
}

impl Printer {
    pub fn of_saved(saved: &SavedPrinter) -> Self {
        Self { target: Target::saved(saved), profile: saved.profile.clone(), saved: Some(saved.clone()) }
    }

    /// Returns what tells it from the window's other printers.
    pub fn key(&self) -> &str {
        self.saved.as_ref().map_or(&self.target.name, |saved| &saved.name)
    }

    pub fn is(&self, other: &Self) -> bool {
        self.target.name == other.target.name && self.profile == other.profile && self.saved == other.saved
    }

    pub fn title(&self) -> Message {
        match &self.saved {
            Some(saved) => Message::verbatim(saved.title()),
            None if self.target.is_practice() => text!("Virtual printer").into(),
            None => Message::verbatim(&self.target.name),
        }
    }

    pub fn model_title(&self) -> Message {
        Message::verbatim(families::model_title(&self.profile))
    }

    /// Whether both names lead to one machine.
    pub fn is_reached_by(&self, target: &Target) -> bool {
        match self.target.address() {
            Some(address) => target.address() == Some(address),
            None => self.target.name == target.name,
        }
    }
}

//! From a connection to the printer that it leads to, and the jobs that go there.

use std::cell::RefCell;
use std::rc::Rc;

use super::connection::{Connection, Way};
use super::context::AppContext;
use super::job::Job;
use super::practice::Practice;
use super::printer::Printer;
use super::tab::Tab;
use crate::families;
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::operations::target::Target;
use crate::operations::{self, Confirmation, DownloadRequest};
use crate::store::settings::{SavedPrinter, SavedPrinterError};

messages! {
    enum DestinationError {
        Gone { name: String } = "{QUOTE($name)} is no longer in the list. Choose a printer.",
    }
}

impl AppContext {
    /// Returns the saved printer that a connection names, or whose address it has. `profile` is the label's.
    pub fn saved_printer(&self, connection: &Connection, profile: &Profile) -> Option<&SavedPrinter> {
        match &connection.way {
            Way::Saved(name) => self.settings.printer(name).ok(),
            Way::Practice => None,
            Way::Tcp | Way::Udp | Way::Serial => {
                let address = connection.address(families::model(&profile.model).ok()?).ok()?;
                self.settings.printer_at(&address).ok().flatten()
            }
        }
    }

    /// Returns the profile of the tab's printer. A saved printer has its own, and any other has the label's.
    pub fn profile_of<'a>(&'a self, tab: &'a Tab) -> &'a Profile {
        let own = &tab.label().profile;
        self.saved_printer(&tab.destination, own).map_or(own, |saved| &saved.profile)
    }

    /// Returns the virtual printer for a profile.
    pub fn practice_for(&self, profile: &Profile) -> Result<Rc<RefCell<Practice>>, Message> {
        self.practice.of(profile, self.now, &self.operations.fonts)
    }

    /// Returns the printer that a connection leads to, or the first of several. `profile` is the label's.
    pub fn printer(&self, connection: &Connection, profile: &Profile) -> Result<Printer, Message> {
        let (target, saved) = match &connection.way {
            Way::Saved(name) => return self.printer_named(name),
            Way::Practice => (self.practice_for(profile)?.borrow().target.clone(), None),
            Way::Tcp | Way::Udp | Way::Serial => {
                let address = connection.address(families::model(&profile.model)?)?;
                match self.settings.printer_at(&address)? {
                    Some(saved) => (Target::saved_at(saved, address), Some(saved.clone())),
                    None => (Target::at(address), None),
                }
            }
        };
        let profile = saved.as_ref().map_or(profile, |saved| &saved.profile).clone();
        Ok(self.recorded(Printer { target, profile, saved }))
    }

    pub fn printer_named(&self, name: &str) -> Result<Printer, Message> {
        let saved = self.settings.printer(name).map_err(|why| match why {
            SavedPrinterError::Unknown { name } => DestinationError::Gone { name }.into(),
            other => Message::from(other),
        })?;
        Ok(self.recorded(Printer::of_saved(saved)))
    }

    /// Returns the tab's printer, or the first of several.
    pub fn printer_of(&self, tab: &Tab) -> Result<Printer, Message> {
        self.printer(&tab.destination, &tab.label().profile)
    }

    /// Returns every printer that the tab's Download goes to.
    pub fn printers_of(&self, tab: &Tab) -> Result<Vec<Printer>, Message> {
        let others = tab.destination.saved_names().skip(1).map(|name| self.printer_named(name));
        std::iter::once(self.printer_of(tab)).chain(others).collect()
    }

    /// Gives the printer the traffic log that the window keeps for it.
    fn recorded(&self, mut printer: Printer) -> Printer {
        printer.target.traffic = self.monitor.traffic(&printer.target);
        printer
    }

    /// Returns the tab's label and batch for `printer`. Only what was remembered for that printer is confirmed.
    pub fn request(&self, tab: &Tab, printer: &Printer) -> DownloadRequest {
        let (label, batch) = (tab.label().clone(), tab.batch.clone());
        DownloadRequest {
            confirmation: Confirmation { remembered: true, ..Confirmation::default() },
            ..DownloadRequest::new(label, printer.profile.clone(), batch, printer.target.clone())
        }
    }

    /// Runs `work` on the worker of the printer's port. Polls make way for it, and the window does not close under it.
    pub fn start_job<T: Send>(
        &self,
        printer: &Printer,
        work: impl FnOnce(&operations::Context) -> T + Send + 'static,
    ) -> Job<T> {
        let mut job = Job::new(&self.tasks.waker);
        let context = self.operations.controlled_by(job.control.clone());
        let token = self.monitor.begin_job(printer);
        job.task = self.tasks.spawn(printer.target.queue(), move || {
            let _running = token;
            work(&context)
        });
        job
    }
}

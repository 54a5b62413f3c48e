//! The user's settings, and the list of printers, which may live on a shared drive.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::clock::ClockRule;
use super::disk::{self, Access};
use super::error::FileError;
use super::format1;
use super::home::Home;
use super::printer_id::PrinterId;
use super::ron_file::{self, Version};
use crate::label::is_default;
use crate::label::profile::Profile;
use crate::link::address::Address;
use crate::message::{Message, list_and, messages};

messages! {
    pub enum SavedPrinterError {
        BadName = "give the printer a short name that is not an address, like \"Line 3\"",
        Unknown { name: String } =
            "No saved printer is called {QUOTE($name)}. Save one first, or give an address like tcp://HOST:PORT.",
        Ambiguous { address: String, names: Message } = "{$address} is saved as {$names}, with different profiles or \
            clocks. Use one of those names.",
    }

    enum SharedListNote {
        Renamed { old: String, new: String } =
            "The list has another {QUOTE($old)}, so this computer's is now {QUOTE($new)}.",
        OutOfReach { cause: FileError } =
            "The shared list of printers is out of reach, so the last copy is used. {$cause}",
    }
}

const FILE: &str = "settings.ron";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    version: Version<2>,
    /// With a shared list, this is the copy that was last read from it.
    pub printers: Vec<SavedPrinter>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shared_list: Option<PathBuf>,
    /// Why the shared list could not be read. The copy serves meanwhile, so that a file server stops no line.
    #[serde(skip)]
    pub out_of_reach: Option<FileError>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct SharedList {
    version: Version<2>,
    printers: Vec<SavedPrinter>,
}

impl SharedList {
    fn update(path: &Path, edit: impl FnOnce(&mut Vec<SavedPrinter>)) -> Result<Self, FileError> {
        ron_file::update(path, |list: &mut Self| {
            edit(&mut list.printers);
            list.version = version_for(&list.printers);
        })
    }
}

fn version_for(printers: &[SavedPrinter]) -> Version<2> {
    Version::newest_if(printers.iter().any(|printer| printer.id.is_some()))
}

fn put(printers: &mut Vec<SavedPrinter>, printer: SavedPrinter) {
    printers.retain(|other| other.name != printer.name);
    printers.push(printer);
    printers.sort_by_cached_key(|printer| (reading_order(&printer.line), reading_order(&printer.name)));
}

/// Sorts "Line 2" before "Line 10".
fn reading_order(text: &str) -> (String, usize, String) {
    let (stem, number) = text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    (stem.to_lowercase(), number.len(), number.to_owned())
}

fn has_name(printers: &[SavedPrinter], name: &str) -> bool {
    printers.iter().any(|printer| printer.name == name)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SavedPrinter {
    pub name: String,
    /// Version 2 adds it, for a printer whose id no longer follows from its address. [`Self::id`] gives any printer's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub id: Option<PrinterId>,
    /// The production line that it stands at. It may be empty.
    #[serde(default, skip_serializing_if = "is_default")]
    pub line: String,
    pub address: Address,
    #[serde(with = "format1::profile")]
    pub profile: Profile,
    #[serde(default, skip_serializing_if = "is_default")]
    pub approved_only: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub clock: ClockRule,
    /// It is never polled, so that a PLC may have its port.
    #[serde(default, skip_serializing_if = "is_default")]
    pub unpolled: bool,
}

impl SavedPrinter {
    pub fn new(name: String, address: Address, profile: Profile) -> Self {
        Self {
            name,
            id: None,
            line: String::new(),
            address,
            profile,
            clock: ClockRule::Local,
            unpolled: false,
            approved_only: false,
        }
    }

    pub fn id(&self) -> PrinterId {
        self.id.unwrap_or_else(|| PrinterId::of_address(&self.address))
    }

    /// Its name, after its line where it has one.
    pub fn title(&self) -> String {
        if self.line.is_empty() { self.name.clone() } else { format!("{} · {}", self.line, self.name) }
    }

    pub fn check_name(name: &str) -> Result<String, SavedPrinterError> {
        let name = name.trim();
        if name.is_empty() || name.len() > 100 || Address::is_meant(name) || name.contains(char::is_control) {
            return Err(SavedPrinterError::BadName);
        }
        Ok(name.to_owned())
    }
}

impl Settings {
    pub fn load(home: &Home) -> Result<Self, FileError> {
        let mut settings: Self = ron_file::load_or_default(&home.file(FILE))?;
        let copy = settings.printers.clone();
        settings.read_shared_list();
        if settings.printers != copy
            && let Err(error) = Self::update(home, |_| {})
        {
            tracing::warn!(%error, "the copy of the shared list of printers stays as it was");
        }
        Ok(settings)
    }

    fn read_shared_list(&mut self) {
        match self.shared_list.as_deref().map(ron_file::load::<SharedList>) {
            Some(Ok(list)) => self.printers = list.printers,
            Some(Err(error)) => self.out_of_reach = Some(error),
            None => {}
        }
    }

    /// Edits what is on disk now, so the changes of a second window or another computer are kept.
    pub fn update(home: &Home, edit: impl FnOnce(&mut Self)) -> Result<Self, FileError> {
        let mut shared = Ok(());
        let settings = ron_file::update(&home.file(FILE), |settings: &mut Self| {
            settings.read_shared_list();
            let before = settings.clone();
            edit(settings);
            shared = settings.write_shared_list(&before.printers);
            if shared.is_err() {
                *settings = before;
            }
            settings.version = version_for(&settings.printers);
        })?;
        shared.map(|()| settings)
    }

    /// Writes only the differences from `before`, since a colleague may be changing another printer.
    fn write_shared_list(&mut self, before: &[SavedPrinter]) -> Result<(), FileError> {
        let Some(path) = self.shared_list.as_deref().filter(|_| self.printers != before) else { return Ok(()) };
        if let Some(error) = &self.out_of_reach {
            return Err(error.clone());
        }
        let list = SharedList::update(path, |list| {
            list.retain(|printer| has_name(&self.printers, &printer.name) || !has_name(before, &printer.name));
            for printer in self.printers.iter().filter(|printer| !before.contains(printer)) {
                put(list, printer.clone());
            }
        })?;
        self.printers = list.printers;
        Ok(())
    }

    /// Uses the list in that file from now on, and makes it if need be. This computer's printers join it; one whose
    /// name the list has for another printer is renamed. Returns a sentence about each of those too.
    pub fn share(home: &Home, path: &Path) -> Result<(Self, Vec<Message>), FileError> {
        let path = std::path::absolute(path).map_err(|error| disk::explain(path, Access::Read, &error))?;
        if !path.parent().is_some_and(Path::is_dir) {
            return Err(disk::explain(&path, Access::Save, &std::io::ErrorKind::NotFound.into()));
        }
        let mut joining = Self::load(home)?.printers;
        let known = ron_file::load_or_default::<SharedList>(&path)?.printers;
        joining.retain(|printer| !known.contains(printer));
        let mut renamed = Vec::new();
        // A list that may only be read can be used all the same.
        if !joining.is_empty() || !path.exists() {
            SharedList::update(&path, |list| {
                for printer in joining {
                    let name = free_name(list, &printer.name);
                    if name != printer.name {
                        renamed.push(SharedListNote::Renamed { old: printer.name.clone(), new: name.clone() }.into());
                    }
                    put(list, SavedPrinter { name, ..printer });
                }
            })?;
        }
        ron_file::update(&home.file(FILE), |settings: &mut Self| settings.shared_list = Some(path))?;
        Ok((Self::load(home)?, renamed))
    }

    /// Returns what to tell the user while the copy serves.
    pub fn warning(&self) -> Option<Message> {
        self.out_of_reach.clone().map(|cause| SharedListNote::OutOfReach { cause }.into())
    }

    pub fn printer(&self, name: &str) -> Result<&SavedPrinter, SavedPrinterError> {
        let found = self.printers.iter().find(|printer| printer.name == name);
        found.ok_or_else(|| SavedPrinterError::Unknown { name: name.to_owned() })
    }

    /// Returns the saved printer that `address` leads to, however its line is set.
    pub fn printer_at(&self, address: &Address) -> Result<Option<&SavedPrinter>, SavedPrinterError> {
        let mut found: Vec<&SavedPrinter> =
            self.printers.iter().filter(|saved| saved.address.may_be(address)).collect();
        if found.iter().any(|saved| saved.address.station == address.station) {
            found.retain(|saved| saved.address.station == address.station);
        } else {
            // An address with no station means the first one, or the only printer on the port.
            let station = |address: &Address| address.station.map_or(1, u8::from);
            found.retain(|saved| station(&saved.address) == station(address));
        }
        if found.iter().any(|other| other.profile != found[0].profile || other.clock != found[0].clock) {
            let names = list_and(found.iter().map(|saved| format!("{:?}", saved.name)));
            return Err(SavedPrinterError::Ambiguous { address: address.to_string(), names });
        }
        Ok(found.first().copied())
    }

    pub fn set_approved_only(&mut self, name: &str, on: bool) {
        for printer in self.printers.iter_mut().filter(|printer| printer.name == name) {
            printer.approved_only = on;
        }
    }

    /// Replaces any printer of the same name.
    pub fn save_printer(&mut self, printer: SavedPrinter) {
        self.replace_printer(&printer.name.clone(), printer);
    }

    /// The new entry keeps the id of the one called `old_name`, and goes on taking approved labels only if that did.
    pub fn replace_printer(&mut self, old_name: &str, mut printer: SavedPrinter) {
        let usual = PrinterId::of_address(&printer.address);
        let id = match self.printer(old_name) {
            Ok(old) => {
                printer.approved_only |= old.approved_only;
                old.id()
            }
            // A printer that has moved away from this address has kept the id.
            Err(_) if self.printers.iter().any(|other| other.id == Some(usual)) => PrinterId::random(),
            Err(_) => usual,
        };
        printer.id = (id != usual).then_some(id);
        self.printers.retain(|other| other.name != old_name);
        put(&mut self.printers, printer);
    }
}

fn free_name(printers: &[SavedPrinter], wish: &str) -> String {
    let (mut name, mut number) = (wish.to_owned(), 1);
    while has_name(printers, &name) {
        number += 1;
        name = format!("{wish} ({number})");
    }
    name
}

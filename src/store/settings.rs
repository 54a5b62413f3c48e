//! The saved printers.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::clock::ClockRule;
use super::format1;
use super::printer_id::PrinterId;
use super::ron_file::Version;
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
        Taken { name: String } = "Another printer is called {QUOTE($name)}. Choose another name.",
        Gone { name: String } = "Someone has renamed or removed {QUOTE($name)} meanwhile. Look at the list again.",
        OtherMeaning { name: String, before: String, now: String } = "On this computer {QUOTE($name)} used to be the \
            printer at {$before}, but in the plant's list it is the one at {$now}. Choose the printer by another name \
            or by its address, or rename it.",
    }
}

/// Its stored form is the first release's `settings.ron`, which is only imported.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    version: Version<2>,
    /// With a shared list, this is the copy that was last read from it.
    pub printers: Vec<SavedPrinter>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shared_list: Option<PathBuf>,
    /// It is set while a copy of the list serves, so that neither a file server nor a database server stops a line.
    #[serde(skip)]
    pub warning: Option<Message>,
    #[serde(skip)]
    pub name_clashes: Vec<NameClash>,
    /// The names that printers had before a rename. Labels and scripts that say them go on working.
    #[serde(skip)]
    pub former_names: BTreeMap<String, PrinterId>,
}

/// A name that meant another printer before this computer joined the plant's list. Its labels and scripts still say
/// that name, so it leads nowhere on this computer until someone has renamed or saved that printer here.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NameClash {
    pub name: String,
    pub before: Address,
    pub now: PrinterId,
}

impl NameClash {
    pub fn between(own: &[SavedPrinter], joined: &[SavedPrinter]) -> Vec<Self> {
        let mut clashes = Vec::new();
        for old in own {
            let is_other = |new: &&SavedPrinter| !new.address.may_be(&old.address) || new.attached_to.is_some();
            if let Some(new) = joined.iter().filter(is_other).find(|new| new.name == old.name) {
                clashes.push(Self { name: old.name.clone(), before: old.address.clone(), now: new.id() });
            }
        }
        clashes
    }
}

/// Sorts "Line 2" before "Line 10".
fn reading_order(text: &str) -> (String, usize, String) {
    let (stem, number) = text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    (stem.to_lowercase(), number.len(), number.to_owned())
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
    /// What it codes on its line, such as `pot` or `case`. It may be empty. Version 2 adds it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub position: String,
    pub address: Address,
    /// The other computer whose serial port it is on. Nothing can be sent to it from here then.
    #[serde(skip)]
    pub attached_to: Option<String>,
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
            position: String::new(),
            attached_to: None,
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
    pub fn of(printers: Vec<SavedPrinter>, shared_list: Option<PathBuf>) -> Self {
        let mut settings = Self { printers, shared_list, ..Self::default() };
        settings.sort();
        settings
    }

    fn sort(&mut self) {
        self.printers.sort_by_cached_key(|printer| {
            (reading_order(&printer.line), reading_order(&printer.name), printer.name.clone())
        });
    }

    /// Puts a printer in place of any of its name, and changes nothing about it.
    pub fn put(&mut self, printer: SavedPrinter) {
        self.printers.retain(|other| other.name != printer.name);
        self.printers.push(printer);
        self.sort();
    }

    /// Makes the changes that lead from `old` to `new`.
    pub fn take_changes(&mut self, old: &Self, new: &Self) {
        self.printers.retain(|printer| new.named(&printer.name).is_some() || old.named(&printer.name).is_none());
        for printer in new.printers.iter().filter(|printer| !old.printers.contains(printer)) {
            self.put(printer.clone());
        }
        if old.shared_list != new.shared_list {
            self.shared_list.clone_from(&new.shared_list);
        }
    }

    pub fn free_name(&self, wish: &str) -> String {
        let (mut name, mut number) = (wish.to_owned(), 1);
        while self.named(&name).is_some() {
            number += 1;
            name = format!("{wish} ({number})");
        }
        name
    }

    /// For the list itself. What a label or a script names is looked up with [`Self::printer`].
    pub fn named(&self, name: &str) -> Option<&SavedPrinter> {
        self.printers.iter().find(|printer| printer.name == name)
    }

    pub fn printer(&self, name: &str) -> Result<&SavedPrinter, SavedPrinterError> {
        let renamed = || self.printers.iter().find(|printer| self.former_names.get(name) == Some(&printer.id()));
        let printer =
            self.named(name).or_else(renamed).ok_or_else(|| SavedPrinterError::Unknown { name: name.to_owned() })?;
        match self.name_clashes.iter().find(|clash| clash.name == name && clash.now == printer.id()) {
            Some(NameClash { name, before, .. }) => Err(SavedPrinterError::OtherMeaning {
                name: name.clone(),
                before: before.to_string(),
                now: printer.address.to_string(),
            }),
            None => Ok(printer),
        }
    }

    /// Returns the saved printer that `address` leads to, however its line is set.
    pub fn printer_at(&self, address: &Address) -> Result<Option<&SavedPrinter>, SavedPrinterError> {
        let mut found: Vec<&SavedPrinter> =
            self.printers.iter().filter(|saved| saved.attached_to.is_none() && saved.address.may_be(address)).collect();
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

    /// Saves what someone has made of the printer that they had `seen`, or a new one. Whatever a colleague has changed
    /// meanwhile stays, unless this edit changes the same thing.
    pub fn save_edit(&mut self, seen: Option<&SavedPrinter>, edited: SavedPrinter) -> Result<(), SavedPrinterError> {
        fn merged<T: PartialEq + Clone>(seen: &T, edited: T, current: &T) -> T {
            if edited == *seen { current.clone() } else { edited }
        }
        if self.named(&edited.name).is_some() && seen.is_none_or(|seen| seen.name != edited.name) {
            return Err(SavedPrinterError::Taken { name: edited.name });
        }
        let Some(seen) = seen else {
            self.save_printer(edited);
            return Ok(());
        };
        let current = self.named(&seen.name).ok_or_else(|| SavedPrinterError::Gone { name: seen.name.clone() })?;
        let printer = SavedPrinter {
            name: edited.name,
            line: merged(&seen.line, edited.line, &current.line),
            position: merged(&seen.position, edited.position, &current.position),
            address: merged(&seen.address, edited.address, &current.address),
            profile: merged(&seen.profile, edited.profile, &current.profile),
            clock: merged(&seen.clock, edited.clock, &current.clock),
            unpolled: merged(&seen.unpolled, edited.unpolled, &current.unpolled),
            ..current.clone()
        };
        self.replace_printer(&seen.name, printer);
        Ok(())
    }

    /// The new entry keeps the id of the one called `old_name`, and goes on taking approved labels only if that did.
    fn replace_printer(&mut self, old_name: &str, mut printer: SavedPrinter) {
        let usual = PrinterId::of_address(&printer.address);
        let id = match self.named(old_name) {
            Some(old) => {
                // A serial port stays another computer's until it is given anew.
                printer.attached_to = old.attached_to.clone().filter(|_| old.address == printer.address);
                printer.approved_only |= old.approved_only;
                old.id()
            }
            // A printer that has moved away from this address has kept the id.
            None if self.printers.iter().any(|other| other.id == Some(usual)) => PrinterId::random(),
            None => usual,
        };
        printer.id = (id != usual).then_some(id);
        self.printers.retain(|other| other.name != old_name);
        self.name_clashes.retain(|clash| clash.name != old_name || clash.before.may_be(&printer.address));
        self.put(printer);
    }
}

//! The user's settings.

use serde::{Deserialize, Serialize};

use super::ron_file::{self, Version};
use super::{FileError, Home};
use crate::label::profile::Profile;
use crate::link::address::Address;

const FILE: &str = "settings.ron";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    version: Version<1>,
    pub printers: Vec<SavedPrinter>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SavedPrinter {
    pub name: String,
    pub address: Address,
    pub profile: Profile,
    #[serde(default, skip_serializing_if = "crate::label::is_default")]
    pub approved_only: bool,
}

impl SavedPrinter {
    pub fn check_name(name: &str) -> Result<String, &'static str> {
        let name = name.trim();
        if name.is_empty() || name.len() > 100 || Address::is_meant(name) || name.contains(char::is_control) {
            return Err("give the printer a short name that is not an address, like \"Line 3\"");
        }
        Ok(name.to_owned())
    }
}

impl Settings {
    pub fn load(home: &Home) -> Result<Self, FileError> {
        ron_file::load_or_default(&home.file(FILE))
    }

    /// Edits what is on disk now, so a second window's changes are kept.
    pub fn update(home: &Home, edit: impl FnOnce(&mut Self)) -> Result<Self, FileError> {
        ron_file::update(&home.file(FILE), edit)
    }

    pub fn printer(&self, name: &str) -> Result<&SavedPrinter, String> {
        self.printers.iter().find(|printer| printer.name == name).ok_or_else(|| {
            format!("No saved printer is called {name:?}. Save one first, or give an address like tcp://HOST:PORT.")
        })
    }

    /// Replaces one of the same name, which goes on taking approved labels only if it did.
    pub fn save_printer(&mut self, mut printer: SavedPrinter) {
        printer.approved_only |= self.printer(&printer.name).is_ok_and(|old| old.approved_only);
        self.printers.retain(|other| other.name != printer.name);
        self.printers.push(printer);
        self.printers.sort_by(|a, b| a.name.cmp(&b.name));
    }
}

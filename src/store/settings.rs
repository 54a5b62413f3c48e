//! The user's settings, and the list of printers, which may live on a shared drive.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::clock::ClockRule;
use super::ron_file::{self, Parsed, Version};
use super::{FileError, Home, disk};
use crate::label::is_default;
use crate::label::profile::Profile;
use crate::link::address::Address;

const FILE: &str = "settings.ron";

static OWN: Parsed<Settings> = Parsed::none();
static SHARED: Parsed<SharedList> = Parsed::none();

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    version: Version<1>,
    /// With a shared list, the copy that was last read from it.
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
    version: Version<1>,
    printers: Vec<SavedPrinter>,
}

fn put(printers: &mut Vec<SavedPrinter>, printer: SavedPrinter) {
    printers.retain(|other| other.name != printer.name);
    printers.push(printer);
    printers.sort_by_cached_key(|printer| (reading_order(&printer.line), reading_order(&printer.name)));
}

/// So that "Line 2" comes before "Line 10".
fn reading_order(text: &str) -> (String, usize, String) {
    let (stem, number) = text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    (stem.to_lowercase(), number.len(), number.to_owned())
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SavedPrinter {
    pub name: String,
    /// The production line that it stands at. It may be empty.
    #[serde(default, skip_serializing_if = "is_default")]
    pub line: String,
    pub address: Address,
    pub profile: Profile,
    #[serde(default, skip_serializing_if = "is_default")]
    pub approved_only: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub clock: ClockRule,
    /// Never polled, so that a PLC may have its port.
    #[serde(default, skip_serializing_if = "is_default")]
    pub unpolled: bool,
}

impl SavedPrinter {
    pub fn new(name: String, address: Address, profile: Profile) -> Self {
        Self {
            name,
            line: String::new(),
            address,
            profile,
            clock: ClockRule::Local,
            unpolled: false,
            approved_only: false,
        }
    }

    /// Its name, after its line where it has one.
    pub fn title(&self) -> String {
        if self.line.is_empty() { self.name.clone() } else { format!("{} · {}", self.line, self.name) }
    }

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
        let path = home.file(FILE);
        let mut settings = if ron_file::is_absent(&path) { Self::default() } else { OWN.load(&path)? };
        let copy = settings.printers.clone();
        settings.read_shared_list();
        if settings.printers != copy {
            // Without it, the copy is merely older.
            Self::update(home, |_| {}).ok();
        }
        Ok(settings)
    }

    fn read_shared_list(&mut self) {
        match self.shared_list.as_deref().map(|path| SHARED.load(path)) {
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
            shared = settings.write_shared_list(&before.printers).inspect_err(|_| *settings = before);
        })?;
        shared.map(|()| settings)
    }

    /// Only the differences from `before`, since a colleague may be changing another printer.
    fn write_shared_list(&mut self, before: &[SavedPrinter]) -> Result<(), FileError> {
        let Some(path) = self.shared_list.as_deref().filter(|_| self.printers != before) else { return Ok(()) };
        self.out_of_reach.clone().map_or(Ok(()), Err)?;
        let list = ron_file::update(path, |list: &mut SharedList| {
            let is_in = |printers: &[SavedPrinter], name: &str| printers.iter().any(|printer| printer.name == name);
            list.printers.retain(|printer| is_in(&self.printers, &printer.name) || !is_in(before, &printer.name));
            let changed = self.printers.iter().filter(|printer| !before.contains(printer));
            changed.for_each(|printer| put(&mut list.printers, printer.clone()));
        })?;
        self.printers = list.printers;
        Ok(())
    }

    /// Uses the list in that file from now on, and makes it if need be. This computer's printers join it; one whose
    /// name the list has for another printer is renamed. Returns a sentence about each of those too.
    pub fn share(home: &Home, path: &Path) -> Result<(Self, Vec<String>), FileError> {
        let path = std::path::absolute(path).map_err(|error| disk::explain(path, "read", &error))?;
        if !path.parent().is_some_and(Path::is_dir) {
            return Err(disk::explain(&path, "saved", &std::io::ErrorKind::NotFound.into()));
        }
        let (own, mut renamed) = (Self::load(home)?, Vec::new());
        let known = ron_file::load_or_default::<SharedList>(&path)?.printers;
        let joining: Vec<SavedPrinter> = own.printers.into_iter().filter(|printer| !known.contains(printer)).collect();
        // A list that may only be read can be used all the same.
        if !joining.is_empty() || !path.exists() {
            ron_file::update(&path, |list: &mut SharedList| {
                for printer in joining {
                    let mut names = (2..).map(|number| format!("{} ({number})", printer.name));
                    let is_free = |name: &String| list.printers.iter().all(|other| other.name != *name);
                    let name =
                        Some(printer.name.clone()).filter(is_free).or_else(|| names.find(is_free)).unwrap_or_default();
                    if name != printer.name {
                        renamed.push(format!(
                            "The list has another {:?}, so this computer's is now {name:?}.",
                            printer.name
                        ));
                    }
                    put(&mut list.printers, SavedPrinter { name, ..printer });
                }
            })?;
        }
        ron_file::update(&home.file(FILE), |settings: &mut Self| settings.shared_list = Some(path))?;
        Ok((Self::load(home)?, renamed))
    }

    /// What to tell the user while the copy serves.
    pub fn warning(&self) -> Option<String> {
        let error = self.out_of_reach.as_ref()?;
        Some(format!("The shared list of printers is out of reach, so the last copy is used. {error}"))
    }

    pub fn printer(&self, name: &str) -> Result<&SavedPrinter, String> {
        self.printers.iter().find(|printer| printer.name == name).ok_or_else(|| {
            format!("No saved printer is called {name:?}. Save one first, or give an address like tcp://HOST:PORT.")
        })
    }

    pub fn set_approved_only(&mut self, name: &str, on: bool) {
        self.printers.iter_mut().filter(|printer| printer.name == name).for_each(|printer| printer.approved_only = on);
    }

    /// Replaces one of the same name, which goes on taking approved labels only if it did.
    pub fn save_printer(&mut self, mut printer: SavedPrinter) {
        printer.approved_only |= self.printer(&printer.name).is_ok_and(|old| old.approved_only);
        put(&mut self.printers, printer);
    }
}

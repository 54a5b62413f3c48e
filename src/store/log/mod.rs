//! The download log: a JSON object on each line, only ever appended to. `docs/records.md` describes it.

pub mod export;
pub mod read;
pub mod shared;

use std::fs::OpenOptions;
use std::io::{self, Write};
use std::sync::atomic::{AtomicU32, Ordering};

use jiff::civil::DateTime;
use serde::Serialize;

use super::{FileError, Home, disk};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::products::Rows;
use crate::label::profile::Profile;
use crate::printer::download::Verdict;

const FILE: &str = "downloads.jsonl";
const VERSION: u32 = 1;

/// A plant's computer is shared, so its login does not say who it was.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Who {
    #[serde(rename = "who")]
    pub login: String,
    pub computer: String,
    /// Empty where none were typed.
    pub initials: String,
}

impl Who {
    pub fn here(initials: &str) -> Self {
        let variable = |names: [&str; 2]| names.iter().find_map(|name| std::env::var(name).ok());
        let named = || disk::read_text("/etc/hostname".as_ref(), 1000).ok().map(|name| name.trim().to_owned());
        Self {
            login: variable(["USER", "USERNAME"]).unwrap_or_default(),
            computer: variable(["COMPUTERNAME", "HOSTNAME"]).or_else(named).unwrap_or_default(),
            initials: initials.trim().to_owned(),
        }
    }

    pub fn check_initials(text: &str) -> Result<String, &'static str> {
        let text = text.trim();
        if !text.contains(char::is_alphanumeric) || text.chars().count() > 60 || text.contains(char::is_control) {
            return Err("type your initials or your name, in at most 60 characters");
        }
        Ok(text.to_owned())
    }

    /// `AB (line3 on PC-12)`
    pub fn words(&self) -> String {
        let parts: Vec<&str> = [&*self.login, &*self.computer].into_iter().filter(|part| !part.is_empty()).collect();
        match (self.initials.as_str(), parts.join(" on ")) {
            ("", account) => account,
            (initials, account) if account.is_empty() => initials.to_owned(),
            (initials, account) => format!("{initials} ({account})"),
        }
    }
}

#[derive(Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
pub enum Event<'a> {
    /// With no later entry of its attempt, the program was killed halfway.
    Started {
        #[serde(flatten)]
        who: &'a Who,
        printer: &'a str,
        label: &'a Label,
        profile: &'a Profile,
        batch: &'a Batch,
        expected: &'a str,
        /// What the printer's clock should read, which need not be local time.
        clock: DateTime,
        /// The label's standing, in words.
        approval: &'a str,
    },
    /// It stopped for a yes, with nothing changed.
    Asked,
    Ended {
        verdict: Verdict,
        text: &'a str,
        notes: &'a [String],
    },
    /// Someone compared the first pack with what was expected. It has the attempt of its download.
    FirstPack {
        #[serde(flatten)]
        who: &'a Who,
        good: bool,
        text: &'a str,
    },
    /// A printer's clock was set, or may have been.
    Clock {
        #[serde(flatten)]
        who: &'a Who,
        printer: &'a str,
        text: &'a str,
    },
    /// A printer was switched to a label that it held.
    Selected {
        #[serde(flatten)]
        who: &'a Who,
        printer: &'a str,
        name: &'a str,
        text: &'a str,
    },
    /// Anything else that changed a printer, or may have: its settings, its store, a task.
    Change {
        #[serde(flatten)]
        who: &'a Who,
        printer: &'a str,
        text: &'a str,
    },
    /// It keeps the version that was approved, to compare later ones with.
    Approved {
        #[serde(flatten)]
        who: &'a Who,
        label: &'a Label,
        #[serde(skip_serializing_if = "Option::is_none")]
        rows: Option<&'a Rows>,
    },
}

#[derive(Serialize)]
struct Entry<'a> {
    version: u32,
    attempt: &'a str,
    when: DateTime,
    #[serde(flatten)]
    event: Event<'a>,
}

/// What ties the entries of one attempt together. It starts with universal time, which puts attempts in order even
/// in the hour that the wall clock repeats.
pub fn new_attempt() -> String {
    static EARLIER: AtomicU32 = AtomicU32::new(0);
    let serial = EARLIER.fetch_add(1, Ordering::Relaxed);
    format!("{}-{}-{serial}", jiff::Timestamp::now().as_nanosecond(), std::process::id())
}

/// To this computer's log. [`shared::catch_up`] takes it on from there.
pub fn append(home: &Home, attempt: &str, when: DateTime, event: Event) -> Result<(), FileError> {
    let path = home.file(FILE);
    disk::make_folder_of(&path)?;
    let write = || -> io::Result<()> {
        // One write, so two writers never mix. The line feed goes first, so a torn line never spoils the next.
        let line = format!("\n{}", serde_json::to_string(&Entry { version: VERSION, attempt, when, event })?);
        let mut file = OpenOptions::new().create(true).append(true).open(&path)?;
        file.write_all(line.as_bytes())?;
        file.sync_data()
    };
    write().map_err(|error| disk::explain(&path, "saved", &error))
}

/// Appends an entry, and takes it to the shared drive. Returns a warning where it has not got there yet.
pub fn record(home: &Home, attempt: &str, when: DateTime, event: Event) -> Result<Option<String>, FileError> {
    append(home, attempt, when, event)?;
    let behind = |error| format!("The shared log is behind, and will catch up from this computer's. {error}");
    Ok(shared::catch_up(home).err().map(behind))
}

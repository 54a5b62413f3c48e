//! The download log: a JSON object on each line, only ever appended to.

use std::fs::OpenOptions;
use std::io::{self, Write};

use jiff::civil::DateTime;
use serde::Serialize;

use super::{FileError, Home, disk};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::profile::Profile;
use crate::printer::download::Verdict;

const FILE: &str = "downloads.jsonl";

#[derive(Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
pub enum Event<'a> {
    /// With no later entry of its attempt, the program was killed halfway.
    Started {
        who: &'a str,
        printer: &'a str,
        label: &'a Label,
        profile: &'a Profile,
        batch: &'a Batch,
        expected: &'a str,
    },
    /// It stopped for a yes, with nothing changed.
    Asked,
    Ended {
        verdict: Verdict,
        text: &'a str,
        notes: &'a [String],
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

pub fn append(home: &Home, attempt: &str, when: DateTime, event: Event) -> Result<(), FileError> {
    let path = home.file(FILE);
    disk::make_folder_of(&path)?;
    let write = || -> io::Result<()> {
        // One write, so two writers never mix. The line feed goes first, so a torn line never spoils the next.
        let line = format!("\n{}", serde_json::to_string(&Entry { version: 1, attempt, when, event })?);
        let mut file = OpenOptions::new().create(true).append(true).open(&path)?;
        file.write_all(line.as_bytes())?;
        file.sync_data()
    };
    write().map_err(|error| disk::explain(&path, "saved", &error))
}

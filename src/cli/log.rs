//! `log`: reading the download log, and adding a first-pack check to it.

use std::path::PathBuf;

use clap::{Args, Subcommand};
use jiff::civil::Date;

use super::{Failure, say, warn};
use crate::export::picture;
use crate::label::words::parse_date;
use crate::operations::{now, records};
use crate::store::log::export::{self, COLUMNS, Search};
use crate::store::log::read::{self, Record};
use crate::store::log::{Who, shared};
use crate::store::{Home, label_file};

#[derive(Args)]
#[command(args_conflicts_with_subcommands = true)]
pub struct Log {
    #[command(subcommand)]
    action: Option<Action>,
    /// List only the entries that hold each of these words
    words: Vec<String>,
    /// The first day to list
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    from: Option<Date>,
    /// The last day to list
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    to: Option<Date>,
    /// Write the entries to this CSV file instead
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Action {
    /// Show one entry in full
    Show {
        id: String,
        /// Write its label to this new file
        #[arg(short, long, value_name = "LABEL")]
        output: Option<PathBuf>,
        /// Write its dots, as they were sent, to this .png, .svg or .pbm file
        #[arg(long, value_name = "FILE")]
        picture: Option<PathBuf>,
    },
    /// Record that the first pack of a download was checked
    FirstPack {
        id: String,
        /// Your initials
        #[arg(long, value_name = "INITIALS", value_parser = Who::check_initials)]
        by: String,
        /// The pack did not read as expected
        #[arg(long)]
        wrong: bool,
        /// What was seen or done
        #[arg(long, default_value = "", allow_hyphen_values = true)]
        note: String,
    },
    /// Show or set the shared folder that the log is kept in too
    Place {
        folder: Option<PathBuf>,
        /// Keep it on this computer only
        #[arg(long, conflicts_with = "folder")]
        local: bool,
    },
}

pub fn find<'a>(log: &'a read::Log, id: &str) -> Result<&'a Record, String> {
    let mut found = log.records.iter().filter(|record| record.id().eq_ignore_ascii_case(id) || record.attempt == id);
    match (found.next(), found.next()) {
        (Some(record), None) => Ok(record),
        (Some(one), Some(other)) => {
            Err(format!("Two entries are called {id}. Use {} or {}.", one.attempt, other.attempt))
        }
        (None, _) => Err(format!("The log has no entry {id:?}. \"dotmark log\" starts each line with an entry's ID.")),
    }
}

fn read(home: &Home) -> read::Log {
    let log = read::Log::read(home);
    log.gaps.iter().for_each(|gap| warn(format!("warning: {gap}")));
    log
}

impl Log {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        if let Some(action) = self.action {
            return action.run(home);
        }
        let (log, search) = (read(home), Search { words: self.words.join(" "), from: self.from, to: self.to });
        let found = log.records.iter().filter(|record| search.finds(record));
        if let Some(path) = &self.csv {
            return Ok(export::save(path, found)?);
        }
        for record in found {
            let parts = [record.kind.word(), &record.printer, record.label_name(), record.product(), &record.gist()];
            let parts: Vec<&str> = parts.into_iter().filter(|part| !part.is_empty()).collect();
            say(format!("{}  {}  {}", record.id(), record.when.strftime("%Y-%m-%d %H:%M:%S"), parts.join("  ")));
        }
        Ok(())
    }
}

impl Action {
    fn run(self, home: &Home) -> Result<(), Failure> {
        match self {
            Self::Show { id, output, picture } => {
                let log = read(home);
                let record = find(&log, &id)?;
                for (name, cell) in COLUMNS.iter().zip(export::cells(record)).filter(|(_, cell)| !cell.is_empty()) {
                    say(format!("{name}: {}", cell.replace('\n', "\n  ")));
                }
                if let Some(path) = &output {
                    // An old version must not take the place of the current one by a slip.
                    if path.exists() {
                        return Err(format!("{}: it exists already. Write to another file.", path.display()).into());
                    }
                    label_file::save(path, record.label.as_deref().ok_or(format!("Entry {id} holds no label."))?)?;
                }
                if let Some(path) = &picture {
                    picture::save(path, &records::print(record).ok_or(format!("Entry {id} holds no label."))?)?;
                }
            }
            Self::FirstPack { id, by, wrong, note } => {
                let log = read(home);
                let record = find(&log, &id)?;
                if !record.kind.may_have_printed() {
                    return Err(format!("Entry {id} ({}) put no label on a pack.", record.kind.word()).into());
                }
                let behind = records::first_pack(home, &record.attempt, &by, !wrong, &note, now())?;
                behind.into_iter().for_each(|note| warn(format!("warning: {note}")));
            }
            Self::Place { folder, local } => {
                if local || folder.is_some() {
                    shared::set_folder(home, folder.as_deref())?;
                }
                say(shared::folder(home)?.unwrap_or_else(|| home.0.clone()).display());
            }
        }
        Ok(())
    }
}

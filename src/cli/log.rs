//! `log`: reading the download log, and adding a first-pack check to it.

use std::path::{Path, PathBuf};

use clap::{Args, Subcommand};
use jiff::civil::Date;

use super::output::{Failure, about, say, say_verbatim, warn};
use super::users;
use crate::analysis::versions;
use crate::export::picture;
use crate::label::count;
use crate::label::words::parse_date;
use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::operations::{Context, database, first_pack};
use crate::plant::{self, log_folder};
use crate::store::label_file;
use crate::store::log::export::{self, COLUMNS, Search};
use crate::store::log::{Actor, Record, read};

messages! {
    pub enum LogError {
        Ambiguous { id: String, one: String, other: String } = "Two entries are called {$id}. Use {$one} or {$other}.",
        NoEntry { id: String } = "The log has no entry {QUOTE($id)}. \"dotmark log\" starts each line with an entry's ID.",
        NoLabel { id: String } = "Entry {$id} holds no label.",
        NotPrinted { id: String, kind: Message } = "Entry {$id} ({$kind}) put no label on a pack.",
        Exists = "it exists already. Write to another file.",
    }
}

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
    /// Print every event instead, as a line of JSON
    #[arg(long, conflicts_with_all = ["csv", "words", "from", "to"])]
    events: bool,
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
        /// Your initials; they are needed until the plant has users
        #[arg(long, value_name = "INITIALS", value_parser = Actor::check_initials)]
        by: Option<String>,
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

pub fn find<'a>(log: &'a read::Log, id: &str) -> Result<&'a Record, LogError> {
    let mut found = log.records.iter().filter(|record| record.id().eq_ignore_ascii_case(id) || record.attempt.0 == id);
    match (found.next(), found.next()) {
        (Some(record), None) => Ok(record),
        (Some(one), Some(other)) => Err(LogError::Ambiguous {
            id: id.to_owned(),
            one: one.attempt.to_string(),
            other: other.attempt.to_string(),
        }),
        (None, _) => Err(LogError::NoEntry { id: id.to_owned() }),
    }
}

/// Reads the log, and warns of what could not be read.
pub fn read(context: &Context) -> read::Log {
    let log = plant::log::read(&context.plant);
    for gap in &log.gaps {
        warn(gap);
    }
    log
}

impl Log {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        if let Some(action) = self.action {
            return action.run(context);
        }
        if self.events {
            return print_events(context);
        }
        let log = read(context);
        let search = Search { words: self.words.join(" "), from: self.from, to: self.to };
        let found = log.records.iter().filter(|record| search.finds(record));
        if let Some(path) = &self.csv {
            return Ok(export::save(path, found)?);
        }
        for record in found {
            let start = format!("{}  {}", record.id(), record.when.strftime("%Y-%m-%d %H:%M:%S"));
            let names = [record.printer.as_str(), record.label_name(), record.product()].map(Message::verbatim);
            let parts = [Message::verbatim(start), record.kind.words()].into_iter().chain(names).chain([record.gist()]);
            say(Message::joined("  ", parts));
        }
        Ok(())
    }
}

impl Action {
    fn run(self, context: &Context) -> Result<(), Failure> {
        match self {
            Self::Show { id, output, picture } => show(&id, output.as_deref(), picture.as_deref(), context)?,
            Self::FirstPack { id, by, wrong, note } => {
                let context = &users::signed(context, by.as_deref(), Right::Run)?;
                let log = read(context);
                let record = find(&log, &id)?;
                if !record.kind.may_have_printed() {
                    return Err(LogError::NotPrinted { id, kind: record.kind.words() }.into());
                }
                if let Some(behind) = first_pack::record(&record.attempt, !wrong, &note, context)? {
                    warn(behind);
                }
            }
            Self::Place { folder, local } => {
                if local || folder.is_some() {
                    database::share_log(context, folder.as_deref())?;
                }
                say_verbatim(log_folder::folder(&context.home)?.unwrap_or_else(|| context.home.0.clone()).display());
            }
        }
        Ok(())
    }
}

fn print_events(context: &Context) -> Result<(), Failure> {
    for gap in plant::log::gather(&context.plant) {
        warn(gap);
    }
    Ok(context.plant.read(|database| plant::events::for_each(database, |line| say_verbatim(line)))?)
}

fn show(id: &str, label_path: Option<&Path>, picture_path: Option<&Path>, context: &Context) -> Result<(), Failure> {
    let log = read(context);
    let record = find(&log, id)?;
    let more = [
        (text!("First count"), Some(count::describe(&record.counts).english())),
        (text!("Universal time"), record.instant.map(|instant| format!("{instant:.0}"))),
        (text!("Printer ID"), record.printer_id.map(|id| id.to_string())),
        (text!("Label ID"), record.label_id.clone()),
    ];
    let more = more.map(|(heading, cell)| (heading, cell.unwrap_or_default()));
    for (heading, cell) in COLUMNS.into_iter().zip(export::cells(record)).chain(more) {
        if !cell.is_empty() {
            say_verbatim(format_args!("{heading}: {}", cell.replace('\n', "\n  ")));
        }
    }
    let no_label = || LogError::NoLabel { id: id.to_owned() };
    if let Some(path) = label_path {
        // An old version must not take the place of the current one by a slip.
        if path.exists() {
            return Err(about(path, LogError::Exists).into());
        }
        label_file::save(path, record.label.as_deref().ok_or_else(no_label)?)?;
    }
    if let Some(path) = picture_path {
        picture::save(path, &versions::logged_print(record, &context.fonts).ok_or_else(no_label)?)?;
    }
    Ok(())
}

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
use crate::plant::events::search::{self, Search};
use crate::plant::{self, Connection, PlantError, log_folder};
use crate::store::label_file;
use crate::store::log::export::{self, COLUMNS, Export};
use crate::store::log::{Actor, Record};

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
    /// List only the entries of this production line
    #[arg(long)]
    line: Option<String>,
    /// List only the entries of this product: its number, or a part of its name
    #[arg(long)]
    product: Option<String>,
    /// List only what this user, or whoever typed these initials, did
    #[arg(long, value_name = "WHO")]
    person: Option<String>,
    /// Write the entries to this CSV file instead
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Write the entries to this Excel workbook instead
    #[arg(long, value_name = "FILE")]
    xlsx: Option<PathBuf>,
    /// Print every event instead, as a line of JSON
    #[arg(long, conflicts_with_all = ["csv", "xlsx", "words", "from", "to", "line", "product", "person"])]
    events: bool,
}

#[derive(Subcommand)]
enum Action {
    /// Show one entry in full
    Show {
        /// The entry's id, as "log" shows it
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
        /// The entry's id, as "log" shows it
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
        /// The shared folder; without it, the present one is shown
        folder: Option<PathBuf>,
        /// Keep it on this computer only
        #[arg(long, conflicts_with = "folder")]
        local: bool,
    },
}

pub fn find(id: &str, context: &Context) -> Result<Record, LogError> {
    let mut found = query(context, |database| search::by_id(database, id)).into_iter();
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

/// Asks the log, and warns of what could not be read.
pub fn query<T: Default>(context: &Context, work: impl FnMut(&Connection) -> Result<T, PlantError>) -> T {
    let answer = plant::log::query(&context.plant, work);
    for gap in &answer.gaps {
        warn(gap);
    }
    answer.found
}

impl Log {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        if let Some(action) = self.action {
            return action.run(context);
        }
        if self.events {
            return print_events(context);
        }
        let [line, product, person] = [self.line, self.product, self.person].map(Option::unwrap_or_default);
        let search = Search { words: self.words.join(" "), from: self.from, to: self.to, line, product, person };
        let mut found = query(context, |database| search::find(database, &search));
        found.reverse();
        // Without the database only this computer's outbox is found, which must not pass for the whole log.
        let readable = context.plant.read(|_| Ok(()));
        if self.csv.is_some() || self.xlsx.is_some() {
            readable.clone()?;
        }
        for (path, export) in [(&self.csv, Export::csv()), (&self.xlsx, Export::xlsx())] {
            if let Some(path) = path {
                plant::log::export(&context.plant, &found, export, path)?;
            }
        }
        if self.csv.is_some() || self.xlsx.is_some() {
            return Ok(());
        }
        plant::log::for_each(&context.plant, &found, |record| {
            let start = format!("{}  {}", record.id(), record.when.strftime("%Y-%m-%d %H:%M:%S"));
            let names = [record.printer.as_str(), record.label_name(), record.product()].map(Message::verbatim);
            let parts = [Message::verbatim(start), record.kind.words()].into_iter().chain(names).chain([record.gist()]);
            say(Message::joined("  ", parts));
            Ok::<_, Failure>(())
        })?;
        Ok(readable?)
    }
}

impl Action {
    fn run(self, context: &Context) -> Result<(), Failure> {
        match self {
            Self::Show { id, output, picture } => show(&id, output.as_deref(), picture.as_deref(), context)?,
            Self::FirstPack { id, by, wrong, note } => {
                let context = &users::signed(context, by.as_deref(), Right::Run)?;
                let record = find(&id, context)?;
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
    let record = &find(id, context)?;
    let more = [
        (text!("First count"), Some(count::describe(&record.counts).english())),
        (text!("Universal time"), record.instant.map(|instant| format!("{instant:.0}"))),
        (text!("Printer's clock"), record.printer_clock.read.map(|read| format!("{read:.0}"))),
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

//! `database`: where the plant's records are kept, and their backups.

use std::path::PathBuf;

use clap::Subcommand;
use serde_json::json;

use super::output::{Exit, Failure, say, say_verbatim, warn};
use crate::message::{Message, messages};
use crate::operations::{Context, database};
use crate::plant::database::ServerAddress;
use crate::plant::status::DatabaseStatus;
use crate::store::bundle;

messages! {
    enum DatabaseWords {
        Local { name: String } = "SQLite, on this computer: {$name}",
        Server { name: String } = "PostgreSQL: {$name}",
        Contents { schema: u32, events: i64, printers: i64 } = "schema {$schema}, {$events} {$events ->
            [one] event
           *[other] events
        }, {$printers} {$printers ->
            [one] printer
           *[other] printers
        }",
        Snapshot { minutes: i64 } = "This computer's snapshot is {$minutes} {$minutes ->
            [one] minute
           *[other] minutes
        } old.",
        Waiting { count: usize } = "{$count} {$count ->
            [one] entry waits
           *[other] entries wait
        } in this computer's outbox.",
        Saved { path: PathBuf } = "The backup is saved as {$path}.",
        Sound = "ok: the database passes every check.",
        Unsound { problems: Message } = "the database fails its checks. Restore a backup.\n{$problems}",
    }
}

#[derive(Subcommand)]
pub enum Database {
    /// Keep the records on a PostgreSQL server; this computer's are copied into one that is empty
    Connect {
        /// The server's address, like postgresql://USER:PASSWORD@HOST/DATABASE
        // It is parsed later, because clap would repeat a wrong one with its password.
        url: String,
        /// Leave an empty server empty
        #[arg(long)]
        no_copy: bool,
    },
    /// Go back to this computer's own records
    Disconnect,
    /// Show which database is used, and whether it answers
    Status {
        /// Print the result as JSON
        #[arg(long)]
        json: bool,
    },
    /// Write all the records to a file
    Backup {
        /// The backup's file
        file: PathBuf,
        /// Add the label files that the window has had open lately, with their tables
        #[arg(long)]
        recent_labels: bool,
        /// Add this label file, with its table
        #[arg(long = "label", value_name = "LABEL")]
        labels: Vec<PathBuf>,
    },
    /// Replace the records by those of a backup; the log and the used serial numbers are kept
    Restore {
        /// The backup's file
        file: PathBuf,
    },
    /// Run the integrity checks
    Verify,
}

impl Database {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let notes = match self {
            Self::Connect { url, no_copy } => {
                let address: ServerAddress = url.parse().map_err(Failure::usage)?;
                database::connect(context, &address, !no_copy)?
            }
            Self::Disconnect => database::disconnect(context)?,
            Self::Status { json } => return show_status(&DatabaseStatus::of(&context.plant)?, json),
            Self::Backup { file, recent_labels, mut labels } => {
                if recent_labels {
                    labels.extend(bundle::recent_labels(&context.home)?);
                }
                for gap in database::back_up(context, &file, &labels)? {
                    warn(gap);
                }
                vec![DatabaseWords::Saved { path: file }.into()]
            }
            Self::Restore { file } => database::restore(context, &file)?.notes,
            Self::Verify => match database::verify(context)? {
                problems if problems.is_empty() => vec![DatabaseWords::Sound.into()],
                problems => return Err(DatabaseWords::Unsound { problems: Message::joined("\n", problems) }.into()),
            },
        };
        for note in notes {
            say(note);
        }
        Ok(())
    }
}

fn show_status(status: &DatabaseStatus, as_json: bool) -> Result<(), Failure> {
    let (name, contents) = (status.name.clone(), status.contents.as_ref().ok());
    if as_json {
        say_verbatim(json!({
            "kind": if status.server.is_some() { "postgresql" } else { "sqlite" },
            "database": name,
            "usable": contents.is_some(),
            "schema": contents.map(|contents| contents.schema),
            "events": contents.map(|contents| contents.events),
            "printers": contents.map(|contents| contents.printers),
            "waiting": status.waiting,
            "snapshot": status.snapshot,
        }));
    } else {
        say(if status.server.is_some() { DatabaseWords::Server { name } } else { DatabaseWords::Local { name } });
        if let Some(contents) = contents {
            say(DatabaseWords::Contents {
                schema: contents.schema,
                events: contents.events,
                printers: contents.printers,
            });
        } else if let Some(taken) = status.snapshot {
            say(DatabaseWords::Snapshot { minutes: jiff::Timestamp::now().duration_since(taken).as_mins().max(0) });
        }
        if status.waiting > 0 {
            say(DatabaseWords::Waiting { count: status.waiting });
        }
    }
    match status.contents.clone() {
        Ok(_) => Ok(()),
        Err(error) if error.is_offline() => Err(Failure(Exit::NeedsAttention, error.into())),
        Err(error) => Err(error.into()),
    }
}

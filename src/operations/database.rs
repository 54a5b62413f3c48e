//! Looks after the database itself: where it is, its backups and its checks.

use std::path::{Path, PathBuf};

use super::context::Context;
use super::records;
use super::rights::{self, Right};
use crate::message::{Message, messages};
use crate::plant::database::ServerAddress;
use crate::plant::safeguards::Return;
use crate::plant::{PlantError, Transaction, backup, log_folder, moving, users, verify};
use crate::store::log::OperationKind;
use crate::store::{FileError, bundle};

messages! {
    enum DatabaseChange {
        Restored { path: PathBuf } = "The records were restored from the backup {$path}.",
        Disconnected { server: String } = "This computer left the database server {$server}.",
        Unpacked { count: usize, folder: PathBuf } = "The backup's {$count ->
            [one] label file is
           *[other] {$count} label files are
        } in {$folder}.",
        NotUnpacked { cause: FileError } = "The backup's label files could not be written. {$cause}",
        NotLogged { cause: PlantError } = "This is missing from the log. {$cause}",
    }
}

/// `copies` says whether this computer's records go into a server that is empty. Returns what to tell the user.
pub fn connect(context: &Context, address: &ServerAddress, copies: bool) -> Result<Vec<Message>, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, Right::ManageDatabase)?;
    moving::connect(&context.plant, address, copies).inspect(|_| users::trace::note_existence(&context.plant))
}

pub fn disconnect(context: &Context) -> Result<Vec<Message>, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, Right::ManageDatabase)?;
    let (server, now) = (context.plant.server()?, context.clock.zoned());
    let mut notes = moving::disconnect(&context.plant, &Return { who: who(context), at: &now })?;
    users::trace::note_existence(&context.plant);
    if let Some(server) = server {
        notes.extend(log(context, DatabaseChange::Disconnected { server: server.to_string() }));
    }
    Ok(notes)
}

fn who(context: &Context) -> &str {
    if context.actor.initials.is_empty() { &context.actor.login } else { &context.actor.initials }
}

/// The change has been made by then, so trouble with its event only gives a note.
fn log(context: &Context, words: DatabaseChange) -> Option<Message> {
    let record = |change: &Transaction| records::record(change, context, OperationKind::ChangeDatabase, "", words);
    context.plant.write(record).err().map(|cause| DatabaseChange::NotLogged { cause }.into())
}

/// Exports the events to a shared folder from now on or, with `None`, no longer.
pub fn share_log(context: &Context, folder: Option<&Path>) -> Result<(), PlantError> {
    rights::require(context, Right::ManageDatabase)?;
    log_folder::set_folder(&context.plant, folder)
}

/// `labels` go into the backup with their tables. Returns a note about whatever it lacks.
pub fn back_up(context: &Context, path: &Path, labels: &[PathBuf]) -> Result<Vec<Message>, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, Right::ManageDatabase)?;
    let (files, mut notes) = bundle::collect(labels);
    notes.extend(backup::save(&context.plant, path, &files)?);
    Ok(notes)
}

pub struct Restored {
    pub notes: Vec<Message>,
    /// The label files that came with the backup. They are in a new folder, so that none replaces a newer one.
    pub labels: Vec<PathBuf>,
}

pub fn restore(context: &Context, path: &Path) -> Result<Restored, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    match rights::require(context, Right::ManageDatabase) {
        // Nobody can sign in to a damaged database, and a restore is its only remedy.
        Ok(()) | Err(PlantError::Damaged { .. }) => {}
        Err(error) => return Err(error),
    }
    let backup::Restored { mut notes, files } =
        backup::restore(&context.plant, path, &Return { who: who(context), at: &context.clock.zoned() })?;
    users::trace::note_existence(&context.plant);
    notes.extend(log(context, DatabaseChange::Restored { path: path.to_owned() }));
    notes.extend(records::catch_up(context));

    let mut labels = Vec::new();
    if !files.is_empty() {
        let stamp = context.clock.now().strftime("%Y-%m-%d %H.%M.%S").to_string();
        let folder = context.home.file("restored").join(stamp);
        match bundle::unpack(&files, &folder) {
            Ok(unpacked) => {
                notes.push(DatabaseChange::Unpacked { count: unpacked.len(), folder }.into());
                labels = unpacked;
            }
            Err(cause) => notes.push(DatabaseChange::NotUnpacked { cause }.into()),
        }
    }
    Ok(Restored { notes, labels })
}

/// Returns what is wrong with the database, in whole sentences.
pub fn verify(context: &Context) -> Result<Vec<Message>, PlantError> {
    context.plant.read(verify::check)
}

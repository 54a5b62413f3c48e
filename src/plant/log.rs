//! Writes events, and reads them as the log.

use std::path::Path;

use super::database::{Connection, Transaction};
use super::error::PlantError;
use super::events::{self, NewEvent, Origin};
use super::handle::Plant;
use super::station::Station;
use super::{local, log_folder, outbox};
use crate::message::{Message, messages};
use crate::store::FileError;
use crate::store::log::export::Export;
use crate::store::log::read::LogGap;
use crate::store::log::{Entry, OperationId, Record};

messages! {
    enum LogDelay {
        InOutbox { cause: PlantError } = "This is kept on this computer, and will be added to the records later. {$cause}",
        AwaitsServer = "This is kept on this computer, and goes into the log when the database server is back.",
        FolderBehind { cause: PlantError } = "The shared log is behind, and will catch up from this computer's. {$cause}",
    }
}

const RECORDS_AT_ONCE: usize = 1000;

/// For an event about a change to the records, which is saved together with that change.
pub fn add(change: &Transaction, plant: &Plant, entry: &Entry) -> Result<(), PlantError> {
    events::insert(change, &[NewEvent::of(entry)?], Origin::Station(&Station::key(plant.home()))).map(drop)
}

/// For an event about something that has happened whatever the database says, such as a download. It is on a disk
/// when this returns. Returns a note where that is only the outbox.
pub fn append(plant: &Plant, entry: &Entry) -> Result<Option<Message>, PlantError> {
    let Err(cause) = plant.write(|change| add(change, plant, entry)) else { return Ok(None) };
    tracing::warn!(?cause, "an event goes to the outbox");
    match outbox::add_event(plant.home(), &NewEvent::of(entry)?) {
        Ok(()) if matches!(cause, PlantError::Unreachable { .. }) => Ok(Some(LogDelay::AwaitsServer.into())),
        Ok(()) => Ok(Some(LogDelay::InOutbox { cause }.into())),
        Err(error) if cause.is_offline() => Err(error.into()),
        Err(_) => Err(cause),
    }
}

/// Takes new events to the shared folder, if there is one. Returns a warning where they have not got there yet.
pub fn share(plant: &Plant) -> Option<Message> {
    log_folder::export(plant).err().map(|cause| LogDelay::FolderBehind { cause }.into())
}

/// Brings in the events that are still elsewhere: in the outbox, the released log and the shared folder. Call it before
/// a query that should see them all. Returns what is missing all the same, in whole sentences.
pub fn gather(plant: &Plant) -> Vec<Message> {
    let mut gaps = Vec::new();
    if outbox::count(plant.home()) > 0
        && let Err(error) = plant.catch_up()
    {
        tracing::debug!(?error, "the outbox still waits");
    }
    if plant.read(|_| Ok(())).is_ok() {
        let left = plant.leftovers();
        gaps.extend(left.log.map(Message::from));
        gaps.extend(left.torn_log.map(|(path, lines)| LogGap::Torn { path, lines }.into()));
        gaps.extend(log_folder::import(plant));
    }
    gaps
}

/// Returns the lines of the events that wait in the outbox.
pub fn waiting(plant: &Plant) -> Vec<String> {
    outbox::events(plant.home()).into_iter().map(|(_, event)| event.body).collect()
}

/// What a query has found in the log.
pub struct Answer<T> {
    pub found: T,
    /// What could not be read, in whole sentences. The rest was searched all the same.
    pub gaps: Vec<Message>,
}

/// Asks the log, after bringing in the events that are still elsewhere.
pub fn query<T: Default>(plant: &Plant, work: impl FnMut(&Connection) -> Result<T, PlantError>) -> Answer<T> {
    let mut gaps = gather(plant);
    let answer = query_again(plant, work);
    gaps.extend(answer.gaps);
    Answer { found: answer.found, gaps }
}

/// Asks the log as it is. While the database cannot be read, it has only the events in the outbox, and says so.
pub fn query_again<T: Default>(plant: &Plant, mut work: impl FnMut(&Connection) -> Result<T, PlantError>) -> Answer<T> {
    match plant.read(|database| Ok(Answer { found: work(database)?, gaps: events::unread(database)? })) {
        Ok(answer) => answer,
        Err(error) => {
            let found = only_outbox(plant).and_then(|database| database.read(work));
            let found = found.inspect_err(|error| tracing::warn!(?error, "the outbox cannot be searched"));
            Answer { found: found.unwrap_or_default(), gaps: vec![error.into()] }
        }
    }
}

fn only_outbox(plant: &Plant) -> Result<Connection, PlantError> {
    let waiting: Vec<NewEvent> = outbox::events(plant.home()).into_iter().map(|(_, event)| event).collect();
    let database = local::empty(plant.home())?;
    database.write(|change| events::insert(change, &waiting, Origin::Station(&Station::key(plant.home()))))?;
    Ok(database)
}

/// Gives the records of these operations one by one, so that only a few are in memory at a time. It fails where one
/// can no longer be read.
pub fn for_each<E: From<PlantError>>(
    plant: &Plant,
    ids: &[OperationId],
    mut take: impl FnMut(Record) -> Result<(), E>,
) -> Result<(), E> {
    for part in ids.chunks(RECORDS_AT_ONCE) {
        let Answer { found, gaps } = query_again(plant, |database| events::records(database, part));
        if found.len() < part.len() && !gaps.is_empty() {
            return Err(PlantError::refused(Message::sentences(gaps)).into());
        }
        for record in found {
            take(record)?;
        }
    }
    Ok(())
}

/// Saves the records of these operations in a file.
pub fn export(plant: &Plant, ids: &[OperationId], mut export: Export, path: &Path) -> Result<(), PlantError> {
    for_each(plant, ids, |record| export.add(&record).map_err(|error| PlantError::from(FileError::new(path, error))))?;
    Ok(export.save(path)?)
}

//! Writes events, and reads them as the log.

use super::database::Transaction;
use super::error::PlantError;
use super::events::{self, NewEvent, Origin};
use super::handle::Plant;
use super::station::Station;
use super::{log_folder, outbox};
use crate::message::{Message, messages};
use crate::store::log::Entry;
use crate::store::log::read::{Log, LogBuilder, LogGap};

messages! {
    enum LogDelay {
        InOutbox { cause: PlantError } = "This is kept on this computer, and will be added to the records later. {$cause}",
        FolderBehind { cause: PlantError } = "The shared log is behind, and will catch up from this computer's. {$cause}",
    }
}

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

/// While the database cannot be read, the log has only the events in the outbox, and says so.
pub fn read(plant: &Plant) -> Log {
    let (mut gaps, mut builder) = (gather(plant), LogBuilder::default());
    let read = plant.read(|database| {
        builder = LogBuilder::default();
        events::for_each(database, |line| builder.add(line))
    });
    if let Err(error) = read {
        gaps.push(error.into());
        for (_, event) in outbox::events(plant.home()) {
            builder.add(&event.body);
        }
    }
    let mut log = builder.finish();
    log.gaps.splice(0..0, gaps);
    log
}

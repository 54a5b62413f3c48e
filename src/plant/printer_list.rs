//! The list of saved printers: in the database, and in a shared file for plants that still use one.

use std::path::Path;

use super::database::Transaction;
use super::error::PlantError;
use super::handle::{Offline, Plant};
use super::printers;
use super::station::Station;
use crate::message::{Message, messages};
use crate::store::FileError;
use crate::store::settings::{NameClash, Settings};
use crate::store::shared_list;

messages! {
    enum PrinterListNote {
        FileOutOfReach { cause: FileError } =
            "The shared list of printers is out of reach, so the last copy is used. {$cause}",
        ServerOutOfReach { cause: PlantError, minutes: i64 } = "{$cause} This computer's copy of the records is used, \
            which is {$minutes} {$minutes ->
                [one] minute
               *[other] minutes
            } old.",
        SharedByServer = "The database server already gives every computer the same printers. No file is needed.",
    }
}

impl Offline {
    pub fn words(&self) -> Message {
        let minutes = jiff::Timestamp::now().duration_since(self.since).as_mins().max(0);
        PrinterListNote::ServerOutOfReach { cause: self.cause.clone(), minutes }.into()
    }
}

fn stored(plant: &Plant) -> Result<Settings, PlantError> {
    let is_shared = plant.server()?.is_some();
    let (mut settings, offline) = plant.read_or_snapshot(|database| printers::read(database, is_shared))?;
    if let Some(error) = plant.leftovers().printers {
        return Err(error.into());
    }
    settings.warning = offline.map(|offline| offline.words());
    settings.name_clashes = Station::load(plant.home())?.name_clashes;
    Ok(settings)
}

/// With a shared file, the database holds the copy that serves while the file is out of reach.
pub fn load(plant: &Plant) -> Result<Settings, PlantError> {
    let mut settings = stored(plant)?;
    match settings.shared_list.as_deref().map(shared_list::load) {
        Some(Ok(shared)) if shared != settings.printers => {
            settings.printers = shared;
            if let Err(error) =
                plant.write(|change| printers::write(change, &printers::read(change, false)?, &settings))
            {
                tracing::warn!(?error, "the copy of the shared list of printers stays as it was");
            }
        }
        Some(Err(cause)) => settings.warning = Some(PrinterListNote::FileOutOfReach { cause }.into()),
        _ => {}
    }
    Ok(settings)
}

/// Edits the list as it is now, under a lock, so that no change of a colleague is lost. `record` gets the list before
/// and after, in the transaction that saves it.
pub fn update(
    plant: &Plant,
    edit: impl FnOnce(&mut Settings) -> Result<(), PlantError>,
    record: impl FnOnce(&Transaction, &Settings, &Settings) -> Result<(), PlantError>,
) -> Result<Settings, PlantError> {
    let mut before = load(plant)?;
    let mut after = before.clone();
    let is_shared = plant.server()?.is_some();
    match before.shared_list.clone() {
        // The file's drive may be slow, so the database is not kept waiting for it.
        Some(path) => {
            shared_list::update(&path, |shared| {
                before.printers.clone_from(shared);
                after = before.clone();
                edit(&mut after)?;
                shared.clone_from(&after.printers);
                Ok::<_, PlantError>(())
            })?;
            plant.write(|change| {
                printers::write(change, &printers::read(change, false)?, &after)?;
                record(change, &before, &after)
            })?;
        }
        None => plant.write(|change| {
            before.printers = printers::read(change, is_shared)?.printers;
            after = before.clone();
            edit(&mut after)?;
            printers::write(change, &before, &after)?;
            record(change, &before, &after)
        })?,
    }
    if after.name_clashes != before.name_clashes {
        Station::update(plant.home(), |station| station.name_clashes.clone_from(&after.name_clashes))?;
    }
    Ok(after)
}

/// Keeps the list in the file `path` from now on or, with `None`, on this computer alone. Returns a note about each
/// printer that had to be renamed, too.
pub fn share(
    plant: &Plant,
    path: Option<&Path>,
    record: impl FnOnce(&Transaction, &Settings, &Settings) -> Result<(), PlantError>,
) -> Result<(Settings, Vec<Message>), PlantError> {
    if plant.server()?.is_some() && path.is_some() {
        return Err(PlantError::refused(PrinterListNote::SharedByServer));
    }
    let before = load(plant)?;
    let (mut after, mut notes) = (before.clone(), Vec::new());
    (after.shared_list, after.warning) = (None, None);
    if let Some(path) = path {
        let joined = shared_list::join(path, &before.printers)?;
        after.name_clashes.extend(NameClash::between(&before.printers, &joined.printers));
        (after.shared_list, after.printers, notes) = (Some(joined.path), joined.printers, joined.notes);
        // The names are guarded before they can lead anywhere else.
        if after.name_clashes != before.name_clashes {
            Station::update(plant.home(), |station| station.name_clashes.clone_from(&after.name_clashes))?;
        }
    }
    if after.shared_list != before.shared_list || after.printers != before.printers {
        plant.write(|change| {
            printers::write(change, &printers::read(change, false)?, &after)?;
            record(change, &before, &after)
        })?;
    }
    Ok((after, notes))
}

//! One operation at a time holds a printer, across programs and computers.
//!
//! The lock is a file lock, and on a server an advisory lock as well. Both end with their holder, even if it crashes.

use std::fs::{self, File};
use std::time::{Duration, Instant};

use super::database::{Connection, values};
use super::error::PlantError;
use super::handle::Plant;
use crate::link::wire::JobControl;
use crate::store::printer_id::Place;
use crate::store::{disk, lock};

/// Most operations are over by then, so two scripts that start together both get their turn.
const PATIENCE: Duration = Duration::from_secs(3);
const RETRY_AFTER: Duration = Duration::from_millis(25);

pub struct PrinterLock {
    pub place: Place,
    _file: Option<File>,
    /// It is set while the server holds the lock for us.
    server: Option<Plant>,
}

/// Someone else has the printer. This is how they described themselves, which may be empty.
pub struct Held(pub String);

impl PrinterLock {
    /// Trouble with a disk or the server stops no download, so the lock is then taken as far as it can be.
    pub fn take(plant: &Plant, place: Place, holder: &str, control: &JobControl) -> Result<Self, Held> {
        let begun = Instant::now();
        loop {
            match Self::try_take(plant, place, holder) {
                Err(_) if begun.elapsed() < PATIENCE && !control.is_cancelled() => std::thread::sleep(RETRY_AFTER),
                result => return result,
            }
        }
    }

    fn try_take(plant: &Plant, place: Place, holder: &str) -> Result<Self, Held> {
        let path = plant.home().file("locks").join(format!("{place}.lock"));
        // Windows lets nobody read a locked file, so the holder's name is in another.
        let note = path.with_extension("txt");
        let file = match fs::create_dir_all(plant.home().file("locks")).and_then(|()| lock::try_acquire(&path)) {
            Ok(Some(file)) => Some(file),
            Ok(None) => return Err(Held(disk::read_text(&note, disk::MEGABYTE).unwrap_or_default())),
            Err(error) => {
                tracing::warn!(%error, "the printer is used without a lock on this computer");
                None
            }
        };
        let mut lock = Self { place, _file: file, server: None };
        match lock.take_on_server(plant, holder) {
            Ok(Ok(())) => {}
            Ok(Err(held)) => return Err(held),
            Err(error) => tracing::warn!(?error, "the printer is used without a lock on the server"),
        }
        if let Err(error) = fs::write(&note, holder) {
            tracing::debug!(%error, "others cannot be told who has the printer");
        }
        Ok(lock)
    }

    fn take_on_server(&mut self, plant: &Plant, holder: &str) -> Result<Result<(), Held>, PlantError> {
        let Some(address) = plant.server()? else { return Ok(Ok(())) };
        // This fails at once for a server that is known to be silent.
        plant.connected(|_| Ok(()))?;
        let mut session = plant.lock_session();
        session.take_if(|open| open.name() != address.to_string() || open.ping().is_err());
        let open = match session.take() {
            Some(open) => session.insert(open),
            None => session.insert(Connection::to_server(&address)?),
        };
        let key = self.place.to_string();
        if !open.one::<bool>("SELECT pg_try_advisory_lock($1)", values![self.place.number()])? {
            let name = open.first("SELECT holder FROM printer_holders WHERE place = $1", values![key])?;
            return Ok(Err(Held(name.unwrap_or_default())));
        }
        drop(session);
        self.server = Some(plant.clone());
        let sql =
            "INSERT INTO printer_holders VALUES ($1, $2) ON CONFLICT (place) DO UPDATE SET holder = excluded.holder";
        plant.write(|change| change.execute(sql, values![key, holder]))?;
        Ok(Ok(()))
    }
}

impl Drop for PrinterLock {
    fn drop(&mut self) {
        let Some(plant) = &self.server else { return };
        let unlock = |open: &Connection| {
            open.ping()?;
            open.one::<bool>("SELECT pg_advisory_unlock($1)", values![self.place.number()])
        };
        // Closing the session gives the lock up too.
        plant.lock_session().take_if(|open| unlock(open).is_err());
    }
}

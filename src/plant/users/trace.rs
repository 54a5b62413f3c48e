//! A file by which a computer remembers that its plant has users.
//!
//! While the records cannot be read, it tells a plant that must stop from one that never signed anybody in.

use super::table::exist;
use crate::plant::database::Connection;
use crate::plant::error::PlantError;
use crate::plant::handle::Plant;
use crate::plant::snapshot;
use crate::store::disk;

const FILE: &str = "has-users";

/// Reads the records or, while the server is away, the snapshot. It returns `None` for a plant without users.
pub fn read_for_sign_in<T>(
    plant: &Plant,
    mut work: impl FnMut(&Connection) -> Result<T, PlantError>,
) -> Result<Option<T>, PlantError> {
    let mut has_users = false;
    let read = plant.read_or_snapshot(|database| {
        has_users = exist(database)?;
        if has_users { work(database).map(Some) } else { Ok(None) }
    });
    if has_users || read.is_ok() {
        remember(plant, has_users);
    }
    match read {
        Ok((found, _)) => Ok(found),
        Err(error) if has_users || is_known_to_have_users(plant) => Err(error),
        Err(error) => {
            tracing::debug!(?error, "the records cannot be read, and never had users");
            Ok(None)
        }
    }
}

/// Call it after a change that may have brought users.
pub fn note_existence(plant: &Plant) {
    if let Err(error) = read_for_sign_in(plant, |_| Ok(())) {
        tracing::warn!(?error, "the users cannot be read");
    }
}

fn remember(plant: &Plant, has_users: bool) {
    let path = plant.home().file(FILE);
    if path.exists() == has_users {
        return;
    }
    if !has_users {
        disk::remove(&path);
    } else if let Err(error) = disk::write(&path, &[]) {
        tracing::warn!(%error, "this computer cannot note that there are users");
    }
}

fn is_known_to_have_users(plant: &Plant) -> bool {
    let home = plant.home();
    home.file(FILE).exists() || snapshot::open(home).is_some_and(|(snapshot, _)| exist(&snapshot) == Ok(true))
}

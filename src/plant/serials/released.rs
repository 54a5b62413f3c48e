//! Keeps up with a first release that is still in use beside this one.

use crate::plant::error::PlantError;
use crate::plant::handle::Plant;
use crate::plant::import::ledgers;

/// Imports what this computer's ledgers have gained since the program started. Call it before a stream.
pub fn import_ledgers(plant: &Plant) -> Result<(), PlantError> {
    if !plant.home().file(ledgers::FOLDER).exists() {
        return Ok(());
    }
    plant.connected(|database| ledgers::run(database, plant.home()))
}

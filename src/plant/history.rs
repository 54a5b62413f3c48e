//! Loads and changes a printer's history, with or without the server.

use super::database::Dialect;
use super::error::PlantError;
use super::handle::Plant;
use super::histories::{self, Stored};
use super::{outbox, snapshot};
use crate::link::address::Address;
use crate::store::history::PrinterHistory;
use crate::store::printer_id::Place;

pub fn load(plant: &Plant, address: &Address) -> Result<PrinterHistory, PlantError> {
    Ok(load_stored(plant, address)?.history)
}

fn load_stored(plant: &Plant, address: &Address) -> Result<Stored, PlantError> {
    let (home, place) = (plant.home(), Place::of(address));
    if outbox::history(home, place).is_some()
        && let Err(error) = plant.catch_up()
    {
        tracing::debug!(?error, "a history still waits in the outbox");
    }
    let is_shared = plant.server()?.is_some();
    let stored = match outbox::history(home, place) {
        Some(waiting) => waiting,
        None => plant.read_or_snapshot(|database| histories::load(database, address, is_shared))?.0,
    };
    Ok(marked(plant, place, stored))
}

fn marked(plant: &Plant, place: Place, mut stored: Stored) -> Stored {
    if outbox::is_stale(plant.home(), place) {
        stored.history.mark_outdated();
    }
    stored
}

/// The caller holds the printer's lock.
pub fn update(plant: &Plant, address: &Address, edit: impl FnOnce(&mut PrinterHistory)) -> Result<(), PlantError> {
    let (home, place) = (plant.home(), Place::of(address));
    let (mut edit, mut edited) = (Some(edit), None);
    let mut apply = |mut stored: Stored| {
        if let Some(edit) = edit.take() {
            edit(&mut stored.history);
        }
        stored
    };
    let saved = plant.write(|change| {
        let is_shared = change.dialect() == Dialect::Postgres;
        let stored = edited.insert(apply(marked(plant, place, histories::load(change, address, is_shared)?)));
        Ok((histories::save(change, &place.to_string(), &stored.history)?, is_shared))
    });
    let waiting = match saved {
        Ok((_, false)) => None,
        Ok((turn, true)) => match plant.connected(|server| snapshot::refresh_histories(server, home)) {
            Ok(()) => None,
            // The snapshot's history is out of date now, so this one has to stand in for it.
            Err(_) => edited.map(|stored| Stored { turn, ..stored }),
        },
        Err(error) if error.is_offline() || matches!(error, PlantError::Busy { .. }) => match edited {
            Some(stored) => Some(stored),
            None => Some(apply(load_stored(plant, address)?)),
        },
        Err(error) => return Err(error),
    };
    if let Some(stored) = waiting {
        outbox::keep_history(home, place, stored)?;
    }
    outbox::clear_stale(home, place);
    Ok(())
}

/// Makes a history that could not be saved count as unknown. Where none can be read, none can mislead.
pub fn distrust(plant: &Plant, address: &Address) -> Result<(), PlantError> {
    match outbox::mark_stale(plant.home(), Place::of(address)) {
        Err(error) if load_stored(plant, address).is_ok_and(|stored| stored.turn > 0) => Err(error.into()),
        _ => Ok(()),
    }
}

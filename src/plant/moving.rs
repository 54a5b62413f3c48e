//! Moves a computer to a server, or back to its own file.

use super::database::{Connection, ServerAddress};
use super::error::PlantError;
use super::handle::Plant;
use super::safeguards::{self, Return};
use super::schema::{self, Guards};
use super::station::Station;
use super::{histories, local, log, printer_list, printers, snapshot, transfer};
use crate::message::{Message, messages};
use crate::store::settings::{NameClash, SavedPrinter};

messages! {
    enum MoveNote {
        Copied { server: String } = "Connected to {$server}. It was empty, so this computer's records were copied \
            into it. Connect the other computers now.",
        SetUp { server: String } = "Connected to {$server}, which starts with no records.",
        Joined { server: String } = "Connected to {$server}.",
        NotMerged = "The server has records already, and nothing is merged. This computer's own stay in its file, \
            and come back if you disconnect. Only its used serial numbers were added.",
        Unencrypted = "The address allows a connection without encryption.",
        Disconnected { server: String } = "This computer has left {$server}, and uses its own records again, as they \
            were before it connected. It keeps the server's users.",
        SerialsUnknown { cause: PlantError } = "The serial numbers that were used on the server are unknown here, so \
            do not stream the same files again. {$cause}",
        MayBeOutdated { cause: PlantError } = "Its labels and products may be older than the server's. Check them before \
            you print. {$cause}",
        NotConnected = "This computer is not connected to a server.",
    }
}

/// `copies` says whether this computer's records go into a server that is empty. Returns what to tell the user.
pub fn connect(plant: &Plant, address: &ServerAddress, copies: bool) -> Result<Vec<Message>, PlantError> {
    let server = Connection::to_server(address)?;
    // A damaged file has nothing to give, and does not keep its computer from the server.
    let was_local =
        matches!(plant.server(), Ok(None)) && !matches!(plant.read(|_| Ok(())), Err(PlantError::Damaged { .. }));
    let known = printer_list::load(plant).map(|settings| settings.printers).unwrap_or_default();
    let mut notes = Vec::new();
    let joined = if was_local {
        notes.extend(log::gather(plant));
        // This computer's other programs wait meanwhile, so the copy misses nothing.
        plant.write(|own| {
            let joined = set_up(&server, Some(own), copies)?;
            switch(plant, &server, address, &known)?;
            Ok(joined)
        })?
    } else {
        let joined = set_up(&server, None, false)?;
        if plant.server().ok().flatten().is_some_and(|old| old.to_string() != address.to_string())
            && let Err(cause) = plant.read(|old| server.write(|change| transfer::carry_over(old, change)))
        {
            notes.push(MoveNote::SerialsUnknown { cause }.into());
        }
        switch(plant, &server, address, &known)?;
        joined
    };
    notes.splice(0..0, joined.into_iter().map(Message::from));
    if !address.is_encrypted() && !address.is_on_this_computer() {
        notes.push(MoveNote::Unencrypted.into());
    }
    plant.catch_up()?;
    Ok(notes)
}

/// The tables are made and filled in one transaction, so a cut leaves the server empty.
fn set_up(server: &Connection, own: Option<&Connection>, copies: bool) -> Result<Vec<MoveNote>, PlantError> {
    let name = server.name().to_owned();
    server.write(|change| {
        schema::upgrade(change, schema::NEWEST, Guards::On)?;
        let is_empty = transfer::is_empty(change)?;
        let own = match own {
            Some(own) if !transfer::is_empty(own)? => own,
            _ if is_empty => return Ok(vec![MoveNote::SetUp { server: name }]),
            _ => return Ok(vec![MoveNote::Joined { server: name }]),
        };
        if is_empty && copies {
            transfer::copy_everything(own, change)?;
            return Ok(vec![MoveNote::Copied { server: name }]);
        }
        transfer::carry_over(own, change)?;
        Ok(if is_empty {
            vec![MoveNote::SetUp { server: name }]
        } else {
            vec![MoveNote::Joined { server: name }, MoveNote::NotMerged]
        })
    })
}

fn switch(
    plant: &Plant,
    server: &Connection,
    address: &ServerAddress,
    known: &[SavedPrinter],
) -> Result<(), PlantError> {
    let clashes = NameClash::between(known, &printers::read(server, true)?.printers);
    snapshot::remove(plant.home());
    Ok(Station::update(plant.home(), |station| {
        station.set_server(Some(address));
        station.name_clashes.extend(clashes);
    })?)
}

pub fn disconnect(plant: &Plant, by: &Return) -> Result<Vec<Message>, PlantError> {
    let Some(address) = plant.server()? else { return Ok(vec![MoveNote::NotConnected.into()]) };
    let mut notes = vec![MoveNote::Disconnected { server: address.to_string() }.into()];
    let known = printer_list::load(plant).map(|settings| settings.printers).unwrap_or_default();
    let own = local::open(plant.home())?;
    let carried =
        plant.catch_up().and_then(|()| plant.read(|server| own.write(|change| transfer::carry_over(server, change))));
    if let Err(cause) = carried {
        notes.push(MoveNote::SerialsUnknown { cause }.into());
    }
    match plant.read_or_snapshot(|server| own.write(|change| safeguards::keep(server, change, by))) {
        Ok((withdrawn, _)) => notes.extend(withdrawn),
        Err(cause) => notes.push(MoveNote::MayBeOutdated { cause }.into()),
    }
    // The printers have had other labels since.
    own.write(histories::distrust_all)?;
    let clashes = NameClash::between(&known, &printers::read(&own, false)?.printers);
    Station::update(plant.home(), |station| {
        station.set_server(None);
        station.name_clashes = clashes;
    })?;
    snapshot::remove(plant.home());
    Ok(notes)
}

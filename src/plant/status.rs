//! Where the records are, and whether this computer can use them.

use super::database::{Connection, ServerAddress};
use super::error::PlantError;
use super::handle::Plant;
use super::{local, outbox, schema, snapshot};

#[derive(Clone, Debug)]
pub struct DatabaseStatus {
    /// The file's path, or the server's address without its password.
    pub name: String,
    pub server: Option<ServerAddress>,
    pub contents: Result<Contents, PlantError>,
    /// How many events and printer histories wait in this computer's outbox.
    pub waiting: usize,
    /// When this computer's snapshot of the server was last known to be up to date.
    pub snapshot: Option<jiff::Timestamp>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contents {
    pub schema: u32,
    pub events: i64,
    pub printers: i64,
}

impl Contents {
    fn of(database: &Connection) -> Result<Self, PlantError> {
        Ok(Self {
            schema: schema::version(database)?,
            events: database.one("SELECT COALESCE(MAX(number), 0) FROM events", &[])?,
            printers: database.one("SELECT COUNT(*) FROM printers", &[])?,
        })
    }
}

impl DatabaseStatus {
    /// It delivers the outbox and renews the snapshot first.
    pub fn of(plant: &Plant) -> Result<Self, PlantError> {
        if let Err(error) = plant.catch_up() {
            tracing::debug!(?error, "the outbox or the snapshot is behind");
        }
        let (home, server) = (plant.home(), plant.server()?);
        Ok(Self {
            name: server.as_ref().map_or_else(|| local::path(home).display().to_string(), ToString::to_string),
            contents: plant.read(Contents::of),
            waiting: outbox::count(home),
            snapshot: server.as_ref().and_then(|_| snapshot::open(home)).map(|(_, contact)| contact.at),
            server,
        })
    }
}

//! The open connections to whichever database this computer uses now.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::database::{Connection, ServerAddress};
use super::error::PlantError;
use super::local;
use super::schema::{self, Guards};
use crate::store::Home;

/// A failure that took longer than this was a wait for a silent server.
const SLOW: Duration = Duration::from_secs(1);
/// Such a server is left alone for so long, or each step of a download would wait for it again.
const REST: Duration = Duration::from_secs(15);

/// What the connections lead to. Another program can change that at any time.
#[derive(PartialEq)]
enum Destination {
    File(Option<u64>),
    Server(Box<ServerAddress>),
}

#[derive(Default)]
struct State {
    destination: Option<Destination>,
    /// It grows whenever the destination changes, so that a connection to the old one is not kept.
    generation: u64,
    idle: Vec<Connection>,
    silence: Option<(Instant, PlantError)>,
}

#[derive(Default)]
pub struct Pool(Mutex<State>);

pub struct Lease {
    pub connection: Connection,
    pub generation: u64,
}

impl Pool {
    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn take(&self, home: &Home, server: Option<&ServerAddress>) -> Result<Lease, PlantError> {
        let destination = match server {
            Some(address) => Destination::Server(Box::new(address.clone())),
            None => Destination::File(local::identity(home)),
        };
        let mut state = self.state();
        if state.destination.as_ref() != Some(&destination) {
            *state = State { destination: Some(destination), generation: state.generation + 1, ..State::default() };
        }
        if let Some((_, error)) = state.silence.as_ref().filter(|(since, _)| since.elapsed() < REST) {
            return Err(error.clone());
        }
        let (idle, generation) = (state.idle.pop(), state.generation);
        drop(state);

        let begun = Instant::now();
        let connection = match idle.map(|connection| connection.ping().map(|()| connection)) {
            Some(Err(error)) if begun.elapsed() > SLOW => Err(error),
            Some(Ok(connection)) => Ok(connection),
            // A server that was restarted has closed the old connection, and takes a new one.
            _ => open(home, server),
        };
        match connection {
            Ok(connection) => Ok(Lease { connection, generation }),
            Err(error) => {
                self.note_failure(&error, begun);
                Err(error)
            }
        }
    }

    pub fn note_failure(&self, error: &PlantError, begun: Instant) {
        if error.is_offline() {
            let mut state = self.state();
            state.idle.clear();
            state.silence = (begun.elapsed() > SLOW).then(|| (Instant::now(), error.clone()));
        }
    }

    pub fn give_back(&self, lease: Lease) {
        let mut state = self.state();
        if state.generation == lease.generation && !lease.connection.is_broken() {
            state.idle.push(lease.connection);
        }
    }

    /// Closes the idle connections now, and the others when they come back.
    pub fn close(&self) {
        let mut state = self.state();
        *state = State { generation: state.generation + 1, ..State::default() };
    }
}

fn open(home: &Home, server: Option<&ServerAddress>) -> Result<Connection, PlantError> {
    let Some(address) = server else { return local::open(home) };
    let database = Connection::to_server(address)?;
    // Only `database connect` sets a server up. One that has lost its tables must not look like a plant with no rules.
    if schema::version(&database)? == 0 {
        return Err(database.damaged("it holds no records of Dotmark"));
    }
    schema::migrate(&database, Guards::On)?;
    Ok(database)
}

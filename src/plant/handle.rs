//! The way to the records: one path to read them, and one to change them.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant;

use jiff::Timestamp;

use super::database::{Connection, Dialect, ServerAddress, Transaction};
use super::error::PlantError;
use super::gate::Gate;
use super::import::{self, Leftovers};
use super::pool::Pool;
use super::station::Station;
use super::{local, outbox, schema, snapshot};
use crate::store::Home;

/// A server takes about a hundred connections in all, and a plant has several computers.
const MOST_CONNECTIONS: usize = 6;

/// The plant's records, wherever they are kept. Making or cloning one opens nothing.
///
/// Every method may wait for a disk or a server, so the window calls them in the background. Its closures must not call
/// the same `Plant` again: pass the connection on instead.
#[derive(Clone)]
pub struct Plant(Arc<Shared>);

struct Shared {
    home: Home,
    pool: Pool,
    users: Gate,
    /// This program's writers queue here, which is fairer and quicker than the database's retries.
    writers: Gate,
    /// The generation of the pool for which the released files have been imported, and what was left over.
    imported: Mutex<Option<(u64, Leftovers)>>,
    /// The session that holds this program's advisory locks.
    lock_session: Mutex<Option<Connection>>,
}

/// The server cannot be used, so the snapshot serves.
#[derive(Clone, Debug, PartialEq)]
pub struct Offline {
    pub cause: PlantError,
    /// When the snapshot was last known to be up to date.
    pub since: Timestamp,
}

impl Plant {
    pub fn new(home: Home) -> Self {
        Self(Arc::new(Shared {
            home,
            pool: Pool::default(),
            users: Gate::new(MOST_CONNECTIONS),
            writers: Gate::new(1),
            imported: Mutex::default(),
            lock_session: Mutex::default(),
        }))
    }

    pub fn home(&self) -> &Home {
        &self.0.home
    }

    /// It is `None` where the records are in this computer's own file.
    pub fn server(&self) -> Result<Option<ServerAddress>, PlantError> {
        Ok(Station::server(self.home())?)
    }

    /// All of `work`'s queries see the same state. It fails while the server is out of reach.
    pub fn read<T>(&self, mut work: impl FnMut(&Connection) -> Result<T, PlantError>) -> Result<T, PlantError> {
        let home = self.home();
        let is_local = self.server()?.is_none();
        let has_no_file = || is_local && local::identity(home).is_none();
        if has_no_file() && !import::has_files(home) {
            return local::empty(home)?.read(work);
        }
        match self.connected(|database| database.read(&mut work)) {
            // A settings folder that is full or protected can still be read.
            Err(PlantError::Storage { .. } | PlantError::File { .. }) if has_no_file() => {
                let database = local::empty(home)?;
                *self.imported() = Some((0, import::run(&database, home)?));
                database.read(work)
            }
            Err(error @ PlantError::Storage { .. }) if is_local => {
                local::open_on_full_disk(home).map_err(|_| error)?.read(work)
            }
            result => result,
        }
    }

    /// For what a line needs to keep running. While the server is out of reach, `work` reads the snapshot.
    pub fn read_or_snapshot<T>(
        &self,
        mut work: impl FnMut(&Connection) -> Result<T, PlantError>,
    ) -> Result<(T, Option<Offline>), PlantError> {
        match self.read(&mut work) {
            Err(cause) if cause.is_offline() => match snapshot::open(self.home()) {
                Some((snapshot, contact)) => Ok((snapshot.read(work)?, Some(Offline { cause, since: contact.at }))),
                None => Err(cause),
            },
            result => Ok((result?, None)),
        }
    }

    /// Saves all of `work`'s changes or none. No other writer, on any computer, runs meanwhile.
    pub fn write<T>(&self, work: impl FnOnce(&Transaction) -> Result<T, PlantError>) -> Result<T, PlantError> {
        let _turn = self.0.writers.enter();
        self.connected(|database| {
            // What waits in the outbox happened first.
            outbox::deliver(database, self.home())?;
            database.write(|change| {
                schema::check_version(change)?;
                work(change)
            })
        })
    }

    /// Delivers the outbox, and brings the snapshot up to date.
    pub fn catch_up(&self) -> Result<(), PlantError> {
        if self.server()?.is_none() && outbox::count(self.home()) == 0 {
            return Ok(());
        }
        self.connected(|database| {
            outbox::deliver(database, self.home())?;
            if database.dialect() == Dialect::Postgres { snapshot::refresh(database, self.home()) } else { Ok(()) }
        })
    }

    /// Lends a connection with no transaction, for work that needs several.
    pub(super) fn connected<T>(
        &self,
        work: impl FnOnce(&Connection) -> Result<T, PlantError>,
    ) -> Result<T, PlantError> {
        let _pass = self.0.users.enter();
        let lease = self.0.pool.take(self.home(), self.server()?.as_ref())?;
        let begun = Instant::now();
        let result = self.import_once(&lease.connection, lease.generation).and_then(|()| work(&lease.connection));
        if let Err(error) = &result {
            self.0.pool.note_failure(error, begun);
        }
        if !matches!(result, Err(PlantError::Damaged { .. } | PlantError::Storage { .. })) {
            self.0.pool.give_back(lease);
        }
        result
    }

    fn imported(&self) -> std::sync::MutexGuard<'_, Option<(u64, Leftovers)>> {
        self.0.imported.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn import_once(&self, database: &Connection, generation: u64) -> Result<(), PlantError> {
        let mut imported = self.imported();
        // A list of printers that did not open may have been fixed since.
        if !matches!(&*imported, Some((done, left)) if *done == generation && left.printers.is_none()) {
            *imported = Some((generation, import::run(database, self.home())?));
        }
        Ok(())
    }

    /// What the last import could not take in.
    pub(super) fn leftovers(&self) -> Leftovers {
        self.imported().as_ref().map(|(_, left)| left.clone()).unwrap_or_default()
    }

    pub(super) fn lock_session(&self) -> std::sync::MutexGuard<'_, Option<Connection>> {
        self.0.lock_session.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Lets go of the database, so that the next use opens it and looks for files to import afresh.
    pub fn close(&self) {
        self.0.pool.close();
    }
}

//! A connection to a PostgreSQL server.
//!
//! It drives the asynchronous client, because only that lets us give up on a server that has gone silent.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::error::Error;
use std::io::ErrorKind;
use std::time::Duration;

use tokio::runtime::{Builder, Runtime};
use tokio_postgres::error::SqlState;
use tokio_postgres::types::private::BytesMut;
use tokio_postgres::types::{FromSql, IsNull, ToSql, Type, to_sql_checked};
use tokio_postgres::{Client, Statement};

use super::server::ServerAddress;
use super::tls;
use super::value::Value;
use crate::plant::error::PlantError;

/// A download waits no longer for a server that is away.
const CONNECT_WITHIN: Duration = Duration::from_secs(3);
/// The limit for a statement that a working server answers at once.
const PROMPTLY: Duration = Duration::from_secs(3);
const STATEMENT_WITHIN: Duration = Duration::from_secs(20);
/// The limit while a whole database is migrated, copied or checked.
const LONG_WORK_WITHIN: Duration = Duration::from_secs(600);
const CACHED_STATEMENTS: usize = 128;
const ROWS_AT_ONCE: u32 = 2000;

/// The server drops a client that has vanished, and with it that client's locks, within half a minute.
const SESSION: &str = "SET lock_timeout = '10s'; SET idle_in_transaction_session_timeout = '30s';
    SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3;
    SET client_min_messages = error";

pub struct Postgres {
    client: Client,
    statements: RefCell<HashMap<String, Statement>>,
    patience: Cell<Duration>,
    /// It is set once an answer has failed to come. Nothing is asked after that.
    is_broken: Cell<bool>,
    /// Cursors may be nested, so each has a number.
    cursors: Cell<u32>,
    pub name: String,
    /// It is `None` only while the connection is dropped.
    runtime: Option<Runtime>,
}

impl Postgres {
    pub fn open(address: &ServerAddress) -> Result<Self, PlantError> {
        let name = address.to_string();
        let tls = tls::connector(address)?;
        let runtime = Builder::new_current_thread().enable_all().build();
        let runtime =
            runtime.map_err(|error| PlantError::Failed { database: name.clone(), cause: error.to_string() })?;
        let mut config = address.config.clone();
        config.application_name("dotmark");
        let connected = runtime.block_on(async { tokio::time::timeout(CONNECT_WITHIN, config.connect(tls)).await });
        let (client, connection) = match connected {
            Ok(Ok(connected)) => connected,
            failed => {
                // Looking up the host's name may still hang, on a thread that must not be waited for.
                runtime.shutdown_background();
                return Err(match failed {
                    Ok(Err(error)) => explain_connect(&name, &error),
                    _ => silent(&name),
                });
            }
        };
        runtime.spawn(connection);
        let server = Self {
            client,
            statements: RefCell::default(),
            patience: Cell::new(STATEMENT_WITHIN),
            is_broken: Cell::new(false),
            cursors: Cell::new(0),
            name,
            runtime: Some(runtime),
        };
        server.batch_promptly(SESSION)?;
        Ok(server)
    }

    pub fn is_broken(&self) -> bool {
        self.is_broken.get() || self.client.is_closed()
    }

    pub fn allow_long_work(&self, is_allowed: bool) {
        self.patience.set(if is_allowed { LONG_WORK_WITHIN } else { STATEMENT_WITHIN });
    }

    fn wait<T>(
        &self,
        patience: Duration,
        work: impl Future<Output = Result<T, tokio_postgres::Error>>,
    ) -> Result<T, PlantError> {
        let Some(runtime) = self.runtime.as_ref().filter(|_| !self.is_broken.get()) else {
            return Err(silent(&self.name));
        };
        let result = match runtime.block_on(async { tokio::time::timeout(patience, work).await }) {
            Ok(answer) => answer.map_err(|error| explain(&self.name, &error)),
            Err(_) => Err(silent(&self.name)),
        };
        self.is_broken.set(result.as_ref().is_err_and(PlantError::is_offline));
        result
    }

    pub fn batch(&self, sql: &str) -> Result<(), PlantError> {
        self.wait(self.patience.get(), self.client.batch_execute(sql))
    }

    pub fn batch_promptly(&self, sql: &str) -> Result<(), PlantError> {
        self.wait(PROMPTLY, self.client.batch_execute(sql))
    }

    fn prepare(&self, sql: &str) -> Result<Statement, PlantError> {
        if let Some(statement) = self.statements.borrow().get(sql) {
            return Ok(statement.clone());
        }
        let statement = self.wait(self.patience.get(), self.client.prepare(sql))?;
        let mut statements = self.statements.borrow_mut();
        if statements.len() >= CACHED_STATEMENTS {
            statements.clear();
        }
        statements.insert(sql.to_owned(), statement.clone());
        Ok(statement)
    }

    pub fn execute(&self, sql: &str, values: &[Value]) -> Result<u64, PlantError> {
        self.wait(self.patience.get(), self.client.execute(&self.prepare(sql)?, &parameters(values)))
    }

    pub fn all(&self, sql: &str, values: &[Value]) -> Result<Vec<Vec<Value>>, PlantError> {
        self.rows(&self.prepare(sql)?, values)
    }

    fn rows(&self, statement: &Statement, values: &[Value]) -> Result<Vec<Vec<Value>>, PlantError> {
        let rows = self.wait(self.patience.get(), self.client.query(statement, &parameters(values)))?;
        let values_of = |row: &tokio_postgres::Row| (0..row.len()).map(|column| row.try_get(column)).collect();
        rows.iter()
            .map(values_of)
            .collect::<Result<_, _>>()
            .map_err(|error| PlantError::Failed { database: self.name.clone(), cause: causes(&error) })
    }

    /// Fetches the rows in parts, so it must run inside a transaction.
    pub fn for_each(
        &self,
        sql: &str,
        values: &[Value],
        take: &mut dyn FnMut(Vec<Value>) -> Result<(), PlantError>,
    ) -> Result<(), PlantError> {
        self.cursors.set(self.cursors.get().wrapping_add(1));
        let cursor = format!("rows_{}", self.cursors.get());
        let declare = format!("DECLARE {cursor} NO SCROLL CURSOR FOR {sql}");
        self.wait(self.patience.get(), self.client.execute(&declare, &parameters(values)))?;
        let fetch =
            self.wait(self.patience.get(), self.client.prepare(&format!("FETCH {ROWS_AT_ONCE} FROM {cursor}")))?;
        loop {
            let rows = self.rows(&fetch, &[])?;
            let is_last = rows.len() < ROWS_AT_ONCE as usize;
            for row in rows {
                take(row)?;
            }
            if is_last {
                return self.batch(&format!("CLOSE {cursor}"));
            }
        }
    }
}

impl Drop for Postgres {
    fn drop(&mut self) {
        if let Some(runtime) = self.runtime.take() {
            runtime.shutdown_background();
        }
    }
}

fn parameters(values: &[Value]) -> Vec<&(dyn ToSql + Sync)> {
    values.iter().map(|value| value as &(dyn ToSql + Sync)).collect()
}

type Conversion<T> = Result<T, Box<dyn Error + Sync + Send>>;

/// The server works out each parameter's type from the query, and a value takes that type.
impl ToSql for Value {
    fn to_sql(&self, wanted: &Type, out: &mut BytesMut) -> Conversion<IsNull> {
        match self {
            Self::Null => Ok(IsNull::Yes),
            Self::Integer(number) if *wanted == Type::INT4 => i32::try_from(*number)?.to_sql(wanted, out),
            Self::Integer(number) => number.to_sql_checked(wanted, out),
            Self::Text(text) => text.to_sql_checked(wanted, out),
            Self::Bytes(bytes) => bytes.to_sql_checked(wanted, out),
        }
    }

    fn accepts(_: &Type) -> bool {
        true
    }

    to_sql_checked!();
}

impl<'a> FromSql<'a> for Value {
    fn from_sql(found: &Type, raw: &'a [u8]) -> Conversion<Self> {
        Ok(match *found {
            Type::INT8 => Self::Integer(i64::from_sql(found, raw)?),
            Type::INT4 => Self::Integer(i32::from_sql(found, raw)?.into()),
            Type::BOOL => Self::Integer(bool::from_sql(found, raw)?.into()),
            Type::BYTEA => Self::Bytes(raw.to_vec()),
            _ => Self::Text(String::from_sql(found, raw)?),
        })
    }

    fn from_sql_null(_: &Type) -> Conversion<Self> {
        Ok(Self::Null)
    }

    fn accepts(found: &Type) -> bool {
        [Type::INT8, Type::INT4, Type::BOOL, Type::BYTEA].contains(found) || <String as FromSql>::accepts(found)
    }
}

fn silent(name: &str) -> PlantError {
    PlantError::Unreachable { database: name.to_owned(), cause: ErrorKind::TimedOut.to_string() }
}

fn causes(error: &tokio_postgres::Error) -> String {
    match (error.as_db_error(), error.source()) {
        (Some(refusal), _) => refusal.message().to_owned(),
        // The system's own words come with a number that tells a user nothing.
        _ if let Some(kind @ (ErrorKind::ConnectionRefused | ErrorKind::ConnectionReset)) = io_kind(error) => {
            kind.to_string()
        }
        (None, Some(source)) => format!("{error}: {source}"),
        (None, None) => error.to_string(),
    }
}

fn io_kind(error: &tokio_postgres::Error) -> Option<ErrorKind> {
    Some(error.source()?.downcast_ref::<std::io::Error>()?.kind())
}

/// A refused password or certificate is told apart from a server that is away, because waiting will not fix it.
fn explain_connect(name: &str, error: &tokio_postgres::Error) -> PlantError {
    match explain(name, error) {
        // A certificate that fails its check arrives as invalid data.
        away @ PlantError::Unreachable { .. } if io_kind(error) != Some(ErrorKind::InvalidData) => away,
        _ => PlantError::Rejected { database: name.to_owned(), cause: causes(error) },
    }
}

/// The classes of codes are in appendix A of PostgreSQL's manual.
fn explain(name: &str, error: &tokio_postgres::Error) -> PlantError {
    let (database, cause) = (name.to_owned(), causes(error));
    tracing::debug!(database, cause, "PostgreSQL has failed");
    let Some(code) = error.code() else {
        let is_cut = error.is_closed() || io_kind(error).is_some();
        return if is_cut {
            PlantError::Unreachable { database, cause }
        } else {
            PlantError::Failed { database, cause }
        };
    };
    let ends_session = [SqlState::TOO_MANY_CONNECTIONS, SqlState::IDLE_IN_TRANSACTION_SESSION_TIMEOUT].contains(code);
    match code.code() {
        text if ends_session || text.starts_with("08") || text.starts_with("57P") => {
            PlantError::Unreachable { database, cause }
        }
        _ if *code == SqlState::LOCK_NOT_AVAILABLE => PlantError::Busy { database },
        _ if *code == SqlState::INSUFFICIENT_PRIVILEGE => PlantError::Rejected { database, cause },
        text if text.starts_with("53") || text.starts_with("58") => PlantError::Storage { database, cause },
        text if text.starts_with("XX") => PlantError::Damaged { database, cause },
        _ => PlantError::Failed { database, cause },
    }
}

//! One way to talk to SQLite and to PostgreSQL, so that every query is written once.
//!
//! Queries use the SQL that both understand: columns are `BIGINT`, `TEXT` or `BYTEA`, and parameters are `$1`, `$2`
//! and so on. The two sort text differently, so lists for people are sorted in Rust.

mod connection;
mod postgres;
mod server;
mod sqlite;
mod tls;
mod value;

pub use connection::{Connection, Dialect, Transaction};
pub use server::ServerAddress;
pub(crate) use value::values;
pub use value::{FromRow, FromValue, Value, containing, json};

//! The tables of the records, and the steps that bring an older database up to them.

mod migrate;
mod steps;
mod table;
mod triggers;

pub use migrate::{Guards, NEWEST, check_version, migrate, rebuild, tables, upgrade, version};
pub use triggers::missing_guards;

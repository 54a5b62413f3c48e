//! How the schema describes its steps and their tables.

use crate::plant::database::Transaction;
use crate::plant::error::PlantError;

type Fill = fn(&Transaction) -> Result<(), PlantError>;

/// One version of the schema. Once released, a step never changes: a later one alters what it made.
pub struct Step {
    pub sql: &'static str,
    /// The tables that it creates. One that refers to another comes after it.
    pub tables: &'static [Table],
    /// Fills the new tables from what the database held before.
    pub fill: Option<Fill>,
}

#[derive(Clone, Copy)]
pub struct Table {
    pub name: &'static str,
    /// Triggers refuse to change or delete its rows.
    pub is_append_only: bool,
    pub snapshot: Option<SnapshotRows>,
}

/// The rows of a table that each computer keeps for when the server is out of reach.
#[derive(Clone, Copy)]
pub struct SnapshotRows {
    /// A condition in SQL.
    pub condition: &'static str,
    /// The other tables that the condition looks at. Each must be in the snapshot too.
    pub follows: &'static [&'static str],
}

impl Table {
    pub const fn named(name: &'static str) -> Self {
        Self { name, is_append_only: false, snapshot: None }
    }

    pub const fn append_only(self) -> Self {
        Self { is_append_only: true, ..self }
    }

    pub const fn in_snapshot(self) -> Self {
        self.in_snapshot_where("1 = 1", &[])
    }

    pub const fn in_snapshot_where(self, condition: &'static str, follows: &'static [&'static str]) -> Self {
        Self { snapshot: Some(SnapshotRows { condition, follows }), ..self }
    }
}

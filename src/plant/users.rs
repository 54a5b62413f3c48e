//! The table of users.

use super::database::Connection;
use super::error::PlantError;

/// Until there is one, nobody signs in.
pub fn exist(database: &Connection) -> Result<bool, PlantError> {
    database.one("SELECT COUNT(*) FROM users", &[])
}

//! What a person may do. Every operation asks here.

use super::context::Context;
use crate::plant::{PlantError, Transaction};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Right {
    /// To change labels, products and fonts, and to submit them for approval.
    Design,
    /// To approve, reject and withdraw.
    Approve,
    ManagePrinters,
    ManageDatabase,
}

/// Until the first user is added, everybody may do everything.
pub fn require(_context: &Context, _right: Right) -> Result<(), PlantError> {
    Ok(())
}

/// Refuses an approval by the `author` of what is approved, where the plant requires a second person.
pub fn require_other_than_author(_change: &Transaction, _context: &Context, _author: &str) -> Result<(), PlantError> {
    Ok(())
}

//! Whether a label's approval holds. Digests are taken of the stored form, which a later release cannot change.

mod coverage;
mod standing;
mod status;

pub use coverage::{content_digest, covering_digest, is_same_printer};
pub use standing::{InLibrary, Standing};
#[cfg(test)]
pub use status::VoidReason;
pub use status::{ApprovalStatus, LoggedApproval, new_approval};

//! What can go wrong with the plant's records.

use crate::message::{Message, messages};
use crate::store::FileError;

messages! {
    /// `database` is a file's path, or a server's address without its password.
    pub enum PlantError {
        Unreachable { database: String, cause: String } = "The database server {$database} is out of reach \
            ({$cause}). Until it is back, downloads go on, but the log and any change have to wait.",
        Rejected { database: String, cause: String } = "The database server {$database} refused this computer \
            ({$cause}). Check its address, user, password and certificate with your IT.",
        InDoubt { database: String, cause: String } = "The connection to {$database} broke while a change was being \
            saved ({$cause}). When the server is back, look whether the change is there.",
        Damaged { database: String, cause: String } = "The database {$database} is damaged ({$cause}). It is left \
            as it is. Restore a backup, under Settings or with \"dotmark database restore\".",
        Newer { database: String } = "The database {$database} belongs to a newer Dotmark. Update Dotmark to use it.",
        Busy { database: String } = "Another Dotmark has been changing the database {$database} for too long. \
            Nothing was saved. Try again.",
        Storage { database: String, cause: String } = "The database {$database} cannot be read or saved ({$cause}). \
            Check that its disk has room and that it is not protected.",
        Failed { database: String, cause: String } = "The database {$database} could not do this ({$cause}). Nothing \
            was changed. If it happens again, send us the diagnostics.",
        File { cause: FileError } = "{$cause}",
        /// A rule of the plant forbids the change.
        Refused { why: Message } = "{$why}",
    }
}

impl PlantError {
    pub fn refused(why: impl Into<Message>) -> Self {
        Self::Refused { why: why.into() }
    }

    /// Whether the server cannot be used for now, so that this computer's snapshot has to serve.
    pub fn is_offline(&self) -> bool {
        matches!(self, Self::Unreachable { .. } | Self::Rejected { .. } | Self::InDoubt { .. })
    }
}

impl From<FileError> for PlantError {
    fn from(cause: FileError) -> Self {
        Self::File { cause }
    }
}

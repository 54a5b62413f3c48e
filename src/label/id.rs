//! What a label is known by in the records, whatever it is called.

use std::fmt;

use uuid::{Uuid, uuid};

/// Ids are stored, so this must never change.
const NAMESPACE: Uuid = uuid!("6f0d4c1e-5b7a-4c39-9d52-1a7e3b8c40d1");

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LabelId(pub Uuid);

impl LabelId {
    /// Returns the id of a label that has never been renamed. Every computer works out the same one, so a file need not
    /// hold it.
    pub fn of_name(name: &str) -> Self {
        Self(Uuid::new_v5(&NAMESPACE, name.as_bytes()))
    }
}

/// Where a copy of a library's label came from, so that a revision that someone has saved since is noticed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LibraryBase {
    /// The label's name at that time. A copy that has been given another is another label.
    pub name: String,
    /// The id of the revision that was the newest.
    pub revision: Uuid,
}

impl fmt::Display for LabelId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

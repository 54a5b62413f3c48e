//! Changes the library's labels, and reads them. `docs/quality/library.md` describes the rules.

mod deciding;
mod import;
mod reading;
mod saving;

pub use deciding::{approve, reject, submit, withdraw};
pub use import::{Imported, import_folder};
pub use reading::{Review, get, history, review, search, standing, standing_now};
pub use saving::{Added, NewRevision, Overlap, add, add_within, detached, rename, restore};

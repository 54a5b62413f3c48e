//! The plant's fonts, by name. Like a desktop's fonts they are installed for the whole program: `store::fonts` keeps
//! this shelf in step with the settings folder, and a layout takes what it needs from it once.

use std::collections::BTreeMap;
use std::sync::{Arc, PoisonError, RwLock};

use super::font::Font;

/// For a file that does not read, the reason.
pub type Entry = Result<Arc<Font>, String>;

static SHELF: RwLock<BTreeMap<String, Entry>> = RwLock::new(BTreeMap::new());

pub fn get(name: &str) -> Option<Entry> {
    SHELF.read().unwrap_or_else(PoisonError::into_inner).get(name).cloned()
}

pub fn put(name: &str, entry: Entry) {
    SHELF.write().unwrap_or_else(PoisonError::into_inner).insert(name.to_owned(), entry);
}

pub fn remove(name: &str) {
    SHELF.write().unwrap_or_else(PoisonError::into_inner).remove(name);
}

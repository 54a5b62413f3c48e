//! The plant's own fonts, by name. They are read from the settings folder and passed to whatever draws a label.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::font::Font;
use crate::message::Message;

/// A font, or the reason why its file cannot be read.
pub type Entry = Result<Arc<Font>, Message>;

/// It joins a font's name and its digest, in the name of the copy that a revision of a label holds.
pub const HELD_MARK: char = '@';

/// Returns the name of the plant's font that `name` is, or is a copy of.
pub fn plain_name(name: &str) -> &str {
    name.split_once(HELD_MARK).map_or(name, |(plain, _)| plain)
}

/// Cloning it is cheap. The default has no fonts, so everything is drawn with Dotmark's own.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FontRegistry(Arc<BTreeMap<String, Entry>>);

impl FontRegistry {
    pub fn get(&self, name: &str) -> Option<&Entry> {
        self.0.get(name)
    }

    /// Returns the fonts in the order of their names, without the copies that revisions hold.
    pub fn iter(&self) -> impl Iterator<Item = (&String, &Entry)> {
        self.0.iter().filter(|(name, _)| !name.contains(HELD_MARK))
    }

    pub fn names(&self) -> impl Iterator<Item = &String> {
        self.iter().map(|(name, _)| name)
    }
}

impl FromIterator<(String, Entry)> for FontRegistry {
    fn from_iter<I: IntoIterator<Item = (String, Entry)>>(fonts: I) -> Self {
        Self(Arc::new(fonts.into_iter().collect()))
    }
}

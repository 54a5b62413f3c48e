//! Lets tests look at a message's English, whichever language is shown. The program itself never decides on words.
#![cfg_attr(not(test), allow(dead_code, reason = "only the tests use all of it"))]

use super::language::{ACCENTED_LETTERS, Language, PLAIN_LETTERS};
use super::value::{Message, Text};

/// Turns text that was shown in the pseudo-language back into English.
pub fn without_accents(shown: &str) -> String {
    if shown.is_ascii() {
        return shown.to_owned();
    }
    let plain = |c: char| ACCENTED_LETTERS.chars().zip(PLAIN_LETTERS.chars()).find(|pair| pair.0 == c);
    shown.chars().map(|c| plain(c).map_or(c, |pair| pair.1)).collect()
}

impl Language {
    /// A translation that is not one of the built-in files.
    pub fn of_source(source: &'static str) -> Self {
        Self::new("pl", source)
    }
}

impl Message {
    pub fn contains(&self, words: impl AsRef<str>) -> bool {
        self.english().contains(words.as_ref())
    }

    pub fn starts_with(&self, words: impl AsRef<str>) -> bool {
        self.english().starts_with(words.as_ref())
    }

    pub fn ends_with(&self, words: impl AsRef<str>) -> bool {
        self.english().ends_with(words.as_ref())
    }
}

impl PartialEq<&str> for Message {
    fn eq(&self, words: &&str) -> bool {
        self.english() == *words
    }
}

impl PartialEq<&str> for Text {
    fn eq(&self, words: &&str) -> bool {
        self.english() == *words
    }
}

//! What outlives the program: label files, settings, what was sent where, and the download log.

pub mod capture;
pub mod clock;
pub mod disk;
pub mod fonts;
pub mod format1;
pub mod history;
pub mod label_file;
pub mod ledger;
pub mod log;
pub mod picture;
pub mod printer_settings;
pub mod products;
pub mod recovery;
pub mod ron_file;
pub mod settings;
pub mod table;
pub mod templates;
#[cfg(test)]
pub mod tests;

use std::fmt::Display;
use std::path::{Path, PathBuf};

/// Names the file, what is wrong and the remedy.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}: {why}", path.display())]
pub struct FileError {
    pub path: PathBuf,
    pub why: String,
}

impl FileError {
    pub fn new(path: &Path, why: impl Display) -> Self {
        Self { path: path.to_owned(), why: why.to_string() }
    }
}

/// The settings folder. It is made when something is first saved in it.
#[derive(Clone, Debug)]
pub struct Home(pub PathBuf);

impl Home {
    pub fn find() -> Self {
        let moved = std::env::var_os("DOTMARK_HOME").filter(|path| !path.is_empty()).map(PathBuf::from);
        let usual = || directories::ProjectDirs::from("", "", "Dotmark").map(|dirs| dirs.config_dir().to_owned());
        Self(moved.or_else(usual).unwrap_or_else(|| PathBuf::from(".dotmark")))
    }

    pub fn file(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }
}

//! The folder in which Dotmark keeps its own files.

use std::path::PathBuf;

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

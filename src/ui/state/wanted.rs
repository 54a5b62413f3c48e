//! The kind of file that the user is asked for.

use std::path::{Path, PathBuf};

use crate::message::Text;

#[derive(Clone)]
pub struct Wanted {
    pub title: Text,
    /// The first is the usual one. A folder has none.
    pub endings: &'static [&'static str],
    /// The name to suggest, when saving.
    pub new_name: Option<String>,
}

impl Wanted {
    pub const LABELS: &[&str] = &["ron"];

    pub fn open(title: Text, endings: &'static [&'static str]) -> Self {
        Self { title, endings, new_name: None }
    }

    pub fn folder(title: Text) -> Self {
        Self::open(title, &[])
    }

    pub fn is_folder(&self) -> bool {
        self.endings.is_empty()
    }

    /// A label's name never chooses a folder.
    pub fn save(title: Text, name: &str, endings: &'static [&'static str]) -> Self {
        let name: String =
            name.chars().map(|c| if c.is_alphanumeric() || " -_".contains(c) { c } else { '_' }).collect();
        Self { title, endings, new_name: Some(format!("{name}.{}", endings[0])) }
    }

    /// Returns the endings in both letter cases, since the dialogs of Linux tell them apart.
    pub fn filter(&self) -> Vec<String> {
        self.endings.iter().flat_map(|ending| [ending.to_lowercase(), ending.to_uppercase()]).collect()
    }

    fn fits(&self, path: &Path) -> bool {
        path.extension().is_some_and(|ending| self.endings.iter().any(|known| ending.eq_ignore_ascii_case(known)))
    }

    /// Adds the usual ending, where a new file's name has none of ours.
    pub fn completed(&self, path: PathBuf) -> PathBuf {
        if self.new_name.is_none() || self.fits(&path) { path } else { path.with_added_extension(self.endings[0]) }
    }
}

//! Asks for a file: with the desktop's dialog, or with our own where the desktop has none.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::super::app::App;
use super::browser::Browser;
use crate::worker::Queue;

/// A desktop with no dialog service answers as if the user had cancelled, but faster than any user could.
const FASTEST_CANCEL: Duration = Duration::from_millis(600);

#[derive(Clone)]
pub struct Wanted {
    pub title: &'static str,
    /// The first is the usual one.
    pub endings: &'static [&'static str],
    /// The name to suggest, when saving.
    pub new_name: Option<String>,
}

impl Wanted {
    pub fn open(title: &'static str, endings: &'static [&'static str]) -> Self {
        Self { title, endings, new_name: None }
    }

    /// A label's name never chooses a folder.
    pub fn save(title: &'static str, name: &str, endings: &'static [&'static str]) -> Self {
        let name: String =
            name.chars().map(|c| if c.is_alphanumeric() || " -_".contains(c) { c } else { '_' }).collect();
        Self { title, endings, new_name: Some(format!("{name}.{}", endings[0])) }
    }

    pub fn fits(&self, path: &Path) -> bool {
        path.extension().is_some_and(|ending| self.endings.iter().any(|known| ending.eq_ignore_ascii_case(known)))
    }

    /// With the usual ending, where a new file's name has none of ours.
    pub fn completed(&self, path: PathBuf) -> PathBuf {
        if self.new_name.is_none() || self.fits(&path) { path } else { path.with_added_extension(self.endings[0]) }
    }
}

enum Picked {
    File(PathBuf),
    Cancelled,
    NoDialog,
    /// The ending that we added names a file that the dialog did not ask about.
    Unconfirmed(PathBuf),
}

fn system_dialog(wanted: &Wanted, folder: Option<&Path>) -> Picked {
    let mut dialog = rfd::FileDialog::new().set_title(wanted.title);
    for ending in wanted.endings {
        dialog = dialog
            .add_filter(if *ending == "ron" { "Dotmark label".to_owned() } else { ending.to_uppercase() }, &[ending]);
    }
    if let Some(folder) = folder {
        dialog = dialog.set_directory(folder);
    }
    let opened = Instant::now();
    let path = match &wanted.new_name {
        Some(name) => dialog.set_file_name(name).save_file(),
        None => dialog.pick_file(),
    };
    match path.map(|path| (wanted.completed(path.clone()), path)) {
        Some((completed, typed)) if completed != typed && completed.exists() => Picked::Unconfirmed(completed),
        Some((completed, _)) => Picked::File(completed),
        None if cfg!(unix) && opened.elapsed() < FASTEST_CANCEL => Picked::NoDialog,
        None => Picked::Cancelled,
    }
}

impl App {
    pub(in crate::ui) fn pick(&mut self, wanted: Wanted, then: impl FnOnce(&mut Self, PathBuf) + Send + 'static) {
        let known = self.tab().origin.as_ref().map(|origin| &origin.0).or(self.prefs.recent.first());
        let folder = known.and_then(|path| path.parent()).map(Path::to_owned);
        if !self.around.system_dialogs {
            return Browser::open(self, wanted, folder, then);
        }
        if std::mem::replace(&mut self.files.picking, true) {
            self.news = "A file dialog is open already.".to_owned();
            return;
        }
        self.background_or(
            Queue::FileDialog,
            move || (system_dialog(&wanted, folder.as_deref()), wanted, folder),
            |app, (picked, wanted, folder)| {
                app.files.picking = false;
                match picked {
                    Picked::File(path) => then(app, path),
                    Picked::Cancelled => {}
                    Picked::NoDialog => Browser::open(app, wanted, folder, then),
                    Picked::Unconfirmed(path) => {
                        let new_name = path.file_name().map(|name| name.to_string_lossy().into_owned());
                        Browser::open(app, Wanted { new_name, ..wanted }, path.parent().map(Path::to_owned), then);
                    }
                }
            },
            |app| app.files.picking = false,
        );
    }
}

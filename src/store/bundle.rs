//! Label files with their tables and artwork, as a backup carries them to another computer.

use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::{FileError, Home, disk, label_file, ron_file};
use crate::label::Label;
use crate::message::{Message, messages};

messages! {
    enum BundleNote {
        LeftOut { cause: FileError } = "A file is not in the backup. {$cause}",
        BadName = "has a name that no file may have.",
    }
}

/// It is the limit for a table, which is the largest of these files.
const LARGEST: u64 = 128 * disk::MEGABYTE;

/// Each label has a folder of its own, with the files that it refers to.
#[derive(Clone, Debug, PartialEq)]
pub struct BundledFile {
    pub folder: String,
    pub name: String,
    pub bytes: Vec<u8>,
}

/// The labels that the window has had open lately.
pub fn recent_labels(home: &Home) -> Result<Vec<PathBuf>, FileError> {
    #[derive(Default, Deserialize)]
    #[serde(default)]
    struct Window {
        recent: Vec<PathBuf>,
        tabs: Vec<PathBuf>,
    }
    let Window { mut recent, tabs } = ron_file::load_or_default(&home.file("window.ron"))?;
    recent.extend(tabs.into_iter().filter(|tab| !recent.contains(tab)).collect::<Vec<_>>());
    Ok(recent)
}

/// Returns the files, and a note about each that could not be read.
pub fn collect(labels: &[PathBuf]) -> (Vec<BundledFile>, Vec<Message>) {
    let (mut files, mut notes) = (Vec::new(), Vec::new());
    for (path, number) in labels.iter().zip(1..) {
        let folder = format!("{number} {}", path.file_stem().unwrap_or_default().display());
        let mut leave_out = |cause| notes.push(BundleNote::LeftOut { cause }.into());
        let mut label = match label_file::load(path) {
            Ok(label) => label,
            Err(cause) => {
                leave_out(cause);
                continue;
            }
        };
        for reference in references(&mut label) {
            let linked = path.parent().unwrap_or(Path::new("")).join(&*reference);
            match disk::read(&linked, LARGEST) {
                Ok(bytes) => {
                    // No approval depends on where these files are.
                    *reference = file_name(&linked);
                    files.push(BundledFile { folder: folder.clone(), name: reference.clone(), bytes });
                }
                Err(cause) => leave_out(cause),
            }
        }
        match label_file::to_text(&label) {
            Ok(text) => files.push(BundledFile { folder, name: file_name(path), bytes: text.into_bytes() }),
            Err(why) => leave_out(FileError::new(path, why)),
        }
    }
    (files, notes)
}

fn references(label: &mut Label) -> impl Iterator<Item = &mut String> {
    let table = label.products.as_mut().map(|products| &mut products.file);
    table.into_iter().chain(label.pack.artwork.as_mut().map(|artwork| &mut artwork.file))
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// Writes the files below `folder`, which must be new. Returns the labels among them.
pub fn unpack(files: &[BundledFile], folder: &Path) -> Result<Vec<PathBuf>, FileError> {
    let mut labels = Vec::new();
    for file in files {
        let path = folder.join(&file.folder).join(&file.name);
        // A backup may come from anywhere, so its names must not lead out of the folder.
        if [&file.folder, &file.name].iter().any(|part| file_name(Path::new(part)) != **part || part.is_empty()) {
            return Err(FileError::new(&path, BundleNote::BadName));
        }
        disk::write_with_folder(&path, &file.bytes)?;
        if label_file::load(&path).is_ok() {
            labels.push(path);
        }
    }
    Ok(labels)
}

//! Files that the user names for a picture, a report or any other export. None takes the place of a label.

use std::path::Path;

use super::error::FileError;
use super::{disk, label_file, ron_file};
use crate::message::messages;

messages! {
    /// It follows the file's name.
    enum OutputFileError {
        IsLabel = "is a label, and was left as it is. Write to another file.",
    }
}

/// Writes anything but a label. It replaces any other file.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    check(path)?;
    disk::write(path, bytes)
}

/// Fails if there is a label at `path`. Call it too before work that cannot be undone, such as a download.
pub fn check(path: &Path) -> Result<(), FileError> {
    if !path.metadata().is_ok_and(|file| file.is_file() && (1..=ron_file::LARGEST).contains(&file.len())) {
        return Ok(());
    }
    if is_label(&disk::read(path, ron_file::LARGEST)?) {
        return Err(FileError::new(path, OutputFileError::IsLabel));
    }
    Ok(())
}

/// A label that is damaged or from a newer Dotmark does not open, but it is still somebody's work.
fn is_label(bytes: &[u8]) -> bool {
    let text = disk::decode(bytes).unwrap_or_else(|_| String::from_utf8_lossy(bytes).into_owned());
    let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
    let code: String = code.flat_map(str::split_whitespace).collect();
    (code.starts_with("(version:") && code.contains(",label:(")) || label_file::from_text(&text).is_ok()
}

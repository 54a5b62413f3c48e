//! Reading with a limit, and writing so that the old file or the new one survives.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::FileError;

pub const MEGABYTE: u64 = 1 << 20;

pub fn explain(path: &Path, verb: &str, error: &io::Error) -> FileError {
    use io::ErrorKind::{NotFound, PermissionDenied, QuotaExceeded, ReadOnlyFilesystem, StorageFull};
    let why = match error.kind() {
        NotFound => "it or its folder does not exist. Check the name, and that its drive is connected".to_owned(),
        PermissionDenied | ReadOnlyFilesystem => {
            "it is protected or in use. Choose another place, or ask IT".to_owned()
        }
        StorageFull | QuotaExceeded => "the disk is full. Free some space, or choose another place".to_owned(),
        _ => format!("{error}. Check the name, or choose another place"),
    };
    FileError::new(path, format!("cannot be {verb}: {why}."))
}

/// Only an ordinary file, because a pipe or a device could keep us waiting for ever.
pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>, FileError> {
    let failed = |error: io::Error| explain(path, "read", &error);
    let too_large = || {
        FileError::new(
            path,
            format!("is larger than {} MB, the limit for its kind. Check that it is the right file.", limit / MEGABYTE),
        )
    };
    let about = fs::metadata(path).map_err(failed)?;
    if !about.is_file() {
        return Err(FileError::new(path, "is a folder or a device. Choose a file."));
    }
    if about.len() > limit {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes)).map_err(failed)?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

/// UTF-8 or UTF-16, with or without a byte-order mark. Older encodings are refused: they cannot be told apart, and a
/// wrong guess would print a wrong letter.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [1..=0x7F, 0, ..] => (UTF_16LE, 0),
        [0, 1..=0x7F, ..] => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    });
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if damaged {
        let line = text.split('\u{FFFD}').next().unwrap_or_default().matches('\n').count() + 1;
        return Err(format!("line {line} is not {} text. If it was edited, save it again as UTF-8.", encoding.name()));
    }
    Ok(text.into_owned())
}

pub fn read_text(path: &Path, limit: u64) -> Result<String, FileError> {
    decode(&read(path, limit)?).map_err(|why| FileError::new(path, why))
}

pub fn write(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    replace(path, bytes).map_err(|error| explain(path, "saved", &error))
}

/// For our own files, whose folder may not be there yet.
pub fn write_with_folder(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    make_folder_of(path)?;
    write(path, bytes)
}

pub fn make_folder_of(path: &Path) -> Result<(), FileError> {
    path.parent().map_or(Ok(()), fs::create_dir_all).map_err(|error| explain(path, "saved", &error))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // Such as /dev/stdout, which a rename would destroy.
        return fs::write(path, bytes);
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    // Through a link, it is the linked file that changes.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().ok_or(io::ErrorKind::NotFound)?;
    // Made as any new file is, so that colleagues on a shared drive can read it.
    let mut draft = tempfile::Builder::new().prefix(".dotmark-").make_in(folder, |path| File::create_new(path))?;
    draft.write_all(bytes)?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions()).ok();
    }
    draft.as_file().sync_all()?;
    draft.persist(&path)?;
    // Not every system can sync a folder.
    File::open(folder).and_then(|folder| folder.sync_all()).ok();
    Ok(())
}

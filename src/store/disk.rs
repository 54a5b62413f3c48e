//! Reading with a limit, and writing so that the old file or the new one survives.

use std::fs::{self, File, Metadata};
use std::io::{self, Read, Write};
use std::path::Path;
use std::time::Duration;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::error::FileError;
use crate::message::{Message, messages};

messages! {
    /// Each follows the file's name.
    enum DiskError {
        Read { cause: Cause } = "cannot be read: {$cause}",
        Save { cause: Cause } = "cannot be saved: {$cause}",
        Open { cause: Cause } = "cannot be opened: {$cause}",
        WriteInto { cause: Cause } = "cannot be written to: {$cause}",
        ShareLog { cause: Cause } = "cannot be used for the log: {$cause}",
        TooLarge { megabytes: u64 } =
            "is larger than {$megabytes} MB, the limit for its kind. Check that it is the right file.",
        NotAFile = "is a folder or a device. Choose a file.",
        NotText { line: usize, encoding: &'static str } =
            "line {$line} is not {$encoding} text. If it was edited, save it again as UTF-8.",
    }

    enum Cause {
        Missing = "it or its folder does not exist. Check the name, and that its drive is connected.",
        Protected = "it is protected or in use. Choose another place, or ask IT.",
        DiskFull = "the disk is full. Free some space, or choose another place.",
        NoAnswer = "its drive does not answer. Check that it is connected.",
        Other { error: String } = "{$error}. Check the name, or choose another place.",
    }
}

pub const MEGABYTE: u64 = 1 << 20;
/// A virus scanner or a search index is waited for so many times, for [`RETRY_AFTER`] each.
const RETRIES: u32 = 60;
const RETRY_AFTER: Duration = Duration::from_millis(50);

/// What was to be done with a file.
#[derive(Clone, Copy, Debug)]
pub enum Access {
    Read,
    Save,
    Open,
    WriteInto,
    ShareLog,
}

pub fn explain(path: &Path, access: Access, error: &io::Error) -> FileError {
    use io::ErrorKind::{NotFound, PermissionDenied, QuotaExceeded, ReadOnlyFilesystem, StorageFull, TimedOut};
    tracing::debug!(%error, ?access, path = %path.display(), "a file could not be used");
    let cause = match error.kind() {
        NotFound => Cause::Missing,
        PermissionDenied | ReadOnlyFilesystem => Cause::Protected,
        StorageFull | QuotaExceeded => Cause::DiskFull,
        TimedOut => Cause::NoAnswer,
        _ => Cause::Other { error: error.to_string() },
    };
    let why = match access {
        Access::Read => DiskError::Read { cause },
        Access::Save => DiskError::Save { cause },
        Access::Open => DiskError::Open { cause },
        Access::WriteInto => DiskError::WriteInto { cause },
        Access::ShareLog => DiskError::ShareLog { cause },
    };
    FileError::new(path, why)
}

/// Reads only an ordinary file, because a pipe or a device could keep us waiting for ever.
pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>, FileError> {
    let failed = |error: io::Error| explain(path, Access::Read, &error);
    let too_large = || FileError::new(path, DiskError::TooLarge { megabytes: limit / MEGABYTE });
    let about = fs::metadata(path).map_err(failed)?;
    if !about.is_file() {
        return Err(FileError::new(path, DiskError::NotAFile));
    }
    if about.len() > limit {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes)).map_err(failed)?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark. Older encodings are refused: they cannot be told apart,
/// and a wrong guess would print a wrong letter.
pub fn decode(bytes: &[u8]) -> Result<String, Message> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [1..=0x7F, 0, ..] => (UTF_16LE, 0),
        [0, 1..=0x7F, ..] => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    });
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if damaged {
        return Err(DiskError::NotText { line: first_bad_line(&text), encoding: encoding.name() }.into());
    }
    Ok(text.into_owned())
}

/// Returns the number of the first line in which decoding has replaced something.
pub fn first_bad_line(text: &str) -> usize {
    text.split('\u{FFFD}').next().unwrap_or_default().matches('\n').count() + 1
}

/// Whether Windows takes a file of this name for a device.
pub fn is_device_name(name: &str) -> bool {
    ["CON", "PRN", "AUX", "NUL", "COM", "LPT"].contains(&name.to_uppercase().trim_end_matches(char::is_numeric))
}

pub fn read_text(path: &Path, limit: u64) -> Result<String, FileError> {
    decode(&read(path, limit)?).map_err(|why| FileError::new(path, why))
}

pub fn write(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    replace(path, bytes).map_err(|error| explain(path, Access::Save, &error))
}

/// Writes a file that only its owner may read.
pub fn write_private(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    let write = || -> io::Result<()> {
        let folder = path.parent().ok_or(io::ErrorKind::NotFound)?;
        let mut draft = tempfile::Builder::new().prefix(".dotmark-").tempfile_in(folder)?;
        draft.write_all(bytes)?;
        draft.as_file().sync_all()?;
        Ok(draft.persist(path).map(drop)?)
    };
    write().map_err(|error| explain(path, Access::Save, &error))
}

/// Writes one of our own files, whose folder may not be there yet.
pub fn write_with_folder(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    make_folder_of(path)?;
    write(path, bytes)
}

pub fn make_folder_of(path: &Path) -> Result<(), FileError> {
    path.parent().map_or(Ok(()), fs::create_dir_all).map_err(|error| explain(path, Access::Save, &error))
}

/// Removes a file that does no harm if it stays.
pub fn remove(path: &Path) {
    if let Err(error) = fs::remove_file(path)
        && error.kind() != io::ErrorKind::NotFound
    {
        tracing::warn!(%error, path = %path.display(), "a file could not be removed");
    }
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A rename would destroy a device such as /dev/stdout.
        return fs::write(path, bytes);
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    // Through a link, it is the linked file that changes.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().ok_or(io::ErrorKind::NotFound)?;
    // It is made as any new file is, so that colleagues on a shared drive can read it.
    let mut draft = tempfile::Builder::new().prefix(".dotmark-").make_in(folder, |path| File::create_new(path))?;
    draft.write_all(bytes)?;
    if let Some(old) = old {
        keep_access(draft.as_file(), &old, &path);
    }
    draft.as_file().sync_all()?;
    let mut draft = draft.into_temp_path();
    retry(is_held_briefly, || fs::rename(&draft, &path))?;
    draft.disable_cleanup(true);
    if let Err(error) = File::open(folder).and_then(|folder| folder.sync_all()) {
        tracing::debug!(%error, "this system cannot sync a folder");
    }
    Ok(())
}

/// Gives the new file the group and the permissions of the old one, so that the same colleagues can use it.
fn keep_access(new: &File, old: &Metadata, path: &Path) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only an administrator may keep the owner too.
        let kept = fchown(new, Some(old.uid()), Some(old.gid())).or_else(|_| fchown(new, None, Some(old.gid())));
        if let Err(error) = kept {
            tracing::warn!(%error, path = %path.display(), "the saved file could not keep its group");
        }
    }
    if let Err(error) = new.set_permissions(old.permissions()) {
        tracing::warn!(%error, path = %path.display(), "the saved file could not keep its permissions");
    }
}

/// Whether it is how Windows says that another program, such as a virus scanner, has the file open for a moment.
pub(super) fn is_held_briefly(error: &io::Error) -> bool {
    const ACCESS_DENIED: i32 = 5;
    const SHARING_VIOLATION: i32 = 32;
    const LOCK_VIOLATION: i32 = 33;
    cfg!(windows) && matches!(error.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION | LOCK_VIOLATION))
}

fn retry(is_passing: fn(&io::Error) -> bool, mut attempt: impl FnMut() -> io::Result<()>) -> io::Result<()> {
    for _ in 0..RETRIES {
        match attempt() {
            Err(error) if is_passing(&error) => std::thread::sleep(RETRY_AFTER),
            result => return result,
        }
    }
    attempt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_is_held_for_a_moment_is_waited_for_and_no_other_error_is() {
        let is_busy = |error: &io::Error| error.kind() == io::ErrorKind::ResourceBusy;
        let mut answers =
            vec![Ok(()), Err(io::ErrorKind::ResourceBusy.into()), Err(io::ErrorKind::ResourceBusy.into())];
        assert!(retry(is_busy, || answers.pop().unwrap()).is_ok());
        let mut answers = vec![Ok(()), Err(io::ErrorKind::StorageFull.into())];
        assert_eq!(retry(is_busy, || answers.pop().unwrap()).unwrap_err().kind(), io::ErrorKind::StorageFull);
    }
}

//! Hands a PDF to the system's viewer, which is where it is printed from.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::page::Document;
use super::pdf;
use crate::message::{Message, messages};
use crate::store::disk::{self, Access};

messages! {
    enum ViewerError {
        NotOpened { path: PathBuf, cause: String } = "No program opened the PDF, which is saved as {$path}. Install a \
            PDF viewer, or print the file on another computer. The system says: {$cause}",
    }
}

/// Opens a file for the user. It is an argument, so that a window without a desktop starts no program.
pub type Viewer = fn(&Path) -> io::Result<()>;

/// It waits a moment to see whether the program starts, but not for the program to end.
pub const SYSTEM_VIEWER: Viewer = |path| open::that_detached(path);

pub fn show_file(path: &Path, viewer: Viewer) -> Result<(), Message> {
    viewer(path).map_err(|error| ViewerError::NotOpened { path: path.to_owned(), cause: error.to_string() }.into())
}

/// The file stays in the system's temporary folder, since the viewer may read it after this program has ended.
pub fn show(document: &Document, viewer: Viewer) -> Result<(), Message> {
    let bytes = pdf::write(document)?;
    let save = || -> io::Result<PathBuf> {
        let mut file = tempfile::Builder::new().prefix("dotmark-").suffix(".pdf").tempfile()?;
        file.write_all(&bytes)?;
        Ok(file.keep()?.1)
    };
    let path = save().map_err(|error| disk::explain(&std::env::temp_dir(), Access::Save, &error))?;
    show_file(&path, viewer)
}

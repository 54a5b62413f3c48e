//! An error that names its file.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::message::{Argument, Message, ToArgument, messages};

/// Names the file, what is wrong and the remedy.
#[derive(Clone, Debug, PartialEq)]
pub struct FileError {
    pub path: PathBuf,
    pub why: Message,
}

impl FileError {
    pub fn new(path: &Path, why: impl Into<Message>) -> Self {
        Self { path: path.to_owned(), why: why.into() }
    }
}

messages! {
    enum InFile {
        At { path: PathBuf, why: Message } = "{$path}: {$why}",
    }
}

impl From<FileError> for Message {
    fn from(FileError { path, why }: FileError) -> Self {
        InFile::At { path, why }.into()
    }
}

impl ToArgument for FileError {
    fn to_argument(&self) -> Argument {
        Argument::Message(self.clone().into())
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Message::from(self.clone()).fmt(f)
    }
}

impl std::error::Error for FileError {}

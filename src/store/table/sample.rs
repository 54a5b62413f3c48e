//! A preview of a CSV file, by which the user chooses its encoding.

use std::path::Path;

use super::encoding::{EncodingError, encoding_named};
use super::text;
use crate::store::{FileError, disk};

/// A few lines of a CSV file. It is read once, and is then quick to show in any encoding.
#[derive(Clone, Debug, PartialEq)]
pub struct EncodingSample(Vec<u8>);

impl EncodingSample {
    const FIRST_LINES: usize = 3;
    const MOST_LINES: usize = 8;
    const LONGEST_LINE: usize = 2000;

    /// Takes the first lines, and then the first with letters that depend on the encoding.
    pub fn read(path: &Path) -> Result<Self, FileError> {
        let bytes = disk::read(path, text::LARGEST_FILE)?;
        let lines = bytes.split(|byte| matches!(byte, b'\n' | b'\r')).filter(|line| !line.is_empty());
        let telling = lines.enumerate().filter(|(index, line)| *index < Self::FIRST_LINES || !line.is_ascii());
        let mut sample = Vec::new();
        for (_, line) in telling.take(Self::MOST_LINES) {
            sample.extend(line.iter().take(Self::LONGEST_LINE));
            sample.push(b'\n');
        }
        Ok(Self(sample))
    }

    /// Returns the cells of each line. Bytes that the encoding does not have are shown as U+FFFD.
    pub fn rows(&self, encoding: &str) -> Result<Vec<Vec<String>>, EncodingError> {
        let decoded = encoding_named(encoding)?.decode(&self.0).0;
        Ok(match text::cells(&decoded, &[]) {
            Ok(grid) => (0..grid.len()).map(|row| grid.row(row).map(str::to_owned).collect()).collect(),
            // The sample may end inside a quoted cell.
            Err(_) => decoded.lines().map(|line| vec![line.to_owned()]).collect(),
        })
    }
}

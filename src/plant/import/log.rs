//! Imports a log file: the first release's own, or one in a shared log folder.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::path::Path;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::progress;
use crate::plant::database::Connection;
use crate::plant::error::PlantError;
use crate::plant::events::{self, Arrival, NewEvent, Origin};
use crate::printer::fingerprint::Fingerprint;
use crate::store::disk::{self, Access};
use crate::store::log::LONGEST_LINE;

/// So many bytes are stored in one transaction, so that a download need not wait for a whole import.
const PART: u64 = 2 * disk::MEGABYTE;
/// So many bytes before a bookmark must be unchanged for it to count.
const OVERLAP: u64 = 1024;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Bookmark {
    /// Where the last line starts. That line may still grow, so it is read again.
    offset: u64,
    /// The digest of the bytes before the offset.
    overlap: Option<Fingerprint>,
    /// The file's length when it had been read to its end.
    length: Option<u64>,
    latest: Timestamp,
    torn: usize,
    is_last_torn: bool,
}

impl Bookmark {
    fn torn_lines(&self) -> usize {
        self.torn + usize::from(self.is_last_torn)
    }
}

/// Returns how many of the file's lines are damaged. `source` names the file in the table of imports.
pub fn run(database: &Connection, path: &Path, source: &str, origin: Origin) -> Result<usize, PlantError> {
    let failed = |error: io::Error| PlantError::from(disk::explain(path, Access::Read, &error));
    let about = path.metadata().map_err(failed)?;
    if !about.is_file() {
        return Err(failed(io::ErrorKind::IsADirectory.into()));
    }
    let mut file = BufReader::new(File::open(path).map_err(failed)?);
    let mut mark: Bookmark = progress::get(database, source)?.unwrap_or_default();
    if mark.overlap != Some(overlap(&mut file, mark.offset).map_err(failed)?) {
        // The file was put back from a backup, or is another one.
        mark = Bookmark::default();
    }
    if mark.length == Some(about.len()) {
        return Ok(mark.torn_lines());
    }
    loop {
        let new = read_part(&mut file, &mut mark).map_err(failed)?;
        database.write(|change| {
            events::insert(change, &new, origin)?;
            progress::set(change, source, &mark)
        })?;
        if mark.length.is_some() {
            return Ok(mark.torn_lines());
        }
    }
}

fn overlap(file: &mut BufReader<File>, offset: u64) -> io::Result<Fingerprint> {
    let (start, mut bytes) = (offset.saturating_sub(OVERLAP), Vec::new());
    file.seek(SeekFrom::Start(start))?;
    file.take(offset - start).read_to_end(&mut bytes)?;
    Ok(Fingerprint::of(&bytes))
}

fn read_part(file: &mut BufReader<File>, mark: &mut Bookmark) -> io::Result<Vec<NewEvent>> {
    file.seek(SeekFrom::Start(mark.offset))?;
    let (end, mut events, mut line) = (mark.offset + PART, Vec::new(), Vec::new());
    mark.length = None;
    while mark.offset < end {
        line.clear();
        let length = file.take(LONGEST_LINE).read_until(b'\n', &mut line)? as u64;
        let mut torn = 0;
        // A power cut can leave zeros where the file was about to grow.
        for piece in line.split(|byte| *byte == 0).filter(|piece| !piece.trim_ascii().is_empty()) {
            match NewEvent::parse(piece) {
                Some(event) => events.push(in_order(event, &mut mark.latest)),
                None => torn += 1,
            }
        }
        if !line.ends_with(b"\n") && length < LONGEST_LINE {
            mark.length = Some(mark.offset + length);
            mark.is_last_torn = torn > 0;
            break;
        }
        mark.offset += length;
        mark.torn += torn;
    }
    mark.overlap = Some(overlap(file, mark.offset)?);
    Ok(events)
}

/// One computer wrote the file, so its lines are in the true order even where its clock was put back.
fn in_order(event: NewEvent, latest: &mut Timestamp) -> NewEvent {
    if let Arrival::Late(stated) = event.arrival {
        *latest = stated.max(*latest);
    }
    NewEvent { arrival: Arrival::Late(*latest), ..event }
}

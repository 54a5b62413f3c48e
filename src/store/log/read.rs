//! Reading the log: this computer's, and all that are on the shared drive.

use std::collections::hash_map::DefaultHasher;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::fs::File;
use std::hash::{Hash, Hasher};
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use jiff::Timestamp;
use jiff::civil::DateTime;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;

use super::actor::Actor;
use super::entry::{FILE, OperationId, OperationKind, VERSION};
use super::record::FirstPack;
pub use super::record::{Kind, Record};
use super::shared;
use crate::label::Label;
use crate::label::count::Counts;
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::printer::outcome::Verdict;
use crate::store::approval::LoggedApproval;
use crate::store::disk::{self, Access};
use crate::store::error::FileError;
use crate::store::format1;
use crate::store::home::Home;
use crate::store::printer_id::PrinterId;

messages! {
    enum LogGap {
        OtherComputers { cause: FileError } = "Other computers' entries are missing. {$cause}",
        Torn { path: PathBuf, lines: usize } = "{$path}: {$lines} {$lines ->
            [one] line
           *[other] lines
        } cut short or damaged, as by a power cut.",
        Newer { lines: usize } = "A newer Dotmark wrote {$lines} {$lines ->
            [one] line
           *[other] lines
        } of the log. Update to see all.",
        TooMany { most: usize } = "Only the newest {$most} entries were read.",
    }
}

const LONGEST_LINE: u64 = 32 * disk::MEGABYTE;
/// Past so many, the oldest are left out.
const MOST_RECORDS: usize = 500_000;

#[derive(Clone, Debug, Default)]
pub struct Log {
    /// The oldest comes first.
    pub records: Vec<Record>,
    /// What could not be read, in whole sentences. The rest is there all the same.
    pub gaps: Vec<Message>,
}

impl Log {
    /// It waits for the shared drive, so a window calls it in the background.
    pub fn read(home: &Home) -> Self {
        let mut reader = Reader::default();
        let mut files = vec![home.file(FILE)];
        files.retain(|path| path.try_exists().unwrap_or(true));
        match shared::folder(home).and_then(|folder| folder.map_or(Ok(Vec::new()), |folder| shared::files(&folder))) {
            Ok(shared) => files.extend(shared),
            Err(cause) => reader.gaps.push(LogGap::OtherComputers { cause }.into()),
        }
        for path in files {
            if let Err(error) = reader.file(&path) {
                reader.gaps.push(disk::explain(&path, Access::Read, &error).into());
            }
        }
        reader.finish()
    }

    /// Each download that may have coded packs, oldest first.
    pub fn printed(&self) -> impl DoubleEndedIterator<Item = &Record> {
        self.records.iter().filter(|record| record.kind.may_have_printed())
    }
}

/// Any line of the log. Fields that a later release adds are passed over.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Line<'a> {
    version: u32,
    attempt: OperationId,
    when: Option<DateTime>,
    instant: Option<Timestamp>,
    operation: Option<OperationKind>,
    event: Option<EventName>,
    who: String,
    computer: String,
    initials: String,
    printer: String,
    printer_id: Option<PrinterId>,
    label_id: Option<String>,
    name: String,
    #[serde(borrow)]
    label: Option<&'a RawValue>,
    #[serde(borrow)]
    profile: Option<&'a RawValue>,
    batch: Option<format1::batch::Batch>,
    rows: Option<Box<RawValue>>,
    expected: String,
    counts: Counts,
    clock: Option<DateTime>,
    approval: String,
    approval_status: Option<LoggedApproval>,
    verdict: Option<Verdict>,
    good: bool,
    text: String,
    notes: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
enum EventName {
    Started,
    Asked,
    Ended,
    FirstPack,
    Intent,
    Unchanged,
    Clock,
    Selected,
    Change,
    Approved,
    Withdrawn,
    #[serde(other)]
    Newer,
}

/// Parses each distinct text once.
struct Shared<T>(HashMap<String, Option<Arc<T>>>);

impl<T> Default for Shared<T> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}

impl<T> Shared<T> {
    fn get<Stored: DeserializeOwned + Into<T>>(&mut self, raw: Option<&RawValue>) -> Option<Arc<T>> {
        let text = raw?.get();
        if !self.0.contains_key(text) {
            self.0.insert(
                text.to_owned(),
                serde_json::from_str::<Stored>(text).ok().map(|stored| Arc::new(stored.into())),
            );
        }
        self.0[text].clone()
    }
}

#[derive(Default)]
struct Reader {
    /// An id starts with the time, so they are in the order of events.
    records: BTreeMap<OperationId, Record>,
    /// The hashes of the lines so far. A line is both in this computer's log and in its copy.
    seen: HashSet<u64>,
    labels: Shared<Label>,
    profiles: Shared<Profile>,
    gaps: Vec<Message>,
    /// The operations that were begun, but changed nothing.
    unchanged: HashSet<OperationId>,
    newer: usize,
    overflowed: bool,
}

impl Reader {
    fn file(&mut self, path: &Path) -> io::Result<()> {
        if !path.metadata()?.is_file() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        let (mut file, mut line, mut torn) = (BufReader::new(File::open(path)?), Vec::new(), 0);
        while (&mut file).take(LONGEST_LINE).read_until(b'\n', &mut line)? > 0 {
            let (text, mut hasher) = (line.trim_ascii(), DefaultHasher::new());
            text.hash(&mut hasher);
            if !text.is_empty() && self.seen.insert(hasher.finish()) && self.line(text).is_none() {
                torn += 1;
            }
            line.clear();
        }
        if torn > 0 {
            self.gaps.push(LogGap::Torn { path: path.to_owned(), lines: torn }.into());
        }
        Ok(())
    }

    /// Returns `None` for a line that is damaged.
    fn line(&mut self, text: &[u8]) -> Option<()> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        let text = text.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(text);
        match serde_json::from_slice::<Line>(text) {
            Ok(line) if line.version == VERSION => self.add(line)?,
            _ if serde_json::from_slice::<Versioned>(text).ok()?.version > VERSION => self.newer += 1,
            _ => return None,
        }
        if self.records.len() > MOST_RECORDS {
            self.overflowed = self.records.pop_first().is_some();
        }
        Some(())
    }

    /// The lines of one operation can come in any order, because another computer may have checked the first pack.
    fn add(&mut self, line: Line) -> Option<()> {
        let (when, event) = (line.when?, line.event?);
        let kind = match event {
            EventName::Started | EventName::FirstPack => None,
            EventName::Asked => Some(Kind::Asked),
            EventName::Ended => Some(Kind::Ended(line.verdict?)),
            EventName::Intent => Some(Kind::UnfinishedChange),
            EventName::Clock => Some(Kind::Clock),
            EventName::Selected => Some(Kind::Selection),
            EventName::Change => Some(Kind::Change),
            EventName::Approved => Some(Kind::Approval),
            EventName::Withdrawn => Some(Kind::Withdrawal),
            EventName::Unchanged => {
                self.unchanged.insert(line.attempt);
                return Some(());
            }
            EventName::Newer => {
                self.newer += 1;
                return Some(());
            }
        };
        let fresh = || Record { attempt: line.attempt.clone(), when, ..Record::default() };
        let record = self.records.entry(line.attempt.clone()).or_insert_with(fresh);
        if record.kind == Kind::UnfinishedChange && kind.is_some() {
            // The result takes the place of the intent's words.
            record.texts.clear();
        }
        record.kind = kind.unwrap_or(record.kind);
        let who = Actor { login: line.who, computer: line.computer, initials: line.initials };
        match event {
            EventName::FirstPack => {
                record.first_packs.push(FirstPack {
                    when,
                    instant: line.instant,
                    who,
                    good: line.good,
                    note: line.text,
                });
            }
            EventName::Asked | EventName::Ended => {
                record.texts.extend([line.text].into_iter().chain(line.notes));
                if !line.counts.is_empty() {
                    (record.counts, record.expected) = (line.counts, line.expected);
                }
            }
            _ => {
                record.when = when;
                record.instant = line.instant.or_else(|| line.attempt.instant());
                record.operation = line.operation;
                record.who = who;
                record.printer = line.printer;
                record.printer_id = line.printer_id;
                record.label = self.labels.get::<format1::label::Label>(line.label);
                record.label_id = line.label_id;
                record.profile = self.profiles.get::<format1::profile::Profile>(line.profile);
                record.batch = line.batch.map(Into::into);
                if record.counts.is_empty() {
                    (record.counts, record.expected) = (line.counts, line.expected);
                }
                record.clock = line.clock;
                record.approval_status = line.approval_status;
                record.approval_sentence = line.approval;
                record.rows = line.rows;
                record.texts.push(line.text);
                if event == EventName::Selected {
                    record.selected = line.name;
                }
                if line.label.is_some() && record.label.is_none() {
                    self.newer += 1;
                }
            }
        }
        record.texts.retain(|text| !text.is_empty());
        Some(())
    }

    fn finish(mut self) -> Log {
        if self.newer > 0 {
            self.gaps.push(LogGap::Newer { lines: self.newer }.into());
        }
        if self.overflowed {
            self.gaps.push(LogGap::TooMany { most: MOST_RECORDS }.into());
        }
        let mut records: Vec<Record> = self.records.into_values().collect();
        records.retain(|record| !self.unchanged.contains(&record.attempt));
        for record in &mut records {
            record.first_packs.sort_by_key(|check| (check.instant, check.when));
        }
        Log { records, gaps: self.gaps }
    }
}

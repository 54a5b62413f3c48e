//! Puts the log together from its lines.

use std::collections::{HashMap, HashSet, VecDeque};
use std::path::PathBuf;
use std::sync::Arc;

use jiff::Timestamp;
use jiff::civil::DateTime;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;

use super::actor::Actor;
use super::entry::{OperationId, OperationKind, VERSION};
use super::record::FirstPack;
pub use super::record::{Kind, Record};
use crate::label::Label;
use crate::label::count::Counts;
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::printer::outcome::Verdict;
use crate::store::approval::LoggedApproval;
use crate::store::format1;
use crate::store::printer_id::PrinterId;

messages! {
    pub enum LogGap {
        Torn { path: PathBuf, lines: usize } = "{$path}: {$lines} {$lines ->
            [one] line
           *[other] lines
        } cut short or damaged, as by a power cut.",
        Newer { lines: usize } = "A newer Dotmark wrote {$lines} {$lines ->
            [one] line
           *[other] lines
        } of the log. Update to see all.",
        Unreadable { lines: usize } = "{$lines} {$lines ->
            [one] line
           *[other] lines
        } of the log cannot be read.",
        TooMany { most: usize } = "Only the newest {$most} entries were read.",
    }
}

/// Past so many, the oldest are left out.
const MOST_RECORDS: usize = 500_000;

#[derive(Clone, Debug, Default)]
pub struct Log {
    /// They are in the order in which they took effect.
    pub records: Vec<Record>,
    /// What could not be read, in whole sentences. The rest is there all the same.
    pub gaps: Vec<Message>,
}

impl Log {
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
    Records,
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

/// It takes the lines in the order in which they took effect.
#[derive(Default)]
pub struct LogBuilder {
    /// Each record has the number of the line that began its operation.
    records: HashMap<OperationId, (usize, Record)>,
    /// The operations in the order of their first lines.
    order: VecDeque<OperationId>,
    lines: usize,
    labels: Shared<Label>,
    profiles: Shared<Profile>,
    /// The operations that were begun, but changed nothing.
    unchanged: HashSet<OperationId>,
    newer: usize,
    unreadable: usize,
    overflowed: bool,
}

impl LogBuilder {
    pub fn add(&mut self, line: &str) {
        self.lines += 1;
        if self.line(line).is_none() {
            self.unreadable += 1;
        }
    }

    /// Returns `None` for a line that is damaged.
    fn line(&mut self, text: &str) -> Option<()> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        match serde_json::from_str::<Line>(text) {
            Ok(line) if line.version == VERSION => self.take(line)?,
            _ if serde_json::from_str::<Versioned>(text).ok()?.version > VERSION => self.newer += 1,
            _ => return None,
        }
        if self.records.len() > MOST_RECORDS {
            self.overflowed = self.order.pop_front().and_then(|oldest| self.records.remove(&oldest)).is_some();
        }
        Some(())
    }

    /// The lines of one operation can come in any order, because another computer may have checked the first pack.
    fn take(&mut self, line: Line) -> Option<()> {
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
            EventName::Records => Some(Kind::Records),
            EventName::Unchanged => {
                self.unchanged.insert(line.attempt);
                return Some(());
            }
            EventName::Newer => {
                self.newer += 1;
                return Some(());
            }
        };
        let fresh = || {
            self.order.push_back(line.attempt.clone());
            (self.lines, Record { attempt: line.attempt.clone(), when, ..Record::default() })
        };
        let (place, record) = self.records.entry(line.attempt.clone()).or_insert_with(fresh);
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
                *place = self.lines;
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
                if matches!(event, EventName::Selected | EventName::Records) {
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

    pub fn finish(self) -> Log {
        let mut gaps = Vec::new();
        if self.unreadable > 0 {
            gaps.push(LogGap::Unreadable { lines: self.unreadable }.into());
        }
        if self.newer > 0 {
            gaps.push(LogGap::Newer { lines: self.newer }.into());
        }
        if self.overflowed {
            gaps.push(LogGap::TooMany { most: MOST_RECORDS }.into());
        }
        let mut placed: Vec<(usize, Record)> = self.records.into_values().collect();
        placed.sort_by_key(|(place, _)| *place);
        let mut records: Vec<Record> = placed.into_iter().map(|(_, record)| record).collect();
        records.retain(|record| !self.unchanged.contains(&record.attempt));
        Log { records, gaps }
    }
}

//! Reading the log: this computer's, and all that are on the shared drive.

use std::collections::hash_map::DefaultHasher;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::fs::File;
use std::hash::{Hash, Hasher};
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;
use std::sync::Arc;

use jiff::civil::DateTime;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::{FILE, VERSION, Who, shared};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::products::Rows;
use crate::label::profile::Profile;
use crate::label::words::count;
use crate::printer::download::Verdict;
use crate::store::{Home, disk};

const LONGEST_LINE: u64 = 32 * disk::MEGABYTE;
/// Past so many, the oldest are left out.
const MOST_RECORDS: usize = 500_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    /// A download that has no ending: it is under way, or the program was killed.
    #[default]
    Unfinished,
    /// A download that stopped for a yes, with nothing changed.
    Asked,
    Ended(Verdict),
    Clock,
    Selection,
    Change,
    Approval,
}

impl Kind {
    pub fn word(self) -> &'static str {
        match self {
            Self::Unfinished => "unfinished",
            Self::Asked => "asked first",
            Self::Ended(verdict) => verdict.word(),
            Self::Clock => "clock change",
            Self::Selection => "label selected",
            Self::Change => "printer change",
            Self::Approval => "approval",
        }
    }

    /// Whether packs may have been coded with its label.
    pub fn may_have_printed(self) -> bool {
        matches!(self, Self::Unfinished | Self::Ended(_)) && self != Self::Ended(Verdict::Failed)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct FirstPack {
    pub when: DateTime,
    pub who: Who,
    pub good: bool,
    pub note: String,
}

impl FirstPack {
    pub fn words(&self) -> String {
        let note = if self.note.is_empty() { String::new() } else { format!(": {}", self.note) };
        let found = if self.good { "right" } else { "WRONG" };
        format!("{found}, {} at {}{note}", self.who.words(), self.when.strftime("%Y-%m-%d %H:%M"))
    }
}

/// One download with all its entries, one other change to a printer, or one approval.
#[derive(Clone, Debug, Default)]
pub struct Record {
    pub attempt: String,
    /// When it began, by the clock of the computer that did it.
    pub when: DateTime,
    pub kind: Kind,
    pub who: Who,
    pub printer: String,
    /// Equal labels share one `Arc`. `None` for a change that is no download, and for a label that this release cannot read.
    pub label: Option<Arc<Label>>,
    /// The name of the stored label that was selected.
    pub selected: String,
    /// The printer's, which need not be the label's own.
    pub profile: Option<Arc<Profile>>,
    pub batch: Option<Batch>,
    /// What a pack was to read at that moment.
    pub expected: String,
    /// That moment by the printer's clock rule.
    pub clock: Option<DateTime>,
    pub approval: String,
    /// The ending, then its notes.
    pub texts: Vec<String>,
    pub first_packs: Vec<FirstPack>,
    /// An approval's product table, parsed only when it is asked for.
    pub rows: Option<Box<RawValue>>,
}

impl Record {
    /// The label as it was sent.
    pub fn sent(&self) -> Option<(&Label, &Profile, &Batch)> {
        Some((self.label.as_deref()?, self.profile.as_deref()?, self.batch.as_ref()?))
    }

    /// By the printer's clock.
    pub fn moment(&self) -> DateTime {
        self.clock.unwrap_or(self.when)
    }

    pub fn label_name(&self) -> &str {
        self.label.as_ref().map_or(&self.selected, |label| &label.name)
    }

    pub fn product(&self) -> &str {
        self.batch.as_ref().and_then(|batch| batch.product.as_ref()).map_or("", |product| &product.key)
    }

    /// `batch = L12; days = 21`
    pub fn answers(&self) -> String {
        let answers = self.batch.iter().flat_map(|batch| &batch.answers);
        answers.map(|(name, answer)| format!("{name} = {answer}")).collect::<Vec<_>>().join("; ")
    }

    pub fn rows(&self) -> Option<Rows> {
        serde_json::from_str(self.rows.as_ref()?.get()).ok()
    }

    /// What it was about, in one line.
    pub fn gist(&self) -> String {
        match self.kind {
            Kind::Clock | Kind::Selection | Kind::Change => self.texts.join(" "),
            Kind::Approval => format!("Approved by {}", self.who.initials),
            _ => self.expected.lines().collect::<Vec<_>>().join(" | "),
        }
    }

    /// A short name for people to type.
    pub fn id(&self) -> String {
        format!("{:.8}", crate::printer::download::Fingerprint::of(self.attempt.as_bytes()).to_string())
    }
}

#[derive(Clone, Debug, Default)]
pub struct Log {
    /// Oldest first.
    pub records: Vec<Record>,
    /// What could not be read, in whole sentences. The rest is there all the same.
    pub gaps: Vec<String>,
}

impl Log {
    /// It waits for the shared drive, so a window calls it in the background.
    pub fn read(home: &Home) -> Self {
        let mut reader = Reader::default();
        let mut files = Vec::from_iter(Some(home.file(FILE)).filter(|path| path.try_exists().unwrap_or(true)));
        match shared::folder(home).and_then(|folder| folder.map_or(Ok(Vec::new()), |folder| shared::files(&folder))) {
            Ok(shared) => files.extend(shared),
            Err(error) => reader.gaps.push(format!("Other computers' entries are missing. {error}")),
        }
        for path in files {
            if let Err(error) = reader.file(&path) {
                reader.gaps.push(disk::explain(&path, "read", &error).to_string());
            }
        }
        reader.finish()
    }

    /// Each download that may have coded packs, oldest first.
    pub fn printed(&self) -> impl DoubleEndedIterator<Item = &Record> {
        self.records.iter().filter(|record| record.kind.may_have_printed())
    }
}

/// Any entry. Fields that a later release adds are passed over.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Line<'a> {
    version: u32,
    attempt: String,
    when: Option<DateTime>,
    event: String,
    who: String,
    computer: String,
    initials: String,
    printer: String,
    name: String,
    #[serde(borrow)]
    label: Option<&'a RawValue>,
    #[serde(borrow)]
    profile: Option<&'a RawValue>,
    batch: Option<Batch>,
    rows: Option<Box<RawValue>>,
    expected: String,
    clock: Option<DateTime>,
    approval: String,
    verdict: Option<Verdict>,
    good: bool,
    text: String,
    notes: Vec<String>,
}

/// Parses each distinct text once.
struct Shared<T>(HashMap<String, Option<Arc<T>>>);

impl<T> Default for Shared<T> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}

impl<T: serde::de::DeserializeOwned> Shared<T> {
    fn get(&mut self, raw: Option<&RawValue>) -> Option<Arc<T>> {
        let text = raw?.get();
        if !self.0.contains_key(text) {
            self.0.insert(text.to_owned(), serde_json::from_str(text).ok().map(Arc::new));
        }
        self.0[text].clone()
    }
}

#[derive(Default)]
struct Reader {
    /// By their attempt, which starts with the time.
    records: BTreeMap<String, Record>,
    /// A line is in this computer's log and in its copy.
    seen: HashSet<u64>,
    labels: Shared<Label>,
    profiles: Shared<Profile>,
    gaps: Vec<String>,
    newer: usize,
    overflowed: bool,
}

impl Reader {
    fn file(&mut self, path: &Path) -> io::Result<()> {
        if !path.metadata()?.is_file() {
            return Err(io::Error::other("it is a folder or a device"));
        }
        let (mut file, mut line, mut torn) = (BufReader::new(File::open(path)?), Vec::new(), 0);
        while (&mut file).take(LONGEST_LINE).read_until(b'\n', &mut line)? > 0 {
            let (text, mut hasher) = (line.trim_ascii(), DefaultHasher::new());
            text.hash(&mut hasher);
            if !text.is_empty() && self.seen.insert(hasher.finish()) {
                torn += usize::from(self.line(text).is_none());
            }
            line.clear();
        }
        if torn > 0 {
            let lines = count(torn, "line");
            self.gaps.push(format!("{}: {lines} cut short or damaged, as by a power cut.", path.display()));
        }
        Ok(())
    }

    fn line(&mut self, text: &[u8]) -> Option<()> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        let text = text.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(text);
        let Some(line) = serde_json::from_slice::<Line>(text).ok().filter(|line| line.version == VERSION) else {
            return (serde_json::from_slice::<Versioned>(text).ok()?.version > VERSION).then(|| self.newer += 1);
        };
        let (when, who) = (line.when?, Who { login: line.who, computer: line.computer, initials: line.initials });
        let kind = match line.event.as_str() {
            "started" | "first_pack" => None,
            "asked" => Some(Kind::Asked),
            "ended" => Some(Kind::Ended(line.verdict?)),
            "clock" => Some(Kind::Clock),
            "selected" => Some(Kind::Selection),
            "change" => Some(Kind::Change),
            "approved" => Some(Kind::Approval),
            _ => {
                self.newer += 1;
                return Some(());
            }
        };
        // The entries of an attempt can come in any order, as another computer may have checked the first pack.
        let fresh = || Record { attempt: line.attempt.clone(), when, ..Record::default() };
        let record = self.records.entry(line.attempt.clone()).or_insert_with(fresh);
        record.kind = kind.unwrap_or(record.kind);
        match line.event.as_str() {
            "first_pack" => record.first_packs.push(FirstPack { when, who, good: line.good, note: line.text }),
            "asked" | "ended" => record.texts.extend([line.text].into_iter().chain(line.notes)),
            _ => {
                (record.when, record.who, record.printer, record.batch) = (when, who, line.printer, line.batch);
                (record.label, record.profile) = (self.labels.get(line.label), self.profiles.get(line.profile));
                (record.expected, record.approval, record.rows) = (line.expected, line.approval, line.rows);
                (record.clock, record.selected) = (line.clock, line.name);
                record.texts.push(line.text);
                self.newer += usize::from(line.label.is_some() && record.label.is_none());
            }
        }
        record.texts.retain(|text| !text.is_empty());
        if self.records.len() > MOST_RECORDS {
            self.overflowed = self.records.pop_first().is_some();
        }
        Some(())
    }

    fn finish(mut self) -> Log {
        if self.newer > 0 {
            self.gaps
                .push(format!("A newer Dotmark wrote {} of the log. Update to see all.", count(self.newer, "line")));
        }
        if self.overflowed {
            self.gaps.push(format!("Only the newest {MOST_RECORDS} entries were read."));
        }
        let mut records: Vec<Record> = self.records.into_values().collect();
        records.iter_mut().for_each(|record| record.first_packs.sort_by_key(|check| check.when));
        Log { records, gaps: self.gaps }
    }
}

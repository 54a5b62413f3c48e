//! The library's labels as products know them, and the products of each label.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::keys::Stage;
use super::read::in_parts;
use super::spec::ProductSpec;
use crate::label::Label;
use crate::label::id::LabelId;
use crate::message::{Message, messages, text};
use crate::plant::database::{Connection, values};
use crate::plant::error::PlantError;
use crate::plant::library::{self, Filter, LabelSummary};
use crate::store::approval::content_digest;
use crate::store::table::folded;

messages! {
    enum ProductLabelWords {
        Unknown { name: String } = "The library has no label called {QUOTE($name)}. Add it first, or correct the name.",
        Count { count: u32 } = "{$count ->
            [0] No products
            [one] 1 product
           *[other] {$count} products
        }",
    }
}

/// The revision of a label that products are checked against: the one in use, or else the newest.
pub struct Design {
    pub label: Label,
    pub is_approved: bool,
    /// Each prompt's name, by that name and by its wording, both folded.
    prompts: HashMap<String, String>,
}

impl Design {
    fn new(label: Label, is_approved: bool) -> Self {
        let mut prompts = HashMap::new();
        for name in label.asked() {
            let wording = label.prompts.get(name).map_or(name, |prompt| prompt.title(name));
            prompts.entry(folded(wording)).or_insert_with(|| name.to_owned());
            prompts.insert(folded(name), name.to_owned());
        }
        Self { label, is_approved, prompts }
    }

    /// Returns the prompt that takes a product's value of this name.
    pub fn prompt_for(&self, name: &str) -> Option<&str> {
        self.prompts.get(&folded(name)).map(String::as_str)
    }
}

/// The names of all labels, and the designs of those that have been asked for.
#[derive(Default)]
pub struct LabelSet {
    labels: HashMap<LabelId, LabelSummary>,
    /// By their names in lower case.
    ids: BTreeMap<String, LabelId>,
    designs: HashMap<LabelId, Design>,
}

impl LabelSet {
    pub fn load(database: &Connection) -> Result<Self, PlantError> {
        let all = library::search(database, &Filter::default())?;
        Ok(Self {
            ids: all.iter().map(|label| (label.name.to_lowercase(), label.id)).collect(),
            labels: all.into_iter().map(|label| (label.id, label)).collect(),
            designs: HashMap::new(),
        })
    }

    pub fn name(&self, id: LabelId) -> String {
        self.labels.get(&id).map_or_else(|| id.to_string(), |label| label.name.clone())
    }

    /// Letter case does not count.
    pub fn named(&self, name: &str) -> Result<LabelId, Message> {
        let unknown = || ProductLabelWords::Unknown { name: name.chars().take(100).collect() }.into();
        self.ids.get(&name.trim().to_lowercase()).copied().ok_or_else(unknown)
    }

    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.ids.values().map(|id| self.labels[id].name.as_str())
    }

    pub fn names_with(&self, part: &str) -> impl Iterator<Item = &str> + use<'_> {
        let part = part.trim().to_lowercase();
        self.ids.iter().filter(move |(name, _)| name.contains(&part)).map(|(_, id)| self.labels[id].name.as_str())
    }

    pub fn load_designs(&mut self, database: &Connection, of: &ProductSpec) -> Result<(), PlantError> {
        for label in of.labels.values().filter_map(|id| self.labels.get(id)) {
            if let Entry::Vacant(place) = self.designs.entry(label.id) {
                let revision = library::revision(database, label, label.in_use.unwrap_or(label.newest))?;
                place.insert(Design::new(revision.label, label.in_use.is_some()));
            }
        }
        Ok(())
    }

    pub fn design(&self, id: LabelId) -> Option<&Design> {
        self.designs.get(&id)
    }

    pub fn designs_of(&self, spec: &ProductSpec) -> impl Iterator<Item = &Design> + use<'_> {
        let mut seen = HashSet::new();
        let ids: Vec<LabelId> = spec.labels.values().copied().filter(|id| seen.insert(*id)).collect();
        ids.into_iter().filter_map(|id| self.design(id))
    }
}

/// Returns the library's label that `label` is a copy of. An approval follows what a label prints, whatever its file
/// calls it, so its products do too.
pub fn id_in_library(database: &Connection, label: &Label) -> Result<Option<LabelId>, PlantError> {
    let own = [library::by_name(database, &label.name)?, library::by_id(database, label.id())?];
    let own: Vec<LabelId> = own.into_iter().flatten().map(|label| label.id).collect();
    let sql = "SELECT label FROM label_decisions WHERE content = $1 AND kind = 'approved' ORDER BY instant DESC";
    let approved = database.all::<String>(sql, values![content_digest(label).0])?;
    let approved: Vec<LabelId> = approved.iter().filter_map(|id| id.parse().ok().map(LabelId)).collect();
    Ok(own.iter().find(|id| approved.contains(id)).or(approved.first()).or(own.first()).copied())
}

/// The products that have a label, in their newest revision or in the one in use.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LabelUse {
    pub products: u32,
    pub lines: BTreeSet<String>,
    /// Whether some of the products may run on any line.
    pub is_on_all_lines: bool,
}

impl LabelUse {
    /// Returns, for example, `42 products · Line 1, Line 2`.
    pub fn words(&self) -> Message {
        let lines = match self.is_on_all_lines {
            true => text!("All lines").into(),
            false => Message::joined(", ", self.lines.iter().map(Message::verbatim)),
        };
        Message::joined(" · ", [ProductLabelWords::Count { count: self.products }.into(), lines])
    }
}

/// A label without products has no entry.
pub fn uses(database: &Connection, labels: &[LabelId]) -> Result<HashMap<LabelId, LabelUse>, PlantError> {
    // A snapshot has only the approved products.
    let is_whole = database.first::<i64>("SELECT 1 FROM products LIMIT 1", &[])?.is_some();
    let table = if is_whole { Stage::Newest } else { Stage::Approved }.labels();
    let mut uses: HashMap<LabelId, LabelUse> = HashMap::new();
    for (marks, values) in in_parts(&labels.iter().map(LabelId::to_string).collect::<Vec<_>>()) {
        let sql = format!("SELECT label, lines, COUNT(*) FROM {table} WHERE label IN ({marks}) GROUP BY label, lines");
        for (id, lines, count) in database.all::<(String, String, u32)>(&sql, &values)? {
            let own = uses.entry(LabelId(id.parse().map_err(|error| database.damaged(error))?)).or_default();
            let lines: Vec<String> = database.parse(&lines)?;
            own.products += count;
            own.is_on_all_lines |= lines.is_empty();
            own.lines.extend(lines);
        }
    }
    Ok(uses)
}

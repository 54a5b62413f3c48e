//! What one revision of a product holds.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt;

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::gtin;
use crate::label::Label;
use crate::label::id::LabelId;
use crate::label::text::clean;
use crate::message::{Message, messages};
use crate::plant::database::{FromValue, Value};
use crate::store::settings::SavedPrinter;
use crate::store::table::folded;

messages! {
    enum ProductSpecError {
        NoNumber = "The product has no number. Give it one.",
        BadNumber { most: usize } = "A product's number is one row of at most {$most} characters. Shorten it.",
        TooLarge = "The product holds too much text. Leave out the columns that no label asks for.",
        NoPosition = "A label has no position. Name the printer's place on the line, such as pot or case.",
        NoValueName = "A value has no name. Give it the name of the label's prompt.",
        KeepDate { value: String } = "Write yes or no for \"keep date\", and not {QUOTE($value)}.",
        RepeatedValue { name: String } = "There are two values for {QUOTE($name)}. Keep one.",
    }
}

/// With this value, a product keeps its production date until its run ends.
pub const KEEP_DATE: &str = "keep date";
const LONGEST_NUMBER: usize = 80;
const MOST_BYTES: usize = 64 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ProductId(Uuid);

impl ProductId {
    pub fn random() -> Self {
        Self(Uuid::now_v7())
    }
}

impl fmt::Display for ProductId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl From<ProductId> for Value {
    fn from(id: ProductId) -> Self {
        Self::Text(id.to_string())
    }
}

impl FromValue for ProductId {
    fn from_value(value: Value) -> Option<Self> {
        String::from_value(value)?.parse().ok().map(Self)
    }
}

/// This is its stored form too, so keys are only ever added.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ProductSpec {
    pub number: String,
    pub name: String,
    pub gtins: Vec<String>,
    /// The lines that it may run on. With none, it may run on all.
    pub lines: Vec<String>,
    /// The label for each position. Positions are in lower case.
    #[serde(with = "label_ids")]
    pub labels: BTreeMap<String, LabelId>,
    /// The values, each under its prompt's name or wording.
    pub values: BTreeMap<String, String>,
}

mod label_ids {
    use std::collections::BTreeMap;

    use serde::{Deserialize, Deserializer, Serializer};
    use uuid::Uuid;

    use crate::label::id::LabelId;

    pub fn serialize<S: Serializer>(labels: &BTreeMap<String, LabelId>, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(labels.iter().map(|(position, id)| (position, id.0)))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<BTreeMap<String, LabelId>, D::Error> {
        let stored = BTreeMap::<String, Uuid>::deserialize(deserializer)?;
        Ok(stored.into_iter().map(|(position, id)| (position, LabelId(id))).collect())
    }
}

/// Splits a list of lines as it is typed.
pub fn split_list(text: &str) -> Vec<String> {
    text.split([';', ',', '\n']).map(clean).filter(|part| !part.is_empty()).collect()
}

fn yes_or_no(value: &str) -> Option<bool> {
    match value.to_lowercase().as_str() {
        "yes" | "y" | "true" | "x" | "1" => Some(true),
        "no" | "n" | "false" | "0" => Some(false),
        _ => None,
    }
}

impl ProductSpec {
    /// Returns it in the one form in which it is saved, or what is wrong with it whatever its labels are.
    pub fn checked(mut self) -> Result<Self, Message> {
        (self.number, self.name) = (clean(&self.number), clean(&self.name));
        if self.number.is_empty() {
            return Err(ProductSpecError::NoNumber.into());
        }
        if self.number.chars().count() > LONGEST_NUMBER || self.number.contains(char::is_control) {
            return Err(ProductSpecError::BadNumber { most: LONGEST_NUMBER }.into());
        }
        let mut seen = HashSet::new();
        self.gtins.retain(|gtin| seen.insert(gtin::padded(gtin)));
        for gtin in &self.gtins {
            gtin::check(gtin)?;
        }
        self.lines.sort_by_key(|line| line.to_lowercase());
        self.lines.dedup_by_key(|line| line.to_lowercase());
        self.labels = self.labels.into_iter().map(|(position, id)| (clean(&position).to_lowercase(), id)).collect();
        if self.labels.contains_key("") {
            return Err(ProductSpecError::NoPosition.into());
        }
        let (mut values, mut names) = (BTreeMap::new(), HashSet::new());
        for (name, value) in self.values.iter().map(|(name, value)| (clean(name), clean(value))) {
            if value.is_empty() {
                continue;
            }
            if name.is_empty() {
                return Err(ProductSpecError::NoValueName.into());
            }
            if !names.insert(folded(&name)) {
                return Err(ProductSpecError::RepeatedValue { name }.into());
            }
            values.insert(name, value);
        }
        self.values = values;
        if let Some(value) = self.keep_date_value().filter(|value| yes_or_no(value).is_none()) {
            return Err(ProductSpecError::KeepDate { value: value.clone() }.into());
        }
        let lists = self.gtins.iter().chain(&self.lines).chain(self.labels.keys());
        let texts = lists.chain(self.values.keys()).chain(self.values.values()).chain([&self.name]);
        if texts.map(String::len).sum::<usize>() > MOST_BYTES {
            return Err(ProductSpecError::TooLarge.into());
        }
        Ok(self)
    }

    /// Returns the name under which it has a value of this name, however that is spelled.
    pub fn value_name(&self, name: &str) -> Option<&String> {
        let wanted = folded(name);
        self.values.keys().find(|own| folded(own) == wanted)
    }

    /// An empty value removes the one that it had.
    pub fn set_value(&mut self, name: &str, value: &str) {
        self.set_values([(name, value.to_owned())]);
    }

    /// A value keeps the spelling of its name. The names are folded once, because a file may have hundreds of columns.
    pub fn set_values<'a>(&mut self, values: impl IntoIterator<Item = (&'a str, String)>) {
        let mut spellings: HashMap<String, String> = self.values.keys().map(|own| (folded(own), own.clone())).collect();
        for (name, value) in values {
            let name = spellings.entry(folded(name)).or_insert_with(|| name.to_owned());
            if value.is_empty() {
                self.values.remove(name);
            } else {
                self.values.insert(name.clone(), value);
            }
        }
    }

    /// Returns what it gives to a prompt of `label`. Its name and its first GTIN serve prompts that are called so.
    pub fn value_for(&self, label: &Label, prompt: &str) -> Option<&String> {
        let names = [prompt, label.prompts.get(prompt).map_or(prompt, |asked| asked.title(prompt))];
        let own = names.into_iter().find_map(|name| self.values.get(self.value_name(name)?));
        own.or_else(|| {
            names.into_iter().find_map(|name| match folded(name).as_str() {
                "name" => Some(&self.name).filter(|name| !name.is_empty()),
                "gtin" => self.gtins.first(),
                _ => None,
            })
        })
    }

    /// Returns its values for the prompts of `label`, as they are printed.
    pub fn row_for(&self, label: &Label) -> BTreeMap<String, String> {
        let mut row = BTreeMap::new();
        for name in label.asked() {
            if let Some(value) = self.value_for(label, name) {
                let prompt = label.prompts.get(name);
                row.insert(name.to_owned(), prompt.map_or_else(|| value.clone(), |it| it.spelling(Some(value))));
            }
        }
        row
    }

    fn keep_date_value(&self) -> Option<&String> {
        self.values.get(self.value_name(KEEP_DATE)?)
    }

    pub fn keeps_date(&self) -> bool {
        self.keep_date_value().and_then(|value| yes_or_no(value)).unwrap_or(false)
    }

    pub fn has_label(&self, label: LabelId) -> bool {
        self.labels.values().any(|own| *own == label)
    }

    pub fn may_run_on(&self, line: &str) -> bool {
        self.lines.is_empty() || self.lines.iter().any(|own| own.to_lowercase() == line.to_lowercase())
    }

    /// Returns its label for a printer's position, if it may run on that printer's line.
    pub fn label_at(&self, printer: &SavedPrinter) -> Option<LabelId> {
        let is_allowed = printer.line.is_empty() || self.may_run_on(&printer.line);
        self.labels.get(&printer.position.to_lowercase()).copied().filter(|_| is_allowed)
    }

    /// Returns its number and its name.
    pub fn title(&self) -> String {
        format!("{} {}", self.number, self.name).trim_end().to_owned()
    }

    /// Returns a text that sorts 9 before 10.
    pub(super) fn place(&self) -> String {
        let number = self.number.to_lowercase();
        let mut place = String::new();
        for run in number.chars().collect::<Vec<_>>().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
            let text: String = run.iter().collect();
            if run[0].is_ascii_digit() {
                let digits = text.trim_start_matches('0');
                place += &format!("{:02}{digits}", digits.len());
            } else {
                place += &text;
            }
        }
        place
    }

    /// Returns what a search finds it by.
    pub(super) fn words(&self) -> String {
        let mut words = vec![self.number.clone(), self.name.clone()];
        words.extend(self.gtins.iter().map(|gtin| gtin::padded(gtin)));
        words.extend(self.lines.iter().cloned());
        words.join("\n").to_lowercase()
    }
}

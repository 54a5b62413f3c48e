//! The document: what the user means, with no vendor's bytes in it.

pub mod approval;
pub mod batch;
pub mod checks;
pub mod code;
pub mod code_data;
pub mod counter;
pub mod date;
pub mod field;
pub mod gs1;
pub mod logo;
pub mod notation;
pub mod pack;
pub mod problem;
pub mod products;
pub mod profile;
pub mod question;
pub mod resolve;
pub mod shift;
#[cfg(test)]
pub mod tests;
pub mod units;
pub mod words;

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use batch::Batch;
use counter::Counter;
use date::{DateKind, DateRule};
use field::{Content, Field, FieldId};
use pack::Pack;
use profile::Profile;
use question::Question;
use shift::Shifts;

/// Lines of fields, and the named values that the fields show.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Label {
    /// The name under which a printer stores it.
    pub name: String,
    /// The printer it is designed for, unless a saved printer brings its own.
    pub profile: Profile,
    /// The names of the saved printers that it goes to, unless others are chosen.
    #[serde(default, skip_serializing_if = "is_default")]
    pub printers: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub pack: Pack,
    #[serde(default, skip_serializing_if = "is_default")]
    pub checks: checks::Checks,
    #[serde(default, skip_serializing_if = "is_default")]
    pub dates: BTreeMap<String, DateRule>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub counters: BTreeMap<String, Counter>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub shifts: BTreeMap<String, Shifts>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub questions: BTreeMap<String, Question>,
    pub lines: Vec<Vec<Field>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub products: Option<products::Products>,
    /// It stays when the label changes, so that it can be shown as void.
    #[serde(default, skip_serializing_if = "is_default")]
    pub approval: Option<approval::Approval>,
}

impl Label {
    pub fn field(&self, id: FieldId) -> Option<&Field> {
        self.lines.get(id.line)?.get(id.index)
    }

    pub fn field_mut(&mut self, id: FieldId) -> Option<&mut Field> {
        self.lines.get_mut(id.line)?.get_mut(id.index)
    }

    /// Every field in reading order.
    pub fn fields(&self) -> impl Iterator<Item = (FieldId, &Field)> {
        self.lines.iter().enumerate().flat_map(|(line, fields)| {
            fields.iter().enumerate().map(move |(index, field)| (FieldId { line, index }, field))
        })
    }

    /// Everything that the label shows, in reading order. A code is followed by the contents of its data.
    pub fn contents(&self) -> impl Iterator<Item = &Content> {
        self.lines.iter().flatten().flat_map(|field| field.content.with_nested())
    }

    pub fn each_content_mut(&mut self, visit: &mut dyn FnMut(&mut Content)) {
        self.lines.iter_mut().flatten().for_each(|field| field.content.each_mut(visit));
    }

    /// The names of the questions that a download needs answered, in reading order.
    pub fn asked(&self) -> Vec<&str> {
        let mut names = self.question_names();
        names.retain(|name| !self.questions.get(*name).is_some_and(Question::is_for_each_product));
        names
    }

    /// The questions that a stream answers, in reading order.
    pub fn for_each_product(&self) -> impl Iterator<Item = (&str, &Question)> {
        let named = self.question_names().into_iter().filter_map(|name| Some((name, self.questions.get(name)?)));
        named.filter(|(_, question)| question.is_for_each_product())
    }

    /// The question that `content` shows, if it is answered for each product.
    pub fn streamed_question(&self, content: &Content) -> Option<&Question> {
        let Content::Question(name) = content else { return None };
        self.questions.get(name).filter(|question| question.is_for_each_product())
    }

    fn question_names(&self) -> Vec<&str> {
        let mut names: Vec<&str> = Vec::new();
        for content in self.contents() {
            match content {
                Content::Question(name) => names.push(name),
                Content::Date { date, .. } => names.extend(self.dates.get(date).into_iter().flat_map(DateRule::asked)),
                _ => {}
            }
        }
        let mut seen = BTreeSet::new();
        names.retain(|name| seen.insert(*name));
        names
    }

    /// The production day that its batch dates count from. `None` for a label without any.
    pub fn production_date(&self, batch: &Batch) -> Option<Date> {
        let mut shown = self.contents().filter_map(|content| match content {
            Content::Date { date, .. } => self.dates.get(date),
            _ => None,
        });
        let rule = shown.find(|rule| rule.kind == DateKind::Batch)?;
        Some(batch.date.unwrap_or_else(|| date::reckon::add_minutes(batch.started, rule.day_change.shift()).date()))
    }

    /// Drops the values that nothing refers to any more.
    pub fn drop_unused_values(&mut self) {
        let (mut dates, mut counters, mut shifts) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
        for content in self.contents() {
            match content {
                Content::Date { date, .. } => dates.insert(date.clone()),
                Content::Shift(name) => shifts.insert(name.clone()),
                Content::Counter(name) => {
                    let mut next = Some(name);
                    while let Some(name) = next.filter(|name| counters.insert((*name).clone())) {
                        next = self.counters.get(name).and_then(|counter| counter.carried_by.as_ref());
                    }
                    continue;
                }
                _ => continue,
            };
        }
        let asked: BTreeSet<String> = self.question_names().into_iter().map(str::to_owned).collect();
        self.dates.retain(|name, _| dates.contains(name));
        self.counters.retain(|name, _| counters.contains(name));
        self.shifts.retain(|name, _| shifts.contains(name));
        self.questions.retain(|name, _| asked.contains(name));
    }
}

/// Adds `value` as `stem`, or as `stem 2` and so on where that is taken, and returns its name.
pub fn add_value<T>(values: &mut BTreeMap<String, T>, stem: &str, value: T) -> String {
    let mut name = stem.to_owned();
    let mut number = 1;
    while values.contains_key(&name) {
        number += 1;
        name = format!("{stem} {number}");
    }
    values.insert(name.clone(), value);
    name
}

/// Like [`add_value`], but an equal value that is there already is shared.
pub fn share_value<T: PartialEq>(values: &mut BTreeMap<String, T>, stem: &str, value: T) -> String {
    match values.iter().find(|(_, known)| **known == value) {
        Some((name, _)) => name.clone(),
        None => add_value(values, stem, value),
    }
}

/// Keeps defaults out of saved files, so that they stay short and diff well.
pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

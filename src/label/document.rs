//! A label: its rows of fields, and the named values that the fields show.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;

use super::alignment::Alignment;
use super::approval::Approval;
use super::batch::Batch;
use super::checks::settings::Checks;
use super::content::{Content, ValueKind};
use super::counter::Counter;
use super::date::reckon::add_minutes;
use super::date::{DateKind, DateRule};
use super::field::{Field, FieldId};
use super::id::{LabelId, LibraryBase};
use super::pack::Pack;
use super::products::Products;
use super::profile::Profile;
use super::prompt::Prompt;
use super::shift::Shifts;

/// A field refers to a date, counter, shift table or prompt by its name, so several fields can show the same value.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Label {
    /// It is set only for a label that has been renamed. [`Label::id`] gives the id of any label.
    pub id: Option<LabelId>,
    /// It is set for a label that was taken from the library.
    pub base: Option<LibraryBase>,
    /// The name under which a printer stores it.
    pub name: String,
    /// The printer it is designed for, unless a saved printer brings its own.
    pub profile: Profile,
    /// The names of the saved printers that it goes to, unless others are chosen.
    pub printers: Vec<String>,
    pub pack: Pack,
    pub checks: Checks,
    pub dates: BTreeMap<String, DateRule>,
    pub counters: BTreeMap<String, Counter>,
    pub shifts: BTreeMap<String, Shifts>,
    pub prompts: BTreeMap<String, Prompt>,
    /// Whether its day change and its shifts are the plant's.
    pub follows_plant: bool,
    /// The rows of the label, from the top.
    pub lines: Vec<Vec<Field>>,
    /// The alignment of each row that is not aligned left, by the row's index.
    pub alignments: BTreeMap<usize, Alignment>,
    pub products: Option<Products>,
    /// It stays when the label changes, so that it can be shown as void.
    pub approval: Option<Approval>,
}

impl Label {
    pub fn id(&self) -> LabelId {
        self.id.unwrap_or_else(|| LabelId::of_name(&self.name))
    }

    pub fn alignment(&self, row: usize) -> Alignment {
        self.alignments.get(&row).copied().unwrap_or_default()
    }

    pub fn align(&mut self, row: usize, alignment: Alignment) {
        if alignment == Alignment::Left {
            self.alignments.remove(&row);
        } else {
            self.alignments.insert(row, alignment);
        }
    }

    /// Removes a row. The rows below it move up with their alignments.
    pub fn remove_row(&mut self, row: usize) {
        self.lines.remove(row);
        for below in row..=self.lines.len() {
            self.align(below, self.alignment(below + 1));
        }
    }

    /// Exchanges two rows with their alignments.
    pub fn swap_rows(&mut self, one: usize, other: usize) {
        self.lines.swap(one, other);
        let (first, second) = (self.alignment(one), self.alignment(other));
        self.align(one, second);
        self.align(other, first);
    }

    pub fn field(&self, id: FieldId) -> Option<&Field> {
        self.lines.get(id.line)?.get(id.index)
    }

    pub fn field_mut(&mut self, id: FieldId) -> Option<&mut Field> {
        self.lines.get_mut(id.line)?.get_mut(id.index)
    }

    /// Returns every field in reading order.
    pub fn fields(&self) -> impl Iterator<Item = (FieldId, &Field)> {
        self.lines.iter().enumerate().flat_map(|(line, fields)| {
            fields.iter().enumerate().map(move |(index, field)| (FieldId { line, index }, field))
        })
    }

    /// Returns everything that the label shows, in reading order. A code is followed by the contents of its data.
    pub fn contents(&self) -> impl Iterator<Item = &Content> {
        self.lines.iter().flatten().flat_map(|field| field.content.with_nested())
    }

    pub fn each_content_mut(&mut self, visit: &mut dyn FnMut(&mut Content)) {
        for field in self.lines.iter_mut().flatten() {
            field.content.each_mut(visit);
        }
    }

    /// Returns the names of the prompts whose values a download needs, in reading order.
    pub fn asked(&self) -> Vec<&str> {
        let mut names = self.prompt_names();
        names.retain(|name| !self.prompts.get(*name).is_some_and(Prompt::is_for_each_product));
        names
    }

    /// Returns the prompts whose values come from a stream, in reading order.
    pub fn for_each_product(&self) -> impl Iterator<Item = (&str, &Prompt)> {
        let named = self.prompt_names().into_iter().filter_map(|name| Some((name, self.prompts.get(name)?)));
        named.filter(|(_, prompt)| prompt.is_for_each_product())
    }

    /// Returns the prompt that `content` shows, if it gets a new value for each product.
    pub fn streamed_prompt(&self, content: &Content) -> Option<&Prompt> {
        let Content::Prompt(name) = content else { return None };
        self.prompts.get(name).filter(|prompt| prompt.is_for_each_product())
    }

    pub fn is_date_prompt(&self, name: &str) -> bool {
        self.prompts.get(name).is_some_and(|prompt| prompt.days_ago.is_some())
    }

    /// Whether the product table gives this prompt its value.
    pub fn table_answers(&self, prompt: &str) -> bool {
        self.products.as_ref().is_some_and(|products| products.columns.contains_key(prompt))
    }

    /// Returns a prompt that has no value until a product is picked. Its default must not be used instead.
    pub fn unpicked(&self, batch: &Batch) -> Option<&str> {
        self.asked().into_iter().find(|name| self.table_answers(name) && !batch.answers.contains_key(*name))
    }

    fn prompt_names(&self) -> Vec<&str> {
        let mut names: Vec<&str> = Vec::new();
        for (kind, name) in self.contents().filter_map(Content::value) {
            match kind {
                ValueKind::Prompt => names.push(name),
                ValueKind::Date => names.extend(self.dates.get(name).into_iter().flat_map(DateRule::asked)),
                ValueKind::Counter | ValueKind::Shifts => {}
            }
        }
        let mut seen = BTreeSet::new();
        names.retain(|name| seen.insert(*name));
        names
    }

    /// Returns the production day that the batch dates count from, or `None` if the label shows no batch date.
    pub fn production_date(&self, batch: &Batch) -> Option<Date> {
        let mut shown = self.contents().filter_map(|content| match content {
            Content::Date { date, .. } => self.dates.get(date),
            _ => None,
        });
        let rule = shown.find(|rule| rule.kind == DateKind::Batch && rule.from.is_none())?;
        Some(batch.date.unwrap_or_else(|| add_minutes(batch.started, rule.day_change.shift()).date()))
    }

    /// Returns the stated production date if it lies after the day on which the batch begins, and a batch date shows
    /// it.
    pub fn future_production_date(&self, batch: &Batch) -> Option<Date> {
        // After an early day change, tomorrow's date is the production day already.
        let current = self.production_date(&Batch::starting(batch.started))?.max(batch.started.date());
        batch.date.filter(|date| *date > current && self.shows_day_of(DateKind::Batch))
    }

    /// Whether a date of this kind shows more than the time of day. One that counts from a date prompt is left out.
    pub fn shows_day_of(&self, kind: DateKind) -> bool {
        self.contents().any(|content| match content {
            Content::Date { date, format } => {
                format.shows_date() && self.dates.get(date).is_some_and(|rule| rule.kind == kind && rule.from.is_none())
            }
            _ => false,
        })
    }

    /// Whether it shows a batch date that rests on this computer's clock, because nobody stated the production date.
    pub fn takes_date_from_computer(&self, batch: &Batch) -> bool {
        batch.date.is_none() && self.production_date(batch).is_some()
    }

    /// Returns the names of the values of one kind that fields show.
    fn shown(&self, kind: ValueKind) -> BTreeSet<String> {
        let values = self.contents().filter_map(Content::value);
        values.filter(|(own, _)| *own == kind).map(|(_, name)| name.to_owned()).collect()
    }

    /// Returns the names of the counters that are shown, and of those that carry them.
    pub(super) fn used_counters(&self) -> BTreeSet<String> {
        let mut counters = BTreeSet::new();
        for shown in self.shown(ValueKind::Counter) {
            let mut next = Some(&shown);
            // They may carry each other in a circle.
            while let Some(name) = next
                && counters.insert(name.clone())
            {
                next = self.counters.get(name).and_then(|counter| counter.carried_by.as_ref());
            }
        }
        counters
    }

    /// Drops the values that nothing refers to any more.
    pub fn drop_unused_values(&mut self) {
        let dates = self.shown(ValueKind::Date);
        let counters = self.used_counters();
        let shifts = self.shown(ValueKind::Shifts);
        let asked: BTreeSet<String> = self.prompt_names().into_iter().map(str::to_owned).collect();
        self.dates.retain(|name, _| dates.contains(name));
        self.counters.retain(|name, _| counters.contains(name));
        self.shifts.retain(|name, _| shifts.contains(name));
        self.prompts.retain(|name, _| asked.contains(name));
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

/// Returns the name of an equal value that is there already, or else adds `value` as [`add_value`] does.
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

//! A resolved label, which is what a family lays out.

use std::collections::{BTreeMap, BTreeSet};

use crate::label::alignment::Alignment;
use crate::label::batch::Moment;
use crate::label::batch_dates;
use crate::label::code_data::SEPARATOR;
use crate::label::counter::{Counter, Stand};
use crate::label::date::DateRule;
use crate::label::date::format::DateFormat;
use crate::label::date::reckon::Reckoning;
use crate::label::field::{FieldId, Style};
use crate::label::gs1;
use crate::label::logo::Logo;
use crate::label::problem::Fix;
use crate::label::shift::Shifts;
use crate::label::symbology::Symbology;
use crate::label::units::{Strokes, TimeOfDay};
use crate::message::{Message, text};

/// Holds the place of a field that has an error. It is drawn as a marked box and never sent.
pub const PLACEHOLDER: &str = "   ";
/// Stands for a logo in a print's text.
pub const LOGO_TEXT: &str = "[logo]";

#[derive(Clone, Debug, Default)]
pub struct Resolved {
    pub name: String,
    pub lines: Vec<Vec<Piece>>,
    /// The alignment of each row that is not aligned left.
    pub alignments: BTreeMap<usize, Alignment>,
    /// The counters that are shown and those that carry them.
    pub counters: BTreeMap<String, Counter>,
    /// The fields that show a value for each product. They hold one product's, or else a sample.
    pub streamed: BTreeSet<FieldId>,
}

/// What one field prints. A readable text can come to several pieces in a row, which share its id.
#[derive(Clone, Debug)]
pub struct Piece {
    pub id: FieldId,
    pub style: Style,
    pub source: Source,
}

#[derive(Clone, Debug)]
pub enum Source {
    Text(String),
    Date(LiveDate),
    /// The name is a key of [`Resolved::counters`].
    Counter(String),
    /// The shifts are in the order of their start.
    Shift(Shifts),
    Space(Strokes),
    Code(LiveCode),
    Logo(Logo),
}

#[derive(Clone, Debug)]
pub struct LiveDate {
    pub name: String,
    pub reckoning: Reckoning,
    pub format: DateFormat,
}

impl LiveDate {
    /// Returns the fix for any live date that a printer cannot do. Where it must stop the time of day, its title says so.
    pub fn make_batch(&self) -> Fix {
        let counts_hours = self.reckoning.rule.counts_hours();
        if !self.format.shows_time() || (self.format.shows_date() && !counts_hours) {
            return make_batch_date(&self.name);
        }
        let (name, format) = (self.name.clone(), self.format.clone());
        Fix::new(text!("Make it a batch date, with one time for all packs"), move |label| {
            if counts_hours {
                batch_dates::make_batch(label, &name);
            } else {
                batch_dates::stop_time(label, &name, &format);
            }
        })
    }

    pub fn fix(&self, title: impl Into<Message>, edit: impl Fn(&mut DateRule) + Send + Sync + 'static) -> Fix {
        fix_date(&self.name, title, edit)
    }
}

pub(super) fn make_batch_date(name: &str) -> Fix {
    let name = name.to_owned();
    Fix::new(text!("Make it a batch date"), move |label| batch_dates::make_batch(label, &name))
}

pub(super) fn fix_date(
    name: &str,
    title: impl Into<Message>,
    edit: impl Fn(&mut DateRule) + Send + Sync + 'static,
) -> Fix {
    let name = name.to_owned();
    Fix::new(title, move |label| {
        if let Some(rule) = label.dates.get_mut(&name) {
            edit(rule);
        }
    })
}

#[derive(Clone, Debug)]
pub struct LiveCode {
    pub symbology: Symbology,
    pub options: BTreeMap<String, String>,
    /// Each of GS1's identifiers with its value. Plain data is one value with an empty identifier.
    pub(super) elements: Vec<(String, Vec<Source>)>,
    /// Maps each streamed value, by its element and its place in that element, to whether its length is fixed.
    pub(super) streamed: BTreeMap<(usize, usize), bool>,
    /// Its data on the batch's first product.
    pub first: String,
    /// Its data with each prompt's value at its longest, in the characters that take the most room.
    pub longest: String,
    /// Whether a sample stands in for the value of one of its prompts.
    pub is_sampled: bool,
}

impl LiveCode {
    /// Returns its texts, live dates and counters.
    pub fn values(&self) -> impl Iterator<Item = &Source> {
        self.elements.iter().flat_map(|element| &element.1)
    }

    /// Returns the same, each with its GS1 identifier.
    pub fn identified_values(&self) -> impl Iterator<Item = (&str, &Source)> {
        self.elements.iter().flat_map(|(ai, value)| value.iter().map(|source| (ai.as_str(), source)))
    }

    pub fn is_live(&self) -> bool {
        self.values().any(|source| !matches!(source, Source::Text(_)))
    }

    /// Returns all its data as a printer is sent it, with `brackets` around each identifier.
    pub fn spelled(&self, brackets: [&str; 2], separator: &str) -> Vec<Source> {
        self.parts(brackets, separator).into_iter().map(|part| part.0).collect()
    }

    /// Whether all its streamed values have fixed lengths. Returns `None` if it has no streamed value.
    pub fn streams_fixed_lengths(&self) -> Option<bool> {
        self.streamed.values().copied().reduce(|all, fixed| all && fixed)
    }

    /// Returns the parts of [`Self::spelled`], each with whether it is a streamed value.
    pub fn parts(&self, brackets: [&str; 2], separator: &str) -> Vec<(Source, bool)> {
        let mut parts = Vec::new();
        for (index, (ai, value)) in self.elements.iter().enumerate() {
            if !ai.is_empty() {
                parts.push((Source::Text(brackets.join(ai)), false));
            }
            for (at, source) in value.iter().enumerate() {
                parts.push((source.clone(), self.streamed.contains_key(&(index, at))));
            }
            if index + 1 < self.elements.len() && gs1::lookup(ai).is_some_and(|identifier| identifier.separator) {
                parts.push((Source::Text(separator.to_owned()), false));
            }
        }
        parts
    }

    /// Returns its data as a scanner reports it.
    pub(super) fn data(&self, write: impl Fn(&Source) -> String) -> String {
        self.spelled(["", ""], &SEPARATOR.to_string()).iter().map(write).collect()
    }
}

impl Resolved {
    pub fn alignment(&self, row: usize) -> Alignment {
        self.alignments.get(&row).copied().unwrap_or_default()
    }

    pub fn pieces(&self) -> impl Iterator<Item = &Piece> {
        self.lines.iter().flatten()
    }

    /// Returns each field's source in reading order, and after a code the sources of its data.
    pub fn sources(&self) -> impl Iterator<Item = (FieldId, &Source)> {
        self.pieces().flat_map(|Piece { id, source, .. }| {
            let code = if let Source::Code(code) = source { Some(code) } else { None };
            [source].into_iter().chain(code.into_iter().flat_map(LiveCode::values)).map(|source| (*id, source))
        })
    }

    /// Returns the name of each counter that a field or a code shows, as often as it is shown.
    pub fn shown_counters(&self) -> impl Iterator<Item = (FieldId, &String)> {
        self.sources()
            .filter_map(|(id, source)| if let Source::Counter(name) = source { Some((id, name)) } else { None })
    }

    /// Whether the printer's clock has a say in what is printed.
    pub fn needs_clock(&self) -> bool {
        let follows_clock = |source: &Source| match source {
            Source::Date(_) | Source::Shift(_) => true,
            Source::Text(_) | Source::Counter(_) | Source::Space(_) | Source::Code(_) | Source::Logo(_) => false,
        };
        self.sources().any(|(_, source)| follows_clock(source))
            || self.counters.values().any(|counter| counter.restarts_each_shift)
    }

    /// Returns what `source` prints. For a code that is its data as a scanner reports it, without what a printer adds.
    pub fn text(&self, source: &Source, moment: Moment) -> String {
        match source {
            Source::Text(text) => text.clone(),
            Source::Date(date) => {
                date.format.write(date.reckoning.at(moment.at).printed).unwrap_or_else(|_| PLACEHOLDER.to_owned())
            }
            Source::Counter(name) => {
                let counter = &self.counters[name];
                let mut text = counter.text(counter.position(&self.counters, moment.product));
                if counter.drops_padding() {
                    text.retain(|c| c != ' ');
                }
                if counter.stand == Stand::Unknown { "?".repeat(text.len()) } else { text }
            }
            Source::Shift(shifts) => shifts.code_at(TimeOfDay::of(moment.at.time())).to_owned(),
            Source::Space(_) => String::new(),
            Source::Code(code) => code.data(|source| self.text(source, moment)),
            Source::Logo(_) => LOGO_TEXT.to_owned(),
        }
    }

    /// Returns every character that `source` can ever print in its font.
    pub fn repertoire(&self, source: &Source) -> String {
        match source {
            Source::Text(text) => text.clone(),
            Source::Date(date) => date.format.repertoire(),
            Source::Counter(name) if self.counters[name].letters.is_some() => ('0'..='9').chain('A'..='Z').collect(),
            Source::Counter(_) => ('0'..='9').collect(),
            Source::Shift(shifts) => shifts.0.iter().map(|shift| shift.code.as_str()).collect(),
            Source::Space(_) | Source::Code(_) | Source::Logo(_) => String::new(),
        }
    }

    /// Returns the most characters that `source` can ever print in its font.
    pub fn widest(&self, source: &Source) -> usize {
        match source {
            Source::Text(text) => text.chars().count(),
            Source::Date(date) => date.format.widest(),
            Source::Counter(name) => self.counters[name].text(0).len(),
            Source::Shift(shifts) => shifts.widest(),
            Source::Space(_) | Source::Code(_) | Source::Logo(_) => 0,
        }
    }
}

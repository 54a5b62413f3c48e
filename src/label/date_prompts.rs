//! Date prompts: days such as that of laying or of the catch, which are given at download and which dates count from.
//!
//! A layout takes any day, so that an old download can be shown and traced. [`check_ranges`] holds a batch to today,
//! wherever it is about to be printed.

use jiff::civil::Date;

use super::batch::Batch;
use super::content::Content;
use super::date::range::DaysAgo;
use super::date::spelling::read_date;
use super::date::{DateKind, DayChange};
use super::document::{Label, add_value};
use super::field::FieldId;
use super::problem::Problems;
use super::prompt::Prompt;
use crate::message::{Message, messages};

messages! {
    enum DatePromptProblem {
        OutOfRange { title: String, why: Message } = "Prompt {QUOTE($title)}: {$why}",
    }
}

/// The name is stored in the label, so it is not translated.
const NEW_PROMPT: &str = "Start date";

/// A date prompt that the label uses.
pub struct DatePrompt<'a> {
    pub name: &'a str,
    pub title: &'a str,
    pub range: DaysAgo,
}

impl DatePrompt<'_> {
    /// Returns the day that the batch gives it, if that can be read.
    pub fn given(&self, batch: &Batch) -> Option<Date> {
        read_date(batch.answers.get(self.name)?).ok()
    }
}

/// Lists the date prompts in reading order.
pub fn of(label: &Label) -> Vec<DatePrompt<'_>> {
    let mut found = Vec::new();
    for name in label.asked() {
        if let Some(prompt) = label.prompts.get(name)
            && let Some(range) = prompt.days_ago
        {
            found.push(DatePrompt { name, title: prompt.title(name), range });
        }
    }
    found
}

/// Adds a date prompt with the usual range, and returns its name.
pub fn add(label: &mut Label) -> String {
    add_value(&mut label.prompts, NEW_PROMPT, Prompt::for_date(DaysAgo::USUAL))
}

/// Lets the date of this name count from a new date prompt.
pub fn count_from_new(label: &mut Label, date: &str) {
    let prompt = add(label);
    if let Some(rule) = label.dates.get_mut(date) {
        (rule.from, rule.kind, rule.day_change) = (Some(prompt), DateKind::Batch, DayChange::Midnight);
    }
}

/// Returns the batch with each date prompt at the allowed day that is nearest to the batch's start. It is for showing
/// the label on another day, and must never be downloaded.
pub fn with_samples(label: &Label, mut batch: Batch) -> Batch {
    for prompt in of(label) {
        batch.answers.insert(prompt.name.to_owned(), prompt.range.sample(batch.started.date()).to_string());
    }
    batch
}

/// Adds an error for each given day that its prompt does not allow today.
pub fn check_ranges(label: &Label, batch: &Batch, today: Date, problems: &mut Problems) {
    for prompt in of(label).into_iter().filter(|prompt| prompt.range.check().is_ok()) {
        if let Some(why) = prompt.given(batch).and_then(|day| prompt.range.refusal(day, today)) {
            let text = DatePromptProblem::OutOfRange { title: prompt.title.to_owned(), why };
            problems.error(first_field(label, prompt.name), text).answer = Some(prompt.name.to_owned());
        }
    }
}

/// Does the same with warnings, for a check of values that are meant for another day as well, such as a table's.
pub fn warn_of_ranges(label: &Label, batch: &Batch, problems: &mut Problems) {
    let mut refused = Problems::default();
    check_ranges(label, batch, batch.started.date(), &mut refused);
    for error in refused.iter() {
        problems.warning(error.field, error.text.clone());
    }
}

fn first_field(label: &Label, prompt: &str) -> Option<FieldId> {
    let counts_from_it = |content: &Content| match content {
        Content::Date { date, .. } => label.dates.get(date).is_some_and(|rule| rule.from.as_deref() == Some(prompt)),
        _ => false,
    };
    label.fields().find(|(_, field)| field.content.with_nested().any(counts_from_it)).map(|(id, _)| id)
}

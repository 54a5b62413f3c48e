//! Finds the days on which the label cannot be printed, or must not be.

use std::collections::HashSet;

use jiff::civil::DateTime;

use super::about::About;
use super::finding::Finding;
use super::speed::Speed;
use super::subject::{ShownDate, Subject};
use crate::families;
use crate::label::Label;
use crate::label::checks::Trap;
use crate::label::date::format::Token;
use crate::label::field::FieldId;
use crate::label::resolve::Unanswered;
use crate::message::{Message, messages};
use crate::raster::font_registry::FontRegistry;

messages! {
    enum LimitFinding {
        Outgrows { why: Message } = "This day's code does not fit the printer or its place. {$why}",
    }
}

/// A label that is `refused` on its first day is not laid out for the others.
pub fn check(subject: &Subject, refused: bool, fonts: &FontRegistry, findings: &mut Vec<Finding>) {
    let gap = table_gap(subject);
    let gap_at = gap.as_ref().map(|gap| gap.when.at);
    let outgrown = if refused { None } else { outgrows(subject, gap_at, fonts) };
    findings.extend([outgrown, gap, shelf_life(subject)].into_iter().flatten());
}

/// Finds the first moment for which a code table has no entry.
fn table_gap(subject: &Subject) -> Option<Finding> {
    let has_table = |date: &&ShownDate| date.format.tokens.iter().any(|token| matches!(token, Token::Coded(..)));
    let coded: Vec<&ShownDate> = subject.dates.iter().filter(has_table).collect();
    for at in subject.moments() {
        for date in &coded {
            if let Err(why) = date.format.write(date.printed(at)) {
                return Some(Finding::new(Trap::TableGap, About::formats([date.format]), date.id, at, why));
            }
        }
    }
    None
}

/// Finds the first moment at which the shelf life is outside the range that the label allows.
fn shelf_life(subject: &Subject) -> Option<Finding> {
    let allowed = subject.label.checks.shelf_life?;
    if subject.dates.iter().any(|date| date.is_sampled) {
        return None;
    }
    for at in subject.moments() {
        let date = subject.latest(at)?;
        let way = date.reckoning.at(at);
        if let Some(why) = allowed.refusal(way) {
            return Some(Finding::new(Trap::ShelfLife, About::shelf_life(allowed), date.id, at, why));
        }
    }
    None
}

/// Finds the first day before `gap` on which the layout refuses the label.
///
/// A layout allows for all that a live value can become, but it gets a batch date as text. So the label is laid out
/// again on each day that brings a new year, a new character or a new shape of text.
fn outgrows(subject: &Subject, gap: Option<DateTime>, fonts: &FontRegistry) -> Option<Finding> {
    let label = Label { checks: Default::default(), ..subject.label.clone() };
    // If there is a print area, it matters that one letter is wider than another.
    let is_measured = label.pack.area.is_some() || label.pack.line.is_some();
    let class = |c: char| match c {
        c if c.is_numeric() => '0',
        c if c.is_ascii_uppercase() && !is_measured => 'A',
        c => c,
    };
    let mut seen_shapes = HashSet::new();
    let mut seen_characters = HashSet::new();
    let mut seen_years = HashSet::new();
    for day in subject.period.days().take_while(|day| gap.is_none_or(|gap| *day < gap.date())) {
        let batch = subject.batch_on(day);
        let mut is_new = seen_years.insert(day.year());
        let mut shape = Vec::new();
        for (index, date) in subject.dates.iter().enumerate().filter(|(_, date)| !date.is_live() || date.in_code) {
            let text = date.format.write(date.reckoning.for_batch(&batch).printed).unwrap_or_default();
            for c in text.chars() {
                is_new |= seen_characters.insert((index, c));
            }
            shape.push(text.chars().map(class).collect::<String>());
        }
        is_new |= seen_shapes.insert(shape);
        if !is_new {
            continue;
        }
        // This cannot fail, because the same profile was placed on the first day.
        let placed = families::place(&label, subject.profile, &batch, Unanswered::IsSampled, fonts).ok()?;
        if let Some(error) = placed.problems.errors().next() {
            let text = LimitFinding::Outgrows { why: error.text.clone() };
            let finding = Finding::new(Trap::Outgrows, About::nothing(), FieldId::default(), batch.started, text);
            return Some(Finding { field: error.field, fixes: error.fixes.clone(), ..finding });
        }
        if let Some(why) = Speed::of(&label, subject.profile, &placed, None).and_then(|speed| speed.too_long()) {
            let finding = Finding::new(Trap::Outgrows, About::nothing(), FieldId::default(), batch.started, why);
            return Some(Finding { field: None, ..finding });
        }
    }
    None
}

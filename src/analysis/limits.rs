//! Days on which the label cannot be printed, or must not be.

use std::collections::HashSet;

use jiff::civil::DateTime;

use super::Finding;
use super::subject::Subject;
use crate::families;
use crate::label::Label;
use crate::label::checks::Trap;
use crate::label::date::format::Token;
use crate::label::resolve::Unanswered;

/// A label that is `refused` on its first day is not laid out for the others.
pub fn check(subject: &Subject, refused: bool, findings: &mut Vec<Finding>) {
    let gap = table_gap(subject);
    if !refused {
        findings.extend(outgrows(subject, gap.as_ref().map(|gap| gap.when.at)));
    }
    findings.extend(gap.into_iter().chain(shelf_life(subject)));
}

fn table_gap(subject: &Subject) -> Option<Finding> {
    let coded =
        subject.dates.iter().filter(|date| date.format.tokens.iter().any(|token| matches!(token, Token::Coded(..))));
    let coded: Vec<_> = coded.collect();
    subject.moments().find_map(|at| {
        let (date, why) = coded.iter().find_map(|date| Some((date, date.format.write(date.printed(at)).err()?)))?;
        Some(Finding::new(Trap::TableGap, date.form(), date.id, at, why))
    })
}

fn shelf_life(subject: &Subject) -> Option<Finding> {
    let allowed = subject.label.checks.shelf_life.filter(|_| subject.dates.iter().all(|date| !date.guessed))?;
    subject.moments().find_map(|at| {
        let date = subject.latest(at)?;
        let way = date.reckoning.at(at);
        Some(Finding::new(
            Trap::ShelfLife,
            allowed.words(),
            date.id,
            at,
            allowed.refusal(way.production, way.printed.date())?,
        ))
    })
}

/// A layout allows for all that a live value can become, but it gets a batch date as text. So the label is laid out
/// again on each day that brings a new year, a new character or a new shape of text.
fn outgrows(subject: &Subject, gap: Option<DateTime>) -> Option<Finding> {
    let label = Label { checks: Default::default(), ..subject.label.clone() };
    // Against a print area, one letter can be wider than another.
    let measured = label.pack.area.is_some();
    let class = |c: char| match c {
        c if c.is_numeric() => '0',
        c if c.is_ascii_uppercase() && !measured => 'A',
        c => c,
    };
    let (mut shapes, mut characters, mut years) = (HashSet::new(), HashSet::new(), HashSet::new());
    for day in subject.period.days().take_while(|day| gap.is_none_or(|gap| *day < gap.date())) {
        let batch = subject.batch_on(day);
        let (mut is_new, mut shape) = (years.insert(day.year()), Vec::new());
        for (index, date) in subject.dates.iter().enumerate().filter(|(_, date)| !date.is_live() || date.in_code) {
            let text = date.format.write(date.reckoning.for_batch(&batch).printed).unwrap_or_default();
            text.chars().for_each(|c| is_new |= characters.insert((index, c)));
            shape.push(text.chars().map(class).collect::<String>());
        }
        if !(shapes.insert(shape) || is_new) {
            continue;
        }
        let placed = families::place(&label, subject.profile, &batch, Unanswered::IsSampled).ok()?;
        if let Some(error) = placed.problems.errors().next() {
            let text = format!("This day's code does not fit the printer or its place. {}", error.text);
            let finding = Finding::new(Trap::Outgrows, "", Default::default(), batch.started, text);
            return Some(Finding { field: error.field, fixes: error.fixes.clone(), ..finding });
        }
    }
    None
}

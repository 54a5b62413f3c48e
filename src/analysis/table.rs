//! Checks a label against every row of its product table.

use std::collections::{BTreeMap, HashSet};

use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use super::finding::supersedes;
use super::period::Period;
use super::report::check;
use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::checks::Trap;
use crate::label::date::DateRule;
use crate::label::date_prompts;
use crate::label::field::FieldId;
use crate::label::problem::{Problem, Problems, Severity};
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::message::{Message, messages};
use crate::raster::font_registry::FontRegistry;
use crate::store::FileError;
use crate::store::products::Catalogue;

messages! {
    enum TableCheckError {
        More { errors: usize } = "its later rows have {$errors} more {$errors ->
            [one] error
           *[other] errors
        }.",
        MoreShort { rows: usize } = "{$rows ->
            [one] one more row has
           *[other] {$rows} more rows have
        } fewer cells than the header.",
    }
}

/// More faulty rows are only counted.
const MOST_LISTED: usize = 50;

/// Returns the label's problems on one printer, with samples for the values that `batch` lacks.
pub fn problems(label: &Label, profile: &Profile, batch: &Batch, fonts: &FontRegistry) -> Problems {
    match families::place(label, profile, batch, Unanswered::IsSampled, fonts) {
        Ok(Placed { mut problems, .. }) => {
            date_prompts::warn_of_ranges(label, batch, &mut problems);
            problems
        }
        Err(why) => {
            let mut problems = Problems::default();
            problems.error(None, why);
            problems
        }
    }
}

/// A problem, with its kind of finding if the calendar check has raised it.
type Found = (Option<Trap>, Problem);

/// Returns the problems of the rows, without the label's own. Every row is laid out for the day of `now`. With a
/// `calendar`, each distinct shelf life is run through its period too.
pub fn check_rows(
    label: &Label,
    profile: &Profile,
    catalogue: &Catalogue,
    now: DateTime,
    calendar: Option<(Period, &TimeZone)>,
    fonts: &FontRegistry,
) -> Problems {
    let laid_out = |batch: &Batch| -> Vec<Found> {
        problems(label, profile, batch, fonts).iter().map(|problem| (None, problem.clone())).collect()
    };
    let findings = |batch: &Batch| -> Vec<Found> {
        // The only error is an unknown model, which the layout reports.
        let report = calendar.and_then(|(period, zone)| check(label, profile, batch, period, zone, fonts).ok());
        report.iter().flat_map(|report| report.open()).map(|finding| (Some(finding.trap), finding.problem())).collect()
    };
    let (table, blank) = (&catalogue.table, Batch::starting(now));
    let of_label = laid_out(&blank).into_iter().chain(findings(&blank));
    let of_label: HashSet<Message> = of_label.map(|(_, problem)| problem.text).collect();
    let offsets: HashSet<&str> = label.dates.values().flat_map(DateRule::asked_amounts).collect();

    let mut list = RowProblems::default();
    let mut by_shelf_life = BTreeMap::new();
    let mut doubt = None;
    for row in table.rows() {
        let product = match catalogue.product(row) {
            Ok(product) => product,
            Err(error) => {
                list.add_error(None, error);
                continue;
            }
        };
        if let Some(warning) = table.short_row(row) {
            list.add_short_row(warning);
        }
        doubt = doubt.or_else(|| catalogue.doubt(&product));
        let mut batch = blank.clone();
        batch.take_product(product);

        let mut found = laid_out(&batch);
        found.retain(|(_, problem)| calendar.is_none() || !supersedes(problem));
        if found.iter().all(|(_, problem)| problem.severity == Severity::Warning) {
            let mut shelf_life = batch.answers.clone();
            shelf_life.retain(|name, _| offsets.contains(name.as_str()));
            found.extend_from_slice(by_shelf_life.entry(shelf_life).or_insert_with(|| findings(&batch)));
        }
        for (trap, problem) in found.into_iter().filter(|(_, problem)| !of_label.contains(&problem.text)) {
            let placed = table.error(Message::joined(": ", [table.place(row), problem.text.clone()]));
            match problem.severity {
                Severity::Error => list.add_error(problem.field, placed),
                Severity::Warning => list.add_warning(trap, problem, placed),
            }
        }
    }
    let mut problems = list.listed;
    if let Some(errors @ 1..) = list.errors.len().checked_sub(MOST_LISTED) {
        problems.error(None, table.error(TableCheckError::More { errors }));
    }
    if let Some(rows @ 1..) = list.short_rows.checked_sub(MOST_LISTED) {
        problems.warning(None, table.error(TableCheckError::MoreShort { rows }));
    }
    if let Some(doubt) = doubt {
        problems.warning(None, doubt);
    }
    problems
}

/// Keeps the list short: it has each error once, and each kind of warning at the first row that raises it.
#[derive(Default)]
struct RowProblems {
    listed: Problems,
    errors: HashSet<Message>,
    warnings: HashSet<Message>,
    traps: Vec<Trap>,
    short_rows: usize,
}

impl RowProblems {
    fn add_error(&mut self, field: Option<FieldId>, error: FileError) {
        let text = Message::from(error);
        if self.errors.insert(text.clone()) && self.errors.len() <= MOST_LISTED {
            self.listed.error(field, text);
        }
    }

    fn add_short_row(&mut self, warning: FileError) {
        self.short_rows += 1;
        if self.short_rows <= MOST_LISTED {
            self.listed.warning(None, warning);
        }
    }

    fn add_warning(&mut self, trap: Option<Trap>, problem: Problem, placed: FileError) {
        let is_known = trap.is_some_and(|trap| self.traps.contains(&trap));
        if !is_known && self.warnings.len() < MOST_LISTED && self.warnings.insert(problem.text) {
            self.traps.extend(trap);
            self.listed.warning(problem.field, placed);
        }
    }
}

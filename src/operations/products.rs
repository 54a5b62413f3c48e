//! Checking a label against every row of its product table.

use std::collections::{BTreeMap, HashSet};

use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use crate::analysis::{self, Period};
use crate::families;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::DateRule;
use crate::label::problem::{Problem, Problems, Severity};
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::words::count;
use crate::store::products::Catalogue;

/// More faulty rows are only counted.
const MOST_LISTED: usize = 50;

/// The label's problems on one printer, with samples for the answers that `batch` lacks.
pub fn problems(label: &Label, profile: &Profile, batch: &Batch) -> Problems {
    families::place(label, profile, batch, Unanswered::IsSampled).map(|placed| placed.problems).unwrap_or_else(|why| {
        let mut problems = Problems::default();
        problems.error(None, why);
        problems
    })
}

/// The problems of the rows, without the label's own. Every row is laid out for the day of `now`. With a `calendar`,
/// each distinct shelf life is run through its period too.
pub fn check_rows(
    label: &Label,
    profile: &Profile,
    catalogue: &Catalogue,
    now: DateTime,
    calendar: Option<(Period, &TimeZone)>,
) -> Problems {
    let (table, blank) = (&catalogue.table, Batch::starting(now));
    let laid_out = |batch: &Batch| problems(label, profile, batch).iter().cloned().collect::<Vec<Problem>>();
    let findings = |batch: &Batch| {
        let report = calendar.and_then(|(period, zone)| analysis::check(label, profile, batch, period, zone).ok());
        let open = report.iter().flat_map(|report| report.open());
        open.map(|finding| (finding.trap, finding.problem())).collect::<Vec<_>>()
    };
    let known = laid_out(&blank).into_iter().chain(findings(&blank).into_iter().map(|finding| finding.1));
    let known: HashSet<String> = known.map(|problem| problem.text).collect();
    let offsets: HashSet<&str> = label.dates.values().flat_map(DateRule::asked).collect();

    let (mut found, mut errors, mut doubt) = (Problems::default(), HashSet::new(), None);
    let (mut by_shelf_life, mut traps, mut warnings) = (BTreeMap::new(), Vec::new(), HashSet::new());
    let mut fault = |found: &mut Problems, field, text: String| {
        if errors.insert(text.clone()) && errors.len() <= MOST_LISTED {
            found.error(field, text);
        }
    };
    for row in table.rows() {
        let mut batch = blank.clone();
        match catalogue.product(row) {
            Ok(product) => {
                doubt = doubt.or_else(|| catalogue.doubt(&product));
                batch.take_product(product);
            }
            Err(error) => {
                fault(&mut found, None, error.to_string());
                continue;
            }
        }
        let mut own: Vec<_> = laid_out(&batch).into_iter().map(|problem| (None, problem)).collect();
        own.retain(|(_, problem)| calendar.is_none() || !analysis::supersedes(problem));
        if own.iter().all(|(_, problem)| problem.severity == Severity::Warning) {
            let mut shelf_life = batch.answers.clone();
            shelf_life.retain(|name, _| offsets.contains(name.as_str()));
            let through_the_years = by_shelf_life.entry(shelf_life).or_insert_with(|| findings(&batch));
            own.extend(through_the_years.iter().map(|(trap, problem)| (Some(*trap), problem.clone())));
        }
        for (trap, problem) in own.into_iter().filter(|(_, problem)| !known.contains(&problem.text)) {
            let text = table.error(format!("{}: {}", table.place(row), problem.text)).to_string();
            if problem.severity == Severity::Error {
                fault(&mut found, problem.field, text);
            } else if trap.is_none_or(|trap| !traps.contains(&trap))
                && warnings.len() < MOST_LISTED
                && warnings.insert(problem.text)
            {
                // Each kind of warning once, at the first row that has it.
                traps.extend(trap);
                found.warning(problem.field, text);
            }
        }
    }
    if let Some(more @ 1..) = errors.len().checked_sub(MOST_LISTED) {
        found.error(None, table.error(format!("its later rows have {}.", count(more, "more error"))).to_string());
    }
    doubt.into_iter().for_each(|doubt| _ = found.warning(None, doubt.to_string()));
    found
}

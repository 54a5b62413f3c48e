//! Giving an approval, and holding back what has none.

use std::collections::{BTreeMap, HashSet};

use jiff::civil::DateTime;

use super::Order;
use super::target::Target;
use crate::families;
use crate::label::Label;
use crate::label::approval::{Approval, Standing};
use crate::label::batch::Batch;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::words::count;
use crate::printer::download::Refusal;
use crate::store::log::{self, Event, Who};
use crate::store::products::Catalogue;
use crate::store::settings::Settings;
use crate::store::{FileError, Home};

/// More faulty rows are only counted.
const MOST_LISTED: usize = 50;

/// By its address, so that typing that does not get round it.
pub fn takes_approved_only(settings: &Settings, target: &Target) -> bool {
    let mut guarded = settings.printers.iter().filter(|printer| printer.approved_only);
    target.address().is_some_and(|address| guarded.any(|printer| printer.address.may_be(address)))
}

pub(super) fn admit(order: &Order, home: &Home) -> Result<(), Refusal> {
    let standing = Standing::of_batch(&order.label, &order.profile, &order.batch);
    if standing.is_approved() || order.target.is_practice() {
        return Ok(());
    }
    let rule = match Settings::load(home) {
        Ok(settings) if !takes_approved_only(&settings, &order.target) => return Ok(()),
        Ok(_) => "This printer takes approved labels only.".to_owned(),
        Err(error) => format!("Whether this printer takes approved labels only is unknown. {error}"),
    };
    Err(Refusal { text: format!("{rule} {} Have it approved first.", standing.words()), fixes: Vec::new() })
}

/// Adds the problems of the table's rows. `check` gives the label's for one product's batch, and is called once for
/// products with the same answers. What `problems` holds already is the label's own, and is not said for each row.
pub fn check_rows(
    catalogue: &Catalogue,
    started: DateTime,
    problems: &mut Problems,
    mut check: impl FnMut(&Batch) -> Problems,
) {
    let table = &catalogue.table;
    let known: HashSet<String> = problems.iter().map(|problem| problem.text.clone()).collect();
    let mut found: BTreeMap<BTreeMap<String, String>, Problems> = BTreeMap::new();
    let (mut said, mut unsaid, mut doubt) = (HashSet::new(), 0, None);
    let mut warned = HashSet::new();
    for row in table.rows() {
        let mut fault = |field, text: String, problems: &mut Problems| {
            if said.len() >= MOST_LISTED {
                unsaid += 1;
            } else if said.insert(text.clone()) {
                problems.error(field, text);
            }
        };
        let product = match catalogue.product(row) {
            Ok(product) => product,
            Err(error) => {
                fault(None, error.to_string(), problems);
                continue;
            }
        };
        doubt = doubt.or_else(|| catalogue.doubt(&product));
        let own = found.entry(product.row.clone()).or_insert_with(|| {
            let mut batch = Batch::starting(started);
            batch.take_product(product);
            check(&batch)
        });
        for problem in own.iter().filter(|problem| !known.contains(&problem.text)) {
            let text = || table.error(format!("{}: {}", table.place(row), problem.text)).to_string();
            if problem.severity == crate::label::problem::Severity::Error {
                fault(problem.field, text(), problems);
            } else if warned.len() < MOST_LISTED && warned.insert(problem.text.clone()) {
                problems.warning(problem.field, text());
            }
        }
    }
    if unsaid > 0 {
        problems.error(None, table.error(format!("it has {} more.", count(unsaid, "error"))).to_string());
    }
    doubt.into_iter().for_each(|doubt| _ = problems.warning(None, doubt.to_string()));
}

/// The label's problems on one printer today, with those of every product.
pub fn check(label: &Label, profile: &Profile, catalogue: Option<&Catalogue>, now: DateTime) -> Problems {
    let of = |batch: &Batch| match families::place(label, profile, batch, Unanswered::IsSampled) {
        Ok(placed) => placed.problems,
        Err(why) => {
            let mut problems = Problems::default();
            problems.error(None, why);
            problems
        }
    };
    let mut problems = of(&Batch::starting(now));
    catalogue.into_iter().for_each(|catalogue| check_rows(catalogue, now, &mut problems, of));
    problems
}

/// An approval for the label's own profile and for `others`, unless it has errors on one of them.
pub fn approve(
    label: &Label,
    others: &[Profile],
    catalogue: Option<&Catalogue>,
    who: &str,
    now: DateTime,
) -> Result<Approval, Problems> {
    for profile in std::iter::once(&label.profile).chain(others.iter().filter(|other| **other != label.profile)) {
        let problems = check(label, profile, catalogue, now);
        if problems.has_errors() {
            return Err(problems);
        }
    }
    let when = now.with().subsec_nanosecond(0).build().unwrap_or(now);
    Ok(Approval::new(label, catalogue.map(|catalogue| catalogue.digest.clone()), others, who, when))
}

/// Keeps the approved label in the log.
pub fn record(home: &Home, label: &Label) -> Result<Option<String>, FileError> {
    let Some(approval) = &label.approval else { return Ok(None) };
    log::record(home, &log::new_attempt(), approval.when, Event::Approved { who: &Who::here(&approval.who), label })
}

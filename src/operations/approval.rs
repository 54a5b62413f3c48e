//! Giving an approval, and holding back what has none.

use jiff::civil::DateTime;

use super::compare::Version;
use super::target::Target;
use super::{DownloadRequest, products};
use crate::label::Label;
use crate::label::approval::{Approval, ApprovalStatus};
use crate::label::batch::Batch;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::printer::download::Refusal;
use crate::store::Home;
use crate::store::log::read::{Kind, Log};
use crate::store::log::{self, Event, Who};
use crate::store::products::Catalogue;
use crate::store::settings::Settings;

/// A larger table is approved all the same, but the log does not keep its rows.
const MOST_ROWS_KEPT: usize = 100_000;

/// By its address, so that typing that does not get round it.
pub fn takes_approved_only(settings: &Settings, target: &Target) -> bool {
    let mut guarded = settings.printers.iter().filter(|printer| printer.approved_only);
    target.address().is_some_and(|address| guarded.any(|printer| printer.address.may_be(address)))
}

/// Why the printer takes no label without an approval. Settings that cannot be read may have said so.
pub(super) fn guard(target: &Target, home: &Home) -> Option<String> {
    target.address()?;
    match Settings::load(home) {
        Ok(settings) => {
            takes_approved_only(&settings, target).then(|| "This printer takes approved labels only.".into())
        }
        Err(error) => Some(format!("Whether this printer takes approved labels only is unknown. {error}")),
    }
}

pub(super) fn admit(order: &DownloadRequest, home: &Home) -> Result<(), Refusal> {
    if let Some(name) = order.label.unpicked(&order.batch) {
        let text = format!("The label's product table answers {name:?}. Pick the product first.");
        return Err(Refusal { text, fixes: Vec::new() });
    }
    let standing = ApprovalStatus::of_batch(&order.label, &order.profile, &order.batch);
    let Some(rule) = (!standing.is_approved()).then(|| guard(&order.target, home)).flatten() else { return Ok(()) };
    Err(Refusal { text: format!("{rule} {} Have it approved first.", standing.words()), fixes: Vec::new() })
}

/// What stands against an approval today: on the label's own profile, on each of `others`, and in every row.
pub fn check(label: &Label, others: &[Profile], catalogue: Option<&Catalogue>, now: DateTime) -> Problems {
    let (mut all, mut done) = (Problems::default(), Vec::new());
    for profile in std::iter::once(&label.profile).chain(others) {
        if done.contains(&profile) {
            continue;
        }
        let own = products::problems(label, profile, &Batch::starting(now));
        let rows = catalogue.map(|catalogue| products::check_rows(label, profile, catalogue, now, None));
        for problem in own.iter().chain(rows.iter().flat_map(Problems::iter)) {
            if all.iter().all(|known| !known.text.ends_with(&problem.text)) {
                let place = if done.is_empty() { "" } else { "On a saved printer's profile: " };
                all.warning(problem.field, format!("{place}{}", problem.text)).severity = problem.severity;
            }
        }
        done.push(profile);
    }
    all.sort();
    all
}

/// An approval for the label's own profile and for `others`, unless [`check`] finds errors.
pub fn approve(
    label: &Label,
    others: &[Profile],
    catalogue: Option<&Catalogue>,
    who: &str,
    now: DateTime,
) -> Result<Approval, Problems> {
    let problems = check(label, others, catalogue, now);
    if problems.has_errors() {
        return Err(problems);
    }
    let when = now.with().subsec_nanosecond(0).build().unwrap_or(now);
    Ok(Approval::new(label, catalogue.map(|catalogue| catalogue.digest.clone()), others, who, when))
}

/// Keeps the approved label in the log, to compare later versions with. Returns a note where the log has trouble.
pub fn record(home: &Home, label: &Label, catalogue: Option<&Catalogue>) -> Option<String> {
    let approval = label.approval.as_ref()?;
    let rows = catalogue.filter(|all| all.table.rows_by_key().len() <= MOST_ROWS_KEPT).map(Catalogue::rows);
    let event = Event::Approved { who: &Who::here(&approval.who), label, rows: rows.as_ref() };
    log::record(home, &log::new_attempt(), approval.when, event)
        .unwrap_or_else(|error| Some(format!("This approval is missing from the log. {error}")))
}

/// The label as it was approved: by its own approval, or else by the latest for a label of its name.
pub fn approved_version(log: &Log, label: &Label) -> Result<Version, String> {
    let approvals = || log.records.iter().rev().filter(|record| record.kind == Kind::Approval);
    let own = approvals().find(|record| record.label.as_ref().is_some_and(|logged| logged.approval == label.approval));
    let found = own.or_else(|| approvals().find(|record| record.label_name() == label.name));
    found.and_then(Version::logged).ok_or_else(|| {
        format!("The log holds no approved version of {:?}. Name the version to compare it with.", label.name)
    })
}

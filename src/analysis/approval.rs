//! Finds what stands against approving a label.

use jiff::civil::DateTime;

use super::table;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::raster::font_registry::FontRegistry;
use crate::store::products::Catalogue;

messages! {
    enum ApprovalProblem {
        OnSavedPrinter { problem: Message } = "On a saved printer's profile: {$problem}",
    }
}

/// Returns what stands against an approval today: on the label's own profile, on each of `others`, and in every row.
pub fn check(
    label: &Label,
    others: &[Profile],
    catalogue: Option<&Catalogue>,
    now: DateTime,
    fonts: &FontRegistry,
) -> Problems {
    let (mut all, mut profiles_done, mut seen) = (Problems::default(), Vec::new(), Vec::new());
    for profile in std::iter::once(&label.profile).chain(others) {
        if profiles_done.contains(&profile) {
            continue;
        }
        let own = table::problems(label, profile, &Batch::starting(now), fonts);
        let rows = catalogue.map(|catalogue| table::check_rows(label, profile, catalogue, now, None, fonts));
        for problem in own.iter().chain(rows.iter().flat_map(Problems::iter)) {
            if seen.contains(&problem.text) {
                continue;
            }
            seen.push(problem.text.clone());
            let mut text = problem.text.clone();
            if !profiles_done.is_empty() {
                text = ApprovalProblem::OnSavedPrinter { problem: text }.into();
            }
            all.warning(problem.field, text).severity = problem.severity;
        }
        profiles_done.push(profile);
    }
    all.sort();
    all
}

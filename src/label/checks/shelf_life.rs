//! Holds a batch to the shelf life that its label allows.

use crate::label::batch::Batch;
use crate::label::content::Content;
use crate::label::document::Label;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::label::resolve;
use crate::label::words::days_between;

/// Refuses this batch if its shelf life is outside the label's range, so that a mistyped value is never sent.
pub fn check_shelf_life(label: &Label, profile: &Profile, batch: &Batch, problems: &mut Problems) {
    let Some(allowed) = label.checks.shelf_life else { return };
    let mut ways = Vec::new();
    for (id, field) in label.fields() {
        for content in field.content.with_nested() {
            let Content::Date { date, format } = content else { continue };
            let Some(rule) = label.dates.get(date) else { continue };
            // A missing value is a problem of its own.
            let Some(reckoning) = resolve::reckoning(label, profile, rule, batch) else { return };
            if format.shows_date() {
                ways.push((id, reckoning.at_start_of(batch)));
            }
        }
    }
    if let Some((id, way)) = ways.into_iter().max_by_key(|(_, way)| days_between(way.start(), way.printed.date()))
        && let Some(why) = allowed.refusal(way)
    {
        problems.error(id, why);
    }
}

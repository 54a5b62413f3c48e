//! What a label tells the calendar check: the shelf life that it allows, and the findings that were accepted.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::batch::Batch;
use super::date::DateKind;
use super::field::Content;
use super::problem::Problems;
use super::profile::Profile;
use super::words::{count, date, days_between};
use super::{Label, is_default, resolve};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Checks {
    #[serde(skip_serializing_if = "is_default")]
    pub shelf_life: Option<ShelfLife>,
    #[serde(skip_serializing_if = "is_default")]
    pub accepted: Vec<Accepted>,
}

/// From the production day to the latest date on the label, both ends allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ShelfLife {
    pub least_days: u16,
    pub most_days: u16,
}

impl ShelfLife {
    pub fn words(self) -> String {
        format!("{} to {}", self.least_days, count(self.most_days, "day"))
    }

    pub fn refusal(self, made: Date, expires: Date) -> Option<String> {
        let days = days_between(made, expires);
        (days < self.least_days.into() || days > self.most_days.into()).then(|| {
            format!(
                "A pack made on {made} is dated {}: a shelf life of {}, where this label allows {}. Correct the \
                 date, or the range that the label allows.",
                date(expires),
                count(days, "day"),
                self.words()
            )
        })
    }
}

/// A kind of finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Trap {
    LotRepeats,
    LotGoesBack,
    MonthEnd,
    MinuteForMonth,
    Misread,
    SplitShift,
    RepeatedHour,
    LiveAndBatch,
    CounterWraps,
    TableGap,
    TableRepeats,
    Outgrows,
    CodeDisagrees,
    ShelfLife,
    ClockEnds,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Accepted {
    pub trap: Trap,
    /// The facts that the finding rests on. When they change, it is raised again.
    pub about: String,
    pub reason: String,
}

/// Refuses this batch if its shelf life is outside the label's range, so that a mistyped answer is never sent.
pub fn check_shelf_life(label: &Label, profile: &Profile, batch: &Batch, problems: &mut Problems) {
    let Some(allowed) = label.checks.shelf_life else { return };
    let mut ways = Vec::new();
    for (id, field) in label.fields() {
        for content in field.content.with_nested() {
            let Content::Date { date, format } = content else { continue };
            let Some(rule) = label.dates.get(date) else { continue };
            // A missing answer is a problem of its own.
            let Some(reckoning) = resolve::reckoning(label, profile, rule, batch) else { return };
            let way =
                if rule.kind == DateKind::Live { reckoning.at(batch.started) } else { reckoning.for_batch(batch) };
            ways.extend(format.parts().any(|part| !part.is_time()).then_some((id, way)));
        }
    }
    if let Some((id, way)) = ways.into_iter().max_by_key(|(_, way)| days_between(way.production, way.printed.date()))
        && let Some(why) = allowed.refusal(way.production, way.printed.date())
    {
        problems.error(id, why);
    }
}

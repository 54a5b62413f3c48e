//! The allowed shelf life and the accepted findings of a label in format 1.

use serde::{Deserialize, Serialize};

use super::convert::{is_default, list, plain_enum};
use crate::label as live;

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Checks {
    #[serde(skip_serializing_if = "is_default")]
    shelf_life: Option<ShelfLife>,
    #[serde(skip_serializing_if = "is_default")]
    accepted: Vec<Accepted>,
}

impl From<live::checks::Checks> for Checks {
    fn from(value: live::checks::Checks) -> Self {
        let live::checks::Checks { shelf_life, accepted } = value;
        Self { shelf_life: shelf_life.map(Into::into), accepted: list(accepted) }
    }
}

impl From<Checks> for live::checks::Checks {
    fn from(value: Checks) -> Self {
        let Checks { shelf_life, accepted } = value;
        Self { shelf_life: shelf_life.map(Into::into), accepted: list(accepted) }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ShelfLife {
    least_days: u16,
    most_days: u16,
}

impl From<live::checks::ShelfLife> for ShelfLife {
    fn from(value: live::checks::ShelfLife) -> Self {
        let live::checks::ShelfLife { least_days, most_days } = value;
        Self { least_days, most_days }
    }
}

impl From<ShelfLife> for live::checks::ShelfLife {
    fn from(value: ShelfLife) -> Self {
        let ShelfLife { least_days, most_days } = value;
        Self { least_days, most_days }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Accepted {
    #[serde(rename = "trap")]
    trap: Trap,
    /// A finding is matched by this text. It is often English, and must never be reworded or translated.
    #[serde(rename = "about")]
    about: String,
    reason: String,
}

impl From<live::checks::Accepted> for Accepted {
    fn from(value: live::checks::Accepted) -> Self {
        let live::checks::Accepted { trap, about, reason } = value;
        Self { trap: trap.into(), about, reason }
    }
}

impl From<Accepted> for live::checks::Accepted {
    fn from(value: Accepted) -> Self {
        let Accepted { trap, about, reason } = value;
        Self { trap: trap.into(), about, reason }
    }
}

plain_enum! {
    Trap for live::checks::Trap {
        LotRepeats, LotGoesBack, MonthEnd, MinuteForMonth, Misread, SplitShift, RepeatedHour, LiveAndBatch,
        CounterWraps, TableGap, TableRepeats, Outgrows, CodeDisagrees, ShelfLife, ClockEnds,
        NoShelfLife, FrozenTime, OffsetOrder,        SummerTimeOffset,
        FixedDate,
}
}

/// Whether a kind of finding is accepted that the first release does not know.
pub fn accepts_newer_trap(checks: &live::checks::Checks) -> bool {
    use live::checks::Trap::{FixedDate, FrozenTime, NoShelfLife, OffsetOrder, SummerTimeOffset};
    checks
        .accepted
        .iter()
        .any(|accepted| matches!(accepted.trap, NoShelfLife | FrozenTime | OffsetOrder | SummerTimeOffset | FixedDate))
}

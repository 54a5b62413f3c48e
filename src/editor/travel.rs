//! The next moments at which a code changes.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};

use crate::label::Label;
use crate::label::batch::Moment;
use crate::label::date::reckon::add_minutes;
use crate::label::units::{MINUTES_A_DAY, TimeOfDay};
use crate::label::words::YEARS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Jump {
    Midnight,
    DayChange,
    ShiftChange,
    MonthEnd,
    NewYear,
    LeapDay,
    CounterWrap,
}

impl Jump {
    pub const ALL: [Self; 7] = [
        Self::Midnight,
        Self::DayChange,
        Self::ShiftChange,
        Self::MonthEnd,
        Self::NewYear,
        Self::LeapDay,
        Self::CounterWrap,
    ];

    pub fn name(self) -> &'static str {
        ["Midnight", "Day change", "Shift change", "Month's end", "New year", "Leap day", "Counter wrap"][self as usize]
    }

    /// The last pack before it and the first after it, or why this label never meets it.
    pub fn next(self, label: &Label, from: Moment) -> Result<[Moment; 2], &'static str> {
        let (today, year) = (from.at.date(), from.at.year());
        let at = match self {
            Self::Midnight => today.tomorrow().ok().map(DateTime::from),
            Self::MonthEnd => today.last_of_month().tomorrow().ok().map(DateTime::from),
            Self::NewYear => today.last_of_year().tomorrow().ok().map(DateTime::from),
            Self::LeapDay => (year..year + 9)
                .filter_map(|year| Date::new(year, 2, 29).ok())
                .find(|day| *day > today)
                .map(DateTime::from),
            Self::DayChange => {
                let shifts = label.dates.values().map(|rule| rule.day_change.shift()).filter(|shift| *shift != 0);
                Some(
                    next_of(from.at, shifts.map(|shift| TimeOfDay::from_minutes(-shift)))
                        .ok_or("Every date changes at midnight.")?,
                )
            }
            Self::ShiftChange => {
                let starts = label.shifts.values().flat_map(|shifts| shifts.0.iter().map(|shift| shift.from));
                Some(next_of(from.at, starts).ok_or("This label has no shifts.")?)
            }
            Self::CounterWrap => {
                let product = next_wrap(label, from.product).ok_or("This label has no counter that starts again.")?;
                return Ok([product - 1, product].map(|product| Moment { product, ..from }));
            }
        };
        let at = at.filter(|at| YEARS.contains(&at.year())).ok_or("The preview ends in 2199.")?;
        Ok([at.saturating_sub(SignedDuration::from_secs(1)), at].map(|at| Moment { at, ..from }))
    }
}

fn next_of(now: DateTime, times: impl Iterator<Item = TimeOfDay>) -> Option<DateTime> {
    let minute = TimeOfDay::of(now.time()).minutes();
    let wait = times.map(|time| (time.minutes() - minute - 1).rem_euclid(MINUTES_A_DAY) + 1).min()?;
    Some(add_minutes(now.date().into(), minute + wait))
}

/// The first product after `product` on which a counter is back at its first value. A carried counter wraps only when
/// its carrier does.
fn next_wrap(label: &Label, product: u64) -> Option<u64> {
    let own = label
        .counters
        .values()
        .filter(|counter| counter.wraps && counter.carried_by.is_none() && counter.check().is_ok());
    let wraps = own.filter_map(|counter| {
        let repeats = u128::from(counter.repeats);
        let steps = u128::from(product - 1) / repeats + counter.round() - counter.position(&label.counters, product);
        u64::try_from(steps.checked_mul(repeats)? + 1).ok()
    });
    wraps.min()
}

//! The range of production days that a check or a search covers.

use jiff::civil::Date;

use crate::label::date::MonthEnd;
use crate::label::date::reckon::{add_days, add_months};
use crate::label::words::{YEARS, days_between};

/// A range of production days. Both ends are included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Period {
    pub from: Date,
    pub to: Date,
}

impl Period {
    pub fn ten_years_from(from: Date) -> Self {
        let to = add_days(add_months(from, 120, MonthEnd::FirstOfNext), -1);
        Self { from, to: to.min(jiff::civil::date(*YEARS.end(), 12, 31)) }
    }

    pub fn ten_years_to(to: Date) -> Self {
        Self { from: add_months(to, -120, MonthEnd::LastDay).max(jiff::civil::date(*YEARS.start(), 1, 1)), to }
    }

    pub fn days(self) -> impl Iterator<Item = Date> + Clone {
        (0..=days_between(self.from, self.to) as i32).map(move |days| add_days(self.from, days))
    }
}

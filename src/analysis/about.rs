//! The facts that a finding rests on, as a label's file stores them when the finding is accepted.
//!
//! An acceptance holds while this text stays the same, so **no word in this file may change**. The words look like
//! those of messages because the first release stored its messages here. They are never shown or translated.

use crate::label::checks::ShelfLife;
use crate::label::checks::copies::Mismatch;
use crate::label::checks::fixed_dates::FixedDate;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::{Amount, Avoid, DateRule, DayChange, Direction, MonthEnd, Offset, Round, Step, Unit, Weekday};
use crate::label::units::TimeOfDay;

/// Only this file can make one, so that no message can find its way into a label's file.
pub struct About(String);

impl About {
    pub fn into_string(self) -> String {
        self.0
    }

    /// This is for a finding that rests on the whole label.
    pub fn nothing() -> Self {
        Self(String::new())
    }

    /// This is for a finding that rests on how one or more dates are written.
    pub fn formats<'a>(formats: impl IntoIterator<Item = &'a DateFormat>) -> Self {
        let formats: Vec<String> =
            formats.into_iter().map(|format| format.tokens.iter().map(token).collect()).collect();
        Self(formats.join(" "))
    }

    pub fn offset(offset: Offset) -> Self {
        let amounts = offset.amounts().into_iter().map(|(amount, unit)| count(amount, unit));
        Self(list(amounts, "and"))
    }

    /// This is for a finding that rests on how a date is worked out.
    pub fn rule(date: &DateRule) -> Self {
        Self(rule(date))
    }

    pub fn split_shift(code: &str, day_change: TimeOfDay) -> Self {
        Self(format!("shift {code} at {}", time(day_change)))
    }

    pub fn live_and_batch(live: &str, batch: &str) -> Self {
        Self(format!("{live} / {batch}"))
    }

    pub fn time_of_day() -> Self {
        Self("the time of day".to_owned())
    }

    pub fn last_year(year: i16) -> Self {
        Self(year.to_string())
    }

    pub fn counter(first: &str, last: &str) -> Self {
        Self(format!("{first} to {last}"))
    }

    pub fn code_table(part: Part, codes: &[String]) -> Self {
        Self(format!("{}: {}", part_title(part), codes.join(" ")))
    }

    pub fn shelf_life(allowed: ShelfLife) -> Self {
        Self(format!("{} to {}", allowed.least_days, count(allowed.most_days.into(), Unit::Days)))
    }

    pub fn fixed_date(date: &FixedDate) -> Self {
        Self(date.typed.clone())
    }

    /// This is for a value in the text that is not the one in the code.
    pub fn copy(mismatch: &Mismatch) -> Self {
        Self(mismatch.about.clone())
    }

    /// This is for a date in a barcode that differs from the one in the text.
    pub fn two_rules(in_code: &DateRule, in_text: &DateRule) -> Self {
        Self::typed_date_and_rule(&rule(in_code), in_text)
    }

    /// This is for a date that was typed into a barcode, and differs from the one in the text.
    pub fn typed_date_and_rule(in_code: &str, in_text: &DateRule) -> Self {
        Self(format!("{in_code} / {}", rule(in_text)))
    }
}

fn rule(rule: &DateRule) -> String {
    let mut text = match &rule.from {
        Some(prompt) => format!("the date given as {prompt:?}"),
        None => "the production date".to_owned(),
    };
    if !rule.offset.is_empty() {
        let amounts = rule.offset.iter().map(|Step(amount, unit)| match amount {
            Amount::Fixed(amount) => count(*amount, *unit),
            Amount::Answer(name) => format!("the {}s given as {name:?}", noun(*unit)),
        });
        text += &format!(" plus {}", list(amounts, "and"));
    }
    if rule.first_day_counts {
        text += "; counting the production day as day 1";
    }
    text += match rule.month_end {
        None => "",
        Some(MonthEnd::LastDay) => "; where the month is too short, the month's last day (28 Feb)",
        Some(MonthEnd::FirstOfNext) => "; where the month is too short, the next month's first (1 Mar)",
        Some(MonthEnd::Overflow) => "; where the month is too short, the extra days run on (3 Mar)",
    };
    text += &match rule.round {
        Round::None => String::new(),
        Round::ToWeekday(day, towards) => format!("; rounded {} to a {}", direction(towards), weekday(day)),
        Round::ToFirstOfMonth => "; rounded to the month's first day".to_owned(),
        Round::ToLastOfMonth => "; rounded to the month's last day".to_owned(),
        Round::ToNearestWeekday(day) => format!("; rounded to the nearest {}", weekday(day)),
        Round::ToDayOfMonth(day, towards) => format!("; rounded {} to day {day} of a month", direction(towards)),
        Round::ToNearestDayOfMonth(day) => format!("; rounded to the nearest day {day} of a month"),
    };
    if !rule.avoid.is_empty() {
        text +=
            &format!("; moved {} from {}", direction(rule.avoid_by_moving), list(rule.avoid.iter().map(avoided), "or"));
    }
    text += &match rule.day_change {
        DayChange::Midnight => String::new(),
        DayChange::Late(at) => format!("; the production day lasts until {} the next day", time(at)),
        DayChange::Early(at) => format!("; the production day begins at {} the day before", time(at)),
    };
    text
}

fn avoided(avoid: &Avoid) -> String {
    match *avoid {
        Avoid::Every(day) => format!("a {}", weekday(day)),
        Avoid::Yearly { month, day } => match jiff::civil::Date::new(2000, month, day) {
            Ok(date) => date.strftime("%-d %B").to_string(),
            Err(_) => format!("day {day} of month {month}"),
        },
        Avoid::Once(date) => date.strftime("%-d %B %Y").to_string(),
    }
}

fn direction(direction: Direction) -> &'static str {
    match direction {
        Direction::Earlier => "back",
        Direction::Later => "forward",
    }
}

fn weekday(day: Weekday) -> &'static str {
    match day {
        Weekday::Monday => "Monday",
        Weekday::Tuesday => "Tuesday",
        Weekday::Wednesday => "Wednesday",
        Weekday::Thursday => "Thursday",
        Weekday::Friday => "Friday",
        Weekday::Saturday => "Saturday",
        Weekday::Sunday => "Sunday",
    }
}

fn time(time: TimeOfDay) -> String {
    format!("{:02}:{:02}", time.minutes() / 60, time.minutes() % 60)
}

fn noun(unit: Unit) -> &'static str {
    match unit {
        Unit::Minutes => "minute",
        Unit::Hours => "hour",
        Unit::Days => "day",
        Unit::Weeks => "week",
        Unit::Months => "month",
        Unit::Years => "year",
    }
}

fn count(amount: i32, unit: Unit) -> String {
    let plural = if amount.unsigned_abs() == 1 { "" } else { "s" };
    format!("{amount} {}{plural}", noun(unit))
}

fn list(items: impl Iterator<Item = String>, last_joint: &str) -> String {
    let mut items: Vec<String> = items.collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {last_joint} {last}", items.join(", ")) }
}

fn token(token: &Token) -> String {
    let part = match token {
        Token::Text(text) => return text.clone(),
        Token::Coded(part, _) => return format!("[{}, coded]", part_title(*part)),
        Token::Part(part) => *part,
    };
    let letters = match part {
        Part::Day => "DD",
        Part::Month => "MM",
        Part::MonthName => "MMM",
        Part::Year4 => "YYYY",
        Part::Year2 => "YY",
        Part::Year1 => "Y",
        Part::DayOfYear => "JJJ",
        Part::IsoWeek => "WW",
        Part::IsoWeekYear2 => "GG",
        Part::Weekday => "E",
        Part::WeekdayName => "EEE",
        Part::Hour => "hh",
        Part::Minute => "mm",
        Part::Second => "ss",
        _ => return format!("[{}]", part_title(part)),
    };
    letters.to_owned()
}

fn part_title(part: Part) -> &'static str {
    match part {
        Part::Day => "Day",
        Part::DayUnpadded => "Day, no leading zero",
        Part::Month => "Month",
        Part::MonthUnpadded => "Month, no leading zero",
        Part::MonthName => "Month's name",
        Part::MonthFullName => "Month's full name",
        Part::Year4 => "Year, 4 digits",
        Part::Year2 => "Year, 2 digits",
        Part::Year1 => "Year's last digit",
        Part::DayOfYear => "Day of the year",
        Part::DayOfYearLeapLast => "Day of the year, 29 Feb as 366",
        Part::IsoWeek => "ISO week",
        Part::IsoWeekYear2 => "ISO week's year",
        Part::Weekday => "Weekday, Monday is 1",
        Part::WeekdayName => "Weekday's name",
        Part::WeekdayFullName => "Weekday's full name",
        Part::Hour => "Hour",
        Part::Minute => "Minute",
        Part::Second => "Second",
        Part::QuarterHour => "Quarter hour, 01 to 96",
        Part::QuarterHourFromZero => "Quarter hour, 00 to 95",
        Part::Hour12 => "Hour, 01 to 12",
        Part::AmPm => "AM or PM",
        Part::HalfHourFromZero => "Half hour, 00 to 47",
        Part::HourOfWeekFromMonday => "Hour of the week, from Monday",
        Part::HourOfWeekFromSunday => "Hour of the week, from Sunday",
        Part::WeekFromMonday => "Week from 1 Jan, new each Monday",
        Part::WeekFromTuesday => "Week from 1 Jan, new each Tuesday",
        Part::WeekFromWednesday => "Week from 1 Jan, new each Wednesday",
        Part::WeekFromThursday => "Week from 1 Jan, new each Thursday",
        Part::WeekFromFriday => "Week from 1 Jan, new each Friday",
        Part::WeekFromSaturday => "Week from 1 Jan, new each Saturday",
        Part::WeekFromSunday => "Week from 1 Jan, new each Sunday",
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use jiff::civil::date;
    use jiff::tz::TimeZone;

    use super::*;
    use crate::analysis::{Period, check};
    use crate::label::batch::Batch;
    use crate::raster::font_registry::FontRegistry;
    use crate::store::label_file;
    use crate::testing::support::noon;

    #[test]
    fn the_findings_that_the_first_release_accepted_stay_accepted() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/released-1/labels");
        let period = Period { from: date(2027, 1, 1), to: date(2029, 12, 31) };
        let zone = TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap();
        let mut matched = 0;
        for name in ["accepted.ron", "accepted-code.ron", "accepted-lot.ron", "accepted-week.ron"] {
            let label = label_file::load(&folder.join(name)).unwrap();
            let report =
                check(&label, &label.profile, &Batch::starting(noon()), period, &zone, &FontRegistry::default())
                    .unwrap();
            for stored in &label.checks.accepted {
                let is_found = report.accepted().any(|(finding, _)| finding.is_covered_by(stored));
                assert!(is_found, "{name}: {stored:?} is not in {:#?}", report.findings);
                matched += 1;
            }
        }
        assert_eq!(matched, 11);
    }

    #[test]
    fn a_rule_with_every_step_is_spelled_as_in_the_first_release() {
        let in_text = DateRule {
            offset: vec![
                Step(Amount::Fixed(-1), Unit::Years),
                Step(Amount::Fixed(2), Unit::Weeks),
                Step(Amount::Answer("life".to_owned()), Unit::Days),
            ],
            first_day_counts: true,
            month_end: Some(MonthEnd::Overflow),
            round: Round::ToWeekday(Weekday::Friday, Direction::Later),
            avoid: vec![
                Avoid::Every(Weekday::Sunday),
                Avoid::Yearly { month: 12, day: 25 },
                Avoid::Once(date(2027, 3, 1)),
            ],
            avoid_by_moving: Direction::Earlier,
            day_change: DayChange::Late(TimeOfDay::new(6, 5)),
            ..DateRule::default()
        };
        assert_eq!(
            About::typed_date_and_rule("270101", &in_text).into_string(),
            "270101 / the production date plus -1 year, 2 weeks and the days given as \"life\"; counting the \
             production day as day 1; where the month is too short, the extra days run on (3 Mar); rounded forward to \
             a Friday; moved back from a Sunday, 25 December or 1 March 2027; the production day lasts until 06:05 \
             the next day"
        );
    }
}

//! Decides which live dates the printer can print, and turns them into autodating items (pages 94 and 102 to 104).

use super::needs::NeededTables;
use super::time_code::{self, characters, is_printable};
use crate::families::imaje::profile::PRINTER;
use crate::families::imaje::protocol::date_items::{DateItem, Day, Shows};
use crate::families::imaje::protocol::message::{Item, MOST_POSTDATES};
use crate::families::imaje::protocol::parameters::{Postdate, TimeCode};
use crate::families::imaje::protocol::tables::Table;
use crate::label::date::calendar::Digits;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::names::Lettering;
use crate::label::date::part::Part;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::LiveDate;
use crate::label::shift::{Shift, Shifts};
use crate::label::units::{MINUTES_A_DAY, TimeOfDay};
use crate::message::{Message, Text, messages};
use crate::printer::checks::refuse_live;
use crate::printer::date_limits::{DateLimits, DayChanges, MinuteOffsets, MonthOffsets};
use crate::printer::remedy::drop_accents;

messages! {
    enum ImajeDateProblem {
        NoSuchPart { part: Text } = "A Markem-Imaje has no live field for \"{$part}\".",
        NotInPostdate { part: Text } = "A Markem-Imaje cannot add an offset to \"{$part}\" in this form.",
        OtherDigits = "A Markem-Imaje prints a live date only in Latin digits.",
        CodeLength = "A Markem-Imaje's names and codes have one to three characters, and all as many.",
        Accent = "A Markem-Imaje's names and codes have no accents or special signs.",
        OtherTable { table: Text } = "A Markem-Imaje holds one set of {$table}, and an earlier field uses another.",
        OtherDayChange = "A Markem-Imaje changes all its dates at the same time, and an earlier date has another.",
        ThirdPostdate = "A Markem-Imaje has two offsets in a label, and earlier dates use both.",
        UnclearDayChange = "The manual does not say whether the day change comes before or after midnight. Check a \
            pack from the night.",
    }
}

/// Page 94. With these limits, a four-digit year can begin with a fixed 20.
const LIMITS: DateLimits = DateLimits {
    printer: PRINTER,
    other_calendars: false,
    rounds: false,
    avoids_days: false,
    day_changes: DayChanges::AtAnyMinute,
    minutes: MinuteOffsets::Nowhere,
    months: MonthOffsets::InsteadOfDays,
    most_days: 9999,
    most_years: 27,
};

/// What the dates and shifts of one label share.
#[derive(Clone, Debug, Default)]
pub struct Calendar {
    pub postdates: Vec<Postdate>,
    pub time_code: Option<TimeCode>,
    pub needs: NeededTables,
}

impl Calendar {
    /// Returns the items that print a live date. There are none if the date is refused.
    pub fn date(&mut self, id: FieldId, date: &LiveDate, problems: &mut Problems) -> Vec<Item> {
        // A date that is refused must not use up a postdate or a table.
        let mut with_date = self.clone();
        match with_date.translate(date) {
            Ok(items) => {
                *self = with_date;
                if date.format.shows_date() && date.reckoning.rule.day_change.shift() != 0 {
                    problems.warning(id, ImajeDateProblem::UnclearDayChange);
                }
                items
            }
            Err(why) => {
                let has_accents = why.kind() == Some(ImajeDateProblem::Accent)
                    && date.format.lettering != Lettering::CapitalsWithoutAccents
                    && date.format.parts().any(|part| part.name_length().is_some());
                let problem = refuse_live(id, date, why, problems);
                if has_accents {
                    problem.fixes.insert(0, drop_accents(id));
                }
                Vec::new()
            }
        }
    }

    pub fn shifts(&mut self, id: FieldId, shifts: &Shifts, problems: &mut Problems) -> Vec<Item> {
        time_code::items(shifts, &mut self.time_code, &mut self.needs).unwrap_or_else(|why| {
            problems.error(id, why);
            Vec::new()
        })
    }

    fn translate(&mut self, date: &LiveDate) -> Result<Vec<Item>, Message> {
        let format = &date.format;
        LIMITS.check_rule(date)?;
        if format.digits != Digits::Latin {
            return Err(ImajeDateProblem::OtherDigits.into());
        }
        let day = if format.shows_date() { self.day(date)? } else { Day::Today };
        let mut items = Vec::new();
        for token in &format.tokens {
            match token {
                Token::Text(text) => items.extend(text.bytes().map(Item::Character)),
                Token::Part(part) | Token::Coded(part, _) => {
                    items.extend(self.token(format, token, *part, if part.is_time() { Day::Today } else { day })?);
                }
            }
        }
        Ok(items)
    }

    /// Assumption: until the time of the day change, the printer counts from yesterday. An early change is then a late
    /// one with one day more.
    fn day(&mut self, date: &LiveDate) -> Result<Day, Message> {
        let (shift, offset) = (date.reckoning.rule.day_change.shift(), date.reckoning.offset);
        let days = offset.days + offset.minutes / MINUTES_A_DAY + i32::from(shift > 0);
        LIMITS.check_offset(offset.months, days)?;
        // The extra day comes before the months, so no offset in days can make up for it.
        LIMITS.check_offset(offset.months, i32::from(shift > 0))?;
        let change = TimeOfDay::from_minutes(-shift);
        if !self.needs.claim(Table::DayChange, 0, &[format!("{:02}{:02}", change.hour(), change.minute())]) {
            return Err(ImajeDateProblem::OtherDayChange.into());
        }
        let postdate = match (offset.months, days) {
            (0, 0) => return Ok(Day::Today),
            (0, days) => Postdate::of_days(days as u16),
            (months, _) => Postdate::of_months(months as u16),
        };
        if let Some(index) = self.postdates.iter().position(|known| *known == postdate) {
            return Ok(Day::Postdate(index));
        }
        if self.postdates.len() == MOST_POSTDATES {
            return Err(ImajeDateProblem::ThirdPostdate.into());
        }
        self.postdates.push(postdate);
        Ok(Day::Postdate(self.postdates.len() - 1))
    }

    fn token(&mut self, format: &DateFormat, token: &Token, part: Part, day: Day) -> Result<Vec<Item>, Message> {
        if let (Token::Part(_), Some(items)) = (token, number(part, day)) {
            return Ok(items);
        }
        // What a part of the time of day prints in each period of so many minutes.
        let through_the_day = |minutes: i32| {
            let periods = (0..MINUTES_A_DAY / minutes).map(|period| TimeOfDay::from_minutes(period * minutes));
            let code = |from: TimeOfDay| {
                let at = jiff::civil::date(2030, 1, 1).at(from.hour() as i8, from.minute() as i8, 0, 0);
                Shift { code: format.write_token(token, at).unwrap_or_default(), from }
            };
            Vec::from_iter(periods.map(code))
        };
        let (base, codes) = match (part, format.table(token)) {
            (Part::QuarterHour | Part::QuarterHourFromZero | Part::HalfHourFromZero, _) => {
                let periods = Shifts(through_the_day(15));
                code_width(&Vec::from_iter(periods.0.iter().map(|period| period.code.clone())))?;
                return Ok(time_code::items(&periods, &mut self.time_code, &mut self.needs)?);
            }
            (Part::Hour12 | Part::AmPm, _) => {
                (Part::Hour, through_the_day(60).into_iter().map(|hour| hour.code).collect())
            }
            (_, Some(codes)) => (part.plain(), codes),
            (_, None) if number(part, Day::Today).is_some() => {
                return Err(ImajeDateProblem::NotInPostdate { part: part.about().title }.into());
            }
            (_, None) => return Err(ImajeDateProblem::NoSuchPart { part: part.about().title }.into()),
        };
        if *token == Token::Part(Part::AmPm) {
            // The printer's own AM and PM is blank on a 24-hour clock. One character leaves room for the hour's two.
            let letters: Vec<String> = codes.iter().map(|code| code[..1].to_owned()).collect();
            return Ok([self.coded(base, &letters, day)?, vec![Item::Character(b'M')]].concat());
        }
        self.coded(base, &codes, day)
    }

    fn coded(&mut self, part: Part, codes: &[String], day: Day) -> Result<Vec<Item>, Message> {
        let Some((table, _)) = Table::AUTODATING.into_iter().find(|entry| entry.1 == part) else {
            return Err(ImajeDateProblem::NoSuchPart { part: part.about().title }.into());
        };
        let width = code_width(codes)?;
        let items = |shows, column| DateItem::showing(shows).map(|item| characters(item, column, width));
        let is_month_name = part == Part::Month && width == Table::MonthNames.width();
        if is_month_name && self.needs.claim(Table::MonthNames, 0, codes) {
            return Ok(items(Shows::MonthName(day), 0).unwrap_or_default());
        }
        if day != Day::Today && is_month_name {
            return Err(ImajeDateProblem::OtherTable { table: Table::MonthNames.title() }.into());
        }
        if day != Day::Today {
            return Err(ImajeDateProblem::NotInPostdate { part: part.about().title }.into());
        }
        match (0..=table.width() - width).find(|column| self.needs.claim(table, *column, codes)) {
            Some(column) => Ok(items(Shows::Entry(table), column).unwrap_or_default()),
            None => Err(ImajeDateProblem::OtherTable { table: table.title() }.into()),
        }
    }
}

/// Returns the items of a part that the printer has as a number of its own.
fn number(part: Part, day: Day) -> Option<Vec<Item>> {
    let own = if matches!(part, Part::Year4 | Part::Year1) { Part::Year2 } else { part };
    let item = DateItem::showing(Shows::Number(day, own))?;
    Some(match part {
        Part::Year4 => [vec![Item::Character(b'2'), Item::Character(b'0')], characters(item, 0, 2)].concat(),
        Part::Year1 => characters(item, 1, 1),
        _ => characters(item, 0, item.width.into()),
    })
}

/// A shorter code would move the rest of its row, so all must be equally long.
fn code_width(codes: &[String]) -> Result<usize, ImajeDateProblem> {
    let width = codes.first().map_or(0, |code| code.chars().count());
    if !(1..=3).contains(&width) || codes.iter().any(|code| code.chars().count() != width) {
        return Err(ImajeDateProblem::CodeLength);
    }
    if !codes.iter().all(|code| is_printable(code)) {
        return Err(ImajeDateProblem::Accent);
    }
    Ok(width)
}

/// Moves each separator between two items of one group into that group, as the manual's worked message has it.
pub fn join_separators(items: &mut [Item]) {
    for index in 1..items.len().saturating_sub(1) {
        if let [Item::Date(before, _), Item::Character(character), Item::Date(after, _)] = items[index - 1..=index + 1]
            && before == after
            && let Some(separator) = DateItem::separator(before, character)
        {
            items[index] = Item::Date(before, separator.first);
        }
    }
}

//! Prints shifts and quarter hours with the message's time code (page 97).
//!
//! A time code has periods of equal length. Shifts of other lengths take several periods, each with the same entry.

use super::needs::NeededTables;
use crate::families::imaje::protocol::date_items::{DateItem, Shows};
use crate::families::imaje::protocol::message::Item;
use crate::families::imaje::protocol::parameters::TimeCode;
use crate::families::imaje::protocol::tables::Table;
use crate::label::shift::Shifts;
use crate::label::units::{MINUTES_A_DAY, TimeOfDay};
use crate::message::messages;

messages! {
    pub enum ImajeTimeCodeProblem {
        BadCode = "A Markem-Imaje's time code has one or two characters, none with an accent. Change the codes.",
        TooFine = "A Markem-Imaje divides the day into at most 96 equal periods. Let each shift begin on a quarter hour.",
        OnlyOne = "A Markem-Imaje has one time code for shifts and quarter hours, and an earlier field uses another. \
            Make them alike, or remove one.",
    }
}

/// Returns the items that print `shifts`, which are in the order of their start. `used` is the message's time code.
pub fn items(
    shifts: &Shifts,
    used: &mut Option<TimeCode>,
    needs: &mut NeededTables,
) -> Result<Vec<Item>, ImajeTimeCodeProblem> {
    let width = shifts.widest();
    if width > Table::TimeDigits.width() || shifts.0.iter().any(|shift| !is_printable(&shift.code)) {
        return Err(ImajeTimeCodeProblem::BadCode);
    }
    let code_at = |minutes: i32| format!("{:width$}", shifts.code_at(TimeOfDay::from_minutes(minutes)));
    let starts = shifts.0.iter().map(|shift| shift.from.minutes());
    let changes: Vec<i32> = starts.filter(|start| code_at(*start) != code_at(start - 1)).collect();
    let Some(&earliest) = changes.first() else { return Ok(code_at(0).bytes().map(Item::Character).collect()) };
    let interval = changes.iter().fold(MINUTES_A_DAY, |interval, change| gcd(interval, change - earliest));
    let periods = (MINUTES_A_DAY / interval) as usize;
    let tables = [Table::TimeLetters, Table::TimeDigits];
    let tables: Vec<Table> =
        tables.into_iter().filter(|table| periods <= table.entries() && width <= table.width()).collect();
    let Some(&smallest) = tables.first() else { return Err(ImajeTimeCodeProblem::TooFine) };

    // The tables are shared, so a start at which one of them serves as it left the factory is preferred.
    let codes_from = |start: i32| Vec::from_iter((0..periods as i32).map(|period| code_at(start + period * interval)));
    let is_factory = |&(table, start): &(Table, i32)| {
        let factory = table.factory();
        let mut entries = factory.chunks(table.width()).zip(0..periods as i32);
        entries.all(|(entry, period)| entry.ends_with(code_at(start + period * interval).as_bytes()))
    };
    let mut choices = tables.iter().flat_map(|table| changes.iter().map(|start| (*table, *start)));
    let (table, start) = choices.find(is_factory).unwrap_or((smallest, earliest));

    let (kind, shows) = match table {
        Table::TimeLetters => (TimeCode::LETTERS, Shows::TimeLetter),
        _ => (TimeCode::DIGITS, Shows::TimeDigits),
    };
    let time_code = TimeCode { start: TimeOfDay::from_minutes(start), interval, kind };
    let column = table.width() - width;
    if used.is_some_and(|used| used != time_code) || !needs.claim(table, column, &codes_from(start)) {
        return Err(ImajeTimeCodeProblem::OnlyOne);
    }
    *used = Some(time_code);
    Ok(DateItem::showing(shows).map(|item| characters(item, column, width)).unwrap_or_default())
}

/// Returns the items that print `width` characters of a value, from character `column` on.
/// Assumption: each item prints its character even without the others.
pub fn characters(item: &DateItem, column: usize, width: usize) -> Vec<Item> {
    (column..column + width).map(|column| Item::Date(item.group, item.first + column as u8)).collect()
}

/// The manual gives the codes of no other characters.
pub fn is_printable(text: &str) -> bool {
    text.chars().all(|c| (' '..='~').contains(&c))
}

fn gcd(a: i32, b: i32) -> i32 {
    if b == 0 { a } else { gcd(b, a % b) }
}

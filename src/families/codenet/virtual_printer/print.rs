//! Places and draws a label's elements for the virtual printer, without the layout that the preview uses.

use std::slice::Iter;

use jiff::civil::DateTime;

use super::geometry;
use super::label::{Element, Kind, StoredLabel, TimedText};
use super::reply::Code;
use super::settings::Settings;
use crate::families::codenet::profile::AxProfile;
use crate::label::date::calendar::{Calendar, Digits};
use crate::label::date::reckon::{add_days, add_minutes, add_months};
use crate::label::resolve::LOGO_TEXT;
use crate::printer::print::{Mark, Print};
use crate::raster::bitmap::Bitmap;

/// All that a print depends on, besides its label.
pub struct Head<'a> {
    pub profile: &'a AxProfile,
    pub settings: &'a Settings,
}

pub fn print(printer: &Head, label: &StoredLabel, external: &[u8], now: DateTime) -> Print {
    let format = &printer.profile.format;
    let mut print = Print::blank(geometry::raster_height(format), printer.profile.scale);
    print.lines = vec![String::new(); format.lines];
    for elements in label.elements.chunk_by(|a, b| a.line == b.line) {
        let line = elements[0].line;
        let top = geometry::row_top(format, line);
        let mut in_the_way: Vec<(u32, u32)> =
            print.marks.iter().filter(|mark| mark.end().y > top).map(|mark| (mark.at.x, mark.end().x)).collect();
        in_the_way.sort_unstable();
        let mut in_the_way = in_the_way.into_iter().peekable();
        let mut x = 0;
        let mut elements = elements.iter();
        while let Some(element) = elements.next() {
            let font = printer.profile.font(element.size);
            let mut text = text(printer, label, &element.kind, external, now, false);
            let dots = match &element.kind {
                Kind::Code(opening) => {
                    // Assumption: a code that cannot hold its external data is left out.
                    let data = code_data(printer, label, &mut elements, external, now);
                    let drawn = opening.draw(&data, font.height().0.into(), printer.settings).unwrap_or_default();
                    text = drawn.0;
                    drawn.1
                }
                Kind::ThinSpace => Bitmap::new(1, font.height().0.into()),
                Kind::Picture(picture) => {
                    picture.scaled(element.look.strokes, 1).in_cell(picture.height().max(font.height().0.into()), false)
                }
                _ => font.draw(&text, element.look),
            };
            print.lines[line] += &text;
            let width = dots.width() as u32;
            while let Some((_, end)) = in_the_way.next_if(|(start, _)| *start < x + width) {
                x = x.max(end);
            }
            print.marks.push(Mark::new(None, x, top, dots));
            x += width;
        }
    }
    geometry::apply_globals(printer.settings.globals(), &mut print);
    print
}

/// Takes the elements up to the end of a code.
fn code_data(
    printer: &Head,
    label: &StoredLabel,
    elements: &mut Iter<Element>,
    external: &[u8],
    now: DateTime,
) -> String {
    let data = elements.take_while(|element| !matches!(element.kind, Kind::CodeEnd));
    data.map(|element| text(printer, label, &element.kind, external, now, true)).collect()
}

/// Refuses a label with a code that cannot be drawn. A label that waits for external data cannot be checked yet.
pub fn check_codes(printer: &Head, label: &StoredLabel) -> Result<(), Code> {
    if label.needs_external_data() {
        return Ok(());
    }
    let mut elements = label.elements.iter();
    while let Some(Element { kind, size, .. }) = elements.next() {
        if let Kind::Code(opening) = kind {
            let data = code_data(printer, label, &mut elements, &[], jiff::civil::date(2001, 1, 1).into());
            opening.draw(&data, printer.profile.format.heights[*size].0.into(), printer.settings)?;
        }
    }
    Ok(())
}

fn text(printer: &Head, label: &StoredLabel, kind: &Kind, external: &[u8], now: DateTime, in_code: bool) -> String {
    match kind {
        Kind::Character(c) => c.to_string(),
        Kind::ThinSpace | Kind::Code(_) | Kind::CodeEnd => String::new(),
        Kind::Clock { clock, letter, digits, calendar } => {
            let [years, days, hours, minutes] = label.offsets[*clock];
            let date = add_days(add_months(now.date(), years * 12, printer.profile.month_end), days);
            clock_text(
                printer,
                add_minutes(date.to_datetime(now.time()), hours * 60 + minutes),
                *letter,
                *digits,
                *calendar,
            )
        }
        Kind::Counter(index) => label.counters[*index].text(label.counters[*index].zeros || in_code),
        Kind::Shifts(texts) => timed_text(texts, now),
        Kind::External(field) => field.text(external),
        Kind::Picture(_) => LOGO_TEXT.to_owned(),
    }
}

/// Writes one clock field, by the table of `n` in part 7.
fn clock_text(printer: &Head, at: DateTime, letter: u8, digits: Digits, calendar: Calendar) -> String {
    let day = calendar.day(at.date());
    let (hour, minute, weekday) = (i32::from(at.hour()), i32::from(at.minute()), at.weekday().to_monday_one_offset());
    let name = |table: &[u8], width: usize, index: i32| {
        String::from_utf8_lossy(printer.settings.get(table).chunks(width).nth(index as usize).unwrap_or_default())
            .into_owned()
    };
    let past_leap_day = at.in_leap_year() && at.month() > 2;
    let (number, width) = match letter {
        b'G' => return name(b"D", 3, day.month - 1),
        b'J' => return name(b"E", 3, i32::from(weekday) - 1),
        b'O' => return name(b"Y", 1, hour),
        b'A' => (day.day, 2),
        b'B' => (day.day_of_year, 3),
        b'C' => (day.year % 10, 1),
        b'D' => (day.year % 100, 2),
        b'E' => (day.year, 4),
        b'F' => (day.month, 2),
        b'H' => (hour, 2),
        b'I' => ((hour * 60 + minute) / 15 + 1, 2),
        b'K' => (at.date().iso_week_date().week().into(), 2),
        b'L' => (weekday.into(), 1),
        b'M' => (minute, 2),
        b'N' => (at.second().into(), 2),
        _ if (at.month(), at.day()) == (2, 29) => (366, 3),
        _ => (i32::from(at.day_of_year()) - i32::from(past_leap_day), 3),
    };
    digits.write(&format!("{number:0width$}"))
}

/// Notes 1 to 3 of `p`: the lowest id wins, and spaces keep the place of the longest.
fn timed_text(texts: &[TimedText], now: DateTime) -> String {
    let time = now.hour() as u64 * 100 + now.minute() as u64;
    let due = |text: &&TimedText| {
        if text.from <= text.to { (text.from..=text.to).contains(&time) } else { time >= text.from || time <= text.to }
    };
    let width = texts.iter().map(|text| text.text.chars().count()).max().unwrap_or(0);
    format!("{:width$}", texts.iter().filter(due).min_by_key(|text| text.id).map_or("", |text| &text.text))
}

//! Turns live dates into batch dates without stopping the time of day that is printed with them.

use super::content::{Content, Data};
use super::date::format::{DateFormat, Token};
use super::date::{DateKind, DateRule};
use super::document::{Label, share_value};
use super::field::Field;

/// The name is stored in the label, so it is not translated.
const TIME_OF_DAY: &str = "Time of day";

/// Makes a date a batch date. Its time of day stays live, unless it counts in hours: then day and time are one deadline.
pub fn make_batch(label: &mut Label, name: &str) {
    let Some(rule) = label.dates.get_mut(name) else { return };
    rule.kind = DateKind::Batch;
    if !rule.counts_hours() {
        make_time_live(label, name);
    }
}

/// Makes a batch date of each live date that shows more than the time of day.
pub fn make_all_batch(label: &mut Label) {
    let mut names = Vec::new();
    for content in label.contents() {
        if let Content::Date { date, format } = content
            && format.shows_date()
            && label.dates.get(date).is_some_and(|rule| rule.kind == DateKind::Live)
        {
            names.push(date.clone());
        }
    }
    for name in names {
        make_batch(label, &name);
    }
}

/// Gives the time of day that a date shows to the printer's clock. A field that shows both day and time is split.
pub fn make_time_live(label: &mut Label, name: &str) {
    let shows_time =
        |content: &Content| matches!(content, Content::Date { date, format } if date == name && format.shows_time());
    if !label.contents().any(shows_time) {
        return;
    }
    let clock = share_value(&mut label.dates, TIME_OF_DAY, DateRule::default());
    let split = |content: Content| match &content {
        Content::Date { format, .. } if shows_time(&content) => split_off_time(format, name, &clock),
        _ => vec![content],
    };
    for row in &mut label.lines {
        for Field { mut content, mut style } in std::mem::take(row) {
            if let Content::Code(code) = &mut content {
                let values = match &mut code.data {
                    Data::Plain(value) => vec![value],
                    Data::Gs1(elements) => elements.iter_mut().map(|element| &mut element.value).collect(),
                };
                for value in values {
                    *value = std::mem::take(value).into_iter().flat_map(split).collect();
                }
            }
            for content in split(content) {
                row.push(Field { content, style: style.clone() });
                // The later pieces follow the first.
                style.position = None;
            }
        }
    }
    drop_if_unused(label, name);
}

/// Makes a batch date of the fields that show just this time of day, and leaves the date's other fields live.
pub fn stop_time(label: &mut Label, name: &str, time: &DateFormat) {
    let stopped = share_value(&mut label.dates, TIME_OF_DAY, DateRule { kind: DateKind::Batch, ..DateRule::default() });
    label.each_content_mut(&mut |content| {
        if let Content::Date { date, format } = content
            && date == name
            && format.parts().eq(time.parts())
        {
            date.clone_from(&stopped);
        }
    });
    drop_if_unused(label, name);
}

/// Cuts a format wherever it goes from the day to the time or back. Text stays with the part before it.
fn split_off_time(format: &DateFormat, day: &str, clock: &str) -> Vec<Content> {
    let mut runs: Vec<(bool, Vec<Token>)> = Vec::new();
    let mut is_time = format.parts().next().is_some_and(|part| part.is_time());
    for token in &format.tokens {
        is_time = token.part().map_or(is_time, |part| part.is_time());
        match runs.last_mut() {
            Some((kind, tokens)) if *kind == is_time => tokens.push(token.clone()),
            _ => runs.push((is_time, vec![token.clone()])),
        }
    }
    let content = |(is_time, tokens)| Content::Date {
        date: if is_time { clock } else { day }.to_owned(),
        format: DateFormat { tokens, ..format.clone() },
    };
    runs.into_iter().map(content).collect()
}

fn drop_if_unused(label: &mut Label, name: &str) {
    if !label.contents().any(|content| matches!(content, Content::Date { date, .. } if date == name)) {
        label.dates.remove(name);
    }
}

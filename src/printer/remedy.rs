//! The one-click fixes that more than one family offers.

use std::sync::Arc;

use crate::label::Label;
use crate::label::counter::Counter;
use crate::label::date::DateRule;
use crate::label::date::calendar::{Calendar, Digits};
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::names::Lettering;
use crate::label::date::part::Part;
use crate::label::field::{Content, FieldId};
use crate::label::problem::Fix;
use crate::label::resolve::LiveDate;
use crate::label::text::clean_fixed;
use crate::label::units::Dots;
use crate::message::{Message, messages, text};

messages! {
    enum SharedFix {
        UseHeight { height: Dots } = "Use {$height}",
    }
}

pub fn change_counter(
    title: impl Into<Message>,
    name: &str,
    edit: impl Fn(&mut Counter) + Send + Sync + 'static,
) -> Fix {
    let name = name.to_owned();
    Fix::new(title, move |label| {
        if let Some(counter) = label.counters.get_mut(&name) {
            edit(counter);
        }
    })
}

pub fn let_it_wrap(counter: &str) -> Fix {
    change_counter(text!("Let it start again"), counter, |own| own.wraps = true)
}

pub fn change_format(
    title: impl Into<Message>,
    id: FieldId,
    edit: impl Fn(&mut DateFormat) + Send + Sync + 'static,
) -> Fix {
    Fix::of_field(title, id, move |field| {
        if let Some(format) = field.content.date_format_mut() {
            edit(format);
        }
    })
}

pub fn drop_accents(id: FieldId) -> Fix {
    change_format(text!("Write the names without accents"), id, |format| {
        format.lettering = Lettering::CapitalsWithoutAccents
    })
}

pub fn use_height(id: FieldId, height: Dots) -> Fix {
    Fix::of_field(SharedFix::UseHeight { height }, id, move |field| field.style.height = Some(height))
}

/// Offers to write a time of day in hours and minutes, where an unusual way of writing it is why a date is refused.
pub fn use_plain_time(id: FieldId, date: &LiveDate) -> Option<Fix> {
    if !date.format.shows_time() || !has_ordinary_day(date) || with_plain_time(&date.format) == date.format {
        return None;
    }
    let refused = date.format.clone();
    Some(Fix::of_field(text!("Print the time in plain digits"), id, move |field| {
        field.content.each_mut(&mut |content| {
            if let Content::Date { format, .. } = content
                && format.parts().eq(refused.parts())
            {
                *format = with_plain_time(format);
            }
        });
    }))
}

/// Whether every printer can do what the date shows of the day, so that a refusal must be about its time.
fn has_ordinary_day(date: &LiveDate) -> bool {
    use Part::{Day, DayOfYear, Month, Year1, Year2, Year4};
    let rule = &date.reckoning.rule;
    if !date.format.shows_date() {
        return !rule.counts_hours();
    }
    let is_ordinary = |token: &Token| match token {
        Token::Part(Day | DayOfYear | Month | Year1 | Year2 | Year4) => true,
        _ => token.part().is_none_or(Part::is_time),
    };
    *rule == DateRule::default()
        && date.format.calendar == Calendar::Gregorian
        && date.format.tokens.iter().all(is_ordinary)
}

fn with_plain_time(format: &DateFormat) -> DateFormat {
    let has_hour = format.parts().any(|part| matches!(part, Part::Hour | Part::Hour12));
    let mut tokens = Vec::new();
    for token in &format.tokens {
        match token.part().filter(|part| part.is_time()) {
            None => tokens.push(token.clone()),
            Some(part @ (Part::Hour | Part::Minute | Part::Second)) => tokens.push(Token::Part(part)),
            Some(Part::AmPm) if has_hour => {}
            Some(Part::Hour12 | Part::AmPm) => tokens.push(Token::Part(Part::Hour)),
            Some(_) => tokens.extend([Token::Part(Part::Hour), Token::Part(Part::Minute)]),
        }
    }
    DateFormat { tokens, digits: if format.shows_date() { format.digits } else { Digits::Latin }, ..format.clone() }
}

/// Returns the digit 0 to 9 that a full-width, Arabic or Farsi digit stands for. Any other character stays.
pub fn plain_digit(c: char) -> char {
    let value = |zero: char| char::from_digit(u32::from(c).checked_sub(zero.into())?, 10);
    ['\u{FF10}', '\u{660}', '\u{6F0}'].into_iter().find_map(value).unwrap_or(c)
}

/// Whether a retyped text states the same numbers. No fix may turn `1½` into `1`, or `2×500` into `2500`.
pub fn keeps_numbers(typed: &str, retyped: &str) -> bool {
    let numbers = |text: &str| -> Vec<String> {
        let runs = text.split(|c: char| !c.is_numeric()).filter(|run| !run.is_empty());
        runs.map(|run| run.chars().map(plain_digit).collect()).collect()
    };
    numbers(typed) == numbers(retyped)
}

/// Rewrites all that the user typed for one field, including the batch's value for it.
pub fn retype(title: impl Into<Message>, id: FieldId, edit: impl Fn(&str) -> String + Send + Sync + 'static) -> Fix {
    let edit = Arc::new(edit);
    let edit_value = edit.clone();
    Fix::new(title, move |label| retype_field(label, id, &*edit)).and_batch(move |label, batch| {
        if let Some(Content::Prompt(name)) = label.field(id).map(|field| &field.content)
            && let Some(value) = batch.answers.get_mut(name)
        {
            *value = edit_value(&clean_fixed(value));
        }
    })
}

fn retype_field(label: &mut Label, id: FieldId, edit: &dyn Fn(&str) -> String) {
    let Label { lines, shifts, prompts, .. } = label;
    let Some(field) = lines.get_mut(id.line).and_then(|line| line.get_mut(id.index)) else { return };
    let mut typed: Vec<&mut String> = Vec::new();
    match &mut field.content {
        Content::Text(text) => typed.push(text),
        Content::Readable(readable) => typed.push(&mut readable.caption),
        Content::Shift(name) => {
            if let Some(shifts) = shifts.get_mut(name) {
                typed.extend(shifts.0.iter_mut().map(|shift| &mut shift.code));
            }
        }
        Content::Prompt(name) => {
            if let Some(prompt) = prompts.get_mut(name) {
                typed.extend(prompt.choices.iter_mut().chain([&mut prompt.default]));
            }
        }
        Content::Date { format, .. } => {
            // Names and digits are not typed, so the way they are written changes instead.
            let parts = format.tokens.iter().filter(|token| matches!(token, Token::Part(_)));
            if parts.filter_map(|token| format.table(token)).flatten().any(|name| edit(&name) != name) {
                format.lettering = Lettering::CapitalsWithoutAccents;
            }
            let digits = format.digits.write("0123456789");
            if edit(&digits) != digits {
                format.digits = Digits::Latin;
            }
            typed.extend(format.typed_mut());
        }
        Content::Counter(_) | Content::Space(_) | Content::Code(_) | Content::Logo(_) => {}
    }
    for text in typed {
        *text = edit(&clean_fixed(text));
    }
}

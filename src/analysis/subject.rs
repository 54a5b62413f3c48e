//! A label as the checks see it: each date that it shows, ready to be worked out at any moment.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};

use super::period::Period;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::code::Data;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::reckon::{Reckoning, Start, add_minutes};
use crate::label::date::{Amount, DateKind, DateRule, Step, Unit};
use crate::label::date_prompts;
use crate::label::field::{Content, FieldId};
use crate::label::problem::Fix;
use crate::label::profile::Profile;
use crate::label::readable::Shown;
use crate::label::resolve::{self, MOST_FIELDS};
use crate::label::units::TimeOfDay;
use crate::message::Text;

pub const YEAR: &[Part] = &[Part::Year4, Part::Year2, Part::Year1];
pub const DAY_OF_YEAR: &[Part] = &[Part::DayOfYear, Part::DayOfYearLeapLast];
pub const HOUR_OF_WEEK: &[Part] = &[Part::HourOfWeekFromMonday, Part::HourOfWeekFromSunday];

/// A date as one field shows it.
pub struct ShownDate<'a> {
    pub id: FieldId,
    pub name: &'a str,
    pub format: &'a DateFormat,
    pub reckoning: Reckoning,
    /// Whether it stands inside a barcode or a 2D code.
    pub in_code: bool,
    /// The GS1 identifier that it is the value of.
    pub ai: Option<&'a str>,
    /// Whether its offset comes from a prompt, for whose value a sample stands in.
    pub is_sampled: bool,
}

impl ShownDate<'_> {
    pub fn is_live(&self) -> bool {
        self.reckoning.rule.kind == DateKind::Live
    }

    /// Returns the date prompt that it counts from.
    pub fn prompt(&self) -> Option<&str> {
        self.reckoning.rule.from.as_deref()
    }

    /// Whether it shows more than the time of day.
    pub fn is_dated(&self) -> bool {
        self.format.shows_date()
    }

    pub fn is_expiry(&self) -> bool {
        let offset = self.reckoning.offset;
        let lies_ahead = matches!(self.reckoning.start, Some(Start::DaysAgo(..0)));
        self.is_sampled || lies_ahead || offset.months > 0 || offset.days > 0 || offset.minutes > 0
    }

    /// Whether it shows any of `parts`, which must be plain ones as [`Part::plain`] returns them.
    pub fn has(&self, parts: &[Part]) -> bool {
        self.format.parts().any(|part| parts.contains(&part.plain()))
    }

    /// Returns the date on a pack made at that moment. A batch date is that of a batch begun then.
    pub fn printed(&self, at: DateTime) -> DateTime {
        self.reckoning.at(at).printed
    }

    pub fn text(&self, at: DateTime) -> String {
        self.format.write(self.printed(at)).unwrap_or_default()
    }

    /// Returns its text without the time of day.
    pub fn date_text(&self, at: DateTime) -> String {
        let printed = self.printed(at);
        let tokens = &self.format.tokens;
        let is_dated = |token: &Token| token.part().is_some_and(|part| !part.is_time());
        let mut text = String::new();
        let (Some(first), Some(last)) = (tokens.iter().position(is_dated), tokens.iter().rposition(is_dated)) else {
            return text;
        };
        for token in &tokens[first..=last] {
            if !token.part().is_some_and(Part::is_time) {
                // A gap in a code table is a finding of its own.
                text += &self.format.write_token(token, printed).unwrap_or_default();
            }
        }
        text
    }

    pub fn changes_at(&self) -> TimeOfDay {
        changes_at(&self.reckoning)
    }

    /// Offers to show `to` wherever this field shows `from`.
    pub fn swap(&self, title: Text, from: Part, to: Part) -> Fix {
        let before = self.format.clone();
        Fix::of_field(title, self.id, move |field| {
            field.content.each_mut(&mut |content| {
                let Some(format) = content.date_format_mut() else { return };
                if *format == before
                    && let Some(token) = format.tokens.iter_mut().find(|token| **token == Token::Part(from))
                {
                    *token = Token::Part(to);
                }
            });
        })
    }
}

/// Returns when a date moves on, by the printer's clock.
pub fn changes_at(reckoning: &Reckoning) -> TimeOfDay {
    TimeOfDay::from_minutes(-reckoning.rule.day_change.shift() - reckoning.offset.minutes)
}

pub fn second_before(at: DateTime) -> DateTime {
    at.saturating_sub(SignedDuration::from_secs(1))
}

/// The label that is being checked, with the period to check it for.
pub struct Subject<'a> {
    pub label: &'a Label,
    pub profile: &'a Profile,
    /// It has no values for the date prompts, which move with the calendar.
    batch: Batch,
    pub period: Period,
    /// The dates in reading order, without those that the layout refuses on every day.
    pub dates: Vec<ShownDate<'a>>,
    /// Midnight, and each time of day at which some date moves on.
    times: Vec<TimeOfDay>,
}

impl<'a> Subject<'a> {
    pub fn new(label: &'a Label, profile: &'a Profile, batch: &'a Batch, period: Period) -> Self {
        let mut batch = batch.clone();
        batch.answers.retain(|name, _| !label.is_date_prompt(name));
        let with_days = date_prompts::with_samples(label, batch.clone());
        let mut sampled = with_days.clone();
        for (name, prompt) in label.prompts.iter().filter(|(_, prompt)| prompt.default.is_empty()) {
            sampled.answers.entry(name.clone()).or_insert_with(|| prompt.sample());
        }
        let mut dates = Vec::new();
        for (id, field) in label.fields().take(MOST_FIELDS) {
            let in_code = matches!(field.content, Content::Code(_));
            for (ai, name, format) in dates_in(label, &field.content) {
                let Some(rule) = label.dates.get(name).filter(|_| format.check().is_ok()) else { continue };
                let known = resolve::reckoning(label, profile, rule, &with_days);
                let is_sampled = known.is_none();
                if let Some(mut reckoning) = known.or_else(|| resolve::reckoning(label, profile, rule, &sampled)) {
                    let range = rule.from.as_ref().and_then(|name| label.prompts.get(name)?.days_ago);
                    reckoning.start = range.map(|range| Start::DaysAgo(range.nearest()));
                    dates.push(ShownDate { id, name, format, reckoning, in_code, ai, is_sampled });
                }
            }
        }
        let mut times: Vec<TimeOfDay> = dates.iter().map(ShownDate::changes_at).chain([TimeOfDay::MIDNIGHT]).collect();
        times.sort();
        times.dedup();
        Self { label, profile, batch, period, dates, times }
    }

    /// Lets the dates that count from this prompt have a value that lies so many days before each production day.
    pub fn with_age(mut self, prompt: &str, days: i16) -> Self {
        for date in self.dates.iter_mut().filter(|date| date.prompt() == Some(prompt)) {
            date.reckoning.start = Some(Start::DaysAgo(days));
        }
        self
    }

    /// Whether the user has stated a production date that is not the day on which the packs are coded.
    pub fn is_backdated(&self) -> bool {
        self.batch.date.is_some_and(|day| day < self.batch.started.date())
    }

    pub fn start(&self) -> DateTime {
        self.period.from.into()
    }

    pub fn batch_on(&self, day: Date) -> Batch {
        Batch { started: day.at(12, 0, 0, 0), date: Some(day), ..self.batch.clone() }
    }

    /// Lists the amounts of an offset as they are written. 1 stands in for a value that is not known, as 0 moves
    /// nothing.
    pub fn steps(&self, rule: &DateRule) -> Vec<(i32, Unit)> {
        let read = |Step(amount, unit): &Step| match amount {
            Amount::Fixed(amount) => (*amount, *unit),
            Amount::Answer(name) => {
                let given = self.batch.answers.get(name).map(String::as_str);
                resolve::amount(self.label, name, given, *unit).unwrap_or((1, *unit))
            }
        };
        rule.offset.iter().map(read).collect()
    }

    /// Lists every moment at which a date can move on. Between two of them only the time of day changes.
    pub fn moments(&self) -> impl Iterator<Item = DateTime> {
        self.period.days().flat_map(|day| self.times.iter().map(move |time| add_minutes(day.into(), time.minutes())))
    }

    /// Lists the dates that show more than the time of day.
    pub fn dated(&self) -> impl Iterator<Item = &ShownDate<'a>> + Clone {
        self.dates.iter().filter(|date| date.is_dated())
    }

    /// Whether all the live dates can become batch dates while every time of day keeps running.
    pub fn can_be_all_batch(&self) -> bool {
        let is_bound_to_its_day = |date: &ShownDate| {
            date.has(HOUR_OF_WEEK) || (date.format.shows_time() && date.reckoning.rule.counts_hours())
        };
        // With an earlier production date, a live packing date would become a false one.
        !self.is_backdated() && !self.dates.iter().any(|date| date.is_live() && is_bound_to_its_day(date))
    }

    /// Returns the latest date on a pack made at that moment.
    pub fn latest(&self, at: DateTime) -> Option<&ShownDate<'a>> {
        self.dated().max_by_key(|date| date.printed(at).date())
    }
}

/// Lists the dates that a field writes, each with its GS1 identifier, its name and its format. A readable text that
/// repeats its code's digits adds none.
fn dates_in<'a>(label: &'a Label, content: &'a Content) -> Vec<(Option<&'a str>, &'a str, &'a DateFormat)> {
    if let Content::Readable(readable) = content
        && let Ok(view) = label.view(readable)
        && let [Shown::Date { date, format }] = view.parts()[..]
    {
        return vec![(None, date, format)];
    }
    let date = |(ai, content): (_, &'a Content)| match content {
        Content::Date { date, format } => Some((ai, date.as_str(), format)),
        _ => None,
    };
    with_identifiers(content).into_iter().filter_map(date).collect()
}

/// Lists a field's content, or the contents of its code, each with its GS1 identifier.
pub fn with_identifiers(content: &Content) -> Vec<(Option<&str>, &Content)> {
    match content {
        Content::Code(code) => match &code.data {
            Data::Plain(contents) => contents.iter().map(|content| (None, content)).collect(),
            Data::Gs1(elements) => elements
                .iter()
                .flat_map(|element| element.value.iter().map(|content| (Some(element.ai.as_str()), content)))
                .collect(),
        },
        other => vec![(None, other)],
    }
}

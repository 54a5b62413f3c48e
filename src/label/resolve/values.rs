//! Resolves and checks the named values that fields show: prompts, counters, shifts and dates.

use std::collections::BTreeMap;

use super::resolved::{LiveDate, Resolved, Source, fix_date, make_batch_date};
use crate::label::batch::Batch;
use crate::label::content::Content;
use crate::label::counter::Counter;
use crate::label::date::calendar::Calendar;
use crate::label::date::format::DateFormat;
use crate::label::date::reckon::{Reckoning, Start, clear_of};
use crate::label::date::spelling::read_date;
use crate::label::date::{Amount, Avoid, DateKind, DateRule, MonthEnd, Offset, Step, Unit, parse_span, parse_span_in};
use crate::label::document::Label;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::label::prompt::{Prompt, PromptValueError};
use crate::label::text::clean_fixed;
use crate::message::{Message, Text, messages, text};

/// This limit on one field is far above any printer's.
const MOST_CHARACTERS: usize = 2000;
/// A longer chain of counters that carry each other is refused as a circle.
const LONGEST_COUNTER_CHAIN: usize = 8;

/// The title of the fix for a date that leaves its month-end rule open.
pub const CONFIRM_MONTH_END: Text = text!("Confirm this rule");

messages! {
    enum FieldValueProblem {
        UnknownPrompt { name: String } =
            "The label has no prompt called {QUOTE($name)}. Delete this field and add it anew.",
        UnknownCounter { name: String } =
            "The label has no counter called {QUOTE($name)}. Delete this field and add it anew.",
        UnknownShifts { name: String } =
            "The label has no shift table called {QUOTE($name)}. Delete this field and add it anew.",
        UnknownDate { name: String } =
            "The label has no date called {QUOTE($name)}. Delete this field and add it anew.",
        InPrompt { title: String, why: Message } = "Prompt {QUOTE($title)}: {$why}",
        IsDatePrompt { name: String } = "{QUOTE($name)} is a date prompt, which only a date can count from. Use a date \
            field, or another prompt.",
        NoDatePrompt { name: String } =
            "This date counts from {QUOTE($name)}, which is no date prompt. Choose what it counts from.",
        CounterCircle = "These counters wait for each other in a circle. Let one move with each product.",
        TooLong { most: usize } = "A field has at most {$most} characters. Shorten it.",
        ControlCharacter { character: char } =
            "It holds {$character}, which a printer would take as a command. Remove it.",
    }

    enum DateRuleProblem {
        OffsetTooLong = "The offset is more than 100 years. Shorten it.",
        StreamedOffset { name: String } =
            "A date's offset cannot change with each product. Give {QUOTE($name)} one value for each batch.",
        OffsetNotANumber { value: String, units: Text } =
            "Its value is {QUOTE($value)}, but the date needs a whole number of {$units}.",
        NegativeOffset { value: String } = "Its value is {QUOTE($value)}, but a shelf life cannot be below 0.",
        PrintedOffset { value: String, units: Text } = "The label prints this value too, so {QUOTE($value)} cannot \
            have a unit. Give a whole number of {$units}.",
        NoSuchDayToRoundTo { day: i8 } = "No month has a day {$day}. Round to a day from 1 to 31.",
        NoSuchDayToAvoid { month: i8, day: i8 } = "Month {$month} has no day {$day}. Correct the day to avoid.",
        EveryDayAvoided = "Every day is a day to avoid. Allow at least one.",
        MonthsInOtherCalendar { calendar: Text } =
            "Months and years are counted in the Gregorian calendar. For {$calendar}, use days.",
        MonthEndOpen { whole_years: bool, offset: Message, rule: Text } = "From {$whole_years ->
            [true] 29 February
           *[false] a month's end
        }, {$offset} can land on a day that the month lacks, and printers differ on that. The profile's month-end \
            rule is used: {$rule}. Confirm it or choose another.",
        MonthEndDiffers { own: Text, printers: Text } = "This date's month-end rule is {$own}, but this printer's is \
            {$printers}. A batch date can follow any rule.",
    }
}

/// What happens to a prompt that has been given no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unanswered {
    IsError,
    /// A sample is used instead, so that a label can be checked on its own.
    IsSampled,
}

/// Makes a rule ready to be applied, so that it can be shown. Returns `None` if the rule has an error or a prompt that
/// it needs has no value. Resolving the whole label reports those problems.
pub fn reckoning(label: &Label, profile: &Profile, rule: &DateRule, batch: &Batch) -> Option<Reckoning> {
    let mut problems = Problems::default();
    let mut resolver = Resolver::new(label, profile, batch, Unanswered::IsError, &mut problems);
    let reckoning = resolver.reckoning(FieldId::default(), rule).ok()?;
    if problems.has_errors() { None } else { Some(reckoning) }
}

/// Returns what the prompt `name` adds to a date that counts it in `unit`. The value may name another unit, like `18m`.
/// Without a `given` value, the prompt's default is read.
pub fn amount(label: &Label, name: &str, given: Option<&str>, unit: Unit) -> Result<(i32, Unit), Message> {
    let prompt = named(&label.prompts, name, |name| FieldValueProblem::UnknownPrompt { name })?;
    let value = prompt.spelling(given);
    if value.trim().is_empty() {
        return Err(PromptValueError::Missing.into());
    }
    let units = unit.plural();
    let not_a_number = || Message::from(DateRuleProblem::OffsetNotANumber { value: value.clone(), units });
    let span = parse_span_in(&value, unit).map_err(|why| not_a_number().then(why))?;
    if span.0 < 0 {
        return Err(DateRuleProblem::NegativeOffset { value }.into());
    }
    if parse_span(&value)?.1.is_none() || !prompt.choices.is_empty() {
        prompt.value(given)?;
    } else if label.contents().any(|content| matches!(content, Content::Prompt(shown) if shown == name)) {
        return Err(DateRuleProblem::PrintedOffset { value, units }.into());
    } else {
        // The prompt's limits are those of the number.
        prompt.accept(value.trim_end_matches(|c: char| !c.is_ascii_digit()))?;
    }
    Ok(span)
}

/// Whether the label takes `given` as the value of its prompt `name`, be that printed or a shelf life.
pub fn accepts(label: &Label, name: &str, given: &str) -> bool {
    let steps = label.dates.values().flat_map(|rule| &rule.offset);
    let mut uses = steps.filter(|step| matches!(&step.0, Amount::Answer(asked) if asked == name)).peekable();
    if uses.peek().is_some() {
        return uses.all(|step| amount(label, name, Some(given), step.1).is_ok());
    }
    label.prompts.get(name).is_some_and(|prompt| prompt.accept(given).is_ok())
}

/// A method returns an error when its field cannot be shown at all. It adds lesser faults to `problems`.
pub(super) struct Resolver<'a> {
    pub label: &'a Label,
    profile: &'a Profile,
    pub batch: &'a Batch,
    pub unanswered: Unanswered,
    pub problems: &'a mut Problems,
    /// The counters that have passed their check so far.
    pub counters: BTreeMap<String, Counter>,
}

impl<'a> Resolver<'a> {
    pub fn new(
        label: &'a Label,
        profile: &'a Profile,
        batch: &'a Batch,
        unanswered: Unanswered,
        problems: &'a mut Problems,
    ) -> Self {
        Self { label, profile, batch, unanswered, problems, counters: BTreeMap::new() }
    }

    pub fn shifts(&self, name: &str) -> Result<Source, Message> {
        let shifts = named(&self.label.shifts, name, |name| FieldValueProblem::UnknownShifts { name })?;
        Ok(Source::Shift(shifts.checked()?))
    }

    pub fn prompt_value(&mut self, id: FieldId, name: &str) -> Result<String, Message> {
        let prompt = named(&self.label.prompts, name, |name| FieldValueProblem::UnknownPrompt { name })?;
        if prompt.days_ago.is_some() {
            return Err(FieldValueProblem::IsDatePrompt { name: name.to_owned() }.into());
        }
        prompt.check().map_err(|why| in_prompt(prompt, name, why))?;
        let given = self.batch.answers.get(name);
        if given.is_none() && (self.unanswered == Unanswered::IsSampled || prompt.is_for_each_product()) {
            return Ok(prompt.sample());
        }
        match prompt.value(given.map(String::as_str)) {
            Ok(value) => Ok(value),
            Err(why) => {
                self.problems.error(id, in_prompt(prompt, name, why)).answer = Some(name.to_owned());
                Ok(prompt.sample())
            }
        }
    }

    pub fn counter(&mut self, name: &str) -> Result<Source, Message> {
        let mut chain: BTreeMap<String, Counter> = BTreeMap::new();
        let mut next = Some(name);
        while let Some(name) = next {
            let counter = named(&self.label.counters, name, |name| FieldValueProblem::UnknownCounter { name })?;
            counter.check()?;
            if chain.insert(name.to_owned(), counter.clone()).is_some() || chain.len() > LONGEST_COUNTER_CHAIN {
                return Err(FieldValueProblem::CounterCircle.into());
            }
            next = counter.carried_by.as_deref();
        }
        self.counters.append(&mut chain);
        Ok(Source::Counter(name.to_owned()))
    }

    fn reckoning(&mut self, id: FieldId, rule: &DateRule) -> Result<Reckoning, Message> {
        let mut offset = Offset { days: -i32::from(rule.first_day_counts), ..Offset::default() };
        for Step(amount, unit) in &rule.offset {
            let (amount, unit) = match amount {
                Amount::Fixed(amount) => (*amount, *unit),
                Amount::Answer(name) => self.amount(id, name, *unit)?,
            };
            offset = offset.plus(amount, unit).ok_or(DateRuleProblem::OffsetTooLong)?;
        }
        let start = rule.from.as_ref().map(|name| self.start(id, name)).transpose()?;
        Ok(Reckoning { rule: rule.clone(), offset, month_end: rule.month_end.unwrap_or(self.profile.month_end), start })
    }

    fn start(&mut self, id: FieldId, name: &str) -> Result<Start, Message> {
        let prompt = named(&self.label.prompts, name, |name| FieldValueProblem::UnknownPrompt { name })?;
        let range = prompt.days_ago.ok_or_else(|| FieldValueProblem::NoDatePrompt { name: name.to_owned() })?;
        prompt.check().map_err(|why| in_prompt(prompt, name, why))?;
        let given = self.batch.answers.get(name).map(String::as_str);
        if given.is_some() || self.unanswered == Unanswered::IsError {
            match prompt.value(given) {
                Ok(day) => return Ok(Start::Given(read_date(&day)?)),
                Err(why) => self.problems.error(id, in_prompt(prompt, name, why)).answer = Some(name.to_owned()),
            }
        }
        Ok(Start::DaysAgo(range.nearest()))
    }

    fn amount(&mut self, id: FieldId, name: &str, unit: Unit) -> Result<(i32, Unit), Message> {
        let prompt = named(&self.label.prompts, name, |name| FieldValueProblem::UnknownPrompt { name })?;
        if prompt.days_ago.is_some() {
            return Err(FieldValueProblem::IsDatePrompt { name: name.to_owned() }.into());
        }
        if prompt.is_for_each_product() {
            return Err(DateRuleProblem::StreamedOffset { name: name.to_owned() }.into());
        }
        prompt.check_limits().map_err(|why| in_prompt(prompt, name, why))?;
        let read =
            |value: Option<&str>| amount(self.label, name, value, unit).map_err(|why| in_prompt(prompt, name, why));
        // A default with a unit, like `18m`, is sound here although the prompt takes only digits.
        if prompt.check().is_err() {
            read(None)?;
        }
        let given = self.batch.answers.get(name).map(String::as_str);
        if given.is_some() || self.unanswered == Unanswered::IsError {
            match read(given) {
                Ok(span) => return Ok(span),
                Err(why) => self.problems.error(id, why).answer = Some(name.to_owned()),
            }
        }
        let sample = prompt.sample();
        let not_a_number = DateRuleProblem::OffsetNotANumber { value: sample.clone(), units: unit.plural() };
        Ok(parse_span_in(&sample, unit).map_err(|_| in_prompt(prompt, name, not_a_number))?)
    }

    pub fn date(&mut self, id: FieldId, name: &str, format: &DateFormat) -> Result<Source, Message> {
        let rule = named(&self.label.dates, name, |name| FieldValueProblem::UnknownDate { name })?;
        format.check()?;
        let reckoning = self.reckoning(id, rule)?;
        if let Some(day) = rule.round.day_of_month().filter(|day| !(1..=31).contains(day)) {
            return Err(DateRuleProblem::NoSuchDayToRoundTo { day }.into());
        }
        check_avoid(rule, &reckoning, self.batch)?;
        let by_months = reckoning.offset.months != 0 || rule.round.day_of_month().is_some();
        if by_months && format.calendar != Calendar::Gregorian {
            return Err(DateRuleProblem::MonthsInOtherCalendar { calendar: format.calendar.name() }.into());
        }
        if reckoning.meets_month_end() && format.shows_date() {
            self.check_month_end(id, name, &reckoning);
        }
        match rule.kind {
            DateKind::Batch => Ok(Source::Text(format.write(reckoning.for_batch(self.batch).printed)?)),
            DateKind::Live => {
                format.write(reckoning.at(self.batch.started).printed)?;
                Ok(Source::Date(LiveDate { name: name.to_owned(), reckoning, format: format.clone() }))
            }
        }
    }

    fn check_month_end(&mut self, id: FieldId, name: &str, reckoning: &Reckoning) {
        let printers: MonthEnd = self.profile.month_end;
        let adopt = |title: Text| fix_date(name, title, move |rule| rule.month_end = Some(printers));
        match reckoning.rule.month_end {
            None => {
                let problem = DateRuleProblem::MonthEndOpen {
                    whole_years: reckoning.offset.months % 12 == 0,
                    offset: reckoning.offset.words(),
                    rule: printers.words(),
                };
                self.problems.warning(id, problem).offer(adopt(CONFIRM_MONTH_END));
            }
            Some(own) if own != printers && reckoning.rule.kind == DateKind::Live => {
                let problem = DateRuleProblem::MonthEndDiffers { own: own.words(), printers: printers.words() };
                self.problems
                    .error(id, problem)
                    .offer(make_batch_date(name))
                    .offer(adopt(text!("Use the printer's rule")));
            }
            Some(_) => {}
        }
    }
}

fn in_prompt(prompt: &Prompt, name: &str, why: impl Into<Message>) -> FieldValueProblem {
    FieldValueProblem::InPrompt { title: prompt.title(name).to_owned(), why: why.into() }
}

fn named<'a, T>(
    values: &'a BTreeMap<String, T>,
    name: &str,
    unknown: fn(String) -> FieldValueProblem,
) -> Result<&'a T, FieldValueProblem> {
    values.get(name).ok_or_else(|| unknown(name.to_owned()))
}

fn check_avoid(rule: &DateRule, reckoning: &Reckoning, batch: &Batch) -> Result<(), DateRuleProblem> {
    for avoid in &rule.avoid {
        if let Avoid::Yearly { month, day } = *avoid
            && jiff::civil::Date::new(2000, month, day).is_err()
        {
            return Err(DateRuleProblem::NoSuchDayToAvoid { month, day });
        }
    }
    match clear_of(reckoning.for_batch(batch).rounded, &rule.avoid, rule.avoid_by_moving) {
        Some(_) => Ok(()),
        None => Err(DateRuleProblem::EveryDayAvoided),
    }
}

/// Cleans the text of every field and of every part of a code, and refuses it if it is too long or holds control
/// characters. No printer prints control characters, and each takes some of them as commands.
pub(super) fn printable(mut source: Source) -> Result<Source, Message> {
    let none = Resolved::default();
    match &mut source {
        Source::Counter(_) => return Ok(source),
        Source::Text(text) => *text = clean_fixed(text),
        Source::Date(date) => {
            for text in date.format.typed_mut() {
                *text = clean_fixed(text);
            }
        }
        Source::Shift(_) | Source::Space(_) | Source::Code(_) | Source::Logo(_) => {}
    }
    if none.widest(&source) > MOST_CHARACTERS {
        return Err(FieldValueProblem::TooLong { most: MOST_CHARACTERS }.into());
    }
    match none.repertoire(&source).chars().find(|c| c.is_control()) {
        Some(character) => Err(FieldValueProblem::ControlCharacter { character }.into()),
        None => Ok(source),
    }
}

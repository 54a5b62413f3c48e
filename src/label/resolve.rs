//! A label and a batch put together: answers and batch dates become text, and only sound live values remain.

mod codes;

use std::collections::{BTreeMap, BTreeSet};

use super::Label;
use super::batch::{Batch, Moment};
use super::counter::Counter;
use super::date::calendar::Calendar;
use super::date::format::DateFormat;
use super::date::reckon::{Reckoning, clear_of};
use super::date::{Amount, Avoid, DateKind, DateRule, MonthEnd, Offset, Step, Unit};
use super::field::{Content, FieldId, Style};
use super::logo::Logo;
use super::problem::{Fix, Problems};
use super::profile::Profile;
use super::shift::Shifts;
use super::units::{Strokes, TimeOfDay};
use super::words::character;
pub use codes::LiveCode;

/// Limits far above any printer's, so that a wild label costs little time and memory.
pub const MOST_LINES: usize = 64;
pub const MOST_FIELDS: usize = 1000;
pub const MOST_CHARACTERS: usize = 2000;
pub const WIDEST_SPACE: Strokes = Strokes(5000);

/// The remedy for a date that leaves its month-end rule open.
pub const CONFIRM_MONTH_END: &str = "Confirm this rule";

/// Holds the place of a field that has an error. It is drawn as a marked box and never sent.
pub const PLACEHOLDER: &str = "   ";
/// Stands for a logo in a print's text.
pub const LOGO_TEXT: &str = "[logo]";

/// What an unanswered question comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unanswered {
    IsError,
    /// For checking a label on its own: a sample stands in.
    IsSampled,
}

/// What a family lays out.
#[derive(Clone, Debug, Default)]
pub struct Resolved {
    pub name: String,
    pub lines: Vec<Vec<Piece>>,
    /// The counters that are shown and those that carry them.
    pub counters: BTreeMap<String, Counter>,
    /// The fields that show a value for each product. They hold one product's, or else a sample.
    pub streamed: BTreeSet<FieldId>,
}

#[derive(Clone, Debug)]
pub struct Piece {
    pub id: FieldId,
    pub style: Style,
    pub source: Source,
}

#[derive(Clone, Debug)]
pub enum Source {
    Text(String),
    Date(LiveDate),
    /// A key of [`Resolved::counters`].
    Counter(String),
    /// In the order of their start.
    Shift(Shifts),
    Space(Strokes),
    Code(LiveCode),
    Logo(Logo),
}

#[derive(Clone, Debug)]
pub struct LiveDate {
    pub name: String,
    pub reckoning: Reckoning,
    pub format: DateFormat,
}

impl LiveDate {
    /// The remedy for any live date that a printer cannot do.
    pub fn make_batch(&self) -> Fix {
        self.fix("Make it a batch date", |rule| rule.kind = DateKind::Batch)
    }

    pub fn fix(&self, title: impl Into<String>, edit: impl Fn(&mut DateRule) + Send + Sync + 'static) -> Fix {
        fix_date(&self.name, title, edit)
    }
}

fn fix_date(name: &str, title: impl Into<String>, edit: impl Fn(&mut DateRule) + Send + Sync + 'static) -> Fix {
    let name = name.to_owned();
    Fix::new(title, move |label| label.dates.get_mut(&name).into_iter().for_each(&edit))
}

impl Resolved {
    pub fn new(
        label: &Label,
        profile: &Profile,
        batch: &Batch,
        unanswered: Unanswered,
        problems: &mut Problems,
    ) -> Self {
        let mut resolver = Resolver { label, profile, batch, unanswered, problems, counters: BTreeMap::new() };
        let lines = resolver.lines();
        let streams = |content: &Content| label.streamed_question(content).is_some();
        let streamed = label.fields().filter(|(_, field)| field.content.with_nested().any(streams)).map(|own| own.0);
        Self { name: label.name.clone(), lines, counters: resolver.counters, streamed: streamed.collect() }
    }

    pub fn pieces(&self) -> impl Iterator<Item = &Piece> {
        self.lines.iter().flatten()
    }

    /// Each field's source in reading order, and after a code the sources of its data.
    pub fn sources(&self) -> impl Iterator<Item = (FieldId, &Source)> {
        self.pieces().flat_map(|Piece { id, source, .. }| {
            let code = if let Source::Code(code) = source { Some(code) } else { None };
            [source].into_iter().chain(code.into_iter().flat_map(LiveCode::values)).map(|source| (*id, source))
        })
    }

    /// The name of each counter that a field or a code shows, as often as it is shown.
    pub fn shown_counters(&self) -> impl Iterator<Item = (FieldId, &String)> {
        self.sources()
            .filter_map(|(id, source)| if let Source::Counter(name) = source { Some((id, name)) } else { None })
    }

    /// Whether the printer's clock has a say in what is printed.
    pub fn needs_clock(&self) -> bool {
        self.sources().any(|(_, source)| matches!(source, Source::Date(_) | Source::Shift(_)))
            || self.counters.values().any(|counter| counter.restarts_each_shift)
    }

    /// For a code, its data as a scanner reports it, but without what a printer adds.
    pub fn text(&self, source: &Source, moment: Moment) -> String {
        match source {
            Source::Text(text) => text.clone(),
            Source::Date(date) => {
                date.format.write(date.reckoning.at(moment.at).printed).unwrap_or_else(|_| PLACEHOLDER.to_owned())
            }
            Source::Counter(name) => {
                let counter = &self.counters[name];
                counter.text(counter.position(&self.counters, moment.product))
            }
            Source::Shift(shifts) => shifts.code_at(TimeOfDay::of(moment.at.time())).to_owned(),
            Source::Space(_) => String::new(),
            Source::Code(code) => code.data(|source| self.text(source, moment)),
            Source::Logo(_) => LOGO_TEXT.to_owned(),
        }
    }

    /// Every character that `source` can ever print in its font.
    pub fn repertoire(&self, source: &Source) -> String {
        match source {
            Source::Text(text) => text.clone(),
            Source::Date(date) => date.format.repertoire(),
            Source::Counter(name) if self.counters[name].letters.is_some() => ('0'..='9').chain('A'..='Z').collect(),
            Source::Counter(_) => ('0'..='9').collect(),
            Source::Shift(shifts) => shifts.0.iter().map(|shift| shift.code.as_str()).collect(),
            Source::Space(_) | Source::Code(_) | Source::Logo(_) => String::new(),
        }
    }

    /// The most characters that `source` can ever print in its font.
    pub fn widest(&self, source: &Source) -> usize {
        match source {
            Source::Text(text) => text.chars().count(),
            Source::Date(date) => date.format.widest(),
            Source::Counter(name) => self.counters[name].text(0).len(),
            Source::Shift(shifts) => shifts.widest(),
            Source::Space(_) | Source::Code(_) | Source::Logo(_) => 0,
        }
    }
}

/// Ties a rule's open ends, for showing it. `None` while an answer that it needs is missing.
pub fn reckoning(label: &Label, profile: &Profile, rule: &DateRule, batch: &Batch) -> Option<Reckoning> {
    let (problems, unanswered) = (&mut Problems::default(), Unanswered::IsError);
    let mut resolver = Resolver { label, profile, batch, unanswered, problems, counters: BTreeMap::new() };
    resolver.reckoning(FieldId::default(), rule).ok().filter(|_| !resolver.problems.has_errors())
}

struct Resolver<'a> {
    label: &'a Label,
    profile: &'a Profile,
    batch: &'a Batch,
    unanswered: Unanswered,
    problems: &'a mut Problems,
    counters: BTreeMap<String, Counter>,
}

fn named<'a, T>(values: &'a BTreeMap<String, T>, kind: &str, name: &str) -> Result<&'a T, String> {
    values
        .get(name)
        .ok_or_else(|| format!("The label has no {kind} called {name:?}. Delete this field and add it anew."))
}

impl Resolver<'_> {
    fn lines(&mut self) -> Vec<Vec<Piece>> {
        let label = self.label;
        if label.lines.len() > MOST_LINES || label.fields().count() > MOST_FIELDS {
            self.problems.error(None, format!("A label has at most {MOST_LINES} lines and {MOST_FIELDS} fields."));
            return Vec::new();
        }
        let blank = |content: &Content| match content {
            Content::Text(text) => text.trim().is_empty(),
            other => matches!(other, Content::Space(_)),
        };
        if label.contents().all(blank) {
            self.problems.error(None, "The label is empty, so packs would pass uncoded. Add a field.");
        }
        let mut lines: Vec<Vec<Piece>> = vec![Vec::new(); label.lines.len()];
        for (id, field) in label.fields() {
            let source = self.source(id, &field.content).and_then(printable).unwrap_or_else(|why| {
                self.problems.error(id, why);
                Source::Text(PLACEHOLDER.to_owned())
            });
            let source = match (source, label.streamed_question(&field.content)) {
                // A shorter value keeps the place of the longest.
                (Source::Text(value), Some(own)) => Source::Text(format!("{value:0$}", own.sample().chars().count())),
                (source, _) => source,
            };
            lines[id.line].push(Piece { id, style: field.style.clone(), source });
        }
        while lines.pop_if(|line| line.is_empty()).is_some() {}
        lines
    }

    fn source(&mut self, id: FieldId, content: &Content) -> Result<Source, String> {
        match content {
            Content::Text(text) => Ok(Source::Text(text.clone())),
            Content::Date { date, format } => self.date(id, date, format),
            Content::Counter(name) => self.counter(name),
            Content::Shift(name) => named(&self.label.shifts, "shift table", name)?.checked().map(Source::Shift),
            Content::Question(name) => self.answer(id, name).map(Source::Text),
            Content::Space(width) if *width > WIDEST_SPACE => {
                Err(format!("A spacing is at most {} dots wide. Narrow it.", WIDEST_SPACE.0))
            }
            Content::Space(width) => Ok(Source::Space(*width)),
            Content::Code(code) => self.code(id, code),
            Content::Logo(logo) => Ok(Source::Logo(logo.clone())),
        }
    }

    fn answer(&mut self, id: FieldId, name: &str) -> Result<String, String> {
        let question = named(&self.label.questions, "question", name)?;
        let title = question.title(name);
        question.check().map_err(|why| format!("Question {title:?}: {why}"))?;
        let given = self.batch.answers.get(name);
        if given.is_none() && (self.unanswered == Unanswered::IsSampled || question.is_for_each_product()) {
            return Ok(question.sample());
        }
        let answer = given.unwrap_or(&question.default);
        match question.accept(answer) {
            Ok(()) => Ok(answer.clone()),
            Err(why) => {
                self.problems.error(id, format!("Question {title:?}: {why}")).answer = Some(name.to_owned());
                Ok(question.sample())
            }
        }
    }

    fn counter(&mut self, name: &str) -> Result<Source, String> {
        let mut chain: BTreeMap<String, Counter> = BTreeMap::new();
        let mut next = Some(name);
        while let Some(name) = next {
            let counter = named(&self.label.counters, "counter", name)?;
            counter.check()?;
            if chain.insert(name.to_owned(), counter.clone()).is_some() || chain.len() > 8 {
                return Err(
                    "These counters wait for each other in a circle. Let one move with each product.".to_owned()
                );
            }
            next = counter.carried_by.as_deref();
        }
        self.counters.append(&mut chain);
        Ok(Source::Counter(name.to_owned()))
    }

    fn reckoning(&mut self, id: FieldId, rule: &DateRule) -> Result<Reckoning, String> {
        let mut offset = Offset { days: -i32::from(rule.first_day_counts), ..Offset::default() };
        for Step(amount, unit) in &rule.offset {
            let amount = match amount {
                Amount::Fixed(amount) => *amount,
                Amount::Answer(name) => self.amount(id, name, *unit)?,
            };
            offset = offset.plus(amount, *unit).ok_or("The offset is more than 100 years. Shorten it.")?;
        }
        Ok(Reckoning { rule: rule.clone(), offset, month_end: rule.month_end.unwrap_or(self.profile.month_end) })
    }

    fn amount(&mut self, id: FieldId, name: &str, unit: Unit) -> Result<i32, String> {
        if self.label.questions.get(name).is_some_and(|question| question.is_for_each_product()) {
            return Err(format!(
                "A date's offset cannot change with each product. Answer {name:?} once for each batch."
            ));
        }
        let answer = self.answer(id, name)?;
        let amount = answer.trim().parse::<u16>().map_err(|_| {
            format!("The answer to {name:?} is {answer:?}, but the date needs a whole number of {}s.", unit.noun())
        })?;
        Ok(amount.into())
    }

    fn date(&mut self, id: FieldId, name: &str, format: &DateFormat) -> Result<Source, String> {
        let rule = named(&self.label.dates, "date", name)?;
        format.check()?;
        let reckoning = self.reckoning(id, rule)?;
        if let Some(day) = rule.round.day_of_month().filter(|day| !(1..=31).contains(day)) {
            return Err(format!("No month has a day {day}. Round to a day from 1 to 31."));
        }
        check_avoid(rule, &reckoning, self.batch)?;
        let by_months = reckoning.offset.months != 0 || rule.round.day_of_month().is_some();
        if by_months && format.calendar != Calendar::Gregorian {
            let calendar = format.calendar.name();
            return Err(format!("Months and years are counted in the Gregorian calendar. For {calendar}, use days."));
        }
        if reckoning.meets_month_end() && format.parts().any(|part| !part.is_time()) {
            self.check_month_end(id, name, &reckoning);
        }
        match rule.kind {
            DateKind::Batch => format.write(reckoning.for_batch(self.batch).printed).map(Source::Text),
            DateKind::Live => {
                format.write(reckoning.at(self.batch.started).printed)?;
                Ok(Source::Date(LiveDate { name: name.to_owned(), reckoning, format: format.clone() }))
            }
        }
    }

    fn check_month_end(&mut self, id: FieldId, name: &str, reckoning: &Reckoning) {
        let printers: MonthEnd = self.profile.month_end;
        let adopt = |title: &str| fix_date(name, title, move |rule| rule.month_end = Some(printers));
        match reckoning.rule.month_end {
            None => {
                let case = if reckoning.offset.months % 12 == 0 { "29 February" } else { "a month's end" };
                let text = format!(
                    "From {case}, {} can land on a day that the month lacks, and printers differ on that. \
                     The profile's month-end rule is used: {}. Confirm it or choose another.",
                    reckoning.offset.words(),
                    printers.words()
                );
                self.problems.warning(id, text).offer(adopt(CONFIRM_MONTH_END));
            }
            Some(own) if own != printers && reckoning.rule.kind == DateKind::Live => {
                let text = format!(
                    "This date's month-end rule is {}, but this printer's is {}. A batch date can follow any rule.",
                    own.words(),
                    printers.words()
                );
                let batch = fix_date(name, "Make it a batch date", |rule| rule.kind = DateKind::Batch);
                self.problems.error(id, text).offer(batch).offer(adopt("Use the printer's rule"));
            }
            Some(_) => {}
        }
    }
}

fn check_avoid(rule: &DateRule, reckoning: &Reckoning, batch: &Batch) -> Result<(), String> {
    for avoid in &rule.avoid {
        if let Avoid::Yearly { month, day } = *avoid
            && jiff::civil::Date::new(2000, month, day).is_err()
        {
            return Err(format!("Month {month} has no day {day}. Correct the day to avoid."));
        }
    }
    match clear_of(reckoning.for_batch(batch).rounded, &rule.avoid, rule.avoid_by_moving) {
        Some(_) => Ok(()),
        None => Err("Every day is a day to avoid. Allow at least one.".to_owned()),
    }
}

/// No printer prints control characters, and each takes some of them as commands.
fn printable(source: Source) -> Result<Source, String> {
    let none = Resolved::default();
    if matches!(source, Source::Counter(_)) {
        return Ok(source);
    }
    if none.widest(&source) > MOST_CHARACTERS {
        return Err(format!("A field has at most {MOST_CHARACTERS} characters. Shorten it."));
    }
    match none.repertoire(&source).chars().find(|c| c.is_control()) {
        Some(c) => Err(format!("It holds {}, which a printer would take as a command. Remove it.", character(c))),
        None => Ok(source),
    }
}

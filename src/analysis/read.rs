//! Traces a code: from what is on a pack, it finds when and where the pack was made.

use std::collections::BTreeSet;

use jiff::civil::{Date, DateTime};

use super::given_dates::{self, GivenDays};
use super::pattern::{Atom, Pattern};
use super::period::Period;
use super::readings::{Reading, Slot, WILDCARD, fits, plain, readings, slots};
use super::subject::{HOUR_OF_WEEK, changes_at};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::DateKind;
use crate::label::date::part::Part;
use crate::label::date::reckon::{Reckoning, Start, add_minutes};
use crate::label::date_prompts::{self, DatePrompt};
use crate::label::profile::Profile;
use crate::label::text::scanned;
use crate::label::units::{MINUTES_A_DAY, TimeOfDay};
use crate::message::{Message, list_and, list_or, messages};
use crate::store::log::Record;

messages! {
    enum TraceError {
        Length { most: usize } = "Type what is on the pack, in up to {$most} characters.",
        NoMatch = "This label prints nothing like that. Type the code, or a part of it, as it stands, with ? for a \
            character that you cannot make out.",
        TellsNoTime = "That part of the code does not tell when the pack was made, or its date depends on a value \
            given at download. Type more of it.",
    }

    enum StretchWords {
        Day { weekday: i8, date: String } = "{$weekday ->
            [1] Mon
            [2] Tue
            [3] Wed
            [4] Thu
            [5] Fri
            [6] Sat
           *[7] Sun
        } {$date}",
        AllDay { day: Message } = "{$day}, all day",
        Minute { day: Message, time: TimeOfDay } = "{$day}, {$time}",
        WithinDay { day: Message, from: TimeOfDay, to: TimeOfDay } = "{$day}, {$from} to {$to}",
        WholeDays { day: Message, last_day: Message } = "{$day} to {$last_day}",
        AcrossDays { day: Message, from: TimeOfDay, last_day: Message, to: TimeOfDay } =
            "{$day}, {$from} to {$last_day}, {$to}",
        WithDates { when: Message, given: Message } = "{$when}, with {$given}",
        InShifts { when: Message, shifts: Message } = "{$when}, shift {$shifts}",
    }
}

const MOST_TYPED: usize = 400;
const MOST_READINGS: usize = 16;

/// An unbroken series of minutes in which the code was printed.
#[derive(Clone, Debug, PartialEq)]
pub struct Stretch {
    pub first: DateTime,
    pub last: DateTime,
    pub shifts: Vec<String>,
    /// The values of the date prompts that print it, each like `laid 2027-03-01`.
    pub given: Vec<Message>,
}

impl Stretch {
    /// Describes it like `Mon 2027-03-15, 06:00 to 13:59, shift A`.
    pub fn words(&self) -> Message {
        let [from, to] = [self.first, self.last].map(|at| TimeOfDay::of(at.time()));
        let [day, last_day] = [self.first, self.last].map(|at| day_words(at.date()));
        let is_one_day = self.first.date() == self.last.date();
        let is_whole_days = from == TimeOfDay::MIDNIGHT && to.minutes() == MINUTES_A_DAY - 1;
        let when = match (is_one_day, is_whole_days) {
            (true, true) => StretchWords::AllDay { day },
            (true, false) if from == to => StretchWords::Minute { day, time: from },
            (true, false) => StretchWords::WithinDay { day, from, to },
            (false, true) => StretchWords::WholeDays { day, last_day },
            (false, false) => StretchWords::AcrossDays { day, from, last_day, to },
        };
        let mut words = when;
        if !self.shifts.is_empty() {
            words = StretchWords::InShifts { when: words.into(), shifts: list_or(self.shifts.iter().cloned()) };
        }
        if !self.given.is_empty() {
            words = StretchWords::WithDates { when: words.into(), given: list_and(self.given.iter().cloned()) };
        }
        words.into()
    }
}

fn day_words(date: Date) -> Message {
    StretchWords::Day { weekday: date.weekday().to_monday_one_offset(), date: date.to_string() }.into()
}

/// Finds when `label` prints `typed`, latest first. `typed` is the whole code or a part of it, in any letter case and
/// spacing.
pub fn by_label(label: &Label, profile: &Profile, typed: &str, period: Period) -> Result<Vec<Stretch>, Message> {
    // The search tries each day in the place of these samples.
    let batch = date_prompts::with_samples(label, Batch::starting(period.from.into()));
    let search = Search { pattern: Pattern { label, profile, batch: &batch }, as_sent: false, serials: None };
    Ok(search.run(typed, period.from.into(), period.to.at(23, 59, 0, 0))?.stretches)
}

/// What one download has to do with a code.
pub struct Printed {
    /// The latest is first.
    pub stretches: Vec<Stretch>,
    /// How far the counter in the code is from the download's first count.
    pub counted: u128,
    /// The serial numbers that the code holds in their own places.
    pub serials: Vec<String>,
}

/// Finds when a download printed `typed`, between two times by its printer's clock. `serials` are those values in the
/// code that its stream is known to have sent.
pub fn by_download(record: &Record, typed: &str, serials: &[&str], from: DateTime, to: DateTime) -> Option<Printed> {
    let (label, profile, batch) = record.sent().filter(|_| from <= to)?;
    let (label, batch) = (label.at_counts(&record.counts), sent_batch(label, batch));
    let run = |serials| {
        let search = Search { pattern: Pattern { label: &label, profile, batch: &batch }, as_sent: true, serials };
        // Most labels in the log print nothing like the code, which is no error here.
        search.run(typed, from, to).ok().filter(|printed| !printed.stretches.is_empty())
    };
    // A smudged serial number cannot be looked up, and the first release did not record which stream sent one.
    let may_be_any = typed.contains(WILDCARD) || record.operation.is_none();
    run(Some(serials))
        .or_else(|| if may_be_any && label.for_each_product().next().is_some() { run(None) } else { None })
}

/// The values that every pack of a download got. A streamed one is not among them.
pub(super) fn sent_batch(label: &Label, batch: &Batch) -> Batch {
    let mut batch = batch.clone();
    for (name, prompt) in &label.prompts {
        if prompt.is_for_each_product() {
            batch.answers.remove(name);
        } else {
            batch.answers.entry(name.clone()).or_insert_with(|| prompt.default.clone());
        }
    }
    batch
}

struct Search<'a> {
    pattern: Pattern<'a>,
    /// Whether batch dates are those of the pattern's batch. If not, each day has a batch of its own.
    as_sent: bool,
    /// The only values that a serial number can have, where they are known.
    serials: Option<&'a [&'a str]>,
}

impl Search<'_> {
    fn run(&self, typed: &str, from: DateTime, to: DateTime) -> Result<Printed, TraceError> {
        let typed = plain(&scanned(typed));
        if !(1..=MOST_TYPED).contains(&typed.len()) {
            return Err(TraceError::Length { most: MOST_TYPED });
        }
        // The user may have typed the text, or scanned any of the codes.
        let sequences: Vec<_> =
            self.pattern.sequences().into_iter().map(|fields| slots(fields, self.serials)).collect();
        let mut found = Vec::new();
        for sequence in &sequences {
            readings(sequence, &typed, &mut found);
        }
        if found.is_empty() {
            return Err(TraceError::NoMatch);
        }
        let tells_time = |(slot, _): &(&Slot, &[char])| matches!(slot.atom, Atom::Date(Some(_), ..) | Atom::Shift(_));
        // Anything could be a streamed value, so that alone points to no download, unless it is the whole code.
        let tells_download = |(slot, _): &(&Slot, &[char])| self.as_sent && !slot.is_open_prompt();
        found.retain(|((is_whole, ..), reading)| {
            (self.as_sent && *is_whole) || reading.iter().any(|part| tells_download(part) || tells_time(part))
        });
        let best_rank = found.iter().map(|(rank, _)| *rank).max().ok_or(TraceError::TellsNoTime)?;
        let best = found.iter().filter(|(rank, _)| *rank == best_rank).take(MOST_READINGS);
        let from = add_minutes(from.date().into(), TimeOfDay::of(from.time()).minutes());
        let mut spans = Vec::new();
        let mut given_days = Vec::new();
        let (mut counted, mut serials) = (0, Vec::new());
        for (_, reading) in best {
            for (slot, own) in reading {
                counted = counted.max(slot.counted(own).unwrap_or_default());
                let known = self.serials.into_iter().flatten().filter(|value| plain(value) == *own);
                serials.extend(known.filter(|_| slot.is_serial_number()).map(|value| (*value).to_owned()));
            }
            let given = self.given_days(reading, Period { from: from.date(), to: to.date() });
            spans.extend(self.spans(reading, &given, from, to));
            given_days.extend(given);
        }
        spans.sort();
        let mut joined: Vec<[DateTime; 2]> = Vec::new();
        for [first, last] in spans {
            match joined.last_mut() {
                Some(before) if first <= add_minutes(before[1], 1) => before[1] = before[1].max(last),
                _ => joined.push([first, last]),
            }
        }
        let stretch = |[first, last]: [DateTime; 2]| Stretch {
            first,
            last,
            shifts: self.shifts(first, last),
            given: self.given(&given_days, first.date(), last.date()),
        };
        Ok(Printed { stretches: joined.into_iter().rev().map(stretch).collect(), counted, serials })
    }

    /// Returns the date prompt that a slot counts from, unless its value is known from the download.
    fn open_prompt<'a>(&self, slot: &'a Slot) -> Option<&'a str> {
        let Atom::Date(Some(reckoning), ..) = &slot.atom else { return None };
        reckoning.rule.from.as_deref().filter(|_| !self.as_sent)
    }

    /// Finds the values that each date prompt in a reading can have had.
    fn given_days(&self, reading: &Reading, period: Period) -> Vec<GivenDays> {
        let mut found = Vec::new();
        for prompt in date_prompts::of(self.pattern.label) {
            let own: Vec<_> = reading.iter().filter(|(slot, _)| self.open_prompt(slot) == Some(prompt.name)).collect();
            let prints_it = |day: Date| {
                own.iter().all(|(slot, typed)| {
                    let Atom::Date(Some(reckoning), format, token) = &slot.atom else { return true };
                    let way = Reckoning { start: Some(Start::Given(day)), ..reckoning.clone() }.at(day.into());
                    fits(typed, &plain(&format.write_token(token, way.printed).unwrap_or_default()))
                })
            };
            if !own.is_empty() {
                found.push(GivenDays::find(&prompt, period, prints_it));
            }
        }
        found
    }

    /// Names the values of the date prompts on a pack that was made from `first` to `last`.
    fn given(&self, found: &[GivenDays], first: Date, last: Date) -> Vec<Message> {
        if self.as_sent {
            let named = |prompt: DatePrompt| Some(given_dates::words(&prompt, prompt.given(self.pattern.batch)?));
            return date_prompts::of(self.pattern.label).into_iter().filter_map(named).collect();
        }
        let mut given = Vec::new();
        for words in found.iter().filter_map(|days| days.words(first, last)) {
            if !given.contains(&words) {
                given.push(words);
            }
        }
        given
    }

    /// Whether the slot prints these characters at that moment.
    fn holds(&self, (slot, typed): (&Slot, &[char]), at: DateTime) -> bool {
        let text = match &slot.atom {
            // Stretches are whole minutes.
            Atom::Date(Some(reckoning), format, token) if token.part() != Some(Part::Second) => {
                let is_fixed = self.as_sent && reckoning.rule.kind == DateKind::Batch;
                let way = if is_fixed { reckoning.for_batch(self.pattern.batch) } else { reckoning.at(at) };
                format.write_token(token, way.printed).unwrap_or_default()
            }
            Atom::Shift(shifts) => shifts.code_at(TimeOfDay::of(at.time())).to_owned(),
            _ => return true,
        };
        fits(typed, &plain(&text))
    }

    /// Returns the first and last minute of each run in which the reading is printed.
    ///
    /// The minutes that fit are the same on every day, so each day is tried only where one of them or a date begins.
    fn spans(&self, reading: &Reading, given: &[GivenDays], from: DateTime, to: DateTime) -> Vec<[DateTime; 2]> {
        let mut daily = Vec::new();
        let mut dated = Vec::new();
        let mut cuts = BTreeSet::from([0, MINUTES_A_DAY]);
        for &(slot, typed) in reading.iter().filter(|(slot, _)| self.open_prompt(slot).is_none()) {
            match &slot.atom {
                Atom::Date(Some(reckoning), _, token) if !token.part().is_some_and(Part::is_time) => {
                    cuts.insert(changes_at(reckoning).minutes());
                    if token.part().is_some_and(|part| HOUR_OF_WEEK.contains(&part)) {
                        cuts.extend((0..24).map(|hour| TimeOfDay::new(hour, -reckoning.offset.minutes).minutes()));
                    }
                    dated.push((slot, typed));
                }
                Atom::Text(_) => {}
                _ => daily.push((slot, typed)),
            }
        }
        let all = |parts: &Reading, at: DateTime| parts.iter().all(|part| self.holds(*part, at));
        let minutes: Vec<i32> =
            (0..MINUTES_A_DAY).filter(|minute| all(&daily, add_minutes(from.date().into(), *minute))).collect();
        let runs = minutes.chunk_by(|a, b| a + 1 == *b && !cuts.contains(b));
        let runs: Vec<[i32; 2]> = runs.map(|run| [run[0], run[run.len() - 1]]).collect();
        let period = Period { from: from.date(), to: to.date() };
        let mut spans = Vec::new();
        for day in period.days().filter(|day| given.iter().all(|days| days.can_be_made_on(*day))) {
            for run in &runs {
                let [first, last] = run.map(|minute| add_minutes(day.into(), minute));
                if last >= from && first <= to && all(&dated, first) {
                    spans.push([first.max(from), last.min(to)]);
                }
            }
        }
        spans
    }

    /// Returns the codes of the shifts that work between two moments.
    fn shifts(&self, first: DateTime, last: DateTime) -> Vec<String> {
        let Some(shifts) = self.pattern.label.shifts.values().next() else { return Vec::new() };
        let minutes = last.duration_since(first).as_mins().min(MINUTES_A_DAY.into()) as i32;
        let start = TimeOfDay::of(first.time());
        let begins_within =
            |from: TimeOfDay| TimeOfDay::from_minutes(from.minutes() - start.minutes()).minutes() <= minutes;
        let within = shifts.0.iter().filter(|shift| shift.code == shifts.code_at(start) || begins_within(shift.from));
        within.map(|shift| shift.code.clone()).collect::<BTreeSet<_>>().into_iter().collect()
    }
}

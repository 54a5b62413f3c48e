//! From what is on a pack to when it was made.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use jiff::civil::DateTime;

use super::Period;
use super::pattern::{Atom, Pattern};
use super::subject::{HOUR_OF_WEEK, changes_at};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::DateKind;
use crate::label::date::part::Part;
use crate::label::date::reckon::add_minutes;
use crate::label::field::Content;
use crate::label::profile::Profile;
use crate::label::units::{MINUTES_A_DAY, TimeOfDay};
use crate::label::words::list;
use crate::store::log::read::{Kind, Log, Record};

/// Stands for a character that cannot be made out.
const SMUDGE: char = '?';
const MOST_TYPED: usize = 400;
/// Bounds on the search, for labels with many questions in a row.
const MOST_STEPS: usize = 200_000;
const MOST_READINGS: usize = 16;

/// Minutes in a row that print the code.
#[derive(Clone, Debug, PartialEq)]
pub struct Stretch {
    pub first: DateTime,
    pub last: DateTime,
    pub shifts: Vec<String>,
}

impl Stretch {
    /// `Mon 2027-03-15, 06:00 to 13:59, shift A`
    pub fn words(&self) -> String {
        let [from, to] = [self.first, self.last].map(|at| TimeOfDay::of(at.time()));
        let [day, last_day] = [self.first, self.last].map(|at| at.strftime("%a %Y-%m-%d").to_string());
        let when = match (day == last_day, from == TimeOfDay::MIDNIGHT && to.minutes() == MINUTES_A_DAY - 1) {
            (true, true) => format!("{day}, all day"),
            (true, false) if from == to => format!("{day}, {from}"),
            (true, false) => format!("{day}, {from} to {to}"),
            (false, true) => format!("{day} to {last_day}"),
            (false, false) => format!("{day}, {from} to {last_day}, {to}"),
        };
        if self.shifts.is_empty() { when } else { format!("{when}, shift {}", list(&self.shifts, "or")) }
    }
}

/// When `label` prints `typed`, latest first: the whole code or a run of it, in any letter case and spacing.
pub fn by_label(label: &Label, profile: &Profile, typed: &str, period: Period) -> Result<Vec<Stretch>, String> {
    let batch = Batch::starting(period.from.into());
    let search = Search { pattern: Pattern { label, profile, batch: &batch }, as_sent: false };
    search.run(typed, period.from.into(), period.to.at(23, 59, 0, 0))
}

/// A download that printed the code.
pub struct Sighting {
    /// `Line 3, with MILK as downloaded on 2027-03-15 06:02`
    pub source: String,
    pub stretch: Stretch,
}

/// The same for each label in the log, with its batch dates and answers, for as long as its printer had it.
pub fn by_log(log: &Log, typed: &str, period: Period) -> Vec<Sighting> {
    let (from, to) = (DateTime::from(period.from), period.to.at(23, 59, 0, 0));
    let (mut replaced, mut sightings) = (HashMap::<&str, DateTime>::new(), Vec::new());
    for (index, switch) in log.records.iter().enumerate().rev() {
        let is_selection = switch.kind == Kind::Selection;
        if !is_selection && !switch.kind.may_have_printed() {
            continue;
        }
        let until = replaced.get(switch.printer.as_str()).map_or(to, |next| to.min(*next));
        // After a download in doubt, the label before it may have gone on printing.
        let is_sure = is_selection || matches!(switch.kind, Kind::Ended(verdict) if verdict.is_success());
        if is_sure {
            replaced.insert(&switch.printer, switch.when);
        }
        // A stored label is the one that was last downloaded under its name.
        let stored = |record: &&Record| {
            record.kind.may_have_printed()
                && (&record.printer, record.label_name()) == (&switch.printer, switch.label_name())
        };
        let Some(record) = log.records[..=index].iter().rfind(stored) else { continue };
        let Some((label, profile, batch)) = record.sent().filter(|_| switch.when.max(from) <= until) else { continue };
        let mut batch = batch.clone();
        for (name, question) in &label.questions {
            batch.answers.entry(name.clone()).or_insert_with(|| question.default.clone());
        }
        let search = Search { pattern: Pattern { label, profile, batch: &batch }, as_sent: true };
        let stretches = search.run(typed, switch.when.max(from), until).unwrap_or_default();
        let remark = match switch.kind {
            Kind::Selection => format!(" and selected on {}", switch.when.strftime("%Y-%m-%d %H:%M")),
            _ if is_sure => String::new(),
            doubtful => format!(" ({})", doubtful.word()),
        };
        let product = batch.product.as_ref().map(|product| format!(" for {}", product.key)).unwrap_or_default();
        let when = record.when.strftime("%Y-%m-%d %H:%M");
        let source = format!("{}, with {}{product} as downloaded on {when}{remark}", record.printer, label.name);
        sightings.extend(stretches.into_iter().map(|stretch| Sighting { source: source.clone(), stretch }));
    }
    sightings
}

fn plain(text: &str) -> Vec<char> {
    text.chars().filter(|c| !c.is_whitespace() && !c.is_control()).flat_map(char::to_uppercase).collect()
}

fn fits(typed: &[char], text: &[char]) -> bool {
    typed.len() == text.len() && typed.iter().zip(text).all(|(typed, c)| typed == c || *typed == SMUDGE)
}

/// An atom, with all that it can print where that can be listed.
struct Slot<'a> {
    atom: Atom<'a>,
    texts: Vec<Vec<char>>,
    /// It is the first of a field, or follows a space.
    starts_word: bool,
}

/// Text is split into characters, so that typing can begin and end anywhere in it.
fn slots(fields: Vec<Vec<Atom>>) -> Vec<Slot> {
    let (mut slots, mut edges) = (Vec::new(), Vec::new());
    for field in fields {
        edges.push(slots.len());
        for atom in field {
            let texts: Vec<String> = match &atom {
                Atom::Text(text) => {
                    let one = |c| Slot { atom: Atom::Text(String::new()), texts: vec![vec![c]], starts_word: false };
                    slots.extend(plain(text).into_iter().map(one));
                    edges.extend(text.ends_with(' ').then_some(slots.len()));
                    continue;
                }
                Atom::Date(_, format, token) => format.table(token).unwrap_or_else(|| {
                    let part = token.part().unwrap_or(Part::Day);
                    let values = if part == Part::Year4 { 1300..=2299 } else { part.about().values.clone() };
                    values.map(|value| format.write_value(part, value)).collect()
                }),
                Atom::Shift(shifts) => shifts.0.iter().map(|shift| shift.code.clone()).collect(),
                Atom::Question(_, question) => question.choices.clone(),
                Atom::Counter(_) => Vec::new(),
            };
            slots.push(Slot { atom, texts: texts.iter().map(|text| plain(text)).collect(), starts_word: false });
        }
    }
    edges.into_iter().for_each(|edge| slots.get_mut(edge).into_iter().for_each(|slot| slot.starts_word = true));
    slots
}

impl Slot<'_> {
    fn is_text(&self) -> bool {
        matches!(self.atom, Atom::Text(_))
    }

    /// How many of the characters at the start of `rest` can be its own.
    fn lengths(&self, rest: &[char]) -> BTreeSet<usize> {
        let open = |sound: &dyn Fn(&str) -> bool| {
            let passes = |text: String| {
                sound(&text) || ['0', 'A', '1'].iter().any(|c| sound(&text.replace(SMUDGE, &c.to_string())))
            };
            (1..=rest.len()).filter(|length| passes(rest[..*length].iter().collect())).collect()
        };
        match &self.atom {
            Atom::Counter(counter) => open(&|text| {
                let width = counter.text(0).len();
                (text.len() == width || (text.len() < width && !counter.leading_zeros))
                    && counter.position_of_text(text).is_some()
            }),
            Atom::Question(_, question) if question.choices.is_empty() => {
                open(&|text| question.accept(text).or_else(|_| question.accept(&text.to_lowercase())).is_ok())
            }
            _ => self
                .texts
                .iter()
                .filter(|text| rest.get(..text.len()).is_some_and(|own| fits(own, text)))
                .map(Vec::len)
                .collect(),
        }
    }
}

/// One way to share the typed characters out among slots in a row.
type Reading<'a> = Vec<(&'a Slot<'a>, &'a [char])>;
/// The whole code is best; then little left to open questions, much fixed text, and whole fields.
type Rank = (bool, Reverse<usize>, usize, usize);

fn readings<'a>(slots: &'a [Slot<'a>], typed: &'a [char], found: &mut Vec<(Rank, Reading<'a>)>) {
    let is_edge = |n: usize| slots.get(n).is_none_or(|slot| slot.starts_word);
    let may_cut = |n: usize| is_edge(n) || slots[n].is_text() || slots[n - 1].is_text();
    let mut open: Vec<(usize, Reading, &[char])> =
        (0..slots.len()).rev().filter(|start| may_cut(*start)).map(|start| (start, Vec::new(), typed)).collect();
    for _ in 0..MOST_STEPS {
        let Some((start, reading, rest)) = open.pop() else { return };
        let next = start + reading.len();
        if rest.is_empty() && may_cut(next) {
            let free = reading.iter().filter(|(slot, _)| slot.texts.is_empty()).map(|(_, own)| own.len()).sum();
            let fixed = reading.iter().filter(|(slot, _)| slot.is_text()).count();
            let edges = usize::from(is_edge(start)) + usize::from(is_edge(next));
            found.push(((start == 0 && next == slots.len(), Reverse(free), fixed, edges), reading));
        } else if let Some(slot) = slots.get(next) {
            for (own, rest) in slot.lengths(rest).into_iter().map(|length| rest.split_at(length)) {
                open.push((start, reading.iter().copied().chain([(slot, own)]).collect(), rest));
            }
        }
    }
}

struct Search<'a> {
    pattern: Pattern<'a>,
    /// Batch dates are those of the pattern's batch, and not those of each day.
    as_sent: bool,
}

impl Search<'_> {
    fn run(&self, typed: &str, from: DateTime, to: DateTime) -> Result<Vec<Stretch>, String> {
        let (typed, pattern) = (plain(typed), &self.pattern);
        if !(1..=MOST_TYPED).contains(&typed.len()) {
            return Err(format!("Type what is on the pack, in up to {MOST_TYPED} characters."));
        }
        let mut rows = vec![slots(pattern.label.fields().map(|(_, field)| pattern.atoms(&field.content)).collect())];
        for content in pattern.label.contents() {
            if let Content::Code(code) = content {
                rows.extend([true, false].map(|brackets| slots(pattern.data(code, brackets))));
            }
        }
        let mut found = Vec::new();
        rows.iter().for_each(|row| readings(row, &typed, &mut found));
        if found.is_empty() {
            return Err(
                "This label prints nothing like that. Type the code, or a run of it, as it stands, with ? for a \
                        character that you cannot make out."
                    .to_owned(),
            );
        }
        let tells = |(slot, _): &(&Slot, &[char])| matches!(slot.atom, Atom::Date(Some(_), ..) | Atom::Shift(_));
        found.retain(|(_, reading)| self.as_sent || reading.iter().any(tells));
        let best = found.iter().map(|(rank, _)| *rank).max().ok_or(
            "That part of the code does not tell when the pack was made, or its date depends on an answer at download. \
             Type more of it.",
        )?;
        let best = found.iter().filter(|(rank, _)| *rank == best).take(MOST_READINGS);
        let from = add_minutes(from.date().into(), TimeOfDay::of(from.time()).minutes());
        let mut spans: Vec<[DateTime; 2]> = best.flat_map(|(_, reading)| self.spans(reading, from, to)).collect();
        spans.sort();
        let mut joined: Vec<[DateTime; 2]> = Vec::new();
        for [first, last] in spans {
            match joined.last_mut().filter(|before| first <= add_minutes(before[1], 1)) {
                Some(before) => before[1] = before[1].max(last),
                None => joined.push([first, last]),
            }
        }
        Ok(joined
            .into_iter()
            .rev()
            .map(|[first, last]| Stretch { first, last, shifts: self.shifts(first, last) })
            .collect())
    }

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

    /// The minutes that fit are the same on every day, so each day is tried only where one of them or a date begins.
    fn spans(&self, reading: &Reading, from: DateTime, to: DateTime) -> Vec<[DateTime; 2]> {
        let (mut daily, mut dated, mut cuts) = (Vec::new(), Vec::new(), BTreeSet::from([0, MINUTES_A_DAY]));
        for &(slot, typed) in reading {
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
        let days = Period { from: from.date(), to: to.date() }.days();
        days.flat_map(|day| runs.iter().map(move |run| run.map(|minute| add_minutes(day.into(), minute))))
            .filter(|[first, last]| *last >= from && *first <= to && all(&dated, *first))
            .map(|[first, last]| [first.max(from), last.min(to)])
            .collect()
    }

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

//! Compares what a pack says with what its label should have printed.
//!
//! Letter case, spaces and row breaks do not count. The time of day may be that of any minute that is offered, and a
//! counter may have any count that the caller allows. Everything else must be exactly right.

use std::collections::BTreeSet;

use jiff::civil::DateTime;

use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::code::Code;
use crate::label::counter::{Counter, MOST_LETTERS, Position};
use crate::label::date::DateKind;
use crate::label::date::format::Token;
use crate::label::date::part::Part;
use crate::label::date::reckon::add_minutes;
use crate::label::field::{Content, FieldId, ValueKind};
use crate::label::plant_values::is_plant_code;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::label::resolve::{LOGO_TEXT, LiveCode, Piece, Resolved, Source, Unanswered};
use crate::label::text::{clean_fixed, scanned};
use crate::printer::print::Print;

/// A pack that is checked was printed at most so many minutes ago.
pub const OLDEST_PACK: i32 = 15;
/// A printer's clock may be so many minutes off before it counts as wrong.
pub const CLOCK_SLACK: i32 = 2;

/// Says whether a counter of this name may stand at this place.
pub type CountRule<'a> = &'a dyn Fn(&str, &Counter, Position) -> bool;

/// How much of the code a text is to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// All that a person can read. A barcode's data, a logo and drawn text may be left out.
    Whole,
    /// The dates and the typed values. All else may be left out, but must be right if it is there.
    DateAndLot,
    /// What a printer reports. No manual says how it writes a barcode, a logo or a letter beyond ASCII.
    Reported,
}

enum Step {
    OneOf(Vec<String>),
    Count(String),
    Anything,
    /// A space that was typed.
    Break,
    /// Any one of these sequences.
    Either(Vec<Vec<Step>>),
}

impl Step {
    fn text(text: &str) -> Self {
        Self::OneOf(vec![plain(text)])
    }

    fn optional(steps: Vec<Self>) -> Self {
        Self::Either(vec![Vec::new(), steps])
    }
}

/// Returns text in the form that is compared. People write a row break as a bar, as the log does.
fn plain(text: &str) -> String {
    let counts = |c: &char| !c.is_whitespace() && !c.is_control() && *c != '|';
    clean_fixed(text).chars().filter(counts).flat_map(char::to_uppercase).collect()
}

/// Whether `part` stands in `code`, whatever their spaces and letter case.
pub fn code_contains(code: &str, part: &str) -> bool {
    plain(code).contains(&plain(part))
}

/// What a pack says, in the form that is compared.
struct Typed {
    text: String,
    /// The places in it at which a space or a row break was typed.
    breaks: BTreeSet<usize>,
}

impl Typed {
    fn new(typed: &str) -> Self {
        let (mut text, mut breaks) = (String::new(), BTreeSet::new());
        for word in typed.split(|c: char| c.is_whitespace() || c == '|') {
            breaks.insert(text.len());
            text += &plain(word);
        }
        Self { text, breaks }
    }
}

pub struct PackCode {
    resolved: Resolved,
    /// The fields that show a date or a typed value, or hold one in a barcode.
    dated: BTreeSet<FieldId>,
    /// The fields that show or hold a live date.
    live: BTreeSet<FieldId>,
    /// The fields row by row, from the right where the text runs that way, and in the order in which the printer places
    /// them. A person may read them in any of these.
    orders: BTreeSet<Vec<FieldId>>,
}

impl PackCode {
    /// `print` is any print of the label on its printer.
    pub fn new(label: &Label, profile: &Profile, batch: &Batch, print: &Print) -> Self {
        let resolved = Resolved::new(label, profile, batch, Unanswered::IsError, &mut Problems::default());
        let is_dated = |content: &Content| is_date_or_lot(label, batch, content);
        let is_dated_field = |content: &Content| match content {
            Content::Readable(readable) => label.codes().any(|(_, code)| {
                let element = readable.ai.as_ref().map(|ai| code.element(ai).unwrap_or_default().iter().collect());
                code.name == readable.code && element.unwrap_or_else(|| code.contents()).into_iter().any(is_dated)
            }),
            _ => content.with_nested().any(is_dated),
        };
        let dated = label.fields().filter(|(_, field)| is_dated_field(&field.content)).map(|(id, _)| id).collect();
        let mut placed: Vec<FieldId> = print.marks.iter().filter_map(|mark| mark.field).collect();
        placed.dedup();
        let orders = [label.fields().map(|(id, _)| id).collect(), label.ids_from_the_right(), placed].into();
        let is_live = |content: &Content| match content {
            Content::Date { date, format } if format.shows_date() => {
                label.dates.get(date).is_some_and(|rule| rule.kind == DateKind::Live)
            }
            _ => false,
        };
        let live = label.fields().filter(|(_, field)| field.content.with_nested().any(is_live)).map(|(id, _)| id);
        Self { resolved, dated, live: live.collect(), orders }
    }

    /// Whether there is a date or a lot in plain text, so that a check can be of those alone.
    pub fn shows_date_or_lot(&self) -> bool {
        self.resolved.pieces().any(|piece| self.dated.contains(&piece.id) && !matches!(piece.source, Source::Code(_)))
    }

    /// Returns the parts of its live dates that show more than the time of day.
    pub fn live_dates(&self, at: DateTime) -> Vec<String> {
        let mut parts = Vec::new();
        for (_, source) in self.resolved.sources() {
            let Source::Date(date) = source else { continue };
            let printed = date.reckoning.at(at).printed;
            for token in date.format.tokens.iter().filter(|token| token.part().is_some_and(|part| !part.is_time())) {
                parts.push(date.format.write_token(token, printed).unwrap_or_default());
            }
        }
        parts
    }

    /// Lists the minutes at which a pack that is checked `now` may have been printed. All have the date of `now`.
    pub fn recent_minutes(&self, now: DateTime) -> Vec<DateTime> {
        let dates = self.live_dates(now);
        let minutes = (-CLOCK_SLACK..=OLDEST_PACK).map(|ago| add_minutes(now, -ago));
        minutes.filter(|minute| self.live_dates(*minute) == dates).collect()
    }

    pub fn matches(&self, text: &str, reading: Reading, minutes: &[DateTime], counts: CountRule) -> bool {
        let typed = Typed::new(text);
        !typed.text.is_empty()
            && self.distinct(minutes).iter().any(|at| {
                self.orders.iter().any(|order| {
                    let pieces = order.iter().flat_map(|id| self.resolved.pieces().filter(move |own| own.id == *id));
                    let steps: Vec<Step> = pieces.flat_map(|piece| self.piece_steps(piece, reading, *at)).collect();
                    self.ends(&steps, &typed, BTreeSet::from([0]), counts).contains(&typed.text.len())
                })
            })
    }

    /// Returns `None` unless `scan` is the data of one of its barcodes, and else whether that vouches for the date.
    pub fn matches_barcode(&self, scan: &str, minutes: &[DateTime], counts: CountRule) -> Option<bool> {
        let typed = Typed::new(&scanned(scan));
        let found = self.resolved.pieces().filter(|piece| {
            let Source::Code(code) = &piece.source else { return false };
            self.distinct(minutes).iter().any(|at| {
                self.ends(&[self.code_step(code, *at)], &typed, BTreeSet::from([0]), counts).contains(&typed.text.len())
            })
        });
        // A live date follows the printer's clock, of which a right lot says nothing.
        let is_proof = |id| if self.live.is_empty() { self.dated.contains(&id) } else { self.live.contains(&id) };
        found.map(|piece| is_proof(piece.id)).max()
    }

    /// A label with no live field is the same at every minute.
    fn distinct<'m>(&self, minutes: &'m [DateTime]) -> &'m [DateTime] {
        if self.resolved.needs_clock() { minutes } else { &minutes[..minutes.len().min(1)] }
    }

    fn piece_steps(&self, piece: &Piece, reading: Reading, at: DateTime) -> Vec<Step> {
        let is_needed = reading != Reading::DateAndLot || self.dated.contains(&piece.id);
        match &piece.source {
            // Only the printer knows what it puts there, such as a weight.
            _ if piece.style.is_filled_by_printer() => vec![Step::Anything],
            Source::Code(_) | Source::Logo(_) if reading == Reading::Reported => vec![Step::Anything],
            Source::Code(code) => vec![Step::optional(vec![self.code_step(code, at)])],
            // An operator's keyboard may lack its script. Its dots are the same on every pack, so nothing is lost.
            Source::Logo(logo) => {
                let words = logo.text.iter().map(|text| plain(&text.words));
                vec![Step::optional(vec![Step::OneOf(words.chain([plain(LOGO_TEXT)]).collect())])]
            }
            // A lot often begins with the last word of a caption.
            Source::Text(text) if !is_needed => {
                text.split_whitespace().map(|word| Step::optional(vec![Step::text(word)])).collect()
            }
            // The last digit of a wrong lot must not pass as the count that was left out.
            Source::Counter(name) if !is_needed && !self.resolved.counters[name].leading_zeros => {
                vec![Step::optional(vec![Step::Break, Step::Count(name.clone())])]
            }
            source if !is_needed => vec![Step::optional(self.steps(source, at))],
            source if reading == Reading::Reported => {
                self.steps(source, at).into_iter().flat_map(in_ascii_only).collect()
            }
            source => self.steps(source, at),
        }
    }

    fn steps(&self, source: &Source, at: DateTime) -> Vec<Step> {
        match source {
            Source::Counter(name) => vec![Step::Count(name.clone())],
            Source::Date(date) => {
                let printed = date.reckoning.at(at).printed;
                let write = |token: &Token, at| plain(&date.format.write_token(token, at).unwrap_or_default());
                let step = |token: &Token| match token.part() {
                    Some(Part::Second) => {
                        Step::OneOf((0..60).map(|second| write(token, printed.date().at(0, 0, second, 0))).collect())
                    }
                    _ => Step::OneOf(vec![write(token, printed)]),
                };
                date.format.tokens.iter().map(step).collect()
            }
            Source::Text(_) | Source::Shift(_) | Source::Space(_) | Source::Code(_) | Source::Logo(_) => {
                vec![Step::text(&self.resolved.text(source, Moment::first(at)))]
            }
        }
    }

    /// A barcode's data is written with or without brackets, and with or without what the printer adds to it.
    fn code_step(&self, code: &LiveCode, at: DateTime) -> Step {
        let spelled = |brackets| code.spelled(brackets, "").iter().flat_map(|source| self.steps(source, at)).collect();
        let mut ways: Vec<Vec<Step>> = vec![spelled(["", ""]), spelled(["(", ")"])];
        let adds_check = code.options.get(Code::CHECK_OPTION).is_some_and(|value| value == "on");
        let whole = code.symbology.completed(&code.first, adds_check);
        if !code.is_live() {
            ways.push(vec![Step::text(&whole)]);
        } else if whole != code.first {
            let digit = || Step::optional(vec![Step::OneOf(('0'..='9').map(String::from).collect())]);
            ways.push(
                [Step::optional(vec![Step::text("0")])].into_iter().chain(spelled(["", ""])).chain([digit()]).collect(),
            );
        }
        Step::Either(ways)
    }

    /// Returns each place in the text at which `steps` can end, if they begin at one of `starts`.
    fn ends(&self, steps: &[Step], typed: &Typed, mut starts: BTreeSet<usize>, counts: CountRule) -> BTreeSet<usize> {
        let text = typed.text.as_str();
        for step in steps {
            let Some(&first) = starts.first() else { break };
            let mut ends = BTreeSet::new();
            match step {
                Step::OneOf(words) => {
                    for start in &starts {
                        let fitting = words.iter().filter(|word| text[*start..].starts_with(word.as_str()));
                        ends.extend(fitting.map(|word| start + word.len()));
                    }
                }
                Step::Count(name) => {
                    let counter = &self.resolved.counters[name];
                    let is_count = |typed: &str| {
                        let position = counter.position_of_count(typed);
                        position.is_some_and(|place| counter.count(place) == typed && counts(name, counter, place))
                    };
                    for start in &starts {
                        // A count of any length would otherwise take in the end of a wrong lot, across a typed space.
                        let space = typed.breaks.range(start + 1..).next().filter(|_| !counter.leading_zeros);
                        let longest = start + usize::from(counter.width) + MOST_LETTERS;
                        let candidates = start + 1..=space.map_or(longest, |space| longest.min(*space));
                        ends.extend(candidates.filter(|end| text.get(*start..*end).is_some_and(is_count)));
                    }
                }
                Step::Break => ends.extend(starts.intersection(&typed.breaks)),
                Step::Anything => ends.extend((first..=text.len()).filter(|end| text.is_char_boundary(*end))),
                Step::Either(ways) => {
                    for way in ways {
                        ends.extend(self.ends(way, typed, starts.clone(), counts));
                    }
                }
            }
            starts = ends;
        }
        starts
    }
}

/// Lets each letter beyond ASCII be anything.
fn in_ascii_only(step: Step) -> Vec<Step> {
    match &step {
        Step::OneOf(words) if words.len() == 1 && !words[0].is_ascii() => {
            let parts = words[0].split(|c: char| !c.is_ascii());
            parts.flat_map(|part| [Step::Anything, Step::text(part)]).skip(1).collect()
        }
        _ => vec![step],
    }
}

/// A product's own value is the same in every run, so it is no lot unless it is called one.
fn is_date_or_lot(label: &Label, batch: &Batch, content: &Content) -> bool {
    match content.value() {
        Some((ValueKind::Date, _)) => content.date_format().is_some_and(|format| format.shows_date()),
        Some((ValueKind::Prompt, name)) => {
            let is_products = batch.product.as_ref().is_some_and(|product| product.row.contains_key(name));
            !is_plant_code(name) && (!is_products || label.is_marked_as_batch_number(name))
        }
        Some((ValueKind::Counter | ValueKind::Shifts, _)) | None => false,
    }
}

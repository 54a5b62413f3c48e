//! Builds a label from what a printer holds. Each family reads its own bytes, and hands the parts over here.

use crate::label::counter::Counter;
use crate::label::date::format::{CodeTable, DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::{Amount, DateRule, Step, Unit};
use crate::label::field::{Content, Field, Style};
use crate::label::profile::Profile;
use crate::label::question::{Answered, Question};
use crate::label::resolve::MOST_LINES;
use crate::label::shift::Shifts;
use crate::label::{Label, add_value, share_value};
use crate::link::traffic::readable;

/// A damaged capture can have a gap at every byte.
const MOST_NOTES: usize = 50;
/// A capture of a whole day holds thousands, and only the last ones are kept.
pub const MOST_LABELS: usize = 300;

#[derive(Clone, Debug)]
pub struct Imported {
    pub label: Label,
    /// What was not understood or cannot be expressed, so that the label prints otherwise. Whole sentences.
    pub gaps: Vec<String>,
    /// What was not told, and was taken from the profile or the factory's settings.
    pub notes: Vec<String>,
}

/// The smallest thing that a printer knows on a line.
#[derive(Clone, Debug)]
pub enum Atom {
    Date(DateRule, DateFormat),
    Other(Content),
}

impl Atom {
    pub fn text(text: impl Into<String>) -> Self {
        Self::Other(Content::Text(text.into()))
    }

    pub fn date(rule: DateRule, tokens: impl IntoIterator<Item = Token>) -> Self {
        Self::Date(rule, DateFormat { tokens: tokens.into_iter().collect(), ..DateFormat::default() })
    }

    pub fn now(part: Part) -> Self {
        Self::date(DateRule::default(), [Token::Part(part)])
    }
}

/// `codes` start at the part's lowest value. The English names are no table of the user's own.
pub fn coded(part: Part, codes: Vec<String>) -> Token {
    let names = [Part::MonthName, Part::WeekdayName].into_iter().filter(|named| named.plain() == part).map(Token::Part);
    let english = names.into_iter().find(|token| DateFormat::default().table(token).as_ref() == Some(&codes));
    english.unwrap_or(Token::Coded(part, CodeTable { first: *part.about().values.start(), codes }))
}

pub fn ahead(amounts: impl IntoIterator<Item = (i32, Unit)>) -> DateRule {
    let steps = amounts.into_iter().filter(|step| step.0 != 0).map(|(amount, unit)| Step(Amount::Fixed(amount), unit));
    DateRule { offset: steps.collect(), ..DateRule::default() }
}

pub fn digits(number: u64) -> u8 {
    number.max(1).ilog10() as u8 + 1
}

/// The start of some bytes, for naming them.
pub fn excerpt(bytes: &[u8]) -> String {
    format!("\"{}{}\"", readable(&bytes[..bytes.len().min(40)]), if bytes.len() > 40 { "…" } else { "" })
}

pub fn add_once(texts: &mut Vec<String>, text: String) {
    let text = if texts.len() < MOST_NOTES { text } else { "There is more of this kind, left unlisted.".to_owned() };
    if !texts.contains(&text) {
        texts.push(text);
    }
}

impl Imported {
    pub fn new(name: &str, profile: &Profile) -> Self {
        let name = Some(name.trim()).filter(|name| !name.is_empty()).unwrap_or("IMPORTED").to_owned();
        let label = Label { name, profile: profile.clone(), ..Label::default() };
        Self { label, gaps: Vec::new(), notes: Vec::new() }
    }

    pub fn gap(&mut self, text: impl Into<String>) {
        add_once(&mut self.gaps, text.into());
    }

    pub fn note(&mut self, text: impl Into<String>) {
        add_once(&mut self.notes, text.into());
    }

    /// Holds the place of `what` with a question that has no answer, so that no download passes it over.
    pub fn stand_in(&mut self, what: &str) -> Atom {
        self.gap(format!("Not imported: {what}. A question holds its place: replace or delete that field."));
        let question = Question { prompt: format!("Not imported: {what}"), ..Question::default() };
        let questions = &mut self.label.questions;
        let name = match questions.keys().next().filter(|_| questions.len() > MOST_NOTES).cloned() {
            Some(earlier) => earlier,
            None => share_value(questions, "Not imported", question),
        };
        Atom::Other(Content::Question(name))
    }

    /// For text that another device feeds to the printer.
    pub fn fed(&mut self, name: &str, longest: Option<u16>) -> Atom {
        self.note(format!(
            "{name:?} is fed to the printer for each product. Here its values are streamed from a file, in reading \
             order: another sender may need them laid out otherwise."
        ));
        let question = Question { longest, answered: Answered::ForEachProduct, ..Question::default() };
        self.label.questions.insert(name.to_owned(), question);
        Atom::Other(Content::Question(name.to_owned()))
    }

    /// `next` is the number that the next product gets.
    pub fn counter(&mut self, name: &str, mut counter: Counter, next: Option<u64>) -> Atom {
        if let Err(why) = counter.check() {
            let what = format!("{name}, from {} to {} ({})", counter.first, counter.last, why.trim_end_matches('.'));
            return self.stand_in(&what);
        }
        match next.filter(|next| *next != counter.first) {
            Some(next) if counter.position_of(next).is_none() => {
                self.gap(format!("{name} stands at {next}, outside its steps. Here it begins at {}.", counter.first));
            }
            next => counter.begin_at = next,
        }
        self.label.counters.insert(name.to_owned(), counter);
        Atom::Other(Content::Counter(name.to_owned()))
    }

    pub fn shifts(&mut self, mut shifts: Shifts) -> Atom {
        shifts.0.sort_by_key(|shift| shift.from);
        Atom::Other(Content::Shift(share_value(&mut self.label.shifts, "Shift", shifts)))
    }

    /// Joins what a person would see as one field: characters, and the parts of one date with their separators.
    pub fn contents(&mut self, atoms: impl IntoIterator<Item = Atom>) -> Vec<Content> {
        let mut joined: Vec<Atom> = Vec::new();
        for atom in atoms {
            match (joined.as_mut_slice(), atom) {
                ([.., Atom::Other(Content::Text(text))], Atom::Other(Content::Text(more))) => *text += &more,
                ([.., Atom::Other(Content::Space(width))], Atom::Other(Content::Space(more))) => *width += more,
                ([.., Atom::Date(rule, format)], Atom::Date(own, more)) if goes_on((rule, format), (&own, &more)) => {
                    format.tokens.extend(more.tokens);
                }
                ([.., Atom::Date(rule, format), Atom::Other(Content::Text(between))], Atom::Date(own, more))
                    if between.len() == 1 && "/.-:, ".contains(&*between) && goes_on((rule, format), (&own, &more)) =>
                {
                    format.tokens.push(Token::Text(between.clone()));
                    format.tokens.extend(more.tokens);
                    joined.pop();
                }
                (_, atom) => joined.push(atom),
            }
        }
        joined.into_iter().map(|atom| self.content(atom)).collect()
    }

    pub fn content(&mut self, atom: Atom) -> Content {
        let dates = &mut self.label.dates;
        match atom {
            Atom::Date(rule, format) if dates.len() < MOST_NOTES => {
                Content::Date { date: share_value(dates, rule.usual_name(), rule), format }
            }
            // Finding a free name among thousands would take long.
            Atom::Date(rule, format) => {
                Content::Date { date: add_value(dates, &format!("Date {}", dates.len()), rule), format }
            }
            Atom::Other(content) => content,
        }
    }

    pub fn fields(&mut self, style: &Style, atoms: impl IntoIterator<Item = Atom>) -> Vec<Field> {
        self.contents(atoms).into_iter().map(|content| Field { content, style: style.clone() }).collect()
    }

    pub fn add(&mut self, line: usize, fields: Vec<Field>) {
        if fields.is_empty() {
            return;
        }
        if line >= MOST_LINES {
            self.gap(format!("It has more than {MOST_LINES} lines. The rest stands on the last."));
        }
        let (lines, line) = (&mut self.label.lines, line.min(MOST_LINES - 1));
        lines.resize(lines.len().max(line + 1), Vec::new());
        lines[line].extend(fields);
    }

    pub fn add_atoms(&mut self, line: usize, style: &Style, atoms: impl IntoIterator<Item = Atom>) {
        let fields = self.fields(style, atoms);
        self.add(line, fields);
    }

    /// For a label whose command never ended.
    pub fn cut_off(&mut self) {
        let rest = self.stand_in("the rest of the label, which the capture cuts off");
        self.add_atoms(self.label.lines.len().saturating_sub(1), &Style::default(), [rest]);
    }

    /// The most characters that it prints.
    pub fn widest(&self, content: &Content) -> usize {
        match content {
            Content::Text(text) => text.chars().count(),
            Content::Date { format, .. } => format.widest(),
            Content::Counter(name) => self.label.counters.get(name).map_or(0, |counter| counter.text(0).len()),
            Content::Shift(name) => self.label.shifts.get(name).map_or(0, Shifts::widest),
            Content::Question(name) => self.label.questions.get(name).map_or(0, |own| own.longest.unwrap_or(1).into()),
            _ => 0,
        }
    }
}

/// A date and a time stay two fields.
fn goes_on((rule, format): (&DateRule, &DateFormat), (next_rule, next): (&DateRule, &DateFormat)) -> bool {
    let traits = |format: &DateFormat| (format.digits, format.calendar, format.parts().next().map(Part::is_time));
    rule == next_rule && traits(format) == traits(next)
}

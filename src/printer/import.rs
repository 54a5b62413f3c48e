//! Builds a label from what a printer holds. Each family reads its own bytes, and hands the parts over here.

use crate::label::count::Counts;
use crate::label::counter::Counter;
use crate::label::date::format::{CodeTable, DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::{Amount, DateRule, Step, Unit};
use crate::label::field::{Content, Field, Style};
use crate::label::profile::Profile;
use crate::label::prompt::{Answered, Prompt};
use crate::label::resolve::MOST_LINES;
use crate::label::shift::Shifts;
use crate::label::{Label, add_value, share_value};
use crate::link::traffic::readable;
use crate::message::{Message, messages, text};

messages! {
    enum SharedImportNote {
        MoreUnlisted = "There is more of this kind, left unlisted.",
        NotImported { what: Message } =
            "Not imported: {$what}. A prompt holds its place: replace or delete that field.",
        Fed { name: String } = "{QUOTE($name)} is fed to the printer for each product. Here its values are streamed \
            from a file, in reading order: another sender may need them laid out otherwise.",
        CounterOutsideSteps { name: String, next: u64, first: u64 } =
            "{$name} stands at {$next}, outside its steps. Here it begins at {$first}.",
        TooManyRows { most: usize } = "It has more than {$most} rows. The rest stands on the last.",
    }

    enum UnimportedItem {
        Counter { name: String, first: u64, last: u64, why: Message } = "{$name}, from {$first} to {$last} ({$why})",
    }
}

/// Notes are limited, because a damaged capture can have a gap at every byte.
const MOST_NOTES: usize = 50;
/// A capture of a whole day holds thousands of labels, and only the last ones are kept.
pub const MOST_LABELS: usize = 300;
/// A label whose name the printer does not tell gets this one.
pub const UNNAMED: &str = "IMPORTED";

/// A label that was read from a printer or from captured commands.
#[derive(Clone, Debug)]
pub struct Imported {
    pub label: Label,
    /// What was not understood or cannot be expressed, so that the label prints differently. Each is whole sentences.
    pub gaps: Vec<Message>,
    /// What the printer did not tell, and was taken from the profile or the factory's settings.
    pub notes: Vec<Message>,
    /// What the next pack would have got from each counter that was not at its start. The label does not hold it.
    pub counts: Counts,
}

/// The smallest thing that a printer knows in a row.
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

/// Makes a token from a table whose `codes` start at the part's lowest value. The English names become a plain name.
pub fn coded(part: Part, codes: Vec<String>) -> Token {
    let names = [Part::MonthName, Part::WeekdayName].into_iter().filter(|named| named.plain() == part).map(Token::Part);
    let english = names.into_iter().find(|token| DateFormat::default().table(token).as_ref() == Some(&codes));
    english.unwrap_or(Token::Coded(part, CodeTable { first: *part.about().values.start(), codes }))
}

/// Makes the rule for a date that lies so far ahead.
pub fn ahead(amounts: impl IntoIterator<Item = (i32, Unit)>) -> DateRule {
    let steps = amounts.into_iter().filter(|step| step.0 != 0).map(|(amount, unit)| Step(Amount::Fixed(amount), unit));
    DateRule { offset: steps.collect(), ..DateRule::default() }
}

pub fn digits(number: u64) -> u8 {
    number.max(1).ilog10() as u8 + 1
}

/// Quotes the start of some bytes, so that a message can name them.
pub fn excerpt(bytes: &[u8]) -> String {
    format!("\"{}{}\"", readable(&bytes[..bytes.len().min(40)]), if bytes.len() > 40 { "…" } else { "" })
}

/// Adds a note unless the list has it already or is full.
pub fn add_once(texts: &mut Vec<Message>, text: Message) {
    let text = if texts.len() < MOST_NOTES { text } else { SharedImportNote::MoreUnlisted.into() };
    if !texts.contains(&text) {
        texts.push(text);
    }
}

impl Imported {
    pub fn new(name: &str, profile: &Profile) -> Self {
        let name = Some(name.trim()).filter(|name| !name.is_empty()).unwrap_or(UNNAMED).to_owned();
        let label = Label { name, profile: profile.clone(), ..Label::default() };
        Self { label, gaps: Vec::new(), notes: Vec::new(), counts: Counts::new() }
    }

    pub fn gap(&mut self, text: impl Into<Message>) {
        add_once(&mut self.gaps, text.into());
    }

    pub fn note(&mut self, text: impl Into<Message>) {
        add_once(&mut self.notes, text.into());
    }

    /// Holds the place of `what` with a prompt that has no value, so that no download passes it over.
    pub fn stand_in(&mut self, what: impl Into<Message>) -> Atom {
        let what = what.into();
        // The wording is saved in the label's file, so it does not depend on the user's language.
        let prompt = Prompt { wording: format!("Not imported: {}", what.english()), ..Prompt::default() };
        self.gap(SharedImportNote::NotImported { what });
        let prompts = &mut self.label.prompts;
        let name = match prompts.keys().next() {
            Some(earlier) if prompts.len() > MOST_NOTES => earlier.clone(),
            _ => share_value(prompts, "Not imported", prompt),
        };
        Atom::Other(Content::Prompt(name))
    }

    /// Adds a prompt for text that another device feeds to the printer.
    pub fn fed(&mut self, name: &str, longest: Option<u16>) -> Atom {
        self.note(SharedImportNote::Fed { name: name.to_owned() });
        let prompt = Prompt { longest, answered: Answered::ForEachProduct, ..Prompt::default() };
        self.label.prompts.insert(name.to_owned(), prompt);
        Atom::Other(Content::Prompt(name.to_owned()))
    }

    /// Adds a counter. `next` is the number that the next product gets.
    pub fn counter(&mut self, name: &str, counter: Counter, next: Option<u64>) -> Atom {
        if let Err(why) = counter.check() {
            let Counter { first, last, .. } = counter;
            return self.stand_in(UnimportedItem::Counter { name: name.to_owned(), first, last, why: why.into() });
        }
        match next.filter(|next| *next != counter.first) {
            Some(next) if counter.position_of(next).is_none() => {
                self.gap(SharedImportNote::CounterOutsideSteps { name: name.to_owned(), next, first: counter.first });
            }
            Some(next) => {
                let count = counter.position_of(next).map(|position| counter.count(position));
                self.counts.insert(name.to_owned(), count);
            }
            None => {}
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
                ([.., Atom::Date(rule, format)], Atom::Date(own, more)) if continues((rule, format), (&own, &more)) => {
                    format.tokens.extend(more.tokens);
                }
                ([.., Atom::Date(rule, format), Atom::Other(Content::Text(between))], Atom::Date(own, more))
                    if between.len() == 1
                        && "/.-:, ".contains(&*between)
                        && continues((rule, format), (&own, &more)) =>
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

    pub fn add(&mut self, row: usize, fields: Vec<Field>) {
        if fields.is_empty() {
            return;
        }
        if row >= MOST_LINES {
            self.gap(SharedImportNote::TooManyRows { most: MOST_LINES });
        }
        let row = row.min(MOST_LINES - 1);
        let rows = &mut self.label.lines;
        rows.resize(rows.len().max(row + 1), Vec::new());
        rows[row].extend(fields);
    }

    pub fn add_atoms(&mut self, row: usize, style: &Style, atoms: impl IntoIterator<Item = Atom>) {
        let fields = self.fields(style, atoms);
        self.add(row, fields);
    }

    /// Marks the end of a label whose command never ended.
    pub fn cut_off(&mut self) {
        let rest = self.stand_in(text!("the rest of the label, which the capture cuts off"));
        self.add_atoms(self.label.lines.len().saturating_sub(1), &Style::default(), [rest]);
    }

    /// Returns the most characters that `content` prints.
    pub fn widest(&self, content: &Content) -> usize {
        match content {
            Content::Text(text) => text.chars().count(),
            Content::Date { format, .. } => format.widest(),
            Content::Counter(name) => self.label.counters.get(name).map_or(0, |counter| counter.text(0).len()),
            Content::Shift(name) => self.label.shifts.get(name).map_or(0, Shifts::widest),
            Content::Prompt(name) => self.label.prompts.get(name).map_or(0, |own| own.longest.unwrap_or(1).into()),
            Content::Space(_) | Content::Code(_) | Content::Logo(_) | Content::Readable(_) => 0,
        }
    }
}

/// Whether the second date continues the first as one field. A date and a time stay two fields.
fn continues((rule, format): (&DateRule, &DateFormat), (next_rule, next): (&DateRule, &DateFormat)) -> bool {
    let traits = |format: &DateFormat| (format.digits, format.calendar, format.parts().next().map(Part::is_time));
    rule == next_rule && traits(format) == traits(next)
}

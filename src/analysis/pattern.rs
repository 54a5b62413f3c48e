//! A label as a row of small parts, for reading a code and for writing one without a printer.

use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::code::{Code, Data};
use crate::label::counter::Counter;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::reckon::Reckoning;
use crate::label::field::Content;
use crate::label::profile::Profile;
use crate::label::question::Question;
use crate::label::resolve;
use crate::label::shift::Shifts;

pub enum Atom<'a> {
    Text(String),
    /// The reckoning is `None` while the answer that gives its offset is not known.
    Date(Option<Reckoning>, &'a DateFormat, &'a Token),
    Shift(&'a Shifts),
    Counter(&'a Counter),
    /// With no known answer.
    Question(&'a str, &'a Question),
}

pub struct Pattern<'a> {
    pub label: &'a Label,
    pub profile: &'a Profile,
    /// Its answers stand as text.
    pub batch: &'a Batch,
}

impl<'a> Pattern<'a> {
    /// Nothing for a code or a logo.
    pub fn atoms(&self, content: &'a Content) -> Vec<Atom<'a>> {
        let label = self.label;
        let atom = match content {
            Content::Text(text) => Some(Atom::Text(text.clone())),
            Content::Space(_) => Some(Atom::Text(" ".to_owned())),
            Content::Date { date, format } => {
                let reckoning =
                    label.dates.get(date).and_then(|rule| resolve::reckoning(label, self.profile, rule, self.batch));
                let atom = |token: &'a Token| match token {
                    Token::Text(text) => Atom::Text(text.clone()),
                    _ => Atom::Date(reckoning.clone(), format, token),
                };
                return format.tokens.iter().map(atom).collect();
            }
            Content::Counter(name) => {
                label.counters.get(name).filter(|counter| counter.check().is_ok()).map(Atom::Counter)
            }
            Content::Shift(name) => label.shifts.get(name).map(Atom::Shift),
            Content::Question(name) => match self.batch.answers.get(name) {
                Some(answer) => Some(Atom::Text(answer.clone())),
                None => label.questions.get(name).map(|question| Atom::Question(question.title(name), question)),
            },
            Content::Code(_) | Content::Logo(_) => None,
        };
        atom.into_iter().collect()
    }

    /// A code's data, field by field. A scanner leaves out the `brackets` around GS1 identifiers.
    pub fn data(&self, code: &'a Code, brackets: bool) -> Vec<Vec<Atom<'a>>> {
        let all = |contents: &'a [Content]| contents.iter().map(|content| self.atoms(content));
        match &code.data {
            Data::Plain(contents) => all(contents).collect(),
            Data::Gs1(elements) => {
                let ai = |ai: &String| vec![Atom::Text(if brackets { format!("({ai})") } else { ai.clone() })];
                elements.iter().flat_map(|element| [ai(&element.ai)].into_iter().chain(all(&element.value))).collect()
            }
        }
    }

    /// The lines for the batch's production day, with stand-ins for all that changes within it.
    pub fn day_text(&self) -> Vec<String> {
        let write = |atom: Atom| match atom {
            Atom::Text(text) => text,
            Atom::Date(reckoning, format, token) => {
                let about = token.part().unwrap_or(Part::Day).about();
                if about.part.is_time() || super::subject::HOUR_OF_WEEK.contains(&about.part) {
                    let width = format.table(token).and_then(|codes| Some(codes.first()?.chars().count()));
                    return width.map_or_else(
                        || about.letters.map_or("t".repeat(about.width), str::to_owned),
                        |n| "t".repeat(n),
                    );
                }
                let text = reckoning.and_then(|way| format.write_token(token, way.for_batch(self.batch).printed).ok());
                text.unwrap_or_else(|| "?".repeat(about.width))
            }
            Atom::Shift(shifts) => "*".repeat(shifts.widest()),
            Atom::Counter(counter) => "#".repeat(counter.text(0).len()),
            Atom::Question(title, _) => format!("<{title}>"),
        };
        let field = |content: &'a Content| match content {
            Content::Code(code) => {
                format!(
                    "[{}:{}]",
                    code.symbology.word(),
                    self.data(code, true).into_iter().flatten().map(write).collect::<String>()
                )
            }
            other => self.atoms(other).into_iter().map(write).collect(),
        };
        let lines = self.label.lines.iter().map(|line| line.iter().map(|one| field(&one.content)).collect::<String>());
        lines.filter(|line| !line.trim().is_empty()).collect()
    }
}

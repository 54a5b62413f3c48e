//! A code's data, resolved and checked.
//!
//! What stays live in a code has digits and capitals in the same places on every product. So one value tells the
//! symbol's size for all of them.

use std::collections::BTreeMap;

use super::{LiveDate, Resolved, Resolver, Source, named, printable};
use crate::label::batch::Moment;
use crate::label::code::{Code, Data, Element, Symbology};
use crate::label::code_data::SEPARATOR;
use crate::label::date::calendar::Digits;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::reckon::add_minutes;
use crate::label::field::{Content, FieldId};
use crate::label::gs1;
use crate::label::problem::Fix;
use crate::label::question::{Allowed, Question};

const MOST_PARTS: usize = 100;
/// How many values of the live parts are checked.
const SAMPLES: usize = 6;

#[derive(Clone, Debug)]
pub struct LiveCode {
    pub symbology: Symbology,
    pub options: BTreeMap<String, String>,
    /// Each of GS1's identifiers with its value. Plain data is one value with an empty identifier.
    elements: Vec<(String, Vec<Source>)>,
    /// The element and the place in it of each value that comes with each product, and whether its length is fixed.
    streamed: BTreeMap<(usize, usize), bool>,
    /// Its data on the batch's first product.
    pub first: String,
    /// The same with each answer at its longest, in the characters that take the most room.
    pub longest: String,
}

impl LiveCode {
    /// Texts, live dates and counters.
    pub fn values(&self) -> impl Iterator<Item = &Source> {
        self.elements.iter().flat_map(|element| &element.1)
    }

    pub fn is_live(&self) -> bool {
        self.values().any(|source| !matches!(source, Source::Text(_)))
    }

    /// All its data as a printer is sent it, with `brackets` around each identifier.
    pub fn spelled(&self, brackets: [&str; 2], separator: &str) -> Vec<Source> {
        self.parts(brackets, separator).into_iter().map(|part| part.0).collect()
    }

    /// `None` for a code without a value for each product.
    pub fn streams_fixed_lengths(&self) -> Option<bool> {
        self.streamed.values().copied().reduce(|all, fixed| all && fixed)
    }

    /// Like [`Self::spelled`], and tells of each part whether it is a value for each product.
    pub fn parts(&self, brackets: [&str; 2], separator: &str) -> Vec<(Source, bool)> {
        let mut parts = Vec::new();
        for (index, (ai, value)) in self.elements.iter().enumerate() {
            parts.extend((!ai.is_empty()).then(|| (Source::Text(brackets.join(ai)), false)));
            parts.extend(value.iter().cloned().zip((0..).map(|at| self.streamed.contains_key(&(index, at)))));
            if index + 1 < self.elements.len() && gs1::lookup(ai).is_some_and(|identifier| identifier.separator) {
                parts.push((Source::Text(separator.to_owned()), false));
            }
        }
        parts
    }

    /// As a scanner reports it.
    pub(super) fn data(&self, write: impl Fn(&Source) -> String) -> String {
        self.spelled(["", ""], &SEPARATOR.to_string()).iter().map(write).collect()
    }
}

impl Resolver<'_> {
    pub(super) fn code(&mut self, id: FieldId, code: &Code) -> Result<Source, String> {
        let (symbology, title) = (code.symbology, code.symbology.title());
        let elements = match &code.data {
            Data::Plain(value) if !symbology.is_gs1() => vec![Element { ai: String::new(), value: value.clone() }],
            Data::Gs1(elements) if symbology.is_gs1() => elements.clone(),
            Data::Plain(_) => return Err(format!("{title} holds GS1's identifiers, not plain data. Add some.")),
            Data::Gs1(_) => return Err(format!("{title} holds no GS1 identifiers. Choose a GS1 kind of code.")),
        };
        if elements.len().max(code.contents().len()) > MOST_PARTS {
            return Err(format!("A code has at most {MOST_PARTS} parts. Remove some."));
        }
        let (options, first, longest) = (code.options.clone(), String::new(), String::new());
        let mut live = LiveCode { symbology, options, elements: Vec::new(), streamed: BTreeMap::new(), first, longest };
        let (mut at_longest, mut guessed) = (live.clone(), false);
        for element in &elements {
            let value = element.value.iter().map(|part| self.part(id, part)).collect::<Result<Vec<_>, _>>()?;
            let unanswered = element.value.iter().any(|part| self.is_unanswered(part));
            let known = element.value.iter().zip(&value).filter(|(part, _)| !self.is_unanswered(part));
            symbology.check_characters(&known.map(|(_, source)| self.sample(source, 0)).collect::<String>())?;
            let longest: Vec<Source> =
                element.value.iter().zip(&value).map(|(part, source)| self.at_longest(part, source)).collect();
            if symbology.is_gs1() {
                self.check_element(element, (!unanswered).then_some(&value), &longest)?;
            }
            guessed |= unanswered;
            for (at, part) in element.value.iter().enumerate() {
                let fixed = self.label.streamed_question(part).map(|question| question.shortest == question.longest);
                live.streamed.extend(fixed.map(|fixed| ((live.elements.len(), at), fixed)));
            }
            live.elements.push((element.ai.clone(), value));
            at_longest.elements.push((element.ai.clone(), longest));
        }
        if let Some(twice) = elements.iter().find(|one| elements.iter().filter(|other| other.ai == one.ai).count() > 1)
        {
            return Err(format!("The identifier ({}) is in this code twice. Remove one.", twice.ai));
        }
        live.longest = at_longest.data(|source| self.sample(source, 0));
        live.first = live.data(|source| self.sample(source, 0));
        if symbology.retail_length() == Some(live.first.len()) && live.is_live() {
            return Err(format!("The check digit of {title} moves with its other digits. Leave the last digit out."));
        }
        match symbology.check_data(&live.first) {
            // What stands in for an answer need not be sound, so sound data holds the code's place.
            Err(_) if guessed && live.streamed.is_empty() => {
                self.code(id, &Code { data: Code::sample(symbology).data, ..code.clone() })
            }
            checked => checked.map(|()| Source::Code(live)),
        }
    }

    fn part(&mut self, id: FieldId, content: &Content) -> Result<Source, String> {
        if !matches!(content, Content::Text(_) | Content::Date { .. } | Content::Counter(_) | Content::Question(_)) {
            let kind = content.kind().to_lowercase();
            return Err(format!("A code holds text, dates, counters and questions, but no {kind}. Remove it."));
        }
        let source = self.source(id, content).and_then(printable)?;
        match &source {
            Source::Date(date) if !is_plain_number(date) => {
                let text = "In a code, a printer fills in only dates of plain numbers with leading zeros. A batch date \
                            can be written in any way, but does not roll over.";
                self.problems.error(id, text).offer(date.make_batch());
                Ok(Source::Text(self.sample(&source, 0)))
            }
            Source::Counter(name) if !self.counters[name].leading_zeros => {
                let name = name.clone();
                let fix = Fix::new("Fill with zeros", move |label| {
                    label.counters.get_mut(&name).into_iter().for_each(|own| own.leading_zeros = true);
                });
                self.problems.error(id, "In a code, a counter keeps its leading zeros.").offer(fix);
                Ok(Source::Text(self.sample(&source, 0).replace(' ', "0")))
            }
            _ => Ok(source),
        }
    }

    /// Whether a sample stands in for the answer.
    fn is_unanswered(&self, content: &Content) -> bool {
        let Content::Question(name) = content else { return false };
        let Ok(question) = named(&self.label.questions, "question", name) else { return false };
        match self.batch.answers.get(name) {
            Some(answer) => question.accept(answer).is_err(),
            None => {
                question.is_for_each_product()
                    || self.unanswered == super::Unanswered::IsSampled
                    || question.default.is_empty()
            }
        }
    }

    /// The first of [`SAMPLES`] is the batch's first product.
    fn sample(&self, source: &Source, nth: usize) -> String {
        if let Source::Counter(name) = source {
            let counter = &self.counters[name];
            return counter.text((counter.beginning() + nth as u128) % counter.round());
        }
        let at = add_minutes(self.batch.started, nth as i32 * (67 * 24 + 5) * 61);
        Resolved::default().text(source, Moment::first(at))
    }

    fn at_longest(&self, content: &Content, source: &Source) -> Source {
        let question = if let Content::Question(name) = content { self.label.questions.get(name) } else { None };
        question.and_then(roomiest).map_or_else(|| source.clone(), Source::Text)
    }

    /// `value` is `None` while an answer is missing.
    fn check_element(&self, element: &Element, value: Option<&Vec<Source>>, longest: &[Source]) -> Result<(), String> {
        let ai = &element.ai;
        let Some(identifier) = gs1::lookup(ai) else { return gs1::check(ai, "") };
        let title = &identifier.title;
        // 27 March 2028 written day first is a real date too: 28 March 2027.
        if let Some(pattern) = identifier.format.date_pattern() {
            let dates = element.value.iter().filter_map(|part| match part {
                Content::Date { format, .. } => Some(format),
                _ => None,
            });
            let written: Vec<Part> = dates.flat_map(DateFormat::parts).collect();
            if DateFormat::parse(&pattern)?.parts().zip(written).any(|(wanted, written)| wanted != written) {
                return Err(format!("({ai}) {title}: GS1 writes this date as {pattern}. Change the date's format."));
            }
        }
        let write = |value: &[Source], nth| value.iter().map(|source| self.sample(source, nth)).collect::<String>();
        if let Some(value) = value {
            gs1::check(ai, &write(value, 0))?;
            let samples = if value.iter().all(|source| matches!(source, Source::Text(_))) { 1 } else { SAMPLES };
            let later = (1..samples).try_for_each(|nth| gs1::check(ai, &write(value, nth)));
            later.map_err(|why| format!("A later product would carry a wrong value here. {why}"))?;
        }
        let length = write(longest, 0).len();
        if length > *identifier.format.lengths().end() {
            let takes = identifier.format.describe();
            return Err(format!("({ai}) {title} takes {takes}, and the longest answer makes {length}. Allow fewer."));
        }
        Ok(())
    }
}

fn is_plain_number(date: &LiveDate) -> bool {
    let keeps_width = |part: &Part| part.about().values.end().to_string().len() <= part.about().width;
    let plain = |token: &Token| match token {
        Token::Text(_) => true,
        Token::Part(part) => part.name_length().is_none() && keeps_width(part),
        Token::Coded(..) => false,
    };
    date.format.digits == Digits::Latin && date.format.tokens.iter().all(plain)
}

/// Stands for the answer that takes the most room in a symbol. `None` for a question without a longest answer.
fn roomiest(question: &Question) -> Option<String> {
    let (length, characters) = match (question.choices.iter().map(String::len).max(), &question.allowed) {
        (Some(length), _) => (length, question.choices.concat()),
        (None, Allowed::Digits) => (question.longest?.into(), "0".to_owned()),
        (None, Allowed::Capitals | Allowed::CapitalsAndDigits) => (question.longest?.into(), "X".to_owned()),
        (None, Allowed::Only(these)) => (question.longest?.into(), these.clone()),
        (None, Allowed::Anything) => (question.longest?.into(), "|".to_owned()),
    };
    // Symbols pack digits tightest, then capitals. No mode packs a bar.
    let room = |c: char| usize::from(!c.is_ascii_digit()) + usize::from(!c.is_ascii_digit() && !c.is_ascii_uppercase());
    Some(["0", "X", "|"][characters.chars().map(room).max()?].repeat(length))
}

//! Resolves and checks a code's data.
//!
//! What stays live in a code has digits and capitals in the same places on every product. So one value tells the
//! symbol's size for all of them.

use std::collections::BTreeMap;

use super::resolved::{LiveCode, LiveDate, Resolved, Source};
use super::values::{Resolver, Unanswered, printable};
use crate::label::batch::Moment;
use crate::label::content::{Code, Content, Data, Element};
use crate::label::date::calendar::Digits;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::reckon::add_minutes;
use crate::label::field::FieldId;
use crate::label::gs1;
use crate::label::problem::Fix;
use crate::label::prompt::{Allowed, Prompt};
use crate::label::readable::MOST_PARTS;
use crate::message::{Message, Text, messages, text};

/// How many values of the live parts are checked.
const SAMPLES: usize = 6;
/// The samples of a date lie this far apart, so that they differ in month, day, hour and minute.
const MINUTES_BETWEEN_SAMPLES: i32 = (67 * 24 + 5) * 61;

messages! {
    enum CodeContentProblem {
        NeedsIdentifiers { symbology: Text } = "{$symbology} holds GS1's identifiers, not plain data. Add some.",
        TakesNoIdentifiers { symbology: Text } = "{$symbology} holds no GS1 identifiers. Choose a GS1 kind of code.",
        TooManyParts { most: usize } = "A code has at most {$most} parts. Remove some.",
        RepeatedIdentifier { ai: String } = "The identifier ({$ai}) is in this code twice. Remove one.",
        FixedCheckDigit { symbology: Text } =
            "The check digit of {$symbology} moves with its other digits. Leave the last digit out.",
        WrongKindOfPart { kind: Message } =
            "A code holds text, dates, counters and prompts, but no {$kind}. Remove it.",
        DateNotNumeric = "In a code, a printer fills in only dates of plain numbers with leading zeros. A batch date \
            can be written in any way, but does not roll over.",
        CounterWithoutZeros = "In a code, a counter keeps its leading zeros.",
        WrongDateFormat { ai: String, title: String, pattern: String } =
            "({$ai}) {$title}: GS1 writes this date as {$pattern}. Change the date's format.",
        WrongLater { why: Message } = "A later product would carry a wrong value here. {$why}",
        LongestValueTooLong { ai: String, title: String, takes: Message, length: usize } =
            "({$ai}) {$title} takes {$takes}, and the longest value makes {$length}. Allow fewer.",
    }
}

impl Resolver<'_> {
    pub(super) fn code(&mut self, id: FieldId, code: &Code) -> Result<Source, Message> {
        let symbology = code.symbology;
        let title = symbology.title();
        let elements = match &code.data {
            Data::Plain(value) if !symbology.is_gs1() => vec![Element { ai: String::new(), value: value.clone() }],
            Data::Gs1(elements) if symbology.is_gs1() => elements.clone(),
            Data::Plain(_) => return Err(CodeContentProblem::NeedsIdentifiers { symbology: title }.into()),
            Data::Gs1(_) => return Err(CodeContentProblem::TakesNoIdentifiers { symbology: title }.into()),
        };
        if elements.len().max(code.contents().len()) > MOST_PARTS {
            return Err(CodeContentProblem::TooManyParts { most: MOST_PARTS }.into());
        }
        let mut live = LiveCode {
            symbology,
            options: code.options.clone(),
            elements: Vec::new(),
            streamed: BTreeMap::new(),
            first: String::new(),
            longest: String::new(),
            is_sampled: false,
        };
        let mut at_longest = live.clone();
        for element in &elements {
            let value = element.value.iter().map(|part| self.part(id, part)).collect::<Result<Vec<_>, _>>()?;
            let unanswered = element.value.iter().any(|part| self.is_unanswered(part));
            let known = element.value.iter().zip(&value).filter(|(part, _)| !self.is_unanswered(part));
            symbology.check_characters(&known.map(|(_, source)| self.sample(source, 0)).collect::<String>())?;
            let longest: Vec<Source> =
                element.value.iter().zip(&value).map(|(part, source)| self.at_longest(part, source)).collect();
            if symbology.is_gs1() {
                self.check_element(id, element, (!unanswered).then_some(&value), &longest)?;
            }
            live.is_sampled |= unanswered;
            for (at, part) in element.value.iter().enumerate() {
                if let Some(prompt) = self.label.streamed_prompt(part) {
                    live.streamed.insert((live.elements.len(), at), prompt.shortest == prompt.longest);
                }
            }
            live.elements.push((element.ai.clone(), value));
            at_longest.elements.push((element.ai.clone(), longest));
        }
        if let Some(twice) = elements.iter().find(|one| elements.iter().filter(|other| other.ai == one.ai).count() > 1)
        {
            return Err(CodeContentProblem::RepeatedIdentifier { ai: twice.ai.clone() }.into());
        }
        live.longest = at_longest.data(|source| self.sample(source, 0));
        live.first = live.data(|source| self.sample(source, 0));
        if symbology.retail_length() == Some(live.first.len()) && live.is_live() {
            return Err(CodeContentProblem::FixedCheckDigit { symbology: title }.into());
        }
        match symbology.check_data(&live.first) {
            // A prompt's sample need not be valid in this symbology, so valid data holds the code's place.
            Err(_) if live.is_sampled && live.streamed.is_empty() => {
                self.code(id, &Code { data: Code::sample(symbology).data, ..code.clone() })
            }
            Err(why) => Err(why.into()),
            Ok(()) => Ok(Source::Code(live)),
        }
    }

    /// Resolves one of the kinds of content that a code can hold.
    pub(super) fn data_source(&mut self, id: FieldId, content: &Content) -> Result<Source, Message> {
        Ok(match content {
            Content::Text(text) => Source::Text(text.clone()),
            Content::Date { date, format } => self.date(id, date, format)?,
            Content::Counter(name) => self.counter(name)?,
            Content::Prompt(name) => Source::Text(self.prompt_value(id, name)?),
            Content::Shift(_) | Content::Space(_) | Content::Code(_) | Content::Logo(_) | Content::Readable(_) => {
                let kind = Message::from(content.kind()).lowercased();
                return Err(CodeContentProblem::WrongKindOfPart { kind }.into());
            }
        })
    }

    fn part(&mut self, id: FieldId, content: &Content) -> Result<Source, Message> {
        let source = printable(self.data_source(id, content)?)?;
        match &source {
            Source::Date(date) if !is_plain_number(date) => {
                self.problems.error(id, CodeContentProblem::DateNotNumeric).offer(date.make_batch());
                Ok(Source::Text(self.sample(&source, 0)))
            }
            Source::Counter(name) if !self.counters[name].leading_zeros => {
                let name = name.clone();
                let fix = Fix::new(text!("Fill with zeros"), move |label| {
                    if let Some(counter) = label.counters.get_mut(&name) {
                        counter.leading_zeros = true;
                    }
                });
                self.problems.error(id, CodeContentProblem::CounterWithoutZeros).offer(fix);
                Ok(Source::Text(self.sample(&source, 0).replace(' ', "0")))
            }
            _ => Ok(source),
        }
    }

    /// Whether a sample stands in for a prompt's value.
    fn is_unanswered(&self, content: &Content) -> bool {
        let Content::Prompt(name) = content else { return false };
        let Some(prompt) = self.label.prompts.get(name) else { return false };
        match self.batch.answers.get(name) {
            Some(answer) => prompt.accept(answer).is_err(),
            None => {
                prompt.is_for_each_product() || self.unanswered == Unanswered::IsSampled || prompt.default.is_empty()
            }
        }
    }

    /// Returns one of the [`SAMPLES`] of what `source` prints. The first is for the batch's first product.
    fn sample(&self, source: &Source, nth: usize) -> String {
        if let Source::Counter(name) = source {
            let counter = &self.counters[name];
            return counter.text((counter.beginning() + nth as u128) % counter.round());
        }
        let at = add_minutes(self.batch.started, nth as i32 * MINUTES_BETWEEN_SAMPLES);
        Resolved::default().text(source, Moment::first(at))
    }

    fn at_longest(&self, content: &Content, source: &Source) -> Source {
        let prompt = if let Content::Prompt(name) = content { self.label.prompts.get(name) } else { None };
        prompt.and_then(roomiest).map_or_else(|| source.clone(), Source::Text)
    }

    /// `value` is `None` while a prompt in the element has no value.
    fn check_element(
        &mut self,
        id: FieldId,
        element: &Element,
        value: Option<&Vec<Source>>,
        longest: &[Source],
    ) -> Result<(), Message> {
        let ai = &element.ai;
        let Some(identifier) = gs1::lookup(ai) else { return Ok(gs1::check(ai, "")?) };
        let title = identifier.title.clone();
        // 27 March 2028 written day first is a real date too: 28 March 2027.
        if let Some(pattern) = identifier.format.date_pattern() {
            let dates = element.value.iter().filter_map(|part| match part {
                Content::Date { format, .. } => Some(format),
                _ => None,
            });
            let written: Vec<Part> = dates.flat_map(DateFormat::parts).collect();
            if DateFormat::parse(&pattern)?.parts().zip(written).any(|(wanted, written)| wanted != written) {
                return Err(CodeContentProblem::WrongDateFormat { ai: ai.clone(), title, pattern }.into());
            }
        }
        let write = |value: &[Source], nth| value.iter().map(|source| self.sample(source, nth)).collect::<String>();
        if let Some(value) = value {
            gs1::check(ai, &write(value, 0))?;
            let samples = if value.iter().all(|source| matches!(source, Source::Text(_))) { 1 } else { SAMPLES };
            for nth in 1..samples {
                gs1::check(ai, &write(value, nth)).map_err(|why| CodeContentProblem::WrongLater { why: why.into() })?;
            }
        }
        let length = write(longest, 0).len();
        if let Some(doubt) = value.and_then(|value| gs1::doubt(ai, &write(value, 0))) {
            self.problems.warning(id, doubt);
        }
        if length > *identifier.format.lengths().end() {
            let takes = identifier.format.describe();
            return Err(CodeContentProblem::LongestValueTooLong { ai: ai.clone(), title, takes, length }.into());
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

/// Returns a stand-in for the value that takes the most room in a symbol, or `None` if the prompt has no length limit.
fn roomiest(prompt: &Prompt) -> Option<String> {
    let (length, characters) = match (prompt.choices.iter().map(String::len).max(), &prompt.allowed) {
        (Some(length), _) => (length, prompt.choices.concat()),
        (None, Allowed::Digits) => (prompt.longest?.into(), "0".to_owned()),
        (None, Allowed::Capitals | Allowed::CapitalsAndDigits) => (prompt.longest?.into(), "X".to_owned()),
        (None, Allowed::Only(these)) => (prompt.longest?.into(), these.clone()),
        (None, Allowed::Anything) => (prompt.longest?.into(), "|".to_owned()),
    };
    // Symbols pack digits tightest, then capitals. No mode packs a bar.
    let filler = if characters.is_empty() {
        return None;
    } else if characters.chars().all(|c| c.is_ascii_digit()) {
        "0"
    } else if characters.chars().all(|c| c.is_ascii_digit() || c.is_ascii_uppercase()) {
        "X"
    } else {
        "|"
    };
    Some(filler.repeat(length))
}

//! Finds a product number, lot or serial number in a label's text that is not the one in its code.
//!
//! It compares where the two come from, and not one batch's values. So a typed lot differs from a prompt for the lot,
//! even on a day when both are the same.

use std::ops::Range;

use super::settings::Trap;
use crate::label::content::{Content, Data, Readable};
use crate::label::document::Label;
use crate::label::field::FieldId;
use crate::label::gs1::{self, GTIN, LOT, SERIAL};
use crate::label::problem::{Fix, Problems};
use crate::label::resolve::MOST_FIELDS;
use crate::label::row_text::{self, RowText, Symbol};
use crate::message::{Text, messages, text};

messages! {
    pub enum CopyDiffers {
        Value { what: Text, in_text: String, in_code: String } = "The text and the code state different {$what}: \
            {$in_text} in the text, {$in_code} in the code. Let the text show the code's value.",
    }
}

/// The captions by which a value is known in the text, with its identifier.
const CAPTIONS: [(&str, &[&str]); 5] = [
    ("00", &["(00)", "SSCC"]),
    (GTIN, &["(01)", "GTIN-14", "GTIN-13", "GTIN", "PC", "EAN-13", "EAN13", "EAN", "UPC-A", "UPC"]),
    ("02", &["(02)"]),
    (LOT, &["(10)", "LOTTO", "LOTE", "LOT", "BATCH", "CHARGE", "CH.-B.", "CH.B.", "BN", "B.NO"]),
    (SERIAL, &["(21)", "SERIAL", "SN", "S/N"]),
];
/// These can stand between a caption and its value.
const FILLERS: [&str; 4] = ["NUMBER", "CODE", "NO", "NR"];
const PUNCTUATION: &str = " :.#=";
const SHORTEST_GTIN: usize = 8;
/// A company prefix is seldom shorter, so two numbers that begin with as many equal digits are related.
const PREFIX: usize = 6;

pub struct Mismatch {
    /// The field of the text.
    pub field: FieldId,
    /// The facts that an acceptance rests on. They are stored, so their form must not change.
    pub about: String,
    pub text: CopyDiffers,
    pub fix: Option<Fix>,
}

/// One value that a code holds.
struct Held {
    code: FieldId,
    /// It is empty for plain data, unless that is a product number.
    ai: String,
    is_element: bool,
    value: Vec<Symbol>,
}

/// Warns of each mismatch that has not been accepted.
pub fn check_copies(label: &Label, problems: &mut Problems) {
    for Mismatch { field, about, text, fix } in mismatches(label) {
        if !label.checks.accepted.iter().any(|known| known.trap == Trap::CodeDisagrees && known.about == about) {
            problems.warning(field, text).fixes.extend(fix);
        }
    }
}

pub fn mismatches(label: &Label) -> Vec<Mismatch> {
    if label.codes().next().is_none() || label.fields().count() > MOST_FIELDS {
        return Vec::new();
    }
    let held = held_values(label);
    let mut found = Vec::new();
    for (line, row) in label.lines.iter().enumerate() {
        let text = RowText::new(label, row);
        let mut differing = captioned(&text, &held);
        for (span, own) in bare_numbers(&text, &held).into_iter().chain(after_plain_codes(&text, line, &held)) {
            if differing.iter().all(|(known, _)| known.end <= span.start || span.end <= known.start) {
                differing.push((span, own));
            }
        }
        // A live value may hold what looks like a caption.
        let has_own_caption =
            |at| matches!(&row[text.field_at(at)].content, Content::Readable(own) if !own.caption.is_empty());
        differing.retain(|(span, _)| !has_own_caption(span.start));
        for (span, own) in differing {
            let in_text = row_text::write(&text.symbols[span.clone()]);
            let in_code = row_text::write(&own.value);
            let what = match own.ai.as_str() {
                LOT => text!("lots"),
                SERIAL => text!("serial numbers"),
                GTIN | "02" => text!("product numbers"),
                _ => text!("values"),
            };
            found.push(Mismatch {
                field: FieldId { line, index: text.field_at(span.start) },
                about: format!("({}){in_code} / {in_text}", own.ai),
                text: CopyDiffers::Value { what, in_text, in_code },
                fix: text.replaced(row, span.clone(), None).map(|_| show_held(line, span, own)),
            });
        }
    }
    found
}

fn held_values(label: &Label) -> Vec<Held> {
    let mut held = Vec::new();
    for (id, code) in label.codes() {
        match &code.data {
            Data::Gs1(elements) => held.extend(elements.iter().take(MOST_FIELDS).map(|element| Held {
                code: id,
                ai: element.ai.clone(),
                is_element: true,
                value: row_text::symbols(label, &element.value),
            })),
            Data::Plain(value) => {
                let ai = if code.holds_plain_gtin() { GTIN } else { "" }.to_owned();
                let mut value = row_text::symbols(label, value);
                if let Some(digits) = digits(&value).filter(|_| ai == GTIN) {
                    let whole = code.symbology.completed(&digits, code.adds_check());
                    value = whole.chars().map(Symbol::Character).collect();
                }
                held.push(Held { code: id, ai, is_element: false, value });
            }
        }
    }
    held
}

fn digits(symbols: &[Symbol]) -> Option<String> {
    symbols.iter().map(|symbol| symbol.character().filter(char::is_ascii_digit)).collect()
}

impl Held {
    fn is_key(&self) -> bool {
        matches!(self.ai.as_str(), "00" | GTIN | "02")
    }

    /// Whether the text states it at `at`.
    fn stands_at(&self, text: &RowText, at: usize) -> bool {
        let rest = text.symbols.get(at..).unwrap_or_default();
        if rest.starts_with(&self.value) && text.is_end(at + self.value.len()) {
            return true;
        }
        // A key means the same with other zeros in front, in groups, or without the check digit that a printer adds.
        let Some(own) = digits(&self.value).filter(|_| self.is_key()) else { return false };
        let own = own.trim_start_matches('0');
        let body = if self.is_element { own } else { &own[..own.len().saturating_sub(1)] };
        let mut written = String::new();
        for (end, symbol) in (at + 1..).zip(rest) {
            match symbol.character() {
                Some(' ' | '-') => continue,
                Some(digit @ '0'..='9') => written.push(digit),
                _ => break,
            }
            if text.is_end(end) && [own, body].contains(&written.trim_start_matches('0')) {
                return true;
            }
        }
        false
    }
}

/// Finds the values after a caption that none of the codes holds.
fn captioned<'a>(text: &RowText, held: &'a [Held]) -> Vec<(Range<usize>, &'a Held)> {
    let is_letter = |at: usize| text.symbols.get(at).is_some_and(|symbol| symbol.is(char::is_alphabetic));
    let mut found = Vec::new();
    for (ai, captions) in CAPTIONS {
        let Some(first) = held.iter().find(|own| own.ai == ai) else { continue };
        let mut at = 0;
        while at < text.symbols.len() {
            let starts_word = at == 0 || text.symbols[at - 1].is(|c| !c.is_alphanumeric());
            // A caption begins a word or opens a bracket, so most characters need no search.
            if !starts_word && !text.symbols[at].is(|c| c == '(') {
                at += 1;
                continue;
            }
            let stands_here = |caption: &&&str| {
                let runs_on = caption.ends_with(char::is_alphabetic) && is_letter(at + caption.len());
                text.has(at, caption) && (caption.starts_with('(') || !runs_on)
            };
            let Some(caption) = captions.iter().find(stands_here) else {
                at += 1;
                continue;
            };
            let mut starts = vec![at + caption.len(), text.skip(at + caption.len(), PUNCTUATION)];
            let is_filler = |word: &&&str| text.has(starts[1], word) && !is_letter(starts[1] + word.len());
            if let Some(word) = FILLERS.iter().find(is_filler) {
                starts.push(text.skip(starts[1] + word.len(), PUNCTUATION));
            }
            let mut span = text.word(starts[starts.len() - 1]);
            if first.is_key() {
                span = number_from(text, span);
            }
            let states = |own: &Held| own.ai == ai && starts.iter().any(|start| own.stands_at(text, *start));
            at = span.end;
            // In "SMALL BATCH ROAST" no lot follows.
            let is_word = |symbols: &[Symbol]| symbols.iter().all(|symbol| symbol.is(|c| !c.is_ascii_digit()));
            let is_prose = !caption.starts_with('(') && is_word(text.symbols.get(span.clone()).unwrap_or_default());
            if !span.is_empty() && (!is_prose || is_word(&first.value)) && !held.iter().any(states) {
                found.push((span, first));
            }
        }
    }
    found
}

/// Widens a word to the number in groups that it begins. The result is empty for words that are no product number, as
/// in `12 PC BOX`.
fn number_from(text: &RowText, word: Range<usize>) -> Range<usize> {
    let symbols = |span: &Range<usize>| text.symbols.get(span.clone()).unwrap_or_default();
    let count = |span: &Range<usize>| symbols(span).iter().filter(|own| own.is(|c| c.is_ascii_digit())).count();
    if symbols(&word).iter().any(|symbol| matches!(symbol, Symbol::Prompt(_))) || count(&word) >= SHORTEST_GTIN {
        return word;
    }
    let mut span = word.start..text.skip(word.start, "0123456789 -");
    while symbols(&span).last().is_some_and(|symbol| symbol.is(|c| !c.is_ascii_digit())) {
        span.end -= 1;
    }
    if count(&span) >= SHORTEST_GTIN { span } else { word.start..word.start }
}

/// Finds the numbers without a caption that look like a product number, and that no code holds.
fn bare_numbers<'a>(text: &RowText, held: &'a [Held]) -> Vec<(Range<usize>, &'a Held)> {
    let mut found = Vec::new();
    let Some(product) = held.iter().find(|own| own.ai == GTIN) else { return found };
    let own_digits = digits(&product.value).unwrap_or_default();
    for at in (0..text.symbols.len()).filter(|at| *at == 0 || text.symbols[at - 1].is(char::is_whitespace)) {
        let span = text.word(at);
        let Some(number) = digits(&text.symbols[span.clone()]).filter(|number| (12..=14).contains(&number.len()))
        else {
            continue;
        };
        let is_related =
            own_digits.trim_start_matches('0').get(..PREFIX) == number.trim_start_matches('0').get(..PREFIX);
        if (is_related || gs1::ends_with_check_digit(&number)) && !held.iter().any(|own| own.stands_at(text, at)) {
            found.push((span, product));
        }
    }
    found
}

/// Plain data has no caption to know it by, so only a word right after its code counts, and only if it is nearly the
/// same.
fn after_plain_codes<'a>(text: &RowText, line: usize, held: &'a [Held]) -> Vec<(Range<usize>, &'a Held)> {
    let mut found = Vec::new();
    for own in held.iter().filter(|own| !own.is_element && own.code.line == line) {
        let span = text.word(text.skip(text.end_of(own.code.index), " "));
        let word = text.symbols.get(span.clone()).unwrap_or_default();
        let alike = word.iter().zip(&own.value).filter(|(one, other)| one == other).count();
        let is_near = word.len() == own.value.len() && 2 * alike > word.len();
        if is_near && !held.iter().any(|own| own.stands_at(text, span.start)) {
            found.push((span, own));
        }
    }
    found
}

fn show_held(line: usize, span: Range<usize>, own: &Held) -> Fix {
    let (code, ai) = (own.code, own.is_element.then(|| own.ai.clone()));
    Fix::new(text!("Show the code's value here"), move |label| {
        let readable = Readable { code: label.name_code(code), ai: ai.clone(), ..Readable::default() };
        let Some(row) = label.lines.get(line) else { return };
        if let Some(row) = RowText::new(label, row).replaced(row, span.clone(), Some(Content::Readable(readable))) {
            label.lines[line] = row;
        }
    })
}

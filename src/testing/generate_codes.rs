//! Seeded labels with codes and logos.

use fastrand::Rng;

use crate::label::code::{Code, Data, Element, Symbology};
use crate::label::date::format::DateFormat;
use crate::label::date::{Amount, DateKind, DateRule, Step, Unit};
use crate::label::field::{Content, Field};
use crate::label::logo::{Logo, Picture};
use crate::label::prompt::{Allowed, Prompt};
use crate::label::{Label, add_value};
use crate::printer::Model;
use crate::testing::generate::{choose_options, counter, mended, one_in, pick, wild_label};

fn text(rng: &mut Rng, alphabet: &str, length: usize) -> Content {
    Content::Text((0..length).map(|_| char::from(pick(rng, alphabet.as_bytes()))).collect())
}

fn date(rng: &mut Rng, label: &mut Label, pattern: &str) -> Content {
    let kind = if one_in(rng, 5) { DateKind::Batch } else { DateKind::Live };
    let rule = DateRule { kind, offset: vec![Step(Amount::Fixed(rng.i32(0..300)), Unit::Days)], ..DateRule::default() };
    Content::Date { date: add_value(&mut label.dates, "Coded date", rule), format: DateFormat::parse(pattern).unwrap() }
}

fn value(rng: &mut Rng, label: &mut Label, alphabet: &str) -> Vec<Content> {
    let part = |_| match rng.u32(..8) {
        0 | 1 => {
            let pattern = pick(rng, &["YYMMDD", "JJJ", "hhmm", "DD-MM", "MMM"]);
            date(rng, label, pattern)
        }
        2 | 3 => {
            let (known, new) = (label.counters.keys().next().filter(|_| rng.bool()).cloned(), counter(rng, label));
            Content::Counter(known.unwrap_or_else(|| add_value(&mut label.counters, "Counter", new)))
        }
        4 => {
            let (default, allowed) = ("4711".to_owned(), pick(rng, &[Allowed::Digits, Allowed::CapitalsAndDigits]));
            let prompt = Prompt { default, longest: Some(rng.u16(4..9)), allowed, ..Prompt::default() };
            Content::Prompt(add_value(&mut label.prompts, "Lot", prompt))
        }
        _ => {
            let length = rng.usize(1..8);
            text(rng, alphabet, length)
        }
    };
    [0, 1].map(part).into_iter().take(rng.usize(1..=2)).collect()
}

fn data(rng: &mut Rng, label: &mut Label, symbology: Symbology) -> Data {
    let alphabet = match symbology {
        Symbology::Itf | Symbology::Codabar | Symbology::Code11 => "0123456789",
        _ => pick(rng, &["0123456789", "ABCXYZ0189-.", "A 1    ", "ab~1?#`(<\\\"/+%"]),
    };
    match symbology.retail_length() {
        Some(whole) if rng.bool() => Data::Plain(vec![text(rng, "0", 1), text(rng, "0123456789", whole - 2)]),
        Some(whole) if rng.bool() => Data::Plain(vec![text(rng, "0", whole - 4), date(rng, label, "JJJ")]),
        Some(_) => Code::sample(symbology).data,
        None if symbology.is_gs1() => {
            let gtin = vec![Content::Text("09521234543213".to_owned())];
            let all = [("01", gtin), ("10", value(rng, label, alphabet)), ("17", vec![date(rng, label, "YYMMDD")])];
            let chosen = all.into_iter().skip(rng.usize(0..2)).take(rng.usize(1..=3));
            Data::Gs1(chosen.map(|(ai, value)| Element { ai: ai.to_owned(), value }).collect())
        }
        None => Data::Plain(value(rng, label, alphabet)),
    }
}

/// A logo that the printer holds is left out: no virtual printer has its dots.
fn figure(rng: &mut Rng, label: &mut Label, model: &Model) -> Content {
    if one_in(rng, 6) {
        let (width, height, seed) = (rng.usize(1..70), rng.usize(1..26), rng.u64(..));
        let dots = Picture::from_fn(width, height, |x, y| Rng::with_seed(seed ^ (x * 100 + y) as u64).bool()).unwrap();
        if model.family.capabilities().logos.uploads {
            return Content::Logo(Logo { dots, ..Logo::sample() });
        }
    }
    let form = &model.family.capabilities().codes[rng.usize(..model.family.capabilities().codes.len())];
    let symbology = if one_in(rng, 10) { pick(rng, &Symbology::all().collect::<Vec<_>>()) } else { form.symbology };
    let mut code = Code { data: data(rng, label, symbology), ..Code::sample(symbology) };
    for _ in 0..2 {
        choose_options(rng, form.options, &mut code);
    }
    Content::Code(code)
}

pub fn wild_label_with_codes(rng: &mut Rng, model: &Model) -> Label {
    let mut label = wild_label(rng, model);
    for _ in 0..rng.usize(1..=3) {
        let mut field = Field::from(figure(rng, &mut label, model));
        field.style.bold = one_in(rng, 8);
        field.style.height = one_in(rng, 6).then(|| pick(rng, &model.family.font_sizes(&label.profile)).height);
        let line = if rng.bool() { 0 } else { rng.usize(..label.lines.len()) };
        let index = rng.usize(..=label.lines[line].len());
        label.lines[line].insert(index, field);
    }
    label
}

pub fn printable_label_with_codes(rng: &mut Rng, model: &Model) -> Option<Label> {
    let label = wild_label_with_codes(rng, model);
    mended(rng, label)
}

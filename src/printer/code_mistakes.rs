//! Warns of data that a symbology can hold, but that a scanner will not read as the user meant it.

use super::model::Model;
use crate::label::Label;
use crate::label::code::{Code, Data, Symbology};
use crate::label::field::{Content, FieldId};
use crate::label::gs1;
use crate::label::problem::{Fix, Problems};
use crate::label::resolve::{LiveCode, Resolved, Source};
use crate::message::{Text, messages};

messages! {
    enum CodeMistake {
        WholeNumber { data: String, kind: Text, symbology: Text, encoded: String } = "{$data} is a complete {$kind}, \
            but {$symbology} adds another check digit. The code then holds {$encoded}, which is another product's \
            number. If {$data} is the whole number, put a 0 in front of it.",
        Brackets { symbology: Text, ai: String } = "{$symbology} encodes the brackets of ({$ai}) as brackets, so a \
            scanner will not read this as GS1 data. Use a GS1 kind of code.",
        BracketsInValue { ai: String, inner: String } = "The value of ({$ai}) holds \"({$inner})\", which is encoded \
            as part of that value. If it is an identifier, add it as one.",
    }

    enum CodeMistakeFix {
        Write { number: String } = "Write {$number}",
        UseSymbology { symbology: Text } = "Make it a {$symbology}",
    }
}

pub fn check(label: &Label, resolved: &Resolved, model: &Model, problems: &mut Problems) {
    for piece in resolved.pieces() {
        let Source::Code(live) = &piece.source else { continue };
        let Some(Content::Code(code)) = label.field(piece.id).map(|field| &field.content) else { continue };
        if code.symbology.is_gs1() {
            check_values(piece.id, live, problems);
        } else {
            check_brackets(piece.id, code, live, model, problems);
            check_whole_number(piece.id, code, live, problems);
        }
    }
}

/// A number that is one digit short gets a check digit, even if it ends with one. One in ten numbers that were typed
/// without it ends with the right digit by chance, so this is no error.
fn check_whole_number(id: FieldId, code: &Code, live: &LiveCode, problems: &mut Problems) {
    let data = &live.first;
    let kind = match (code.symbology, data.len()) {
        (Symbology::Ean13, 12) | (Symbology::UpcA, 11) => Symbology::UpcA,
        (Symbology::Itf, 13) if code.adds_check() => Symbology::Ean13,
        _ => return,
    };
    if live.is_live() || live.is_sampled || !gs1::ends_with_check_digit(data) {
        return;
    }
    let encoded = code.symbology.completed(data, true);
    let symbology = code.symbology.title();
    let mistake =
        CodeMistake::WholeNumber { data: data.clone(), kind: kind.title(), symbology, encoded: encoded.clone() };
    let problem = problems.warning(id, mistake);
    if code.contents().iter().all(|part| matches!(part, Content::Text(_))) {
        for number in [format!("0{data}"), encoded] {
            problem.offer(Fix::of_code(CodeMistakeFix::Write { number: number.clone() }, id, move |code| {
                code.data = Data::Plain(vec![Content::Text(number.clone())]);
                code.options.remove(Code::CHECK_OPTION);
            }));
        }
    }
}

fn check_brackets(id: FieldId, code: &Code, live: &LiveCode, model: &Model, problems: &mut Problems) {
    let data = live.first.trim_start().replace('[', "(").replace(']', ")");
    // Further on in a text, a number in brackets is too often something else.
    let is_gs1 = |(at, ai): &(usize, &str)| {
        let key = data[at + ai.len() + 2..].split('(').next().unwrap_or_default();
        *at == 0 || (matches!(*ai, "00" | "01" | "02") && gs1::check(ai, key.trim()).is_ok())
    };
    let Some((_, ai)) = gs1::bracketed(&data).find(is_gs1) else { return };
    let problem = problems.warning(id, CodeMistake::Brackets { symbology: code.symbology.title(), ai: ai.to_owned() });
    let kinds = model.family.capabilities().codes.iter().map(|form| form.symbology).filter(|kind| kind.is_gs1());
    if let Data::Plain(value) = &code.data
        && let Some(elements) = Data::from_brackets(value)
        && let Some(symbology) = kinds.min_by_key(|kind| kind.is_2d() != code.symbology.is_2d())
    {
        problem.offer(Fix::of_code(CodeMistakeFix::UseSymbology { symbology: symbology.title() }, id, move |code| {
            code.symbology = symbology;
            code.data = elements.clone();
            code.options.clear();
        }));
    }
}

fn check_values(id: FieldId, live: &LiveCode, problems: &mut Problems) {
    for (ai, source) in live.identified_values() {
        if let Source::Text(value) = source
            && let Some((_, inner)) = gs1::bracketed(value).next()
        {
            problems.warning(id, CodeMistake::BracketsInValue { ai: ai.to_owned(), inner: inner.to_owned() });
        }
    }
}

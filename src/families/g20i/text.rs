//! Which characters a G20i prints as typed, and the font type that a label needs.

use super::FONT_TYPE;
use crate::label::Label;
use crate::label::date::format::Token;
use crate::label::date::names::Lettering;
use crate::label::date::part::Part;
use crate::label::field::FieldId;
use crate::label::problem::{Fix, Problems};
use crate::label::profile::Profile;
use crate::label::resolve::{LiveDate, Piece, Resolved, Source};
use crate::label::words::{character, count};
use crate::printer::checks::refuse_live;
use crate::printer::remedy::{change_format, retype};

const LONGEST_NAME: usize = 20;

/// Assumption: only ASCII prints. The guide names no character set.
fn prints(c: char) -> bool {
    (' '..='~').contains(&c) && !"`^".contains(c)
}

pub fn check_characters(label: &Resolved, piece: &Piece, problems: &mut Problems) {
    let Some(c) = label.repertoire(&piece.source).chars().find(|c| !prints(*c)) else { return };
    let why = if c.is_ascii() {
        format!("A Domino G20i takes {} as a command, and cannot print it.", character(c))
    } else {
        format!("A Domino G20i has no {}: it prints plain letters, digits and punctuation.", character(c))
    };
    let problem = problems.error(piece.id, why + " Use another character.");
    let capital = Lettering::CapitalsWithoutAccents.write(&c.to_string());
    let plain = if c.is_lowercase() { capital.to_lowercase() } else { capital }.replace('`', "'");
    if plain.chars().all(prints) {
        problem.offer(retype(format!("Write {plain} instead"), piece.id, move |text| text.replace(c, &plain)));
    }
    problem.offer(retype(format!("Remove {}", character(c)), piece.id, move |text| text.replace(c, "")));
}

/// "Message name".
pub fn check_name(name: &str, problems: &mut Problems) {
    let why = match name.chars().find(|c| !prints(*c)) {
        Some(c) => format!("The label's name holds {}.", character(c)),
        None if (1..=LONGEST_NAME).contains(&name.len()) => return,
        None => format!("The label's name has {}.", count(name.len(), "character")),
    };
    let kept: String = name.chars().filter(|c| prints(*c)).take(LONGEST_NAME).collect();
    let kept = if kept.is_empty() { "LABEL".to_owned() } else { kept };
    problems
        .error(None, format!("{why} A Domino G20i takes 1 to {LONGEST_NAME} plain characters."))
        .offer(Fix::new(format!("Call it {kept:?}"), move |label| label.name.clone_from(&kept)));
}

/// The live date of a field that shows the month as `SEP`.
fn capital_month(piece: &Piece) -> Option<&LiveDate> {
    let Source::Date(date) = &piece.source else { return None };
    let named = date.format.tokens.contains(&Token::Part(Part::MonthName));
    (named && date.format.lettering != Lettering::FirstCapital).then_some(date)
}

/// Whether the label prints in the uppercase font. Refuses the fields that the font would change.
///
/// Assumption: a month prints as `Sep`, like the guide's example, and the uppercase font turns that into `SEP`.
pub fn choose_font(label: &Resolved, profile: &Profile, problems: &mut Problems) -> bool {
    let chosen = FONT_TYPE.value(profile);
    let has_small = |piece: &&Piece| label.repertoire(&piece.source).contains(|c: char| c.is_ascii_lowercase());
    let needed = label.pieces().any(|piece| capital_month(piece).is_some());
    let automatic = Fix::new("Let the label choose the font type", |label| FONT_TYPE.set(&mut label.profile, "auto"));
    if chosen == "uppercase" {
        for piece in label.pieces().filter(has_small) {
            let text = "The uppercase font would print this field's small letters as capitals.";
            problems.error(piece.id, text).offer(capitals(piece.id)).offer(automatic.clone());
        }
        return true;
    }
    let small: Vec<Fix> = label.pieces().filter(has_small).map(|piece| capitals(piece.id)).collect();
    if chosen == "auto" && small.is_empty() {
        return needed;
    }
    for (id, date) in label.pieces().filter_map(|piece| Some((piece.id, capital_month(piece)?))) {
        let (reason, remedy) = if chosen == "auto" {
            let small = small.clone();
            let all = move |label: &mut Label| small.iter().for_each(|fix| fix.apply(label));
            ("this label has small letters", Fix::new("Write the whole label in capitals", all))
        } else {
            ("the normal font is chosen", automatic.clone())
        };
        let why = format!("A Domino G20i prints a live month in capitals only with its uppercase font, but {reason}.");
        let mixed = change_format("Write it like Sep", id, |format| format.lettering = Lettering::FirstCapital);
        refuse_live(id, date, &why, problems).offer(remedy).offer(mixed);
    }
    false
}

fn capitals(id: FieldId) -> Fix {
    retype("Write it in capitals", id, str::to_ascii_uppercase)
}

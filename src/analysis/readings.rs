//! Finds the ways in which the characters that someone has typed can be shared out among a label's fields.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::pattern::Atom;
use crate::label::counter::Stand;
use crate::label::date::part::Part;
use crate::label::prompt::Answered;

/// The user types this for a character that cannot be made out.
pub const WILDCARD: char = '?';
/// The search is bounded, because a label with many prompts side by side can be read in very many ways.
const MOST_STEPS: usize = 200_000;

/// Drops what typing cannot be trusted with, which is spacing and letter case.
pub fn plain(text: &str) -> Vec<char> {
    text.chars().filter(|c| !c.is_whitespace() && !c.is_control()).flat_map(char::to_uppercase).collect()
}

pub fn fits(typed: &[char], text: &[char]) -> bool {
    typed.len() == text.len() && typed.iter().zip(text).all(|(typed, c)| typed == c || *typed == WILDCARD)
}

/// An atom, with all that it can print where that can be listed.
pub struct Slot<'a> {
    pub atom: Atom<'a>,
    texts: Vec<Vec<char>>,
    /// Whether it is the first of a field, or follows a space.
    starts_word: bool,
}

/// Makes the slots for a sequence of fields. Text is split into characters, so that typing can begin and end
/// anywhere in it.
pub fn slots<'a>(fields: Vec<Vec<Atom<'a>>>, serials: Option<&[&str]>) -> Vec<Slot<'a>> {
    let mut slots = Vec::new();
    let mut edges = Vec::new();
    for field in fields {
        edges.push(slots.len());
        for atom in field {
            let texts: Vec<String> = match &atom {
                Atom::Text(text) => {
                    let one = |c| Slot { atom: Atom::Text(String::new()), texts: vec![vec![c]], starts_word: false };
                    slots.extend(plain(text).into_iter().map(one));
                    if text.ends_with(' ') {
                        edges.push(slots.len());
                    }
                    continue;
                }
                Atom::Date(_, format, token) => format.table(token).unwrap_or_else(|| {
                    let part = token.part().unwrap_or(Part::Day);
                    let values = if part == Part::Year4 { 1300..=2299 } else { part.about().values.clone() };
                    values.map(|value| format.write_value(part, value)).collect()
                }),
                Atom::Shift(shifts) => shifts.0.iter().map(|shift| shift.code.clone()).collect(),
                Atom::Prompt(_, prompt) => match serials.filter(|_| prompt.answered == Answered::BySerialNumber) {
                    // The empty text keeps the list from being empty, which would admit any value.
                    Some(serials) => serials.iter().copied().chain([""]).map(str::to_owned).collect(),
                    None => prompt.choices.clone(),
                },
                Atom::Counter(_) => Vec::new(),
            };
            slots.push(Slot { atom, texts: texts.iter().map(|text| plain(text)).collect(), starts_word: false });
        }
    }
    for edge in edges {
        if let Some(slot) = slots.get_mut(edge) {
            slot.starts_word = true;
        }
    }
    slots
}

impl Slot<'_> {
    fn is_text(&self) -> bool {
        matches!(self.atom, Atom::Text(_))
    }

    pub fn is_open_prompt(&self) -> bool {
        matches!(self.atom, Atom::Prompt(..)) && self.texts.is_empty()
    }

    pub fn is_serial_number(&self) -> bool {
        matches!(self.atom, Atom::Prompt(_, prompt) if prompt.answered == Answered::BySerialNumber)
    }

    /// Returns how many steps a counter takes from its first pack to `typed`.
    pub fn counted(&self, typed: &[char]) -> Option<u128> {
        let Atom::Counter(counter) = self.atom else { return None };
        let first = if let Stand::At(position) = counter.stand { position } else { counter.beginning() };
        let position = counter.position_of_text(&typed.iter().collect::<String>())?;
        Some((position + counter.round() - first) % counter.round())
    }

    /// Returns each number of characters at the start of `rest` that it can have printed.
    fn lengths(&self, rest: &[char]) -> BTreeSet<usize> {
        let lengths_where = |is_valid: &dyn Fn(&str) -> bool| {
            let passes = |text: String| {
                is_valid(&text) || ['0', 'A', '1'].iter().any(|c| is_valid(&text.replace(WILDCARD, &c.to_string())))
            };
            (1..=rest.len()).filter(|length| passes(rest[..*length].iter().collect())).collect()
        };
        match &self.atom {
            Atom::Counter(counter) => lengths_where(&|text| {
                let width = counter.text(0).len();
                // A count that was kept in the printer need not be one that the label itself would reach.
                let is_kept = counter.stand == Stand::Unknown && text.bytes().all(|byte| byte.is_ascii_digit());
                (text.len() == width || (text.len() < width && !counter.leading_zeros))
                    && (is_kept || counter.position_of_text(text).is_some())
            }),
            Atom::Prompt(_, prompt) if self.texts.is_empty() => {
                lengths_where(&|text| prompt.accept(text).or_else(|_| prompt.accept(&text.to_lowercase())).is_ok())
            }
            _ => self
                .texts
                .iter()
                .filter(|text| rest.get(..text.len()).is_some_and(|own| fits(own, text)))
                .map(Vec::len)
                .filter(|length| *length > 0 || !self.is_serial_number())
                .collect(),
        }
    }
}

/// One way to share the typed characters out among neighbouring slots.
pub type Reading<'a> = Vec<(&'a Slot<'a>, &'a [char])>;
/// How good a reading is. A reading of the whole code is best. After that, it counts to leave little to open prompts,
/// to match much fixed text, and to cover whole fields.
pub type Rank = (bool, Reverse<usize>, usize, usize);

/// Adds every way to read `typed` as a run of `slots` to `found`.
pub fn readings<'a>(slots: &'a [Slot<'a>], typed: &'a [char], found: &mut Vec<(Rank, Reading<'a>)>) {
    let is_edge = |n: usize| slots.get(n).is_none_or(|slot| slot.starts_word);
    let may_cut = |n: usize| is_edge(n) || slots[n].is_text() || slots[n - 1].is_text();
    let mut open: Vec<(usize, Reading, &[char])> =
        (0..slots.len()).rev().filter(|start| may_cut(*start)).map(|start| (start, Vec::new(), typed)).collect();
    for _ in 0..MOST_STEPS {
        let Some((start, reading, rest)) = open.pop() else { return };
        let next = start + reading.len();
        if rest.is_empty() && may_cut(next) {
            let free = reading.iter().filter(|(slot, _)| slot.texts.is_empty()).map(|(_, own)| own.len()).sum();
            let fixed = reading.iter().filter(|(slot, _)| slot.is_text()).count();
            let edges = usize::from(is_edge(start)) + usize::from(is_edge(next));
            found.push(((start == 0 && next == slots.len(), Reverse(free), fixed, edges), reading));
        } else if let Some(slot) = slots.get(next) {
            for (own, rest) in slot.lengths(rest).into_iter().map(|length| rest.split_at(length)) {
                open.push((start, reading.iter().copied().chain([(slot, own)]).collect(), rest));
            }
        }
    }
}

//! A stored label as editable fields: chapter 4's autocodes, read backwards.

use std::collections::BTreeMap;

use super::Series2;
use super::counts::{Count, NINE_NINES, Rule, SIX_NINES, Tally};
use super::dates::{PLAIN, day_change, letters};
use super::fonts::FACES;
use super::message::{BoxMessage, Entry};
use super::text::decode;
use super::virtual_printer::{Part as Piece, parts};
use super::{BOX_LENGTH, COLUMN_PITCH, GLOBAL_STRING, HMI, PRINT_MODE, WEB_GAP, heads, usual_height};
use crate::label::code::Symbology;
use crate::label::counter::Counter;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::{DateRule, Unit};
use crate::label::field::{Content, Style};
use crate::label::profile::Profile;
use crate::label::shift::{Shift, Shifts};
use crate::label::units::{Mils, TimeOfDay};
use crate::label::words::sentence;
use crate::printer::import::{Atom, Imported, ahead, coded, digits, excerpt};
use crate::printer::import_codes::switch;

/// What all labels on a controller share, as far as it is known.
#[derive(Default)]
pub struct Held {
    pub hmi: Option<u32>,
    pub rollover: Option<TimeOfDay>,
    pub shifts: Option<Vec<TimeOfDay>>,
    pub strings: BTreeMap<u8, String>,
    pub tallies: BTreeMap<Count, Tally>,
    /// As `QST1` reports it.
    pub mode: Option<u8>,
    pub web_gap: Option<Mils>,
}

struct Importer<'a> {
    to: Imported,
    held: &'a Held,
}

pub fn import(name: &str, message: &BoxMessage, held: &Held, profile: &Profile) -> Imported {
    let mut to = Imported::new(name, profile);
    let millimetres = |length: Mils| ((u64::from(length.0) * 254 + 5000) / 10_000).to_string();
    let profile = &mut to.label.profile;
    if message.box_length.0 > 0 {
        BOX_LENGTH.set(profile, &millimetres(message.box_length));
    }
    held.hmi.into_iter().for_each(|hmi| HMI.set(profile, &hmi.to_string()));
    held.web_gap.into_iter().for_each(|gap| WEB_GAP.set(profile, &millimetres(gap)));
    if let Some(mode) = held.mode.and_then(|mode| ["once", "continuous", "web"].get(usize::from(mode).checked_sub(1)?))
    {
        PRINT_MODE.set(profile, mode);
    }
    let of_barcodes = message.barcodes.iter().filter_map(|barcode| barcode.split(',').nth(2)?.parse().ok());
    let lowest = message.entries.iter().map(|entry| entry.line).chain(of_barcodes).max().map_or(0, usize::from);
    if !heads::are_listed(profile) && lowest > heads::stated(profile).lines.len() {
        profile.format = format!("{}x18", lowest.min(heads::MOST_HEADS));
    }
    if held.hmi.is_none() {
        to.note("The capture does not set the gap between characters, so it is the profile's.");
    }
    let mut importer = Importer { to, held };
    for entries in message.entries.chunk_by(|a, b| a.line == b.line) {
        entries.iter().fold(0, |end, entry| importer.entry(entry, end));
    }
    for barcode in &message.barcodes {
        if importer.barcode(barcode).is_none() {
            let atom = importer.to.stand_in(&format!("the damaged field {}", excerpt(barcode.as_bytes())));
            importer.to.add_atoms(0, &Style::default(), [atom]);
        }
    }
    importer.to
}

impl Importer<'_> {
    /// The label's line for a logical line.
    fn line(&mut self, number: u8) -> usize {
        let lines = heads::stated(&self.to.label.profile).lines;
        lines.iter().position(|line| line.number == number).unwrap_or_else(|| {
            self.to.gap(format!("Logical line {number} is missing or split over the heads. Its fields stand last."));
            lines.len()
        })
    }

    /// `end` is where the line's fields end so far, and so is the result.
    fn entry(&mut self, Entry { line, offset, font, text }: &Entry, mut end: u32) -> u32 {
        let (line, profile) = (self.line(*line), &self.to.label.profile);
        let (usual, hmi) = (usual_height(&heads::stated(profile)), HMI.number(profile) as u32);
        let face = FACES.into_iter().find(|face| face.name == font).unwrap_or_else(|| {
            self.to.gap(format!("Font {font} is none of the standard fonts, and may be a logo. Another stands in."));
            FACES
                .into_iter()
                .find(|face| face.height == usual && !face.bold && face.pitch == Mils(60))
                .unwrap_or(FACES[0])
        });
        let mut style =
            Style { height: Some(face.height).filter(|own| *own != usual), bold: face.bold, ..Style::default() };
        COLUMN_PITCH.set(&mut style, &face.pitch.0.to_string());
        let mut fields = Vec::new();
        for run in self.atoms(text).chunk_by(|a, b| a.1.is_none() && b.1.is_none()) {
            GLOBAL_STRING.set(&mut style, &run[0].1.map_or("none".to_owned(), |number| number.to_string()));
            fields.extend(self.to.fields(&style, run.iter().map(|atom| atom.0.clone())));
        }
        let Some((_, inner)) = fields.split_last() else { return end };
        let grows = |content: &Content| matches!(content, Content::Counter(name) if !self.to.label.counters[name].leading_zeros);
        if inner.iter().any(|field| grows(&field.content)) {
            self.to.note("On the printer, what follows a count moves as the count grows. Here it keeps its place.");
        }
        if offset.0 != end {
            (fields[0].style.position, end) = (Some(*offset), offset.0);
        }
        let characters: usize = fields.iter().map(|field| self.to.widest(&field.content)).sum();
        self.to.add(line, fields);
        end.saturating_add((characters as u32).saturating_mul(face.advance(hmi).0))
    }

    /// From the parameters of `BFLD`.
    fn barcode(&mut self, parameters: &str) -> Option<()> {
        let mut rest = parameters.split(',');
        let (offset, lines): (u32, usize) = (rest.next()?.parse().ok()?, rest.next()?.parse().ok()?);
        let lines: Vec<u8> = rest.by_ref().take(lines).map(|line| line.parse().ok()).collect::<Option<_>>()?;
        let symbology = [("I25", Symbology::Itf), ("C39", Symbology::Code39)].into_iter();
        let (name, check) = (rest.next()?, rest.next()?);
        let symbology = symbology.into_iter().find(|known| known.0 == name)?.1;
        let (widths, data) = rest.collect::<Vec<_>>().split_last().map(|(data, widths)| (widths.to_vec(), *data))?;
        let keys = ["quiet", "wide-bar", "narrow-bar", "wide-space", "narrow-space", "bearer"];
        (5..=6).contains(&widths.len()).then_some(())?;
        let mut options: Vec<_> = keys.into_iter().zip(widths.into_iter().map(str::to_owned)).collect();
        options.push(("check", switch(check != "0")));
        let code = self.to.code(&Series2, symbology, data.chars().map(Atom::text).collect(), &options);
        for number in lines {
            let line = self.line(number);
            self.to.add_atoms(line, &Style { position: Some(Mils(offset)), ..Style::default() }, [code.clone()]);
        }
        Some(())
    }

    /// Each with the global string that it comes from, if any.
    fn atoms(&mut self, text: &str) -> Vec<(Atom, Option<u8>)> {
        let Ok(pieces) = parts(text) else {
            return vec![(
                self.to.stand_in(&format!("the text {}, with its unclosed brace", excerpt(text.as_bytes()))),
                None,
            )];
        };
        let mut atoms: Vec<(Atom, Option<u8>)> = Vec::new();
        for piece in pieces {
            match piece {
                Piece::Plain(plain) => {
                    let mut runs = plain.split('^');
                    let mut text = runs.next().unwrap_or_default().to_owned();
                    for run in runs {
                        let (code, rest) = run.split_at_checked(1).unwrap_or(("", run));
                        self.to.gap(format!(
                            "The attribute ^{code} before {rest:?} is left out: the manual does not say what ends it."
                        ));
                        text += rest;
                    }
                    atoms.extend((!text.is_empty()).then(|| (Atom::text(decode(&text)), None)));
                }
                Piece::Auto(code, argument) => {
                    let string =
                        argument.parse().ok().filter(|number| code == "STR" && self.held.strings.contains_key(number));
                    let known = string.map(|number| Atom::text(decode(&self.held.strings[&number])));
                    let mut atom = known.or_else(|| self.autocode(code, argument)).unwrap_or_else(|| {
                        self.to.stand_in(&format!("{} {{{}}}", meaning(code), format!("{code} {argument}").trim()))
                    });
                    // There is no four-digit year, so people write the century before it.
                    if let ("Y", Atom::Date(_, format), Some((Atom::Other(Content::Text(before)), None))) =
                        (code, &mut atom, atoms.last_mut())
                        && before.strip_suffix("20").is_some_and(|rest| !rest.ends_with(|c: char| c.is_ascii_digit()))
                    {
                        before.truncate(before.len() - 2);
                        format.tokens = vec![Token::Part(Part::Year4)];
                        atoms.pop_if(|last| matches!(&last.0, Atom::Other(Content::Text(text)) if text.is_empty()));
                    }
                    atoms.push((atom, string));
                }
            }
        }
        atoms
    }

    fn autocode(&mut self, code: &str, argument: &str) -> Option<Atom> {
        if code == "V" {
            let codes: Vec<String> =
                ('A'..='Z').filter(|c| !argument.contains(*c)).take(24).map(String::from).collect();
            return (codes.len() == 24).then(|| Atom::date(DateRule::default(), [coded(Part::Hour, codes)]));
        }
        let number: Option<u32> = if argument.is_empty() { None } else { Some(argument.parse().ok()?) };
        match (code, number) {
            ("SN", None | Some(1 | 2)) => self.shifts(if number == Some(2) { 'A' } else { '1' }),
            ("N" | "USR" | "PRD" | "SC" | "PC" | "PI", _) => self.count(code, argument),
            ("X", None | Some(1 | 2)) => self.date(&format!("X {}", number.unwrap_or(1)), 0),
            _ => self.date(code, number.unwrap_or(0).try_into().ok()?),
        }
    }

    fn date(&mut self, code: &str, days: i32) -> Option<Atom> {
        let lettered = [Part::Day, Part::Month, Part::Weekday, Part::Hour, Part::DayOfYear].into_iter();
        let mut lettered =
            lettered.filter_map(|part| letters(part).filter(|own| own.0 == code).map(|own| coded(part, own.1)));
        let tokens = match code {
            "D" => DateFormat::parse("MM/DD/YY").ok()?.tokens,
            "T" => DateFormat::parse("hh:mm").ok()?.tokens,
            _ => {
                vec![PLAIN.iter().find(|own| own.0 == code).map(|own| Token::Part(own.1)).or_else(|| lettered.next())?]
            }
        };
        if tokens[0].part()?.is_time() {
            return (days == 0).then(|| Atom::date(DateRule::default(), tokens));
        }
        if self.held.rollover.is_none() {
            self.to.note("The capture sets no rollover time, so the date changes at midnight.");
        }
        let change = self.held.rollover.filter(|time| *time != TimeOfDay::MIDNIGHT).map(day_change);
        Some(Atom::date(DateRule { day_change: change.unwrap_or_default(), ..ahead([(days, Unit::Days)]) }, tokens))
    }

    fn shifts(&mut self, first: char) -> Option<Atom> {
        let starts = self.held.shifts.as_ref().filter(|starts| (1..=24).contains(&starts.len()))?;
        let code =
            |index: u8| if first == 'A' { char::from(b'A' + index).to_string() } else { (index + 1).to_string() };
        Some(
            self.to.shifts(Shifts(
                (0..).zip(starts).map(|(index, from)| Shift { code: code(index), from: *from }).collect(),
            )),
        )
    }

    /// A count holds the last number printed.
    fn count(&mut self, code: &str, argument: &str) -> Option<Atom> {
        let limit: Option<u64> = argument.parse().ok();
        let up_to =
            |last: u64, leading_zeros| Counter { last, width: digits(last), leading_zeros, ..Counter::default() };
        let count = match (code, limit) {
            ("N", _) => Count::Sequence,
            ("USR", Some(number @ 1..=2)) => Count::User(number as u8),
            ("PRD", None) => Count::Product,
            ("SC", None) => Count::Shift,
            ("PC" | "PI", None | Some(1..)) => Count::Pallet,
            _ => return None,
        };
        let tally = self.held.tallies.get(&count).copied();
        let Tally { value, rule: Rule { modulus, step, down } } =
            tally.unwrap_or(Tally { value: 0, rule: Rule { modulus: NINE_NINES, step: 1, down: false } });
        if tally.is_none() {
            self.to.note(format!("The capture does not set the {}, so it begins as from the factory.", count.title()));
        }
        let (counter, last_printed) = match (count, limit) {
            (Count::Sequence, None) => {
                (up_to(if modulus == 0 { SIX_NINES } else { modulus.min(SIX_NINES) }, false), value)
            }
            (Count::Sequence, Some(limit)) => {
                let width = u8::try_from(argument.len()).ok().filter(|width| *width <= 6)?;
                let (first, last) = if limit == 0 { (0, 10u64.pow(width.into()) - 1) } else { (1, limit) };
                (Counter { first, last, width, ..Counter::default() }, if tally.is_some() { value } else { last })
            }
            (Count::User(_), _) => {
                // With any other modulus, each round has other numbers.
                (step > 0 && modulus > 0 && modulus % step == 0).then_some(())?;
                let value = (value + modulus - 1) % modulus + 1;
                let low = (value - 1) % step + 1;
                let (first, last) = if down { (modulus - step + low, low) } else { (low, modulus - step + low) };
                (Counter { first, last, step, width: digits(modulus), ..Counter::default() }, value)
            }
            (Count::Product, _) => (up_to(NINE_NINES, true), value),
            (Count::Shift, _) => (Counter { restarts_each_shift: true, ..up_to(NINE_NINES, false) }, 0),
            (Count::Pallet, _) => {
                let (pallets, boxes) = (value.checked_div(modulus)?, value % modulus);
                let on_pallet =
                    self.to.counter("Box on the pallet", up_to(limit.unwrap_or(modulus), false), Some(boxes + 1));
                if code == "PI" {
                    return Some(on_pallet);
                }
                (Counter { carried_by: Some("Box on the pallet".to_owned()), ..up_to(SIX_NINES, false) }, pallets)
            }
        };
        let next = counter.position_of(last_printed).map(|place| counter.number(place + 1));
        Some(self.to.counter(&sentence(&count.title()), counter, next))
    }
}

fn meaning(code: &str) -> &'static str {
    match code {
        "SPD" => "the line's speed",
        "W" | "Z" => "the data of a scale or scanner",
        "TP" => "the test pattern",
        "@" => "the macro",
        "STR" => "the global string, whose text is unknown,",
        "SN" => "the shift, whose times are unknown,",
        "USR" => "the user count, whose rounds differ,",
        _ => "the unknown autocode",
    }
}

//! A message as editable fields.

use std::collections::BTreeMap;
use std::ops::Range;

use super::dates::LETTERS;
use super::format::PrintFormat;
use super::message::{AxMessage, ClockField, ClockOffset, Item, Pen, Serial, Table, Thing, Window};
use super::wire::{ESC, Reader};
use super::{Globals, import_codes};
use crate::label::counter::{Counter, Letters};
use crate::label::date::Unit;
use crate::label::date::format::{DateFormat, Token};
use crate::label::field::{Content, Style};
use crate::label::logo::Picture;
use crate::label::profile::Profile;
use crate::label::shift::{Shift, Shifts};
use crate::label::units::{MINUTES_A_DAY, Strokes, TimeOfDay};
use crate::printer::import::{Atom, Imported, ahead, coded, excerpt};

/// What a label prints with besides its own data, as far as it is known.
#[derive(Default)]
pub struct Surroundings {
    pub globals: Globals,
    pub tables: BTreeMap<Table, String>,
    pub bitmaps: BTreeMap<String, Picture>,
}

impl Surroundings {
    pub fn table(&self, table: Table, to: &mut Imported) -> &str {
        if !self.tables.contains_key(&table) {
            to.note(format!("The capture does not set the {}, so they are the factory's.", table.title()));
        }
        self.tables.get(&table).map_or(table.factory_text(), String::as_str)
    }
}

struct Importer<'a> {
    to: Imported,
    message: &'a AxMessage,
    around: &'a Surroundings,
    format: PrintFormat,
    /// The columns that each tall run takes, and the first line below it.
    tall: Vec<(Range<Strokes>, usize)>,
}

pub fn import(name: &str, message: &AxMessage, around: &Surroundings, profile: &Profile) -> Imported {
    let format = PrintFormat::of(profile).unwrap_or_default();
    let mut to = Imported::new(name, profile);
    to.note(format!("An Ax does not tell its print format, so font sizes follow the profile's: {}.", format.words()));
    around.globals.store(&mut to.label.profile);
    let mut importer = Importer { to, message, around, format, tall: Vec::new() };
    message.lines.iter().enumerate().for_each(|(line, items)| importer.line(line, items));
    importer.to
}

impl Importer<'_> {
    /// The printer flows a text around the tall fields above it. A field stays whole, so a new one begins there.
    fn line(&mut self, line: usize, items: &[Item]) {
        self.tall.retain(|tall| line < tall.1);
        let mut taken: Vec<Range<Strokes>> = self.tall.iter().map(|tall| tall.0.clone()).collect();
        taken.sort_by_key(|columns| columns.start);
        let (mut taken, mut x) = (taken.into_iter().peekable(), Strokes(0));
        let is_figure = |atom: &Atom| matches!(atom, Atom::Other(Content::Code(_) | Content::Logo(_)));
        for run in self.atoms(items).chunk_by(|a, b| a.0 == b.0 && !is_figure(&a.1) && !is_figure(&b.1)) {
            let (pen, mut atoms) = (run[0].0, Vec::new());
            let (mut style, font) = (self.style(pen), self.format.font(pen.size));
            // Without a size of its own, it would take the tallest.
            style.height = style.height.or(is_figure(&run[0].1).then_some(font.height()));
            for (_, atom) in run.iter().cloned() {
                let width = match &atom {
                    Atom::Other(content) if is_figure(&atom) => {
                        import_codes::measure(&self.to, content.clone(), &style)
                    }
                    Atom::Other(Content::Space(width)) => *width,
                    Atom::Other(content) => font.advance(pen.look()) * self.to.widest(content),
                    Atom::Date(_, format) => font.advance(pen.look()) * format.widest(),
                };
                while let Some(columns) = taken.next_if(|columns| x + width > columns.start) {
                    self.to.add_atoms(line, &style, std::mem::take(&mut atoms));
                    x = columns.end;
                }
                let below = line + self.format.span(font.height());
                self.tall.extend((below > line + 1).then(|| (x..x + width, below)));
                atoms.push(atom);
                x += width;
            }
            self.to.add_atoms(line, &style, atoms);
        }
    }

    /// A code, from its start to its end, is one.
    fn atoms(&mut self, items: &[Item]) -> Vec<(Pen, Atom)> {
        let (mut atoms, mut rest) = (Vec::new(), items);
        while let Some(Item { pen, thing }) = rest.split_off_first() {
            let end = || rest.iter().position(|item| matches!(item.thing, Thing::CodeStart(_) | Thing::CodeEnd(_)));
            let atom = match thing {
                Thing::CodeStart(start)
                    if let Some(end) = end().filter(|end| matches!(rest[*end].thing, Thing::CodeEnd(_))) =>
                {
                    let data = rest[..end].iter().map(|item| self.atom(&item.thing)).collect();
                    rest = &rest[end + 1..];
                    let style = Style { height: Some(self.format.font(pen.size).height()), ..Style::default() };
                    let code = import_codes::code(start, data, self.around, &style, &mut self.to);
                    code.unwrap_or_else(|| self.to.stand_in(&format!("a code of the unknown kind {start}")))
                }
                _ => self.atom(thing),
            };
            atoms.push((*pen, atom));
        }
        atoms
    }

    fn style(&mut self, Pen { size, bold, reverse, invert }: Pen) -> Style {
        let height = self.format.heights.get(size).copied();
        if height.is_none() {
            self.to.gap(format!(
                "It uses font size {}, which this print format lacks. The smallest stands in: choose the printer's \
                 format and import again.",
                size + 1
            ));
        }
        Style { height: height.filter(|_| size > 0), bold, reverse, invert, ..Style::default() }
    }

    fn atom(&mut self, thing: &Thing) -> Atom {
        match thing {
            Thing::Character(c) => Atom::text(*c),
            Thing::ThinSpace => Atom::Other(Content::Space(Strokes(1))),
            Thing::Clock(field) => self.clock(*field),
            Thing::Serial(serial) => self.serial(serial),
            Thing::Shifts(windows) => self.shifts(windows),
            Thing::External(field) => self.external(field.length.try_into().ok()),
            Thing::Logo(name) => self.to.logo(name, self.around.bitmaps.get(name).cloned()),
            Thing::CodeStart(_) | Thing::CodeEnd(_) => self.to.stand_in("a code that lacks its start or its end"),
            Thing::Unknown(bytes) => self.foreign(bytes),
        }
    }

    fn external(&mut self, length: Option<u16>) -> Atom {
        let number = self.to.label.questions.len() + 1;
        self.to.fed(&format!("Updatable text {number}"), length)
    }

    fn foreign(&mut self, bytes: &[u8]) -> Atom {
        match bytes {
            [ESC, b'|', data @ ..] if data.len() == 13 => self.external(Reader(data).number(4)),
            [ESC, b'+', name @ ..] => self.to.stand_in(&format!("the script {}", excerpt(name))),
            _ => self.to.stand_in(&format!("the unknown or damaged command {}", excerpt(bytes))),
        }
    }

    fn clock(&mut self, field: ClockField) -> Atom {
        let plain = LETTERS.iter().find(|entry| entry.1 == field.letter).map(|entry| Token::Part(entry.0));
        let Some(token) = plain.or_else(|| field.table().map(|table| self.table(table))) else {
            return self.to.stand_in(&format!("the unknown part of a date {}", excerpt(&[field.letter])));
        };
        let ClockOffset { years, days, hours, minutes } =
            if field.is_time() { field.offset.within_day() } else { field.offset };
        let amounts = [(years, Unit::Years), (days, Unit::Days), (hours, Unit::Hours), (minutes, Unit::Minutes)];
        let format =
            DateFormat { tokens: vec![token], digits: field.digits, calendar: field.calendar, ..DateFormat::default() };
        Atom::Date(ahead(amounts.map(|(amount, unit)| (amount.into(), unit))), format)
    }

    fn table(&mut self, table: Table) -> Token {
        let text = self.around.table(table, &mut self.to);
        let codes = text.as_bytes().chunks(table.width()).map(|code| String::from_utf8_lossy(code).into_owned());
        coded(Table::OF_NAMES[table as usize].1, codes.collect())
    }

    /// Part 7, `j`.
    fn serial(&mut self, serial: &Serial) -> Atom {
        let (name, [from, to]) = (format!("Counter {}", serial.id), serial.letters.clone());
        let (letters, number): (String, String) = serial.next.chars().partition(char::is_ascii_alphabetic);
        if letters != from {
            self.to.gap(format!("{name} stands at {}. Here its letters begin again at {from}.", serial.next));
        }
        let linked = serial.linked && self.message.serials().any(|other| other.id == 1);
        let counter = Counter {
            first: serial.first,
            // Without a step the number never moves.
            last: if serial.step == 0 { serial.first } else { serial.last },
            step: serial.step.max(1),
            width: serial.width as u8,
            leading_zeros: serial.leading_zeros,
            letters: (!from.is_empty()).then_some(Letters {
                first: from,
                last: to,
                after_number: serial.letters_after,
            }),
            repeats: serial.repeats + 1,
            carried_by: linked.then(|| "Counter 1".to_owned()),
            ..Counter::default()
        };
        self.to.counter(&name, counter, number.parse().ok())
    }

    /// Part 7, `p`, notes 1 and 3: the first window that holds a minute prints, and spaces where none does.
    fn shifts(&mut self, windows: &[Window]) -> Atom {
        let code_at = |minute: i32| {
            let since = |window: &Window, minute: i32| TimeOfDay::from_minutes(minute - window.from.minutes());
            let open = windows.iter().find(|window| since(window, minute) <= since(window, window.to.minutes()));
            open.map_or("", |window| window.code.as_str())
        };
        let edges =
            windows.iter().flat_map(|window| [window.from.minutes(), (window.to.minutes() + 1) % MINUTES_A_DAY]);
        let mut starts: Vec<i32> = edges.filter(|minute| code_at(*minute) != code_at(minute - 1)).collect();
        starts.sort_unstable();
        starts.dedup();
        if starts.is_empty() {
            starts.push(0);
        }
        let shift = |start: &i32| Shift { code: code_at(*start).to_owned(), from: TimeOfDay::from_minutes(*start) };
        let shifts: Vec<Shift> = starts.iter().map(shift).collect();
        if let Some(blank) = shifts.iter().find(|shift| shift.code.trim().is_empty()) {
            self.to
                .gap(format!("From {} the printer leaves the shift code blank. Give that shift a code.", blank.from));
        }
        self.to.shifts(Shifts(shifts))
    }
}

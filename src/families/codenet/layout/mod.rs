//! Places a label as an Ax will. Each row flows from left to right, around the tall fields of the rows above.

pub mod clocks;
pub mod codes;
mod counters;
pub mod dates;
pub mod logos;
pub mod record;
mod shifts;
mod slot;

use std::ops::Range;

use crate::families::codenet::profile::AxProfile;
use crate::families::codenet::profile::format::PrintFormat;
use crate::families::codenet::protocol::message::{
    Attributes, AxMessage, ClockField, Element, Item, LONGEST_NAME, Serial,
};
use crate::label::batch::Moment;
use crate::label::counter::Counter;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::{LiveDate, Piece, Resolved, Source};
use crate::label::units::{Dots, Strokes};
use crate::link::traffic::Command;
use crate::message::{Message, list_and, messages};
use crate::printer::Layout;
use crate::printer::checks::{check_glyphs, check_plain_name};
use crate::printer::print::{Mark, Print};
use crate::printer::remedy::use_height;
use crate::printer::repeat::{self, Repeat, Spacing};
use crate::raster::bitmap::Bitmap;
use codes::Graphic;
use dates::Tables;
use record::Record;
use slot::{Slot, align};

messages! {
    enum AxLayoutProblem {
        RowTooLong { longest: u32 } = "This row is more than {$longest} dots long. Shorten it.",
        FieldTooTall { height: Dots, rows: usize, room: usize, nearest: Dots } =
            "A field of {$height} takes {$rows} rows, and has room for {$room}. The nearest that fits is {$nearest}.",
        NoSuchFont { height: Dots, known: Message, nearest: Dots } =
            "This print format has no font of {$height}, only {$known}. The nearest that fits is {$nearest}.",
        TooManyRows { rows: usize } = "This print format has {$rows} {$rows ->
            [one] row
           *[other] rows
        }. Move the field up, or choose a format with more.",
    }
}

/// Assumption: the manual only says that an Ax takes more than 255 characters.
const LONGEST_LINE: Strokes = Strokes(8000);

pub struct AxLayout {
    label: Resolved,
    slots: Vec<Slot>,
    pub(super) profile: AxProfile,
    pub(super) message: AxMessage,
    pub(super) tables: Tables,
    pub(super) record: Record,
    pub(super) repeat: Option<Repeat>,
    /// These are the names of the counters behind serial numbers 1 and 2.
    serials: Vec<String>,
}

impl AxLayout {
    pub fn new(label: Resolved, profile: AxProfile, problems: &mut Problems) -> Self {
        check_plain_name(&label.name, LONGEST_NAME, "Domino Ax", problems);
        codes::check_count(&label, problems);
        logos::check_count(&label, problems);
        if let Some(error) = &profile.format_error {
            problems.error(None, error.clone());
        }
        let mut layout = Self {
            slots: align(place(&label, &profile, problems), &label, &profile),
            label,
            message: AxMessage::default(),
            tables: Tables::new(),
            record: Record::new(profile.port),
            serials: Vec::new(),
            repeat: None,
            profile,
        };
        layout.translate(problems);
        if let Some(every) = layout.profile.repeat_every {
            // Part 4, `[`: the pitch is from front to front. Assumption: it counts strokes, as that of `G` does.
            let spacing = Spacing { step: layout.profile.scale.x.into(), steps: 2..=99_999, is_gap: false };
            layout.repeat = Some(spacing.repeat(every, repeat::length(&layout), &layout.label, problems));
        }
        layout
    }

    pub(super) fn name(&self) -> &str {
        &self.label.name
    }

    pub(super) fn needs_clock(&self) -> bool {
        self.label.needs_clock()
    }

    pub(super) fn uploads(&self) -> Vec<Command> {
        logos::uploads(&self.label)
    }

    pub(super) fn counter(&self, serial: &Serial) -> (&str, &Counter) {
        let name = &self.serials[usize::from(serial.id) - 1];
        (name, &self.label.counters[name])
    }

    fn translate(&mut self, problems: &mut Problems) {
        let (serials, numbers) = counters::number(&self.label, problems);
        self.serials = serials;
        let mut numbers = numbers.into_iter();
        let mut lines: Vec<Vec<Item>> = vec![Vec::new(); self.label.lines.len()];
        let mut clock_fields: Vec<(ClockField, FieldId, LiveDate)> = Vec::new();
        let shifts = |slot: &Slot| if let Source::Shift(shifts) = &slot.source { shifts.0.len() } else { 0 };
        let mut spare_windows = shifts::MOST_WINDOWS.saturating_sub(self.slots.iter().map(shifts).sum());
        let mut shift_codes = 0;
        for slot in &self.slots {
            let id = slot.field.unwrap_or_default();
            let (start, sources, end) = match (&slot.source, &slot.graphic) {
                (Source::Code(code), Some(graphic)) => {
                    let (start, data, end) = graphic.commands(id, code, &mut self.tables, problems);
                    (Some(start), data, Some(end))
                }
                (source, _) => (None, vec![(source.clone(), self.label.streamed.contains(&id))], None),
            };
            let mut all = Vec::from_iter(start);
            for (source, streamed) in &sources {
                let elements = match source {
                    Source::Code(_) => Vec::new(),
                    Source::Text(value) if *streamed => {
                        vec![self.record.field(id, value, problems)]
                    }
                    Source::Logo(logo) => vec![Element::Logo(logos::stored_name(logo))],
                    Source::Text(text) => text.chars().map(Element::Character).collect(),
                    Source::Space(width) => {
                        let (whole, thin) = slot.spaces(*width);
                        [vec![Element::Character(' '); whole], vec![Element::ThinSpace; thin]].concat()
                    }
                    Source::Date(date) => dates::elements(id, date, &mut self.tables, problems),
                    Source::Counter(name) => {
                        let counter = &self.label.counters[name];
                        counters::check(id, name, counter, problems);
                        match numbers.next().flatten() {
                            Some(number) => vec![Element::Serial(counters::serial(number, counter))],
                            None => Vec::new(),
                        }
                    }
                    Source::Shift(shifts) => {
                        shift_codes += shifts.0.len();
                        shifts::check(id, shifts, shift_codes, problems);
                        vec![Element::Shifts(shifts::windows(id, shifts, &mut spare_windows, problems))]
                    }
                };
                for element in &elements {
                    if let (Element::Clock(field), Source::Date(date)) = (element, source) {
                        clock_fields.push((*field, id, date.clone()));
                    }
                }
                all.extend(elements);
            }
            lines[slot.line]
                .extend(all.into_iter().chain(end).map(|element| Item { attributes: slot.attributes, element }));
        }
        clocks::check(&clock_fields, problems);
        self.message = AxMessage { lines };
    }
}

impl Layout for AxLayout {
    fn draw(&self, moment: Moment) -> Print {
        let mut print = Print::blank(self.profile.format.height(), self.profile.scale);
        print.bands = self.profile.format.bands();
        print.lines = vec![String::new(); self.label.lines.len()];
        for slot in &self.slots {
            let (text, dots) = if let Source::Space(width) = slot.source {
                (" ".repeat(slot.spaces(width).0), Bitmap::new(width.0 as usize, slot.font.height().0.into()))
            } else if let Some(graphic) = &slot.graphic {
                graphic.draw(&self.label, &slot.source, moment, slot.font.height())
            } else {
                // Part 7, `p`: a shorter shift code keeps the place of the longest.
                let text = format!("{:1$}", self.label.text(&slot.source, moment), self.label.widest(&slot.source));
                let dots = slot.font.draw(&text, slot.attributes.look());
                (text, dots)
            };
            print.lines[slot.line] += &text;
            print.marks.push(Mark::new(slot.field, slot.x.0, self.profile.format.top(slot.line), dots));
        }
        self.profile.globals.apply(&mut print);
        print
    }
}

/// Assumption: the printer puts each character in the first free place of its row. A field that does not fit before a
/// tall one would be torn in two, so the gap is filled and the whole field follows the tall one.
fn place(label: &Resolved, profile: &AxProfile, problems: &mut Problems) -> Vec<Slot> {
    let format = &profile.format;
    let mut slots = Vec::new();
    // For each tall field, this holds the columns that it takes and the first row below it.
    let mut tall: Vec<(Range<Strokes>, usize)> = Vec::new();
    for (line, pieces) in label.lines.iter().enumerate() {
        let mut taken: Vec<Range<Strokes>> =
            tall.iter().filter(|tall| line < tall.1).map(|tall| tall.0.clone()).collect();
        taken.sort_by_key(|columns| columns.start);
        let mut taken = taken.into_iter().peekable();
        let mut x = Strokes(0);
        for piece in pieces {
            let graphic = Graphic::new(label, piece, format, problems);
            let attributes = attributes(
                piece,
                graphic.as_ref().map(|graphic| graphic.height).or(piece.style.height),
                format,
                problems,
            );
            let font = profile.font(attributes.size);
            check_glyphs(label, piece, &font, problems);
            let width = match (&piece.source, &graphic) {
                (Source::Space(width), _) => *width,
                (_, Some(graphic)) => graphic.width(&piece.source),
                _ => font.advance(attributes.look()) * label.widest(&piece.source),
            };
            while let Some(columns) = taken.next_if(|columns| x + width > columns.start) {
                if x < columns.start {
                    slots.push(Slot::padding(line, x, columns.start - x, profile));
                }
                x = columns.end;
            }
            if x + width > LONGEST_LINE {
                problems.error(piece.id, AxLayoutProblem::RowTooLong { longest: LONGEST_LINE.0 });
                break;
            }
            if width > Strokes(0) {
                tall.push((x..x + width, line + format.span(font.height())));
            }
            slots.push(Slot {
                field: Some(piece.id),
                source: piece.source.clone(),
                line,
                x,
                width,
                attributes,
                font,
                graphic,
            });
            x += width;
        }
    }
    slots
}

fn attributes(piece: &Piece, height: Option<Dots>, format: &PrintFormat, problems: &mut Problems) -> Attributes {
    let (id, style) = (piece.id, &piece.style);
    let height = height.unwrap_or(format.heights[0]);
    let room = format.lines.saturating_sub(id.line);
    let size = format.heights.iter().position(|known| *known == height);
    let fitting = format.heights.iter().filter(|known| format.span(**known) <= room);
    match fitting.min_by_key(|known| known.0.abs_diff(height.0)).copied() {
        Some(nearest) if nearest == height => {}
        Some(nearest) => {
            let why = if size.is_some() {
                AxLayoutProblem::FieldTooTall { height, rows: format.span(height), room, nearest }
            } else {
                let known = list_and(format.heights.iter().map(|known| known.0));
                AxLayoutProblem::NoSuchFont { height, known, nearest }
            };
            problems.error(id, why).offer(use_height(id, nearest));
        }
        None => {
            problems.error(id, AxLayoutProblem::TooManyRows { rows: format.lines });
        }
    }
    let size = size.unwrap_or(0);
    match piece.source {
        // A spacing's width is stated in dots, so bold must not widen it.
        Source::Space(_) => Attributes { size, ..Attributes::default() },
        _ => Attributes { size, bold: style.bold, reverse: style.reverse, invert: style.invert },
    }
}

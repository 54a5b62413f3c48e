//! Places a label as an Ax will: lines flow left to right, around the tall fields of the lines above.

use std::ops::Range;
use std::sync::Arc;

use super::codes::{self, Figure};
use super::dates::{self, Tables};
use super::format::PrintFormat;
use super::message::{AxMessage, ClockField, Item, LONGEST_NAME, Pen, Serial, Thing};
use super::stream::Record;
use super::{Globals, clocks, compile, counters, download, logos, shifts};
use crate::label::batch::Moment;
use crate::label::counter::Counter;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::label::resolve::{LiveDate, Piece, Resolved, Source};
use crate::label::units::{Dots, Strokes};
use crate::label::words::{count, list};
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::printer::Layout;
use crate::printer::checks::{check_glyphs, check_plain_name};
use crate::printer::download::{DownloadContext, Plan, Refusal};
use crate::printer::print::{Mark, Print, Scale};
use crate::printer::remedy::use_height;
use crate::raster::bitmap::Bitmap;
use crate::raster::font::{Font, Look};

/// Assumption: the manual only says that an Ax takes more than 255 characters.
const LONGEST_LINE: Strokes = Strokes(8000);

/// A field, or the padding that carries one past a tall field.
struct Slot {
    field: Option<FieldId>,
    source: Source,
    line: usize,
    x: Strokes,
    pen: Pen,
    font: Arc<Font>,
    figure: Option<Figure>,
}

impl Slot {
    /// A spacing as whole spaces and thin ones.
    fn spaces(&self, width: Strokes) -> (usize, usize) {
        let space = self.font.advance(Look::PLAIN).0.max(1);
        ((width.0 / space) as usize, (width.0 % space) as usize)
    }
}

pub struct AxLayout {
    label: Resolved,
    format: PrintFormat,
    scale: Scale,
    slots: Vec<Slot>,
    pub(super) globals: Globals,
    pub(super) message: AxMessage,
    pub(super) tables: Tables,
    pub(super) record: Record,
    /// The counter behind serial number 1, and behind 2.
    serials: Vec<String>,
}

impl AxLayout {
    pub fn new(label: Resolved, profile: &Profile, problems: &mut Problems) -> Self {
        check_plain_name(&label.name, LONGEST_NAME, "Domino Ax", problems);
        codes::check_count(&label, problems);
        logos::check_count(&label, problems);
        let format = PrintFormat::of(profile).unwrap_or_else(|why| {
            problems.error(None, why);
            PrintFormat::default()
        });
        let mut layout = Self {
            slots: place(&label, &format, problems),
            label,
            format,
            scale: super::PITCH.scale(profile),
            globals: Globals::of(profile),
            message: AxMessage::default(),
            tables: Tables::new(),
            record: Record::new(profile),
            serials: Vec::new(),
        };
        layout.translate(problems);
        layout
    }

    pub(super) fn name(&self) -> &str {
        &self.label.name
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
            let (start, sources, end) = match (&slot.source, &slot.figure) {
                (Source::Code(code), Some(figure)) => {
                    let (start, data, end) = figure.spell(id, code, &mut self.tables, problems);
                    (Some(start), data, Some(end))
                }
                (source, _) => (None, vec![(source.clone(), self.label.streamed.contains(&id))], None),
            };
            let mut all = Vec::from_iter(start);
            for (source, streamed) in &sources {
                let things = match source {
                    Source::Code(_) => Vec::new(),
                    Source::Text(value) if *streamed => {
                        vec![self.record.field(id, value, problems)]
                    }
                    Source::Logo(logo) => vec![Thing::Logo(logos::stored_name(logo))],
                    Source::Text(text) => text.chars().map(Thing::Character).collect(),
                    Source::Space(width) => {
                        let (whole, thin) = slot.spaces(*width);
                        [vec![Thing::Character(' '); whole], vec![Thing::ThinSpace; thin]].concat()
                    }
                    Source::Date(date) => dates::things(id, date, &mut self.tables, problems),
                    Source::Counter(name) => {
                        let counter = &self.label.counters[name];
                        counters::check(id, name, counter, problems);
                        numbers
                            .next()
                            .flatten()
                            .map(|number| Thing::Serial(counters::serial(number, counter)))
                            .into_iter()
                            .collect()
                    }
                    Source::Shift(shifts) => {
                        shift_codes += shifts.0.len();
                        shifts::check(id, shifts, shift_codes, problems);
                        vec![Thing::Shifts(shifts::windows(id, shifts, &mut spare_windows, problems))]
                    }
                };
                for thing in &things {
                    if let (Thing::Clock(field), Source::Date(date)) = (thing, source) {
                        clock_fields.push((*field, id, date.clone()));
                    }
                }
                all.extend(things);
            }
            lines[slot.line].extend(all.into_iter().chain(end).map(|thing| Item { pen: slot.pen, thing }));
        }
        clocks::check(&clock_fields, problems);
        self.message = AxMessage { lines };
    }
}

impl Layout for AxLayout {
    fn draw(&self, moment: Moment) -> Print {
        let mut print = Print::blank(self.format.height(), self.scale);
        print.bands = self.format.bands();
        print.lines = vec![String::new(); self.label.lines.len()];
        for slot in &self.slots {
            let (text, dots) = if let Source::Space(width) = slot.source {
                (" ".repeat(slot.spaces(width).0), Bitmap::new(width.0 as usize, slot.font.height().0.into()))
            } else if let Some(figure) = &slot.figure {
                figure.draw(&self.label, &slot.source, moment, slot.font.height())
            } else {
                // Part 7, `p`: a shorter shift code keeps the place of the longest.
                let text = format!("{:1$}", self.label.text(&slot.source, moment), self.label.widest(&slot.source));
                let dots = slot.font.draw(&text, slot.pen.look());
                (text, dots)
            };
            print.lines[slot.line] += &text;
            print.marks.push(Mark::new(slot.field, slot.x.0, self.format.top(slot.line), dots));
        }
        self.globals.apply(&mut print);
        print
    }

    fn compile(&self) -> Vec<Command> {
        let own = self.tables.iter().filter(|(table, text)| table.factory_text() != *text);
        let tables = own.map(|(table, text)| compile::load_table(*table, text));
        let label = [compile::store(self.name(), &self.message), compile::put_online(self.name())];
        self.uploads().into_iter().chain(tables).chain(label).collect()
    }

    fn for_product(&self) -> Option<Command> {
        self.record.command()
    }

    fn inspect<'a>(&'a self, wire: &mut Wire, request: &DownloadContext) -> Result<Plan<'a>, Refusal> {
        download::inspect(self, self.label.needs_clock(), wire, request)
    }
}

/// Assumption: the printer puts each character in the first free place of its line. A field that does not fit before
/// a tall one would be torn in two, so the gap is filled and the whole field follows the tall one.
fn place(label: &Resolved, format: &PrintFormat, problems: &mut Problems) -> Vec<Slot> {
    let mut slots = Vec::new();
    // The columns that each tall field takes, and the first line below it.
    let mut tall: Vec<(Range<Strokes>, usize)> = Vec::new();
    for (line, pieces) in label.lines.iter().enumerate() {
        let mut taken: Vec<Range<Strokes>> =
            tall.iter().filter(|tall| line < tall.1).map(|tall| tall.0.clone()).collect();
        taken.sort_by_key(|columns| columns.start);
        let mut taken = taken.into_iter().peekable();
        let mut x = Strokes(0);
        for piece in pieces {
            let figure = Figure::new(label, piece, format, problems);
            let pen = pen(piece, figure.as_ref().map(|figure| figure.height).or(piece.style.height), format, problems);
            let font = format.font(pen.size);
            check_glyphs(label, piece, &font, problems);
            let width = match (&piece.source, &figure) {
                (Source::Space(width), _) => *width,
                (_, Some(figure)) => figure.width(&piece.source),
                _ => font.advance(pen.look()) * label.widest(&piece.source),
            };
            while let Some(columns) = taken.next_if(|columns| x + width > columns.start) {
                if x < columns.start {
                    let source = Source::Space(columns.start - x);
                    slots.push(Slot {
                        field: None,
                        source,
                        line,
                        x,
                        pen: Pen::default(),
                        font: format.font(0),
                        figure: None,
                    });
                }
                x = columns.end;
            }
            if x + width > LONGEST_LINE {
                problems.error(piece.id, format!("This line is more than {} dots long. Shorten it.", LONGEST_LINE.0));
                break;
            }
            if width > Strokes(0) {
                tall.push((x..x + width, line + format.span(font.height())));
            }
            slots.push(Slot { field: Some(piece.id), source: piece.source.clone(), line, x, pen, font, figure });
            x += width;
        }
    }
    slots
}

fn pen(piece: &Piece, height: Option<Dots>, format: &PrintFormat, problems: &mut Problems) -> Pen {
    let (id, style) = (piece.id, &piece.style);
    let height = height.unwrap_or(format.heights[0]);
    let room = format.lines.saturating_sub(id.line);
    let size = format.heights.iter().position(|known| *known == height);
    let fitting = format.heights.iter().filter(|known| format.span(**known) <= room);
    match fitting.min_by_key(|known| known.0.abs_diff(height.0)).copied() {
        Some(nearest) if nearest == height => {}
        Some(nearest) => {
            let why = match size {
                Some(_) => format!("A field of {height} takes {} lines, and has room for {room}.", format.span(height)),
                None => {
                    let known = list(format.heights.iter().map(|known| known.0), "and");
                    format!("This print format has no font of {height}, only {known}.")
                }
            };
            let fix = use_height(id, nearest);
            problems.error(id, format!("{why} The nearest that fits is {nearest}.")).offer(fix);
        }
        None => {
            let lines = count(format.lines, "line");
            problems
                .error(id, format!("This print format has {lines}. Move the field up, or choose a format with more."));
        }
    }
    let size = size.unwrap_or(0);
    match piece.source {
        // Its width is stated in dots, whatever its look.
        Source::Space(_) => Pen { size, ..Pen::default() },
        _ => Pen { size, bold: style.bold, reverse: style.reverse, invert: style.invert },
    }
}

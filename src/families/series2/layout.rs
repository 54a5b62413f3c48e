//! Places a label as a Series 2 will: each field at its own distance from the box's edge, on its logical line.

use std::collections::BTreeMap;

use super::codes::Barcode;
use super::counts::{Counting, Counts};
use super::fonts::{self, FACES, Face, FontNumbers, GRID, Stamp};
use super::message::{BoxMessage, Cell, Entry, Mode, Shared};
use super::{
    BOX_LENGTH, COLUMN_PITCH, GLOBAL_STRING, HMI, LONGEST_BOX_MM, LONGEST_NAME, dates, download, heads, inches, plc,
    text,
};
use crate::label::batch::Moment;
use crate::label::problem::{Fix, Problems};
use crate::label::profile::{Heads, LogicalLine, Profile};
use crate::label::resolve::{Piece, Resolved, Source};
use crate::label::units::{Dots, Mils};
use crate::label::words::count;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::printer::Layout;
use crate::printer::checks::check_plain_name;
use crate::printer::download::{DownloadContext, Plan, Refusal};
use crate::printer::print::{Mark, Print, Units};
use crate::raster::bitmap::Bitmap;

/// The manual gives no limit. With this one, an `LFLD` fits a PLC's block.
const LONGEST_ENTRY: usize = 100;
/// Far past any box, so that a wild position costs nothing to draw.
const OUT_OF_SIGHT: u32 = 200_000;

struct Slot {
    piece: Piece,
    /// `None` for a field below the last one.
    line: Option<LogicalLine>,
    top: u32,
    start: u32,
    /// Where its last character ends, without the HMI after it.
    end: u32,
    face: Face,
    barcode: Option<Barcode>,
}

impl Slot {
    fn height(&self) -> Dots {
        self.line.filter(|_| self.barcode.is_some()).map_or(self.face.height, LogicalLine::height)
    }

    fn is_inked(&self) -> bool {
        self.end > self.start && !matches!(self.piece.source, Source::Space(_))
    }

    fn overlaps(&self, other: &Self) -> bool {
        let above = |a: &Self, b: &Self| a.top + u32::from(a.height().0) <= b.top;
        self.start < other.end && other.start < self.end && !above(self, other) && !above(other, self)
    }
}

pub struct BoxLayout {
    pub(super) label: Resolved,
    pub(super) profile: Profile,
    pub(super) heads: Heads,
    hmi: u32,
    slots: Vec<Slot>,
    pub(super) message: BoxMessage,
    pub(super) shared: Vec<Shared>,
    pub(super) counts: Vec<Counting>,
    pub(super) mode: Mode,
}

impl BoxLayout {
    pub fn new(label: Resolved, profile: &Profile, problems: &mut Problems) -> Self {
        check_name(&label.name, problems);
        let heads = heads::checked(profile).unwrap_or_else(|why| {
            problems.error(None, why);
            heads::stated(&Profile::default())
        });
        let mut layout = Self {
            label,
            profile: profile.clone(),
            heads,
            hmi: HMI.number(profile) as u32,
            slots: Vec::new(),
            message: BoxMessage { box_length: super::length(&BOX_LENGTH, profile), ..BoxMessage::default() },
            shared: Vec::new(),
            counts: Vec::new(),
            mode: super::mode(profile),
        };
        layout.slots = layout.place(problems);
        layout.check_room(problems);
        layout.translate(problems);
        layout
    }

    fn place(&self, problems: &mut Problems) -> Vec<Slot> {
        let (mut slots, numbers) = (Vec::new(), fonts::numbers(&self.profile));
        let usual = super::usual_height(&self.heads);
        for (index, pieces) in self.label.lines.iter().enumerate() {
            let line = self.heads.lines.get(index).copied();
            let below = || u32::from(self.heads.dots().0) + 19 * (index - self.heads.lines.len()) as u32;
            let top = line.map_or_else(below, |line| u32::from(line.first_dot) - 1);
            let mut next = 0;
            for piece in pieces {
                let barcode = if let Source::Code(code) = &piece.source {
                    Some(Barcode::new(piece, code, problems))
                } else {
                    None
                };
                let room = line.map_or(Dots(u16::MAX), LogicalLine::height);
                if let Some(barcode) = &barcode {
                    barcode.check_bearers(piece.id, room, heads::scale(&self.profile), problems);
                }
                let face = if barcode.is_some() { FACES[0] } else { face(piece, usual, room, &numbers, problems) };
                let why = match line {
                    Some(line) => {
                        heads::illegible(&self.heads, line, if barcode.is_some() { room } else { face.height })
                    }
                    None => Some(format!(
                        "This printer has {}. Move the field up, or give the printer more.",
                        count(self.heads.lines.len(), "logical line")
                    )),
                };
                if let Some(why) = why {
                    problems.error(piece.id, why);
                }
                let start = piece.style.position.map_or(next, |position| position.0).min(OUT_OF_SIGHT);
                let (length, gap) = match &piece.source {
                    Source::Space(width) => (width.0 * face.pitch.0, 0),
                    _ if let Some(barcode) = &barcode => (barcode.length().0, 0),
                    source => (self.label.widest(source) as u32 * face.advance(self.hmi).0, self.hmi * GRID.0),
                };
                next = start + length;
                slots.push(Slot {
                    piece: piece.clone(),
                    line,
                    top,
                    start,
                    end: start + length.saturating_sub(gap),
                    face,
                    barcode,
                });
            }
        }
        slots
    }

    fn check_room(&self, problems: &mut Problems) {
        let (inked, length): (Vec<&Slot>, _) =
            (self.slots.iter().filter(|slot| slot.is_inked()).collect(), self.message.box_length);
        let move_to = |slot: &Slot, to: u32| {
            let title = format!("Move it to {}", inches(Mils(to)));
            Fix::of_field(title, slot.piece.id, move |field| field.style.position = Some(Mils(to)))
        };
        for (index, slot) in inked.iter().enumerate() {
            if let Some(other) = inked[..index].iter().find(|other| other.overlaps(slot)) {
                let text = format!(
                    "It overlaps {}, which ends at {}. Move one of them.",
                    other.piece.id,
                    inches(Mils(other.end))
                );
                problems.error(slot.piece.id, text).offer(move_to(slot, other.end + self.hmi * GRID.0));
            }
            if slot.end > length.0 {
                let text = format!(
                    "It ends at {}, past the end of the box at {}. Move it, shorten it or use a narrower font.",
                    inches(Mils(slot.end)),
                    inches(length)
                );
                let problem = problems.error(slot.piece.id, text);
                if let Some(to) =
                    length.0.checked_sub(slot.end - slot.start).filter(|_| slot.piece.style.position.is_some())
                {
                    problem.offer(move_to(slot, to));
                }
                let needed = (i64::from(slot.end) * 254 + 9999) / 10_000;
                if needed <= LONGEST_BOX_MM {
                    let title = format!("The box is at least {needed} mm long");
                    problem
                        .offer(Fix::new(title, move |label| BOX_LENGTH.set(&mut label.profile, &needed.to_string())));
                }
            }
        }
    }

    /// Fields that follow each other in one font share an `LFLD`, as a person would write it.
    fn translate(&mut self, problems: &mut Problems) {
        let counts = Counts::new(&self.label, problems);
        let (mut rollover, mut shifts, mut strings) = (None, None, BTreeMap::new());
        let mut entries: Vec<Entry> = Vec::new();
        let mut runs_on_at = None;
        for Slot { piece, line, start, face, barcode, .. } in &self.slots {
            let mut cells = match &piece.source {
                Source::Text(plain) => {
                    text::check(piece.id, plain, problems);
                    Cell::of_text(plain)
                }
                Source::Date(date) => dates::cells(piece.id, date, &mut rollover, problems),
                Source::Shift(table) => dates::shift(piece.id, table, &mut shifts, problems),
                Source::Counter(name) => counts.cells.get(name).cloned().into_iter().collect(),
                Source::Space(_) | Source::Code(_) | Source::Logo(_) => Vec::new(),
            };
            if let Some(cell) = global_string(piece, &mut strings, problems) {
                cells = vec![cell];
            }
            let (line, mut x) = (line.map_or(0, |line| line.number), *start);
            self.message.barcodes.extend(barcode.iter().map(|barcode| barcode.parameters(Mils(x), line)));
            for cell in cells {
                let runs_on = runs_on_at == Some((line, x, face));
                match entries.last_mut().filter(|last| runs_on && last.text.len() + cell.source.len() <= LONGEST_ENTRY)
                {
                    Some(last) => last.text += &cell.source,
                    None => {
                        entries.push(Entry { line, offset: Mils(x), font: face.name.to_owned(), text: cell.source })
                    }
                }
                x += cell.width as u32 * face.advance(self.hmi).0;
                runs_on_at = (!cell.grows).then_some((line, x, face));
            }
        }
        entries.sort();
        self.message.barcodes.sort();
        (self.message.entries, self.counts) = (entries, counts.used);
        let settings = [Some(Shared::Hmi(self.hmi)), rollover.map(Shared::Rollover), shifts.map(Shared::Shifts)];
        let strings = strings.into_iter().map(|(number, text)| Shared::GlobalString(number, text));
        self.shared = settings.into_iter().flatten().chain(strings).collect();
    }
}

impl Layout for BoxLayout {
    fn draw(&self, moment: Moment) -> Print {
        let mut print = heads::blank(&self.heads, &self.profile);
        print.length = Some(self.message.box_length.0 / GRID.0);
        let mut stamps = Vec::new();
        for slot @ Slot { piece, top, start, face, barcode, .. } in &self.slots {
            let (field, text) = (Some(piece.id), self.label.text(&piece.source, moment));
            let text = match piece.source {
                Source::Space(width) => {
                    let (at, pitch) = (Units { x: start / GRID.0, y: *top }, Units { x: face.pitch.0 / GRID.0, y: 1 });
                    print.marks.push(Mark {
                        field,
                        at,
                        pitch,
                        dots: Bitmap::new(width.0 as usize, face.height.0.into()),
                    });
                    continue;
                }
                // The controller puts no spaces in the place of zeros.
                Source::Counter(_) => text.trim_start().to_owned(),
                _ => barcode.as_ref().map_or(text, |barcode| barcode.encoder.caption(&barcode.data)),
            };
            let bars = barcode.as_ref().map(|barcode| barcode.dots(slot.height(), print.scale));
            stamps.push(Stamp { field, line: piece.id.line, top: *top, offset: Mils(*start), face: *face, text, bars });
        }
        fonts::ink(stamps, self.hmi, &self.profile, &mut print);
        print
    }

    /// The heads are left alone: they are set up once, when the printer is installed.
    fn compile(&self) -> Vec<Command> {
        let mut commands = self.message.store(&self.label.name, &fonts::numbers(&self.profile));
        commands.extend(self.shared.iter().map(Shared::set));
        commands.extend(self.counts.iter().map(Counting::restart));
        commands.push(self.mode.start(&self.label.name));
        commands
    }

    fn prints_once(&self) -> bool {
        self.mode == Mode::Once
    }

    fn for_plc(&self) -> Option<String> {
        Some(plc::export(&self.label.name, &self.compile(), &self.message, &fonts::numbers(&self.profile)))
    }

    fn inspect<'a>(&'a self, wire: &mut Wire, request: &DownloadContext) -> Result<Plan<'a>, Refusal> {
        download::inspect(self, wire, request)
    }
}

/// `LDEL` has a wildcard, so a name holds nothing but plain characters.
fn check_name(name: &str, problems: &mut Problems) {
    check_plain_name(name, LONGEST_NAME, "Series 2", problems);
    if download::SPARES.contains(&name) {
        problems.error(None, "Downloads use this name for themselves. Give the label another.");
    }
}

/// The field's font, or the nearest that fits a line of `room` dots.
fn face(piece: &Piece, usual: Dots, room: Dots, numbers: &FontNumbers, problems: &mut Problems) -> Face {
    let (id, style) = (piece.id, &piece.style);
    // The manual names the codes ^R and ^U, but not how they are written or ended.
    if style.reverse || style.invert {
        let fix =
            Fix::of_field("Print it upright", id, |field| (field.style.reverse, field.style.invert) = (false, false));
        problems.error(id, "Mirrored and upside-down text are not available on a Series 2.").offer(fix);
    }
    let (height, pitch) = (style.height.unwrap_or(usual), COLUMN_PITCH.number(style) as u32);
    let distance =
        |face: &Face| (face.height.0.abs_diff(height.0), face.bold != style.bold, face.pitch.0.abs_diff(pitch));
    let fitting = FACES.into_iter().filter(|face| face.height <= room && numbers.contains_key(face.name));
    let Some(near) = fitting.min_by_key(distance) else {
        problems.error(id, format!("This printer has no font for a logical line of {room}. Make the line taller."));
        return FACES[0];
    };
    if distance(&near) != (0, false, 0) {
        let why = if height > room {
            format!("A font of {height} does not fit this logical line of {room}.")
        } else {
            format!(
                "This printer has no {}font of {height} with columns 0.0{pitch} in apart.",
                if style.bold { "bold " } else { "" }
            )
        };
        let fix = Fix::of_field(format!("Use {}", near.words()), id, move |field| {
            (field.style.height, field.style.bold) = (Some(near.height), near.bold);
            COLUMN_PITCH.set(&mut field.style, &near.pitch.0.to_string());
        });
        problems.error(id, why).offer(fix);
    }
    near
}

/// The cell for a field that is kept in a global string, which is added to `strings`.
fn global_string(piece: &Piece, strings: &mut BTreeMap<u8, String>, problems: &mut Problems) -> Option<Cell> {
    let number: u8 = GLOBAL_STRING.value(&piece.style).parse().ok()?;
    let why = match &piece.source {
        Source::Text(plain) if plain.chars().count() > LONGEST_NAME => {
            format!("A global string has at most {LONGEST_NAME} characters, and the printer would cut this one.")
        }
        Source::Text(plain) if *strings.entry(number).or_insert_with(|| text::encode(plain)) == text::encode(plain) => {
            return Some(Cell { grows: true, ..Cell::code(format!("STR {number}"), plain.chars().count()) });
        }
        Source::Text(_) => format!("An earlier field keeps another text in global string {number}."),
        _ => "Only a text, an answer or a batch date can be kept in a global string.".to_owned(),
    };
    let fix = Fix::of_field("Keep it in the label", piece.id, |field| GLOBAL_STRING.set(&mut field.style, "none"));
    problems.error(piece.id, why).offer(fix);
    None
}

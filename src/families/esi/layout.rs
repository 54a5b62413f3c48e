//! Places a label as a Videojet will: in the blocks of one matrix, with nothing but spaces between fields.

use super::blocks::{self, Block, Footprint};
use super::codes::Figure;
use super::compile::{self, Item};
use super::matrix::{MATRICES, Matrix};
use super::options::{self, Globals, NARROW, OwnLetters, STROKES, TOWER};
use super::remote::Record;
use super::setup::{Serializer, Setup};
use super::shapes::Face;
use super::wire::{message_mode, start_printing, stop_printing};
use super::{dates, download, most_strokes};
use crate::label::batch::Moment;
use crate::label::field::{Content, Field, FieldId};
use crate::label::problem::{Fix, Problems};
use crate::label::profile::Profile;
use crate::label::resolve::{Piece, Resolved, Source};
use crate::label::units::{Dots, Strokes};
use crate::label::words::count;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::printer::Layout;
use crate::printer::checks::check_glyphs;
use crate::printer::download::{DownloadContext, Plan, Refusal};
use crate::printer::font_set::FontSet;
use crate::printer::print::{Mark, Print, Scale};
use crate::printer::remedy::use_height;

/// 2.5. Assumption: an insert counts as the characters that it prints.
const MOST_CHARACTERS: usize = 500;
const MOST_STROKES: Strokes = Strokes(6000);

/// The in-line attributes of 5.7.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pen {
    pub strokes: u8,
    pub reverse: bool,
    pub invert: bool,
    pub narrow: bool,
}

impl Pen {
    pub const PLAIN: Self = Self { strokes: 1, reverse: false, invert: false, narrow: false };
}

/// A field, ready to be drawn and sent. A spacing has become its spaces.
pub struct Slot {
    pub id: FieldId,
    source: Source,
    /// The same, with its parts in the order in which they are sent.
    pub sent: Source,
    pub pen: Pen,
    pub items: Vec<Item>,
    face: Face,
    span: usize,
    characters: usize,
    figure: Option<Figure>,
    widest: Strokes,
}

impl Footprint for Slot {
    fn span(&self) -> usize {
        self.span
    }

    fn widest(&self) -> Strokes {
        self.widest
    }
}

pub struct EsiLayout {
    pub label: Resolved,
    pub model: String,
    pub matrix: &'static Matrix,
    pub globals: Globals,
    pub blocks: Vec<Block<Slot>>,
    pub setup: Setup,
    pub record: Record,
    scale: Scale,
}

impl EsiLayout {
    pub fn new(label: Resolved, profile: &Profile, problems: &mut Problems) -> Self {
        let matrix = Matrix::named(&profile.format).unwrap_or_else(|why| {
            let fitting = Matrix::for_lines(label.lines.len());
            problems.error(None, why).offer(use_matrix(fitting));
            fitting
        });
        let mut globals = Globals::of(profile);
        if globals.tower && matrix.id != "5x7" {
            globals.tower = false;
            let fix = Fix::new("Switch tower print off", |label| TOWER.switch(&mut label.profile, false));
            problems.error(None, "A Videojet has tower print only in the print format of 1 line of 5x7.").offer(fix);
        }
        let fonts = FontSet::new(&super::Esi, profile);
        let (setup, record) = (Setup::default(), Record::new(&label, profile, problems));
        let mut placer = Placer { label: &label, profile, fonts, matrix, globals, setup, record: &record, problems };
        let lines = placer.lines();
        let setup = placer.setup;
        let mut blocks = blocks::cut(lines);
        // The message need not end in empty lines.
        for block in &mut blocks {
            while block.rows.pop_if(|(_, row)| row.is_empty()).is_some() {}
        }
        check_length(&blocks, problems);
        Self {
            model: profile.model.clone(),
            matrix,
            globals,
            blocks,
            setup,
            record,
            scale: options::PITCH.scale(profile),
            label,
        }
    }

    fn slots(&self) -> impl Iterator<Item = &Slot> {
        self.blocks.iter().flat_map(|block| &block.rows).flat_map(|(_, row)| row)
    }

    pub fn has_figures(&self) -> bool {
        self.slots().any(|slot| slot.figure.is_some())
    }

    pub fn needs_unicode(&self) -> bool {
        self.slots().flat_map(|slot| &slot.items).any(|item| matches!(item, Item::Character(c) if !c.is_ascii()))
    }

    /// The most times that any stroke is printed.
    pub fn boldest(&self) -> usize {
        self.slots().map(|slot| self.globals.strokes_with(slot.pen.strokes)).max().unwrap_or(1)
    }
}

impl Layout for EsiLayout {
    fn draw(&self, moment: Moment) -> Print {
        let mut print = Print::blank(self.matrix.height(), self.scale);
        print.bands = self.matrix.bands();
        print.lines = vec![String::new(); self.matrix.lines];
        for block in &self.blocks {
            let start = print.width();
            for (line, row) in &block.rows {
                let mut x = start;
                for slot in row {
                    let text = self.label.text(&slot.source, moment);
                    let (text, dots) = match &slot.figure {
                        Some(figure) => {
                            let (text, dots) = figure.draw(&slot.source, &text, slot.face.font.height());
                            (text, dots.scaled(self.globals.strokes_with(slot.pen.strokes), 1))
                        }
                        None => (text.clone(), slot.face.draw(&text)),
                    };
                    // 5.7.1: a field is mirrored as a whole. Assumption: it turns upside down within its own line.
                    let dots = if slot.pen.reverse { dots.mirrored() } else { dots };
                    let dots = if slot.pen.invert { dots.flipped() } else { dots };
                    print.lines[*line] += &text;
                    x = print.marks.push_mut(Mark::new(Some(slot.id), x, self.matrix.top(*line), dots)).end().x;
                }
            }
        }
        if self.globals.readable.reverse {
            print.reverse();
        }
        if self.globals.invert {
            print.invert();
        }
        print
    }

    fn compile(&self) -> Vec<Command> {
        let mut orders = vec![message_mode()];
        orders.extend(compile::preamble(self));
        if self.globals != Globals::FACTORY {
            orders.push(stop_printing());
            orders.extend(compile::globals(self.globals, Globals::FACTORY.readable));
        }
        orders.extend(self.setup.settings.values().flatten().cloned());
        orders.extend(self.setup.serializers.iter().flat_map(Serializer::restart));
        orders.extend([compile::encoding(self.needs_unicode())].into_iter().chain(compile::take_over(self)));
        orders.extend(self.needs_unicode().then(|| compile::encoding(false)));
        orders.extend((self.globals != Globals::FACTORY).then(start_printing));
        orders.into_iter().map(|order| order.command).collect()
    }

    fn for_product(&self) -> Option<Command> {
        Some(super::stream::for_product(self))
    }

    fn inspect<'a>(&'a self, wire: &mut Wire, request: &DownloadContext) -> Result<Plan<'a>, Refusal> {
        download::inspect(self, wire, request)
    }
}

fn use_matrix(matrix: &'static Matrix) -> Fix {
    Fix::new(format!("Use {}", matrix.title()), |label| label.profile.format = matrix.id.to_owned())
}

/// Names the first field that goes past the end.
fn check_length(blocks: &[Block<Slot>], problems: &mut Problems) {
    let mut start = Strokes(0);
    for block in blocks {
        for (_, row) in &block.rows {
            let mut x = start;
            for slot in row {
                x += slot.widest();
                if x > MOST_STROKES {
                    let text = format!("A Videojet's label is at most {} dots long. Shorten it.", MOST_STROKES.0);
                    problems.error(slot.id, text);
                    return;
                }
            }
        }
        start += block.widest();
    }
}

struct Placer<'a> {
    label: &'a Resolved,
    profile: &'a Profile,
    fonts: FontSet,
    matrix: &'static Matrix,
    globals: Globals,
    setup: Setup,
    record: &'a Record,
    problems: &'a mut Problems,
}

impl Placer<'_> {
    /// The fields that have a place, on each line of the matrix.
    fn lines(&mut self) -> Vec<Vec<Slot>> {
        self.setup.share_out_counters(self.label, self.problems);
        let mut lines: Vec<Vec<Slot>> = (0..self.matrix.lines).map(|_| Vec::new()).collect();
        let mut characters = 0;
        for piece in self.label.pieces() {
            let Some(line) = lines.get_mut(piece.id.line) else {
                self.refuse_line(piece.id);
                continue;
            };
            let slot = self.slot(piece);
            characters += slot.characters;
            if characters > MOST_CHARACTERS {
                let text = format!("A Videojet's label has at most {MOST_CHARACTERS} characters. Shorten it.");
                self.problems.error(piece.id, text);
                break;
            }
            line.push(slot);
        }
        lines
    }

    fn refuse_line(&mut self, id: FieldId) {
        let (has, needed) = (count(self.matrix.lines, "line"), self.label.lines.len());
        let roomier = Some(Matrix::for_lines(needed)).filter(|matrix| matrix.lines >= needed);
        let remedy = if roomier.is_some() { "or choose a format with more" } else { "as no format has more than 5" };
        let problem = self.problems.error(id, format!("This print format has {has}. Move the field up, {remedy}."));
        problem.fixes.extend(roomier.map(use_matrix));
    }

    fn slot(&mut self, piece: &Piece) -> Slot {
        let figure = Figure::new(self.label, piece, self.matrix, self.problems);
        let height =
            self.height(piece.id, figure.as_ref().map(|figure| figure.height).or(piece.style.height), figure.is_some());
        let pen = self.pen(piece, height);
        let face = Face::new(&self.fonts, height, pen.narrow, self.globals.strokes_with(pen.strokes), self.globals);
        check_glyphs(self.label, piece, &face.font, self.problems);
        let source = match piece.source {
            Source::Space(width) => Source::Text(" ".repeat(self.spaces(piece.id, width, face.advance()))),
            _ => piece.source.clone(),
        };
        let sent = match &source {
            Source::Date(date) if pen.reverse => Source::Date(dates::mirrored(piece.id, date, self.problems)),
            other => other.clone(),
        };
        let (start, sources, end) = match &figure {
            Some(figure) => figure.spell(piece, &mut self.setup, self.problems),
            None => (None, vec![sent.clone()], None),
        };
        let data: Vec<Item> = sources.iter().flat_map(|source| self.items(piece.id, source)).collect();
        // 5.2.24: in Unicode, the first byte of these is the one that begins a command.
        if data.iter().any(|item| matches!(item, Item::Character('\u{1B00}'..='\u{1BFF}'))) {
            let text = "A Videojet would take a character from U+1B00 to U+1BFF as a command. Remove it.";
            self.problems.error(piece.id, text);
        }
        let items = start.into_iter().chain(data).chain(end).collect();
        let characters = sources.iter().map(|source| self.label.widest(source)).sum();
        let widest = figure.as_ref().map_or(face.advance() * characters, |figure| {
            figure.width(&source) * self.globals.strokes_with(pen.strokes)
        });
        Slot {
            id: piece.id,
            source,
            sent,
            pen,
            items,
            face,
            span: self.matrix.span(height),
            characters,
            figure,
            widest,
        }
    }

    fn items(&mut self, id: FieldId, source: &Source) -> Vec<Item> {
        if let Some(place) = self.record.insert(id) {
            return vec![Item::Insert(place)];
        }
        match source {
            Source::Text(text) => text.chars().map(Item::Character).collect(),
            Source::Date(date) => dates::items(id, date, OwnLetters::of(self.profile), &mut self.setup, self.problems),
            Source::Counter(name) => {
                let own = self.setup.serializers.iter().filter(|serializer| serializer.name == *name);
                own.map(|serializer| Item::Insert(vec![serializer.insert()])).collect()
            }
            Source::Shift(shifts) => {
                if let Err(why) = self.setup.shifts(shifts) {
                    self.problems.error(id, why);
                }
                vec![Item::Insert(vec![0x17])]
            }
            Source::Space(_) | Source::Code(_) | Source::Logo(_) => Vec::new(),
        }
    }

    /// The nearest that fits, where the field's own does not.
    fn height(&mut self, id: FieldId, wanted: Option<Dots>, is_figure: bool) -> Dots {
        let matrix = self.matrix;
        let wanted = wanted.unwrap_or(matrix.line_height());
        let fits = |matrix: &Matrix, height: Dots| id.line + matrix.span(height) <= matrix.lines;
        let fitting = matrix.heights().filter(|height| fits(matrix, *height));
        let nearest = fitting.min_by_key(|height| height.0.abs_diff(wanted.0)).unwrap_or(wanted);
        if nearest != wanted {
            let why = if matrix.heights().any(|height| height == wanted) {
                format!(
                    "A field of {wanted} takes {} lines, and has room for {}.",
                    matrix.span(wanted),
                    matrix.lines - id.line
                )
            } else {
                format!("This print format has no font of {wanted}.")
            };
            let fix = use_height(id, nearest);
            let other = MATRICES.iter().find(|other| {
                other.lines >= self.label.lines.len()
                    && other.heights().any(|height| height == wanted)
                    && fits(other, wanted)
            });
            let problem = self.problems.error(id, format!("{why} The nearest that fits is {nearest}."));
            problem.offer(fix).fixes.extend(other.map(use_matrix));
            // A lower font size is seldom enough for a code or a logo.
            if is_figure {
                problem.fixes.reverse();
            }
        }
        nearest
    }

    fn pen(&mut self, piece: &Piece, height: Dots) -> Pen {
        let (id, style) = (piece.id, &piece.style);
        // Its width is stated in dots, whatever its look.
        if matches!(piece.source, Source::Space(_)) {
            return Pen::PLAIN;
        }
        let strokes = (STROKES.number(style) as u8).max(1 + u8::from(style.bold));
        let (total, most) = (self.globals.strokes_with(strokes), most_strokes(&self.profile.model));
        if total > most {
            let text = format!(
                "With the multi-stroke for all labels, this field comes to {total} strokes. This model prints at most \
                 {most}; a Videojet 1880 prints more."
            );
            self.problems.error(id, text).offer(Fix::of_field("Remove the field's own multi-stroke", id, |field| {
                field.style.bold = false;
                STROKES.set(&mut field.style, "1");
            }));
        }
        let narrow = NARROW.is_on(style);
        if narrow && height != Dots(7) {
            let fix = Fix::of_field("Use the normal width", id, |field| NARROW.switch(&mut field.style, false));
            self.problems.error(id, "A Videojet has narrow characters only in the font of 7 dots.").offer(fix);
        }
        Pen { strokes, reverse: style.reverse, invert: style.invert, narrow }
    }

    fn spaces(&mut self, id: FieldId, width: Strokes, space: Strokes) -> usize {
        let space = space.0.max(1);
        let spaces = (width.0 + space / 2) / space;
        let nearest = spaces * space;
        if nearest != width.0 {
            let text = format!(
                "A Videojet makes a spacing of whole spaces, here {space} dots each. The nearest is {nearest} dots."
            );
            let widen = move |field: &mut Field| field.content = Content::Space(Strokes(nearest));
            self.problems.error(id, text).offer(Fix::of_field(format!("Use {nearest} dots"), id, widen));
        }
        spaces as usize
    }
}

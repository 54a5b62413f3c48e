//! Places a label as a Videojet will: in the blocks of one matrix, with nothing but spaces between fields.

use super::blocks::{self, Block, Footprint};
use super::codes::Figure;
use super::compile::{self, Item};
use super::matrix::{MATRICES, Matrix};
use super::options::{EsiModel, EsiProfile, Globals, NARROW, ProfileChange, STROKES};
use super::remote::Record;
use super::setup::{Serializer, Setup};
use super::shapes::Face;
use super::wire::{message_mode, start_printing, stop_printing};
use super::{dates, download};
use crate::label::batch::Moment;
use crate::label::field::{Content, Field, FieldId};
use crate::label::problem::{Fix, Problems};
use crate::label::resolve::{Piece, Resolved, Source};
use crate::label::units::{Dots, Strokes};
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::Layout;
use crate::printer::checks::check_glyphs;
use crate::printer::download::{DownloadContext, Plan, Refusal};
use crate::printer::print::{Mark, Print, Scale};
use crate::printer::remedy::use_height;

messages! {
    enum EsiLayoutProblem {
        TowerNeedsOneRow = "A Videojet has tower print only in the print format of 1 row of 5x7.",
        TooLong { most: u32 } = "A Videojet's label is at most {$most} dots long. Shorten it.",
        TooManyCharacters { most: usize } = "A Videojet's label has at most {$most} characters. Shorten it.",
        RowBelowFormat { rows: usize } = "This print format has {$rows ->
            [one] {$rows} row
           *[other] {$rows} rows
        }. Move the field up, or choose a format with more.",
        RowBelowEveryFormat { rows: usize } = "This print format has {$rows ->
            [one] {$rows} row
           *[other] {$rows} rows
        }. Move the field up, as no format has more than 5.",
        CharacterIsCommand = "A Videojet would take a character from U+1B00 to U+1BFF as a command. Remove it.",
        NoRoomForFont { wanted: Dots, rows: usize, room: usize, nearest: Dots } =
            "A field of {$wanted} takes {$rows} rows, and has room for {$room}. The nearest that fits is {$nearest}.",
        NoSuchFont { wanted: Dots, nearest: Dots } =
            "This print format has no font of {$wanted}. The nearest that fits is {$nearest}.",
        TooManyStrokes { total: usize, most: usize } = "With the multi-stroke for all labels, this field comes to \
            {$total} strokes. This model prints at most {$most}; a Videojet 1880 prints more.",
        NarrowNeedsSevenDots = "A Videojet has narrow characters only in the font of 7 dots.",
        SpacingNotWhole { space: u32, nearest: u32 } =
            "A Videojet makes a spacing of whole spaces, here {$space} dots each. The nearest is {$nearest} dots.",
    }

    enum EsiLayoutFix {
        UseFormat { format: Message } = "Use {$format}",
        UseSpacing { dots: u32 } = "Use {$dots} dots",
    }
}

/// The limits are those of 2.5. Assumption: an insert counts as the characters that it prints.
const MOST_CHARACTERS: usize = 500;
const MOST_STROKES: Strokes = Strokes(6000);

/// A pen holds the in-line attributes of 5.7.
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

/// A slot is a field that is ready to be drawn and sent. A spacing has become its spaces.
pub struct Slot {
    pub id: FieldId,
    source: Source,
    /// This is `source` with its parts in the order in which they are sent.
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
    pub model: EsiModel,
    pub matrix: &'static Matrix,
    pub globals: Globals,
    pub blocks: Vec<Block<Slot>>,
    pub setup: Setup,
    pub record: Record,
    scale: Scale,
}

impl EsiLayout {
    pub fn new(label: Resolved, profile: EsiProfile, problems: &mut Problems) -> Self {
        let matrix = match &profile.format {
            Ok(matrix) => *matrix,
            Err(unknown) => {
                let fitting = Matrix::for_lines(label.lines.len());
                problems.error(None, unknown.clone()).offer(use_matrix(fitting));
                fitting
            }
        };
        let mut globals = profile.globals;
        if globals.tower && !matrix.allows_tower() {
            globals.tower = false;
            let fix = ProfileChange::Tower(false).fix(text!("Switch tower print off"));
            problems.error(None, EsiLayoutProblem::TowerNeedsOneRow).offer(fix);
        }
        let record = Record::new(&label, &profile, problems);
        let mut placer = Placer {
            label: &label,
            profile: &profile,
            matrix,
            globals,
            setup: Setup::default(),
            record: &record,
            problems,
        };
        let lines = placer.lines();
        let setup = placer.setup;
        let mut blocks = blocks::cut(lines);
        // The message need not end in empty lines.
        for block in &mut blocks {
            while block.rows.pop_if(|(_, row)| row.is_empty()).is_some() {}
        }
        check_length(&blocks, problems);
        Self { model: profile.model, matrix, globals, blocks, setup, record, scale: profile.scale, label }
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

    /// Returns the most times that any stroke is printed.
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
                    // A field is mirrored as a whole (5.7.1). Assumption: it turns upside down within its own line.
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
        let mut commands = vec![message_mode()];
        commands.extend(compile::preamble(self));
        if self.globals != Globals::FACTORY {
            commands.push(stop_printing());
            commands.extend(compile::globals(self.globals, Globals::FACTORY.readable));
        }
        commands.extend(self.setup.settings.values().flatten().cloned());
        commands.extend(self.setup.serializers.iter().flat_map(Serializer::restart));
        commands.push(compile::encoding(self.needs_unicode()));
        commands.extend(compile::replace_message(self));
        if self.needs_unicode() {
            commands.push(compile::encoding(false));
        }
        if self.globals != Globals::FACTORY {
            commands.push(start_printing());
        }
        commands.into_iter().map(|command| command.command).collect()
    }

    fn for_product(&self) -> Option<Command> {
        Some(super::stream::for_product(self))
    }

    fn inspect<'a>(&'a self, wire: &mut Wire, request: &DownloadContext) -> Result<Plan<'a>, Refusal> {
        download::inspect(self, wire, request)
    }
}

fn use_matrix(matrix: &'static Matrix) -> Fix {
    ProfileChange::Format(matrix).fix(EsiLayoutFix::UseFormat { format: matrix.title() })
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
                    problems.error(slot.id, EsiLayoutProblem::TooLong { most: MOST_STROKES.0 });
                    return;
                }
            }
        }
        start += block.widest();
    }
}

struct Placer<'a> {
    label: &'a Resolved,
    profile: &'a EsiProfile,
    matrix: &'static Matrix,
    globals: Globals,
    setup: Setup,
    record: &'a Record,
    problems: &'a mut Problems,
}

impl Placer<'_> {
    /// Returns the fields that have a place, for each line of the matrix.
    fn lines(&mut self) -> Vec<Vec<Slot>> {
        self.setup.assign_serializers(self.label, self.problems);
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
                self.problems.error(piece.id, EsiLayoutProblem::TooManyCharacters { most: MOST_CHARACTERS });
                break;
            }
            line.push(slot);
        }
        lines
    }

    fn refuse_line(&mut self, id: FieldId) {
        let rows = self.matrix.lines;
        let larger = Matrix::for_lines(self.label.lines.len());
        if larger.lines >= self.label.lines.len() {
            self.problems.error(id, EsiLayoutProblem::RowBelowFormat { rows }).offer(use_matrix(larger));
        } else {
            self.problems.error(id, EsiLayoutProblem::RowBelowEveryFormat { rows });
        }
    }

    fn slot(&mut self, piece: &Piece) -> Slot {
        let figure = Figure::new(self.label, piece, self.matrix, self.problems);
        let height =
            self.height(piece.id, figure.as_ref().map(|figure| figure.height).or(piece.style.height), figure.is_some());
        let pen = self.pen(piece, height);
        let face =
            Face::new(&self.profile.fonts, height, pen.narrow, self.globals.strokes_with(pen.strokes), self.globals);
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
            Some(figure) => figure.encode(piece, &mut self.setup, self.problems),
            None => (None, vec![sent.clone()], None),
        };
        let data: Vec<Item> = sources.iter().flat_map(|source| self.items(piece.id, source)).collect();
        // In Unicode, the first byte of these characters is the one that begins a command (5.2.24).
        if data.iter().any(|item| matches!(item, Item::Character('\u{1B00}'..='\u{1BFF}'))) {
            self.problems.error(piece.id, EsiLayoutProblem::CharacterIsCommand);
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
            Source::Date(date) => dates::items(id, date, self.profile.own_letters, &mut self.setup, self.problems),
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

    /// Returns the field's own height if it fits. Otherwise it reports an error, and returns the nearest that does.
    fn height(&mut self, id: FieldId, wanted: Option<Dots>, is_figure: bool) -> Dots {
        let matrix = self.matrix;
        let wanted = wanted.unwrap_or(matrix.line_height());
        let fits = |matrix: &Matrix, height: Dots| id.line + matrix.span(height) <= matrix.lines;
        let fitting = matrix.heights().filter(|height| fits(matrix, *height));
        let nearest = fitting.min_by_key(|height| height.0.abs_diff(wanted.0)).unwrap_or(wanted);
        if nearest != wanted {
            let why = if matrix.heights().any(|height| height == wanted) {
                EsiLayoutProblem::NoRoomForFont {
                    wanted,
                    rows: matrix.span(wanted),
                    room: matrix.lines - id.line,
                    nearest,
                }
            } else {
                EsiLayoutProblem::NoSuchFont { wanted, nearest }
            };
            let fix = use_height(id, nearest);
            let other = MATRICES.iter().find(|other| {
                other.lines >= self.label.lines.len()
                    && other.heights().any(|height| height == wanted)
                    && fits(other, wanted)
            });
            let problem = self.problems.error(id, why);
            problem.offer(fix);
            if let Some(other) = other {
                problem.offer(use_matrix(other));
            }
            // A lower font size is seldom enough for a code or a logo.
            if is_figure {
                problem.fixes.reverse();
            }
        }
        nearest
    }

    fn pen(&mut self, piece: &Piece, height: Dots) -> Pen {
        let Piece { id, ref style, .. } = *piece;
        // A spacing's width is stated in dots, whatever its style.
        if matches!(piece.source, Source::Space(_)) {
            return Pen::PLAIN;
        }
        let strokes = (STROKES.number(style) as u8).max(1 + u8::from(style.bold));
        let total = self.globals.strokes_with(strokes);
        let most = self.profile.model.most_strokes();
        if total > most {
            let fix = Fix::of_field(text!("Remove the field's own multi-stroke"), id, |field| {
                field.style.bold = false;
                STROKES.set(&mut field.style, "1");
            });
            self.problems.error(id, EsiLayoutProblem::TooManyStrokes { total, most }).offer(fix);
        }
        let narrow = NARROW.is_on(style);
        if narrow && height != Dots(7) {
            let fix = Fix::of_field(text!("Use the normal width"), id, |field| NARROW.switch(&mut field.style, false));
            self.problems.error(id, EsiLayoutProblem::NarrowNeedsSevenDots).offer(fix);
        }
        Pen { strokes, reverse: style.reverse, invert: style.invert, narrow }
    }

    fn spaces(&mut self, id: FieldId, width: Strokes, space: Strokes) -> usize {
        let space = space.0.max(1);
        let spaces = (width.0 + space / 2) / space;
        let nearest = spaces * space;
        if nearest != width.0 {
            let widen = move |field: &mut Field| field.content = Content::Space(Strokes(nearest));
            let fix = Fix::of_field(EsiLayoutFix::UseSpacing { dots: nearest }, id, widen);
            self.problems.error(id, EsiLayoutProblem::SpacingNotWhole { space, nearest }).offer(fix);
        }
        spaces as usize
    }
}

//! Turns a message's blocks (5.8.1 to 5.8.4) and in-line attributes (5.7) into rows of fields.

use super::codes;
use super::inserts;
use super::state::CaptureState;
use crate::families::esi::layout::blocks::{Footprint, cut};
use crate::families::esi::layout::face::Face;
use crate::families::esi::profile::matrix::{MATRICES, Matrix};
use crate::families::esi::profile::{EsiProfile, NARROW, ProfileChange, STROKES};
use crate::families::esi::protocol::codes::ends;
use crate::families::esi::protocol::commands::ESC;
use crate::families::esi::protocol::frame::Frame;
use crate::families::esi::protocol::pen::{Pen, swaps_lines};
use crate::label::field::{Content, Field, Style};
use crate::label::units::{Dots, Strokes};
use crate::link::traffic::{hex, readable};
use crate::message::{Message, messages};
use crate::printer::Family;
use crate::printer::import::{Atom, Imported};
use crate::raster::font_registry::FontRegistry;

messages! {
    enum EsiMessageGap {
        StrayByte { byte: String } = "The stray byte {$byte} is left out.",
        MatrixChanges =
            "The message changes its matrix halfway, but a label has one print format. Check each field's size.",
        FieldsMoved = "Some fields stand a few dots from where the message has them. Check the preview.",
        /// This phrase names a field that was not imported.
        UnknownCommand { bytes: String } = "the command {$bytes}",
    }

    enum EsiMessageNote {
        NoMatrix { format: Message } = "The capture chooses no matrix, so it is {$format}.",
    }
}

struct Block {
    /// This is the matrix's in-line code, if one was chosen.
    code: Option<u8>,
    sub_font: u8,
    /// There is always at least one row.
    rows: Vec<Vec<(Pen, Atom)>>,
}

impl Block {
    fn push(&mut self, pen: Pen, atom: Atom) {
        if let Some(row) = self.rows.last_mut() {
            row.push((pen, atom));
        }
    }
}

/// This is a field with the place where the printer puts it.
#[derive(Clone)]
struct Placed {
    field: Field,
    span: usize,
    width: Strokes,
    /// Padding has no place of its own.
    x: Option<Strokes>,
}

impl Footprint for &Placed {
    fn span(&self) -> usize {
        self.span
    }

    fn widest(&self) -> Strokes {
        self.width
    }
}

struct Row {
    line: usize,
    height: Dots,
    fields: Vec<Placed>,
}

impl Row {
    fn width(&self) -> Strokes {
        self.fields.iter().fold(Strokes(0), |sum, field| sum + field.width)
    }
}

fn read_blocks(frames: &[Frame], state: &CaptureState, to: &mut Imported) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut pen = Pen::default();
    let mut block = Block { code: state.matrix, sub_font: 0, rows: vec![Vec::new()] };
    // This holds the code that has begun, with its data so far.
    let mut open = None;
    // The end of the message ends a code too (5.11).
    let end = Frame::Command(vec![0x85, 0x01]);
    for (index, frame) in frames.iter().chain([&end]).enumerate() {
        let mut atom = None;
        match frame {
            Frame::Character('\t') => block.rows.push(Vec::new()),
            Frame::Character(c) if c.is_control() => {
                to.gap(EsiMessageGap::StrayByte { byte: format!("{:02X}", *c as u32) })
            }
            Frame::Character(c) => atom = Some(Atom::text(*c)),
            Frame::Graphics(_) => {}
            Frame::Command(bytes) => match bytes[..] {
                [0x80, code @ (0x00..=0x07 | 0x12 | 0x13)] => pen.take(code, index),
                // The end of a custom font and the filler for older printers print nothing.
                [0x80, 0x11] | [0x84, 0x0E] => {}
                [0x81, code] if code <= 3 || MATRICES.iter().any(|matrix| matrix.code == code) => {
                    let (code, sub_font) = if code <= 3 { (block.code, code) } else { (Some(code), 0) };
                    blocks.push(std::mem::replace(&mut block, Block { code, sub_font, rows: vec![Vec::new()] }));
                }
                [0x82, number @ (0 | 1)] => atom = Some(codes::graphics(number, state, to)),
                [0x84, 0x43, _, ref name @ ..] => atom = Some(to.logo(&readable(name), None)),
                [0x85, code, ref data @ ..] if ends(code) || codes::symbol(code, data, state).is_some() => {
                    let next = codes::symbol(code, data, state).map(|symbol| (symbol, Vec::new()));
                    if let Some((symbol, data)) = std::mem::replace(&mut open, next) {
                        block.push(pen, codes::code(symbol, data, state, to));
                    }
                }
                [0x84, code, ref data @ ..] => atom = Some(inserts::atom(code, data, state, to)),
                _ => atom = Some(to.stand_in(EsiMessageGap::UnknownCommand { bytes: hex(&[ESC, bytes[0], bytes[1]]) })),
            },
        }
        let Some(atom) = atom else { continue };
        match &mut open {
            Some((_, data)) => data.push(atom),
            None => block.push(pen, atom),
        }
    }
    blocks.push(block);
    blocks.retain(|block| block.rows.iter().any(|row| !row.is_empty()));
    blocks
}

fn matrix_of(code: Option<u8>, mixed: bool) -> Option<&'static Matrix> {
    MATRICES.iter().filter(|matrix| Some(matrix.code) == code).min_by_key(|matrix| matrix.is_mixed() != mixed)
}

pub fn import(frames: &[Frame], state: &CaptureState, fonts: &FontRegistry) -> Imported {
    let mut to = Imported::new("", &state.common_profile);
    let blocks = read_blocks(frames, state, &mut to);
    let mixed = blocks.iter().any(|block| block.sub_font != 0);
    let matrix = blocks.iter().filter_map(|block| matrix_of(block.code, mixed)).max_by_key(|matrix| matrix.height());
    let matrix = matrix.unwrap_or_else(|| {
        let fitting = Matrix::for_lines(blocks.iter().map(|block| block.rows.len()).max().unwrap_or(1));
        to.note(EsiMessageNote::NoMatrix { format: fitting.title() });
        fitting
    });
    if blocks.iter().any(|block| block.code.is_some_and(|code| code != matrix.code)) {
        to.gap(EsiMessageGap::MatrixChanges);
    }
    let mut profile = state.profile.clone();
    profile.apply(ProfileChange::Format(matrix), &mut to.label.profile);
    if !matrix.allows_tower() {
        profile.apply(ProfileChange::Tower(false), &mut to.label.profile);
    }
    let mut placer = Placer { family: state.family, to, matrix, profile, fonts };
    let mut x = Strokes(0);
    let blocks = blocks.into_iter().map(|block| placer.rows(block, mixed, &mut x)).collect();
    placer.finish(blocks)
}

struct Placer<'a> {
    family: &'static dyn Family,
    to: Imported,
    matrix: &'static Matrix,
    profile: EsiProfile,
    fonts: &'a FontRegistry,
}

impl Placer<'_> {
    fn rows(&mut self, block: Block, mixed: bool, x: &mut Strokes) -> Vec<Row> {
        let own = matrix_of(block.code, mixed).unwrap_or(self.matrix);
        let small = own.line_height();
        let tallest = own.heights().last().unwrap_or_default();
        let swapped = swaps_lines(&block.rows, |(pen, _)| *pen);
        let mut rows = Vec::new();
        for (index, atoms) in block.rows.into_iter().enumerate() {
            let (line, height) = match (block.sub_font, index) {
                (0, 0) => (0, tallest),
                (2, 1) | (3, 0) if own.is_mixed() => (index, Dots(16)),
                (3, _) if own.is_mixed() => (index + 1, small),
                _ => (index, small),
            };
            let line = if swapped { own.lines.checked_sub(line + own.span(height)).unwrap_or(line) } else { line };
            let mut row = Row { line, height, fields: Vec::new() };
            let mut at = *x;
            for run in atoms.chunk_by(|a, b| a.0 == b.0) {
                let fields = self.fields(run, height);
                for field in fields {
                    at += row.fields.push_mut(self.placed(field, height, Some(at))).width;
                }
            }
            rows.push(row);
        }
        *x += rows.iter().map(Row::width).max().unwrap_or_default();
        rows
    }

    /// The atoms all have the same pen. 5.7.1 mirrors each insert and each text in its place, but a label a whole date.
    fn fields(&mut self, run: &[(Pen, Atom)], height: Dots) -> Vec<Field> {
        let style = self.style(run[0].0, height);
        let atom = |(_, atom): &(Pen, Atom)| atom.clone();
        if !style.reverse {
            return self.to.fields(&style, run.iter().map(atom));
        }
        let is_text = |(_, atom): &(Pen, Atom)| matches!(atom, Atom::Other(Content::Text(_)));
        let in_a_mirror = run.chunk_by(|a, b| is_text(a) && is_text(b)).rev().flatten();
        self.to.fields(&style, in_a_mirror.map(atom)).into_iter().rev().collect()
    }

    fn style(&self, pen: Pen, height: Dots) -> Style {
        let mut style = Style {
            height: Some(height).filter(|height| *height != self.matrix.line_height()),
            bold: pen.extra_strokes == 1,
            reverse: pen.reverse.is_some(),
            invert: pen.invert.is_some(),
            ..Style::default()
        };
        if pen.extra_strokes > 1 {
            STROKES.set(&mut style, &(pen.extra_strokes + 1).to_string());
        }
        NARROW.switch(&mut style, pen.narrow && height == Dots(7));
        style
    }

    fn placed(&self, mut field: Field, height: Dots, x: Option<Strokes>) -> Placed {
        if matches!(field.content, Content::Code(_) | Content::Logo(_)) {
            // Without a size of its own, it would choose one.
            field.style.height = Some(height);
            let width = self.to.measure(self.family, &self.to.label.profile, field.clone(), self.fonts);
            return Placed { span: self.matrix.span(height), width, field, x };
        }
        let strokes =
            self.profile.globals.strokes_with((STROKES.number(&field.style) as u8).max(1 + u8::from(field.style.bold)));
        let advance =
            Face::new(&self.profile.fonts, height, NARROW.is_on(&field.style), strokes, self.profile.globals).advance();
        Placed { span: self.matrix.span(height), width: advance * self.to.widest(&field.content), field, x }
    }

    /// A label has no blocks: its layout cuts them anew. Spaces at the ends of rows make it cut them where they were.
    fn finish(mut self, mut blocks: Vec<Vec<Row>>) -> Imported {
        let mut kept = self.keeps_places(&blocks);
        for first_rows in [false, true] {
            if kept {
                break;
            }
            let inner = blocks.len().saturating_sub(1);
            for rows in &mut blocks[..inner] {
                self.pad(rows, first_rows);
            }
            kept = self.keeps_places(&blocks);
        }
        if !kept {
            self.to.gap(EsiMessageGap::FieldsMoved);
        }
        for row in blocks.into_iter().flatten() {
            self.to.add(row.line, row.fields.into_iter().map(|placed| placed.field).collect());
        }
        self.to
    }

    /// A first row has to cover the block, and any other must not outgrow it.
    fn pad(&self, rows: &mut Vec<Row>, first: bool) {
        let width = rows.iter().map(Row::width).max().unwrap_or_default();
        let small = self.matrix.line_height();
        let below = rows.iter().map(|row| row.line + self.matrix.span(row.height)).max().unwrap_or(0);
        rows.extend((below..self.matrix.lines).map(|line| Row { line, height: small, fields: Vec::new() }));
        for row in rows.iter_mut().filter(|row| first == (row.line == 0)) {
            let spaces = |count: u32| {
                let field = Field {
                    content: Content::Text(" ".repeat(count as usize)),
                    style: self.style(Pen::default(), row.height),
                };
                self.placed(field, row.height, None)
            };
            let lack = (width - row.width()).0;
            let space = spaces(1).width.0.max(1);
            let count = if first { lack.div_ceil(space) } else { lack / space };
            if count > 0 {
                let padding = spaces(count);
                row.fields.push(padding);
            }
        }
    }

    fn keeps_places(&self, blocks: &[Vec<Row>]) -> bool {
        let mut lines: Vec<Vec<&Placed>> = vec![Vec::new(); self.matrix.lines];
        for row in blocks.iter().flatten().filter(|row| !row.fields.is_empty()) {
            // The layout refuses what reaches below the matrix.
            if row.line + self.matrix.span(row.height) > lines.len() {
                return true;
            }
            lines[row.line].extend(&row.fields);
        }
        let mut start = Strokes(0);
        for block in cut(lines) {
            for (_, row) in &block.rows {
                let mut x = start;
                for field in row {
                    if field.x.is_some_and(|own| own != x) {
                        return false;
                    }
                    x += field.width;
                }
            }
            start += block.widest();
        }
        true
    }
}

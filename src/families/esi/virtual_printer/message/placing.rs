//! Places and draws a message. It shares no layout with the preview.

use jiff::civil::DateTime;

use super::super::inserts::Inserts;
use super::super::replies::{ILLEGAL_DATA, TOO_LONG};
use super::super::text;
use super::{Element, Item, StoredMessage};
use crate::families::esi::profile::Globals;
use crate::families::esi::protocol::codes::{self, Graphics};
use crate::families::esi::protocol::matrices::{Matrix, Row, SINGLE_5X7};
use crate::families::esi::protocol::pen::swaps_lines;
use crate::families::esi::protocol::symbol::Symbol;
use crate::label::resolve::LOGO_TEXT;
use crate::printer::font_set::FontSet;
use crate::printer::print::{Mark, Print, Scale};
use crate::raster::bitmap::Bitmap;

/// The limits are those of 2.5.
const MOST_CHARACTERS: usize = 500;
const MOST_STROKES: u32 = 6000;

/// A print depends on these besides its message.
pub struct PrintContext<'a> {
    pub inserts: &'a Inserts,
    pub graphics: &'a Graphics,
    pub fonts: &'a FontSet,
    pub now: DateTime,
    pub scale: Scale,
    pub most_strokes: usize,
}

impl StoredMessage {
    /// Returns the reply that refuses the finished message, if there is one.
    pub fn fault(&self, context: &PrintContext) -> Option<u8> {
        let written = self.elements().filter(|element| matches!(element, Element::Character(_) | Element::Insert(_)));
        let characters: usize = written.map(|element| self.text(element, context).chars().count()).sum();
        let too_long = || characters > MOST_CHARACTERS || self.print(context).width() > MOST_STROKES;
        // Remote data may yet make a code valid. Assumption: a code without data stays blank.
        let waits = self.shows_remote_data();
        let mut codes = self.elements().filter_map(|element| self.code(element, context));
        let illegal = !waits && codes.any(|(symbol, data)| !data.is_empty() && symbol.encoder.encode(&data).is_err());
        self.error_reply.or(illegal.then_some(ILLEGAL_DATA)).or_else(|| too_long().then_some(TOO_LONG))
    }

    pub(super) fn code(&self, element: &Element, context: &PrintContext) -> Option<(Symbol, String)> {
        let Element::Code(symbol, data) = element else { return None };
        Some(codes::read(*symbol, &data.iter().map(|element| self.text(element, context)).collect::<String>()))
    }

    pub(super) fn text(&self, element: &Element, context: &PrintContext) -> String {
        match element {
            Element::Character(c) => c.to_string(),
            Element::Insert(insert) => context.inserts.text(*insert, &self.message_settings.expiries, context.now),
            Element::Code(..) => {
                self.code(element, context).map(|(symbol, data)| symbol.encoder.caption(&data)).unwrap_or_default()
            }
            Element::Logo(_) => LOGO_TEXT.to_owned(),
        }
    }

    /// Returns the dots of a code or a logo.
    fn figure(&self, element: &Element, height: usize, context: &PrintContext) -> Option<Bitmap> {
        match element {
            Element::Logo(number) => Some(
                number.map(|number| context.graphics.characters[number].in_cell(height, false)).unwrap_or_default(),
            ),
            _ => self.code(element, context).map(|(symbol, data)| symbol.draw(&data, height)),
        }
    }

    /// Returns the text of the print, as 5.1.9 reports it.
    pub fn transcript(&self, context: &PrintContext) -> String {
        let line = |items: &Vec<Item>| items.iter().map(|item| self.text(&item.element, context)).collect::<String>();
        self.blocks().map(|block| block.lines.iter().map(line).collect::<Vec<_>>().join("\t")).collect()
    }

    pub fn print(&self, context: &PrintContext) -> Print {
        let mut print = Print::blank(0, context.scale);
        print.lines = vec![String::new(); 5];
        for block in self.blocks() {
            let left = print.width();
            let mut marks = Vec::new();
            let bottom = block.rows.iter().map(|row| row.top + u32::from(row.height)).max().unwrap_or(0);
            let swapped = swaps_lines(&block.lines, |item| item.pen);
            for (row, items) in block.rows.iter().zip(&block.lines) {
                let top = if swapped { bottom - row.top - u32::from(row.height) } else { row.top };
                print.lines[row.line].extend(as_read(items).map(|item| self.text(&item.element, context)));
                marks.extend(self.draw_row(block.matrix, *row, items, (left, top), context));
            }
            print.marks.append(&mut marks);
            print.height = print.height.max(bottom);
        }
        if self.message_settings.globals.readable.reverse {
            print.reverse();
        }
        if self.message_settings.globals.invert != self.message_settings.head_inverted {
            print.invert();
        }
        print
    }

    fn draw_row(
        &self,
        matrix: Matrix,
        row: Row,
        items: &[Item],
        (mut x, top): (u32, u32),
        with: &PrintContext,
    ) -> Vec<Mark> {
        let globals = Globals {
            tower: self.message_settings.globals.tower && matrix == SINGLE_5X7,
            ..self.message_settings.globals
        };
        let mut marks = Vec::new();
        for field in fields(items) {
            for index in 0..field.len() {
                let item = &field[if field[0].pen.reverse.is_some() { field.len() - 1 - index } else { index }];
                let strokes = text::strokes(globals, item.pen).min(with.most_strokes);
                let font = text::font(with.fonts, row.height, item.pen);
                let figure = self.figure(&item.element, row.height.into(), with);
                let mut dots = figure
                    .unwrap_or_else(|| text::draw(&self.text(&item.element, with), &font, globals))
                    .scaled(strokes, 1);
                if item.pen.reverse.is_some() {
                    dots = dots.mirrored();
                }
                if item.pen.invert.is_some() {
                    dots = dots.flipped();
                }
                x = marks.push_mut(Mark::new(None, x, top, dots)).end().x;
            }
        }
        marks
    }
}

/// 5.7.1 mirrors each field in its place. Assumption: an insert is a field, and so is a stretch of text.
fn fields(items: &[Item]) -> impl DoubleEndedIterator<Item = &[Item]> {
    items.chunk_by(|a, b| {
        a.pen == b.pen && matches!((&a.element, &b.element), (Element::Character(_), Element::Character(_)))
    })
}

/// A mirrored run is read in a mirror, where its last field comes first.
fn as_read(items: &[Item]) -> impl Iterator<Item = &Item> {
    let runs = items.chunk_by(|a, b| a.pen.reverse.is_some() && a.pen.reverse == b.pen.reverse);
    runs.flat_map(|run| fields(run).rev().flatten())
}

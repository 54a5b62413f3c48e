//! Lays out pages from the top downwards, in the look that all our papers share. Places are millimetres from the top
//! left corner. The words are English whatever the user's language.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use super::dots::{self, View};
use super::page::{Document, POINTS_PER_MM, Page, PaperSize, Rectangle, Shape, Stroke, TextStyle, Weight};
use super::typeface;
use crate::label::pack::Rgb;
use crate::message::{Message, messages, text};
use crate::printer::print::Print;
use crate::raster::typeset::script;

messages! {
    enum PaperWords {
        PageNumber { page: usize, pages: usize } = "Page {$page} of {$pages}",
        Lacking { characters: String } = "The PDF has no font for {$characters}. In text each is written as its \
            Unicode number. The dots of the code are not affected.",
    }
}

pub const MARGIN: f32 = 16.0;
const FOOTER_HEIGHT: f32 = 20.0;
/// The room that [`Paper::heading`] takes.
pub const HEADING_HEIGHT: f32 = 11.0;

pub const INK: Rgb = Rgb([0x17, 0x1C, 0x26]);
pub const GREY: Rgb = Rgb([0x5C, 0x65, 0x73]);
pub const ACCENT: Rgb = Rgb([0x1F, 0x56, 0xC9]);
pub const TINT: Rgb = Rgb([0xF2, 0xF4, 0xF7]);
pub const HAIRLINE: Stroke = Stroke { width: 0.5, colour: Rgb([0xD3, 0xD8, 0xE0]) };
pub const PEN: Stroke = Stroke { width: 0.6, colour: GREY };

pub const BODY: TextStyle = TextStyle { size: 9.0, weight: Weight::Regular, colour: INK, is_code: false };
pub const STRONG: TextStyle = TextStyle { weight: Weight::SemiBold, ..BODY };
pub const CODE: TextStyle = TextStyle { is_code: true, ..STRONG };
pub const SMALL: TextStyle = TextStyle { size: 7.5, colour: GREY, ..BODY };

/// Returns the distance from one line of text to the next.
pub fn leading(style: TextStyle) -> f32 {
    style.size * 1.35 / POINTS_PER_MM
}

pub fn text_width(text: &str, style: TextStyle) -> f32 {
    typeface::width(text, style) / POINTS_PER_MM
}

pub fn can_write(text: &str) -> bool {
    text.chars().all(|c| c == '\n' || typeface::has(c))
}

fn points(place: [f32; 2]) -> [f32; 2] {
    place.map(|length| length * POINTS_PER_MM)
}

/// One cell of a row: its width, and its text.
pub struct Cell(pub f32, pub TextStyle, pub Message);

pub struct Paper {
    /// The width and the height of a page.
    size: [f32; 2],
    done: Vec<Vec<Shape>>,
    shapes: Vec<Shape>,
    /// The characters that were written as numbers.
    lacking: BTreeSet<char>,
    /// The top of the free part of the page.
    pub y: f32,
    /// The end of the free part of the page.
    pub bottom: f32,
}

impl Paper {
    pub fn new(size: PaperSize) -> Self {
        Self::sized(size.millimetres())
    }

    pub fn landscape(size: PaperSize) -> Self {
        let [short, long] = size.millimetres();
        Self::sized([long, short])
    }

    fn sized(size: [f32; 2]) -> Self {
        let bottom = size[1] - FOOTER_HEIGHT;
        Self { size, done: Vec::new(), shapes: Vec::new(), lacking: BTreeSet::new(), y: MARGIN, bottom }
    }

    /// Returns the width between the margins.
    pub fn width(&self) -> f32 {
        self.size[0] - 2.0 * MARGIN
    }

    pub fn right(&self) -> f32 {
        MARGIN + self.width()
    }

    /// Returns how far `write` would move down a page that has no end.
    pub fn height_of(&self, write: impl FnOnce(&mut Self)) -> f32 {
        let mut trial = Self { bottom: f32::INFINITY, ..Self::sized(self.size) };
        write(&mut trial);
        trial.y - MARGIN
    }

    pub fn new_page(&mut self) {
        self.done.push(std::mem::take(&mut self.shapes));
        self.y = MARGIN;
    }

    /// Begins a new page unless `height` is still free on this one.
    pub fn need(&mut self, height: f32) {
        if self.y + height > self.bottom + 0.01 && self.y > MARGIN {
            self.new_page();
        }
    }

    /// Puts a message into words. A character that no font has is written by its number, never dropped. So is one that
    /// would turn the text after it round, since a lot could then read as another.
    fn spell(&mut self, message: impl Into<Message>) -> String {
        let mut text = String::new();
        for c in message.into().to_string().nfc() {
            let sets_direction = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
            if c == '\n' || (typeface::has(c) && !sets_direction) {
                text.push(c);
                continue;
            }
            if !sets_direction {
                self.lacking.insert(c);
            }
            text += &format!("<U+{:04X}>", u32::from(c));
        }
        text
    }

    /// Writes one line of text. `top` is the top of its [`leading`].
    pub fn text(&mut self, [x, top]: [f32; 2], style: TextStyle, text: impl Into<Message>) {
        let text = self.spell(text).replace('\n', " ");
        if !text.trim().is_empty() {
            let at = points([x, top + leading(style) * 0.77]);
            self.shapes.push(Shape::Text { at, text, style });
        }
    }

    /// Writes one line of text, in smaller type if it would be wider than `width`, as a translation can be.
    pub fn text_within(&mut self, at: [f32; 2], width: f32, style: TextStyle, text: impl Into<Message>) {
        let text = self.spell(text);
        let size = style.size * (width / text_width(&text, style)).min(1.0);
        let lowered = (leading(style) - leading(TextStyle { size, ..style })) * 0.77;
        self.text([at[0], at[1] + lowered], TextStyle { size, ..style }, Message::verbatim(text));
    }

    /// Writes one line of text that ends at the right margin.
    pub fn text_at_right(&mut self, top: f32, style: TextStyle, text: impl Into<Message>) {
        let text = self.spell(text);
        self.text([self.right() - text_width(&text, style), top], style, Message::verbatim(text));
    }

    /// Writes cells side by side. Text wraps, and a row that is higher than a page runs on to the next.
    pub fn row(&mut self, cells: &[Cell]) {
        let mut columns = Vec::new();
        for Cell(width, style, text) in cells {
            columns.push(typeface::wrap(&self.spell(text), *style, (width - 3.0) * POINTS_PER_MM));
        }
        let step = cells.iter().map(|cell| leading(cell.1)).fold(0.0, f32::max);
        let count = columns.iter().map(Vec::len).max().unwrap_or(0);
        self.need(step * count.min(8) as f32);
        for index in 0..count {
            self.need(step);
            let mut x = MARGIN;
            for (Cell(width, style, _), lines) in cells.iter().zip(&columns) {
                if let Some(line) = lines.get(index) {
                    // Smaller text shares the baseline of the largest.
                    self.text([x, self.y + (step - leading(*style)) * 0.77], *style, Message::verbatim(line));
                }
                x += width;
            }
            self.y += step;
        }
    }

    pub fn paragraph(&mut self, style: TextStyle, text: impl Into<Message>) {
        self.row(&[Cell(self.width(), style, text.into())]);
    }

    /// Writes what kind of paper this is, with a note at the right and the title below.
    pub fn title(&mut self, kind: impl Into<Message>, note: impl Into<Message>, title: impl Into<Message>) {
        self.text([MARGIN, self.y], TextStyle { colour: ACCENT, ..STRONG }, kind);
        self.text_at_right(self.y, TextStyle { colour: GREY, ..BODY }, note);
        self.y += leading(STRONG);
        self.paragraph(TextStyle { size: 20.0, ..STRONG }, title);
        self.y += 2.0;
    }

    /// Writes a heading with a note at the right. It stays on one page with `following` millimetres of what comes next.
    pub fn heading(&mut self, text: impl Into<Message>, note: impl Into<Message>, following: f32) {
        self.need(HEADING_HEIGHT + following);
        self.text([MARGIN, self.y + 4.6], TextStyle { size: 10.5, ..STRONG }, text);
        self.text_at_right(self.y + 5.7, SMALL, note);
        self.y += HEADING_HEIGHT;
    }

    pub fn line(&mut self, from: [f32; 2], to: [f32; 2], stroke: Stroke) {
        self.shapes.push(Shape::Line { from: points(from), to: points(to), stroke });
    }

    /// Draws a line from margin to margin, at the top of the free part.
    pub fn rule(&mut self) {
        self.line([MARGIN, self.y], [self.right(), self.y], HAIRLINE);
    }

    pub fn rectangle(&mut self, bounds: Rectangle, corner_radius: f32, fill: Option<Rgb>, stroke: Option<Stroke>) {
        let (bounds, corner_radius) = (bounds.scaled(POINTS_PER_MM), corner_radius * POINTS_PER_MM);
        self.shapes.push(Shape::Rectangle { bounds, corner_radius, fill, stroke });
    }

    pub fn circle(&mut self, centre: [f32; 2], radius: f32, fill: Option<Rgb>, stroke: Option<Stroke>) {
        self.shapes.push(Shape::Circle { centre: points(centre), radius: radius * POINTS_PER_MM, fill, stroke });
    }

    pub fn picture(&mut self, bounds: Rectangle, pixels: image::RgbaImage) {
        self.shapes.push(Shape::Picture { bounds: bounds.scaled(POINTS_PER_MM), pixels: pixels.into() });
    }

    pub fn dots(&mut self, print: &Print, view: View, colour: Rgb) {
        self.shapes.extend(dots::shapes(print, view, colour));
    }

    /// Draws a whole print as large as fits, from the top left corner of `window`.
    pub fn dots_to_fit(&mut self, print: &Print, window: Rectangle) {
        let zoom = dots::zoom_to_fit(dots::ink(print).size, window.size);
        self.dots(print, View { at: window.at, zoom, window }, INK);
    }

    /// Ends the last page. `footer` stands on each page, with the page's number.
    pub fn finish(mut self, title: impl Into<Message>, footer: impl Into<Message>) -> Document {
        let footer = footer.into();
        self.new_page();
        let done = std::mem::take(&mut self.done);
        let count = done.len();
        let mut pages = Vec::new();
        for (index, shapes) in done.into_iter().enumerate() {
            self.shapes = shapes;
            self.y = self.bottom + 3.0;
            self.rule();
            self.text([MARGIN, self.y + 1.5], SMALL, &footer);
            self.text_at_right(self.y + 1.5, SMALL, PaperWords::PageNumber { page: index + 1, pages: count });
            if !self.lacking.is_empty() {
                let note = text!("<U+…> stands for a character for which this computer had no font.");
                self.text([MARGIN, self.y + 1.5 + leading(SMALL)], SMALL, note);
            }
            pages.push(Page { size: points(self.size), shapes: std::mem::take(&mut self.shapes) });
        }
        let mut warnings = Vec::new();
        if !self.lacking.is_empty() {
            let characters: Vec<String> = self.lacking.iter().map(|c| format!("{c:?}")).collect();
            let lacking = Message::from(PaperWords::Lacking { characters: characters.join(", ") });
            warnings
                .push(lacking.then(script::missing_fonts(self.lacking.iter().copied().filter(|c| !c.is_control()))));
        }
        Document { title: title.into().to_string(), pages, warnings }
    }
}

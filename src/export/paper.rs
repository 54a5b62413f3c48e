//! Pages of text and dots, as a PDF. Lengths are millimetres from the top left corner.

use pdf_writer::types::LineCapStyle;
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect, Ref, Str, TextStr};

use super::picture::DOT_SIZE;
use crate::message::{Message, messages};
use crate::printer::print::Print;

messages! {
    enum PaperWords {
        PageNumber { page: usize, pages: usize } = "Page {$page} of {$pages}.",
    }
}

const A4: [f32; 2] = [210.0, 297.0];
pub const LEFT: f32 = 16.0;
pub const WIDTH: f32 = A4[0] - 2.0 * LEFT;
const TOP: f32 = 14.0;
/// The bottom margin is high enough for US Letter paper too.
pub const BOTTOM: f32 = 266.0;
const POINT: f32 = 25.4 / 72.0;

/// Every PDF reader has these typefaces, so none is embedded.
#[derive(Clone, Copy, PartialEq)]
pub enum Face {
    Plain,
    Bold,
    Code,
}

impl Face {
    const ALL: [Self; 3] = [Self::Plain, Self::Bold, Self::Code];

    fn name(self) -> Name<'static> {
        match self {
            Self::Plain => Name(b"Helvetica"),
            Self::Bold => Name(b"Helvetica-Bold"),
            Self::Code => Name(b"Courier-Bold"),
        }
    }
}

/// A face at a size in points.
#[derive(Clone, Copy)]
pub struct Font(pub Face, pub f32);

pub const BODY: Font = Font(Face::Plain, 9.0);
pub const STRONG: Font = Font(Face::Bold, 9.0);
pub const SMALL: Font = Font(Face::Plain, 7.5);

impl Font {
    /// Returns the distance from one line of text to the next.
    pub fn leading(self) -> f32 {
        self.1 * POINT * 1.3
    }

    /// Measures text. It is exact for [`Face::Code`], and for the other faces it errs on the wide side.
    pub fn width(self, text: &str) -> f32 {
        let ems = |byte: &u8| match byte {
            _ if self.0 == Face::Code => 0.6,
            b' ' | b'i' | b'j' | b'l' | b'.' | b',' | b':' | b';' | b'/' | b'I' | b'f' | b't' | b'|' => 0.28,
            b'r' | b'(' | b')' | b'-' | b'"' => 0.36,
            b'm' | b'w' | b'M' | b'W' | b'%' | b'@' | 0x80.. => 1.0,
            b'A'..=b'Z' | b'&' => 0.75,
            _ => 0.57,
        };
        encode(text).iter().map(ems).sum::<f32>() * self.1 * POINT * if self.0 == Face::Bold { 1.1 } else { 1.0 }
    }

    fn wrap(self, text: &str, width: f32) -> Vec<String> {
        let mut lines = Vec::new();
        for paragraph in text.lines() {
            let mut line = String::new();
            let mut used = 0.0;
            for word in paragraph.split_inclusive(' ') {
                let mut breaks = !line.is_empty() && used + self.width(word.trim_end()) > width;
                for c in word.chars() {
                    let own = self.width(c.encode_utf8(&mut [0; 4]));
                    if std::mem::take(&mut breaks) || (c != ' ' && used + own > width) {
                        lines.push(std::mem::take(&mut line));
                        used = 0.0;
                    }
                    line.push(c);
                    used += own;
                }
            }
            lines.push(line);
        }
        lines
    }
}

/// Puts a message into words. They are English whatever the user's language, because the standard PDF fonts have only
/// the letters of Western Europe.
fn render(message: impl Into<Message>) -> String {
    message.into().english()
}

/// Returns a character's code in the standard PDF fonts, if they have it.
fn byte(c: char) -> Option<u8> {
    let mut buffer = [0; 4];
    let (bytes, _, lost) = encoding_rs::WINDOWS_1252.encode(c.encode_utf8(&mut buffer));
    (!lost && !c.is_control()).then(|| bytes[0])
}

pub fn can_write(text: &str) -> bool {
    text.chars().all(|c| byte(c).is_some())
}

/// A character that the fonts lack is written by its number, never dropped.
fn encode(text: &str) -> Vec<u8> {
    text.chars()
        .flat_map(|c| byte(c).map_or_else(|| format!("<U+{:04X}>", c as u32).into_bytes(), |byte| vec![byte]))
        .collect()
}

/// Returns the top of the area that holds fields, then its width and height.
fn bounds(print: &Print) -> (f32, [f32; 2]) {
    let top = print.marks.iter().map(|mark| mark.at.y).min().unwrap_or(0);
    let bottom = print.marks.iter().map(|mark| mark.end().y).max().unwrap_or(0);
    (top as f32 * print.scale.y, [print.width() as f32 * print.scale.x, (bottom - top) as f32 * print.scale.y])
}

pub fn size(print: &Print) -> [f32; 2] {
    bounds(print).1
}

/// Returns the factor at which `print` just fits.
pub fn zoom_to_fit(print: &Print, [width, height]: [f32; 2]) -> f32 {
    let size = size(print);
    (width / size[0].max(0.1)).min(height / size[1].max(0.1))
}

/// A PDF that is being written, from the top of its first page downwards.
pub struct Paper {
    title: String,
    done: Vec<Content>,
    page: Content,
    /// The top of the free part of the page.
    pub y: f32,
}

impl Paper {
    pub fn new(title: impl Into<Message>) -> Self {
        Self { title: render(title), done: Vec::new(), page: Self::blank(), y: TOP }
    }

    fn blank() -> Content {
        let mut page = Content::new();
        page.transform([1.0 / POINT, 0.0, 0.0, -1.0 / POINT, 0.0, A4[1] / POINT]);
        page
    }

    pub fn new_page(&mut self) {
        self.done.push(std::mem::replace(&mut self.page, Self::blank()));
        self.y = TOP;
    }

    /// Begins a new page unless `height` is still free on this one.
    pub fn need(&mut self, height: f32) {
        if self.y + height > BOTTOM && self.y > TOP {
            self.new_page();
        }
    }

    /// Writes one line of text at a given place.
    pub fn text(&mut self, [x, top]: [f32; 2], font: Font, text: impl Into<Message>) {
        write(&mut self.page, [x, top], font, &render(text));
    }

    /// Writes cells side by side, each with its width. Text wraps, and runs on to the next page.
    pub fn row(&mut self, cells: &[(f32, Font, Message)]) {
        let columns: Vec<Vec<String>> =
            cells.iter().map(|(width, font, text)| font.wrap(&render(text), width - 1.0)).collect();
        let leading = cells.iter().map(|cell| cell.1.leading()).fold(0.0, f32::max);
        for index in 0..columns.iter().map(Vec::len).max().unwrap_or(0) {
            self.need(leading);
            let mut x = LEFT;
            for ((width, font, _), lines) in cells.iter().zip(&columns) {
                if let Some(line) = lines.get(index) {
                    write(&mut self.page, [x, self.y], *font, line);
                }
                x += width;
            }
            self.y += leading;
        }
        self.y += 1.0;
    }

    pub fn paragraph(&mut self, font: Font, text: impl Into<Message>) {
        self.row(&[(WIDTH, font, text.into())]);
    }

    pub fn title(&mut self, text: impl Into<Message>) {
        self.paragraph(Font(Face::Bold, 16.0), text);
    }

    /// Writes a heading, which stays on one page with `following` millimetres of what comes next.
    pub fn heading(&mut self, text: impl Into<Message>, following: f32) {
        self.y += 3.0;
        self.need(8.0 + following);
        self.paragraph(Font(Face::Bold, 11.0), text);
        self.shade([LEFT, self.y - 0.8], [WIDTH, 0.2], 0.6);
        self.y += 1.5;
    }

    /// Fills a rectangle. A `grey` of 0 is black.
    pub fn shade(&mut self, [x, y]: [f32; 2], [width, height]: [f32; 2], grey: f32) {
        self.page.save_state().set_fill_gray(grey).rect(x, y, width, height).fill_nonzero().restore_state();
    }

    /// Draws the part of `print` from `skip` millimetres on, as far as the right margin.
    pub fn dots(&mut self, print: &Print, [x, y]: [f32; 2], zoom: f32, skip: f32) {
        let top = bounds(print).0;
        let page = &mut self.page;
        page.save_state().rect(x - 0.1, 0.0, LEFT + WIDTH - x + 0.2, A4[1]).clip_nonzero().end_path();
        page.set_line_cap(LineCapStyle::RoundCap).set_line_width(DOT_SIZE);
        for mark in print.marks.iter().filter(|mark| !mark.dots.is_blank()) {
            let [across, down] =
                [mark.pitch.x as f32 * print.scale.x * zoom, mark.pitch.y as f32 * print.scale.y * zoom];
            let corner = [
                x + (mark.at.x as f32 * print.scale.x - skip) * zoom,
                y + (mark.at.y as f32 * print.scale.y - top) * zoom,
            ];
            page.save_state().transform([across, 0.0, 0.0, down, corner[0] + across / 2.0, corner[1] + down / 2.0]);
            // A line of no length with round ends is a dot.
            for (column, row) in mark.dots.ink() {
                page.move_to(column as f32, row as f32).line_to(column as f32, row as f32);
            }
            page.stroke().restore_state();
        }
        page.restore_state();
    }

    /// Returns the PDF. `footer` stands on each page, with the page's number.
    pub fn finish(mut self, footer: impl Into<Message>) -> Vec<u8> {
        let footer = footer.into();
        self.new_page();
        let mut pdf = Pdf::new();
        let mut next = Ref::new(1);
        let catalog = next.bump();
        let tree = next.bump();
        let count = self.done.len();
        pdf.catalog(catalog).pages(tree);
        pdf.document_info(next.bump()).title(TextStr(&self.title)).creator(TextStr("Dotmark"));
        let fonts = Face::ALL.map(|face| (face.name(), next.bump()));
        for (name, id) in fonts {
            pdf.type1_font(id).base_font(name).encoding_predefined(Name(b"WinAnsiEncoding"));
        }
        let mut pages = Vec::new();
        for (index, mut content) in self.done.into_iter().enumerate() {
            let number = PaperWords::PageNumber { page: index + 1, pages: count };
            write(
                &mut content,
                [LEFT, BOTTOM + 3.0],
                SMALL,
                &render(Message::joined("  ", [footer.clone(), number.into()])),
            );
            let id = next.bump();
            let stream = next.bump();
            pdf.stream(stream, &miniz_oxide::deflate::compress_to_vec_zlib(&content.finish(), 6))
                .filter(Filter::FlateDecode);
            let mut page = pdf.page(id);
            page.parent(tree).media_box(Rect::new(0.0, 0.0, A4[0] / POINT, A4[1] / POINT)).contents(stream);
            page.resources().fonts().pairs(fonts);
            page.finish();
            pages.push(id);
        }
        pdf.pages(tree).count(count as i32).kids(pages);
        pdf.finish()
    }
}

fn write(page: &mut Content, [x, top]: [f32; 2], Font(face, points): Font, text: &str) {
    page.begin_text().set_font(face.name(), points);
    page.set_text_matrix([POINT, 0.0, 0.0, -POINT, x, top + points * POINT * 0.9]).show(Str(&encode(text))).end_text();
}

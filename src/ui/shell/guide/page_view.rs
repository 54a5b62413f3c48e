//! Draws the blocks of a page.

use eframe::egui::style::ScrollAnimation;
use eframe::egui::text::{CCursor, LayoutJob};
use eframe::egui::{
    Align, Color32, CursorIcon, FontId, Galley, Label, Rect, Response, RichText, Role, Sense, Stroke, StrokeKind,
    TextFormat, Ui, WidgetInfo, pos2, vec2,
};
use pulldown_cmark::HeadingLevel;

use super::manual::{Link, Picture};
use super::markdown::{Block, Span, Words, plain};
use super::pictures::Pictures;
use crate::message::Message;
use crate::ui::state::AppContext;
use crate::ui::theme::{font, palette, size};
use crate::ui::widgets;

/// The height of a line, as a multiple of its font's size.
const LEADING: f32 = 1.5;
const LIST_INDENT: f32 = 22.0;
/// A table's columns are measured in characters of about this width.
const CHARACTER_WIDTH: f32 = 7.5;
/// A column of sentences is hard to read with fewer characters in a line.
const NARROWEST_SENTENCES: usize = 13;

/// What the reader clicked on.
pub enum Click {
    Link(Link),
    Picture(&'static Picture),
}

pub struct PageView<'a> {
    pub cx: &'a AppContext,
    pub pictures: &'a mut Pictures,
    /// The anchor of a heading, or the path of a picture, to scroll to.
    pub anchor: Option<String>,
    pub clicked: Option<Click>,
}

impl PageView<'_> {
    pub fn blocks(&mut self, ui: &mut Ui, blocks: &[Block]) {
        ui.spacing_mut().item_spacing = vec2(0.0, size::GAP);
        for block in blocks {
            match block {
                Block::Heading { level, words, anchor } => self.heading(ui, *level, words, anchor),
                Block::Paragraph(words) => _ = self.words(ui, words, font::body()),
                Block::List { first, items } => self.list(ui, *first, items),
                Block::Code(code) => {
                    let text = RichText::new(code).font(font::code());
                    widgets::well(ui, |ui| ui.add(Label::new(text).wrap().selectable(true)));
                }
                Block::Table(rows) => self.table(ui, rows),
                Block::Picture { picture, description } => self.picture(ui, picture, description),
            }
        }
    }

    fn heading(&mut self, ui: &mut Ui, level: HeadingLevel, words: &[Span], anchor: &str) {
        let (space, font) = match level {
            HeadingLevel::H1 => (0.0, font::title()),
            HeadingLevel::H2 => (size::GAP, font::heading()),
            _ => (size::TIGHT, font::strong()),
        };
        ui.add_space(space);
        let response = self.words(ui, words, font);
        self.scroll_if_wanted(&response, anchor);
    }

    fn scroll_if_wanted(&self, response: &Response, anchor: &str) {
        if self.anchor.as_deref() == Some(anchor) {
            response.scroll_to_me_animation(Some(Align::TOP), ScrollAnimation::none());
        }
    }

    fn words(&mut self, ui: &mut Ui, words: &[Span], font: FontId) -> Response {
        let mut job = LayoutJob::default();
        job.wrap.max_width = ui.available_width();
        for span in words {
            job.append(&span.text, 0.0, format(ui, span, &font));
        }
        let galley = ui.painter().layout_job(job);
        let response = ui.add(Label::new(galley.clone()));
        let mut start = 0;
        for span in words {
            let end = start + span.text.chars().count();
            if let Some(link) = &span.link {
                for (line, rect) in lines_of(&galley, start, end).into_iter().enumerate() {
                    let rect = rect.translate(response.rect.min.to_vec2());
                    if link_area(ui, rect, &response, (start, line), &span.text).clicked() {
                        self.clicked = Some(Click::Link(link.clone()));
                    }
                }
            }
            start = end;
        }
        response
    }

    fn list(&mut self, ui: &mut Ui, first: Option<u64>, items: &[Vec<Block>]) {
        for (index, item) in items.iter().enumerate() {
            let text = first.map_or("•".to_owned(), |first| format!("{}.", first + index as u64));
            ui.horizontal_top(|ui| {
                column(ui, LIST_INDENT, |ui| _ = self.words(ui, &[Span { text, ..Span::default() }], font::strong()));
                ui.vertical(|ui| self.blocks(ui, item));
            });
        }
    }

    fn table(&mut self, ui: &mut Ui, rows: &[Vec<Words>]) {
        let Some(widths) = column_widths(rows, ui.available_width()) else {
            return self.table_as_cards(ui, rows);
        };
        for (index, row) in rows.iter().enumerate() {
            let font = if index == 0 { font::strong() } else { font::body() };
            let shown = ui.horizontal_top(|ui| {
                ui.spacing_mut().item_spacing.x = size::GAP;
                for (cell, width) in row.iter().zip(&widths) {
                    column(ui, width - size::GAP, |ui| _ = self.words(ui, cell, font.clone()));
                }
            });
            let rect = shown.response.rect;
            let colour = if index == 0 { palette(ui).outline } else { palette(ui).line };
            ui.painter().hline(rect.x_range(), rect.bottom() + size::TIGHT, (1.0, colour));
        }
    }

    /// Where the columns have no room, each row becomes a card that names them.
    fn table_as_cards(&mut self, ui: &mut Ui, rows: &[Vec<Words>]) {
        let Some((header, rows)) = rows.split_first() else { return };
        for row in rows {
            widgets::well(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                for (index, (name, cell)) in header.iter().zip(row).enumerate() {
                    if cell.is_empty() {
                        continue;
                    }
                    if !name.is_empty() {
                        widgets::hint(ui, Message::verbatim(plain(name)));
                    }
                    self.words(ui, cell, if index == 0 { font::strong() } else { font::body() });
                }
            });
        }
    }

    fn picture(&mut self, ui: &mut Ui, picture: &'static Picture, description: &str) {
        let Some(whole) = picture.size() else { return };
        let scale = (ui.available_width() / whole.x).min(1.0);
        let (rect, response) = ui.allocate_exact_size((whole * scale).round(), Sense::CLICK);
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, description));
        if ui.is_rect_visible(rect)
            && let Some(texture) = self.pictures.texture(self.cx, picture, rect.width())
        {
            ui.painter().image(texture, rect, Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0)), Color32::WHITE);
        }
        ui.painter().rect_stroke(rect, 0.0, (1.0, palette(ui).outline), StrokeKind::Inside);
        self.scroll_if_wanted(&response, picture.path);
        if response.on_hover_text(description).clicked() {
            self.clicked = Some(Click::Picture(picture));
        }
    }
}

fn format(ui: &Ui, span: &Span, font: &FontId) -> TextFormat {
    let colours = palette(ui);
    let mut format = TextFormat::simple(font.clone(), colours.text);
    format.line_height = Some((font.size * LEADING).round());
    format.italics = span.is_emphasised;
    if span.is_code {
        format.font_id.family = font::code().family;
    } else if span.is_strong {
        format.font_id.family = font::strong().family;
    }
    if span.link.is_some() {
        format.color = colours.accent;
    }
    format
}

/// Returns the area that the characters from `start` up to `end` take in each line.
fn lines_of(galley: &Galley, start: usize, end: usize) -> Vec<Rect> {
    let mut lines: Vec<Rect> = Vec::new();
    for index in start..=end {
        let cursor = CCursor { prefer_next_row: index < end, ..CCursor::new(index) };
        let place = galley.pos_from_cursor(cursor);
        match lines.last_mut() {
            Some(line) if line.top() == place.top() => *line = line.union(place),
            _ => lines.push(place),
        }
    }
    lines
}

/// Makes a part of a paragraph a link, which the keyboard and a screen reader reach too.
fn link_area(ui: &Ui, rect: Rect, paragraph: &Response, place: (usize, usize), name: &str) -> Response {
    let response = ui.interact(rect, paragraph.id.with(place), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Link, true, name));
    if response.hovered() || response.has_focus() {
        ui.painter().hline(rect.x_range(), rect.bottom() - 3.0, Stroke::new(1.0, palette(ui).accent));
    }
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    response.on_hover_cursor(CursorIcon::PointingHand)
}

fn column(ui: &mut Ui, width: f32, content: impl FnOnce(&mut Ui)) {
    ui.vertical(|ui| {
        ui.set_width(width);
        content(ui);
    });
}

/// Gives each column room for its longest word, and shares the rest by the length of their texts. Returns `None` if
/// there is too little room for that.
fn column_widths(rows: &[Vec<Words>], room: f32) -> Option<Vec<f32>> {
    let width = |characters: usize| characters as f32 * CHARACTER_WIDTH + size::GAP;
    let (mut least, mut wanted) = (Vec::new(), Vec::new());
    for column in 0..rows.first()?.len() {
        let cells: Vec<String> = rows.iter().filter_map(|row| row.get(column)).map(|cell| plain(cell)).collect();
        let longest_cell = cells.iter().map(|cell| cell.chars().count()).max()?;
        let longest_word = cells.iter().flat_map(|cell| cell.split(' ')).map(|word| word.chars().count()).max()?;
        least.push(width(longest_word.max(longest_cell.min(NARROWEST_SENTENCES))));
        wanted.push(width(longest_cell));
    }
    let (least_sum, wanted_sum): (f32, f32) = (least.iter().sum(), wanted.iter().sum());
    if least_sum > room {
        return None;
    }
    let share = ((room - least_sum) / (wanted_sum - least_sum).max(1.0)).min(1.0);
    Some(least.iter().zip(&wanted).map(|(least, wanted)| (least + (wanted - least) * share).floor()).collect())
}

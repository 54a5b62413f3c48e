//! The font editor: a grid of characters, the dots of one, and a specimen line.

use std::collections::BTreeMap;

use eframe::egui::{Align2, Button, Context, FontId, Painter, Rect, Ui, Vec2, vec2};

use super::super::app::App;
use super::super::dot_editor::DotEditor;
use super::super::icon::Icon;
use super::super::sheet::Sheet;
use super::super::{form, theme};
use crate::printer::font_set::PrinterFont;
use crate::raster::bitmap::Bitmap;
use crate::raster::font::{Cell, Font, Look};
use crate::store::fonts;
use crate::ui::words::character;

const TILE: Vec2 = vec2(38.0, 50.0);
const TILES_A_ROW: usize = 9;

pub struct FontEditor {
    name: String,
    /// The name that it is kept under. `None` for a new font.
    kept_as: Option<String>,
    cell: Cell,
    /// Never empty. A shape is cropped only when it is drawn on or saved, so a slip in the size loses nothing.
    glyphs: BTreeMap<char, Bitmap>,
    current: char,
    specimen: String,
    dots: DotEditor,
    changed: bool,
    /// The printer's font that uses it once it is saved.
    stands_for: Option<PrinterFont>,
    notes: Vec<String>,
    /// Cancel was clicked with changes unsaved.
    leaving: bool,
}

#[derive(Clone, Copy)]
enum Answer {
    Save,
    Cancel,
    Stay,
    Discard,
}

impl FontEditor {
    pub fn of(name: &str, font: &Font) -> Self {
        let inked = font.glyphs().keys().copied().find(|c| *c >= '0');
        Self {
            name: name.to_owned(),
            kept_as: Some(name.to_owned()),
            cell: font.cell(),
            glyphs: font.glyphs().clone(),
            current: inked.or(font.glyphs().keys().next().copied()).unwrap_or('0'),
            specimen: super::SPECIMEN.to_owned(),
            dots: DotEditor::default(),
            changed: false,
            stands_for: None,
            notes: Vec::new(),
            leaving: false,
        }
    }

    pub fn of_new(wish: &str, font: &Font, app: &App) -> Self {
        Self { kept_as: None, ..Self::of(&fonts::free_name(&app.fonts, wish), font) }
    }

    pub fn standing_for(self, font: PrinterFont) -> Self {
        Self { stands_for: Some(font), ..self }
    }

    pub fn noting(self, notes: Vec<String>) -> Self {
        Self { notes, ..self }
    }

    pub fn open(self, app: &mut App) {
        let mut open = Some(self);
        app.ask(move |ctx, app| {
            let Some(editor) = &mut open else { return false };
            match editor.show(ctx, app) {
                None => {}
                Some(Answer::Cancel) if editor.changed => editor.leaving = !editor.leaving,
                Some(Answer::Stay) => editor.leaving = false,
                Some(Answer::Cancel | Answer::Discard) => open = None,
                Some(Answer::Save) => open.take().into_iter().for_each(|editor| editor.save(app)),
            }
            open.is_some()
        });
    }

    /// With the shapes of the characters that are `wanted`.
    fn font(&self, wanted: impl Fn(char) -> bool) -> Font {
        Font::new(self.cell, self.glyphs.iter().filter(|glyph| wanted(*glyph.0)).map(|(c, dots)| (*c, dots.clone())))
    }

    fn why_not_save(&self, app: &App) -> Option<String> {
        let name = match fonts::check_name(&self.name) {
            Ok(name) => name,
            Err(why) => return Some(why.to_string()),
        };
        if self.kept_as.as_ref() != Some(&name) && fonts::taken(&app.fonts, &name).is_some() {
            return Some("Another font has this name.".to_owned());
        }
        let suits = self.stands_for.as_ref().map_or(Ok(()), |font| font.takes(&self.font(|_| false)));
        match suits {
            Err(why) => Some(why.to_string()),
            Ok(()) => self.cell.check(self.glyphs.len()).err().map(|why| format!("It is too large: {why}.")),
        }
    }

    /// If that fails, the editor comes back with the work in it.
    fn save(self, app: &mut App) {
        let (name, font) = (self.name.trim().to_owned(), self.font(|_| true));
        let save = move |home: &_| fonts::save(home, &name, font).map(|()| name);
        app.change_fonts(save, |app, saved| match (saved, &self.stands_for) {
            (Ok(name), Some(font)) => {
                let mut profile = app.profile().clone();
                profile.fonts.insert(font.id.clone(), name);
                app.set_profile(profile);
            }
            (Ok(_), None) => {}
            (Err(error), _) => {
                self.open(app);
                app.complain("The font was not saved", error);
            }
        });
    }

    fn show(&mut self, ctx: &Context, app: &App) -> Option<Answer> {
        if self.leaving {
            return form::dialog(ctx, "Drop your changes to this font?", 420.0, Answer::Stay, |ui| {
                form::buttons(ui, [("Go on editing", Answer::Stay), ("Drop them", Answer::Discard)])
            });
        }
        form::dialog(ctx, "Font editor", 860.0, Answer::Cancel, |ui| {
            ui.horizontal_wrapped(|ui| self.name_and_size(ui));
            let height = (ctx.content_rect().height() - 400.0).clamp(160.0, 400.0);
            ui.horizontal_top(|ui| {
                ui.vertical(|ui| self.grid(ui, height));
                ui.add_space(theme::GAP);
                ui.vertical(|ui| self.drawing(ui, height));
            });
            self.specimen(ui);
            self.notes.iter().for_each(|note| form::notice(ui, Icon::Warning, note));
            if let Some(c) = self.glyphs.iter().find(|(_, dots)| self.cuts(dots)).map(|glyph| *glyph.0) {
                form::notice(ui, Icon::Warning, format!("This size cuts dots off {}.", character(c)));
            }
            match self.why_not_save(app) {
                None => form::buttons(ui, [("Save font", Answer::Save), ("Cancel", Answer::Cancel)]),
                Some(why) => {
                    form::notice(ui, Icon::Error, &why);
                    form::buttons(ui, [("Cancel", Answer::Cancel)])
                }
            }
        })
    }

    fn cuts(&self, dots: &Bitmap) -> bool {
        let Cell { width, height, .. } = self.cell;
        (dots.width() > width || dots.height() > height) && dots.ink().any(|(x, y)| x >= width || y >= height)
    }

    fn name_and_size(&mut self, ui: &mut Ui) {
        ui.weak("Name");
        let name = ui.add(form::text_box(&mut self.name, 220.0)).accessible_name("Font name");
        name.on_hover_text("Under another name it is saved as a copy.");
        let Cell { width, height, gap } = &mut self.cell;
        for (name, size, least) in [("Width", width, 1), ("Height", height, 1), ("Gap", gap, 0)] {
            ui.add_space(theme::GAP);
            ui.weak(name);
            self.changed |= form::number(ui, &format!("{name} in dots"), size, least..=Cell::LARGEST);
        }
        ui.weak("dots");
    }

    fn choose(&mut self, c: char) {
        if c != self.current {
            (self.current, self.dots) = (c, DotEditor::default());
        }
    }

    fn grid(&mut self, ui: &mut Ui, height: f32) {
        ui.horizontal(|ui| {
            ui.weak("Go to or add a character");
            let read = |text: &str| {
                let typed = text.chars().last().filter(|c| Font::can_hold(*c));
                typed.ok_or_else(|| "Type the character.".to_owned())
            };
            if let Some(c) = form::typed(ui, "Character", 44.0, self.current.to_string(), read) {
                self.changed |= !self.glyphs.contains_key(&c);
                self.glyphs.entry(c).or_default();
                self.choose(c);
            }
            let why_not = (self.glyphs.len() == 1).then_some("A font needs at least one character.");
            if form::unless(ui, why_not, Button::new("Remove it")).clicked() {
                self.glyphs.remove(&self.current);
                let near = self.glyphs.range(self.current..).next().or(self.glyphs.iter().next_back());
                self.changed = true;
                self.choose(near.map_or(self.current, |glyph| *glyph.0));
            }
        });
        let characters: Vec<char> = self.glyphs.keys().copied().collect();
        let rows: Vec<&[char]> = characters.chunks(TILES_A_ROW).collect();
        ui.spacing_mut().item_spacing = Vec2::splat(3.0);
        let scroll = form::scroll(height).id_salt("characters");
        scroll.show_rows(ui, TILE.y, rows.len(), |ui, shown| {
            ui.set_width(TILES_A_ROW as f32 * (TILE.x + 3.0));
            for row in &rows[shown] {
                ui.horizontal(|ui| row.iter().for_each(|c| self.tile(ui, *c)));
            }
        });
    }

    fn tile(&mut self, ui: &mut Ui, c: char) {
        let button = Button::selectable(c == self.current, "").frame_when_inactive(true).min_size(TILE);
        let response = ui.add(button).accessible_name(format!("Character {c}")).on_hover_text(character(c));
        let (rect, palette) = (response.rect, theme::palette(ui));
        let shape = Rect::from_min_size(rect.min + vec2(5.0, 4.0), TILE - vec2(10.0, 21.0));
        miniature(ui.painter(), shape, &self.glyphs[&c].cropped(self.cell.width, self.cell.height), palette.text);
        ui.painter().text(rect.center_bottom(), Align2::CENTER_BOTTOM, c, FontId::proportional(12.0), palette.weak);
        if response.clicked() {
            self.choose(c);
        }
    }

    fn drawing(&mut self, ui: &mut Ui, height: f32) {
        let glyph = self.glyphs.entry(self.current).or_default();
        let before = glyph.cropped(self.cell.width, self.cell.height);
        let mut dots = before.clone();
        self.dots.show(ui, &mut dots, vec2(ui.available_width(), height));
        if dots != before {
            (*glyph, self.changed) = (dots, true);
        }
    }

    fn specimen(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            ui.weak("Specimen");
            ui.add(form::text_box(&mut self.specimen, 300.0).char_limit(60)).accessible_name("Specimen text");
            if let Some(c) = self.specimen.chars().find(|c| *c != ' ' && !self.glyphs.contains_key(c)) {
                ui.weak(format!("It has no {}, so a preview uses Dotmark's.", character(c)));
            }
        });
        let dots = self.font(|c| self.specimen.contains(c)).draw(&self.specimen, Look::PLAIN);
        let size = vec2(ui.available_width(), 64.0);
        Sheet::of_dots(dots, 1.0).thumbnail(ui, "Specimen", size, theme::stock(Default::default()));
    }
}

/// Each run of dots in a row is one rectangle.
fn miniature(painter: &Painter, within: Rect, dots: &Bitmap, ink: eframe::egui::Color32) {
    let count = vec2(dots.width() as f32, dots.height() as f32);
    let fitting = (within.size() / count).min_elem();
    let side = if fitting > 1.0 { fitting.floor() } else { fitting };
    let corner = (within.center() - count * side / 2.0).round();
    let mut mesh = eframe::egui::Mesh::default();
    for (y, row) in dots.rows().enumerate() {
        let mut x = 0;
        for run in row.chunk_by(|a, b| a == b) {
            if run[0] {
                let start = corner + vec2(x as f32, y as f32) * side;
                mesh.add_colored_rect(Rect::from_min_size(start, vec2(run.len() as f32, 1.0) * side), ink);
            }
            x += run.len();
        }
    }
    painter.add(mesh);
}

//! Paints the pages of a document as its PDF will show them.

use std::sync::Arc;

use eframe::egui::{
    self, Color32, ColorImage, FontId, Frame, Painter, Pos2, Rect, Role, Sense, StrokeKind, TextureHandle,
    TextureOptions, Ui, Vec2, WidgetInfo, pos2, vec2,
};
use image::RgbaImage;
use image::imageops::thumbnail;

use crate::export::page::{Document, Page, Rectangle, Shape, Stroke, TextStyle, Weight};
use crate::label::pack::Rgb;
use crate::message::{Message, messages, text};
use crate::ui::theme::{LIGHT, Tone, font, palette, size};
use crate::ui::widgets::{self, TILE};

messages! {
    enum PageViewWords {
        Page { number: usize, words: String } = "Page {$number}: {$words}",
        Pages { count: usize } = "{$count ->
            [one] 1 page
           *[other] {$count} pages
        }",
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    Page,
    Width,
}

impl Fit {
    /// Shows the end of a paper's form: this choice, and then the document's length and warnings, or why there is none.
    pub fn section(&mut self, ui: &mut Ui, document: Option<&Result<Document, Message>>) {
        widgets::section(ui, text!("Preview"));
        let fits = [(Self::Page, text!("Whole page"), None), (Self::Width, text!("Page width"), None)];
        widgets::segmented(ui, ui.available_width(), self, &fits);
        match document {
            Some(Ok(document)) => {
                widgets::hint(ui, PageViewWords::Pages { count: document.pages.len() });
                for warning in &document.warnings {
                    widgets::notice(ui, Tone::Warning, warning);
                }
            }
            Some(Err(why)) => widgets::notice(ui, Tone::Error, why),
            None => {}
        }
    }
}

#[derive(Default)]
pub struct PageView {
    /// The pictures that were painted last, each with its texture.
    textures: Vec<(Arc<RgbaImage>, TextureHandle)>,
}

/// Turns a page's lengths into the screen's.
#[derive(Clone, Copy)]
struct Placement {
    origin: Pos2,
    scale: f32,
}

impl Placement {
    fn point(self, at: [f32; 2]) -> Pos2 {
        self.origin + Vec2::from(at) * self.scale
    }

    fn rect(self, bounds: Rectangle) -> Rect {
        Rect::from_min_max(self.point(bounds.at), self.point(bounds.end()))
    }

    fn stroke(self, stroke: Option<Stroke>) -> egui::Stroke {
        stroke.map_or(egui::Stroke::NONE, |stroke| egui::Stroke::new(stroke.width * self.scale, colour(stroke.colour)))
    }
}

fn colour(Rgb([red, green, blue]): Rgb) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

impl PageView {
    /// Shows the document in a frame that scrolls.
    pub fn show(&mut self, ui: &mut Ui, document: Option<&Document>, fit: Fit, height: f32) {
        let frame = Frame::NONE.fill(palette(ui).backdrop).corner_radius(size::ROUNDING).inner_margin(size::GAP);
        let height = height - 2.0 * size::GAP;
        frame.show(ui, |ui| {
            widgets::scroll(height).id_salt("pages").auto_shrink(false).show(ui, |ui| {
                let room = vec2(ui.available_width(), if fit == Fit::Page { height } else { f32::INFINITY });
                ui.vertical_centered(|ui| self.pages(ui, document.map_or(&[], |made| &made.pages), room));
            });
        });
    }

    /// Shows the pages one under another, each as large as fits `room`.
    fn pages(&mut self, ui: &mut Ui, pages: &[Page], room: Vec2) {
        self.textures.retain(|(pixels, _)| Arc::strong_count(pixels) > 1);
        for (index, page) in pages.iter().enumerate() {
            let scale = (room / Vec2::from(page.size)).min_elem();
            let (rect, response) = ui.allocate_exact_size(Vec2::from(page.size) * scale, Sense::hover());
            let name = || PageViewWords::Page { number: index + 1, words: words(page) }.to_string();
            response.widget_info(|| WidgetInfo::labeled(Role::Image, true, name()));
            if !ui.is_rect_visible(rect) {
                continue;
            }
            // Paper is white in either theme.
            ui.painter().rect(rect, 0.0, LIGHT.panel, (1.0, palette(ui).outline), StrokeKind::Inside);
            let painter = ui.painter_at(rect);
            for shape in &page.shapes {
                self.paint(&painter, Placement { origin: rect.min, scale }, shape);
            }
        }
    }

    fn paint(&mut self, painter: &Painter, on: Placement, shape: &Shape) {
        let filled = |fill: &Option<Rgb>| fill.map_or(Color32::TRANSPARENT, colour);
        match shape {
            Shape::Text { at, text, style } => paint_text(painter, on.point(*at), text, *style, on.scale),
            Shape::Line { from, to, stroke } => {
                painter.line_segment([on.point(*from), on.point(*to)], on.stroke(Some(*stroke)));
            }
            Shape::Rectangle { bounds, corner_radius, fill, stroke } => {
                let (rect, rounding) = (on.rect(*bounds), corner_radius * on.scale);
                painter.rect(rect, rounding, filled(fill), on.stroke(*stroke), StrokeKind::Middle);
            }
            Shape::Circle { centre, radius, fill, stroke } => {
                painter.circle(on.point(*centre), radius * on.scale, filled(fill), on.stroke(*stroke));
            }
            Shape::Dots { centres, radii, colour: ink } => paint_dots(painter, on, centres, *radii, colour(*ink)),
            Shape::Bars { bars, colour: ink } => {
                // A mesh has no soft edges, which would show as seams between the bars.
                let mut mesh = egui::Mesh::default();
                for bar in bars {
                    mesh.add_colored_rect(on.rect(*bar), colour(*ink));
                }
                painter.add(mesh);
            }
            Shape::Picture { bounds, pixels } => {
                let whole = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));
                painter.image(self.texture(painter.ctx(), pixels), on.rect(*bounds), whole, Color32::WHITE);
            }
        }
    }

    fn texture(&mut self, ctx: &egui::Context, pixels: &Arc<RgbaImage>) -> egui::TextureId {
        if let Some((_, texture)) = self.textures.iter().find(|known| Arc::ptr_eq(&known.0, pixels)) {
            return texture.id();
        }
        let side = |length: u32| length.clamp(1, TILE as u32);
        let small = thumbnail(&**pixels, side(pixels.width()), side(pixels.height()));
        let image = ColorImage::from_rgba_unmultiplied([small.width() as usize, small.height() as usize], &small);
        let texture = ctx.load_texture("page picture", image, TextureOptions::LINEAR);
        let id = texture.id();
        self.textures.push((pixels.clone(), texture));
        id
    }
}

fn paint_text(painter: &Painter, baseline: Pos2, text: &str, style: TextStyle, scale: f32) {
    let family = match style.weight {
        Weight::Regular => font::body().family,
        Weight::SemiBold => font::strong().family,
    };
    let ink = colour(style.colour);
    let galley = painter.layout_no_wrap(text.to_owned(), FontId::new(style.size * scale, family), ink);
    let ascent = galley.rows.first().and_then(|row| Some(row.pos.y + row.glyphs.first()?.pos.y));
    painter.galley(pos2(baseline.x, baseline.y - ascent.unwrap_or(0.0)), galley, ink);
}

fn paint_dots(painter: &Painter, on: Placement, centres: &[[f32; 2]], radii: [f32; 2], ink: Color32) {
    let radii = Vec2::from(radii) * on.scale;
    // A dot of a pixel or two has no shape to show, and a circle costs far less than an ellipse.
    let is_round = radii.max_elem() < 2.0 || radii.max_elem() < radii.min_elem() * 1.05;
    painter.extend(centres.iter().map(|centre| match is_round {
        true => egui::Shape::circle_filled(on.point(*centre), (radii.x * radii.y).sqrt(), ink),
        false => egui::Shape::ellipse_filled(on.point(*centre), radii, ink),
    }));
}

/// Returns the page's text, for a screen reader.
fn words(page: &Page) -> String {
    let mut runs = Vec::new();
    for shape in &page.shapes {
        if let Shape::Text { text, .. } = shape {
            runs.push(text.as_str());
        }
    }
    runs.join(" ")
}

//! A print on the screen, as round ink dots.
//!
//! Each mark is a texture with a texel for a dot, under a repeating mask with a round hole. So a frame costs the same
//! for ten dots as for a million, at any zoom.

use std::cell::OnceCell;

use eframe::egui::{
    Color32, ColorImage, Context, Id, Mesh, Painter, Pos2, Rect, Response, Role, Sense, StrokeKind, TextureFilter,
    TextureHandle, TextureId, TextureOptions, Ui, Vec2, WidgetInfo, pos2, vec2,
};

use crate::message::Message;
use crate::printer::print::{Mark, Print, Scale, Units};
use crate::raster::bitmap::Bitmap;
use crate::ui::theme::{Stock, palette, size};

/// The widest texture that every graphics card takes.
pub const TILE: usize = 2048;
/// Below so many pixels a dot has no shape to show.
const ROUND_FROM: f32 = 2.5;

/// The samplings for dots smaller than a pixel, of a pixel or two, and larger.
/// Mipmaps are slow without a graphics card.
const SAMPLINGS: [TextureOptions; 3] = [
    TextureOptions {
        mipmap_mode: Some(TextureFilter::Linear),
        magnification: TextureFilter::Nearest,
        ..TextureOptions::LINEAR
    },
    TextureOptions::LINEAR,
    TextureOptions::NEAREST,
];

/// Where a print stands on the screen.
#[derive(Clone, Copy, Debug)]
pub struct Lens {
    /// The print's top left corner.
    pub origin: Pos2,
    /// Points to a millimetre.
    pub zoom: f32,
}

pub struct Sheet {
    pub print: Print,
    /// Each mark has textures for each of [`SAMPLINGS`], which are made when they are first seen.
    tiles: Vec<[OnceCell<Vec<TextureHandle>>; SAMPLINGS.len()]>,
}

impl Sheet {
    pub fn new(print: Print) -> Self {
        Self { tiles: print.marks.iter().map(|_| Default::default()).collect(), print }
    }

    /// Dots that are part of no print. `dot` is one's width over its height.
    pub fn of_dots(dots: Bitmap, dot: f32) -> Self {
        let blank = Print::blank(dots.height() as u32, Scale { x: dot, y: 1.0 });
        Self::new(Print { marks: vec![Mark::new(None, 0, 0, dots)], ..blank })
    }

    pub fn millimetres(&self, units: Units) -> Vec2 {
        vec2(units.x as f32 * self.print.scale.x, units.y as f32 * self.print.scale.y)
    }

    /// All that the format can reach, in millimetres.
    pub fn size(&self) -> Vec2 {
        self.millimetres(Units { x: self.print.width().max(self.print.length.unwrap_or(0)), y: self.print.height })
    }

    /// The part that holds fields, in millimetres.
    pub fn used(&self) -> Rect {
        let marks = self.print.marks.iter().map(|mark| self.rect(Lens { origin: Pos2::ZERO, zoom: 1.0 }, mark));
        marks.reduce(Rect::union).unwrap_or(Rect::from_min_size(Pos2::ZERO, Vec2::splat(1.0)))
    }

    pub fn rect(&self, lens: Lens, mark: &Mark) -> Rect {
        let corner = |units: Units| lens.origin + self.millimetres(units) * lens.zoom;
        Rect::from_min_max(corner(mark.at), corner(mark.end()))
    }

    /// Paints the dots on a `surface` that is painted already. A mark whose `ink` is `None` is left out.
    pub fn paint(&self, painter: &Painter, lens: Lens, surface: Color32, ink: impl Fn(&Mark) -> Option<Color32>) {
        let whole = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));
        let mut masks = Vec::new();
        for (mark, tiles) in self.print.marks.iter().zip(&self.tiles) {
            let rect = self.rect(lens, mark);
            let Some(ink) = ink(mark).filter(|_| painter.clip_rect().intersects(rect) && rect.is_positive()) else {
                continue;
            };
            let cell = self.millimetres(mark.pitch) * lens.zoom;
            let pixels = cell * painter.pixels_per_point();
            let sampling = if pixels.min_elem() < 1.0 { 0 } else { 1 + usize::from(pixels.max_elem() >= ROUND_FROM) };
            let tiles = tiles[sampling].get_or_init(|| textures(painter.ctx(), mark, SAMPLINGS[sampling]));
            for (index, tile) in tiles.iter().enumerate() {
                let place = Rect::from_min_size(
                    rect.min + vec2((index * TILE) as f32 * cell.x, 0.0),
                    tile.resolution_vec2() * cell,
                );
                painter.image(tile.id(), place, whole, ink);
                if pixels.min_elem() >= ROUND_FROM && !self.print.is_solid(mark) {
                    masks.push((
                        disc(painter.ctx(), pixels, Disc::Hole),
                        place,
                        Rect::from_min_size(Pos2::ZERO, tile.resolution_vec2()),
                    ));
                }
            }
        }
        for (mask, place, dots) in masks {
            painter.image(mask, place, dots, surface);
        }
    }

    /// Paints over anything, such as a picture. It costs a quad for each dot in sight, so dots too small to show their
    /// shape are painted as [`Self::paint`] does, which needs no mask for them.
    pub fn paint_each_dot(&self, painter: &Painter, lens: Lens, ink: impl Fn(&Mark) -> Option<Color32>) {
        let cell = |mark: &Mark| self.millimetres(mark.pitch) * lens.zoom;
        let is_round = |mark: &Mark| {
            cell(mark).min_elem() * painter.pixels_per_point() >= ROUND_FROM && !self.print.is_solid(mark)
        };
        self.paint(painter, lens, Color32::TRANSPARENT, |mark| ink(mark).filter(|_| !is_round(mark)));
        let (whole, seen) = (Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0)), painter.clip_rect());
        for mark in self.print.marks.iter().filter(|mark| is_round(mark)) {
            let (rect, cell) = (self.rect(lens, mark), cell(mark));
            let Some(ink) = ink(mark).filter(|_| seen.intersects(rect)) else { continue };
            let mut mesh = Mesh::with_texture(disc(painter.ctx(), cell * painter.pixels_per_point(), Disc::Ink));
            for (x, y) in mark.dots.ink() {
                let dot = Rect::from_min_size(rect.min + vec2(x as f32, y as f32) * cell, cell);
                if seen.intersects(dot) {
                    mesh.add_rect_with_uv(dot, whole, ink);
                }
            }
            painter.add(mesh);
        }
    }

    /// Paints the print as large as fits `rect`, with a margin.
    pub fn paint_fitted(&self, painter: &Painter, rect: Rect, stock: Stock) {
        let used = self.used();
        let dot = self.print.marks.first().map_or(1.0, |mark| self.millimetres(mark.pitch).y);
        let zoom = (rect.shrink((rect.height() / 8.0).min(10.0)).size() / used.size())
            .min_elem()
            .clamp(0.01, 7.0 / dot.max(0.01));
        painter.rect_filled(rect, size::ROUNDING, stock.surface);
        let lens = Lens { origin: rect.center() - used.center().to_vec2() * zoom, zoom };
        self.paint(&painter.with_clip_rect(rect), lens, stock.surface, |_| Some(stock.ink));
    }

    /// A small picture of it, named by its text.
    pub fn thumbnail(&self, ui: &mut Ui, name: impl Into<Message>, size: Vec2, stock: Stock) -> Response {
        let name = name.into();
        let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
        self.paint_fitted(ui.painter(), rect, stock);
        ui.painter().rect_stroke(rect, size::ROUNDING, (1.0, palette(ui).line), StrokeKind::Inside);
        let text = || format!("{name}: {}", self.print.text().trim_end());
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, text()));
        response
    }
}

fn textures(ctx: &Context, mark: &Mark, options: TextureOptions) -> Vec<TextureHandle> {
    let tile = |left: usize| {
        let width = TILE.min(mark.dots.width() - left);
        let mut pixels = Vec::with_capacity(width * mark.dots.height());
        for row in mark.dots.rows() {
            pixels.extend(
                row[left..left + width].iter().map(|ink| if *ink { Color32::WHITE } else { Color32::TRANSPARENT }),
            );
        }
        ctx.load_texture("dots", ColorImage::new([width, mark.dots.height()], pixels), options)
    };
    (0..mark.dots.width()).step_by(TILE).map(tile).collect()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Disc {
    Ink,
    /// All but the disc is opaque.
    Hole,
}

/// It has one or two texels for each of a dot's `pixels`, so that it needs no mipmaps either.
fn disc(ctx: &Context, pixels: Vec2, kind: Disc) -> TextureId {
    let size @ [width, height] = [pixels.x, pixels.y].map(|side| (side.clamp(4.0, 128.0) as usize).next_power_of_two());
    let id = Id::unique(("dot mask", size, kind));
    ctx.data(|data| data.get_temp(id).as_ref().map(TextureHandle::id)).unwrap_or_else(|| {
        let cover = |index: usize| {
            let place = vec2((index % width) as f32 + 0.5, (index / width) as f32 + 0.5);
            let from_centre = (place / vec2(width as f32, height as f32) - Vec2::splat(0.5)).length();
            let past_the_edge = (from_centre - 0.477) * width.min(height) as f32;
            let outside = (past_the_edge + 0.5).clamp(0.0, 1.0);
            Color32::from_white_alpha((if kind == Disc::Hole { outside } else { 1.0 - outside } * 255.0) as u8)
        };
        let image = ColorImage::new(size, (0..width * height).map(cover).collect());
        let mask = ctx.load_texture("dot mask", image, TextureOptions::LINEAR_REPEAT);
        ctx.data_mut(|data| data.insert_temp(id, mask.clone()));
        mask.id()
    })
}

//! Decodes the open page's pictures on a worker, once they come into sight.

use std::collections::HashMap;
use std::io::Cursor;

use eframe::egui::{ColorImage, TextureHandle, TextureId, TextureOptions, Vec2, vec2};
use image::imageops::FilterType;
use image::{ImageFormat, ImageReader};

use super::manual::Picture;
use crate::ui::state::{AppContext, Task};
use crate::ui::widgets::TILE;
use crate::worker::Queue;

impl Picture {
    /// Reads only the file's header.
    pub fn size(&self) -> Option<Vec2> {
        let (width, height) = self.reader().into_dimensions().ok()?;
        Some(vec2(width as f32, height as f32))
    }

    /// A graphics card would drop the thin strokes of letters, so the picture is made smaller here.
    fn decode(&self, width: u32) -> Option<ColorImage> {
        let mut image = self.reader().decode().ok()?;
        if width < image.width() {
            image = image.resize(width, TILE as u32, FilterType::CatmullRom);
        }
        Some(ColorImage::from_rgb([image.width() as usize, image.height() as usize], &image.into_rgb8()))
    }

    fn reader(&self) -> ImageReader<Cursor<&'static [u8]>> {
        ImageReader::with_format(Cursor::new(self.png), ImageFormat::Png)
    }
}

#[derive(Default)]
struct Decoded {
    /// The width in pixels that was last asked for.
    width: u32,
    decoding: Task<Option<ColorImage>>,
    texture: Option<TextureHandle>,
}

#[derive(Default)]
pub struct Pictures(HashMap<&'static str, Decoded>);

impl Pictures {
    /// Returns `None` until the picture has been decoded. `width` is in points.
    pub fn texture(&mut self, cx: &AppContext, picture: &'static Picture, width: f32) -> Option<TextureId> {
        let width = (width * cx.egui.pixels_per_point()).round() as u32;
        let decoded = self.0.entry(picture.path).or_default();
        if let Some(image) = decoded.decoding.take().flatten() {
            decoded.texture = Some(cx.egui.load_texture(picture.path, image, TextureOptions::LINEAR));
        }
        if decoded.width != width && !decoded.decoding.is_running() {
            decoded.width = width;
            decoded.decoding = cx.tasks.spawn(Queue::Picture, move || picture.decode(width));
        }
        decoded.texture.as_ref().map(TextureHandle::id)
    }
}

//! Picture files, and the dots that they come to.

use std::io::Cursor;
use std::path::Path;

use image::imageops::{self, BiLevel, FilterType};
use image::{DynamicImage, GrayImage, ImageDecoder, ImageError, ImageReader, Limits, Luma};

use super::{FileError, disk};
use crate::label::logo::{Picture, TALLEST, WIDEST};
use crate::message::{Message, messages};

messages! {
    /// Each is shown after the name of the picture's file.
    enum PictureError {
        LogoTooLarge { width: usize, height: usize, widest: usize, tallest: usize } = "it would be {$width} by \
            {$height} dots, and a logo is 1 to {$widest} wide and 1 to {$tallest} high. Choose another height, or \
            crop the picture.",
        TooManyPixels { width: u32, height: u32, millions: u64 } =
            "has {$width} by {$height} pixels, and the limit is {$millions} million. Save a smaller copy.",
        TooLargeToDecode { millions: u64 } =
            "has too many pixels, and the limit is {$millions} million. Save a smaller copy.",
        NoPixels = "has no pixels. Check that it is the right file.",
        Unsupported = "is no PNG, BMP or JPEG that Dotmark reads. Save it again as PNG.",
        Damaged { cause: String } = "is damaged or cut short ({$cause}). Save it again as PNG.",
    }
}

pub const ENDINGS: &[&str] = &["png", "bmp", "jpg", "jpeg"];
const LARGEST_FILE: u64 = 64 * disk::MEGABYTE;
const MOST_PIXELS: u64 = 25_000_000;
/// A picture is kept at no more than this many times the largest logo, so that trying a setting is quick.
const DETAIL: u32 = 2;
/// From this grey on, a pixel is taken for the paper.
const PAPER: u8 = 240;
pub const MID_GREY: u8 = 128;

/// How greys become dots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tone {
    /// What is darker than this is inked.
    pub threshold: u8,
    /// Each dot's error is passed on to its neighbours, so a grey becomes a scatter of dots.
    pub dither: bool,
    /// The light parts are inked.
    pub negative: bool,
}

impl Default for Tone {
    fn default() -> Self {
        Self { threshold: MID_GREY, dither: false, negative: false }
    }
}

/// A picture file's greys: upright, and on white where it is transparent.
#[derive(Clone)]
pub struct Original {
    greys: GrayImage,
    /// The width over the height, which scaling `greys` down may have changed.
    proportion: f32,
}

impl Original {
    /// The file's first bytes tell its kind, whatever its name.
    pub fn read(path: &Path) -> Result<Self, FileError> {
        let picture = decode(&disk::read(path, LARGEST_FILE)?).map_err(|why| FileError::new(path, why))?;
        let proportion = picture.width() as f32 / picture.height() as f32;
        let greys = on_white(picture);
        let width = greys.width().min(WIDEST as u32 * DETAIL);
        let height = greys.height().min(TALLEST as u32 * DETAIL);
        let width = width.min((height as f32 * proportion).ceil() as u32 * DETAIL).max(1);
        Ok(Self { greys: resized(&greys, width, height), proportion })
    }

    /// Returns its dots at `height`, in proportion for square dots. An error names `path`, which it was read from.
    pub fn at_height(&self, height: usize, path: &Path) -> Result<Picture, FileError> {
        self.dots(self.width_at(height, 1.0), height, Tone::default()).map_err(|why| FileError::new(path, why))
    }

    /// Returns its height in pixels, as far as any logo could use them.
    pub fn height(&self) -> usize {
        self.greys.height() as usize
    }

    /// Returns a copy without its white margins.
    pub fn trimmed(&self) -> Self {
        let inked = self.greys.enumerate_pixels().filter(|pixel| pixel.2[0] < PAPER).map(|(x, y, _)| [x, y, x, y]);
        let bounds = inked.reduce(|a, b| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])]);
        let Some([left, top, right, bottom]) = bounds else { return self.clone() };
        let (width, height) = (right - left + 1, bottom - top + 1);
        let greys = GrayImage::from_fn(width, height, |x, y| self.greys[(left + x, top + y)]);
        let kept = [width as f32 / self.greys.width() as f32, height as f32 / self.greys.height() as f32];
        Self { greys, proportion: self.proportion * kept[0] / kept[1] }
    }

    /// Returns the width that keeps its proportions on the pack. `dot` is a dot's width over its height there.
    pub fn width_at(&self, height: usize, dot: f32) -> usize {
        ((height as f32 * self.proportion / dot).round() as usize).max(1)
    }

    pub fn dots(&self, width: usize, height: usize, tone: Tone) -> Result<Picture, Message> {
        if width > WIDEST || height > TALLEST || width * height == 0 {
            return Err(PictureError::LogoTooLarge { width, height, widest: WIDEST, tallest: TALLEST }.into());
        }
        let mut greys = resized(&self.greys, width as u32, height as u32);
        if tone.dither && width == 1 {
            // `imageops::dither` panics on a single column. The second column is not used afterwards.
            greys = resized(&greys, 2, height as u32);
        }
        if tone.negative {
            imageops::invert(&mut greys);
        }
        if tone.dither {
            // Black and white stay as they are, and the threshold moves the greys between.
            let gamma = 0.5f32.ln() / (f32::from(tone.threshold.clamp(1, 254)) / 255.0).ln();
            for grey in greys.iter_mut() {
                *grey = ((f32::from(*grey) / 255.0).powf(gamma) * 255.0).round() as u8;
            }
            imageops::dither(&mut greys, &BiLevel);
        }
        let threshold = if tone.dither { MID_GREY } else { tone.threshold };
        Ok(Picture::from_fn(width, height, |x, y| greys[(x as u32, y as u32)][0] < threshold)?)
    }
}

fn decode(bytes: &[u8]) -> Result<DynamicImage, PictureError> {
    let millions = MOST_PIXELS / 1_000_000;
    let explain = |error: ImageError| match error {
        ImageError::Unsupported(_) => PictureError::Unsupported,
        ImageError::Limits(_) => PictureError::TooLargeToDecode { millions },
        other => PictureError::Damaged { cause: other.to_string() },
    };
    let mut reader =
        ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(|error| explain(error.into()))?;
    reader.limits(Limits::default());
    let mut decoder = reader.into_decoder().map_err(explain)?;
    match decoder.dimensions() {
        (0, _) | (_, 0) => return Err(PictureError::NoPixels),
        (width, height) if u64::from(width) * u64::from(height) > MOST_PIXELS => {
            return Err(PictureError::TooManyPixels { width, height, millions });
        }
        _ => {}
    }
    let orientation = decoder.orientation().map_err(explain)?;
    let mut picture = DynamicImage::from(DynamicImage::from_decoder(decoder).map_err(explain)?.into_luma_alpha8());
    picture.apply_orientation(orientation);
    Ok(picture)
}

/// Lays a picture on white. A white mark on a transparent ground, as made for dark packs, would vanish, so there the
/// shape becomes the ink.
fn on_white(picture: DynamicImage) -> GrayImage {
    let picture = picture.into_luma_alpha8();
    let (pixels, _) = picture.as_raw().as_chunks::<2>();
    let is_cut_out = pixels.iter().any(|[_, cover]| *cover == 0)
        && pixels.iter().all(|[grey, cover]| *cover < MID_GREY || *grey >= PAPER);
    GrayImage::from_fn(picture.width(), picture.height(), |x, y| {
        let [grey, cover] = picture[(x, y)].0.map(u16::from);
        let darkness = if is_cut_out { 255 } else { 255 - grey };
        Luma([255 - (darkness * cover / 255) as u8])
    })
}

/// Shrinks by averaging pixels and enlarges by repeating them, so dot art keeps its edges at any whole multiple.
fn resized(greys: &GrayImage, width: u32, height: u32) -> GrayImage {
    let shrunk = imageops::thumbnail(greys, width.min(greys.width()), height.min(greys.height()));
    imageops::resize(&shrunk, width, height, FilterType::Nearest)
}

//! Turns the bytes of a picture file into greys or colours.

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use image::{DynamicImage, GrayAlphaImage, GrayImage, ImageDecoder, ImageError, ImageReader, Limits, Luma, RgbaImage};

use super::errors::{PictureError, PictureWarning};
use super::svg;
use super::tone::{Area, Borders, MID_GREY};
use crate::store::{FileError, disk};

pub const LARGEST_FILE: u64 = 64 * disk::MEGABYTE;
const MOST_PIXELS: u64 = 25_000_000;
/// The grey of a strong yellow.
const LIGHT_COLOUR: u8 = 200;
/// From this grey on, a pixel is taken for white.
pub const WHITE: u8 = 240;

/// Returns the picture upright, and on white where it is transparent. A drawing is made as large as fits into `room`.
pub fn greys(bytes: &[u8], room: [u32; 2]) -> Result<(GrayImage, Vec<PictureWarning>), PictureError> {
    let (picture, mut warnings) = if image::guess_format(bytes).is_ok() {
        (pixels(bytes, MOST_PIXELS, |picture| without_colour(picture).into())?, Vec::new())
    } else {
        // Only an SVG file's titles and texts can have other letters than ASCII, and neither is drawn.
        let text = disk::decode(bytes).unwrap_or_else(|_| String::from_utf8_lossy(bytes).into_owned());
        if !svg::is_svg(&text) {
            return Err(PictureError::Unsupported);
        }
        guarded(|| svg::draw(&text, room))?
    };
    let greys = on_white(picture, &mut warnings);
    Ok((greys, warnings))
}

/// The picture is upright and never empty.
pub fn read_in_colour(path: &Path) -> Result<RgbaImage, FileError> {
    let picture = pixels(&disk::read(path, LARGEST_FILE)?, MOST_PIXELS, |picture| picture);
    Ok(picture.map_err(|why| FileError::new(path, why))?.into_rgba8())
}

/// The decoders are not ours, and a damaged file must not end the program.
fn guarded<T>(decode: impl FnOnce() -> Result<T, PictureError>) -> Result<T, PictureError> {
    catch_unwind(AssertUnwindSafe(decode)).unwrap_or(Err(PictureError::Unreadable))
}

/// Follows a JPEG's markers (ITU-T T.81, B.1) to the one that ends it. The decoder would fill a missing part with grey.
fn jpeg_has_end(mut rest: &[u8]) -> bool {
    loop {
        rest = match *rest {
            [0xFF, 0xD9, ..] => return true,
            // A segment is passed over whole, since it may hold a thumbnail with an end of its own.
            [0xFF, 0xC0..=0xCF | 0xDA..=0xFE, high, low, ..] => {
                rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default()
            }
            [_, ..] => &rest[1..],
            [] => return false,
        };
    }
}

/// `reduce` makes the picture smaller before it is turned upright.
pub fn pixels(
    bytes: &[u8],
    most_pixels: u64,
    reduce: impl FnOnce(DynamicImage) -> DynamicImage,
) -> Result<DynamicImage, PictureError> {
    if bytes.starts_with(b"\xFF\xD8") && !jpeg_has_end(bytes) {
        return Err(PictureError::CutOff);
    }
    let millions = most_pixels / 1_000_000;
    let explain = |error: ImageError| match error {
        ImageError::Unsupported(_) => PictureError::UnsupportedPixels,
        ImageError::Limits(_) => PictureError::TooLargeToDecode { millions },
        other => PictureError::Damaged { cause: other.to_string() },
    };
    let mut reader =
        ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(|error| explain(error.into()))?;
    reader.limits(Limits::default());
    let mut decoder = guarded(|| reader.into_decoder().map_err(explain))?;
    match decoder.dimensions() {
        (0, _) | (_, 0) => return Err(PictureError::NoPixels),
        (width, height) if u64::from(width) * u64::from(height) > most_pixels => {
            return Err(PictureError::TooManyPixels { width, height, millions });
        }
        _ => {}
    }
    let orientation = guarded(|| decoder.orientation().map_err(explain))?;
    let mut picture = reduce(guarded(|| DynamicImage::from_decoder(decoder).map_err(explain))?);
    picture.apply_orientation(orientation);
    Ok(picture)
}

/// A yellow is nearly as bright as white, but plain to see on it. So a light colour turns darker with its strength.
fn without_colour(picture: DynamicImage) -> GrayAlphaImage {
    if !picture.color().has_color() {
        return picture.into_luma_alpha8();
    }
    let mut greys = picture.to_luma_alpha8();
    for (grey, colour) in greys.pixels_mut().zip(picture.into_rgba8().pixels()) {
        let [red, green, blue, _] = colour.0;
        grey[0] = grey[0].min(grey[0].midpoint(red.min(green).min(blue)).max(LIGHT_COLOUR));
    }
    greys
}

/// Lays a picture on white. A white mark on a transparent ground, as made for dark packs, would vanish, so there the
/// shape becomes the ink.
fn on_white(picture: DynamicImage, warnings: &mut Vec<PictureWarning>) -> GrayImage {
    let picture = without_colour(picture);
    let (pixels, _) = picture.as_raw().as_chunks::<2>();
    let is_cut_out = pixels.iter().any(|[_, cover]| *cover == 0)
        && pixels.iter().all(|[grey, cover]| *cover < MID_GREY || *grey >= WHITE);
    if !is_cut_out && pixels.iter().any(|[_, cover]| *cover == 0) {
        let border = Borders::count(picture.width(), picture.height(), |x, y| match picture[(x, y)].0 {
            [_, 0] => Some(Area::Paper),
            [WHITE..=255, 255] => Some(Area::Light),
            [_, 255] => Some(Area::Dark),
            _ => None,
        });
        // White that lies on a colour is still seen as a gap in the dots. White that stands alone is not.
        if border.light_and_paper > border.light_and_dark {
            warnings.push(PictureWarning::WhitePartLost);
        }
    }
    GrayImage::from_fn(picture.width(), picture.height(), |x, y| {
        let [grey, cover] = picture[(x, y)].0.map(u16::from);
        let darkness = if is_cut_out { 255 } else { 255 - grey };
        Luma([255 - (darkness * cover / 255) as u8])
    })
}

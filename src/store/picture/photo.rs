//! A photo of a pack, as a check keeps it.

use std::path::Path;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use image::codecs::jpeg::JpegEncoder;
use image::{DynamicImage, RgbaImage};

use super::decode;
use super::errors::PictureError;
use crate::store::{FileError, disk};

const LARGEST_FILE: u64 = 40 * disk::MEGABYTE;
/// Many phones take pictures of 48 or 50 million pixels.
const MOST_PIXELS: u64 = 64_000_000;
/// A code can still be read at this many pixels, and the records stay small.
const LONGEST_SIDE: u32 = 1600;
const QUALITY: u8 = 85;

/// It holds a JPEG in Base64.
#[derive(Clone, Debug, PartialEq)]
pub struct Photo(pub String);

fn within(picture: DynamicImage, side: u32) -> DynamicImage {
    if picture.width().max(picture.height()) > side { picture.thumbnail(side, side) } else { picture }
}

impl Photo {
    pub fn read(path: &Path) -> Result<Self, FileError> {
        Self::of(&disk::read(path, LARGEST_FILE)?).map_err(|why| FileError::new(path, why))
    }

    fn of(bytes: &[u8]) -> Result<Self, PictureError> {
        let picture = decode::pixels(bytes, MOST_PIXELS, |picture| within(picture, LONGEST_SIDE))?.into_rgb8();
        let mut jpeg = Vec::new();
        let encoded = picture.write_with_encoder(JpegEncoder::new_with_quality(&mut jpeg, QUALITY));
        encoded.map_err(|error| PictureError::Damaged { cause: error.to_string() })?;
        Ok(Self(STANDARD.encode(jpeg)))
    }

    /// Returns it no larger than `side` pixels either way, or `None` if it is damaged.
    pub fn pixels(&self, side: u32) -> Option<RgbaImage> {
        let jpeg = STANDARD.decode(&self.0).ok()?;
        Some(decode::pixels(&jpeg, MOST_PIXELS, |picture| within(picture, side)).ok()?.into_rgba8())
    }
}

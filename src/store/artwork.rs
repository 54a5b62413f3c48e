//! Reads the picture of a pack, in colour.

use std::io::Cursor;
use std::path::Path;

use image::{DynamicImage, ImageDecoder, ImageError, ImageReader, RgbaImage};

use super::{FileError, disk};
use crate::label::pack::Artwork;
use crate::message::messages;

messages! {
    /// Each of these follows the name of the file.
    enum ArtworkError {
        Unreadable { cause: String } = "cannot be read as a picture ({$cause}). Save it as PNG or JPEG.",
        WrongSize { millions: u64 } = "is empty, or has over {$millions} million pixels. Save it at another size.",
    }
}

const LARGEST_FILE: u64 = 64 * disk::MEGABYTE;
const MOST_PIXELS: u64 = 25_000_000;

/// Reads the artwork of the label that is stored in `label_file`. The picture is upright and never empty.
pub fn read(artwork: &Artwork, label_file: Option<&Path>) -> Result<RgbaImage, FileError> {
    let path = label_file.and_then(Path::parent).unwrap_or(Path::new("")).join(&artwork.file);
    decode(&disk::read(&path, LARGEST_FILE)?).map_err(|why| FileError::new(&path, why))
}

fn decode(bytes: &[u8]) -> Result<RgbaImage, ArtworkError> {
    let explain = |error: ImageError| ArtworkError::Unreadable { cause: error.to_string() };
    let reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(|error| explain(error.into()))?;
    let mut decoder = reader.into_decoder().map_err(explain)?;
    let (width, height) = decoder.dimensions();
    if !(1..=MOST_PIXELS).contains(&(u64::from(width) * u64::from(height))) {
        return Err(ArtworkError::WrongSize { millions: MOST_PIXELS / 1_000_000 });
    }
    let orientation = decoder.orientation().map_err(explain)?;
    let mut picture = DynamicImage::from_decoder(decoder).map_err(explain)?;
    picture.apply_orientation(orientation);
    Ok(picture.into_rgba8())
}

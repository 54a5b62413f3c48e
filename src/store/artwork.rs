//! Reads the picture of a pack, in colour.

use std::path::Path;

use image::RgbaImage;

use super::{FileError, picture};
use crate::label::pack::Artwork;

/// Reads the artwork of the label that is stored in `label_file`. The picture is upright and never empty.
pub fn read(artwork: &Artwork, label_file: Option<&Path>) -> Result<RgbaImage, FileError> {
    picture::read_in_colour(&label_file.and_then(Path::parent).unwrap_or(Path::new("")).join(&artwork.file))
}

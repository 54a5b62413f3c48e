//! Saves two prints side by side as a PNG, with the dots that only one of them has in colour.

use std::io::Cursor;
use std::path::Path;

use image::{ImageFormat, Rgb, RgbImage};

use super::picture::{self, PictureExportError};
use crate::message::messages;
use crate::printer::print::Print;
use crate::store::{FileError, output};

messages! {
    enum ChangesExportError {
        NotPng = "is not a PNG file's name. End it in .png.",
    }
}

/// What has gone is red, and what has come is blue.
const COLOURS: [[u8; 3]; 2] = [[0xD0, 0x1C, 0x20], [0x15, 0x58, 0xE0]];
const SAME: [u8; 3] = [0x70; 3];
const GAP: u32 = 24;

/// Each side is a print and its changed dots, in the same marks.
pub fn save(path: &Path, sides: [[&Print; 2]; 2]) -> Result<(), FileError> {
    if !path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("png")) {
        return Err(FileError::new(path, ChangesExportError::NotPng));
    }
    let sides = sides.map(|side| side.map(picture::grey));
    let [old, new] = sides.each_ref().map(|side| side[0].dimensions());
    let mut both = RgbImage::from_pixel(old.0 + GAP + new.0, old.1.max(new.1), Rgb([255; 3]));
    for (([whole, changed], colour), left) in sides.iter().zip(COLOURS).zip([0, old.0 + GAP]) {
        for ((x, y, all), own) in whole.enumerate_pixels().zip(changed.pixels()) {
            let ink = if own[0] <= all[0] { colour } else { SAME };
            let cover = u32::from(255 - all[0]);
            both.put_pixel(left + x, y, Rgb(ink.map(|part| 255 - (u32::from(255 - part) * cover / 255) as u8)));
        }
    }
    let mut file = Cursor::new(Vec::new());
    both.write_to(&mut file, ImageFormat::Png)
        .map_err(|error| FileError::new(path, PictureExportError::NotDrawn { cause: error.to_string() }))?;
    output::write(path, file.get_ref())
}

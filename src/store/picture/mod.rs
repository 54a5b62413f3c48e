//! Picture files, and the dots that they come to.

mod decode;
mod errors;
mod original;
mod photo;
mod svg;
mod svg_work;
mod tone;

pub use decode::read_in_colour;
pub use errors::PictureWarning;
pub use original::{Made, Original, resize};
pub use photo::Photo;
pub use tone::Tone;

/// The endings of the files that a file dialog offers.
pub const ENDINGS: &[&str] = &["png", "svg", "bmp", "jpg", "jpeg", "gif", "tif", "tiff", "webp"];
pub const PHOTO_ENDINGS: &[&str] = &["jpg", "jpeg", "png", "bmp", "tif", "tiff", "webp"];

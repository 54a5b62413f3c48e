//! Font files, and the names of the plant's own fonts.

use std::path::Path;

use super::{FileError, disk, output};
use crate::message::{Message, messages};
use crate::raster::bdf::{self, Imported};
use crate::raster::font::{Font, TABLES};
use crate::raster::font_registry::FontRegistry;

/// The endings of the files that are imported and exported.
pub const ENDINGS: &[&str] = &["bdf", "txt"];
const LARGEST_FILE: u64 = 64 * disk::MEGABYTE;
pub const MOST_FONTS: usize = 100;
const LONGEST_NAME: usize = 40;

messages! {
    pub enum FontNameError {
        Malformed { longest: usize } = "Give the font a name of 1 to {$longest} letters, digits, spaces, - or _.",
        Reserved { name: String } = "The name {QUOTE($name)} is reserved. Use another, like \"Plant {$name}\".",
    }

    /// Each is shown after the name of the font's file.
    enum FontFileError {
        Empty = "is empty. Check that it is the right file.",
        DamagedBdf { why: Message } = "{$why}. Export it again from a font editor.",
        DamagedTable { why: Message } = "{$why}. Fix that place, or choose a BDF file or a font table.",
        UnknownEnding = "is no kind of font that Dotmark writes. End it in .bdf or .txt.",
    }
}

/// Checks and trims a font's name. It is also a file's name, so it must be valid on any system.
pub fn check_name(name: &str) -> Result<String, FontNameError> {
    let name = name.trim();
    if !(1..=LONGEST_NAME).contains(&name.chars().count()) || !name.chars().all(suits_a_name) {
        return Err(FontNameError::Malformed { longest: LONGEST_NAME });
    }
    if disk::is_device_name(name) || TABLES.iter().any(|table| table.0.eq_ignore_ascii_case(name)) {
        return Err(FontNameError::Reserved { name: name.to_owned() });
    }
    Ok(name.to_owned())
}

fn suits_a_name(c: char) -> bool {
    c.is_alphanumeric() || " -_".contains(c)
}

/// Returns the name among `fonts` whose file would be the same as `name`'s where case does not count.
pub fn taken<'a>(fonts: &'a FontRegistry, name: &str) -> Option<&'a String> {
    fonts.names().find(|other| other.to_lowercase() == name.to_lowercase())
}

/// Returns a valid name like `wish` that is not taken.
pub fn free_name(fonts: &FontRegistry, wish: &str) -> String {
    let stem: String = wish.chars().map(|c| if suits_a_name(c) { c } else { '_' }).take(LONGEST_NAME - 10).collect();
    let stem = check_name(&stem).unwrap_or_else(|_| format!("Plant {stem}").trim().to_owned());
    let mut names = (1..).map(|number| if number == 1 { stem.clone() } else { format!("{stem} {number}") });
    names.find(|name| taken(fonts, name).is_none()).unwrap_or_default()
}

/// Reads a BDF file or a table, whatever its name.
pub fn read(path: &Path) -> Result<Imported, FileError> {
    parse(&read_text(path)?).map_err(|why| FileError::new(path, why))
}

pub fn read_text(path: &Path) -> Result<String, FileError> {
    let bytes = disk::read(path, LARGEST_FILE)?;
    // Characters are given by number, so an older encoding can only spoil comments.
    Ok(disk::decode(&bytes).unwrap_or_else(|_| String::from_utf8_lossy(&bytes).into_owned()))
}

/// The error follows the name of the font or its file.
pub fn parse(text: &str) -> Result<Imported, Message> {
    if text.trim().is_empty() {
        return Err(FontFileError::Empty.into());
    }
    if bdf::is_bdf(text) {
        return Ok(bdf::read(text).map_err(|why| FontFileError::DamagedBdf { why })?);
    }
    let font = Font::parse(text).map_err(|why| FontFileError::DamagedTable { why: why.into() })?;
    Ok(Imported { font, notes: Vec::new() })
}

/// Writes a font to `path`, whose ending chooses the kind of file.
pub fn export(path: &Path, name: &str, font: &Font) -> Result<(), FileError> {
    let text = match path.extension().map(|ending| ending.to_string_lossy().to_lowercase()).as_deref() {
        Some("bdf") => bdf::write(name, font),
        Some("txt") => font.table(),
        _ => return Err(FileError::new(path, FontFileError::UnknownEnding)),
    };
    output::write(path, text.as_bytes())
}

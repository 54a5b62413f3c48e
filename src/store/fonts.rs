//! The plant's own fonts: a table each, in the `fonts` folder of the settings.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use super::{FileError, Home, disk, output};
use crate::message::{Message, messages};
use crate::raster::bdf::{self, Imported};
use crate::raster::font::{Font, TABLES};
use crate::raster::font_registry::FontRegistry;

/// The endings of the files that are imported and exported.
pub const ENDINGS: &[&str] = &["bdf", "txt"];
const LARGEST_FILE: u64 = 16 * disk::MEGABYTE;
const MOST_FONTS: usize = 100;
const LONGEST_NAME: usize = 40;

messages! {
    pub enum FontNameError {
        Malformed { longest: usize } = "Give the font a name of 1 to {$longest} letters, digits, spaces, - or _.",
        Reserved { name: String } = "The name {QUOTE($name)} is reserved. Use another, like \"Plant {$name}\".",
    }

    /// Each is shown after the name of the font's file.
    enum FontFileError {
        CannotBeSaved { why: Message } = "cannot be saved: {$why}.",
        TooMany { most: usize } = "would be one more than {$most} fonts. Remove one first.",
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
    let upper = name.to_uppercase();
    let is_device = ["CON", "PRN", "AUX", "NUL", "COM", "LPT"].contains(&upper.trim_end_matches(char::is_numeric));
    if is_device || TABLES.iter().any(|table| table.0.eq_ignore_ascii_case(name)) {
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

fn path(home: &Home, name: &str) -> Result<PathBuf, FileError> {
    let folder = home.file("fonts");
    let name = check_name(name).map_err(|why| FileError::new(&folder, why))?;
    Ok(folder.join(format!("{name}.txt")))
}

/// Reads all the plant's fonts. One that cannot be read is listed with the reason.
pub fn load(home: &Home) -> FontRegistry {
    let folder = home.file("fonts");
    let mut files = BTreeMap::new();
    match list_tables(&folder, &mut files) {
        // The folder is made when the first font is saved.
        Err(error) if error.kind() == io::ErrorKind::NotFound => {}
        Err(error) => tracing::warn!(?folder, %error, "the fonts cannot be listed"),
        Ok(()) => {}
    }
    let mut fonts = Vec::new();
    for (name, path) in files.into_iter().take(MOST_FONTS) {
        let entry = read(&path).map(|imported| Arc::new(imported.font)).map_err(Message::from);
        fonts.push((name, entry));
    }
    fonts.into_iter().collect()
}

/// Adds the path of each font table in `folder` to `files`, under the font's name.
fn list_tables(folder: &Path, files: &mut BTreeMap<String, PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_none_or(|ending| ending != "txt") {
            continue;
        }
        match check_name(&path.file_stem().unwrap_or_default().to_string_lossy()) {
            Ok(name) => {
                files.insert(name, path);
            }
            Err(error) => tracing::debug!(?path, ?error, "a file is not named like a font"),
        }
    }
    Ok(())
}

/// Saves a font, in place of any font of that name.
pub fn save(home: &Home, name: &str, font: Font) -> Result<(), FileError> {
    let path = path(home, name)?;
    font.cell()
        .check(font.glyphs().len())
        .map_err(|why| FileError::new(&path, FontFileError::CannotBeSaved { why: why.into() }))?;
    if !path.exists() && load(home).names().count() >= MOST_FONTS {
        return Err(FileError::new(&path, FontFileError::TooMany { most: MOST_FONTS }));
    }
    disk::write_with_folder(&path, font.table().as_bytes())
}

pub fn remove(home: &Home, name: &str) -> Result<(), FileError> {
    let path = path(home, name)?;
    fs::remove_file(&path).map_err(|error| disk::explain(&path, disk::Access::Remove, &error))
}

/// Reads a BDF file or a table, whatever its name.
pub fn read(path: &Path) -> Result<Imported, FileError> {
    let bytes = disk::read(path, LARGEST_FILE)?;
    // Characters are given by number, so an older encoding can only spoil comments.
    let text = disk::decode(&bytes).unwrap_or_else(|_| String::from_utf8_lossy(&bytes).into_owned());
    if text.trim().is_empty() {
        return Err(FileError::new(path, FontFileError::Empty));
    }
    let imported = if bdf::is_bdf(&text) {
        bdf::read(&text).map_err(|why| FontFileError::DamagedBdf { why })
    } else {
        let table = Font::parse(&text).map(|font| Imported { font, notes: Vec::new() });
        table.map_err(|why| FontFileError::DamagedTable { why: why.into() })
    };
    imported.map_err(|why| FileError::new(path, why))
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

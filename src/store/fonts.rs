//! The plant's own fonts: a table each, in the `fonts` folder of the settings.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{FileError, Home, disk};
use crate::raster::bdf::{self, Imported};
use crate::raster::font::{Font, TABLES};
use crate::raster::shelf::{self, Entry};

/// Of the files that are imported and exported.
pub const ENDINGS: &[&str] = &["bdf", "txt"];
const LARGEST_FILE: u64 = 16 * disk::MEGABYTE;
const MOST_FONTS: usize = 100;
const LONGEST_NAME: usize = 40;

pub type PlantFonts = BTreeMap<String, Entry>;

/// A name is also a file's name, on any system.
pub fn check_name(name: &str) -> Result<String, String> {
    let name = name.trim();
    if !(1..=LONGEST_NAME).contains(&name.chars().count()) || !name.chars().all(suits_a_name) {
        return Err(format!("Give the font a name of 1 to {LONGEST_NAME} letters, digits, spaces, - or _."));
    }
    let upper = name.to_uppercase();
    let is_device = ["CON", "PRN", "AUX", "NUL", "COM", "LPT"].contains(&upper.trim_end_matches(char::is_numeric));
    if is_device || TABLES.iter().any(|table| table.0.eq_ignore_ascii_case(name)) {
        return Err(format!("The name {name:?} is reserved. Use another, like \"Plant {name}\"."));
    }
    Ok(name.to_owned())
}

fn suits_a_name(c: char) -> bool {
    c.is_alphanumeric() || " -_".contains(c)
}

/// The name among `fonts` whose file would be the same as `name`'s where case does not count.
pub fn taken<'a>(fonts: &'a PlantFonts, name: &str) -> Option<&'a String> {
    fonts.keys().find(|other| other.to_lowercase() == name.to_lowercase())
}

/// A sound name like `wish` that is not taken.
pub fn free_name(fonts: &PlantFonts, wish: &str) -> String {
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

/// Reads them all and puts them on the shelf. Without the folder there are none.
pub fn load(home: &Home) -> PlantFonts {
    let files = fs::read_dir(home.file("fonts")).into_iter().flatten().flatten().map(|entry| entry.path());
    let tables = files.filter(|path| path.extension().is_some_and(|ending| ending == "txt"));
    let named = tables.filter_map(|path| Some((check_name(path.file_stem()?.to_str()?).ok()?, path)));
    let read = |(name, path): (String, PathBuf)| {
        let entry = read(&path).map(|imported| Arc::new(imported.font)).map_err(|error| error.to_string());
        shelf::put(&name, entry.clone());
        (name, entry)
    };
    named.collect::<BTreeMap<_, _>>().into_iter().take(MOST_FONTS).map(read).collect()
}

/// In place of any of that name.
pub fn save(home: &Home, name: &str, font: Font) -> Result<(), FileError> {
    let path = path(home, name)?;
    font.cell().check(font.glyphs().len()).map_err(|why| FileError::new(&path, format!("cannot be saved: {why}.")))?;
    if !path.exists() && load(home).len() >= MOST_FONTS {
        return Err(FileError::new(&path, format!("would be one more than {MOST_FONTS} fonts. Remove one first.")));
    }
    disk::write_with_folder(&path, font.table().as_bytes())?;
    shelf::put(name, Ok(Arc::new(font)));
    Ok(())
}

pub fn remove(home: &Home, name: &str) -> Result<(), FileError> {
    let path = path(home, name)?;
    fs::remove_file(&path).map_err(|error| disk::explain(&path, "removed", &error))?;
    shelf::remove(name);
    Ok(())
}

/// A BDF file or a table, whatever its name.
pub fn read(path: &Path) -> Result<Imported, FileError> {
    let bytes = disk::read(path, LARGEST_FILE)?;
    // Characters are given by number, so an older encoding can only spoil comments.
    let text = disk::decode(&bytes).unwrap_or_else(|_| String::from_utf8_lossy(&bytes).into_owned());
    if text.trim().is_empty() {
        return Err(FileError::new(path, "is empty. Check that it is the right file."));
    }
    let imported = if bdf::is_bdf(&text) {
        bdf::read(&text).map_err(|why| format!("{why}. Export it again from a font editor."))
    } else {
        let table = Font::parse(&text).map(|font| Imported { font, notes: Vec::new() });
        table.map_err(|why| format!("{why}. Mend that place, or choose a BDF file or a font table."))
    };
    imported.map_err(|why| FileError::new(path, why))
}

/// The name's ending chooses the kind of file.
pub fn export(path: &Path, name: &str, font: &Font) -> Result<(), FileError> {
    let text = match path.extension().map(|ending| ending.to_string_lossy().to_lowercase()).as_deref() {
        Some("bdf") => bdf::write(name, font),
        Some("txt") => font.table(),
        _ => return Err(FileError::new(path, "is no kind of font that Dotmark writes. End it in .bdf or .txt.")),
    };
    disk::write(path, text.as_bytes())
}

//! Which table stands for each of a printer's fonts: ours, or the plant's own that the profile names.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::Family;
use crate::label::problem::{Fix, Problems};
use crate::label::profile::Profile;
use crate::label::resolve::Resolved;
use crate::label::units::Dots;
use crate::label::words::{character, list};
use crate::raster::font::{Cell, Font};
use crate::raster::shelf;

/// One of the fonts that a printer holds.
#[derive(Clone)]
pub struct PrinterFont {
    /// As in [`Profile::fonts`].
    pub id: String,
    pub title: String,
    /// The font size of the fields that print in it.
    pub size: Dots,
    pub ours: Arc<Font>,
    /// The heights that a table may have.
    pub heights: RangeInclusive<Dots>,
    /// The manual gives its width, so a table must have that of ours.
    pub width_is_known: bool,
}

impl PrinterFont {
    /// Named as our table for it is.
    pub fn of_table(table: &str) -> Self {
        let ours = Font::built_in(table);
        let (size, title) = (ours.height(), table.replace('x', " × "));
        Self { id: table.to_owned(), title, size, heights: size..=size, width_is_known: false, ours }
    }

    /// The reason completes "It ...".
    pub fn takes(&self, table: &Font) -> Result<(), String> {
        let (cell, width) = (table.cell(), self.ours.cell().width);
        if !self.heights.contains(&table.height()) {
            let (least, most) = (self.heights.start().0, self.heights.end().0);
            let needed = if least == most { most.to_string() } else { format!("{least} to {most}") };
            return Err(format!("is {} high, where the printer's font has {needed}", table.height()));
        }
        if self.width_is_known && cell.width != width {
            return Err(format!("is {} dots wide, where the printer's font has {width}", cell.width));
        }
        Ok(())
    }

    /// The plant's table of this name, if it can stand for this font.
    pub fn table(&self, name: &str) -> Result<Arc<Font>, String> {
        let entry = shelf::get(name).ok_or("is not on this computer")?;
        let table = entry.map_err(|why| format!("does not read ({why})"))?;
        self.takes(&table).map(|()| table)
    }
}

/// The plant's tables that one profile uses, by [`PrinterFont::id`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FontSet(BTreeMap<String, Arc<Font>>);

impl FontSet {
    pub fn new(family: &dyn Family, profile: &Profile) -> Self {
        let usable = chosen(family, profile).filter_map(|(font, name)| {
            let table = font.table(name).ok()?;
            let gap = if font.width_is_known { font.ours.cell().gap } else { table.cell().gap };
            Some((font.id, Arc::new(table.completed_by(&font.ours, Cell { gap, ..table.cell() }))))
        });
        Self(usable.collect())
    }

    pub fn plants(&self, id: &str) -> Option<Arc<Font>> {
        self.0.get(id).cloned()
    }

    /// For a font that is named as our table for it is.
    pub fn font(&self, table: &str) -> Arc<Font> {
        self.plants(table).unwrap_or_else(|| Font::built_in(table))
    }
}

fn chosen<'a>(family: &dyn Family, profile: &'a Profile) -> impl Iterator<Item = (PrinterFont, &'a String)> + use<'a> {
    // Listing the fonts reads all our tables, which most profiles have no need of.
    let fonts = if profile.fonts.is_empty() { Vec::new() } else { family.fonts() };
    fonts.into_iter().filter_map(|font| profile.fonts.get(&font.id).map(|name| (font, name)))
}

pub fn find(family: &dyn Family, id: &str) -> Result<PrinterFont, String> {
    let fonts = family.fonts();
    let known = list(fonts.iter().map(|font| &font.id), "and");
    let found = fonts.into_iter().find(|font| font.id == id);
    found.ok_or_else(|| format!("This printer has no font {id:?}. It has {known}."))
}

/// Warns wherever the preview shows our shapes although the profile names a table.
pub fn check(family: &dyn Family, profile: &Profile, label: &Resolved, problems: &mut Problems) {
    for (id, name) in &profile.fonts {
        let unused = |why| format!("The font {name:?} {why}, so the preview uses Dotmark's. See Printer > Fonts.");
        let usable = find(family, id).and_then(|font| Ok((font.table(name).map_err(unused)?, font)));
        let (table, font) = match usable {
            Ok(usable) => usable,
            Err(text) => {
                let id = id.clone();
                let fix = Fix::new("Keep to Dotmark's font", move |label| drop(label.profile.fonts.remove(&id)));
                problems.warning(None, text).offer(fix);
                continue;
            }
        };
        let usual = family.font_sizes(profile).first().map(|size| size.height);
        for piece in label.pieces().filter(|piece| piece.style.height.or(usual) == Some(font.size)) {
            let ours_only = |c: &char| *c != ' ' && table.glyph(*c).is_none() && font.ours.glyph(*c).is_some();
            if let Some(c) = label.repertoire(&piece.source).chars().find(ours_only) {
                let text = format!("The font {name:?} has no {}, so the preview uses Dotmark's for it.", character(c));
                problems.warning(piece.id, text);
            }
        }
    }
}

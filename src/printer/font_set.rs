//! Which shapes stand for each of a printer's fonts: ours, or those of the plant's font that the profile names.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::family::Family;
pub use super::font::{PlantFontError, PrinterFont};
use super::option::{OptionKind, OptionSpec};
use crate::label::problem::{Fix, Problems};
use crate::label::profile::Profile;
use crate::label::resolve::Resolved;
use crate::label::units::Dots;
use crate::message::{Message, list_and, messages, text};
use crate::raster::font::{Cell, Font, Zero};
use crate::raster::font_registry::FontRegistry;

messages! {
    enum FontSetProblem {
        NoSuchFont { id: String, known: Message } = "This printer has no font {QUOTE($id)}. It has {$known}.",
        Missing { name: String } = "The font {QUOTE($name)} is not on this computer, so the preview uses Dotmark's. \
            See Printer > Fonts.",
        Unreadable { name: String, why: Message } = "The font {QUOTE($name)} does not read ({$why}), so the preview \
            uses Dotmark's. See Printer > Fonts.",
        Height { name: String, height: Dots, needed: Message } = "The font {QUOTE($name)} is {$height} high, where \
            the printer's font has {$needed}, so the preview uses Dotmark's. See Printer > Fonts.",
        Width { name: String, width: usize, needed: usize } = "The font {QUOTE($name)} is {$width} dots wide, where \
            the printer's font has {$needed}, so the preview uses Dotmark's. See Printer > Fonts.",
        LacksCharacter { name: String, character: char } =
            "The font {QUOTE($name)} has no {$character}, so the preview uses Dotmark's for it.",
    }
}

impl From<PlantFontError> for FontSetProblem {
    fn from(error: PlantFontError) -> Self {
        match error {
            PlantFontError::Missing { name } => Self::Missing { name },
            PlantFontError::Unreadable { name, why } => Self::Unreadable { name, why },
            PlantFontError::Height { name, height, needed } => Self::Height { name, height, needed },
            PlantFontError::Width { name, width, needed } => Self::Width { name, width, needed },
        }
    }
}

/// Every family's profile has this option.
pub const SLASHED_ZERO: OptionSpec = OptionSpec {
    key: "slashed-zero",
    title: text!("Prints a slashed zero"),
    help: text!("Tick it if the zeros on your packs have a slash. It changes the preview, and not the printer."),
    kind: OptionKind::Switch,
};

/// The shapes that one profile uses.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FontSet {
    /// The plant's fonts, by [`PrinterFont::id`]. Each keeps the zero that the plant drew.
    plants: BTreeMap<String, Arc<Font>>,
    zero: Zero,
}

impl FontSet {
    /// Leaves out the fonts that cannot be used. [`check`] warns of those.
    pub fn new(family: &dyn Family, profile: &Profile, fonts: &FontRegistry) -> Self {
        let zero = if SLASHED_ZERO.is_on(profile) { Zero::Slashed } else { Zero::Plain };
        let mut plants = BTreeMap::new();
        // Listing the printer's fonts reads all our built-in fonts, which most profiles have no need of.
        if profile.fonts.is_empty() {
            return Self { plants, zero };
        }
        for font in family.fonts() {
            let Some(name) = profile.fonts.get(&font.id) else { continue };
            let Ok(table) = font.table(name, fonts) else { continue };
            let gap = if font.width_is_known { font.ours.cell().gap } else { table.cell().gap };
            let completed = table.completed_by(font.ours_with(zero), Cell { gap, ..table.cell() });
            plants.insert(font.id, Arc::new(completed));
        }
        Self { plants, zero }
    }

    /// Returns the shapes that stand for one of the printer's fonts.
    pub fn shapes(&self, font: &PrinterFont) -> Arc<Font> {
        self.plants.get(&font.id).unwrap_or(font.ours_with(self.zero)).clone()
    }

    /// Returns the shapes for a printer's font that has the name of one of our built-in fonts.
    pub fn font(&self, table: &str) -> Arc<Font> {
        self.plants.get(table).cloned().unwrap_or_else(|| Font::built_in_with(table, self.zero))
    }
}

/// Finds one of the printer's fonts by its id.
pub fn find(family: &dyn Family, id: &str) -> Result<PrinterFont, Message> {
    let fonts = family.fonts();
    if let Some(font) = fonts.iter().find(|font| font.id == id) {
        return Ok(font.clone());
    }
    let known = list_and(fonts.into_iter().map(|font| font.id));
    Err(FontSetProblem::NoSuchFont { id: id.to_owned(), known }.into())
}

/// Warns wherever the preview shows our shapes although the profile names one of the plant's fonts.
pub fn check(family: &dyn Family, profile: &Profile, fonts: &FontRegistry, label: &Resolved, problems: &mut Problems) {
    for (id, name) in &profile.fonts {
        let font = match find(family, id) {
            Ok(font) => font,
            Err(why) => {
                problems.warning(None, why).offer(use_our_font(id));
                continue;
            }
        };
        let table = match font.table(name, fonts) {
            Ok(table) => table,
            Err(error) => {
                problems.warning(None, FontSetProblem::from(error)).offer(use_our_font(id));
                continue;
            }
        };
        let usual = family.font_sizes(profile).first().map(|size| size.height);
        let only_in_ours = |c: &char| *c != ' ' && table.glyph(*c).is_none() && font.ours.glyph(*c).is_some();
        for piece in label.pieces().filter(|piece| piece.style.height.or(usual) == Some(font.size)) {
            if let Some(character) = label.repertoire(&piece.source).chars().find(only_in_ours) {
                problems.warning(piece.id, FontSetProblem::LacksCharacter { name: name.clone(), character });
            }
        }
    }
}

fn use_our_font(id: &str) -> Fix {
    let id = id.to_owned();
    Fix::new(text!("Keep to Dotmark's font"), move |label| {
        label.profile.fonts.remove(&id);
    })
}

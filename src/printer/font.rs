//! A font that a printer holds, and which of the plant's own fonts can stand for it in the preview.

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::label::units::Dots;
use crate::message::{Message, messages};
use crate::raster::font::{Font, Zero};
use crate::raster::font_registry::FontRegistry;

messages! {
    /// Why a font, which may have no name yet, cannot stand for a printer's font.
    pub enum FontMismatch {
        Height { height: Dots, needed: Message } = "It is {$height} high, where the printer's font has {$needed}.",
        Width { width: usize, needed: usize } = "It is {$width} dots wide, where the printer's font has {$needed}.",
    }

    /// Why the plant's font of this name cannot stand for a printer's font.
    pub enum PlantFontError {
        Missing { name: String } = "The font {QUOTE($name)} is not on this computer.",
        Unreadable { name: String, why: Message } = "The font {QUOTE($name)} does not read ({$why}).",
        Height { name: String, height: Dots, needed: Message } =
            "The font {QUOTE($name)} is {$height} high, where the printer's font has {$needed}.",
        Width { name: String, width: usize, needed: usize } =
            "The font {QUOTE($name)} is {$width} dots wide, where the printer's font has {$needed}.",
    }

    enum FontHeightWords {
        Range { least: u16, most: u16 } = "{$least} to {$most}",
    }
}

/// One of the fonts that a printer holds.
#[derive(Clone)]
pub struct PrinterFont {
    /// Its key in [`Profile::fonts`](crate::label::profile::Profile::fonts).
    pub id: String,
    pub title: Message,
    /// The font size of the fields that print in it.
    pub size: Dots,
    /// Dotmark's own shapes for it.
    pub ours: Arc<Font>,
    /// The same shapes with a slashed zero.
    pub slashed: Arc<Font>,
    /// The heights that a plant's font may have.
    pub heights: RangeInclusive<Dots>,
    /// Whether the manual gives its width. If so, a plant's font must be as wide as ours.
    pub width_is_known: bool,
}

impl PrinterFont {
    /// Describes a printer's font that has the name of one of our built-in fonts, such as `5x7`.
    pub fn of_table(table: &str) -> Self {
        let ours = Font::built_in(table);
        let size = ours.height();
        let title = Message::verbatim(table.replace('x', " × "));
        let slashed = Font::built_in_with(table, Zero::Slashed);
        Self { id: table.to_owned(), title, size, heights: size..=size, width_is_known: false, ours, slashed }
    }

    /// Returns Dotmark's own shapes with the given zero.
    pub fn ours_with(&self, zero: Zero) -> &Arc<Font> {
        match zero {
            Zero::Plain => &self.ours,
            Zero::Slashed => &self.slashed,
        }
    }

    /// Checks that `table` has the right size to stand for this font.
    pub fn takes(&self, table: &Font) -> Result<(), FontMismatch> {
        if !self.heights.contains(&table.height()) {
            let (least, most) = (self.heights.start().0, self.heights.end().0);
            let needed =
                if least == most { Message::verbatim(most) } else { FontHeightWords::Range { least, most }.into() };
            return Err(FontMismatch::Height { height: table.height(), needed });
        }
        let width = table.cell().width;
        let needed = self.ours.cell().width;
        if self.width_is_known && width != needed {
            return Err(FontMismatch::Width { width, needed });
        }
        Ok(())
    }

    /// Returns the plant's font of this name, if it can stand for this font.
    pub fn table(&self, name: &str, fonts: &FontRegistry) -> Result<Arc<Font>, PlantFontError> {
        let name = name.to_owned();
        let table = match fonts.get(&name) {
            Some(Ok(table)) => table,
            Some(Err(why)) => return Err(PlantFontError::Unreadable { name, why: why.clone() }),
            None => return Err(PlantFontError::Missing { name }),
        };
        match self.takes(table) {
            Ok(()) => Ok(table.clone()),
            Err(FontMismatch::Height { height, needed }) => Err(PlantFontError::Height { name, height, needed }),
            Err(FontMismatch::Width { width, needed }) => Err(PlantFontError::Width { name, width, needed }),
        }
    }
}

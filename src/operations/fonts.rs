//! Changes the plant's own fonts.

use super::context::Context;
use super::records;
use super::rights::Right;
use crate::message::messages;
use crate::plant::{Plant, PlantError, fonts};
use crate::raster::font::Font;
use crate::raster::font_registry::FontRegistry;
use crate::store::log::OperationKind;

messages! {
    enum FontChange {
        Saved { name: String } = "The font {QUOTE($name)} was saved.",
        Removed { name: String } = "The font {QUOTE($name)} was removed.",
    }
}

/// Where the records cannot be read there are no fonts, and a label that needs one is refused.
pub fn load(plant: &Plant) -> FontRegistry {
    let loaded = plant.read_or_snapshot(fonts::all).map(|(fonts, _)| fonts);
    loaded.inspect_err(|error| tracing::warn!(?error, "the fonts cannot be read")).unwrap_or_default()
}

/// Saves a font, in place of any font of that name.
pub fn save(context: &Context, name: &str, font: &Font) -> Result<(), PlantError> {
    records::change(context, Right::Design, |change| {
        fonts::save(change, name, font)?;
        records::record(change, context, OperationKind::ChangeFonts, name, FontChange::Saved { name: name.to_owned() })
    })
}

pub fn remove(context: &Context, name: &str) -> Result<(), PlantError> {
    records::change(context, Right::Design, |change| {
        fonts::remove(change, name)?;
        records::record(
            change,
            context,
            OperationKind::ChangeFonts,
            name,
            FontChange::Removed { name: name.to_owned() },
        )
    })
}

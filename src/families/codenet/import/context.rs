//! What an import needs to know besides the label itself.

use std::collections::BTreeMap;

use crate::families::codenet::profile::Globals;
use crate::families::codenet::protocol::message::Table;
use crate::label::logo::Picture;
use crate::message::{Text, messages};
use crate::printer::Family;
use crate::printer::import::Imported;
use crate::raster::font_registry::FontRegistry;

messages! {
    enum AxTableNote {
        Factory { table: Text } = "The capture does not set the {$table}, so they are the factory's.",
    }
}

/// An import lays fields out to learn how long they are.
#[derive(Clone, Copy)]
pub struct LayoutContext<'a> {
    pub family: &'a dyn Family,
    pub fonts: &'a FontRegistry,
}

/// The printer's settings that all labels share, as far as they are known.
#[derive(Default)]
pub struct SharedSettings {
    pub globals: Globals,
    pub tables: BTreeMap<Table, String>,
    pub bitmaps: BTreeMap<String, Picture>,
}

impl SharedSettings {
    pub fn table(&self, table: Table, to: &mut Imported) -> &str {
        if !self.tables.contains_key(&table) {
            to.note(AxTableNote::Factory { table: table.title() });
        }
        self.tables.get(&table).map_or(table.factory_text(), String::as_str)
    }
}

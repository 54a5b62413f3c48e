//! What a label needs in the shared tables. It seldom needs all of a table, and the rest stays as the printer has it.

use std::collections::BTreeMap;

use crate::families::imaje::protocol::tables::{Table, Tables};

/// For each table, the character that is needed in each of its places, if any.
#[derive(Clone, Debug, Default)]
pub struct NeededTables(BTreeMap<Table, Vec<Option<u8>>>);

impl NeededTables {
    /// Puts `codes` into the table's first entries, from character `column` of each. If another field needs other
    /// characters there, it changes nothing and returns false.
    #[must_use]
    pub fn claim(&mut self, table: Table, column: usize, codes: &[String]) -> bool {
        let mut places = self.0.get(&table).cloned().unwrap_or_else(|| vec![None; table.size()]);
        for (entry, code) in places.chunks_mut(table.width()).zip(codes) {
            for (place, character) in entry[column..].iter_mut().zip(code.bytes()) {
                if *place.get_or_insert(character) != character {
                    return false;
                }
            }
        }
        self.0.insert(table, places);
        true
    }

    pub fn tables(&self) -> impl Iterator<Item = Table> {
        self.0.keys().copied()
    }

    /// Returns `held` with the label's characters in it.
    pub fn applied_to(&self, held: &Tables) -> Tables {
        let mut tables = held.clone();
        for (table, places) in &self.0 {
            let contents = tables.entry(*table).or_insert_with(|| table.factory());
            for (character, needed) in contents.iter_mut().zip(places) {
                *character = needed.unwrap_or(*character);
            }
        }
        tables
    }
}

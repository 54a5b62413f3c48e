//! The state that all labels on a printer share: its tables of names and bar widths, and its global formats.

use super::settings::TABLE;
use crate::families::codenet::compile::load_table;
use crate::families::codenet::layout::codes::describe_bar_widths;
use crate::families::codenet::profile::Globals;
use crate::families::codenet::protocol::client::Client;
use crate::families::codenet::protocol::message::Table;
use crate::families::codenet::protocol::wire::yes_no;
use crate::link::fault::Fault;
use crate::message::{Message, Text, messages, text};
use crate::printer::download::{DownloadContext, SharedValue};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum AxTableChange {
        Planned { table: Text, from: Message, to: Message } = "The printer's {$table} change from {$from} to {$to}. \
            All its labels share them, so the codes of other products change too, starting with the one that is \
            printing.",
        Differs { table: Text } = "The printer's {$table} read back differently. Set them at the printer.",
        Risk { table: Text } = "The {$table} may have changed, so the old label may print with the new ones.",
        PutBack { table: Text } = "The printer's {$table} were changed for a moment, and have been put back.",
    }
}

pub fn shared_table(table: Table, text: &str) -> SharedValue {
    SharedValue { key: format!("table-{}", table.command()), value: text.to_owned(), title: table.title().into() }
}

pub fn shared_globals(globals: Globals) -> SharedValue {
    let value = [globals.reverse, globals.bold, globals.invert].map(yes_no).iter().collect();
    SharedValue { key: "global-formats".to_owned(), value, title: text!("global formats").into() }
}

/// Returns what a table will hold once the settings that a test label changed are put back, if it is among them.
pub fn table_put_back(table: Table, known: &DownloadContext) -> Option<String> {
    let (_, setting) = TABLE.settings().find(|(register, _)| register.code == table.command())?;
    known.field_put_back(&TABLE, setting.key)
}

/// Returns the global formats as they will be once those settings are put back.
pub fn globals_put_back(held: Globals, known: &DownloadContext) -> Globals {
    let flag = |key: &str, held: bool| known.put_back.get(key).map_or(held, |value| value == "on");
    Globals {
        bold: flag("global-bold", held.bold),
        reverse: flag("global-reverse", held.reverse),
        invert: flag("global-invert", held.invert),
    }
}

/// A table that a download has to load.
pub struct TableChange {
    pub table: Table,
    pub held: String,
    pub wanted: String,
}

impl TableChange {
    pub fn effect(&self) -> Effect {
        let table = self.table;
        let describe = |text: &str| {
            if table.holds_bar_widths() {
                return describe_bar_widths(text);
            }
            let entries: Vec<_> = text.as_bytes().chunks(table.width()).map(String::from_utf8_lossy).collect();
            Message::verbatim(entries.join(" "))
        };
        let text =
            AxTableChange::Planned { table: table.title(), from: describe(&self.held), to: describe(&self.wanted) };
        Effect::new(EffectKind::ChangesSharedTable, text)
    }

    fn risk(&self) -> AxTableChange {
        AxTableChange::Risk { table: self.table.title() }
    }

    pub fn load(&self, client: &mut Client, transaction: &mut Transaction) -> Result<(), Aborted> {
        transaction.change(self.risk(), || client.set(&load_table(self.table, &self.wanted)))?;
        if client.table(self.table)? != self.wanted {
            return Err(Aborted::because(AxTableChange::Differs { table: self.table.title() }));
        }
        Ok(())
    }

    /// Gives the old label its table again. The risk stays unless the printer shows that table.
    pub fn put_back(&self, client: &mut Client, transaction: &mut Transaction) -> Result<(), Fault> {
        if client.table(self.table)? != self.held {
            client.set(&load_table(self.table, &self.held))?;
            if client.table(self.table)? != self.held {
                return Ok(());
            }
            transaction.note(AxTableChange::PutBack { table: self.table.title() });
        }
        transaction.undone(self.risk());
        Ok(())
    }
}

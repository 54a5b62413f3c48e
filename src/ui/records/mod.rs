//! Product tables, approvals, the operator's view and the download log.

pub mod approval;
mod compare;
pub mod first_pack;
mod latest;
pub mod log;
pub mod operator;
pub mod products;
mod table;

use std::collections::HashMap;

use super::app::{App, Screen};
use super::tab::TabId;

#[derive(Default)]
pub struct Records {
    tables: HashMap<TabId, products::Loaded>,
    log: log::View,
    /// They go with the next download, and are then asked for afresh.
    pub initials: String,
}

/// The commands of the Records menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Table,
    Compare,
    Approve,
    GuardPrinters,
    Log,
    Operator,
}

impl Task {
    pub const GROUPS: [&[Self]; 3] =
        [&[Self::Table], &[Self::Compare, Self::Approve, Self::GuardPrinters], &[Self::Log, Self::Operator]];

    pub fn title(self) -> &'static str {
        match self {
            Self::Table => "Product table…",
            Self::Compare => "Compare versions…",
            Self::Approve => "Approve…",
            Self::GuardPrinters => "Approved labels only…",
            Self::Log => "Download log",
            Self::Operator => "Operator's view",
        }
    }

    pub fn why_not(self, app: &App) -> Option<String> {
        let why = match self {
            Self::Table | Self::Approve if app.screen != Screen::Label => "Go back to the label first.",
            Self::Table if app.tab().label().asked().is_empty() && app.tab().label().products.is_none() => {
                "A table fills in the label's prompts. Add a prompt first, or let a date ask for its shelf life."
            }
            Self::GuardPrinters if app.settings.printers.is_empty() => "Save a printer first.",
            _ => return None,
        };
        Some(why.to_owned())
    }

    pub fn run(self, app: &mut App) {
        match self {
            Self::Table => table::open(app),
            Self::Compare => compare::open(app, None),
            Self::Approve => approval::open(app),
            Self::GuardPrinters => approval::guard_printers(app),
            Self::Log => log::open(app),
            Self::Operator => (app.prefs.operator, app.screen) = (true, Screen::Label),
        }
    }
}

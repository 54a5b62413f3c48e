//! What every screen may read, and the ways in which it asks the shell for something.

mod action;
mod availability;
mod buttons;
mod checked;
mod command;
mod connection;
mod context;
mod job;
mod latest;
mod monitor;
mod practice;
mod prefs;
mod preview;
mod printer;
mod printers;
mod question;
mod tab;
mod table;
mod tasks;
mod wanted;
mod watched;

pub use action::{Action, PrinterPage, SettingsChange, TabAction, Writer};
pub use command::{Command, Export, Region, Screen, Zoom};
pub use connection::{Connection, Way};
pub use context::{AppContext, Dialog, DialogState};
pub use job::Job;
pub use latest::{Known, Latest, Same};
pub use monitor::Round;
pub use practice::Practice;
pub use prefs::{PlantView, Prefs, Theme};
pub use preview::Travel;
pub use printer::Printer;
pub use tab::{Tab, TabId};
pub use tasks::{Reply, Task};
pub use wanted::Wanted;
pub use watched::{Watched, as_of};

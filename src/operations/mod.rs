//! Every change to a printer or to the plant's records. The window and the command line call these, and add nothing.
//!
//! Each change to a printer takes the path in [`perform`]: identify the printer, check permission, inspect, plan,
//! confirm, record the intent, commit, verify and record the result. The other files each describe one operation to
//! that path. [`queries`] only read.

mod aliases;
pub mod approval;
pub mod clock;
pub mod commission;
mod confirmation;
mod context;
mod counts;
pub mod database;
mod download;
mod expected;
pub mod fill;
pub mod first_pack;
pub mod fonts;
mod identity;
mod interruption;
mod journal;
mod keep;
pub mod library;
pub mod line_state;
mod perform;
mod permission;
pub mod plant_rules;
pub mod pools;
pub mod practice_plant;
pub mod printers;
mod printing;
pub mod products;
mod put_back;
pub mod queries;
pub mod records;
pub mod replacement;
mod restore;
pub mod rights;
mod run_log;
mod run_printer;
pub mod runs;
pub mod settings;
pub mod stored;
pub mod stream;
mod switch;
pub mod target;
pub mod task;
#[cfg(test)]
pub mod tests;
pub mod users;

pub use confirmation::{ClockChoice, Confirmation, PendingConfirmation, SettingChange};
pub use context::Context;
pub use download::{DownloadRequest, download};
pub use identity::Identity;
pub use keep::kept_by;
pub use perform::OperationResult;
pub use permission::takes_approved_only;
pub use put_back::put_back;
pub use restore::restore;

//! One label's download, to one printer or to several at once.

mod count_dialog;
mod delivery;
mod details;
mod flow;
pub mod preflight;

pub use flow::Download;

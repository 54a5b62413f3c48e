//! The entries of the list of problems, and the dialogs of the Check menu.

mod accept;
mod calendar_check;
mod code_calendar;
mod comparison;
mod convert;
mod entry;
mod page_view;
mod paper_output;
mod proof;
mod rows;
mod run_report;
pub mod table_source;
mod trace;

pub use calendar_check::open as open_calendar_check;
pub use code_calendar::open as code_calendar;
pub use comparison::{Comparison, sample_batch, sample_sheet};
pub use convert::open as convert;
pub use entry::{finding, problem};
pub use proof::open as proof;
pub use rows::shelf_life_rows;
pub use run_report::open as run_report;
pub use trace::open as trace;

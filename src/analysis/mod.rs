//! Catches a wrong code before it is printed, and explains one afterwards. It holds the calendar check, the tracing
//! of a code and the conversion and comparison of labels.

mod about;
pub mod approval;
pub mod changes;
mod clock;
pub mod convert;
mod facts;
mod finding;
mod given_dates;
mod groups;
mod limits;
mod lots;
mod offsets;
pub mod outline;
pub mod pack_check;
pub mod pattern;
mod period;
pub mod read;
pub mod readable;
mod readings;
mod report;
pub mod rules;
pub mod sighting;
pub mod speed;
mod subject;
pub mod table;
#[cfg(test)]
pub mod tests;
pub mod timeline;
pub mod versions;
mod writing;

pub use finding::Finding;
pub use period::Period;
pub use report::{Report, check};

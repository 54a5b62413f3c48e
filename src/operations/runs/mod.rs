//! Production runs: the changeover, the day change, pack checks, holds and the watch. `docs/quality/runs.md` has the rules.

mod changeover;
mod checking;
mod ending;
pub mod evidence;
mod sending;
mod setup;
mod values;
pub mod watch;

pub use changeover::{rehearse, renew, retry, start};
pub use checking::{CheckRequest, CheckResult, ask_for_check, check, give_up};
pub use ending::{NO_CONVEYOR, end, release};
pub use sending::Sending;
pub use setup::{Setup, products_of};
pub use values::{Ask, Entries, EntryProblem};

//! Production runs: one product on one line, from its changeover to its end.
//!
//! A run is a list of [`RunEvent`]s that only grows. [`Run`] is what follows from them, and everything that depends on
//! the time takes it as an argument. So no state is lost when a computer sleeps or restarts. `docs/quality/runs.md` has the rules.

mod alerts;
mod checks;
mod days;
mod events;
mod progress;
mod rules;
pub mod sheet;
mod suspects;
mod watch;

pub use alerts::{Alert, AlertKind};
pub use checks::CORRECTION_TIME;
pub use days::ProductionDays;
pub use events::{
    Check, CheckKind, CheckScope, Coder, CoderBatch, CoderId, Dating, Download, Fact, GapCause, HoldCause, LineId,
    Mark, Miss, RunEvent, RunId, RunProduct, Start, When,
};
pub use progress::Run;
pub use rules::{PlantRules, ShiftStart};
pub use suspects::Hold;
pub use watch::{Evidence, Look, Watch};

//! Lets running operations clean up before the program ends, whether by Ctrl-C, a closed terminal or the system.

use std::collections::BTreeMap;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::link::wire::JobControl;

#[cfg(unix)]
mod unix;
#[cfg(unix)]
use unix as system;
#[cfg(windows)]
mod windows;
#[cfg(windows)]
use windows as system;

/// Every wait of an operation has a time-out, so this is only reached if one hangs on a disk.
const LONGEST_CLEAN_UP: Duration = Duration::from_secs(60);
/// How long the program gets to show the results and end by itself, once the operations have ended.
const TIME_TO_REPORT: Duration = Duration::from_secs(3);

/// Its clones all stand for the same program.
#[derive(Clone, Default)]
pub struct Shutdown(Arc<Shared>);

#[derive(Default)]
struct Shared {
    state: Mutex<State>,
    released: Condvar,
}

#[derive(Default)]
struct State {
    is_requested: bool,
    holds_ever: u64,
    running: BTreeMap<u64, JobControl>,
}

/// The program waits for this to be dropped before it ends.
pub struct Hold {
    shutdown: Shutdown,
    number: u64,
}

impl Shutdown {
    fn state(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A shutdown cancels `control`. An operation that begins after a shutdown is cancelled at once.
    pub fn hold(&self, control: &JobControl) -> Hold {
        let mut state = self.state();
        if state.is_requested {
            control.cancel();
        }
        state.holds_ever += 1;
        let number = state.holds_ever;
        state.running.insert(number, control.clone());
        Hold { shutdown: self.clone(), number }
    }

    /// Cancels all operations, and waits until they have cleaned up. Returns whether any was running.
    pub fn finish(&self) -> bool {
        let mut state = self.state();
        state.is_requested = true;
        let was_busy = !state.running.is_empty();
        for control in state.running.values() {
            control.cancel();
        }
        let waited = self.0.released.wait_timeout_while(state, LONGEST_CLEAN_UP, |state| !state.running.is_empty());
        if waited.unwrap_or_else(PoisonError::into_inner).1.timed_out() {
            tracing::error!("an operation did not clean up in time");
        }
        was_busy
    }

    /// From now on, the system's requests to end the program wait for [`Shutdown::finish`].
    pub fn listen(&self) {
        let shutdown = self.clone();
        let before_exit = move || {
            tracing::info!("the program was asked to end");
            if shutdown.finish() {
                std::thread::sleep(TIME_TO_REPORT);
            }
        };
        if let Err(error) = system::listen(before_exit) {
            tracing::error!(%error, "a request to end the program will skip the clean-up");
        }
    }
}

impl Drop for Hold {
    fn drop(&mut self) {
        self.shutdown.state().running.remove(&self.number);
        self.shutdown.0.released.notify_all();
    }
}

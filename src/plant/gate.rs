//! A semaphore with a time-out. It limits how many threads use the database, or write to it, at once.

use std::sync::{Condvar, Mutex, PoisonError};
use std::time::Duration;

/// A thread that has waited so long goes in all the same. The database's own limits then decide.
const PATIENCE: Duration = Duration::from_secs(10);

pub struct Gate {
    most: usize,
    inside: Mutex<usize>,
    left: Condvar,
}

pub struct Pass<'a>(&'a Gate);

impl Gate {
    pub fn new(most: usize) -> Self {
        Self { most, inside: Mutex::new(0), left: Condvar::new() }
    }

    pub fn enter(&self) -> Pass<'_> {
        let inside = self.inside.lock().unwrap_or_else(PoisonError::into_inner);
        let waited = self.left.wait_timeout_while(inside, PATIENCE, |inside| *inside >= self.most);
        *waited.unwrap_or_else(PoisonError::into_inner).0 += 1;
        Pass(self)
    }
}

impl Drop for Pass<'_> {
    fn drop(&mut self) {
        *self.0.inside.lock().unwrap_or_else(PoisonError::into_inner) -= 1;
        self.0.left.notify_one();
    }
}

//! Work at a printer, with its progress and Cancel.

use std::sync::{Arc, Mutex, PoisonError};

use super::tasks::{Task, Waker};
use crate::link::wire::JobControl;
use crate::message::{Message, text};

/// [`AppContext::start_job`](super::AppContext::start_job) makes one. The default is none.
pub struct Job<T: Send + 'static> {
    pub(super) task: Task<T>,
    pub(super) control: JobControl,
    step: Arc<Mutex<Message>>,
}

impl<T: Send> Default for Job<T> {
    fn default() -> Self {
        Self { task: Task::default(), control: JobControl::default(), step: Arc::default() }
    }
}

impl<T: Send> Job<T> {
    pub(super) fn new(waker: &Waker) -> Self {
        let step = Arc::new(Mutex::new(text!("wait for the port").into()));
        let (shown, waker) = (step.clone(), waker.clone());
        let control = JobControl::new(move |now: &Message| {
            now.clone_into(&mut shown.lock().unwrap_or_else(PoisonError::into_inner));
            waker.wake();
        });
        Self { task: Task::default(), control, step }
    }

    pub fn is_running(&self) -> bool {
        self.task.is_running()
    }

    /// Returns the result once, when it has come.
    pub fn take(&mut self) -> Option<T> {
        self.task.take()
    }

    /// Returns what it is doing, as in `Read the label back`.
    pub fn step(&self) -> Message {
        self.step.lock().unwrap_or_else(PoisonError::into_inner).clone().capitalized()
    }

    /// Drops the progress and Cancel, for a caller that shows neither.
    pub fn into_task(self) -> Task<T> {
        self.task
    }

    /// Asks a stream to end once the values that wait in the printer have been printed.
    pub fn wind_down(&self) {
        self.control.wind_down();
    }

    pub fn is_winding_down(&self) -> bool {
        self.control.is_winding_down()
    }

    pub fn cancel(&self) {
        self.control.cancel();
    }

    pub fn is_cancelled(&self) -> bool {
        self.control.is_cancelled()
    }
}

//! Results that come later: from a worker, or from a person in a dialog.

use std::cell::RefCell;
use std::sync::mpsc::{self, SyncSender};

use eframe::egui::Context;
use poll_promise::{Promise, Sender};

use crate::worker::{Pending, Queue, Workers};

/// A result that is awaited. Its owner asks for it each frame. The default awaits nothing.
pub struct Task<T: Send + 'static>(Option<Promise<Option<T>>>);

/// The other end of a [`Task`]. If it is dropped, as by a panic or by Cancel, the task ends with no result.
pub struct Reply<T: Send + 'static>(Option<Sender<Option<T>>>);

impl<T: Send> Default for Task<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T: Send> Task<T> {
    pub fn pending() -> (Reply<T>, Self) {
        let (sender, promise) = Promise::new();
        (Reply(Some(sender)), Self(Some(promise)))
    }

    /// It stays true until [`Self::take`] has seen the end.
    pub fn is_running(&self) -> bool {
        self.0.is_some()
    }

    /// Returns the result once, when it has come.
    pub fn take(&mut self) -> Option<T> {
        match self.0.take()?.try_take() {
            Ok(result) => result,
            Err(promise) => {
                self.0 = Some(promise);
                None
            }
        }
    }
}

impl<T: Send> Reply<T> {
    /// Only the first answer counts.
    pub fn send(&mut self, result: T) {
        if let Some(sender) = self.0.take() {
            sender.send(Some(result));
        }
    }
}

impl<T: Send> Drop for Reply<T> {
    fn drop(&mut self) {
        if let Some(sender) = self.0.take() {
            sender.send(None);
        }
    }
}

/// Asks for a frame from another thread.
///
/// A worker must not ask egui itself. It has a low priority, and the window would wait while it holds egui's lock.
#[derive(Clone)]
pub struct Waker(SyncSender<()>);

impl Waker {
    fn new(ctx: &Context) -> Self {
        let (waker, calls) = mpsc::sync_channel(1);
        let ctx = ctx.clone();
        std::thread::spawn(move || {
            for () in calls {
                ctx.request_repaint();
            }
        });
        Self(waker)
    }

    pub fn wake(&self) {
        // A full channel has a call waiting already.
        self.0.try_send(()).unwrap_or_default();
    }
}

/// All the work that is out with the workers.
pub struct Tasks {
    workers: RefCell<Workers>,
    running: RefCell<Vec<Pending<()>>>,
    pub waker: Waker,
}

impl Tasks {
    pub fn new(ctx: &Context) -> Self {
        let waker = Waker::new(ctx);
        let wake = waker.clone();
        Self { workers: RefCell::new(Workers::new(move || wake.wake())), running: RefCell::default(), waker }
    }

    /// Runs `work` off the window's thread, after the other work of its `queue`.
    pub fn spawn<T: Send>(&self, queue: Queue, work: impl FnOnce() -> T + Send + 'static) -> Task<T> {
        let (mut reply, task) = Task::pending();
        let running = self.workers.borrow_mut().run(queue, move || reply.send(work()));
        self.running.borrow_mut().push(running);
        task
    }

    /// Forgets the work that has ended, and says whether any of it panicked.
    pub fn sweep(&self) -> bool {
        let mut has_crashed = false;
        self.running.borrow_mut().retain(|work| {
            let ended = work.ready();
            has_crashed |= ended.is_some_and(Result::is_err);
            ended.is_none()
        });
        has_crashed
    }

    #[cfg(test)]
    pub fn are_running(&self) -> bool {
        !self.running.borrow().is_empty()
    }
}

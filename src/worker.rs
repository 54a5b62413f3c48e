//! The threads that talk to printers: one for each port, so a dead printer delays no other and never a frame.

use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, mpsc};

use poll_promise::Promise;

type Task = Box<dyn FnOnce() + Send>;

/// `None` where the work was lost to a bug.
pub type Pending<T> = Promise<Option<T>>;

/// The threads end when this is dropped and their work is done.
pub struct Workers {
    queues: HashMap<String, mpsc::Sender<Task>>,
    /// Called when a promise has been kept.
    wake: Arc<dyn Fn() + Send + Sync>,
}

impl Workers {
    pub fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self { queues: HashMap::new(), wake: Arc::new(wake) }
    }

    /// Work for one `port` runs in turn, in the order it was given.
    pub fn run<T: Send + 'static>(&mut self, port: &str, work: impl FnOnce() -> T + Send + 'static) -> Pending<T> {
        let (result, promise) = Promise::new();
        let wake = self.wake.clone();
        let task: Task = Box::new(move || {
            result.send(catch_unwind(AssertUnwindSafe(work)).ok());
            wake();
        });
        let queue = self.queues.entry(port.to_owned()).or_insert_with(|| {
            let (queue, tasks) = mpsc::channel::<Task>();
            std::thread::Builder::new()
                .name("worker".to_owned())
                .spawn(move || tasks.into_iter().for_each(|task| task()))
                .ok();
            queue
        });
        if queue.send(task).is_err() {
            // The system had no thread for us. The next call tries again.
            self.queues.remove(port);
            return Promise::from_ready(None);
        }
        promise
    }
}

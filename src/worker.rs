//! The threads that talk to printers: one for each port, so a dead printer delays no other and never a frame.

use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use poll_promise::Promise;

type Task = Box<dyn FnOnce() + Send>;

/// Between two tasks that were given at once, so that one has reached its first wait when the next starts.
const STAGGER: Duration = Duration::from_millis(4);

/// `None` where the work was lost to a bug.
pub type Pending<T> = Promise<Option<T>>;

/// The threads end when this is dropped and their work is done.
pub struct Workers {
    /// To the thread that starts the others, so that the caller never waits for one to start.
    dispatcher: mpsc::Sender<(String, Task)>,
    /// Called when a promise has been kept.
    wake: Arc<dyn Fn() + Send + Sync>,
}

impl Workers {
    pub fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        let (dispatcher, tasks) = mpsc::channel();
        std::thread::Builder::new().name("dispatcher".to_owned()).spawn(move || dispatch(&tasks)).ok();
        Self { dispatcher, wake: Arc::new(wake) }
    }

    /// Work for one `port` runs in turn, in the order it was given.
    pub fn run<T: Send + 'static>(&mut self, port: &str, work: impl FnOnce() -> T + Send + 'static) -> Pending<T> {
        let (result, promise) = Promise::new();
        let wake = self.wake.clone();
        let task: Task = Box::new(move || {
            result.send(catch_unwind(AssertUnwindSafe(work)).ok());
            wake();
        });
        if self.dispatcher.send((port.to_owned(), task)).is_ok() { promise } else { Promise::from_ready(None) }
    }
}

/// Hundreds of workers that start together would take every core from the window. The threads that this one starts
/// inherit its priority. Windows favours the window in front by itself.
pub fn give_way() {
    #[cfg(target_os = "linux")]
    rustix::process::setpriority_process(Some(rustix::thread::gettid()), 10).ok();
}

fn dispatch(tasks: &mpsc::Receiver<(String, Task)>) {
    let mut queues: HashMap<String, mpsc::Sender<Task>> = HashMap::new();
    give_way();
    while let Ok((port, task)) = tasks.try_recv().inspect(|_| std::thread::sleep(STAGGER)).or_else(|_| tasks.recv()) {
        let queue = queues.entry(port.clone()).or_insert_with(|| {
            let (queue, tasks) = mpsc::channel::<Task>();
            std::thread::Builder::new()
                .name("worker".to_owned())
                .spawn(move || tasks.into_iter().for_each(|task| task()))
                .ok();
            queue
        });
        if let Err(mpsc::SendError(task)) = queue.send(task) {
            // The system had no thread for it. Late is better than lost.
            queues.remove(&port);
            task();
        }
    }
}

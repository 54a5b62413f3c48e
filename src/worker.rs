//! The threads that do whatever may wait. Each queue has its own, so a dead printer delays no other and never a frame.

use std::collections::{BTreeSet, HashMap};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Condvar, Mutex, PoisonError, mpsc};
use std::time::Duration;

use poll_promise::Promise;

type Task = Box<dyn FnOnce() + Send>;

/// The time between two tasks that were given at once, so that one has reached its first wait when the next starts.
const STAGGER: Duration = Duration::from_millis(4);

/// How long a task waits for a port that a run is using.
const LONGEST_WAIT: Duration = Duration::from_secs(120);

/// Tasks of one queue run in turn. Whatever can hang by itself, such as a port or a drive, has a queue of its own.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Queue {
    /// A serial port or a network address, which several printers may share.
    Port(String),
    /// The virtual printer inside the window.
    Practice,
    /// Label files and whatever else the user opens or saves.
    Files,
    /// Drafts and preferences in the settings folder.
    Home,
    /// The list of printers, which may be on a shared drive.
    Printers,
    Log,
    /// Searches and changes of the library.
    Library,
    /// The pictures on the library's cards, which must not delay a search.
    LibraryCards,
    /// What the records know of an open label's approval.
    Standing,
    /// Backups, restores and other long work on the database.
    Database,
    DatabaseWatch,
    Table,
    TableRows,
    /// The library's products.
    Products,
    /// The pools of serial numbers.
    Pools,
    Picture,
    /// Looks for installed fonts.
    Typefaces,
    FileDialog,
    /// Starts the system's PDF viewer.
    Viewer,
    PortList,
    CalendarCheck,
    Trace,
    /// Signing in, and changes to the users.
    Users,
    Search,
    /// Checks a label against several printers before it is sent to them.
    Suitability,
    /// Reads the lines and their runs.
    Lines,
    /// What an operator does in a run.
    Run,
    RunWatch,
}

/// The ports that this program is using. A run talks to several printers from threads of its own, beside the queues.
static PORTS_IN_USE: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
static PORT_FREED: Condvar = Condvar::new();

/// Nothing else in this program uses the port while it lives.
pub struct PortTurn(Option<String>);

impl PortTurn {
    /// Returns `None` if the port is still in use after `patience`. Any other queue needs no turn.
    pub fn take(queue: &Queue, patience: Duration) -> Option<Self> {
        let Queue::Port(port) = queue else { return Some(Self(None)) };
        let ports = PORTS_IN_USE.lock().unwrap_or_else(PoisonError::into_inner);
        let waited = PORT_FREED.wait_timeout_while(ports, patience, |ports| ports.contains(port));
        let is_free = waited.unwrap_or_else(PoisonError::into_inner).0.insert(port.clone());
        is_free.then(|| Self(Some(port.clone())))
    }
}

impl Drop for PortTurn {
    fn drop(&mut self) {
        if let Some(port) = &self.0 {
            PORTS_IN_USE.lock().unwrap_or_else(PoisonError::into_inner).remove(port);
            PORT_FREED.notify_all();
        }
    }
}

/// The task has panicked. The diagnostic log says where.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Crashed;

pub type Pending<T> = Promise<Result<T, Crashed>>;

/// The threads end when this is dropped and their work is done.
pub struct Workers {
    /// It leads to the thread that starts the others, so that the caller never waits for one to start.
    dispatcher: mpsc::Sender<(Queue, Task)>,
    /// It is called when a promise has been kept.
    wake: Arc<dyn Fn() + Send + Sync>,
}

impl Workers {
    pub fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        let (dispatcher, tasks) = mpsc::channel();
        if let Err(error) = std::thread::Builder::new().name("dispatcher".to_owned()).spawn(move || dispatch(&tasks)) {
            tracing::error!(%error, "no background work can run");
        }
        Self { dispatcher, wake: Arc::new(wake) }
    }

    pub fn run<T: Send + 'static>(&mut self, queue: Queue, work: impl FnOnce() -> T + Send + 'static) -> Pending<T> {
        let (result, promise) = Promise::new();
        let (wake, port) = (self.wake.clone(), queue.clone());
        let task: Task = Box::new(move || {
            // Without its turn it still tries, and the port itself then says that it is busy.
            let turn = PortTurn::take(&port, LONGEST_WAIT);
            let ended = catch_unwind(AssertUnwindSafe(work));
            drop(turn);
            result.send(ended.map_err(|_| Crashed));
            wake();
        });
        if self.dispatcher.send((queue, task)).is_ok() { promise } else { Promise::from_ready(Err(Crashed)) }
    }
}

/// Runs `work` on each job, for a caller that can wait. It yields each job's index and its result as soon as it ends.
pub fn at_once<J: Send + 'static, T: Send + 'static>(
    jobs: Vec<(Queue, J)>,
    work: impl Fn(J) -> T + Send + Sync + 'static,
) -> impl Iterator<Item = (usize, Result<T, Crashed>)> {
    let (wake, woken) = mpsc::channel();
    // The receiver is gone only once the caller has stopped listening.
    let mut workers = Workers::new(move || wake.send(()).unwrap_or_default());
    let work = Arc::new(work);
    let mut pending = Vec::new();
    for (index, (queue, job)) in jobs.into_iter().enumerate() {
        let work = work.clone();
        pending.push((index, workers.run(queue, move || work(job))));
    }
    std::iter::from_fn(move || {
        while !pending.is_empty() {
            if let Some(ready) = pending.iter().position(|(_, promise)| promise.ready().is_some()) {
                let (index, promise) = pending.remove(ready);
                return Some((index, promise.block_and_take()));
            }
            woken.recv().unwrap_or_default();
        }
        None
    })
}

/// Lowers this thread's priority, which the threads that it starts inherit. Hundreds of workers that start together
/// would otherwise take every core from the window. Windows favours the window in front by itself.
fn give_way() {
    #[cfg(target_os = "linux")]
    if let Err(error) = rustix::process::setpriority_process(Some(rustix::thread::gettid()), 10) {
        tracing::debug!(%error, "background work keeps its priority");
    }
}

fn dispatch(tasks: &mpsc::Receiver<(Queue, Task)>) {
    let mut threads: HashMap<Queue, mpsc::Sender<Task>> = HashMap::new();
    give_way();
    while let Some((queue, task)) = next_task(tasks) {
        let thread = threads.entry(queue.clone()).or_insert_with(start_worker);
        if let Err(mpsc::SendError(task)) = thread.send(task) {
            // The system had no thread for it. Late is better than lost.
            threads.remove(&queue);
            task();
        }
    }
}

fn next_task(tasks: &mpsc::Receiver<(Queue, Task)>) -> Option<(Queue, Task)> {
    let Ok(waiting) = tasks.try_recv() else { return tasks.recv().ok() };
    std::thread::sleep(STAGGER);
    Some(waiting)
}

fn start_worker() -> mpsc::Sender<Task> {
    let (sender, tasks) = mpsc::channel::<Task>();
    let work = move || {
        for task in tasks {
            task();
        }
    };
    if let Err(error) = std::thread::Builder::new().name("worker".to_owned()).spawn(work) {
        tracing::warn!(%error, "a worker could not start");
    }
    sender
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn ports_work_at_once_and_a_bus_in_turn() {
        // Neither port's first job ends until the other's has begun.
        let both = Arc::new(Barrier::new(2));
        let jobs =
            [("bus", true), ("bus", false), ("other", true)].map(|(port, waits)| (Queue::Port(port.to_owned()), waits));
        let ended = at_once(jobs.to_vec(), move |waits| (waits.then(|| both.wait()), std::thread::current().id()).1);
        let threads: std::collections::BTreeMap<_, _> = ended.collect();
        assert!(threads[&0] == threads[&1] && threads[&0] != threads[&2] && threads[&2].is_ok());
    }
}

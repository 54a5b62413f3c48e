//! One job for each of several printers, for a caller that can wait.

use std::sync::{Arc, mpsc};

use crate::worker::Workers;

/// Printers on different ports are served at once, and those on one bus in turn. Yields each job's place in `jobs`
/// and its result as soon as it ends; `None` where it was lost to a bug.
pub fn at_once<J: Send + 'static, T: Send + 'static>(
    jobs: Vec<(String, J)>,
    work: impl Fn(J) -> T + Send + Sync + 'static,
) -> impl Iterator<Item = (usize, Option<T>)> {
    let ((wake, woken), work) = (mpsc::channel(), Arc::new(work));
    let mut workers = Workers::new(move || _ = wake.send(()));
    let start = |(port, job): (String, J)| {
        let work = work.clone();
        workers.run(&port, move || work(job))
    };
    let mut pending: Vec<_> = jobs.into_iter().map(start).enumerate().collect();
    std::iter::from_fn(move || {
        while !pending.is_empty() {
            if let Some(ready) = pending.iter().position(|job| job.1.ready().is_some()) {
                let (index, promise) = pending.remove(ready);
                return Some((index, promise.block_and_take()));
            }
            woken.recv().ok();
        }
        None
    })
}

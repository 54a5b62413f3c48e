//! The diagnostic log: a bounded file that a user can send with a report, and standard error under `--verbose`.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::time::Duration;

use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::layer::SubscriberExt;

pub const FILE: &str = "diagnostics.log";
/// A full file takes the place of this one, so the two hold about twice [`LARGEST`].
pub const OLDER_FILE: &str = "diagnostics.old.log";
const LARGEST: u64 = 1 << 20;
const LONGEST_LINE: usize = 16 << 10;
/// Lines beyond these are dropped, so that a slow disk or a paused terminal never holds up a printer.
const MOST_WAITING: usize = 4096;
const LONGEST_FLUSH: Duration = Duration::from_secs(2);

enum Request {
    Write(Vec<u8>),
    Confirm(mpsc::Sender<()>),
}

/// Dropping it waits briefly for the last lines to be written.
pub struct Diagnostics(SyncSender<Request>);

/// Starts the log in `folder`. Nothing is created there until something is logged.
pub fn start(folder: &Path, verbose: bool) -> Diagnostics {
    let (requests, waiting) = mpsc::sync_channel(MOST_WAITING);
    let (folder, sender) = (folder.to_owned(), requests.clone());
    let level = if verbose { LevelFilter::DEBUG } else { LevelFilter::INFO };
    let lines = tracing_subscriber::fmt::layer().with_writer(move || LineWriter(sender.clone()));
    let subscriber = tracing_subscriber::registry().with(lines).with(Targets::new().with_target("dotmark", level));
    // A program that has called `run` before, or has a subscriber of its own, keeps that one.
    if tracing::subscriber::set_global_default(subscriber).is_ok() {
        log_panics();
        let writer = std::thread::Builder::new().name("diagnostics".to_owned());
        if let Err(error) = writer.spawn(move || write_lines(&folder, verbose, &waiting)) {
            eprintln!("warning: {FILE}: {error}");
        }
    }
    Diagnostics(requests)
}

fn log_panics() {
    let print = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        tracing::error!(%panic, version = env!("CARGO_PKG_VERSION"), "a thread has panicked");
        print(panic);
    }));
}

impl Drop for Diagnostics {
    fn drop(&mut self) {
        let (done, confirmed) = mpsc::channel();
        if self.0.try_send(Request::Confirm(done)).is_ok() {
            // There is nowhere left to report that the log itself is stuck.
            confirmed.recv_timeout(LONGEST_FLUSH).ok();
        }
    }
}

struct LineWriter(SyncSender<Request>);

impl Write for LineWriter {
    fn write(&mut self, line: &[u8]) -> io::Result<usize> {
        let kept = if line.len() > LONGEST_LINE { [&line[..LONGEST_LINE], b"\n"].concat() } else { line.to_vec() };
        // A full queue drops the line: see `MOST_WAITING`.
        self.0.try_send(Request::Write(kept)).ok();
        Ok(line.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The log is where errors go, so its own can only be shown under `--verbose`.
fn write_lines(folder: &Path, verbose: bool, requests: &Receiver<Request>) {
    for request in requests {
        match request {
            Request::Confirm(done) => drop(done),
            Request::Write(line) => {
                let written = append(folder, &line);
                if verbose {
                    let trouble = written.err().map(|error| format!("{FILE}: {error}\n")).unwrap_or_default();
                    io::stderr().write_all(&[line, trouble.into_bytes()].concat()).ok();
                }
            }
        }
    }
}

/// The file is opened for each line, because several programs may write to it and any of them may set it aside.
fn append(folder: &Path, line: &[u8]) -> io::Result<()> {
    let path: PathBuf = folder.join(FILE);
    fs::create_dir_all(folder)?;
    if fs::metadata(&path).is_ok_and(|file| file.len() + line.len() as u64 > LARGEST) {
        fs::rename(&path, folder.join(OLDER_FILE))?;
    }
    OpenOptions::new().create(true).append(true).open(path)?.write_all(line)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_log_keeps_its_newest_lines_and_stays_within_its_bound() {
        let folder = tempfile::tempdir().unwrap();
        for number in 0..500 {
            append(folder.path(), format!("{number:010000}\n").as_bytes()).unwrap();
        }
        let sizes = fs::read_dir(folder.path()).unwrap().map(|entry| entry.unwrap().metadata().unwrap().len());
        assert!(sizes.sum::<u64>() <= 2 * LARGEST);
        assert!(fs::read_to_string(folder.path().join(FILE)).unwrap().ends_with("0499\n"));
    }
}

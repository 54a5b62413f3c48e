//! Each operation ends cleanly, whether a signal, a full disk or the terminal gets in its way.

use std::fs::File;
use std::io::{Read, Write};
use std::os::unix::net::UnixStream;
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use super::bench::{Bench, finish, is_exhaustive};
use super::table::{Operation, Subject, for_each, recorded_since};

/// Ctrl-C, `kill` and a closed terminal.
const SIGNALS: [&str; 3] = ["INT", "TERM", "HUP"];

fn send_signal(signal: &str, process: u32) {
    Command::new("sh").args(["-c", &format!("kill -{signal} {process} 2> /dev/null")]).status().unwrap();
}

/// Starts the operation. The signal comes just before its `step`th piece of bytes reaches the printer. Also returns
/// the count of pieces.
fn start(operation: &Operation, bench: &Bench, signal: Option<(&'static str, usize)>) -> (Child, Arc<AtomicUsize>) {
    let (steps, process) = (Arc::new(AtomicUsize::new(0)), Arc::new(OnceLock::new()));
    let (counted, known) = (steps.clone(), process.clone());
    bench.tap(move || {
        let step = counted.fetch_add(1, Ordering::Relaxed);
        if let Some((signal, _)) = signal.filter(|(_, wanted)| *wanted == step) {
            send_signal(signal, *known.wait());
            std::thread::sleep(Duration::from_millis(30));
        }
    });
    let child = bench.command(&operation.line(bench, true)).spawn().unwrap();
    process.set(child.id()).unwrap();
    (child, steps)
}

#[test]
fn a_signal_at_any_step_leaves_the_old_state_or_the_new_one_and_a_true_record() {
    let turn = AtomicUsize::new(0);
    for_each(
        |operation| operation.subject != Subject::Records,
        |operation| {
            let mut bench = operation.bench();
            let (child, steps) = start(operation, &bench, None);
            operation.finish(&mut bench, child);
            let steps = steps.load(Ordering::Relaxed);
            let done = operation.state(&mut bench);

            let chosen: Vec<usize> = if is_exhaustive() { (0..steps).collect() } else { vec![steps * 2 / 3] };
            for step in chosen {
                let signal = SIGNALS[turn.fetch_add(1, Ordering::Relaxed) % SIGNALS.len()];
                let mut bench = operation.bench();
                let (before, lines) = (operation.state(&mut bench), bench.log().len());
                let (child, _) = start(operation, &bench, Some((signal, step)));
                let ran = operation.finish(&mut bench, child);
                bench.remove_tap();

                let case = format!("{}, {signal} at step {step} of {steps}: {}", operation.command, ran.text);
                let (recorded, after) = (recorded_since(&bench, lines), operation.state(&mut bench));
                if recorded.is_empty() {
                    assert!(ran.status != 0 && ran.status != -1 && after == before, "{case}");
                } else {
                    assert!(recorded.len() == 1 && [0, 4].contains(&ran.status), "{case}");
                    // After a stream no pack gets a value, least of all the last one again.
                    assert_eq!(after.pack, done.pack, "{case}");
                }
            }
        },
    );
}

#[test]
fn ctrl_c_during_commissioning_puts_the_settings_back() {
    let bench = Bench::new("series2");
    let before = bench.ok("settings --to P --json");
    let mut child = bench.command("commission --to P --yes -o report.txt").stdin(Stdio::piped()).spawn().unwrap();
    let mut keyboard = child.stdin.take().unwrap();
    let is_ended = |entry: &&serde_json::Value| entry["event"] == "ended";
    // Each test label is waved on, up to the first that changes a setting.
    for answered in 1.. {
        while bench.log().iter().filter(is_ended).count() < answered {
            assert!(child.try_wait().unwrap().is_none(), "no test label changes a setting");
            std::thread::sleep(Duration::from_millis(10));
        }
        if bench.ok("settings --to P --json") != before {
            break;
        }
        writeln!(keyboard).unwrap();
    }
    send_signal("INT", child.id());
    assert_eq!(finish(child).status, 4);
    assert_eq!(bench.ok("settings --to P --json"), before);
}

/// Runs it where no file can grow.
fn on_full_disk(bench: &Bench, line: &str) -> Child {
    let mut shell = bench.program("sh");
    shell.args(["-c", "trap '' XFSZ; ulimit -f 0; exec \"$@\"", "sh", env!("CARGO_BIN_EXE_dotmark")]);
    shell.args(bench.arguments(line)).env_remove("DOTMARK_LANG").spawn().unwrap()
}

#[test]
fn on_a_full_disk_an_operation_is_refused_or_says_that_the_log_misses_it() {
    for_each(
        |_| true,
        |operation| {
            let mut bench = operation.bench();
            let before = operation.state(&mut bench);
            let child = on_full_disk(&bench, &operation.line(&bench, true));
            let ran = operation.finish(&mut bench, child);
            let (case, has_changed) =
                (format!("{}: {}", operation.command, ran.text), operation.state(&mut bench) != before);
            if operation.kind == "stream" || operation.subject == Subject::Records {
                assert!([1, 3].contains(&ran.status) && !has_changed, "{case}");
            } else {
                assert!(ran.status == 0 && has_changed && ran.text.contains("missing from the log"), "{case}");
            }
        },
    );
}

/// A Videojet cannot tell whether it prints upside down, so only its history knows.
#[test]
fn a_history_that_is_stale_or_damaged_counts_as_unknown() {
    let spoil: [fn(&Bench); 2] = [
        |bench| assert_eq!(finish(on_full_disk(bench, "send turned.ron --to ADDRESS --yes")).status, 0),
        |bench| {
            bench.ok("send turned.ron --to ADDRESS --yes");
            bench.sql("UPDATE printer_histories SET body = '(versi'").unwrap();
        },
    ];
    for (case, spoil) in spoil.into_iter().enumerate() {
        let mut bench = Bench::new("vj1880");
        bench.ok("printers forget P");
        bench.ok("new --model MODEL --line LOT -o plain.ron");
        bench.ok("new --model MODEL --line LOT --option global-invert=on -o turned.ron");
        bench.ok("send plain.ron --to ADDRESS --yes");
        let upright = bench.next_pack();
        spoil(&bench);
        assert_ne!(bench.next_pack(), upright, "{case}");
        bench.ok("send plain.ron --to ADDRESS --yes");
        assert_eq!(bench.next_pack(), upright, "{case}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn output_that_cannot_be_written_is_a_failure_but_stops_no_operation() {
    for_each(
        |operation| operation.subject != Subject::Records || operation.kind == "approve",
        |operation| {
            let mut bench = operation.bench();
            let lines = bench.log().len();
            let mut command = bench.command(&operation.line(&bench, true));
            let child = command.stdout(File::create("/dev/full").unwrap()).spawn().unwrap();
            let ran = operation.finish(&mut bench, child);
            assert!(ran.status > 0 && recorded_since(&bench, lines).len() == 1, "{}: {}", operation.command, ran.text);
        },
    );
    let bench = Bench::new("ax350i");
    for line in ["printers list", "log", "--help"] {
        let status = bench.command(line).stdout(File::create("/dev/full").unwrap()).status().unwrap();
        assert_eq!(status.code(), Some(1), "{line}");
    }
}

/// Returns the two ends of a terminal that takes no more output until its first end is read.
fn paused_terminal() -> (UnixStream, Stdio) {
    let (screen, mut full) = UnixStream::pair().unwrap();
    full.set_nonblocking(true).unwrap();
    while full.write(b"\n").is_ok() {}
    full.set_nonblocking(false).unwrap();
    (screen, std::os::fd::OwnedFd::from(full).into())
}

#[test]
fn a_paused_terminal_holds_up_no_operation() {
    for_each(
        |operation| operation.subject != Subject::Records,
        |operation| {
            let mut bench = operation.bench();
            let lines = bench.log().len();
            let (mut screen, terminal) = paused_terminal();
            // With one value ahead, a stream has to feed the printer after each line of progress.
            let ahead = if operation.kind == "stream" && operation.model == "ax350i" { " --ahead 1" } else { "" };
            let child = bench.command(&(operation.line(&bench, true) + ahead)).stdout(terminal).spawn().unwrap();
            let begun = Instant::now();
            while !bench.log()[lines..].iter().any(|entry| entry["verdict"].is_string()) {
                assert!(begun.elapsed() < Duration::from_secs(60), "{} waits for the terminal", operation.command);
                bench.tell("print");
                std::thread::sleep(Duration::from_millis(20));
            }
            screen.read_to_end(&mut Vec::new()).unwrap();
            assert!([0, 4].contains(&finish(child).status));
        },
    );
}

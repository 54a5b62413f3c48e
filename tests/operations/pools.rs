//! Several programs race on one pool of serial numbers, and one is killed at each step of a stream.

use std::collections::BTreeSet;
use std::process::{Child, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use super::bench::{Bench, finish, is_exhaustive};

const STREAM: &str = "stream serial.ron --rows serials.csv --to P --yes --ahead 2";

/// Lets packs pass each printer until every program has ended. Returns what the packs say.
fn packs_until_the_end(printers: &mut [Bench], mut have_ended: impl FnMut() -> bool) -> Vec<String> {
    let (begun, mut packs) = (Instant::now(), Vec::new());
    while !have_ended() {
        assert!(begun.elapsed() < Duration::from_secs(120), "it never ended");
        packs.extend(printers.iter_mut().filter_map(Bench::next_text));
        std::thread::sleep(Duration::from_millis(5));
    }
    for _ in 0..3 {
        packs.extend(printers.iter_mut().filter_map(Bench::next_text));
    }
    packs
}

fn has_ended(child: &mut Child) -> bool {
    child.try_wait().unwrap().is_some()
}

fn serials(count: usize) -> Vec<String> {
    (1..=count).map(|number| format!("S{number:05}")).collect()
}

#[test]
fn programs_that_race_on_one_pool_print_each_value_once() {
    let (desk, mut printers) = (Bench::new("ax350i"), [(); 3].map(|()| Bench::new("ax350i")));
    desk.write_serials(90, "--name MILK");
    desk.write("cream.ron", desk.read("serial.ron").replace("MILK", "CREAM"));
    desk.ok("pools assign cream.ron MILK");
    let (homes, mut children) = (["home".to_owned(), desk.colleague()], Vec::new());
    for (index, printer) in printers.iter().enumerate() {
        let label = if index == 2 { "cream.ron" } else { "serial.ron" };
        let mut command =
            desk.command(&format!("stream {label} --rows serials.csv --to {} --yes --ahead 3", printer.address));
        children.push(command.env("DOTMARK_HOME", desk.path(&homes[index % 2])).stdout(Stdio::null()).spawn().unwrap());
    }
    // No pack passes before each has its first values, so that all three take part.
    let begun = Instant::now();
    while !desk.ok("pools list --json").contains("\"used\":9") {
        assert!(begun.elapsed() < Duration::from_secs(60), "they never began");
    }
    let mut packs = packs_until_the_end(&mut printers, || children.iter_mut().all(has_ended));
    for ran in children.into_iter().map(finish) {
        assert_eq!(ran.status, 0, "{}", ran.text);
    }
    packs.sort();
    assert_eq!(packs, serials(90));
    let pools: serde_json::Value = serde_json::from_str(&desk.run("pools list --json").stdout).unwrap();
    assert!(pools[0]["used"] == 90 && pools[0]["labels"] == serde_json::json!(["CREAM", "MILK"]), "{pools}");
    desk.ok("database verify");
}

/// Streams five values, and kills the program just before its `step`th piece of bytes reaches the printer. Returns
/// the packs and the count of pieces.
fn stream(bench: &mut [Bench; 1], step: Option<usize>) -> (Vec<String>, usize) {
    let (steps, child) = (Arc::new(AtomicUsize::new(0)), Arc::new(Mutex::new(None::<Child>)));
    let (counted, victim) = (steps.clone(), child.clone());
    bench[0].tap(move || {
        if Some(counted.fetch_add(1, Ordering::Relaxed)) == step {
            victim.lock().unwrap().as_mut().unwrap().kill().unwrap();
        }
    });
    let mut slot = child.lock().unwrap();
    *slot = Some(bench[0].command(STREAM).spawn().unwrap());
    drop(slot);
    let packs = packs_until_the_end(bench, || child.lock().unwrap().as_mut().is_some_and(has_ended));
    bench[0].remove_tap();
    (packs, steps.load(Ordering::Relaxed))
}

#[test]
fn a_stream_that_is_killed_at_any_step_loses_track_of_no_value_and_repeats_none() {
    for model in ["ax350i", "vj1880"] {
        let ready = || {
            let bench = Bench::new(model);
            bench.write_serials(5, "");
            [bench]
        };
        let (packs, steps) = stream(&mut ready(), None);
        assert_eq!(packs, serials(5));
        let chosen: Vec<usize> = if is_exhaustive() { (0..steps).collect() } else { vec![steps * 4 / 5] };
        for step in chosen {
            let mut bench = ready();
            let (mut packs, _) = stream(&mut bench, Some(step));
            packs.extend(stream(&mut bench, None).0);
            let mut listing = bench[0].command("stream serial.ron --rows serials.csv");
            let listed = finish(listing.env_remove("DOTMARK_LANG").spawn().unwrap()).stdout;
            let case = format!("{model}, killed at step {step} of {steps}: {packs:?}\n{listed}");
            assert_eq!(packs.iter().collect::<BTreeSet<_>>().len(), packs.len(), "{case}");
            assert!(serials(5).iter().all(|one| packs.contains(one) || listed.contains(one)), "{case}");
            assert!(listed.matches("in doubt: ").count() <= 2 && listed.contains("0 unused"), "{case}");
        }
    }
}

#[test]
fn a_rename_by_hand_and_a_second_login_repeat_nothing() {
    let mut bench = [Bench::new("ax350i")];
    bench[0].write_serials(2, "--name MILK");
    assert_eq!(stream(&mut bench, None).0, serials(2));
    let line = STREAM.replace("--to P", "--to ADDRESS");
    let ran = bench[0].run_on("second login", &line);
    assert!(ran.status == 3 && ran.text.contains("serials.csv.used"), "{}", ran.text);

    bench[0].write_serials(3, "--name WHOLE");
    assert_eq!(stream(&mut bench, None).0, ["S00003"]);
}

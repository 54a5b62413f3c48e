//! Ten thousand downloads with seeded faults and quirks, through the workers, to one long-lived printer of each family.

use std::sync::Arc;

use super::measure::report;
use crate::families::FAMILIES;
use crate::printer::Model;
use crate::testing::soak::download;
use crate::testing::support::Rig;
use crate::worker::{Queue, Workers};

const DOWNLOADS: usize = 10_000;

/// Reads a line of Linux's account of this process.
fn process(key: &str) -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    status.lines().find_map(|line| line.strip_prefix(key)?.split_whitespace().next()?.parse().ok()).unwrap_or(f64::NAN)
}

pub fn soak() {
    let mut workers = Workers::new(|| {});
    let rigs: Vec<(&Model, Arc<Rig>)> =
        FAMILIES.iter().map(|models| (&models[0], Arc::new(Rig::new(&models[0].profile())))).collect();
    let (mut untrue, mut successes, mut warm) = (0, vec![0; rigs.len()], (0.0, 0.0));
    for turn in 0..DOWNLOADS {
        let (family, number) = (turn % rigs.len(), (turn / rigs.len()) as u64);
        let (model, rig) = rigs[family].clone();
        let task = workers.run(Queue::Port(model.id.to_owned()), move || download(&rig, model, number));
        match task.block_and_take().unwrap_or_else(|_| Err(format!("{}, download {number}: it panicked", model.id))) {
            Ok(verdict) => successes[family] += usize::from(verdict.is_success()),
            Err(case) => {
                println!("untrue result: {case}");
                untrue += 1;
            }
        }
        if turn == DOWNLOADS / 10 {
            warm = (process("RssAnon:"), process("Threads:"));
        }
    }
    for ((model, _), count) in rigs.iter().zip(successes) {
        println!("soak: {count} downloads to the {} went well", model.id);
    }
    report("soak, 10,000 downloads with faults and quirks: untrue results", untrue.into(), 0.0, "");
    // A leak would be in private memory. The pages of the program's file come in as its code is first used.
    report("soak: private memory grown after the first 1,000", (process("RssAnon:") - warm.0) / 1024.0, 1.0, "MB");
    report("soak: threads grown after the first 1,000", process("Threads:") - warm.1, 0.0, "");
}

//! Ten thousand downloads with seeded faults, through the workers, to one long-lived printer of each family.

use std::sync::Arc;
use std::time::Duration;

use fastrand::Rng;

use super::measure::{label, report};
use crate::families::FAMILIES;
use crate::label::Label;
use crate::label::count::Counting;
use crate::operations::{DownloadRequest, queries};
use crate::printer::outcome::Verdict;
use crate::testing::support::{Rig, Trouble, ended, noon, practice, preview};
use crate::worker::{Queue, Workers};

const DOWNLOADS: u64 = 10_000;

/// A line of Linux's account of this process.
fn process(key: &str) -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    status.lines().find_map(|line| line.strip_prefix(key)?.split_whitespace().next()?.parse().ok()).unwrap_or(f64::NAN)
}

/// Says whether the result was true of the next pack.
fn download(rig: &Rig, model: &str, seed: u64) -> bool {
    let rng = &mut Rng::with_seed(seed);
    let lines =
        [format!("N{} {{date+{}d:DD/MM/YY}}", rng.u8(..20), rng.u8(1..4)), "{shift:A=06:00,B=14:00}".to_owned()];
    let new = Label { name: format!("P{}", rng.u8(..5)), ..label(model, &[&lines[0], &lines[1]]) };
    let next_product = || {
        rig.wait(Duration::from_secs(10));
        rig.simulator.pass_product().map(|print| print.text())
    };
    let old = next_product();
    rig.trouble(Trouble::default());
    let answers = queries::status(&rig.target, &new.profile, &practice()).is_ok_and(|status| status.clock.is_some());
    let (sent, received) = (Some(rng.usize(..1500) >> rng.u8(..4)), Some(rng.usize(..300)));
    let (cut_sent, cut_received) = [(sent, None), (sent, None), (None, received), (None, None)][rng.usize(..4)];
    rig.trouble(Trouble {
        cut_sent,
        cut_received,
        silently: answers && rng.bool(),
        dribble: rng.bool(),
        ..Trouble::default()
    });
    match ended(rig.run(&DownloadRequest { counts: Counting::Restart.into(), ..rig.order(&new) })).verdict {
        Verdict::NeedsAttention => true,
        Verdict::Failed => next_product() == old,
        _ => next_product() == Some(preview(&new, noon(), 1).text()),
    }
}

pub fn soak() {
    let mut workers = Workers::new(|| {});
    let rigs: Vec<(&str, Arc<Rig>)> =
        FAMILIES.iter().map(|models| (models[0].id, Arc::new(Rig::new(&models[0].profile())))).collect();
    let (mut untrue, mut warm) = (0, (0.0, 0.0));
    for seed in 0..DOWNLOADS {
        let (model, rig) = rigs[seed as usize % rigs.len()].clone();
        if workers.run(Queue::Port(model.to_owned()), move || download(&rig, model, seed)).block_and_take() != Ok(true)
        {
            println!("untrue result: {model}, seed {seed}");
            untrue += 1;
        }
        if seed == DOWNLOADS / 10 {
            warm = (process("VmRSS:"), process("Threads:"));
        }
    }
    report("soak, 10,000 downloads with faults: untrue results", untrue.into(), 0.0, "");
    report("soak: memory grown after the first 1,000", (process("VmRSS:") - warm.0) / 1024.0, 1.0, "MB");
    report("soak: threads grown after the first 1,000", process("Threads:") - warm.1, 0.0, "");
}

//! One step of the soak: a download over a line that may fail, to a printer whose quirks change over its life.

use std::time::Duration;

use fastrand::Rng;

use super::support::{Rig, Trouble, ended, label, noon, practice, preview};
use crate::label::Label;
use crate::label::count::Counting;
use crate::operations::{DownloadRequest, queries};
use crate::printer::Model;
use crate::printer::outcome::Verdict;
use crate::printer::quirk::Quirk;

/// A printer keeps one set of quirks for so many downloads.
const DOWNLOADS_WITH_ONE_SET: u64 = 8;

/// Every fourth set is empty. In the others, each quirk has one chance in four.
fn quirks(model: &Model, number: u64) -> Vec<Quirk> {
    let set = number / DOWNLOADS_WITH_ONE_SET;
    let mut rng = Rng::with_seed(set);
    model.family.capabilities().quirks.iter().copied().filter(|_| set % 4 != 3 && rng.u8(..4) == 0).collect()
}

/// Makes the printer's download of this number. It returns the result, or else describes how that was untrue of the next pack.
pub fn download(rig: &Rig, model: &Model, number: u64) -> Result<Verdict, String> {
    let rng = &mut Rng::with_seed(number);
    let dated = format!("N{} {{date+{}d:DD/MM/YY}}", rng.u8(..20), rng.u8(1..4));
    let new = Label { name: format!("P{}", rng.u8(..5)), ..label(model.id, &[&dated, "{shift:A=06:00,B=14:00}"]) };
    let quirks = quirks(model, number);
    rig.simulator.set_quirks(&quirks);
    let next_pack = || {
        rig.wait(Duration::from_secs(10));
        rig.simulator.pass_product().map(|print| print.text())
    };
    let old = next_pack();

    rig.trouble(Trouble::default());
    let answers = queries::status(&rig.target, &new.profile, &practice()).is_ok_and(|status| status.clock.is_some());
    let (sent, received) = (Some(rng.usize(..1500) >> rng.u8(..4)), Some(rng.usize(..300)));
    let (cut_sent, cut_received) = [(sent, None), (sent, None), (None, received), (None, None)][rng.usize(..4)];
    let (silently, dribble) = (answers && rng.bool(), rng.bool());
    rig.trouble(Trouble { cut_sent, cut_received, silently, dribble, ..Trouble::default() });
    let outcome = ended(rig.run(&DownloadRequest { counts: Counting::Restart.into(), ..rig.order(&new) }));

    let (printed, wanted) = (next_pack(), Some(preview(&new, noon(), 1).text()));
    let words = |text: &Option<String>| text.as_ref().map(|text| text.replace(' ', ""));
    let is_true = match outcome.verdict {
        Verdict::NeedsAttention => true,
        Verdict::Failed => printed == old,
        _ if quirks.is_empty() => printed == wanted,
        _ if outcome.text.starts_with("The printer is not printing") => printed.is_none(),
        Verdict::Verified if outcome.text.contains("as designed") => printed == wanted,
        // It was confirmed with other spacing, or the user is told to check the pack.
        _ => words(&printed) == words(&wanted),
    };
    if is_true {
        return Ok(outcome.verdict);
    }
    let names: Vec<&str> = quirks.iter().map(|quirk| quirk.name).collect();
    Err(format!(
        "{}, download {number}, {names:?}: {old:?} became {printed:?}, not {wanted:?}, after {outcome:?}",
        model.id
    ))
}

#[test]
fn a_short_soak_has_only_true_results() {
    let mut untrue = Vec::new();
    for model in crate::families::FAMILIES.iter().map(|models| &models[0]) {
        let (rig, mut successes) = (Rig::new(&model.profile()), 0_u64);
        let downloads = 220 / super::effort::stride() as u64;
        for number in 0..downloads {
            match download(&rig, model, number) {
                Ok(verdict) => successes += u64::from(verdict.is_success()),
                Err(case) => untrue.push(case),
            }
        }
        assert!(successes > 0, "{}: no download worked", model.id);
    }
    assert!(untrue.is_empty(), "{}", untrue.join("\n"));
}

/// The long soak has had untrue results in these downloads.
#[test]
fn a_download_after_one_that_broke_off_has_a_true_result() {
    for (id, numbers) in [("hitachi-ux", 588..=618), ("g20i", 870..=872)] {
        let model = crate::families::model(id).unwrap();
        let rig = Rig::new(&model.profile());
        for number in numbers {
            download(&rig, model, number).unwrap();
        }
    }
}

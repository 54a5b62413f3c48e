//! Tests that no count restarts without confirmation, and that no result takes an earlier download to have arrived.

use super::{effects_to_confirm, g20i, rig, unframed};
use crate::families::g20i::driver::tasks::{RESET_COUNTERS, TASKS};
use crate::label::Label;
use crate::label::count::Counting;
use crate::operations::{Confirmation, DownloadRequest, OperationResult};
use crate::printer::effect::EffectKind::{ChangesSharedSetting, MixesPrints, RestartsCounter};
use crate::printer::fault_injection::FaultInjection;
use crate::printer::outcome::Verdict;
use crate::testing::support::{Rig, Trouble, ended};

fn counting() -> Label {
    g20i(&["{counter:001..999}"])
}

/// Downloads to a printer that hears nothing, which a G20i's sender cannot notice.
fn send_unheard(rig: &Rig, label: &Label) {
    rig.simulator.misbehave(FaultInjection { refuses: true, ..FaultInjection::default() });
    assert_eq!(rig.download(label).verdict, Verdict::Sent);
    rig.simulator.misbehave(FaultInjection::default());
}

/// "Dynamic barcode setup" holds the barcode's type, its prefix and its current value.
#[test]
fn a_retry_sends_the_counting_barcode_once_its_restart_is_confirmed() {
    let (rig, label) = (rig(), g20i(&["{code39:AB{counter:001..999}}"]));
    rig.say(b"^1g01CS0331BARCODE39\0");
    send_unheard(&rig, &label);
    rig.trouble(Trouble::default());
    assert!(effects_to_confirm(&rig, &label).contains(&RestartsCounter));
    assert_eq!(rig.traffic().0, b"");
    let outcome = rig.load(&label);
    assert!(outcome.notes.iter().any(|note| note.contains("restarts at 001")), "{outcome:?}");
    assert_eq!(rig.printed(), "[code39:AB001]");
}

#[test]
fn a_counter_that_is_not_sent_is_said_to_be_unknown() {
    let rig = rig();
    send_unheard(&rig, &counting());
    rig.trouble(Trouble::default());
    let outcome = rig.load(&counting());
    assert!(outcome.text.contains("right only if the last download arrived"), "{outcome:?}");
    assert!(outcome.notes.iter().any(|note| note.contains("cannot tell where counter")), "{outcome:?}");
    let codes: Vec<String> = unframed(&rig.traffic().0).iter().map(|command| command[2..5].to_owned()).collect();
    assert_eq!(codes, ["U01", "U02", "M07", "M03"]);
}

#[test]
fn a_first_download_says_that_the_counts_are_unknown_and_has_no_further_effect() {
    let rig = rig();
    assert_eq!(effects_to_confirm(&rig, &counting()), [MixesPrints, ChangesSharedSetting]);
    let result = rig.run(&DownloadRequest { confirmation: Confirmation::default(), ..rig.order(&counting()) });
    let OperationResult::NeedsConfirmation(needed) = result else { panic!("{result:?}") };
    assert!(needed.effects[1].text.contains("may print again"));
}

#[test]
fn no_remembered_confirmation_covers_a_restart() {
    let rig = rig();
    let mut first = rig.order(&counting());
    first.confirmation.remember = [MixesPrints, ChangesSharedSetting].into();
    rig.run(&first);
    assert_eq!(rig.printed(), "001");
    let confirmation = Confirmation { remembered: true, ..Confirmation::default() };
    let result = rig.run(&DownloadRequest { confirmation, ..rig.order(&g20i(&["LOT 2 {counter:001..999}"])) });
    let OperationResult::NeedsConfirmation(needed) = result else { panic!("{result:?}") };
    assert_eq!(needed.effects.iter().map(|effect| effect.kind).collect::<Vec<_>>(), [RestartsCounter]);
    assert_eq!(rig.printed(), "002");
}

#[test]
fn asking_for_the_restart_is_all_the_confirmation_that_it_needs() {
    for (label, first) in [(counting(), "001"), (g20i(&["{code39:{counter:001..999}}"]), "[code39:001]")] {
        let rig = rig();
        rig.load(&label);
        rig.printed();
        let confirmation = Confirmation::default();
        let outcome =
            ended(rig.run(&DownloadRequest { confirmation, counts: Counting::Restart.into(), ..rig.order(&label) }));
        assert_eq!(outcome.verdict, Verdict::Sent);
        assert_eq!(rig.printed(), first);
    }
}

#[test]
fn counters_that_were_half_restarted_are_not_taken_to_have_run_on() {
    let (rig, label) = (rig(), g20i(&["{counter:001..999} {counter:01..99}"]));
    rig.load(&label);
    rig.printed();
    // The font size, the font type, the name, the repeats and the first counter get through.
    rig.trouble(Trouble { cut_sent: Some(5 * 150), ..Trouble::default() });
    let outcome = ended(rig.run(&DownloadRequest { counts: Counting::Restart.into(), ..rig.order(&label) }));
    assert_eq!(outcome.verdict, Verdict::NeedsAttention);
    rig.trouble(Trouble::default());
    assert!(effects_to_confirm(&rig, &label).contains(&RestartsCounter));
    rig.load(&label);
    assert_eq!(rig.printed(), "001 01");
    assert_eq!(effects_to_confirm(&rig, &label), []);
}

/// "Reset counter" acts when printing stops, which may be before or after the next download.
#[test]
fn after_a_reset_the_counters_are_not_taken_to_have_run_on() {
    let rig = rig();
    rig.load(&counting());
    rig.task(TASKS.iter().find(|task| task.id == RESET_COUNTERS).unwrap(), &counting());
    assert!(effects_to_confirm(&rig, &counting()).contains(&RestartsCounter));
}

/// "Set repeat counter, spacing barcode" holds no count.
#[test]
fn a_retry_sends_a_fixed_barcodes_spacing_but_no_counter() {
    let (rig, label) = (rig(), g20i(&["{code39:A} {counter:1..9}"]));
    rig.load(&label);
    rig.trouble(Trouble::default());
    rig.load(&label);
    let sent = unframed(&rig.traffic().0);
    assert_eq!(sent[3..sent.len() - 1], ["^1q01CS10000000000025", "^1g01CS0130A"]);
}

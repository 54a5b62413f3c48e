//! What another computer has done to a Videojet, which this one has no record of.

use super::conversation::{asked, printing};
use super::esi;
use crate::operations::{Confirmation, DownloadRequest, OperationResult};
use crate::printer::effect::EffectKind;
use crate::testing::support::{Rig, compiled, label};

#[test]
fn a_used_counter_with_the_factorys_settings_is_not_restarted_unasked() {
    let counting = label("vj1580", &["SN {counter:00000001..99999999}"]);
    let rig = Rig::new(&counting.profile);
    rig.say(&compiled(&counting));
    assert_eq!([rig.printed(), rig.printed()], ["SN 00000001", "SN 00000002"]);
    let unconfirmed = DownloadRequest { confirmation: Confirmation::default(), ..rig.order(&counting) };
    let OperationResult::NeedsConfirmation(pending) = rig.run(&unconfirmed) else { panic!("nothing was asked") };
    assert!(pending.effects.iter().any(|effect| effect.kind == EffectKind::RestartsCounter), "{pending:?}");
}

#[test]
fn an_offset_that_was_set_between_two_repeat_downloads_needs_confirmation() {
    for row in ["{date+3d:DD}", "{date+3d:DD} {counter:001..999}"] {
        let dated = label("vj1880", &[row]);
        let rig = printing(&dated);
        assert!(!asked(&rig, &dated).contains(&EffectKind::OverridesOtherSender));
        rig.say(&esi("[1B 01 4C 00 21]D"));
        assert!(asked(&rig, &dated).contains(&EffectKind::OverridesOtherSender), "{row}");
    }
}

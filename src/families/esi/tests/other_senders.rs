//! What another computer has done to a Videojet, which this one has no record of.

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

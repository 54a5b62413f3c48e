//! The test labels print what their checks say.

use jiff::civil::DateTime;

use super::{ax, rig};
use crate::label::date::MonthEnd;
use crate::label::date::reckon::add_minutes;
use crate::label::profile::Profile;
use crate::operations::commission::Commissioning;
use crate::raster::font_registry::FontRegistry;
use crate::testing::support::{at, noon, same};

fn packs(title: &str, profile: &Profile, now: DateTime) -> Vec<String> {
    let check = Commissioning::new(profile, now, &FontRegistry::default());
    let step = check.steps.iter().find(|step| step.test_label.title == title).unwrap();
    assert!(step.label.is_ok(), "{title} at {now}: {:?}", step.label);
    step.expected(now).iter().map(|print| print.text().trim_end().to_owned()).collect()
}

#[test]
fn each_prints_its_preview_and_loads_no_table() {
    let rig = rig();
    for step in Commissioning::new(&ax(&[]).profile, noon(), &FontRegistry::default()).steps {
        rig.trouble(Default::default());
        rig.load(step.label.as_ref().unwrap());
        for expected in step.expected(noon()) {
            assert!(same(&rig.simulator.pass_product().unwrap(), &expected), "{}", step.test_label.title);
        }
        let (sent, _) = rig.traffic();
        let mut orders = sent.split(|byte| *byte == 0x04).filter(|command| !command.ends_with(b"?"));
        assert!(!orders.any(|command| matches!(command, [0x1B, b'D' | b'E' | b'Y', ..])), "{}", step.test_label.title);
    }
}

#[test]
fn the_leap_day_is_reached_from_any_day() {
    let edges = ["2027-02-28", "2027-03-01", "2028-02-28", "2028-02-29", "2028-03-01", "2029-02-28", "2038-12-31"];
    let days = (0..1461).step_by(61).map(|days| add_minutes(noon(), days * 1440)).chain(edges.map(at));
    for now in days {
        for month_end in MonthEnd::ALL {
            let text = &packs("dates", &Profile { month_end, ..ax(&[]).profile }, now)[0];
            assert!(text.starts_with("29/02 060 366 01/03 061 060 "), "{now}: {text}");
        }
    }
}

#[test]
fn the_checks_name_what_is_printed() {
    let packs = |title| packs(title, &ax(&[]).profile, noon());
    // With the days added first, it would be 15/03/29.
    assert_eq!(packs("dates"), ["29/02 060 366 01/03 061 060 16/03/29 15/03/27 J074 W11"]);
    assert_eq!(packs("counters and shifts"), ["N1 A9 SA 16 11:30", "N5 A9 SA 16 11:30", "N1 B8 SA 16 11:30"]);
    assert_eq!(packs("barcodes")[0].replace(' ', ""), "[code39:A][itf:0123][ean8:95200002][code93:A][code128:0742B]");
}

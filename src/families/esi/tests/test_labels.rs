//! These tests check the test labels for commissioning.

use super::super::profile::{DAY_LETTERS, HOUR_LETTERS};
use super::{holds, vj};
use crate::label::date::reckon::add_minutes;
use crate::operations::commission::Commissioning;
use crate::raster::font_registry::FontRegistry;
use crate::testing::support::{Rig, at, same};

#[test]
fn each_prints_as_shown_on_any_day_and_loads_no_shared_table() {
    let mut profile = vj(&[]).profile;
    let spread = (0..30).map(|step| add_minutes(at("2027-01-01"), step * (25 * 24 + 5) * 60));
    for now in ["2028-02-28", "2028-02-29", "2027-03-31T23:00", "2027-02-28"].map(at).into_iter().chain(spread) {
        let rig = Rig::new(&profile);
        rig.simulator.stop_clock(now);
        for step in Commissioning::new(&profile, now, &FontRegistry::default()).steps {
            let title = step.test_label.title;
            assert_eq!(step.label.is_err(), title == "a month's end" && now.day() < 29, "{title}: {:?}", step.label);
            if let Ok(label) = &step.label {
                rig.load(label);
            }
            for expected in step.expected(now) {
                assert!(same(&rig.simulator.pass_product().unwrap(), &expected), "{title} at {now}");
            }
        }
        assert!(["[1B 02 41]", "[1B 02 43]"].iter().all(|load| !holds(&rig.traffic().0, load)));
        HOUR_LETTERS.set(&mut profile, ["unknown", "a-x", "a-z"][now.day() as usize % 3]);
        DAY_LETTERS.set(&mut profile, ["sunday", "monday", "unknown"][now.day() as usize % 3]);
    }
}

/// 31 August 2027 is a Tuesday, day 243, in ISO week 35. The year began on a Friday, and 2028 is a leap year.
#[test]
fn they_reach_the_rare_dates() {
    let now = at("2027-08-31T10:20");
    let packs = |index: usize| {
        let expected = Commissioning::new(&vj(&[]).profile, now, &FontRegistry::default()).steps[index].expected(now);
        expected.iter().map(|print| print.text().trim_end().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(packs(1), ["TUE 31/08/27 J243 W35\nNEXT THU 29 FEB 2028=060 01/03=061"]);
    assert_eq!(packs(2), ["31/08/27 TO 28/02/29"]);
    assert_eq!(packs(3), ["10:20 W36 H034 Q41\n31/08 R07/09 M28/02"]);
    assert_eq!(packs(4), ["03 8 1 SB", "02 9 1 SB", "01 8 2 SB", "01 9 2 SB"]);
}

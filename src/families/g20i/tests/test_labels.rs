//! The test labels show what their checks say.

use super::{g20i, rig};
use crate::label::date::reckon::add_minutes;
use crate::operations::commission::Commissioning;
use crate::raster::font_registry::FontRegistry;
use crate::testing::support::at;

#[test]
fn each_prints_what_its_checks_name() {
    let expected: [&[&str]; 7] = [
        &["HEX 0123456789\nMixed case .,-/:#@&%"],
        &["30/03/27 03:04 PM\n31/03/27"],
        &["31/03/2027 15:04:05\n3.2.8 034 FEB"],
        &["28/02/29"],
        &["U0009 D10 N9\n1T1 BB", "U0010 D09 N10\n2T1 BB", "U0009 D10 N9\n1T2 BB"],
        &["A[itf:012345]B"],
        &["[ean13:9521234500018]", "[ean13:9521234500018]", "[ean13:9521234500025]"],
    ];
    let (rig, now) = (rig(), at("2027-03-31T15:04:05"));
    for (step, packs) in
        Commissioning::new(&g20i(&[]).profile, now, &FontRegistry::default()).steps.iter().zip(expected)
    {
        rig.load(step.label.as_ref().unwrap());
        rig.simulator.stop_clock(now);
        for text in packs {
            assert_eq!(rig.printed(), *text);
        }
    }
}

#[test]
fn one_is_left_out_only_where_it_would_show_nothing() {
    for step in 0..100 {
        let now = add_minutes(at("2028-02-29T00:00"), step * 21_187);
        for step in Commissioning::new(&g20i(&[]).profile, now, &FontRegistry::default()).steps {
            let shows_nothing = match step.test_label.title.english() {
                "day change" => now.hour() == 23,
                "month's end" => now.day() < 29,
                _ => false,
            };
            assert_eq!(step.label.is_err(), shows_nothing, "{now}: {:?}", step.label);
        }
    }
}

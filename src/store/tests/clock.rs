//! Tests clock rules and the notice of summer time.

use jiff::tz::TimeZone;

use crate::store::clock::{ClockRule, summer_time_notice};
use crate::testing::support::{noon, stopped};

#[test]
fn clock_rules_read_as_people_write_them() {
    for (text, minutes) in [("UTC+01:00", 60), ("utc-3:30", -210), ("+14", 840), ("UTC", 0)] {
        assert_eq!(text.parse(), Ok(ClockRule::Fixed(minutes)));
    }
    for text in ["", "1", "UTC+15", "UTC+1:60", "CET", "UTC--1"] {
        assert!(text.parse::<ClockRule>().is_err(), "{text}");
    }
    assert_eq!(ClockRule::Fixed(-30).to_string(), "UTC-00:30");
    let now = stopped(noon()).zoned();
    assert_eq!(ClockRule::Fixed(90).time(&now).duration_since(ClockRule::Fixed(0).time(&now)).as_mins(), 90);
}

/// Directive 2000/84/EC: the last Sundays of March and October, at 01:00 UTC.
#[test]
fn summer_time_is_announced_before_and_recalled_after() {
    let zone = TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap();
    let notice = |now: &str| summer_time_notice(&zone, now.parse().unwrap()).unwrap_or_default();
    assert!(
        notice("2027-03-20T12:00Z").contains("go forward 1 hour on Sunday 28 March 2027, 8 days from today at 02:00")
    );
    assert!(notice("2027-11-01T12:00Z").contains("went back 1 hour on Sunday 31 October 2027, yesterday at 03:00"));
    assert_eq!([notice("2027-03-13T12:00Z"), notice("2027-04-01T12:00Z")], ["", ""]);
}

//! Which time a printer keeps, and the changes of summer time that no coder makes by itself.

use std::fmt;
use std::str::FromStr;

use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use crate::label::words;

/// How long before a change it is announced, and for how long after it people are reminded.
const NOTICE: SignedDuration = SignedDuration::from_hours(14 * 24);
const REMINDER: SignedDuration = SignedDuration::from_hours(3 * 24);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub enum ClockRule {
    /// This computer's wall clock, summer time included.
    #[default]
    Local,
    /// So many minutes ahead of UTC, all year.
    Fixed(i16),
}

impl ClockRule {
    /// What the printer's clock should read while this computer's reads `local`.
    pub fn time(self, local: DateTime) -> DateTime {
        let Self::Fixed(minutes) = self else { return local };
        // The offset of this instant, since a wall clock reads the same twice on the night that summer time ends.
        let own = TimeZone::system().to_offset(Timestamp::now()).seconds();
        local.saturating_add(SignedDuration::from_secs(i64::from(minutes) * 60 - i64::from(own)))
    }
}

impl fmt::Display for ClockRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::Fixed(minutes) = *self else { return f.write_str("local") };
        write!(f, "UTC{}{:02}:{:02}", if minutes < 0 { '-' } else { '+' }, minutes.abs() / 60, minutes.abs() % 60)
    }
}

impl FromStr for ClockRule {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let plain = text.trim().to_lowercase();
        let offset = plain.strip_prefix("utc").unwrap_or(&plain);
        let minutes = || {
            let (sign, rest) =
                offset.strip_prefix('+').map(|rest| (1, rest)).or(offset.strip_prefix('-').map(|rest| (-1, rest)))?;
            let (hours, minutes) = rest.split_once(':').unwrap_or((rest, "0"));
            let (hours, minutes) =
                (hours.parse::<u8>().ok()?, minutes.parse::<u8>().ok().filter(|minutes| *minutes < 60)?);
            Some(sign * (i16::from(hours) * 60 + i16::from(minutes))).filter(|minutes| (-720..=840).contains(minutes))
        };
        match plain.as_str() {
            "local" => Ok(Self::Local),
            "utc" => Ok(Self::Fixed(0)),
            _ => minutes()
                .map(Self::Fixed)
                .ok_or_else(|| format!("{text:?} is no clock rule. Write local, or an offset like UTC+01:00")),
        }
    }
}

impl TryFrom<String> for ClockRule {
    type Error = String;
    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<ClockRule> for String {
    fn from(rule: ClockRule) -> Self {
        rule.to_string()
    }
}

/// The announcement of a change of local time that is near, or just past.
pub fn summer_time_notice(zone: &TimeZone, now: Timestamp) -> Option<String> {
    let (from, to) = (now.checked_sub(REMINDER).ok()?, now.checked_add(NOTICE).ok()?);
    zone.following(from).take_while(|change| change.timestamp() <= to).find_map(|change| {
        let before = zone.to_offset(change.timestamp().checked_sub(SignedDuration::from_secs(1)).ok()?);
        let shift = Some(change.offset().seconds() - before.seconds()).filter(|shift| *shift != 0)?;
        let (at, way) = (before.to_datetime(change.timestamp()), if shift > 0 { "forward" } else { "back" });
        let (verb, advice) = if change.timestamp() > now {
            ("go", "Set all clocks after that.")
        } else {
            ("went", "Set all clocks, unless that was done.")
        };
        Some(format!(
            "Clocks {verb} {way} {} on {} at {}. Printers do not change by themselves. {advice}",
            words::duration(shift.into()),
            words::date_and_distance(at.date(), zone.to_datetime(now).date()),
            at.strftime("%H:%M"),
        ))
    })
}

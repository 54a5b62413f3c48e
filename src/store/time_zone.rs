//! The time zone in which the user's own desktop shows the time.

use jiff::tz::TimeZone;

use crate::message::messages;

messages! {
    pub enum ZoneError {
        Unknown = "This computer's time zone is unknown, so its date and time cannot be trusted. Choose a time zone in \
            the system's settings, or correct the variable TZ.",
    }
}

#[cfg(not(windows))]
pub fn desktop() -> Result<TimeZone, ZoneError> {
    match TimeZone::try_system() {
        Ok(zone) if !zone.is_unknown() => Ok(zone),
        // A system on which nobody has chosen a zone shows UTC.
        _ if std::env::var_os("TZ").is_none() && std::fs::symlink_metadata("/etc/localtime").is_err() => {
            Ok(TimeZone::UTC)
        }
        _ => Err(ZoneError::Unknown),
    }
}

/// Windows lets its user switch summer time off, which a zone's name does not tell. So a named zone counts only while
/// it agrees with the offset that Windows itself applies.
#[cfg(windows)]
pub fn desktop() -> Result<TimeZone, ZoneError> {
    use windows_sys::Win32::System::Time::{GetTimeZoneInformation, TIME_ZONE_INFORMATION};

    let mut rules = TIME_ZONE_INFORMATION::default();
    // SAFETY: The pointer is to a whole structure, which outlives the call.
    let season = unsafe { GetTimeZoneInformation(&mut rules) };
    // The call returns 0 for a zone without summer time, 1 in winter and 2 in summer.
    let minutes_behind = match season {
        0 => rules.Bias,
        1 => rules.Bias + rules.StandardBias,
        2 => rules.Bias + rules.DaylightBias,
        _ => return Err(ZoneError::Unknown),
    };
    let offset = jiff::tz::Offset::from_seconds(-minutes_behind * 60).map_err(|_| ZoneError::Unknown)?;
    let named = TimeZone::try_system().ok().filter(|zone| zone.to_offset(jiff::Timestamp::now()) == offset);
    Ok(named.unwrap_or(TimeZone::fixed(offset)))
}

//! A time of day in format 1, written like `06:00`.

use serde::{Deserialize, Serialize};

use crate::label as live;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct TimeOfDay {
    hour: i32,
    minute: i32,
}

impl TryFrom<String> for TimeOfDay {
    type Error = String;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        if let Some((hour, minute)) = text.trim().split_once(':')
            && minute.len() == 2
            && let (Ok(hour @ 0..24), Ok(minute @ 0..60)) = (hour.parse::<u8>(), minute.parse::<u8>())
        {
            return Ok(Self { hour: hour.into(), minute: minute.into() });
        }
        Err(format!("{text:?} is not a time of day. Write it like 06:00, from 00:00 to 23:59"))
    }
}

impl From<TimeOfDay> for String {
    fn from(time: TimeOfDay) -> Self {
        format!("{:02}:{:02}", time.hour, time.minute)
    }
}

impl From<live::units::TimeOfDay> for TimeOfDay {
    fn from(time: live::units::TimeOfDay) -> Self {
        Self { hour: time.hour(), minute: time.minute() }
    }
}

impl From<TimeOfDay> for live::units::TimeOfDay {
    fn from(time: TimeOfDay) -> Self {
        Self::new(time.hour, time.minute)
    }
}

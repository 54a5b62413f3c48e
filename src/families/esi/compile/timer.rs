//! The forms of the timer (5.4.3). A label states each of them as a time with its own codes.
//!
//! Assumption: two digits count the periods since midnight, from 00. Four digits are the time at which the period
//! began. A letter stands for a digit, with A for 0, and "character 0" is the first.

use crate::label::date::format::{CodeTable, Token};
use crate::label::date::part::Part;
use crate::label::units::MINUTES_A_DAY;
use crate::message::{Text, text};

/// The parameter of `02 02`. Its low bits give the period and the digits, and each high bit makes a letter of a digit.
#[derive(Clone, Copy)]
pub struct Timer(pub u8);

/// The forms that a user would otherwise have to type in code by code.
const OFFERED: [(Timer, Text); 7] = [
    (Timer(0x01), text!("Time of the quarter hour")),
    (Timer(0x02), text!("Time of the half hour")),
    (Timer(0xF0), text!("Hour and minute, in letters")),
    (Timer(0xF1), text!("Time of the quarter hour, in letters")),
    (Timer(0xF2), text!("Time of the half hour, in letters")),
    (Timer(0x35), text!("Quarter hour, in letters")),
    (Timer(0x36), text!("Half hour, in letters")),
];

pub fn offered() -> Vec<(Text, Vec<Token>)> {
    OFFERED.into_iter().filter_map(|(timer, title)| Some((title, timer.tokens()?))).collect()
}

impl Timer {
    /// The manual calls form 4 invalid.
    const FORMS: [u8; 7] = [0, 1, 2, 3, 5, 6, 7];
    /// The two lowest bits choose one of these periods, which are in minutes.
    const PERIODS: [i32; 4] = [1, 15, 30, 60];

    /// Finds the form that prints what `printed` gives for each minute of the day.
    pub fn printing(printed: impl Fn(i32) -> Option<String>) -> Option<Self> {
        let midnight = printed(0)?;
        let places = midnight.bytes().take(4).enumerate();
        let letters: u8 = places.map(|(place, byte)| u8::from(byte == b'A') << (4 + place)).sum();
        let mut timers = Self::FORMS.into_iter().map(|form| Self(form | letters));
        timers.find(|timer| (0..MINUTES_A_DAY).all(|minute| printed(minute) == Some(timer.text(minute))))
    }

    fn period(self) -> i32 {
        Self::PERIODS[usize::from(self.0 & 3)]
    }

    fn text(self, minute: i32) -> String {
        let periods = minute / self.period();
        let began = periods * self.period();
        let digits =
            if self.0 & 4 == 0 { format!("{:02}{:02}", began / 60, began % 60) } else { format!("{periods:02}") };
        let lettered = digits.bytes().enumerate().map(|(place, digit)| match self.0 >> (4 + place) & 1 {
            0 => digit,
            _ => b'A' + (digit - b'0'),
        });
        lettered.map(char::from).collect()
    }

    /// Returns the parts of a time that print the same, or `None` for a form that 5.4.3 lacks.
    pub fn tokens(self) -> Option<Vec<Token>> {
        let token = |part: Part, step: i32, places: std::ops::Range<usize>| {
            let code = |value: i32| self.text(value * step).chars().take(places.end).skip(places.start).collect();
            let codes: Vec<String> = part.about().values.clone().map(code).collect();
            let is_plain = codes.iter().zip(0..).all(|(code, value)| *code == format!("{value:02}"));
            if is_plain { Token::Part(part) } else { Token::Coded(part, CodeTable { first: 0, codes }) }
        };
        Some(match self.0 & 15 {
            0 => vec![token(Part::Hour, 60, 0..2), token(Part::Minute, 1, 2..4)],
            1 | 5 => vec![token(Part::QuarterHourFromZero, 15, 0..4)],
            2 | 6 => vec![token(Part::HalfHourFromZero, 30, 0..4)],
            3 | 7 => vec![token(Part::Hour, 60, 0..4)],
            _ => return None,
        })
    }
}

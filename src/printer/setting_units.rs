//! Shows and reads a printer's lengths and speeds in the user's units. Files and the wire keep the printer's own.

use super::option::{OptionSpec, Pitch};
use super::setting::{Kind, Measure, Setting, with_point, without_point};
use crate::label::profile::Profile;
use crate::message::{Message, Text, messages};

messages! {
    enum ConvertedSettingWords {
        Range { least: String, most: String, unit: Text } = "{$least} to {$most} {$unit}",
        Takes { range: Message } = "It takes {$range}.",
        Ambiguous = "That could mean thousands or a fraction. Type it without the separator, or with fewer decimals.",
    }
}

const MILLIMETRES_AN_INCH: f64 = 25.4;

/// The units that the user works in.
#[derive(Clone, Copy, Debug)]
pub struct SettingUnits {
    length: Measure,
    speed: Measure,
    /// In millimetres, where the profile has it.
    stroke: Option<f64>,
}

impl SettingUnits {
    /// `options` are those of the profile's family.
    pub fn metric(options: &[OptionSpec], profile: &Profile) -> Self {
        let pitch = options.iter().find(|option| option.key == Pitch::ALONG);
        let stroke = pitch.map(|pitch| pitch.number(profile) as f64 / 1000.0).filter(|stroke| *stroke > 0.0);
        Self { length: Measure::Millimetres, speed: Measure::MetresAMinute, stroke }
    }

    pub fn imperial(options: &[OptionSpec], profile: &Profile) -> Self {
        Self { length: Measure::Inches, speed: Measure::FeetAMinute, ..Self::metric(options, profile) }
    }

    /// Returns the millimetres from one stroke to the next, on which lengths in strokes rest.
    pub fn stroke(self) -> Option<f64> {
        self.stroke
    }

    /// It is `None` for a setting that is no length or speed, or that is in these units already.
    pub fn conversion(self, setting: &Setting) -> Option<Conversion> {
        let Kind::Number { least, most, decimals, measure: Some(measure), .. } = setting.kind else { return None };
        let wanted = match measure {
            Measure::Millimetres | Measure::Inches | Measure::HundredthsOfAnInch | Measure::Strokes => self.length,
            Measure::MetresAMinute | Measure::FeetAMinute | Measure::InchesAMinute => self.speed,
        };
        if wanted == measure {
            return None;
        }
        let step = self.size(measure)? / self.size(wanted)? / 10_f64.powi(decimals as i32);
        Some(Conversion { unit: wanted.unit(), step, least, most, own_decimals: decimals })
    }

    /// In millimetres, or in millimetres a minute.
    fn size(self, measure: Measure) -> Option<f64> {
        match measure {
            Measure::Millimetres => Some(1.0),
            Measure::Inches | Measure::InchesAMinute => Some(MILLIMETRES_AN_INCH),
            Measure::HundredthsOfAnInch => Some(MILLIMETRES_AN_INCH / 100.0),
            Measure::Strokes => self.stroke,
            Measure::MetresAMinute => Some(1000.0),
            Measure::FeetAMinute => Some(MILLIMETRES_AN_INCH * 12.0),
        }
    }
}

/// Takes one setting's values to the user's unit and back.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    pub unit: Text,
    /// The printer's smallest step, in the user's unit. The limits count in such steps.
    step: f64,
    least: u64,
    most: u64,
    own_decimals: usize,
}

impl Conversion {
    /// Returns enough decimals to tell each step from the next.
    fn decimals(self) -> usize {
        (-self.step.log10()).ceil().max(0.0) as usize
    }

    fn number(self, steps: u64) -> String {
        let number = format!("{:.*}", self.decimals(), steps as f64 * self.step);
        if number.contains('.') { number.trim_end_matches('0').trim_end_matches('.').to_owned() } else { number }
    }

    /// Turns a value in the printer's unit into a number in the user's.
    pub fn show(self, value: &str) -> Option<String> {
        without_point(value.trim(), self.own_decimals).map(|steps| self.number(steps))
    }

    /// The same, with the unit.
    pub fn words(self, value: &str) -> Option<Message> {
        Some(Message::joined(" ", [Message::verbatim(self.show(value)?), self.unit.into()]))
    }

    pub fn range(self) -> Message {
        ConvertedSettingWords::Range { least: self.number(self.least), most: self.number(self.most), unit: self.unit }
            .into()
    }

    /// Returns the nearest value that the printer takes, in its own unit. A decimal comma is taken too.
    pub fn read(self, text: &str) -> Result<String, Message> {
        let refusal = || Message::from(ConvertedSettingWords::Takes { range: self.range() });
        let text = text.trim().replace(',', ".");
        if !text.chars().all(|c| c.is_ascii_digit() || c == '.') {
            return Err(refusal());
        }
        let may_be_thousands =
            text.split_once('.').is_some_and(|(whole, decimals)| whole != "0" && decimals.len() == 3);
        if may_be_thousands && self.decimals() < 3 {
            return Err(ConvertedSettingWords::Ambiguous.into());
        }
        let number: f64 = text.parse().map_err(|_| refusal())?;
        let steps = (number / self.step).round() as u64;
        // Zero often has a meaning of its own, such as "use the encoder", so nothing is rounded down to it.
        if !(self.least..=self.most).contains(&steps) || (steps == 0 && number > 0.0) {
            return Err(refusal());
        }
        Ok(with_point(steps, self.own_decimals))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::families;

    fn conversion(model: &str, key: &str, units: fn(&[OptionSpec], &Profile) -> SettingUnits) -> Option<Conversion> {
        let model = families::model(model).unwrap();
        let capabilities = model.family.capabilities();
        units(capabilities.options, &model.profile()).conversion(capabilities.settings.find(key).unwrap().1)
    }

    #[test]
    fn inches_and_feet_become_millimetres_and_metres() {
        let delay = conversion("vj1880", "print-delay", SettingUnits::metric).unwrap();
        assert_eq!(delay.words("2.00").unwrap(), "50.8 mm");
        assert_eq!(delay.read("127,0").unwrap(), "5.00");
        assert_eq!(delay.read("100").unwrap(), "3.94");
        let speed = conversion("series2", "line-speed", SettingUnits::metric).unwrap();
        assert_eq!(speed.words("100").unwrap(), "30.5 m/min");
        assert!(conversion("vj1880", "print-delay", SettingUnits::imperial).is_none());
        assert!(conversion("ax350i", "flight-time", SettingUnits::metric).is_none());
    }

    #[test]
    fn strokes_follow_the_profiles_pitch() {
        let model = families::model("ax350i").unwrap();
        let (capabilities, mut profile) = (model.family.capabilities(), model.profile());
        profile.options.insert(Pitch::ALONG.to_owned(), "250".to_owned());
        let setting = capabilities.settings.find("print-delay").unwrap().1;
        let delay = SettingUnits::metric(capabilities.options, &profile).conversion(setting).unwrap();
        assert_eq!(delay.read("50").unwrap(), "200");
    }

    #[test]
    fn what_could_be_misread_is_refused() {
        let speed = conversion("series2", "line-speed", SettingUnits::metric).unwrap();
        for text in ["", "0.1", "-3", "1e2", "1.200", "1,200", "458", "30 m", "1.2.3", "inf"] {
            assert!(speed.read(text).is_err(), "{text}");
        }
        assert_eq!(speed.read("0").unwrap(), "0");
    }

    #[test]
    fn a_value_that_is_typed_as_shown_stays_the_same() {
        for model in families::models() {
            let (capabilities, profile) = (model.family.capabilities(), model.profile());
            for units in
                [SettingUnits::metric, SettingUnits::imperial].map(|units| units(capabilities.options, &profile))
            {
                for own in capabilities.settings.settings().filter_map(|(_, setting)| units.conversion(setting)) {
                    for steps in (own.least..=own.most).take(120).chain([own.most]) {
                        let value = with_point(steps, own.own_decimals);
                        assert_eq!(own.read(&own.show(&value).unwrap()).unwrap(), value, "{own:?}");
                    }
                }
            }
        }
    }
}

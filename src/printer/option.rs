//! The settings of a profile or a field that only some families have. Tables of them drive the window and the
//! command line.

use std::collections::BTreeMap;

use super::print::Scale;
use crate::label::code::Code;
use crate::label::field::{Content, FieldId, Style};
use crate::label::problem::{Fix, Problems};
use crate::label::profile::Profile;
use crate::label::resolve::LiveCode;
use crate::label::words::list;

pub trait HasOptions {
    fn options(&self) -> &BTreeMap<String, String>;
    fn options_mut(&mut self) -> &mut BTreeMap<String, String>;
}

macro_rules! has_options {
    ($($holder:ty),*) => {$(
        impl HasOptions for $holder {
            fn options(&self) -> &BTreeMap<String, String> {
                &self.options
            }

            fn options_mut(&mut self) -> &mut BTreeMap<String, String> {
                &mut self.options
            }
        }
    )*};
}
has_options!(Profile, Style, Code, LiveCode);

pub struct OptionSpec {
    /// As in files and on the command line.
    pub key: &'static str,
    pub title: &'static str,
    pub help: &'static str,
    pub kind: OptionKind,
}

pub enum OptionKind {
    /// `on` or `off`; off unless set.
    Switch,
    /// Each value with its title; the first unless set.
    Choice(&'static [(&'static str, &'static str)]),
    Number {
        least: i64,
        most: i64,
        usual: i64,
        unit: &'static str,
    },
}

impl OptionSpec {
    fn usual(&self) -> String {
        match self.kind {
            OptionKind::Switch => "off".to_owned(),
            OptionKind::Choice(choices) => choices.first().map(|choice| choice.0.to_owned()).unwrap_or_default(),
            OptionKind::Number { usual, .. } => usual.to_string(),
        }
    }

    fn check(&self, value: &str) -> Result<(), String> {
        let (sound, values) = match self.kind {
            OptionKind::Switch => (value == "on" || value == "off", "on or off".to_owned()),
            OptionKind::Choice(choices) => {
                (choices.iter().any(|choice| choice.0 == value), list(choices.iter().map(|choice| choice.0), "or"))
            }
            OptionKind::Number { least, most, unit, .. } => (
                value.parse().is_ok_and(|number| (least..=most).contains(&number)),
                format!("{least} to {most} {unit}"),
            ),
        };
        if sound { Ok(()) } else { Err(format!("The option {} takes {values}, not {value:?}.", self.key)) }
    }

    /// The default stands in for a value that [`check_options`] refuses.
    pub fn value(&self, of: &impl HasOptions) -> String {
        of.options().get(self.key).filter(|value| self.check(value).is_ok()).cloned().unwrap_or_else(|| self.usual())
    }

    pub fn is_on(&self, of: &impl HasOptions) -> bool {
        self.value(of) == "on"
    }

    pub fn number(&self, of: &impl HasOptions) -> i64 {
        self.value(of).parse().unwrap_or_default()
    }

    pub fn set(&self, of: &mut impl HasOptions, value: &str) {
        if value == self.usual() {
            of.options_mut().remove(self.key);
        } else {
            of.options_mut().insert(self.key.to_owned(), value.to_owned());
        }
    }

    pub fn switch(&self, of: &mut impl HasOptions, on: bool) {
        self.set(of, if on { "on" } else { "off" });
    }
}

/// The options of a printer whose dots stand where the line's speed and the head's distance put them.
pub struct Pitch {
    pub along: OptionSpec,
    pub upright: OptionSpec,
}

impl Pitch {
    /// `usual` is in micrometres.
    pub const fn new(usual: i64) -> Self {
        Self {
            along: OptionSpec {
                key: "stroke-pitch",
                title: "Dot to dot, along",
                help: "Measure it on a pack: it depends on the line's speed. Only the preview's lengths use it.",
                kind: OptionKind::Number { least: 100, most: 5000, usual, unit: "µm" },
            },
            upright: OptionSpec {
                key: "dot-pitch",
                title: "Dot to dot, upright",
                help: "Measure it on a pack: it depends on the head's distance. Only the preview's lengths use it.",
                kind: OptionKind::Number { least: 100, most: 2000, usual, unit: "µm" },
            },
        }
    }

    pub fn scale(&self, profile: &Profile) -> Scale {
        let [x, y] = [&self.along, &self.upright].map(|pitch| pitch.number(profile) as f32 / 1000.0);
        Scale { x, y }
    }
}

/// `field` is the one whose style or code is checked, or `None` for the label's profile.
pub fn check_options(table: &[OptionSpec], of: &impl HasOptions, field: Option<FieldId>, problems: &mut Problems) {
    for (key, value) in of.options() {
        let known =
            if table.is_empty() { "none".to_owned() } else { list(table.iter().map(|option| option.key), "and") };
        let option = table.iter().find(|option| option.key == key);
        let option = option.ok_or_else(|| format!("This printer has no option {key:?}. It has {known}."));
        if let Err(why) = option.and_then(|option| option.check(value)) {
            let (key, title) = (key.clone(), "Remove the option");
            problems.error(field, why).offer(match field {
                Some(id) => Fix::of_field(title, id, move |field| {
                    field.style.options.remove(&key);
                    if let Content::Code(code) = &mut field.content {
                        code.options.remove(&key);
                    }
                }),
                None => Fix::new(title, move |label| drop(label.profile.options.remove(&key))),
            });
        }
    }
}

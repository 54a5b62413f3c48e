//! `run settings` and `run line`: what is set once for the plant, and for each of its lines.

use clap::{Args, ValueEnum};

use super::line::Place;
use crate::cli::output::{Failure, named, say};
use crate::cli::target::By;
use crate::label::shift::Shift;
use crate::label::units::TimeOfDay;
use crate::message::{Message, messages, text};
use crate::operations::line_state::Board;
use crate::operations::{Context, plant_rules};
use crate::store::run::{PlantRules, ShiftStart};

messages! {
    enum PlantSettingWords {
        NotAShift = "write it as CODE=TIME, like A=06:00",
        Code { code: String } = "code {QUOTE($code)}",
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Covers {
    WholeCode,
    DateAndLot,
}

#[derive(Clone, Copy, PartialEq)]
struct DayChange(Option<TimeOfDay>);

fn day_change(text: &str) -> Result<DayChange, Message> {
    Ok(DayChange(if text == "label" { None } else { Some(text.parse()?) }))
}

fn shift(text: &str) -> Result<ShiftStart, Message> {
    let (code, from) = text.rsplit_once('=').ok_or(PlantSettingWords::NotAShift)?;
    Ok(Shift { code: code.trim().to_owned(), from: from.parse()? }.into())
}

#[derive(Args, Default, PartialEq)]
struct Changes {
    /// The plant's time zone, like Europe/Berlin; with "" each computer goes by its own
    #[arg(long, value_name = "ZONE")]
    time_zone: Option<String>,
    /// When the production day begins, like 06:00; a time after noon begins tomorrow, and "label" leaves it to each label
    #[arg(long, value_name = "TIME", value_parser = day_change)]
    day_change: Option<DayChange>,
    /// The shifts, like A=06:00,B=14:00,C=22:00
    #[arg(long, value_name = "SHIFTS", value_delimiter = ',', value_parser = shift)]
    shifts: Vec<ShiftStart>,
    /// What labels print for the plant
    #[arg(long, value_name = "CODE")]
    plant_code: Option<String>,
    /// The time between two pack checks
    #[arg(long, value_name = "MINUTES")]
    check_every: Option<u32>,
    /// The time after which a due check is missed, and a due new date is an alarm
    #[arg(long, value_name = "MINUTES")]
    overdue_after: Option<u32>,
    /// What the operator must type in a check
    #[arg(long, value_name = "PART")]
    check_covers: Option<Covers>,
    /// Whether two people must each check the first packs
    #[arg(long, value_name = "yes|no", value_parser = clap::builder::BoolishValueParser::new(), hide_possible_values = true)]
    second_person: Option<bool>,
    /// How many days before the production day a production date may lie
    #[arg(long, value_name = "DAYS")]
    days_back: Option<u32>,
    /// How many days after the production day a production date may lie
    #[arg(long, value_name = "DAYS")]
    days_ahead: Option<u32>,
}

impl Changes {
    fn apply(self, rules: &mut PlantRules) {
        let old = rules.clone();
        *rules = PlantRules {
            time_zone: self.time_zone.unwrap_or(old.time_zone),
            day_change: self.day_change.map_or(old.day_change, |DayChange(time)| time.map(TimeOfDay::time)),
            shifts: if self.shifts.is_empty() { old.shifts } else { self.shifts },
            plant_code: self.plant_code.unwrap_or(old.plant_code),
            check_minutes: self.check_every.unwrap_or(old.check_minutes),
            grace_minutes: self.overdue_after.unwrap_or(old.grace_minutes),
            date_and_lot_only: self.check_covers.map_or(old.date_and_lot_only, |part| part == Covers::DateAndLot),
            second_person: self.second_person.unwrap_or(old.second_person),
            days_back: self.days_back.unwrap_or(old.days_back),
            days_ahead: self.days_ahead.unwrap_or(old.days_ahead),
        };
    }
}

#[derive(Args)]
pub struct Settings {
    #[command(flatten)]
    changes: Changes,
    #[command(flatten)]
    by: By,
}

impl Settings {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        if self.changes != Changes::default() {
            plant_rules::update(&self.by.sign(context), |rules| self.changes.apply(rules))?;
        }
        let board = Board::read(context)?;
        for (title, value) in board.rules.described() {
            say(Message::joined(": ", [title.into(), value]));
        }
        for state in board.lines {
            say(named(&state.line.name, code_words(state.line.code)));
        }
        Ok(())
    }
}

fn code_words(code: String) -> Message {
    if code.is_empty() { text!("no code").into() } else { PlantSettingWords::Code { code }.into() }
}

#[derive(Args)]
pub struct Line {
    #[command(flatten)]
    place: Place,
    /// What labels print for this line
    #[arg(long, value_name = "CODE")]
    code: Option<String>,
    /// Its new name; products and scripts that say the old one still mean this line
    #[arg(long, value_name = "NAME")]
    rename: Option<String>,
}

impl Line {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let context = &self.place.by.sign(context);
        let name = Board::of_line(context, &self.place.line)?.lines.remove(0).line.name;
        if let Some(new) = &self.rename {
            plant_rules::rename_line(context, &name, new)?;
        }
        if let Some(code) = &self.code {
            plant_rules::set_line_code(context, &name, code)?;
        }
        let line = Board::of_line(context, &name)?.lines.remove(0).line;
        say(named(&line.name, code_words(line.code)));
        Ok(())
    }
}

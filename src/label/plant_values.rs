//! What a label can take from the plant, so that one label serves every line.
//!
//! The plant's code and the line's code are prompts with reserved names, which a download fills in. A label that follows
//! the plant holds a copy of its day change and shifts, so that it can be shown and traced anywhere. That copy is brought
//! up to date before it prints, and no approval covers it.

use super::content::Content;
use super::date::DayChange;
use super::document::Label;
use super::shift::Shifts;
use super::text::folded;

/// These names are stored in labels, so they are not translated.
pub const PLANT_CODE: &str = "Plant code";
pub const LINE_CODE: &str = "Line code";

/// Whether a prompt of this name takes the plant's code or the line's.
pub fn is_plant_code(name: &str) -> bool {
    [PLANT_CODE, LINE_CODE].map(folded).contains(&folded(name))
}

impl Label {
    /// Gives a label that follows the plant this day change and these shifts. Any other label stays as it is.
    pub fn follow_plant(&mut self, day_change: DayChange, shifts: &Shifts) {
        if !self.follows_plant {
            return;
        }
        let shown_day = |content: &Content| match content {
            Content::Date { date, format } if format.shows_date() => Some(date.clone()),
            _ => None,
        };
        let days: Vec<String> = self.contents().filter_map(shown_day).collect();
        for (name, rule) in &mut self.dates {
            if rule.from.is_none() && days.contains(name) {
                rule.day_change = day_change;
            }
        }
        for own in self.shifts.values_mut() {
            own.clone_from(shifts);
        }
    }
}

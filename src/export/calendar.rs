//! The code calendar: what each production day prints, to check packs against.

use std::collections::BTreeSet;
use std::str::FromStr;

use jiff::civil::Date;

use super::paper::{self, BODY, BOTTOM, Face, LEFT, Paper, SMALL, STRONG, Type, WIDTH};
use crate::analysis::pattern::Pattern;
use crate::analysis::{Period, rules};
use crate::families;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::field::Content;
use crate::label::profile::Profile;
use crate::label::resolve::{self, Unanswered};
use crate::label::words::{self, parse_date};

const DATES: f32 = 34.0;
const TICKS: f32 = 18.0;
const CODES: f32 = WIDTH - DATES - TICKS;

/// Each by any of its days.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Months {
    One(Date),
    Year(Date),
}

impl FromStr for Months {
    type Err = &'static str;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let month = parse_date(&format!("{text}-01")).map(Self::One);
        let either = month.or_else(|_| parse_date(&format!("{text}-01-01")).map(Self::Year));
        either.map_err(|_| "write a month like 2027-02 or a year like 2027, from 1970 to 2199")
    }
}

impl Months {
    fn period(self) -> Period {
        match self {
            Self::One(day) => Period { from: day.first_of_month(), to: day.last_of_month() },
            Self::Year(day) => Period { from: day.first_of_year(), to: day.last_of_year() },
        }
    }

    pub fn words(self) -> String {
        match self {
            Self::One(day) => day.strftime("%B %Y").to_string(),
            Self::Year(day) => day.year().to_string(),
        }
    }
}

/// Of `batch` only the answers count. A day that cannot be printed is an error: packs are checked against this.
pub fn write(label: &Label, profile: &Profile, batch: &Batch, months: Months, today: Date) -> Result<Vec<u8>, String> {
    for rule in label.dates.values().filter(|rule| resolve::reckoning(label, profile, rule, batch).is_none()) {
        if let Some(name) = rule.asked().next() {
            return Err(format!("The dates depend on the answer to {name:?}. Give it first."));
        }
    }
    let mut paper = Paper::new(format!("Code calendar: {}, {}", label.name, months.words()));
    let (period, mut pitch) = (months.period(), 0.0);
    for day in period.days() {
        let batch = &Batch { started: day.at(12, 0, 0, 0), date: Some(day), ..batch.clone() };
        let placed = families::place(label, profile, batch, Unanswered::IsSampled)?;
        if let Some(error) = placed.problems.errors().next() {
            return Err(format!("It cannot be printed on {day}. {}", error.text));
        }
        if day.day() == 1 {
            if day != period.from {
                paper.new_page();
            }
            head(&mut paper, label, batch, placed.model.title, day);
            pitch = ((BOTTOM - paper.y - 0.1) / 31.0).max(5.0);
        }
        let lines = Pattern { label, profile, batch }.day_text();
        // Where the paper's fonts lack a character, the printer's dots say it.
        let print = (!lines.iter().all(|line| paper::can_write(line)))
            .then(|| placed.layout.draw(Moment::first(batch.started)));
        let joined = lines.join("  |  ");
        let size = |text: &str| (10.0 * (CODES - 2.0) / Type(Face::Code, 10.0).width(text).max(1.0)).min(10.0);
        let lines = if size(&joined) >= 8.0 { vec![joined] } else { lines };
        let font = Type(Face::Code, lines.iter().map(|line| size(line)).fold(10.0, f32::min));
        let text_height = font.leading() * lines.len() as f32;
        let height = if print.is_some() { pitch } else { pitch.max(text_height + 1.0) };
        paper.need(height);
        let top = paper.y;
        if day.weekday().to_monday_one_offset() > 5 {
            paper.shade([LEFT, top], [WIDTH, height], 0.93);
        }
        paper.shade([LEFT, top], [WIDTH, 0.15], 0.7);
        paper.text(
            [LEFT + 1.0, top + (height - BODY.leading()) / 2.0 + 0.3],
            BODY,
            &day.strftime("%a %d %b %Y").to_string(),
        );
        match print {
            Some(print) => paper.dots(
                &print,
                [LEFT + DATES, top + 0.6],
                paper::zoom_to_fit(&print, [CODES - 2.0, height - 1.2]),
                0.0,
            ),
            None => {
                for (index, line) in lines.iter().enumerate() {
                    paper.text(
                        [LEFT + DATES, top + (height - text_height) / 2.0 + 0.3 + index as f32 * font.leading()],
                        font,
                        line,
                    );
                }
            }
        }
        paper.shade([LEFT + WIDTH - TICKS, top], [0.15, height], 0.7);
        paper.y += height;
    }
    Ok(paper.finish(&format!("Made with Dotmark on {}. It holds until the label changes.", words::date(today))))
}

fn head(paper: &mut Paper, label: &Label, batch: &Batch, printer: &str, month: Date) {
    paper.title(&format!("{}: {}", label.name, Months::One(month).words()));
    let mut notes = vec![format!("The code of each production day on a {printer}.")];
    notes.extend((label.lines.len() > 1).then(|| "| stands between lines.".to_owned()));
    let stand_in = |content: &Content| match content {
        Content::Date { format, .. } if format.parts().any(|part| part.is_time()) => {
            Some("hh, mm, ss or t stands for the time.")
        }
        Content::Counter(_) => Some("# stands for the counter."),
        Content::Shift(_) => Some("* stands for the shift."),
        Content::Question(name) if !batch.answers.contains_key(name) => Some("<...> stands for an answer."),
        _ => None,
    };
    notes.extend(label.contents().filter_map(stand_in).map(str::to_owned).collect::<BTreeSet<_>>());
    notes.extend(label.shifts.keys().map(|name| rules::content(label, &Content::Shift(name.clone()))));
    notes.extend(
        label.dates.iter().filter_map(|(name, rule)| Some(format!("{name}: {}.", rules::day_change(rule.day_change)?))),
    );
    paper.paragraph(SMALL, &notes.join(" "));
    paper.row(&[
        (1.0, STRONG, ""),
        (DATES - 1.0, STRONG, "Made on"),
        (CODES + 1.0, STRONG, "Code"),
        (TICKS, STRONG, "Checked"),
    ]);
}

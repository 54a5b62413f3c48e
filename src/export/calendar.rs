//! The code calendar: what each production day prints, to check packs against.

use std::str::FromStr;

use jiff::civil::Date;

use super::dates;
use super::page::{Document, PaperSize, Rectangle, TextStyle};
use super::paper::{self, BODY, CODE, Cell, HAIRLINE, MARGIN, Paper, SMALL, STRONG, TINT};
use crate::analysis::pattern::Pattern;
use crate::analysis::{Period, rules};
use crate::families;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::field::Content;
use crate::label::profile::Profile;
use crate::label::resolve::{self, Unanswered};
use crate::label::words::parse_date;
use crate::message::{Message, messages, text};
use crate::printer::print::Print;
use crate::raster::font_registry::FontRegistry;

messages! {
    enum CodeCalendarError {
        NotAMonth = "write a month like 2027-02 or a year like 2027, from 1970 to 2199",
        ValueNeeded { prompt: String } = "The dates depend on the value of {QUOTE($prompt)}. Give it first.",
        NotPrintable { day: String, why: Message } = "It cannot be printed on {$day}. {$why}",
    }

    enum CodeCalendarWords {
        Title { label: String, months: Message } = "Code calendar: {$label}, {$months}",
        Purpose { printer: &'static str } = "The code of each production day on a {$printer}.",
        DayChange { date: String, change: Message } = "{$date}: {$change}.",
        Footer { today: Date } = "Made with Dotmark on {$today}. It holds until the label changes.",
    }
}

// These are the widths of the outer columns.
const DATES: f32 = 34.0;
const TICKS: f32 = 18.0;

/// The month or the year that a calendar covers, named by any of its days.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Months {
    One(Date),
    Year(Date),
}

impl FromStr for Months {
    type Err = Message;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if let Ok(day) = parse_date(&format!("{text}-01")) {
            return Ok(Self::One(day));
        }
        if let Ok(day) = parse_date(&format!("{text}-01-01")) {
            return Ok(Self::Year(day));
        }
        Err(CodeCalendarError::NotAMonth.into())
    }
}

impl Months {
    fn period(self) -> Period {
        match self {
            Self::One(day) => Period { from: day.first_of_month(), to: day.last_of_month() },
            Self::Year(day) => Period { from: day.first_of_year(), to: day.last_of_year() },
        }
    }

    pub fn words(self) -> Message {
        match self {
            Self::One(day) => dates::month(day),
            Self::Year(day) => Message::verbatim(day.year()),
        }
    }
}

/// Lays out a page for each month. Only the values of `batch` are used.
///
/// A day that cannot be printed is an error, because packs are checked against the calendar.
pub fn pages(
    label: &Label,
    profile: &Profile,
    batch: &Batch,
    months: Months,
    size: PaperSize,
    today: Date,
    fonts: &FontRegistry,
) -> Result<Document, Message> {
    for rule in label.dates.values().filter(|rule| resolve::reckoning(label, profile, rule, batch).is_none()) {
        if let Some(name) = rule.asked().next() {
            return Err(CodeCalendarError::ValueNeeded { prompt: name.to_owned() }.into());
        }
    }
    let mut paper = Paper::new(size);
    let period = months.period();
    let mut row_height = 0.0;
    for day in period.days() {
        let batch = &Batch { started: day.at(12, 0, 0, 0), date: Some(day), ..batch.clone() };
        let placed = families::place(label, profile, batch, Unanswered::IsSampled, fonts)?;
        if let Some(error) = placed.problems.errors().next() {
            return Err(CodeCalendarError::NotPrintable { day: day.to_string(), why: error.text.clone() }.into());
        }
        if day.day() == 1 {
            if day != period.from {
                paper.new_page();
            }
            page_head(&mut paper, label, batch, placed.model.title, day);
            row_height = ((paper.bottom - paper.y - 0.1) / 31.0).max(5.0);
        }
        let rows = Pattern { label, profile, batch }.day_text();
        // If the typeface lacks a character, the printer's dots are shown instead.
        if rows.iter().all(|row| paper::can_write(row)) {
            day_as_text(&mut paper, day, rows, row_height);
        } else {
            day_as_dots(&mut paper, day, &placed.layout.draw(Moment::first(batch.started)), row_height);
        }
    }
    Ok(paper.finish(
        CodeCalendarWords::Title { label: label.name.clone(), months: months.words() },
        CodeCalendarWords::Footer { today },
    ))
}

fn codes_width(paper: &Paper) -> f32 {
    paper.width() - DATES - TICKS
}

/// Writes a day's code. Its rows stand side by side if they can still be read at that size.
fn day_as_text(paper: &mut Paper, day: Date, rows: Vec<String>, least_height: f32) {
    let room = codes_width(paper) - 2.0;
    let points_to_fit = |text: &str| (CODE.size * room / paper::text_width(text, CODE).max(1.0)).min(CODE.size);
    let joined = rows.join("  |  ");
    let lines = if points_to_fit(&joined) >= 8.0 { vec![joined] } else { rows };
    let font = TextStyle { size: lines.iter().map(|line| points_to_fit(line)).fold(CODE.size, f32::min), ..CODE };
    let text_height = paper::leading(font) * lines.len() as f32;
    let height = least_height.max(text_height + 1.0);
    begin_day(paper, day, height);
    let top = paper.y + (height - text_height) / 2.0;
    for (index, line) in lines.iter().enumerate() {
        paper.text([MARGIN + DATES, top + index as f32 * paper::leading(font)], font, Message::verbatim(line));
    }
    end_day(paper, height);
}

fn day_as_dots(paper: &mut Paper, day: Date, print: &Print, height: f32) {
    begin_day(paper, day, height);
    let size = [codes_width(paper) - 2.0, height - 1.2];
    paper.dots_to_fit(print, Rectangle { at: [MARGIN + DATES, paper.y + 0.6], size });
    end_day(paper, height);
}

/// Draws the line above a day and its date. A weekend is shaded.
fn begin_day(paper: &mut Paper, day: Date, height: f32) {
    paper.need(height);
    let top = paper.y;
    if day.weekday().to_monday_one_offset() > 5 {
        paper.rectangle(Rectangle { at: [MARGIN, top], size: [paper.width(), height] }, 0.0, Some(TINT), None);
    }
    paper.rule();
    paper.text([MARGIN + 1.0, top + (height - paper::leading(BODY)) / 2.0], BODY, dates::short(day, 2));
}

/// Draws the line before the column of ticks, and moves on to the next day.
fn end_day(paper: &mut Paper, height: f32) {
    let x = paper.right() - TICKS;
    paper.line([x, paper.y], [x, paper.y + height], HAIRLINE);
    paper.y += height;
}

fn page_head(paper: &mut Paper, label: &Label, batch: &Batch, printer: &'static str, month: Date) {
    paper.title(
        text!("Code calendar"),
        Message::default(),
        Message::joined(": ", [Message::verbatim(&label.name), dates::month(month)]),
    );
    paper.paragraph(SMALL, Message::from(CodeCalendarWords::Purpose { printer }).then(legend(label, batch)));
    paper.y += 3.0;
    paper.row(&[
        Cell(1.0, STRONG, Message::default()),
        Cell(DATES - 1.0, STRONG, text!("Made on").into()),
        Cell(codes_width(paper) + 1.0, STRONG, text!("Code").into()),
        Cell(TICKS, STRONG, text!("Checked").into()),
    ]);
    paper.y += 1.0;
}

/// Explains the signs that stand for whatever changes within a day.
fn legend(label: &Label, batch: &Batch) -> Message {
    let shows = |is_it: &dyn Fn(&Content) -> bool| label.contents().any(is_it);
    let mut notes: Vec<Message> = Vec::new();
    if label.lines.len() > 1 {
        notes.push(text!("| stands between rows.").into());
    }
    if shows(&|content| matches!(content, Content::Counter(_))) {
        notes.push(text!("# stands for the counter.").into());
    }
    if shows(&|content| matches!(content, Content::Shift(_))) {
        notes.push(text!("* stands for the shift.").into());
    }
    if shows(&|content| matches!(content, Content::Prompt(name) if !batch.answers.contains_key(name))) {
        notes.push(text!("<...> stands for a value.").into());
    }
    if shows(&|content| matches!(content, Content::Date { format, .. } if format.parts().any(|part| part.is_time()))) {
        notes.push(text!("hh, mm, ss or t stands for the time.").into());
    }
    for name in label.shifts.keys() {
        notes.push(rules::content(label, &Content::Shift(name.clone())));
    }
    for (name, rule) in &label.dates {
        if let Some(change) = rules::day_change(rule.day_change) {
            notes.push(CodeCalendarWords::DayChange { date: name.clone(), change }.into());
        }
    }
    Message::sentences(notes)
}

//! The code calendar: what each production day prints, to check packs against.

use std::str::FromStr;

use jiff::civil::Date;

use super::dates;
use super::expected::Coding;
use super::page::{Document, PaperSize, Rectangle, TextStyle};
use super::paper::{self, BODY, CODE, Cell, HAIRLINE, MARGIN, Paper, SMALL, STRONG, TINT};
use super::wall_sheet::{self, SheetProduct};
use crate::analysis::Period;
use crate::label::words::parse_date;
use crate::message::{Message, messages, text};
use crate::printer::print::Print;

messages! {
    enum CodeCalendarError {
        NotAMonth = "write a month like 2027-02 or a year like 2027, from 1970 to 2199",
    }

    enum CodeCalendarWords {
        Title { label: String, months: Message } = "Code calendar: {$label}, {$months}",
        Purpose { printer: &'static str } = "The code of each production day on a {$printer}.",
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

    fn words(self) -> Message {
        match self {
            Self::One(day) => dates::month(day),
            Self::Year(day) => Message::verbatim(day.year()),
        }
    }
}

/// The production days that a calendar covers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Span {
    Months(Months),
    Days(Period),
}

impl Span {
    /// Returns its part of a file's name.
    pub fn short_name(self) -> String {
        match self {
            Self::Months(months) => months.words().to_string(),
            Self::Days(Period { from, to }) => format!("{from} {to}"),
        }
    }
}

/// Lays out a page for each month of one product, and a wall sheet for anything else.
pub fn pages(
    coding: Coding,
    products: &[SheetProduct],
    span: Span,
    size: PaperSize,
    today: Date,
) -> Result<Document, Message> {
    match (span, products) {
        (Span::Months(months), [product]) => month_pages(coding, product, months, size, today),
        (Span::Months(months), _) => wall_sheet::pages(coding, products, months.period(), size, today),
        (Span::Days(period), _) => wall_sheet::pages(coding, products, period, size, today),
    }
}

fn month_pages(
    coding: Coding,
    product: &SheetProduct,
    months: Months,
    size: PaperSize,
    today: Date,
) -> Result<Document, Message> {
    let mut paper = Paper::new(size);
    let period = months.period();
    let mut row_height = 0.0;
    for day in period.days() {
        let code = coding.on(day, &product.batch)?;
        if day.day() == 1 {
            if day != period.from {
                paper.new_page();
            }
            page_head(&mut paper, coding, product, day, code.dots.is_some())?;
            row_height = ((paper.bottom - paper.y - 0.1) / 31.0).max(5.0);
        }
        match &code.dots {
            Some(print) => day_as_dots(&mut paper, day, print, row_height),
            None => day_as_text(&mut paper, day, code.rows, row_height),
        }
    }
    Ok(paper.finish(
        CodeCalendarWords::Title { label: coding.label.name.clone(), months: months.words() },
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

fn page_head(
    paper: &mut Paper,
    coding: Coding,
    product: &SheetProduct,
    month: Date,
    has_dots: bool,
) -> Result<(), Message> {
    paper.title(
        text!("Code calendar"),
        Message::joined(" ", [product.key().unwrap_or_default(), &product.name].map(Message::verbatim)),
        Message::joined(": ", [Message::verbatim(&coding.label.name), dates::month(month)]),
    );
    let mut legend = Message::from(CodeCalendarWords::Purpose { printer: coding.printer()? });
    if coding.label.lines.len() > 1 {
        legend.push(text!("| stands between rows."));
    }
    paper.paragraph(SMALL, legend.then(coding.legend(&product.batch, has_dots)));
    paper.y += 3.0;
    paper.row(&[
        Cell(1.0, STRONG, Message::default()),
        Cell(DATES - 1.0, STRONG, text!("Made on").into()),
        Cell(codes_width(paper) + 1.0, STRONG, text!("Code").into()),
        Cell(TICKS, STRONG, text!("Checked").into()),
    ]);
    paper.y += 1.0;
    Ok(())
}

//! These test labels check the driver's assumptions that a few packs can show.
//!
//! None loads a table of hour or weekday codes: the printer's own jobs share those, and they cannot be read back.

use jiff::civil::DateTime;

use crate::families::esi::profile::matrix::Matrix;
use crate::families::esi::profile::{DayLetters, EsiProfile, HourLetters, ProfileChange};
use crate::label::date::format::{CodeTable, DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::{DateRule, Direction, Round, Unit, Weekday};
use crate::label::field::{Content, Field};
use crate::label::logo::{Logo, Picture};
use crate::label::units::Dots;
use crate::label::{Label, add_value};
use crate::message::{Message, messages, text};
use crate::printer::code::READABLE;
use crate::printer::import::ahead;
use crate::printer::test_label::{TestLabel, days_until, months_to_short_february};

messages! {
    enum EsiTestLabelError {
        NotMonthEnd = "It shows what a short month does to a date, so run it on the 29th, 30th or 31st.",
    }
}

pub const TEST_LABELS: &[TestLabel] = &[
    TestLabel {
        title: text!("fonts and rows"),
        lines: &["HEX 0123456789 É", "Mixed .,-/: "],
        adjust: styles,
        checks: &[
            text!("The gaps between letters are about as shown, and a gap of two dots parts the two rows."),
            text!(
                "The first row ends in an E with an accent, and is not bold, mirrored or upside down unless shown so."
            ),
            text!("BOLD is as wide as shown, and TURN is upside down within the second row."),
            text!("In a mirror, the last date reads month first, then year."),
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("dates"),
        lines: &["{date:EEE DD/MM/YY} J{date:JJJ} W{date:WW}", "NEXT"],
        adjust: rare_days,
        checks: &[
            text!("Today's date, day of the year and week are as shown."),
            text!("Thursday is spelt THU."),
            text!("29 February is day 060, and 1 March after it is day 061."),
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("a month's end"),
        lines: &["{date:DD/MM/YY}"],
        adjust: month_end,
        checks: &[text!("The second date is as shown. If not, choose the month-end rule that fits it in the profile.")],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("weeks and rounded dates"),
        lines: &["{date:hh:mm}", "{date:DD/MM}"],
        adjust: weeks,
        checks: &[
            text!("The week after W and the hour of the week after H are as shown."),
            text!("The quarter hour after Q is as shown, if the time is."),
            text!("The date after R is a week from today, and the one after M is as shown."),
            text!("If the picture has an L, the letters after it are as shown."),
            text!(
                "The printer's week now starts on Monday. Set that back at the printer if its own jobs \
                 need another day."
            ),
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("counters and shifts"),
        lines: &["{counter:03..01} {counter:8..9} {counter:1..5} S{shift:A=23:58,B=23:59}"],
        adjust: counters,
        checks: &[
            text!("The first counter counts down, and stays at 01."),
            text!("The second starts again at 8 after 9, and only then does the third move on."),
            text!("The shift after S is B, which began last night."),
            text!("The characters are upright or on their side, as shown."),
        ],
        packs: 4,
    },
    TestLabel {
        title: text!("barcodes"),
        lines: &["{code39:AB} {itf:09521234543213} {ean13:9521234543213} {databar:(10)A1}"],
        adjust: barcodes,
        checks: &[
            text!("The print is long, so use a sheet of paper. Each barcode is about as wide and as tall as shown."),
            text!("The text under each barcode is as shown, with the same zeros and last character."),
            text!("A scanner reads all four, and calls the last one DataBar Expanded."),
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("logo and square codes"),
        lines: &["TOP {gs1-datamatrix:(10)A1(17){date:YYMMDD}(21){counter:01..99}} {datamatrix:A1} ", "MID", "LOW"],
        adjust: logo,
        checks: &[
            text!("A gap of one dot parts TOP from MID, and a gap of two parts MID from LOW."),
            text!("Both codes and the large F start at the top dot. The F is upright and not mirrored."),
            text!("A scanner reads the first code as batch A1, today's date, and serial number 01, then 02."),
            text!("It reads the second code as A1."),
        ],
        packs: 2,
    },
];

fn add_text(label: &mut Label, line: usize, text: &str) {
    label.lines[line].push(Content::Text(text.to_owned()).into());
}

fn add_date(label: &mut Label, line: usize, heading: &str, rule: DateRule, format: DateFormat) {
    add_text(label, line, heading);
    let date = add_value(&mut label.dates, "Date", rule);
    label.lines[line].push(Content::Date { date, format }.into());
}

fn showing(token: Token) -> DateFormat {
    DateFormat { tokens: vec![token], ..DateFormat::default() }
}

fn styles(label: &mut Label, _: DateTime) -> Result<(), Message> {
    add_text(label, 1, "BOLD ");
    add_text(label, 1, "TURN");
    add_date(label, 1, " ", DateRule::default(), DateFormat::parse("MM/YYYY")?);
    if let [_, bold, turned, _, mirrored] = &mut label.lines[1][..] {
        bold.style.bold = true;
        turned.style.invert = true;
        mirrored.style.reverse = true;
    }
    Ok(())
}

fn rare_days(label: &mut Label, now: DateTime) -> Result<(), Message> {
    let thursday = days_until(now.date(), |day| Weekday::of(day) == Weekday::Thursday)?;
    let leap_day = days_until(now.date(), |day| (day.month(), day.day()) == (2, 29))?;
    for (days, pattern) in [(thursday, "EEE"), (leap_day, "DD MMM YYYY=JJJ"), (leap_day + 1, "DD/MM=JJJ")] {
        add_date(label, 1, " ", ahead([(days, Unit::Days)]), DateFormat::parse(pattern)?);
    }
    Ok(())
}

fn month_end(label: &mut Label, now: DateTime) -> Result<(), Message> {
    if now.day() < 29 {
        return Err(EsiTestLabelError::NotMonthEnd.into());
    }
    add_date(
        label,
        0,
        " TO ",
        ahead([(months_to_short_february(now.date()), Unit::Months)]),
        DateFormat::parse("DD/MM/YY")?,
    );
    Ok(())
}

fn weeks(label: &mut Label, now: DateTime) -> Result<(), Message> {
    for (heading, part) in
        [(" W", Part::WeekFromMonday), (" H", Part::HourOfWeekFromMonday), (" Q", Part::QuarterHourFromZero)]
    {
        add_date(label, 0, heading, DateRule::default(), showing(Token::Part(part)));
    }
    // Today is the roll day, on which the manual is least clear.
    let week = (" R", Round::ToWeekday(Weekday::of(now.date()), Direction::Later), (1, Unit::Weeks));
    let month = (" M", Round::ToLastOfMonth, (months_to_short_february(now.date()), Unit::Months));
    for (heading, round, offset) in [week, month] {
        add_date(label, 1, heading, DateRule { round, ..ahead([offset]) }, DateFormat::parse("DD/MM")?);
    }
    let own = EsiProfile::without_fonts(&label.profile).own_letters;
    let hours = own.hours.map(HourLetters::letters);
    let days = own.days.map(DayLetters::letters);
    // The printer's weekday letters start on Sunday, and a label's on Monday.
    for (part, letters, first) in [(Part::Hour, hours, 0), (Part::Weekday, days, 1)] {
        let Some(letters) = letters else { continue };
        let codes = letters.chars().cycle().skip(first).take(letters.len()).map(String::from).collect();
        let table = CodeTable { first: first as i32, codes };
        add_date(label, 0, " L", DateRule::default(), showing(Token::Coded(part, table)));
    }
    Ok(())
}

fn counters(label: &mut Label, _: DateTime) -> Result<(), Message> {
    let second = label.counters.iter().find(|(_, counter)| counter.first == 8).map(|(name, _)| name.clone());
    for counter in label.counters.values_mut() {
        counter.wraps = !counter.counts_down();
        counter.carried_by = second.clone().filter(|_| counter.first == 1);
    }
    Ok(())
}

fn barcodes(label: &mut Label, _: DateTime) -> Result<(), Message> {
    ProfileChange::Format(Matrix::named("16x24")?).write(&mut label.profile);
    for Field { content, style } in &mut label.lines[0] {
        if let Content::Code(code) = content {
            READABLE.switch(code, true);
            style.height = Some(Dots(24));
        }
    }
    Ok(())
}

fn logo(label: &mut Label, _: DateTime) -> Result<(), Message> {
    ProfileChange::Format(Matrix::named("16x24-mixed")?).write(&mut label.profile);
    let dots = Picture::from_fn(10, 16, |x, y| x < 2 || y < 2 || (x < 7 && y / 2 == 3))?;
    label.lines[0].push(Content::Logo(Logo { dots, ..Logo::sample() }).into());
    Ok(())
}

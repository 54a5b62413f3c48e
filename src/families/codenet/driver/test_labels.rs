//! These test labels check the assumptions that a few packs can show. None has a month's or a day's name, since loading
//! those would change the plant's other labels.

use jiff::civil::{Date, DateTime};

use crate::families::codenet::profile::AxProfile;
use crate::label::Label;
use crate::label::code::{Code, Symbology};
use crate::label::counter::Letters;
use crate::label::date::calendar::{Calendar, Digits};
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::date::reckon::{add_days, add_months};
use crate::label::date::{DateRule, Unit};
use crate::label::field::Content;
use crate::label::logo::{Logo, Picture};
use crate::label::words::days_between;
use crate::message::{Message, messages, text};
use crate::printer::code::CHECK;
use crate::printer::import::ahead;
use crate::printer::test_label::TestLabel;

messages! {
    enum AxTestLabelError {
        NoLeapDay = "No 29 February is within reach of this clock.",
    }
}

pub const TEST_LABELS: &[TestLabel] = &[
    TestLabel {
        title: text!("fonts and rows"),
        lines: &["HEX {space:3}8{space:3} FL {space:3}FL {space:3}FL", "Éa{space:3}0123456789 .,-/:"],
        adjust: fonts_and_rows,
        checks: &[
            text!("Each letter is about as wide as shown, and the second row begins with an accented E."),
            text!("A gap of one dot parts the two rows."),
            text!("If the 8 of the first row is tall, the digits of the second row all follow it."),
            text!("The first FL is bold, the second mirrored and the third upside down. Each has its F on the left."),
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("dates"),
        lines: &["{date+1d:DD/MM JJJ} {date+2d:DD/MM JJJ} {date+3d:DD/MM/YY} {date:DD/MM/YY} J{date:JJJ} W{date:WW}"],
        adjust: rare_dates,
        checks: &[
            text!("It begins 29/02 060 366 and 01/03 061 060."),
            text!("The first date with a year is as shown, to the day."),
            text!("It ends with today's date, the day of the year and the week, as shown."),
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("calendars"),
        lines: &["J{date:YYYY/MM/DD} H{date:YYYY/MM/DD} A{date:YYYY} F{date:YYYY}"],
        adjust: calendars,
        checks: &[
            text!("The Jalali date after J and the Hijri date after H are as shown, to the day."),
            text!("This year follows A in Arabic digits, and F in Farsi digits."),
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("counters and shifts"),
        lines: &["N{counter:1..6} {counter:8..9} S{shift:A=06:00,B=14:00,C=22:00} {date+23h+30min:DD hh:mm}"],
        adjust: counters,
        checks: &[
            text!("The first counter reads 1, 5 and 1."),
            text!("The second counter reads A9, A9 and B8."),
            text!("One letter follows the S: A from 06:00, B from 14:00 and C from 22:00."),
            text!("It ends with the day and the time that it will be in 23 and a half hours."),
        ],
        packs: 3,
    },
    TestLabel {
        title: text!("four shifts and a low barcode"),
        // The last shift runs past midnight, and holds nearly every moment at which the label may be tried.
        lines: &["S{shift:A=03:00,B=03:01,C=03:02,D=03:03}{space:16}{code128:12}"],
        adjust: low_barcode,
        checks: &[text!("The letter after the S is as shown."), text!("The barcode is as high as the letters.")],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("barcodes"),
        lines: &[
            "{code39:A}{space:16}{itf:12}{space:16}{ean8:95200002}{space:16}{code93:A}{space:16}{code128:{date:JJJ}2B}",
        ],
        adjust: check_digit,
        checks: &[
            text!("A scanner reads A, 0123, 95200002 and A from the first four barcodes."),
            text!("From the last it reads today's day of the year, and then 2B."),
            text!("The thinnest bars of each barcode are one dot wide."),
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("square codes and a logo"),
        lines: &["{gs1-datamatrix:(17){date+1y:YYMMDD}(21){counter:1..9}}{space:8}{qr:1234}{space:8}"],
        adjust: logo,
        checks: &[
            text!("A scanner reads the date and the number shown from the first code of each pack."),
            text!("A scanner reads 1234 from the second code."),
            text!("The logo at the end is a small dark L, the right way round and level with the top of the row."),
        ],
        packs: 2,
    },
];

type Adjusted = Result<(), Message>;

fn fonts_and_rows(label: &mut Label, _: DateTime) -> Adjusted {
    let format = AxProfile::without_fonts(&label.profile).checked()?.format;
    let mut texts = label.lines[0].iter_mut().filter(|field| matches!(field.content, Content::Text(_))).skip(1);
    if let [Some(tall), Some(bold), Some(mirrored), Some(turned)] = [(); 4].map(|()| texts.next()) {
        tall.style.height = format.heights.get(1).copied();
        bold.style.bold = true;
        mirrored.style.reverse = true;
        turned.style.invert = true;
    }
    Ok(())
}

/// Returns the name and the format of each date on the first row.
fn dates(label: &mut Label) -> impl Iterator<Item = (&mut String, &mut DateFormat)> {
    label.lines[0].iter_mut().filter_map(|field| match &mut field.content {
        Content::Date { date, format } => Some((date, format)),
        _ => None,
    })
}

/// Aims the dates at the next 29 February, the day after it, and a date that moves if the days are added before the
/// years.
fn rare_dates(label: &mut Label, now: DateTime) -> Adjusted {
    let today = now.date();
    let month_end = label.profile.month_end;
    let later = |date: Date, years: i32| add_months(date, years * 12, month_end);
    let mut leap_days = (0..=8).filter_map(|years| Date::new(today.year() + years, 2, 29).ok());
    let leap_day = leap_days.find(|day| *day >= today).ok_or(AxTestLabelError::NoLeapDay)?;
    let years = (0..=8).rfind(|years| later(today, *years) <= leap_day).ok_or(AxTestLabelError::NoLeapDay)?;
    let days = days_between(later(today, years), leap_day) as i32;
    let order_matters =
        (1..=8).find(|years| add_days(later(today, *years), 366) != later(add_days(today, 366), *years));
    let offsets = [(years, days), (years, days + 1), (order_matters.ok_or(AxTestLabelError::NoLeapDay)?, 366)];

    let mut rules: Vec<(String, DateRule)> = Vec::new();
    for (index, ((name, format), (years, days))) in dates(label).zip(offsets).enumerate() {
        if index < 2 {
            format.tokens.extend([Token::Text(" ".to_owned()), Token::Part(Part::DayOfYearLeapLast)]);
        }
        rules.push((name.clone(), ahead([(years, Unit::Years), (days, Unit::Days)])));
    }
    label.dates.extend(rules);
    Ok(())
}

fn calendars(label: &mut Label, _: DateTime) -> Adjusted {
    let kinds = [
        (Calendar::Jalali, Digits::Latin),
        (Calendar::Hijri, Digits::Latin),
        (Calendar::Gregorian, Digits::Arabic),
        (Calendar::Gregorian, Digits::Farsi),
    ];
    for ((_, format), (calendar, digits)) in dates(label).zip(kinds) {
        format.calendar = calendar;
        format.digits = digits;
    }
    Ok(())
}

/// Gives one counter a step that overshoots its end, and the other letters, repeats and a start value.
fn counters(label: &mut Label, _: DateTime) -> Adjusted {
    for counter in label.counters.values_mut() {
        if counter.first == 1 {
            counter.step = 4;
        } else {
            let letters = Letters { first: "A".to_owned(), last: "B".to_owned(), after_number: false };
            counter.letters = Some(letters);
            counter.repeats = 2;
            counter.begin_at = Some(9);
        }
    }
    Ok(())
}

fn low_barcode(label: &mut Label, _: DateTime) -> Adjusted {
    let format = AxProfile::without_fonts(&label.profile).checked()?.format;
    for field in &mut label.lines[0] {
        field.style.height = Some(format.heights[0]);
    }
    Ok(())
}

/// Adds a check digit, which gives the Interleaved 2 of 5 an odd number of digits.
fn check_digit(label: &mut Label, _: DateTime) -> Adjusted {
    for field in &mut label.lines[0] {
        if let Content::Code(code @ Code { symbology: Symbology::Itf, .. }) = &mut field.content {
            CHECK.switch(code, true);
        }
    }
    Ok(())
}

fn logo(label: &mut Label, _: DateTime) -> Adjusted {
    let dots = Picture::from_fn(4, 5, |x, y| x == 0 || y == 4)?;
    label.lines[0].push(Content::Logo(Logo { dots, ..Logo::sample() }).into());
    Ok(())
}

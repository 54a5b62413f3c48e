//! These test labels check the assumptions that a few packs can show.

use jiff::civil::DateTime;

use crate::label::Label;
use crate::label::date::format::Token;
use crate::label::date::part::Part;
use crate::label::date::{DayChange, Unit};
use crate::label::field::Content;
use crate::label::units::TimeOfDay;
use crate::message::{Message, messages, text};
use crate::printer::code::READABLE;
use crate::printer::test_label::{TestLabel, days_until, months_to_short_february, set_offset};

messages! {
    enum G20iTestLabelError {
        NoLotCounter = "It has no lot counter.",
        TooLateInDay = "It shows yesterday's date only until 23:00. Run it earlier in the day.",
        TooEarlyInMonth = "It shows only on the 29th, 30th or 31st.",
    }
}

pub const TEST_LABELS: &[TestLabel] = &[
    TestLabel {
        title: text!("framing and fonts"),
        lines: &["HEX 0123456789", "Mixed case .,-/:#@&%"],
        checks: &[
            text!(
                "The printer took the label at all, and its screen calls it DMTEST. If not, go no further, and save \
                 the report."
            ),
            text!("The two rows share about 13 mm (0.5 in) evenly. Small letters stay small, and every sign prints."),
        ],
        ..TestLabel::PLAIN
    },
    // This comes before a label with dates, which undoes what this one does to all the printer's messages.
    TestLabel {
        title: text!("day change"),
        lines: &["{date:DD/MM/YY} {date:hh:mm}", "{date+1d:DD/MM/YY}"],
        adjust: change_the_day_late,
        checks: &[
            text!("The first row has yesterday's date, and the time with AM or PM. The second has today's date."),
            text!("Go on to the test label \"dates\": until then, every label on the printer has this wrong date."),
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("dates"),
        lines: &["{date:DD/MM/YYYY} {date:hh:mm:ss}", "{date+1d:DD.MM.Y} {date+1d:JJJ MMM}"],
        adjust: aim_at_single_digits,
        checks: &[
            text!("The first row has today's date and the time, so the clock was set."),
            text!("The second row has 3.2. and the year's last digit, then 034 and FEB in capitals."),
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("month's end"),
        lines: &["{date+1m:DD/MM/YY}"],
        adjust: aim_past_february,
        checks: &[text!(
            "The date is as shown. If it is another, choose the rule for short months in the printer's profile."
        )],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("counters and shifts"),
        lines: &[
            "U{counter:0009..0010} D{counter:10..09} N{counter:9..10}",
            "{counter:1..2}T{counter:1..9} {shift:A=06:00,BB=14:00,C=22:00}",
        ],
        adjust: |label, _| {
            let lots = label.counters.get_mut("Counter 5").ok_or(G20iTestLabelError::NoLotCounter)?;
            lots.carried_by = Some("Counter 4".to_owned());
            Ok(())
        },
        packs: 3,
        checks: &[
            text!("U counts 0009, 0010, 0009. D counts 10, 09, 10. N counts 9, 10, 9, with no gap after the N."),
            text!("The second row begins 1T1, 2T1, 1T2, and ends with the shift shown."),
        ],
    },
    TestLabel {
        title: text!("fixed barcode"),
        lines: &["A{itf:12345}B"],
        checks: &[
            text!("A scanner reads 012345, as Interleaved 2 of 5."),
            text!("The bars are about 13 mm (0.5 in) high, and about as wide and as far from A and B as shown."),
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: text!("counting barcode"),
        lines: &["{ean13:95212345{counter:0001..9999}}"],
        adjust: |label, _| {
            for counter in label.counters.values_mut() {
                counter.repeats = 2;
            }
            label.each_content_mut(&mut |content| {
                if let Content::Code(code) = content {
                    READABLE.switch(code, true);
                }
            });
            Ok(())
        },
        packs: 3,
        checks: &[
            text!("A scanner reads the 13 digits shown, and they stand under the bars."),
            text!("The first two packs have the same number, and the third has the next."),
        ],
    },
];

fn change_the_day_late(label: &mut Label, now: DateTime) -> Result<(), Message> {
    if now.hour() == 23 {
        return Err(G20iTestLabelError::TooLateInDay.into());
    }
    for rule in label.dates.values_mut() {
        rule.day_change = DayChange::Late(TimeOfDay::new(23, 0));
    }
    for tokens in label.lines[0].iter_mut().filter_map(|field| tokens(&mut field.content)) {
        if tokens[0] == Token::Part(Part::Hour) {
            tokens[0] = Token::Part(Part::Hour12);
            tokens.extend([Token::Text(" ".to_owned()), Token::Part(Part::AmPm)]);
        }
    }
    Ok(())
}

/// Aims the date at 3 February, on which every zero that is added or dropped shows.
fn aim_at_single_digits(label: &mut Label, now: DateTime) -> Result<(), Message> {
    if let Some(tokens) = tokens(&mut label.lines[1][0].content) {
        tokens[0] = Token::Part(Part::DayUnpadded);
        tokens[2] = Token::Part(Part::MonthUnpadded);
    }
    set_offset(label, days_until(now.date(), |day| day.day_of_year() == 34)?, Unit::Days)
}

fn aim_past_february(label: &mut Label, now: DateTime) -> Result<(), Message> {
    if now.day() < 29 {
        return Err(G20iTestLabelError::TooEarlyInMonth.into());
    }
    set_offset(label, months_to_short_february(now.date()), Unit::Months)
}

fn tokens(content: &mut Content) -> Option<&mut Vec<Token>> {
    if let Content::Date { format, .. } = content { Some(&mut format.tokens) } else { None }
}

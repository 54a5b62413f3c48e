//! Test labels for the assumptions that a few packs can show.

use jiff::civil::DateTime;

use crate::label::Label;
use crate::label::date::format::Token;
use crate::label::date::part::Part;
use crate::label::date::{DayChange, Unit};
use crate::label::field::Content;
use crate::label::units::TimeOfDay;
use crate::printer::code::READABLE;
use crate::printer::test_label::{TestLabel, days_until, months_to_short_february, set_offset};

pub const TEST_LABELS: &[TestLabel] = &[
    TestLabel {
        title: "framing and fonts",
        lines: &["HEX 0123456789", "Mixed case .,-/:#@&%"],
        checks: &[
            "The printer took the label at all, and its screen calls it DMTEST. If not, go no further, and save the report.",
            "The two lines share about 13 mm (0.5 in) evenly. Small letters stay small, and every sign prints.",
        ],
        ..TestLabel::PLAIN
    },
    // Before a label with dates, which undoes what this one does to all the printer's messages.
    TestLabel {
        title: "day change",
        lines: &["{date:DD/MM/YY} {date:hh:mm}", "{date+1d:DD/MM/YY}"],
        adjust: change_the_day_late,
        checks: &[
            "The first line has yesterday's date, and the time with AM or PM. The second has today's date.",
            "Go on to the test label \"dates\": until then, every label on the printer has this wrong date.",
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: "dates",
        lines: &["{date:DD/MM/YYYY} {date:hh:mm:ss}", "{date+1d:DD.MM.Y} {date+1d:JJJ MMM}"],
        adjust: aim_at_single_digits,
        checks: &[
            "The first line has today's date and the time, so the clock was set.",
            "The second line has 3.2. and the year's last digit, then 034 and FEB in capitals.",
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: "month's end",
        lines: &["{date+1m:DD/MM/YY}"],
        adjust: aim_past_february,
        checks: &["The date is as shown. If it is another, choose the rule for short months in the printer's profile."],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: "counters and shifts",
        lines: &[
            "U{counter:0009..0010} D{counter:10..09} N{counter:9..10}",
            "{counter:1..2}T{counter:1..9} {shift:A=06:00,BB=14:00,C=22:00}",
        ],
        adjust: |label, _| {
            let lots = label.counters.get_mut("Counter 5").ok_or("It has no lot counter.")?;
            lots.carried_by = Some("Counter 4".to_owned());
            Ok(())
        },
        packs: 3,
        checks: &[
            "U counts 0009, 0010, 0009. D counts 10, 09, 10. N counts 9, 10, 9, with no gap after the N.",
            "The second line begins 1T1, 2T1, 1T2, and ends with the shift shown.",
        ],
    },
    TestLabel {
        title: "fixed barcode",
        lines: &["A{itf:12345}B"],
        checks: &[
            "A scanner reads 012345, as Interleaved 2 of 5.",
            "The bars are about 13 mm (0.5 in) high, and about as wide and as far from A and B as shown.",
        ],
        ..TestLabel::PLAIN
    },
    TestLabel {
        title: "counting barcode",
        lines: &["{ean13:95212345{counter:0001..9999}}"],
        adjust: |label, _| {
            label.counters.values_mut().for_each(|counter| counter.repeats = 2);
            label.each_content_mut(&mut |content| {
                if let Content::Code(code) = content {
                    READABLE.switch(code, true);
                }
            });
            Ok(())
        },
        packs: 3,
        checks: &[
            "A scanner reads the 13 digits shown, and they stand under the bars.",
            "The first two packs have the same number, and the third has the next.",
        ],
    },
];

fn change_the_day_late(label: &mut Label, now: DateTime) -> Result<(), String> {
    if now.hour() == 23 {
        return Err("It shows yesterday's date only until 23:00. Run it earlier in the day.".to_owned());
    }
    label.dates.values_mut().for_each(|rule| rule.day_change = DayChange::Late(TimeOfDay::new(23, 0)));
    for tokens in label.lines[0].iter_mut().filter_map(|field| tokens(&mut field.content)) {
        if tokens[0] == Token::Part(Part::Hour) {
            tokens[0] = Token::Part(Part::Hour12);
            tokens.extend([Token::Text(" ".to_owned()), Token::Part(Part::AmPm)]);
        }
    }
    Ok(())
}

/// 3 February, on which every zero that is added or dropped shows.
fn aim_at_single_digits(label: &mut Label, now: DateTime) -> Result<(), String> {
    if let Some(tokens) = tokens(&mut label.lines[1][0].content) {
        (tokens[0], tokens[2]) = (Token::Part(Part::DayUnpadded), Token::Part(Part::MonthUnpadded));
    }
    set_offset(label, days_until(now.date(), |day| day.day_of_year() == 34)?, Unit::Days)
}

fn aim_past_february(label: &mut Label, now: DateTime) -> Result<(), String> {
    if now.day() < 29 {
        return Err("It shows only on the 29th, 30th or 31st.".to_owned());
    }
    set_offset(label, months_to_short_february(now.date()), Unit::Months)
}

fn tokens(content: &mut Content) -> Option<&mut Vec<Token>> {
    if let Content::Date { format, .. } = content { Some(&mut format.tokens) } else { None }
}

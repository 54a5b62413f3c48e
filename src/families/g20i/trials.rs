//! Test labels for the assumptions that a few packs can show.

use crate::printer::trial::Trial;

pub const TRIALS: &[Trial] = &[
    Trial {
        title: "framing and fonts",
        lines: &["HEX 0123456789", "Mixed case .,-/:"],
        checks: &[
            "The printer took the label at all. If not, the assumed framing is wrong.",
            "The two lines share the head's height evenly, and small letters stay small.",
        ],
        ..Trial::PLAIN
    },
    Trial {
        title: "dates",
        lines: &["{date:DD/MM/YYYY} {date:hh:mm} J{date:JJJ}", "+300 {date+300d:DD MMM YY}"],
        checks: &[
            "The date and time are right, so the clock was set.",
            "The day of the year is a number, and the month's name is in capitals.",
        ],
        ..Trial::PLAIN
    },
    Trial {
        title: "counters and shifts",
        lines: &["N{counter:0008..0009} S{shift:A=06:00,B=14:00,C=22:00}"],
        checks: &["The counter has four digits, and starts again at 0008 after 0009.", "The shift is as shown."],
        packs: 3,
        ..Trial::PLAIN
    },
];
